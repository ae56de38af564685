"""Steps 4 to 6: the beam under the braces' expected strengths."""

from calcs.core.kinds import Force, LineLoad
from calcs.core.maths import ALLOWANCE
from calcs.core.sheet import Sheet
from calcs.methods.chevron import scbf
from calcs.methods.chevron.beam import amplified_moment, check_shear, unbalanced_shear, warn_of_near_ends
from calcs.methods.chevron.lapped_brace import check_cut_at_midspan
from calcs.methods.chevron.web import check_sliding
from calcs.papers.chevron_seismic import equations as eq
from calcs.standards.aisc_341 import d1_members, f2_braces
from calcs.standards.aisc_360 import appendix_8_second_order
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.e_compression.slender_web import effective_area
from calcs.standards.aisc_360.f_flexure import w_shapes
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_crippling, web_local_yielding

SOURCE = eq.SOURCE
# Each case: the strength that its compression braces have, and what that state is called.
CASES = {"a": ("C_exp", "as the brace buckles"), "b": ("C_post", "after buckling")}
# Eq. F1-1 for a moment that rises in a straight line from the support to midspan, to two places.
_STEEPEST_GRADIENT = 1.67


def find_forces(s: Sheet, two_stories: bool) -> None:
    s.heading("Step 4. The braces' forces on the beam")
    for name, (compression, state) in CASES.items():
        s.note(f"Case {name}, {state}: one brace of each story is at T_exp and the other at {compression}.")
        if two_stories:
            s.part(name).apply(eq.two_story_forces, T="T_exp", C=compression, T_2="T_exp_2", C_2=f"{compression}_2")
        else:
            s.part(name).apply(eq.inverted_v_forces, T="T_exp", C=compression)


def check_beside_gusset(s: Sheet) -> None:
    s.heading("Step 5. The beam beside the gusset: strengths")
    _find_strengths(s)
    s.apply(eq.critical_section)
    basis.force_level(s)
    for name, (_, state) in CASES.items():
        s.heading(f"Step 5. Case {name}, {state}")
        _check_case(s.part(name), f"Beam, case {name}")
    s.heading("Step 5. Shear beside the gusset")
    s.apply(eq.required_shear)
    s.check("Beam, shear", "V_r", "V_c_beam", f"{SOURCE}, step 5", "Use a beam with more web, or a smaller brace.")


def _find_strengths(s: Sheet) -> None:
    available_web_shear(s, "V_c_beam")
    s.apply(w_shapes.w_compactness)
    s.refuse(s.lamb_f > s.lamb_pf, "beam", "has a noncompact flange ({lamb_f}, over {lamb_pf}); choose a compact shape")
    s.refuse(s.lamb_w > s.lamb_pw, "beam", "has a noncompact web ({lamb_w}, over {lamb_pw}); choose a compact shape")
    w_shapes.available_w_flexure(s, "M_c_beam")
    s.used("C_b")
    s.warn(
        (s.C_b > _STEEPEST_GRADIENT) & (s.L_b > s.L_p),
        f"C_b = {{C_b}} is more than the {_STEEPEST_GRADIENT} that a load at midspan gives a beam braced there. Check "
        "it against the moment diagram.",
    )
    s.apply(eq.beam_stability)
    s.apply(flexural_buckling, slenderness="lamb_c")
    s.apply(compressive_strength, A=effective_area(s))
    basis.available_strength(s, basis.COMPRESSION, "c", "P_n", "P_c_beam")


def _check_case(case: Sheet, name: str) -> None:
    case.apply(eq.beam_shears)
    case.apply(eq.beam_moment, x="x_g", M="M_edge")
    # Braces that lift the beam against gravity can leave a sagging peak short of the gusset.
    if (case.V_end > 0) & (case.V_edge < 0):
        case.apply(eq.zero_shear)
        case.apply(eq.beam_moment, x="x_0", M="M_span")
        case.apply(eq.moment_in_span)
    else:
        case.apply(eq.moment_at_edge)
    case.apply(appendix_8_second_order.buckling_load, EI_star="EI", L_c1="L_beam")
    advice = "The axial force alone buckles the beam in its plane. Use a deeper beam, or a smaller brace."
    if not case.require(f"{name}, stability", "load_ratio", None, f"{basis.AISC_360}, Eq. A-8-3", advice):
        return
    case.apply(appendix_8_second_order.transversely_loaded_multiplier)
    _check_interaction(case, name)
    if case.Q < 0:
        _check_uplift(case.part("up"), f"{name}, lifted")


