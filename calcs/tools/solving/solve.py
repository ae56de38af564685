"""The least value, or the lightest shape, that gives a case a clean pass.

A method may pass only within a window, or fail again past a step, so every candidate is tried in order.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from calcs.core.errors import Refusal
from calcs.core.formatting import value_text
from calcs.core.inputs import Input, Number
from calcs.core.messages import ASSUMED
from calcs.core.result import Result
from calcs.core.review import about_the_design
from calcs.core.sheet import Progress
from calcs.tools.solving.candidates import Candidates, Search, candidates
from calcs.tools.solving.solution import Solution
from calcs.tools.start import AnyCase, Start, start_from
from calcs.tools.sweeping.outcomes import FAIL, INFO, PASS, Outcomes
from calcs.tools.sweeping.splitting.batch import Picks, run_cases

_SINGLE_RUNS_AT_A_TIME = 8
_PROBES = 12
_SIZES_LOOKED_AHEAD = 4  # at the least; a calc that takes arrays is tried to the end of its slider


def solve(
    case: AnyCase,
    name: str,
    /,
    *,
    between: Sequence[Any] | None = None,
    step: Any = None,
    depth: Any = None,
    avoid_warnings: bool = False,
    progress: Progress | None = None,
) -> Solution:
    """Size the input `name`. `between=(low, high)` and `step` replace the search's own range and increment.

    For a shape, `depth` is the greatest nominal depth ("24 in") or a series ("W14"). The answer is the least clean
    PASS or, if there is none, the least that passes with the fewest reasons for review; `avoid_warnings` only makes
    a slow search look harder for it. A case that cannot be calculated with any value, or that has no check, raises
    Refusal.
    """
    given = start_from(case, replacing=name)
    declared, start = given.applying(name), given.varying([name])
    set_aside = tuple(other for other, value in given.values.items() if value is not None and other not in start.values)
    tried = candidates(start, declared, Search(between, step, depth))
    if not start.calc.slow:
        _refuse_if_unchecked(start, declared, tried)
    found = _search(start, declared, tried, avoid_warnings, progress)
    refuse_if_assumed(found.result, [name])
    if given.own_job is None and not start.own_job:  # the example, resized: give the verdict that a rerun will
        found = replace(found, result=start._replace(own_job=None).run({name: found.result.held(name)}))
    return replace(found, set_aside=set_aside)


def refuse_if_assumed(result: Result, names: Collection[str]) -> None:
    """A ratio holds for one shape only, and the example's, in its place, says nothing of which shape will do."""
    for name in names:
        if ratios := [other for other in result.from_example if result.calc.input(other).property_of == name]:
            cause = f"cannot be sized from {' or '.join(ratios)}, which changes with the {name}"
            raise Refusal(name, f"{cause}; enter the member's own length and load instead")


