"""The calculation pane of a dashboard: reasons, checks, drawing and steps."""

from calcs import Calc, Result
from calcs.core.declaration import Declaration
from calcs.core.kinds import System
from calcs.report.forms.html.result import checks_html, figures_html, messages_html, scope_html
from calcs.report.forms.html.steps import sections_html
from calcs.typeset.mathml import prose_html
from widgets.kit.figures import remembered_figures
from widgets.kit.parts import box, button, html, set_class
from widgets.kit.timing import AFTER_THE_PAINT, Deferred

_UNFOLD, _FOLD = "Show every step", "Fold the steps"
# Steps that are folded away, or so long that sending them would hold up the next verdict, wait until the user rests.
_REST, _LONG = 0.45, 60_000  # seconds; characters of markup
_MOST_NAMED = 5  # of the values that are still the example's


def plots_stand_with_the_steps(calc: Declaration) -> bool:
    """They do where they are the only picture, or what a model was run for. Others wait in a tab to be asked for."""
    return calc.slow or calc.drawing is None


def _still_the_examples_html(result: Result) -> str:
    """Once the job is the user's own. The form shows these too, but it may be scrolled away or in another tab."""
    entered = {declared.name: value for declared, value, defaulted in result.inputs if not defaulted}
    if not (result.from_example and result.calc.is_own_job(entered)):
        return ""
    values = [f"{name} = {result.text(name)}" for name in result.from_example if name in result]
    # A long list would push the drawing out of view, and slow each move of a slider.
    listed = ", ".join(values) if len(values) <= _MOST_NAMED else f"{len(values)} inputs, which are gray in the form"
    said = prose_html(f"{listed}. The verdict is for these values, so change any that are not this job’s.")
    return f'<div class="sb-message sb-standing sb-examples"><b>Still the example’s:</b> {said}</div>'


class ResultView:
    """The reasons and the drawing go out at once. The rest follows when the browser has painted those."""

    def __init__(self) -> None:
        self._result: Result | None = None
        self._summary = html("", "sb-summary")
        self._checks = html("", "sb-check-list")
        self._plots = html("", "sb-plots")
        # One widget a section: unchanged ones are not sent, and those out of view are not laid out.
        self._steps = box([], "sb-steps", "sb-folded")
        self._fold = button(_UNFOLD, self.toggle_steps, "sb-fold", "sb-hidden")
        self._follow = Deferred(self._write_the_rest, AFTER_THE_PAINT, keep_up=True)
        self._catch_up = Deferred(self._write_steps, _REST)
        self._redraw = Deferred(self._draw_plots)
        self.widget = box([self._summary, self._checks, self._plots, self._steps, self._fold], "sb-calculation")

    @property
    def is_blank(self) -> bool:
        return not self._summary.value

    @property
    def shows_a_result(self) -> bool:
        return self._result is not None

    @property
    def _folded(self) -> bool:
        return self._fold.description == _UNFOLD

    def toggle_steps(self) -> None:
        self._fold.description = self._fold.tooltip = _FOLD if self._folded else _UNFOLD
        self._write_steps()
        set_class(self._steps, "sb-folded", self._folded)

    def introduce(self, calc: Calc, units: System, preview: str = "") -> None:
        """What stands here until a slow calc has run on the inputs in view."""
        note = f'<p class="sb-message sb-standing">{prose_html(calc.standing_note)}</p>' if calc.standing_note else ""
        self._result, self._checks.value, self._plots.value = None, "", ""
        self._summary.value = f"{preview}{note}<h4>Scope</h4>{scope_html(calc, units)}"
        self._show_sections([])

    def show(self, result: Result) -> None:
        first, self._result = self._result is None, result
        reasons = messages_html(result, ["advice", "warning"]) + _still_the_examples_html(result)
        self._summary.value = reasons + figures_html(result, [result.calc.drawing])
        plotted = result.calc.plots and plots_stand_with_the_steps(result.calc)
        if first:
            self._write_checks()
            self._write_steps()
            if plotted:
                self._draw_plots()
            return
        self._follow.request()
        if plotted:
            set_class(self._plots, "sb-waiting", True)
            self._redraw.request()

    def _write_the_rest(self) -> None:
        self._write_checks()
        if self._folded or sum(len(section.value) for section in self._steps.children) > _LONG:
            set_class(self._steps, "sb-waiting", True)
            self._catch_up.request()
        else:
            self._write_steps()

    def _write_checks(self) -> None:
        if result := self._result:
            self._checks.value = checks_html(result) + messages_html(result, ["standing"])

    def _write_steps(self) -> None:
        sections = []
        try:
            if result := self._result:
                scope = "<h4>Scope</h4>" + scope_html(result.calc, result.units, result.unconfirmed)
                sections = [*sections_html(result), scope]
        finally:  # whatever goes wrong, an earlier case's steps must not stay
            self._show_sections(sections)
            set_class(self._steps, "sb-waiting", False)

    def _show_sections(self, sections: list[str]) -> None:
        for index, widget in enumerate(self._steps.children):
            widget.value = sections[index] if index < len(sections) else ""
            set_class(widget, "sb-hidden", index >= len(sections))
        self._steps.children += tuple(html(section, "sb-section") for section in sections[len(self._steps.children) :])
        set_class(self._fold, "sb-hidden", not sections)

    def _draw_plots(self) -> None:
        if self._result:
            self._plots.value = remembered_figures(self._result, self._result.calc.plots)
        set_class(self._plots, "sb-waiting", False)
