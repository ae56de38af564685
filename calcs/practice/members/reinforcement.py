"""Two plates, on the unslotted faces of a tube and centred on the slot's end."""

from typing import Any

from calcs.core.equations import Equations, Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Ratio, Stress, Text
from calcs.core.maths import at_least, ceil, floor, largest, negated, smallest, sqrt
from calcs.core.sheet import Sheet
from calcs.core.units import inch
from calcs.practice.members.brace import Brace, check_rupture, detail
from calcs.standards.aisc_341 import AISC_341
from calcs.standards.aisc_360.b_design.basis import AISC_360, FILLET_WELD, NET_TENSION, default_to, resistance_factor
from calcs.standards.aisc_360.d_tension import net_rupture
from calcs.standards.aisc_360.j_connections import welds
from calcs.steel.grades import GRADES, take_grade
from calcs.steel.shapes import ROUND

_SIXTEENTH, _EIGHTH, _SINGLE_PASS = inch / 16, inch / 8, 5 / 16 * inch
_SEISMIC_RULE = f"{AISC_341}, F2.5b(c)"
# In eighths. A bar on a round tube takes a larger fillet, so it needs a deeper edge.
_THINNEST_PLATE, _THINNEST_BAR, _THICKEST = 2, 3, 16


@equations(AISC_360)
def _flat_face(H: Length, t: Length) -> Values:
    # Flat width of the face that takes a plate [B4.1b]
    b_r_max: Length = H - 3 * t
    return locals()


@equations(AISC_360)
def _curved_face(D: Length) -> Values:
    # Widest flat bar whose edges are close enough to the tube to be welded [=geometry]
    b_r_max: Length = 2 * sqrt(0.1875 * inch * (D - 0.1875 * inch))
    return locals()


@equations("geometry")
def _bar_on_tube(b_r: Length, b_r_max: Length, t_r: Length, D: Length) -> Values:
    # Sine of the tube's slope under the bar's edge
    n_r: Ratio = min(b_r, b_r_max) / D
    # Gap between the tube and the bar's edge
    g_r: Length = D / 2 * (1 - sqrt(1 - n_r**2))
    # Throat of a fillet in this obtuse corner, over that of one with the same legs in a square corner
    k_r: Ratio = sqrt(1 - n_r)
    # Greatest leg, measured from the tube, that stays clear of the bar's corner [=AISC 360-22, J2.2b(b)]
    w_r_top: Length = g_r + t_r - 0.0625 * inch
    return locals()


@equations("geometry")
def _leg_over_gap(w_r: Length, k_r: Ratio, g_r: Length) -> Values:
    # Leg that has the throat of the effective leg, after the gap and the obtuse corner
    w_r_req: Length = w_r / k_r + g_r
    # Leg to show on the drawings, in whole sixteenths [=detailing]
    w_r_shown: Length = ceil(w_r_req / (0.0625 * inch)) * 0.0625 * inch
    return locals()


@equations(AISC_360)
def reinforced_section(
    A_n: Area, x_bar: Length, B: Length, t_g: Length, b_r: Length, t_r: Length, F_u: Stress, F_u_r: Stress
) -> Values:
    # Area of the two plates [=geometry]
    A_r: Area = 2 * b_r * t_r
    # Net area with them [B4.3b]
    A_nr: Area = A_n + A_r
    # Eccentricity of half of the tube with its plate [Table D3.1]
    x_bar_r: Length = (A_n * x_bar + A_r * (B - t_g + t_r) / 2) / A_nr
    # Mean tensile strength, with the plates no stronger than the tube [=statics]
    F_um: Stress = (A_n * F_u + A_r * min(F_u_r, F_u)) / A_nr
    return locals()


@equations(AISC_360)
def _plate_force(phi_tr: Ratio, F_u_r: Stress, b_r: Length, t_r: Length) -> Values:
    # Force that one plate is counted on to carry [Eq. J4-2]
    P_pl: Force = phi_tr * F_u_r * b_r * t_r
    return locals()


