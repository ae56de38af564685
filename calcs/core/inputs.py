"""Input declarations. The form, the parser, the help text and the report's table all come from these."""

import json
import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from numbers import Real
from typing import Any, ClassVar, Literal, NamedTuple, Self

from calcs.core.comparisons import above, below
from calcs.core.errors import Refusal, suggestion
from calcs.core.formatting import entry_text, value_text
from calcs.core.kinds import RATIO, TEXT, Kind, System, kind_of
from calcs.core.maths import at_least, at_most
from calcs.core.origin import origin_of, read_origin, with_origin
from calcs.core.reading import NoUnit, as_thousands, read_value, split_quantity


class Limits(NamedTuple):
    """What is physically possible, in the kind's US unit. Anything else is refused."""

    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None


POSITIVE, NON_NEGATIVE, SIGNED = Limits(above=0), Limits(at_least=0), Limits()
_LIMIT_TESTS = ((above, "greater than"), (at_least, "at least"), (below, "less than"), (at_most, "at most"))


_OTHER_USUAL_UNITS = {
    "length": ("in", "ft", "mm", "m"),
    "moment": ("kip*ft",),
    "stress": ("psi", "GPa"),
    "pressure": ("Pa",),
    "force per length": ("kip/ft", "kN/m", "plf"),
}


class Stock(NamedTuple):
    """The sizes that are made, or that a detailer would draw, least first. A search chooses among these alone."""

    called: str  # "bolt diameters"
    us: tuple[float, ...]  # in inches, or a count
    si: tuple[float, ...]  # in millimetres, or a count
    exclusive: bool = False  # no other size exists, so another that is entered is a reason for review
    seldom: tuple[float, ...] = ()  # in millimetres: made too, but never chosen


class Increment(NamedTuple):
    """The step in which a dimension is really ordered. With a `stock`, only a slider goes in those steps."""

    us: str
    si: str
    stock: Stock | None = None


def fractions(first: int, last: int, of: int) -> tuple[float, ...]:
    """From `first`/`of` to `last`/`of`, for a Stock."""
    return tuple(number / of for number in range(first, last + 1))


_LEGS = Stock("fillet sizes", fractions(2, 32, of=16), tuple(range(3, 51)))
_PLATES = Stock(
    "plate thicknesses",
    (*fractions(1, 16, of=8), *fractions(9, 48, of=4)),
    (*range(4, 23, 2), 25, 28, 30, 32, 35, 38, *range(40, 80, 5), *range(80, 301, 10)),
)
_BOLTS = Stock("bolt diameters", fractions(4, 12, of=8), (16, 20, 22, 24, 27, 30, 36), exclusive=True, seldom=(12,))
_RODS = Stock(
    "round bar diameters",
    (*fractions(3, 16, of=8), *fractions(9, 16, of=4)),
    (10, 12, 16, 20, 22, 25, 28, 32, 36, 40, 45, 50, *range(60, 101, 10)),
)

SIXTEENTHS, EIGHTHS = Increment("1/16 in", "1 mm"), Increment("1/8 in", "2 mm")  # for any small dimension
LENGTH_STEP = Increment("1/2 in", "10 mm")
WELD_STEP = SIXTEENTHS._replace(stock=_LEGS)
PLATE_STEP = EIGHTHS._replace(stock=_PLATES)
BOLT_STEP = Increment("1/8 in", "1 mm", _BOLTS)
ROD_STEP = EIGHTHS._replace(stock=_RODS)
_ROUNDED = 0.003  # an inch size that is written in millimetres, as 19 mm is for 3/4 in


