"""Comparisons as an engineer means them: a value that is on a limit but for rounding is on it.

Every equation is compiled through these, so `d >= 30 * mm` holds at 30 mm, in whatever unit that was entered.
"""

import ast
from typing import Any

from calcs.core.maths import ALLOWANCE, at_least, at_most


def below(value: Any, limit: Any) -> Any:
    return value < limit - ALLOWANCE * abs(limit)


def above(value: Any, limit: Any) -> Any:
    return value > limit + ALLOWANCE * abs(limit)


def equal(value: Any, limit: Any) -> Any:
    return abs(value - limit) <= ALLOWANCE * abs(limit)


def unequal(value: Any, limit: Any) -> Any:
    return abs(value - limit) > ALLOWANCE * abs(limit)


def _cancelled(total: Any, term: Any) -> Any:
    """Zero, if rounding is all that is left of `term`."""
    return total * (abs(total) > ALLOWANCE * abs(term)) + 0


def _plus(one: Any, other: Any) -> Any:
    return _cancelled(one + other, other)


def _minus(one: Any, other: Any) -> Any:
    return _cancelled(one - other, other)


def _sine(value: Any) -> Any:
    """Exactly 1 or -1, if it is so but for rounding; just beyond, it would have no angle."""
    return value / (1 + equal(abs(value), 1) * (abs(value) - 1))


_RELATIONS = {ast.Lt: below, ast.LtE: at_most, ast.Gt: above, ast.GtE: at_least, ast.Eq: equal, ast.NotEq: unequal}
_SUMS = {ast.Add: _plus, ast.Sub: _minus}
# By names that no line can have.
FUNCTIONS = {f"_{function.__name__}": function for function in (*_RELATIONS.values(), *_SUMS.values(), _sine)}


def _call(function: Any, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(f"_{function.__name__}", ast.Load()), list(arguments), [])


class Forgiving(ast.NodeTransformer):
    """Rewrites each comparison of numbers. One with zero has no scale for its rounding, and stays as it is."""

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        sides = [self.visit(side) for side in (node.left, *node.comparators)]
        pairs = [self._pair(*pair) for pair in zip(sides, node.ops, sides[1:], strict=False)]
        return pairs[0] if len(pairs) == 1 else ast.BoolOp(ast.And(), pairs)

    def _pair(self, left: ast.expr, sign: ast.cmpop, right: ast.expr) -> ast.expr:
        constants = (side.value for side in (left, right) if isinstance(side, ast.Constant))
        if any(isinstance(value, str) or value == 0 for value in constants):
            return ast.Compare(left, [sign], [right])
        return _call(_RELATIONS[type(sign)], left, right)


class Cancelling(Forgiving):
    """For a user's lines, which may work out `d - 30 * mm` and then compare it with zero, or take its root."""

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        return _call(_SUMS[type(node.op)], node.left, node.right) if type(node.op) in _SUMS else node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if ast.unparse(node.func) in ("asin", "acos"):
            node.args = [_call(_sine, *node.args)]
        return node
