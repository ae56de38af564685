"""A case calculated again with other values for what the user left unstated, to see if its verdict rests on them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import combinations
from operator import and_, or_
from typing import Any

from calcs.core.assumptions import Assumed, Assumption
from calcs.core.declaration import Declaration
from calcs.core.inputs import Count, Number
from calcs.core.maths import ALLOWANCE, anywhere, negated
from calcs.core.messages import ASSUMED
from calcs.core.records import InputValue, Term
from calcs.core.sheet import Sheet

# Runs the procedure again with more inputs entered, and gives its sheet; None if that case cannot be calculated.
Rerun = Callable[[dict[str, Any]], Sheet | None]


class Prepared(BaseException):
    """Stops a slow procedure before its long work."""


def stop_when_prepared(fraction: float, text: str) -> None:
    raise Prepared


def terms_of(inputs: Iterable[InputValue]) -> dict[str, Term]:
    return {d.name: Term(d.name, value, d.kind) for d, value, _ in inputs if value is not None}


def run_again(calc: Declaration, values: Mapping[str, Any], sheet: Sheet, changes: dict[str, Any]) -> Sheet | None:
    other = sheet._blank(terms_of(calc.complete({**values, **changes})), stop_when_prepared if calc.slow else None)
    try:
        calc.procedure(other)
    except Prepared:
        pass
    except (ArithmeticError, ValueError):
        return None
    return other


def left_to_the_calc(calc: Declaration, values: Mapping[str, Any], sheet: Sheet) -> list[Assumed]:
    """The assumptions that the procedure made and no entry settles, one for each input."""
    found: dict[str, Assumed] = {}
    for made in sheet._assumptions(calc.declared):
        if values.get(name := made.assumption.input) is None and anywhere(made.holds):
            found[name] = found[name]._replace(holds=found[name].holds | made.holds) if name in found else made
    return list(found.values())


def try_other_readings(sheet: Sheet, made: Sequence[Assumed], rerun: Rerun) -> None:
    """Ask for review of a pass that rests on an assumption, and note the other assumptions.

    One reading can relieve what another makes worse, so each is tried alone before they are tried together.
    """
    passes = sheet._passes()
    tried = tuple(n for n, one in enumerate(made) if anywhere(passes & one.holds))
    blamed: list[Any] = [False] * len(made)
    for group, cases in _groups(made, tried, blamed):
        if anywhere(cases := cases & passes):
            other = rerun({made[n].assumption.input: made[n].other for n in group})
            fails, worst = (other._fails(), other._worst()) if other else (True, "it cannot be calculated")
            members = [made[n].assumption for n in group]
            subject = ", ".join(member.input for member in members)
            sheet.warn(cases & fails, _reason(members), key=ASSUMED, subject=subject, words={"worst": worst})
            for n in group:
                blamed[n] = blamed[n] | (cases & fails)
    is_sound = passes & negated(reduce(or_, blamed))
    for (assumption, _, holds), is_blamed in zip(made, blamed, strict=True):
        name, taken = assumption.input, f"{assumption.taken}."
        either_way = f"{taken} The design also passes if {assumption.otherwise}."
        sheet.remark(holds & is_sound, either_way, key=ASSUMED, subject=name)
        sheet.remark(holds & negated(is_sound | is_blamed), taken, key=ASSUMED, subject=name)


def _groups(
    made: Sequence[Assumed], tried: tuple[int, ...], blamed: list[Any]
) -> Iterator[tuple[tuple[int, ...], Any]]:
    """Each assumption alone, with the cases that make it. Then, where none alone is to blame, all that a case makes."""
    for n in tried:
        yield (n,), made[n].holds
    unexplained = negated(reduce(or_, blamed))
    for size in range(2, len(tried) + 1):
        for group in combinations(tried, size):
            just_these = (made[n].holds if n in group else negated(made[n].holds) for n in tried)
            yield group, reduce(and_, just_these, unexplained)


def _reason(group: Sequence[Assumption]) -> str:
    taken = " ".join(f"{one.taken}." for one in group)
    otherwise = ", and ".join(one.otherwise for one in group)
    return f"{taken} If instead {otherwise}, the design fails ({{worst}}). {' '.join(one.cure for one in group)}"


def could_change_the_verdict(
    calc: Declaration, values: Mapping[str, Any], names: Sequence[str], sheet: Sheet, warnings: Any, rerun: Rerun
) -> Any:
    """False only for a pass in which nothing moves when any of those inputs goes to either end of its slider."""
    numbers = [declared for name in names if isinstance(declared := calc.declared[name], Number)]
    if calc.slow or len(numbers) < len(names) or any(name in calc.loads for name in names):
        return True
    steady = sheet._passes() & _assumes_nothing(calc, values, sheet)
    for declared in numbers:
        for end in declared.held_span:
            if not anywhere(steady):
                return True
            other = rerun({declared.name: round(end) if isinstance(declared, Count) else end})
            if not other or len(other._checks) != len(sheet._checks):
                return True
            steady = steady & other._passes() & (other._count_warnings() == warnings)
            steady = steady & _assumes_nothing(calc, values, other)
            for ours, theirs in zip(sheet._checks, other._checks, strict=True):
                steady = steady & _are_equal(ours.ratio, theirs.ratio)
    return negated(steady)


def _assumes_nothing(calc: Declaration, values: Mapping[str, Any], sheet: Sheet) -> Any:
    return negated(sum(made.holds for made in left_to_the_calc(calc, values, sheet)))


def _are_equal(ratio: Any, other: Any) -> Any:
    return ratio is not None and other is not None and (ratio <= other + ALLOWANCE) & (other <= ratio + ALLOWANCE)
