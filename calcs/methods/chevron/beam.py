"""The beam of a chevron as a member. The procedures take the names of values on the sheet."""

from calcs.core.equations import Values, equations
from calcs.core.inputs import NON_NEGATIVE, Number
from calcs.core.kinds import Force, Moment, Ratio, Span
from calcs.core.sheet import Sheet
from calcs.core.units import ft
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.members import available_compression
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure

UNBRACED_LENGTH = Number(
    "L_b", "Length between lateral braces", None, Span, (0, 25), NON_NEGATIVE, derived="braced throughout"
)
MEMBER_SCOPE = (
    "Unless L_b is entered, the member is braced throughout against moving sideways and twisting. It is always so "
    "braced at the gusset. Entered moments include second-order effects."
)
BRACING_SCOPE = "Without L_b, a member that would fail with the bracing of ordinary framing is for review."
_USUAL_BRACING = {"beam": 6 * ft, "column": 12 * ft}  # infill beams, and a story


@equations("statics")
def axial_force(H: Force) -> Values:
    # Axial force beside the gusset; each half of the member takes half of the force along it
    P_u: Force = abs(H) / 2
    return locals()


@equations("statics")
def unbalanced_shear(N: Force) -> Values:
    # Shear beside the gusset, from the unbalanced force at midspan
    V_u: Force = abs(N) / 2
    return locals()


@equations("statics")
def unbalanced_moment(N: Force, L_beam: Span) -> Values:
    # Moment at midspan from the unbalanced force, on simple supports
    M_u: Moment = abs(N) * L_beam / 4
    return locals()


@equations("statics")
def _half_span(L_beam: Span) -> Values:
    # Length for buckling in the frame's plane; the braces hold the beam at midspan
    L_cx: Span = L_beam / 2
    return locals()


def check_shear(s: Sheet, shear: str, strength: str, name: str = "Beam shear") -> None:
    advice = "The unbalanced force shears the beam beside the gusset. Use a beam with a larger web."
    s.check(name, shear, strength, f"{basis.AISC_360}, G2.1", advice)


def available_strengths(member: Sheet, shape: str, span: str = "", unbraced: str = "") -> None:
    """Write `P_c` and `M_c` on a part of the sheet. Without its lengths, the member is a stub, braced throughout."""
    if span:
        member.apply(_half_span, L_beam=span)
    else:
        member.given("L_cx", member[shape].d, Span, "Length of a stub, for the section's own strength", "assumed")
    length, source = (member[unbraced], "input") if unbraced else (0.0, "braced throughout")
    member.given("L_b", length, Span, "Length between lateral braces", source)
    member.given("C_b", 1.0, Ratio, "Moment gradient factor, at its least", f"{basis.AISC_360}, F1")
    available_compression(member, shape, "P_c", L_cy="L_b")
    covered = available_flexure(member, shape, "x", "M_c")
    member.refuse(not covered, "F_y", "makes this section slender in flexure, which is not covered")


def check_member(
    s: Sheet, shape: str, axial: str, moment: str | None = None, name: str = "Beam", span: str = "", unbraced: str = ""
) -> Sheet:
    """Check magnitudes of axial force and strong-axis moment. Returns the part that holds P_c and M_c."""
    member = s.part("bm")
    available_strengths(member, shape, span, unbraced)
    advice = f"Use a heavier {name.lower()}" + (", or brace it more closely." if unbraced else ".")
    member.check(f"{name}, axial force", axial, "P_c", f"{basis.AISC_360}, Chapter E", advice)
    if moment:
        s.apply(axial_and_flexure, P_r=axial, M_r=moment, P_c="P_c_bm", M_c="M_c_bm")
        s.check(f"{name}, axial force and flexure", "interaction", None, f"{basis.AISC_360}, H1.1", advice)
    return member


def try_usual_bracing(s: Sheet, shape: str, moment: str | None, name: str = "Beam", span: str = "") -> None:
    """After `check_member` on `P_u`. A pass that needs closer bracing than framing usually gives must state it."""
    if "L_b" in s or s.P_u > s.P_c_bm or (moment and s.interaction > 1):
        return
    usual, name = s.part("usual"), name.lower()
    usual.heading(f"The {name} with ordinary bracing")
    usual.given("L_lat", _USUAL_BRACING[name], Span, "Closest usual spacing of lateral braces", "assumed")
    available_strengths(usual, shape, span, "L_lat")
    fails = usual.P_u > usual.P_c
    if moment:
        usual.apply(axial_and_flexure, P_r="P_u", M_r=moment)
        fails = usual.interaction > 1
    usual.warn(fails, f"The {name} would fail with its lateral braces {{L_lat}} apart. Enter their spacing, L_b.")
    usual.remark(
        fails ^ True,
        f"The {name} passes with lateral braces at the gusset and every {{L_lat}}. L_b checks a wider spacing.",
    )


def entered(s: Sheet, name: str) -> str:
    """The name of an optional length, or nothing, as `check_member` takes it."""
    return name if name in s else ""


def warn_of_near_ends(s: Sheet, name: str = "The gusset") -> None:
    s.warn(
        s.L_g + 2 * s.d > s.L_beam,
        f"{name} ends within {{d}} of the beam's ends, where J10 gives the web less strength than is used here. "
        "Check L_beam, and then the web by J10's end formulas.",
    )


@equations(basis.AISC_360)
def amplified_moment(B_1: Ratio, M_r: Moment) -> Values:
    # Second-order moment [Eq. A-8-1]
    M_amp: Moment = B_1 * M_r
    return locals()
