"""AISC 360 Chapter D: members in tension, and shear lag at their ends."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Ratio, Stress
from calcs.core.maths import asin, pi, sin
from calcs.core.sheet import Sheet
from calcs.standards.aisc_360.b_design.basis import AISC_360, NET_TENSION, TENSION, available_strength, governing
from calcs.steel.shapes import need


@equations(AISC_360)
def gross_yielding(F_y: Stress, A: Area) -> Values:
    # Nominal strength, yielding of the gross section [Eq. D2-1]
    T_n: Force = F_y * A
    return locals()


@equations(AISC_360)
def _share_of_area(A_e_ratio: Ratio, A: Area) -> Values:
    # Effective net area, from its share of the gross area [D3]
    A_e: Area = A_e_ratio * A
    return locals()


@equations(AISC_360)
def _rupture(F_u: Stress, A_e: Area) -> Values:
    # Nominal strength, rupture of the net section [Eq. D2-2]
    T_nu: Force = F_u * A_e
    return locals()


def knows_net_area(sheet: Sheet) -> bool:
    return "A_e" in sheet or "A_e_ratio" in sheet


def available_tension(sheet: Sheet, shape_input: str, available: str = "T_c") -> None:
    """Write the strength in yielding; or, with `F_u` and `A_e` or `A_e_ratio`, the lesser of that and rupture."""
    need(sheet, shape_input, "A")
    sheet.apply(gross_yielding)
    if not knows_net_area(sheet):
        available_strength(sheet, TENSION, "t", "T_n", available)
        return
    available_strength(sheet, TENSION, "t", "T_n", "T_yield")
    if "A_e" not in sheet:
        sheet.apply(_share_of_area)
    sheet.apply(_rupture)
    available_strength(sheet, NET_TENSION, "u", "T_nu", "T_rupture")
    governing(sheet, ("T_yield", "T_rupture"), available)


@equations(AISC_360)
def net_rupture(A_n: Area, U: Ratio, F_u: Stress) -> Values:
    # Effective net area [Eq. D3-1]
    A_e: Area = A_n * U
    # Nominal strength, rupture of the net section [Eq. D2-2]
    T_nu: Force = F_u * A_e
    return locals()


@equations(AISC_360)
def slotted_hss_eccentricity(B: Length, H: Length, t: Length, t_g: Length) -> Values:
    # Width of the tube on one side of the gusset [Table D3.1, case 5]
    b: Length = (B - t_g) / 2
    # Eccentricity of that half from the gusset's face [Table D3.1, case 5]
    x_bar: Length = b - (2 * b**2 + t * H - 2 * t**2) / (2 * H + 4 * b - 4 * t)
    return locals()


@equations(AISC_360)
def slotted_round_eccentricity(D: Length, t_g: Length) -> Values:
    # Half of the angle that the tube on one side of the gusset subtends [Table D3.1, case 5]
    theta_s: Ratio = pi / 2 - asin(t_g / D)
    # Eccentricity of that half from the gusset's face [Table D3.1, case 5]
    x_bar: Length = D / 2 * sin(theta_s) / theta_s - t_g / 2
    return locals()


@equations(AISC_360)
def shear_lag(x_bar: Length, l: Length) -> Values:
    # Shear lag factor [Table D3.1, cases 2 and 5]
    U: Ratio = 1 - x_bar / l if l > x_bar else 0
    return locals()


@equations(AISC_360)
def round_shear_lag(x_bar: Length, l: Length) -> Values:
    # Shear lag factor [Table D3.1, case 5]
    U: Ratio = 1 / (1 + (x_bar / l) ** 3.2) ** 10
    return locals()


@equations(AISC_360)
def longitudinal_weld_shear_lag(x_bar: Length, l: Length, d: Length) -> Values:
    # Shear lag factor, with longitudinal welds only, d apart [Table D3.1, case 4]
    U: Ratio = 3 * l**2 / (3 * l**2 + d**2) * (1 - x_bar / l)
    return locals()


@equations(AISC_360)
def bolted_angle_shear_lag(U_2: Ratio, n_bolts: Ratio) -> Values:
    # Shear lag factor, or the one for an angle with this many bolts in a line [Table D3.1, case 8]
    U: Ratio = max(U_2, 0.80) if n_bolts >= 4 else max(U_2, 0.60) if n_bolts >= 3 else U_2
    return locals()


@equations(AISC_360)
def connected_legs_share(U_l: Ratio, d: Length, t: Length, A: Area) -> Values:
    # Shear lag factor, which need not be less than the connected legs' share of the area [D3]
    U: Ratio = max(U_l, 2 * d * t / A)
    return locals()
