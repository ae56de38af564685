"""The calc `embedment-study`: the paper's parametric study, rerun."""

from calcs.core.calc import Calc
from calcs.core.equations import Values
from calcs.core.inputs import NON_NEGATIVE, Number, grouped
from calcs.core.kinds import Length, Ratio, Stress
from calcs.core.records import Column
from calcs.core.sheet import Sheet
from calcs.mechanics.bearing import NotConverged
from calcs.papers.coupling_beam_embedment import PAPER, drawings, plots, procedure, study
from calcs.papers.coupling_beam_embedment.embedment_design import CALC as DESIGN
from calcs.papers.coupling_beam_embedment.paper_statistics import STUDY_STATISTICS

_SOURCE = "the study, rerun"


def rerun(s: Sheet) -> None:
    grid = study.grid(s.side_clearance)
    s.refuse(grid["beam"].size == 0, "side_clearance", "leaves no beam that fits in a wall at most twice its width")
    try:
        cases = study.design_all(grid, s.F_y)
    except NotConverged:
        s.reject("F_y", "gives shears so far out of range that the bearing forces cannot be balanced")
    s.attach("cases", cases)
    s.heading("The cases")
    s.note(
        f"There are {len(study.beams())} shapes from W14 to W30, none heavier than 350 plf. Walls are {{18 in}} to "
        "{54 in} thick in steps of {2 in}, at most twice the flange, and clear each flange tip by {side_clearance}. "
        f"That leaves {grid['beam'].size} pairs of beam and wall, each at seven spans from {{4 ft}} to {{10 ft}} and "
        "seven strengths from {4 ksi} to {10 ksi}. Each case is an embedment design with a resistance factor of 1."
    )
    s.given("n_cases", cases["beam"].size, Ratio, "Number of cases", _SOURCE)
    s.heading("Revised length over the current one")
    ratio = cases["L_e_ratio"]
    s.given("ratio_mean", ratio.mean(), Ratio, "Mean", _SOURCE)
    s.given("ratio_cov", ratio.std(ddof=1) / ratio.mean(), Ratio, "Coefficient of variation", _SOURCE)
    s.given("ratio_max", ratio.max(), Ratio, "Largest", _SOURCE)
    s.given("ratio_min", ratio.min(), Ratio, "Least", _SOURCE)
    s.given("share_above_097", (ratio >= 0.97).mean(), Ratio, "Share of cases at 0.97 or more", _SOURCE)
    s.heading("The equilibrium model against Eq. 2")
    s.given("c_over_L_e_min", cases["c_over_L_e"].min(), Ratio, "Least c/L_e; Eq. 2 takes 0.57", _SOURCE)
    s.given("c_over_L_e_max", cases["c_over_L_e"].max(), Ratio, "Largest c/L_e", _SOURCE)
    excess = (cases["L_e_model"] / cases["L_e_revised"]).max() - 1
    s.given("excess_max", excess, Ratio, "Largest excess of the model's length over Eq. 2's, as a fraction", _SOURCE)
    _tabulate(s, cases)


def _tabulate(s: Sheet, cases: Values) -> None:
    s.heading("Beside the paper")
    s.table(
        "Statistics of the study",
        Column("Statistic", Ratio, [meaning for meaning, _ in STUDY_STATISTICS.values()]),
        Column("The paper", Ratio, [printed for _, printed in STUDY_STATISTICS.values()]),
        Column("This run", Ratio, [s[name] for name in STUDY_STATISTICS]),
    )
    ratios, model, revised = (
        cases[name].reshape(-1, len(study.STRENGTHS)) for name in ("L_e_ratio", "L_e_model", "L_e_revised")
    )
    s.table(
        "By concrete strength",
        Column("f_prime_c", Stress, study.STRENGTHS.tolist()),
        Column("Mean ratio", Ratio, ratios.mean(axis=0).tolist()),
        Column("Cases where Eq. 1 is longer", Ratio, (ratios < 1).sum(axis=0).tolist()),
        Column("Cases where the model is longer than Eq. 2", Ratio, (model > revised).sum(axis=0).tolist()),
    )


CALC = Calc(
    id="embedment-study",
    title="The parametric study of embedment lengths",
    paper=PAPER,
    example="the paper's study (Table 6)",
    question="How much longer is the revised embedment of a coupling beam than the code's, over many designs?",
    inputs=tuple(
        grouped(
            "Study",
            Number(
                "side_clearance",
                "Flange tip to wall face",
                "3.85 in",
                Length,
                (2, 5),
                NON_NEGATIVE,
                origin="inferred",
                specific=False,
            ),
            DESIGN.input("F_y").but(default="50 ksi", derived="", origin="assumed", specific=False),
        )
    ),
    results={
        "n_cases": "number of cases",
        "ratio_mean": "mean of the revised length over the current one",
        "ratio_cov": "its coefficient of variation",
        "ratio_max": "its largest value",
        "ratio_min": "its least value",
        "share_above_097": "share of cases in which it is 0.97 or more",
        "c_over_L_e_min": "the model's least c/L_e",
        "c_over_L_e_max": "the model's largest c/L_e",
        "excess_max": "largest excess of the model's length over Eq. 2's, as a fraction",
    },
    procedure=rerun,
    headline=("n_cases", "ratio_mean", "ratio_cov", "ratio_max"),
    standards=DESIGN.standards,
    scope=(
        "The study compares two equations over a grid. It is not a design, and no case is checked.",
        "The study's beta_1 is ACI 318-19's, which has not been confirmed against that code itself.",
    ),
    standing_note=procedure.STANDING_NOTE,
    symbols=procedure.SYMBOLS | {"side_clearance": "s_side", "share_above_097": "share_97"},
    drawing=drawings.histogram,
    plots=(plots.influences,),
    vectorised=False,
)
