"""Numbers and quantities as plain text."""

import math
import re
from collections.abc import Callable
from typing import Any

from calcs.core.kinds import NOISE, Kind, System, Typed, kind_for_unit
from calcs.core.reading import read_value, split_quantity
from calcs.core.units import unit_label

FIGURES = 4
# From this many of a working unit, the unit that is written in its place.
_LARGE = {"kip*in": (10_000, "kip*ft"), "in": (144, "ft")}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FIELD = re.compile(r"\{([^{}]+)\}")


def number_parts(number: float, figures: int = FIGURES, noise: float = NOISE) -> tuple[str, int]:
    """The digits, with a true minus sign, and the power of ten (0 when none is needed)."""
    size, power = abs(number), 0
    if size < noise:
        return "0", 0
    if size >= 1e7 or size < 1e-4:
        digits, exponent = f"{size:.{figures - 1}e}".split("e")
        digits, power = digits.rstrip("0").rstrip("."), int(exponent)
    elif size >= 10 ** (figures - 1) - 0.05:
        digits = f"{size:,.0f}"
    else:
        digits = f"{size:,.{figures}g}"
    return ("−" if number < 0 else "") + digits, power


def number_text(number: float, figures: int = FIGURES, noise: float = NOISE) -> str:
    digits, power = number_parts(number, figures, noise)
    return f"{digits}×10{str(power).translate(_SUPERSCRIPTS)}" if power else digits


def readable_unit(value: float, kind: Kind, system: System, beside: float = 0) -> str:
    """The unit that an engineer would write a held value in. Of two that are compared, the larger decides."""
    if system == "US" and isinstance(value, Typed) and not beside:
        return value.unit
    unit = kind.unit(system)
    least, larger = _LARGE.get(unit, (math.inf, unit))
    return larger if max(abs(value), abs(beside)) >= least else unit


def value_text(value: Any, kind: Kind, system: System, figures: int = FIGURES, beside: float = 0) -> str:
    """A held value as an engineer would write it: `9,496 kip·in`, `57,978 kip·ft`, `12 ft 6 in`."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return ", ".join(value_text(item, kind, system, figures) for item in value)
    if not isinstance(value, int | float):
        return str(value)
    unit = readable_unit(value, kind, system, beside)
    if unit == kind.unit(system) or not math.isfinite(value):
        return _working_text(value, kind, system, figures)
    if unit == "ft" and abs(value) < 1e7:
        return _feet_and_inches(value, figures)
    return f"{number_text(kind.to_unit(value, unit), figures)} {unit_label(unit)}"


def _working_text(value: float, kind: Kind, system: System, figures: int) -> str:
    label = kind.label(system)
    return number_text(kind.shown(value, system), figures, kind.noise) + (label if label in ("", "°") else f" {label}")


def _feet_and_inches(inches: float, figures: int) -> str:
    if abs(inches) < 12:
        return f"{number_text(inches, figures)} in"
    decimals = max(0, figures - len(str(int(abs(inches)))))
    feet, rest = divmod(round(abs(inches), decimals), 12)
    whole = f"−{feet:,.0f} ft" if inches < 0 else f"{feet:,.0f} ft"
    return f"{whole} {round(rest, decimals):.12g} in" if rest else whole


def answer_texts(value: Any, kind: Kind, system: System, figures: int = FIGURES) -> tuple[str, ...]:
    """A step's answer: in the unit that its working is in, and again if an engineer would write it otherwise."""
    readable = value_text(value, kind, system, figures)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return (readable,)
    return tuple(dict.fromkeys((_working_text(value, kind, system, figures), readable)))


def compared_texts(demand: float, limit: float, kind: Kind, system: System, figures: int = FIGURES) -> tuple[str, str]:
    """Two values of one kind, in one unit."""
    larger = max(abs(demand), abs(limit))
    return value_text(demand, kind, system, figures, larger), value_text(limit, kind, system, figures, larger)


def entry_text(value: float, kind: Kind, system: System, figures: int = 12) -> str:
    """A held value as it would be typed, so that it reads back."""
    return f"{kind.shown(value, system):.{figures}g} {kind.unit(system)}".strip()


def ratio_text(ratio: float | None) -> str:
    """Two decimals, or as many more as it takes not to round to 1."""
    if ratio is None:
        return "—"
    if ratio >= 1e4:
        return number_text(ratio, 3)
    texts = (f"{ratio:.{decimals}f}" for decimals in range(2, 10))
    return next((text for text in texts if float(text) != 1), "1.00")


def rename_fields(template: str, rename: Callable[[str], str]) -> str:
    """The same template, with each `{name}` renamed."""
    return _FIELD.sub(lambda match: f"{{{rename(match[1])}}}" if match[1].isidentifier() else match[0], template)


def fill(template: str, system: System, lookup: Callable[[str], str] | None = None) -> str:
    """Write each `{0.5 in}` in the reader's units, and each `{name}` as `lookup` gives it."""

    def field(match: re.Match[str]) -> str:
        if match[1].isidentifier():
            return lookup(match[1]) if lookup else match[0]
        try:
            kind = kind_for_unit(split_quantity(match[1])[1])
            return value_text(read_value(match[1], kind), kind, system)
        except (ValueError, IndexError):  # the braces of a user's own text
            return match[0]

    return _FIELD.sub(field, template)
