"""A function's source with all that it needs from its module, so that it runs by itself in a notebook's cell."""

import ast
import linecache
from types import CodeType


def _names(node: ast.AST, context: type[ast.expr_context]) -> set[str]:
    return {name.id for name in ast.walk(node) if isinstance(name, ast.Name) and isinstance(name.ctx, context)}


def _defined(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    if isinstance(statement, ast.Import | ast.ImportFrom):
        return {(alias.asname or alias.name).partition(".")[0] for alias in statement.names}
    return _names(statement, ast.Store)


def standalone_source(function: CodeType) -> str:
    """Empty if the source is not at hand, or if the function is not at the top of its module."""
    lines = linecache.getlines(function.co_filename)
    try:
        statements = ast.parse("".join(lines)).body
    except SyntaxError:  # a notebook's cell may hold magics
        return ""
    needed, kept = {function.co_qualname}, set[ast.stmt]()
    while more := {statement for statement in statements if _defined(statement) & needed} - kept:
        kept |= more
        needed |= {name for statement in more for name in _names(statement, ast.Load)}
    pieces, end = [], 0
    for statement in (statement for statement in statements if statement in kept):
        start = min(node.lineno for node in (statement, *getattr(statement, "decorator_list", ()))) - 1
        apart = end > 0 and not all(line.strip() for line in lines[end:start])
        end = statement.end_lineno or start
        pieces.append(("\n" if apart else "") + "".join(lines[start:end]))
    return "".join(pieces)
