"""Sabelli and Saxey's (2021) forces at a gusset's flange, and the shear that they cause in the member.

T and C are a gusset's two braces: the one whose positive sense is tension, and the other.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, Length, Moment, Ratio, Stress
from calcs.core.maths import cos, sin
from calcs.methods.chevron.concentrated_stress import SOURCE as SOURCE


@equations(SOURCE)
def centred_work_point(d: Length) -> Values:
    # Flange face to the work point, on the centerline [Eq. 8]
    e_m: Length = d / 2
    return locals()


@equations(SOURCE)
def beam_interface(T: Force, C: Force, gamma_T: Angle, gamma_C: Angle, e_m: Length) -> Values:
    # Shear along the flange [Eq. 1]
    F_V: Force = T * cos(gamma_T) + C * cos(gamma_C)
    # Force pressing on the flange [Eq. 2]
    F_N: Force = C * sin(gamma_C) - T * sin(gamma_T)
    # Moment at the flange [Eq. 5]
    M_f: Moment = F_V * e_m
    return locals()


@equations(SOURCE)
def totals_of_one(M_f_1: Moment, F_N_1: Force, L_g_1: Length) -> Values:
    # Moment on the member [Eq. 53]
    M_Tot: Moment = abs(M_f_1)
    # Unbalanced force across the member [Eq. 56]
    Delta_N: Force = abs(F_N_1)
    # Shear from that moment if the stress is uniform [Eq. 14]
    V_USM: Force = 2 * abs(M_f_1) / L_g_1
    return locals()


@equations(SOURCE)
def totals_of_two(M_f_1: Moment, M_f_2: Moment, F_N_1: Force, F_N_2: Force, L_g_1: Length, L_g_2: Length) -> Values:
    # Moment from both gussets [Eq. 53]
    M_Tot: Moment = abs(M_f_1) + abs(M_f_2)
    # Unbalanced force across the member [Eq. 56]
    Delta_N: Force = abs(F_N_1 - F_N_2)
    # Shear from those moments if the stress is uniform [Eq. 60]
    V_USM: Force = 2 * abs(M_f_1) / L_g_1 + 2 * abs(M_f_2) / L_g_2
    return locals()


@equations(SOURCE)
def concentrated_effective_shear(Delta_N: Force, V_M: Force, V_c: Force) -> Values:
    # Shear just outside the connection [Eq. 28]
    V_ma: Force = Delta_N / 2 + abs(V_M)
    # Shear strength left for the gussets' moments [Eq. 56]
    V_ef_tot: Force = V_c - V_ma
    return locals()


@equations(SOURCE)
def shear_share(M_f: Moment, M_Tot: Moment, V_ef_tot: Force) -> Values:
    # This gusset's share of the shear strength [Eqs. 51 and 52]
    V_ef: Force = abs(M_f) / M_Tot * V_ef_tot
    return locals()


@equations(SOURCE)
def concentrated_lengths(
    M_f: Moment,
    V_ef: Force,
    L_g: Length,
    t_g: Length,
    t_w: Length,
    k: Length,
    F_y: Stress,
    F_y_g: Stress,
    phi_w: Ratio,
    phi_t: Ratio,
) -> Values:
    # Least gusset length for web local yielding [Eq. 34]
    L_g_min_web: Length = abs(M_f) / V_ef + V_ef / (phi_w * F_y * t_w) - 5 * k
    # Least length for gusset yielding, neglecting its shear [Eq. 39]
    L_g_min_gusset: Length = abs(M_f) / V_ef + V_ef / (phi_t * F_y_g * t_g)
    # Longest end zone that leaves enough lever arm [Eq. 43]
    z_max: Length = L_g - abs(M_f) / V_ef
    return locals()


@equations(SOURCE)
def uniform_zones(L_g: Length) -> Values:
    # Each half of the gusset bears [Fig. 13]
    z: Length = L_g / 2
    return locals()


@equations(SOURCE)
def couple(M_f: Moment, L_g: Length, z: Length) -> Values:
    # Force on each end zone [Eq. 26]
    R_z: Force = abs(M_f) / (L_g - z)
    return locals()


@equations(SOURCE)
def combined_bearing(R_z: Force, F_N: Force, L_g: Length, z: Length) -> Values:
    # Force on one end zone and the center zone together [Eq. 44]
    R_r: Force = R_z + abs(F_N)
    # Length that it bears on [Eq. 44]
    l_b: Length = L_g - z
    return locals()


@equations(SOURCE)
def half_bearing(R_z: Force, F_N: Force) -> Values:
    # Force on the more heavily loaded half [Eq. 17]
    R_r: Force = R_z + abs(F_N) / 2
    return locals()


@equations(SOURCE)
def both_couples(R_z_1: Force, R_z_2: Force) -> Values:
    # Shear from both gussets' couples [Eq. 27]
    Sum_R_z: Force = R_z_1 + R_z_2
    return locals()


@equations(SOURCE)
def concentrated_member_shear(Sum_R_z: Force, V_ma: Force) -> Values:
    # Member shear within the connection [Eq. 27]
    V_mc: Force = Sum_R_z + V_ma
    return locals()


@equations(SOURCE)
def uniform_member_shear(V_USM: Force, Delta_N: Force, V_ma: Force) -> Values:
    # Member shear, at mid-length or at the gusset's end [Eqs. 13 and 14]
    V_mc: Force = max(V_USM, Delta_N / 2) + V_ma
    return locals()


@equations(SOURCE)
def diagram_ordinates(x: Length, M_f: Moment, F_N: Force, L_g: Length, z: Length, L_N: Length) -> Values:
    """One gusset's shear and local moment at `x` from mid-length; F_N bears over the length `L_N`."""
    # Distance from the nearer end of the gusset [Fig. 15]
    a: Length = max(L_g / 2 - abs(x), 0)
    # Share of the end zone's force passed by here [Eq. 47]
    share: Ratio = a / z if a < z else 1.0 if a > 0 else 0.0
    # Shear [Eqs. 13, 46 and 47]
    V: Force = F_N * max(-1 / 2, min(x / L_N, 1 / 2)) - share * M_f / (L_g - z)
    # Moment about the end zone's force, less the distributed moment [Eqs. 21 and 48]
    M_end: Moment = M_f / (L_g - z) * share * (a - share * z / 2) - M_f * a / L_g
    # Local moment, antisymmetric about mid-length [Eqs. 21 and 48]
    M: Moment = M_end if x >= 0 else -M_end
    return locals()


@equations("statics")
def squeezing_force(F_N_1: Force, F_N_2: Force, M_f_1: Moment, M_f_2: Moment, R_z_1: Force, R_z_2: Force) -> Values:
    # End zones press on both flanges at one end, if the two moments are opposed
    R_pair: Force = min(R_z_1, R_z_2) if M_f_1 * M_f_2 < 0 else 0
    # Force that presses on both flanges at once
    R_squeeze: Force = max(min(F_N_1, F_N_2), 0) + R_pair
    return locals()
