"""What the planar and the coupled wall have in common: the section, its strengths, drift and detailing."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from calcs.core.comparisons import below
from calcs.core.inputs import PLATE_STEP, ROD_STEP, Choice, Increment, Input, Number, grouped
from calcs.core.kinds import Force, Frequency, Length, Pressure, Ratio, Speed, Stress
from calcs.core.maths import at_least, at_most
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.mechanics.frame import RIGID
from calcs.mechanics.plastic_section import PlasticSection
from calcs.papers.speedcore_wind import equations as eq
from calcs.papers.speedcore_wind import models, wind_loads
from calcs.papers.speedcore_wind.models import Sway
from calcs.standards.aci_318.ch19_concrete import ACI_318_TITLE, concrete_modulus
from calcs.standards.aisc_360 import i_composite
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.asce_7.ch26_27_wind import ASCE_7_TITLE
from calcs.steel.grades import grade_input, take_grade

INCH_STEP = Increment("1 in", "25 mm")
FRAME = "frame analysis"
# The names that the equations of a filled box have for the wall's dimensions, and for a coupling beam's.
WALL_BOX = {"h": "L_wall", "b": "t_sc", "t_f": "t_pf", "t_w": "t_p"}
BEAM_BOX = {"h": "h_cb", "b": "b_cb", "t_f": "t_f_cb", "t_w": "t_w_cb"}
WALL = (
    *grouped(
        "Wall",
        Number(
            "L_wall",
            "Length of one wall",
            "300 in",
            Length,
            (72, 600),
            real=(48, 2400),
            increment=Increment("6 in", "100 mm"),
        ),
        Number("t_sc", "Overall thickness", "18 in", Length, (10, 48), real=(8, 96), increment=INCH_STEP),
        Number("t_p", "Web plates", "1/2 in", Length, (0.375, 1.5), increment=PLATE_STEP),
        Number("t_pf", "End plates", "1/2 in", Length, (0.375, 1.5), increment=PLATE_STEP),
        Number("s_tie", "Spacing of ties", "12 in", Length, (6, 24), real=(6, 60), increment=INCH_STEP),
        Number("d_tie", "Diameter of ties", "5/8 in", Length, (0.375, 1.25), real=(0.37, 2.5), increment=ROD_STEP),
        Choice("base", "Base: the spring of Eq. 16, or fixed", "spring", ("spring", "fixed")),
    ),
    *grouped(
        "Materials",
        grade_input("grade", "Steel", "plate"),
        Number("F_y", "Yield stress", None, Stress, (36, 75), derived="the grade's", former="50 ksi"),
        Number("f_c", "Concrete strength", "6 ksi", Stress, (3, 10)),
    ),
)
# The checks find their own gust factor: they need the damping always, and the example's factor cannot help them.
_FOR_WALLS: dict[str, dict[str, Any]] = {"damping": {"when": {}}, "G": {"specific": False}}
WIND = tuple(declared.but(**_FOR_WALLS.get(declared.name, {})) for declared in wind_loads.INPUTS)
SERVICE = tuple(
    grouped(
        "Service",
        Number("V_service", "Wind speed for drift", None, Speed, (50, 110), derived="74/107 of V", former="74 mph"),
        Number(
            "G_service", "Its gust-effect factor", 0.87, Ratio, (0.8, 1.2), when={"gust": "given"}, origin="inferred"
        ),
        Number(
            "w_floor",
            "Floor weight, walls included, for frequency and P-Δ",
            "120 psf",
            Pressure,
            (50, 250),
            real=(40, 600),
        ),
        Number("k_roof", "Roof deflection limit: the height over", 500, Ratio, (300, 600), real=(200, 2000)),
        Number("k_story", "Story drift limit: the story's height over", 400, Ratio, (300, 600), real=(200, 2000)),
    )
)
RESULTS = {
    "n_1_own": "the building's own frequency, with P-Δ",
    "G_used_own": "gust-effect factor for the strength checks",
    "delta_roof_own": "roof deflection, as checked",
    "drift_max_own": "largest story drift over its height, as checked",
    "V_service": "wind speed for drift",
    "delta_fixed": "roof deflection on a fixed base",
    "delta_spring": "roof deflection on the spring",
    "delta_roof": "roof deflection on the chosen base, as assumed",
    "delta_limit": "limit on the roof's deflection",
    "drift_max": "largest story drift over its height",
    "n_wall": "natural frequency, from the wall's stiffness and the floors' weight",
    "E_c": "modulus of elasticity of concrete",
    "EI_eff": "effective flexural rigidity of a wall",
    "K_base": "stiffness of its base, per radian",
    "steel_ratio": "steel's share of the wall's section",
    "plate_limit": "limit on tie spacing over plate thickness, for local buckling",
    "tie_limit": "the same, for the empty module",
    "alpha_tie": "stiffness of the plates against that of the ties",
    "G_used": "gust-effect factor for strength, as assumed",
}
STANDARDS = (basis.AISC_360_TITLE, ASCE_7_TITLE, ACI_318_TITLE)
SYMBOLS = wind_loads.SYMBOLS | {
    "f_c": "f_prime_c",
    "steel_ratio": "rho",
    "plate_limit": "lamb_plate",
    "tie_limit": "lamb_module",
}
SCOPE = (
    *wind_loads.SCOPE,
    "The checks use results named own: the building's own frequency and gust factor, and P-Δ with all of the floors' "
    "weight. The others follow the assumptions entered, which by default are the paper's.",
    "Strength is by direct analysis, with 0.8 of the walls' stiffness and factored dead load. P-δ and notional loads "
    "are left out.",
    "The drift limits are for serviceability. H/500 and h/400 are the paper's recommendation; no code requires them.",
    "Sections are square-cornered boxes, the same at every floor, filled with normalweight concrete.",
    "Connections, splices, foundations, torsion, live load, earthquake and acceleration are not checked.",
    "Tie spacing is compared center to center, as in the paper's example; the clear spacing would be less strict.",
)


def with_defaults(inputs: tuple[Input, ...], **defaults: Any) -> Iterator[Input]:
    return (declared.but(default=defaults.get(declared.name, declared.default)) for declared in inputs)


def apply_to_box(s: Sheet, block: Any, box: Mapping[str, str], **renamed: str) -> None:
    s.apply(block, **{name: ours for name, ours in box.items() if name in block.parameters}, **renamed)


def state_box(s: Sheet, box: Mapping[str, str]) -> None:
    for plate, overall in ((box["t_f"], box["h"]), (box["t_w"], box["b"])):
        s.refuse(
            at_least(2 * s[plate], s[overall]), plate, f"two such plates leave no core in {overall} = {{{overall}}}"
        )
    apply_to_box(s, i_composite.box, box)
    apply_to_box(s, i_composite.box_inertia, box)


def state_wall(s: Sheet) -> None:
    s.remark(
        not at_least(min(s.t_p, s.t_pf), 3 / 8 * inch),
        "Plates thinner than {0.375 in} are hard to handle and to weld, so the paper advises against them.",
    )
    s.heading("Section and stiffness of a wall")
    take_grade(s, "plate", "F_y")
    basis.steel_modulus(s, "E_s")
    s.apply(concrete_modulus)
    s.apply(eq.shear_moduli)
    state_box(s, WALL_BOX)
    for block in (eq.web_area, eq.wall_rigidity, eq.wall_stiffness, eq.base_spring):
        s.apply(block)
    s.remark(
        s.base == "spring",
        "The foundation, which is not checked, must hold the base of each wall at least as stiffly as {K_base} per "
        "radian.",
    )


def base_stiffnesses(s: Sheet) -> dict[str, float]:
    return {"fixed": RIGID, "spring": s.K_base}


def plastic_section(held: Callable[[str], float], box: Mapping[str, str]) -> PlasticSection:
    """`held` gives a value by its name, from a sheet or a result."""
    h, b, t_f, t_w = (held(box[name]) for name in ("h", "b", "t_f", "t_w"))
    return PlasticSection.filled_box(h, b, t_f, t_w, held("F_y"), i_composite.CONCRETE_BLOCK * held("f_c"))


def nominal_moment(s: Sheet, box: Mapping[str, str], compression: float = 0.0, under: str = "no axial force") -> None:
    """Write the neutral axis `c_p`, the stress blocks' forces, and `M_n`."""
    depth = plastic_section(s.__getitem__, box).neutral_axis(compression)
    s.given("c_p", depth, Length, f"Depth of the plastic neutral axis, under {under}", "axial equilibrium")
    apply_to_box(s, i_composite.plastic_stresses, box, c="c_p")


