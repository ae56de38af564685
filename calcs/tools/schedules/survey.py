"""Every set of forces of many rows at once, on arrays."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import chain, count
from typing import Any, NamedTuple

import numpy as np

from calcs.core.calc import Calc
from calcs.core.kinds import System
from calcs.core.load_cases import derived_sizes
from calcs.core.result import Result
from calcs.core.sheet import Progress
from calcs.tools.schedules.jobs import Job, Sets
from calcs.tools.start import Start
from calcs.tools.sweeping.outcomes import PASS, Outcomes
from calcs.tools.sweeping.splitting.batch import Picks, run_cases


class Survey(NamedTuple):
    """Of one row's sets."""

    values: Mapping[str, Any]  # the row's own, held
    severity: Any
    weight: Any  # decides a tie
    reasons: Any  # alike where the same kinds of warning hold
    passes: bool
    telling: list[int]  # the governing set, then the worst of those with each other kind of warning
    results: Mapping[int, Callable[[Mapping[str, Any]], Result]]  # of those for which the arrays gave words too


def survey(calc: Calc, jobs: Sequence[Job], units: System, progress: Progress | None = None) -> list[Survey]:
    """Rows that state the same inputs share one batch, in which whatever differs between them is a column."""
    values = [calc.read(job.case.inputs) for job in jobs]
    batches: dict[Any, list[int]] = {}
    for number, (job, held) in enumerate(zip(jobs, values, strict=True)):
        batches.setdefault((frozenset(held), frozenset(job.sets.columns if job.sets else ())), []).append(number)
    surveys: dict[int, Survey] = {}
    for numbers in batches.values():
        sets, rows = [jobs[number].sets for number in numbers], [values[number] for number in numbers]
        counts = [len(one.rows) if one else 1 for one in sets]
        columns, weight = {}, np.zeros(sum(counts))
        for name in sets[0].columns if sets[0] else ():
            column = np.concatenate([one.columns[name] for one in sets if one])
            columns[name] = column if column.dtype.kind == "f" else _picks(column)
            weight += np.abs(column) if column.dtype.kind == "f" else 0
        for name, first in rows[0].items():
            # A shape's entered property would be dropped from the start, as the shape varies.
            if calc.declared[name].property_of or any(row[name] != first for row in rows) or not columns:
                columns[name] = _repeated([row[name] for row in rows], counts)
        start = Start(calc, {name: value for name, value in rows[0].items() if name not in columns}, units, True)
        told = progress and partial(_tell, progress, len(surveys) / len(jobs), len(numbers) / len(jobs))
        columns = columns or {calc.inputs[0].name: _repeated([None] * len(rows), counts)}
        owner = np.repeat(np.arange(len(rows)), counts)
        outcomes = run_cases(start, columns, derived_sizes(calc), told, keep=partial(_telling, owner, weight))
        for sizes in outcomes.values.values():  # one that differs between sets is a reason for review too
            outcomes.reasons += np.nan_to_num(1e4 * sizes).round().astype(np.int64)
        found = _surveys(rows, counts, weight, outcomes, _worst_of_each_row(owner, weight, slice(None), outcomes))
        surveys.update(zip(numbers, found, strict=True))
    return [surveys[number] for number in range(len(jobs))]


def _telling(owner: Any, weight: Any, sets: Any, outcomes: Outcomes) -> Any:
    """The places among `sets` of each row's worst, and of its worst with each kind of warning."""
    places, reasons = [_worst_of_each_row(owner, weight, sets, outcomes)], outcomes.reasons[sets]
    if reasons.min() == reasons.max():
        return places[0]
    for kind in np.unique(reasons):
        (alike,) = np.nonzero(reasons == kind)
        places.append(alike[_worst_of_each_row(owner, weight, sets[alike], outcomes)])
    return np.unique(np.concatenate(places))


def _worst_of_each_row(owner: Any, weight: Any, sets: Any, outcomes: Outcomes) -> Any:
    """Their places among `sets`."""
    places: Any = None
    rows = owner[sets]
    for values in (outcomes.severity(sets), weight[sets]):
        values = values if places is None else values[places]
        starts = _starts(rows)
        (best,) = np.nonzero(values == np.maximum.reduceat(values, starts[:-1]).repeat(starts[1:] - starts[:-1]))
        places, rows = best if places is None else places[best], rows[best]
        if len(best) == len(starts) - 1:  # no ties
            return places
    return places[_starts(rows)[:-1]]


def _starts(rows: Any) -> Any:
    return np.concatenate(([0], np.nonzero(rows[1:] != rows[:-1])[0] + 1, [len(rows)]))


def _surveys(
    rows: Sequence[Any], counts: Sequence[int], weight: Any, outcomes: Outcomes, worst: Any
) -> Iterator[Survey]:
    starts, severity = np.cumsum([0, *counts[:-1]]), outcomes.severity()
    passes = np.logical_and.reduceat(outcomes.status == PASS, starts)
    alike = np.minimum.reduceat(outcomes.reasons, starts) == np.maximum.reduceat(outcomes.reasons, starts)
    for number, (start, size) in enumerate(zip(starts.tolist(), counts, strict=True)):
        own, telling = slice(start, start + size), [int(worst[number]) - start]
        reasons = outcomes.reasons[own]
        for kind in () if alike[number] else np.unique(reasons[reasons != reasons[telling[0]]]):
            telling.append(int(np.where(reasons == kind, severity[own], -1).argmax()))
        results = {place: outcomes.results[start + place] for place in telling if start + place in outcomes.results}
        yield Survey(rows[number], severity[own], weight[own], reasons, passes[number], telling, results)


def _tell(progress: Progress, start: float, share: float, fraction: float, text: str) -> None:
    progress(start + share * fraction, f"Checking {text}".replace("cases", "sets of forces"))


def _picks(column: Any) -> Picks:
    options, places = np.unique(column, return_inverse=True)
    return Picks(options.tolist(), places)


def _repeated(values: Sequence[Any], counts: Sequence[int]) -> Any:
    if all(isinstance(value, float) for value in values):
        return np.repeat(np.array(values, dtype=float), counts)
    options = {value: place for place, value in enumerate(dict.fromkeys(values))}
    places = [options[value] for value in values]
    return Picks(list(options), np.repeat(places, counts))


class LoadCases(Mapping[str, Mapping[str, Any]]):
    """A case's load cases, written out only if somebody reads them: a building has tens of thousands."""

    def __init__(self, write: Callable[[], Mapping[str, Mapping[str, Any]]]) -> None:
        self._write = write

    @cached_property
    def _written(self) -> Mapping[str, Mapping[str, Any]]:
        return self._write()

    def __getitem__(self, name: str) -> Mapping[str, Any]:
        return self._written[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._written)

    def __len__(self) -> int:
        return len(self._written)


def worst_of_each_case(calc: Calc, units: System, sets: Sets, found: Survey) -> dict[str, dict[str, Any]]:
    """As entries, with any other set that has warnings of its own. They give the same verdict as all the sets do."""
    cases = sets.export.case[sets.rows]
    order = np.lexsort((-found.weight, -found.severity, cases))
    places = order[np.flatnonzero(np.diff(cases[order], prepend=-1))].tolist()
    written: dict[str, dict[str, Any]] = {}
    for place in dict.fromkeys((*places, *found.telling)):
        entries = {name: calc.declared[name].entry(value, units) for name, value in sets.values(place).items()}
        written[unused_name(str(sets.load_case(place)), written)] = entries
    return written


def unused_name(name: str, taken: Mapping[str, Any]) -> str:
    return next(n for n in chain([name], (f"{name} ({number})" for number in count(2))) if n not in taken)
