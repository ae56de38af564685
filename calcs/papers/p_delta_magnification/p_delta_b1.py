"""The calc `p-delta-b1`: the exact, AISC and proposed multipliers side by side."""

from calcs.core.calc import Calc
from calcs.core.inputs import Limits, Number, grouped
from calcs.core.kinds import Ratio
from calcs.core.sheet import Sheet
from calcs.papers.p_delta_magnification import PAPER, drawings, plots
from calcs.papers.p_delta_magnification import equations as eq
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE

_RATIOS = {"r": "moment_ratio", "p": "load_ratio"}


def compare_multipliers(s: Sheet, is_of_a_member: bool = False) -> None:
    """The faults of the paper's proposal are only notes for a member, whose checks show whether they matter."""
    s.heading("Exact multiplier")
    loaded = bool(s.load_ratio > 0)
    if loaded:
        s.apply(eq.exact, **_RATIOS)
    else:
        s.given("x_max", 1.0, Ratio, "Without axial force, the largest moment is at end B", "statics")
        s.given("B1_exact", 1.0, Ratio, "Nothing magnifies it", "statics")
    s.heading("The Specification's multiplier, and the paper's")
    s.apply(eq.approximations, **_RATIOS)
    s.heading("As the paper's tables have it")
    if loaded:
        s.apply(eq.as_published, r="moment_ratio")
    else:
        s.given("B1_paper", 1.0, Ratio, "Without axial force", "statics")
    caution = s.remark if is_of_a_member else s.warn
    caution(
        (s.moment_ratio > 0) & (s.B1_exact > 1),
        "The paper takes B_1 = 1 in reverse curvature. That is unsafe here: the peak is inside the span, "
        "and the exact value is {B1_exact}.",
        key="reverse-curvature",
    )
    caution(
        s.error_proposed < -0.05,
        "The proposed B_1 = {B1_proposed} is more than 5% below the exact {B1_exact}.",
        key="proposal-low",
    )
    s.warn(
        s.load_ratio > 0.9,
        "Above a load ratio of 0.9, where the paper's tables end, B_1 is very sensitive to the load. "
        "Use a stiffer member.",
        key="near-buckling",
    )


CALC = Calc(
    id="p-delta-b1",
    title="P-δ multiplier: exact, AISC and proposed",
    paper=PAPER,
    question="By how much does axial force magnify the end moments, exactly and by the two formulas?",
    example="one cell of the paper's tables",
    inputs=tuple(
        grouped(
            "Ratios",
            Number(
                "moment_ratio",
                "M_A/M_B; + in reverse curvature",
                -0.6,
                Ratio,
                (-1, 1),
                Limits(at_least=-1, at_most=1),
                specific=True,
            ),
            Number(
                "load_ratio",
                "Load over buckling load",
                0.5,
                Ratio,
                (0, 0.95),
                Limits(at_least=0, below=1),
                specific=True,
            ),
        )
    ),
    results={
        "B1_exact": "exact elastic multiplier",
        "x_max": "place of the largest moment, x/L from end A",
        "C_m_AISC": "the Specification's equivalent moment factor",
        "B1_AISC": "the Specification's multiplier",
        "error_AISC": "its error, as a fraction; negative is unconservative",
        "C_m_proposed": "the paper's equivalent moment factor",
        "B1_proposed": "the paper's proposed multiplier",
        "error_proposed": "its error, as a fraction; negative is unconservative",
        "x_paper": "Table 1 as published",
        "B1_paper": "Table 2 as published; never for design",
    },
    procedure=compare_multipliers,
    headline=("B1_exact", "B1_AISC", "B1_proposed"),
    standards=(AISC_360_TITLE,),
    scope=("The member is elastic, prismatic and braced against sway, with no load between its ends.",),
    symbols={"moment_ratio": "r", "load_ratio": "p", "x_max": "xi_max", "x_paper": "xi_paper"},
    drawing=drawings.moment_diagram,
    plots=(plots.three_multipliers,),
    variants=({"moment_ratio": 0.2, "load_ratio": 0.9}, {"moment_ratio": 0}, {"load_ratio": 0}),
)
