"""Calculate, or size, every row of a spreadsheet."""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from calcs.cli.progress import part_of, progress_bar
from calcs.cli.report_options import add_report_options, layout_of
from calcs.cli.search_options import add_search_options, search_of
from calcs.cli.status import add_strict, exit_status
from calcs.core.errors import Refusal
from calcs.core.kinds import SYSTEMS
from calcs.files.forces.layouts import ROLES, SIGNS, ForceReading
from calcs.files.schedule.cells import MARKS
from calcs.files.schedule.header import read_mapping
from calcs.report.forms.json.result import refusal_data


def configure(parser: ArgumentParser) -> None:
    # Neither is demanded here, since --solve takes the words that follow it.
    parser.add_argument("calc", metavar="CALC").required = False
    parser.add_argument("table", metavar="TABLE", help=".csv, .tsv or .xlsx, with one case a row").required = False
    parser.add_argument("--case", type=Path, metavar="BASE", help="a case with the inputs that the table lacks")
    parser.add_argument(
        "--map",
        action="append",
        default=[],
        metavar="COLUMN=INPUT",
        help="read a column as an input; P=-P_u changes its sign",
    )
    parser.add_argument("--ignore", action="append", default=[], metavar="COLUMN", help="leave a column unread")
    parser.add_argument("--fill-down", action="store_true", help="a blank cell repeats the one above")
    parser.add_argument("--group", default="", metavar="COLUMN", help="one size and one governing case for each mark")
    sized = 'size this input in every row, or several together, or "all" for a whole joint'
    parser.add_argument("--solve", nargs="+", action="extend", default=[], metavar="INPUT", help=sized)
    add_search_options(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help=".xlsx, .csv, .tsv, .pdf, .docx or .html")
    parser.add_argument("--all", action="store_true", help="in a package, every case in full, not only the governing")
    add_report_options(parser)
    parser.add_argument("--json", action="store_true", help="print as `run` does, a line a row")
    parser.add_argument("--units", type=str.upper, choices=SYSTEMS, help="of the output (default: the base case's)")
    parser.add_argument("--sheet", default="", help="the sheet of a workbook to read")
    parser.add_argument("--decimal", choices=MARKS, default="", help="the decimal mark, if the table does not show it")
    parser.add_argument("--encoding", default="", help="of a text file that is not Unicode, such as cp1251")
    add_strict(parser)
    _add_force_options(parser.add_argument_group("forces from ETABS, SAP2000, STAAD.Pro, Robot or SAF"))


def _add_force_options(group: Any) -> None:
    group.add_argument("--forces", type=Path, metavar="EXPORT", help="forces of the members in the `frame` column")
    chosen = 'load cases by name or pattern, such as "LRFD*"; "!*SERV*" leaves them out'
    group.add_argument("--cases", action="append", default=[], metavar="PATTERN", help=chosen)
    group.add_argument("--compression", choices=SIGNS, default="", help="its sign in the export")
    group.add_argument("--strong-axis", default="", metavar="COLUMN", help="the export's strong-axis moment")
    group.add_argument("--force-units", default="", metavar="UNITS", help='of the export, such as "kN, m"')
    roles = f"read a column of the export as one of: {', '.join(ROLES)}"
    group.add_argument("--force-map", action="append", default=[], metavar="COLUMN=ROLE", help=roles)
    group.add_argument("--force-sheet", default="", metavar="SHEET", help="the one sheet of the export to read")
    group.add_argument("--force-decimal", choices=MARKS, default="", help="if the export does not show it")
    group.add_argument("--force-fill-down", action="store_true", help="a blank member or load case is the one above")


def _force_reading(options: Namespace) -> ForceReading:
    return ForceReading(
        cases=tuple(options.cases),
        columns=read_mapping(options.force_map),
        compression=options.compression,
        strong_axis=options.strong_axis,
        units=options.force_units,
        sheet=options.force_sheet,
        decimal=options.force_decimal,
        fill_down=options.force_fill_down,
    )


def _take_back_from_solve(options: Namespace) -> None:
    if options.table is None and len(options.solve) > 1:
        options.table = options.solve.pop()
        if options.calc is None and len(options.solve) > 1:
            options.calc = options.solve.pop()
        elif options.calc and Path(options.calc).suffix and not Path(options.table).suffix:
            options.calc, options.table = options.table, options.calc
    if options.calc is None or options.table is None:
        raise Refusal("schedule", "needs a CALC and a TABLE")


def execute(options: Namespace) -> int:
    try:
        _take_back_from_solve(options)
        return _run(options)
    except Refusal as refusal:
        if options.json:
            print(json.dumps(refusal_data(options.calc, refusal)))
        raise


def _run(options: Namespace) -> int:
    from calcs.report.forms.text.schedule import schedule_text
    from calcs.report.package import FORMS
    from calcs.report.schedule import row_data, schedule_form, write_schedule
    from calcs.tools.schedules.schedule import schedule

    output = options.output
    form = schedule_form(output) if output else ""
    if output and not output.parent.is_dir():  # said now, and not after a long calculation
        raise Refusal(str(output), "cannot be written, since its folder does not exist")
    layout = layout_of(options) | {"all_in_full": options.all}
    share = 0.1 if options.all and form in FORMS else 0.7 if form == "xlsx" else 1
    with progress_bar() as progress:
        calculated = schedule(
            options.calc,
            options.table,
            options.case,
            columns=read_mapping(options.map),
            force_reading=_force_reading(options),
            progress=part_of(progress, 0, share),
            **{
                name: getattr(options, name)
                for name in ("forces", "group", "solve", "units", "sheet", "decimal", "encoding", "ignore", "fill_down")
            },
            **search_of(options),
        )
        if output:
            write_schedule(calculated, output, progress=part_of(progress, share, 1 - share), **layout)
    if options.json:
        for notice in calculated.notices:
            print(f"steelbook: {notice}", file=sys.stderr)
        for row in calculated:
            print(json.dumps(row_data(row)))
    else:
        print(schedule_text(calculated, with_rows=not output))
        if output:
            print(f"Wrote {output}")
    return exit_status((row.verdict for row in calculated), options.strict)
