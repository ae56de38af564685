"""A schedule: its rows as cases, and what the user should know of how it was read."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from calcs.core.calc import Calc
from calcs.core.errors import Refusal, listed, plural
from calcs.core.inputs import Number
from calcs.core.messages import Message
from calcs.core.result import Result
from calcs.files.case import Case
from calcs.files.schedule.cells import MARKS, Decimals, find_decimals, has_own_unit, needs_the_mark, read_cell
from calcs.files.schedule.grid import ERROR, MOST_ROWS, Grid, Line, cell_text, letter, too_long
from calcs.files.schedule.header import NAME, Header, Heading, Matcher, is_numeric
from calcs.files.schedule.source import find_grid
from calcs.files.schedule.unused import CELLS_SAMPLED, UNUSED_COLUMN, Suspect, says_nothing, suspects

_TOTALS = ("total", "totals", "subtotal", "grand total", "sum")


class Reading(NamedTuple):
    """What a user may state about a file, where it does not show for itself."""

    columns: Mapping[str, str] = {}  # heading: the input that it holds, or "name"
    sheet: str = ""
    decimal: str = ""  # "point" or "comma"
    encoding: str = ""
    ignore: Sequence[str] = ()  # headings of columns that are neither read nor called out
    fill_down: bool = False  # a blank cell repeats the one above


@dataclass(frozen=True)
class Row:
    number: int  # in the file
    cells: tuple[Any, ...]  # one for each of the table's headings
    case: Case
    empty: tuple[str, ...] = ()  # inputs whose cells are empty
    refusal: Refusal | None = None
    continues: bool = False  # it has no name where others have, so its blanks may mean "as above"
    doubts: tuple[Message, ...] = ()  # reasons for review that come of its own cells


@dataclass(frozen=True)
class Table:
    calc: Calc
    base: Case
    headings: tuple[Heading, ...]
    rows: tuple[Row, ...]
    notices: tuple[str, ...]
    suspect: tuple[Suspect, ...]  # unused columns that may bear on the design

    @property
    def unused(self) -> list[str]:
        return [heading.text or str(heading) for heading in self.headings if not heading.role]

    def cell(self, row: Row, role: str) -> Any:
        """As it stands in the file; empty if no column has that role."""
        return next((cell for heading, cell in zip(self.headings, row.cells, strict=True) if heading.role == role), "")

    @property
    def near_misses(self) -> list[Message]:
        """Of the unused columns that seem to be meant as inputs."""
        return [suspect.reason for suspect in self.suspect if suspect.is_a_near_miss]

    def reasons(self, row: Row, result: Result) -> Iterator[Message]:
        """Why the way that a row was written down asks for review."""
        for suspect in self.suspect:
            if suspect.holds_something(row.cells[self.headings.index(suspect.heading)]):
                yield suspect.reason
        yield from row.doubts
        for heading in self.headings if row.empty else ():
            if heading.role in row.empty and (heading.role in result.from_example or self._may_repeat(row, heading)):
                fate = "is the base case's" if heading.role in self.base.inputs else "takes its default"
                blank = f"Cell {_address(row.number, heading)} is blank, so {heading.role} {fate}."
                cure = "Fill it in, or use fill-down if it repeats the row above."
                yield Message(f"{blank} {cure}", "blank-cell", heading.role)

    def _may_repeat(self, row: Row, heading: Heading) -> bool:
        return row.continues and heading.role in self._given_by_named_rows

    @cached_property
    def _given_by_named_rows(self) -> set[str]:
        return {h.role for row in self.rows if not row.continues for h in self.headings if h.role not in row.empty}

    def located(self, row: Row, refusal: Refusal) -> Refusal:
        """A calc's refusal, with the cell that it is about."""
        heading = next((heading for heading in self.headings if heading.role == refusal.name), None)
        if heading and heading.role not in row.empty:
            return Refusal(_place(row.number, heading), refusal.cause)
        origin = "from the base case" if refusal.name in self.base.inputs else "not set by this row"
        note = f" ({origin})" if refusal.name in self.calc.declared else ""
        return Refusal(f"row {row.number}, {refusal.name}{note}", refusal.cause)


def _address(number: int, heading: Heading) -> str:
    return f"{letter(heading.index)}{number}"


def _place(number: int, heading: Heading) -> str:
    renamed = f", read as {heading.role}" if heading.role != heading.label else ""
    return f"row {number}, column {heading.label} (cell {_address(number, heading)}{renamed})"


def row_list(numbers: Sequence[int]) -> str:
    return f"{plural(len(numbers), 'row')} {listed(numbers)}"


class Located(NamedTuple):
    """A file's table, with its header found."""

    file_name: str
    grid: Grid
    matcher: Matcher
    header: Header
    notices: list[str]


