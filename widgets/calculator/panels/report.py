"""The dashboard's tab for submittals: the title block, reports, and saving and opening cases."""

from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any

import ipywidgets as ipw

from calcs import Refusal, Result, calc
from calcs.files.case import LOGO, Case, Found, parse_cases
from calcs.files.logo import embedded, from_picture, is_embedded
from calcs.report.content.submittal import PROJECT_LABELS, one_line
from calcs.report.content.wording import STATUS_WORDS
from calcs.report.forms.html.result import messages_html
from calcs.report.forms.html.steps import grid_html
from calcs.report.package import FORMS, Entry, Form, render
from calcs.typeset.mathml import prose_html
from calcs.typeset.symbols import symbol
from widgets.calculator.address import NAME, PROJECT
from widgets.kit.page import in_view
from widgets.kit.parts import box, button, error_html, heading, html, make, on_change, set_class
from widgets.kit.transfer import Download, File, Upload, file_name

if TYPE_CHECKING:
    from widgets.calculator.live import Dashboard

TITLE = "Report"
ORDER = 10
_FORM_NAMES = {"docx": "Word"}


class ReportPanel:
    def __init__(self, board: "Dashboard") -> None:
        self._board = board
        self.case_name = self._text("Case name", NAME)
        self.project = {field: self._text(label, PROJECT + field) for field, label in PROJECT_LABELS.items()}
        papers = [("Letter", "letter"), ("A4", "a4")]
        self.paper = make(ipw.ToggleButtons, "sb-toggle", options=papers, tooltip="Paper size")
        details = [("Every step", "full"), ("Brief", "brief")]
        self.detail = make(ipw.ToggleButtons, "sb-toggle", options=details, tooltip="Detail")
        self.add_logo = Upload("Add a logo", self._take_logo, ".png,.jpg,.jpeg,.svg")
        self.logo, self.remove_logo = html(), button("Remove the logo", partial(self._set_logo, ""))
        self.downloads = {
            form: Download(
                f"Download {_FORM_NAMES.get(form, form.upper())}",
                partial(self._report, form),
                *(["sb-primary"] if form == "pdf" else []),
            )
            for form in FORMS
        }
        self.pdf, self.html = self.downloads["pdf"], self.downloads["html"]
        self.outlook = html()
        self.confirm = button("Confirm these values", board.confirm_example, "sb-confirm")
        self.save = Download("Save case", self._saved_case)
        self.open = Upload("Open case", self._open, ".json,.toml,.pdf,.docx,.html")
        self.choice = make(ipw.Dropdown, "sb-case-choice", "sb-hidden", tooltip="Case to open")
        self._follow()
        on_change(self.case_name, self._set_name)
        for field, control in self.project.items():
            on_change(control, partial(self._set_project, field))
        on_change(self.choice, self._chosen)
        board.listen(self._follow)
        self.widget = box(
            [
                heading("Title block", "It heads every sheet. A field left blank stays blank."),
                box([self.case_name, *self.project.values()], "sb-controls"),
                box([self.add_logo.widget, self.logo, self.remove_logo], "sb-row"),
                heading("Report", "The verdict, inputs and drawing, with every step or each check’s governing line."),
                self.outlook,
                self.confirm,
                box([self.paper, self.detail], "sb-row"),
                box([download.widget for download in self.downloads.values()], "sb-row"),
                heading("Case", "A saved case holds every input and the title block. A steelbook report opens too."),
                box([self.save.widget, self.open.widget], "sb-row"),
                self.choice,
            ],
            "sb-stack",
        )

    @staticmethod
    def _text(label: str, name: str) -> Any:
        return make(ipw.Text, f"sb-input-{name}", description=label, continuous_update=False)

    def _set_project(self, field: str, text: str) -> None:
        self._board.project[field] = text
        self._board.update_address()

    def _take_logo(self, name: str, content: bytes) -> None:
        self._set_logo(from_picture(content, name))

    def _set_logo(self, logo: str) -> None:
        self._board.project[LOGO] = logo
        self._follow()

    def _set_name(self, text: str) -> None:
        self._board.name = text
        self._board.update_address()

    def _follow(self) -> None:
        self.case_name.value = self._board.name
        for field, control in self.project.items():
            control.value = self._board.project.get(field, "")
        self.logo.value = _logo_html(self._board.project.get(LOGO, ""))
        set_class(self.remove_logo, "sb-hidden", not self.logo.value)
        for download in (*self.downloads.values(), self.save):
            download.clear()
        self.open.clear()
        if self._board.tab == TITLE:
            self._foresee()

    def _foresee(self) -> None:
        """Say what verdict the report would carry, which may not be the form's."""
        try:
            result = self._board.as_reported()
        except Refusal:
            result = None
        self.outlook.value = _outlook_html(result) if result else ""
        set_class(self.confirm, "sb-hidden", not (result and result.from_example))

    def _file_name(self, extension: str) -> str:
        return file_name(self._board.name or self._board.calc.id, extension)

    def _sound_case(self) -> Case:
        case = self._board.readable_case()
        _refuse_if_impossible(case)
        return case

    def _report(self, form: Form) -> File:
        case, result = self._sound_case(), self._board.as_reported()
        logo = case.project.get(LOGO, "")
        project = {LOGO: ""} if logo and not is_embedded(logo) else {}
        content = render([Entry(case, result)], form, self.paper.value, detail=self.detail.value, project=project)
        return File(self._file_name(form), content)

    def _saved_case(self) -> File:
        return File(self._file_name("json"), self._sound_case().saved())

    def _open(self, name: str, content: bytes) -> str:
        self._offer([])
        try:
            cases = parse_cases(content, name)
            if len(cases) == 1:
                self._load(cases[0])
                return " ".join((f"Opened {name}.", *self._board.calc.changed_since(cases[0].case.source_hash)))
        except Refusal as refusal:
            cause = refusal.cause if refusal.name == name else str(refusal)
            raise Refusal(
                name, f"{cause.rstrip('.?')}{'?' if cause.endswith('?') else '.'} Nothing was changed."
            ) from None
        wanted = self._board.calc.id
        ours = [
            (f"{number}. {one_line(found.case.name, 80) or wanted}", found)
            for number, found in enumerate(cases, 1)
            if found.case.calc.strip().lower() == wanted and not found.refusal
        ]
        if not ours:
            raise Refusal(name, f"none of its {len(cases)} cases can be opened in {wanted}. Nothing was changed.")
        self._offer(ours)
        return f"{name} holds {len(cases)} cases. Choose one below."

    def _offer(self, cases: list[tuple[str, Found]]) -> None:
        self.choice.index = None
        self.choice.options = [("Choose a case", None), *cases]
        self.choice.index = 0
        set_class(self.choice, "sb-hidden", not cases)

    def _chosen(self, found: Found | None) -> None:
        try:
            if found:
                self._load(found)
        except Refusal as refusal:
            self.open.message.value = error_html(f"{refusal}. Nothing was changed.")

    def _load(self, found: Found) -> None:
        if found.refusal:
            raise found.refusal
        if calc(found.case.calc) is self._board.calc:  # the dashboard refuses any other
            _refuse_if_impossible(found.case)
        self._board.load(found.case)


