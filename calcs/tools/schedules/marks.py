"""Rows that share a mark, as one: the worst of them, under the load cases of them all."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from calcs.core.errors import listed
from calcs.core.load_cases import SEVERITY, governing
from calcs.core.messages import Message, as_message
from calcs.files.case import Case
from calcs.files.forces.records import label_of
from calcs.files.schedule.header import called
from calcs.files.schedule.table import Table, row_list
from calcs.tools.schedules.jobs import Job
from calcs.tools.schedules.rows import Scheduled
from calcs.tools.schedules.survey import LoadCases, unused_name

_NAMES_A_LOAD_CASE = ("load case", "load_case", "case", "combo", "combination", "load combination")


def by_mark(table: Table, jobs: Sequence[Job], column: str) -> list[tuple[str, list[Job]]]:
    """In the order in which the marks first come. A row without one stands alone."""
    place = table.headings.index(called(column, table.headings, "is to group the rows")[0])
    cases = [n for n, heading in enumerate(table.headings) if heading.label.casefold() in _NAMES_A_LOAD_CASE]
    marks: dict[Any, tuple[str, list[Job]]] = {}
    for job in jobs:
        mark = label_of(job.row.cells[place])
        if cases and not job.load_case:
            job = job._replace(load_case=label_of(job.row.cells[cases[0]]))
        marks.setdefault(mark.casefold() or job.row.number, (mark or job.case.name, []))[1].append(job)
    return list(marks.values())


def merged(mark: str, rows: Sequence[Scheduled], numbers: Sequence[int]) -> Scheduled:
    def severity(row: Scheduled) -> tuple[int, float]:
        check = row.result and row.result.governing
        return SEVERITY[row.status], check.severity[1] if check else 0.0

    worst = max(rows, key=severity)
    is_named = len({row.name for row in rows} - {mark}) == len(rows)
    names = [row.name if is_named else f"Row {row.row.number}" for row in rows]
    place = next(number for number, row in enumerate(rows) if row is worst)
    worst = replace(worst, case=replace(worst.case, name=mark), rows=tuple(numbers), governing_row=names[place])
    if not worst.result or len(rows) == 1:
        return worst
    given: dict[Any, dict[str, Message]] = {}  # by kind, then by row
    for name, row in zip(names, rows, strict=True):
        for reason in map(as_message, row.case.review):
            given.setdefault(reason.kind, {})[name] = reason
    review = tuple(_said_once(by_row, len(rows)) for by_row in given.values())
    results = [
        replace(r, warnings=tuple(w for w in r.warnings if w.kind not in given)) for row in rows if (r := row.result)
    ]
    result = governing(results, names, place).with_warnings(review)
    note = f"Mark {mark} is {row_list(numbers)} of the table, of which {names[place]} governs."
    result = replace(result, load_case=worst.result.load_case or names[place], notes=(note, *result.notes))
    cases = [row.case for row in rows]
    shared = {name: entry for name, entry in cases[0].inputs.items() if all(c.inputs.get(name) == entry for c in cases)}
    load_cases = LoadCases(partial(_load_cases, names, cases, shared))
    case = replace(worst.case, inputs=shared, load_cases=load_cases, review=review, notes=(note, *worst.case.notes))
    negligible = tuple(dict.fromkeys(what for row in rows for what in row.negligible))
    row = replace(worst, case=case, result=result, negligible=negligible)
    return row.answered_by(row.solution) if row.solution else row


def _said_once(by_row: Mapping[str, Message], rows: int) -> Message:
    (name, reason), *_ = by_row.items()
    if len(set(by_row.values())) > 1:
        return reason.reworded(f"{listed(by_row)}, as in {name}: {reason}")
    return reason if len(by_row) == rows else reason.reworded(f"{listed(by_row)}: {reason}")


def _load_cases(names: Sequence[str], cases: Sequence[Case], shared: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    written: dict[str, dict[str, Any]] = {}
    for name, case in zip(names, cases, strict=True):
        own = {input_name: entry for input_name, entry in case.inputs.items() if input_name not in shared}
        for load_case, entries in (case.load_cases or {"": {}}).items():
            written[unused_name(f"{name}: {load_case}" if load_case else name, written)] = {**own, **entries}
    return written
