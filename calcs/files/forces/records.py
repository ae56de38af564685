"""A table's rows as members, load cases and held values. A cell that is no number is a fault, never a zero."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from calcs.core.errors import Refusal, listed, plural
from calcs.core.messages import Message
from calcs.core.reading import LARGEST, ROUND_OFF, split_quantity
from calcs.core.units import parse_unit
from calcs.files.forces.conventions import Conventions, conventions_of
from calcs.files.forces.end_forces import NO_PAIR, out_of_order, paired
from calcs.files.forces.labels import Member, beside_a_blank, half_named, misnamed, namesakes, owners, unreadable
from calcs.files.forces.layouts import ForceReading, is_called
from calcs.files.forces.load_cases import Loaded, described, parted_from_its_side
from calcs.files.forces.sources import Block, numeric_places
from calcs.files.schedule.cells import Decimals, find_decimals, with_decimal_point
from calcs.files.schedule.grid import ERROR, cell_text, tidy

_WHOLE = re.compile(r"(\d+)[.,]0+")
_PLAIN = re.compile(r"[-+]?(0|[1-9]\d{3,})?(\.\d*)?([eE][-+]?\d+)?|[-+]?\d+")
_ROBOT_FOOTER = ("max", "min", "member", "bar", "node", "point", "case", "mode")
Doubts = dict[Member, list[Message]]


class Coded(NamedTuple):
    """A column with few distinct values."""

    codes: Any
    values: Sequence[Any]

    def where(self, test: Callable[[Any], Any]) -> Any:
        return np.array([bool(test(value)) for value in self.values], dtype=bool)[self.codes]

    def value(self, row: int) -> Any:
        return self.values[self.codes[row]]

    def at(self, rows: Any) -> "Coded":
        return Coded(self.codes[rows], self.values)

    def mapped(self, change: Callable[[Any], Any]) -> "Coded":
        known: dict[Any, int] = {}
        codes = [known.setdefault(change(value), len(known)) for value in self.values]
        return Coded(np.array(codes, dtype=np.int32)[self.codes], list(known))


class Records(NamedTuple):
    sheet: str
    conventions: Conventions
    numbers: Any
    members: Coded
    cases: Coded  # of Loaded
    sides: Any  # 1 for Max, -1 for Min
    stations: Any  # held, or in no known unit; NaN where there are none
    nodes: Coded
    forces: Any  # a row for each component; tension is positive, and moments are signed as on a diagram
    faults: dict[int, str]  # by place among the rows
    doubts: Doubts  # reasons for review
    lost: tuple[Message, ...]  # of rows that could be any member's

    def at(self, rows: Any) -> "Records":
        faults = {place: self.faults[row] for place, row in enumerate(rows.tolist()) if row in self.faults}
        arrays = {name: getattr(self, name)[..., rows] for name in ("numbers", "sides", "stations", "forces")}
        labels = {name: getattr(self, name).at(rows) for name in ("members", "cases", "nodes")}
        return self._replace(faults=faults, **arrays, **labels)


def label_of(cell: Any) -> str:
    """A name such as 17, which a spreadsheet may have made 17.0."""
    text = "" if isinstance(cell, float) and math.isnan(cell) else " ".join(tidy(cell_text(cell)).split())
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


def _distinct(column: Any) -> Coded:
    import pandas as pd

    if isinstance(column, pd.Categorical):  # a cell that its row lacks has the code -1
        column = (column if "" in column.categories else column.add_categories([""])).fillna("")
    codes, values = pd.factorize(column, use_na_sentinel=False)
    return Coded(codes, values.tolist())


def _together(*columns: Coded) -> Coded:
    """A column of tuples."""
    shape = [max(len(column.values), 1) for column in columns]
    codes, keys = _distinct(np.ravel_multi_index([column.codes for column in columns], shape))
    places = zip(*np.unravel_index(np.array(keys, dtype=np.int64), shape), strict=True)
    return Coded(codes, [tuple(c.values[n] for c, n in zip(columns, place, strict=True)) for place in places])


def _carried_down(column: Coded, rows: Any) -> Coded:
    """`rows` says which may take the label above."""
    given = column.where(bool) | ~rows
    return column.at(np.maximum.accumulate(np.where(given, np.arange(len(given)), 0)))


def read_records(block: Block, reading: ForceReading, file_name: str) -> Records:
    conventions, roles = conventions_of(block, reading, file_name), block.header.roles
    numbers, faults = _numbers(block, reading)
    rows, labels, spoilt = _data_rows(block, numbers, conventions, file_name)
    is_blank = ~labels["case"].where(bool) | ~(labels["frame"].where(bool) | labels["label"].where(bool))
    is_as_printed = 2 * is_blank.sum() >= len(rows)  # with each label printed once, nobody can have sorted it
    labels = _completed(labels, block.header.layout.labels_once or reading.fill_down)
    members, doubts = _reunited(_members(labels, block, rows, file_name), block, rows, file_name)
    if is_blank.any() and not (is_as_printed or reading.fill_down):
        blanks = np.flatnonzero(is_blank)
        reason = beside_a_blank(_rows(block, rows[blanks]), file_name)
        above_and_below = np.minimum(np.append(blanks, blanks + 1), len(rows) - 1)
        for code in set(members.codes[above_and_below].tolist()):
            doubts.setdefault(members.values[code], []).append(reason)
    cases, sides = _cases(labels, block)
    forces, blamed = np.zeros((6, len(rows))), {}
    for component, heading in conventions.headings.items():
        forces[component] = numbers[heading.place][rows] * conventions.size(component)
    forces[np.abs(forces) < ROUND_OFF] = 0.0
    for heading in (h for h in roles.values() if h.place in numbers):
        for place in np.flatnonzero(np.isnan(numbers[heading.place][rows])).tolist():
            cause = faults.get((heading.place, rows[place]), "is blank")
            blamed[place] = f"{_row(block, rows[place])}, column {heading.label}: {cause}"
    if "end_node" in roles:
        pairs = paired(members.codes, cases.codes, labels["end_node"].codes)
        blamed |= {place: f"{_row(block, rows[place])}: {NO_PAIR}" for place in pairs.first[pairs.is_odd].tolist()}
        if block.header.layout.labels_once and not is_as_printed:
            is_turned = "minor_moment" in roles and is_called(roles["minor_moment"], reading.strong_axis)
            numbered = _node_numbers(labels["end_node"])
            for code, doubt in out_of_order(pairs, forces, numbered, is_turned, reading.compression, file_name):
                doubts.setdefault(members.values[code], []).append(doubt)
        forces[:, pairs.second[pairs.second != pairs.first]] *= -1
    stations = numbers[roles["station"].place][rows] if "station" in roles else np.full(len(rows), np.nan)
    stations = stations * parse_unit(conventions.station_unit).size
    nodes = labels["end_node" if "end_node" in roles else "node"]
    lost = (unreadable(_rows(block, spoilt), file_name),) if spoilt else ()
    arrays = (block.numbers[rows], members, cases, sides, stations, nodes, forces)
    return Records(block.sheet, conventions, *arrays, blamed, doubts, lost)


def _completed(labels: dict[str, Coded], blanks_repeat: bool) -> dict[str, Coded]:
    """An error is no label, and does not repeat the row above either."""
    labels = dict(labels)
    if blanks_repeat:
        unnamed = ~labels["frame"].where(bool) & ~labels["label"].where(bool)
        labels |= {role: _carried_down(labels[role], unnamed) for role in ("frame", "label", "case")}
        labels["story"] = _carried_down(labels["story"], np.ones_like(unnamed))
    return labels | {role: _without_errors(labels[role]) for role in ("frame", "story", "label", "case")}


def _members(labels: dict[str, Coded], block: Block, rows: Any, file_name: str) -> Coded:
    members = _together(labels["frame"], labels["story"], labels["label"]).mapped(lambda names: Member(*names))
    for blank in (members.where(lambda member: not (member.name or member.label)), ~labels["case"].where(bool)):
        if blank.any():
            where = _row(block, rows[blank.argmax()])
            cure = "fill in a blank or repair an error such as #N/A; or, if it repeats the row above, fill down"
            raise Refusal(file_name, f"{where} has no member or no load case; {cure}")
    return members


def _without_errors(column: Coded) -> Coded:
    is_spoilt = any(map(ERROR.fullmatch, column.values))
    return column.mapped(lambda label: "" if ERROR.fullmatch(label) else label) if is_spoilt else column


def _row(block: Block, place: int) -> str:
    return _rows(block, [place])


def _rows(block: Block, places: Sequence[int]) -> str:
    rows = f"{plural(len(places), 'row')} {listed(block.numbers[places])}"
    return f"sheet “{block.sheet}”, {rows}" if block.sheet else rows


def _numbers(block: Block, reading: ForceReading) -> tuple[dict[int, Any], dict[tuple[int, int], str]]:
    """Each numeric column, with NaN where a cell is blank or bad; and by column and row, why it is bad."""
    columns = {place: block.columns[place] for place in numeric_places(block.header)}
    mixed = {place: cells.astype(object) for place, cells in columns.items() if cells.dtype.kind not in "fiu"}
    texts = (("", cell) for cells in mixed.values() for cell in cells.tolist() if isinstance(cell, str))
    mark: Any = block.mark or find_decimals(texts, block.delimiter).mark or reading.decimal
    decimals = Decimals(mark or None, "the file", point_is_safe=not block.delimiter)
    numbers, faults = {}, {}
    for place, cells in columns.items():
        numbers[place] = values = np.full(len(cells), np.nan) if place in mixed else cells.astype(float)
        for row, cell in enumerate(mixed[place].tolist() if place in mixed else ()):
            try:
                values[row] = cell if type(cell) in (float, int) else _number(cell, decimals)
            except ValueError as error:
                faults[place, row] = str(error)
        for row in np.flatnonzero(np.abs(values) > LARGEST).tolist():
            values[row], faults[place, row] = np.nan, f"{values[row]:g} is no force"
    return numbers, faults


def _number(cell: Any, decimals: Decimals) -> float:
    text = tidy(cell_text(cell))
    if not text:
        return math.nan
    if decimals.mark != "comma" and _PLAIN.fullmatch(text) and text.strip("+-.eE"):
        return float(text)
    if not re.fullmatch(r"[-+−–]?\s?[.,]?\d[\d\s.,'’]*([eE][-+]?\d+)?|\([\d\s.,]+\)", text):
        raise ValueError(f"“{text[:30]}” is not a number")
    number, rest = split_quantity(with_decimal_point(re.sub(r"^\((.*)\)$", r"-\1", text), decimals))
    if rest:
        raise ValueError(f"“{text[:30]}” is not a number")
    return number


def _data_rows(
    block: Block, numbers: dict[int, Any], conventions: Conventions, file_name: str
) -> tuple[Any, dict[str, Coded], list[int]]:
    """The places of the rows that hold forces, their labels by role, and the places of rows that hold only errors."""
    size, roles = len(block.numbers), block.header.roles
    labels = dict.fromkeys(
        ("frame", "story", "label", "case", "type", "step", "step_number", "node", "end_node", "rib", "combination"),
        Coded(np.zeros(size, dtype=np.int32), [""]),
    )
    kept = np.ones(size, dtype=bool)
    for role, heading in roles.items():
        if "/" in role:
            cells = [tidy(cell) if isinstance(cell, str) else label_of(cell) for cell in block.columns[heading.place]]
            kept = np.array([cell.casefold() not in _ROBOT_FOOTER for cell in cells], dtype=bool)
            parts = zip(*_robot_parts(cells, "point" in role), strict=True)
            for name, part in zip(("frame", "node", "case"), parts, strict=False):
                labels[name] = _distinct(np.array(part, dtype=object)).mapped(label_of)
        elif heading.place not in numbers:
            labels[role] = _distinct(block.columns[heading.place]).mapped(label_of)
    if "rib" in roles:
        labels["frame"] = _together(labels["rib"], labels["frame"]).mapped(lambda pair: pair[0] or pair[1])
    if "combination" in roles:
        pairs = _together(labels["combination"], labels["case"], labels["type"])
        labels["case"] = pairs.mapped(lambda row: row[1] if row[2].casefold() == "load case" else row[0] or row[1])
        labels["type"] = pairs.mapped(lambda row: row[2] or ("combination" if row[0] else "load case"))
    forces, spoilt = list(conventions.headings.values()), []
    for row in np.flatnonzero(kept & np.all([np.isnan(numbers[h.place]) for h in forces], axis=0)).tolist():
        texts = [label_of(block.columns[h.place][row]) for h in forces]
        units = [text.strip("()[]") for text in texts]
        if texts == [h.text for h in forces] or units == [block.units.get(h.place) for h in forces]:
            kept[row] = False
        elif _is_spoilt([labels[role].value(row) for role in _naming(labels)], texts):
            kept[row] = False
            spoilt.append(row)
        elif not any(texts):  # a title or a blank row, unless it is a member's
            kept[row] = all(labels[role].value(row) for role in _naming(labels))
        elif all(text[:1].isalpha() for text in texts) and len(set(texts)) > 1:
            cause = "starts a table with other columns or units; give it a sheet of its own"
            raise Refusal(file_name, f"{_row(block, row)} {cause}")
    rows = np.flatnonzero(kept)
    return rows, {role: column.at(rows) for role, column in labels.items()}, spoilt


def _is_spoilt(names: Sequence[str], forces: Sequence[str]) -> bool:
    """Whether errors have taken a row's forces, and its member or its load case too."""
    is_named = all(name and not ERROR.fullmatch(name) for name in names)
    return not is_named and any(map(ERROR.fullmatch, (*names, *forces)))


