"""An export, ready to be asked for a member's forces.

Each force is held as a range. In an ordinary load case its two ends are the same; Max and Min rows become one row.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from calcs.core.errors import Refusal, listed, plural, suggestion
from calcs.core.messages import Message
from calcs.core.sheet import Progress
from calcs.files.forces.conventions import Conventions
from calcs.files.forces.labels import Member
from calcs.files.forces.layouts import ForceReading, check_reading
from calcs.files.forces.load_cases import Loaded, chosen_names, left_out
from calcs.files.forces.records import Coded, Records, label_of, read_records
from calcs.files.forces.sources import read_blocks
from calcs.files.schedule.workbook import is_workbook
from calcs.files.text import is_legacy

_BETWEEN = re.compile(r"[\s/:,;@|\\_-]+")


@dataclass(frozen=True, eq=False, repr=False)
class Export:
    """Its rows are in order of member, load case and station."""

    name: str
    members: Sequence[Member]
    conventions: Sequence[Conventions]  # of each member's table
    cases: Sequence[Loaded]
    member: Any
    case: Any
    station: Any
    nodes: Coded
    low: Any  # a row for each component
    high: Any
    faults: Mapping[int, str]  # by member
    one_sided: Mapping[int, str]  # by member: an envelope that lacks its Max or its Min
    modes: Mapping[int, str]  # by member: those that were set aside
    doubts: Mapping[Member, Sequence[Message]]  # reasons for review that come of how its rows were written
    lost: tuple[Message, ...]  # of rows that could be any member's
    notices: tuple[str, ...]
    choice: tuple[str, ...]  # what the user left out, in words
    is_chosen: bool  # whether the user chose the load cases

    @cached_property
    def bounds(self) -> list[int]:
        """Where each member's rows start."""
        return np.searchsorted(self.member, np.arange(len(self.members) + 1)).tolist()

    @cached_property
    def firsts(self) -> Any:
        """The first row of each load case of each member."""
        return np.flatnonzero(np.diff(self.member, prepend=-1) | np.diff(self.case, prepend=-1))

    @cached_property
    def first_bounds(self) -> list[int]:
        """Where each member's load cases start, among `firsts`."""
        return np.searchsorted(self.firsts, self.bounds).tolist()

    def place(self, row: int) -> str:
        return self.conventions[self.member[row]].place(self.station[row], self.nodes.value(row))

    @cached_property
    def _spellings(self) -> dict[str, list[int]]:
        known: dict[str, list[int]] = {}
        for code, (name, story, label) in enumerate(self.members):
            pairs = [_joined(f"{story} {label}"), _joined(f"{label} {story}")] if story and label else []
            for spelling in {name.casefold(), label.casefold(), *pairs} - {""}:
                known.setdefault(spelling, []).append(code)
        return known

    def find(self, frame: Any, story: Any = "") -> int:
        """The member with that unique name, that label on `story`, or that story and label. Raises ValueError."""
        text, level = label_of(frame), label_of(story).casefold()
        found = self._spellings.get(text.casefold()) or self._spellings.get(_joined(text), [])
        if level:
            on_it = [code for code in found if self.members[code].story.casefold() == level]
            labelled = [code for code in found if self.members[code].label.casefold() == text.casefold()]
            found = on_it or [code for code in found if code not in labelled or not self.members[code].story]
        if len(found) > 1:
            first = self.members[found[0]]
            cure = f"give its unique name, or its story too, as in {first.story}/{first.label}"
            raise ValueError(f"{text} is ambiguous: it could be {listed((self.members[n] for n in found), 4)}; {cure}")
        if not found:
            names = (member.name or str(member) for member in self.members[:2000])
            where = f" on story {label_of(story)}" if level else ""
            hint = suggestion(text, names, 0.8) if not text.isdigit() else ""
            raise ValueError(f"{self.name} has no forces for {text}{where}{hint}")
        (code,) = found
        if code in self.faults:
            raise ValueError(f"{self.name}, {self.faults[code]}")
        if self.bounds[code] == self.bounds[code + 1]:
            which = "but modes" if code in self.modes else "in the load cases chosen"
            raise ValueError(f"{self.name} has no forces for {text} {which}")
        return code


def _joined(text: str) -> str:
    return "\0" + _BETWEEN.sub(" ", text.casefold())


def read_export(content: bytes, file_name: str, reading: ForceReading, progress: Progress | None = None) -> Export:
    """A fault of the whole file raises Refusal; that of one member waits until the member is asked for."""
    check_reading(reading)
    blocks = read_blocks(content, file_name, reading, progress or (lambda *_: None))
    export = _assembled([read_records(block, reading, file_name) for block in blocks], file_name, reading)
    names = (name for labels in (export.members, export.cases) for name in map(str, labels) if not name.isascii())
    if (odd := next(names, "")) and not (reading.encoding or is_workbook(content)) and is_legacy(content):
        notice = f"{file_name} is not UTF-8, and was read as Windows-1252. If “{odd}” looks wrong, state its encoding."
        return replace(export, notices=(*export.notices, notice))
    return export


