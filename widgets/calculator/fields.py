"""One input of a form, built from its declaration."""

import json
from collections.abc import Callable
from functools import cached_property
from html import escape
from typing import Any

import ipywidgets as ipw

from calcs import Calc, Refusal
from calcs.core.formatting import entry_text, readable_unit, value_text
from calcs.core.inputs import Catalogued, Choice, Input, Number, Switch
from calcs.core.kinds import System, Typed
from calcs.core.origin import origin_of
from calcs.core.units import unit_label
from calcs.report.content.wording import NOT_STATED
from calcs.tools.steps import multiples, practical_step, usual_range
from calcs.typeset.mathml import prose_html
from calcs.typeset.symbols import symbol
from widgets.kit.parts import box, error_html, html, make, on_change, set_class

_SHOWN_FIGURES = 6


class Field:
    """`value` is the held value that the user set, or None while the input is left at its default.

    Its widgets are made when they are first asked for, since many fields are never in view.
    """

    def __init__(self, calc: Calc, declared: Input, units: System, changed: Callable[[], None]) -> None:
        self.declared, self.units = declared, units
        self.value: Any = None
        self.unreadable: Refusal | None = None
        self.built = False
        self._calc, self._changed = calc, changed
        self._unread = ""
        self._hidden = self._showing = self._from_example = self._asked_for = False
        self._message: Any = None
        self._additions: list[Callable[[], Any]] = []

    @cached_property
    def control(self) -> Any:
        declared = self.declared
        meaning = prose_html(declared.meaning) + _if_not_stated_html(declared)
        label = f"{_label_symbol(self._calc, declared)}<span>{meaning}</span>"
        control = self._control({"description": label, "description_allow_html": True, "tooltip": declared.name})
        on_change(control, self._entered)
        return control

    @cached_property
    def widget(self) -> Any:
        declared, self.built = self.declared, True
        classes = [f"sb-input-{declared.name}", f"sb-origin-{declared.origin}"]
        classes += [name for name, present in self._states().items() if present]
        return box([*self._controls(), *(make_one() for make_one in self._additions)], "sb-field", *classes)

    def _states(self) -> dict[str, bool]:
        """The classes that style it, and whether it has each."""
        is_empty, is_optional = self.value is None and not self.unreadable, self.declared.default is None
        return {
            "sb-hidden": self._hidden,
            "sb-optional": is_optional,
            "sb-default": is_empty and not is_optional,
            "sb-from-example": is_empty and is_optional and self._from_example,
            "sb-asked-for": self._asked_for,
        }

    def _restyle(self) -> None:
        if self.built:
            for name, present in self._states().items():
                set_class(self.widget, name, present)

    def _controls(self) -> list[Any]:
        return [self.control]

    def _control(self, labelled: dict[str, Any]) -> Any:
        return make(ipw.Text, value=self._shown(), continuous_update=False, placeholder=self._placeholder(), **labelled)

    def add(self, make_one: Callable[[], Any]) -> None:
        """Put one more widget in the field, once it is built."""
        self._additions.append(make_one)
        if self.built:
            self.widget.children += (make_one(),)

    def _placeholder(self) -> str:
        return NOT_STATED if self.declared.default is None else ""

    @property
    def _current(self) -> Any:
        return self.declared.default_value if self.value is None else self.value

    def entry(self, value: Any) -> Any:
        """A held value as a case file would hold it."""
        return self.declared.entry(value, self.units)

    def saved(self, value: Any) -> Any:
        """As `entry`, but a linked value keeps its origin."""
        return self.declared.saved(value, self.units) if origin_of(value) else self.entry(value)

    def _text(self, value: Any) -> str:
        entry = "" if value is None else self.entry(value)
        return "; ".join(map(str, entry)) if isinstance(entry, list) else str(entry)

    @property
    def text(self) -> str:
        """What the user has entered, even if it cannot be read."""
        if self.unreadable:
            return self._unread
        return json.dumps(self.saved(self.value)) if origin_of(self.value) else self._text(self.value)

    def _shown(self) -> Any:
        """The control's value."""
        return self._unread if self.unreadable else self._text(self._current)

    def _display(self) -> None:
        if "control" in vars(self):
            self._showing = True
            try:
                self.control.value = self._shown()
            finally:
                self._showing = False
        self._restyle()

    def show(self, value: Any) -> None:
        """Set the field from code, without recalculating."""
        self.value, self.unreadable = value, None
        self._display()

    def enter(self, entry: Any) -> None:
        """As `show`, from what someone typed. An entry that cannot be read stays, with its refusal."""
        self._read(entry)
        self._display()

    def _read(self, entry: Any) -> None:
        try:
            blank = entry is None or (isinstance(entry, str) and not entry.strip())
            self.value, self.unreadable = None if blank else self.declared.read(entry), None
        except Refusal as refusal:
            self.unreadable, self._unread = refusal, str(entry)

    def _entered(self, entry: Any) -> None:
        if not self._showing:
            self._read(entry)
            try:
                self._changed()  # first, since it is the verdict that the user waits for
            finally:
                self._display()

    def hide(self, hidden: bool) -> None:
        self._hidden = hidden
        self._restyle()

    def mark(self, *, from_example: bool, asked_for: bool) -> None:
        """Whether the calc took the example's value for it, and whether a reason for review asks for it."""
        self._from_example, self._asked_for = from_example, asked_for
        self._restyle()

    def complain(self, refusal: Refusal | None) -> None:
        """Under the field goes its fault, or else what it is linked to."""
        origin = origin_of(self.value)
        if (refusal or origin) and self._message is None:
            self._message = html("", "sb-field-message")
            self.widget.children += (self._message,)
        if self._message is not None:
            linked = f'<span class="sb-note sb-linked">Linked to {escape(origin.place)}</span>' if origin else ""
            self._message.value = error_html(refusal.cause) if refusal else linked
            set_class(self.widget, "sb-invalid", refusal is not None)


