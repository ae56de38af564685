"""The calc `chevron-gusset-length`: the length that each method asks for."""

from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, Choice, Number, grouped
from calcs.core.kinds import Length
from calcs.core.sheet import Sheet
from calcs.methods import whitmore
from calcs.methods.chevron import fit, lower_bound
from calcs.methods.chevron.web import check_compression_buckling, check_sliding
from calcs.papers.chevron_lower_bound import PAPER, drawings, plots
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.papers.chevron_lower_bound.chevron_lower_bound import F_U_G, check_gusset_at_flange
from calcs.papers.chevron_lower_bound.connection import (
    BEAM_INPUTS,
    INPUTS,
    LOADS,
    SCOPE,
    check_beam,
    check_bearing,
    compare_with_uniform_stress,
    find_work_point,
    state_connection,
)
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE


def find_lengths(s: Sheet) -> None:
    state_connection(s)
    s.heading("By the web's interaction")
    s.apply(eq.interaction_lengths)
    advice = "Lengthen the gusset to {L_interaction}, or use a beam with a thicker web."
    s.check("Gusset length", "L_interaction", "L_g", f"{PAPER.authors}, Eq. 12", advice, key="web_interaction")
    _check_the_rest(s)
    s.heading("By the other methods, for comparison")
    compare_with_uniform_stress(s, s.gussets)
    if s.V_ef > 0:
        s.apply(eq.concentrated_lengths, gussets="n_g")
        lower_bound.warn_of_two_gussets(s, "L_CSM", when=s.gussets == 2)
    s.apply(eq.whitmore)
    s.warn(
        (s.gussets == 2) & (s.ratio_whitmore > 1),
        "A brace's force passes through the web, and is {ratio_whitmore} of what its Whitmore width of web can carry. "
        "McManus and Puckett offer that as another method for a two-story X. Use a longer lap or a thicker web.",
        key="rival_whitmore_on_web",
    )


def _check_the_rest(s: Sheet) -> None:
    """What else this gusset's length and thickness decide."""
    check_bearing(s)
    check_sliding(s, "A_b")
    if s.gussets == 1:
        check_beam(s)
    else:
        s.apply(eq.squeezing_force)
        check_compression_buckling(s, "R_squeeze")
    s.heading("Gusset")
    check_gusset_at_flange(s)
    find_work_point(s)
    fit.seat_brace(s, "B_br")
    fit.check_lap(s, "A brace")
    s.note("The brace is taken as far out as the gusset's length allows, where its Whitmore section is widest.")
    s.apply(fit.moved_out)
    s.apply(whitmore.whitmore_width)
    s.apply(whitmore.on_plate, L_g="L_plate", a_wh="a_far", d_g="d_far")
    whitmore.check_yielding(s, "Gusset, Whitmore section", "P", "l_whitmore")
    fit.compare_buckling(s, "A brace", "P")
    fit.note_buckling(s)
    fit.warn_of_short_lap(s, "A brace", "L_w", "B_br")


CALC = Calc(
    id="chevron-gusset-length",
    title="Chevron gusset length by each method",
    paper=PAPER,
    example="the paper's two-story X example",
    question="How long must a chevron gusset be, by each method?",
    loads=LOADS,
    inputs=(
        *INPUTS,
        *grouped(
            "Braces",
            Choice("gussets", "Gussets; 2 is a two-story X", 2, (1, 2), specific=True),
            Number("B_br", "Brace width", "8 in", Length, (3, 16)),
            Number("L_w", "Length of its connection", "12 in", Length, (6, 40), increment=LENGTH_STEP, laps=("B_br",)),
        ),
        F_U_G.but(group="Beam and gusset"),
        *grouped("Beam as a member", *BEAM_INPUTS, when={"gussets": 1}),
    ),
    results={
        "L_interaction": "length at which the web's interaction is 1",
        "L_closed_form": "the paper's shortcut; can be too short",
        "L_USM": "length by the uniform stress method",
        "L_CSM_quick": "length by the concentrated stress method, roughly",
        "L_CSM": "length by the concentrated stress method",
        "l_wh": "width of the Whitmore section",
        "P_c_whitmore": "available strength of that width of web",
        "ratio_whitmore": "brace force over that strength",
    },
    procedure=find_lengths,
    headline=("L_interaction", "L_CSM", "L_USM", "ratio_whitmore"),
    standards=(AISC_360_TITLE,),
    scope=(
        *SCOPE,
        "Of the lengths, only the interaction's is checked; the others are alternatives. In a two-story X, A_b and N "
        "pass through the beam, and N is taken as pressing on both flanges. Its beam is then not checked as a member.",
        "The gusset's depth and its welds are checked by chevron-lower-bound.",
    ),
    symbols={"load_ratio": "p_e"},
    drawing=drawings.elevation,
    plots=(plots.lengths,),
    variants=({"gussets": 1, "N": "400 kip"}, {"L_g": "44 in"}),
)
