"""A user's `check(...)` and `review(...)` lines."""

import ast
import re

from calcs.core.dimensions import Unbalanced, measure
from calcs.core.kinds import RATIO
from calcs.own.actions import Compare, Review
from calcs.own.formulas import names_in
from calcs.own.names import capitalised
from calcs.own.text import Comment
from calcs.own.units import UNITS
from calcs.own.writer import Writer

_ORDERS = ast.Lt | ast.LtE | ast.Gt | ast.GtE


def read_check(writer: Writer, call: ast.Call, comment: Comment) -> None:
    test, name, advice = writer.arguments(call, "test", "name", "advice")
    if not (isinstance(test, ast.Compare) and all(isinstance(sign, _ORDERS) for sign in test.ops)):
        raise writer.mistake('A check is one comparison with <= or >=, as in check(P_u <= phi_P_n, "Bearing").')
    sides, kinds = [writer.formulas.number(side) for side in (test.left, *test.comparators)], writer.scope.kinds
    # As in -M_n <= M <= M_n. Without the minus sign, the least of a chain may be a demand whose sign was overlooked.
    least = sides[0] if isinstance(test.ops[0], ast.Lt | ast.LtE) else sides[-1]
    is_a_range = len(sides) > 2 and ast.unparse(least).startswith("-")
    for left, sign, right in zip(sides, test.ops, sides[1:], strict=False):
        pair = ast.Compare(left, [sign], [right])
        measure(pair, writer.scope.measures)
        written = _in_print(pair)
        title = capitalised(writer.words(name) or comment.words)
        title = f"{title}: {written}" if title and len(sides) > 2 else title or written
        small, large = (left, right) if isinstance(sign, ast.Lt | ast.LtE) else (right, left)
        is_worked_out = any(read in kinds for read in names_in(small))
        demand = _side(writer, small, large, title, "demand" if is_worked_out else "least")
        is_one = isinstance(large, ast.Constant) and large.value == 1 and kinds[demand] is RATIO
        capacity = None if is_one else _side(writer, large, ast.Name(demand), title, "limit")
        if capacity and kinds[capacity].dimension != kinds[demand].dimension:
            raise Unbalanced(test, f"`{written}` compares an angle with a plain number. Divide the angle by deg.")
        strict, words = isinstance(sign, ast.Lt | ast.Gt), writer.message(advice)
        signed = is_worked_out and not _is_zero(large)
        writer.actions.append(Compare(title, demand, capacity, comment.reference, words, strict, signed, is_a_range))


def _is_zero(side: ast.expr) -> bool:
    """Written as 0, or as 0 with a unit."""
    match side:
        case ast.BinOp(left, ast.Mult() | ast.Div(), _):
            return _is_zero(left)
    return isinstance(side, ast.Constant) and side.value == 0


def _in_print(test: ast.Compare) -> str:
    text = re.sub(rf"(?<=\d) \* ({'|'.join(UNITS)})\b", r" \1", ast.unparse(test))
    for plain, printed in {"<=": "≤", ">=": "≥", " ** ": "^", "*": "·"}.items():
        text = text.replace(plain, printed)
    return re.sub(r"(?<=\d) inch\b", " in", text)


def _side(writer: Writer, side: ast.expr, other: ast.expr, title: str, role: str) -> str:
    """Its name. One that is worked out here is named after the other side, and shown in that side's unit."""
    beside = getattr(other, "id", "")
    kind = writer.scope.kinds.get(beside)
    if kind is None and measure(side, writer.scope.measures).zero:
        kind = writer.derived(measure(other, writer.scope.measures), [other])
    is_the_users = beside in writer.scope.first_set
    return writer.named(side, f"{title}: the {role}", f"{beside}_{role}" if is_the_users else role, kind)


def read_review(writer: Writer, call: ast.Call) -> None:
    test, reason = writer.arguments(call, "test", "reason")
    if test is None or not writer.words(reason):
        raise writer.mistake('Write review(test, "What the reader must do").')
    value = ast.IfExp(writer.formulas.test(test), ast.Constant(1), ast.Constant(0))
    measure(value, writer.scope.measures)
    formula = writer.formula(writer.unused("holds"), value, Comment())
    writer.actions.append(Review(formula, writer.message(reason), *writer.place))
