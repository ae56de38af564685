"""The wind, story by story. Every floor runs through the equations that the sheet shows for the roof."""

from typing import Any, NamedTuple

import numpy as np

from calcs.core.assumptions import Assumption
from calcs.core.inputs import Choice, Count, Limits, Number, Switch, grouped
from calcs.core.kinds import Force, Frequency, Moment, Pressure, Ratio, Span, Speed
from calcs.core.maths import at_least, at_most
from calcs.core.records import Column
from calcs.core.sheet import Sheet
from calcs.core.units import Hz, ft
from calcs.papers.speedcore_wind import equations as eq
from calcs.standards.asce_7 import ch26_27_wind

_FLEXIBLE = {"gust": "flexible"}
LEVEL_SITE = Assumption(
    "K_zt",
    taken="The site is taken as level, with a topographic factor of 1",
    otherwise="it is high on a hill or an escarpment, with a factor of 1.3",
    cure="Enter K_zt (ASCE 7, 26.8).",
)
CONCRETE_DAMPING = Assumption(
    "damping",
    taken="The building's damping is taken as 2%, as is usual for concrete",
    otherwise="it is 1%, as is usual for steel",
    cure="Enter damping.",
)
SERVICE_SPEED = Assumption(
    "V_service",
    taken="The wind speed for drift is taken as {V_service}, the share of V that it is in the paper's Chicago",
    otherwise="it is three quarters of V",
    cure="Enter V_service, the site's 10-year wind speed.",
)
INPUTS = (
    *grouped(
        "Wind",
        Number("V", "Basic wind speed", "107 mph", Speed, (70, 180), real=(70, 250)),
        Choice("exposure", "Exposure category", "D", tuple(ch26_27_wind.EXPOSURES), origin="inferred", specific=True),
        Choice("gust", "How the gust factor is found", "given", ("given", "rigid", "flexible")),
        Number(
            "G",
            "Gust-effect factor",
            0.886,
            Ratio,
            (0.8, 1.3),
            when={"gust": "given"},
            origin="inferred",
            real=(0.7, 2),
            specific=True,
        ),
        Number(
            "n_1",
            "Natural frequency",
            None,
            Frequency,
            (0.1, 2),
            Limits(at_least=0.01),
            when=_FLEXIBLE,
            former="0.352 Hz",
            derived="75/H, in Hz and feet",
        ),
        Number(
            "damping",
            "Damping ratio",
            None,
            Ratio,
            (0.005, 0.05),
            Limits(above=0, below=1),
            when=_FLEXIBLE,
            derived="0.02",
            former=0.02,
        ),
        Number("K_d", "Directionality factor", 0.85, Ratio, (0.85, 1), real=(0.85, 1), origin="inferred"),
        Number(
            "K_zt", "Topographic factor", None, Ratio, (1, 2), real=(1, 3.5), derived="1, for a level site", former=1
        ),
        Number("K_e", "Ground elevation factor", 1, Ratio, (0.8, 1), real=(0.65, 1.05), origin="inferred"),
    ),
    *grouped(
        "Building",
        Count("n_stories", "Stories", 15, Ratio, (1, 40), Limits(at_least=1, at_most=200)),
        Number("h_1", "Height of the first story", "17 ft", Span, (9, 25), real=(7, 60)),
        Number("h_typ", "Height of the others", "14 ft", Span, (9, 25), real=(7, 60)),
        Number("B", "Width facing the wind", "120 ft", Span, (40, 400), real=(20, 1600)),
        Number("L", "Depth along the wind", "200 ft", Span, (40, 400), real=(20, 1600)),
        Count("n_systems", "Equal systems that share the wind", 2, Ratio, (1, 6), Limits(at_least=1)),
        Switch("across_wind_checked", "Was its sway across the wind assessed?", None, derived="no"),
    ),
)
SYMBOLS = {"damping": "beta", "ell": "l"}
SCOPE = (
    "The building is enclosed, rectangular and torsionally regular. Only Load Case 1 is applied, with no parapet or "
    "roof pressure.",
    "Each floor, the roof included, takes the whole story below it at its own pressure. Forces are for one system.",
)


