"""AISC 360 Appendix 8: the P-δ multiplier."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Inertia, Ratio, Rigidity, Span, Stress
from calcs.core.maths import pi
from calcs.standards.aisc_360.b_design.basis import AISC_360


@equations(AISC_360)
def axial_share(alpha: Ratio, P_r: Force, F_y: Stress, A: Area) -> Values:
    # Share of the yield load in use [C2.3]
    n: Ratio = alpha * P_r / (F_y * A)
    return locals()


@equations(AISC_360)
def direct_stiffness(n: Ratio, E: Stress, I: Inertia) -> Values:
    # Stiffness reduction for partial yielding [Eq. C2-2]
    tau_b: Ratio = 1.0 if n <= 0.5 else 4 * n * (1 - n)
    # Flexural rigidity for the direct analysis method [Appendix 8]
    EI_star: Rigidity = 0.8 * tau_b * E * I
    return locals()


@equations(AISC_360)
def nominal_stiffness(E: Stress, I: Inertia) -> Values:
    # No reduction for partial yielding [Appendix 8]
    tau_b: Ratio = 1.0
    # Flexural rigidity for the effective length method [Appendix 8]
    EI_star: Rigidity = E * I
    return locals()


@equations(AISC_360)
def buckling_load(EI_star: Rigidity, L_c1: Span, alpha: Ratio, P_r: Force) -> Values:
    # Elastic buckling load in the plane of bending [Eq. A-8-5]
    P_e1: Force = pi**2 * EI_star / L_c1**2
    # Load ratio [Eq. A-8-3]
    load_ratio: Ratio = alpha * P_r / P_e1
    return locals()


@equations(AISC_360)
def multiplier(C_m: Ratio, load_ratio: Ratio) -> Values:
    # Multiplier for P-δ effects [Eq. A-8-3]
    B_1: Ratio = max(1, C_m / (1 - load_ratio))
    return locals()


@equations(AISC_360)
def transversely_loaded_multiplier(load_ratio: Ratio) -> Values:
    # Multiplier for a member loaded between its supports, with C_m = 1 [Eq. A-8-3]
    B_1: Ratio = 1 / (1 - load_ratio)
    return locals()
