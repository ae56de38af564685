"""Recompile a function of equations for numpy arrays or sympy symbols, from its own syntax tree."""

import ast
import copy
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

from calcs.core import comparisons, maths, units

UNIT_NAMES = tuple(name for name, size in vars(units).items() if isinstance(size, float) and name[0] != "_")
# All that an equation may name, besides its own values.
NAMES: dict[str, Any] = vars(maths) | {name: getattr(units, name) for name in UNIT_NAMES} | comparisons.FUNCTIONS
_ELEMENTARY = ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "log", "pi")


def _call(name: str, *arguments: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


class _Elementwise(ast.NodeTransformer):
    """Turns whatever asks for a single truth value into a call."""

    def visit_IfExp(self, node: ast.IfExp) -> ast.expr:
        nothing = ast.arguments([], [], None, [], [], None, [])
        arms = [ast.Lambda(nothing, self.visit(arm)) for arm in (node.body, node.orelse)]
        return _call("_where", self.visit(node.test), *arms)

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        return _call("_all" if isinstance(node.op, ast.And) else "_any", *map(self.visit, node.values))

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        terms = [self.visit(term) for term in (node.left, *node.comparators)]
        pairs = [self._pair(*pair) for pair in zip(terms, node.ops, terms[1:], strict=False)]
        return pairs[0] if len(pairs) == 1 else _call("_all", *pairs)

    def _pair(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> ast.expr:
        return ast.Compare(left, [operator], [right])


class _Exact(_Elementwise):
    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        return node if isinstance(node.value, str) else _call("_number", ast.Constant(repr(node.value)))

    def _pair(self, left: ast.expr, operator: ast.cmpop, right: ast.expr) -> ast.expr:
        if isinstance(operator, ast.Eq | ast.NotEq):
            return _call(f"_{type(operator).__name__}", left, right)
        return super()._pair(left, operator, right)


def recompile(
    definition: ast.FunctionDef, names: dict[str, Any], transformer: ast.NodeTransformer | None = None
) -> Callable[..., dict[str, Any]]:
    """The function again, with `names` standing for its maths functions and units."""
    function = copy.deepcopy(definition)
    function.decorator_list, function.returns = [], None
    for argument in function.args.args:
        argument.annotation = None
    module = ast.Module([transformer.visit(function) if transformer else function], [])
    namespace = NAMES | names
    exec(compile(ast.fix_missing_locations(module), f"<{function.name}>", "exec"), namespace)
    return namespace[function.name]


def on_arrays(definition: ast.FunctionDef) -> Callable[..., dict[str, Any]]:
    """Both arms of a branch are worked out where the cases differ; the caller says what becomes of numpy's errors."""
    import numpy as np

    def over(operation: Any) -> Callable[..., Any]:
        return lambda *values: reduce(operation, values)

    def where(test: Any, if_true: Callable[[], Any], if_false: Callable[[], Any]) -> Any:
        if hasattr(test, "pick"):  # a sweep's values can part ways instead
            return test.pick(if_true, if_false)
        return np.where(test, if_true(), if_false()) if np.ndim(test) else (if_true if test else if_false)()

    def once(function: Any, angle: Any) -> Any:
        return angle.remembered(function) if hasattr(angle, "remembered") else function(angle)

    names = {name: getattr(np, name) for name in (*_ELEMENTARY, "log10")} | {
        "min": over(np.minimum),
        "max": over(np.maximum),
        "_all": over(np.logical_and),
        "_any": over(np.logical_or),
        "_where": where,
    }
    names |= {name: partial(once, getattr(np, name)) for name in ("sin", "cos", "tan")}
    return recompile(definition, names, _Elementwise())


def on_symbols(definition: ast.FunctionDef) -> Callable[..., dict[str, Any]]:
    import sympy as sp

    def where(test: Any, if_true: Any, if_false: Any) -> Any:
        arms = [sp.Symbol(arm) if isinstance(arm, str) else arm for arm in (if_true(), if_false())]
        return sp.Piecewise((arms[0], test), (arms[1], True))

    exact_units = {name: sp.nsimplify(getattr(units, name), rational=True) for name in UNIT_NAMES}
    names = {name: getattr(sp, name) for name in _ELEMENTARY} | {
        **exact_units,
        "deg": sp.pi / 180,
        "log10": lambda value: sp.log(value, 10),
        "ceil": sp.ceiling,
        "floor": sp.floor,
        "min": sp.Min,
        "max": sp.Max,
        "at_most": sp.Le,
        "at_least": sp.Ge,
        "_all": sp.And,
        "_any": sp.Or,
        "_Eq": sp.Eq,
        "_NotEq": sp.Ne,
        "_where": where,
        "_number": sp.Rational,
    }
    return recompile(definition, names, _Exact())


def positive_symbol(name: str) -> Any:
    import sympy

    return sympy.Symbol(name, positive=True)
