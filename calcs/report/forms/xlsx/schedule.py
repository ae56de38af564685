"""A calculated schedule as a formatted spreadsheet."""

import re
from collections.abc import Iterator
from typing import Any

from calcs.core.formatting import fill, value_text
from calcs.core.sheet import Progress
from calcs.files.schedule.grid import cell_text, letter
from calcs.files.schedule.writing import Spreadsheet
from calcs.report.content.schedule import row_warnings, tally_sentence
from calcs.report.content.submittal import PROGRAM, PROJECT_LABELS
from calcs.tools.schedules.columns import OutputColumn, output_columns
from calcs.tools.schedules.schedule import Schedule

_STYLES = {"name": "strong", "size": "size", "ratio": "ratio"}
_WIDEST = 48
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d{1,12})?")
_ROWS_A_REPORT = 200


def schedule_xlsx(schedule: Schedule, progress: Progress | None = None) -> bytes:
    columns, book = output_columns(schedule), Spreadsheet()
    sheet = book.sheet("Schedule", list(map(_width, columns)), "C2")
    sheet.auto_filter.ref = f"A1:{letter(len(columns) - 1)}{len(schedule) + 1}"
    sheet.print_title_rows = "1:1"
    sheet.append([book.cell(sheet, column.heading, "heading") for column in columns])
    for place in range(len(schedule)):
        if progress and place % _ROWS_A_REPORT == 0:
            progress(place / len(schedule), "Writing the spreadsheet")
        sheet.append([book.cell(sheet, *_styled(column, column.values[place])) for column in columns])
    notes = book.sheet("Notes", [22, 120])
    for label, text in _notes(schedule):
        notes.append([book.cell(notes, label, "strong"), book.cell(notes, text, "words")])
    return book.content()


def _styled(column: OutputColumn, value: Any) -> tuple[Any, str]:
    if column.role == "input" and isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
        return float(value), ""
    return value, value if column.role == "status" else _STYLES.get(column.role, "")


def _width(column: OutputColumn) -> float:
    texts = (cell_text(value) for value in column.values[:500] if value is not None)
    longest = 9 if column.role in ("result", "ratio") and not any(isinstance(v, str) for v in column.values) else 0
    return min(_WIDEST, max(len(column.heading) + 4, (longest or max(map(len, texts), default=0)) + 2))


def _notes(schedule: Schedule) -> Iterator[tuple[str, str]]:
    calc, base = schedule.table.calc, schedule.table.base
    yield "Calculation", f"{calc.title} ({calc.id}), {PROGRAM}"
    yield "Paper" if calc.paper else "Source", calc.source.citation
    yield "Verdict", tally_sentence(schedule)
    yield from ((PROJECT_LABELS[field], text) for field, text in base.project.items() if text and field != "logo")
    yield from (("For review", text) for text in row_warnings(schedule))
    yield from (("Notice", notice) for notice in schedule.notices)
    for name, value in calc.read(base.inputs).items():
        yield "Base case", f"{name} = {value_text(value, calc.input(name).kind, base.units, 6)}"
    results = [row.result for row in schedule if row.result]
    for name in dict.fromkeys(name for result in results for name in result.defaulted):
        declared = calc.input(name)
        value = declared.derived or value_text(declared.default_value, declared.kind, base.units, 6)
        yield "Default", f"{name} = {value}"
    if calc.standing_note:
        yield "Note", fill(calc.standing_note, base.units)
    yield from (("Scope", fill(text, base.units)) for text in calc.scope)
    yield from (("Unconfirmed", text) for text in dict.fromkeys(text for r in results for text in r.unconfirmed))
    yield from (("Result", f"{name}: {meaning}") for name, meaning in calc.results.items())
