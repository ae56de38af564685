"""A slotted tube, or two angles, held by four fillets along the brace."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import inch
from calcs.methods.chevron.lapped_brace import slotted_net_area
from calcs.practice.members.brace import Brace, check_gusset_block, check_rupture, strength, width_of
from calcs.practice.members.reinforcement import check_reinforced_slot
from calcs.standards.aisc_360 import d_tension as tension
from calcs.standards.aisc_360.b_design.basis import AISC_360, FILLET_WELD, SHEAR_RUPTURE, SHEAR_YIELDING, governing
from calcs.standards.aisc_360.j_connections import welds
from calcs.standards.aisc_360.j_connections.elements import shear_rupture, shear_yielding
from calcs.steel.shapes import ROUND, need, on_this_part

_NEARLY = 0.98  # so that 150 mm serves for 6 in


@equations(AISC_360)
def _slot(t_g: Length, w: Length) -> Values:
    # Width of the slot [=detailing]
    b_slot: Length = t_g + 0.0625 * inch
    # Leg to show on the drawings, which makes up for the slot's gap [=detailing]
    w_shown: Length = w + 0.0625 * inch
    return locals()


@equations(AISC_360)
def _flat_wall(B: Length, t: Length) -> Values:
    # Flat width of the slotted wall [B4.1b]
    b_room: Length = B - 3 * t
    return locals()


@equations(AISC_360)
def _bore(D: Length, t: Length) -> Values:
    # Inside diameter [=geometry]
    b_room: Length = D - 2 * t
    return locals()


@equations(AISC_360)
def _four_fillets(r_1: Stress, w: Length, l: Length) -> Values:
    # Nominal strength of the four fillets [J2.4]
    R_n: Force = 4 * r_1 * w * l
    return locals()


@equations(AISC_360)
def _beside_the_welds(l: Length, t: Length) -> Values:
    # Area of the brace in shear beside the welds [J4.2]
    A_v: Area = 4 * l * t
    return locals()


@equations(AISC_360)
def _welded_block(l: Length, H: Length, t_g: Length) -> Values:
    # Length of the brace on the gusset [=geometry]
    l_lap: Length = l
    # Distance between the lines of weld [=geometry]
    B_wh: Length = H
    # Length over which the force spreads [=geometry]
    L_wh: Length = l
    # Area of the gusset in shear, along the welds [J4.3]
    A_gv_g: Area = 2 * l * t_g
    # Area in tension, across the brace's end [J4.3]
    A_nt_g: Area = H * t_g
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
    strength(s, _four_fillets, FILLET_WELD, "w", "weld", l=welds.effective_length(s, "l"))
    s.check(
        "Welds of the brace", "R_r", "R_weld", f"{AISC_360}, J2.4", "Use larger or longer welds.", key="brace_welds"
    )
    s.apply(_beside_the_welds)
    strength(s, shear_rupture, SHEAR_RUPTURE, "vr", "wall_u", F_u=brace.F_u, A_nv="A_v")
    strength(s, shear_yielding, SHEAR_YIELDING, "vy", "wall_y", F_y=brace.F_y, A_gv="A_v")
    governing(s, ("R_wall_u", "R_wall_y"), "R_wall")
    s.check(
        "Shear of the brace at its welds", "R_r", "R_wall", f"{AISC_360}, J4.2", "Use longer welds.", key="brace_wall"
    )
    welds.check_least_size(s, "t" if family == "2L" else "t_nom", "t_g", name="Least fillet on the brace")
    if family == "2L":
        welds.check_edge_size(s, "t", name="Greatest fillet at the angles' toes")
    welds.check_least_length(s, "l", name="Least length of the brace's fillets")
    _review_short_lap(s, depth)
    s.heading("Block shear of the gusset")
    s.apply(_welded_block, H=depth)
    check_gusset_block(s, "Use a thicker gusset or longer welds.", A_nv="A_gv_g")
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
    s.apply(_slot)
    s.apply(_bore if is_round else _flat_wall)
    advice = "The slot, {b_slot} wide, does not fit in the tube. Use a thinner gusset or a wider brace."
    if not s.require("Slot fits the brace", "b_slot", "b_room", "geometry", advice, key="slot_fits"):
        return False
    note = "Show the brace's fillets as {w_shown}: the effective {w}, and {0.0625 in} for the slot's gap."
    s.remark(True, note, key="slot_gap")
    s.apply(slotted_net_area)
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
