"""Strengths of the whole joint, in concentric shear on one faying surface."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Ratio, Stress, Text
from calcs.core.maths import at_least, at_most
from calcs.core.units import inch
from calcs.papers.bolts_with_welds import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors


@equations(AISC_360)
def weld_strength(w: Length, L_w: Length, L_e: Length, n_w: Ratio, r_1: Stress, R_nb: Force) -> Values:
    # Effective leg of a short weld [J2.2b]
    w_eff: Length = min(w, L_w / 4)
    # Nominal strength of the welds [Eq. J2-3]
    R_nw: Force = r_1 * w_eff * L_e * n_w
    # Welds over bolts [=Waite et al. (2022), Table 1]
    weld_bolt_ratio: Ratio = R_nw / R_nb
    return locals()


@equations(SOURCE)
def compatibility(w: Length) -> Values:
    # Share of the weld's strength that is reached at the slip limit [Eq. 8]
    C_w: Ratio = ((0.227 * (w / inch) - 0.013) / (w / inch) ** 2) ** 0.3
    return locals()


@equations(SOURCE)
def combined(R_b: Force, R_w: Force, C_w: Ratio) -> Values:
    # Nominal strength by the Specification [Eq. 4]
    R_n_aisc: Force = R_b + R_w
    # Nominal strength at one slip for both [Eq. 5]
    R_n_proposed: Force = R_b + C_w * R_w
    return locals()


@equations(AISC_360)
def share_limit(R_c_welds: Force, R_c_bolts: Force, k_w: Ratio) -> Values:
    # Largest load of which welds and bolts each carry their least share [J1.8]
    R_c_share: Force = min(R_c_welds / k_w, R_c_bolts / 0.33)
    return locals()


@equations(AISC_360)
def joint_strength(R_sum: Force, R_c_share: Force, R_c_bolts: Force, R_c_welds: Force) -> Values:
    # Available strength: together within the share rules, or either alone [J1.8]
    R_c: Force = max(min(R_sum, R_c_share), R_c_bolts, R_c_welds)
    return locals()


@equations(AISC_360)
def usage(R_r: Force, R_c: Force, R_sum: Force, R_c_share: Force, R_c_bolts: Force) -> Values:
    # The term that sets the strength [J1.8]
    governing: Text = (
        "both together"
        if R_c == R_sum
        else "share rule"
        if R_c == R_c_share
        else "bolts alone"
        if R_c == R_c_bolts
        else "welds alone"
    )
    # Required over available strength [J1.8]
    ratio: Ratio = R_r / R_c
    return locals()


@equations("statics")
def forces_on_parts(R_r: Force, R_c_welds: Force, R_c_bolts: Force) -> Values:
    # Most of the load that the welds can take
    R_r_welds: Force = min(R_r, R_c_welds)
    # Most of it that the bolts are counted on for
    R_r_bolts: Force = min(R_r, R_c_bolts)
    return locals()


@equations("statics")
def thickness_needed(t: Length, R_r_welds: Force, R_c_v: Force, R_r_bolts: Force, R_c_p: Force) -> Values:
    # Thickness that the part needs, since both strengths are in proportion to it
    t_req: Length = t * max(R_r_welds / R_c_v, R_r_bolts / R_c_p)
    return locals()


@equations("AISC 360-22")
def clear_of_tearout(d_b: Length) -> Values:
    # Clear distance at which tearout is as strong as bearing; check a shorter one separately [J3.11a]
    l_c: Length = 2 * d_b
    return locals()


@equations("geometry")
def splice_planes(t: Length, L_w: Length, n_w: Ratio, n_s: Ratio) -> Values:
    # Area in shear: one plane beside each weld
    A_v: Area = n_w * L_w * t
    # Thickness that a bolt bears on: one splice plate, or one on each face
    t_b: Length = min(n_s, 2) * t
    return locals()


@equations("geometry")
def member_planes(t: Length, L_w: Length, n_w: Ratio, n_s: Ratio) -> Values:
    # Area in shear: welds on opposite faces share a plane
    A_v: Area = n_w / min(n_s, 2) * L_w * t
    # Thickness that a bolt bears on
    t_b: Length = t
    return locals()


@equations(SOURCE)
def as_built(
    mu: Ratio, T_b: Force, n_s: Ratio, n_b: Ratio, tau: Stress, t_e: Length, L_w: Length, n_w: Ratio
) -> Values:
    # Slip resistance, from the measured pretension [Eq. 4]
    R_b: Force = mu * T_b * n_s * n_b
    # Strength of the welds, from the measured stress and throat [Eq. 4]
    R_w: Force = tau * t_e * L_w * n_w
    return locals()


@equations(SOURCE)
def strength_ratios(R_test: Force, R_n_aisc: Force, R_n_proposed: Force) -> Values:
    # Test over the Specification's model [Table 5]
    rho_aisc: Ratio = R_test / R_n_aisc
    # Test over the proposed model [Table 6]
    rho_proposed: Ratio = R_test / R_n_proposed
    return locals()


@equations(SOURCE)
def earlier_models(R_slip: Force, R_long: Force, R_bolts: Force, R_trans: Force, s_b: Ratio, L_over_W: Ratio) -> Values:
    # Manuel and Kulak (2000) [Eq. 1]
    R_manuel_kulak: Force = (
        0.25 * R_slip + R_trans + 0.85 * R_long if R_trans > 0 else 0.25 * R_slip + s_b * R_bolts + R_long
    )
    # Slip over weld strength [Eq. 2]
    a: Ratio = R_slip / R_long
    # Shi et al. (2011) [Eq. 2]
    R_shi: Force = (
        R_slip
        if at_least(a, 3)
        else 0.9 * R_long + 0.8 * R_slip
        if at_least(a, 0.8) and at_most(a, 2)
        else R_long + 0.75 * R_slip
        if a > 2
        else 0.75 * R_long + R_slip
        if at_least(a, 0.5)
        else R_long
    )
    # Shear lag factor [Eq. 3]
    U: Ratio = 1.0 if L_over_W >= 2 else 0.87 if L_over_W >= 1.5 else 0.75
    # Kim and Lee (2020) [Eq. 3]
    R_kim_lee: Force = 0.8 * R_bolts + U * R_long
    return locals()
