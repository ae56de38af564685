"""The joint's one geometry, which the checks, the drawing and the DXF all read.

The plate is cut from a rectangle L_g by d_g. Each brace laps it as far out as that rectangle allows, and the corner
is cut square to the brace. An `a` is measured along a brace from the work point, an `x` along the beam from
midspan, and a `y` from the face of the flange.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Length, Span
from calcs.core.maths import cos, sin

SOURCE = "geometry"


@equations(SOURCE)
def bolted_width(W_br: Length, l_toe: Length, B_wh: Length) -> Values:
    # Work line, which is the middle of the bolts, to the angles' toes
    b_toe: Length = l_toe + B_wh / 2
    # Work line to the farther edge of the brace
    b_half: Length = max(b_toe, W_br - b_toe)
    # Width of a band about the work line that holds the brace
    W_env: Length = 2 * b_half
    return locals()


@equations(SOURCE)
def fold_above_slab(c_hinge: Length, t_slab: Length) -> Values:
    # Clearance from the flange that leaves the band in which the gusset folds clear of the slab
    c_fold: Length = t_slab + c_hinge
    return locals()


@equations(SOURCE)
def shoulder(
    L_g: Length,
    d_g: Length,
    l: Length,
    e_m: Length,
    b_half: Length,
    a_min: Length,
    a_fold: Length,
    c_side: Length,
    c_least: Length,
    theta: Angle,
) -> Values:
    # Work point to the far end of the lap, if the brace has all of its clearances
    a_lap: Length = max(a_min, a_fold) + l
    # Plate that this would leave beside the brace
    c_room: Length = (
        min((L_g / 2 - a_lap * cos(theta)) / sin(theta), (e_m + d_g - a_lap * sin(theta)) / cos(theta)) - b_half
    )
    # Plate beside the brace; on a tight gusset it gives way, down to the least that will do
    c_laid: Length = max(min(c_side, c_room), c_least)
    # Work line to each shoulder of the plate
    b_cut: Length = b_half + c_laid
    return locals()


@equations(SOURCE)
def brace_position(a_cut: Length, l: Length, e_m: Length, b_half: Length, theta: Angle, L_wp: Span) -> Values:
    # Farthest that the cut corner may be: half way along the work line
    a_cut_max: Length = L_wp / 2
    # Work point to the brace's end
    a_end: Length = a_cut - l
    # Clearance from the brace's end to the flange
    c_flange: Length = a_end * sin(theta) - b_half * cos(theta) - e_m
    # Clearance between the two braces' ends
    c_braces: Length = 2 * (a_end * cos(theta) - b_half * sin(theta))
    return locals()


@equations(SOURCE)
def plate_area(
    L_g: Length, d_g: Length, x_out: Length, y_out: Length, x_in: Length, y_in: Length, y_end: Length, x_edge: Length
) -> Values:
    # Area of the plate between its outer shoulders
    A_mid: Area = 2 * x_edge * d_g + (x_in - x_edge) * (d_g + y_in) + (x_out - x_in) * (y_in + y_out)
    # Area of the plate as cut
    A_plate: Area = A_mid + (L_g / 2 - x_out) * (y_out + y_end)
    return locals()


@equations(SOURCE)
def last_bolt(a_end: Length, l_e: Length) -> Values:
    # Work point to the last bolts
    a_bolt: Length = a_end + l_e
    return locals()
