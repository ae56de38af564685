"""A form beside the tables and plots of a calc that is no paper's, such as a comparison of several that are."""

from typing import Any

from calcs import Calc, Result
from calcs.core.kinds import System
from calcs.core.records import Note, Table
from calcs.report.forms.html.result import figures_html, inputs_html, messages_html, scope_html
from calcs.report.forms.html.steps import table_html
from calcs.typeset.mathml import prose_html
from widgets.calculator.address import Address, case_of
from widgets.calculator.form import Form
from widgets.kit.figures import remembered_figures
from widgets.kit.page import Html, in_view, is_static
from widgets.kit.parts import box, error_html, html, set_class
from widgets.kit.timing import Deferred


def _findings_html(result: Result) -> str:
    """The notes and tables, in the order written."""
    items = (item for section in result.sections for item in section.items if isinstance(item, Note | Table))
    return "".join(
        table_html(item, result.units) if isinstance(item, Table) else f"<p>{prose_html(item.text)}</p>"
        for item in items
    )


def _cautions_html(result: Result) -> str:
    return messages_html(result) + "<h4>Scope</h4>" + scope_html(result.calc, result.units, result.unconfirmed)


class Study:
    """`result` is the last one calculated. While an entry is refused it stays in view, grayed."""

    def __init__(self, calc: Calc, units: System, opening: dict[str, Any]) -> None:
        self.calc, self.units, self._opening = calc, units, opening
        self.result: Result | None = None
        self.form = Form(calc, calc.declared, units, self.refresh)
        self.address = Address(calc.id, self._open_address, self._outdate)
        self.message, self.findings, self.plots, self._cautions = html("", "sb-verdict-slot"), html(), html(), html()
        self._answer = box([self.findings, self.plots, self._cautions], "sb-stack")
        self._redraw = Deferred(self._draw_plots)
        switches = self.form.switches(units, self._switch_units, self.reset)
        self.unit_switch = switches.children[0]
        body = box([self.form.column(), box([self._answer], "sb-output")], "sb-body")
        parts = [self.message, box([switches], "sb-toolbar"), body, self.address.widget]
        self.widget = box(parts, "sb", "sb-live", "sb-dashboard", "sb-study", "sb-on-inputs")
        self.reset()

    def _repr_mimebundle_(self, **options: Any) -> Any:
        return self.widget._repr_mimebundle_(**options) | {"text/plain": f"<study {self.calc.id}>"}

    def reset(self) -> None:
        self.form.show(self._opening, self.units)
        self.refresh()

    def _switch_units(self, units: System) -> None:
        if units != self.units:
            self.units = units
            self.form.switch_units(units)
            self.refresh()

    def _open_address(self, entries: dict[str, str]) -> None:
        case = case_of(self.calc.id, entries)
        self.form.enter(case.inputs, case.units)
        self.units = self.unit_switch.value = case.units
        self.refresh()

    def _outdate(self, why: str) -> None:
        self.message.value = error_html(why + (" What is below is for earlier inputs." if self.result else ""))
        set_class(self._answer, "sb-stale", True)

    def refresh(self) -> None:
        self.form.hide_what_does_not_apply(self.form.values)
        self.address.show(self.form.texts | {"units": self.units})
        try:
            result = self.calc.evaluate(self.form.applying_values, self.units, own_job=False)
        except Exception as error:  # a fault of ours must not leave an earlier answer standing
            self._outdate(f"steelbook could not calculate these inputs ({error!r}).")
            raise
        refusal = self.form.unreadable or result.refusal
        if refusal:
            self.form.complain(refusal)
            self._outdate(f"{refusal}.")
            return
        self.form.follow(result)
        set_class(self._answer, "sb-stale", False)
        first, self.result = self.result is None, result
        self.message.value, self.findings.value = "", _findings_html(result)
        self._cautions.value = _cautions_html(result)
        set_class(self.plots, "sb-waiting", True)
        (self._draw_plots if first else self._redraw.request)()

    def _draw_plots(self) -> None:
        if self.result:
            self.plots.value = remembered_figures(self.result, self.calc.plots)
            set_class(self.plots, "sb-waiting", False)


def study(calc: Calc, /, units: System = "US", **entries: Any) -> Study | Html:
    """Live, opening on the calc's defaults or on `entries`; in a static page, that one case with its inputs."""
    if not is_static():
        return Study(calc, units, calc.read(entries))
    result = in_view(calc.run(units, **entries))
    inputs = f"<details open><summary>Inputs</summary>{inputs_html(result)}</details>"
    body = _findings_html(result) + figures_html(result, calc.plots) + inputs + _cautions_html(result)
    return Html(f'<div class="sb sb-result">{body}</div>')
