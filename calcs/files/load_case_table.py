"""A case's load cases as a small table of text, as it is typed or pasted from a spreadsheet."""

from collections.abc import Mapping
from typing import Any

from calcs.core.calc import Calc
from calcs.core.errors import Refusal
from calcs.files.case import Case
from calcs.files.schedule.header import NAME
from calcs.files.schedule.table import Reading, parse_table
from calcs.files.schedule.writing import delimited

_CALLED = "Load cases"


def load_case_text(load_cases: Mapping[str, Mapping[str, Any]]) -> str:
    inputs = list(dict.fromkeys(name for entries in load_cases.values() for name in entries))
    rows: list[list[Any]] = [
        [NAME, *inputs],
        *([name, *map(entries.get, inputs)] for name, entries in load_cases.items()),
    ]
    text = delimited(rows).decode("utf-8-sig").replace("\r\n", "\n").replace(",'-", ",-")
    return text if load_cases else ""


def read_load_cases(text: str, calc: Calc) -> dict[str, dict[str, Any]]:
    """A row is a load case. Any column or row that cannot be read raises Refusal."""
    if not text.strip():
        return {}
    table = parse_table(text.encode(), _CALLED, calc, Case(calc.id), Reading(decimal="" if "," in text else "point"))
    if table.unused:
        raise Refusal(table.unused[0], f"is neither “{NAME}” nor an input of {calc.id}")
    cases: dict[str, dict[str, Any]] = {}
    for row in table.rows:
        if row.refusal:
            raise row.refusal
        if row.doubts:
            raise Refusal(f"row {row.number}", row.doubts[0])
        if row.case.name in cases:
            raise Refusal(_CALLED, f"two are called {row.case.name}")
        cases[row.case.name] = dict(row.case.inputs)
    return cases
