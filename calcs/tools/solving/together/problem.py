"""What is to be sized: the grid of sizes, their cost, and the stages of checks that they must pass."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal
from calcs.core.formatting import entry_text
from calcs.core.inputs import Number
from calcs.core.sizing import Sizing, Stage
from calcs.tools.solving.candidates import Search, candidates
from calcs.tools.start import Start
from calcs.tools.sweeping.outcomes import Outcomes
from calcs.tools.sweeping.splitting.batch import Picks, run_cases

ALL = "all"
Places = Mapping[str, Any]  # input: its place among its sizes, or an array of places


class Problem(NamedTuple):
    start: Start
    sizes: Mapping[str, Any]  # input: held values, least first; an array, or a list of shapes or counts
    sizing: Sizing
    searched: str

    def held(self, places: Places) -> dict[str, Any]:
        picked = {name: self.sizes[name][place] for name, place in places.items()}
        return {name: float(size) if isinstance(size, np.floating) else size for name, size in picked.items()}

    def cost(self, places: Places) -> Any:
        fixed = {d.name: value for d, value, _ in self.start.calc.complete(self.start.values)}
        cost = self.sizing.cost(fixed | {name: _amounts(self.sizes[name])[at] for name, at in places.items()})
        return np.round(cost, 9)  # so that equal costs tie, whatever the order of their arithmetic

    def stages(self) -> list[Stage]:
        """Each reads only inputs that are being sized here."""
        calc = self.start.calc
        declared = self.sizing.stages({d.name: value for d, value, _ in calc.complete(self.start.values)})
        return [
            stage._replace(reads=tuple(name for name in self.sizes if name in stage.reads))
            for stage in declared or (Stage(tuple(self.sizes), calc.procedure),)
        ]

    def start_of(self, stage: Stage, loads: Mapping[str, Any]) -> Start:
        calc, hidden = self.start.calc, self.sizes.keys() - stage.reads
        inputs = tuple(d.but(default=None) if d.name in hidden else d for d in calc.inputs)
        staged = replace(calc, procedure=stage.procedure, inputs=inputs)
        return Start(staged, {**self.start.values, **loads}, self.start.units, own_job=False)

    def run(self, stage: Stage, loads: Mapping[str, Any], places: Places) -> Outcomes:
        columns = {
            name: sizes[places[name]]
            if isinstance(sizes := self.sizes[name], np.ndarray)
            else Picks(sizes, places[name])
            for name in stage.reads
        }
        return run_cases(self.start_of(stage, loads), columns)


def pose(start: Start, names: list[str], ranges: Mapping[str, Search]) -> Problem:
    calc = start.calc
    if calc.slow:
        raise Refusal("calc", f"{calc.id} takes seconds a case, so it can be sized for only one input at a time")
    chosen = _chosen(start, names)
    if strays := sorted(ranges.keys() - chosen):
        raise Refusal(strays[0], "has a range, but is not being sized")
    start = start.varying(chosen)
    sizes = {name: _sizes(start, name, ranges.get(name, Search()), chosen) for name in chosen}
    start = start._replace(values={name: value for name, value in start.values.items() if name not in chosen})
    declared = calc.sizing if calc.sizing and set(chosen) <= set(calc.sizing.inputs) else None
    searched = f"{math.prod(map(len, sizes.values())):,} combinations"
    return Problem(start, sizes, declared or _by_size_alone(sizes), searched)


def _chosen(start: Start, names: list[str]) -> list[str]:
    calc = start.calc
    if names != [ALL]:
        if not names:
            raise Refusal("inputs", "name at least one to size")
        return [start.applying(name).name for name in dict.fromkeys(names)]
    applying = {declared.name for declared, _, _ in calc.complete(start.values)}
    if not calc.sizing:
        usual = [d.name for d in calc.inputs if isinstance(d, Number) and d.increment and d.name in applying][:3]
        hint = f", such as {' '.join(usual)}" if usual else ""
        raise Refusal(ALL, f"{calc.id} has no set of inputs that are sized together; name them{hint}")
    return [name for name in calc.sizing.inputs if name in applying]


def _sizes(start: Start, name: str, search: Search, varied: list[str]) -> Any:
    """A number keeps to its slider, since the combinations multiply."""
    declared = start.calc.input(name)
    if isinstance(declared, Number) and not search.between:
        search = search._replace(between=[declared.entry(end, start.units) for end in declared.held_span])
    values = candidates(start, declared, search, varied).values
    if not isinstance(values, np.ndarray):
        return values
    # Exactly as they would be typed, so that a round size is saved round.
    return np.array([declared.read(entry_text(value, declared.kind, start.units, 9)) for value in values.tolist()])


def _amounts(sizes: Any) -> Any:
    """A catalogued item counts by its weight."""
    return sizes if isinstance(sizes, np.ndarray) else np.array([getattr(size, "weight", size) for size in sizes])


def _by_size_alone(sizes: Mapping[str, Any]) -> Sizing:
    """For inputs whose cost the calc does not state."""
    amounts = {name: _amounts(values) for name, values in sizes.items()}
    words = [name if isinstance(v[0], int | float) else f"the weight of {name}" for name, v in sizes.items()]
    cost: Callable[[Mapping[str, Any]], Any]
    if all(values[0] > 0 for values in amounts.values()):
        objective, cost = " × ".join(words), lambda held: math.prod(held[name] for name in sizes)
    else:  # a product would be nothing whenever one of them is
        spans = {name: float(np.ptp(values)) or 1.0 for name, values in amounts.items()}
        objective = f"{' + '.join(words)}, each as a share of its range"
        cost = lambda held: sum((held[name] - amounts[name][0]) / spans[name] for name in sizes)  # noqa: E731
    return Sizing(inputs=tuple(sizes), objective=objective, cost=cost)
