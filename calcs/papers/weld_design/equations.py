"""r_1 is a fillet's nominal strength per unit leg and unit length. In ASD each φ is 1/Ω."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import sqrt
from calcs.core.units import inch
from calcs.papers.weld_design import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors


@equations(SOURCE)
def matching_thickness(w: Length, n_w: Ratio, r_1: Stress, F_u: Stress, phi_weld: Ratio) -> Values:
    # Leg, in sixteenths of an inch [Eq. 1]
    D: Ratio = 16 * w / inch
    # Nominal strength of the welds, per length [Eqs. 3 and 5]
    r_n: ForcePerLength = n_w * r_1 * w
    # Available strength [Eqs. 6 and 7]
    r_c: ForcePerLength = phi_weld * r_n
    # Base metal that is as strong as the welds provided [Eqs. 1 and 2]
    t_min: Length = r_n / (0.6 * F_u)
    return locals()


@equations(SOURCE)
def concentric_leg(R: Force, L_e: Length, n_w: Ratio, r_1: Stress, phi_weld: Ratio) -> Values:
    # Leg that the load needs [Eqs. 6 and 7]
    w_req: Length = abs(R) / (phi_weld * n_w * r_1 * L_e)
    return locals()


@equations(AISC_360)
def concentric_thickness(R: Force, L: Length, F_u: Stress, F_y: Stress, phi_r: Ratio, phi_v: Ratio) -> Values:
    # Base metal that the load needs against rupture [Eq. J4-4]
    t_req: Length = abs(R) / (phi_r * 0.6 * F_u * L)
    # The same against yielding [Eq. J4-3]
    t_req_y: Length = abs(R) / (phi_v * 0.6 * F_y * L)
    return locals()


@equations("statics")
def shear_per_length(R: Force, L: Length) -> Values:
    # Shear per length of the joint
    v: ForcePerLength = abs(R) / L
    return locals()


@equations(SOURCE)
def required_welds(w_req: Length, n_w: Ratio, r_1: Stress, phi_weld: Ratio) -> Values:
    # Available strength of the welds required, per length [Eqs. 6 and 7]
    r_c: ForcePerLength = phi_weld * n_w * r_1 * w_req
    return locals()


@equations(AISC_360)
def other_part(v: ForcePerLength, n_w: Ratio, F_u: Stress, F_y: Stress, phi_r: Ratio, phi_v: Ratio) -> Values:
    # Other part that neither ruptures nor yields in shear, on one plane beside each weld [Eqs. J4-3 and J4-4]
    t_req_other: Length = v / (0.6 * n_w * min(phi_r * F_u, phi_v * F_y))
    return locals()


@equations(AISC_360)
def if_end_loaded(w_req: Length, L: Length, L_e: Length) -> Values:
    # Leg needed, since only part of a long, end-loaded weld counts [J2.2b(d)]
    w_end: Length = w_req * L / L_e
    return locals()


@equations(AISC_360)
def plate_at_the_weld(
    v: ForcePerLength,
    a: ForcePerLength,
    m: ForcePerLength,
    F_y: Stress,
    F_u: Stress,
    phi_v: Ratio,
    phi_t: Ratio,
    phi_r: Ratio,
) -> Values:
    # Plate that does not yield under the shear, nor under the normal force [Eqs. J4-1 and J4-3]
    t_yield: Length = max(v / (phi_v * 0.6 * F_y), (a + m) / (phi_t * F_y))
    # Plate that does not rupture under either [Eqs. J4-2 and J4-4]
    t_rupture: Length = max(v / 0.6, a + m) / (phi_r * F_u)
    # The greater governs [J4]
    t_req: Length = max(t_yield, t_rupture)
    return locals()


@equations(AISC_360)
def plate_for_every_check(t_req: Length, t_combined: Length) -> Values:
    # Plate that carries the forces both singly and together [J4]
    t_all: Length = max(t_req, t_combined)
    return locals()


@equations(AISC_360)
def plate_strengths(M: Moment, t: Length, L: Length, F_y: Stress, phi_v: Ratio, phi_t: Ratio) -> Values:
    # Size of the moment [=statics]
    M_r: Moment = abs(M)
    # Available plastic moment [J4.5]
    M_c: Moment = phi_t * F_y * t * L**2 / 4
    # Available normal force [Eq. J4-1]
    P_c: Force = phi_t * F_y * t * L
    # Available shear [Eq. J4-3]
    V_c: Force = phi_v * 0.6 * F_y * t * L
    return locals()


@equations(SOURCE)
def confidence_interval(ratio_mean: Ratio, ratio_sd: Ratio, n_runs: Ratio, t_s: Ratio) -> Values:
    # Half-width of the interval on the mean [Table 2]
    ci_half: Ratio = t_s * ratio_sd / sqrt(n_runs)
    # Its lower end [Table 2]
    ci_lower: Ratio = ratio_mean - ci_half
    # Its upper end [Table 2]
    ci_upper: Ratio = ratio_mean + ci_half
    return locals()


@equations(SOURCE)
def developing_ratios(F_y: Stress, r_1: Stress, phi_v: Ratio, phi_t: Ratio, phi_weld: Ratio) -> Values:
    # Leg over thickness to develop shear yielding [Eq. 26]
    k_v: Ratio = phi_v * 0.6 * F_y / (2 * phi_weld * r_1)
    # The same for tensile yielding; a transverse weld is 1.5 times as strong [Eqs. 27 and 30]
    k_t: Ratio = phi_t * F_y / (1.5 * 2 * phi_weld * r_1)
    return locals()


@equations(SOURCE)
def as_it_stands(k: Ratio) -> Values:
    # Leg over thickness for this action [Part 3]
    w_over_t: Ratio = k
    return locals()


@equations(SOURCE)
def first_yield(k_t: Ratio) -> Values:
    # The elastic modulus is two thirds of the plastic one [Eqs. 28 and 29]
    w_over_t: Ratio = 2 / 3 * k_t
    return locals()


@equations(SOURCE)
def combined_actions(k_v: Ratio, k_t: Ratio) -> Values:
    # Enough for any mixture of shear, axial force and bending [text after Eq. 30]
    w_over_t: Ratio = max(k_v, k_t)
    return locals()


@equations("AISC Manual, Part 10")
def single_plate() -> Values:
    # The plate yields first under a simple beam's end rotation
    w_over_t: Ratio = 5 / 8
    return locals()


@equations("AISC 341-16")
def seismic_gusset(R_y: Ratio, k_v: Ratio) -> Values:
    # Develops the expected shear yield strength [F2.6c.4]
    w_over_t: Ratio = R_y * k_v
    return locals()


@equations(SOURCE)
def developing_fillets(k_v: Ratio, k_t: Ratio, t: Length, n_w: Ratio) -> Values:
    # Leg that develops the plate under any mixture of forces [text after Eq. 30]
    w_dev: Length = max(k_v, k_t) * t * 2 / n_w
    return locals()


@equations(SOURCE)
def developing_leg(w_over_t: Ratio, t_p: Length) -> Values:
    # Leg of each of two fillets [Part 3]
    w_req: Length = w_over_t * t_p
    # The same, in sixteenths of an inch [Part 3]
    D_req: Ratio = 16 * w_req / inch
    return locals()
