"""What the procedures of a brace's end share."""

from typing import Any, NamedTuple

from calcs.core.equations import Equations
from calcs.core.kinds import Length
from calcs.core.sheet import Sheet
from calcs.standards.aisc_360.b_design.basis import AISC_360, NET_TENSION, Factor, available_strength
from calcs.standards.aisc_360.d_tension import net_rupture
from calcs.steel.shapes import ROUND, Shape


class Brace(NamedTuple):
    """The names, on the sheet, of the shape and of the stresses for its own limit states."""

    shape: str
    F_y: str
    F_u: str

    @property
    def expected(self) -> bool:
        return self.F_y == "F_ye"


def width_of(brace: Shape) -> str:
    """The name of its size in the gusset's plane."""
    return "d" if brace.family == "2L" else "D" if brace.family in ROUND else "H"


def strength(s: Sheet, block: Equations, factor: Factor, subscript: str, called: str, **renamed: str) -> None:
    """Write `R_<called>`, the available strength from a block whose result is `R_n`."""
    s.apply(block, R_n=f"R_n_{called}", **renamed)
    available_strength(s, factor, subscript, f"R_n_{called}", f"R_{called}")


def check_rupture(s: Sheet, F_u: str, advice: str, A_n: str = "A_n") -> None:
    s.apply(net_rupture, F_u=F_u, A_n=A_n)
    available_strength(s, NET_TENSION, "tr", "T_nu", "R_rupture")
    s.check("Rupture of the brace", "T_r", "R_rupture", f"{AISC_360}, D2(b)", advice, key="brace_rupture")


def detail(s: Sheet, name: str, value: Any, description: str) -> None:
    """Choose a dimension that was left out. It is a decision about this joint, so the sheet shows it."""
    if name not in s:
        s.given(name, value, Length, description, "detailing")
