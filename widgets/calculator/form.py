"""A calc's inputs as a form."""

from collections.abc import Callable, Iterable, Mapping
from html import escape
from typing import Any

import ipywidgets as ipw

from calcs import Calc, Refusal, Result
from calcs.core.inputs import Input, Number
from calcs.core.kinds import SYSTEMS, System
from calcs.core.messages import ASSUMED
from widgets.calculator.fields import Field, NumberField, field_for
from widgets.kit.parts import box, button, html, make, on_change, set_class

_SHORT_FORM = 10  # inputs; nothing in one is folded away


def is_seldom_changed(declared: Input, calc: Calc) -> bool:
    """A convention, a zero, or a value that is worked out unless entered. Never a load, or a fact of the job."""
    if declared.name in calc.loads or declared.describes_the_job:
        return False
    if declared.specific is False:
        return True
    if not isinstance(declared, Number):
        return False
    if declared.derived:
        return not declared.derived[0].isdigit()  # that would be the example's value
    may_be_a_load = not calc.loads and bool(declared.kind.dimension.force)
    return declared.default is not None and not declared.increment and not may_be_a_load


class _Group:
    """Inputs under one heading. Those that are seldom changed wait behind a button, unless entered or needed."""

    def __init__(self, title: str, fields: list[Field], seldom: list[Field]) -> None:
        self._title, self._fields = title, fields
        self._divide(seldom)
        self._needed: set[str] = set()
        self._unfolded: set[Field] = set()
        self._applying: list[Field] = []
        self._open = False
        self._heading: Any = None
        self._more: Any = None
        self.widget = box([], "sb-group")

    def _divide(self, seldom: list[Field]) -> None:
        self._seldom = seldom if len(seldom) > 1 else []
        self._usual = [field for field in self._fields if field not in self._seldom]

    def _toggle(self) -> None:
        self._open, self._unfolded = not self._open, set()
        self._lay_out()

    def show(self, applying: set[str], needed: set[str]) -> None:
        if self._heading is None:  # nothing is on the screen yet, so the needed ones can still go above the button
            self._divide([field for field in self._seldom if field.declared.name not in needed])
        self._applying, self._needed = [field for field in self._fields if field.declared.name in applying], needed
        self._lay_out()

    def _lay_out(self) -> None:
        self._unfolded |= {field for field in self._seldom if field.value is not None or field.unreadable}
        self._unfolded |= {field for field in self._seldom if field.declared.name in self._needed}
        foldable = [field for field in self._seldom if field in self._applying and field not in self._unfolded]
        in_view = [field for field in self._applying if self._open or field not in foldable]
        for field in self._fields:
            field.hide(field not in in_view)
        set_class(self.widget, "sb-hidden", not self._applying)
        if not self._applying:
            return
        self._heading = self._heading or html(f"<h4>{escape(self._title)}</h4>")
        if foldable or self._more:
            self._label_button(foldable)
        usual, seldom = ([f.widget for f in part if f.built or f in in_view] for part in (self._usual, self._seldom))
        self.widget.children = (self._heading, *usual, *filter(None, [self._more]), *seldom)

    def _label_button(self, foldable: list[Field]) -> None:
        meanings = " · ".join(field.declared.meaning for field in foldable)
        text = "− Fewer" if self._open else f"+ {len(foldable)} more: {meanings}"
        self._more = self._more or button(text, self._toggle, "sb-more")
        self._more.description = self._more.tooltip = text
        set_class(self._more, "sb-hidden", not foldable and not self._open)


