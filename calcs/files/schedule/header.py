"""Which row of a table is its header, which input each column holds, and in what unit."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calcs.core.calc import Calc
from calcs.core.errors import Refusal, suggestion
from calcs.core.inputs import Input, Number, Series
from calcs.core.units import parse_unit
from calcs.files.schedule.grid import SPARE_ROWS, Grid, Line, cell_text, letter
from calcs.files.schedule.near_misses import near_miss

NAME = "name"
GRADE = "grade"
_MEANS_GRADE = ("material", "matl", "materialgrade", "steel", "steelgrade")
_AN_EXPORTS_FORCE = re.compile(r"[FMV][xyzXYZ]")  # Fy is a shear as often as it is a yield stress
# The columns of our own output that are no results.
_OF_AN_OUTPUT = re.compile(
    r"(given )*(verdict|status|load_case|where|governing (row|check)|rows of the mark|ratio|message|warnings|defaulted"
    r"|source row|(calculated|sized) .*)"
)
_BRACKETED = re.compile(r"(.*?)[\s,]*(?:\[([^\[\]]*)\]|\(([^()]*)\))")
# What people and analysis programs write where a column has no unit.
_NO_UNIT = ("", "-", "--", "–", "—", "text", "unitless", "none", "ratio", "yes/no", "unit", "units", "unit:", "units:")


@dataclass(frozen=True)
class Heading:
    """A column of the table."""

    index: int
    text: str  # as written
    label: str  # without the unit
    unit: str = ""
    role: str = ""  # an input's name, NAME, or nothing if the column is only carried through
    sign: int = 0  # 1 or -1, if its mapping has one
    is_inferred: bool = False  # its role comes of another spelling, so a cell that does not fit is not refused

    def __str__(self) -> str:
        return f"column {letter(self.index)}" + (f" ({self.text})" if self.text else "")


class Header(NamedTuple):
    line: Line
    headings: tuple[Heading, ...]
    units_line: Line | None = None


def read_mapping(pairs: Iterable[str]) -> dict[str, str]:
    """From entries such as `Axial=P_r`."""
    mapping: dict[str, str] = {}
    for pair in filter(None, map(str.strip, pairs)):
        column, _, role = map(str.strip, pair.rpartition("="))
        if not (column and role):
            raise Refusal(pair, "a mapping is written COLUMN=INPUT, such as Axial=P_r")
        if mapping.setdefault(column, role) != role:
            raise Refusal(column, f"is mapped to both {mapping[column]} and {role}")
    return mapping


def is_numeric(declared: Input) -> bool:
    return isinstance(declared, Number | Series)


def _fold(text: str) -> str:
    return " ".join(text.split()).casefold()


def squeezed(text: str) -> str:
    """Alike for second_order, “Second order?” and “2nd-order”."""
    return re.sub(r"[\s_?.-]", "", text.casefold()).replace("2nd", "second")


def _unit_text(text: str) -> str:
    text = " ".join(text.split())
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text.casefold() in _NO_UNIT else text


def _is_unit(text: str) -> bool:
    with suppress(ValueError):
        return bool(text and parse_unit(text))
    return False


def _heading(index: int, cell: Any) -> Heading:
    text = " ".join(cell_text(cell).split())
    if (bracketed := _BRACKETED.fullmatch(text)) and bracketed[1]:
        return Heading(index, text, bracketed[1], _unit_text(bracketed[2] or bracketed[3] or ""))
    label, _, unit = text.partition(" ")
    return Heading(index, text, label.rstrip(","), unit) if _is_unit(unit) else Heading(index, text, text)


def called(column: str, headings: Sequence[Heading], purpose: str) -> list[Heading]:
    found = [h for h in headings if column.strip() in (h.text, h.label)]
    found = found or [h for h in headings if _fold(column) in (_fold(h.text), _fold(h.label))]
    if not found:
        hint = suggestion(column, (heading.label for heading in headings))
        raise Refusal(column, f"{purpose}, but the table has no such column{hint}")
    return found


def _is_a_force(declared: Input) -> bool:
    return declared.kind.dimension.force == 1 and declared.kind.name != "stress"


def _suits(heading: Heading, declared: Input) -> bool:
    """Whether the column's unit, or its lack of one, is right for that input."""
    if not is_numeric(declared):
        return True
    with suppress(ValueError):
        return bool(declared.kind.from_unit(1.0, heading.unit))
    return False


