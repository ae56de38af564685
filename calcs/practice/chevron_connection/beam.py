"""The beam as a member, under gravity, the unbalanced force and its axial force."""

from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.methods.chevron import scbf
from calcs.methods.chevron.beam import amplified_moment, unbalanced_moment, unbalanced_shear
from calcs.practice.chevron_connection import statics
from calcs.practice.chevron_connection.frame import find_shear_strength
from calcs.practice.chevron_connection.parts import FIRST, ONE_WAY, SECOND, LoadCase, is_seismic, load_cases
from calcs.standards.aisc_341 import d1_members, f2_braces
from calcs.standards.aisc_360 import appendix_8_second_order as second_order
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.d_tension import available_tension
from calcs.standards.aisc_360.e_compression.members import available_compression
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure
from calcs.steel.shapes import need

_STRONGER = "Use a heavier beam, or brace it more closely."


def check_beam(s: Sheet) -> None:
    s.heading("The beam: strengths")
    s.checking("Beam")
    if "V_c" not in s:
        find_shear_strength(s)
    available_compression(s, "beam", "P_c_bm", L_cx="L_beam", L_cy="L_b")
    covered = available_flexure(s, "beam", "x", "M_c_bm")
    s.refuse(not covered, "beam", "has a web that is not compact with this steel, which is not covered")
    s.used("C_b")
    need(s, "beam", "I_x")
    s.apply(statics.rigidity)
    basis.force_level(s)
    s.apply(statics.gravity_actions)
    for case in load_cases(s):
        _check_case(case)
    if is_seismic(s):
        _check_ductility(s)
    else:
        s.warn(
            not at_most(s.L_b, 0.505 * s.L_beam),
            "L_b is over half the span, so nothing holds the braces' work point out of the frame's plane. Brace the "
            "beam at the gusset, or show that it is stiff enough sideways and in torsion.",
        )


def _check_case(case: LoadCase) -> None:
    c, name = case.sheet, case.called("Beam")
    c.heading(case.called("The beam under load"))
    c.apply(unbalanced_shear, N="Q")
    c.apply(unbalanced_moment, N="Q")
    c.apply(statics.beam_demands)
    c.check(f"{name}, shear", "V_r", "V_c", f"{basis.AISC_360}, G2.1", "Use a beam with a larger web.")
    one_way = not is_seismic(c) and c.directions == ONE_WAY
    c.apply(statics.axial_one_way if one_way else statics.axial_either_way)
    reference = f"{basis.AISC_360}, H1.1"
    if one_way and c.P_t > c.P_r:
        available_tension(c, "beam", "T_c_bm")
        c.apply(axial_and_flexure, P_r="P_t", P_c="T_c_bm", M_c="M_c_bm", interaction="ratio_tension")
        c.check(f"{name}, tension and flexure", "ratio_tension", None, reference, _STRONGER)
    c.apply(second_order.buckling_load, EI_star="EI", L_c1="L_beam")
    advice = "The axial force alone buckles the beam in its plane. Use a deeper beam."
    if c.require(f"{name}, stability", "load_ratio", None, f"{basis.AISC_360}, Eq. A-8-3", advice):
        c.apply(second_order.transversely_loaded_multiplier)
        c.apply(amplified_moment)
        c.apply(axial_and_flexure, P_c="P_c_bm", M_r="M_amp", M_c="M_c_bm", interaction="ratio_beam")
        c.check(f"{name}, axial force and flexure", "ratio_beam", None, reference, _STRONGER)


def _check_ductility(s: Sheet) -> None:
    s.heading("The beam: ductility and bracing")
    need(s, "beam", "A", "r_y", "Z_x", "h_o")
    s.apply(f2_braces.expected_yield)
    s.apply(scbf.greatest_axial_force, P_r_a=f"P_r_{FIRST}", P_r_b=f"P_r_{SECOND}")
    d1_members.check_beam_ductility(s, lamb_f="lamb_f_x")
    f2_braces.check_chevron_beam_bracing(s)
