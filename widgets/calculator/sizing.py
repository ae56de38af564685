"""The "Size it" button beside an input, and what it says."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, Protocol

import ipywidgets as ipw

from calcs import Calc, Refusal
from calcs.core.inputs import Input, Number
from calcs.steel.shapes import ShapeInput, shapes
from calcs.typeset.mathml import prose_html
from widgets.calculator.fields import Field
from widgets.kit.parts import box, button, make, on_change, set_class
from widgets.kit.running import Runner


class Board(Protocol):
    """What sizing needs of a dashboard."""

    calc: Calc

    def listen(self, listener: Callable[[], None]) -> None: ...

    def start(self, but_for: str = "") -> Any: ...

    def set(self, **held: Any) -> None: ...


def is_a_size(declared: Input) -> bool:
    """A shape, or a dimension that is ordered in steps. The least load that passes would mean nothing."""
    ordered = isinstance(declared, Number) and declared.increment and declared.kind.dimension.length == 1
    return bool(ordered) or isinstance(declared, ShapeInput)


def depth_options(declared: ShapeInput) -> list[tuple[str, str]]:
    depths = sorted({shape.nominal_depth for family in declared.families for shape in shapes(family).values()})
    series = [(f"W{depth:g} only", f"W{depth:g}") for depth in depths] if declared.families == ("W",) else []
    return [("any", ""), *((f"up to {depth:g} in", f"{depth:g} in") for depth in depths), *series]


class Sizer:
    def __init__(self, board: Board, field: Field) -> None:
        self._board, self._field = board, field
        self.message: Any = None
        self.depth: Any = None
        self._answer: Any = None
        field.add(lambda: self.button)
        board.listen(self._withdraw)

    @cached_property
    def button(self) -> Any:
        declared = self._field.declared
        least = "lightest" if isinstance(declared, ShapeInput) else "least"
        return button("Size it", self.size, "sb-size", tooltip=f"The {least} {declared.name} that passes")

    def _open(self) -> None:
        """Most buttons are never pressed, so what they show is made on the first press."""
        declared, self._runner = self._field.declared, Runner()
        self.message = self._runner.message
        if isinstance(declared, ShapeInput):
            self.depth = make(ipw.Dropdown, options=depth_options(declared), description="Nominal depth")
            on_change(self.depth, lambda _: self.size())
        self._answer = box(filter(None, [self.depth, self._runner.widget]), "sb-stack", "sb-sized")
        self._field.widget.children += (self._answer,)

    def _withdraw(self) -> None:
        """An answer holds only for the inputs that it was found with."""
        if self._answer is not None:
            self._runner.cancel()
            self.message.value = ""
            set_class(self._answer, "sb-hidden", True)

    def size(self) -> None:
        from calcs.tools.solving.solve import solve

        if self._answer is None:
            self._open()
        set_class(self._answer, "sb-hidden", False)
        name, depth = self._field.declared.name, self.depth.value if self.depth is not None else None
        try:
            work = partial(solve, self._board.start(but_for=name), name, depth=depth or None)
        except Refusal as refusal:
            self._runner.refuse(refusal)
        else:
            self._runner.run(work, self._take, often_quick=True)

    def _take(self, solution: Any) -> None:
        if solution.found:
            name = self._field.declared.name
            # The search dropped the old shape's entered properties, so the form must drop them too.
            owned = {d.name: None for d in self._board.calc.inputs if d.property_of == name}
            self._board.set(**owned, **{name: solution.held})
            set_class(self._answer, "sb-hidden", False)
        notes = "".join(f"<br>{prose_html(note)}" for note in solution.notes)
        tone = "sb-standing" if solution.found else "sb-advice"
        self.message.value = f'<p class="sb-message {tone}" role="status">{prose_html(solution.sentence)}{notes}</p>'
