"""The paper's equations for a column, a doubler and the member's moment. The rest are in `methods.chevron`."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Force, Length, Moment, Ratio, Span, Stress
from calcs.core.maths import cos, sin
from calcs.papers.chevron_member_shear import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors


@equations(SOURCE)
def column_interface(
    T: Force, C: Force, gamma_T: Angle, gamma_C: Angle, e_m: Length, V_Bm: Force, N_Bm: Force, M_Bm: Moment, e_g: Length
) -> Values:
    # Shear along the flange [Eq. 1]
    F_V: Force = T * cos(gamma_T) + C * cos(gamma_C) + V_Bm
    # Force pressing on the flange [Eq. 2]
    F_N: Force = C * sin(gamma_C) - T * sin(gamma_T) + N_Bm
    # Moment at the flange [Eq. 9]
    M_f: Moment = F_V * e_m - M_Bm + F_N * e_g
    return locals()


@equations(AISC_360)
def axial_reduction(alpha: Ratio, P_r: Force, F_y: Stress, A: Area) -> Values:
    # Share of the column's yield load in use [J10.6]
    n: Ratio = alpha * abs(P_r) / (F_y * A)
    # Reduction of shear strength by axial force [Eq. J10-10]
    k_P: Ratio = min(1.0, 1.4 - n)
    return locals()


@equations(SOURCE)
def beam_strength(V_c_web: Force, phi_v: Ratio, F_y: Stress, A_dbl: Area) -> Values:
    # Available shear strength, with any doubler [design example]
    V_c: Force = V_c_web + phi_v * 0.6 * F_y * A_dbl
    return locals()


@equations(SOURCE)
def column_strength(V_c_web: Force, phi_v: Ratio, F_y: Stress, A_dbl: Area, k_P: Ratio) -> Values:
    # Available shear strength, with any doubler and the axial force [=AISC 360-22, G2.1 and J10.6]
    V_c: Force = k_P * (V_c_web + phi_v * 0.6 * F_y * A_dbl)
    return locals()


@equations(SOURCE)
def uniform_web_thickness(V_USM: Force, phi_v: Ratio, F_y: Stress, d: Length) -> Values:
    # Web thickness that the uniform stress method needs [Eqs. 60 to 62]
    t_w_min_USM: Length = V_USM / (phi_v * 0.6 * F_y * d)
    return locals()


@equations(SOURCE)
def uniform_length(M_Tot: Moment, V_c: Force, V_M: Force) -> Values:
    # Gusset length that the uniform stress method needs [Eq. 55]
    L_g_min_USM: Length = 2 * M_Tot / (V_c - abs(V_M))
    return locals()


@equations(SOURCE)
def local_moment(F_V: Force, e_m: Length, z: Length, L_g: Length) -> Values:
    # Peak local moment in the member [Eq. 49]
    M_loc: Moment = abs(F_V) * e_m / 2 * (z / L_g) * (1 - z / L_g)
    return locals()


@equations(SOURCE)
def both_local_moments(M_loc_1: Moment, M_loc_2: Moment) -> Values:
    # Local moments of both gussets [Eq. 49]
    Sum_M_loc: Moment = M_loc_1 + M_loc_2
    return locals()


@equations(SOURCE)
def beam_moment(Sum_M_loc: Moment, Delta_N: Force, L_beam: Span, M_M: Moment) -> Values:
    # Upper bound on the beam's moment within the connection [Eq. 49]
    M_max: Moment = Sum_M_loc + Delta_N * L_beam / 4 + abs(M_M)
    return locals()


@equations(SOURCE)
def column_moment(Sum_M_loc: Moment, M_M: Moment) -> Values:
    # Upper bound on the column's moment within the connection [Eq. 50]
    M_max: Moment = Sum_M_loc + abs(M_M)
    return locals()


@equations("statics")
def tension_positive(F: Force) -> Values:
    # The same force with compression positive, as the paper has it
    C: Force = -F
    return locals()


@equations("statics")
def sum_of_two(F_V_1: Force, F_V_2: Force) -> Values:
    # Forces along the two flanges, which turn the member the same way
    Sum_F_V: Force = F_V_1 + F_V_2
    return locals()


@equations("statics")
def eccentric_moment(Sum_F_V: Force, e_m: Length, d: Length) -> Values:
    # Moment from a work point that is off the centerline
    M_ecc: Moment = abs(Sum_F_V * (d / 2 - e_m))
    return locals()


@equations("statics")
def eccentric_beam(M_ecc: Moment, L_beam: Span, V_M: Force, M_M: Moment) -> Values:
    # Other shear, with the reactions to that moment
    V_Me: Force = abs(V_M) + M_ecc / L_beam
    # Other moment; each half of the beam takes half of it
    M_Me: Moment = abs(M_M) + M_ecc / 2
    return locals()


@equations("statics")
def eccentric_column(M_ecc: Moment, M_M: Moment) -> Values:
    # Other moment, with all of that on one side
    M_Me: Moment = abs(M_M) + M_ecc
    return locals()


@equations("statics")
def larger_axial_force(P: Force, P_half: Force) -> Values:
    # Axial force to check; one side of the gusset has at least that half
    P_u: Force = max(abs(P), P_half)
    return locals()


@equations("geometry")
def offset_lengths(L_g: Length, e_g: Length) -> Values:
    # Twice the gusset's reach from the work point, toward the brace whose tension is positive
    L_T: Length = L_g + 2 * e_g
    # The same toward the other brace
    L_C: Length = L_g - 2 * e_g
    return locals()


@equations("steelbook's own")
def doubled_web(t_w: Length, A_dbl: Area, d: Length) -> Values:
    # Thickness of the web and its doubler
    t_w_dbl: Length = t_w + A_dbl / d
    return locals()


@equations(SOURCE)
def shear_beyond_doubler(Delta_N: Force, V_M: Force) -> Values:
    # Shear outside the connection, where the web is alone [Eq. 28]
    V_out: Force = Delta_N / 2 + abs(V_M)
    return locals()


@equations(AISC_360)
def largest_weld(w_end: Length, w_center: Length, w_min: Length) -> Values:
    # Leg that serves the whole length [J2.2b]
    w_req: Length = max(w_end, w_center, w_min)
    return locals()


@equations("statics")
def other_actions(V_M: Force, M_M: Moment) -> Values:
    # Shear from other loads, whichever way
    V_w: Force = abs(V_M)
    # Moment from other loads, whichever way
    M_w: Moment = abs(M_M)
    return locals()


@equations(SOURCE)
def adding_to_other_loads(Q_1: Force) -> Values:
    # Unbalanced force, taken as adding to the other loads whichever way it acts [Eq. 49]
    Q: Force = abs(Q_1)
    return locals()


@equations("statics")
def turned_over(Q_1: Force) -> Values:
    # Unbalanced force, positive downward, with gusset 1 above the beam
    Q: Force = -Q_1
    return locals()
