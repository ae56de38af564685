"""The calc `skewed-attachment-fatigue`: the category of a skewed plate, and the flange's fatigue check."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, NON_NEGATIVE, PLATE_STEP, Number, Switch, grouped
from calcs.core.kinds import Length, Ratio, Stress, Text
from calcs.core.maths import at_least, at_most
from calcs.core.sheet import Sheet
from calcs.core.units import deg, inch
from calcs.papers.skewed_attachment_fatigue import PAPER, drawings, plots
from calcs.papers.skewed_attachment_fatigue import equations as eq
from calcs.papers.skewed_attachment_fatigue.angle import THETA
from calcs.papers.skewed_attachment_fatigue.study import WIDTHS
from calcs.standards.aashto_lrfd.s6_fatigue import AASHTO, AASHTO_TITLE, category_named, detail_constants, truck_fatigue
from calcs.standards.aisc_360.appendix_3_fatigue import aisc_stress_range
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE

ONE_CYCLE = Assumption(
    "n",
    taken="Each truck is taken to cause one stress cycle, as in a simple span",
    otherwise="it causes 1.5, as near an interior support of a continuous girder",
    cure="Enter n, the stress cycles for each truck.",
)
REDUNDANT = Assumption(
    "infinite_life",
    taken="A finite fatigue life is taken as acceptable",
    otherwise="the member is fracture-critical, and needs infinite life",
    cure="Enter infinite_life as true or false.",
)


def check_fatigue(s: Sheet) -> None:
    s.heading("Detail category")
    _classify(s)
    detail_constants(s, s.category)
    s.heading("Load-induced fatigue")
    if "n" not in s:
        s.given("n", 1.0, Ratio, "Stress cycles for each truck, in a simple span", "assumed")
    _find_resistance(s)
    s.assume(ONE_CYCLE, 1.5, when=s.limit_state == "II")
    s.assume(REDUNDANT, True, when=s.limit_state == "II")
    advice = "Bring the stress range down to {delta_f_max}, or turn the plate nearer to transverse."
    if s.category == "C'":
        advice = "Bring the stress range down to {delta_f_max}; no angle has a better category."
    s.check("Fatigue at the weld toe", "f_factored", "F_n", f"{AASHTO}, 6.6.1.2.2", advice)
    if _is_aashtos_own(s):
        s.remark(True, "At this angle the category is AASHTO's own, and does not rest on the paper's models.")
    else:
        _compare_with_the_models(s)
    s.heading("For comparison: AISC 360, Appendix 3")
    aisc_stress_range(s, s.category, "N", "F_SR_aisc")
    s.note("This limits the unfactored range, and is not checked here.")
    s.remark(
        s.delta_f > s.F_SR_aisc, "In a building, where every cycle has this range, AISC 360 allows only {F_SR_aisc}."
    )


def _find_resistance(s: Sheet) -> None:
    truck_fatigue(s, "infinite_life" in s and s.infinite_life)
    s.apply(eq.permitted_range, gamma="gamma_I" if s.limit_state == "I" else "gamma_II")


def _classify(s: Sheet) -> None:
    thick, long = at_least(s.t, 1 * inch), eq.recommended_category(theta=s.theta)["category"] == "E"
    if thick and long:
        reason = "Beyond 45°, a plate this thick is taken as a long, thick attachment (our extension)"
        s.given("category", "E'", Text, reason, f"{PAPER.authors}, Fig. 1")
    else:
        s.apply(eq.recommended_category)


def _is_aashtos_own(s: Sheet) -> bool:
    """A transverse stiffener, which is under 2 in along the stress; or a long attachment that lies along it."""
    return bool((s.theta == 0) & (s.t < 2 * inch) | at_least(s.theta, 90 * deg) & (s.L > 4 * inch))


def _compare_with_the_models(s: Sheet) -> None:
    """A plate unlike those modeled is also tried in the worst category that any angle could give it."""
    limits = (
        ("t", s.t > 0.52 * inch, "The paper's skewed plates were all {0.5 in} thick, and this one is {t}."),
        ("L", s.L > 1.02 * max(WIDTHS) * inch, "The paper's plates were at most {12 in} long, and this one is {L}."),
        ("L", at_most(s.L, 4 * inch), "The paper's Fig. 8 is for plates longer than {4 in}, and this one is {L}."),
    )
    if not (outside := [(subject, text) for subject, is_outside, text in limits if is_outside]):
        return
    category = "E'" if at_least(s.t, 1 * inch) else "E"
    label, worst = category_named(category).label, s.part("worst")
    s.heading(f"Outside the paper's models: the same check in Category {label}")
    detail_constants(worst, category)
    _find_resistance(worst)
    passes = bool(at_most(worst.ratio, 1))
    if passes:
        outcome = f"It passes even in Category {label}, the worst that any angle could give it."
    else:
        outcome = (
            f"So its category is not proved, and it fails in Category {label}, the worst that any angle could give it. "
            "Bring the stress range down to {delta_f_max_worst}, or use a plate like the paper's."
        )
    for subject, text in outside:
        (s.remark if passes else s.warn)(True, f"{text} {outcome}", key="untested", subject=subject)


CALC = Calc(
    id="skewed-attachment-fatigue",
    title="Fatigue of a flange at a skewed attachment",
    paper=PAPER,
    question="Does a flange pass in fatigue where a plate is welded to it at a skew?",
    loads=("delta_f", "ADTT_SL"),
    example="the paper's plate, under an illustrative loading of ours",
    inputs=(
        *grouped(
            "Attachment",
            THETA,
            Number("t", "Thickness", "0.5 in", Length, (0.25, 1.5), increment=PLATE_STEP, real=(0.23, 4)),
            Number("L", "Length in plan", "8 in", Length, (4, 16), increment=LENGTH_STEP),
        ),
        *grouped(
            "Loading",
            Number(
                "delta_f",
                "Nominal range Δf: unfactored, with impact",
                "4 ksi",
                Stress,
                (0, 16),
                NON_NEGATIVE,
                real=(0.05, 24),
            ),
            Number("ADTT_SL", "Trucks a day in one lane", 1000, Ratio, (10, 20000), real=(1, 30000), specific=True),
            Number("n", "Stress cycles for each truck", None, Ratio, (1, 5), real=(1, 20), derived="1", former=1.0),
            Number("design_life", "Design life, years", 75, Ratio, (10, 150)),
            Switch("infinite_life", "Require infinite life (fracture-critical)", None, derived="no", former=False),
        ),
    ),
    results={
        "category": "detail category, as the paper recommends",
        "F_TH": "constant-amplitude threshold",
        "N": "stress cycles in the design life",
        "ADTT_infinite": "trucks a day beyond which Fatigue I applies",
        "limit_state": "Fatigue I (infinite life) or II (finite life)",
        "f_factored": "factored stress range",
        "F_n": "nominal fatigue resistance",
        "ratio": "factored range over resistance",
        "delta_f_max": "largest unfactored range that passes",
        "F_SR_aisc": "allowable range by AISC 360, for comparison",
    },
    procedure=check_fatigue,
    headline=("category", "limit_state", "F_n", "delta_f_max"),
    standards=(AASHTO_TITLE, AISC_360_TITLE),
    scope=(
        "The categories are the paper's recommendation. The 9th edition of AASHTO has none for this detail; a later "
        "one may, with other boundaries.",
        "Only base metal at the weld toe is checked, under a nominal stress range with no concentration factor.",
        "The detail is taken to be in net tension. Distortion-induced fatigue is not covered.",
    ),
    standing_note="θ is measured from the transverse position: 0° is an ordinary stiffener. Check it against the plan.",
    symbols={"delta_f": "Δf", "design_life": "Y", "limit_state": "Fatigue", "f_factored": "f_u", "F_SR_aisc": "F_SR"},
    drawing=drawings.attachment_plan,
    plots=(plots.design_point,),
    variants=(
        {"theta": "0 deg"},
        {"theta": "40 deg", "infinite_life": True, "t": "0.75 in", "L": "4 in"},
        {"theta": "60 deg", "t": "1 in"},
        {"theta": "90 deg", "delta_f": "0 ksi"},
    ),
)
