"""What an equation may call, besides `abs`, `min` and `max`. Angles are in radians."""

from functools import reduce
from math import acos, asin, atan, atan2, cos, exp, log, log10, pi, sin, sqrt, tan
from typing import Any

__all__ = ["acos", "asin", "at_least", "at_most", "atan", "atan2", "cos", "exp", "log", "pi", "sin", "sqrt", "tan"]
__all__ += ["ceil", "floor", "log10"]

# Forgives floating-point noise and nothing more.
ALLOWANCE = 1e-9


def at_most(value: Any, limit: Any) -> Any:
    """`value <= limit`, where a value that is on the limit but for rounding counts as on it."""
    return value <= limit + ALLOWANCE * abs(limit)


def at_least(value: Any, limit: Any) -> Any:
    return value >= limit - ALLOWANCE * abs(limit)


def floor(value: Any) -> Any:
    """The whole number at or below, where one that is whole but for rounding counts as whole."""
    nearest = (value + 0.5) // 1
    return nearest - (nearest - value > ALLOWANCE * (1 + abs(nearest)))


def ceil(value: Any) -> Any:
    return 0 - floor(-value)


# For procedures, which a sweep runs on arrays.


def largest(*values: Any) -> Any:
    return _extreme(max, "maximum", values)


def smallest(*values: Any) -> Any:
    return _extreme(min, "minimum", values)


def _extreme(of_numbers: Any, of_arrays: str, values: tuple[Any, ...]) -> Any:
    if all(isinstance(value, int | float) for value in values):
        return of_numbers(values)
    import numpy

    return reduce(getattr(numpy, of_arrays), values)


def negated(condition: Any) -> Any:
    """`not`, case by case."""
    return condition == 0


def anywhere(condition: Any) -> bool:
    """Whether it holds for any of the cases. Unlike `if`, this does not split a sweep."""
    return bool(condition.any() if hasattr(condition, "any") else condition)
