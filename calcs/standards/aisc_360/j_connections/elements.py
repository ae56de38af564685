"""AISC 360 J4: plates and other connecting elements."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Ratio, Stress
from calcs.core.maths import at_most, sqrt
from calcs.core.sheet import Sheet
from calcs.standards.aisc_360.b_design.basis import AISC_360, COMPRESSION, Factor, available_strength, need_modulus
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling


@equations(AISC_360)
def tensile_yielding(F_y: Stress, A_g: Area) -> Values:
    # Nominal strength, tensile yielding [Eq. J4-1]
    R_n: Force = F_y * A_g
    return locals()


@equations(AISC_360)
def tensile_rupture(F_u: Stress, A_e: Area) -> Values:
    # Nominal strength, tensile rupture [Eq. J4-2]
    R_n: Force = F_u * A_e
    return locals()


@equations(AISC_360)
def shear_yielding(F_y: Stress, A_gv: Area) -> Values:
    # Nominal strength, shear yielding [Eq. J4-3]
    R_n: Force = 0.60 * F_y * A_gv
    return locals()


@equations(AISC_360)
def shear_rupture(F_u: Stress, A_nv: Area) -> Values:
    # Nominal strength, shear rupture [Eq. J4-4]
    R_n: Force = 0.60 * F_u * A_nv
    return locals()


BLOCK_SHEAR = Factor("block shear", "J4.3", 0.75, 2.00)


@equations(AISC_360)
def block_shear(F_y: Stress, F_u: Stress, A_gv: Area, A_nv: Area, A_nt: Area) -> Values:
    # Nominal strength, block shear with uniform tension [Eq. J4-5]
    R_n: Force = min(0.60 * F_u * A_nv, 0.60 * F_y * A_gv) + F_u * A_nt
    return locals()


STOCKY_PLATE = 25  # the slenderness up to which J4.4 lets a plate yield before it buckles


@equations(AISC_360)
def plate_slenderness(K: Ratio, L: Length, t: Length) -> Values:
    # Slenderness of the plate as a column, L_c/r [J4.4]
    lamb: Ratio = K * L * sqrt(12) / t
    return locals()


@equations(AISC_360)
def _stocky_plate(F_y: Stress, A: Area) -> Values:
    # Nominal strength, with L_c/r at most 25 [Eq. J4-6]
    P_n: Force = F_y * A
    return locals()


def available_plate_compression(sheet: Sheet, available: str, A: str, t: str, L: str, F_y: str) -> None:
    """Write the strength of a strip of plate as a column, with the factor `K`. The arguments are names on the sheet."""
    need_modulus(sheet)
    sheet.apply(plate_slenderness, L=L, t=t, lamb="lamb_pl")
    if at_most(sheet.lamb_pl, STOCKY_PLATE):
        sheet.apply(_stocky_plate, F_y=F_y, A=A, P_n="P_n_pl")
    else:
        sheet.apply(flexural_buckling, slenderness="lamb_pl", F_y=F_y, F_e="F_e_pl", F_n="F_n_pl")
        sheet.apply(compressive_strength, F_n="F_n_pl", A=A, P_n="P_n_pl")
    available_strength(sheet, COMPRESSION, "c", "P_n_pl", available)
