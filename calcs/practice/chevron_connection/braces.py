"""The braces as members, their ends, and the plate just beyond those ends."""

from calcs.core.kinds import Length, Text
from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.methods import whitmore
from calcs.methods.chevron import brace_length, scbf
from calcs.practice.chevron_connection import geometry, statics
from calcs.practice.chevron_connection.fit import is_on_plate
from calcs.practice.chevron_connection.parts import REVERSED, Story, is_seismic, stories
from calcs.practice.members import gusset
from calcs.practice.members.brace_end import check_end
from calcs.standards.aisc_341 import d1_members, f2_braces
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.e_compression import members
from calcs.steel.shapes import ROUND, SOURCE, need

_FIXED_ENDS = 0.65  # K in the frame's plane, where the gussets are stiff


def find_demands(s: Sheet) -> None:
    """Write each story's T_r and C_r, which its braces' ends must carry."""
    for story in stories(s):
        g = story.sheet
        s.heading(story.called("braces' forces"))
        if story.is_upper:
            same = g.brace.family == s.brace.family
            g.refuse(not same, "brace", f"must be the same kind of shape as the lower braces, {s.brace}")
            _as_below(s, story, "F_y", "F_u", *(("R_y", "R_t") if is_seismic(s) else ()))
        g.given("W_br", g.brace.depth, Length, f"{g.brace}, width in the gusset's plane", SOURCE)
        if is_seismic(s):
            _find_expected_strengths(story)
            g.apply(scbf.expected_demands, **{name: story.brace.term(name).name for name in ("T_exp", "C_exp")})
        else:
            if story.length_input in s:
                brace_length.estimate_length(g, story.length_input, "W_br")
            block = statics.reversing_demands if s.directions == REVERSED else statics.brace_demands
            g.apply(block, P_L=story.forces[0], P_R=story.forces[1])


def _as_below(s: Sheet, story: Story, *names: str) -> None:
    for name in names:
        _, value, kind = s.term(f"{name}_br")
        story.brace.given(name, value, kind, "As for the lower braces", "input")


def _find_expected_strengths(story: Story) -> None:
    brace = story.brace
    cause = "double angles are not covered in an SCBF, where F2.5b's stitches and net area govern; use an HSS or pipe"
    brace.refuse(brace.brace.family == "2L", "brace", cause)
    need(brace, "brace", "A", "r_x", "r_y")
    length = story.length_input
    brace_length.take_length(story.sheet, length, "W_br")
    names = {name: f"{name}_exp" for name in ("lamb_cx", "lamb_cy")}
    brace.apply(members.member_slenderness, L_cx=length, L_cy=length, slenderness="lamb_exp", **names)
    brace.apply(f2_braces.expected_yield)
    brace.apply(f2_braces.expected_tensile)
    f2_braces.find_expected_strengths(brace, "lamb_exp", "A")


def check_members(s: Sheet) -> None:
    for story in stories(s):
        brace, name = story.brace, story.called("brace")
        s.heading(f"{name} as a member")
        s.checking(name)
        length = story.length_input if story.length_input in s else "L_wp"
        members.available_compression(brace, "brace", L_cx=length, L_cy=length)
        if is_seismic(s):
            _check_seismic_member(story, name)
            continue
        _check_compression(brace, name, "C_r")
        if brace.C_r > 0:
            members.check_connectors(brace, "brace")
        members.warn_if_slender(brace, brace.C_r > 0)


def _check_compression(brace: Sheet, name: str, force: str) -> None:
    reference, advice = f"{AISC_360}, Chapter E", "Use a larger brace."
    brace.check(f"{name}, compression", force, "P_c", reference, advice, key="brace_compression", which=name)


def review_lengths(s: Sheet) -> None:
    """Against the layout, where the gusset has been laid out."""
    for story in stories(s):
        g, name, is_laid_out = story.sheet, story.length_input, "a_end" in s
        if is_seismic(s) and brace_length.is_assumed(g):
            brace_length.assume_length(g, name, "a_end" if is_laid_out else "")
        elif is_seismic(s) and is_laid_out:
            brace_length.review_length(g, name, story.called("brace"), "a_end")
        elif name in s and is_laid_out:
            _review_short_brace(story)


