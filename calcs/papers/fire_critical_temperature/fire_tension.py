"""The calc `fire-tension`: the temperature at which a tie yields."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import Number, grouped
from calcs.core.kinds import Area, Force, Ratio, Stress, Temperature
from calcs.core.maths import at_least, at_most
from calcs.core.sheet import Sheet
from calcs.papers.fire_critical_temperature import PAPER, drawings, member, plots
from calcs.papers.fire_critical_temperature import equations as eq
from calcs.standards.aisc_360 import appendix_4_fire
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE, NET_TENSION, TENSION, available_strength
from calcs.standards.en_1993_1_2 import s4_critical_temperature
from calcs.steel.grades import take_grade
from calcs.steel.section_strength import strengths_of
from calcs.steel.shapes import look_up

WHOLE_SECTION = Assumption(
    "A_e",
    taken="The whole section is taken as effective where the member is hot",
    otherwise="holes or shear lag at a heated connection leave three quarters of it",
    cure="Enter the effective net area A_e, or the gross area, {A}, if nothing in the heated length reduces it.",
)


def heat_tie(s: Sheet) -> None:
    s.heading("Strength before the fire")
    take_grade(s, "shape", "F_y", *(("F_u",) if "A_e" in s else ()))
    look_up(s, "shape", "A")
    s.refuse("A_e" in s and s.A_e > 1.01 * s.A, "A_e", "cannot exceed the gross area of {shape}, {A}")
    s.apply(eq.tensile_yielding)
    if not member.fire_load(s, "T_u", "T_na", TENSION):
        return
    s.remark(s.load_ratio < 0.01, "Eq. 4 stops at a load ratio of 0.01, which is used in place of {load_ratio}.")
    s.heading("Critical temperature")
    s.apply(eq.tension, rho="load_ratio")
    s.apply(eq.tension_metric, rho="load_ratio")
    s.heading("Eurocode 3 and Appendix 4's strength method, for comparison")
    s.apply(s4_critical_temperature.eurocode_temperature, rho="load_ratio")
    for name, phi, words in (("T_cr_app4", 1.0, "k_y"), ("T_cr_app4_phi", TENSION.phi, f"{TENSION.phi} k_y")):
        found = appendix_4_fire.yield_temperature(s.load_ratio / phi)
        s.given(name, found, Temperature, f"Where {words} falls to the load ratio", appendix_4_fire.RETENTION_SOURCE)
    member.check_temperature(s, "Eq. 4")
    s.used("F_u")  # it describes the steel, though only a net section needs it
    is_reduced = "A_e" in s and not at_least(s.A_e, 0.99 * s.A)  # a metric table rounds the gross area
    if "T_steel" not in s:
        s.warn(is_reduced, "These temperatures are for yielding. Enter T_steel to check the net section in rupture.")
        return
    s.remark(
        (s.T_cr_ec3 < s.T_steel) & at_most(s.ratio, 1),
        "Eurocode 3, which is shown only for comparison, would allow no more than {T_cr_ec3}.",
    )
    s.assume(WHOLE_SECTION, 0.75 * s.A)
    if is_reduced:
        _check_net_section(s)


def _check_net_section(s: Sheet) -> None:
    s.heading("Rupture of the net section")
    left = appendix_4_fire.retention(s.T_steel)["k_y"]
    s.given("k_y", left, Ratio, "Share of the yield stress that is left", appendix_4_fire.RETENTION_SOURCE)
    s.apply(appendix_4_fire.hot_rupture, T="T_steel")
    available_strength(s, NET_TENSION, "r", "T_nu", "T_cu")
    advice = "Protect the connection so that it stays cooler, or leave more of the section effective."
    s.check("Net section rupture", "T_u", "T_cu", f"{AISC_360}, Appendix 4, 4.2.4d(a)", advice)


CALC = Calc(
    id="fire-tension",
    title="Critical temperature of a tension member",
    paper=PAPER,
    example="the paper's sensitivity study",
    question="How hot can a steel hanger or tie become in a fire before it yields?",
    loads=("T_u", "load_ratio"),
    inputs=(
        *grouped(
            "Member",
            member.SHAPE.but(default="W14x22"),
            member.GRADE,
            member.F_Y,
            Number("F_u", "Tensile strength, ambient", None, Stress, (58, 80), derived="the grade's"),
            Number(
                "A_e",
                "Effective net area in the heated length",
                None,
                Area,
                (2, 6),
                real=(0.5, 300),
                derived="the gross area",
                property_of="shape",
            ),
        ),
        *grouped(
            "Fire",
            member.LOAD_RATIO.but(span=(0.01, 1)),
            Number("T_u", "Or the factored fire load", None, Force, (10, 320)),
            member.T_STEEL,
            member.FIRE_METHOD,
        ),
    ),
    results={
        "T_na": "nominal ambient strength, a force",
        "load_ratio": "fire load over nominal ambient strength",
        "T_cr": "critical temperature, Eq. 4",
        "T_cr_metric": "critical temperature, Eq. 3",
        "T_cr_app4": "by Appendix 4's nominal strength",
        "T_cr_app4_phi": "by Appendix 4's design strength",
        "T_cr_ec3": "by Eurocode 3",
        "ratio": "share of the permitted rise in temperature",
    },
    procedure=heat_tie,
    forces=Forces({"T_u": Take(AXIAL, 1, "positive")}, strengths_of("shape")),
    headline=("T_cr", "T_cr_app4", "load_ratio"),
    standards=(AISC_360_TITLE,),
    scope=(
        *member.SCOPE,
        "The connections are not checked, and the net section only if A_e is less than the gross area. Above 750 °F "
        "(400 °C) Appendix 4 takes F_u as no more than F_y, so holes or shear lag in "
        "the heated length make rupture govern.",
    ),
    symbols=member.SYMBOLS,
    drawing=drawings.tie,
    plots=(plots.tension_curves,),
    variants=(
        {"T_u": "100 kip", "T_steel": "900 degF"},
        {"load_ratio": 0.005},
        {"T_u": "400 kip"},
        {"A_e": "5 in^2", "T_steel": "700 degF"},
    ),
)
