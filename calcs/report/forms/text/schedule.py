"""A calculated schedule as text for a terminal."""

from calcs.report.content.schedule import (
    other_notices,
    row_message,
    row_warnings,
    rows_as_text,
    standing_notes,
    tally_sentence,
)
from calcs.report.content.submittal import count_verdicts, one_line
from calcs.report.forms.text.result import columns, paragraphs
from calcs.tools.schedules.columns import message
from calcs.tools.schedules.schedule import Schedule

_MOST_BESIDE_A_FILE = 10


def schedule_text(schedule: Schedule, with_rows: bool = True) -> str:
    lines = [f"{schedule.table.calc.title} ({schedule.table.calc.id})"]
    if with_rows:
        lines += ["", *columns(rows_as_text(schedule, schedule))]
    warnings = row_warnings(schedule)
    if not with_rows and (more := len(warnings) - _MOST_BESIDE_A_FILE) > 0:
        warnings[_MOST_BESIDE_A_FILE:] = [f"And {more:,} more, which are in the file."]
    sections = {
        "Refused": [row_message(row) for row in schedule if row.refusal],
        "To look at": [
            f"Row {r.row.number}: {row_message(r)}" for r in schedule if with_rows and r.result and message(r)
        ],
        "For review": warnings,
        "Notes": [*(one_line(notice, 2000) for notice in other_notices(schedule)), *standing_notes(schedule)],
    }
    for title, texts in sections.items():
        lines += ["", title, *paragraphs(texts)] if texts else []
    return "\n".join(
        [*lines, "", f"{count_verdicts([row.verdict for row in schedule]).word}  {tally_sentence(schedule)}"]
    )
