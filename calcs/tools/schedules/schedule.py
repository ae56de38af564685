"""Calculate, or size, every row of a schedule."""

import gc
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeAlias

from calcs.core.calc import Calc, read_system
from calcs.core.errors import Refusal
from calcs.core.sheet import Progress
from calcs.files.case import Case, read_case
from calcs.files.forces import sources
from calcs.files.forces.as_schedule import as_exported, reserved_places
from calcs.files.forces.export import read_export
from calcs.files.forces.layouts import ForceReading
from calcs.files.schedule.grid import LARGEST_FILE
from calcs.files.schedule.header import Matcher, called
from calcs.files.schedule.table import Located, Reading, Table, locate, table_of
from calcs.files.text import read_bytes
from calcs.registry import all_calcs
from calcs.registry import calc as find_calc
from calcs.tools.schedules.checking import check
from calcs.tools.schedules.columns import output_columns
from calcs.tools.schedules.forces.demands import Demands, frame_column, label_columns
from calcs.tools.schedules.forces.row_by_row import exported_jobs
from calcs.tools.schedules.jobs import Job
from calcs.tools.schedules.lengths import CONFIRMED
from calcs.tools.schedules.marks import by_mark, merged
from calcs.tools.schedules.rows import Rows, Scheduled
from calcs.tools.schedules.sizing import Sizer
from calcs.tools.solving.candidates import Search
from calcs.tools.start import AnyCase, start_from

File: TypeAlias = str | Path | tuple[str, bytes]  # its path, or its name and its bytes
MOST_SLOW_SETS = 50


class Schedule(Rows):
    def frame(self) -> Any:
        """The output table, as a pandas DataFrame."""
        import pandas as pd

        return pd.DataFrame({column.heading: column.values for column in output_columns(self)})


def schedule(
    calc: Calc | str,
    table: File,
    /,
    case: AnyCase | None = None,
    *,
    forces: File | None = None,
    cases: Sequence[str] | str = (),
    force_reading: ForceReading | None = None,
    columns: Mapping[str, str] | None = None,
    group: str = "",
    solve: Sequence[str] | str = "",
    between: Sequence[Any] | None = None,
    step: Any = None,
    depth: Any = None,
    avoid_warnings: bool = False,
    units: str | None = None,
    sheet: str = "",
    decimal: str = "",
    encoding: str = "",
    ignore: Sequence[str] = (),
    fill_down: bool = False,
    progress: Progress | None = None,
) -> Schedule:
    """Calculate each row of a CSV, TSV or .xlsx `table`: its path, or its name and its bytes.

    `case` gives the inputs that the table lacks. `forces` is an analysis program's export, whose members the table's
    `frame` column names; `cases` chooses among its load cases, and `force_reading` overrides its layout. `columns` maps
    headings to inputs, `ignore` names columns that are not to be read, and `fill_down` lets a blank cell repeat the one
    above. `solve` names an input to size in every row, or several, or "all", with `between`, `step`, `depth` and
    `avoid_warnings` as for one case. `group` names the column of marks. A file that cannot be read raises Refusal.
    """
    chosen, tell = find_calc(calc) if isinstance(calc, str) else calc, progress or (lambda *_: None)
    names = tuple(dict.fromkeys(" ".join([solve] if isinstance(solve, str) else solve).replace(",", " ").split()))
    sizer, given = Sizer(chosen, names, Search(between, step, depth), avoid_warnings), _given(chosen, case, units)
    base = _base(chosen, given, sizer.inputs)
    if names:
        sizer.refuse_if_impossible(base)
    elif sizer.search != Search():
        raise Refusal("solve", "a range, a step or a depth needs an input to solve for")
    stated = force_reading or ForceReading()
    stated = stated._replace(
        cases=([cases] if isinstance(cases, str) and cases else cases) or stated.cases,
        decimal=stated.decimal or decimal,
        encoding=stated.encoding or encoding,
    )
    reading = Reading(columns or {}, sheet, decimal, encoding, ignore, fill_down)
    located = _located(chosen, table, reading, group, forces is not None)
    if base.load_cases:
        _refuse_other_loads(base, located, forces is not None or bool(group))
    if forces is None and (exported := as_exported(located, base, reading, stated, sizer.inputs)):
        read, jobs = exported_jobs(exported)
    elif forces is None and (stated.cases or force_reading not in (None, ForceReading())):
        raise Refusal("forces", "load cases, a layout or its signs are stated, but there is no export to read")
    else:
        read = table_of(located, base, reading, sizer.inputs)
        jobs = [Job(row, row.case, row.refusal) for row in read.rows]
    jobs = [sizer.hinted(read, job, given) for job in jobs] if names else jobs
    share = 0.0 if forces is None else 0.1 if names else 0.5
    with _uncollected() if forces is not None and not names else nullcontext():
        if forces is not None:
            read, jobs = _with_forces(read, jobs, forces, stated, lambda done, text: tell(share * done, text))
        marks = by_mark(read, jobs, group) if group else [("", [job]) for job in jobs]
        rows = tuple(_calculated(read, marks, sizer, lambda done, text: tell(share + (1 - share) * done, text)))
    return Schedule(read, rows, " ".join(names))


