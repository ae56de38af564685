"""The calc `waam-bolted-specimen`: does a test specimen fail in the mode that it is meant to?"""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.inputs import BOLT_STEP, EIGHTHS, PLATE_STEP, Choice, Number, Switch, grouped
from calcs.core.kinds import Length, Ratio, Stress, Text
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.core.units import inch, mm
from calcs.papers.additive_manufacturing import PAPER, STANDING_NOTE, drawings, plots
from calcs.papers.additive_manufacturing import equations as eq
from calcs.papers.additive_manufacturing.equations import PLATE_MODES
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import bolts, elements
from calcs.standards.aisc_360.j_connections.elements import block_shear

# Width, end distance and bolts, from the article's description of Fig. 5.
SPECIMENS = {
    "bearing": (6.0, 2.5, 1),
    "tearout": (3.0, 1.125, 1),
    "net_section": (3.0, 2.0, 1),
    "block_shear": (6.0, 2.5, 2),
}
THREADS_EXCLUDED = Assumption(
    "threads",
    taken="The bolts' threads are taken as excluded from the shear planes, which the article does not say",
    otherwise="they are included",
    cure="Enter threads as X or N.",
)


def predict(s: Sheet) -> None:
    _lay_out(s)
    s.heading("Nominal strengths")
    limit = "at the deformation limit" if s.deformation_considered else "at ultimate load"
    s.given("c_t", 1.2 if s.deformation_considered else 1.5, Ratio, f"Coefficient {limit}", f"{basis.AISC_360}, J3.11a")
    s.apply(bolts.bearing_and_tearout)
    s.apply(elements.tensile_rupture, R_n="R_n_net_section")
    s.apply(elements.tensile_yielding, R_n="R_n_gross_yield")
    if s.n == 2:
        s.apply(eq.block_areas)
        s.apply(block_shear, R_n="R_n_block_shear")
    if "threads" not in s:
        s.given("threads", "X", Text, "Threads excluded from the shear planes", "assumed")
        s.assume(THREADS_EXCLUDED, "N")
    s.given(
        "F_nv",
        bolts.GROUP_120_SHEAR[s.threads],
        Stress,
        f"Shear stress, A325-{s.threads}",
        f"{basis.AISC_360}, Table J3.2",
    )
    s.given("n_s", 2, Ratio, "Shear planes", PAPER.authors)
    s.apply(bolts.bolt_shear, R_n="R_n_bolt_shear")
    _compare(s)
    _check_detailing(s)


def _lay_out(s: Sheet) -> None:
    s.refuse(s.F_u < s.F_y, "F_u", "cannot be less than F_y = {F_y}")
    s.heading("Specimen")
    if "d_h" in s:
        s.refuse(s.d_h < s.d_b, "d_h", "cannot be less than the bolt, d_b = {d_b}")
    else:
        s.apply(bolts.standard_hole)
    width, end, count = SPECIMENS[s.specimen]
    for name, size, meaning in (("w", width, "Width"), ("l_e", end, "Hole's center to the loaded end")):
        if name not in s:
            s.given(name, size * inch, Length, meaning, PAPER.authors)
    s.given("n", count, Ratio, "Bolts, side by side", PAPER.authors)
    if count == 1:
        s.given("g", 0.0, Length, "One bolt has no gage", "geometry")
    s.apply(eq.geometry)
    s.refuse(at_most(s.l_e, s.d_n / 2), "l_e", "leaves no metal beyond a hole of {d_n}")
    s.refuse(at_most(s.e, s.d_n / 2), "w", "leaves no metal beside a hole of {d_n}")
    s.refuse(count == 2 and at_most(s.g, s.d_n), "g", "leaves no metal between holes of {d_n}")


def _check_detailing(s: Sheet) -> None:
    s.heading("Detailing")
    bolts.state_least_edge_distance(s)
    s.apply(eq.nearest_edge)
    s.apply(bolts.greatest_edge_distance)
    advice = "Keep each hole's center at least {l_min} from the end and the sides."
    s.check("Least edge distance", "l_min", "l_edge", f"{basis.AISC_360}, J3.5", advice, detailing=True)
    advice = "Use a thicker plate, or bring the bolts within {l_max} of an edge."
    s.check("Greatest edge distance", "l_edge", "l_max", f"{basis.AISC_360}, J3.6", advice, detailing=True)
    if s.n == 2:
        s.apply(bolts.least_spacing)
        s.check(
            "Bolt spacing", "s_min", "g", f"{basis.AISC_360}, J3.4", "Use a gage of at least {s_min}.", detailing=True
        )
    s.given("d_min", 12 * mm, Length, "Smallest high-strength bolt, M12 or 1/2 in", f"{basis.AISC_360}, Table J3.3M")
    s.check("Bolt size", "d_min", "d_b", f"{basis.AISC_360}, J3.3", "Use a bolt of at least {0.5 in}.", detailing=True)
    s.apply(eq.largest_hole)
    advice = "A bolt in bearing needs a standard hole: leave d_h out."
    s.check("Hole size", "d_h", "d_h_max", f"{basis.AISC_360}, J3.3", advice, detailing=True)


