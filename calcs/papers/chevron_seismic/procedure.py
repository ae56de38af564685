"""The paper's six steps, in its order, with the limits that the AISC standards add to each."""

from calcs.core.maths import at_least, at_most, negated
from calcs.core.sheet import Sheet
from calcs.methods.chevron.member_shear import centred_work_point
from calcs.methods.lapped_brace import take_tensile_strength
from calcs.papers.chevron_seismic import beam, braces, gusset
from calcs.standards.aisc_341 import f2_braces
from calcs.standards.aisc_360.b_design import basis
from calcs.steel.grades import take_grade
from calcs.steel.shapes import look_up

TWO_STORY_X = "two-story-X"


def design(s: Sheet) -> None:
    two_stories = s.configuration == TWO_STORY_X
    s.refuse(at_least(s.L_g, s.L_beam), "L_g", "must be shorter than the beam, whose L_beam is {L_beam}")
    s.refuse(negated(at_most(s.L_b, s.L_beam)), "L_b", "cannot exceed the span, L_beam = {L_beam}")
    _state_properties(s)
    _design_story(s, "Brace", "Gusset", "")
    if two_stories:
        _design_story(s.part("2"), "Upper brace", "Upper gusset", "_2")
    beam.check_as_member(s, two_stories)
    beam.check_web(s, two_stories)
    beam.compare_chevron_shear(s, two_stories)


def _state_properties(s: Sheet) -> None:
    s.heading("Properties and factors")
    look_up(s, "beam", "d", "b_f", "t_f", "t_w", "k")
    s.apply(centred_work_point)
    basis.steel_modulus(s)
    take_grade(s, "beam", "F_y", "R_y")
    take_tensile_strength(s, "brace", "F_y_br", "F_u_br", R_y="R_y_br", R_t="R_t_br")
    if s.configuration == TWO_STORY_X:
        take_grade(s, "brace_2", grade="grade_br")
    take_tensile_strength(s, "plate", "F_y_g", "F_u_g", R_y="R_y_g")
    s.apply(f2_braces.expected_yield, R_y="R_y_br", F_y="F_y_br")
    s.apply(f2_braces.expected_tensile, R_t="R_t_br", F_u="F_u_br")
    f2_braces.capacity_levels(s)
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")


def _design_story(story: Sheet, brace: str, plate: str, suffix: str) -> None:
    story.heading(f"Step 1. The {brace.lower()}, for the code-level force")
    braces.design_brace(story, brace, suffix)
    story.heading(f"Step 2. The {plate.lower()}, for the brace's expected strengths")
    gusset.design_plate(story, plate, brace)
    story.heading(f"Step 3. The welds, for the strength of the {plate.lower()}")
    gusset.design_welds(story, plate, brace)
    story.heading(f"The {plate.lower()} and its welds, under both braces")
    gusset.check_at_flange(story, plate)