def locate(content: bytes, file_name: str, matcher: Matcher, reading: Reading) -> Located:
    if reading.decimal not in ("", *MARKS):
        raise Refusal("decimal", f"must be point or comma, not {reading.decimal!r}")
    grid, notices = find_grid(content, file_name, matcher, reading.sheet, reading.encoding)
    return Located(file_name, grid, matcher, matcher.header(grid, file_name), notices)


def parse_table(content: bytes, file_name: str, calc: Calc, base: Case, reading: Reading, ignored: str = "") -> Table:
    """A fault of the whole file raises Refusal; that of one row stays with it. The input `ignored` is not read."""
    located = locate(content, file_name, Matcher(calc, reading.columns, reading.ignore), reading)
    return table_of(located, base, reading, [ignored])


def table_of(
    located: Located, base: Case, reading: Reading, unread: Collection[str], rows_are: Sequence[Line] = ()
) -> Table:
    """The inputs `unread` are left to the caller, who may also know which lines the `rows_are`."""
    file_name, grid, matcher, header, notices = located
    calc = matcher.calc
    lines, skipped = (list(rows_are), []) if rows_are else _case_lines(grid, header, matcher)
    if not lines:
        raise Refusal(file_name, f"has no case beneath its header, in row {header.line.number}")
    if len(lines) > MOST_ROWS:
        raise too_long(file_name)
    inputs = [heading for heading in header.headings if matcher.is_input(heading) and heading.role not in unread]
    filled = (
        _fill_down(lines, [h for h in header.headings if h in inputs or h.role in (NAME, *matcher.labels)])
        if reading.fill_down
        else 0
    )
    if filled:
        notices.append(f"{filled:,} blank cells take the value above them.")
    numeric = [heading for heading in inputs if is_numeric(calc.declared[heading.role])]
    for heading in numeric:
        _refuse_if_without_unit(heading, calc, lines)
    texts = [
        (_address(line.number, heading), cell)
        for line in lines
        for heading in numeric
        if isinstance(cell := line.cell(heading.index), str)
    ]
    decimals = next((Decimals(m) for m in MARKS if m == reading.decimal), None) or find_decimals(texts, grid.delimiter)
    rows = tuple(_row(line, grid, header, inputs, calc, base, decimals) for line in lines)
    table = Table(calc, base, header.headings, rows, (), tuple(suspects(matcher, header.headings, lines, base, unread)))
    notices += _notices(table, grid, header, matcher, skipped)
    if decimals.shown_by and (settled := [at for at, text in texts if needs_the_mark(text, decimals)]):
        notices.append(
            f"The decimal mark in {listed(settled)} is taken as a {decimals.mark}, as in {decimals.shown_by}."
        )
    return replace(table, notices=(*table.near_misses, *notices))


def _case_lines(grid: Grid, header: Header, matcher: Matcher) -> tuple[list[Line], list[Line]]:
    """The rows that are cases, and those that are subheadings, totals or footers. A repeated header is neither."""
    inputs = [heading.index for heading in header.headings if matcher.is_input(heading)]
    inputs += [heading.index for heading in header.headings if heading.role in matcher.labels]
    names = [heading.index for heading in header.headings if heading.role == NAME]
    # With a single input, a name beside an empty cell is a case; with more, it is a subheading.
    telling = inputs + names if len(inputs) == 1 else inputs
    repeats = {line.cells for line in (header.line, header.units_line) if line}
    cases: list[Line] = []
    skipped: list[Line] = []
    second_table = ""
    for line in grid.lines:
        if line.number <= header.line.number or line.cells in repeats:
            continue
        if not second_table and matcher.starts_another_table(line, header.headings):
            second_table = f"row {line.number} starts a table with other columns or units; give it a file of its own"
        elif line.fault or (any(line.cell(index) != "" for index in telling) and not _is_a_total(line)):
            cases.append(line._replace(fault=second_table) if second_table else line)
        else:
            skipped.append(line)
    return cases, skipped


def _fill_down(lines: list[Line], headings: Sequence[Heading]) -> int:
    """Fills the lines in place, and counts the cells."""
    count = 0
    for place in range(1, len(lines)):
        above, line = lines[place - 1 : place + 1]
        if blank := {h.index for h in headings if line.cell(h.index) == "" and above.cell(h.index) != ""}:
            width = max(len(line.cells), max(blank) + 1)
            lines[place] = line._replace(cells=tuple((above if n in blank else line).cell(n) for n in range(width)))
            count += len(blank)
    return count


def _is_a_total(line: Line) -> bool:
    return _first_text(line).casefold().rstrip(":") in _TOTALS


def _first_text(line: Line) -> str:
    return next((cell_text(cell) for cell in line.cells if cell != ""), "")


