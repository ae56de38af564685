"""The calc `waam-fatigue`: constant-amplitude life by surface finish and detail."""

from calcs.core.calc import Calc
from calcs.core.inputs import Choice, Number, grouped
from calcs.core.kinds import Ratio, Stress, Text
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.papers.additive_manufacturing import PAPER, STANDING_NOTE, plots
from calcs.papers.additive_manufacturing import equations as eq
from calcs.standards.aashto_lrfd import s6_fatigue

# An as-built surface fell between Categories C and D; the low side is taken.
_FINISHES = {"as-built": "D", "machined": "A"}
_DETAILS = {"plain": "A", "open_hole": "D", "bolted_hole": "C"}
_ONE_LOWER = {"C": "D", "D": "E"}


def predict(s: Sheet) -> None:
    highest = plots.PLANNED_RANGES[s.finish][1]
    s.warn(
        s.stress_range > highest * ksi,
        f"The range is above the {{{highest} ksi}} planned for this finish. Lower it.",
        key="untested",
        subject="stress_range",
    )
    s.heading("Life")
    category = s6_fatigue.worst(_FINISHES[s.finish], _DETAILS[s.detail])
    s.given(
        "category",
        category,
        Text,
        "The worse of the finish's and the detail's",
        f"{PAPER.authors}; AISC 360-22, Table A-3.1",
    )
    s6_fatigue.detail_constants(s, category)
    s.apply(s6_fatigue.cycles_to_failure, S="stress_range")
    s.apply(s6_fatigue.life_regime, S="stress_range")
    if (s.finish, s.detail) == ("as-built", "plain"):
        s6_fatigue.detail_constants(s, "C", A="A_C", F_TH="")
        s.apply(s6_fatigue.cycles_to_failure, A="A_C", S="stress_range", N_life="N_upper")
    if "N_design" in s:
        s.apply(s6_fatigue.constant_amplitude_resistance, N="N_design")
        s.apply(eq.fatigue_ratio, S="stress_range")
        s.check(
            "Stress range",
            "stress_range",
            "F_n",
            f"{s6_fatigue.AASHTO}, 6.6.1.2.5",
            "Lower the range, or improve the finish or detail.",
        )
    if s.detail != "plain":
        _review_hole(s, category)


def _review_hole(s: Sheet, category: str) -> None:
    untested = "No fatigue test of a hole in printed steel has been reported, so this is a rolled plate's category."
    if "N_design" not in s:
        cure = "Enter N_design, the cycles required, to see whether the part passes one category lower too."
        s.warn(True, f"{untested} {cure}", key="untested", subject="detail")
        return
    lower, name = s.part("low"), _ONE_LOWER[category]
    s.heading(f"If printing costs the hole one category: Category {name}")
    s6_fatigue.detail_constants(lower, name)
    lower.apply(s6_fatigue.constant_amplitude_resistance, N="N_design")
    if at_most(s.stress_range, lower.F_n):
        s.remark(True, f"{untested} The part passes in Category {name} too.", key="untested", subject="detail")
    else:
        cure = f"Confirm it by test, or lower the range to the {{F_n_low}} that Category {name} allows."
        s.warn(True, f"{untested} {cure}", key="untested", subject="detail")


CALC = Calc(
    id="waam-fatigue",
    title="Fatigue life of printed steel",
    paper=PAPER,
    question="How many cycles will a printed steel part last?",
    loads=("stress_range", "N_design"),
    example="one of the article's planned tests",
    inputs=tuple(
        grouped(
            "Specimen",
            Number("stress_range", "Stress range, on the net section", "16 ksi", Stress, (2, 50), real=(0.1, 100)),
            Choice("finish", "Surface", "as-built", tuple(_FINISHES)),
            Choice("detail", "Detail", "plain", tuple(_DETAILS), specific=True),
            Number("N_design", "Cycles required", None, Ratio, (2e4, 1e8)),
        )
    ),
    results={
        "category": "detail category",
        "F_TH": "constant-amplitude threshold",
        "N_life": "cycles on the S-N line, even below the threshold",
        "life": "finite or infinite",
        "N_upper": "life on the Category C side of the as-built band",
        "F_n": "resistance at the cycles required",
        "ratio": "stress range over resistance",
    },
    procedure=predict,
    headline=("category", "N_life", "life"),
    standards=(s6_fatigue.AASHTO_TITLE,),
    scope=(
        "Constant amplitude, with no load factor.",
        "The reported fatigue results are for ER80S-Ni1 wire; the planned tests use ER70S-6.",
    ),
    standing_note=STANDING_NOTE,
    symbols={"stress_range": "S"},
    plots=(plots.sn_diagram,),
    variants=({"finish": "machined", "detail": "bolted_hole", "N_design": 1e5},),
)
