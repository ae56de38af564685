"""The jobs of an export that is itself the schedule: each row's mapped forces, in its calc's signs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcs.core.errors import Refusal
from calcs.core.forces import AXIAL, COMPONENTS, Take
from calcs.core.formatting import value_text
from calcs.core.messages import Message
from calcs.files.forces.as_schedule import Exported
from calcs.files.forces.conventions import KINDS
from calcs.files.forces.load_cases import Loaded
from calcs.files.schedule.header import Heading
from calcs.files.schedule.table import Table, row_list
from calcs.files.schedule.unused import unused_load
from calcs.tools.schedules.forces import remarks
from calcs.tools.schedules.forces.demands import SENSES
from calcs.tools.schedules.jobs import Job
from calcs.tools.schedules.lengths import short_length
from calcs.tools.schedules.set_aside import SLIGHT, SetAside

_USE_FORCES = "Give the export with --forces, which"


def exported_jobs(exported: Exported) -> tuple[Table, list[Job]]:
    """A row that has only a force of the sign that the calc cannot use is set aside, if its member has other rows."""
    table, records = exported.table, exported.records
    if not table.calc.forces:  # nothing says what is negligible
        table = replace(table, suspect=(*table.suspect, *map(unused_load, exported.unmapped)))
    members = records.members.codes.tolist()
    cases = [records.cases.values[code] for code in set(records.cases.codes.tolist())]
    are_mixed = any(remarks.reasons_from_cases(cases, exported.is_chosen))
    jobs, idle = zip(*(_job(exported, row, are_mixed) for row in range(len(members))), strict=True)
    jobs = tuple(_beside_their_members(exported, jobs))
    checked = {member for member, force in zip(members, idle, strict=True) if not force}
    worst = {m: force for force, m in sorted(((f, m) for f, m in zip(idle, members, strict=True) if f), key=_size)}
    kept, dropped = [], []
    for job, force, member in zip(jobs, idle, members, strict=True):
        if not force:
            kept.append(job._replace(set_aside=(*job.set_aside, *([worst[member]] if member in worst else []))))
        elif member in checked:
            dropped.append(job.row.number)
        else:
            size = " or ".join(value_text(force.value, KINDS[AXIAL], units) for units in ("US", "SI"))
            cause = f"its {force.what}, {size}, is set aside, since {table.calc.id} cannot use it"
            cause += "; nothing is left to check. If the file has the other sign, state it with --compression"
            kept.append(job._replace(refusal=Refusal(f"row {job.row.number}", cause)))
    if dropped:
        what = next(iter(worst.values())).what
        notice = f"The {what} in {row_list(dropped)} is set aside, since {table.calc.id} cannot use it."
        table = replace(table, notices=(*table.notices, notice))
    return table, kept


def _beside_their_members(exported: Exported, jobs: Sequence[Job]) -> Iterator[Job]:
    """With what only all of a member's rows show: the load cases that it lacks, and its length."""
    table, records = exported.table, exported.records
    members = records.members.codes.tolist()
    cases: dict[int, dict[str, Loaded]] = {}
    stations: dict[int, list[float]] = {}
    for place, member in enumerate(members):
        if (case := records.cases.value(place)).nature != "mode":
            cases.setdefault(member, {})[case.name] = case
        stations.setdefault(member, []).append(records.stations[place])
    members_with = Counter(name for own in cases.values() for name in own)
    said = {m: remarks.on_missing_cases([*own.values()], members_with, len(cases)) for m, own in cases.items()}
    spans = {member: max(found) - min(found) for member, found in stations.items()}
    for job, member in zip(jobs, members, strict=True):
        notes, reasons = said.get(member, ((), ()))
        if table.calc.forces and records.conventions.station_unit and not job.refusal:
            length = short_length(table, job.row, table.calc.read(job.case.inputs), spans[member])
            job = job._replace(short_length=length)
        yield job._replace(notes=(*job.notes, *notes), reasons=(*job.reasons, *reasons))


def _size(pair: tuple[SetAside, int]) -> float:
    return pair[0].value


def _job(exported: Exported, place: int, are_mixed: bool) -> tuple[Job, SetAside | None]:
    """With the force that leaves the row nothing to check, if there is one."""
    table, records = exported.table, exported.records
    row, calc, case = table.rows[place], table.calc, records.cases.value(place)
    if place in records.faults or row.refusal:
        return Job(row, row.case, row.refusal or Refusal(*records.faults[place].split(": ", 1))), None
    forces = records.forces[:, place].tolist()
    entries, aside, idle = {}, [], None
    for heading, component in exported.mapped.items():
        take, value = _take(exported, heading), forces[component]
        # As written, if the mapping has a sign of its own or the calc does not say which it wants.
        written = records.conventions.tension if component == AXIAL else 1
        value *= take.sign if take and not heading.sign else written * (heading.sign or 1)
        if take and take.range in ("clipped", "positive"):
            value = abs(value) if case.nature == "spectrum" else value
            if value < 0 or (value == 0 and take.range == "positive"):
                aside.append(SetAside(SENSES[-take.sign], AXIAL, abs(value), case.name, limit=SLIGHT))
                idle, value = aside[-1] if take.range == "positive" or len(exported.mapped) == 1 else None, 0.0
        entries[heading.role] = calc.declared[heading.role].entry(value + 0.0, row.case.units)
    cure = "Map its column, or ignore it."
    aside += [SetAside(COMPONENTS[c], c, abs(forces[c]), case.name, cure=cure) for c in exported.unmapped.values()]
    loaded = replace(row.case, inputs={**row.case.inputs, **entries}, notes=(records.conventions.sentence,))
    reasons = tuple(_reasons(exported, place, are_mixed))
    return Job(row, loaded, reasons=reasons, set_aside=tuple(aside if calc.forces else ()), load_case=case.name), idle


def _take(exported: Exported, heading: Heading) -> Take | None:
    forces = exported.table.calc.forces
    take = forces.takes.get(heading.role) if forces else None
    return take if take and take.component == exported.mapped[heading] == AXIAL else None


def _reasons(exported: Exported, place: int, are_mixed: bool) -> Iterator[Message]:
    records, calc = exported.records, exported.table.calc
    case, takes = records.cases.value(place), {heading: _take(exported, heading) for heading in exported.mapped}
    yield from (*records.lost, *records.doubts.get(records.members.value(place), ()))
    for heading, take in takes.items():
        if exported.mapped[heading] == AXIAL and not (take or heading.sign):
            signs = f'"{heading.label}=+{heading.role}" or "{heading.label}=-{heading.role}"'
            sense = SENSES[records.conventions.tension]
            text = f"{heading.label} is positive in {sense}, and {calc.id} may not take it so. Map it as {signs}."
            yield Message(text, "unsigned-mapping", heading.role)
    if case.nature == "spectrum" and any(take and take.range == "signed" for take in takes.values()):
        yield Message(f"A response spectrum's forces have no sign. {_USE_FORCES} takes them both ways.", "spectrum")
    elif records.sides[place] and len(takes) > 1:
        text = f"The forces of a Max or a Min row do not act together. {_USE_FORCES} combines them conservatively."
        yield Message(text, "envelope")
    if case.nature == "mode":
        yield Message(f"“{case.name}” is a mode, and no load case. Export the combinations alone.", "modes")
    elif case.nature not in ("combination", "") and are_mixed:
        yield Message(f"“{case.name}” may be unfactored. Export the combinations alone.", "unfactored")
