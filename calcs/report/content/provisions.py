"""An index of the standards' provisions, found by running the calcs."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from types import CodeType, FunctionType, ModuleType
from typing import Any

from calcs.core.calc import Calc
from calcs.core.equations import Equations, Line
from calcs.core.inputs import Catalogued, Choice, Input, Number, Switch
from calcs.core.records import Step
from calcs.core.result import Result
from calcs.core.sheet import Application

_CITED = re.compile(r"((?:AISC (?:3\d\d|Manual)|AASHTO|ACI|ASCE|EN )[^,]*),? ?(.*)")
_SHAPES_TRIED = 12
_TEXT_AT_HAND = "AISC 360-22"  # no other standard's text was available


@dataclass
class Provision:
    """One equation of a clause; without a `line`, the values that are looked up there."""

    standard: str
    clause: str
    description: str
    confirmed: bool
    line: Line | None = None
    calcs: dict[str, None] = field(default_factory=dict)  # their ids, in order

    @property
    def standing(self) -> str:
        if not self.confirmed:
            return "unconfirmed"
        return "confirmed" if self.standard == _TEXT_AT_HAND else "second-hand"


def provisions(calcs: Iterable[Calc]) -> list[Provision]:
    """By standard, and in the order of its clauses."""
    found: dict[Any, Provision] = {}
    ran: set[Equations] = set()

    def record(calc: Calc, source: str, description: str, confirmed: bool, line: Line | None = None) -> None:
        if cited := _CITED.fullmatch(source):
            entry = found.setdefault(
                line or (source, confirmed), Provision(cited[1], cited[2], description, confirmed, line)
            )
            entry.calcs[calc.id] = None

    def record_block(calc: Calc, block: Equations) -> None:
        for line in block.lines:
            record(calc, line.source, line.description, not block.unconfirmed, line)

    listed = list(calcs)
    for calc in listed:
        blocks: dict[Equations, None] = {}
        for result in _runs(calc):
            for item in (item for _, items in result._written for item in items):
                if isinstance(item, Application):
                    blocks[item.equations] = None
                elif isinstance(item, Step):
                    record(calc, item.source, item.description, item.source not in result.unconfirmed)
        ran |= set(blocks)
        for block in blocks:
            record_block(calc, block)
    # A solver calls equations off the sheet, a model is too slow to run here, and some branches are rare.
    for calc in listed:
        for block in _named_by(calc.procedure, set()):
            if calc.slow or block not in ran:
                record_block(calc, block)
    return sorted(found.values(), key=lambda entry: (entry.standard, _place(entry.clause)))


def _runs(calc: Calc) -> Iterator[Result]:
    """The example and its variants, then the example with each input at its extremes."""
    if not calc.slow:
        yield from (calc.attempt(entries) for entries in ({}, *calc.variants))
        for declared in calc.inputs:
            if calc.vectorised or not isinstance(declared, Number):
                yield from (calc.evaluate({declared.name: value}) for value in _extremes(declared))


def _extremes(declared: Input) -> Iterable[Any]:
    if isinstance(declared, Number):
        return [declared.read(declared.entry(end, "US")) for end in declared.held_span]
    if isinstance(declared, Catalogued):
        names = declared.names()
        return map(declared.read, names[:: max(1, len(names) // _SHAPES_TRIED)])
    if isinstance(declared, Choice):
        return declared.options
    return (True, False) if isinstance(declared, Switch) else ()


def _named_by(item: Any, seen: set[int]) -> Iterator[Equations]:
    """The equations that a function names, itself or through the functions that it names."""
    if id(item) in seen:
        return
    seen.add(id(item))
    if isinstance(item, Equations):
        yield item
    elif isinstance(item, FunctionType) and item.__module__.startswith("calcs."):
        names = list(_names(item.__code__))
        for found in (item.__globals__.get(name) for name in names):
            for inner in [vars(found).get(name) for name in names] if isinstance(found, ModuleType) else [found]:
                yield from _named_by(inner, seen)
    elif isinstance(item, dict | tuple):
        for inner in item.values() if isinstance(item, dict) else item:
            yield from _named_by(inner, seen)


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _place(clause: str) -> list[tuple[int, str]]:
    """Eq. E3-2 stands with E3, J10 after J4, and an appendix last."""
    bare = re.sub(r"^(Eqs?\.|Tables?|Section|Part|Fig\.) ", "", clause)
    bare = re.sub(r"^(A-|Appendix )", "Z", bare)
    return [(int(part), "") if part.isdigit() else (0, part) for part in re.findall(r"\d+|[A-Za-z]+", bare)]