class Matcher:
    """Finds a calc's inputs among headings. `renamed` maps a heading to an input's name, to NAME or to a label.

    `labels` are further roles that are no inputs. `reserved` gives the places of a row's headings that mean something
    else, and so are read only if mapped.
    """

    def __init__(
        self,
        calc: Calc,
        renamed: Mapping[str, str],
        ignored: Iterable[str] = (),
        labels: Collection[str] = (),
        reserved: Callable[[Line], Collection[int]] = lambda _: (),
    ) -> None:
        self.calc, self.labels, self._ignored, self._reserved_in = calc, labels, tuple(ignored), reserved
        self._renamed = {column: role.lstrip("-−+ ") for column, role in renamed.items()}
        self._signs = {}
        for signed, role in zip(renamed.values(), self._renamed.values(), strict=True):
            if role not in (NAME, *labels):
                calc.input(role)
            if signed != role:
                if not isinstance(calc.declared.get(role), Number):
                    raise Refusal(role, "is not a number, so it can take no sign")
                self._signs[role] = 1 if signed[0] == "+" else -1
        self.serving: set[int] = set()  # the places of columns that the caller reads
        self._skipped: set[int] = set()
        self._reserved: Collection[int] = ()
        self._spellings = {label.replace("_", gap): [label] for label in labels for gap in ("_", " ", "")}
        for name in (*calc.declared, NAME):
            self._spellings.setdefault(name.casefold(), []).append(name)

    def score(self, line: Line) -> int:
        """How much a row looks like the header: two for each input that it names, and one for `name`."""
        headings = (_heading(place, cell) for place, cell in enumerate(line.cells) if cell and isinstance(cell, str))
        reserved = self._reserved_in(line)
        renamed = {_fold(column): role for column, role in self._renamed.items()}
        roles = {
            renamed.get(_fold(h.text))
            or renamed.get(_fold(h.label))
            or ("" if h.index in reserved else self._spellings.get(_fold(h.label), [""])[0])
            for h in headings
        }
        return 2 * len(roles - {"", NAME}) + (NAME in roles) + 2 * bool(reserved)

    def best(self, grid: Grid) -> tuple[int, int]:
        """The likeliest header's score, and its place among the lines. Of equals, it is the first of the widest."""
        lines = grid.lines[:SPARE_ROWS]
        ranks = [(self.score(line), sum(cell != "" for cell in line.cells)) for line in lines]
        place = max(range(len(lines)), key=ranks.__getitem__, default=0)
        return (ranks[place][0] if lines else 0), place

    def header(self, grid: Grid, file_name: str) -> Header:
        score, place = self.best(grid)
        if score < 2:
            raise Refusal(file_name, self._no_header(grid))
        line, below = grid.lines[place], grid.lines[place + 1 :]
        used = {index for row in below for index, cell in enumerate(row.cells) if cell != ""}
        # In a text file, cells past the header's end are a fault of their row and make no column.
        width = len(line.cells) if grid.delimiter else max(len(line.cells), max(used, default=0) + 1)
        found = [_heading(index, line.cell(index)) for index in range(width) if line.cell(index) != "" or index in used]
        self._reserved = self._reserved_in(line)
        headings = self._with_roles(found)
        units_line = below[0] if below and self._is_units_line(below[0], headings) else None
        headings = [self._with_unit(heading, units_line) for heading in headings]
        return Header(line, tuple(self._with_inferred_roles(headings)), units_line)

    def _with_inferred_roles(self, headings: Sequence[Heading]) -> Iterator[Heading]:
        """Ae is read as A_e, and Material as the calc's one grade. A load never is, since axes and signs differ."""
        taken = {heading.role for heading in headings}
        meant = [None if h.role or self.is_accounted_for(h) else self._spelt_otherwise(h) for h in headings]
        for heading, declared in zip(headings, meant, strict=True):
            if declared and declared.name not in taken and meant.count(declared) == 1 and _suits(heading, declared):
                yield replace(heading, role=declared.name, is_inferred=True)
            else:
                yield heading

    def _spelt_otherwise(self, heading: Heading) -> Input | None:
        spelling, label = squeezed(heading.label), heading.label
        if spelling in _MEANS_GRADE:
            alike = [d for d in self.calc.inputs if d.name.startswith(GRADE)]
        else:  # the case of a symbol's letter tells ry from R_y
            alike = [d for d in self.calc.inputs if squeezed(d.name) == spelling]
            alike = [d for d in alike if len(spelling) > 4 or d.name[0] == label[0]]
        is_a_load = any(d.name in self.calc.loads or _is_a_force(d) for d in alike) or _AN_EXPORTS_FORCE.fullmatch(
            label
        )
        return alike[0] if len(alike) == 1 and not is_a_load else None

    def _no_header(self, grid: Grid) -> str:
        if not grid.lines:
            return "is empty"
        widest = max(grid.lines[:SPARE_ROWS], key=lambda line: sum(cell != "" for cell in line.cells))
        guesses = [
            (h.label, near_miss(h.label, self.calc.inputs))
            for h in (_heading(0, cell) for cell in widest.cells if cell != "")
        ]
        hints = "; ".join(f"is {label} meant as {name}?" for label, name in guesses if name)
        help_text = hints or f"`steelbook list {self.calc.id}` shows their names."
        return f"no column is named as an input of {self.calc.id}; {help_text} Rename the columns, or map them"

    def _with_roles(self, headings: list[Heading]) -> list[Heading]:
        """A mapping outranks an exact name, which outranks one that differs in case."""
        roles: dict[int, str] = {}
        skipped = {h for column in self._ignored for h in called(column, headings, "is to be ignored")}
        self._skipped = {heading.index for heading in skipped}
        read = [heading for heading in headings if heading not in skipped]
        free = [heading for heading in read if heading.index not in self._reserved]
        # Among a program's own symbols, case tells one from another.
        words = [heading for heading in free if len(heading.label) > 3 or not self._reserved]
        for rank in (self._mapped(read), self._exact(free), self._but_for_case(words, roles)):
            taken = set(roles.values())
            for heading, role in rank:
                if heading.index in roles or role in taken:
                    continue
                if twin := next((h for h in headings if roles.get(h.index) == role), None):
                    raise Refusal(role, f"is given twice, by {twin} and {heading}")
                roles[heading.index] = role
        found = [replace(heading, role=roles.get(heading.index, "")) for heading in headings]
        return [replace(heading, sign=self._signs.get(heading.role, 0)) for heading in found]

    def _mapped(self, headings: list[Heading]) -> Iterator[tuple[Heading, str]]:
        for column, role in self._renamed.items():
            yield from ((heading, role) for heading in called(column, headings, f"is mapped to {role}"))

    def _exact(self, headings: list[Heading]) -> Iterator[tuple[Heading, str]]:
        return ((h, h.label) for h in headings if h.label in (*self.calc.declared, NAME))

    def _but_for_case(self, headings: list[Heading], roles: dict[int, str]) -> Iterator[tuple[Heading, str]]:
        for heading in headings:
            if heading.index in roles or heading.label in (*self.calc.declared, *self.calc.results):
                continue
            names = self._spellings.get(heading.label.casefold(), [])
            if len(names) > 1:
                raise Refusal(
                    str(heading), f"could be {' or '.join(names)}, which differ only in case; spell it as one"
                )
            yield from ((heading, name) for name in names)

    def _under_inputs(self, line: Line, headings: Sequence[Heading]) -> list[tuple[Input, str]]:
        return [(self.calc.declared[h.role], cell_text(line.cell(h.index))) for h in headings if self.is_input(h)]

    def _holds_a_value(self, line: Line, headings: Sequence[Heading]) -> bool:
        labels = (_unit_text(cell_text(line.cell(h.index))) for h in headings if h.role in self.labels)
        return any(self._could_be_a_value(*cell) for cell in self._under_inputs(line, headings)) or any(
            text and _fold(text) not in self._spellings for text in labels
        )

    def _holds_a_unit(self, line: Line, headings: Sequence[Heading]) -> bool:
        return any(is_numeric(d) and _is_unit(_unit_text(text)) for d, text in self._under_inputs(line, headings))

    def _is_named(self, line: Line, headings: Sequence[Heading]) -> bool:
        return any(_unit_text(cell_text(line.cell(h.index))) for h in headings if h.role == NAME)

    def _is_units_line(self, line: Line, headings: Sequence[Heading]) -> bool:
        """It has a unit, or a word for none, under some input, and nothing there that could be a value."""
        says_none = any(text and not _unit_text(text) for _, text in self._under_inputs(line, headings))
        return not self._holds_a_value(line, headings) and (
            self._holds_a_unit(line, headings) or (says_none and not self._is_named(line, headings))
        )

    def starts_another_table(self, line: Line, headings: Sequence[Heading]) -> bool:
        return not self._holds_a_value(line, headings) and (
            self.score(line) >= 2 * min(2, sum(map(self.is_input, headings)) or 1)
            or (self._holds_a_unit(line, headings) and not self._is_named(line, headings))
        )

    @staticmethod
    def _could_be_a_value(declared: Input, text: str) -> bool:
        if is_numeric(declared) and re.match(r"[-+−(.,\s]*[\d¼-¾⅐-⅞]", text):
            return True
        with suppress(Refusal):
            return declared.read(text) != ()
        return False

    def is_ignored(self, heading: Heading) -> bool:
        return heading.index in self._skipped

    def is_accounted_for(self, heading: Heading) -> bool:
        """Ignored, read by the caller, an export's own, or of an earlier output that is being read again."""
        is_output = heading.label in self.calc.results or _OF_AN_OUTPUT.fullmatch(heading.label)
        return bool(is_output) or any(heading.index in known for known in (self._skipped, self._reserved, self.serving))

    def is_input(self, heading: Heading) -> bool:
        return heading.role in self.calc.declared

    def _with_unit(self, heading: Heading, units_line: Line | None) -> Heading:
        below = _unit_text(cell_text(units_line.cell(heading.index))) if units_line else ""
        settled = (
            heading if heading.unit or not below else replace(heading, unit=below, text=f"{heading.text} [{below}]")
        )
        if not (self.is_input(heading) and is_numeric(self.calc.declared[heading.role])):
            return settled
        kind = self.calc.declared[heading.role].kind
        try:
            sizes = {(kind.from_unit(1.0, unit), kind.from_unit(0.0, unit)) for unit in (heading.unit, below) if unit}
        except ValueError as error:
            raise Refusal(str(settled), str(error)) from None
        if len(sizes) > 1:
            raise Refusal(str(heading), f"its header says {heading.unit}, but the row beneath says {below}")
        return settled
