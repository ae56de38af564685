"""A schedule on a page: as its file has it, and in a calculator."""

from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from calcs import calc
from calcs.files.case import read_case
from calcs.files.schedule.grid import LARGEST_FILE, Line, letter, text_grid
from calcs.files.text import decode, read_bytes
from widgets.calculator.live import Dashboard
from widgets.calculator.panels.schedule import TITLE, written
from widgets.kit.page import Html, is_static
from widgets.kit.parts import box
from widgets.kit.transfer import Download, File, Later, file_name


def schedule_dashboard(
    table: str | Path,
    case: str | Path,
    solve: str = "",
    avoid_warnings: bool = False,
    *,
    forces: str | Path | None = None,
    group: str = "",
) -> Dashboard | Html:
    """The form holds the base `case`, and the Schedule tab holds `table`, sized for the input `solve`.

    `forces` and `group` are as for `schedule`.
    """
    base = read_case(case)
    if is_static():
        from calcs import schedule
        from calcs.report.forms.html.schedule import schedule_html

        calculated = schedule(
            base.calc, table, base, solve=solve, avoid_warnings=avoid_warnings, forces=forces, group=group
        )
        return Html(f'<div class="sb">{schedule_html(calculated)}</div>', about=calculated)
    board = Dashboard(calc(base.calc), base)
    panel = board.open_tab(TITLE)
    panel.size.value, panel.avoid_warnings.value, panel.group.value = solve, avoid_warnings, group
    if forces:
        panel.forces.upload.receive(*_file(forces))
    panel.open_with_the_page(_file(table))
    board.address.open_on_this()
    return board


def package_download(*boards: Dashboard | Html, name: str = "Package") -> Any:
    """A button for one PDF of those dashboards' schedules as they stand, with every row in brief."""
    live = [board for board in boards if isinstance(board, Dashboard)]
    if not live:
        return Html("")

    def package() -> Later:
        sources = [board.open_tab(TITLE).source() for board in live]
        return Later(file_name(name, "pdf"), partial(written, sources, "pdf", True, "letter", detail="brief"))

    return box([Download("Download the package", package, "sb-primary").widget], "sb")


def _file(path: str | Path) -> File:
    return File(Path(path).name, read_bytes(Path(path), LARGEST_FILE))


def table_file(path: str | Path, rows: int = 8) -> Html:
    """The top of a CSV file, laid out as a spreadsheet shows it."""
    lines = text_grid(decode(read_bytes(Path(path), LARGEST_FILE), str(path)), ",").lines
    width = max(len(line.cells) for line in lines)
    head = "".join(f"<th>{text}</th>" for text in ("", *map(letter, range(width))))
    body = ""
    for number in range(1, min(rows, lines[-1].number) + 1):
        line = next((line for line in lines if line.number == number), Line(number, ("",)))
        cells = line.cells if any(line.cells[1:]) else line.cells[:1]
        span = f' colspan="{width}"' if len(cells) == 1 else ""
        body += f"<tr><th>{line.number}</th>{''.join(f'<td{span}>{escape(cell)}</td>' for cell in cells)}</tr>"
    caption = f"The top of {escape(Path(path).name)}"
    return Html(
        f'<div class="sb"><div class="sb-scroll"><table class="sb-table sb-grid"><caption>{caption}</caption>'
        f"<tr>{head}</tr>{body}</table></div></div>"
    )
