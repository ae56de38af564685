"""The beam or column as a member, which the paper's procedure leaves out."""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Span
from calcs.core.maths import smallest
from calcs.core.sheet import Sheet
from calcs.core.units import ft
from calcs.methods.chevron import beam, statics
from calcs.papers.chevron_member_shear import equations as eq

BELOW, ABOVE = SIDES = ("below", "above")
_BEAM = beam.Beam(shape="member", axial="P_u", ratio="interaction")
_COLUMN = _BEAM._replace(span="L_stub", called="Column")
_STORY = 12 * ft
_NOTICEABLE = 0.05  # of the beam's flexural strength
_GUSSET_BELOW = Assumption(
    "gusset_1",
    taken="Gusset 1 is taken as below the beam, so that the braces lift the beam and do not add to the sagging of M_M",
    otherwise="it is above the beam, so that the two moments add as in Eq. 49 of Sabelli and Saxey",
    cure=f'Set gusset_1 to "{BELOW}" or "{ABOVE}".',
)


def add_eccentricity(s: Sheet) -> None:
    """Write `V_Me` and `M_Me`, which then stand for V_M and M_M, if the work point is off the centerline."""
    if abs(s.e_m - s.d / 2) <= 1e-9 * s.d:
        return
    if s.gussets == 2:
        s.apply(eq.sum_of_two)
    s.apply(eq.eccentric_moment, Sum_F_V="Sum_F_V" if s.gussets == 2 else "F_V_1")
    s.apply(eq.eccentric_beam if s.member_type == "beam" else eq.eccentric_column)
    s.remark(True, "The work point is off the centerline. Its moment, {M_ecc}, is added here: leave it out of M_M.")


def other(s: Sheet, name: str) -> str:
    """The name of V_M or M_M with any eccentricity."""
    return f"{name}e" if f"{name}e" in s else name


def check_as_member(s: Sheet) -> None:
    s.heading(f"The {s.member_type} as a member")
    _find_forces(s)
    if s.member_type == "beam":
        _check_beam(s)
    else:
        _check_column(s)


def _find_forces(s: Sheet) -> None:
    """`Q_1` is the unbalanced force, positive toward gusset 1."""
    if s.gussets == 2:
        s.apply(statics.from_both_sides, Q="Q_1")
    else:
        s.apply(statics.from_below, F_V="F_V_1", F_N="F_N_1", M_f="M_f_1", Q="Q_1")
    entered = "P_bm" if s.member_type == "beam" else "P_r"
    s.apply(statics.axial_force, P_u="P_half" if entered in s else "P_u")
    if entered in s:
        s.apply(eq.larger_axial_force, P=entered)
    s.apply(eq.other_actions, V_M=other(s, "V_M"), M_M=other(s, "M_M"))


def _check_beam(s: Sheet) -> None:
    beam.find_strengths(s, _BEAM)
    beam.find_section(s, _BEAM, has_gravity_load=False)
    s.used("gusset_1")
    if "M_Me" in s or s.M_M < 0:  # it is not known to be a sagging from gravity
        s.apply(eq.adding_to_other_loads)
    elif "gusset_1" in s and s.gusset_1 == ABOVE:
        s.apply(eq.turned_over)
    beam.check_load_case(s, _BEAM, Q="Q" if "Q" in s else "Q_1")
    beam.assume_bracing_at_gusset(s, _BEAM)
    if "Q" not in s and "B_1" in s:
        s.assume(_GUSSET_BELOW, ABOVE, when=(s.Q_1 < 0) & _could_matter(s))


def _could_matter(s: Sheet) -> bool:
    """Whether adding the two moments could fail the beam: alone, or noticeably so if its bracing is in doubt too."""
    added = s.B_1 * smallest(s.M_Q, s.M_w) / s.M_c_bm
    fails = (s.interaction + added > 1) | (s.V_Q + s.V_w > s.V_c)
    return fails if "L_b" in s else fails | (added > _NOTICEABLE)


def _check_column(s: Sheet) -> None:
    s.given("L_stub", s.member.d, Span, "Length of a stub, for the section's own strength", "assumed")
    beam.find_strengths(s, _COLUMN)
    s.apply(statics.with_local_moment, M_span="M_w")
    beam.check_interaction(s, _COLUMN, "M_r")
    beam.assume_bracing(s, _COLUMN, _STORY, "at each floor, {12 ft} apart")
