"""What came of many cases, held as columns."""

import math
import zlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, get_args

import numpy as np

from calcs.core.kinds import Kind
from calcs.core.load_cases import SEVERITY
from calcs.core.messages import Message, as_message
from calcs.core.records import Term
from calcs.core.result import Result, Status

STATUSES: tuple[Status, ...] = get_args(Status)
VERDICTS = (*STATUSES, "review")
PASS, FAIL, INFO, REFUSED = (STATUSES.index(status) for status in ("pass", "fail", "info", "refused"))
_SEVERITY = np.array([SEVERITY[status] for status in STATUSES], dtype=np.int8)


class Outcome(NamedTuple):
    """Of cases that took one path through a procedure. A value is common to them all, or an array."""

    terms: Mapping[str, Term] = {}
    warnings: Any = 0  # how many
    checks: tuple[str, ...] = ()
    passes: Any = False
    worst: Any = 0  # the governing check's place in `checks`
    ratio: Any = math.nan  # of that check; infinite where the design has no solution to measure
    holding: Any = 0  # how many checks hold
    refused: str = ""  # the input at fault
    reasons: tuple[tuple[Message, Any], ...] = ()  # each warning, and where it holds
    results: Any = None  # from some of the cases' places, what makes the Result of each


def outcome_of(result: Result) -> Outcome:
    if result.refusal:
        return Outcome(refused=result.refusal.name)
    check = result.governing
    reasons = tuple((as_message(text), True) for text in result.warnings)
    if check is None:
        return Outcome(result.terms, len(reasons), reasons=reasons)
    ratio, holding = math.inf if check.ratio is None else check.ratio, sum(c.ok for c in result.checks)
    return Outcome(result.terms, len(reasons), (check.name,), check.ok, 0, ratio, holding, reasons=reasons)


class Labels:
    """A column of few distinct texts, as codes; -1 is none."""

    def __init__(self, size: int) -> None:
        self.codes = np.full(size, -1, dtype=np.int16)
        self.known: dict[str, int] = {}

    def code(self, text: str) -> int:
        return self.known.setdefault(text, len(self.known))


class Outcomes:
    """Only the `wanted` values are kept. One that a case did not produce is NaN, or None in a column of text."""

    def __init__(self, size: int, wanted: Iterable[str], reasons: bool = False) -> None:
        self.size, self.wanted = size, tuple(wanted)
        self.status = np.full(size, INFO, dtype=np.int8)
        self.ratio = np.full(size, np.nan)
        self.holding = np.zeros(size, dtype=np.int16)
        self.warnings = np.zeros(size, dtype=np.int8)
        self.reasons = np.zeros(size * reasons, dtype=np.int64)  # alike where the same kinds of warning hold
        self.results: dict[int, Callable[[Mapping[str, Any]], Result]] = {}  # of the cases kept, from their inputs
        self.governing, self.refused = Labels(size), Labels(size)
        self.values: dict[str, Any] = {}
        self.kinds: dict[str, Kind] = {}
        self.looped = ""  # why the cases could not be run as arrays
        self._is_first = True

    def verdicts(self) -> Any:
        """Each case's place in VERDICTS."""
        return np.where((self.status == PASS) & (self.warnings > 0), np.int8(len(STATUSES)), self.status)

    def severity(self, where: Any = slice(None)) -> Any:
        """Rises from unchecked through passing and failing to refused, and with the ratio."""
        ratio = np.fmin(np.fmax(self.ratio[where], 0.0), 1e6).round(9)
        return _SEVERITY[self.status[where]] + ratio / (1 + ratio)

    def or_worse(self, other: "Outcomes") -> "Outcomes":
        """These, with the other's outcome wherever it is worse. A warning of either stands."""
        worse = other.severity() > self.severity()
        self.status[worse], self.ratio[worse] = other.status[worse], other.ratio[worse]
        self.holding, self.warnings = np.minimum(self.holding, other.holding), np.maximum(self.warnings, other.warnings)
        for ours, theirs in ((self.governing, other.governing), (self.refused, other.refused)):
            ours.codes[worse] = np.array([*map(ours.code, theirs.known), -1])[theirs.codes[worse]]
        for name in self.values.keys() | other.values.keys():
            self.values[name] = np.where(worse, other.values.get(name, np.nan), self.values.get(name, np.nan))
        self.kinds, self.looped = other.kinds | self.kinds, self.looped or other.looped
        return self

    def store(self, where: Any, outcome: Outcome) -> None:
        for name in self.wanted:
            if term := outcome.terms.get(name):
                self._keep(name, where, term)
            elif name in self.values:
                self.values[name][where] = None if self.values[name].dtype == object else np.nan
        self._is_first = False
        if outcome.refused:
            self.status[where], self.refused.codes[where] = REFUSED, self.refused.code(outcome.refused)
            return
        self.warnings[where] = outcome.warnings
        for warning, holds in outcome.reasons if len(self.reasons) else ():
            self.reasons[where] += np.int64(zlib.crc32(ascii(warning.kind).encode())) * holds
        if outcome.checks:
            self.status[where] = np.where(outcome.passes, np.int8(PASS), np.int8(FAIL))
            codes = np.array([self.governing.code(name) for name in outcome.checks], dtype=np.int16)
            self.governing.codes[where] = codes[outcome.worst]
            self.ratio[where], self.holding[where] = outcome.ratio, outcome.holding

    def _keep(self, name: str, where: Any, term: Term) -> None:
        value, is_array = term.value, isinstance(term.value, np.ndarray)
        numeric = value.dtype.kind in "fiu" if is_array else isinstance(value, int | float) and type(value) is not bool
        if name not in self.values:
            # Every later case writes its own place, so only a column that starts late needs filling.
            blank = (
                np.empty(self.size) if numeric and self._is_first else np.full(self.size, np.nan if numeric else None)
            )
            self.values[name], self.kinds[name] = blank, term.kind
        elif not numeric and self.values[name].dtype != object:
            self.values[name] = np.where(np.isnan(self.values[name]), None, self.values[name])
        self.values[name][where] = value if is_array or isinstance(value, int | float) else str(value)
