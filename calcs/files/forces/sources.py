"""From an export's bytes to the columns of each table of forces in it."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal, suggestion
from calcs.core.sheet import Progress
from calcs.files.carried import is_report
from calcs.files.forces.error_cells import column_number, error_cells
from calcs.files.forces.layouts import FORCES, ForceReading, Header, recognise, unknown_layout
from calcs.files.schedule.cells import find_decimals
from calcs.files.schedule.grid import DELIMITERS, Line, cell_text, text_grid, tidy
from calcs.files.schedule.workbook import OLD_OR_LOCKED, is_workbook
from calcs.files.text import decode

MOST_ROWS = 2_000_000
LARGEST_FILE = 400_000_000
LARGEST_UNPACKED = 1_200_000_000
_MOST_CELLS = 60_000_000  # the reader keeps a sheet's whole rectangle
_TOP = 100  # rows in which a header is looked for
_CHUNK = 20_000
_NAMING = ("frame", "label", "case", "frame/node/case", "frame/point/case")
_TITLE = re.compile(r'\n(?="?TABLE:)')
_NOT_OF_FRAMES = re.compile(r"design|[-–] ?links\b", re.IGNORECASE)  # links are numbered apart from frames
_DIMENSION = re.compile(rb'dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"')


class Block(NamedTuple):
    """The rows beneath one header. A column is an array of floats, NaN where blank, or of cells as they came."""

    sheet: str
    header: Header
    units: Mapping[int, str]  # from the row beneath the header
    numbers: Any  # of the rows, as a spreadsheet shows them
    columns: Mapping[int, Any]
    delimiter: str = ""
    mark: str = ""  # the decimal mark, if the first rows showed it


def read_blocks(content: bytes, file_name: str, reading: ForceReading, progress: Progress) -> list[Block]:
    if is_workbook(content):
        return _from_workbook(content, file_name, reading, progress)
    if is_report(content):
        raise Refusal(file_name, "is a PDF or a web page, not a table; export the forces as .xlsx or .csv")
    _refuse_if_too_long((content.count(b"\n") or content.count(b"\r")) - _TOP, file_name)
    blocks, before, headings = [], 0, []
    whole = decode(content, file_name, reading.encoding)
    for text in _TITLE.split(whole) if whole.find("TABLE:", 2) > 0 else [whole]:
        top = "\n".join(text[:100_000].split("\n", _TOP)[:_TOP])
        grids = [text_grid(top, delimiter) for delimiter in DELIMITERS if delimiter in top]
        for grid in grids:
            if found := _find_header(grid.lines, reading):
                blocks.append(_from_text(text, before, grid.delimiter, *found, file_name))
                break
        headings += [_widest(grid.lines) for grid in grids]
        before += text.count("\n") + 1
    if not blocks:
        raise unknown_layout(file_name, max(headings, key=len, default=[]), reading)
    return blocks


def _refuse_if_too_long(rows: int, file_name: str) -> None:
    if rows > MOST_ROWS:
        raise Refusal(file_name, f"has more than the limit of {MOST_ROWS:,} rows; export fewer members at a time")


def _widest(lines: Sequence[Line]) -> list[str]:
    texts = ([cell for cell in line.cells if isinstance(cell, str) and cell[:1].isalpha()] for line in lines)
    return max(texts, key=len, default=[])


def _find_header(lines: Sequence[Line], reading: ForceReading) -> tuple[Header, Line, Sequence[Line]] | None:
    for place, line in enumerate(lines):
        if header := recognise(line.cells, reading.columns):
            return header, line, lines[place + 1 :]
    return None


def units_beneath(header: Header, below: Sequence[Line]) -> dict[int, str]:
    """The next row, if it has words under the forces and no number."""
    cells = [cell_text(below[0].cell(h.place)) for role, h in header.roles.items() if role in FORCES] if below else []
    if any(cells) and all(re.fullmatch(r"-*|[(\[]?[A-Za-z][^\d]*", cell) for cell in cells):
        return {place: cell_text(cell).strip("()[] -") for place, cell in enumerate(below[0].cells)}
    return {}


def numeric_places(header: Header) -> list[int]:
    return [heading.place for role, heading in header.roles.items() if role in FORCES or role == "station"]


def block_of(header: Header, below: Sequence[Line], delimiter: str) -> Block:
    """From a table that is short enough to have been read as a schedule is."""
    units = units_beneath(header, below)
    lines = below[bool(units) :]
    columns = {h.place: _cells([line.cell(h.place) for line in lines]) for h in header.roles.values()}
    return Block("", header, units, np.array([line.number for line in lines]), columns, delimiter)


def _from_text(
    text: str, before: int, delimiter: str, header: Header, line: Line, below: Sequence[Line], file_name: str
) -> Block:
    import pandas as pd

    units, numeric = units_beneath(header, below), numeric_places(header)
    last = below[0] if units else line
    headings = line.cells + last.cells if units else line.cells
    spare = sum(str(cell).count("\n") for cell in headings)  # a heading may be wrapped
    body = "".join(text.split("\n", last.number + spare)[last.number + spare :]).rstrip("\n")
    if '" ' in body:
        body = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', body, flags=re.MULTILINE)
    sample = (("", row.cell(place)) for row in below[bool(units) : -1] for place in numeric)
    mark = find_decimals(sample, delimiter).mark or ("point" if delimiter == "," else "")
    labels = {
        h.place: object if "/" in role else "category" for role, h in header.roles.items() if h.place not in numeric
    }
    width, first = len(line.cells), before + last.number + 1
    try:
        frame = pd.read_csv(
            io.BytesIO((delimiter * (width + 1) + "\n" + body).encode()),  # a first row that sets the width
            sep=delimiter,
            header=0,
            names=range(width + 2),
            dtype=labels | dict.fromkeys(() if mark else numeric, object),
            decimal="," if mark == "comma" else ".",
            keep_default_na=False,
            na_values={place: [""] for place in (*numeric, width, width + 1)},
            skip_blank_lines=False,
            skipinitialspace=delimiter != "\t",
            low_memory=False,
        )
    except pd.errors.ParserError as error:
        found = re.search(r"in line (\d+)", str(error))
        cause = f"row {first + int(found[1]) - 2} has too many cells" if found else "a quotation mark is never closed"
        raise Refusal(file_name, cause) from None
    overflow = np.flatnonzero(frame[width].notna() | frame[width + 1].notna())
    if len(overflow) or not isinstance(frame.index, pd.RangeIndex):
        row = first + (overflow[0] if isinstance(frame.index, pd.RangeIndex) else 0)
        raise Refusal(
            file_name, f"row {row} has more cells than the header; a number such as 1,234 may have been split"
        )
    if '"' in body and len(frame) != body.count("\n") + 1:
        raise Refusal(file_name, "has a quotation mark that is not closed in its own row")
    columns = {
        place: frame[place].array if labels.get(place) == "category" else frame[place].to_numpy()
        for place in (*labels, *numeric)
    }
    return Block("", header, units, first + np.arange(len(frame)), columns, delimiter, mark)


def _from_workbook(content: bytes, file_name: str, reading: ForceReading, progress: Progress) -> list[Block]:
    from python_calamine import CalamineError, CalamineWorkbook

    if not content.startswith(b"PK"):
        raise Refusal(file_name, OLD_OR_LOCKED)
    blocks: list[Block] = []
    headings: list[list[str]] = []
    try:
        _refuse_if_too_large(archive := zipfile.ZipFile(io.BytesIO(content)), file_name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for titles in _likeliest_first(book.sheet_names, reading.sheet, file_name):
            for title in titles:
                progress(0, f"Reading “{title}”")
                sheet = book.get_sheet_by_name(title)
                if sheet.start is None:
                    continue
                rows = sheet.iter_rows()
                top = list(islice(rows, _TOP))
                lines = [Line(n, tuple(map(_tidied, row))) for n, row in enumerate(top, 1) if any(c != "" for c in row)]
                headings.append(_widest(lines))
                if found := _find_header(lines, reading):
                    _refuse_if_too_long(sum(len(block.numbers) for block in blocks) + sheet.height - _TOP, file_name)
                    blocks.append(block := _from_sheet(title, top, rows, sheet.height, progress, *found))
                    _restore_errors(block, archive, left=sheet.start[1])
            if blocks:
                return blocks
    except (CalamineError, zipfile.BadZipFile):
        raise Refusal(file_name, "is damaged, or is not an Excel workbook; save it as .xlsx or .csv") from None
    raise unknown_layout(file_name, max(headings, key=len, default=[]), reading)


def _refuse_if_too_large(archive: zipfile.ZipFile, file_name: str) -> None:
    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
        limits = f"{LARGEST_UNPACKED / 1e6:,.0f} MB, which is about {MOST_ROWS:,} rows"
        raise Refusal(file_name, f"unpacks to more than the limit of {limits}; export fewer members at a time")
    for name in filter(re.compile(r"xl/worksheets/[^/]*\.xml").fullmatch, archive.namelist()):
        with archive.open(name) as sheet:
            corner = _DIMENSION.search(sheet.read(4096))
        if corner and column_number(corner[1]) * int(corner[2]) > _MOST_CELLS:
            cell = (corner[1] + corner[2]).decode()
            raise Refusal(file_name, f"has a sheet that reaches cell {cell}; delete what lies beside its table")


def _restore_errors(block: Block, archive: zipfile.ZipFile, left: int) -> None:
    """Or a row of errors would pass for a blank one. `left` columns of the sheet stand before the block's first."""
    labels = (block.columns[heading.place] for role, heading in block.header.roles.items() if role in _NAMING)
    if (
        any(column.dtype == object and (column == "").any() for column in labels)
        and "xl/workbook.xml" in archive.namelist()
    ):
        for row, column in error_cells(archive, block.sheet):
            place, cells = row - block.numbers[0], block.columns.get(column - 1 - left)
            if cells is not None and 0 <= place < len(cells):
                cells[place] = "#N/A"


