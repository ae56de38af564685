"""What a calculated schedule says, in a terminal or on a page."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from calcs.core.errors import listed
from calcs.core.formatting import fill, ratio_text, value_text
from calcs.core.messages import as_message
from calcs.files.schedule.table import row_list
from calcs.report.content.submittal import count_verdicts, one_line
from calcs.report.content.wording import STATUS_WORDS
from calcs.tools.schedules.columns import message
from calcs.tools.schedules.lengths import SHORT_LENGTH
from calcs.tools.schedules.rows import Scheduled
from calcs.tools.schedules.schedule import Schedule

_MOST_NOTES = 8


def tally_sentence(schedule: Schedule) -> str:
    governing = schedule.governing
    check = governing and governing.result and governing.result.governing
    worst = f". Governing: {one_line(governing.name, 60)}" if governing and check and len(schedule) > 1 else ""
    return count_verdicts([row.verdict for row in schedule]).sentence + worst


def headline(schedule: Schedule) -> list[str]:
    """The results worth a column: a calc that checks nothing has only these to show."""
    if len(schedule.sized_inputs) > 1:
        return []
    shown = 1 if schedule.sized or any(row.verdict in ("pass", "review", "fail") for row in schedule) else 3
    names = (name for name in schedule.table.calc.headline if name != schedule.sized)
    return [name for name in names if any(row.result and name in row.result for row in schedule)][:shown]


def _has_load_cases(schedule: Schedule) -> bool:
    return any(row.load_case for row in schedule)


def _size_text(schedule: Schedule, row: Scheduled, name: str) -> str:
    if name not in row.sizes:
        return "none" if row.solution and not row.solution.found else ""
    return value_text(row.sizes[name], schedule.table.calc.input(name).kind, row.case.units, 6)


def rows_as_text(schedule: Schedule, rows: Iterable[Scheduled]) -> list[list[str]]:
    """The headings, then each row's cells."""
    results, sized, loaded = headline(schedule), schedule.sized_inputs, _has_load_cases(schedule)
    table = [
        ["Row", "Name", "Verdict", *sized, "Ratio", "Governing check", *(["Load case"] if loaded else []), *results]
    ]
    for row in rows:
        result = row.result
        check = result and result.governing
        table.append(
            [
                listed(row.rows, 4) or str(row.row.number),
                one_line(row.name, 40),
                STATUS_WORDS[row.verdict],
                *(_size_text(schedule, row, name) for name in sized),
                *((ratio_text(check.ratio), check.name) if check else ("", "")),
                *([one_line(_governed_by(row), 60)] if loaded else []),
                *(result.text(name) if result and name in result else "" for name in results),
            ]
        )
    return table


def _governed_by(row: Scheduled) -> str:
    member = f" ({row.governing_row})" if len(row.rows) > 1 and row.governing_row != row.load_case else ""
    return f"{row.load_case} {row.station}".strip() + member if row.load_case else ""


def row_remark(schedule: Schedule, row: Scheduled) -> str:
    """For a package's summary: what was found, and under which load case."""
    sizes = ", ".join(f"{name} = {_size_text(schedule, row, name)}" for name in row.sizes)
    if row.solution and not sizes:
        sizes = f"No {schedule.sized if len(schedule.sized_inputs) == 1 else 'size'} passes"
    return " ".join(f"{part}." for part in (sizes, one_line(_governed_by(row), 100)) if part)


def _by_kind(said: Iterable[tuple[Scheduled, str]]) -> list[dict[int, str]]:
    """For each kind of message, its words by the number of the row."""
    kinds: dict[Any, dict[int, str]] = {}
    for row, text in said:
        kinds.setdefault(as_message(text).kind, {}).setdefault(row.row.number, text)
    return list(kinds.values())


def _with_its_rows(by_row: Mapping[int, str]) -> str:
    (first, text), *_ = by_row.items()
    whose = f", as in row {first}" if len(set(by_row.values())) > 1 else ""  # the others' figures differ
    return f"{row_list(list(by_row)).capitalize()}{whose}: {text}"


def row_warnings(schedule: Schedule) -> list[str]:
    """Each kind once, with the rows that it is about."""
    said = ((row, warning) for row in schedule if row.result for warning in row.result.warnings)
    return list(map(_with_its_rows, _by_kind(said)))


def other_notices(schedule: Schedule) -> list[str]:
    """Those that no row gives as a reason for review."""
    given = {warning.kind for row in schedule if row.result for warning in row.result.warnings}
    return [notice for notice in schedule.notices if as_message(notice).kind not in given]


def standing_notes(schedule: Schedule) -> list[str]:
    calc, results = schedule.table.calc, [row.result for row in schedule if row.result]
    counts = Counter(name for result in results for name in result.defaulted)
    always = [name for name, count in counts.items() if count == len(results) and not calc.declared[name].derived]
    unconfirmed = dict.fromkeys(text for result in results for text in result.unconfirmed)
    # Those of a row's own case say where its forces came from, which the table shows already.
    notes = (
        (row, note)
        for row in schedule
        if row.result
        for note in row.result.notes
        if note not in row.case.notes or as_message(note).key == SHORT_LENGTH
    )
    sentences = [
        f"Left at their defaults in every row: {', '.join(always)}." if always else "",
        *_set_aside(schedule),
        *(_as_a_note(by_row, len(results)) for by_row in _by_kind(notes)[:_MOST_NOTES]),
        fill(calc.standing_note, schedule.table.base.units),
        f"Not confirmed against their source: {'; '.join(unconfirmed)}." if unconfirmed else "",
    ]
    return list(filter(None, sentences))


def _as_a_note(by_row: Mapping[int, str], rows: int) -> str:
    texts = set(by_row.values())
    return texts.pop() if len(by_row) == rows and len(texts) == 1 else _with_its_rows(by_row)


def _set_aside(schedule: Schedule) -> list[str]:
    rows: dict[str, list[int]] = {}
    for row in schedule:
        for what in dict.fromkeys(row.negligible):
            rows.setdefault(what, []).append(row.row.number)
    kinds = "; ".join(f"{what} in {row_list(numbers)}" for what, numbers in rows.items())
    return [f"Set aside as too small to matter: {kinds}."] if rows else []


def row_message(row: Scheduled) -> str:
    return one_line(message(row), 600)