@dataclass(frozen=True, eq=False)
class Input:
    name: str
    meaning: str
    default: Any  # as it would be typed; None if the input may be absent
    _: KW_ONLY
    group: str = "Inputs"
    when: Mapping[str, Any] = field(default_factory=dict)  # applies only if those inputs have these values
    derived: str = ""  # what the calc takes in its absence, such as "half the depth"
    origin: Literal["", "inferred", "assumed"] = ""  # of a default that the source does not print
    former: Any = None  # an earlier release's default, which its saved cases and templates state
    specific: bool | None = None  # overrides `describes_the_job`
    property_of: str = ""  # the shape input that an entered strength or dimension belongs to

    @property
    def kind(self) -> Kind:
        return TEXT

    @cached_property
    def describes_the_job(self) -> bool:
        """Whether its default is the example's own load, size, shape or material, and no value for another job."""
        if self.specific is not None:
            return self.specific
        return bool(self.default_value) and (bool(self.kind.us) or isinstance(self, Count | Catalogued))

    def is_far_from_real(self, value: Any) -> Any:
        return False

    def doubt(self, entry: Any) -> str:
        """A reason for review, if what was typed could be read another way."""
        return ""

    def read(self, entry: Any) -> Any:
        """The held value of what a user entered."""
        try:
            origin = read_origin(entry, self.kind)
            return with_origin(self._read(origin.value), origin) if origin else self._read(entry)
        except ValueError as error:
            raise Refusal(self.name, str(error)) from None

    def _read(self, entry: Any) -> Any:
        raise NotImplementedError

    @cached_property
    def default_value(self) -> Any:
        return None if self.default is None else self.read(self.default)

    def differs_from_example(self, value: Any) -> Any:
        differs = value != self.default_value
        return differs if self.former is None else differs & (value != self.read(self.former))

    def check(self, value: Any, system: System) -> None:
        """Refuse a value that reads well but is impossible."""

    def entry(self, value: Any, system: System) -> Any:
        """A held value as a case file would hold it."""
        return value

    def saved(self, value: Any, system: System) -> Any:
        """As `entry`, but a linked value keeps its origin."""
        origin = origin_of(value)
        return origin.as_table() if origin else self.entry(value, system)

    def accepts(self, system: System) -> str:
        """What may be entered, for help texts."""
        raise NotImplementedError

    def applies(self, values: Mapping[str, Any]) -> bool:
        return all(
            values.get(name) in (wanted if isinstance(wanted, tuple) else (wanted,))
            for name, wanted in self.when.items()
        )

    @property
    def condition(self) -> str:
        """When it applies, in words."""
        options = {name: wanted if isinstance(wanted, tuple) else (wanted,) for name, wanted in self.when.items()}
        words = {name: ["left out" if w is None else json.dumps(w) for w in wanted] for name, wanted in options.items()}
        return " and ".join(f"{name} is {' or '.join(wanted)}" for name, wanted in words.items())

    def but(self, **changes: Any) -> Self:
        """The same declaration with another default, group or the like."""
        return replace(self, **changes)


