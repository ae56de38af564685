"""The evaluation of an existing frame. What needs no end zone comes first, so that a failure still reports it."""

from calcs.core.kinds import Ratio, Span
from calcs.core.maths import at_least, at_most, ceil
from calcs.core.sheet import Sheet
from calcs.core.units import ft
from calcs.methods.chevron.concentrated_stress import bearing_length, effective_shear
from calcs.methods.chevron.fit import work_line
from calcs.methods.chevron.member_shear import centred_work_point, shear_share
from calcs.methods.chevron.web import note_uniform_stress, warn_of_slender_web
from calcs.methods.lapped_brace import find_weld_strength, take_tensile_strength
from calcs.papers.chevron_reserve_strength import equations as eq
from calcs.papers.chevron_reserve_strength import load_path
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.f_flexure import hss, w_shapes
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.standards.aisc_360.j_connections.welds import fillet_strength
from calcs.steel.grades import take_grade
from calcs.steel.shapes import look_up

SOURCE = eq.SOURCE
LEVELS = {"1": "Lower", "2": "Upper"}
REVERSE_CURVATURE = {"M_max": 1.0, "M_A": 0.5, "M_B": 0.0, "M_C": 0.5}
_SAME_ARM = {
    "CSM": 'chevron-member-shear takes a longer arm, and may pass it. To take that arm, set arm to "CSM-centroid".',
    "CSM-centroid": "chevron-member-shear makes that check, by the concentrated stress method.",
    "USM": "chevron-member-shear makes that check, by the uniform stress method.",
}
Stories = dict[str, Sheet]


def evaluate(s: Sheet) -> None:
    stories = {n: s.part(n) for n in list(LEVELS)[: s.stories]}
    _review_inputs(s, stories)
    _state_properties(s)
    _find_forces(s, stories)
    for n, story in stories.items():
        _find_hinge_moment(story, n)
    _find_weld_strengths(s, stories)
    if _find_web_strength(s) and _find_lever_arm(s, stories):
        _check_mechanism(s, stories)
        _check_welds(s, stories)
    for n, story in stories.items():
        load_path.check_story(story, n, LEVELS[n])
    load_path.assume_braces_at_flange(s, stories.values())
    load_path.check_beam(s, stories.values())
    if "P_mech" in s:
        _find_motion(s, stories)


def _review_inputs(s: Sheet, stories: Stories) -> None:
    s.refuse(at_least(s.L_g, s.L_b), "L_g", "must be shorter than the beam, whose span L_b is {L_b}")
    s.refuse(sum(story.P for story in stories.values()) == 0, "P_1", "leaves the frame with no lateral load")
    if len(stories) == 2:
        s.remark(
            abs(s.h_c_2 - s.h_c_1) > 0.01 * s.h_c_1,
            "The stories differ in height, so Eq. 29 and statics disagree. P_ef is the larger of the two.",
        )


def _state_properties(s: Sheet) -> None:
    s.heading("Properties and factors")
    look_up(s, "beam", "d", "b_f", "t_w", "t_f", "k")
    basis.steel_modulus(s)
    take_tensile_strength(s, "brace_1", "F_y_br", "F_u_br", is_demand=True)  # its hinge loads the welds
    if s.stories == 2:
        take_grade(s, "brace_2", grade="grade_br")
    s.apply(centred_work_point)
    take_tensile_strength(s, "plate", "F_y_g", "F_u_g")
    for factor, subscript in (
        (basis.SHEAR_YIELDING, "v"),
        (basis.TENSILE_YIELDING, "t"),
        (basis.WEB_YIELDING, "w"),
        (basis.WEB_CRIPPLING, "n"),
        (basis.COMPRESSION, "c"),
        (basis.FLEXURE, "b"),
        (basis.FILLET_WELD, "weld"),
    ):
        basis.resistance_factor(s, factor, subscript)
    C_b = w_shapes.moment_gradient(**REVERSE_CURVATURE)["C_b"]
    s.given("C_b", C_b, Ratio, "For a brace with equal moments in reverse curvature", f"{basis.AISC_360}, Eq. F1-1")


def _find_forces(s: Sheet, stories: Stories) -> None:
    s.heading("Forces")
    two = len(stories) == 2
    s.apply(eq.two_story_loads if two else eq.one_story_loads)
    for story in stories.values():
        story.apply(work_line, h="h_c", L_beam="L_b", theta="theta_br")
        story.apply(eq.story_forces)
    s.apply(eq.moment_of_two if two else eq.moment_of_one)


def _find_effective_length(story: Sheet, n: str) -> None:
    if "L_c" in story:
        story.warn(
            story.L_c < story.L_wp / 2,
            f"L_c_{n} = {{L_c}} is less than half of the {{L_wp}} between work points. Check it, or leave it out to "
            "take it from the bay.",
            key="short_effective_length",
        )
    else:
        whole = ceil(story.L_wp / ft) * ft
        story.given("L_c", whole, Span, "Effective length: L_wp rounded up, with K = 1", f"{basis.AISC_360}, E2")


def _find_hinge_moment(story: Sheet, n: str) -> None:
    level = LEVELS[n]
    story.heading(f"{level} braces: moment left for a hinge")
    look_up(story, "brace", "A", "H", "B", "t", "r_y", "Z_y", "S_y")
    story.apply(hss.hss_wall_slenderness, F_y="F_y_br")
    story.refuse(
        story.lamb > story.lamb_r, "brace", "has a slender wall (b/t is {lamb}, over {lamb_r}) and cannot form a hinge"
    )
    _find_effective_length(story, n)
    story.apply(eq.brace_slenderness)
    story.apply(flexural_buckling, slenderness="lamb_c", F_y="F_y_br")
    story.apply(compressive_strength)
    basis.available_strength(story, basis.COMPRESSION, "c", "P_n", "P_c_br")
    advice = "The brace buckles under its axial force alone. Strengthen or replace it."
    story.check(
        f"{level} brace, compression",
        "F_br",
        "P_c_br",
        f"{basis.AISC_360}, E3",
        advice,
        key="brace_compression",
        which=f"{level} brace",
    )
    story.apply(hss.hss_weak_axis_flexure, F_y="F_y_br")
    basis.available_strength(story, basis.FLEXURE, "b", "M_n", "M_c_br")
    story.apply(eq.hinge_moment)
    if story.p < 1:
        story.apply(eq.out_of_plane_moment)