@equations(AISC_341, unconfirmed=True)
def _expected_plate_force(P_pl: Force, R_y_r: Ratio, F_y_r: Stress, b_r: Length, t_r: Length, alpha_s: Ratio) -> Values:
    # The same, or its expected strength, which its welds must develop [F2.5b(c)]
    P_ple: Force = max(P_pl, R_y_r * F_y_r * b_r * t_r / alpha_s)
    return locals()


@equations(AISC_360)
def _development(
    P_pl: Force, phi_w: Ratio, r_1: Stress, w_r: Length, F_u: Stress, t: Length, t_r: Length, F_u_r: Stress
) -> Values:
    # Available strength of a line of weld, or of the tube or the plate beside it [J2.4 and Eq. J4-4]
    v_r: ForcePerLength = phi_w * min(r_1 * w_r, 0.60 * F_u * t, 0.60 * F_u_r * t_r)
    # Length of two such lines that develops the plate [=statics]
    l_r_min: Length = P_pl / (2 * v_r)
    return locals()


def check_reinforced_slot(s: Sheet, brace: Brace, lag: Equations) -> None:
    """Check rupture with the plates, and their welds. A size that was left out is chosen."""
    is_round = s[brace.shape].family in ROUND
    resistance_factor(s, NET_TENSION, "tr")
    steel = _take_steel(s, brace)
    s.apply(_curved_face if is_round else _flat_face)
    room = s.b_r_max - (0 if is_round else 2 * _SINGLE_PASS)
    detail(s, "b_r", largest(_rounded_down(room, inch / 4), inch / 2), "Width of each plate: the widest that fits")
    if "t_r" not in s:
        detail(s, "t_r", _least_thickness(s, brace, lag, is_round), "Its thickness: the least that is enough")
    s.apply(reinforced_section, B="D" if is_round else "B", F_u=brace.F_u)
    s.apply(lag, x_bar="x_bar_r")
    check_rupture(s, "F_um", "Use longer welds, or larger plates at the slot.", A_n="A_nr")
    advice = "Use plates at most {b_r_max} wide."
    s.check("Plates fit the brace", "b_r", "b_r_max", "geometry", advice, detailing=True)
    _check_plate_welds(s, brace, is_round)
    allowance = " The round tube falls away from their edges, so that leg is only as strong as a {w_r} fillet."
    s.remark(
        True,
        f"Reinforce each slot with two plates {{b_r}} by {{t_r}}, of {steel}, with {{{drawn_leg(s)}}} fillets along "
        "both edges for {l_r} each side of the slot's end." + (allowance if is_round else ""),
        key="reinforcement",
    )


def drawn_leg(s: Sheet) -> str:
    """The name of the leg that the shop is to lay along the plates."""
    return "w_r_shown" if "w_r_shown" in s else "w_r"


def _rounded_down(length: Any, step: float) -> Any:
    return floor(length / step) * step


def _take_steel(s: Sheet, brace: Brace) -> str:
    """Write the plates' stresses, and name their steel."""
    if "grade_r" not in s and brace.expected and not at_least(s.F_y_g, s.F_y):
        strong = [grade for grade in GRADES["plate"] if at_least(grade.F_y, s.F_y)] or GRADES["plate"]
        s.given("grade_r", strong[0].name, Text, "Steel of the plates: as strong as the brace", _SEISMIC_RULE, True)
    names = ("F_y", "F_u", "R_y") if brace.expected else ("F_y", "F_u")
    if "grade_r" in s:
        take_grade(s, "plate", grade="grade_r", **{name: f"{name}_r" for name in names})
        return str(s.grade_r)
    if brace.expected:
        take_grade(s, "plate", F_y="F_y_g", R_y="R_y_g", grade="grade_g")
    for name in names:
        default_to(s, f"{name}_r", f"{name}_g")
    return "the gusset's steel"


