"""The calc `speedcore-planar-wall`: one wall as a cantilever, from the wind speed to its ties."""

from typing import Any

import numpy as np

from calcs.core.calc import Calc
from calcs.core.inputs import Choice, grouped
from calcs.core.kinds import Force, Length, Moment, Ratio
from calcs.core.sheet import Sheet
from calcs.mechanics.frame import Unstable
from calcs.papers.speedcore_wind import PAPER, drawings, models, own_response, plots, wall, wind_loads
from calcs.papers.speedcore_wind import equations as eq
from calcs.standards.aci_318.ch19_concrete import rupture_modulus
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.i_composite import COMPOSITE_FLEXURE, COMPOSITE_SHEAR
from calcs.standards.asce_7.ch26_27_wind import ASCE_7

_WIND_FACTORS = {"LRFD": 1.0, "ASD": 0.6}
_MODEL = (
    "The wall is a first-order cantilever of rigidity EI_eff, which deforms in flexure only and carries no axial "
    "load. A floor's share of the roof's deflection on a fixed base is F z²(3H − z)/6EI_eff."
)
_STIFFNESS = Choice(
    "stiffness",
    "Stiffness for drift: cracked throughout, or only in the stories that crack",
    "cracked",
    ("cracked", "partly-cracked"),
)


def design(s: Sheet) -> None:
    stories = wind_loads.design_wind(s)
    wall.state_wall(s)
    _state_strength(s)
    _state_sway(s, wind_loads.service_wind(s))
    _check_building(s, stories)
    wall.check_detailing(s)
    wall.check_fit(s, "L_wall")


def _state_strength(s: Sheet) -> None:
    s.heading("Flexure")
    source = f"{ASCE_7}, 2.3 and 2.4"
    s.given("gamma_W", _WIND_FACTORS[s.method], Ratio, f"Load factor on wind, {s.method}", source, unconfirmed=True)
    s.apply(eq.factored_wind)
    wall.nominal_moment(s, wall.WALL_BOX)
    basis.available_strength(s, COMPOSITE_FLEXURE, "b", "M_n", "M_c")
    s.apply(eq.utilization, R_r="M_r", R_c="M_c", ratio="ratio_M")
    s.heading("Shear")
    wall.nominal_shear(s)
    basis.available_strength(s, COMPOSITE_SHEAR, "v", "V_n", "V_c")
    s.apply(eq.utilization, R_r="V_r", R_c="V_c", ratio="ratio_V")


def _state_sway(s: Sheet, service: wind_loads.Stories) -> None:
    s.heading("Drift, as assumed")
    s.apply(eq.floor_weight)
    s.apply(eq.drift_limits)
    try:
        sways = {base: models.planar(service.z, service.F, s.EI_eff, K) for base, K in wall.base_stiffnesses(s).items()}
    except Unstable:
        s.reject("h_1", "is so far out of proportion to the other stories that the wall cannot be analyzed")
    shares = eq.cantilever_deflection(F=service.F, z=service.z, H=s.H, EI_eff=s.EI_eff)["delta"]
    s.given(
        "delta_fixed", shares.sum(), Length, "Roof deflection on a fixed base: the sum of the shares", "beam theory"
    )
    s.apply(eq.on_a_spring, M_base="M_base_service")
    s.apply(eq.uncracked)
    wall.state_drift(s, service, sways, ("Share at the roof", Length, shares), note=_MODEL)


def _check_building(s: Sheet, stories: wind_loads.Stories) -> None:
    s.heading("The building's own frequency and P-Δ")
    own, K_base = s.part("own"), wall.base_stiffnesses(s)[s.base]
    own.given("N_floor", s.W_floor, Force, "Columns carry each floor, but its whole weight leans on the wall", "above")

    def model(forces: Any, gravity: float, factor: float, EI: Any = s.EI_eff) -> models.Sway:
        return models.planar(stories.z, forces, factor * EI, factor * K_base, gravity, factor * s.GA_eff)

    def partly_cracked(forces: Any, cracked: models.Sway) -> models.Sway:
        s.apply(rupture_modulus)
        s.apply(eq.cracking_moment)
        # The cracked wall sways most, so its moments err on the side of cracking.
        cracks = cracked.wall_moments[:, 0] > s.M_cr
        meaning = "Stories whose service moment exceeds M_cr; they keep EI_eff, and those above take EI_uncr"
        s.given("n_cracked", int(cracks.sum()), Ratio, meaning, f"{eq.SOURCE}, text at Fig. 11")
        return model(forces, own.N_floor, 1, np.where(cracks, s.EI_eff, s.EI_uncr))

    strength = own_response.analyze(
        s, model, stories, s.method, partly_cracked if s.stiffness == "partly-cracked" else None
    )
    if strength is None:
        return
    s.heading("Strength under the building's own wind")
    own.given("V_W", strength.wall_shears(stories.h).max(), Force, "Largest shear in the wall, with P-Δ", wall.FRAME)
    own.given("M_W", strength.wall_moments[0, 0], Moment, "Moment at the base, with P-Δ", wall.FRAME)
    own.apply(eq.factored_wind, V_base="V_W", M_base="M_W")
    own.check("Flexure", "M_r", "M_c", f"{eq.SOURCE}, Step 5", "Use a longer wall or thicker plates.")
    own.check("Shear", "V_r", "V_c", f"{eq.SOURCE}, Eq. 8", "Use a longer wall or thicker web plates.")


CALC = Calc(
    id="speedcore-planar-wall",
    title="Planar SpeedCore wall under wind",
    paper=PAPER,
    example="the paper's 15-story example",
    question="Is a concrete-filled steel plate (SpeedCore) shear wall strong and stiff enough for the wind?",
    loads=("V", "V_service", "w_floor"),
    inputs=(
        basis.METHOD.but(meaning="Design method"),
        *wall.WALL,
        *wall.WIND,
        *wall.SERVICE,
        *grouped("Service", _STIFFNESS),
    ),
    results={
        "V_r_own": "required shear strength, as checked",
        "M_r_own": "required flexural strength, as checked",
        "V_r": "required shear strength, as assumed",
        "M_r": "required flexural strength, as assumed",
        "M_c": "available flexural strength",
        "V_c": "available shear strength",
        "ratio_M": "required over available, in flexure",
        "ratio_V": "required over available, in shear",
        "delta_uncracked": "roof deflection without cracks, on a fixed base",
        **wall.RESULTS,
    },
    procedure=design,
    headline=("delta_roof_own", "delta_limit", "M_r_own", "M_c"),
    standards=wall.STANDARDS,
    scope=(
        *wall.SCOPE,
        "The planar wall braces the floors, but carries none of their load.",
        "The partly cracked stiffness, which the paper recommends for tall buildings, is used for drift alone. "
        "Strength, the frequency and the base's spring keep the cracked stiffness.",
    ),
    symbols=wall.SYMBOLS,
    drawing=drawings.planar_wall,
    plots=(plots.sway,),
    variants=(
        {"gust": "flexible", "method": "ASD", "stiffness": "partly-cracked"},
        {"n_stories": 1, "base": "fixed", "gust": "rigid"},
        {"n_stories": 35, "L": "20 ft", "f_c": "12 ksi"},
    ),
    vectorised=False,
)
