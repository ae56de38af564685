"""Many variations of one case: as arrays where the procedure can take them, and else one by one."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal
from calcs.core.reruns import terms_of
from calcs.core.review import run_reviewed
from calcs.core.sheet import Progress
from calcs.tools.start import Start
from calcs.tools.sweeping.outcomes import Outcome, Outcomes, outcome_of
from calcs.tools.sweeping.splitting.array_sheet import ArraySheet
from calcs.tools.sweeping.splitting.varying import Breakdown, Split, Varying, strict_arithmetic
from calcs.tools.sweeping.splitting.worded_sheet import WordedSheet

CHUNK = 65_536  # cases at a time, so that the intermediate arrays stay in the processor's cache
_FEWEST = 6  # fewer cases are quicker one by one


class Picks(NamedTuple):
    """A column of choices, shapes or counts: each case's place in `options`. Cases that share them run together."""

    options: Sequence[Any]
    places: Any


# Given some cases and the outcomes so far, which of those cases are to have Results.
Keeper = Callable[[Any, Outcomes], Any]


class _Disagreement(Exception):
    """Arrays gave what a single run does not."""


def run_cases(
    start: Start,
    columns: Mapping[str, Any],
    wanted: Iterable[str] = (),
    progress: Progress | None = None,
    *,
    keep: Keeper | None = None,
) -> Outcomes:
    """`start` with each column's input changed. A column is an array of held values, or `Picks`.

    Under load cases, each outcome is that of the worst. With `keep`, warnings are told apart by kind.
    """
    names, start = tuple(wanted), start.varying(columns)
    if start.loads:
        worst = None
        for done, load in enumerate(start.loads):
            if progress:
                progress(done / len(start.loads), f"Load case {done + 1:,} of {len(start.loads):,}")
            outcomes = run_cases(start.under(load), columns, names)
            worst = worst.or_worse(outcomes) if worst else outcomes
        assert worst
        return worst
    try:
        return _Batch(start, columns, names, progress, keep).run()
    except _Disagreement as disagreement:
        return _Batch(start, columns, names, progress, keep, str(disagreement)).run()


