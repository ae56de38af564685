"""Linked calcs: a value of one calculation as an input of another."""

import ast
import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from math import isclose
from pathlib import Path
from typing import Any

from calcs.core.calc import Calc, read_system
from calcs.core.errors import Refusal, suggestion
from calcs.core.formatting import entry_text
from calcs.core.kinds import TEXT, Kind
from calcs.core.origin import SCRATCH, Linking, Origin
from calcs.core.reading import read_value
from calcs.core.result import Result
from calcs.files.case import Case, read_case
from calcs.registry import calc
from calcs.tools.start import start_from


class LiveCase:
    """A case that can be changed. Its result, and each link from it, is always that of its inputs as they are now."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._following: list[LiveCase] = []
        self._busy = False
        self.views: list[Callable[[], None]] = []  # told of each change
        self.calculate: Callable[[], Result] | None = None  # a dashboard's, while it shows a slow calc
        self._follow()

    def as_case(self) -> Case:
        return self._case

    @property
    def result(self) -> Result:
        found = calc(self._case.calc)
        if self._busy:
            return Result(found, self._case.units, refusal=Refusal("links", "they go round in a circle"))
        self._busy = True
        try:
            return self.calculate() if self.calculate else self._case.run()
        except Refusal as refusal:
            return Result(found, self._case.units, refusal=refusal)
        finally:
            self._busy = False

    def set(self, **entries: Any) -> "LiveCase":
        """Change inputs. None puts one back to its default."""
        for name in entries:
            calc(self._case.calc).input(name)
        inputs = {name: entry for name, entry in {**self._case.inputs, **entries}.items() if entry is not None}
        self.become(replace(self._case, inputs=inputs))
        return self

    def become(self, case: Case) -> None:
        self._case = case
        self._follow()
        self._tell([])

    def _follow(self) -> None:
        for entry in self._case.inputs.values():
            if isinstance(entry, Link) and isinstance(entry.source, LiveCase) and self not in entry.source._following:
                entry.source._following.append(self)

    def _tell(self, told: list["LiveCase"]) -> None:
        if self not in told:
            told.append(self)
            for view in self.views:
                view()
            for other in self._following:
                other._tell(told)

    def __repr__(self) -> str:
        return repr(self.result)

    def _repr_html_(self) -> str:
        return self.result._repr_html_()


def live_case(which: Calc | str, name: str = "", /, units: str = "US", **entries: Any) -> LiveCase:
    """A named case of a calc, for others to be linked to."""
    found = calc(which if isinstance(which, str) else which.id)
    return LiveCase(Case(found.id, {}, name, read_system(units))).set(**entries)


@dataclass(frozen=True, eq=False, repr=False)
class Link(Linking):
    source: LiveCase | Result | Case | Path
    name: str
    called: str = ""
    is_reversed: bool = False

    def __neg__(self) -> "Link":
        return replace(self, is_reversed=not self.is_reversed)

    def _no_arithmetic(self, other: Any) -> Any:
        raise Refusal(self.name, "a link can only be reversed, with -; work on it in a calc, where the step is shown")

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _no_arithmetic

    def __repr__(self) -> str:
        return f"<link to {'-' * self.is_reversed}{self.name}>"

    def _calculated(self) -> tuple[Result, str]:
        if isinstance(self.source, Result):
            return self.source, self.source.calc.title if self.source.calc.id == SCRATCH else ""
        if isinstance(self.source, LiveCase):
            return self.source.result, self.source.as_case().name
        case = read_case(self.source) if isinstance(self.source, Path) else self.source
        return case.run(), case.name

    def fetch(self, kind: Any) -> Origin:
        result, case_name = self._calculated()
        case_name = self.called or case_name.replace("Scratch lines", "")
        origin = Origin("", result.calc.id, f"-{self.name}" if self.is_reversed else self.name, case_name)
        if result.refusal:
            raise ValueError(f"is linked to {origin.place}, which is refused ({result.refusal})")
        if self.name not in result:
            hint = suggestion(self.name, result.terms)
            raise ValueError(f"is linked to {origin.place}, which has no such value{hint}")
        own = result.term(self.name).kind
        if not _are_alike(own, kind) or (self.is_reversed and own is TEXT):
            raise ValueError(f"takes {_called(kind)}, but is linked to {origin.place}, which is {_called(own)}")
        failing = result.governing.measured if result.status == "fail" and result.governing else ""
        return replace(
            origin,
            value=_entry(result, origin.result),
            verdict=result.verdict,
            reason=failing or " ".join((*result.warnings, *_of_one_load_case(result, self.name))),
            inputs=_entered(result, self.name),
            source_hash=result.calc.source_hash,
        )


def link(source: Any, name: str, /, called: str = "") -> Link:
    """The value `name` of a live case, a dashboard, a case file, a result or scratch lines, as another calc's input.

    `called` names that calculation in reports.
    """
    source = getattr(source, "live", source)
    source = Path(source).absolute() if isinstance(source, str | Path) else source
    if not isinstance(source, LiveCase | Result | Case | Path):
        raise Refusal("link", f"needs a live case, a dashboard, a result or a case file, not {source!r}")
    return Link(source, name, called)


def _of_one_load_case(result: Result, name: str) -> tuple[str, ...]:
    """The load case that governs there need not be the one that governs here."""
    start = start_from(result)
    others = (start.under(load).run({}) for load in start.loads)
    if len(start.loads) < 2 or not (
        result.calc.slow or any(name not in other or other.held(name) != result.held(name) for other in others)
    ):
        return ()
    return (f"this is its value in the load case “{result.load_case}” alone, and another may govern here",)


def _are_alike(one: Kind, other: Kind) -> bool:
    return (one is TEXT, one.dimension, one.difference) == (other is TEXT, other.dimension, other.difference)


def _called(kind: Kind) -> str:
    return "a shape or a choice" if kind is TEXT else kind.name if kind.name.startswith("a ") else f"a {kind.name}"


def _entry(result: Result, name: str) -> Any:
    _, value, kind = result.term(name.lstrip("-"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    value = 0 - value if name.startswith("-") else value + 0
    return entry_text(value, kind, result.units, 13) if kind.us else value


def _entered(result: Result, name: str) -> dict[str, Any]:
    """What gives that result again. Scratch lines have no inputs, so they give the line."""
    if result.calc.id == SCRATCH:
        step = next(step for step in result.steps if step.term.name == name)
        return {name: ast.unparse(step.branch.expression)} if step.branch else {}
    return {d.name: d.entry(value, result.units) for d, value, left in result.inputs if not left and value is not None}


def recheck(origin: Origin) -> str:
    """What is amiss with a saved link, now that its case is calculated again. The saved value stands."""
    if origin.calc == SCRATCH:
        return ""
    try:
        found = calc(origin.calc)
    except Refusal as missing:
        return f"cannot be calculated again: {missing.cause.rstrip('.?')}."
    if origin.source_hash != found.source_hash:
        return "has changed since the link was saved. Link it again."
    return "" if found.slow else _recalculated(found, json.dumps(origin.as_table(), default=str))


@lru_cache(maxsize=256)  # a schedule reads its base case for every row
def _recalculated(found: Calc, saved: str) -> str:
    table = json.loads(saved)
    result = found.attempt(table.get("inputs", {}))
    if table["result"].lstrip("-") not in result:
        return f"no longer gives it{f' ({result.refusal})' if result.refusal else ''}. Link it again."
    now, kind = _entry(result, table["result"]), result.term(table["result"].lstrip("-")).kind
    try:
        is_same = now == table["value"] or isclose(*(read_value(v, kind) for v in (now, table["value"])), rel_tol=1e-8)
    except ValueError:
        is_same = False
    if not is_same:
        return f"gives {now} and not {table['value']} when calculated again. Link it again, or enter a plain value."
    if result.status == "fail" and table["verdict"] != "fail":
        return "fails when calculated again. Settle that first."
    return ""
