"""Sentences that every view of a result shares."""

from typing import Any

from calcs.core.formatting import FIGURES, compared_texts, fill, number_text, value_text
from calcs.core.inputs import Input, Number, Switch
from calcs.core.kinds import Kind, System, kind_of
from calcs.core.origin import origin_of
from calcs.core.records import Check, InputValue, Table
from calcs.core.result import Result

STATUS_WORDS = {"pass": "PASS", "review": "REVIEW", "fail": "FAIL", "info": "RESULT", "refused": "REFUSED"}
NOT_STATED = "not stated"


def verdict_sentence(result: Result) -> str:
    if result.error:
        return result.error
    governing = result.governing
    if governing is None:
        return "Nothing is checked against a limit in this case."
    worst = governing.measured + (f", in load case {result.load_case}" if result.load_case else "")
    if result.verdict == "review":
        reasons = "the reason" if len(result.warnings) == 1 else f"the {len(result.warnings)} reasons"
        return f"No check fails, but read {reasons} before you sign. Governing: {worst}"
    failing = sum(not check.ok for check in result.checks)
    count = f"{failing} of {len(result.checks)} checks fail. " if failing > 1 else ""
    return f"{count}Governing: {worst}"


def check_word(check: Check) -> str:
    return "OK" if check.ok else "NG"


def check_sign(check: Check) -> str:
    return "≤" if check.ok else ">" if check.ratio is None or check.ratio > 1 else "≥"


def check_texts(check: Check, units: System, figures: int = FIGURES) -> tuple[str, str]:
    """A check's demand and its limit, in one unit."""
    demand, limit = check.demand, check.capacity
    if demand is None:
        return "", ""
    if limit is None:
        return value_text(demand.value, demand.kind, units, figures), "1.0"
    return compared_texts(demand.value, limit.value, demand.kind, units, figures)


def default_mark(given: InputValue) -> str:
    """How to label an input that the user did not type; empty if they did."""
    if not given.defaulted:
        return "linked" if origin_of(given.value) else ""
    return f"default, {given.declared.origin}" if given.declared.origin else "default"


def absent_text(declared: Input) -> str:
    """What stands for an input that was left out. A yes or no that the calc took must not read as the user's."""
    if isinstance(declared, Switch):
        return f"{NOT_STATED}; assumed: {declared.derived}" if declared.derived else NOT_STATED
    return declared.derived


def input_text(given: InputValue, result: Result) -> str:
    declared = given.declared
    if given.value is not None:
        return value_text(given.value, declared.kind, result.units, 6)
    if declared.name in result.from_example and declared.name in result:
        return f"{result.text(declared.name)}, the example's"
    if declared.name in result.assumed:
        is_worked_out = isinstance(declared, Number) and declared.name in result
        return f"{NOT_STATED}; assumed: {result.text(declared.name) if is_worked_out else declared.derived}"
    return absent_text(declared)


def input_meaning(given: InputValue) -> str:
    origin = origin_of(given.value)
    return f"{given.declared.meaning}, from {origin.place}" if origin else given.declared.meaning


def link_accounts(result: Result) -> list[str]:
    return [f"{name} = {result.text(name)} is {origin.account}." for name, origin in result.links.items()]


def advice(result: Result) -> list[str]:
    return [f"{check.name}: {check.advice}" for check in result.checks if check.advice]


def messages(result: Result) -> list[tuple[str, str, str]]:
    """What a reader must see beside the verdict, as tone, label and text."""
    note = [fill(result.calc.standing_note, result.units)] if result.calc.standing_note else []
    groups = (
        ("advice", "Change", advice(result)),
        ("warning", "Review" if result.verdict == "review" else "Warning", result.warnings),
        ("standing", "Note", [*result.notes, *note]),
    )
    return [(tone, label, text) for tone, label, texts in groups for text in texts]


def cell_text(value: Any, kind: Kind, units: System) -> str:
    """A table's value, whose unit stands in the heading."""
    if value is None:
        return ""
    return value if isinstance(value, str) else number_text(kind.shown(value, units))


def table_texts(table: Table, units: System) -> list[list[str]]:
    """Each column's heading, with its unit, and then its values."""
    columns = []
    for column in table.columns:
        kind = kind_of(column.kind)
        heading = column.heading + (f" ({kind.label(units)})" if kind.us else "")
        columns.append([heading, *(cell_text(value, kind, units) for value in column.values)])
    return columns


def checks_by_part(result: Result) -> dict[str, list[Check]]:
    """In the order of the load's path. A calc of one part has the one group, with no title."""
    parts: dict[str, list[Check]] = {}
    for check in result.checks:
        parts.setdefault(check.part, []).append(check)
    return parts
