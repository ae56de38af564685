"""What a user's lines do on a sheet. Each is built once, and run for every case."""

import ast
import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from calcs.core.backends import recompile
from calcs.core.comparisons import Cancelling
from calcs.core.equations import Equations, Line, Values, branches
from calcs.core.errors import Refusal
from calcs.core.kinds import Kind
from calcs.core.maths import ALLOWANCE
from calcs.core.sheet import Sheet
from calcs.own.text import Comment
from calcs.steel import shapes

_NO_NUMBER = {
    ZeroDivisionError: "it divides by zero",
    OverflowError: "it is too large",
    ValueError: "a root, a logarithm or an arc is of a value that has none",
}


class Action(Protocol):
    def __call__(self, sheet: Sheet, /) -> None: ...


class Formula(Equations):
    """One line, compiled from the very tree that is typeset."""

    rounding = Cancelling

    def __init__(self, name: str, value: ast.expr, kind: Kind, reads: Mapping[str, Kind], comment: Comment) -> None:
        self._made_from = (name, value, kind, reads, comment)
        self.source, self.unconfirmed = comment.reference, False
        self.name, self.written = name, f"{name} = {ast.unparse(value)}"
        definition: Any = ast.parse(f"def line({', '.join(reads)}):\n  {name} = 0\n  return").body[0]
        definition.body[0].value = value
        definition.body[1].value = ast.parse(f"{{{', '.join(f'{n!r}: {n}' for n in (*reads, name))}}}", "", "eval").body
        for node in ast.walk(definition):  # the user's line numbers mean nothing here
            vars(node).update(lineno=1, end_lineno=1, col_offset=0, end_col_offset=0)
        self.definition, self.parameters = definition, reads
        self.lines = (Line(name, kind, *comment, tuple(branches(value, self.rounding))),)
        self.function = self.on_numbers = recompile(definition, {}, self.rounding())

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, self._made_from

    def __repr__(self) -> str:
        return self.written

    @cached_property
    def is_constant(self) -> bool:
        """One number and its unit, which is stated and not worked out."""
        parts = [*ast.walk(self._made_from[1])]
        exponents = [part.right for part in parts if isinstance(part, ast.BinOp) and isinstance(part.op, ast.Pow)]
        numbers = [part for part in parts if isinstance(part, ast.Constant) and part not in exponents]
        worked = re.search(r"[(+]|.-|\bpi\b|\d \*\*", ast.unparse(self._made_from[1]))
        return not self.parameters and len(numbers) == 1 and not worked


class NoAnswer(Refusal):
    """A line cannot be calculated from these inputs."""

    line = 0


class Apply(NamedTuple):
    block: Equations
    renamed: Mapping[str, str]
    written: str
    line: int

    def __call__(self, sheet: Sheet) -> None:
        try:
            if isinstance(self.block, Formula) and self.block.is_constant:
                (line,) = self.block.lines
                sheet.given(line.name, self.block.function()[line.name], line.kind, line.description, line.source)
            else:
                sheet.apply(self.block, **self.renamed)
        except (ArithmeticError, ValueError, TypeError) as error:  # the last comes of comparing a complex number
            raise _no_answer(self.written, self.line, error) from None


def _no_answer(written: str, line: int, error: Exception) -> NoAnswer:
    why = _NO_NUMBER.get(type(error), "it is not a real number")
    refusal = NoAnswer("inputs", f"with these, `{written}` has no answer: {why}. Change them, or give it a branch")
    refusal.line = line
    return refusal


class LookUp(NamedTuple):
    shape: str
    property: str
    name: str

    def __call__(self, sheet: Sheet) -> None:
        shapes.look_up(sheet, self.shape, **{self.property: self.name})


class Compare(NamedTuple):
    name: str
    demand: str
    capacity: str | None
    reference: str
    advice: str
    strict: bool
    signed: bool  # the demand is no constant and the limit no plain zero, so a sign may have been overlooked
    is_a_range: bool = False  # the calc itself bounds the value on both sides

    def __call__(self, sheet: Sheet) -> None:
        if not self.strict or sheet.require(*self[:5]):
            sheet.check(*self[:5])
        if self.is_a_range:
            return
        demand, capacity = self.demand, self.capacity
        limit = sheet[capacity] if capacity else 1
        sheet.warn(
            limit < 0,
            f"{capacity} = {{{capacity}}} is negative, so its check against {demand} = {{{demand}}} does not show "
            f"which is the larger in size. In the calc, compare their sizes: check(abs({demand}) <= abs({capacity})).",
            key="negative-capacity",
            subject=capacity or "",
        )
        if self.signed:
            sheet.warn(
                (sheet[demand] < -ALLOWANCE * abs(limit)) & (limit >= 0),
                f"{demand} = {{{demand}}} is negative, so its check holds however large it is. In the "
                f"calc, check abs({demand}) if its sign does not matter, or max({demand}, 0) if it does.",
                key="negative-demand",
                subject=demand,
            )


class Review(NamedTuple):
    test: Formula
    reason: str
    written: str
    line: int

    def __call__(self, sheet: Sheet) -> None:
        try:
            values: Values = sheet._run(self.test, {name: sheet[name] for name in self.test.parameters})
        except (ArithmeticError, ValueError, TypeError) as error:
            raise _no_answer(self.written, self.line, error) from None
        sheet.warn(values[self.test.name] == 1, self.reason)
