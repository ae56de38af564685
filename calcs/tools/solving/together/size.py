"""Size several inputs together; where nothing passes, find the lightest shapes with which something would."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from calcs.core.errors import Refusal
from calcs.core.formatting import fill
from calcs.core.inputs import Catalogued, Input
from calcs.core.result import Result
from calcs.core.review import about_the_design
from calcs.core.sheet import Progress
from calcs.core.sizing import MUCH_LESS
from calcs.files.case import Case
from calcs.registry import calc
from calcs.tools.solving.candidates import Search
from calcs.tools.solving.solve import refuse_if_assumed
from calcs.tools.solving.together.problem import ALL, Places, Problem, pose
from calcs.tools.solving.together.search import Loads, Obstacle, cheapest, unsized_obstacle
from calcs.tools.solving.together.sized import Sized, as_text
from calcs.tools.start import AnyCase, start_from

_MOST_SHAPES_SEARCHED = 60
_LIGHTLY_LOADED = 0.7


class _Remedy(NamedTuple):
    shapes: dict[str, Any]
    places: Places  # of the sizes that pass with them


def size(
    case: AnyCase,
    names: Sequence[str] | str = ALL,
    /,
    *,
    loads: Sequence[Mapping[str, Any]] = (),
    ranges: Mapping[str, Search] | None = None,
    progress: Progress | None = None,
) -> Sized:
    """The cheapest sizes of the inputs `names`, or of "all" that the calc sizes together, that pass every check.

    Each of `loads` is a set of entries that replace the case's own, and the answer passes under every one. `ranges`
    replaces an input's slider and increment. A case that cannot be calculated with any sizes raises Refusal.
    """
    names = [names] if isinstance(names, str) else list(names)
    if isinstance(case, Case):
        case = _without_sizes(case, names)
    given = start_from(case)
    problem = pose(given, names, ranges or {})
    kept = {*problem.start.values, *problem.sizes}
    set_aside = tuple(name for name, value in given.values.items() if value is not None and name not in kept)
    own, problem = problem.start, problem._replace(start=problem.start._replace(loads=()))
    sets: Loads = [own.calc.read(one) for one in loads] or [dict(load.values) for load in own.loads] or [{}]
    if clash := next((name for one in sets for name in one if name in problem.sizes), None):
        raise Refusal(clash, "is being sized, so a load set cannot give it")
    found = _under_all(problem, sets, progress)
    places = found.places if isinstance(found, Obstacle) else found
    refuse_if_assumed(problem.start.run({**sets[0], **problem.held(places)}), problem.sizes)
    objective = fill(problem.sizing.objective, problem.start.units)
    known = {
        "objective": objective,
        "searched": problem.searched,
        "inputs": tuple(problem.sizes),
        "set_aside": set_aside,
    }
    if isinstance(found, Obstacle):
        return _nothing_passes(problem, sets, found, known, progress)
    result = own.run(problem.held(found)) if own.loads and not loads else _worst(problem, sets, found)[1]
    assert result.governing
    least = f"Of {problem.searched}, it has the least {objective}."
    notes = (least, *_cautions(problem, found, result), *_by_another_method(problem, sets, found))
    return Sized(True, problem.held(found), result, result.governing, notes=notes, **known)  # type: ignore[arg-type]


def _without_sizes(case: Case, names: list[str]) -> Case:
    """What stands there is about to be replaced, so it may be "?". A shape that reads stays: it sets the family."""
    found = calc(case.calc)
    if found.sizing and names == [ALL]:
        unknown = [name for name in found.sizing.inputs if case.inputs.get(name) == "?"]
    else:
        unknown = [name for name in names if not _is_a_shape(found.declared.get(name), case.inputs.get(name))]
    return replace(case, inputs={name: entry for name, entry in case.inputs.items() if name not in unknown})


def _is_a_shape(declared: Input | None, entry: Any) -> bool:
    with suppress(Refusal):
        return isinstance(declared, Catalogued) and entry is not None and bool(declared.read(entry))
    return False


def _under_all(problem: Problem, sets: Loads, progress: Progress | None = None) -> Places | Obstacle:
    """Few of many load sets govern, so each joins the search only once an answer has failed under it."""
    active = [sets[0]]
    while not isinstance(found := cheapest(problem, active, progress), Obstacle):
        loads, result = _worst(problem, sets, found)
        if loads in active and result.status != "pass":
            raise TypeError(f"the stages of {result.calc.id} miss {result.error or result.governing}")
        if loads in active or (result.status == "pass" and not about_the_design(result.warnings)):
            break
        active.insert(0, loads)
    return found


def _worst(problem: Problem, sets: Loads, places: Places) -> tuple[Mapping[str, Any], Result]:
    def trouble(run: tuple[Any, Result]) -> tuple[Any, ...]:
        result = run[1]
        return result.status != "pass", len(result.warnings), result.governing.severity if result.governing else ()

    return max(((one, problem.start.run({**one, **problem.held(places)})) for one in sets), key=trouble)


def _cautions(problem: Problem, places: Places, result: Result) -> Iterator[str]:
    if about_the_design(result.warnings):
        yield "No sizes were found that pass with fewer reasons for review."
    if all(check.detailing or (check.ratio or 0) < _LIGHTLY_LOADED for check in result.checks):
        yield "Minimum sizes, and not strength, govern: these have strength to spare."
    if at_the_end := [name for name, place in places.items() if 0 < place == len(problem.sizes[name]) - 1]:
        yield f"The search went no higher in {', '.join(at_the_end)}."


def _with(problem: Problem, changes: Mapping[str, Any]) -> Problem:
    start = problem.start.varying(changes)
    return problem._replace(start=start._replace(values={**start.values, **changes}))


def _by_another_method(problem: Problem, sets: Loads, places: Places | None) -> Iterator[str]:
    """The calc's other method that needs least, if that is much less than `places`, or if nothing passes here."""
    start = problem.start
    values = {declared.name: value for declared, value, _ in start.calc.complete(start.values)}
    if places:
        own = _worst(problem, sets, places)[1]
        values |= {name: term.value for name, term in own.terms.items()}
    better = []
    for other in problem.sizing.alternatives(values):
        if other.reduces not in problem.sizes or any(other.input in loads for loads in sets):
            continue
        trial = _with(problem, {other.input: other.value})
        if not isinstance(found := _under_all(trial, sets), Obstacle):
            amount, result = problem.held(found)[other.reduces], _worst(trial, sets, found)[1]
            if not places or amount <= MUCH_LESS * values[other.reduces]:
                better.append((len(about_the_design(result.warnings)), amount, other, result))
    if better:
        reasons, amount, other, result = min(better, key=lambda one: one[:2])
        review = ", though with a reason for review" if reasons else ""
        yield (
            f"By {other.method}, {other.gain if places else 'this case'} passes{review}: "
            f"{as_text({other.reduces: amount}, result)}. "
            f'To use that method, set {other.input} = "{other.value}" and size again.'
        )


