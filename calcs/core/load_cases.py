"""One design under several load cases: the worst in full, with the reasons for review of them all."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from calcs.core.declaration import Declaration
from calcs.core.errors import Refusal
from calcs.core.formatting import ratio_text
from calcs.core.inputs import Number
from calcs.core.kinds import TEXT, System
from calcs.core.messages import ASSUMED, UNUSED, Message, as_message
from calcs.core.records import Check, Column, LoadCase, Loading, Table
from calcs.core.result import Result
from calcs.core.sheet import Progress

SEVERITY = {"info": 0, "pass": 1, "fail": 2, "refused": 3}


def under_load_cases(
    calc: Declaration,
    shared: Mapping[str, Any],
    cases: Sequence[LoadCase],
    units: System = "US",
    progress: Progress | None = None,
    own_job: bool | None = None,
) -> Result:
    """Each load case's held values replace the `shared` ones."""
    if own_job is None and any(calc.is_own_job({**shared, **case.values}) for case in cases):
        own_job = True
    results = []
    for done, case in enumerate(cases):
        if progress:
            progress(done / len(cases), f"Load case {done + 1:,} of {len(cases):,}")
        results.append(calc.evaluate({**shared, **case.values}, units, own_job=own_job))
    place = max(range(len(cases)), key=lambda n: (_severity(results[n]), _weight(cases[n])))
    worst = replace(governing(results, [case.name for case in cases], place), loading=Loading(shared, tuple(cases)))
    if worst.refusal:
        return worst
    name = cases[place].name
    given = ", ".join(n for n in calc.declared if any(n in case.values for case in cases))
    said = f"Load case “{name}” governs, of {len(cases):,}." if len(cases) > 1 else f"The load case is “{name}”."
    if given:
        said += f" The load cases give {given}."
    summary = [("Load cases", (_summary(cases, results, name),))] if len(cases) > 1 else []
    return replace(worst, notes=(said, *worst.notes), _written=(*summary, *worst._written))


def _severity(result: Result) -> tuple[int, float]:
    check = result.governing
    return SEVERITY[result.status], check.severity[1] if check else 0.0


def _weight(case: LoadCase) -> float:
    """Where no check tells them apart, the heavier load case governs."""
    return sum(abs(value) for value in case.values.values() if isinstance(value, float))


def governing(results: Sequence[Result], names: Sequence[str], place: int = 0) -> Result:
    """The result at `place`, with each kind of warning that only other load cases have."""
    result, name = results[place], names[place]
    if refusal := result.refusal:
        return replace(result, load_case=name, refusal=Refusal(refusal.name, f"{refusal.cause} (load case “{name}”)"))
    if len(results) == 1:
        return replace(result, load_case=name)
    warnings: list[Message] = []
    for number in sorted(range(len(results)), key=lambda n: (n == place, _severity(results[n])), reverse=True):
        said = {warning.kind for warning in warnings}
        for warning in map(as_message, results[number].warnings):
            if warning.kind in said or (warning.key == UNUSED and any(_reads(other, warning) for other in results)):
                continue
            warnings.append(
                warning if number == place else warning.reworded(f"{warning} (Load case “{names[number]}”.)")
            )
    # This load case may pass under either reading of an assumption while another does not.
    in_doubt = {(ASSUMED, name) for one in warnings if one.key == ASSUMED for name in one.subject.split(", ")}
    return replace(
        result,
        load_case=name,
        warnings=(*warnings, *_of_sizes_that_differ(results)),
        notes=tuple(note for note in result.notes if as_message(note).kind[:2] not in in_doubt),
        assumed=MappingProxyType({name: other for one in (*results, result) for name, other in one.assumed.items()}),
        from_example=tuple(dict.fromkeys(left for one in results for left in one.from_example)),
        unconfirmed=tuple(dict.fromkeys(source for one in results for source in one.unconfirmed)),
    )


def derived_sizes(calc: Declaration) -> list[str]:
    """The sizes that a calc chooses itself if they are left out, perhaps from the loads."""
    return [d.name for d in calc.inputs if d.derived and isinstance(d, Number) and d.increment]


def _of_sizes_that_differ(results: Sequence[Result]) -> Iterator[Message]:
    for name in derived_sizes(results[0].calc):
        chosen = [result for result in results if name in result and name in result.defaulted]
        if len({result.held(name) for result in chosen}) > 1:
            most = max(chosen, key=lambda result: result.held(name)).text(name)
            said = f"{name} is left to the calc, which takes up to {most}, by load case. Enter one size for them all."
            yield Message(said, "size-differs", name)


def _reads(result: Result, warning: Message) -> bool:
    """Whether it uses the input that another load case warns of as unused."""
    name = warning.subject
    return warning not in result.warnings and name in result and name not in result.defaulted


def _summary(cases: Sequence[LoadCase], results: Sequence[Result], governs: str) -> Table:
    columns = (Column("Load case", TEXT, tuple(case.name for case in cases)), *_varying(cases, results))
    checks = [result.governing for result in results]
    outcome = (
        Column("Governing check", TEXT, tuple(check and check.name for check in checks)),
        Column("Ratio", TEXT, tuple(check and _ratio(check) for check in checks)),
    )
    return Table("", columns + outcome if any(checks) else columns, f"The calculation is that of “{governs}”.")


def _ratio(check: Check) -> str:
    return ratio_text(check.ratio) if check.ok else f"{ratio_text(check.ratio)} NG"


def _varying(cases: Sequence[LoadCase], results: Sequence[Result]) -> Iterator[Column]:
    for declared in results[0].calc.inputs:
        if any(declared.name in case.values for case in cases):
            held = [next((value for d, value, _ in one.inputs if d is declared), None) for one in results]
            if any(held):
                shown = (v if v is None or type(v) is int or isinstance(v, float) else str(v) for v in held)
                yield Column(declared.name, declared.kind, tuple(shown))


def summary_of(result: Result) -> Table | None:
    """The table of a result's load cases, if it has several."""
    first = result._written[0][1][0] if result.loading and len(result.loading.cases) > 1 and result._written else None
    return first if isinstance(first, Table) else None
