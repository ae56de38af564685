"""The Whitmore section: the width of a gusset that a brace's force spreads over, and what that width can carry.

The procedures take the names of values on the sheet, which needs t_g and F_y_g.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Length
from calcs.core.maths import cos, sin, tan
from calcs.core.sheet import Sheet
from calcs.core.units import deg
from calcs.standards.aisc_360.b_design.basis import AISC_360, TENSILE_YIELDING, available_strength
from calcs.standards.aisc_360.j_connections.elements import available_plate_compression, tensile_yielding
from calcs.steel.shapes import on_this_part


@equations("McManus and Puckett (2025), Eq. 20")
def whitmore_width(B_br: Length, L_w: Length) -> Values:
    # Width of the Whitmore section
    l_wh: Length = B_br + 2 * L_w * tan(30 * deg)
    return locals()


@equations("geometry")
def on_plate(l_wh: Length, a_wh: Length, L_g: Length, d_g: Length, e_m: Length, theta: Angle) -> Values:
    """Of a chevron gusset. The section is `a_wh` along the brace from the work point."""
    # Outer half of the section, cut off at the flange or the plate's end
    b_out: Length = min(l_wh / 2, (a_wh * sin(theta) - e_m) / cos(theta), (L_g / 2 - a_wh * cos(theta)) / sin(theta))
    # Inner half, cut off at the free edge, or at midspan where the other brace's begins
    b_in: Length = min(l_wh / 2, (e_m + d_g - a_wh * sin(theta)) / cos(theta), a_wh / tan(theta))
    # Width of the Whitmore section on the plate
    l_whitmore: Length = b_out + b_in
    # Length along the work line from that section to the flange
    L_axis: Length = a_wh - e_m / sin(theta)
    # Buckling length: the mean of that and the lengths from the section's two ends, if it is longer
    L_1: Length = L_axis + max(b_in - b_out, 0) / (3 * tan(theta))
    return locals()


@equations(AISC_360)
def gross_section(l_wh: Length, t_g: Length) -> Values:
    # Area of the Whitmore section [J4.1]
    A_wh: Area = l_wh * t_g
    return locals()


def check_yielding(s: Sheet, name: str, force: str, width: str, which: str = "") -> None:
    """Writes `A_wh` and `R_whitmore`."""
    s.apply(gross_section, l_wh=width)
    s.apply(tensile_yielding, F_y="F_y_g", A_g="A_wh", R_n="R_n_whitmore")
    available_strength(s, TENSILE_YIELDING, "t", "R_n_whitmore", "R_whitmore")
    advice = "Use a thicker gusset, or lap the brace further onto it."
    s.check(name, force, "R_whitmore", f"{AISC_360}, J4.1", advice, key="whitmore_yielding", which=which)


def check_buckling(
    s: Sheet, name: str, force: str, width: str, length: str = "L_1", available: str = "R_buckling", which: str = ""
) -> None:
    """As a column of that width, with the factor `K`."""
    if not on_this_part(s, "A_wh"):
        s.apply(gross_section, l_wh=width)
    available_plate_compression(s, available, A="A_wh", t="t_g", L=length, F_y="F_y_g")
    advice = "Use a thicker gusset, or bring the brace's end closer to the support."
    s.check(name, force, available, f"{AISC_360}, J4.4", advice, key="whitmore_buckling", which=which)
