"""The member's available strengths, and its checks under the magnified moment."""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Ratio, Span
from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.papers.p_delta_magnification import equations as eq
from calcs.standards.aisc_360.b_design.basis import AISC_360, default_to
from calcs.standards.aisc_360.e_compression import members as compression
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.f_flexure.w_shapes import moment_gradient
from calcs.standards.aisc_360.g_shear import available_shear
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure

_LARGER = "Use a larger or shorter member."
_ROUNDING = 1.01  # an entry may exceed a calculated value by this much, as a table's three figures do
_BRACED_FOR_P_C = Assumption(
    "L_c2",
    taken="The member is taken to have whatever bracing about its other axis the entered P_c needs",
    otherwise="it is braced only at its ends",
    cure="Enter L_c2, its effective length about the other axis.",
)
_BRACED_FOR_M_C = Assumption(
    "L_b",
    taken="The member is taken to have whatever lateral bracing the entered M_c needs",
    otherwise="its compression flange is braced only at its ends",
    cure="Enter L_b, its unbraced length in flexure.",
)


def check_strength(s: Sheet) -> None:
    whole = "L_c2" if "L_c2" in s and s.L_c2 > s.L_c1 else "L_c1"
    strengths = {"P_c": _find_compression(s, whole), "M_c": _find_flexure(s, whole)}
    s.heading("Interaction")
    s.apply(axial_and_flexure, **strengths)
    s.check("Axial force", "P_r", strengths["P_c"], f"{AISC_360}, Chapter E", _LARGER)
    s.check("Axial force and flexure", "interaction", None, f"{AISC_360}, H1.1", _LARGER)
    compression.warn_if_slender(s, s.P_r > 0, s.P_r < compression.INCIDENTAL * s[strengths["P_c"]])
    _compare_rival_multipliers(s, **strengths)
    if "C_b_F1" in s and s.C_b > _ROUNDING * s.C_b_F1:
        _review_gradient(s, strengths["P_c"])
    s.heading("Shear")
    s.apply(eq.end_moment_shear)
    available_shear(s, "shape", axis=s.axis, L_v="L_c1")
    s.check("Shear", "V_r", "V_c", f"{AISC_360}, Chapter G", "Use a shape with a thicker web or wall.")


def _find_compression(s: Sheet, whole: str) -> str:
    """Gives the name of the strength to use."""
    s.heading("Strength in compression")
    L_cx, L_cy = ("L_c1", "L_c2") if s.axis == "x" else ("L_c2", "L_c1")
    is_entered = "P_c" in s
    if is_entered and "L_c2" not in s:
        s.given("L_c2", 0.0, Span, "The most that bracing could do", "input")
        s.assume(_BRACED_FOR_P_C, s.L_c1)
        default_to(s, "L_cz", L_cy)
    default_to(s, "L_c2", "L_c1")
    compression.take_twisting_length(s, "shape", L_cy, whole, s.P_r > 0)
    compression.available_compression(s, "shape", "P_c_shape" if is_entered else "P_c", L_cx, L_cy)
    return _hold_to_the_shape(s, "P_c") if is_entered else "P_c"


def _find_flexure(s: Sheet, whole: str) -> str:
    """Gives the name of the strength to use."""
    s.heading("Strength in flexure")
    is_entered = "M_c" in s
    if is_entered and "L_b" not in s:
        s.given("L_b", 0.0, Span, "The most that bracing could do", "input")
        s.assume(_BRACED_FOR_M_C, s[whole])
    default_to(s, "L_b", whole)
    s.used("L_b", "C_b")
    _find_gradient(s)
    covered = available_flexure(s, "shape", s.axis, "M_c_shape" if is_entered else "M_c")
    s.refuse(not covered, "F_y", "makes the elements of {shape} too slender in flexure, which is not covered")
    return _hold_to_the_shape(s, "M_c") if is_entered else "M_c"


def _find_gradient(s: Sheet) -> None:
    """Write C_b from the end moments; or, if it was entered, C_b_F1 to compare it with."""
    shape = s.shape
    is_major = s.axis == ("y" if shape.is_turned else "x")
    if not (is_major and (shape.family == "W" or (shape.family == "HSS" and shape.H != shape.B))):
        return  # it cannot buckle sideways
    if at_most(s.L_b, s.L_c1) and s.M_2 > 0:
        s.apply(eq.quarter_points)
        called = "C_b_F1" if "C_b" in s else "C_b"
        s.apply(moment_gradient, M_max="M_2", M_A="M_q1", M_B="M_q2", M_C="M_q3", C_b=called)
    elif "C_b" in s:
        s.remark((s.C_b > 1) & (s.M_2 > 0), "L_b runs beyond this member, so C_b is not checked against its moments.")
    else:
        s.given("C_b", 1.0, Ratio, "The moments over L_b are zero, or are not all known", f"{AISC_360}, F1")


def _hold_to_the_shape(s: Sheet, name: str) -> str:
    """The name of the entered strength or, if the shape cannot have that, of the shape's."""
    most = f"{name}_shape"
    if at_most(s[name], _ROUNDING * s[most]):
        s.remark(True, f"{name} is as entered. It is no more than the shape can have.", key="entered", subject=name)
        return name
    s.warn(
        True,
        f"{name} = {{{name}}} is more than the {{{most}}} that {{shape}} has here, so that is used in its place. "
        f"Correct {name}, or leave it out to have it calculated.",
        key="more-than-the-shape",
        subject=name,
    )
    return most


def _review_gradient(s: Sheet, P_c: str) -> None:
    """A C_b above that of Eq. F1-1 may come from another formula, so it stands unless the verdict turns on it."""
    s.heading("For comparison: with the C_b of the end moments")
    other = s.part("alt")
    other.given("C_b", s.C_b_F1, Ratio, "From the end moments", f"{AISC_360}, Eq. F1-1")
    available_flexure(other, "shape", s.axis, "M_a")
    other.apply(axial_and_flexure, P_c=P_c, M_c="M_a")
    text = "C_b = {C_b} is more than the {C_b_F1} that Eq. F1-1 gives for these end moments."
    fails = negated(at_most(other.interaction, 1))
    s.warn(
        fails,
        f"{text} With that, the interaction is {{interaction_alt}}. Leave C_b out, to have it calculated.",
        key="C_b",
    )
    s.remark(negated(fails), f"{text} With that, the interaction is {{interaction_alt}}.", key="C_b")


def _compare_rival_multipliers(s: Sheet, P_c: str, M_c: str) -> None:
    """Where the member passes, but would not by another multiplier."""

    def fails_with(B1: float) -> bool:
        other = axial_and_flexure(P_r=s.P_r, P_c=s[P_c], M_r=B1 * s.M_2, M_c=s[M_c])["interaction"]
        return at_most(s.interaction, 1) & negated(at_most(other, 1))

    s.warn(
        fails_with(s.B1_AISC),
        "The member passes with B_1 = {B1}, but fails with the Specification's B_1 = {B1_AISC}, which a plan checker "
        "will use. Go up a size.",
        key="rival_specification",
    )
    s.warn(
        fails_with(s.B1_exact),
        "The member passes with B_1 = {B1}, but fails with the exact B_1 = {B1_exact}. Use the exact basis, and go up "
        "a size.",
        key="rival_exact",
    )
