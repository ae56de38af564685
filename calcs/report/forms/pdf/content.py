"""A submittal as the data that `layout/report.typ` lays out.

All text reaches Typst as strings in JSON, so nothing that a user types can become markup.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest
from typing import Any

from calcs.core.calc import Illustrator
from calcs.core.formatting import answer_texts, fill, ratio_text
from calcs.core.kinds import System
from calcs.core.records import Check, Item, Note, Step, Table
from calcs.core.result import Result
from calcs.files.logo import fitted_size
from calcs.report.content import submittal
from calcs.report.content.brief import BriefCheck, Detail, brief_checks
from calcs.report.content.entry import Entry
from calcs.report.content.wording import (
    STATUS_WORDS,
    check_sign,
    check_word,
    checks_by_part,
    default_mark,
    input_meaning,
    input_text,
    messages,
    table_texts,
    verdict_sentence,
)
from calcs.report.forms.notation import Atom, column_widths
from calcs.report.forms.pdf.mathematics import equation, expression
from calcs.report.forms.pdf.pictures import as_svg, in_our_font
from calcs.typeset.steps import MathML, Typeset
from calcs.typeset.symbols import Symbol, split_prose, symbol

Data = dict[str, Any]
# The template's line, in ems of its 10 pt type, on the narrower paper.
ROOM = 46.0
_ROOM_IN_BRIEF = 55.0  # of its smaller type
_NEAR_THE_MARGIN = 0.8 * ROOM
_TABLE_POINTS = 9.0


def prose(text: str) -> Any:
    """Text, or a list of its parts if it names symbols."""
    parts = split_prose(text)
    return text if len(parts) == 1 else [_symbol(part) if isinstance(part, Symbol) else part for part in parts]


def _symbol(printed: Symbol) -> Data:
    return {"top": printed.top, "below": printed.below, "italic": printed.italic}


def project_content(block: Mapping[str, str]) -> Data:
    size = fitted_size(block["logo"], *submittal.logo_room(block)) if block["logo"] else None
    return {**block, "logo": size and {"svg": as_svg(block["logo"], *size), "width": size[0]}}


def common_content(entries: Sequence[Entry], paper: str) -> Data:
    return sheet_content(submittal.document_title(entries), paper)


def sheet_content(title: str, paper: str) -> Data:
    return {
        "paper": {"letter": "us-letter", "a4": "a4"}[paper],
        "title": title,
        "program": submittal.PROGRAM,
        "rerun": submittal.RERUN,
        "unconfirmed": submittal.UNCONFIRMED,
        "labels": submittal.PROJECT_LABELS,
    }


def front_content(entries: Sequence[Entry], starts: Mapping[int, int]) -> Data:
    """A package's own sheets. `starts` has, for each case in full, the count of other cases' sheets before it."""

    def row(listed: submittal.SummaryRow) -> Data:
        outcome = listed.outcome if listed.status == "refused" else prose(listed.outcome)
        return listed._asdict() | {"title": prose(listed.title), "outcome": outcome, "start": starts.get(listed.number)}

    def line(number: int, entry: Entry) -> Data:
        verdict = {"status": entry.verdict, "word": STATUS_WORDS[entry.verdict]}
        return {"number": number, "heading": submittal.heading(entry), "start": starts[number]} | verdict

    return {
        "project": project_content(submittal.shared_title_block(entries)),
        "verdict": submittal.tally(entries)._asdict(),
        "cover_reasons": [*map(prose, submittal.cover_reasons(entries))],
        "reasons": [*map(prose, submittal.review_reasons(entries))],
        "contents": [line(number, entries[number - 1]) for number in starts],
        "summaries": [(title, [*map(row, rows)]) for title, rows in submittal.summaries(entries).items()],
    }


def case_content(entry: Entry, number: int | None, plots: bool, detail: Detail = "full") -> Data:
    """One case's sheets; `number` is its place in a package."""
    case = {
        "number": number,
        "name": submittal.one_line(entry.name),
        "title": prose(entry.title),
        "heading": submittal.heading(entry),
        "project": project_content(submittal.title_block(entry.case.project)),
        "status": entry.verdict,
        "word": STATUS_WORDS[entry.verdict],
    }
    if entry.calculated:
        return case | calculation_content(entry.calculated, plots, detail)
    return case | {"sentence": submittal.one_line(str(entry.error), 1000), "entered": submittal.entered_inputs(entry)}


