"""Step 1: the braces, their place in the frame and their expected strengths."""

from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.methods import lapped_brace
from calcs.methods.chevron import brace_length, fit
from calcs.papers.chevron_seismic import equations as eq
from calcs.standards.aisc_341 import d1_members, f2_braces
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.f_flexure.hss import hss_wall_slenderness
from calcs.steel.shapes import look_up

SOURCE = eq.SOURCE


def design_brace(story: Sheet, name: str, suffix: str) -> None:
    """`suffix` ends the names of this story's own inputs."""
    look_up(story, "brace", A="A_br", H="H_br", B="B_br", t="t_br", r_y="r_br")
    _place_brace(story, name, suffix)
    f2_braces.check_brace_slenderness(story, name=name)
    d1_members.check_brace_ductility(story, name=name, H="H_br", t="t_br")
    wall = hss_wall_slenderness(H=story.H_br, t=story.t_br, F_y=story.F_y_br, E=story.E)
    story.refuse(wall["lamb"] > wall["lamb_r"], "brace", "has a slender wall (b/t is {lamb_wall}); use a thicker one")
    if f"P_br{suffix}" not in story:
        story.remark(True, f"P_br{suffix} is left out, so the upper braces are not checked for the code-level force.")
        return
    story.apply(flexural_buckling, slenderness="lamb_br", F_y="F_y_br", F_e="F_e_br", F_n="F_n_br")
    story.apply(compressive_strength, F_n="F_n_br", A="A_br", P_n="P_n_br")
    basis.available_strength(story, basis.COMPRESSION, "c", "P_n_br", "P_c_brace")
    story.check(
        f"{name}, compression",
        "P_br",
        "P_c_brace",
        f"{SOURCE}, step 1",
        "Use a larger brace.",
        key="brace_compression",
        which=name,
    )


def _place_brace(story: Sheet, name: str, suffix: str) -> None:
    story.apply(fit.work_line)
    fit.review_angle(story, "theta", "Check the span and the story's height.")
    story.apply(f2_braces.midspan_clearance)
    entered = "c_end" in story
    if entered:
        story.warn(
            negated(at_most(story.c_hinge, story.c_end)),
            "c_end = {c_end} is less than the {c_hinge} in which a midspan gusset is known to fold (AISC 341, "
            "F2.6c.3), so chevron-connection fails it. Raise c_end, or use a thinner gusset.",
            key="rival_hinge_clearance",
        )
    fit.seat_brace(story, "H_br", c_f="c_end" if entered else "c_hinge")
    fit.check_lap(story, name, depth="d_g")
    length = f"L_br{suffix}"
    brace_length.take_length(story, length, "H_br")
    if brace_length.is_assumed(story):
        brace_length.assume_length(story, length, "a_min")
    else:
        brace_length.review_length(story, length, name, "a_min")
    story.apply(eq.brace_geometry)
    advice = "The laps at the brace's two ends would meet. Shorten them."
    story.check(
        f"{name}, length of lap", "L_w", "L_w_max", "geometry", advice, detailing=True, key="laps_meet", which=name
    )
    story.apply(lapped_brace.flat_wall, B="B_br", t="t_br")
    lapped_brace.check_slot(story, name)
