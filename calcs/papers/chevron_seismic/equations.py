"""Statics and geometry for the six steps. The paper has no equations, so none of these is its own."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, Inertia, Length, LineLoad, Moment, Ratio, Rigidity, Span, Stress
from calcs.core.maths import cos, sin, sqrt
from calcs.papers.chevron_seismic import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors
_OURS = f"Ours, for {SOURCE}"


@equations(_OURS)
def length_in_bay(L_wp: Span, s_end: Length, s_usual: Length) -> Values:
    # Length between work points, less the connection at each end [step 1]
    L_clear: Span = L_wp - max(s_end, s_usual) - s_usual
    return locals()


@equations("geometry")
def brace_geometry(L_br: Span, L_wp: Span, s_end: Length, r_br: Length) -> Values:
    # Room from the brace's end at the gusset to the far work point
    L_room: Span = L_wp - s_end
    # Longest lap that leaves room for a like one at the far end
    L_w_max: Length = L_br / 2
    # Slenderness about the weak axis, with K = 1 [=AISC 360-22, E2]
    lamb_br: Ratio = L_br / r_br
    return locals()


@equations(_OURS)
def gusset_thickness(T_exp: Force, alpha_s: Ratio, R_c_wh: Force, R_c_bs: Force, t_g: Length) -> Values:
    # Tension that the gusset must carry [step 2]
    T_r: Force = T_exp / alpha_s
    # Thickness that would just carry it, as both strengths are in proportion to t_g [step 2]
    t_g_req: Length = T_r / min(R_c_wh, R_c_bs) * t_g
    return locals()


@equations(_OURS)
def gusset_strut(C_exp: Force, alpha_s: Ratio, L_c_g: Length, t_g: Length) -> Values:
    # Compression that the gusset must carry [step 2]
    C_r: Force = C_exp / alpha_s
    # Slenderness of the gusset [=AISC 360-22, J4.4]
    lamb_g: Ratio = L_c_g / (t_g / sqrt(12))
    return locals()


@equations(_OURS)
def brace_weld_size(T_r: Force, L_w: Length, phi_weld: Ratio, r_1: Stress) -> Values:
    # Leg of each of the brace's four fillets, if no more than 100 legs long [=AISC 360-22, J2.4]
    w_br_req: Length = T_r / (4 * phi_weld * r_1 * L_w)
    return locals()


@equations("statics")
def flange_forces(T: Force, C: Force, theta: Angle, d: Length, alpha_s: Ratio) -> Values:
    # Force along the flange
    H_g: Force = (T + C) * cos(theta) / alpha_s
    # Force across it, pulling on the flange
    N_g: Force = (T - C) * sin(theta) / alpha_s
    # Moment at the flange
    M_g: Moment = H_g * d / 2
    return locals()


@equations("statics")
def half_gusset_forces(M_g: Moment, N_g: Force, L_g: Length) -> Values:
    # Length that each half of the gusset bears on
    l_b: Length = L_g / 2
    # Force from the half that pulls on the web
    R_pull: Force = M_g / l_b + N_g / 2
    # Force from the half that pushes on it
    R_push: Force = max(M_g / l_b - N_g / 2, 0)
    return locals()


@equations("statics")
def inverted_v_forces(kappa: Ratio, T: Force, C: Force, theta: Angle) -> Values:
    # Unbalanced force on the beam, positive downward
    Q: Force = kappa * (T - C) * sin(theta)
    # Axial force in each half of the beam
    P_r: Force = kappa * (T + C) * cos(theta) / 2
    return locals()


@equations("statics")
def two_story_forces(kappa: Ratio, T: Force, C: Force, theta: Angle, T_2: Force, C_2: Force, theta_2: Angle) -> Values:
    # Unbalanced force on the beam, positive downward
    Q: Force = kappa * ((T - C) * sin(theta) - (T_2 - C_2) * sin(theta_2))
    # Axial force in each half of the beam
    P_r: Force = kappa * abs((T + C) * cos(theta) - (T_2 + C_2) * cos(theta_2)) / 2
    return locals()


@equations(_OURS)
def critical_section(L_beam: Span, L_g: Length) -> Values:
    # Distance from the support to the gusset's edge [step 5]
    x_g: Span = (L_beam - L_g) / 2
    return locals()


@equations("statics")
def beam_shears(Q: Force, w_g: LineLoad, L_beam: Span, L_g: Length) -> Values:
    # Shear at the support
    V_end: Force = (Q + w_g * L_beam) / 2
    # Shear at the gusset's edge
    V_edge: Force = (Q + w_g * L_g) / 2
    return locals()


@equations("statics")
def beam_moment(x: Span, Q: Force, w_g: LineLoad, L_beam: Span) -> Values:
    # First-order moment, positive in sagging
    M: Moment = Q * x / 2 + w_g * x * (L_beam - x) / 2
    return locals()


@equations("statics")
def zero_shear(V_end: Force, w_g: LineLoad) -> Values:
    # Place between support and gusset where the shear is zero
    x_0: Span = V_end / w_g
    return locals()


@equations(_OURS)
def moment_at_edge(M_edge: Moment) -> Values:
    # Largest moment outside the gusset, which is at its edge [step 5]
    M_r: Moment = abs(M_edge)
    return locals()


@equations(_OURS)
def moment_in_span(M_edge: Moment, M_span: Moment) -> Values:
    # Largest moment outside the gusset [step 5]
    M_r: Moment = max(abs(M_edge), M_span)
    return locals()


@equations(_OURS)
def required_shear(V_end_a: Force, V_edge_a: Force, V_end_b: Force, V_edge_b: Force) -> Values:
    # Largest shear outside the gusset [step 5]
    V_r: Force = max(abs(V_end_a), abs(V_edge_a), abs(V_end_b), abs(V_edge_b))
    return locals()


@equations(AISC_360)
def beam_stability(L_beam: Span, L_b: Length, r_x: Length, r_y: Length, E: Stress, I_x: Inertia) -> Values:
    # Slenderness of the beam: over its span, or between its braces [E2]
    lamb_c: Ratio = max(L_beam / r_x, L_b / r_y)
    # Flexural rigidity, unreduced [Appendix 8]
    EI: Rigidity = E * I_x
    return locals()


@equations(_OURS)
def thicker_gusset(t_g: Length, t_g_2: Length) -> Values:
    # The thicker gusset controls [step 6]
    t_g_max: Length = max(t_g, t_g_2)
    return locals()


@equations("statics")
def interface_shear(kappa: Ratio, T_exp: Force, C_exp: Force, theta: Angle) -> Values:
    # Shear that a gusset delivers along the flange
    F_V: Force = kappa * (T_exp + C_exp) * cos(theta)
    return locals()


@equations("statics")
def both_interfaces(F_V: Force, F_V_2: Force) -> Values:
    # Shear along both flanges; their moments add
    Sum_F_V: Force = F_V + F_V_2
    return locals()


@equations("Sabelli and Saxey (2021)")
def chevron_shear(F_V: Force, d: Length, L_g: Length) -> Values:
    # Shear within the gusset's length if its bearing stress is uniform [Eq. 14]
    V_chevron: Force = F_V * d / L_g
    return locals()
