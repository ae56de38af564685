"""From jobs to what came of them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from types import MappingProxyType
from typing import Any

from calcs.core.errors import plural
from calcs.core.load_cases import governing
from calcs.core.result import Result
from calcs.core.sheet import Progress
from calcs.files.schedule.table import Table
from calcs.tools.schedules.jobs import Job
from calcs.tools.schedules.rows import Scheduled
from calcs.tools.schedules.set_aside import Judged, judge
from calcs.tools.schedules.survey import LoadCases, Survey, survey, worst_of_each_case


def check(table: Table, jobs: Sequence[Job], progress: Progress) -> Iterator[Scheduled]:
    loaded = [job for job in jobs if job.sets and not job.refusal]
    share = 0.5 if loaded else 0.0
    surveys = iter(survey(table.calc, loaded, table.base.units, lambda done, text: progress(share * done, text)))
    for done, job in enumerate(jobs):
        progress(share + (1 - share) * done / len(jobs), f"Row {done + 1:,} of {len(jobs):,}")
        if job.refusal:
            yield Scheduled(job.row, job.case, refusal=job.refusal)
        elif job.sets:
            yield _under_its_sets(table, job, next(surveys))
        else:
            yield concluded(table, job, job.case.run(own_job=True))


def _under_its_sets(table: Table, job: Job, found: Survey) -> Scheduled:
    calc, units, sets, places = table.calc, job.case.units, job.sets, found.telling
    assert sets
    alone = partial(calc.evaluate, units=units, own_job=True)
    results = [found.results.get(place, alone)({**found.values, **sets.values(place)}) for place in places]
    result = governing(results, [sets.load_case(place).name for place in places])
    where = sets.where(places[0])
    worst = f"“{sets.load_case(places[0])}” {where}".strip()
    members = " and ".join(str(sets.export.members[member]) for member in sets.members)
    among = f", of {len(sets.rows):,} sets checked" if len(sets.rows) > 1 else ""
    governs = f"The worst forces of {plural(len(sets.members), 'member')} {members} are in {worst}{among}."
    case = replace(job.case, load_cases=LoadCases(partial(worst_of_each_case, calc, units, sets, found)))
    result = result.with_warnings((*case.reasons(), *calc.doubts(case.inputs)))
    if case.notices or case.notes:
        result = replace(result, notes=(*case.notices, *case.notes, *result.notes))
    return concluded(table, job._replace(case=case, notes=(governs, *job.notes)), result, where)


def concluded(table: Table, job: Job, result: Result, station: str = "") -> Scheduled:
    """With all that must be said of how the row was written down, which its case then carries too."""
    if result.refusal:
        return Scheduled(job.row, job.case, refusal=table.located(job.row, result.refusal))
    judged = judge(job.set_aside, result) if job.set_aside else Judged((), (), ())
    reasons, notes = (*table.reasons(job.row, result), *job.reasons, *judged.reasons), (*job.notes, *judged.notes)
    if job.short_length and (reason := job.short_length.reason(result)):
        reasons = (*reasons, reason)
    elif job.short_length:
        notes = (*notes, job.short_length.note)
    case = replace(job.case, review=(*job.case.review, *reasons), notes=(*job.case.notes, *notes))
    changes: dict[str, Any] = {"notes": (*notes, *result.notes), "load_case": result.load_case or job.load_case}
    # Its steps would fill the memory in a long schedule, and are quickly calculated again.
    if result._written and not result.calc.slow:
        terms = {name: result.terms[name] for name in (*result.calc.declared, *result.calc.results) if name in result}
        changes |= {"terms": MappingProxyType(terms), "data": MappingProxyType({}), "_written": ()}
    return Scheduled(
        job.row, case, replace(result.with_warnings(reasons), **changes), station=station, negligible=judged.negligible
    )
