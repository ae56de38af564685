"""AISC 360 Chapter E for any shape that it covers here: flexural and torsional buckling, and built-up angles."""

from typing import Any

from calcs.core.assumptions import Assumption
from calcs.core.comparisons import above
from calcs.core.equations import Values, equations
from calcs.core.inputs import NON_NEGATIVE, Number
from calcs.core.kinds import Area, Inertia, Length, Ratio, Span, Stress
from calcs.core.maths import at_least, at_most, negated, pi, sqrt
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.standards.aisc_360.b_design.basis import AISC_360, COMPRESSION, available_strength, default_to, need_modulus
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.e_compression.slender_elements import effective_section
from calcs.steel.shapes import Warping, need

# Under this share of its strength, where Eq. H1-1b takes over, an axial force is incidental to a member.
INCIDENTAL = 0.2
TWISTING_INPUTS = (
    Number("L_cz", "Effective length for twisting", None, Span, (4, 50), real=(0.25, 150), derived="the weak axis's"),
    Number("y_a", "Weak-axis bracing: distance from mid-depth", None, Length, (0, 20), NON_NEGATIVE, derived="zero"),
)
_BAYS_OF_GIRTS = 3  # our own threshold: so many braced lengths suggest girts or purlins, which hold one flange
_HELD_AGAINST_TWISTING = Assumption(
    "L_cz",
    taken="The member is taken as held against twisting wherever its weak axis is braced",
    otherwise="it can twist over its whole length",
    cure="Enter L_cz, the distance between the points that are held against twisting. Girts and purlins alone do "
    "not stop twisting.",
)
_BRACED_AT_MID_DEPTH = Assumption(
    "y_a",
    taken="The weak-axis bracing is taken to act at mid-depth",
    otherwise="the bracing holds only one flange, as girts and deck do",
    cure="Enter y_a, the distance from mid-depth to the bracing; it is 0 for bracing on the web's centre line.",
)


@equations(AISC_360)
def member_slenderness(L_cx: Length, r_x: Length, L_cy: Length, r_y: Length) -> Values:
    # Slenderness about x [E2]
    lamb_cx: Ratio = L_cx / r_x
    # Slenderness about y [E2]
    lamb_cy: Ratio = L_cy / r_y
    # Governing slenderness, L_c/r [E2]
    slenderness: Ratio = max(lamb_cx, lamb_cy)
    return locals()


@equations(AISC_360)
def _torsional_buckling(
    C_w: Warping, J: Inertia, I_x: Inertia, I_y: Inertia, L_cz: Length, E: Stress, G: Stress
) -> Values:
    # Elastic stress, torsional buckling [Eq. E4-2]
    F_ez: Stress = (pi**2 * E * C_w / L_cz**2 + G * J) / (I_x + I_y)
    return locals()


@equations(AISC_360)
def _twisting_about_the_bracing(
    I_y: Inertia,
    h_o: Length,
    y_a: Length,
    J: Inertia,
    A: Area,
    r_x: Length,
    r_y: Length,
    L_cz: Length,
    E: Stress,
    G: Stress,
) -> Values:
    # Polar radius of gyration about the line of the bracing [Eq. E4-11]
    r_o: Length = sqrt(r_x**2 + r_y**2 + y_a**2)
    # Elastic stress, torsional buckling about that line [Eq. E4-10]
    F_ez: Stress = (pi**2 * E * I_y / L_cz**2 * (h_o**2 / 4 + y_a**2) + G * J) / (A * r_o**2)
    return locals()


@equations(AISC_360)
def _with_twisting(slenderness: Ratio, F_ez: Stress, E: Stress) -> Values:
    # Governing slenderness, with torsional buckling as the slenderness that gives its stress [E4 and Eq. E3-4]
    lamb_eq: Ratio = max(slenderness, pi * sqrt(E / F_ez))
    return locals()


@equations(AISC_360)
def _connector_limit(slenderness: Ratio, r_z: Length) -> Values:
    # Greatest spacing of the connectors [E6.2(a)]
    a_max: Length = 0.75 * slenderness * r_z
    return locals()


@equations(AISC_360)
def _built_up_slenderness(lamb_cy: Ratio, a: Length, r_z: Length) -> Values:
    # Slenderness about y, with welded or pretensioned connectors [Eqs. E6-2a and E6-2b]
    lamb_m: Ratio = lamb_cy if a / r_z <= 40 else sqrt(lamb_cy**2 + (0.50 * a / r_z) ** 2)
    return locals()


@equations(AISC_360)
def _snug_tight_slenderness(lamb_cy: Ratio, a: Length, r_z: Length) -> Values:
    # Slenderness about y, with snug-tight bolts as connectors [Eq. E6-1]
    lamb_m: Ratio = sqrt(lamb_cy**2 + (a / r_z) ** 2)
    return locals()


@equations(AISC_360)
def _twisting_alone(C_w: Warping, J: Inertia, A: Area, r_o: Length, L_cz: Length, E: Stress, G: Stress) -> Values:
    # Elastic stress, twisting of angles that are braced continuously about y [Eq. E4-7]
    F_ez: Stress = (pi**2 * E * C_w / L_cz**2 + G * J) / (A * r_o**2)
    return locals()