def _joined_up(columns: Sequence[Coded]) -> Coded:
    offsets = np.cumsum([0, *(len(column.values) for column in columns)])
    codes = np.concatenate([column.codes + offset for column, offset in zip(columns, offsets, strict=False)])
    return Coded(codes, [value for column in columns for value in column.values]).mapped(lambda value: value)


def _assembled(read: Sequence[Records], file_name: str, reading: ForceReading) -> Export:
    if not (tables := [table for table in read if len(table.numbers)]):
        raise Refusal(file_name, "has no forces beneath its header")
    members, cases, nodes = (_joined_up([getattr(t, name) for t in tables]) for name in ("members", "cases", "nodes"))
    sides, stations, forces = (
        np.concatenate([getattr(table, name) for table in tables], axis=-1) for name in ("sides", "stations", "forces")
    )
    names = list(dict.fromkeys(case.name for case in cases.values))
    chosen = chosen_names(names, reading.cases, file_name)
    wanted = cases.where(lambda case: case.name in chosen)
    are_modes = wanted & cases.where(lambda case: case.nature == "mode")
    wanted &= ~are_modes
    faults: dict[int, str] = {}
    conventions: dict[Member, Conventions] = {}
    offset = 0
    for table in tables:
        conventions |= dict.fromkeys(table.members.values, table.conventions)
        for place in sorted(table.faults):
            if wanted[offset + place]:
                faults.setdefault(int(members.codes[offset + place]), table.faults[place])
        offset += len(table.numbers)
    # Without stations, a member's nodes keep the order in which they first come.
    along = np.where(np.isnan(stations), 0.0, stations)
    key = members.codes.astype(np.int64) * len(cases.values) + cases.codes
    if np.isnan(stations).any():
        _, first, same = np.unique(key * len(nodes.values) + nodes.codes, return_index=True, return_inverse=True)
        along = np.where(np.isnan(stations), first[same], along)
    rows = np.flatnonzero(wanted)
    rows = rows[np.lexsort((along[rows], key[rows]))]
    is_envelope = cases.where(lambda case: case.is_envelope)[rows]
    low = high = forces[:, rows]
    lacking = rows[:0]
    if is_envelope.any():
        same = is_envelope & (np.diff(key[rows], prepend=-1) == 0) & (np.diff(along[rows], prepend=0) == 0)
        starts = np.flatnonzero(~same)
        low, high = np.minimum.reduceat(low, starts, axis=1), np.maximum.reduceat(high, starts, axis=1)
        has_both = np.maximum.reduceat(sides[rows], starts) - np.minimum.reduceat(sides[rows], starts) == 2
        rows, unsigned = rows[starts], is_envelope[starts] & ~has_both
        is_spectrum = cases.where(lambda case: case.nature == "spectrum")[rows]
        is_untyped = cases.where(lambda case: not case.nature)[rows]
        lacking = rows[unsigned & ~is_spectrum & ~(is_untyped & (low >= 0).all(axis=0) & (sides[rows] > 0))]
        greatest = np.maximum(np.abs(low), np.abs(high))
        low, high = np.where(unsigned, -greatest, low), np.where(unsigned, greatest, high)
    return Export(
        file_name,
        members.values,
        [conventions[member] for member in members.values],
        cases.values,
        members.codes[rows],
        cases.codes[rows],
        stations[rows],
        nodes.at(rows),
        low,
        high,
        faults,
        _names_by_member(lacking, members, cases),
        _names_by_member(np.flatnonzero(are_modes), members, cases),
        {member: doubts for table in tables for member, doubts in table.doubts.items()},
        tuple(reason for table in read for reason in table.lost),
        tuple(dict.fromkeys(_notices(tables, names, chosen))),
        left_out(names, chosen),
        bool(reading.cases),
    )


def _names_by_member(rows: Any, members: Coded, cases: Coded) -> dict[int, str]:
    names: dict[int, dict[str, None]] = {}
    for member, case in set(zip(members.codes[rows].tolist(), cases.codes[rows].tolist(), strict=True)):
        names.setdefault(member, {})[cases.values[case].name] = None
    return {member: listed(sorted(found), 4) for member, found in names.items()}


def _notices(tables: Sequence[Records], names: Sequence[str], chosen: set[str]) -> Iterator[str]:
    yield from (table.conventions.sentence for table in tables)
    if sheets := [f"“{table.sheet}”" for table in tables if table.sheet]:
        yield f"The forces are those of {plural(len(sheets), 'sheet')} {', '.join(sheets)}."
    yield from left_out(names, chosen)