def _likeliest_first(titles: Sequence[str], stated: str, file_name: str) -> Iterator[list[str]]:
    """A model's dozens of sheets are known by their names. Any that a person named may hold forces."""
    if stated:
        if not (found := [title for title in titles if title.strip().casefold() == stated.strip().casefold()]):
            hint = suggestion(stated, titles) or f"; it has {', '.join(titles)}"
            raise Refusal(file_name, f"has no sheet called {stated}{hint}")
        yield found
        return
    likely = [title for title in titles if not _NOT_OF_FRAMES.search(title)]
    if any(title.startswith("Element Forces - ") for title in likely):
        likely = [title for title in likely if re.search("forc|frcs", title, re.IGNORECASE)]
    yield likely
    yield [title for title in titles if title not in likely]


def _tidied(cell: Any) -> Any:
    return tidy(cell) if isinstance(cell, str) else cell


def _cells(cells: Sequence[Any]) -> Any:
    return np.fromiter(cells, dtype=object, count=len(cells))


def _from_sheet(
    title: str,
    top: list[Any],
    rest: Iterable[Any],
    height: int,
    progress: Progress,
    header: Header,
    line: Line,
    below: Sequence[Line],
) -> Block:
    units = units_beneath(header, below)
    first = (below[0] if units else line).number
    parts: dict[int, list[Any]] = {heading.place: [np.empty(0)] for heading in header.roles.values()}
    rows, done = top[first:], 0
    while rows := rows + list(islice(rest, _CHUNK)):
        for place, part in parts.items():
            cells = [row[place] for row in rows]
            distinct: dict[Any, Any] = {}  # labels repeat, and need not each take up memory
            if set(map(type, cells)) <= {float, int}:
                part.append(np.array(cells, dtype=float))
            else:
                part.append(_cells([distinct.setdefault(c, c) if type(c) is str else c for c in cells]))
        rows, done = [], done + len(rows)
        progress(min(done / height, 1), f"Reading “{title}”, row {done:,}")
    columns = {place: np.concatenate(part) for place, part in parts.items()}
    return Block(title, header, units, first + 1 + np.arange(done), columns)