def _nothing_passes(
    problem: Problem, sets: Loads, obstacle: Obstacle, known: dict[str, Any], progress: Progress | None
) -> Sized:
    check = obstacle.result.governing
    if check is None:
        cause = f"cannot be sized, since {problem.start.calc.id} checks nothing in this case"
        raise obstacle.result.refusal or Refusal(", ".join(problem.sizes), cause)
    searches = iter(range(_MOST_SHAPES_SEARCHED))
    remedy = _remedy(problem, sets, obstacle, frozenset(), searches, progress or (lambda *_: None))
    result = _worst(problem, sets, obstacle.places)[1]
    # A doubt about the case itself, such as its signs, may be why nothing passes.
    unsized = (problem.start_of(stage, sets[0]).run({}) for stage in problem.stages() if not stage.reads)
    doubts = dict.fromkeys(warning for run in unsized for warning in run.warnings)
    ways_out = list(_by_another_method(problem, sets, None))
    if remedy:
        needed = f"The sizes would then be {as_text(problem.held(remedy.places), result)}."
        ways_out = [needed, *(ways_out or _by_another_method(_with(problem, remedy.shapes), sets, remedy.places))]
    advice = obstacle.stage.cause or (check.advice if remedy else "")
    notes = (advice, *doubts) if advice else tuple(doubts)
    known |= {"remedy": remedy.shapes if remedy else {}, "notes": notes, "ways_out": tuple(ways_out)}
    return Sized(False, problem.held(obstacle.places), result, check, **known)


def _remedy(
    problem: Problem,
    sets: Loads,
    obstacle: Obstacle,
    changed: frozenset[str],
    budget: Iterator[int],
    progress: Progress,
) -> _Remedy | None:
    """The lightest item that clears the obstacle and then, if another is in the way, the lightest for that."""
    name, start = obstacle.stage.remedy, problem.start
    if not name or name in changed or not isinstance(declared := start.calc.input(name), Catalogued):
        return None
    current = start.current(name) or obstacle.result.held(name)
    may_cure, nearest = obstacle.stage.may_cure, obstacle.result
    for item in declared.lightest_first(like=current)[0]:
        if item == current or not problem.sizing.alike(current, item):
            continue
        if may_cure and not may_cure(item, nearest, problem.sizes):
            continue
        trial = _with(problem, {name: item})
        found: Places | Obstacle | None = unsized_obstacle(trial, sets)
        if isinstance(found, Obstacle) and (found.stage.remedy == name or found.stage.remedy in changed):
            continue
        if not (spent := list(islice(budget, 1))):
            break
        progress(spent[0] / _MOST_SHAPES_SEARCHED, f"Trying {name} = {item}")
        found = found or _under_all(trial, sets)
        if not isinstance(found, Obstacle):
            return _Remedy({name: item}, found)
        if may_cure and found.stage.may_cure is may_cure:
            nearest = found.result
        if others := _remedy(trial, sets, found, changed | {name}, budget, progress):
            return others._replace(shapes={name: item} | others.shapes)
    return None