class Stories(NamedTuple):
    """Arrays from the first floor to the roof."""

    z: Any
    h: Any
    K_z: Any
    q_z: Any
    p_windward: Any
    F: Any

    @property
    def floors(self) -> range:
        return range(1, len(self.z) + 1)


def from_the_roof(values: Any) -> Any:
    """At each floor, the sum of its own value and all those above."""
    return np.cumsum(values[::-1])[::-1]


def by_floor(s: Sheet, title: str, *columns: tuple[str, Any, Any], note: str = "") -> None:
    """A table with a row for each floor, the roof first. Each column is a heading, a kind and an array."""
    rows = [Column(heading, kind, values[::-1].tolist()) for heading, kind, values in columns]
    s.table(title, Column("Floor", Ratio, range(s.n_stories, 0, -1)), *rows, note=note)


def design_wind(s: Sheet) -> Stories:
    s.heading("Velocity pressure")
    s.apply(eq.floor_level, floor="n_stories", z="H")
    s.warn(
        not ("across_wind_checked" in s and s.across_wind_checked) and not at_most(s.H, 300 * ft),
        "The building is over {300 ft} tall, so its sway across the wind may govern, and that is not calculated here. "
        "Assess it, by a tunnel test if need be, and then turn across_wind_checked on.",
    )
    if "K_zt" not in s:
        s.given("K_zt", 1.0, Ratio, "Topographic factor of a level site", "assumed")
        s.assume(LEVEL_SITE, 1.3)
    ch26_27_wind.look_up_terrain(s, "alpha", "z_g")
    for level, at in (("H", "h"), ("h_1", "1")):
        s.apply(ch26_27_wind.exposure_coefficient, z=level, K_z=f"K_{at}")
        s.apply(ch26_27_wind.velocity_pressure, K_z=f"K_{at}", q_z=f"q_{at}")
    s.heading("Gust effect")
    s.apply(ch26_27_wind.approximate_frequency)
    if s.gust == "flexible" and "n_1" not in s:
        s.apply(eq.assumed_frequency)
    if s.gust != "given":
        _state_turbulence(s, s.gust == "flexible")
    _gust_factor(s)

    s.heading("Pressures and story forces")
    s.apply(ch26_27_wind.leeward_coefficient)
    s.apply(ch26_27_wind.windward_pressure, G="G_used", q_z="q_h", p_windward="p_windward_roof")
    s.apply(ch26_27_wind.windward_pressure, G="G_used", q_z="q_1", p_windward="p_windward_1")
    s.apply(ch26_27_wind.leeward_pressure, G="G_used")
    s.apply(ch26_27_wind.balanced_pressures, G="G_used")
    s.apply(eq.story_force, p_windward="p_windward_1", h="h_1", F="F_1")
    stories = _every_floor(s)
    by_floor(
        s,
        "Wind on one system, floor by floor",
        ("z", Span, stories.z),
        ("K_z", Ratio, stories.K_z),
        ("q_z", Pressure, stories.q_z),
        ("p_windward", Pressure, stories.p_windward),
        ("F", Force, stories.F),
        ("Story shear", Force, from_the_roof(stories.F)),
        note="Each row is worked as the first floor is above. The leeward pressure is {p_leeward} throughout.",
    )
    _sum_at_base(s, stories)
    s.attach("stories", stories)
    return stories


def service_wind(s: Sheet) -> Stories:
    """The wind again, at `V_service`. Its values are written with the suffix `service`."""
    s.heading("Wind at the service speed")
    if "V_service" in s:
        s.warn(
            not (at_least(s.V_service, 0.5 * s.V) and at_most(s.V_service, s.V)),
            "A service wind of {V_service} does not go with a design wind of {V}: the 10-year speed is about 0.5 to "
            "0.75 of it. Check both, or leave V_service out.",
        )
    else:
        s.apply(eq.service_speed)
        s.assume(SERVICE_SPEED, 0.75 * s.V)
    service = s.part("service")
    service.apply(ch26_27_wind.velocity_pressure, K_z="K_h", q_z="q_h")
    _gust_factor(service)
    service.apply(ch26_27_wind.leeward_pressure, G="G_used")
    stories = _every_floor(service)
    _sum_at_base(service, stories)
    s.attach("service", stories)
    return stories