def _logo_html(logo: str) -> str:
    if not is_embedded(logo):
        said = f"The case names the logo “{escape(one_line(logo, 60))}”, which this page cannot read. Add it here."
        return f'<p class="sb-note">{said}</p>' if logo else ""
    try:
        return f'<img alt="Logo" style="max-width:150px;max-height:44px" src="{embedded(logo)}">'
    except Refusal as refusal:
        return error_html(str(refusal))


def _outlook_html(result: Result) -> str:
    word, calc = STATUS_WORDS[result.verdict], result.calc
    said = f'<p class="sb-outlook sb-{result.verdict}">The report will say <span class="sb-status">{word}</span></p>'
    said += messages_html(in_view(result), ["warning"])
    if not result.from_example:
        return said
    rows = [
        (symbol(name, calc.symbols).html, prose_html(calc.input(name).meaning), escape(result.text(name)))
        for name in result.from_example
    ]
    asking = result.warnings != in_view(result).warnings
    until = " Until then, the report asks for review." if asking and result.verdict == "review" else ""
    return (
        f'{said}<div class="sb-message{"" if asking else " sb-standing"}"><b>Still the example’s.</b> '
        f"Change any that are not this job’s, and confirm the rest.{until}</div>"
        + grid_html(("Input", "Meaning", "Value"), rows)
    )


def _refuse_if_impossible(case: Case) -> None:
    """A slow calc is not run for this: only its inputs' own limits are tried."""
    chosen = calc(case.calc)
    for declared, value, _ in chosen.complete(chosen.read(case.inputs)):
        if value is not None:
            declared.check(value, case.units)
    if not chosen.slow and (refusal := case.run().refusal):
        raise refusal


def build(board: "Dashboard") -> ReportPanel:
    return ReportPanel(board)
