"""McManus and Puckett (2025) check the gusset, and the web beneath it, as plates."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Moment, Ratio, SectionModulus, Stress

SOURCE = "McManus and Puckett (2025)"


@equations(SOURCE)
def section(t: Length, L: Length) -> Values:
    # Area of the section [Eqs. 3 to 11]
    A: Area = t * L
    return locals()


@equations(SOURCE)
def plastic_modulus(t: Length, L_g: Length) -> Values:
    # Plastic modulus of the section [Eqs. 7 and 11]
    Z: SectionModulus = t * L_g**2 / 4
    return locals()


@equations(SOURCE)
def gusset_shear(A: Area, F_y_g: Stress, F_u_g: Stress, phi_v: Ratio, phi_r: Ratio) -> Values:
    # Available shear: yielding or rupture [Eqs. 3 to 6; AISC 360-22, J4.2]
    V_c: Force = min(phi_v * 0.6 * F_y_g * A, phi_r * 0.6 * F_u_g * A)
    return locals()


@equations(SOURCE)
def gusset_normal(A_g: Area, Z_g: SectionModulus, F_y_g: Stress, F_u_g: Stress, phi_t: Ratio, phi_r: Ratio) -> Values:
    # Available moment: yielding or rupture [Eqs. 7 and 8]
    M_c_gusset: Moment = min(phi_t * F_y_g * Z_g, phi_r * F_u_g * Z_g)
    # Available normal force: yielding or rupture [=AISC 360-22, J4.1]
    P_c_gusset: Force = min(phi_t * F_y_g * A_g, phi_r * F_u_g * A_g)
    return locals()


@equations(SOURCE)
def web_intensities(F_y: Stress, t_w: Length, phi_t: Ratio, phi_v: Ratio) -> Values:
    # Available normal force per length of web [Eq. 11]
    q_n: ForcePerLength = phi_t * F_y * t_w
    # Available shear per length of web [Eq. 10]
    q_v: ForcePerLength = phi_v * 0.6 * F_y * t_w
    return locals()


@equations(SOURCE)
def web_strengths(q_n: ForcePerLength, q_v: ForcePerLength, L_g: Length) -> Values:
    # Available shear along the gusset's length [Eq. 10]
    V_c_web: Force = q_v * L_g
    # Available moment [Eq. 11]
    M_c_web: Moment = q_n * L_g**2 / 4
    # Available normal force [=AISC 360-22, J4.1]
    P_c_web: Force = q_n * L_g
    return locals()


@equations(SOURCE)
def interaction(M_g: Moment, N: Force, A_b: Force, M_c: Moment, P_c: Force, V_c: Force) -> Values:
    # Moment, normal force and shear together [Eqs. 9 and 12]
    ratio: Ratio = M_g / M_c + (N / P_c) ** 2 + (A_b / V_c) ** 4
    return locals()