def own_winds(s: Sheet) -> tuple[Stories, Stories]:
    """The design and the service wind again, at the frequency `n_1_own`. Their values take the suffix `own`."""
    flexible = s.n_1_own < 1 * Hz
    s.note("Below {1 Hz} a building is flexible." if flexible else "At {1 Hz} or more a building is rigid.")
    s.used("damping")  # every wall has one, though a rigid building does not feel it
    _state_turbulence(s, flexible)
    winds = []
    for own, title in ((s.part("own"), "design"), (s.part("service").part("own"), "service")):
        s.heading(f"The building's own {title} wind")
        if flexible:
            ch26_27_wind.flexible_gust_factor(own, "G_n", "n_1_own")
        else:
            own.apply(ch26_27_wind.rigid_gust, G="G_n")
        own.apply(eq.governing_gust, G_assumed="G_used")
        own.apply(ch26_27_wind.leeward_pressure, G="G_used")
        stories = _every_floor(own)
        if title == "design":
            stories = stories._replace(F=np.maximum(stories.F, least_forces(s, stories)))
            s.note("No floor takes less than that pressure.")
        _sum_at_base(own, stories)
        winds.append(stories)
    return winds[0], winds[1]


def least_forces(s: Sheet, stories: Stories) -> Any:
    s.apply(ch26_27_wind.least_pressure)
    return eq.story_force(p_windward=s.p_min, p_leeward=0.0, B=s.B, h=stories.h, n_systems=s.n_systems)["F"]


def _state_turbulence(s: Sheet, resonant: bool) -> None:
    """Write what a gust factor needs, unless it is there."""
    if resonant and "b_bar" not in s:
        ch26_27_wind.look_up_terrain(s, "alpha_bar", "b_bar")
        if "damping" not in s:
            s.given("damping", 0.02, Ratio, "Damping ratio", "assumed")
            s.assume(CONCRETE_DAMPING, 0.01)
        s.warn(s.damping > 0.03, "Damping of {damping} is more than a building has in wind. Enter 0.03 or less.")
    if "I_z" not in s:
        ch26_27_wind.look_up_terrain(s, "z_min", "c", "ell", "eps_bar")
        s.apply(ch26_27_wind.turbulence)


def _gust_factor(s: Sheet) -> None:
    if s.gust == "given":
        s.apply(eq.given_gust)
    elif s.gust == "rigid":
        s.apply(ch26_27_wind.rigid_gust, G="G_used")
    else:
        ch26_27_wind.flexible_gust_factor(s, "G_used")


def _every_floor(s: Sheet) -> Stories:
    z = eq.floor_level(h_1=s.h_1, h_typ=s.h_typ, floor=np.arange(1, s.n_stories + 1))["z"]
    h = np.diff(z, prepend=0)
    K_z = ch26_27_wind.exposure_coefficient(z=z, z_g=s.z_g, alpha=s.alpha)["K_z"]
    q_z = ch26_27_wind.velocity_pressure(K_z=K_z, K_zt=s.K_zt, K_d=s.K_d, K_e=s.K_e, V=s.V)["q_z"]
    p = ch26_27_wind.windward_pressure(G=s.G_used, q_z=q_z)["p_windward"]
    F = eq.story_force(p_windward=p, p_leeward=s.p_leeward, B=s.B, h=h, n_systems=s.n_systems)["F"]
    return Stories(z, h, K_z, q_z, p, F)


def _sum_at_base(s: Sheet, stories: Stories) -> None:
    s.given("V_base", stories.F.sum(), Force, "Base shear: the sum of the floors' forces F", "statics")
    s.given("M_base", stories.F @ stories.z, Moment, "Overturning moment: the sum of F z", "statics")