def _refuse_if_without_unit(heading: Heading, calc: Calc, lines: Sequence[Line]) -> None:
    declared = calc.declared[heading.role]
    kind = declared.kind
    cells = [cell for line in lines if (cell := line.cell(heading.index)) != ""]
    if kind.us and cells and not heading.unit and not any(map(has_own_unit, cells)):
        numbers = [float(text) for text in map(cell_text, cells[:CELLS_SAMPLED]) if re.fullmatch(r"-?\d+\.?\d*", text)]
        units = (declared.likely_units(numbers) if isinstance(declared, Number) else []) or ["unit"]
        examples = " or ".join(f"“{heading.label} [{unit}]”" for unit in units)
        places = f"in the header, as {examples}, in a row beneath it, or in each cell"
        raise Refusal(str(heading), f"needs a unit of {kind.name}; give it {places}")


def _row(
    line: Line, grid: Grid, header: Header, inputs: list[Heading], calc: Calc, base: Case, decimals: Decimals
) -> Row:
    entries: dict[str, Any] = {}
    refusals, doubts = [], []
    fault = line.fault or _overflow(line, grid, header)
    if fault:
        refusals.append(Refusal(f"row {line.number}", fault))
    for heading in inputs:
        if (cell := line.cell(heading.index)) != "":
            try:
                entries[heading.role] = read_cell(cell, calc.declared[heading.role], heading.unit, decimals)
                if heading.sign < 0:
                    declared = calc.declared[heading.role]
                    entries[heading.role] = declared.entry(0 - declared.read(entries[heading.role]), base.units)
            except ValueError as error:
                if not heading.is_inferred:
                    entries[heading.role] = cell_text(cell)
                    refusals.append(Refusal(_place(line.number, heading), str(error)))
                elif not says_nothing(cell):
                    unread = f"Column “{heading.label}” is not used, since it cannot be read as {heading.role}: {error}"
                    cure = "Correct the cell, or state the input in another way and ignore the column."
                    doubts.append(Message(f"{unread.rstrip('.')}. {cure}", UNUSED_COLUMN, str(heading)))
    name = next((cell_text(line.cell(heading.index)) for heading in header.headings if heading.role == NAME), "")
    if ERROR.fullmatch(name):
        doubts.append(Message(f"The name of row {line.number} is the error {name}. Correct it.", "lost-name"))
    case = replace(base, inputs={**base.inputs, **entries}, name=name or f"Row {line.number}")
    cells = tuple(line.cell(heading.index) for heading in header.headings)
    continues = not name and any(heading.role == NAME for heading in header.headings)
    empty = tuple(heading.role for heading in inputs if line.cell(heading.index) == "")
    if len(refusals) > 1 and not fault:
        others = " ".join(f"Also {refusal}." for refusal in refusals[1:3])
        refusals[0] = Refusal(refusals[0].name, f"{refusals[0].cause}. {others}")
    return Row(line.number, cells, case, empty, refusals[0] if refusals else None, continues, tuple(doubts))


def _overflow(line: Line, grid: Grid, header: Header) -> str:
    """An unquoted comma shifts every later cell into the wrong column."""
    width = len(header.line.cells)
    if not grid.delimiter or len(line.cells) <= width:
        return ""
    last_named = max(heading.index for heading in header.headings if heading.text)
    if not any(line.cells[last_named + 1 :]) and not _has_split_number(line, grid):
        return ""  # the row merely ends in a delimiter
    count = f"has {len(line.cells)} cells where the header has {width}"
    return f"{count}; a number such as 1,234 may have been split. It reads: {grid.delimiter.join(line.cells)}"


def _has_split_number(line: Line, grid: Grid) -> bool:
    """Where the last cell is empty, a split shows only in a row that is longer than the others."""
    return grid.delimiter == "," and len(line.cells) > grid.usual_width


def _notices(table: Table, grid: Grid, header: Header, matcher: Matcher, skipped: list[Line]) -> Iterator[str]:
    for line in grid.lines:
        if line.number < header.line.number and matcher.score(line) >= 2:
            yield f"Row {line.number} names an input, but stands above the header and is not read."
    for heading in table.headings:
        if matcher.is_input(heading) and (heading.role != heading.label or heading.sign < 0):
            changed = ", with its sign changed" if heading.sign < 0 else ""
            yield f"Column “{heading.label}” is read as {heading.role}{changed}."
    if unused := [h.text or str(h) for h in table.headings if not (h.role or h.index in matcher.serving)]:
        yield f"Unused columns, carried through: {', '.join(unused)}."
    if skipped:
        rows = (f"{line.number} ({_first_text(line)[:30]})" for line in skipped)
        yield f"Rows skipped, as totals or for having no input: {listed(rows)}."
    for heading in table.headings:
        if rows_empty := [row.number for row in table.rows if heading.role in row.empty]:
            yield f"{heading.role} is empty, and {_fate(table, heading.role)}, in {row_list(rows_empty)}."


def _fate(table: Table, name: str) -> str:
    """Of an input whose cell is empty."""
    if name in table.base.inputs:
        return "defaulted to the base case's value"
    declared = table.calc.declared.get(name)
    has_a_default = declared and declared.default is not None
    return "defaulted to the worked example's value" if has_a_default else "counts as left out"
