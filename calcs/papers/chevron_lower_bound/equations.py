"""The gusset takes the braces' vertical force; the web beneath it is checked as a plate."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Force, ForcePerLength, Length, Moment, Ratio, Span, Stress
from calcs.core.maths import sin, sqrt, tan
from calcs.core.units import inch, ksi
from calcs.papers.chevron_lower_bound import PAPER

SOURCE = PAPER.authors


@equations(SOURCE)
def forces(A_b: Force, N: Force, theta: Angle, d: Length) -> Values:
    # Vertical component of each brace force [Fig. 4]
    V: Force = A_b / 2 * tan(theta)
    # The larger brace force [Fig. 4]
    P: Force = (V + abs(N) / 2) / sin(theta)
    # Moment at the flange [Eq. 2]
    M_g: Moment = A_b * d / 2
    return locals()


@equations(SOURCE)
def weld_loading(M_g: Moment, N: Force, A_b: Force, L_g: Length) -> Values:
    # Eccentricity over the weld's length [text before Eq. 15]
    a: Ratio = M_g / (A_b * L_g)
    # Normal force over shear [=statics]
    n: Ratio = abs(N) / A_b
    return locals()


@equations(SOURCE)
def weld_sizes(
    A_b: Force, C_weld: Ratio, F_EXX: Stress, L_g: Length, t_g: Length, t_w: Length, phi_weld: Ratio
) -> Values:
    # Electrode strength over that of E70 [Eq. 15]
    C_1: Ratio = F_EXX / (70 * ksi)
    # Required leg, in sixteenths of an inch [Eq. 15]
    D_req: Ratio = A_b / (phi_weld * C_weld * C_1 * L_g * ksi * inch)
    # Required leg [Eq. 15]
    w_req: Length = D_req / 16 * inch
    # Leg that makes the thinner plate yield first [Eq. 16]
    w_ductile: Length = 5 / 8 * min(t_g, t_w)
    return locals()


@equations(SOURCE)
def interaction_lengths(
    M_g: Moment, N: Force, A_b: Force, q_n: ForcePerLength, q_v: ForcePerLength, k: Length
) -> Values:
    # Square of the length that moment and normal force alone would need [Eq. 17]
    b: Area = 4 * M_g / q_n + (N / q_n) ** 2
    # Length that shear alone would need [Eq. 17]
    v: Length = A_b / q_v
    # Length at which the web's interaction is 1 [Eq. 12]
    L_interaction: Length = sqrt(b / 2 + sqrt(b**2 / 4 + v**4))
    # The paper's shortcut, which can be too short [Eq. 17]
    L_closed_form: Length = sqrt(b + v**2) - 5 * k
    return locals()


@equations(SOURCE)
def uniform_length(M_g: Moment, N: Force, V_c_beam: Force, gussets: Ratio) -> Values:
    # Length by the uniform stress method [Manual Eq. 13-33, as quoted]
    L_USM: Length = 2 * gussets * M_g / V_c_beam
    # Shear strength left for the moments; two gussets' normal forces cancel [=Sabelli and Saxey (2021), Eq. 56]
    V_ef: Force = V_c_beam - abs(N) / 2 if gussets < 2 else V_c_beam
    return locals()


@equations(SOURCE)
def concentrated_lengths(M_g: Moment, V_ef: Force, gussets: Ratio, F_y_g: Stress, t_g: Length, phi_t: Ratio) -> Values:
    # Length by the concentrated stress method, roughly [Eq. 18]
    L_CSM_quick: Length = 1.25 * gussets * M_g / V_ef
    # The same, allowing for the gusset's yielding [Eq. 19]
    L_CSM: Length = gussets * M_g / V_ef + V_ef / (gussets * phi_t * F_y_g * t_g)
    return locals()


@equations(SOURCE)
def whitmore(l_wh: Length, q_n: ForcePerLength, P: Force) -> Values:
    # Available strength of that width of web [Eq. 21]
    P_c_whitmore: Force = q_n * l_wh
    # Brace force over that strength [Eq. 21]
    ratio_whitmore: Ratio = P / P_c_whitmore
    return locals()


@equations(SOURCE)
def limit_load(lamb_c: Ratio, A_b: Force) -> Values:
    # Story shear at collapse [=definition]
    A_b_limit: Force = lamb_c * A_b
    return locals()


@equations("AISC 360-22")
def shortest_span(L_g: Length, d: Length) -> Values:
    # Shortest span that keeps the gusset a depth from each end [J10.2]
    L_least: Span = L_g + 2 * d
    return locals()


@equations("statics")
def squeezing_force(N: Force) -> Values:
    # Force that may press on both flanges at once
    R_squeeze: Force = abs(N)
    return locals()


@equations("statics")
def pull_on_beam(N: Force) -> Values:
    # Force pressing on the flange, with N taken as pulling the beam down
    F_N: Force = -abs(N)
    return locals()


@equations("statics")
def push_on_beam(N: Force) -> Values:
    # Force pressing on the flange, with N lifting the beam
    F_N: Force = abs(N)
    return locals()
