"""The plastic mechanism. Suffix 1 is the lower story and 2 the upper; every strength is an available one."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, Length, Moment, Ratio
from calcs.core.maths import cos, sqrt
from calcs.papers.chevron_reserve_strength import PAPER

SOURCE = PAPER.authors


@equations(SOURCE)
def one_story_loads(P_1: Force) -> Values:
    # Story shear [=statics]
    F_V_1: Force = P_1
    # Load that drives the mechanism [Eq. 22]
    P_ef: Force = P_1
    return locals()


@equations(SOURCE)
def two_story_loads(P_1: Force, P_2: Force, h_c_1: Length, h_c_2: Length) -> Values:
    # Shear in the lower story [=statics]
    F_V_1: Force = P_1 + P_2
    # Shear in the upper story [=statics]
    F_V_2: Force = P_2
    # Load that drives the mechanism; the upper level moves at least twice as far [Eq. 29, and compatibility]
    P_ef: Force = P_1 + P_2 * max((h_c_1 + h_c_2) / h_c_1, 2)
    return locals()


@equations(SOURCE)
def story_forces(F_V: Force, theta_br: Angle, d: Length) -> Values:
    # Force in each brace [=statics]
    F_br: Force = F_V / (2 * cos(theta_br))
    # Moment at the gusset's flange [Eq. 1]
    M_f: Moment = F_V * d / 2
    return locals()


@equations(SOURCE)
def moment_of_one(M_f_1: Moment) -> Values:
    # Chevron moment [Eq. 1]
    M_ch: Moment = M_f_1
    return locals()


@equations(SOURCE)
def moment_of_two(M_f_1: Moment, M_f_2: Moment) -> Values:
    # Chevron moment [Eq. 1]
    M_ch: Moment = M_f_1 + M_f_2
    return locals()


@equations(SOURCE)
def brace_slenderness(L_c: Length, r_y: Length) -> Values:
    # Slenderness about the weak axis [=AISC 360-22, E2]
    lamb_c: Ratio = L_c / r_y
    return locals()


@equations(SOURCE)
def hinge_moment(F_br: Force, P_c_br: Force, M_c_br: Moment) -> Values:
    # Share of the axial strength in use [Eq. 39]
    p: Ratio = F_br / P_c_br
    # Moment that is left for a hinge [Eq. 39; AISC 360-22, Eqs. H1-1a and H1-1b]
    M_Pbr: Moment = (1 - p / 2) * M_c_br if p < 0.2 else 9 / 8 * (1 - p) * M_c_br if p < 1 else 0
    return locals()


@equations(SOURCE)
def out_of_plane_moment(p: Ratio, C_b: Ratio, M_c_br: Moment) -> Values:
    # Moment that out-of-plane buckling would allow; never the lesser [Eq. 40]
    M_out: Moment = C_b * M_c_br * sqrt(1.0 - 1.5 * p + 0.5 * p**2)
    return locals()


@equations(SOURCE)
def quick_length(M_ch: Moment, V_ef_tot: Force) -> Values:
    # Gusset length with which the web alone would do, roughly [Eq. 5]
    L_g_min_quick: Length = 1.25 * M_ch / V_ef_tot
    return locals()


@equations(SOURCE)
def zone_of_one(z_1: Length) -> Values:
    # End zone [Eq. 4]
    z: Length = z_1
    return locals()


@equations(SOURCE)
def zone_of_two(z_1: Length, z_2: Length) -> Values:
    # End zone: the longer of the two gussets' [Eq. 4]
    z: Length = max(z_1, z_2)
    return locals()


@equations(SOURCE)
def clear_arm(L_g: Length, z: Length) -> Values:
    # Lever arm: the clear distance between the end zones [Eq. 4]
    e_z: Length = L_g - 2 * z
    return locals()


@equations("Sabelli and Saxey (2021)")
def centroid_arm(L_g: Length, z: Length) -> Values:
    # Lever arm: the distance between the end zones' centroids [Eq. 26]
    e_z: Length = L_g - z
    return locals()


@equations(SOURCE)
def uniform_arm(L_g: Length) -> Values:
    # Lever arm of the uniform stress method [text after Eq. 3]
    e_z: Length = L_g / 2
    return locals()


ARMS = {"CSM": clear_arm, "CSM-centroid": centroid_arm, "USM": uniform_arm}


@equations(SOURCE)
def web_alone(M_ch: Moment, e_z: Length) -> Values:
    # Shear in the web if nothing helps it [Eq. 6]
    R_u: Force = M_ch / e_z
    return locals()


@equations(SOURCE)
def beam_terms(e_z: Length, L_b: Length, d: Length, h_c_1: Length, V_ef_tot: Force, M_Pbm: Moment) -> Values:
    # Column centerline to the yielding length of web [Eq. 7]
    a_b: Length = (L_b - e_z) / 2
    # Load carried by shear yielding of the web [Eqs. 27 and 33]
    P_web: Force = 2 * e_z / d * V_ef_tot
    # Load carried by the hinges at the beam's ends [Eq. 26; Eqs. 27 and 33, corrected]
    P_beam: Force = 4 * abs(e_z / (d * L_b) - 1 / (2 * h_c_1)) * M_Pbm
    return locals()


@equations(SOURCE)
def printed_beam_term(e_z: Length, L_b: Length, d: Length, h_c_1: Length, M_Pbm: Moment) -> Values:
    # The beam's term as the paper prints it. Not used [Eqs. 27 and 33]
    P_beam_paper: Force = 4 * abs(e_z / (d * L_b) - 2 / h_c_1) * M_Pbm
    return locals()


@equations(SOURCE)
def brace_term(a_b: Length, L_b: Length, d: Length, x_h: Length, X_br: Length, M_Pbr: Moment) -> Values:
    # Load carried by the four hinges of this story's braces [Eqs. 27 and 33]
    P_br: Force = 8 * a_b / (L_b * d) * (x_h / X_br + 1) * M_Pbr
    return locals()


@equations(SOURCE)
def braces_of_one(P_br_1: Force) -> Values:
    # Load carried by the braces' hinges [Eq. 27]
    P_braces: Force = P_br_1
    return locals()


@equations(SOURCE)
def braces_of_two(P_br_1: Force, P_br_2: Force) -> Values:
    # Load carried by the braces' hinges [Eq. 33]
    P_braces: Force = P_br_1 + P_br_2
    return locals()


@equations(SOURCE)
def mechanism_strength(P_web: Force, P_beam: Force, P_braces: Force) -> Values:
    # Strength of the mechanism [Eqs. 27 and 33]
    P_mech: Force = P_web + P_beam + P_braces
    return locals()


@equations(SOURCE)
def share_of_braces(P_ef: Force, P_web: Force, P_beam: Force, P_braces: Force) -> Values:
    # Load that the beam leaves to the braces [example]
    P_left: Force = max(P_ef - P_web - P_beam, 0)
    # Share of their hinge moments that this takes [example]
    brace_share: Ratio = P_left / P_braces if P_left < P_braces else 1.0 if P_left > 0 else 0.0
    return locals()


@equations(SOURCE)
def weld_demand(F_br: Force, brace_share: Ratio, M_Pbr: Moment, B: Length) -> Values:
    # Moment at the end of the brace [example]
    M_u: Moment = brace_share * M_Pbr
    # Axial force that would load the welds as heavily [example]
    P_eq: Force = F_br + 2 * M_u / B
    return locals()


@equations("geometry")
def hinge_room(L_b: Length, x_h: Length, theta_br: Angle) -> Values:
    # From the hinge at the gusset to the column, horizontally
    X_room: Length = (L_b - x_h) / 2
    # The same, along the brace
    L_room: Length = X_room / cos(theta_br)
    return locals()


@equations("statics")
def gusset_pull(F_br: Force) -> Values:
    # Pull of the tension brace on the gusset
    T_g: Force = F_br
    return locals()


@equations(SOURCE)
def beam_motion(theta_1: Angle, e_z: Length, a_b: Length, L_b: Length, d: Length, h_c_1: Length) -> Values:
    # Rotation of the beam outside the yielding length [Eq. 17]
    theta_3: Angle = e_z / (2 * a_b) * theta_1
    # Shear angle of the web [Eq. 19]
    gamma: Angle = L_b / (2 * a_b) * theta_1
    # Sway of the beam [Eq. 20]
    Delta_x: Length = L_b * d / (4 * a_b) * theta_1
    # Rotation of the lower columns [Eq. 21]
    theta_4: Angle = Delta_x / h_c_1
    return locals()


@equations(SOURCE)
def brace_motion(theta_1: Angle, x_h: Length, X_br: Length) -> Values:
    # Rotation of this story's braces [Eq. 16]
    theta_2: Angle = x_h / (2 * X_br) * theta_1
    return locals()
