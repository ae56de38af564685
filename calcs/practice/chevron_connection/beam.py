"""The beam as a member, under gravity, the unbalanced force and its axial force."""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Ratio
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
_SHARED_SHEAR = Assumption(
    "k_left",
    taken="Each end of the beam is taken to bring half of the story shear to the gusset",
    otherwise="all of it comes from one end, as it does in an end bay",
    cure="Enter k_left, the share that comes from the left end: 0.5 if the ends share it equally, or 1 or 0 if it all "
    "comes from the left or the right.",
)


def check_beam(s: Sheet) -> None:
    s.heading("The beam: strengths")
    s.checking("Beam")
    if "V_c" not in s:
        find_shear_strength(s)
    beam.find_strengths(s, BEAM)
    beam.find_section(s, BEAM)
    is_unstated = "k_left" not in s
    if is_unstated:
        s.given("k_left", 0.5, Ratio, "Share of the story shear from the left end, taken as half", "assumed")
    for case in load_cases(s):
        _check_case(case)
        if is_unstated:
            _assume_shared_shear(case.sheet)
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


def _assume_shared_shear(c: Sheet) -> None:
    """From one end, the axial force at most doubles. A beam with room for that needs no second run."""
    may_fail = True  # an SCBF's limit on the web's slenderness also falls with the axial force
    if "M_amp" in c and not is_seismic(c):
        axial, flexure = c.P_r / c.P_c_bm, c.M_amp / c.M_c_bm
        # H1.1 is at most the sum of the two ratios, and B_1 grows by (1 - load_ratio) / (1 - 2 load_ratio).
        stability = 1 - 2 * c.load_ratio
        may_fail = (stability <= 0) | (flexure * (1 - c.load_ratio) >= (1 - 2 * axial) * stability) | c.has_assumed()
    # One way, the worse end is the one that puts the beam in compression.
    worse_end = 1.0 * (c.H >= 0) if not is_seismic(c) and c.directions == ONE_WAY else 1.0
    c.assume(_SHARED_SHEAR, worse_end, when=may_fail)
