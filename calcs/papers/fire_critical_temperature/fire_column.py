"""The calc `fire-column`: the closed form beside Appendix 4's strength method."""

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import grouped
from calcs.core.kinds import Ratio, Temperature
from calcs.core.sheet import Sheet
from calcs.papers.fire_critical_temperature import PAPER, drawings, member, plots
from calcs.papers.fire_critical_temperature import equations as eq
from calcs.standards.aisc_360 import appendix_4_fire
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE, COMPRESSION
from calcs.standards.aisc_360.e_compression import buckling
from calcs.steel.section_strength import strengths_of


def strength_method(s: Sheet) -> None:
    s.heading("Appendix 4's strength method, for comparison")
    design = COMPRESSION.phi
    for name, phi, strength in (("T_cr_app4", 1.0, "nominal"), ("T_cr_app4_phi", design, f"design (φ = {design})")):
        found = appendix_4_fire.column_temperature(s.P_u / (phi * s.A), s.F_y, s.F_e)
        meaning = f"Where the {strength} strength falls to the load, by bisection"
        s.given(name, found, Temperature, meaning, f"{AISC_360}, Eq. A-4-9")
    s.note("The nominal strength at {T_cr_app4} follows. Below {400 degF} the ambient strength applies.")
    left = appendix_4_fire.retention(s.T_cr_app4)
    s.given("k_y", left["k_y"], Ratio, "Share of the yield stress that is left", appendix_4_fire.RETENTION_SOURCE)
    s.given("k_E", left["k_E"], Ratio, "Share of the modulus that is left", appendix_4_fire.RETENTION_SOURCE)
    s.apply(appendix_4_fire.hot_flexural_buckling)
    s.apply(buckling.compressive_strength, F_n="F_nT", P_n="P_nT")
    s.warn(
        "T_steel" not in s and s.T_cr_app4 <= appendix_4_fire.ONSET,  # with one, the check's own warning says so
        "By Appendix 4's strength method the column carries only {P_nT} of its {P_u} once it reaches {400 degF}, "
        "where that method begins. Any hotter, it needs a larger shape.",
    )


def heat_column(s: Sheet) -> None:
    if not member.ambient_column(s):
        return
    s.heading("Critical temperature")
    s.apply(eq.column, rho="load_ratio")
    if s.T_cr <= appendix_4_fire.AMBIENT:
        advice = "Eq. 2 gives {T_cr}, no more than room temperature. Brace the column, or use a larger shape."
        s.fail("Critical temperature", f"{eq.SOURCE}, Eq. 2", advice)
        return
    s.apply(eq.column_metric, rho="load_ratio")
    strength_method(s)
    member.check_temperature(s, "Eq. 2", member.outside_the_study(s))


CALC = Calc(
    id="fire-column",
    title="Critical temperature of a column",
    paper=PAPER,
    example="the paper's sensitivity study",
    question="How hot can a loaded steel column become in a fire before it buckles?",
    loads=("P_u", "load_ratio"),
    inputs=(*member.COLUMN_INPUTS, *grouped("Fire", member.FIRE_METHOD)),
    results={
        "slenderness": "slenderness L_c/r",
        "load_ratio": "fire load over nominal ambient strength",
        "P_na": "nominal ambient strength",
        "T_cr": "critical temperature, Eq. 2",
        "T_cr_metric": "critical temperature, Eq. 1",
        "T_cr_app4": "by Appendix 4's nominal strength",
        "T_cr_app4_phi": "by Appendix 4's design strength",
        "ratio": "share of the permitted rise in temperature",
    },
    procedure=heat_column,
    forces=Forces({"P_u": Take(AXIAL, -1, "positive")}, strengths_of("shape"), length="L_c"),
    headline=("T_cr", "T_cr_app4", "load_ratio"),
    standards=(AISC_360_TITLE,),
    scope=(
        *member.SCOPE,
        "A section with a slender element fails. The closed form was fitted to flexural buckling; where a braced "
        "column twists first, it is given the slenderness that has the same elastic stress, which is our extension.",
    ),
    symbols=member.SYMBOLS,
    drawing=drawings.column,
    plots=(plots.column_curves,),
    variants=(
        {"shape": "W14x90", "L_c": "14 ft", "P_u": "450 kip", "T_steel": "900 degF"},
        {"load_ratio": 0.9},
        {"L_c": "28 ft", "axis": "x", "L_c_y": "7 ft", "L_cz": "28 ft", "T_steel": "700 degF", "fire_method": "both"},
        {"shape": "W14x22", "F_y": "70 ksi", "axis": "x", "L_c_y": "20 ft", "P_u": "2000 kip"},
    ),
)
