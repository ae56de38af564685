"""The parts of a Result. All are immutable, and all values in them are held values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.core.equations import Branch
from calcs.core.formatting import ratio_text
from calcs.core.inputs import Input
from calcs.core.kinds import Kind


class Term(NamedTuple):
    """A value, under the name that the calculation knows it by."""

    name: str
    value: Any
    kind: Kind


class Step(NamedTuple):
    """One line of the calculation. Without a branch, the value was looked up or came from a solver."""

    term: Term
    description: str
    source: str
    branch: Branch | None = None
    terms: Mapping[str, Term] = {}  # by the names that the equation itself uses
    candidates: tuple[Any, ...] = ()  # of an outermost min or max


@dataclass(frozen=True)
class Check:
    name: str
    ratio: float | None  # None where the design has no solution to measure
    ok: bool
    reference: str
    demand: Term | None = None
    capacity: Term | None = None  # None where the demand is itself a ratio
    advice: str = ""  # what to change; only on a check that fails
    part: str = ""  # of a whole joint, such as "Brace end"
    detailing: bool = False  # a limit that a good design may sit on, such as a least size; it governs only if it fails
    key: str = ""  # what code knows it by; alike parts share one
    which: str = ""  # of several alike parts, such as "Gusset 2"

    @property
    def severity(self) -> tuple[bool, float]:
        """Sorts a failing check above any that passes, and one with no solution above all."""
        if self.ok and self.detailing:
            return False, -1.0
        return not self.ok, math.inf if self.ratio is None else round(self.ratio, 9)  # round-off breaks no tie

    @property
    def measured(self) -> str:
        return f"{self.name}, " + ("no solution" if self.ratio is None else f"ratio {ratio_text(self.ratio)}")


@dataclass(frozen=True)
class Note:
    text: str


class Column(NamedTuple):
    heading: str
    kind: Any  # a Kind or its alias
    values: Any  # a sequence; None leaves a cell blank


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[Column, ...]
    note: str = ""


Item = Step | Check | Note | Table


@dataclass(frozen=True)
class Section:
    title: str
    items: tuple[Item, ...]


class LoadCase(NamedTuple):
    name: str
    values: Mapping[str, Any]  # they replace the case's own; None leaves an input out


class Loading(NamedTuple):
    shared: Mapping[str, Any]
    cases: tuple[LoadCase, ...]


class InputValue(NamedTuple):
    declared: Input
    value: Any  # None if absent
    defaulted: bool