def _check_uplift(lifted: Sheet, name: str) -> None:
    lifted.note("The braces lift the beam, and gravity relieves it. It is checked again without that relief.")
    lifted.given("w_g", 0.0, LineLoad, "Gravity load that is counted on", "assumed")
    lifted.apply(eq.beam_moment, x="x_g", M="M_edge")
    lifted.apply(eq.moment_at_edge)
    _check_interaction(lifted, name)
    lifted.apply(unbalanced_shear, N="Q")
    check_shear(lifted, "V_u", "V_c_beam", f"{name}, shear")


def _check_interaction(case: Sheet, name: str) -> None:
    case.apply(amplified_moment)
    case.apply(axial_and_flexure, P_c="P_c_beam", M_r="M_amp", M_c="M_c_beam", interaction="ratio_beam")
    advice = "Use a stronger beam, brace it more closely, or use a smaller brace."
    case.check(f"{name}, axial force and flexure", "ratio_beam", None, f"{SOURCE}, step 5", advice)


def check_ductility(s: Sheet) -> None:
    s.heading("The beam's ductility and bracing")
    s.apply(scbf.greatest_axial_force, P_r="P_r_max")
    s.apply(f2_braces.expected_yield, F_ye="F_ye_beam")
    d1_members.check_beam_ductility(s, F_ye="F_ye_beam", P_r="P_r_max")
    f2_braces.check_chevron_beam_bracing(s, F_ye="F_ye_beam")


def check_web(s: Sheet, two_stories: bool) -> None:
    _compare_with_gusset(s, two_stories)
    s.heading("The web under the whole force")
    basis.resistance_factor(s, basis.WEB_YIELDING, "wy")
    basis.resistance_factor(s, basis.WEB_CRIPPLING, "wc")
    warn_of_near_ends(s)
    _check_under_gusset(s, "Web")
    if two_stories:
        _check_under_gusset(s.part("2"), "Web at the upper gusset")
    s.note("Between the braces, the shear is greatest in case a. Gravity adds none at midspan.")
    s.given("V_M", 0.0, Force, "Other shear at midspan", "statics")
    check_cut_at_midspan(s, ["N_g_a", "N_g_2_a"][: 1 + two_stories], force="C_r", theta="theta")


def _check_under_gusset(story: Sheet, name: str) -> None:
    """Stiffeners are not sized, so none is counted on."""
    check_sliding(story.part("a"), "H_g", f"{name}, sliding along the flange")
    advice = "Use a longer gusset, or a beam with a thicker web."
    for letter in CASES:
        case = story.part(letter)
        case.apply(eq.half_gusset_forces)
        case.apply(web_local_yielding, R_n="R_n_wy")
        basis.available_strength(case, basis.WEB_YIELDING, "wy", "R_n_wy", "R_c_wy")
        case.check(f"{name}, local yielding, case {letter}", "R_pull", "R_c_wy", f"{basis.AISC_360}, J10.2", advice)
    # Case a has the larger moment and the smaller pull, so it pushes harder.
    case = story.part("a")
    case.apply(web_crippling, R_n="R_n_wc")
    basis.available_strength(case, basis.WEB_CRIPPLING, "wc", "R_n_wc", "R_c_wc")
    case.check(f"{name}, crippling", "R_push", "R_c_wc", f"{basis.AISC_360}, J10.3", advice)


def _compare_with_gusset(s: Sheet, two_stories: bool) -> None:
    s.heading("Step 6. The web against the gusset")
    if two_stories:
        s.apply(eq.thicker_gusset)
    s.apply(scbf.web_against_gusset, t_g="t_g_max" if two_stories else "t_g")
    if not s.stiffeners:
        advice = "The gusset is stronger than the web. Stiffen both, or use a thicker web or a thinner gusset."
        s.check("Web against gusset", "web_ratio", None, f"{SOURCE}, step 6", advice)
        return
    s.note("The web and the gusset are stiffened, so this ratio is not checked.")
    s.warn(
        s.web_ratio > 1 + ALLOWANCE,
        "The design relies on stiffeners (the gusset is {web_ratio} times as strong as the web). Design them, "
        "as the paper gives no rule for their size, or use a thicker web.",
    )


def compare_chevron_shear(s: Sheet, two_stories: bool) -> None:
    s.heading("For comparison: shear within the gusset's length")
    s.apply(eq.interface_shear)
    if two_stories:
        s.part("2").apply(eq.interface_shear)
        s.apply(eq.both_interfaces)
    s.apply(eq.chevron_shear, F_V="Sum_F_V" if two_stories else "F_V")
    s.warn(
        s.V_chevron > s.V_c_beam,
        "By the uniform stress method, the shear within the gusset's length is {V_chevron}, over the web's "
        "{V_c_beam}. Step 5 asks for no check there, but other authors do. Lengthen the gusset, or check the "
        "joint with chevron-member-shear.",
    )
