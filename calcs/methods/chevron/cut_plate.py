"""A gusset whose corners are cut square to its braces: its outline, and the sections through its two ends.

An `x` is measured along the beam from midspan, and a `y` from the face of the flange.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Length
from calcs.core.maths import cos, sin, tan
from calcs.core.sheet import Sheet
from calcs.core.units import deg, inch
from calcs.methods.chevron import inner_sections
from calcs.methods.chevron.fit import SOURCE

USUAL_SHOULDER = 1 * inch
_SLIVER = inch / 64


@equations(SOURCE)
def outline(L_g: Length, d_g: Length, e_m: Length, a_cut: Length, b_cut: Length, theta: Angle) -> Values:
    # Outer shoulder, from midspan
    x_out: Length = a_cut * cos(theta) + b_cut * sin(theta)
    # Outer shoulder, from the flange
    y_out: Length = a_cut * sin(theta) - b_cut * cos(theta) - e_m
    # Inner shoulder, from midspan
    x_in: Length = a_cut * cos(theta) - b_cut * sin(theta)
    # Inner shoulder, from the flange
    y_in: Length = a_cut * sin(theta) + b_cut * cos(theta) - e_m
    # Depth that the cut, carried on, would take from the plate's end
    Y_clip: Length = d_g - y_out + (L_g / 2 - x_out) / tan(theta)
    # Depth of the plate at its ends; a long plate is tapered to keep some
    y_end: Length = max(d_g - Y_clip, y_out / 2)
    # Half the length of its free edge; a deep plate is tapered likewise
    x_edge: Length = max(x_in - (d_g - y_in) * tan(theta), x_in / 2)
    return locals()


@equations(SOURCE)
def _beyond_shoulder(L_g: Length, d_g: Length, x_out: Length, y_out: Length) -> Values:
    # Length of the tapered end, beyond the outer shoulder
    X_crit: Length = L_g / 2 - x_out
    # Depth that the plate lacks at that shoulder
    Y_out: Length = d_g - y_out
    return locals()


def check_ends(g: Sheet, plate: Sheet, name: str, width: str, concentrated: bool) -> None:
    """The plate beyond a brace carries its share of the flange's forces back to that brace.

    `g` has the forces at the flange, and `plate` has the `outline` and the brace's `width`.
    """
    theta, W, Y_clip, x_out, y_out = (
        plate.term(symbol).name for symbol in ("theta", width, "Y_clip", "x_out", "y_out")
    )
    diagonal = g.part("diag")
    diagonal.apply(inner_sections.diagonal_position, W=W, gamma=theta)
    _check_cut(diagonal, name, "diagonal section", concentrated, gamma=theta, Y_clip=Y_clip)
    if plate.y_end + plate.Y_clip > g.d_g + _SLIVER:
        taper = g.part("tip")
        taper.apply(_beyond_shoulder, x_out=x_out, y_out=y_out)
        taper.given("gamma", 90 * deg, Angle, "This section is square to the flange", SOURCE)
        _check_cut(taper, name, "tapered end", concentrated, Y_clip="Y_out")


def _check_cut(cut: Sheet, name: str, section: str, concentrated: bool, **renamed: str) -> None:
    cut.apply(inner_sections.diagonal_forces, **inner_sections.zones(concentrated), **renamed)
    cut.apply(inner_sections.section_ratio, M="M_crit", N="N_crit", V="V_crit", D="D_crit", u_n="u_crit")
    reference, advice = f"{inner_sections.SOURCE}, Eqs. 72 to 85", "Use a thicker or deeper gusset, or a shorter one."
    cut.check(f"{name}, {section}", "ratio", None, reference, advice, key=section.replace(" ", "_"), which=name)
