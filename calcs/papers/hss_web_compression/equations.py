"""Strengths are for both sidewalls. A suffix v marks one across the chord, before any division by sin θ."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Force, Length, Moment, Ratio, SectionModulus, Stress, Text
from calcs.core.maths import at_most, cos, sin, sqrt
from calcs.papers.hss_web_compression import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors


@equations(SOURCE)
def lrfd_load(P_D: Force, P_L: Force) -> Values:
    # Required strength, LRFD [=ASCE 7-16, Chapter 2]
    P_r: Force = max(1.4 * P_D, 1.2 * P_D + 1.6 * P_L)
    return locals()


@equations(SOURCE)
def asd_load(P_D: Force, P_L: Force) -> Values:
    # Required strength, ASD [=ASCE 7-16, Chapter 2]
    P_r: Force = P_D + P_L
    return locals()


@equations(SOURCE)
def geometry(H_b: Length, theta: Angle, H: Length, t: Length, B_b: Length, B: Length) -> Values:
    # Bearing length along the chord [Table 1]
    l_b: Length = H_b / sin(theta)
    # Bearing length over the sidewall's height [Table 1]
    eta: Ratio = l_b / H
    # Sidewall slenderness [Table 1]
    lamb: Ratio = H / t
    # Branch width over chord width [design example]
    beta: Ratio = min(B_b / B, 1)
    return locals()


@equations(AISC_360)
def chord_stress(P_ro: Force, M_ro: Moment, A: Area, S: SectionModulus, F_y: Stress, k_c: Ratio, beta: Ratio) -> Values:
    # Stress against which the chord's use is measured [K1.3]
    F_c: Stress = k_c * F_y
    # Use of the more compressed face [K1.3]
    U: Ratio = max(P_ro / (F_c * A) + abs(M_ro) / (F_c * S), 0)
    # Reduction for that stress [K1.3]
    Q_f: Ratio = max(min(1.3 - 0.4 * (U / beta), 1), 0.4)
    return locals()


@equations(AISC_360)
def chord_section(P_ro: Force, M_ro: Moment, A: Area, Z: SectionModulus, F_y: Stress, phi_y: Ratio) -> Values:
    # Axial force, of either sign [H1]
    P_r: Force = abs(P_ro)
    # Moment, of either sign [H1]
    M_r: Moment = abs(M_ro)
    # Available axial strength by yielding [Eq. D2-1]
    P_c: Force = phi_y * F_y * A
    # Available flexural strength by yielding [Eq. F7-1]
    M_c: Moment = phi_y * F_y * Z
    return locals()


@equations("ASTM A500", unconfirmed=True)
def thickest_wall(t_nom: Length) -> Values:
    # Thickest wall: 10% over the nominal
    t_max: Length = 1.1 * t_nom
    return locals()


@equations("our allowance")
def height_error(H: Length, H_tab: Length) -> Values:
    # Measured height against the tabulated
    Delta_H: Length = abs(H - H_tab)
    # The most that rolling and measuring explain
    Delta_max: Length = 0.03 * H_tab
    return locals()


@equations("our allowance")
def widest_branch(B: Length) -> Values:
    # Widest branch: the chord's width, within rolling tolerance
    B_max: Length = 1.01 * B
    return locals()


@equations(AISC_360)
def solid_branch(H_b: Length, B_b: Length, F_y: Stress, phi_y: Ratio) -> Values:
    # Most that the branch could carry, as a solid bar [Eq. J4-6]
    P_c_solid: Force = phi_y * F_y * H_b * B_b
    return locals()


@equations("geometry")
def branch_offset(H: Length, H_b: Length, theta: Angle) -> Values:
    # Gap along the chord between the two branches' footprints; negative if they overlap
    gap: Length = (H * cos(theta) - H_b) / sin(theta)
    return locals()


@equations("statics")
def shear_along_branch(V_c: Force, theta: Angle) -> Values:
    # Branch force at which the chord between the footprints fails in shear
    P_c_shear: Force = V_c / sin(theta)
    return locals()


@equations(SOURCE)
def yielding(t: Length, l_b: Length, F_y: Stress, c_k: Ratio) -> Values:
    # Area of both sidewalls under the spread load [Eq. 12]
    A_g: Area = 2 * t * (c_k * t + l_b)
    # Nominal strength, sidewall yielding [Eqs. 1, 2 and 15]
    P_n: Force = F_y * A_g
    return locals()


@equations(SOURCE)
def crippling(t: Length, eta: Ratio, E: Stress, F_y: Stress, Q_f: Ratio) -> Values:
    # Nominal strength, sidewall crippling [Eqs. 3 and 16]
    P_n: Force = 1.6 * t**2 * (1 + 3 * eta) * sqrt(E * F_y) * Q_f
    return locals()


@equations(SOURCE)
def end_crippling(t: Length, eta: Ratio, E: Stress, F_y: Stress, Q_f: Ratio) -> Values:
    # Effect of the bearing length near an end [Eqs. 4 and 5]
    c: Ratio = 1 + 3 * eta if at_most(eta, 0.2) else 0.8 + 4 * eta
    # Nominal strength, sidewall crippling near an end [Eqs. 4 and 5]
    P_n: Force = 0.8 * t**2 * c * sqrt(E * F_y) * Q_f
    return locals()


@equations(SOURCE)
def plate_buckling(t: Length, H: Length, E: Stress, F_y: Stress, Q_f: Ratio, c_b: Ratio) -> Values:
    # Nominal strength, sidewalls buckling as plates [Eqs. 6, 7 and 17]
    P_n: Force = c_b * t**3 / (H - 3 * t) * sqrt(E * F_y) * Q_f
    return locals()


@equations(SOURCE)
def column_slenderness(K: Ratio, lamb: Ratio, theta: Angle) -> Values:
    # Slenderness of a sidewall as a column [Eq. 8]
    slenderness: Ratio = 3.46 * K * (lamb - 3) / sqrt(sin(theta))
    return locals()


@equations(SOURCE)
def column_buckling(F_cr: Stress, A_g: Area, Q_f: Ratio) -> Values:
    # Nominal strength, sidewalls buckling as columns [Eqs. 11 and 13]
    P_n: Force = F_cr * A_g * Q_f
    return locals()


@equations(SOURCE)
def along_branch(P_v: Force, theta: Angle) -> Values:
    # The same, as a force along the branch [Table 1]
    P_n: Force = P_v / sin(theta)
    return locals()


@equations(SOURCE)
def least_strength(P_c_yielding: Force, P_c_crippling: Force, P_c_buckling: Force, P_r: Force) -> Values:
    # Available strength of the connection [design example]
    P_c: Force = min(P_c_yielding, P_c_crippling, P_c_buckling)
    # The limit state that sets it [design example]
    governing: Text = "yielding" if P_c_yielding <= P_c else "crippling" if P_c_crippling <= P_c else "buckling"
    # Required over available strength [design example]
    ratio: Ratio = P_r / P_c
    return locals()


@equations("comparison")
def least_with_shear(
    P_c_yielding: Force, P_c_crippling: Force, P_c_buckling: Force, P_c_shear: Force, P_r: Force
) -> Values:
    # Available strength of the connection
    P_c: Force = min(P_c_yielding, P_c_crippling, P_c_buckling, P_c_shear)
    # The limit state that sets it
    governing: Text = (
        "chord shear"
        if P_c_shear <= P_c
        else "yielding"
        if P_c_yielding <= P_c
        else "crippling"
        if P_c_crippling <= P_c
        else "buckling"
    )
    # Required over available strength
    ratio: Ratio = P_r / P_c
    return locals()


@equations(SOURCE)
def model_2(eta: Ratio, lamb: Ratio, theta: Angle, F_y: Stress, A_g: Area, Q_f: Ratio) -> Values:
    # Buckling reduction, as a straight line [Eq. 10]
    chi: Ratio = 1.0 if at_most(eta, 0.25) else max(min(1.15 - 0.013 * lamb / sqrt(sin(theta)), 1), 0)
    # Nominal strength by Model 2 [Eq. 14]
    P_n_model2: Force = chi * F_y * A_g * Q_f / sin(theta)
    return locals()
