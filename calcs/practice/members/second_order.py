"""A member's first-order moments, magnified by Appendix 8; and whether it matters that they might be first-order."""

from typing import Any

from calcs.core.assumptions import Assumption
from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Moment, Ratio, Span
from calcs.core.sheet import Sheet
from calcs.standards.aisc_360 import appendix_8_second_order as appendix_8
from calcs.standards.aisc_360.b_design.basis import AISC_360, force_level, load_level
from calcs.steel.shapes import need

_SECOND_ORDER = Assumption(
    "second_order",
    taken="The moments are taken to include second-order effects, as Chapter C requires",
    otherwise="they come from a first-order analysis or from statics, and the axial force magnifies them by B_1",
    cure="Enter second_order: true if the analysis included P-δ along the member, or false to have B_1 applied.",
)
_GREATEST_B_2 = 1.5  # of a frame that may be designed by effective lengths (Appendix 7.2.1)
_NO_SWAY = Assumption(
    "B_2",
    taken="No multiplier for sway (B_2) is applied, though an effective length longer than L suggests a sway frame",
    otherwise=f"B_2 is {_GREATEST_B_2}, the most that the effective length method allows",
    cure="For first-order moments, enter B_2, the story's multiplier from Appendix 8; it is 1 if nothing sways.",
)


@equations(AISC_360)
def _compression(P: Force) -> Values:
    # Axial compression; tension magnifies nothing [Appendix 8]
    C_r: Force = max(-P, 0)
    return locals()


@equations(AISC_360)
def _length_without_sway(L_c: Span, L: Span) -> Values:
    # Effective length in the plane of bending, with the ends held against sway [Appendix 8]
    L_c1: Span = min(L_c, L)
    return locals()


@equations(AISC_360)
def _magnified(B_1: Ratio, B_2: Ratio, M: Moment) -> Values:
    # Second-order moment. Its sway and no-sway parts are not known apart, so both take the larger factor [Eq. A-8-1]
    M_r: Moment = max(B_1, B_2) * abs(M)
    return locals()


def is_first_order(s: Sheet) -> bool:
    return "second_order" in s and not s.second_order


def magnify_moments(s: Sheet, least_moment: float) -> bool:
    """Write M_rx and M_ry. False if the axial force alone yields or buckles the member, so that there are none."""
    s.heading("Second-order moments")
    s.used("C_m", "B_2")
    if "B_2" not in s:
        s.given("B_2", 1.0, Ratio, "Not entered, so sway magnifies nothing", "input")
        s.remark(
            True,
            "The moments are magnified for the member's own bending (B_1), and not for the sway of its story. "
            "In a moment frame or a cantilever, enter B_2 as well.",
            key="no-sway",
        )
    force_level(s)
    s.apply(_compression)
    s.apply(appendix_8.axial_share, P_r="C_r")
    advice = "The axial force yields the section by itself. Use a heavier one."
    if not s.require("Axial yielding", "n", None, f"{AISC_360}, C2.3", advice):
        return False
    for axis in "xy":
        about = s.part(axis)
        if abs(s[f"M_{axis}"]) <= least_moment or s[f"L_c{axis}"] == 0:
            about.given("B_1", 1.0, Ratio, f"There is no moment about {axis}, or no length to bend over", "input")
        elif not _find_multiplier(s, axis):
            return False
        s.apply(_magnified, B_1=about.term("B_1").name, M=f"M_{axis}", M_r=f"M_r{axis}")
    return True


def _find_multiplier(s: Sheet, axis: str) -> bool:
    about = s.part(axis)
    need(s, "shape", f"I_{axis}")
    # Unless the case says that it sways, a length beyond L may be real: the member is one piece of a longer one.
    if s.B_2 > 1 or ("K" in s and s.K > 1):
        about.apply(_length_without_sway, L_c=f"L_c{axis}")
    else:
        about.given("L_c1", s[f"L_c{axis}"], Span, f"Effective length in the plane of bending, L_c{axis}", "input")
    about.apply(appendix_8.direct_stiffness)
    about.apply(appendix_8.buckling_load, P_r="C_r")
    advice = "The axial force buckles the member, whose P_e1 is {P_e1}. Use a stiffer or shorter one."
    if not about.require(f"Buckling about {axis}", "load_ratio", None, f"{AISC_360}, Appendix 8", advice):
        return False
    about.apply(appendix_8.multiplier)
    return True


def question_moments(s: Sheet, compressed: Any, bent_x: Any, bent_y: Any) -> None:
    """After the interaction is known."""
    if "second_order" in s and s.second_order:
        return
    braced = 1.01 * s.L  # so that a length rounded in other units is no sign of sway
    may_sway = (bent_x & (s.L_cx > braced)) | (bent_y & (s.L_cy > braced))
    # A rerun is costly, and this bound spares most: F_e is no more than either axis's, and τ_b is 1 up to half of F_y.
    stress = -load_level(s) * s.P / s.A
    may_fail = (s.interaction > 1 - stress / (0.8 * s.F_e)) | (stress > 0.5 * s.F_y) | s.has_assumed()
    s.assume(_SECOND_ORDER, False, when=may_sway | (compressed & (bent_x | bent_y) & may_fail))
    s.assume(_NO_SWAY, _GREATEST_B_2, when=may_sway)