@contextmanager
def _uncollected() -> Iterator[None]:
    """Nearly all that a check makes is kept, so looking for garbage among it only costs a tenth of the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _opened(file: File, largest: int) -> tuple[bytes, str]:
    return (file[1], file[0]) if isinstance(file, tuple) else (read_bytes(Path(file), largest), Path(file).name)


def _given(calc: Calc, given: AnyCase | None, units: str | None) -> Case:
    if given is None:
        case = Case(calc.id)
    elif isinstance(given, str | Path):
        case = read_case(given)
    elif isinstance(given, Case):
        case = given
    else:
        start = start_from(given)

        def entries(values: Mapping[str, Any]) -> dict[str, Any]:
            return {n: None if v is None else start.calc.input(n).saved(v, start.units) for n, v in values.items()}

        loads = {name: entries(values) for name, values in start.loads}
        case = Case(start.calc.id, entries(start.values), units=start.units, load_cases=loads)
    if find_calc(case.calc) is not calc:
        raise Refusal("case", f"the base is a case of {case.calc}, and the schedule is of {calc.id}")
    return replace(case, calc=calc.id, units=read_system(units) if units else case.units)


def _base(calc: Calc, case: Case, sized: Collection[str]) -> Case:
    inputs = {name: entry for name, entry in case.inputs.items() if name not in sized and entry is not None}
    try:
        calc.read(inputs)
    except Refusal as refusal:
        raise Refusal(f"{refusal.name} (in the base case)", refusal.cause) from None
    return replace(case, inputs=inputs)


def _located(calc: Calc, table: File, reading: Reading, group: str, has_forces: bool) -> Located:
    if has_forces and not calc.forces:
        served = ", ".join(other.id for other in all_calcs() if other.forces)
        raise Refusal("forces", f"{calc.id} takes none from an export; these do: {served}")
    labels = label_columns(calc.forces) if has_forces and calc.forces else [CONFIRMED]
    matcher = Matcher(calc, reading.columns, reading.ignore, labels, reserved_places)
    located = locate(*_opened(table, LARGEST_FILE), matcher, reading)
    headings = located.header.headings
    if has_forces and calc.forces and (first := frame_column(calc.forces.frames[0])) not in (h.role for h in headings):
        cause = (
            f'needs a column “{first}” that names each row\'s member in the export; or map one, as in "Member={first}"'
        )
        raise Refusal(located.file_name, cause)
    if group:
        matcher.serving.add(called(group, headings, "is to group the rows")[0].index)
    return located


def _refuse_other_loads(base: Case, located: Located, has_others: bool) -> None:
    loaded = {name for entries in base.load_cases.values() for name in entries}
    if has_others or loaded & {heading.role for heading in located.header.headings}:
        raise Refusal("case", "the base case has load cases, and the schedule brings its own; remove the base case's")


def _with_forces(
    table: Table, jobs: list[Job], forces: File, stated: ForceReading, progress: Progress
) -> tuple[Table, list[Job]]:
    content, name = _opened(forces, sources.LARGEST_FILE)
    progress(0, f"Reading {name}")
    demands = Demands(table, read_export(content, name, stated, progress))
    jobs = [demands.job(job) for job in jobs]
    if table.calc.slow and (count := sum(len(job.sets.rows) for job in jobs if job.sets)) > MOST_SLOW_SETS:
        cause = f"{table.calc.id} takes seconds a case, so the limit is {MOST_SLOW_SETS} sets of forces, not {count:,}"
        raise Refusal("forces", f"{cause}; choose fewer load cases")
    return replace(table, notices=(*demands.notices(), *table.notices)), jobs


def _calculated(
    table: Table, marks: Sequence[tuple[str, list[Job]]], sizer: Sizer, progress: Progress
) -> Iterator[Scheduled]:
    checked = check(table, [job for _, jobs in marks for job in jobs], progress)
    for done, (mark, jobs) in enumerate(marks):
        if sizer.names:
            progress(done / len(marks), f"{'Mark' if mark else 'Row'} {done + 1:,} of {len(marks):,}")
        rows = sizer.sized(table, jobs) if sizer.names else [next(checked) for _ in jobs]
        yield merged(mark, rows, [job.row.number for job in jobs]) if mark else rows[0]