@equations(AISC_360)
def flexural_torsional_buckling(
    lamb_cx: Ratio,
    lamb_m: Ratio,
    C_w: Warping,
    J: Inertia,
    A: Area,
    r_o: Length,
    H_o: Ratio,
    L_cz: Length,
    E: Stress,
    G: Stress,
) -> Values:
    # Elastic stress, buckling about y [Eq. E4-6]
    F_ey: Stress = pi**2 * E / lamb_m**2
    # Elastic stress, twisting [Eq. E4-7]
    F_ez: Stress = (pi**2 * E * C_w / L_cz**2 + G * J) / (A * r_o**2)
    # Elastic stress, flexural-torsional buckling [Eq. E4-3]
    F_eyz: Stress = (F_ey + F_ez) / (2 * H_o) * (1 - sqrt(1 - 4 * F_ey * F_ez * H_o / (F_ey + F_ez) ** 2))
    # Governing slenderness, with that mode as the slenderness that gives its stress [E4 and Eq. E3-4]
    lamb_eq: Ratio = max(lamb_cx, pi * sqrt(E / F_eyz))
    return locals()


def buckling_slenderness(sheet: Sheet, shape_input: str, L_cx: str = "L_cx", L_cy: str = "L_cy") -> str:
    """Write `slenderness`, which is L_c/r. Gives the name of the slenderness that allows for twisting too.

    `L_cz` is `L_cy` unless it is on the sheet. A double angle's connectors are at `a`, or else at their limit `a_max`.
    """
    family, L_cz = sheet[shape_input].family, "L_cz" if "L_cz" in sheet else L_cy
    need_modulus(sheet)
    need(sheet, shape_input, "r_x", "r_y")
    sheet.apply(member_slenderness, L_cx=L_cx, L_cy=L_cy)
    if family == "2L":
        need(sheet, shape_input, "A", "r_z", "r_o", "H_o", "J", "C_w")
        sheet.apply(_connector_limit)
        twisting = _twisting_alone
    elif family != "W" or at_most(sheet[L_cz], sheet[L_cy]):
        return "slenderness"
    elif "y_a" in sheet and sheet.y_a > 0:
        need(sheet, shape_input, "A", "I_y", "J", "h_o")
        twisting = _twisting_about_the_bracing
    else:
        need(sheet, shape_input, "I_x", "I_y", "J", "C_w")
        twisting = _torsional_buckling
    if "G" not in sheet:
        sheet.given("G", 11200 * ksi, Stress, "Shear modulus of steel", AISC_360)
    if family == "2L" and sheet[L_cy] > 0:
        is_snug = "connectors" in sheet and sheet.connectors == "snug-tight"
        sheet.apply(_snug_tight_slenderness if is_snug else _built_up_slenderness, a="a" if "a" in sheet else "a_max")
        sheet.apply(flexural_torsional_buckling, L_cz=L_cz)
    else:
        sheet.apply(twisting, L_cz=L_cz)
        sheet.apply(_with_twisting)
    return "lamb_eq"


def take_twisting_length(sheet: Sheet, shape_input: str, L_cy: str, whole: str, compressed: Any) -> None:
    """For a calc with TWISTING_INPUTS: write L_cz if it was left out. `whole` names the member's whole length."""
    found = sheet[shape_input]
    sheet.used("L_cz", "y_a")  # they describe any member, though a tube cannot buckle that way
    may_twist = "L_cz" in sheet and above(sheet.L_cz, sheet[L_cy])
    if "L_cz" not in sheet:
        # Bracing that is continuous holds a flange or a leg, and the section can still twist about it.
        default_to(sheet, "L_cz", L_cy if sheet[L_cy] > 0 else whole)
        if found.family in ("W", "2L"):
            sheet.assume(_HELD_AGAINST_TWISTING, sheet[whole], when=compressed & (sheet[whole] > sheet.L_cz))
        may_twist = at_least(sheet[whole], _BAYS_OF_GIRTS * sheet[L_cy])
        if found.family == "W":
            sheet.remark(
                compressed & (sheet[whole] > sheet.L_cz) & negated(may_twist),
                "Bracing so far apart is taken to be struts or beams at mid-depth. If it holds only one flange, as a "
                "girt does, the member can be much weaker (Eq. E4-10): enter L_cz and y_a.",
                key="braced-at-a-flange",
            )
    if found.family == "W":
        sheet.assume(_BRACED_AT_MID_DEPTH, found.d / 2, when=compressed & may_twist)


def available_compression(
    sheet: Sheet, shape_input: str, available: str = "P_c", L_cx: str = "L_cx", L_cy: str = "L_cy"
) -> None:
    """Write the available strength by E3, E4, E6 and E7, from F_y and the effective lengths."""
    sheet.apply(flexural_buckling, slenderness=buckling_slenderness(sheet, shape_input, L_cx, L_cy))
    sheet.apply(compressive_strength, A=effective_section(sheet, shape_input))
    available_strength(sheet, COMPRESSION, "c", "P_n", available)


def warn_if_slender(sheet: Sheet, compressed: Any, incidental: Any = False) -> None:
    """The limit is a preference, so it is only a note for a member whose compression is `incidental`."""
    slender = compressed & above(sheet.slenderness, 200)
    text = "L_c/r = {slenderness} is over the 200 that E2 prefers for a member in compression."
    sheet.warn(slender & negated(incidental), f"{text} Use a stockier shape, or brace it.", key="slender")
    sheet.remark(slender & incidental, f"{text} This one's compression is slight.", key="slender")


def check_connectors(sheet: Sheet, shape_input: str) -> None:
    """For a member in compression, after its strength: a double angle's connectors are close enough."""
    if sheet[shape_input].family != "2L":
        return
    if "a" in sheet:
        advice = "Space the connectors at no more than {a_max}."
        sheet.check("Spacing of the connectors", "a", "a_max", f"{AISC_360}, E6.2(a)", advice, detailing=True)
    else:
        sheet.remark(True, "The angles need welded or pretensioned connectors at no more than {a_max}.")
