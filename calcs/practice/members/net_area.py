"""What an ordinary end leaves of a tension member's area, for a member whose ends are not yet designed."""

from functools import cache

from calcs.core.assumptions import Assumption
from calcs.core.units import inch
from calcs.standards.aisc_360 import d_tension
from calcs.steel.shapes import ROUND, Shape

_HOLE = 7 / 8 * inch  # for a 3/4 in bolt, as B4.3b counts it
_TWO_GAGES = 5 * inch  # the narrowest leg that takes two lines of bolts
_GUSSET, _SLOT_CLEARANCE = inch / 2, inch / 8
_LAP = 1.5  # times the tube's width


@cache
def ordinary_end(shape: Shape) -> tuple[Assumption, float]:
    """That the ends do not rupture, and the effective net area of the other reading, by Table D3.1."""
    if shape.family == "W":  # case 7
        end = "the member is bolted through its flanges alone, with four holes across"
        A_e = (shape.A - 4 * _HOLE * shape.t_f) * (0.90 if shape.b_f >= 2 / 3 * shape.d else 0.85)
    elif shape.family == "2L":  # case 8
        end = "the member is bolted through its back-to-back legs, with four bolts in a line"
        holes = 4 if shape.d >= _TWO_GAGES else 2
        A_e = (shape.A - holes * _HOLE * shape.t) * 0.80
    else:
        end = f"the member is slotted and welded to a gusset over {_LAP} times its width"
        A_e = _slotted(shape)
    worked_out = "" if shape.family == "W" else " The calc brace-connection works it out from the bolts or the welds."
    assumption = Assumption(
        "A_e",
        taken="The ends are taken to be strong enough in rupture (D2(b)) that the whole section can yield",
        otherwise=f"{end}, which leaves {A_e / shape.A:.0%} of its area effective",
        cure="Enter A_e, the effective net area at its ends (D3), or A_e_ratio, the share of the gross area that they "
        f"must be detailed to leave.{worked_out}",
    )
    return assumption, A_e


def _slotted(tube: Shape) -> float:
    """Case 5, with the gusset parallel to the longer side."""
    narrow, wide = (tube.D, tube.D) if tube.family in ROUND else sorted((tube.H, tube.B))
    t_g = min(_GUSSET, narrow / 4)
    if tube.family in ROUND:
        x_bar = d_tension.slotted_round_eccentricity(D=tube.D, t_g=t_g)["x_bar"]
        U = d_tension.round_shear_lag(x_bar=x_bar, l=_LAP * wide)["U"]
    else:
        x_bar = d_tension.slotted_hss_eccentricity(B=narrow, H=wide, t=tube.t, t_g=t_g)["x_bar"]
        U = d_tension.shear_lag(x_bar=x_bar, l=_LAP * wide)["U"]
    return float(U * (tube.A - 2 * tube.t * (t_g + _SLOT_CLEARANCE)))
