"""Statics and geometry for the six steps. The paper has no equations, so none of these is its own."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Length, LineLoad, Moment, Ratio, Span, Stress
from calcs.papers.chevron_seismic import PAPER

SOURCE = PAPER.authors
_OURS = f"Ours, for {SOURCE}"


@equations("geometry")
def brace_geometry(L_br: Span, r_br: Length) -> Values:
    # Longest lap that leaves room for a like one at the far end
    L_w_max: Length = L_br / 2
    # Slenderness about the weak axis, with K = 1 [=AISC 360-22, E2]
    lamb_br: Ratio = L_br / r_br
    return locals()


@equations(_OURS)
def gusset_thickness(T_r: Force, R_whitmore: Force, R_block_gusset: Force, t_g: Length) -> Values:
    # Thickness that would just carry the tension, as both strengths are in proportion to t_g [step 2]
    t_g_req: Length = T_r / min(R_whitmore, R_block_gusset) * t_g
    return locals()


@equations(_OURS)
def brace_weld_size(T_r: Force, L_w: Length, phi_weld: Ratio, r_1: Stress) -> Values:
    # Leg of each of the brace's four fillets, if no more than 100 legs long [=AISC 360-22, J2.4]
    w_br_req: Length = T_r / (4 * phi_weld * r_1 * L_w)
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


@equations(_OURS)
def required_shear(V_r_a: Force, V_r_b: Force) -> Values:
    # Largest shear outside the gusset [step 5]
    V_r: Force = max(V_r_a, V_r_b)
    return locals()


@equations(_OURS)
def thicker_gusset(t_g: Length, t_g_2: Length) -> Values:
    # The thicker gusset controls [step 6]
    t_g_max: Length = max(t_g, t_g_2)
    return locals()
