"""From the forces at a gusset's flange to the shear and moment in a simply supported beam."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Length, LineLoad, Moment, Span

STATICS = "statics"


@equations(STATICS)
def from_below(F_V: Force, F_N: Force, M_f: Moment) -> Values:
    # Unbalanced force on the beam, positive downward
    Q: Force = -F_N
    # Force along the beam, positive to the left
    H: Force = F_V
    # Peak local moment under the gusset, at most [=Sabelli and Saxey (2021), Eq. 49]
    M_loc: Moment = abs(M_f) / 8
    return locals()


@equations(STATICS)
def from_above(F_V: Force, F_N: Force, M_f: Moment) -> Values:
    # Unbalanced force on the beam, positive downward
    Q: Force = F_N
    # Force along the beam, positive to the left
    H: Force = F_V
    # Peak local moment under the gusset, at most [=Sabelli and Saxey (2021), Eq. 49]
    M_loc: Moment = abs(M_f) / 8
    return locals()


@equations(STATICS)
def from_both_sides(F_V_1: Force, F_V_2: Force, F_N_1: Force, F_N_2: Force, M_f_1: Moment, M_f_2: Moment) -> Values:
    # Unbalanced force on the beam, positive downward
    Q: Force = F_N_2 - F_N_1
    # Force along the beam, positive to the left
    H: Force = F_V_1 - F_V_2
    # Peak local moment between the gussets, at most [=Sabelli and Saxey (2021), Eq. 49]
    M_loc: Moment = (abs(M_f_1) + abs(M_f_2)) / 8
    return locals()


@equations(STATICS)
def axial_force(H: Force) -> Values:
    # Axial force beside the gusset; each half of the member takes half of the force along it
    P_u: Force = abs(H) / 2
    return locals()


@equations(STATICS)
def midspan(L_beam: Span) -> Values:
    # Distance from the support to the section that is checked: midspan
    x_M: Span = L_beam / 2
    return locals()


@equations("Roeder et al. (2021)")
def gusset_edge(L_beam: Span, L_g: Length) -> Values:
    # Distance from the support to the section that is checked: the gusset's edge [step 5]
    x_M: Span = (L_beam - L_g) / 2
    return locals()


@equations(STATICS)
def unbalanced_actions(Q: Force, x_M: Span) -> Values:
    # Shear from the unbalanced force at midspan
    V_Q: Force = abs(Q) / 2
    # Moment from it, at that section
    M_Q: Moment = abs(Q) * x_M / 2
    return locals()


@equations(STATICS)
def gravity_actions(w_g: LineLoad, L_beam: Span, x_M: Span) -> Values:
    # Shear from gravity, at the support
    V_w: Force = w_g * L_beam / 2
    # Moment from gravity, at that section
    M_w: Moment = w_g * x_M * (L_beam - x_M) / 2
    return locals()


@equations(STATICS)
def gravity_at_gusset(w_g: LineLoad, L_g: Length) -> Values:
    # Shear from gravity at the gusset's ends
    V_M: Force = w_g * L_g / 2
    return locals()


@equations(STATICS)
def beam_demands(Q: Force, V_Q: Force, M_Q: Moment, V_w: Force, M_w: Moment) -> Values:
    # Required shear strength. A downward force adds to gravity; an upward one is checked alone, and so is gravity
    V_r: Force = V_Q + V_w if Q >= 0 else max(V_Q, V_w)
    # First-order moment, by the same rule
    M_span: Moment = M_Q + M_w if Q >= 0 else max(M_Q, M_w)
    return locals()


@equations(STATICS)
def with_local_moment(M_span: Moment, M_loc: Moment) -> Values:
    # First-order moment, with the local moment under the gusset
    M_r: Moment = M_span + M_loc
    return locals()
