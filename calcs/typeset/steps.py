"""A step as symbol = formula = substituted numbers = result, in LaTeX or in MathML."""

import ast
import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple, Self

from calcs.core import units
from calcs.core.comparisons import unequal
from calcs.core.equations import Branch
from calcs.core.formatting import FIGURES, number_parts
from calcs.core.kinds import NOISE, Kind, System, kind_for_unit
from calcs.core.records import Step, Term
from calcs.typeset.mathml import COMMA, mathml_body
from calcs.typeset.symbols import symbol
from calcs.typeset.templates import SLOT, Place, Slot, Template, bracket, condition_template, expression_template

Pieces = tuple[str, ...]
_UNIT_SPELLINGS = {"inch": "in", "second": "s", "metre": "m", "newton": "N"}


class Typeset(NamedTuple):
    symbol: str
    formula: Pieces  # empty for a value that was looked up
    working: tuple[Pieces, ...]  # the substitution, then the candidates of a min or max
    result: str
    conditions: tuple[tuple[str, str], ...]  # why this branch: in symbols, and in numbers


class Latex:
    """Typesets the steps of one result as LaTeX."""

    def __init__(self, system: System, printed_as: Mapping[str, str], figures: int = FIGURES) -> None:
        self.system = system
        self.printed_as = printed_as
        self.figures = figures
        self._values: dict[tuple[Any, Kind, Place], str] = {}

    def step(self, step: Step) -> Typeset:
        name, result = self.symbol(step.term.name), self.value(step.term.value, step.term.kind)
        if step.branch is None:
            return Typeset(name, (), (), result, ())
        expression = step.branch.expression
        template = expression_template(expression)
        formula = () if isinstance(expression, ast.Constant) else self._formula(template, step.terms)
        working = []
        if any(slot.name for slot in template.slots) and not isinstance(expression, ast.Name):
            working.append(self._substituted(template, step.terms))
        if step.candidates and isinstance(expression, ast.Call):
            values = [self.value(value, step.term.kind) for value in step.candidates]
            working.append((self._call(ast.unparse(expression.func), values),))
        tests = [condition_template(test, holds) for test, holds in step.branch.conditions]
        finer = self._telling_apart(step.branch, step.terms) if tests else self
        conditions = [(self._formula(t, step.terms)[0], finer._substituted(t, step.terms)[0]) for t in tests]
        return Typeset(name, formula, tuple(working), result, tuple(conditions))

    def _telling_apart(self, branch: Branch, terms: Mapping[str, Term]) -> Self:
        """With figures enough that 29.999 mm < 30 mm does not read as 30 mm < 30 mm."""
        sides = branch.compared({name: term.value for name, term in terms.items()})
        gaps = [abs(a / b - 1) for a, b in sides if isinstance(a, int | float) and b and unequal(a, b)]
        figures = 1 + math.ceil(-math.log10(min(gaps, default=1)))
        return type(self)(self.system, self.printed_as, figures) if figures > self.figures else self

    def symbol(self, name: str) -> str:
        return self._from_latex(symbol(name, self.printed_as).latex)

    def value(self, value: Any, kind: Kind, place: Place = "alone") -> str:
        key = (value, kind, place)
        if key not in self._values:
            if isinstance(value, int | float):
                number, label = kind.shown(value, self.system), kind.label(self.system)
                self._values[key] = self._quantity(number, label, place, kind.noise)
            else:
                self._values[key] = self._text(str(value))
        return self._values[key]

    def written(self, text: str) -> str:
        """A value that is text already, such as `12 ft 6 in`."""
        return self._text(text)

    def _quantity(self, number: float, label: str, place: Place, noise: float = NOISE) -> str:
        digits, power = number_parts(number, self.figures, noise)
        markup = self._number(digits, power, label)
        bracketed = (place != "alone" and (digits[0] == "−" or power)) or (place == "base" and label)
        return self._bracket(markup) if bracketed else markup

    def _formula(self, template: Template, terms: Mapping[str, Term]) -> Pieces:
        names = tuple(symbol(terms[s.name].name, self.printed_as).latex if s.name else "" for s in template.slots)
        return tuple(map(self._from_latex, formula_latex(template, names)))

    def _substituted(self, template: Template, terms: Mapping[str, Term]) -> Pieces:
        values = [
            self.value(terms[slot.name].value, terms[slot.name].kind, slot.place) if slot.name else self._fixed(slot)
            for slot in template.slots
        ]
        return self._filled(template, values)

    def _fixed(self, slot: Slot) -> str:
        """A unit of the source's formula, converted so that the line can be checked on a calculator."""
        if slot.unit in ("degF", "second"):  # °F has no simple multiple in °C
            return self._quantity(slot.held, _unit_label(slot), slot.place)
        kind = kind_for_unit(_UNIT_SPELLINGS.get(slot.unit, slot.unit))
        return self.value(slot.held, kind, slot.place)

    def _from_latex(self, latex: str) -> str:
        return latex

    def _filled(self, template: Template, values: Sequence[str]) -> Pieces:
        return tuple(SLOT.sub(lambda match: values[int(match[1])], piece) for piece in template.pieces)

    def _number(self, digits: str, power: int, label: str) -> str:
        number = digits.replace("−", "-").replace(",", "{,}") + (rf" \times 10^{{{power}}}" if power else "")
        return number + _latex_unit(label)

    def _text(self, text: str) -> str:
        return rf"\text{{{text}}}"

    def _bracket(self, markup: str) -> str:
        return bracket(markup)

    def _call(self, name: str, values: Sequence[str]) -> str:
        return rf"\text{{{name}}} " + bracket(", ".join(values))


class MathML(Latex):
    """Typesets the steps of one result as the contents of `<math>` elements."""

    def _from_latex(self, latex: str) -> str:
        return mathml_body(latex)

    def _filled(self, template: Template, values: Sequence[str]) -> Pieces:
        return tuple(piece.format(*values) for piece in template.mathml)

    def _number(self, digits: str, power: int, label: str) -> str:
        markup = f"<mn>{digits}</mn>"
        if power:
            markup += f"<mo>×</mo><msup><mn>10</mn><mn>{str(power).replace('-', '−')}</mn></msup>"
        if label:
            markup += f"<mtext>{label if label == '°' else chr(0xA0) + label}</mtext>"
        return f"<mrow>{markup}</mrow>" if power or label else markup

    def _text(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def _bracket(self, markup: str) -> str:
        return f'<mrow><mo stretchy="false">(</mo>{markup}<mo stretchy="false">)</mo></mrow>'

    def _call(self, name: str, values: Sequence[str]) -> str:
        return f"<mtext>{name}</mtext>" + self._bracket(COMMA.join(values))


def _unit_label(slot: Slot) -> str:
    return units.unit_label(_UNIT_SPELLINGS.get(slot.unit, slot.unit))


def _latex_unit(label: str) -> str:
    return "" if not label else r"\text{°}" if label == "°" else rf"\text{{ {label}}}"


@lru_cache(maxsize=4096)
def formula_latex(template: Template, symbols: tuple[str, ...]) -> Pieces:
    def printed(index: int) -> str:
        slot, name = template.slots[index], symbols[index]
        if slot.name:
            return bracket(name) if slot.place == "base" and ("'" in name or "^" in name) else name
        if not slot.number:
            return rf"\text{{{_unit_label(slot)}}}"
        quantity = f"{float(slot.number):.12g}" + _latex_unit(_unit_label(slot))
        return bracket(quantity) if slot.place == "base" else quantity

    return tuple(SLOT.sub(lambda match: printed(int(match[1])), piece) for piece in template.pieces)