@dataclass(frozen=True, eq=False)
class Number(Input):
    quantity: Any  # an alias from calcs.core.kinds
    span: tuple[float, float]  # of the slider, in the kind's US unit
    limits: Limits = POSITIVE
    increment: Increment | None = None
    real: tuple[float, float] | None = None  # sizes met in practice, in the US unit; by default, from the slider
    # Of a lap: the braces (shapes, or their widths) that it joins. A search makes it at least as long as they are wide.
    laps: tuple[str, ...] = ()

    # The value of a name such as A36, or None. Set by the package, since the core knows no steel.
    named: ClassVar[Callable[["Number", str], float | None]]

    @cached_property
    def kind(self) -> Kind:
        return kind_of(self.quantity)

    @cached_property
    def held_span(self) -> tuple[float, float]:
        low, high = (self.kind.from_unit(end, self.kind.us) for end in self.span)
        return low, high

    @cached_property
    def bounds(self) -> tuple[tuple[Any, float, str], ...]:
        """Each limit as the comparison that must hold, its held value and its wording."""
        return tuple(
            (holds, self.kind.from_unit(limit, self.kind.us), words)
            for limit, (holds, words) in zip(self.limits, _LIMIT_TESTS, strict=True)
            if limit is not None
        )

    @cached_property
    def held_real(self) -> tuple[float, float]:
        """The magnitudes outside which a value is more likely a slip than a design."""
        if self.real:
            return self.kind.from_unit(self.real[0], self.kind.us), self.kind.from_unit(self.real[1], self.kind.us)
        low, high = max(self.held_span[0], 0.0), max(map(abs, self.held_span))
        if self.kind.us == "ksi" and low:  # a material's strength varies little
            return low / 2, high * 1.7
        if self.kind.dimension.force or self.kind.dimension.temperature:  # a load may be as small as it likes
            return 0.0, high * 20
        return low / 4, high * 4

    def is_far_from_real(self, value: Any) -> Any:
        low, high = self.held_real
        return (abs(value) > high) | ((abs(value) < low) & (value != 0)) if low else abs(value) > high

    @property
    def stock(self) -> Stock | None:
        return self.increment.stock if self.increment else None

    def is_not_made(self, value: Any) -> Any:
        """Whether no such size exists, in either system of units."""
        if not (self.stock and self.stock.exclusive):
            return False
        missed: Any = True
        for size in self.stock.us:
            missed = missed & (abs(self.kind.shown(value, "US") - size) > _ROUNDED * size)
        for size in (*self.stock.si, *self.stock.seldom):
            missed = missed & (abs(self.kind.shown(value, "SI") - size) > 1e-3)
        return missed

    @cached_property
    def why_not_made(self) -> str:
        """The reason for review, as a template."""
        assert self.stock
        us, si = ", ".join(map(_as_a_fraction, self.stock.us)), ", ".join(f"{size:g}" for size in self.stock.si)
        made = f"The usual {self.stock.called} are {us} {self.kind.us} or {si} {self.kind.si}"
        return f"{self.name} = {{{self.name}}} is not a size that is made. {made}. Enter one of those."

    def _read(self, entry: Any) -> Any:
        if isinstance(entry, str) and entry.lstrip()[:1].isalpha() and (named := Number.named(self, entry)):
            return named
        try:
            return read_value(entry, self.kind)
        except NoUnit as bare:
            hint = " or ".join(f'"{bare.number:g} {unit}"' for unit in self.likely_units([bare.number]))
            raise ValueError(f"{bare}, such as {hint}" if hint else f"{bare}; it is {self.accepts('US')}") from None

    def likely_units(self, numbers: Sequence[float]) -> list[str]:
        """The units in which these would be ordinary values of this input. A hint offers no other."""
        kind, (low, high) = self.kind, self.held_span
        units = dict.fromkeys((kind.us, kind.si, *_OTHER_USUAL_UNITS.get(kind.name, ())))
        for least, most in ((0.75 * max(low, 0), 1.25 * max(-low, high)), self.held_real):
            if found := [u for u in units if all(least <= abs(kind.from_unit(n, u)) <= most for n in numbers if n)]:
                return found
        return []

    def doubt(self, entry: Any) -> str:
        other = as_thousands(entry) if isinstance(entry, str) else ""
        try:
            size = abs(self._read(other)) if other else math.inf
        except ValueError:
            return ""
        if size > min(self.held_real[1], 4 * max(map(abs, self.held_span))):
            return ""
        read = f"{split_quantity(entry)[0]:g} {split_quantity(entry)[1]}".strip()
        return (
            f"{self.name} = {entry.strip()} is read as {read}, but may mean {other}. "
            "Write it without the point, or with another number of decimals."
        )

    def unmistakable(self, text: str) -> str:
        """An entry whose point is known to be a decimal one, written so that nobody doubts it."""
        return re.sub(r"(\.\d{3})", r"\g<1>0", text, count=1) if self.doubt(text) else text

    def check(self, value: Any, system: System) -> None:
        for holds, limit, words in self.bounds:
            if not holds(value, limit):
                figures = 12 if 0 < abs(value - limit) < 1e-5 * abs(limit) else 6  # enough to tell them apart
                wanted, got = (value_text(number, self.kind, system, figures) for number in (limit, value))
                raise Refusal(self.name, f"must be {words} {wanted}, not {got}")

    def entry(self, value: Any, system: System) -> Any:
        if not self.kind.us:
            return value
        for figures in (9, 12):  # a held 5 mm is 5.00000000001 mm to 12 figures
            if self.read(text := entry_text(value, self.kind, system, figures)) == value:
                return self.unmistakable(text)
        return entry_text(value, self.kind, system, 15)

    def accepts(self, system: System) -> str:
        return "usually {} to {}".format(*(value_text(end, self.kind, system, 3) for end in self.held_span))


