"""Equations written once: the function that runs is the one typeset, swept and proved.

    @equations("AISC 360-22")
    def shear_yielding(F_y: Stress, A_gv: Area) -> Values:
        # Nominal shear strength [Eq. J4-3]
        R_n: Force = 0.6 * F_y * A_gv
        return locals()

The body is annotated single assignments, each under a comment that describes it. The bracket cites the
place in the source; `[=statics]` replaces the source. A branch is a conditional expression, in whose test a value
that is on a limit but for rounding counts as on it.
"""

import ast
import inspect
import linecache
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from types import CodeType
from typing import Any, ClassVar, TypeAlias

from calcs.core.backends import NAMES, on_arrays, on_symbols, positive_symbol, recompile
from calcs.core.comparisons import Forgiving
from calcs.core.kinds import Kind, kind_of

Values: TypeAlias = dict[str, Any]
_COMMENT = re.compile(r"(.+?)\s*(?:\[([^\]]+)\])?")


@dataclass(frozen=True, eq=False)
class Branch:
    """One arm of a line, with each test on the way to it and how that test came out."""

    expression: ast.expr
    conditions: tuple[tuple[ast.expr, bool], ...]
    rounding: type[Forgiving] = Forgiving

    def _compiled(self, expression: ast.expr) -> CodeType:
        as_run = ast.Expression(self.rounding().visit(deepcopy(expression)))
        return compile(ast.fix_missing_locations(as_run), "<equation>", "eval")

    @cached_property
    def tests(self) -> tuple[tuple[CodeType, bool], ...]:
        return tuple((self._compiled(test), outcome) for test, outcome in self.conditions)

    @cached_property
    def _compared(self) -> tuple[CodeType, ...]:
        pairs: list[ast.expr] = []
        for node in (node for test, _ in self.conditions for node in ast.walk(test)):
            match node:
                case ast.Compare(left, _, others):
                    pairs += [ast.Tuple([*pair], ast.Load()) for pair in pairwise((left, *others))]
                case ast.Call(ast.Name(id="at_most" | "at_least"), sides):
                    pairs.append(ast.Tuple(sides, ast.Load()))
        return tuple(map(self._compiled, pairs))

    def compared(self, values: Values) -> Iterator[tuple[Any, Any]]:
        """The two sides of each comparison on the way to this arm."""
        for code in self._compared:
            with suppress(ArithmeticError, ValueError):  # `and` or `or` may have stopped short of it
                yield eval(code, NAMES, values)

    @cached_property
    def candidates(self) -> tuple[CodeType, ...]:
        """The arguments of an outermost min or max, if any of them takes working out."""
        match self.expression:
            case ast.Call(func=ast.Name(id="min" | "max"), args=args):
                if not all(isinstance(arg, ast.Name | ast.Constant) for arg in args):
                    return tuple(map(self._compiled, args))
        return ()


@dataclass(frozen=True, eq=False)
class Line:
    name: str
    kind: Kind
    description: str
    source: str
    branches: tuple[Branch, ...]


