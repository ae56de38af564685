"""A calculation in brief: each check with the line that governs it, and alike parts once."""

import ast
from collections.abc import Mapping
from typing import Literal, NamedTuple

from calcs.core.formatting import ratio_text
from calcs.core.records import Check, Step
from calcs.core.result import Result
from calcs.report.content.wording import checks_by_part

Detail = Literal["full", "brief"]
DETAILS: tuple[Detail, ...] = ("full", "brief")
EXPLANATION = "In brief: each check has its governing line, and of alike parts only the worst is written out."


class BriefCheck(NamedTuple):
    check: Check
    lines: list[Step]
    alike: str  # the other parts' ratios, as a sentence


def brief_checks(result: Result) -> dict[str, list[BriefCheck]]:
    """By part. A check that fails is never folded into another."""
    steps = {step.term.name: step for step in result.steps}
    parts = {}
    for part, checks in checks_by_part(result).items():
        families: dict[object, list[Check]] = {}
        for check in checks:
            families.setdefault((check.key, check.reference) if check.which else id(check), []).append(check)
        parts[part] = [row for family in families.values() for row in _rows(family, steps)]
        for check, lines, _ in parts[part]:
            if check is result.governing and check.demand:  # what decides the design shows both its sides
                lines[:0] = [step for step in _lines_of(check.demand.name, steps) if step not in lines]
    return parts


def _rows(family: list[Check], steps: Mapping[str, Step]) -> list[BriefCheck]:
    worst = max(family, key=lambda check: (check.severity, round(check.ratio or 0, 9)))
    others = [check for check in family if check is not worst]
    passing = "; ".join(f"{check.which}, {ratio_text(check.ratio)}" for check in others if check.ok)
    rows = [BriefCheck(worst, governing_lines(worst, steps), f"Alike, and OK: {passing}." if passing else "")]
    return rows + [BriefCheck(check, governing_lines(check, steps), "") for check in others if not check.ok]


def governing_lines(check: Check, steps: Mapping[str, Step]) -> list[Step]:
    """The line that gives the limit or, where that is no more than an input, the one that gives the demand."""
    for term in (check.capacity, check.demand):
        if lines := _lines_of(term.name, steps) if term else []:
            return lines
    return []


def _lines_of(name: str, steps: Mapping[str, Step]) -> list[Step]:
    """A line that only renames a strength, factors it or picks the least says little without the one before it."""
    step = steps.get(name)
    if step is None or step.branch is None or isinstance(step.branch.expression, ast.Constant):
        return []
    match step.branch.expression:
        case ast.Name(id=only) if only in step.terms:
            return _lines_of(step.terms[only].name, steps)
        case ast.BinOp(ast.Name(id=factor), ast.Mult(), ast.Name(id=nominal)) if factor.startswith("phi"):
            sources = [nominal]
        case ast.BinOp(ast.Name(id=nominal), ast.Div(), ast.Name(id=factor)) if factor.startswith("Omega"):
            sources = [nominal]
        case ast.BinOp(ast.Constant(), ast.Mult(), ast.Name(id=nominal)) | ast.BinOp(
            ast.Name(id=nominal), ast.Mult() | ast.Div(), ast.Constant()
        ):
            sources = [nominal]
        case ast.Call(ast.Name(id="min"), arguments):
            names = [argument.id for argument in arguments if isinstance(argument, ast.Name)]
            sources = [name for name in names if name in step.terms and step.terms[name].value == step.term.value]
        case _:
            sources = []
    source = step.terms.get(sources[0]) if sources else None
    return [*(_lines_of(source.name, steps) if source and source.name != name else ()), step]


def headline_lines(result: Result) -> list[Step]:
    """What a calc without checks has to show in brief: the lines of its declared results."""
    return [] if result.checks else [step for step in result.steps if step.term.name in result.calc.results]
