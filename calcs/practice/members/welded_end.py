"""A slotted tube, or two angles, held by four fillets along the brace."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Length
from calcs.core.maths import ceil, floor
from calcs.core.sheet import Sheet
from calcs.core.units import inch, mm
from calcs.methods import lapped_brace
from calcs.practice.members.brace import Brace, check_rupture, width_of
from calcs.practice.members.reinforcement import check_reinforced_slot
from calcs.standards.aisc_360 import d_tension as tension
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.j_connections import welds
from calcs.steel.shapes import ROUND, need, on_this_part

_NEARLY = 0.98  # so that 150 mm serves for 6 in


@equations(AISC_360)
def _leg_over_gap(w: Length) -> Values:
    # Step in which fillets are drawn: a millimetre for a metric leg, or else a sixteenth of an inch [=detailing]
    w_step: Length = 1 * mm if w == floor(w / mm) * mm else 0.0625 * inch
    # Leg to show on the drawings, which makes up for the slot's gap [=detailing]
    w_shown: Length = ceil((w + 0.0625 * inch) / w_step) * w_step
    return locals()


@equations(AISC_360)
def _bore(D: Length, t: Length) -> Values:
    # Inside diameter [=geometry]
    b_room: Length = D - 2 * t
    return locals()


@equations(AISC_360)
def _lap(l: Length, H: Length) -> Values:
    # Length of the brace on the gusset [=geometry]
    l_lap: Length = l
    # Distance between the lines of weld [=geometry]
    B_wh: Length = H
    # Length over which the force spreads [=geometry]
    L_wh: Length = l
    return locals()


def check_welded_end(s: Sheet, brace: Brace) -> bool:
    family, depth = s[brace.shape].family, width_of(s[brace.shape])
    if family == "2L":
        _check_angles(s, brace)
    elif not _check_slotted_tube(s, brace):
        return False
    s.heading("Welds to the gusset")
    if not on_this_part(s, "r_1"):
        s.apply(welds.fillet_strength)
    lapped_brace.find_weld_strength(s, "l", "R_weld")
    s.check(
        "Welds of the brace", "R_r", "R_weld", f"{AISC_360}, J2.4", "Use larger or longer welds.", key="brace_welds"
    )
    lapped_brace.check_wall(s, "R_r", "l", brace.F_y, brace.F_u)
    welds.check_least_size(s, "t" if family == "2L" else "t_nom", "t_g", name="Least fillet on the brace")
    if family == "2L":
        welds.check_edge_size(s, "t", name="Greatest fillet at the angles' toes")
    welds.check_least_length(s, "l", name="Least length of the brace's fillets")
    _review_short_lap(s, depth)
    s.heading("Block shear of the gusset")
    s.apply(_lap, H=depth)
    s.apply(lapped_brace.welded_block, H=depth)
    lapped_brace.check_gusset_block(s, "T_r", "Use a thicker gusset or longer welds.")
    return True


def _check_angles(s: Sheet, brace: Brace) -> None:
    s.refuse("reinforced" in s and s.reinforced, "reinforced", "is for a slotted tube; it is not covered for angles")
    need(s, brace.shape, "d", "x_bar")
    s.apply(tension.longitudinal_weld_shear_lag, U="U_l")
    s.apply(tension.connected_legs_share)
    check_rupture(s, brace.F_u, "Use longer welds or heavier angles.", A_n="A")


def _check_slotted_tube(s: Sheet, brace: Brace) -> bool:
    is_round = s[brace.shape].family in ROUND
    need(s, brace.shape, "t_nom", *(("D",) if is_round else ("H", "B")))
    s.apply(_leg_over_gap)
    s.apply(_bore if is_round else lapped_brace.flat_wall)
    if not lapped_brace.check_slot(s):
        return False
    note = "Show the brace's fillets as {w_shown}, which covers the effective {w} and {0.0625 in} for the slot's gap."
    s.remark(True, note, key="slot_gap")
    s.apply(lapped_brace.slotted_net_area)
    s.apply(tension.slotted_round_eccentricity if is_round else tension.slotted_hss_eccentricity)
    lag = tension.round_shear_lag if is_round else tension.shear_lag
    if "reinforced" in s and s.reinforced:
        check_reinforced_slot(s, brace, lag)
    else:
        s.apply(lag)
        check_rupture(s, brace.F_u, "Use longer welds or a heavier brace, or reinforce the slot.")
    return True


def _review_short_lap(s: Sheet, depth: str) -> None:
    """The 2022 edition allows such a lap, but its shear lag factor falls steeply, and few tests cover it."""
    s.warn(
        s.l < _NEARLY * s[depth],
        f"The lap, {{l}}, is shorter than the brace is wide, {{{depth}}}. Table D3.1 allows that, but few tests cover "
        f"so short a joint, and a little less weld takes much of its strength away. Make l at least {{{depth}}}.",
        key="short_lap",
    )