def _review_short_brace(story: Story) -> None:
    """Outside an SCBF only a length that is too short is unsafe, and only if the brace needs it."""
    brace_length.compare_with_layout(story.sheet, "a_end")
    laid = story.brace.part("laid")
    members.available_compression(laid, "brace", L_cx="L_clear", L_cy="L_clear")
    brace_length.warn_if_short(story.sheet, story.length_input, when=laid.C_r > laid.P_c)


def _check_seismic_member(story: Story, name: str) -> None:
    brace = story.brace
    left, right = story.forces
    brace.apply(statics.reversing_demands, P_L=left, P_R=right, T_r="T_code", C_r="C_code")
    brace.remark(
        brace.C_code == 0,
        f"With no {left} or {right}, the {name.lower()} is not checked for the frame's forces. The joint is designed "
        "for its expected strengths.",
        key="no_brace_force",
    )
    _check_compression(brace, name, "C_code")
    f2_braces.check_brace_slenderness(brace, "slenderness", name)
    need(brace, "brace", "t", *(("D",) if brace.brace.family in ROUND else ("H", "B")))
    d1_members.check_brace_ductility(brace, "brace", name, **({"H": "B"} if brace.brace.is_turned else {}))
    brace.warn(
        brace.r_x < _FIXED_ENDS * brace.r_y,
        "This brace would buckle in the frame's plane, where the gusset cannot fold. Turn it, so that its wider side "
        "lies in that plane.",
        key="buckles_in_plane",
    )


def check_ends(s: Sheet) -> bool:
    """Returns whether they can all be built. If not, a check has failed."""
    built = []
    for story in stories(s):
        s.checking(story.called("brace end"))
        if story.is_upper and s.joint == "welded":
            _as_below(s, story, "w")
        if is_seismic(s):
            story.brace.given("reinforced", True, Text, "The slot is reinforced", "AISC 341-22, F2.5b(c)")
        built.append(check_end(story.brace, expected=is_seismic(s)))
        if story.brace.brace.family == "2L":
            need(story.brace, "brace", "gap")
            advice = "The angles stand only as far apart as the gusset is thick. Name them with a smaller separation."
            story.brace.check(
                "Gusset fills the angles' separation",
                "gap",
                "t_g",
                "geometry",
                advice,
                detailing=True,
                key="angles_separation",
            )
            story.brace.remark(
                negated(at_most(s.t_g, story.brace.gap)),
                "The gusset is {t_g} thick, so the angles stand that far apart, and not the {gap} of their name. Their "
                "fillers must be {t_g} thick too. They are checked at the smaller separation, which is the weaker.",
                key="angles_wider",
            )
        if s.joint == "welded" and built[-1] and "c_side" in s:
            leg = "w_shown" if "w_shown" in story.brace else "w"
            advice = "The plate beside the brace is too narrow for its fillet. Raise c_side, or use a longer lap."
            story.brace.check(
                "Fillet fits beside the brace",
                leg,
                "c_side",
                "geometry",
                advice,
                detailing=True,
                key="fillet_beside_brace",
            )
    return all(built)


def check_whitmore(s: Sheet) -> None:
    for story in filter(is_on_plate, stories(s)):
        g, brace = story.sheet, story.brace
        s.heading(story.called("gusset at the brace's end"))
        s.checking(story.called("gusset"))
        if s.joint == "bolted":
            g.apply(whitmore.whitmore_width, B_br=brace.term("B_wh").name, L_w=brace.term("L_wh").name)
            g.apply(geometry.last_bolt, l_e=brace.term("l_e").name)
        else:
            g.apply(whitmore.whitmore_width, B_br="W_br", L_w="l")
        g.apply(whitmore.on_plate, a_wh="a_bolt" if s.joint == "bolted" else "a_end")
        gusset.check_whitmore(brace)
        gusset.check_buckling(brace)
