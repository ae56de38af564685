"""AISC 360 Appendix 4: steel at high temperature. Floats or arrays."""

from typing import Any

import numpy as np

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Ratio, Stress, Temperature
from calcs.core.maths import sqrt
from calcs.core.units import degF
from calcs.standards.aisc_360.b_design.basis import AISC_360

RETENTION_SOURCE = f"{AISC_360}, Table A-4.2.1"
# Interpolated in °F, since the table's °C are rounded.
TEMPERATURES = (68, 200, 400, 600, 750, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200)
K_E = (1, 1, 0.90, 0.78, 0.70, 0.67, 0.49, 0.22, 0.11, 0.07, 0.05, 0.02, 0)
K_Y = (1, 1, 1, 1, 1, 0.94, 0.66, 0.35, 0.16, 0.07, 0.04, 0.02, 0)
AMBIENT = 68.0
ONSET = 400.0  # below it, the ambient strength applies
HOTTEST = 2200 - 1e-6  # at 2200 °F, Eq. A-4-9 is 0/0


@equations(AISC_360)
def hot_flexural_buckling(k_y: Ratio, k_E: Ratio, F_y: Stress, F_e: Stress) -> Values:
    # Yield stress when hot [Table]
    F_yT: Stress = k_y * F_y
    # Elastic buckling stress when hot [Table]
    F_eT: Stress = k_E * F_e
    # Nominal stress when hot [Eq. A-4-9]
    F_nT: Stress = 0.42 ** sqrt(F_yT / F_eT) * F_yT
    return locals()


@equations(AISC_360)
def hot_rupture(T: Temperature, k_y: Ratio, F_y: Stress, F_u: Stress, A_e: Area) -> Values:
    # Tensile strength when hot: above 400 °C (752 °F), no more than the yield stress [Appendix 4, 4.2.3b]
    F_uT: Stress = F_u if T <= 752 * degF else k_y * F_y
    # Nominal strength, rupture of the net section [Eq. D2-2 and Appendix 4, 4.2.4d(a)]
    T_nu: Force = F_uT * A_e
    return locals()


def retention(T: Any) -> dict[str, Any]:
    """The shares of the yield stress and of the modulus that are left at T."""
    return {"k_y": np.interp(T, TEMPERATURES, K_Y), "k_E": np.interp(T, TEMPERATURES, K_E)}


def hot_column_stress(T: Any, F_y: Any, F_e: Any) -> Any:
    return hot_flexural_buckling(**retention(T), F_y=F_y, F_e=F_e)["F_nT"]


def column_temperature(stress: Any, F_y: Any, F_e: Any) -> Any:
    """Where Eq. A-4-9 falls to `stress`, or ONSET if it starts below. It never rises, so bisection finds it."""
    low, width = ONSET, HOTTEST - ONSET
    for _ in range(42):
        width /= 2
        low = low + width * (hot_column_stress(low + width, F_y, F_e) > stress)
    return low


def yield_temperature(load_ratio: Any) -> Any:
    """The highest temperature at which k_y is `load_ratio`."""
    falling = slice(None, K_Y.count(1) - 2, -1)
    return np.interp(load_ratio, K_Y[falling], TEMPERATURES[falling])
