"""A sheet on which a calc's own procedure calculates many cases at once. It keeps values and drops the words."""

import sys
from collections.abc import Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from calcs.core.equations import Equations, Values
from calcs.core.kinds import Kind, System
from calcs.core.maths import ALLOWANCE, at_most, negated
from calcs.core.messages import Message
from calcs.core.records import Check, Item, Term
from calcs.core.sheet import Application, Progress, Sheet
from calcs.tools.sweeping.outcomes import Outcome
from calcs.tools.sweeping.splitting.varying import PLACEHOLDER, Breakdown, Varying


class Worst(NamedTuple):
    """The governing check of each case, put into words only for the few cases that are shown."""

    sheet: "ArraySheet"

    def texts(self, places: Any) -> list[str]:
        def of(check: Any, place: int) -> Check:
            ratio, ok = (value[place] if np.ndim(value) else value for value in (check.ratio, check.ok))
            return Check(check.name, None if ratio in (None, np.inf) else float(ratio), bool(ok), "")

        failing = [check for check in self.sheet._checks if not np.all(check.ok)]
        return [max((of(check, place) for check in failing), key=lambda c: c.severity).measured for place in places]


class ArraySheet(Sheet):
    def __init__(self, inputs: dict[str, Term], system: System, size: int) -> None:
        super().__init__(inputs, system)
        self._size = size
        self._warned: list[tuple[Message, Any]] = []  # each warning that holds anywhere, unfilled, and where
        self._outer_exception = sys.exception()

    def _run(self, equations: Equations, arguments: Values) -> Values:
        if any(isinstance(value, Varying) for value in arguments.values()):
            return equations.on_arrays(**arguments)  # calling `equations` would silence every error
        return super()._run(equations, arguments)

    def _set(self, name: str, value: Any, kind: Kind) -> Term:
        return super()._set(name, self._one_a_case(name, value), kind)

    def _one_a_case(self, name: str, value: Any) -> Any:
        if type(value) is float or (type(value) is Varying and value.shape == (self._size,)):
            return value
        if getattr(value, "ndim", None) == 0:
            return value.item()
        if isinstance(value, np.ndarray):
            if value.shape != (self._size,):
                raise TypeError(f"{name} is not one value a case")
            return value.view(Varying)
        if isinstance(value, str) and PLACEHOLDER in value:
            raise TypeError(f"{name} is text made from a number")
        return value

    def given(self, name: str, value: Any, kind: Any, description: str, source: str, unconfirmed: bool = False) -> None:
        # A solver may have silenced its own errors.
        if isinstance(value, np.ndarray) and value.dtype.kind == "f" and not np.isfinite(np.asarray(value)).all():
            raise Breakdown
        super().given(name, value, kind, description, source, unconfirmed)

    def _fill(self, template: str, words: Mapping[str, Any] = {}) -> str:
        self._leave_if_handling_an_error()
        return template

    def _write(self, item: Item | Application) -> None:
        self._leave_if_handling_an_error()

    def _leave_if_handling_an_error(self) -> None:
        """A procedure that has caught a solver's error would blame every case for what may be the fault of one."""
        if sys.exception() is not self._outer_exception:
            raise Breakdown

    def warn(
        self, condition: Any, template: str, *, key: str = "", subject: str = "", words: Mapping[str, Any] = {}
    ) -> None:
        self._leave_if_handling_an_error()
        condition = self._one_a_case("a warning's condition", condition)
        is_array = isinstance(condition, Varying)
        if np.count_nonzero(condition) if is_array else condition:
            holds = np.asarray(condition, bool) if is_array else True
            self._warned.append((self._keyed(template, key, subject, template), holds))

    def remark(self, condition: Any, template: str, *, key: str = "", subject: str = "") -> None:
        pass

    def _measure(self, required: Any, limit: Any, failed: Any, advice: str) -> tuple[Any, Any, str]:
        required, limit = np.asarray(required), np.asarray(limit)
        ok: Any = at_most(required, limit) if failed is False else at_most(required, limit) & ~np.asarray(failed)
        if not limit.ndim and limit > 0:
            return required if limit == 1 else required / limit, ok, advice
        with np.errstate(all="ignore"):
            ratio: Any = required / limit
        if not (limit > 0).all():
            ratio = np.where(limit > 0, ratio, np.where(ok, 0.0, np.inf))
        return ratio, ok, advice

    def _record(self, name: str, *fields: Any, **labels: Any) -> None:
        super()._record(self._one_a_case("a check's name", name), *fields, **labels)

    def _blank(self, inputs: dict[str, Term], progress: Progress | None) -> Sheet:
        return ArraySheet(inputs, self._system, self._size)

    def _passes(self) -> Any:
        return bool(self._checks) and negated(self._fails())

    def _fails(self) -> Any:
        return negated(reduce(np.logical_and, (check.ok for check in self._checks), True))

    def _worst(self) -> Any:
        return Worst(self) if np.any(self._fails()) else ""

    def _count_warnings(self) -> Any:
        return sum((holds for _, holds in self._warned), np.int8(0))

    def _outcome(self) -> Outcome:
        """As `Result` judges one case. The name is private so that it cannot hide a value on the sheet."""
        warnings, reasons = self._count_warnings(), tuple(self._warned)
        if not self._checks:
            return Outcome(self._terms, warnings, reasons=reasons)
        ratios = [np.inf if check.ratio is None else check.ratio for check in self._checks]
        ranks = [np.where(c.ok, -1.0, r) if c.detailing else r for c, r in zip(self._checks, ratios, strict=True)]
        passes: Any = self._checks[0].ok
        ratio: Any = ratios[0]
        rank: Any = ranks[0]
        worst: Any = 0
        apart = any(check.detailing for check in self._checks)
        for index, check in enumerate(self._checks[1:], 1):
            worse = (check.ok < passes) | ((check.ok == passes) & (ranks[index] > rank + ALLOWANCE))
            ratio, worst = np.where(worse, ratios[index], ratio), np.where(worse, index, worst)
            rank = np.where(worse, ranks[index], rank) if apart else ratio
            passes = passes & check.ok
        holding = sum(np.asarray(check.ok, dtype=np.int16) for check in self._checks)
        names = tuple(check.name for check in self._checks)
        return Outcome(self._terms, warnings, names, passes, worst, ratio, holding, reasons=reasons)