def _find_weld_strengths(s: Sheet, stories: Stories) -> None:
    s.heading("Strength of the brace-to-gusset welds")
    s.apply(fillet_strength)
    for story in stories.values():
        find_weld_strength(story, "L_w", "R_c_weld")


def _find_web_strength(s: Sheet) -> bool:
    """Returns whether any is left for the chevron moment."""
    s.heading("Shear strength of the web")
    available_web_shear(s, "V_c")
    s.apply(effective_shear)
    advice = "Other shear takes all of the web's strength. Reinforce the web, or relieve the beam."
    if not s.require("Shear from other loads", "V_ma", "V_c", f"{SOURCE}, Eq. 4", advice, key="outer_shear"):
        return False
    s.apply(eq.quick_length)
    return True


def _find_lever_arm(s: Sheet, stories: Stories) -> bool:
    """Returns whether there is one. The uniform stress arm needs no z, though a gusset without one still fails."""
    bear = []
    for n, story in stories.items():
        story.heading(f"{LEVELS[n]} gusset: end zones")
        story.apply(shear_share, M_Tot="M_ch")
        bear.append(bearing_length(story, f"{LEVELS[n]} gusset"))
    if not all(bear) and s.arm != "USM":
        return False
    s.heading("The web alone")
    if all(bear):
        s.apply(eq.zone_of_two if len(stories) == 2 else eq.zone_of_one)
    s.apply(eq.ARMS[s.arm])
    s.apply(eq.web_alone)
    if at_most(s.R_u, s.V_ef_tot):
        s.note("R_u is within V_ef_tot = {V_ef_tot}, so the web carries the chevron moment unaided.")
    else:
        s.note("R_u exceeds V_ef_tot = {V_ef_tot}, so the web needs help from the rest of the frame.")
    return True


def _check_mechanism(s: Sheet, stories: Stories) -> None:
    s.heading("The whole mechanism")
    s.apply(eq.beam_terms)
    if s.M_Pbm > 0:
        s.apply(eq.printed_beam_term)
        s.remark(
            True,
            "The beam's term is corrected: P_beam is {P_beam}, where the printed Eqs. 27 and 33 give {P_beam_paper}.",
        )
    for story in stories.values():
        story.apply(eq.brace_term)
    s.apply(eq.braces_of_two if len(stories) == 2 else eq.braces_of_one)
    s.apply(eq.mechanism_strength)
    equation = "Eq. 33" if len(stories) == 2 else "Eq. 27"
    advice = "The frame has too little reserve. Lengthen the gussets, or add a doubler to the web."
    s.check("Plastic mechanism", "P_ef", "P_mech", f"{SOURCE}, {equation}", advice, key="mechanism")
    needs_help = not at_most(s.P_ef, s.P_web)
    if needs_help or s.arm != "USM":  # uniform stress alone does not count on the web to yield
        warn_of_slender_web(s, bool(at_most(s.lamb_w, s.lamb_v)))
    if needs_help:
        _review_reliance(s, stories)
    elif s.arm != "USM":
        _compare_with_uniform_stress(s.part("uniform"))


def _compare_with_uniform_stress(uniform: Sheet) -> None:
    uniform.apply(eq.uniform_arm)
    uniform.apply(eq.web_alone)
    figures = "the gussets then shear it with {R_u}, against the {V_ef_tot} that is left for them"
    note_uniform_stress(uniform, uniform.R_u > uniform.V_ef_tot, figures)


def _review_reliance(s: Sheet, stories: Stories) -> None:
    """Where the web alone will not do, the frame must deform as the mechanism says."""
    s.warn(
        True,
        "The web alone carries {P_web} of {P_ef}, so the joint fails a check of the web's shear that takes this lever "
        f"arm. {_SAME_ARM[s.arm]} The rest of the load depends on a mechanism that no test or nonlinear analysis has "
        "verified. Accept that for an existing frame only, or lengthen the gussets.",
        key="rival_web_alone",
    )
    s.remark(s.M_Pbm > 0, "The beam's end connections must carry M_Pbm with their axial force.", key="end_moments")
    for story in stories.values():
        story.warn(
            story.lamb > story.lamb_p,
            "{brace} is noncompact. Show that its hinges can rotate as the mechanism needs, or do without them.",
            key="noncompact_brace",
        )


def _check_welds(s: Sheet, stories: Stories) -> None:
    s.heading("Brace-to-gusset welds, with the hinge moments")
    s.apply(eq.share_of_braces)
    for n, story in stories.items():
        story.apply(eq.weld_demand)
        advice = "Enlarge or lengthen the brace's welds."
        story.check(
            f"{LEVELS[n]} brace, welds",
            "P_eq",
            "R_c_weld",
            f"{SOURCE}, example",
            advice,
            key="brace_welds",
            which=f"{LEVELS[n]} brace",
        )


def _find_motion(s: Sheet, stories: Stories) -> None:
    s.heading("Motion of the mechanism, as drawn")
    s.note("No strength depends on theta_1. It only sets how far the drawing moves.")
    s.apply(eq.beam_motion)
    for story in stories.values():
        story.apply(eq.brace_motion)
