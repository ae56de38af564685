"""The end of a brace that is lapped on its gusset and held by four fillets: the slot, the welds and what they tear.

The procedures take the names of values on the sheet, which needs t_g. `which` tells one of several braces.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Stress
from calcs.core.maths import smallest
from calcs.core.sheet import Sheet
from calcs.core.units import inch
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.j_connections.elements import BLOCK_SHEAR, block_shear, shear_rupture, shear_yielding
from calcs.standards.aisc_360.j_connections.welds import effective_length
from calcs.steel.grades import GRADES, take_grade


@equations("detailing")
def _slot(t_g: Length) -> Values:
    # Width of the slot
    b_slot: Length = t_g + 0.0625 * inch
    return locals()


@equations(AISC_360)
def flat_wall(B: Length, t: Length) -> Values:
    # Flat width of the slotted wall [B4.1b]
    b_room: Length = B - 3 * t
    return locals()


@equations("geometry")
def slotted_net_area(A: Area, t: Length, t_g: Length) -> Values:
    # Net area, with two slots 1/16 in wider than the gusset [=AISC 360-22, B4.3b]
    A_n: Area = A - 2 * t * (t_g + 0.0625 * inch)
    return locals()


@equations(AISC_360)
def _four_fillets(r_1: Stress, w: Length, l: Length) -> Values:
    # Nominal strength of the four fillets [J2.4]
    R_n_weld: Force = 4 * r_1 * w * l
    return locals()


@equations(AISC_360)
def _beside_the_welds(l: Length, t: Length) -> Values:
    # Area of the brace in shear beside the welds [J4.2]
    A_v: Area = 4 * l * t
    return locals()


@equations(AISC_360)
def welded_block(l: Length, H: Length, t_g: Length) -> Values:
    # Area of the gusset in shear, along the welds [J4.3]
    A_gv_g: Area = 2 * l * t_g
    # Area in tension, across the brace's end [J4.3]
    A_nt_g: Area = H * t_g
    return locals()


def _named(thing: str, which: str) -> str:
    return f"{which}, {thing}" if which else thing.capitalize()


def check_slot(s: Sheet, which: str = "") -> bool:
    """Returns whether it lies within `b_room`. If not, a check fails."""
    s.apply(_slot)
    advice = "The slot, {b_slot} wide, does not fit in the tube. Use a thinner gusset or a wider brace."
    name = _named("slot fits the brace", which)
    return s.require(name, "b_slot", "b_room", "geometry", advice, key="slot_fits", which=which)


def find_weld_strength(s: Sheet, lap: str, available: str) -> None:
    """Needs r_1 and the leg w."""
    s.apply(_four_fillets, l=effective_length(s, lap))
    basis.available_strength(s, basis.FILLET_WELD, "weld", "R_n_weld", available)


def check_wall(s: Sheet, force: str, lap: str, F_y: str, F_u: str, t: str = "t", which: str = "") -> None:
    s.apply(_beside_the_welds, l=lap, t=t)
    s.apply(shear_rupture, F_u=F_u, A_nv="A_v", R_n="R_n_wall_u")
    basis.available_strength(s, basis.SHEAR_RUPTURE, "vr", "R_n_wall_u", "R_wall_u")
    s.apply(shear_yielding, F_y=F_y, A_gv="A_v", R_n="R_n_wall_y")
    basis.available_strength(s, basis.SHEAR_YIELDING, "vy", "R_n_wall_y", "R_wall_y")
    basis.governing(s, ("R_wall_u", "R_wall_y"), "R_wall")
    name = _named("shear of the brace at its welds", which)
    s.check(name, force, "R_wall", f"{AISC_360}, J4.2", "Use longer welds.", key="brace_wall", which=which)


def check_gusset_block(s: Sheet, force: str, advice: str, A_nv: str = "A_gv_g", which: str = "") -> None:
    """Needs the areas of `welded_block`, or those of a bolted end."""
    areas = {"A_gv": "A_gv_g", "A_nv": A_nv, "A_nt": "A_nt_g"}
    s.apply(block_shear, F_y="F_y_g", F_u="F_u_g", R_n="R_n_block_gusset", **areas)
    basis.available_strength(s, BLOCK_SHEAR, "bs", "R_n_block_gusset", "R_block_gusset")
    name = _named("block shear of the gusset", which)
    s.check(name, force, "R_block_gusset", f"{AISC_360}, J4.3", advice, key="gusset_block_shear", which=which)


def take_tensile_strength(s: Sheet, of: str, F_y: str, F_u: str, is_demand: bool = False, **expected: str) -> None:
    """As `take_grade`, but a steel weaker than any listed, as an old one may be, takes a low F_u and no review."""
    weakest = min(GRADES["plate" if of == "plate" else "HSS"], key=lambda grade: grade.F_y)
    if F_y in s and F_u not in s and s[F_y] < 0.98 * weakest.F_y:
        meaning = f"Tensile strength: the least of any listed grade, and at most 1.5 {F_y}"
        s.given(F_u, smallest(weakest.F_u, 1.5 * s[F_y]), Stress, meaning, "assumed")
    take_grade(s, of, is_demand=is_demand, F_y=F_y, F_u=F_u, **expected)