class NumberField(Field):
    """A text box, which holds the value, and a slider, which rests on the nearest of its steps.

    A browser rounds a slider to its step and reports that as a move, so it is never given anything else.
    """

    declared: Number
    _slider: Any = None
    _taken: float | None = None  # by the calc, in place of an entry

    @property
    def slider(self) -> Any:
        return self._slider or self.widget.children[1]

    def _controls(self) -> list[Any]:
        return [self.control, self._new_slider()]

    def _placeholder(self) -> str:
        if self._taken is None:
            return super()._placeholder()
        return value_text(self._taken, self.declared.kind, self.units)

    def _new_slider(self) -> Any:
        self._slider_units, self._range = self.units, slider_range(self.declared, self.units)
        self._resting = self._nearest_step()
        # The class tells the page's script the unit, for a move that never reaches Python.
        unit = f"sb-unit-{self.declared.kind.unit(self.units)}"
        # The browser sends one value at a time and drops those overtaken meanwhile, so a drag never queues.
        self._slider = make(
            ipw.FloatSlider, unit, readout=False, value=self._resting, tooltip=self.declared.meaning, **self._range
        )
        on_change(self._slider, self._slid)
        return self._slider

    def _nearest_step(self) -> float:
        value = self._taken if self._current is None else self._current
        low, high, step = (self._range[name] for name in ("min", "max", "step"))
        shown = low if value is None else min(max(self.declared.kind.shown(value, self.units), low), high)
        return float(f"{round(shown / step) * step:.10g}")

    def entry(self, value: Any) -> Any:
        if isinstance(value, Typed) and self.units == "US":
            return f"{self.declared.kind.to_unit(value, value.unit):.12g} {value.unit}"
        return super().entry(value)

    def _shown(self) -> str:
        if self.unreadable or self._current is None:
            return super()._shown()
        kind, value = self.declared.kind, self._current
        if readable_unit(value, kind, self.units) != kind.unit(self.units):
            written = value_text(value, kind, self.units, _SHOWN_FIGURES)
            if "×" not in written:  # a power of ten would not read back
                return written
        return unit_label(entry_text(value, kind, self.units, _SHOWN_FIGURES)).replace(" °", "°")

    def _display(self) -> None:
        super()._display()
        if self.built and self.units != self._slider_units:
            # Changing a live slider's range would pass through values that it would then report.
            old, new = self._slider, self._new_slider()
            self.widget.children = tuple(new if child is old else child for child in self.widget.children)
            old.close()
        self.rest_on(self._taken)

    def rest_on(self, taken: float | None) -> None:
        """Put the slider at the field's value. If it is empty, both show what the calc took in its place."""
        self._taken = taken
        if self.built:
            self.control.placeholder = self._placeholder()
            self._resting = self._nearest_step()
            if self._has_moved(self._slider.value):
                self._slider.value = self._resting

    def _has_moved(self, number: float) -> bool:
        return abs(number - self._resting) > self._range["step"] / 2

    def _slid(self, number: float) -> None:
        if self._has_moved(number):
            kind, unit = self.declared.kind, self.declared.kind.unit(self.units)
            if isinstance(self._current, Typed) and self.units == "US":
                number, unit = kind.to_unit(kind.from_unit(number, unit), self._current.unit), self._current.unit
            self._entered(f"{number:.12g} {unit}")


