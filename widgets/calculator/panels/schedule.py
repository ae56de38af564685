"""The dashboard's tab for schedules: a spreadsheet of cases in, and a table or a package out."""

import hashlib
import json
import time
from functools import partial
from typing import TYPE_CHECKING, Any

import ipywidgets as ipw

from calcs import Refusal
from calcs.core.sheet import Progress
from calcs.steel.shapes import ShapeInput
from widgets.calculator.forces_options import ForcesOptions
from widgets.calculator.sizing import depth_options, is_a_size
from widgets.host.cache import remembered
from widgets.kit.parts import box, button, heading, html, make, on_change, set_class
from widgets.kit.running import Runner
from widgets.kit.timing import Deferred
from widgets.kit.transfer import Download, File, Later, Upload, file_name

if TYPE_CHECKING:
    from calcs.tools.schedules.schedule import Schedule
    from widgets.calculator.live import Dashboard

TITLE = "Schedule"
ORDER = 4
# A schedule that takes longer than this waits for its button instead of following the form.
_QUICK_SECONDS = 3.0
_ABOUT = "One case a row, with columns named as the inputs and their units. The form gives the inputs that it lacks."


class SchedulePanel:
    def __init__(self, board: "Dashboard") -> None:
        self._board = board
        self.file: File | None = None
        self.schedule: Schedule | None = None
        self._is_current = False
        self._quick = not board.calc.slow
        self._rerun = Deferred(self.run)
        self.upload = Upload("Open schedule", self.open, ".xlsx,.csv,.tsv,.txt")
        self.template = Download("Download template", self._template)
        sizes = [(f"{d.name}: {d.meaning}", d.name) for d in board.calc.inputs if is_a_size(d)]
        if board.calc.sizing:
            sizes.insert(0, ("everything together", "all"))
        self.size = make(ipw.Dropdown, "sb-wide", options=[("nothing; check it", ""), *sizes], description="Size")
        self.group = self._text("One design for each", "a column, such as Mark")
        self.forces = ForcesOptions(self._forces_changed) if board.calc.forces else None
        self.depth = make(ipw.Dropdown, "sb-hidden", options=[("any", "")], description="Nominal depth")
        rules = [("least that passes", False), ("fewest warnings", True)]
        self.avoid_warnings = make(ipw.Dropdown, options=rules, description="Prefer")
        self.mapping = self._text("Read columns as", "Mark=name; Their heading=input", "sb-wide")
        self.sheet, self.encoding = self._text("Sheet", "found by itself"), self._text("Encoding", "found by itself")
        marks = [("found by itself", ""), ("point", "point"), ("comma", "comma")]
        self.decimal = make(ipw.Dropdown, options=marks, description="Decimal mark")
        blanks = [("take the form’s value", False), ("repeat the cell above", True)]
        self.fill_down = make(ipw.Dropdown, options=blanks, description="Blank cells")
        self.ignore = self._text("Columns to ignore", "Weight; Cost")
        self.all = make(ipw.ToggleButtons, "sb-toggle", options=[("Governing case", False), ("All cases", True)])
        self.all.tooltip = "In full in the PDF"
        self.paper = make(ipw.ToggleButtons, "sb-toggle", options=[("Letter", "letter"), ("A4", "a4")], tooltip="Paper")
        self.again = button("Calculate the schedule", self.run, "sb-primary", "sb-hidden")
        self.downloads = {
            form: Download(f"Download {label}", partial(self._output, form), *(["sb-primary"] if form == "pdf" else []))
            for form, label in (("xlsx", "Excel"), ("csv", "CSV"), ("pdf", "PDF"))
        }
        self._runner, self._started = Runner(self._cancelled), 0.0
        self.message, self.view = self._runner.message, html()
        self._outputs = box([*(d.widget for d in self.downloads.values()), self.all, self.paper], "sb-row", "sb-hidden")
        on_change(self.size, self._offer_depths)
        sizing = [self.size, self.depth, self.group, self.avoid_warnings, self.fill_down]
        reading = [self.mapping, self.ignore, self.sheet, self.decimal, self.encoding]
        for control in (*sizing, *reading):
            on_change(control, lambda _: self._changed())
        self._reading = box(reading, "sb-controls", "sb-hidden")
        options = button("Reading options", self._toggle_reading)
        files = box([self.upload.widget, self.template.widget, options], "sb-row")
        forces = [self.forces.widget] if self.forces else []
        parts = [files, self._reading, *forces, box(sizing, "sb-controls"), self.again, self._runner.widget]
        self.widget = box([heading("Schedule", _ABOUT), *parts, self._outputs, self.view], "sb-stack")
        self._base = board.case()
        board.listen(self._follow)

    @staticmethod
    def _text(label: str, placeholder: str, *classes: str) -> Any:
        return make(ipw.Text, *classes, description=label, placeholder=placeholder, continuous_update=False)

    def _toggle_reading(self) -> None:
        set_class(self._reading, "sb-hidden", "sb-hidden" not in self._reading._dom_classes)

    def _offer_depths(self, name: str) -> None:
        declared = self._board.calc.declared.get(name)
        self.depth.options = depth_options(declared) if isinstance(declared, ShapeInput) else [("any", "")]
        self.depth.index = 0
        set_class(self.depth, "sb-hidden", not isinstance(declared, ShapeInput))

    def open(self, name: str, content: bytes) -> str:
        self.file = File(name, content)
        self.view.value = ""
        self.run()
        return name

    def open_with_the_page(self, file: File) -> None:
        """Every visitor sees the same table, so it is calculated once. A download calculates it again."""
        from calcs.report.forms.html.schedule import schedule_html

        self.file, started = file, time.monotonic()
        work = self._work()

        def calculate() -> str:
            return json.dumps([schedule_html(work()), time.monotonic() - started < _QUICK_SECONDS])

        key = hashlib.sha256(repr((work.args, work.keywords)).encode()).hexdigest()
        self.view.value, self._quick = json.loads(remembered(f"schedule {key}", calculate))
        self._is_current = True
        set_class(self.view, "sb-stale", False)
        set_class(self._outputs, "sb-hidden", False)

    def _forces_changed(self) -> None:
        if self.file:
            self.run()

    def _follow(self) -> None:
        if self._board.form.unreadable or self._board.case() != self._base:
            self._base = self._board.case()
            self._changed()
        elif not self._is_current and not self._runner.active:
            self._changed()

    def _changed(self) -> None:
        self._outdate()
        if self.file:
            set_class(self.again, "sb-hidden", self._quick)
            if self._quick and self._board.tab == TITLE:
                self._rerun.request()

    def _outdate(self) -> None:
        self.schedule, self._is_current = None, False
        self._runner.cancel()
        for download in self.downloads.values():
            download.clear()
        set_class(self.view, "sb-stale", True)

    def _cancelled(self) -> None:
        self._quick = False
        set_class(self.again, "sb-hidden", False)

    def _work(self) -> "partial[Schedule]":
        from calcs.files.schedule.header import read_mapping
        from calcs.tools.schedules.schedule import schedule

        assert self.file
        self._base = self._board.readable_case(but_for=self.size.value)
        return partial(
            schedule,
            self._board.calc,
            self.file,
            self._base,
            columns=read_mapping(self.mapping.value.split(";")),
            group=self.group.value.strip(),
            solve=self.size.value,
            depth=self.depth.value or None,
            avoid_warnings=self.avoid_warnings.value,
            sheet=self.sheet.value.strip(),
            decimal=self.decimal.value,
            encoding=self.encoding.value.strip(),
            fill_down=self.fill_down.value,
            ignore=[heading.strip() for heading in self.ignore.value.split(";") if heading.strip()],
            **(self.forces.keywords() if self.forces else {}),
        )

    def run(self) -> None:
        """Calculate the table: in the visitors' queue if it proves long."""
        self._outdate()
        self._started = time.monotonic()
        set_class(self.again, "sb-hidden", True)
        try:
            self._runner.run(self._work(), self._show, failed=self._refuse, often_quick=not self._board.calc.slow)
        except Refusal as refusal:
            self._refuse(refusal)

    def _show(self, schedule: "Schedule") -> None:
        from calcs.report.forms.html.schedule import schedule_html

        self.schedule, self._quick = schedule, time.monotonic() - self._started < _QUICK_SECONDS
        self._is_current = True
        self.message.value, self.view.value = "", schedule_html(schedule)
        set_class(self.view, "sb-stale", False)
        set_class(self._outputs, "sb-hidden", False)
        if schedule.table.suspect or any(row.row.refusal for row in schedule):
            set_class(self._reading, "sb-hidden", False)

    def _refuse(self, refusal: Refusal) -> None:
        self._runner.refuse(refusal)
        set_class(self._outputs, "sb-hidden", True)
        if self.forces:
            self.forces.unfold()
        set_class(self._reading, "sb-hidden", False)

    def _template(self) -> File:
        from calcs.files.schedule.template import schedule_template

        calc = self._board.calc
        return File(file_name(f"{calc.id} schedule", "xlsx"), schedule_template(calc, self._board.units, "xlsx"))

    def _output(self, form: str) -> Later:
        assert self.file
        name = file_name(f"{self.file.name.rpartition('.')[0]} results", form)
        return Later(name, partial(written, [self.source()], form, self.all.value, self.paper.value))

    def source(self) -> Any:
        """The schedule, or the work that calculates it."""
        return self._work() if self.schedule is None else self.schedule


def written(sources: list[Any], form: str, all_in_full: bool, paper: Any, progress: Progress, **layout: Any) -> bytes:
    from calcs.report.schedule import schedule_file

    schedules = [source(progress=progress) if callable(source) else source for source in sources]
    return schedule_file(schedules, form, all_in_full, paper, progress, **layout)


def build(board: "Dashboard") -> SchedulePanel:
    return SchedulePanel(board)
