"""The gusset just beyond a brace's end: its Whitmore section, and buckling as a column of that width."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Length, Ratio
from calcs.core.sheet import Sheet
from calcs.methods import whitmore
from calcs.practice.members.brace import strength
from calcs.standards.aisc_360.b_design.basis import AISC_360, TENSILE_RUPTURE
from calcs.standards.aisc_360.j_connections.elements import tensile_rupture


@equations(AISC_360)
def _net_section(A_wh: Area, n_lines: Ratio, d_n: Length, t_g: Length) -> Values:
    # Its net area, through the last bolts [J4.1]
    A_n_wh: Area = A_wh - n_lines * d_n * t_g
    return locals()


def whitmore_section(s: Sheet, called: str = "l_whitmore") -> None:
    """Write the full width of the 30° spread, after `check_end`."""
    s.apply(whitmore.whitmore_width, B_br="B_wh", L_w="L_wh", l_wh=called)


def check_whitmore(s: Sheet, width: str = "l_whitmore") -> None:
    whitmore.check_yielding(s, "Yielding of the Whitmore section", "T_r", width)
    if "joint" in s and s.joint == "bolted":
        s.apply(_net_section)
        strength(s, tensile_rupture, TENSILE_RUPTURE, "tr", "whitmore_net", F_u="F_u_g", A_e="A_n_wh")
        name, advice = "Rupture of the Whitmore section", "Use a thicker gusset or a longer joint."
        s.check(name, "T_r", "R_whitmore_net", f"{AISC_360}, J4.1", advice, key="whitmore_rupture")


def check_buckling(s: Sheet, width: str = "l_whitmore") -> None:
    """Check `C_r` on a column of `width`, with the length `L_1` and the factor `K`."""
    whitmore.check_buckling(s, "Buckling of the gusset", "C_r", width)
