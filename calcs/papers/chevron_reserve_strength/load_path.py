"""What the mechanism takes for granted: that its parts fit, and that the load can reach it."""

from collections.abc import Iterable

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Force
from calcs.core.maths import ALLOWANCE, smallest
from calcs.core.sheet import Sheet
from calcs.methods import lapped_brace, whitmore
from calcs.methods.chevron import beam, fit, statics
from calcs.methods.chevron.gusset import check_section_at_braces, check_whole_section, gusset_at_mid_length
from calcs.methods.chevron.web import check_sliding
from calcs.papers.chevron_reserve_strength import equations as eq
from calcs.standards.aisc_360 import d_tension
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import welds

_BEAM = beam.Beam(span="L_b", unbraced="L_y", axial="P_u", ratio="interaction")
_AT_THE_FLANGE = Assumption(
    "c_end",
    taken="Each brace is taken as hard against the flange, with the whole width of its Whitmore section",
    otherwise="it stands up to {2 in} clear, and the section is cut off at the flange as chevron-connection cuts it",
    cure="Enter c_end, the clearance that is measured from the flange to the nearest corner of a brace.",
)


def check_story(story: Sheet, n: str, level: str) -> None:
    story.heading(f"{level} gusset: fit, and the path from brace to web")
    brace, gusset = f"{level} brace", f"{level} gusset"
    fit.seat_brace(story, "B", "theta_br", c_f="c_end" if "c_end" in story else "c_0")
    fit.check_lap(story, brace, "theta_br", depth="d_g")
    story.apply(lapped_brace.flat_wall)
    lapped_brace.check_slot(story, brace)
    fit.warn_of_short_lap(story, f"The {brace.lower()}", "L_w", "B")
    _check_hinges(story, n, brace)
    welds.check_least_size(story, "t", "t_g", name=f"{brace}, least fillet size")
    welds.check_least_length(story, "L_w", name=f"{brace}, least fillet length")
    if f"P_eq_{n}" in story:
        lapped_brace.check_wall(story, "P_eq", "L_w", "F_y_br", "F_u_br", which=brace)
    story.apply(eq.gusset_pull)
    _check_net_section(story, brace)
    story.apply(lapped_brace.welded_block, l="L_w", H="B")
    lapped_brace.check_gusset_block(story, "T_g", "Lengthen the lap, or use a thicker gusset.", which=brace)
    _check_whitmore(story, gusset)
    story.given("F_N", 0.0, Force, "Net force across the flange, from equal and opposite braces", "statics")
    check_section_at_braces(story, gusset)
    check_sliding(story, "F_V", gusset)


def _check_whitmore(story: Sheet, gusset: str) -> None:
    """Until c_end says where the brace is, the plate has the best of any place: the widest section, and shortest."""
    is_placed = "c_end" in story
    story.apply(whitmore.whitmore_width, B_br="B")
    story.apply(whitmore.on_plate, L_g="L_plate", a_wh="a_min", theta="theta_br")
    width, length = ("l_whitmore", "L_1") if is_placed else ("l_wh", "L_axis")
    whitmore.check_yielding(story, f"{gusset}, Whitmore section", "T_g", width, gusset)
    whitmore.check_buckling(story, f"{gusset}, buckling", "F_br", width, length, which=gusset)
    if not is_placed:
        story.apply(fit.moved_out, d_lap="d_g", theta="theta_br")


def assume_braces_at_flange(s: Sheet, stories: Iterable[Sheet]) -> None:
    if "c_end" not in s:
        s.assume(_AT_THE_FLANGE, smallest(fit.USUAL_CLEARANCE, *(story.c_spare for story in stories)))


def _check_net_section(story: Sheet, brace: str) -> None:
    story.apply(lapped_brace.slotted_net_area)
    # The gusset is taken to cut the narrow way, which lags the more.
    story.apply(d_tension.slotted_hss_eccentricity, B="H", H="B")
    story.apply(d_tension.shear_lag, l="L_w")
    story.apply(d_tension.net_rupture, F_u="F_u_br")
    basis.available_strength(story, basis.NET_TENSION, "u", "T_nu", "T_c_net")
    advice = "The brace tears at its slot. Lengthen the lap, or reinforce the slot and check it with brace-connection."
    story.check(
        f"{brace}, net section", "T_g", "T_c_net", f"{basis.AISC_360}, D2", advice, key="brace_rupture", which=brace
    )


def _check_hinges(story: Sheet, n: str, brace: str) -> None:
    advice = f"The hinges lie beyond the gusset's ends. Correct x_h_{n}, or lengthen the gusset."
    story.check(
        f"{brace}, hinges on the gusset",
        "x_h",
        "L_g",
        "geometry",
        advice,
        detailing=True,
        key="hinges_on_gusset",
        which=brace,
    )
    story.apply(eq.hinge_room)
    advice = f"The far hinge lies outside the frame. X_br_{n} is a horizontal distance, and at most {{X_room}}."
    story.check(
        f"{brace}, fit in the bay",
        "X_br",
        "L_room",
        "geometry",
        advice,
        detailing=True,
        key="brace_in_bay",
        which=brace,
    )
    story.warn(
        (story.X_br > (1 + ALLOWANCE) * story.X_room) & (story.X_br <= story.L_room),
        f"X_br_{n} = {{X_br}} does not fit in half the span, so it may be a length along the brace. That understates "
        "the strength. Enter the horizontal distance, which is at most {X_room}.",
        key="long_brace",
    )
    story.warn(
        story.X_br < story.X_room / 2,
        f"X_br_{n} = {{X_br}} is less than half of the {{X_room}} from the gusset's hinge to the column, and a short "
        "brace overstates the strength. Correct it.",
        key="short_brace",
    )


def check_beam(s: Sheet, stories: Iterable[Sheet]) -> None:
    s.heading("Gussets and beam together, between the braces")
    for story in stories:
        story.apply(gusset_at_mid_length, T="F_br", gamma_T="theta_br")
    check_whole_section(s, s.stories)
    s.heading("The beam as a member")
    beam.warn_of_near_ends(s, span="L_b")
    if s.stories == 2:
        s.apply(statics.from_both_sides)
    else:
        s.apply(statics.from_below, F_V="F_V_1", F_N="F_N_1", M_f="M_f_1")
    s.apply(statics.axial_force)
    beam.assume_no_gravity(s)
    beam.assume_bracing_at_gusset(s, _BEAM)
    beam.find_strengths(s, _BEAM)
    beam.find_section(s, _BEAM)
    beam.check_load_case(s.part("mid"), _BEAM)  # on a part, since B_1 is a brace's width here
    if s.M_Pbm > 0:
        beam.check_interaction(s.part("end"), _BEAM, "M_Pbm", "at its ends")
