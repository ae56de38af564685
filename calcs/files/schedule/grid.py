"""A table's cells, with nothing yet made of them."""

import csv
import datetime
import io
import re
from dataclasses import dataclass
from functools import cached_property
from statistics import mode
from typing import Any, NamedTuple

from calcs.core.errors import Refusal

LARGEST_FILE = 20_000_000
MOST_ROWS = 50_000
MOST_COLUMNS = 500
DELIMITERS = ("\t", ";", ",", "|")
# Room for titles, the header and the units.
SPARE_ROWS = 100
# What a spreadsheet shows where a formula fails, in any language: #N/A, #REF!, #NV, #¡VALOR!, Err:502; a script's NaN.
ERROR = re.compile(r"#(N/?[A-Z]|NB|[¡¿]?[^\W\d][\w/]*[!?])|Err:\d+|NaN|nan")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_KEPT_AS_TEXT = re.compile(r"""'(?=[-=+@])(.*)|="(.*)\"""", re.DOTALL)


class Formatted(NamedTuple):
    """A spreadsheet's number whose format shows a unit after it, as `0.0 "kip"` and `0%` do."""

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


class Uncalculated(NamedTuple):
    """A formula saved without its value."""

    formula: str

    def __str__(self) -> str:
        return self.formula


class Line(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: tuple[Any, ...]  # text, numbers, dates and the two types above; "" is empty
    fault: str = ""

    def cell(self, index: int) -> Any:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    lines: tuple[Line, ...]  # without the blank ones
    delimiter: str = ""  # none in a spreadsheet

    @cached_property
    def usual_width(self) -> int:
        """The commonest number of cells in a row, the later rows deciding a tie."""
        return mode(len(line.cells) for line in reversed(self.lines))


def letter(index: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def tidy(text: str) -> str:
    """Without stray spaces, and without the guards that keep a spreadsheet from calculating it."""
    text = text.strip()
    if not text.isascii():
        text = text.translate(_INVISIBLE).strip()
    guarded = _KEPT_AS_TEXT.fullmatch(text)
    return guarded[1] or guarded[2] or "" if guarded else text


def cell_text(cell: Any) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell)


def refuse_if_too_long(rows: int, file_name: str) -> None:
    if rows > MOST_ROWS + SPARE_ROWS:
        raise too_long(file_name)


def too_long(file_name: str) -> Refusal:
    return Refusal(file_name, f"has more than the limit of {MOST_ROWS:,} rows; split it")


def text_grid(text: str, delimiter: str) -> Grid:
    # A space after a closing quote is harmless, but the strict reader would take it for damage.
    text = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
    physical = io.StringIO(text).readlines()
    lines: list[Line] = []
    start = number = 0
    while start < len(physical):
        number += 1
        cells, used, fault = _record(physical, start, delimiter)
        start += used
        if any(cells):
            lines.append(Line(number, cells, fault))
    return Grid(tuple(lines), delimiter)


_MOST_LINES_IN_A_ROW = 30


def _record(physical: list[str], start: int, delimiter: str) -> tuple[tuple[str, ...], int, str]:
    """A row's cells, how many lines it takes, and its fault. A quote left open must not swallow the rows below."""
    first = physical[start]
    if '"' not in first:
        return tuple(map(tidy, first.split(delimiter))), 1, ""
    reader = csv.reader(
        physical[start : start + _MOST_LINES_IN_A_ROW], delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        cells = next(reader)
        if not any(_holds_a_row(cell, len(cells), delimiter) for cell in cells):
            return tuple(map(tidy, cells)), reader.line_num, ""
    except csv.Error:
        pass
    return tuple(map(tidy, first.split(delimiter))), 1, "a quotation mark is opened and not closed"


def _holds_a_row(cell: str, width: int, delimiter: str) -> bool:
    """An inch mark on a later row can close a stray quote."""
    return "\n" in cell and cell.count(delimiter) >= max(width - 1, 1) and cell[-1:].isdigit()
