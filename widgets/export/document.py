"""One notebook, run once, and gathered for a page, for sheets, or for both."""

import json
import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs import Refusal, calc
from calcs.core.sheet import Progress
from calcs.files.case import LOGO, Case
from calcs.files.logo import embedded
from calcs.report.content.brief import Detail
from calcs.report.content.findings import Finding, once_each
from widgets.export.notebook import Cell, is_lesson, read_cells, tags
from widgets.export.running import running
from widgets.export.shown import OURS

if TYPE_CHECKING:
    from calcs.report.forms.pdf.notebook.document import Chapter

# Of plain words. It names the results beneath it, which the summary could not otherwise tell apart.
_HEADING = re.compile(r"^#{2,6} +([^$\\<\[*`\n]{1,100})$", re.MULTILINE)


@dataclass(frozen=True, kw_only=True)
class Layout:
    html: bool = True
    pdf: bool = False
    show_code: bool = False
    paper: str = "letter"
    plots: bool = True
    detail: Detail = "full"
    project: Mapping[str, str] = field(default_factory=dict)  # over the fields of the case, and of the notebook
    pages: Container[str] = ()  # the other notebooks that are exported beside it


class Export:
    chapter: "Chapter"

    def __init__(self, path: Path, layout: Layout, case: Case | None = None, progress: Progress | None = None) -> None:
        self.path, self.layout, self.case = path, layout, case and _sound(case)
        self.pieces: list[str] = []
        self._shown: list[Finding] = []
        self._project: dict[str, str] = {}
        self._heading = ""
        self._chosen: list[Finding] = []
        stated = {name: text for name, text in case.project.items() if text} if case else {}
        stated |= layout.project
        stated |= {LOGO: embedded(stated[LOGO])} if LOGO in stated else {}
        wanted = {name: getattr(layout, name) for name in ("html", "pdf", "plots", "detail")}
        with running(path, read_cells(path), self.case, wanted, progress) as cells:
            self._gather(cells)
        if case and not self._chosen:
            raise Refusal("calc", f"the case is of {calc(case.calc).id}, and {path.name} has no dashboard of that calc")
        self.findings, self.project = once_each(self._shown), self._project | stated

    def _gather(self, cells: Any) -> None:
        # Loaded only now, while the notebook's own process starts.
        from widgets.export.cells import parts
        from widgets.export.prose import Prose

        layout, folder = self.layout, self.path.parent
        for_a_page, for_paper = Prose(folder, layout.pages), Prose(folder)
        if layout.pdf:
            from calcs.report.forms.pdf.notebook.document import Chapter

            self.chapter = Chapter(str(self.path))
        for number, cell in cells:
            if cell["cell_type"] == "markdown":
                self._heading = [self._heading, *_HEADING.findall(cell["source"])][-1]
            for output in cell["outputs"]:
                self._note(_ours(output), cell)
            for markup, output in parts(cell, for_a_page, layout.show_code) if layout.html else ():
                self.pieces.append(f'<a id="{key}"></a>{markup}' if (key := _ours(output).get("key")) else markup)
            for markup, output in parts(cell, for_paper, layout.show_code, on_paper=True) if layout.pdf else ():
                ours = _ours(output)
                if "key" in ours:
                    self.chapter.add(number, {"kind": "mark", "key": ours["key"], "whole": ours["finding"]["whole"]})
                if "case" in ours:
                    self.chapter.add(number, {"kind": "result", "case": ours["case"]})
                else:
                    self.chapter.add_html(number, markup)

    def _note(self, ours: dict[str, Any], cell: Cell) -> None:
        self._project |= ours.get("project", {})
        if "finding" not in ours or "live-only" in tags(cell):
            return
        example = (is_lesson(self.path) or "example" in tags(cell)) and not ours.get("chosen")
        finding = Finding(**ours["finding"])._replace(counts=not example)
        finding = finding if finding.name or example else finding._replace(name=self._heading)
        if finding.whole or not example:  # a lesson quotes the steps of many cases
            ours["key"] = finding.key
            self._shown.append(finding)
            if ours.get("chosen"):
                self._chosen.append(finding)

    @property
    def cases(self) -> bytes:
        """What the file carries: the case that it was given, or else those that count."""
        counted = self._chosen[:1] or [finding for finding in self.findings if finding.counts]
        project = {name: text for name, text in self.project.items() if name != LOGO}
        tables = [table | {"project": project} for finding in counted for table in finding.cases]
        return json.dumps(tables, indent=1).encode() if tables else b""

    def html(self, navigation: str = "") -> bytes:
        from widgets.export.page import front_html, page_html

        front = navigation + front_html(self.case, self.project, self.findings)
        return page_html([*self.pieces, navigation], self.path.stem, front, self.cases).encode(errors="replace")

    def pdf(self) -> bytes:
        from calcs.report.forms.pdf.notebook.document import notebook_pdf

        return notebook_pdf(self.chapter, self.findings, self.project, self.layout.paper, self.cases)


def _ours(output: Mapping[str, Any]) -> dict[str, Any]:
    return output.get("data", {}).get(OURS, {})


def _sound(case: Case) -> Case:
    """A case that cannot be calculated is refused before the notebook runs."""
    chosen = calc(case.calc)
    chosen.read(case.inputs)
    if not chosen.slow and (refusal := case.run().refusal):
        raise refusal
    return replace(case, calc=chosen.id)


def export(path: Path, case: Case | None = None, show_code: bool = False, progress: Progress | None = None) -> bytes:
    """Run the notebook, with `case` in the dashboard of its calc, and give the page."""
    return Export(path, Layout(show_code=show_code), case, progress).html()
