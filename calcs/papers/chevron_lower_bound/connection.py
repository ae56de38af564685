"""The inputs and first steps that both calcs share."""

from calcs.core.assumptions import Assumption
from calcs.core.inputs import LENGTH_STEP, PLATE_STEP, SIGNED, Choice, Limits, Number, grouped
from calcs.core.kinds import Angle, Force, Length, Ratio, Span, Stress
from calcs.core.maths import at_least
from calcs.core.sheet import Sheet
from calcs.core.units import ft
from calcs.methods.chevron import beam, bearing, fit, lower_bound, statics
from calcs.methods.chevron.member_shear import centred_work_point
from calcs.methods.chevron.web import note_uniform_stress, warn_of_slender_web
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.shapes import ShapeInput, look_up

_DOWN, _UP = "down", "up"
INPUTS = (
    basis.METHOD,
    *grouped(
        "Beam and gusset",
        ShapeInput("beam", "Beam", "W18x40"),
        Number("L_g", "Gusset length", "50 in", Length, (18, 120), increment=LENGTH_STEP),
        Number("t_g", "Gusset thickness", "0.5 in", Length, (0.25, 2), increment=PLATE_STEP, real=fit.REAL_PLATE),
        Number("F_y", "Beam yield stress", "50 ksi", Stress, (36, 65), specific=False),
        Number("F_y_g", "Gusset yield stress", None, Stress, (36, 65), derived="the grade's", former="50 ksi"),
        grade_input("grade_g", "Gusset steel", "plate"),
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
        Number("L_beam", "Span", None, Span, (10, 50), derived="the shortest possible"),
        beam.UNBRACED_LENGTH,
        beam.GRAVITY_LOAD,
        Choice("N_acts", "N pulls the beam down, or lifts it", None, (_DOWN, _UP), derived=_DOWN),
    )
)
LOADS = ("A_b", "N")
BEAM_LOADS = "The beam carries half of A_b along it. Whatever its sign, N acts downward unless N_acts says otherwise."
SCOPE = (
    "The beam is a W shape with its web vertical, and the gusset is continuous and at midspan.",
    "Both braces have one angle and meet on the beam's centerline.",
    beam.BEAM_SCOPE,
    BEAM_LOADS,
    "Not checked: the braces and their connections, gusset buckling, the gusset's diagonal sections unless its outline "
    "is given, and the bracing's own strength. chevron-connection checks all but the last.",
)
_BEAM = beam.Beam(shear_strength="V_c_beam", axial="P_u", ratio="interaction")
_LONGEST_SPAN, _INFILL_SPACING = 40 * ft, 10 * ft
_SHORTEST_SPAN = Assumption(
    "L_beam",
    taken="The span was not entered, so the beam is checked on the shortest that holds this gusset",
    otherwise="it spans {40 ft}",
    cure="Enter its span, L_beam.",
)


def state_connection(s: Sheet) -> None:
    fit.review_angle(s, "theta", "Check that it is measured from the beam's axis.")
    s.heading("Properties and factors")
    look_up(s, "beam", "d", "t_w", "b_f", "t_f", "k")
    basis.steel_modulus(s)
    take_gusset_grade(s)
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    s.heading("Forces, and the beam's own strength")
    s.apply(eq.forces)
    warn_of_slender_web(s, available_web_shear(s, "V_c_beam"))
    s.apply(lower_bound.web_intensities)


def take_gusset_grade(s: Sheet) -> None:
    take_grade(s, "plate", F_y="F_y_g", F_u="F_u_g")


def check_bearing(s: Sheet) -> None:
    bearing.spread_uniformly(s, M_f="M_g", F_N="N")
    bearing.check_crippling(s, "Gusset", "z")


def compare_with_uniform_stress(s: Sheet, gussets: int) -> None:
    s.given("n_g", float(gussets), Ratio, "Number of gussets, each with the same forces", "input")
    s.apply(eq.uniform_length, gussets="n_g")
    note_uniform_stress(s, s.L_g < s.L_USM, "it needs a gusset {L_USM} long")


def find_work_point(s: Sheet) -> None:
    s.heading("The braces on the gusset")
    s.apply(centred_work_point)


def check_room(s: Sheet) -> bool:
    """Returns whether the braces fit."""
    find_work_point(s)
    if "B_br" not in s:
        fit.assume_narrowest_brace(s, "W")
    return fit.check_fit(s, "A brace", "B_br" if "B_br" in s else "W", "theta")


def check_beam(s: Sheet) -> None:
    """Of an inverted V, whose beam takes all of A_b and N."""
    s.heading("The beam as a member")
    has_span = "L_beam" in s
    if has_span:
        s.refuse(at_least(s.L_g, s.L_beam), "L_g", "must be shorter than the beam, whose L_beam is {L_beam}")
        beam.warn_of_near_ends(s)
        beam.assume_bracing_at_gusset(s, _BEAM)
    else:
        s.apply(eq.shortest_span, L_least="L_beam")
        s.assume(_SHORTEST_SPAN, _LONGEST_SPAN, when=s.L_beam < _LONGEST_SPAN)
        beam.assume_bracing(s, _BEAM, _INFILL_SPACING, "by infill beams {10 ft} apart")
        s.remark("w_g" not in s, "To check the beam under gravity load too, enter L_beam and w_g.", key="no_gravity")
    beam.assume_no_gravity(s, when=has_span)
    s.used("N_acts")
    s.apply(eq.push_on_beam if "N_acts" in s and s.N_acts == _UP else eq.pull_on_beam)
    s.remark(
        "N_acts" not in s and (s.N != 0) & (s.w_g > 0),
        f'N is taken as downward, so it adds to the gravity load. If it lifts the beam, set N_acts to "{_UP}".',
        key="N_downward",
    )
    s.apply(statics.from_below, F_V="A_b", M_f="M_g")
    s.apply(statics.axial_force)
    beam.find_strengths(s, _BEAM)
    beam.find_section(s, _BEAM)
    beam.check_load_case(s, _BEAM)
