"""A cell as the entry that a case file would hold. What could be read two ways raises ValueError."""

import datetime
import re
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from calcs.core.errors import Refusal
from calcs.core.inputs import Input, Number, Series, Switch
from calcs.core.reading import split_quantity
from calcs.files.schedule.grid import Formatted, Uncalculated, cell_text

Mark = Literal["point", "comma"]
MARKS: tuple[Mark, ...] = ("point", "comma")

_DIGITS = re.compile(r"\d[\d.,]*\d|[.,]\d+")
_SWISS = re.compile(r"(?<![\d.,])\d{1,3}(?:['’]\d{3})+(?!\d)")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_SHAPES: dict[Mark, re.Pattern[str]] = {
    "point": re.compile(r"\d*\.\d+|[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?"),
    "comma": re.compile(r"\d*,\d+|[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?"),
}
_MONTH = r"(?:jan|feb|fév|mar|mär|mrz|apr|avr|abr|ma[iy]|jun|jul|aug|ago|sep|o[ck]t|nov|de[cz]|dic|ene)[a-z]*\.?"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d+)?|{_MONTH}[-./ ]+\d+|(?:\d\d?([-./])\d\d?\1\d\d(?:\d\d)?|\d{{4}}-\d\d-\d\d)"
    r"(?:[ T]\d\d?:[\d:]+(?: [AP]M)?)?",
    re.IGNORECASE,
)
_DATE_CAUSE = "looks like a fraction that a spreadsheet turned into a date; type it as a decimal, or with its unit"
_DATE_SERIALS = (36_526, 55_153)  # the years 2000 to 2050
_FAR_BEYOND_USUAL = 20
_INITIALS = {"y": "yes", "n": "no"}


class Decimals(NamedTuple):
    """Which mark a file uses for decimals, as far as it shows."""

    mark: Mark | None = None
    shown_by: str = ""  # the cell that shows it; nothing if the user said so
    point_is_safe: bool = False  # where commas separate the cells, 1.125 is no thousand


def _marks_shown(text: str) -> Iterable[Mark]:
    for digits in _DIGITS.findall(text):
        if not _EITHER.fullmatch(digits):
            yield from (mark for mark, shape in _SHAPES.items() if shape.fullmatch(digits))


def find_decimals(cells: Iterable[tuple[str, str]], delimiter: str) -> Decimals:
    """From the address and text of each cell that should hold a number."""
    shown: dict[Mark, str] = {}
    for address, text in cells:
        if ("," in text or "." in text) and not _DATE.fullmatch(text):
            for mark in _marks_shown(text):
                shown.setdefault(mark, f"{text} in cell {address}")
    usually_point = delimiter not in (";", "\t")
    if len(shown) == 1 and not (usually_point and "comma" in shown):
        ((mark, where),) = shown.items()
        return Decimals(mark, where, mark == "point")
    return Decimals(point_is_safe=usually_point and "comma" not in shown)


def needs_the_mark(text: str, decimals: Decimals) -> bool:
    """Whether the cell holds a number such as 1,234, which means nothing until the decimal mark is known."""
    return any(_EITHER.fullmatch(d) and ("," in d or not decimals.point_is_safe) for d in _DIGITS.findall(text))


def with_decimal_point(text: str, decimals: Decimals) -> str:
    def rewrite(match: re.Match[str]) -> str:
        digits = match[0]
        possible = [mark for mark, shape in _SHAPES.items() if shape.fullmatch(digits)]
        if decimals.mark and not decimals.shown_by and possible and decimals.mark not in possible:
            raise ValueError(f"{digits} does not have the decimal {decimals.mark} that was asked for")
        if len(possible) > 1:
            if not (decimals.mark or (decimals.point_is_safe and "." in digits)):
                one, other = digits.replace(",", "."), re.sub("[.,]", "", digits)
                raise ValueError(
                    f"{digits} is ambiguous: it could be {other} or {float(one):g}. "
                    "Write it without a thousands separator, or state the decimal mark"
                )
            possible = [decimals.mark or "point"]
        if possible == ["comma"]:
            return digits.replace(".", "").replace(",", ".")
        return digits.replace(",", "") if possible else digits

    return _DIGITS.sub(rewrite, _SWISS.sub(lambda match: re.sub(r"\D", "", match[0]), text))


def read_cell(cell: Any, declared: Input, unit: str, decimals: Decimals) -> Any:
    """`unit` is the column's. A unit in the cell itself outranks it."""
    if isinstance(cell, Uncalculated):
        raise ValueError(f"the formula {cell} was saved without its value; open the file in a spreadsheet and save it")
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise ValueError(f"{cell_text(cell)} {_DATE_CAUSE}")
    if isinstance(declared, Series):
        items = re.split(r"[;\n]|, ", cell) if isinstance(cell, str) else [cell]
        return [_number(item, declared.item, unit, decimals) for item in items if str(item).strip()]
    entry = _number(cell, declared, unit, decimals) if isinstance(declared, Number) else cell_text(cell)
    if isinstance(declared, Switch):
        entry = _INITIALS.get(entry.casefold(), entry)
    try:
        value = declared.read(entry)
    except Refusal as refusal:
        raise ValueError(refusal.cause) from None
    if isinstance(declared, Number) and _is_a_date_serial(cell, value, declared):
        raise ValueError(f"{cell_text(cell)} {_DATE_CAUSE}")
    return entry


def _number(cell: Any, declared: Number, unit: str, decimals: Decimals) -> Any:
    if isinstance(cell, Formatted):
        if unit and declared.kind.from_unit(1.0, unit) != declared.kind.from_unit(1.0, cell.unit):
            raise ValueError(f"the cell's format shows {cell.unit}, but its column is in {unit}")
        return str(cell)
    if isinstance(cell, str):
        if _DATE.fullmatch(cell.strip()):
            raise ValueError(f"{cell} {_DATE_CAUSE}")
        if cell.strip()[:1].isalpha() and Number.named(declared, cell):
            return cell.strip()
        text = with_decimal_point(re.sub(r"^\((\d[^()]*)\)$", r"-\1", cell.strip()), decimals)
    else:
        text = cell_text(cell)
    return declared.unmistakable(text if split_quantity(text)[1] else f"{text} {unit}".strip())


def has_own_unit(cell: Any) -> bool:
    return isinstance(cell, Formatted) or (isinstance(cell, str) and bool(re.search(r"^[eE]|[^\d\s.,/+\-−()eE]", cell)))


def _is_a_date_serial(cell: Any, value: float, declared: Number) -> bool:
    """A date that has lost its format again, such as 46024 for 1/2."""
    text = cell_text(cell)
    is_serial = text.isascii() and text.isdigit() and _DATE_SERIALS[0] <= int(text) <= _DATE_SERIALS[1]
    return is_serial and declared.kind.name == "length" and value > _FAR_BEYOND_USUAL * declared.held_span[1]
