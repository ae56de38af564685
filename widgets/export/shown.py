"""What an export takes from a value of ours that a cell shows: its verdict, and its sheets."""

import json
import sys
from contextlib import suppress
from dataclasses import dataclass, replace
from hashlib import sha256
from typing import Any

from calcs import Refusal, Result
from calcs.core.formatting import ratio_text
from calcs.core.origin import SCRATCH
from calcs.files.case import Case
from calcs.report.content import submittal
from calcs.report.content.brief import Detail
from calcs.report.content.entry import Entry
from calcs.report.content.findings import Finding
from calcs.report.forms.html.result import result_html, result_opening
from calcs.report.package import carried
from calcs.report.writing import entry_of
from calcs.typeset.mathml import prose_html
from widgets.export.titles import TitleBlock
from widgets.kit.page import Html

OURS = "application/vnd.steelbook+json"


@dataclass(frozen=True)
class Shown:
    html: bool
    pdf: bool
    plots: bool
    detail: Detail

    def bundle(self, value: Any) -> dict[str, Any]:
        """Empty for a value that is not ours, or that has no verdict."""
        if isinstance(value, TitleBlock):
            return {OURS: {"project": dict(value.project)}}
        if isinstance(value, Result) and value.calc.id == SCRATCH:
            judged = {OURS: {"finding": _finding(_entry(value), whole=True)._asdict()}} if value.checks else {}
            return {"text/html": result_html(value)} | judged
        if isinstance(value, Result):
            return self._whole(_entry(value), plots=False)
        if _is_a(value, "widgets.calculator.linked", "WholeResult"):
            return self._whole(Entry(value.case, value.result), self.plots, value.chosen)
        if _is_a(value, "calcs.own.links", "LiveCase"):
            return self._whole(entry_of(value), plots=False)
        if isinstance(value, Html):
            about, data = value.about, {"text/html": value.markup}
        elif _is_a(value, "calcs.tools.schedules.schedule", "Schedule"):
            from calcs.report.forms.html.schedule import schedule_html

            about, data = value, {"text/html": f'<div class="sb">{schedule_html(value)}</div>'}
        elif type(value).__module__.startswith("calcs.tools.solving") and hasattr(value, "result"):
            about, data = value.result, {"text/html": f'<p class="sb">{prose_html(repr(value))}</p>'}
        else:
            return {}
        if isinstance(about, Result) and about.calc.id == SCRATCH and not about.checks:
            return data
        if isinstance(about, Result):
            return data | {OURS: {"finding": _finding(_entry(about), whole=False)._asdict()}}
        return data | ({OURS: {"finding": _of_a_schedule(about)._asdict()}} if about is not None else {})

    def _whole(self, entry: Entry, plots: bool, chosen: bool = False) -> dict[str, Any]:
        result, ours = entry.result, {"finding": _finding(entry, whole=True)._asdict(), "chosen": chosen}
        assert result
        if self.pdf and entry.calculated:
            from calcs.report.forms.pdf.content import case_content

            ours["case"] = case_content(replace(entry, case=replace(entry.case, project={})), None, plots, self.detail)
        if "case" in ours and not self.html:
            return {OURS: ours}
        if self.detail == "full" or result.refusal:
            return {OURS: ours, "text/html": result_html(result, plots)}
        from calcs.report.forms.html.document import calculation_html

        return {
            OURS: ours,
            "text/html": f"{result_opening(result.calc.id)}{calculation_html(result, False, 'brief')}</div>",
        }


def _is_a(value: Any, module: str, name: str) -> bool:
    """Without loading a module that the notebook has not."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def _entry(result: Result) -> Entry:
    if result.calc.id == SCRATCH or result.refusal:
        return Entry(Case(result.calc.id), result)
    return entry_of(result)


def _key(*parts: Any) -> str:
    return sha256(repr(parts).encode()).hexdigest()[:16]


def _finding(entry: Entry, whole: bool) -> Finding:
    row, result = submittal.summary_row(0, entry), entry.result
    cases: list[dict[str, Any]] = []
    assert result
    with suppress(Refusal):  # scratch lines, or a calc that has no id to be found by
        cases = json.loads(carried([entry])) if entry.calculated else []
    key = _key(
        result.calc.id,
        result.entries(),
        [(check.name, check.ratio) for check in result.checks],
        row.outcome,
        row.status,
    )
    if row.name:
        key += f"-{_key(row.name)}"
    reasons = result.warnings if row.status == "review" else ()
    return Finding(key, row.name, row.title, row.status, row.outcome, row.ratio, reasons, whole, cases)


def _of_a_schedule(schedule: Any) -> Finding:
    from calcs.report.content.schedule import row_warnings

    tally, worst = submittal.count_verdicts([row.verdict for row in schedule]), schedule.governing
    check = worst.result.governing if worst and worst.result else None
    outcome = tally.sentence + (f". {submittal.one_line(worst.name, 60)}: {check.name}" if check else "")
    reasons, title = row_warnings(schedule), f"Schedule: {schedule.table.calc.title}"
    if len(reasons) > 10:
        reasons[10:] = [f"And {len(reasons) - 10:,} more."]
    key = _key(title, [(row.name, row.verdict, dict(row.case.inputs)) for row in schedule])
    return Finding(key, "", title, tally.status, outcome, ratio_text(check.ratio) if check else "", reasons, True, ())