class Form:
    def __init__(self, calc: Calc, names: Iterable[str], units: System, changed: Callable[[], None]) -> None:
        self.calc = calc
        self.fields: dict[str, Field] = {name: field_for(calc, calc.input(name), units, changed) for name in names}
        self._groups: list[_Group] = []
        self._applying = set(self.fields)
        self._needed: set[str] = set()

    def grouped(self, leave_out: Iterable[str] = ()) -> list[Any]:
        """A box for each group of inputs, under its heading."""
        groups: dict[str, list[Field]] = {}
        for name, field in self.fields.items():
            if name not in leave_out:
                groups.setdefault(field.declared.group, []).append(field)
        long = len(self.fields) > _SHORT_FORM
        self._groups = [
            _Group(title, fields, [field for field in fields if long and is_seldom_changed(field.declared, self.calc)])
            for title, fields in groups.items()
        ]
        return [group.widget for group in self._groups]

    def column(self) -> Any:
        """Every input but the design method, which `switches` holds."""
        legend = f"<i>Gray</i>: {escape(self.calc.example)}. <b>Bold</b>: yours."
        return box(
            [html(f'<p class="sb-note sb-legend">{legend}</p>'), *self.grouped(leave_out=["method"])], "sb-inputs"
        )

    def switches(self, units: System, switch: Callable[[System], None], reset: Callable[[], None]) -> Any:
        """The units, which come first, the design method, and Reset."""
        toggle = make(
            ipw.ToggleButtons, "sb-toggle", "sb-units", "sb-input-units", options=SYSTEMS, value=units, tooltip="Units"
        )
        on_change(toggle, switch)
        method = [self.fields["method"].control] if "method" in self.fields else []
        return box(
            [toggle, *method, button("Reset", reset, "sb-reset", tooltip=f"Back to {self.calc.example}")], "sb-switches"
        )

    @property
    def values(self) -> dict[str, Any]:
        """The held values that the user has set."""
        return {name: field.value for name, field in self.fields.items() if field.value is not None}

    @property
    def applying_values(self) -> dict[str, Any]:
        """Those of them that this case uses. The others are hidden, and kept in case they apply again."""
        return {name: value for name, value in self.values.items() if name in self._applying}

    @property
    def texts(self) -> dict[str, str]:
        """All that the user has entered, as text."""
        return {name: text for name, field in self.fields.items() if (text := field.text)}

    def show(self, values: Mapping[str, Any], units: System) -> None:
        for name, field in self.fields.items():
            field.units = units
            field.show(values.get(name))

    def enter(self, entries: Mapping[str, Any], units: System) -> None:
        """As `show`, from what someone typed. An input that is not in the form raises Refusal and changes nothing."""
        if strangers := [name for name in entries if name not in self.fields]:
            raise Refusal(self.calc.input(strangers[0]).name, "cannot be changed here")
        for name, field in self.fields.items():
            field.units = units
            field.enter(entries.get(name))

    def switch_units(self, units: System) -> None:
        for field in self.fields.values():
            field.units = units
            field.enter(field.text) if field.unreadable else field.show(field.value)

    def hide_what_does_not_apply(self, values: Mapping[str, Any]) -> None:
        """It leaves the screen at the next `complain`."""
        self._applying = {given.declared.name for given in self.calc.complete(values)}

    @property
    def unreadable(self) -> Refusal | None:
        """The first entry in view that could not be read."""
        return self.unreadable_but_for("")

    def unreadable_but_for(self, replaced: str) -> Refusal | None:
        in_view = (field for name, field in self.fields.items() if name in self._applying and name != replaced)
        return next((field.unreadable for field in in_view if field.unreadable), None)

    def complain(self, refusal: Refusal | None) -> None:
        """Lay out the inputs that apply, with each fault at its field."""
        for group in self._groups:
            group.show(self._applying, self._needed | {refusal.name} if refusal else self._needed)
        for name, field in self.fields.items():
            field.complain(field.unreadable or (refusal if refusal and refusal.name == name else None))

    def follow(self, result: Result) -> None:
        """Lay out the inputs of a result. An empty field shows what the calc took in its place.

        None is folded away that is still the example's, that the calc had to assume, or that a warning is about.
        """
        unstated = {*result.from_example, *result.assumed}
        subjects = [(warning.key, name) for warning in result.warnings for name in warning.subject.split(", ")]
        self._needed = unstated | {name for _, name in subjects}
        for name, field in self.fields.items():
            field.mark(from_example=name in result.from_example, asked_for=(ASSUMED, name) in subjects)
            if isinstance(field, NumberField) and field.declared.default is None:
                is_taken = field.value is None and (field.declared.derived or name in unstated)
                field.rest_on(result.held(name) if is_taken and name in result else None)
        self.complain(None)
