"""The paper's closed forms, and the scatter of their inputs."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Ratio, Span, Stress, Temperature, TemperatureChange
from calcs.core.maths import log
from calcs.core.units import degF

SOURCE = "Sauca et al. (2021)"


@equations(SOURCE)
def member_slenderness(L_c: Span, r: Length) -> Values:
    # Effective slenderness [Table 1]
    slenderness: Ratio = L_c / r
    return locals()


@equations("geometry")
def effective_length(slenderness: Ratio, r: Length) -> Values:
    # Effective length that has this slenderness
    L_c: Span = slenderness * r
    return locals()


@equations(SOURCE)
def ratio_of_load(P_u: Force, P_na: Force) -> Values:
    # Fire load over the nominal ambient strength [Table 1]
    load_ratio: Ratio = P_u / P_na
    return locals()


@equations(SOURCE)
def load_of_ratio(load_ratio: Ratio, P_na: Force) -> Values:
    # Fire load [Table 1]
    P_u: Force = load_ratio * P_na
    return locals()


@equations(SOURCE)
def column(slenderness: Ratio, rho: Ratio) -> Values:
    # Critical temperature; the formula is in °F [Eq. 2]
    T_cr: Temperature = (1580 - 0.814 * slenderness - 1300 * rho) * degF
    return locals()


@equations(SOURCE)
def column_metric(slenderness: Ratio, rho: Ratio) -> Values:
    # For comparison, the formula in °C, converted to °F [Eq. 1]
    T_cr_metric: Temperature = (32 + 1.8 * (858 - 0.455 * slenderness - 722 * rho)) * degF
    return locals()


@equations(SOURCE)
def tension(rho: Ratio) -> Values:
    # Critical temperature; the formula is in °F [Eq. 4]
    T_cr: Temperature = (816 - 306 * log(max(rho, 0.01))) * degF
    return locals()


@equations(SOURCE)
def tension_metric(rho: Ratio) -> Values:
    # For comparison, the formula in °C, converted to °F [Eq. 3]
    T_cr_metric: Temperature = (32 + 1.8 * (435 - 170 * log(max(rho, 0.01)))) * degF
    return locals()


@equations(SOURCE)
def tensile_yielding(F_y: Stress, A: Area) -> Values:
    # Nominal ambient strength, a force [=AISC 360-22, Eq. D2-1]
    T_na: Force = F_y * A
    return locals()


@equations(SOURCE)
def excess(T_cr: Temperature, T_cr_app4: Temperature) -> Values:
    # The closed form less the strength method; where positive, the closed form is the less safe [Fig. 4]
    excess: TemperatureChange = T_cr - T_cr_app4
    return locals()


@equations(SOURCE)
def heating(T_steel: Temperature, T_cr: Temperature, T_0: Temperature) -> Values:
    # Share of the permitted rise that is used, the same on either scale [=definition]
    ratio: Ratio = max(T_steel - T_0, 0) / (T_cr - T_0)
    return locals()


@equations(SOURCE)
def load_scatter(q: Ratio, n: Ratio) -> Values:
    # Live load over nominal strength, where 1.2D + 1.6L takes 0.9 of that strength [Fig. 9]
    L: Ratio = 0.9 / (1.2 * q + 1.6)
    # Dead load over nominal strength [Fig. 9]
    D: Ratio = q * L
    # Load ratio in the fire [=AISC 360-22, Eq. A-4-1]
    load_ratio_fire: Ratio = 1.2 * D + 0.5 * L
    # With the dead load n standard deviations high [Table 2]
    rho_D: Ratio = load_ratio_fire + n * 1.2 * 1.025 * 0.10 * D
    # With the live load n standard deviations high [Table 2]
    rho_L: Ratio = load_ratio_fire + n * 0.5 * 0.25 * 0.60 * L
    return locals()


@equations(SOURCE)
def yield_scatter(F_y: Stress, n: Ratio) -> Values:
    # Yield stress, n standard deviations low [Table 2]
    F_y_low: Stress = F_y * (1 - 0.10 * n)
    # Yield stress, n standard deviations high [Table 2]
    F_y_high: Stress = F_y * (1 + 0.10 * n)
    return locals()


@equations(SOURCE)
def modulus_scatter(E: Stress, n: Ratio) -> Values:
    # Modulus, n standard deviations low [Table 2]
    E_low: Stress = E * (1 - 0.06 * n)
    # Modulus, n standard deviations high [Table 2]
    E_high: Stress = E * (1 + 0.06 * n)
    return locals()


@equations(SOURCE)
def changed_ratio(load_ratio: Ratio, F_n: Stress, F_changed: Stress) -> Values:
    # The same load over the changed strength [Figs. 7, 8 and 10]
    rho: Ratio = load_ratio * F_n / F_changed
    return locals()


@equations(SOURCE)
def change(T_changed: Temperature, T_cr: Temperature) -> Values:
    # Change in the critical temperature [Figs. 7 to 10]
    dT: TemperatureChange = T_changed - T_cr
    return locals()


@equations(SOURCE)
def initial_sweep(slenderness: Ratio, r: Length) -> Values:
    # Length of the column [Table 1]
    L: Span = slenderness * r
    # Its sweep at mid-height [Test Bed]
    delta_0: Length = L / 1000
    return locals()


@equations(SOURCE)
def against_the_model(T_cr_closed: Temperature, T_cr: Temperature) -> Values:
    # The closed form less the model; where positive, the closed form is the less safe [Fig. 4]
    excess: TemperatureChange = T_cr_closed - T_cr
    return locals()
