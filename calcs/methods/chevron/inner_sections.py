"""Sabelli and Saxey's (2021) sections through a gusset: at mid-length, and beside each brace."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, ForcePerLength, Length, Moment, Ratio
from calcs.core.maths import cos, sin, sqrt, tan
from calcs.methods.chevron.concentrated_stress import SOURCE as SOURCE


@equations(SOURCE)
def transverse_forces(T: Force, gamma_T: Angle, F_V: Force, F_N: Force, M_f: Moment, R_z: Force) -> Values:
    # Normal force on the section at mid-length [Eq. 64]
    N_g: Force = F_V / 2 - T * cos(gamma_T)
    # Shear on that section [Eqs. 66 and 69]
    V_g: Force = T * sin(gamma_T) - R_z + F_N / 2 if M_f >= 0 else T * sin(gamma_T) + R_z + F_N / 2
    return locals()


@equations(SOURCE)
def uniform_transverse_moment(N_g: Force, F_N: Force, e_m: Length, d_g: Length, L_g: Length) -> Values:
    # Moment on that section [Eq. 68]
    M_g: Moment = N_g * (e_m + d_g / 2) - F_N * L_g / 8
    return locals()


@equations(SOURCE)
def concentrated_transverse_moment(N_g: Force, F_N: Force, e_m: Length, d_g: Length, L_g: Length, z: Length) -> Values:
    # Moment on that section [Eq. 71]
    M_g: Moment = N_g * (e_m + d_g / 2) - F_N * L_g / 8 + F_N * z / 4
    return locals()


@equations(SOURCE)
def section_ratio(M: Moment, N: Force, V: Force, D: Length, n_c: ForcePerLength, v_c: ForcePerLength) -> Values:
    # Share of the section used by bending and normal force [design example]
    u_n: Ratio = 4 * abs(M) / (n_c * D**2) + abs(N) / (n_c * D)
    # With shear, by the von Mises criterion [design example]
    ratio: Ratio = sqrt(u_n**2 + (V / (v_c * D)) ** 2)
    return locals()


@equations(SOURCE)
def diagonal_position(L_g: Length, e_m: Length, W: Length, gamma: Angle) -> Values:
    # Gusset's end to the foot of the diagonal section [Eq. 72]
    X_crit: Length = L_g / 2 - e_m / tan(gamma) - W / (2 * sin(gamma))
    return locals()


@equations(SOURCE)
def diagonal_forces(
    X_crit: Length,
    gamma: Angle,
    d_g: Length,
    Y_clip: Length,
    L_g: Length,
    z: Length,
    F_V: Force,
    R_z: Force,
    n_center: ForcePerLength,
) -> Values:
    # Length of the section, to the clip or to the gusset's end [Eqs. 75 and 76]
    D_crit: Length = min(X_crit * cos(gamma) + (d_g - Y_clip) * sin(gamma), X_crit / cos(gamma))
    # Force along the member on the piece cut off [Eq. 77]
    F_X_crit: Force = X_crit / L_g * abs(F_V)
    # Force across the member on that piece [Eqs. 78 and 81]
    F_Y_crit: Force = X_crit / z * R_z if X_crit <= z else R_z + n_center * (X_crit - z)
    # Its distance from the foot of the section [Eqs. 79 and 82]
    e_crit: Length = (
        X_crit / 2
        if X_crit <= z or F_Y_crit == 0
        else (R_z * (X_crit - z / 2) + n_center * (X_crit - z) ** 2 / 2) / F_Y_crit
    )
    # Moment on the section [Eqs. 80 and 83]
    M_crit: Moment = F_Y_crit * (e_crit - D_crit * cos(gamma) / 2) + F_X_crit * (D_crit * sin(gamma) / 2)
    # Shear on the section [Eq. 84]
    V_crit: Force = F_X_crit * cos(gamma) + F_Y_crit * sin(gamma)
    # Normal force on the section [Eq. 85]
    N_crit: Force = F_X_crit * sin(gamma) - F_Y_crit * cos(gamma)
    return locals()


def zones(concentrated: bool) -> dict[str, str]:
    """Names for `diagonal_forces`. Under uniform stress an end zone is half of the gusset, with half of F_N."""
    return {} if concentrated else {"R_z": "R_r", "n_center": "n_end"}
