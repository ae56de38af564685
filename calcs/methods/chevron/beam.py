"""The beam of a chevron as a member: the one check that every chevron calc makes.

It is simply supported, buckles in its plane over its whole span, and has its moment amplified by B_1. It is checked at
midspan, with the local moment under the gusset. `at_gusset_edge` is the one option: Roeder et al. check it there.
"""

from typing import Any, NamedTuple

from calcs.core.assumptions import Assumption
from calcs.core.equations import Values, equations
from calcs.core.inputs import NON_NEGATIVE, Number
from calcs.core.kinds import Inertia, LineLoad, Moment, Ratio, Rigidity, Span, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import ft, kip
from calcs.methods.chevron import statics
from calcs.methods.chevron.web import in_case
from calcs.standards.aisc_360 import appendix_8_second_order as second_order
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.e_compression.members import available_compression
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure
from calcs.steel.shapes import need

UNBRACED_LENGTH = Number(
    "L_b", "Length between lateral braces", None, Span, (0, 25), NON_NEGATIVE, derived="braced throughout"
)
GRAVITY_LOAD = Number("w_g", "Gravity load on the beam", None, LineLoad, (0, 8), NON_NEGATIVE, derived="no load")
BEAM_SCOPE = (
    "The beam is simply supported and not composite, and is braced sideways at the gusset. It buckles in the frame's "
    "plane over its whole span, and its first-order moment is amplified by B_1. A downward force from the braces is "
    "added to the gravity load. An upward one is checked by itself, because that load may not be there to offset it."
)
# Eq. F1-1 for a moment that rises in a straight line from the support to midspan, to two places.
_STEEPEST_GRADIENT = 1.67
_FLOOR_LOAD = 2.5 * kip / ft  # factored, from about 15 ft of floor
_NO_GRAVITY = Assumption(
    "w_g",
    taken="The beam is taken to carry no gravity load",
    otherwise="it carries {2.5 kip/ft}, as under an ordinary floor",
    cure="Enter w_g, the gravity load that acts with the braces' forces, even if it is zero.",
)


class Beam(NamedTuple):
    """What one calc calls the beam's values. Its strengths are `P_c` and `M_c` on the part `part` of the sheet."""

    shape: str = "beam"
    span: str = "L_beam"
    unbraced: str = "L_b"  # if it is not on the sheet, the beam is braced throughout
    shear_strength: str = "V_c"
    axial: str = "P_r"
    ratio: str = "ratio_beam"
    part: str = "bm"
    has_C_b: bool = False
    at_gusset_edge: bool = False
    called: str = "Beam"


@equations(AISC_360)
def _rigidity(E: Stress, I_x: Inertia) -> Values:
    # Flexural rigidity, unreduced [Appendix 8]
    EI: Rigidity = E * I_x
    return locals()


@equations(AISC_360)
def amplified_moment(B_1: Ratio, M_r: Moment) -> Values:
    # Second-order moment [Eq. A-8-1]
    M_amp: Moment = B_1 * M_r
    return locals()


def find_strengths(s: Sheet, beam: Beam) -> None:
    member = s.part(beam.part)
    member.given("L_cx", s[beam.span], Span, "Length for buckling in the frame's plane", f"{AISC_360}, E2")
    length, source = (s[beam.unbraced], "input") if beam.unbraced in s else (0.0, "braced throughout")
    member.given("L_b", length, Span, "Length between lateral braces", source)
    if not beam.has_C_b:
        member.given("C_b", 1.0, Ratio, "Moment gradient factor, at its least", f"{AISC_360}, F1")
    available_compression(member, beam.shape, "P_c", L_cy="L_b")
    covered = available_flexure(member, beam.shape, "x", "M_c")
    s.refuse(not covered, beam.shape, "has a web that is not compact with this steel, which is not covered")
    member.warn(
        (member.C_b > _STEEPEST_GRADIENT) & (member.L_b > member.part("x").L_p),
        f"C_b = {{C_b}} is more than the {_STEEPEST_GRADIENT} that a load at midspan gives a beam braced there. Check "
        "it against the moment diagram, and lower it.",
        key="steep_gradient",
    )


