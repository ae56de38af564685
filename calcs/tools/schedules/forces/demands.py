"""A row's sets of forces: those of the frames that it names, as its calc declares that it takes them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from calcs.core.errors import Refusal, listed, plural
from calcs.core.forces import AXIAL, COMPONENTS, MAJOR, MINOR, SHEAR_OF, Forces, Take
from calcs.core.formatting import value_text
from calcs.core.messages import Message
from calcs.files.forces.conventions import KINDS
from calcs.files.forces.export import Export
from calcs.files.forces.records import label_of
from calcs.files.schedule.table import Table
from calcs.tools.schedules.forces import remarks
from calcs.tools.schedules.forces.spans import Spans
from calcs.tools.schedules.jobs import Job, Sets
from calcs.tools.schedules.lengths import CONFIRMED, short_length
from calcs.tools.schedules.set_aside import SLIGHT, SetAside

STORY = "story"
SENSES = {1: "tension", -1: "compression"}
_AXES = {MAJOR: "strong", MINOR: "weak"}


def frame_column(frame: int) -> str:
    return f"frame_{frame}" if frame else "frame"


def label_columns(forces: Forces) -> list[str]:
    return [*map(frame_column, forces.frames), STORY, CONFIRMED]


class Demands:
    def __init__(self, table: Table, export: Export) -> None:
        assert table.calc.forces
        self._table, self._export, self._forces, self._spans = table, export, table.calc.forces, Spans(export)
        self._by_station = any(take.component != AXIAL and not take.end for take in self._forces.takes.values())
        self._said: dict[Any, tuple[list[str], list[Message]]] = {}
        self._greatest: dict[int, Any] = {}
        self._used: set[int] = set()
        self._used_cases: set[int] = set()
        self._loaded_members = int(np.count_nonzero(np.diff(export.bounds)))

    def job(self, job: Job) -> Job:
        """With its forces, or with the reason that it has none."""
        try:
            members = self._members(job)
            called = " and ".join(label_of(self._table.cell(job.row, frame_column(frame))) for frame in members)
            if job.case.name == f"Row {job.row.number}":
                job = job._replace(case=replace(job.case, name=called))
            return job if job.refusal else self._loaded(job, members)
        except Refusal as refusal:
            return job._replace(refusal=job.refusal or self._table.located(job.row, refusal))

    def notices(self) -> Iterator[str]:
        export = self._export
        yield from export.notices
        yield from remarks.notes_on_envelopes([export.cases[code] for code in sorted(self._used_cases)])
        if unused := [member for code, member in enumerate(export.members) if code not in self._used]:
            count = f"{len(unused):,} {plural(len(unused), 'member')}"
            yield f"No row uses {count} of the {len(export.members):,} in {export.name}: {listed(unused)}."

    def _members(self, job: Job) -> dict[int, int]:
        """By frame. One that the row leaves blank is refused, unless its force does not apply to this case."""
        calc, members = self._table.calc, {}
        for name, take in self._forces.takes.items():
            column = frame_column(take.frame)
            if take.frame in members:
                continue
            if (cell := self._table.cell(job.row, column)) != "":
                try:
                    members[take.frame] = self._export.find(cell, self._table.cell(job.row, STORY))
                except ValueError as error:
                    raise Refusal(column, str(error)) from None
                self._used.add(members[take.frame])
            elif not (when := calc.declared[name].when) or (
                not job.refusal and calc.declared[name].applies(calc.read({n: job.case.inputs.get(n) for n in when}))
            ):
                raise Refusal(column, f"is blank, so {name} has no forces; name its member of {self._export.name}")
        if len(set(members.values())) < len(members):
            raise Refusal(frame_column(max(members)), "names a member that another frame of this row is already")
        return members

    def _loaded(self, job: Job, members: dict[int, int]) -> Job:
        forces, export, calc = self._forces, self._export, self._table.calc
        values, first = calc.read(job.case.inputs), next(iter(members.values()))
        entries, notes = dict(forces.states), []
        bent = MAJOR
        if forces.axis:
            if forces.axis not in values:
                strong, weak = (self._peak(moment, first)[0] for moment in (MAJOR, MINOR))
                entries[forces.axis] = "x" if strong >= weak else "y"
                notes.append(
                    f"No {forces.axis} is given, so it is {entries[forces.axis]}, which has the greater moment."
                )
            bent = MAJOR if (values | entries)[forces.axis] == "x" else MINOR
        unusable, present = forces.without(values), export.conventions[first].headings
        wanted = {
            name: take._replace(component=bent) if take.end else take
            for name, take in forces.takes.items()
            if take.frame in members and name not in unusable
        }
        takes = {name: take for name, take in wanted.items() if take.component in present or name not in values}
        columns, rows = self._sets(takes, members)
        if forces.curvature and values.get(forces.curvature) != "single":  # an entered "single" is the safe one
            start, end = (columns[name] for name, take in takes.items() if take.end)
            columns[forces.curvature] = np.where(start * end < 0, "reverse", "single")
        reasons = [*self._given_twice(job, values, columns), *export.lost]
        missing = tuple(sorted({take.component for take in takes.values()}))
        for frame, member in members.items():
            said, doubted = self._remarks(member, missing)
            of = f"{frame_column(frame)}: " if frame else ""
            notes += said
            reasons += doubted
            reasons += [doubt.reworded(f"{of}{doubt}") for doubt in export.doubts.get(export.members[member], ())]
            if member in export.modes:
                modes = f"Modes are no load cases, and are set aside: {export.modes[member]}."
                reasons.append(Message(f"{modes} {remarks.CHOOSE}", "modes"))
            if member in export.one_sided:
                lacks = f"{export.one_sided[member]} lacks a Max or a Min row, so its forces are taken with both signs"
                reasons.append(Message(f"{of}{lacks}. Export both.", "half-envelope", of))
        aside = [force for frame in members for force in self._set_aside(takes, frame, members[frame], values)]
        span = self._spans.longest[first] if export.conventions[first].station_unit else 0.0
        kept = {name: entry for name, entry in job.case.inputs.items() if name not in columns}
        return job._replace(
            case=replace(job.case, inputs=kept | entries),
            sets=Sets(columns, rows, export, self._by_station, tuple(members.values())),
            notes=tuple(dict.fromkeys((export.conventions[first].sentence, *export.choice, *notes))),
            reasons=tuple(dict.fromkeys(reasons)),
            set_aside=tuple(aside),
            short_length=short_length(self._table, job.row, values, span),
        )

    def _given_twice(self, job: Job, values: Mapping[str, Any], columns: Mapping[str, Any]) -> Iterator[Message]:
        for name in columns:
            if values.get(name) and self._table.cell(job.row, name) != "":
                raise Refusal(name, f"is also given by {self._export.name}; remove this column, or ignore it")
            if values.get(name):
                replaced = f"The base case's {name}, {job.case.inputs[name]}, is replaced by the export's"
                yield Message(f"{replaced}. Remove it from the base case.", "force-replaced", name)

    @cached_property
    def _members_with(self) -> dict[str, int]:
        """By the name of a load case, how many members have it."""
        export, names = self._export, list(dict.fromkeys(case.name for case in self._export.cases))
        codes = {name: code for code, name in enumerate(names)}
        named = np.array([codes[case.name] for case in export.cases])[export.case[export.firsts]]
        if len(names) < len(export.cases):  # a load case of several steps counts once
            named = np.unique(export.member[export.firsts].astype(np.int64) * len(names) + named) % len(names)
        return {name: count for name, count in zip(names, np.bincount(named).tolist(), strict=False) if count}

    def _cases_of(self, member: int) -> slice:
        return slice(*self._export.first_bounds[member : member + 2])

    def _remarks(self, member: int, wanted: tuple[int, ...]) -> tuple[list[str], list[Message]]:
        export = self._export
        codes, conventions = export.case[export.firsts[self._cases_of(member)]], export.conventions[member]
        key = (codes.tobytes(), wanted, id(conventions))
        if key not in self._said:
            self._used_cases.update(codes.tolist())
            cases = [export.cases[code] for code in codes]
            notes, reasons = remarks.on_columns(conventions, wanted)
            rare, missing = remarks.on_missing_cases(cases, self._members_with, self._loaded_members)
            notes += [*remarks.notes_on_envelopes(cases), *rare]
            self._said[key] = notes, [*reasons, *missing, *remarks.reasons_from_cases(cases, export.is_chosen)]
        return self._said[key]

    def _sets(self, takes: Mapping[str, Take], members: Mapping[int, int]) -> tuple[dict[str, Any], Any]:
        """A signed force whose range has two ends doubles the sets that it is in."""
        export, first = self._export, next(iter(members.values()))
        self._refuse_unless_paired(members)
        every = np.arange(*export.bounds[first : first + 2])
        rows = every if self._by_station else export.firsts[self._cases_of(first)]
        columns, signed = {}, {}
        kept = np.arange(len(rows))
        for name, take in takes.items():
            low, high = self._range(take, members[take.frame])
            low, high = (low, high) if take.sign > 0 else (0 - high, 0 - low)
            if take.range == "signed":
                signed[name] = low, high
            else:
                columns[name] = np.where(high >= -low, high, low) if take.range == "either" else np.maximum(high, 0.0)
            if take.range == "positive":  # a lighter load case could only add warnings about its lightness
                kept = high.argmax(keepdims=True)
            if take.range == "positive" and high.max() <= 0:
                other = value_text(-low.min(), KINDS[AXIAL], self._table.base.units)
                cause = f"has no {SENSES[take.sign]} in any load case; its {SENSES[-take.sign]}, {other}, is set aside"
                raise Refusal(frame_column(take.frame), f"{cause}, so nothing is checked")
        columns = {name: column[kept] for name, column in columns.items()}
        for name, (low, high) in signed.items():
            columns[name] = low[kept]
            if len(again := np.flatnonzero(columns[name] != high[kept])):
                columns = {n: np.append(c, high[kept[again]] if n == name else c[again]) for n, c in columns.items()}
                kept = np.append(kept, kept[again])
        return {name: columns[name] for name in takes}, rows[kept]

    def _range(self, take: Take, member: int) -> tuple[Any, Any]:
        if self._by_station:
            rows = slice(*self._export.bounds[member : member + 2])
            return self._export.low[take.component, rows], self._export.high[take.component, rows]
        cases = self._cases_of(member)
        if take.end and (self._spans.positions[cases] < 2).any():
            raise Refusal(frame_column(take.frame), f"{self._export.name} must give its forces at both ends")
        low, high = self._spans.extremes(take.component, take.end)
        return low[cases], high[cases]

    def _refuse_unless_paired(self, members: Mapping[int, int]) -> None:
        export = self._export
        if len(members) > 1:
            cases = {f: set(export.case[export.firsts[self._cases_of(m)]].tolist()) for f, m in members.items()}
            for frame, own in cases.items():
                if lacking := sorted(set().union(*cases.values()) - own):
                    names = listed(export.cases[code] for code in lacking)
                    cause = (
                        f"{export.members[members[frame]]} has no forces in {names}, as another frame of this row has"
                    )
                    raise Refusal(frame_column(frame), cause)

    def _worst(self, values: Any, member: int) -> tuple[float, str]:
        """The greatest of a member's values, of which each load case has one; and that load case."""
        cases, export = self._cases_of(member), self._export
        place = cases.start + int(values[cases].argmax())
        return float(values[place]), export.cases[export.case[export.firsts[place]]].name

    def _peak(self, component: int, member: int, sign: int = 0) -> tuple[float, str]:
        key = 3 * component + sign
        if key not in self._greatest:
            low, high = self._spans.extremes(component)
            self._greatest[key] = high if sign > 0 else -low if sign else np.maximum(high, -low)
        return self._worst(self._greatest[key], member)

    def _set_aside(
        self, takes: Mapping[str, Take], frame: int, member: int, values: Mapping[str, Any]
    ) -> Iterator[SetAside]:
        own = [take for take in takes.values() if take.frame == frame]
        at_ends = {take.component for take in own if take.end}
        taken = {take.component for take in own} | {SHEAR_OF[moment] for moment in at_ends}
        for component in self._export.conventions[member].headings:
            if component not in taken:
                yield SetAside(COMPONENTS[component], component, *self._peak(component, member), frame)
        for sign, sense in SENSES.items():
            if all(t.range in ("clipped", "positive") and t.sign != sign for t in own if t.component == AXIAL):
                yield SetAside(sense, AXIAL, *self._peak(AXIAL, member, sign), frame, SLIGHT)
        if self._forces.is_member:
            yield from self._within_the_span(at_ends, taken, member, values)

    def _within_the_span(
        self, at_ends: set[int], taken: set[int], member: int, values: Mapping[str, Any]
    ) -> Iterator[SetAside]:
        spans, cases, calc = self._spans, self._cases_of(member), self._table.calc
        is_measured = bool(self._export.conventions[member].station_unit)
        ends_only = (spans.positions[cases] == 2).any()
        for moment, axis in _AXES.items():
            cure = "This calc takes end moments only; check the member with all its stations."
            if moment in at_ends:
                what = f"{axis}-axis moment from load between the ends"
                yield SetAside(what, moment, *self._worst(spans.bulge[moment], member), cure=cure)
            if ends_only or (moment in at_ends and np.isnan(spans.length[cases.start])):
                name = self._forces.length
                entered = values.get(name) or (calc.declared[name].default_value if name else None)
                length = float(spans.length[cases].max()) if is_measured else entered or 0.0
                load, load_case = self._worst(spans.transverse_load[moment], member)
                what = f"{axis}-axis moment from load between the ends, which the export does not show,"
                cure = cure if moment in at_ends else "Export the forces at stations along the member."
                # As if uniform. All at midspan, it would be twice this.
                yield SetAside(what, moment, load * length / 8, load_case, at_worst=2.0, cure=cure)
        if MAJOR in taken - at_ends and is_measured and not ends_only:
            rise, cure = self._worst(spans.hidden_peak, member), "Export more stations."
            yield SetAside("rise in moment between two stations", MAJOR, *rise, limit=np.inf, cure=cure)