def _search(start: Start, declared: Input, tried: Candidates, thorough: bool, progress: Progress | None) -> Solution:
    name = declared.name
    nearest: list[tuple[int, float, int]] = []
    unchecked = False
    for low, outcomes in _trials(start, name, tried, progress):
        unchecked |= bool((outcomes.status == INFO).any())
        for place in (low + np.flatnonzero(outcomes.status == PASS)).tolist():
            result = _run(start, name, tried, place)
            if result.status == "pass":
                clearer = _clearest(start, name, tried, place, result, thorough)
                if clearer == place:
                    return _solution(start, declared, tried, place, result)
                found = _solution(start, declared, tried, clearer, _run(start, name, tried, clearer))
                why = _why_passed_over(declared, result, found.result)
                return replace(found, notes=(why, *found.notes), avoids_warnings=True)
        # A case that stops early has few checks, and may miss one of them narrowly: it is not near.
        failing = np.flatnonzero(outcomes.status == FAIL).tolist()
        nearest += [(-outcomes.holding[n], round(outcomes.ratio[n], 9), low + n) for n in failing]
    if unchecked:  # its only checks are those that it shows when they fail
        raise _unchecked(start, name)
    if nearest:
        return Solution(declared, False, _run(start, name, tried, min(nearest)[2]), tried.description)
    raise _run(start, name, tried, min(tried.usual, len(tried.values)) // 2).refusal or _unchecked(start, name)


def _run(start: Start, name: str, tried: Candidates, place: Any) -> Result:
    value = tried.values[place]
    return start.run({name: float(value) if isinstance(tried.values, np.ndarray) else value})


def _trials(start: Start, name: str, tried: Candidates, progress: Progress | None) -> Iterator[tuple[int, Outcomes]]:
    """Runs of candidates, each with the place of its first, so that the search can stop at an answer."""
    count, are_numbers = len(tried.values), isinstance(tried.values, np.ndarray)
    if are_numbers and start.calc.vectorised and not start.calc.slow:
        starts = sorted({0, *range(tried.usual, count, max(tried.usual, 1000))})
    else:
        starts = list(range(0, count, 1 if start.calc.slow else _SINGLE_RUNS_AT_A_TIME))
    for low, high in zip(starts, [*starts[1:], count], strict=True):
        if progress:
            progress(low / count, f"{low:,} of {count:,} values of {name}")
        yield low, _outcomes(start, name, tried.values[low:high])


def _outcomes(start: Start, name: str, values: Any) -> Outcomes:
    return run_cases(start, {name: values if isinstance(values, np.ndarray) else Picks(values, range(len(values)))})


def _refuse_if_unchecked(start: Start, declared: Input, tried: Candidates) -> None:
    """Spares a calc with no check a whole search."""
    last = max(min(tried.usual, len(tried.values)) - 1, 0)
    statuses = set()
    for place in (last // 2, last, last // 8):
        statuses.add(_run(start, declared.name, tried, place).status)
        if statuses & {"pass", "fail"}:
            return
    if "info" in statuses:
        raise _unchecked(start, declared.name)


def _unchecked(start: Start, name: str) -> Refusal:
    unset = [d.name for d, value, _ in start.calc.complete(start.values) if value is None and not d.derived]
    others = [other for other in unset if other != name]
    hint = f"; an optional input may add one ({', '.join(others)})" if others else ""
    return Refusal(name, f"cannot be sized, since {start.calc.id} checks nothing in this case{hint}")


def _is_quick(start: Start, tried: Candidates) -> bool:
    return start.calc.vectorised and isinstance(tried.values, np.ndarray) and not start.calc.slow


def _clearest(start: Start, name: str, tried: Candidates, least: int, result: Result, thorough: bool) -> int:
    """The first passing size, from the least on, that has the fewest reasons for review."""
    places = np.arange(least + 1, min(max(tried.usual, 2 * least + _SIZES_LOOKED_AHEAD), len(tried.values)))
    if not (about_the_design(result.warnings) and len(places)) or (start.calc.slow and not thorough):
        return least

    # Under load cases, an outcome counts the warnings of one of them, and a result those of all.
    own = _outcomes(start, name, tried.values[least : least + 1]).warnings[0] if start.loads else len(result.warnings)

    def reasons(at: Any) -> Any:
        values = tried.values[at] if isinstance(tried.values, np.ndarray) else [tried.values[n] for n in at]
        outcomes = _outcomes(start, name, values)
        return np.where(outcomes.status == PASS, outcomes.warnings, own)

    if not (start.calc.vectorised or thorough):  # most reasons have nothing to do with the size; a few runs show it
        probes = places[:: -(-len(places) // _PROBES)]
        counts = reasons(probes)
        if counts.min() >= own:
            return least
        places = places[places <= probes[counts.argmin()]]
    counts = reasons(places)
    return int(places[counts.argmin()]) if counts.min() < own else least


def _solution(start: Start, declared: Input, tried: Candidates, place: int, result: Result) -> Solution:
    cautions = []
    ahead = max(tried.usual if _is_quick(start, tried) else 0, place + 1 + _SIZES_LOOKED_AHEAD)
    if isinstance(declared, Number) and not start.calc.slow and len(larger := tried.values[place + 1 : ahead]):
        failing = _outcomes(start, declared.name, larger).status != PASS
        if failing.any():
            trouble = _trouble(start, declared, tried, place + 1 + int(failing.argmax()))
            cautions.append(f"More is not always safe: {trouble}.")
    notes = (*_notes(start, declared, tried, place), *cautions)
    return Solution(declared, True, result, tried.description, notes, tuple(cautions))


def _why_passed_over(declared: Input, least: Result, chosen: Result) -> str:
    """The reasons for review that the least passing size has, and the answer has not."""
    remaining = {reason.kind for reason in about_the_design(chosen.warnings)}
    reasons = about_the_design(least.warnings)
    avoided = [reason for reason in reasons if reason.kind not in remaining] or reasons
    size = value_text(least.held(declared.name), declared.kind, least.units, 6)
    if all(reason.key == ASSUMED for reason in avoided):
        return f"{size} was passed over, because it passes only if an assumption holds. {' '.join(avoided)}"
    return f"{size} passes too, but with more to review, so it was passed over. {' '.join(avoided)}"


def _text(start: Start, declared: Input, value: Any) -> str:
    return value_text(value.item() if isinstance(value, np.generic) else value, declared.kind, start.units, 6)


def _trouble(start: Start, declared: Input, tried: Candidates, place: int) -> str:
    result, size = _run(start, declared.name, tried, place), _text(start, declared, tried.values[place])
    if result.governing:
        outcome = {"pass": "passes", "review": "passes, but is for review"}.get(result.verdict, "fails")
        return f"{size} {outcome} ({result.governing.measured})"
    return f"{size} is " + (f"refused ({result.error})" if result.error else "not checked")


def _notes(start: Start, declared: Input, tried: Candidates, place: int) -> Iterator[str]:
    """What rules out the size below, and what the search does not know."""
    is_number = isinstance(declared, Number)
    if place == 0:
        yield f"No check sets it: it is the first of {tried.description}."
    elif not start.calc.slow:
        before = "One size less" if is_number else "The shape before it in order of weight"
        yield f"{before}, {_trouble(start, declared, tried, place - 1)}."
    if not isinstance(declared, Number):
        yield f"The search was of {tried.description}."
        yield "Only this calc's checks chose the shape; see its scope for what else the member must satisfy."
    elif not declared.held_span[0] - 1e-9 <= tried.values[place] <= declared.held_span[1] + 1e-9:
        yield "It is outside the usual range, {} to {}.".format(
            *(_text(start, declared, e) for e in declared.held_span)
        )
