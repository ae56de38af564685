"""A calculated schedule as a file: a table, or a package with the summary first."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from calcs.core.errors import Refusal
from calcs.core.sheet import Progress
from calcs.files.schedule.writing import TABLE_FORMS, delimited
from calcs.files.text import write_whole
from calcs.report.content.schedule import row_remark
from calcs.report.forms.json.result import refusal_data, result_data, sized_data, solution_data
from calcs.report.forms.xlsx.schedule import schedule_xlsx
from calcs.report.package import FORMS, Entry, PaperSize, render
from calcs.tools.schedules.columns import output_columns
from calcs.tools.schedules.rows import Scheduled
from calcs.tools.schedules.schedule import Schedule
from calcs.tools.solving.together.sized import Sized

MOST_IN_FULL = 1_000
MOST_IN_A_PACKAGE = 5_000


def schedule_form(path: Path) -> str:
    form = path.suffix.lower().lstrip(".")
    if form not in (*TABLE_FORMS, *FORMS):
        raise Refusal(str(path), f"the name must end in .{', .'.join((*TABLE_FORMS, *FORMS[:-1]))} or .{FORMS[-1]}")
    return form


def row_data(row: Scheduled) -> dict[str, Any]:
    """As `steelbook run --json` prints a case, with the row's name and number."""
    if row.result is None:
        assert row.refusal
        data = refusal_data(row.case.calc, row.refusal)
    else:
        if isinstance(row.solution, Sized):
            data = sized_data(row.solution)
        else:
            data = solution_data(row.solution) if row.solution else result_data(row.result)
        data |= {"defaulted": row.defaulted} | ({"where": row.station} if row.station else {})
    mark = {"rows": list(row.rows), "governing_row": row.governing_row} if row.rows else {}
    return data | {"name": row.name, "row": row.row.number} | mark


def _entries(schedule: Schedule, all_in_full: bool) -> Iterator[Entry]:
    governing = schedule.governing
    for row in schedule:
        in_full, remark = all_in_full or row is governing, row_remark(schedule, row)
        result = row.in_full() if in_full and row.result else row.result
        yield Entry(row.case, result, row.refusal, in_full, remark=remark)


def schedule_file(
    schedule: Schedule | Sequence[Schedule],
    form: str,
    all_in_full: bool = False,
    paper: PaperSize = "letter",
    progress: Progress | None = None,
    plots: bool = True,
    **layout: Any,
) -> bytes:
    """Several schedules make one package."""
    schedules = [schedule] if isinstance(schedule, Schedule) else list(schedule)
    if form in TABLE_FORMS and len(schedules) != 1:
        raise Refusal(f".{form}", "holds one schedule; several make a package")
    if form == "xlsx":
        return schedule_xlsx(schedules[0], progress)
    if form in TABLE_FORMS:
        return delimited(zip(*([c.heading, *c.values] for c in output_columns(schedules[0])), strict=True), form)
    most = MOST_IN_FULL if all_in_full else MOST_IN_A_PACKAGE
    if (count := sum(map(len, schedules))) > most:
        cause = f"holds at most {most:,} cases{' in full' if all_in_full else ''}, not {count:,}; write .xlsx instead"
        raise Refusal("a package", cause)
    entries = (entry for one in schedules for entry in _entries(one, all_in_full))
    return render(entries, form, paper, progress, plots=plots, **layout)


def write_schedule(
    schedule: Schedule | Sequence[Schedule],
    path: str | Path,
    *,
    all_in_full: bool = False,
    paper: PaperSize = "letter",
    plots: bool = True,
    progress: Progress | None = None,
    **layout: Any,
) -> None:
    """The extension picks the form. A package has the governing case in full, or all; `layout` is as for `render`."""
    path = Path(path)
    write_whole(path, schedule_file(schedule, schedule_form(path), all_in_full, paper, progress, plots, **layout))
