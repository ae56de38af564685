"""The gusset's section at the flange, and its welds, per length."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import atan2, sqrt
from calcs.methods.chevron.concentrated_stress import SOURCE


@equations(SOURCE)
def plate_strengths(F_y_g: Stress, t_g: Length, phi_t: Ratio, phi_v: Ratio) -> Values:
    # Available normal force per length of gusset [=AISC 360-22, J4.1]
    n_c: ForcePerLength = phi_t * F_y_g * t_g
    # Available shear per length of gusset [=AISC 360-22, J4.2]
    v_c: ForcePerLength = phi_v * 0.6 * F_y_g * t_g
    return locals()


@equations(SOURCE)
def uniform_interface(M_f: Moment, F_N: Force, F_V: Force, L_g: Length) -> Values:
    # Shear per length of interface [Eqs. 63 and 86]
    v: ForcePerLength = abs(F_V) / L_g
    # Normal force per length on the more heavily loaded half [Eqs. 63 and 86]
    n_end: ForcePerLength = 4 * abs(M_f) / L_g**2 + abs(F_N) / L_g
    return locals()


@equations(SOURCE)
def interface_ratio(n: ForcePerLength, v: ForcePerLength, n_c: ForcePerLength, v_c: ForcePerLength) -> Values:
    # Required over actual thickness at the interface [Eqs. 37 and 63]
    ratio_interface: Ratio = sqrt((n / n_c) ** 2 + (v / v_c) ** 2)
    return locals()


@equations(SOURCE)
def weld_force(n: ForcePerLength, v: ForcePerLength) -> Values:
    # Force per length on the pair of fillets [Eq. 86]
    r_u: ForcePerLength = sqrt(n**2 + v**2)
    # Its angle to the weld's axis [design example]
    theta: Angle = atan2(n, v)
    return locals()


@equations(SOURCE)
def concentrated_weld(r_u: ForcePerLength, phi_weld: Ratio, r_1: Stress, k_ds: Ratio) -> Values:
    # Leg of each of two fillets [design example]
    w: Length = r_u / (2 * phi_weld * r_1 * k_ds)
    return locals()


@equations(SOURCE)
def concentrated_interface(R_z: Force, F_N: Force, F_V: Force, L_g: Length, z: Length) -> Values:
    # Shear per length of interface [Eq. 37]
    v: ForcePerLength = abs(F_V) / L_g
    # Normal force per length in the center zone [Eq. 37]
    n_center: ForcePerLength = abs(F_N) / (L_g - 2 * z)
    # Normal force per length in an end zone [Eq. 35]
    n_end: ForcePerLength = R_z / z if z > 0 else n_center
    return locals()


@equations(SOURCE)
def developing_weld(t_g: Length) -> Values:
    # Leg that develops the gusset; a larger one adds nothing [Weld Design]
    w_dev: Length = 5 / 8 * t_g
    return locals()