def nominal_shear(s: Sheet) -> None:
    s.apply(eq.shear_stiffnesses)
    s.apply(eq.wall_shear)


def state_drift(s: Sheet, service: wind_loads.Stories, sways: Mapping[str, Sway], *shares: Any, note: str) -> None:
    """`sways` holds the service wind's effect on each base; `shares` are further columns of the table."""
    s.attach("sways", sways)
    drifts = sways[s.base].drifts(service.h)
    wind_loads.by_floor(
        s,
        "Sway under the service wind",
        ("F", Force, service.F),
        *shares,
        ("Fixed base", Length, sways["fixed"].u[1:]),
        ("On the spring", Length, sways["spring"].u[1:]),
        (f"Drift over story height, {s.base} base", Ratio, drifts),
        note=note,
    )
    largest_drift(s, drifts)
    s.given("delta_roof", s[f"delta_{s.base}"], Length, f"Roof deflection on the {s.base} base", "above")
    frequency = models.natural_frequency(service.F, sways[s.base], s.W_floor)
    s.given("n_wall", frequency, Frequency, "Natural frequency, from that sway and W_floor", "Rayleigh's method")


def largest_drift(s: Sheet, drifts: Any) -> None:
    meaning = f"Largest story drift over its height, in story {drifts.argmax() + 1}"
    s.given("drift_max", drifts.max(), Ratio, meaning, FRAME)


