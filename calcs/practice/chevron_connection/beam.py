"""The beam as a member, under gravity, the unbalanced force and its axial force."""

from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.methods.chevron import beam, scbf
from calcs.practice.chevron_connection import statics
from calcs.practice.chevron_connection.frame import find_shear_strength
from calcs.practice.chevron_connection.parts import NUMERALS, ONE_WAY, LoadCase, is_seismic, load_cases
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.d_tension import available_tension
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure

BEAM = beam.Beam(has_C_b=True)


def check_beam(s: Sheet) -> None:
    s.heading("The beam: strengths")
    s.checking("Beam")
    if "V_c" not in s:
        find_shear_strength(s)
    beam.find_strengths(s, BEAM)
    beam.find_section(s, BEAM)
    for case in load_cases(s):
        _check_case(case)
    s.remark(
        s.k_left == 0.5,
        "Each end of the beam is taken to bring half of the story shear to the gusset. If a collector brings more of "
        "it to one end, enter k_left.",
        key="shared_shear",
    )
    s.remark(
        s.P_drag == 0,
        "The beam is taken to carry no axial force but that from these braces. If it is also a collector for another "
        "bay, enter that force as P_drag.",
        key="no_drag",
    )
    if is_seismic(s):
        scbf.check_beam_ductility(s, BEAM, NUMERALS)
    else:
        s.warn(
            negated(at_most(s.L_b, 0.505 * s.L_beam)),
            "L_b is over half the span, so nothing holds the braces' work point out of the frame's plane. Brace the "
            "beam at the gusset, so that L_b is at most half of L_beam.",
            key="unbraced_work_point",
        )


def _check_case(case: LoadCase) -> None:
    c = case.sheet
    c.heading(case.called("The beam under load"))
    one_way = not is_seismic(c) and c.directions == ONE_WAY
    c.apply(statics.axial_one_way if one_way else statics.axial_either_way)
    beam.check_load_case(c, BEAM, case.which)
    if one_way and c.P_t > c.P_r:
        available_tension(c, "beam", "T_c_bm")
        c.apply(axial_and_flexure, P_r="P_t", P_c="T_c_bm", M_c="M_c_bm", interaction="ratio_tension")
        advice = "Use a heavier beam, or brace it more closely."
        c.check("Beam, tension and flexure", "ratio_tension", None, f"{AISC_360}, H1.1", advice, key="beam_tension")
