"""Story forces, and the stiffness, strength and detailing of one wall."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import (
    Area,
    Force,
    Frequency,
    Inertia,
    Length,
    Moment,
    Pressure,
    Ratio,
    Rigidity,
    Same,
    Span,
    Speed,
    Stress,
)
from calcs.core.maths import sqrt
from calcs.core.units import ksi
from calcs.papers.speedcore_wind import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.asce_7.ch26_27_wind import ASCE_7

SOURCE = PAPER.authors


@equations("geometry")
def floor_level(h_1: Span, h_typ: Span, floor: Ratio) -> Values:
    # Height above the base
    z: Span = h_1 + (floor - 1) * h_typ
    return locals()


@equations(SOURCE)
def given_gust(G: Ratio) -> Values:
    # Gust-effect factor [=as entered]
    G_used: Ratio = G
    return locals()


@equations(ASCE_7, unconfirmed=True)
def assumed_frequency(n_a: Frequency) -> Values:
    # Natural frequency, taken as the approximate one [26.11.3]
    n_1: Frequency = n_a
    return locals()


@equations(SOURCE)
def service_speed(V: Speed) -> Values:
    # 10-year wind speed, in the example's proportion to the speed for Risk Category II [Table 1]
    V_service: Speed = 74 / 107 * V
    return locals()


@equations("comparison")
def governing_gust(G_n: Ratio, G_assumed: Ratio) -> Values:
    # Gust-effect factor for the checks: the building's own, or the assumed one if that is larger
    G_used: Ratio = max(G_n, G_assumed)
    return locals()


@equations(AISC_360)
def direct_analysis(gamma_D: Ratio, N_floor: Force) -> Values:
    # Factor on the walls' and the bases' stiffness, for strength [C2.3 and I1.5]
    k_DA: Ratio = 0.8
    # Gravity load of a floor, at strength level [C2.1]
    N_u: Force = gamma_D * N_floor
    return locals()


@equations("statics")
def braced_weight(W_floor: Force, N_assumed: Force) -> Values:
    # Gravity load of a floor: its whole weight, or the load entered if that is more
    N_floor: Force = max(W_floor, N_assumed)
    return locals()


@equations("statics")
def story_force(p_windward: Pressure, p_leeward: Pressure, B: Span, h: Span, n_systems: Ratio) -> Values:
    # Force on one system at a floor, from the whole story below it
    F: Force = (p_windward - p_leeward) * B * h / n_systems
    return locals()


@equations(ASCE_7, unconfirmed=True)
def factored_wind(gamma_W: Ratio, V_base: Force, M_base: Moment) -> Values:
    # Required shear strength at the base [2.3 and 2.4]
    V_r: Force = gamma_W * V_base
    # Required flexural strength at the base [2.3 and 2.4]
    M_r: Moment = gamma_W * M_base
    return locals()


@equations(SOURCE)
def shear_moduli(E_c: Stress) -> Values:
    # Shear modulus of steel [Eq. 7]
    G_s: Stress = 11200 * ksi
    # Shear modulus of concrete [Eq. 7]
    G_c: Stress = 0.4 * E_c
    return locals()


@equations(SOURCE)
def wall_rigidity(E_s: Stress, I_s: Inertia, E_c: Stress, I_c: Inertia) -> Values:
    # Effective flexural rigidity, allowing for cracks [Eq. 5]
    EI_eff: Rigidity = E_s * I_s + 0.35 * E_c * I_c
    return locals()


@equations(SOURCE)
def base_spring(EI_eff: Rigidity, H: Span) -> Values:
    # Stiffness, per radian, of a base that just counts as fully restrained [Eq. 16]
    K_base: Moment = 20 * EI_eff / H
    return locals()


@equations(SOURCE)
def web_area(t_p: Length, h_i: Length) -> Values:
    # Area of the two web plates [Eq. 7]
    A_sw: Area = 2 * t_p * h_i
    return locals()


@equations(SOURCE)
def wall_stiffness(E_s: Stress, E_c: Stress, G_s: Stress, G_c: Stress, A_s: Area, A_c: Area, A_sw: Area) -> Values:
    # Effective axial stiffness [Eq. 6]
    EA_eff: Force = E_s * A_s + 0.45 * E_c * A_c
    # Effective shear stiffness [Eq. 7]
    GA_eff: Force = G_s * A_sw + G_c * A_c
    return locals()


@equations(SOURCE)
def shear_stiffnesses(G_s: Stress, E_s: Stress, E_c: Stress, A_sw: Area, A_c: Area) -> Values:
    # Shear stiffness of the plates [Eq. 9]
    K_s: Force = G_s * A_sw
    # Shear stiffness of the cracked concrete's struts [Eq. 10]
    K_sc: Force = 0.7 * (E_c * A_c) * (E_s * A_sw) / (4 * E_s * A_sw + E_c * A_c)
    return locals()


@equations(SOURCE)
def wall_shear(K_s: Force, K_sc: Force, A_sw: Area, F_y: Stress) -> Values:
    # Shear at first yield, over the web plates' yield force [Eq. 8]
    kappa: Ratio = (K_s + K_sc) / sqrt(3 * K_s**2 + K_sc**2)
    # Nominal in-plane shear strength [Eq. 8]
    V_n: Force = kappa * A_sw * F_y
    return locals()


@equations(SOURCE)
def utilization(R_r: Same, R_c: Same) -> Values:
    # Required over available strength [=comparison]
    ratio: Ratio = R_r / R_c
    return locals()


@equations("beam theory")
def cantilever_deflection(F: Force, z: Span, H: Span, EI_eff: Rigidity) -> Values:
    # Roof deflection of a fixed cantilever, from the force at one floor
    delta: Length = F * z**2 * (3 * H - z) / (6 * EI_eff)
    return locals()


@equations("beam theory")
def on_a_spring(delta_fixed: Length, M_base: Moment, H: Span, K_base: Moment) -> Values:
    # Roof deflection, with the base's rotation
    delta_spring: Length = delta_fixed + M_base * H / K_base
    return locals()


@equations(SOURCE)
def uncracked(delta_fixed: Length, EI_eff: Rigidity, E_s: Stress, I_s: Inertia, E_c: Stress, I_c: Inertia) -> Values:
    # Flexural rigidity without cracks, for comparison [Fig. 11]
    EI_uncr: Rigidity = E_s * I_s + E_c * I_c
    # Roof deflection with it, on a fixed base [Fig. 11]
    delta_uncracked: Length = delta_fixed * EI_eff / EI_uncr
    return locals()


@equations(SOURCE)
def drift_limits(H: Span, k_roof: Ratio, k_story: Ratio) -> Values:
    # Limit on the roof's deflection, for serviceability [Step 6]
    delta_limit: Length = H / k_roof
    # Limit on a story's drift, over its height [Step 6]
    drift_limit: Ratio = 1 / k_story
    return locals()


@equations("beam theory")
def cracking_moment(f_r: Stress, EI_uncr: Rigidity, E_c: Stress, h_i: Length) -> Values:
    # Moment at which the end of the concrete core cracks
    M_cr: Moment = f_r * EI_uncr / (E_c * h_i / 2)
    return locals()


@equations("statics")
def floor_weight(w_floor: Pressure, B: Span, L: Span, n_systems: Ratio) -> Values:
    # Weight of a floor that sways with one system
    W_floor: Force = w_floor * B * L / n_systems
    return locals()


@equations(SOURCE)
def ties(s_tie: Length, d_tie: Length, t_p: Length, t_sc: Length, E_s: Stress, F_y: Stress) -> Values:
    # Slenderness of a plate between ties [Eq. 17]
    lamb_tie: Ratio = s_tie / t_p
    # Its limit, for the plate to yield before it buckles [Eq. 2]
    plate_limit: Ratio = 1.2 * sqrt(E_s / F_y)
    # Stiffness of the plates against that of the ties [Eq. 4]
    alpha_tie: Ratio = 1.7 * (t_sc / t_p - 2) * (t_p / d_tie) ** 4
    # Its limit, for the empty module to stand while it is filled [Eq. 3]
    tie_limit: Ratio = 1.0 * sqrt(E_s / ksi / (2 * alpha_tie + 1))
    return locals()


@equations(AISC_360)
def steel_limits() -> Values:
    # Least share of steel [I1.6]
    rho_min: Ratio = 0.01
    # Largest share of steel [I1.6]
    rho_max: Ratio = 0.10
    return locals()


@equations(AISC_360)
def end_plate(b_i: Length, t_pf: Length, E_s: Stress, F_y: Stress) -> Values:
    # Slenderness of an end plate, which has no ties [Table I1.1b]
    lamb_end: Ratio = b_i / t_pf
    # Its limit, as the compact flange of a filled box [Table I1.1b]
    lamb_p_end: Ratio = 2.26 * sqrt(E_s / F_y)
    return locals()