def check_fit(s: Sheet, length: str) -> None:
    if not at_most(s[length], s.L):
        s.check(
            "Fit in the plan",
            length,
            "L",
            "geometry",
            "The walls are longer than the building. Use more, shorter ones.",
        )


def _check_materials(s: Sheet) -> None:
    """Each limit shows only if it is broken. The Specification's metric ones, 69 and 525 MPa, are a little higher."""
    source = f"{basis.AISC_360}, I1.3"
    if not at_least(s.f_c, 3 * ksi):
        s.given("f_c_min", 3 * ksi, Stress, "Weakest concrete of a composite member", source)
        s.check("Least concrete strength", "f_c_min", "f_c", source, "Use concrete of at least {f_c_min}.")
    for name, material, limit, metric in (("f_c", "concrete", 10, 10.008), ("F_y", "steel", 75, 76.145)):
        if s[name] > metric * ksi:
            s.given(f"{name}_max", limit * ksi, Stress, f"Strongest {material} that may be counted on", source)
            advice = f"Count on no more than {{{name}_max}}: enter that."
            s.check(f"Most {material} strength", name, f"{name}_max", source, advice)


def check_detailing(s: Sheet) -> None:
    s.heading("Ties, plates and materials")
    _check_materials(s)
    s.apply(eq.end_plate)
    if at_least(s.d_tie, s.s_tie):
        s.check_below("Room between ties", "d_tie", "s_tie", "geometry", "The ties touch. Space them further apart.")
    s.warn(
        (s.d_tie < s.s_tie) & below(s.s_tie, 2 * s.d_tie),
        "There is less than one diameter between the ties, too little to place concrete. Increase s_tie.",
    )
    s.apply(eq.ties)
    s.apply(eq.steel_limits)
    for name, demand, limit, source, advice in (
        ("Plate slenderness", "lamb_tie", "plate_limit", "I1.6a", "Use closer ties or thicker plates."),
        ("End plate slenderness", "lamb_end", "lamb_p_end", "Table I1.1b", "Use thicker end plates."),
        ("Ties of the empty module", "lamb_tie", "tie_limit", "I1.6b", "Use larger or closer ties."),
        ("Tie spacing", "s_tie", "t_sc", "I1.6b", "Space ties no wider than the wall is thick."),
        ("Least steel", "rho_min", "steel_ratio", "I1.6", "Use thicker plates."),
        ("Most steel", "steel_ratio", "rho_max", "I1.6", "Use thinner plates or a thicker wall."),
    ):
        s.check(name, demand, limit, f"{basis.AISC_360}, {source}", advice, detailing=True)