class _Batch:
    def __init__(
        self,
        start: Start,
        columns: Mapping[str, Any],
        wanted: tuple[str, ...],
        progress: Progress | None,
        keep: Keeper | None = None,
        looped: str = "",
    ) -> None:
        self._start, self._progress, self._keep = start, progress, keep
        self._picks = {name: column for name, column in columns.items() if isinstance(column, Picks)}
        self._numbers = {name: column for name, column in columns.items() if name not in self._picks}
        first = next(iter(columns.values()))
        self._outcomes = Outcomes(len(first.places if isinstance(first, Picks) else first), wanted, bool(keep))
        has_solver = start.calc.slow or not start.calc.vectorised
        self._outcomes.looped = looped or ("it is declared to need single values" if has_solver else "")
        self._arrays = bool(self._numbers) and not self._outcomes.looped
        self._paths: set[tuple[Any, ...]] = set()
        self._done = 0

    def run(self) -> Outcomes:
        self._advance(0)
        for group in self._groups():
            for low in range(0, len(group), CHUNK):
                self._run_chunk(group[low : low + CHUNK])
        return self._outcomes

    def _groups(self) -> Iterator[Any]:
        if not (self._arrays and self._picks):
            yield range(self._outcomes.size)
            return
        places, sizes = zip(*((picks.places, len(picks.options)) for picks in self._picks.values()), strict=True)
        keys: Any = np.ravel_multi_index(places, sizes)
        order = np.argsort(keys, kind="stable")
        yield from np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)

    def _run_chunk(self, chunk: Any) -> None:
        waiting = [chunk]
        while waiting:
            cases = waiting.pop()
            outcome = None
            if self._arrays and len(cases) >= _FEWEST:
                try:
                    outcome = self._as_arrays(cases)
                except Split as split:
                    if split.mask.shape == (len(cases),):
                        cases = np.arange(cases.start, cases.stop) if isinstance(cases, range) else cases
                        waiting += [cases[~split.mask], cases[split.mask]]
                        continue
                    self._outcomes.looped = "it branches on an array of its own"
                except (Breakdown, ArithmeticError):
                    waiting += [cases[len(cases) // 2 :], cases[: len(cases) // 2]]
                    continue
                except Exception as error:  # if the fault is the calc's own, a single run will raise it again
                    self._outcomes.looped = f"{type(error).__name__}: {error}"
            if outcome is None:
                self._one_by_one(cases)
            else:
                self._confirm(cases, outcome)
                self._outcomes.store(_index(cases), outcome)
                if self._keep and outcome.results:
                    cases = np.asarray(cases) if isinstance(cases, np.ndarray) else np.arange(cases.start, cases.stop)
                    places = self._keep(cases, self._outcomes)
                    self._outcomes.results.update(zip(cases[places].tolist(), outcome.results(places), strict=False))
                self._advance(len(cases))

    def _changes(self, case: int) -> dict[str, Any]:
        picked = {name: options[places[case]] for name, (options, places) in self._picks.items()}
        return picked | {name: float(column[case]) for name, column in self._numbers.items()}

    def _as_arrays(self, cases: Any) -> Outcome:
        calc, fixed, units, own_job, warnings, _ = self._start
        arrays = {name: column[_index(cases)].view(Varying) for name, column in self._numbers.items()}
        values = {**fixed, **self._changes(cases[0]), **arrays}
        inputs = calc.complete(values)
        kind = WordedSheet if self._keep else ArraySheet
        sheet = kind(terms_of(inputs), units, len(cases))
        for warning in warnings:
            sheet.warn(True, warning)
        try:
            with strict_arithmetic():
                reviewed = run_reviewed(calc, values, inputs, sheet, own_job)
        except Refusal as refusal:
            return Outcome(refused=refusal.name)
        if isinstance(sheet, WordedSheet):
            return sheet._outcome()._replace(results=partial(sheet._results, calc, reviewed=reviewed))
        return sheet._outcome()

    def _one_by_one(self, cases: Any) -> None:
        for case in cases:
            self._outcomes.store(case, outcome_of(self._start.run(self._changes(case))))
            self._advance(1)

    def _confirm(self, cases: Any, outcome: Outcome) -> None:
        """Run two cases of each new path alone, since a procedure could mix its cases up, as `numpy.max` would."""
        path = (outcome.refused, outcome.checks, *outcome.terms)
        if path in self._paths:
            return
        self._paths.add(path)
        for place in (0, len(cases) - 1):
            single = outcome_of(self._start.run(self._changes(cases[place])))
            pairs = {name: (getattr(single, name), getattr(outcome, name)) for name in ("refused", "passes", "ratio")}
            for name in self._outcomes.wanted:
                one, many = single.terms.get(name), outcome.terms.get(name)
                pairs[name] = (one and one.value, many and many.value)
            for name, (alone, together) in pairs.items():
                if not _same(
                    alone, together[place] if isinstance(together, np.ndarray) and together.ndim else together
                ):
                    raise _Disagreement(f"on arrays, {name} differed from a single run")

    def _advance(self, count: int) -> None:
        self._done += count
        if self._progress:
            self._progress(self._done / self._outcomes.size, f"{self._done:,} of {self._outcomes.size:,} cases")


def _index(cases: Any) -> Any:
    """A slice, where it can be, since that copies nothing."""
    return slice(cases.start, cases.stop) if isinstance(cases, range) else cases


def _same(alone: Any, together: Any) -> bool:
    if isinstance(alone, float) and together is not None and not isinstance(together, str):
        return math.isclose(alone, together, rel_tol=1e-7, abs_tol=1e-9) or (math.isnan(alone) and math.isnan(together))
    return bool(alone == together)
