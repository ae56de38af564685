"""The live calculator for any calc."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any

import ipywidgets as ipw

from calcs import Calc, Refusal, Result, calc
from calcs.core.kinds import System
from calcs.core.load_cases import under_load_cases
from calcs.files.case import Case
from calcs.own.links import LiveCase
from calcs.registry import is_only_here
from calcs.report.forms.html.result import figures_html, verdict_html
from widgets.calculator.address import TAB, Address, case_of, entries_of
from widgets.calculator.form import Form
from widgets.calculator.linked import Mirror, Still, WholeResult
from widgets.calculator.panels import all_panels
from widgets.calculator.result_view import ResultView
from widgets.calculator.sizing import Sizer, is_a_size
from widgets.host.cache import remembered
from widgets.kit.page import Html, in_view, is_static, opening_case
from widgets.kit.parts import box, button, html, make, on_change, set_class
from widgets.kit.running import Runner
from widgets.kit.timing import Deferred

if TYPE_CHECKING:
    from calcs.tools.start import Start

# Only a narrow screen offers the first. It shows the form above the calculation, and the other tabs hide the form.
_INPUTS, _CALCULATION = "Inputs", "Calculation"
_PRESS_RUN = "Press “Run the model” to calculate these inputs."


def _notice(word: str, text: str, tone: str, more: str = "") -> str:
    return (
        f'<div class="sb-verdict sb-{tone}" role="status"><span class="sb-status">{word}</span>'
        f'<div class="sb-governing">{escape(text)}</div>{more}</div>'
    )


class Dashboard:
    """`result` is the last one calculated, and `stale` says that the form has moved on from it."""

    live: LiveCase  # given by `dashboard`

    def __init__(self, calc: Calc, opening: Case) -> None:
        self.calc = calc
        self.units: System = opening.units
        self.name, self.project = opening.name, dict(opening.project)
        self.load_cases: Mapping[str, Mapping[str, Any]] = {}
        self.result: Result | None = None
        self.stale = True
        self.tab = _CALCULATION
        self.form = Form(calc, calc.declared, self.units, self.refresh)
        self.sizers: dict[str, Sizer] = {}
        self.address = Address(calc.id, self._open_address, self._refuse_address)
        self._opening = self._adopted = opening
        self._model_run: Result | None = None  # of a slow calc, as the command line would give it
        self._listeners: list[Callable[[], None]] = []
        self._verdict = html("", "sb-verdict-slot")
        self._view = ResultView()
        self._panels = {panel.TITLE: panel for panel in all_panels(calc)}
        self._built: dict[str, Any] = {}
        self._panes = {_CALCULATION: self._view.widget}
        self._output = box([self._view.widget], "sb-output")
        self._tabs = make(ipw.ToggleButtons, "sb-tabs", options=[_INPUTS, _CALCULATION, *self._panels], tooltip="View")
        on_change(self._tabs, self.open_tab)
        self._runner = Runner(self.refresh) if calc.slow else None
        self._preview = Deferred(self._draw_preview)
        self.widget = self._lay_out()
        if not calc.slow:
            self.sizers = {name: Sizer(self, f) for name, f in self.form.fields.items() if is_a_size(f.declared)}
        self.load(opening)

    def _lay_out(self) -> Any:
        switches = self.form.switches(self.units, self._switch_units, self.reset)
        self._units = switches.children[0]
        tools = [switches, self._tabs]
        if self._runner:
            tools.append(box([button("Run the model", self.run_model, "sb-primary"), self._runner.button], "sb-run"))
        own_page = f'<a class="sb-own-page" data-address="../../calc/{self.calc.id}">Open on its own page ↗</a>'
        tools.append(html("" if is_only_here(self.calc.id) else own_page, "sb-aside"))
        parts = [self._verdict, box(tools, "sb-toolbar"), box([self.form.column(), self._output], "sb-body")]
        classes = ("sb", "sb-live", "sb-dashboard", "sb-on-inputs", f"sb-calc-{self.calc.id}")
        return box([*parts, self.address.widget], *classes)

    def _repr_mimebundle_(self, **options: Any) -> Any:
        return self.widget._repr_mimebundle_(**options) | {"text/plain": f"<dashboard {self.calc.id}>"}

    def case(self) -> Case:
        """The form as a case, holding the inputs in view that the user has set."""
        entries = {name: self.form.fields[name].saved(value) for name, value in self.form.applying_values.items()}
        case = Case(self.calc.id, entries, self.name, self.units, dict(self.project), load_cases=self.load_cases)
        # What was said of an export's forces holds while they are in use.
        is_as_opened = self.load_cases and self.load_cases == self._adopted.load_cases
        return replace(case, review=self._adopted.review, notes=self._adopted.notes) if is_as_opened else case

    def readable_case(self, but_for: str = "") -> Case:
        """As `case`, but an entry that cannot be read raises its Refusal, rather than being left out."""
        if refusal := self._superseded() or self.form.unreadable_but_for(but_for):
            raise refusal
        return self.case()

    def _superseded(self) -> Refusal | None:
        """A user's own calc may have been edited since this was built."""
        try:
            if not self.calc.source_hash or calc(self.calc.id).source_hash == self.calc.source_hash:
                return None
        except Refusal:
            pass
        return Refusal(self.calc.id, "has been edited since this opened; reload the page, or run this cell again")

    def start(self, but_for: str = "") -> "Start":
        """The form as what a search or a sweep starts from, less the input `but_for`."""
        from calcs.tools.start import Start

        self.readable_case(but_for)
        values = {name: value for name, value in self.form.values.items() if name != but_for}
        return Start(self.calc, values, self.units, own_job=False, loads=self.case().loads())

    def as_reported(self) -> Result:
        """What `steelbook run` gives for the case, where values left at the example's may ask for review."""
        case = self.readable_case()
        if self.calc.slow and (self.stale or self._model_run is None):
            raise Refusal("No report yet", "these inputs have no result. Press “Run the model” first.")
        result = self._model_run or case.run()
        if result.refusal:
            raise result.refusal
        return result

    def confirm_example(self) -> None:
        """Enter the values that are still the example's, as this job's own."""
        run = self.as_reported()
        for name in run.from_example:
            self.form.fields[name].show(run.held(name))
        if self.calc.slow:  # no value has changed, so the model need not run again
            self._show(replace(in_view(run), inputs=self.calc.complete(self.form.values), from_example=()))
        else:
            self.refresh()

    def load(self, case: Case) -> None:
        """Fill the form from a case. One that cannot be read raises Refusal and changes nothing."""
        if calc(case.calc) is not self.calc:
            raise Refusal("calc", f"this is a case of {case.calc}, and this calculator is {self.calc.id}")
        case.loads()
        self.form.show(self.calc.read(case.inputs), case.units)
        self._adopt(case)

    def enter(self, case: Case) -> None:
        """As `load`, but an entry that cannot be read stays in its field, with its refusal."""
        self.form.enter(case.inputs, case.units)
        self._adopt(case)

    def _adopt(self, case: Case) -> None:
        self.name, self.project, self.units = case.name, dict(case.project), case.units
        self.load_cases, self._adopted = dict(case.load_cases), case
        self._units.value = case.units
        self.refresh()

    def _open_address(self, entries: dict[str, str]) -> None:
        self.enter(case_of(self.calc.id, entries))
        if (tab := entries.get(TAB, _CALCULATION)) != self.tab and tab in self._tabs.options:
            self.open_tab(tab)

    def _refuse_address(self, why: str) -> None:
        self._settle(_notice("REFUSED", why, "refused"), stale=True)

    def update_address(self) -> None:
        """For a change that needs no calculation, as to the title block."""
        case = Case(self.calc.id, self.form.texts, self.name, self.units, self.project, load_cases=self.load_cases)
        self.address.show(entries_of(case) | {TAB: self.tab})

    def unfold_steps(self) -> None:
        self._view.toggle_steps()

    def reset(self) -> None:
        self.enter(replace(self._opening, name=self.name, units=self.units, project=self.project))

    def set(self, **held: Any) -> None:
        """Change inputs from code, by held value."""
        for name, value in held.items():
            self.form.fields[name].show(value)
        self.refresh()

    def listen(self, listener: Callable[[], None]) -> None:
        """Call `listener` whenever the result, its staleness or the open tab may have changed."""
        self._listeners.append(listener)

    def _switch_units(self, units: System) -> None:
        if units != self.units:
            self.units = units
            self.form.switch_units(units)
            self.refresh()

    def open_tab(self, title: str) -> Any:
        """Show a tab, and give its panel."""
        was, self.tab = self.tab, _CALCULATION if title == _INPUTS else title
        if self.tab not in self._panes:
            self._built[title] = self._panels[title].build(self)
            self._panes[title] = box([self._built[title].widget], "sb-panel")
            self._output.children += (self._panes[title],)
        elif self.tab != was:
            self._tell_listeners()  # a panel out of view does not keep up
        self._tabs.value = title
        set_class(self.widget, "sb-on-inputs", title == _INPUTS)
        for name, pane in self._panes.items():
            set_class(pane, "sb-hidden", name != self.tab)
        self.update_address()
        return self._built.get(title)

    def refresh(self) -> None:
        self.form.hide_what_does_not_apply(self.form.values)
        if self._runner:
            self._runner.cancel()
        if self.calc.slow and not self.form.unreadable:
            self.form.complain(None)
            self._settle(_notice("STALE" if self.result else "READY", _PRESS_RUN, "info"), stale=True)
            if self._view.is_blank:
                self._draw_preview()
            else:
                set_class(self._view.widget, "sb-stale", True)
                self._preview.request()
        else:
            self.calculate()

    def _draw_preview(self) -> None:
        """A model's mesh and loads, in place of any earlier result. Inputs that it would refuse are refused now."""
        if self.form.unreadable or not self.stale:
            return
        values = self.form.applying_values

        def draw() -> str:
            prepared = self.calc.prepare(values, self.units)
            if prepared.refusal:
                raise prepared.refusal
            return figures_html(prepared, [self.calc.preview])

        try:
            picture = remembered(f"preview {self.calc.id} {self.units} {values}", draw) if self.calc.preview else ""
        except Refusal as refusal:
            self._refuse(refusal)
            set_class(self._view.widget, "sb-stale", True)
            return
        self._view.introduce(self.calc, self.units, picture)
        set_class(self._view.widget, "sb-stale", False)

    def _work(self) -> Callable[..., Result]:
        # A model is too slow to run again for its report, so it runs as the command line would run it.
        values, own_job = self.form.applying_values, None if self.calc.slow else False
        if self.load_cases:
            return partial(under_load_cases, self.calc, values, self.case().loads(), self.units, own_job=own_job)
        return partial(self.calc.evaluate, values, self.units, own_job=own_job)

    def calculate(self) -> None:
        """Calculate here and now, however long it takes."""
        if refusal := self._superseded() or self.form.unreadable:
            self._refuse(refusal)
            return
        try:
            self._show(self._work()(progress=self._progress if self.calc.slow else None))
        except Refusal as refusal:  # of a load case
            self._refuse(refusal)
        except Exception as error:  # a fault of ours must not leave an earlier verdict standing
            self._refuse(Refusal("steelbook", f"could not calculate these inputs ({error!r})"))
            raise

    def run_model(self) -> None:
        """Calculate in the queue that all visitors share, while the page goes on answering."""
        if self._runner is None or self.form.unreadable:
            self.calculate()
        elif not self._runner.active:
            self._settle(_notice("RUNNING", "Starting", "info"), stale=True)
            self._runner.run(self._work(), self._show, failed=self._refuse, progress=self._progress)

    def _progress(self, fraction: float, text: str) -> None:
        bar = f'<progress value="{fraction:.2f}" aria-label="Progress"></progress>'
        self._verdict.value = _notice("RUNNING", text, "info", bar)

    def _refuse(self, refusal: Refusal) -> None:
        earlier = " The result below is for earlier inputs." if self._view.shows_a_result else ""
        self.form.complain(refusal)
        self._settle(_notice("STALE" if self.result else "REFUSED", f"{refusal}.{earlier}", "refused"), stale=True)

    def _show(self, result: Result) -> None:
        if result.refusal:
            self._refuse(result.refusal)
            return
        if self.calc.slow:
            self._model_run, result = result, in_view(result)
        if self.load_cases:
            result = result.with_warnings(self.case().review)
        self.result = result
        verdict = self._verdict.value = verdict_html(result)
        self._view.show(result)
        self.form.follow(result)
        set_class(self.widget, "sb-checked", bool(result.checks and self.sizers))
        self._settle(verdict, stale=False)

    def _settle(self, verdict: str, stale: bool) -> None:
        self.stale = stale
        self._verdict.value = verdict
        set_class(self._view.widget, "sb-stale", stale and self._view.shows_a_result)
        self.update_address()
        self._tell_listeners()

    def _tell_listeners(self) -> None:
        for listener in self._listeners:
            listener()


def dashboard(calc_id: str | Calc | LiveCase, /, units: System = "US", **entries: Any) -> Dashboard | Html:
    """A live calculator, opening on the calc's defaults or on `entries`. One of a live case changes that case."""
    if isinstance(calc_id, LiveCase):
        live = calc_id.set(**entries) if entries else calc_id
    else:
        live = LiveCase(Case(calc_id if isinstance(calc_id, str) else calc_id.id, entries, units=units))
    if chosen := opening_case(live.as_case().calc):
        live.become(chosen)
    case = live.as_case()
    found = calc(case.calc)
    if not is_static():
        board = Dashboard(found, case)
        board.live = live
        Mirror(board, live)
        return board
    is_a_job = bool(chosen or live is calc_id)
    if found.slow and not (is_a_job or entries):
        model = figures_html(found.prepare({}, units), [found.preview])
        return Still(f'{model}<p class="sb sb-note">The model of {found.id} is not solved in this copy.</p>', live)
    return WholeResult(case.run() if is_a_job else in_view(case.run()), live, bool(chosen))