def find_section(s: Sheet, beam: Beam, has_gravity_load: bool = True) -> None:
    """Write what every load case shares. Unless the beam has `w_g`, the caller writes V_w and M_w."""
    s.apply(statics.gusset_edge if beam.at_gusset_edge else statics.midspan, L_beam=beam.span)
    if has_gravity_load:
        s.apply(statics.gravity_actions, L_beam=beam.span)
    need(s, beam.shape, "I_x")
    s.apply(_rigidity)
    basis.force_level(s)


def check_load_case(c: Sheet, beam: Beam, case: str = "", Q: str = "Q") -> None:
    """After `find_strengths` and `find_section`. Needs the unbalanced force `Q`, M_loc and the axial force."""
    name = in_case(beam.called, case)
    c.apply(statics.unbalanced_actions, Q=Q)
    c.apply(statics.beam_demands, Q=Q, M_span="M_r" if beam.at_gusset_edge else "M_span")
    if not beam.at_gusset_edge:
        c.apply(statics.with_local_moment)
    advice = "Use a beam with a larger web."
    c.check(f"{name}, shear", "V_r", beam.shear_strength, f"{AISC_360}, G2.1", advice, key="beam_shear", which=case)
    c.apply(second_order.buckling_load, EI_star="EI", L_c1=beam.span, P_r=beam.axial)
    advice = "The axial force alone buckles the beam in its plane. Use a deeper beam."
    reference = f"{AISC_360}, Eq. A-8-3"
    if c.require(f"{name}, stability", "load_ratio", None, reference, advice, key="beam_stability", which=case):
        c.apply(second_order.transversely_loaded_multiplier)
        c.apply(amplified_moment)
        check_interaction(c, beam, "M_amp", case)


def check_interaction(c: Sheet, beam: Beam, moment: str, case: str = "") -> None:
    strengths = {"P_c": f"P_c_{beam.part}", "M_c": f"M_c_{beam.part}"}
    c.apply(axial_and_flexure, P_r=beam.axial, M_r=moment, interaction=beam.ratio, **strengths)
    name = f"{in_case(beam.called, case)}, axial force and flexure"
    advice = f"Use a heavier {beam.called.lower()}, or brace it more closely."
    c.check(name, beam.ratio, None, f"{AISC_360}, H1.1", advice, key="beam_interaction", which=case)


def assume_bracing(s: Sheet, beam: Beam, spacing: Any, where: str) -> None:
    """`spacing` is the widest that is plausible, and `where` says so in words."""
    if beam.unbraced not in s:
        assumption = Assumption(
            beam.unbraced,
            taken=f"The {beam.called.lower()} is taken as braced throughout against moving sideways and twisting",
            otherwise=f"it is braced only {where}",
            cure=f"Enter {beam.unbraced}, the spacing of its lateral braces.",
        )
        s.assume(assumption, spacing)


def assume_bracing_at_gusset(s: Sheet, beam: Beam) -> None:
    assume_bracing(s, beam, s[beam.span] / 2, "at its ends and at the gusset")


def assume_no_gravity(s: Sheet, when: bool = True) -> None:
    if "w_g" not in s:
        s.given("w_g", 0.0, LineLoad, "No gravity load was entered", "assumed")
        s.assume(_NO_GRAVITY, _FLOOR_LOAD, when=when)


def warn_of_near_ends(s: Sheet, name: str = "The gusset", span: str = "L_beam") -> None:
    """The span is between work points, so each column takes about half a depth of it."""
    s.warn(
        s.L_g + 3 * s.d > s[span],
        f"{name} comes within about one depth, {{d}}, of the beam's ends, where J10 gives the web less strength than "
        f"is used here. Check {span}, or use a shorter gusset or a shallower beam.",
        key="near_ends",
    )