def _naming(labels: dict[str, Coded]) -> tuple[str, str]:
    return "frame" if any(labels["frame"].values) else "label", "case"


def _robot_parts(cells: Sequence[str], by_point: bool) -> Iterator[tuple[str, str, str]]:
    """From `87/ 169/ 101 (C)`. A case may hold a stroke, as ULS/12 does, and so may a point."""
    for cell in cells:
        member, _, rest = (cell, "", "") if ERROR.fullmatch(cell) else cell.partition("/")
        node, _, case = rest.partition("/")
        if by_point and "/" in case and not case.lstrip()[:3].isalpha():
            node, _, case = rest.rpartition("/")
        yield member, node, case


def _cases(labels: dict[str, Coded], block: Block) -> tuple[Coded, Any]:
    names, program = set(labels["case"].values), block.header.layout.program
    # Robot marks its combinations, so beside them a bare number is an unfactored case.
    marked = program == "Robot" and any("(C)" in name for name in names)

    def read(row: tuple[str, str, str, str]) -> tuple[Loaded, int]:
        name, stated_type, step_type, step_number = row
        if not step_type:
            name, step_type = parted_from_its_side(name, names, program == "Robot", "step" in block.header.roles)
        return described(name, stated_type or ("static" if marked and name.isdigit() else ""), step_type, step_number)

    both = _together(*(labels[role] for role in ("case", "type", "step", "step_number"))).mapped(read)
    sides = np.array([side for _, side in both.values], dtype=np.int8)[both.codes]
    return both.mapped(lambda pair: pair[0]), sides


def _reunited(members: Coded, block: Block, rows: Any, file_name: str) -> tuple[Coded, Doubts]:
    """Rows that have lost part of their member's name go back to it, if only one member fits the rest."""
    doubts: Doubts = {}
    whole: dict[Member, Member] = {}
    codes = {member: code for code, member in enumerate(members.values)}

    def rows_of(member: Member) -> str:
        return _rows(block, rows[members.codes == codes[member]])

    for member, stray in namesakes(members.values, np.bincount(members.codes, minlength=len(codes)).tolist()):
        doubts.setdefault(member, []).append(misnamed(stray, rows_of(stray), file_name))
    for part, fitting in owners(members.values):
        reason = half_named(part, rows_of(part), file_name, len(fitting) == 1)
        for member in fitting:
            doubts.setdefault(member, []).append(reason)
        if len(fitting) == 1:
            whole[part] = fitting[0]
    return (members.mapped(lambda member: whole.get(member, member)) if whole else members), doubts


def _node_numbers(nodes: Coded) -> Any:
    return np.array([float(node) if node.isdecimal() else np.nan for node in nodes.values])[nodes.codes]
