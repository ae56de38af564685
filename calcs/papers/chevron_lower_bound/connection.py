"""The inputs and first steps that both calcs share."""

from calcs.core.inputs import LENGTH_STEP, PLATE_STEP, SIGNED, Limits, Number, grouped
from calcs.core.kinds import Angle, Force, Length, Span, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import deg, ft
from calcs.methods.chevron import beam, fit, lower_bound
from calcs.methods.chevron.web import warn_of_slender_web
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_crippling
from calcs.steel.shapes import ShapeInput, look_up

INPUTS = (
    basis.METHOD,
    *grouped(
        "Beam and gusset",
        ShapeInput("beam", "Beam", "W18x40"),
        Number("L_g", "Gusset length", "50 in", Length, (18, 120), increment=LENGTH_STEP),
        Number("t_g", "Gusset thickness", "0.5 in", Length, (0.25, 2), increment=PLATE_STEP, real=fit.REAL_PLATE),
        Number("F_y", "Beam yield stress", "50 ksi", Stress, (36, 65), specific=False),
        Number("F_y_g", "Gusset yield stress", "50 ksi", Stress, (36, 65)),
    ),
    *grouped(
        "Forces",
        Number("A_b", "Sum of the braces' horizontal forces", "400 kip", Force, (20, 2000)),
        Number("theta", "Braces' angle from horizontal", "45 deg", Angle, (30, 60), Limits(above=0, below=90)),
        Number("N", "Net force normal to the flange", "0 kip", Force, (0, 500), SIGNED),
    ),
)
BEAM_INPUTS = tuple(
    grouped(
        "Beam as a member",
        Number("L_beam", "Span", None, Span, (10, 50), derived="any up to 40 ft"),
        beam.UNBRACED_LENGTH,
    )
)
LOADS = ("A_b", "N")
SCOPE = (
    "The beam is a W shape with its web vertical, and the gusset is continuous and at midspan.",
    "Both braces have one angle and meet on the beam's centerline.",
    "As a member, the beam is simply supported and carries half of A_b along it and N across it, with no gravity load.",
    beam.MEMBER_SCOPE,
    beam.BRACING_SCOPE,
    "Not checked: the braces and their connections, gusset buckling, and the bracing's own strength.",
)
THICKER_WEB = "Use a longer gusset, or a beam with a thicker web."
_LONGEST_SPAN = 40 * ft


def state_connection(s: Sheet) -> None:
    s.warn(
        (s.theta < 30 * deg) | (s.theta > 60 * deg),
        "The brace angle, {theta}, is outside the usual 30° to 60°. Check that it is measured from the beam's axis.",
    )
    s.heading("Properties and factors")
    look_up(s, "beam", "d", "t_w", "b_f", "t_f", "k")
    basis.steel_modulus(s)
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    s.heading("Forces, and the beam's own strength")
    s.apply(eq.forces)
    warn_of_slender_web(s, available_web_shear(s, "V_c_beam"))
    s.apply(lower_bound.web_intensities)


def check_crippling(s: Sheet) -> None:
    s.apply(eq.bearing)
    s.apply(web_crippling, R_n="R_n_crippling")
    basis.available_strength(s, basis.WEB_CRIPPLING, "n", "R_n_crippling", "R_c_crippling")
    s.check("Web crippling", "R_r", "R_c_crippling", f"{basis.AISC_360}, J10.3", THICKER_WEB)


def check_room(s: Sheet) -> bool:
    """Returns whether the braces fit."""
    s.heading("The braces on the gusset")
    s.apply(eq.work_point)
    if "B_br" not in s:
        fit.assume_narrowest_brace(s, "W")
    return fit.check_fit(s, "A brace", "B_br" if "B_br" in s else "W", "theta")


def check_beam(s: Sheet) -> None:
    """Of an inverted V, whose beam takes all of A_b and N."""
    s.heading("The beam as a member")
    s.apply(beam.axial_force, H="A_b")
    s.apply(beam.unbalanced_shear)
    beam.check_shear(s, "V_u", "V_c_beam")
    span, unbraced = beam.entered(s, "L_beam"), beam.entered(s, "L_b")
    if span:
        s.refuse(s.L_g >= s.L_beam, "L_g", "must be shorter than the beam, whose L_beam is {L_beam}")
        beam.warn_of_near_ends(s)
    else:
        s.note("The span is not entered, so the beam is checked on the shortest that it could have.")
        s.apply(eq.shortest_span)
    s.apply(beam.unbalanced_moment, L_beam=span or "L_least")
    moment = "M_u" if s.N != 0 else None
    beam.check_member(s, "beam", "P_u", moment, span=span or "L_least", unbraced=unbraced)
    beam.try_usual_bracing(s, "beam", moment, span=span or "L_least")
    if not span and s.P_u <= s.P_c_bm and (s.N == 0 or s.interaction <= 1):
        _try_longest_span(s.part("long"), unbraced)


def _try_longest_span(long: Sheet, unbraced: str) -> None:
    long.heading("The beam on the longest usual span")
    long.given("L", _LONGEST_SPAN, Span, "Longest usual span of a chevron's beam", "assumed")
    long.apply(beam.unbalanced_moment, L_beam="L")
    beam.available_strengths(long, "beam", "L", unbraced)
    long.apply(axial_and_flexure, P_r="P_u", M_r="M_u")
    long.warn(long.interaction > 1, "As a member, the beam would fail on a span of {L}. Enter its span, L_beam.")