def _least_thickness(s: Sheet, brace: Brace, lag: Equations, is_round: bool) -> Any:
    """In eighths of an inch. Where none is enough, the thickest, which then fails its check."""
    fixed = {name: s[name] for name in ("A_n", "x_bar", "t_g", "b_r", "F_u_r")}
    fixed |= {"B": s.D if is_round else s.B, "F_u": s[brace.F_u]}
    thinnest = _THINNEST_BAR if is_round else _THINNEST_PLATE
    least_area = s.A if brace.expected else 0.0
    thickness, short = thinnest * _EIGHTH, True
    for eighths in range(thinnest, _THICKEST):
        section = reinforced_section(t_r=eighths * _EIGHTH, **fixed)
        U = lag(x_bar=section["x_bar_r"], l=s.l)["U"]
        net = net_rupture(A_n=section["A_nr"], U=U, F_u=section["F_um"])
        enough = at_least(s.phi_tr * net["T_nu"], s.T_r) & at_least(net["A_e"], least_area)
        short = short & negated(enough)  # no `if`, which would split a sweep
        thickness = thickness + _EIGHTH * short
    return thickness


def _find_legs(s: Sheet, is_round: bool) -> None:
    if is_round:
        s.apply(_bar_on_tube)
        fits = largest(_rounded_down(s.k_r * (_rounded_down(s.w_r_top, _SIXTEENTH) - s.g_r), _SIXTEENTH), _EIGHTH)
    else:
        fits = s.t_r - _SIXTEENTH
    detail(s, "w_r", smallest(_SINGLE_PASS, fits), "Effective leg of their fillets: one pass, if that fits")
    if is_round:
        s.apply(_leg_over_gap)


def _check_plate_welds(s: Sheet, brace: Brace, is_round: bool) -> None:
    s.heading("Welds of the reinforcement")
    _find_legs(s, is_round)
    s.apply(welds.fillet_strength)
    resistance_factor(s, FILLET_WELD, "w")
    s.apply(_plate_force)
    if brace.expected:
        s.apply(_expected_plate_force)
        advice = "The plates must be of a steel at least as strong as the brace's. Change grade_r."
        s.check("Steel of the reinforcement", "F_y", "F_y_r", _SEISMIC_RULE, advice, detailing=True)
    s.apply(_development, P_pl="P_ple" if brace.expected else "P_pl", F_u=brace.F_u, v_r="v_cr")
    length = ceil(largest(s.l_r_min, s.b_r, 4 * s[drawn_leg(s)]) / (inch / 2)) * inch / 2
    detail(s, "l_r", length, "Length of a plate on each side of the slot's end")
    plates = s.part("r")
    effective = plates.term(welds.effective_length(plates, s.term("l_r").name, s.term("w_r").name)).name
    advice = "Use plates {l_r_min} long on each side of the slot's end, or larger fillets."
    s.check("Welds of the reinforcement", "l_r_min", effective, f"{AISC_360}, J2.4", advice, detailing=True)
    advice = "The plates run past the brace's end. Use a lap of at least {l_r}."
    s.check("Plates end within the lap", "l_r", "l", "geometry", advice, detailing=True)
    leg, plate = s.term("w_r").name, s.term("t_r").name
    welds.check_least_size(plates, "t_nom", plate, w=leg, name="Least fillet on the reinforcement")
    greatest = "Greatest fillet on the reinforcement"
    if is_round:
        advice = (
            "With the gap under a plate's edge, its fillet needs a leg of {w_r_shown}, which would melt the plate's "
            "corner. Use thicker or narrower plates, or a smaller w_r."
        )
        s.check(greatest, "w_r_shown", "w_r_top", f"{AISC_360}, J2.2b(b)", advice, detailing=True)
    else:
        welds.check_edge_size(plates, plate, w=leg, name=greatest)
