"""The round steps in which an input is varied. Steps and ends are numbers of the displayed unit."""

import math
from typing import Any

from calcs.core.errors import Refusal
from calcs.core.inputs import LENGTH_STEP, SIXTEENTHS, Count, Number
from calcs.core.kinds import Length, System, kind_of
from calcs.core.units import inch

_LARGEST_FINE_SIZE = 2 * inch  # a dimension that is usually less goes in sixteenths
_FEWEST_STEPS = 90  # over the usual range of an input that declares no increment


def usual_range(declared: Number, units: System) -> tuple[float, float]:
    low, high = (declared.kind.shown(end, units) for end in declared.held_span)
    return low, high


def practical_step(declared: Number, units: System) -> float:
    if isinstance(declared, Count):
        return 1.0
    if declared.increment:
        return read_step(declared, declared.increment[units == "SI"], units)
    low, high = usual_range(declared, units)
    longest = (high - low) / _FEWEST_STEPS * 1.001
    decade = 10.0 ** math.floor(math.log10(longest))
    return max(size * decade for size in (1, 2, 5) if size * decade <= longest)


def ordering_step(declared: Number, units: System) -> float:
    """As `practical_step`, but any dimension comes in the fractions of an inch that a shop works to."""
    if declared.increment is None and declared.kind is kind_of(Length):
        declared = declared.but(increment=LENGTH_STEP if declared.span[1] > _LARGEST_FINE_SIZE else SIXTEENTHS)
    return practical_step(declared, units)


def read_step(declared: Number, entry: Any, units: System) -> float:
    """A step is a difference, so a temperature scale's zero drops out of it."""
    kind = declared.kind
    zero = "0 " + entry.lstrip("+-0123456789./ ") if isinstance(entry, str) and kind.dimension.temperature else None
    size = kind.shown(declared.read(entry), units) - kind.shown(declared.read(zero) if zero else 0.0, units)
    if size <= 0:
        raise Refusal(declared.name, f"the step must be greater than zero, not {entry}")
    return float(f"{size:.11g}")


def multiples(low: float, high: float, step: float) -> range:
    """Which multiples of `step` lie between the ends."""
    return range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)