def _as_a_fraction(size: float) -> str:
    whole, part = divmod(Fraction(size).limit_denominator(64), 1)
    return "-".join(str(number) for number in (whole, part) if number)


@dataclass(frozen=True, eq=False)
class Count(Number):
    """A whole number; its quantity is Ratio."""

    def _read(self, entry: Any) -> int:
        value = read_value(entry, RATIO)
        if not value.is_integer():
            raise ValueError(f"must be a whole number, not {value:g}")
        return int(value)


@dataclass(frozen=True, eq=False)
class Series(Input):
    """A list of numbers; as text, they are separated by semicolons or line breaks."""

    quantity: Any
    shortest: int = 1
    limits: Limits = POSITIVE

    @cached_property
    def item(self) -> Number:
        return Number(self.name, self.meaning, None, self.quantity, (0, 1), self.limits)

    @property
    def kind(self) -> Kind:
        return self.item.kind

    def _read(self, entry: Any) -> tuple[float, ...]:
        if isinstance(entry, str):
            entry = [part for part in entry.replace("\n", ";").replace(", ", ";").split(";") if part.strip()]
        if isinstance(entry, Mapping) or not hasattr(entry, "__iter__"):
            raise ValueError(f"expected a list, not {entry!r}")
        return tuple(read_value(item, self.kind) for item in entry)

    def check(self, value: Any, system: System) -> None:
        if len(value) < self.shortest:
            raise Refusal(self.name, f"needs at least {self.shortest} values, not {len(value)}")
        for number in value:
            self.item.check(number, system)

    def entry(self, value: Any, system: System) -> Any:
        return [self.item.entry(number, system) for number in value]

    def accepts(self, system: System) -> str:
        return f"a list of {self.shortest} or more values"


@dataclass(frozen=True, eq=False)
class Choice(Input):
    options: tuple[str | int, ...]

    def _read(self, entry: Any) -> Any:
        text = f"{entry:g}" if isinstance(entry, Real) and not isinstance(entry, bool) else str(entry).strip()
        spellings = {str(option).casefold(): option for option in self.options}
        if text.casefold() not in spellings:
            hint = suggestion(text, map(str, self.options))
            raise ValueError(f"must be {self.accepts('US')}, not {entry!r}{hint}")
        return spellings[text.casefold()]

    def accepts(self, system: System) -> str:
        *others, last = map(str, self.options)
        return f"{', '.join(others)} or {last}" if others else last


@dataclass(frozen=True, eq=False)
class Switch(Input):
    def _read(self, entry: Any) -> bool:
        word = str(entry).strip().casefold()
        if word not in ("true", "yes", "1", "false", "no", "0"):
            raise ValueError(f"must be true or false, not {entry!r}")
        return word in ("true", "yes", "1")

    def accepts(self, system: System) -> str:
        return "true or false"


@dataclass(frozen=True, eq=False)
class Catalogued(Input):
    """An item picked by name from a long list. Its held value prints as that name."""

    def names(self) -> tuple[str, ...]:
        raise NotImplementedError

    def lightest_first(self, depth: Any = None, like: Any = None) -> tuple[list[Any], str]:
        """The items that a search tries, of the same sort as `like` and narrowed by `depth`; and what to call them."""
        raise NotImplementedError

    def entry(self, value: Any, system: System) -> Any:
        return str(value)


def grouped(title: str, *inputs: Input, when: Mapping[str, Any] | None = None) -> Iterator[Input]:
    """Put inputs under one heading of the form, and under one condition."""
    return (declared.but(group=title, when={**(when or {}), **declared.when}) for declared in inputs)