def calculation_content(result: Result, plots: bool, detail: Detail) -> Data:
    calc, setter = result.calc, MathML(result.units, result.calc.symbols)
    inputs = {
        group: [
            {
                "symbol": _symbol(submittal.input_symbol(given, result)),
                "meaning": prose(input_meaning(given)),
                "value": prose(input_text(given, result)),
                "mark": default_mark(given),
            }
            for given in members
        ]
        for group, members in submittal.input_groups(result).items()
    }
    if brief := detail == "brief":
        checks = [(part, [_brief(row, result, setter) for row in rows]) for part, rows in brief_checks(result).items()]
    else:
        checks = [(part, [_check(c, result) for c in rows]) for part, rows in checks_by_part(result).items()]
    sections = submittal.sections(result, detail)
    return {
        "brief": brief,
        "status": result.verdict,
        "word": STATUS_WORDS[result.verdict],
        "sentence": prose(verdict_sentence(result)),
        "headline": [(_symbol(symbol(n, calc.symbols)), result.text(n)) for n in calc.headline if n in result],
        "checks": checks,
        "reasons": [*map(prose, result.warnings)] if result.verdict == "review" else [],
        "messages": [(tone, label, prose(text)) for tone, label, text in messages(result) if label != "Review"],
        "basis": submittal.design_basis(result, detail),
        "defaults": prose(submittal.defaults_note(result)),
        "inputs": [(prose(group), rows) for group, rows in inputs.items()],
        "drawings": _figures(result, [calc.drawing]),
        "sections": [(prose(s.title), [_item(item, result, setter) for item in s.items]) for s in sections],
        "plots": _figures(result, calc.plots if plots and not brief else ()),
        "scope": [prose(fill(text, result.units)) for text in calc.scope],
        "departures": [
            (row.unsafe, *map(prose, (row.where, row.printed, row.ours, row.why)))
            for row in calc.departures
            if not brief
        ],
        "unconfirmed": [prose(provision) for provision in result.unconfirmed],
    }


def _figures(result: Result, illustrators: Iterable[Illustrator | None]) -> list[Data]:
    figures = (illustrate(result) for illustrate in illustrators if illustrate)
    return [{"svg": in_our_font(figure.svg()), "caption": prose(figure.caption)} for figure in figures if figure]


def _check(check: Check, result: Result) -> Data:
    demand, limit = submittal.compared(check, result)
    terms = (check.demand, check.capacity)
    return {
        "kind": "check",
        "name": prose(check.name),
        "reference": check.reference,
        "symbols": [_symbol(symbol(term.name, result.calc.symbols)) if term else None for term in terms],
        "demand": demand,
        "sign": check_sign(check),
        "limit": limit,
        "share": check.ratio,
        "ratio": ratio_text(check.ratio),
        "ok": check.ok,
        "word": check_word(check),
        "advice": prose(check.advice),
    }


def _brief(row: BriefCheck, result: Result, setter: MathML) -> Data:
    lines = [step_content(step, setter, _ROOM_IN_BRIEF)["equation"] for step in row.lines]
    return _check(row.check, result) | {"lines": lines, "alike": row.alike}


def _item(item: Item, result: Result, setter: MathML) -> Data:
    if isinstance(item, Step):
        return step_content(item, setter)
    if isinstance(item, Check):
        return _check(item, result)
    if isinstance(item, Note):
        return {"kind": "note", "text": prose(item.text)}
    return _table(item, result.units)


def mathematics_content(atom: Atom) -> Data:
    return {"code": atom.code, "long": atom.width > _NEAR_THE_MARGIN}


def step_content(step: Step, setter: MathML, room: float = ROOM) -> Data:
    answer = " = ".join(answer_texts(step.term.value, step.term.kind, setter.system, setter.figures))
    caption = {"what": prose(step.description), "source": step.source}
    return caption | line_content(setter.step(step), answer, step.branch is None, room)


def line_content(line: Typeset, answer: str, given: bool, room: float = ROOM) -> Data:
    written = equation(line, answer, room)
    conditions = []
    for both in line.conditions:
        symbols, numbers = (expression(side, room - 4) for side in both)
        apart = "&" in symbols.code + numbers.code or symbols.width + numbers.width > room - 4
        gap = r"\ &" if apart else "quad"
        conditions.append({"code": rf'"since " & {symbols.code} {gap} \[{numbers.code}\]', "long": True})
    return {
        "kind": "given" if given and written.width < ROOM / 3 else "step",
        "equation": mathematics_content(written),
        "conditions": conditions,
    }


def _table(table: Table, units: System) -> Data:
    columns = table_texts(table, units)
    headings, cells = [column[0] for column in columns], [column[1:] for column in columns]
    widths, shrunk = column_widths(columns, ROOM * 10 / _TABLE_POINTS)
    return {
        "kind": "table",
        "title": prose(table.title),
        "headings": [*map(prose, headings)],
        "cells": [prose(cell) for row in zip_longest(*cells, fillvalue="") for cell in row],
        "numeric": [not any(isinstance(value, str) for value in column.values) for column in table.columns],
        "widths": widths,
        "points": shrunk * _TABLE_POINTS,
        "note": prose(table.note),
    }