def slider_range(declared: Number, units: System) -> dict[str, float]:
    """The ends and the step, as round numbers of the displayed unit."""
    step = practical_step(declared, units)
    places = multiples(*usual_range(declared, units), step)
    ends = {"min": places[0] * step, "max": places[-1] * step}
    return {name: float(f"{number:.10g}") for name, number in (ends | {"step": step}).items()}


class ChoiceField(Field):
    """One without a default can also be not stated, which differs from choosing what the calc then takes."""

    def _options(self) -> list[tuple[str, Any]]:
        assert isinstance(self.declared, Choice)
        return [(str(option), option) for option in self.declared.options]

    def _control(self, labelled: dict[str, Any]) -> Any:
        blank = [(self._placeholder(), "")] if self.declared.default is None else []
        return make(ipw.Dropdown, options=blank + self._options(), value=self._shown(), **labelled)

    def _shown(self) -> Any:
        """Nothing is chosen while an entry from the page's address cannot be read."""
        return None if self.unreadable else "" if self._current is None else self._current


class SwitchField(ChoiceField):
    def _options(self) -> list[tuple[str, Any]]:
        return [("yes", True), ("no", False)]

    def _text(self, value: Any) -> str:
        return "" if value is None else value_text(value, self.declared.kind, self.units)


class ToggleField(ChoiceField):
    """A short choice, with all its options in view."""

    def _control(self, labelled: dict[str, Any]) -> Any:
        classes, options = ("sb-toggle", f"sb-input-{self.declared.name}"), self._options()
        return make(ipw.ToggleButtons, *classes, options=options, value=self._shown(), tooltip=self.declared.meaning)


class CatalogueField(Field):
    declared: Catalogued

    def _control(self, labelled: dict[str, Any]) -> Any:
        typing = {"placeholder": "type to search", "continuous_update": False}
        return make(ipw.Combobox, value=self._shown(), options=self.declared.names(), **typing, **labelled)


def field_for(calc: Calc, declared: Input, units: System, changed: Callable[[], None]) -> Field:
    kinds = ((Number, NumberField), (Choice, ChoiceField), (Switch, SwitchField), (Catalogued, CatalogueField))
    made = next((field for kind, field in kinds if isinstance(declared, kind)), Field)
    return (ToggleField if declared.name == "method" else made)(calc, declared, units, changed)


def _if_not_stated_html(declared: Input) -> str:
    """The stylesheet shows one of its two lines. A label loses most other tags."""
    if not declared.derived:
        return ""
    usually = f'<span class="sb-if-not-stated">If {NOT_STATED}: {prose_html(declared.derived)}</span>'
    return f'{usually}<span class="sb-if-from-example">Still the example’s</span>'


def _label_symbol(calc: Calc, declared: Input) -> str:
    """The symbol, unless the name is just a word, which the meaning says better."""
    printed = symbol(declared.name, calc.symbols)
    return printed.html if printed.italic or printed.top.isupper() else ""
