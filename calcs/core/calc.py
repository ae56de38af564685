"""A calc, and the one path from entries to a Result."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from calcs.core.declaration import Declaration, Figure
from calcs.core.errors import Refusal
from calcs.core.kinds import SYSTEMS, System
from calcs.core.reruns import Prepared, stop_when_prepared, terms_of
from calcs.core.result import Result
from calcs.core.review import run_reviewed
from calcs.core.sheet import Progress, Sheet

# The name that a refusal carries when no single input is at fault.
NO_SINGLE_INPUT = "inputs"

Illustrator = Callable[[Result], Figure | None]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Calc(Declaration):
    def run(self, /, units: System = "US", **entries: Any) -> Result:
        """Calculate, raising Refusal for input that cannot be calculated."""
        result = self.attempt(entries, units)
        if result.refusal:
            raise result.refusal
        return result

    def attempt(
        self,
        entries: Mapping[str, Any],
        units: System = "US",
        progress: Progress | None = None,
        *,
        own_job: bool | None = None,
    ) -> Result:
        """Calculate; input that cannot be calculated gives a result whose status is `refused`."""
        try:
            result = self.evaluate(self.read(entries), read_system(units), progress, own_job=own_job)
            return result.with_warnings(self.doubts(entries))
        except Refusal as refusal:
            return Result(self, units if units in SYSTEMS else "US", refusal=refusal)

    def prepare(self, values: Mapping[str, Any], units: System = "US") -> Result:
        """What a slow calc has on its sheet when it first reports progress: its model, unsolved, and no check."""
        return self.evaluate(values, units, stop_when_prepared, own_job=False)

    def evaluate(
        self,
        values: Mapping[str, Any],
        units: System = "US",
        progress: Progress | None = None,
        *,
        own_job: bool | None = None,
    ) -> Result:
        """As `attempt`, from held values.

        In a job of the user's own, a value left at the example's asks for review. By default a case is one if it
        differs from the example. A schedule's row always is; a dashboard, with every value in view, never.
        """
        inputs = self.complete(values)
        sheet = Sheet(terms_of(inputs), units, progress)
        try:
            from_example, assumed = run_reviewed(self, values, inputs, sheet, own_job)
        except Prepared:
            return Result(self, units, inputs, MappingProxyType(sheet._terms), data=MappingProxyType(sheet._attached))
        except Refusal as refusal:
            return Result(self, units, inputs, refusal=refusal)
        except (ArithmeticError, ValueError) as error:
            # The last guard against extreme combinations; a test shows that no slider reaches it.
            cause = f"the calculation breaks down ({error}); look for a value far outside its usual range"
            return Result(self, units, inputs, refusal=Refusal(NO_SINGLE_INPUT, cause))
        return Result(
            self,
            units,
            inputs,
            terms=MappingProxyType(sheet._terms),
            checks=tuple(sheet._checks),
            warnings=tuple(dict.fromkeys(sheet._warnings)),
            notes=tuple(dict.fromkeys(sheet._remarks)),
            from_example=from_example,
            assumed=MappingProxyType({made.assumption.input: made.other for made in assumed}),
            own_job=own_job,
            unconfirmed=tuple(dict.fromkeys(sheet._unconfirmed)),
            data=MappingProxyType(sheet._attached),
            _written=tuple((title, tuple(items)) for title, items in sheet._sections),
        )


def read_system(entry: Any) -> System:
    for system in SYSTEMS:
        if str(entry).strip().upper() == system:
            return system
    raise Refusal("units", f"must be US or SI, not {entry!r}")
