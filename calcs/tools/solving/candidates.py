"""The values that a search tries, least or lightest first."""

import math
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal
from calcs.core.formatting import value_text
from calcs.core.inputs import Catalogued, Count, Input, Number
from calcs.core.maths import at_least, at_most
from calcs.tools.start import Start
from calcs.tools.steps import multiples, ordering_step, read_step, usual_range
from calcs.tools.sweeping.axes import settled

# A search goes on to this many times the slider's end, or the case's own value if that is more.
REACH, REACH_BY_SINGLE_RUNS = 10, 3
MOST_TRIALS, MOST_SINGLE_TRIALS, MOST_SLOW_TRIALS = 50_000, 2_000, 12


class Search(NamedTuple):
    """Where to look. All are entries as a user types them, and all are optional."""

    between: Sequence[Any] | None = None
    step: Any = None
    depth: Any = None  # of a shape: the greatest nominal depth, or a series such as "W14"


class Candidates(NamedTuple):
    values: Any  # held: an array, or a list of shapes or counts
    usual: int  # how many of them reach the end of the slider
    description: str


def candidates(start: Start, declared: Input, search: Search, varied: Collection[str] = ()) -> Candidates:
    """`varied` names the inputs that are sized together with this one."""
    if isinstance(declared, Catalogued):
        if search.between or search.step is not None:
            raise Refusal(declared.name, "is a shape: narrow the search by its depth, not by a range or a step")
        items, words = declared.lightest_first(search.depth, start.current(declared.name))
        found = Candidates(items, len(items), f"the {len(items)} {words}")
    elif isinstance(declared, Number):
        if search.depth is not None:
            raise Refusal(declared.name, "is not a shape, so it has no nominal depth; give a range instead")
        found = _numbers(start, declared, search, varied)
    else:
        raise Refusal(declared.name, "is neither a number nor a shape, so it has no least value; sweep it instead")
    if start.calc.slow and len(found.values) > MOST_SLOW_TRIALS:
        narrow = "a depth" if isinstance(declared, Catalogued) else "a range and a step"
        cause = f"{start.calc.id} takes seconds a case, so a search may try at most {MOST_SLOW_TRIALS} values"
        raise Refusal(declared.name, f"{cause}; narrow it with {narrow}")
    return found


def _numbers(start: Start, declared: Number, search: Search, varied: Collection[str]) -> Candidates:
    kind, units = declared.kind, start.units
    low, high = _given_ends(start, declared, search.between) if search.between else _ends(start, declared)
    if stock := declared.stock if search.step is None else None:
        sizes = np.array(stock.si if units == "SI" else stock.us, dtype=float)
        sizes, spacing = sizes[at_least(sizes, low) & at_most(sizes, high)], f"in the usual {stock.called}"
    else:
        step = ordering_step(declared, units) if search.step is None else read_step(declared, search.step, units)
        sizes = _steps(start, declared, search, (low, high), step)
        spacing = f"in steps of {step:g} {kind.label(units)}".strip().replace(" °", "°")
    values = settled(kind.from_unit(sizes, kind.unit(units)), kind)
    for holds, limit, _ in declared.bounds:
        values = values[holds(values, limit)]
    if not len(values):
        none = f"none of the usual {stock.called}" if stock else "no allowed multiple of the step"
        raise Refusal(declared.name, f"{none} lies in that range")
    long_enough = at_least(values, _width_lapped(start, declared, varied))
    if long_enough.any() and not long_enough.all():  # a range that the user has put wholly below it is searched
        values, spacing = values[long_enough], f"{spacing}, since a lap is drawn at least as long as the brace is wide"
    first, last = (value_text(float(value), kind, units, 6) for value in values[[0, -1]])
    usual = int(np.searchsorted(values, declared.held_span[1], side="right"))
    listed = values.astype(int).tolist() if isinstance(declared, Count) else values
    return Candidates(listed, usual, f"{first} to {last} {spacing}")


def _steps(start: Start, declared: Number, search: Search, ends: tuple[float, float], step: float) -> Any:
    """The multiples of `step` between the ends, as many as a search may try."""
    low, high = ends
    places = multiples(low, high, step)
    most = MOST_TRIALS if start.calc.vectorised else MOST_SINGLE_TRIALS
    if len(places) > most and (search.between or search.step is not None) and not start.calc.slow:
        top = high if search.between else usual_range(declared, start.units)[1]
        if len(multiples(low, top, step)) > most:
            raise Refusal(
                declared.name, f"a search may try at most {most:,} values; shorten its range or raise its step"
            )
    places = places[:most]
    return np.arange(places.start, places.stop) * step


def _width_lapped(start: Start, declared: Number, varied: Collection[str]) -> float:
    """Of the widest brace that a lap joins. One that is being sized too has no width yet."""
    fixed = set(declared.laps).difference(varied)
    if not fixed:
        return -math.inf
    cases = [start.under(load) for load in start.loads] or [start]  # the rows of one mark may differ in their braces
    inputs = (given for case in cases for given in case.calc.complete(case.values))
    braces = (value for d, value, _ in inputs if d.name in fixed and value is not None)
    return max((getattr(brace, "depth", brace) for brace in braces), default=-math.inf)


def _given_ends(start: Start, declared: Number, ends: Sequence[Any]) -> tuple[float, float]:
    if isinstance(ends, str) or len([end for end in ends[:2] if end is not None]) != 2:
        raise Refusal(declared.name, "a range needs its two ends")
    low, high = (declared.kind.shown(declared.read(end), start.units) for end in ends[:2])
    if low > high:
        raise Refusal(declared.name, "the range must run from a lower value to a higher one")
    return low, high


def _ends(start: Start, declared: Number) -> tuple[float, float]:
    """From the least that is physically possible to well past the slider."""
    kind, units = declared.kind, start.units
    usual = usual_range(declared, units)
    reach = REACH if start.calc.vectorised else REACH_BY_SINGLE_RUNS
    far = reach * max(*map(abs, usual), abs(kind.shown(start.current(declared.name) or 0.0, units)))
    above, least, below, most = (
        None if limit is None else kind.shown(kind.from_unit(limit, kind.us), units) for limit in declared.limits
    )
    # A signed input whose slider stays positive is meant as a size.
    floor = next((end for end in (above, least) if end is not None), -far if usual[0] < 0 else 0.0)
    return floor, min(end for end in (below, most, far) if end is not None)
