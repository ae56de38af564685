"""The two embedment equations, and the bearing model behind the revised one.

Both equations read V = q L_e/(m + g/2L_e), so one strength and one length serve them both.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Moment, Ratio, SectionModulus, Stress
from calcs.core.maths import sqrt
from calcs.core.units import inch, ksi
from calcs.papers.coupling_beam_embedment import PAPER
from calcs.standards.aci_318.ch19_concrete import ACI_318

SOURCE = PAPER.authors
CURRENT = "AISC 341-22, Eq. H4-4"
REVISED = f"{SOURCE}, Eq. 2"


@equations(CURRENT)
def current_bearing(f_c: Stress, b_w: Length, b_f: Length, beta_1: Ratio) -> Values:
    # Bearing stress, raised for spreading into the wall
    f_b: Stress = 1.54 * sqrt(f_c / ksi) * ksi * (b_w / b_f) ** 0.66
    # Effective bearing per length of embedment
    q: ForcePerLength = f_b * beta_1 * b_f * (0.58 - 0.22 * beta_1)
    # Constant of the lever arm
    m: Ratio = 0.88
    return locals()


@equations(REVISED)
def spreading(b_w: Length, b_f: Length) -> Values:
    # Width that bears, over the flange's
    alpha: Ratio = min(b_w / b_f, 1.3)
    return locals()


@equations(REVISED)
def revised_bearing(alpha: Ratio, beta_1: Ratio, f_c: Stress, b_f: Length) -> Values:
    # Effective bearing per length of embedment
    q: ForcePerLength = 0.19 * alpha * beta_1 * f_c * b_f
    # Constant of the lever arm: the neutral axis's depth over L_e
    m: Ratio = 0.57
    return locals()


@equations(SOURCE)
def strength(q: ForcePerLength, m: Ratio, L_e: Length, g: Length) -> Values:
    # Nominal shear strength of the connection [Eqs. 1 and 2]
    V_n: Force = q * L_e / (m + g / (2 * L_e))
    return locals()


@equations(SOURCE)
def utilization(V_u: Force, phi: Ratio, V_n: Force) -> Values:
    # Design shear strength [=LRFD]
    phi_V_n: Force = phi * V_n
    # Required over design strength [=LRFD]
    ratio: Ratio = V_u / phi_V_n
    return locals()


@equations(SOURCE)
def nominal_demand(V_u: Force, phi: Ratio) -> Values:
    # Nominal strength that the connection needs [=LRFD]
    V_req: Force = V_u / phi
    return locals()


@equations(SOURCE)
def required_length(q: ForcePerLength, m: Ratio, V_req: Force, g: Length) -> Values:
    # Required embedment from the wall face [Eqs. 1 and 2, solved for the length]
    L_e: Length = (m * V_req + sqrt((m * V_req) ** 2 + 2 * q * V_req * g)) / (2 * q)
    return locals()


@equations(SOURCE)
def length_ratio(L_e_revised: Length, L_e_current: Length) -> Values:
    # Revised length over the current one [Fig. 4]
    L_e_ratio: Ratio = L_e_revised / L_e_current
    return locals()


@equations(SOURCE)
def proportions(L_e: Length, d: Length, g: Length) -> Values:
    # Embedment over beam depth [Table 2]
    L_e_over_d: Ratio = L_e / d
    # Arm of the shear from the wall face, over the embedment [Fig. 1]
    a: Ratio = g / (2 * L_e)
    return locals()


@equations(SOURCE)
def design_shear(phi_b: Ratio, F_y: Stress, Z_x: SectionModulus, g: Length, phi_V_n_beam: Force) -> Values:
    # Design flexural strength; local buckling is ignored, since it would lower the demand [=AISC 360-22, Eq. F2-1]
    phi_M_n: Moment = phi_b * F_y * Z_x
    # Shear that the connection must develop, without R_y [Table 6]
    V_u: Force = min(0.95 * (2 * phi_M_n / g), phi_V_n_beam)
    return locals()


@equations("statics")
def face_moment(V_u: Force, g: Length) -> Values:
    # Moment in the beam at the wall's face
    M_u: Moment = V_u * g / 2
    return locals()


@equations("AISC 360-22")
def strongest_beam(F_y: Stress, A_w: Area, phi_b: Ratio, Z_x: SectionModulus, g: Length) -> Values:
    # Shear at which that web or that section reaches its design strength, with no buckling [Eqs. F2-1 and G2-1]
    V_most: Force = min(0.6 * F_y * A_w, 2 * phi_b * F_y * Z_x / g)
    return locals()


@equations(ACI_318, unconfirmed=True)
def covered_flange(b_f: Length) -> Values:
    # Thinnest wall that covers both tips of the flange, at the least cover of a wall [20.5.1.3]
    b_w_min: Length = b_f + 2 * 0.75 * inch
    return locals()


@equations("geometry")
def wall_for_bars(b_f: Length, c_bars: Length) -> Values:
    # Thinnest wall that leaves that room beside both tips of the flange
    b_w_bars: Length = b_f + 2 * c_bars
    return locals()


@equations(SOURCE)
def widest_tested(b_f: Length) -> Values:
    # Widest wall of any test [Table 2]
    b_w: Length = 2.5 * b_f
    return locals()


@equations(SOURCE)
def concrete_model() -> Values:
    # Strain at peak stress [Fig. 1]
    eps_0: Ratio = 0.002
    # Strain at which the stress has fallen by 15% [Fig. 1]
    eps_85: Ratio = 0.0038
    # Slope of the falling branch, in ratios to the peak [Fig. 1]
    Z: Ratio = 0.15 * eps_0 / (eps_85 - eps_0)
    return locals()


@equations(SOURCE)
def peak_bearing(beta_1: Ratio, f_c: Stress, alpha: Ratio, b_f: Length) -> Values:
    # Peak bearing stress [Fig. 1]
    f_peak: Stress = 0.85 * beta_1 * f_c
    # Peak bearing per length of embedment [Fig. 1]
    w: ForcePerLength = f_peak * alpha * b_f
    return locals()


@equations(SOURCE)
def hognestad(r: Ratio, Z: Ratio) -> Values:
    # Stress over its peak, at r times the peak's strain [Fig. 1]
    sigma: Ratio = 2 * r - r**2 if r <= 1 else 1 - Z * (r - 1)
    return locals()


@equations(SOURCE)
def stress_block(r: Ratio, Z: Ratio) -> Values:
    # Mean stress of the zone, over the peak [Fig. 1, integrated]
    k_1: Ratio = r - r**2 / 3 if r <= 1 else (r - 1 / 3 - Z * (r - 1) ** 2 / 2) / r
    # Its moment coefficient about the neutral axis [Fig. 1, integrated]
    k_2: Ratio = 2 * r / 3 - r**2 / 4 if r <= 1 else (6 * r**2 - 1 - 2 * Z * (r - 1) ** 2 * (2 * r + 1)) / (12 * r**2)
    return locals()


@equations(SOURCE)
def strains(c_over_L_e: Ratio, L_e: Length, eps_f: Ratio, eps_0: Ratio) -> Values:
    # Depth of the neutral axis from the wall face [Fig. 1]
    c: Length = c_over_L_e * L_e
    # Strain at the beam's end [Fig. 1]
    eps_b: Ratio = eps_f * (L_e - c) / c
    # Strain over the peak's, in the front zone [Fig. 1]
    r_f: Ratio = eps_f / eps_0
    # The same in the back zone [Fig. 1]
    r_b: Ratio = eps_b / eps_0
    return locals()


@equations(SOURCE)
def equilibrium(
    w: ForcePerLength, c: Length, L_e: Length, g: Length, k_1_f: Ratio, k_2_f: Ratio, k_1_b: Ratio, k_2_b: Ratio
) -> Values:
    # Bearing force in front of the neutral axis [Fig. 1]
    C_f: Force = k_1_f * w * c
    # Bearing force behind it [Fig. 1]
    C_b: Force = k_1_b * w * (L_e - c)
    # Nominal shear strength of the model [=statics]
    V_model: Force = C_f - C_b
    # Moment of the bearing forces about the neutral axis [=statics]
    M_C: Moment = w * (k_2_f * c**2 + k_2_b * (L_e - c) ** 2)
    # Moment of the shear about it, which must be the same [=statics]
    M_V: Moment = V_model * (g / 2 + c)
    return locals()
