"""The cheapest sizes on the grid that pass: exactly, and without supposing that more of anything is safer.

A stage that reads few inputs is tabulated once, and an input that only it reads is settled there, at its least. The
combinations that the tables allow are then tried on the other stages, cheapest first, until one passes.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal
from calcs.core.result import Result
from calcs.core.sheet import Progress
from calcs.core.sizing import Stage
from calcs.tools.solving.together.problem import Places, Problem
from calcs.tools.sweeping.outcomes import FAIL, PASS

LARGEST_TABLE = 250_000
MOST_COMBINATIONS, MOST_SINGLE_RUNS = 30_000_000, 30_000
_FIRST_BATCH, _LARGEST_BATCH, _SINGLE_RUNS_AT_A_TIME = 16_384, 262_144, 32
_SAMPLE = 1_500  # of a stage's cases, to learn which warnings no size cures
_DEAREST = float(np.finfo(np.float32).max)
_UNTRIED, _PASSES, _FAILS = range(3)

Loads = Sequence[Mapping[str, Any]]


class Obstacle(NamedTuple):
    """The stage that no size passes, and its case that came nearest."""

    stage: Stage
    result: Result
    places: Places


class _Filter:
    """One stage, with what is known of each combination of the inputs that it reads."""

    def __init__(self, problem: Problem, stage: Stage, loads: Loads, clean: bool) -> None:
        self.problem, self.stage, self.loads, self.clean = problem, stage, loads, clean
        self.shape = tuple(len(problem.sizes[name]) for name in stage.reads)
        self.size = math.prod(self.shape)
        self.known = np.full(self.size, _UNTRIED, dtype=np.int8)
        self.nearest: tuple[Any, ...] = (math.inf,)
        self.passed_over = False  # a size that passes, for its warnings
        self.single_runs = 0
        self._allowed: dict[int, int] = {}

    def _places(self, cells: Any) -> Places:
        return dict(zip(self.stage.reads, np.unravel_index(cells, self.shape), strict=True))

    def passes(self, places: Places) -> Any:
        cells = np.ravel_multi_index([places[name] for name in self.stage.reads], self.shape)
        self._try(np.unique(cells[self.known[cells] == _UNTRIED]))
        return self.known[cells] == _PASSES

    def table(self) -> Any:
        self._try(np.arange(self.size))
        return (self.known == _PASSES).reshape(self.shape)

    def _try(self, cells: Any) -> None:
        self.known[cells] = _FAILS
        for number, loads in enumerate(self.loads):
            if not len(cells):
                return
            outcomes = self.problem.run(self.stage, loads, self._places(cells))
            if outcomes.looped or not self._takes_arrays:
                self.single_runs += len(cells)
            passing = outcomes.status == PASS
            if len(failing := np.flatnonzero(outcomes.status == FAIL)):
                # A case that stops early has few checks, and may miss one of them narrowly: it is not near.
                checked = failing[outcomes.holding[failing] == outcomes.holding[failing].max()]
                best = checked[outcomes.ratio[checked].round(9).argmin()]
                near = (-number, -outcomes.holding[best], round(outcomes.ratio[best], 9), cells[best])
                self.nearest = min(self.nearest, near)
            elif self.nearest[0] == math.inf and not passing.all():
                self.nearest = (0, 1, math.inf, cells[passing.argmin()])
            if self.clean and outcomes.warnings[passing].any():
                fewest = outcomes.warnings[passing].min()
                warned = passing & (outcomes.warnings > self._incurable(number, fewest, len(cells) == self.size))
                self.passed_over |= bool(warned.any())
                passing &= ~warned
            cells = cells[passing]
        self.known[cells] = _PASSES

    @property
    def _takes_arrays(self) -> bool:
        sizes = (self.problem.sizes[name] for name in self.stage.reads)
        return self.problem.start.calc.vectorised and any(isinstance(values, np.ndarray) for values in sizes)

    def _incurable(self, number: int, fewest: int, seen_all: bool) -> int:
        """The fewest warnings of any size that passes, as far as a sample shows."""
        if number not in self._allowed and fewest and not seen_all:
            count = min(self.size, _SAMPLE if self._takes_arrays else _SAMPLE // 10)
            cells = np.random.default_rng(0).choice(self.size, count, replace=False)
            sample = self.problem.run(self.stage, self.loads[number], self._places(cells))
            fewest = sample.warnings[sample.status == PASS].min(initial=fewest)
        self._allowed[number] = min(fewest, self._allowed.get(number, fewest))
        return self._allowed[number]

    def obstacle(self) -> Obstacle:
        number, _, _, cell = self.nearest
        places = {name: int(place) for name, place in self._places(cell).items()}
        start = self.problem.start_of(self.stage, self.loads[-number])
        return Obstacle(self.stage, start.run(self.problem.held(places)), places)


def unsized_obstacle(problem: Problem, loads: Loads) -> Obstacle | None:
    """A check that fails whatever the sizes are."""
    for stage in problem.stages():
        for one in () if stage.reads else loads:
            if (result := problem.start_of(stage, one).run({})).status in ("fail", "refused"):
                return Obstacle(stage, result, {})
    return None


def cheapest(problem: Problem, loads: Loads, progress: Progress | None = None, clean: bool = True) -> Places | Obstacle:
    """Sizes with a warning that others have not are passed over, unless nothing else passes."""
    if obstacle := unsized_obstacle(problem, loads):
        return obstacle
    stages = [stage for stage in problem.stages() if stage.reads]
    _refuse_if_too_many(problem, max(math.prod(len(problem.sizes[name]) for name in s.reads) for s in stages))
    filters = [_Filter(problem, stage, loads, clean) for stage in stages]
    found = _search(problem, filters, progress or (lambda *_: None))
    if not isinstance(found, _Filter):
        return found
    if any(one.passed_over for one in filters):
        return cheapest(problem, loads, progress, clean=False)
    return found.obstacle()


class _Table(NamedTuple):
    reads: tuple[str, ...]
    allowed: Any
    settles: str = ""  # an input that no other stage reads
    least: Any = None  # its place, for each combination of the others


def _search(problem: Problem, filters: list[_Filter], progress: Progress) -> Places | _Filter:
    """The answer, or the stage in its way."""
    tabled = [one for one in filters if len(filters) > 1 and one.size <= LARGEST_TABLE]
    tables: list[_Table] = []
    for number, one in enumerate(tabled):
        progress(number / len(filters), f"Trying {', '.join(one.stage.reads)}")
        tables.append(_tabulate(one, {name for other in filters if other is not one for name in other.stage.reads}))
        if not tables[-1].allowed.any():
            return one
    in_the_way = None
    for tried, places in _cheapest_first(problem, tables):
        progress(max(len(tabled) / len(filters), tried), f"Trying {', '.join(problem.sizes)}")
        for one in (one for one in filters if one not in tabled):
            passing = one.passes(places)
            if not passing.any():
                in_the_way = max(in_the_way or one, one, key=filters.index)
                break
            places = {name: at[passing] for name, at in places.items()}
        else:
            return {name: int(places[name][0]) for name in problem.sizes}
        if sum(one.single_runs for one in filters) > MOST_SINGLE_RUNS:
            cause = f"none of the cheapest {MOST_SINGLE_RUNS:,} combinations passes, and these must be run one by one"
            raise Refusal(", ".join(problem.sizes), f"{cause}; size fewer at once")
    return in_the_way or tabled[-1]


def _tabulate(one: _Filter, read_elsewhere: set[str]) -> _Table:
    reads, allowed = one.stage.reads, one.table()
    for axis, name in enumerate(reads):
        if name not in read_elsewhere and len(reads) > 1:
            return _Table(reads[:axis] + reads[axis + 1 :], allowed.any(axis), name, allowed.argmax(axis))
    return _Table(reads, allowed)


def _refuse_if_too_many(problem: Problem, count: int) -> None:
    if count > MOST_COMBINATIONS:
        cause = f"these have {count:,} combinations, and a search may have {MOST_COMBINATIONS:,}; size fewer at once"
        raise Refusal(", ".join(problem.sizes), cause)


def _cheapest_first(problem: Problem, tables: list[_Table]) -> Iterator[tuple[float, Places]]:
    """Growing batches of what the tables allow, each with the share of them that came before it."""
    free = [name for name in problem.sizes if all(name != table.settles for table in tables)]
    shape = tuple(len(problem.sizes[name]) for name in free)
    _refuse_if_too_many(problem, math.prod(shape))

    def settled(places: Sequence[Any]) -> dict[str, Any]:
        at = dict(zip(free, places, strict=True))
        return at | {t.settles: t.least[tuple(at[name] for name in t.reads)] for t in tables if t.settles}

    # Single precision saves memory, and serves only to cut the grid into bands. Each band is sorted exactly.
    rough = np.empty(shape, dtype=np.float32)
    first, *others = np.ix_(*map(np.arange, shape))
    for rows in np.array_split(first, max(1, min(shape[0], rough.size // 500_000))):
        at = settled([rows, *others])
        cost = problem.cost(at)
        for table in tables:
            cost = np.where(table.allowed[tuple(at[name] for name in table.reads)], cost, np.inf)
        rough[rows.ravel()] = cost
    costs = rough.ravel()
    stride = 1 if costs.size < LARGEST_TABLE else 101
    sample = np.sort(costs[::stride][np.isfinite(costs[::stride])])
    arrays = problem.start.calc.vectorised and any(isinstance(sizes, np.ndarray) for sizes in problem.sizes.values())
    low, done, count = -np.inf, 0, _FIRST_BATCH
    while low < _DEAREST:
        done += count // stride
        high = float(sample[done]) if done < len(sample) else _DEAREST
        band = settled(np.unravel_index(np.flatnonzero((costs > low) & (costs <= high)), shape))
        order = np.argsort(problem.cost(band), kind="stable")
        step = _LARGEST_BATCH if arrays else _SINGLE_RUNS_AT_A_TIME
        for begin in range(0, len(order), step):
            share = (done - count // stride) / max(len(sample), 1)
            yield min(share, 1.0), {name: at[order[begin : begin + step]] for name, at in band.items()}
        low, count = high, min(2 * count, _LARGEST_BATCH)
