"""AISC 360 J3: high-strength bolts."""

from typing import NamedTuple

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Length, Ratio, Stress
from calcs.core.maths import at_least, at_most, pi
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip, kN, ksi, mm
from calcs.standards.aisc_360.b_design.basis import AISC_360, Factor

BOLTED = Factor("bolt shear, bearing, tearout and rupture", "J3 and J4", 0.75, 2.00)
SLIP = {
    "standard": Factor("slip, standard holes", "J3.9", 1.00, 1.50),
    "oversized": Factor("slip, oversized holes", "J3.9", 0.85, 1.76),
    "long-slot": Factor("slip, long slots", "J3.9", 0.70, 2.14),
}
SLIP_COEFFICIENTS = {"A": 0.30, "B": 0.50}
GROUP_120_SHEAR = {"N": 54 * ksi, "X": 68 * ksi}  # Table J3.2
DIAMETERS = tuple(eighths / 8 * inch for eighths in range(4, 13))
_A325 = tuple(force * kip for force in (12, 19, 28, 39, 51, 64, 81, 97, 118))
_A490 = tuple(force * kip for force in (15, 24, 35, 49, 64, 80, 102, 121, 148))
PRETENSIONS = {"A325": _A325, "F1852": _A325, "A490": _A490, "F2280": _A490}  # Table J3.1, by diameter
TWIST_OFF = ("F1852", "F2280")
_EDGE_DISTANCES = tuple(eighths / 8 * inch for eighths in (6, 7, 8, 9, 10, 12, 13))  # Table J3.4


class _MetricBolt(NamedTuple):
    hole: int  # Table J3.3M, mm
    edge: int  # Table J3.4M, mm
    group_120: int  # pretension, Table J3.1M, kN
    group_150: int


_METRIC_BOLTS = {
    16: _MetricBolt(18, 22, 91, 114),
    20: _MetricBolt(22, 26, 142, 179),
    22: _MetricBolt(24, 28, 176, 221),
    24: _MetricBolt(27, 30, 205, 257),
    27: _MetricBolt(30, 34, 267, 334),
    30: _MetricBolt(33, 38, 326, 408),
    36: _MetricBolt(39, 46, 475, 595),
}


def _metric_bolt(d_b: float) -> _MetricBolt | None:
    return next((row for size, row in _METRIC_BOLTS.items() if abs(d_b / mm - size) < 1e-3), None)


def is_metric(d_b: float) -> bool:
    return _metric_bolt(d_b) is not None


def nearest_diameter(d_b: float) -> int:
    """Its place in DIAMETERS. Halfway between two, the larger."""
    return next((n for n, size in enumerate(DIAMETERS) if not at_least(d_b, size + inch / 16)), len(DIAMETERS) - 1)


def least_edge_distance(d_b: float) -> float:
    """Between tabulated sizes, that of the next larger."""
    if metric := _metric_bolt(d_b):
        return metric.edge * mm
    return next(
        (edge for size, edge in zip(DIAMETERS, _EDGE_DISTANCES, strict=False) if at_most(d_b, size)), 1.25 * d_b
    )


def state_least_edge_distance(sheet: Sheet) -> None:
    table = "J3.4M" if is_metric(sheet.d_b) else "J3.4"
    sheet.given("l_min", least_edge_distance(sheet.d_b), Length, "Least edge distance", f"{AISC_360}, Table {table}")


def state_standard_hole(sheet: Sheet) -> None:
    if metric := _metric_bolt(sheet.d_b):
        sheet.given("d_h", metric.hole * mm, Length, "Standard hole", f"{AISC_360}, Table J3.3M")
    else:
        sheet.apply(standard_hole)


def state_pretension(sheet: Sheet, grade: str) -> None:
    """Write `T_b` for a bolt of a `grade` in PRETENSIONS."""
    if metric := _metric_bolt(sheet.d_b):
        force = (metric.group_120 if PRETENSIONS[grade] is _A325 else metric.group_150) * kN
        sheet.given("T_b", force, Force, "Pretension", f"{AISC_360}, Table J3.1M", unconfirmed=True)
        return
    tabulated = list(zip(DIAMETERS, PRETENSIONS[grade], strict=True))
    sheet.refuse(sheet.d_b < DIAMETERS[0], "d_b", "must be at least {0.5 in} in a slip-critical joint")
    force = next(force for size, force in reversed(tabulated) if at_least(sheet.d_b, size))
    sheet.given("T_b", force, Force, "Pretension; between sizes, the smaller's", f"{AISC_360}, Table J3.1")


@equations(AISC_360)
def standard_hole(d_b: Length) -> Values:
    # Standard hole [Table J3.3]
    d_h: Length = d_b + 0.125 * inch if at_least(d_b, 1 * inch) else d_b + 0.0625 * inch
    return locals()


@equations(AISC_360, unconfirmed=True)
def least_spacing(d_b: Length, d_h: Length) -> Values:
    # Least spacing: 2⅔ diameters, and one diameter clear [J3.4]
    s_min: Length = max(8 / 3 * d_b, d_h + d_b)
    return locals()


@equations(AISC_360)
def greatest_edge_distance(t: Length) -> Values:
    # Greatest distance from a bolt to the nearest edge [J3.6]
    l_max: Length = min(12 * t, 6 * inch)
    return locals()


@equations(AISC_360)
def slip_resistance(mu: Ratio, h_f: Ratio, T_b: Force, n_s: Ratio, n_b: Ratio) -> Values:
    # Nominal slip resistance of the bolts, with D_u = 1.13 [Eq. J3-4]
    R_nb: Force = mu * 1.13 * h_f * T_b * n_s * n_b
    return locals()


@equations(AISC_360)
def bolt_shear(n: Ratio, n_s: Ratio, F_nv: Stress, d_b: Length) -> Values:
    # Nominal strength, shear of the bolts [Eq. J3-1]
    R_n: Force = n * n_s * F_nv * (pi * d_b**2 / 4)
    return locals()


@equations(AISC_360)
def bearing_and_tearout(n: Ratio, c_t: Ratio, d_b: Length, l_c: Length, t: Length, F_u: Stress) -> Values:
    """`c_t` is 1.2 where deformation at the hole is a design consideration, and 1.5 where it is not."""
    # Nominal strength, bearing [J3.11a]
    R_n_bearing: Force = n * 2 * c_t * d_b * t * F_u
    # Nominal strength, tearout [J3.11a]
    R_n_tearout: Force = n * c_t * l_c * t * F_u
    return locals()