def _compare(s: Sheet) -> None:
    s.heading("Which comes first")
    modes = [mode for mode in PLATE_MODES if f"R_n_{mode}" in s]
    others = [f"R_n_{mode}" for mode in modes if mode != s.specimen]
    s.apply(eq.least_of_four if len(others) == 4 else eq.least_of_three, **dict(zip("abcd", others, strict=False)))
    s.apply(eq.margins, R_intended=f"R_n_{s.specimen}")
    s.given("governing", min(modes, key=lambda mode: s[f"R_n_{mode}"]), Text, "The plate's weakest mode", "comparison")
    s.check("Intended mode comes first", "mode_ratio", None, "our criterion", "Change the width or the end distance.")
    s.check(
        "Bolts outlast the plate",
        "bolt_ratio",
        None,
        "our criterion",
        "Use a thinner plate, or larger or stronger bolts.",
    )
    basis.resistance_factor(s, bolts.BOLTED, "r")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    ruptures = [f"R_n_{mode}" for mode in modes if mode != "gross_yield"]
    s.apply(eq.available, **dict(zip("abcd", (*ruptures, "R_n_bolt_shear"), strict=False)))


CALC = Calc(
    id="waam-bolted-specimen",
    title="A printed steel plate in a bolted test",
    paper=PAPER,
    question="Will a bolted specimen of printed steel fail in the mode that it is meant to?",
    example="the article's specimens, with strengths that we assume",
    inputs=(
        basis.METHOD,
        *grouped(
            "Specimen",
            Choice("specimen", "Intended mode", "block_shear", tuple(SPECIMENS)),
            Number("t", "Thickness", "0.5 in", Length, (0.25, 1), increment=PLATE_STEP),
            Number("w", "Width", None, Length, (2, 8), derived="the specimen's", increment=EIGHTHS),
            Number(
                "l_e", "Hole's center to the end", None, Length, (0.75, 4), derived="the specimen's", increment=EIGHTHS
            ),
            Number("g", "Gage", "2.5 in", Length, (1.5, 4), increment=EIGHTHS, when={"specimen": "block_shear"}),
            Number("F_y", "Yield stress", "58 ksi", Stress, (40, 80), origin="assumed"),
            Number("F_u", "Tensile strength", "70 ksi", Stress, (60, 100), origin="assumed"),
        ),
        *grouped(
            "Bolts",
            Number("d_b", "Diameter", "7/8 in", Length, (0.5, 1), increment=BOLT_STEP),
            Number("d_h", "Hole", None, Length, (0.5625, 1.25), derived="standard for the bolt", former="15/16 in"),
            Choice("threads", "Threads: excluded (X) or not (N)", None, ("X", "N"), derived="X", former="X"),
            Switch("deformation_considered", "Stop at the deformation limit?", False),
        ),
    ),
    results={
        "l_c": "clear distance to the end",
        **{f"R_n_{mode}": f"nominal strength, {mode.replace('_', ' ')}" for mode in (*PLATE_MODES, "bolt_shear")},
        "R_n": "least nominal strength of the plate",
        "governing": "the mode that sets it",
        "mode_ratio": "the intended mode over the next",
        "bolt_ratio": "the plate over its bolts",
        "R_c": "least available strength, bolts included",
    },
    procedure=predict,
    headline=("governing", "R_n", "R_n_bolt_shear"),
    standards=(basis.AISC_360_TITLE,),
    scope=(
        "The checks judge a test specimen's design, not the safety of a structure.",
        "The assumed strengths are the minimums of ER70S-6 weld metal, from secondary sources. "
        "A build may fall below them.",
    ),
    standing_note=STANDING_NOTE,
    symbols={"mode_ratio": "ratio_mode", "bolt_ratio": "ratio_bolts"},
    drawing=drawings.specimen,
    plots=(plots.strengths,),
    variants=tuple({"specimen": name, "deformation_considered": True} for name in SPECIMENS),
)
