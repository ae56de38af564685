"""A calculated schedule on a page."""

from collections.abc import Iterable
from html import escape

from calcs.report.content.schedule import (
    other_notices,
    row_message,
    row_warnings,
    rows_as_text,
    standing_notes,
    tally_sentence,
)
from calcs.report.content.submittal import count_verdicts
from calcs.tools.schedules.schedule import Schedule
from calcs.typeset.mathml import prose_html

MOST_ROWS_ON_A_PAGE = 300
_MOST_WARNINGS = 20


def _messages_html(texts: Iterable[str], tone: str) -> str:
    return "".join(f'<p class="sb-message sb-{tone}">{escape(text)}</p>' for text in texts)


def schedule_html(schedule: Schedule) -> str:
    """A long schedule shows its failing and refused rows first, and only so many."""
    verdict = count_verdicts([row.verdict for row in schedule])
    rows, cut = list(schedule), ""
    if len(rows) > MOST_ROWS_ON_A_PAGE:
        rows = sorted(rows, key=lambda row: row.verdict in ("pass", "info"))[:MOST_ROWS_ON_A_PAGE]
        cut = f'<p class="sb-note">The first {len(rows)} rows, those that need attention first. Files have all.</p>'
    body = ""
    headings, *texts = rows_as_text(schedule, rows)
    for row, (number, name, word, *others) in zip(rows, texts, strict=True):
        cells = [number, escape(name), f'<b class="sb-word">{word}</b>', *map(prose_html, others)]
        body += f'<tr class="sb-{row.verdict}">{"".join(f"<td>{cell}</td>" for cell in cells)}</tr>'
        if said := row_message(row):
            remark = (prose_html if row.result else escape)(said)
            body += f'<tr class="sb-remark sb-{row.verdict}"><td></td><td colspan="{len(cells) - 1}">{remark}</td></tr>'
    warnings = row_warnings(schedule)
    if (more := len(warnings) - _MOST_WARNINGS) > 0:
        warnings[_MOST_WARNINGS:] = [f"And {more:,} more warnings."]
    return (
        f'<div class="sb-verdict sb-{verdict.status}" role="status"><span class="sb-status">{verdict.word}</span>'
        f'<div class="sb-governing">{escape(tally_sentence(schedule))}</div></div>'
        + _messages_html(schedule.table.near_misses, "advice")
        + f'{cut}<div class="sb-scroll"><table class="sb-table sb-schedule"><thead><tr>'
        + "".join(f"<th>{prose_html(heading)}</th>" for heading in headings)
        + f"</tr></thead><tbody>{body}</tbody></table></div>"
        + _messages_html(warnings, "warning")
        + _messages_html(other_notices(schedule) + standing_notes(schedule), "standing")
    )
