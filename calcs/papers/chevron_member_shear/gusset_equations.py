"""Sections through the gusset, and its welds."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import sin, sqrt
from calcs.papers.chevron_member_shear import PAPER

SOURCE = PAPER.authors


@equations("statics")
def beside_beam(
    N_g: Force,
    V_g: Force,
    M_g: Moment,
    V_Bm: Force,
    N_Bm: Force,
    M_Bm: Moment,
    T: Force,
    gamma_T: Angle,
    F_N: Force,
    e_g: Length,
    e_m: Length,
    d_g: Length,
    n_c: ForcePerLength,
    v_c: ForcePerLength,
) -> Values:
    # Normal force on that section, on the worse side of the beam
    N_side: Force = max(abs(N_g), abs(N_g - V_Bm))
    # Shear, likewise
    V_side: Force = max(abs(V_g), abs(V_g - N_Bm))
    # Use of the section by those two, by the von Mises criterion
    ratio_beside: Ratio = sqrt((N_side / (n_c * d_g)) ** 2 + (V_side / (v_c * d_g)) ** 2)
    # Most that the gusset's offset adds to the moment
    M_off: Moment = (abs(T * sin(gamma_T)) + abs(N_Bm) + abs(F_N) / 2) * abs(e_g)
    # Upper bound on the moment, on either side
    M_side: Moment = max(abs(M_g), abs(M_g - V_Bm * (e_m + d_g / 2))) + abs(M_Bm) / 2 + M_off
    return locals()


@equations(SOURCE)
def worse_diagonal(ratio_T: Ratio, ratio_C: Ratio) -> Values:
    # The worse of the two diagonal sections [Fig. 19]
    ratio_diagonal: Ratio = max(ratio_T, ratio_C)
    return locals()


@equations(SOURCE)
def uniform_weld(r_u: ForcePerLength, phi_weld: Ratio, r_1: Stress, k_ds: Ratio, ductility_factor: Ratio) -> Values:
    # Leg of each of two fillets, raised for ductility [Eq. 86]
    w_end: Length = ductility_factor * r_u / (2 * phi_weld * r_1 * k_ds)
    # One size serves the whole length [Eq. 86]
    w_center: Length = w_end
    return locals()