class Equations:
    """A function of equations, with what its source text says about each."""

    defined: ClassVar[list["Equations"]] = []
    rounding: ClassVar[type[Forgiving]] = Forgiving

    def __init__(self, function: Callable[..., Values], source: str, unconfirmed: bool) -> None:
        self.function = function
        self.source = source
        self.unconfirmed = unconfirmed
        self.__doc__ = function.__doc__
        self.defined.append(self)

    def __repr__(self) -> str:
        return f"{self.function.__module__}.{self.function.__name__}"

    def __call__(self, **arguments: Any) -> Values:
        """Every line's value, from held floats or numpy arrays."""
        if not any(getattr(value, "ndim", 0) for value in arguments.values()):
            return self.on_numbers(**arguments)
        import numpy as np

        with np.errstate(all="ignore"):  # the arm that a case does not take may divide by zero
            return self.on_arrays(**{k: np.float64(v) if type(v) in (int, float) else v for k, v in arguments.items()})

    def symbolic(self, **arguments: Any) -> Values:
        """Every line as an exact sympy expression. An argument left out becomes a positive symbol."""
        symbols = {name: positive_symbol(name) for name in self.parameters}
        return on_symbols(self.definition)(**symbols | arguments)

    @cached_property
    def on_numbers(self) -> Callable[..., Values]:
        if not any(line.branches[0].conditions for line in self.lines):
            return self.function
        return recompile(self.definition, {}, self.rounding())

    @cached_property
    def on_arrays(self) -> Callable[..., Values]:
        return on_arrays(self.rounding().visit(deepcopy(self.definition)))

    @cached_property
    def parameters(self) -> Mapping[str, Kind]:
        annotations = inspect.get_annotations(self.function, eval_str=True)
        return {name: kind_of(alias) for name, alias in annotations.items() if name != "return"}

    @cached_property
    def _text(self) -> list[str]:
        return linecache.getlines(self.function.__code__.co_filename, self.function.__globals__)

    @cached_property
    def definition(self) -> ast.FunctionDef:
        return _definitions("".join(self._text))[self.function.__code__.co_firstlineno]

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        *body, last = self.definition.body[ast.get_docstring(self.definition) is not None :]
        if ast.unparse(last) != "return locals()":
            raise TypeError(f"{self} must end with `return locals()`")
        lines = tuple(map(self._line, body))
        names = [*self.parameters, *(line.name for line in lines)]
        if len(set(names)) < len(names):
            raise TypeError(f"{self} assigns a name twice")
        return lines

    def _line(self, statement: ast.stmt) -> Line:
        match statement:
            case ast.AnnAssign(target=ast.Name(id=name), annotation=ast.Name(id=alias), value=ast.expr() as value):
                description, source = self._comment_above(statement.lineno)
                kind = kind_of(self.function.__globals__[alias])
                return Line(name, kind, description, source, tuple(branches(value)))
        raise TypeError(f"{self}, line {statement.lineno}: expected `name: Kind = expression`")

    def _comment_above(self, line_number: int) -> tuple[str, str]:
        comments: list[str] = []
        for text in reversed(self._text[: line_number - 1]):
            if not text.lstrip().startswith("#"):
                break
            comments.insert(0, text.strip().lstrip("# "))
        match = _COMMENT.fullmatch(" ".join(comments))
        if not match:
            raise TypeError(f"{self}, line {line_number}: the equation needs a comment that describes it")
        place = match[2] or ""
        return match[1], place[1:] if place.startswith("=") else ", ".join(filter(None, (self.source, place)))

    def branch_taken(self, line: Line, values: Values) -> Branch:
        return next(
            branch
            for branch in line.branches
            if all(bool(self.evaluate(test, values)) == outcome for test, outcome in branch.tests)
        )

    def evaluate(self, code: CodeType, values: Values) -> Any:
        """A part of this function's own source, on the values of one run. Never user text."""
        return eval(code, NAMES, values)


def equations(source: str, *, unconfirmed: bool = False) -> Callable[[Callable[..., Values]], Equations]:
    """Mark a function of equations from `source`; `unconfirmed` if not checked against that source itself."""
    return lambda function: Equations(function, source, unconfirmed)


def branches(
    node: ast.expr, rounding: type[Forgiving] = Forgiving, conditions: tuple[tuple[ast.expr, bool], ...] = ()
) -> Iterator[Branch]:
    if isinstance(node, ast.IfExp):
        yield from branches(node.body, rounding, (*conditions, (node.test, True)))
        yield from branches(node.orelse, rounding, (*conditions, (node.test, False)))
    else:
        yield Branch(node, conditions, rounding)


@cache
def _definitions(module_text: str) -> dict[int, ast.FunctionDef]:
    """A module's functions by first line. Numbers keep their spelling, so that 0.80 prints as 0.80."""
    lines = module_text.encode().splitlines()
    found = {}
    for node in ast.walk(ast.parse(module_text)):
        if isinstance(node, ast.FunctionDef):
            found[(node.decorator_list[0] if node.decorator_list else node).lineno] = node
        elif isinstance(node, ast.Constant) and isinstance(node.value, float):
            vars(node)["spelling"] = lines[node.lineno - 1][node.col_offset : node.end_col_offset].decode()
    return found
