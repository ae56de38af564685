"""The fillets along a gusset's edge, with the ductility factor as Fortney, Muir and Thornton (2019) apply it.

r_1 is a fillet's nominal strength per unit leg and unit length. In ASD each φ is 1/Ω.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import atan2, sqrt

SOURCE = "Fortney, Muir and Thornton (2019)"


@equations(SOURCE)
def intensities(V: Force, A: Force, M: Moment, L: Length) -> Values:
    # Shear per length [Fig. 7]
    v: ForcePerLength = abs(V) / L
    # Normal force per length [Fig. 7]
    a: ForcePerLength = abs(A) / L
    # Normal force per length from the moment, fully plastic [Fig. 7]
    m: ForcePerLength = 4 * abs(M) / L**2
    # Equivalent normal force [Eq. 25]
    N_eq: Force = abs(A) + 4 * abs(M) / L
    # Its resultant with the shear: the peak, over the whole length [Eq. 25]
    R_eq: Force = sqrt(V**2 + N_eq**2)
    return locals()


@equations(SOURCE)
def resultants(v: ForcePerLength, a: ForcePerLength, m: ForcePerLength) -> Values:
    # Resultant on the half where a and m add [Eq. 8]
    f_peak: ForcePerLength = sqrt(v**2 + (a + m) ** 2)
    # Resultant on the other half [Eq. 9]
    f_min: ForcePerLength = sqrt(v**2 + (a - m) ** 2)
    # Their mean [Eq. 10]
    f_avg: ForcePerLength = (f_peak + f_min) / 2
    # Angle of the peak to the weld's axis [Fig. 8]
    theta: Angle = atan2(a + m, v)
    # Angle on the other half [Fig. 8]
    theta_min: Angle = atan2(abs(a - m), v)
    return locals()


@equations(SOURCE)
def with_factor(f_peak: ForcePerLength, f_avg: ForcePerLength) -> Values:
    # Design force: the factor goes on the mean, never on the peak [Part 2]
    f_design: ForcePerLength = max(f_peak, 1.25 * f_avg)
    return locals()


@equations(SOURCE)
def without_factor(f_peak: ForcePerLength) -> Values:
    # Design force [Part 2]
    f_design: ForcePerLength = f_peak
    return locals()


@equations(SOURCE)
def interface_weld(
    f_design: ForcePerLength,
    f_min: ForcePerLength,
    k_ds: Ratio,
    k_ds_min: Ratio,
    n_w: Ratio,
    r_1: Stress,
    phi_weld: Ratio,
) -> Values:
    # The more demanding half, allowing for its direction [Eqs. 23 and 24]
    f_req: ForcePerLength = max(f_design / k_ds, f_min / k_ds_min)
    # Required leg [=AISC 360-22, J2.4]
    w_req: Length = f_req / (phi_weld * n_w * r_1)
    return locals()
