"""From the braces' forces, positive in tension, to the demands on the joint and the beam."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Moment, Ratio

SOURCE = "statics"


@equations(SOURCE)
def brace_demands(P_L: Force, P_R: Force) -> Values:
    # Greatest tension in either brace
    T_r: Force = max(0, P_L, P_R)
    # Greatest compression in either brace
    C_r: Force = max(0, -P_L, -P_R)
    return locals()


@equations(SOURCE)
def reversing_demands(P_L: Force, P_R: Force) -> Values:
    # Greatest tension in either brace, with the signs reversed too
    T_r: Force = max(abs(P_L), abs(P_R))
    # Greatest compression
    C_r: Force = T_r
    return locals()


@equations(SOURCE)
def as_entered(P_T: Force, P_C: Force) -> Values:
    # Force in one brace, positive in tension
    T: Force = P_T
    # Force in the other, positive in compression as the papers have it
    C: Force = -P_C
    return locals()


@equations(SOURCE)
def signs_reversed(P_T: Force, P_C: Force) -> Values:
    # Force in one brace with its sign reversed, positive in tension
    T: Force = -P_T
    # The same in the other, positive in compression
    C: Force = P_C
    return locals()


@equations(SOURCE)
def axial_either_way(H: Force, k_left: Ratio, P_drag: Force) -> Values:
    # Compression in the more heavily loaded half of the beam, with the forces either way
    P_r: Force = max(k_left, 1 - k_left) * abs(H) + abs(P_drag)
    return locals()


@equations(SOURCE)
def axial_one_way(H: Force, k_left: Ratio, P_drag: Force) -> Values:
    # Compression in the half of the beam that the braces push toward
    P_r: Force = k_left * H + abs(P_drag) if H >= 0 else (1 - k_left) * abs(H) + abs(P_drag)
    # Tension in the other half
    P_t: Force = abs(H) - P_r + 2 * abs(P_drag)
    return locals()


@equations(SOURCE)
def magnitudes(F_V: Force, M_f: Moment) -> Values:
    # Shear along the flange, whichever way
    A_b: Force = abs(F_V)
    # Moment at the flange, whichever way
    M_abs: Moment = abs(M_f)
    return locals()


@equations("steelbook's own")
def strut_between_braces(N_g: Force, x_in: Length, c_braces: Length, d_g: Length, t_g: Length) -> Values:
    # Compression across the section at mid-length
    C_mid: Force = max(N_g, 0)
    # Mean free length between the braces
    L_mid: Length = (c_braces + 2 * x_in) / 2
    # Area of that section
    A_strut: Area = d_g * t_g
    return locals()
