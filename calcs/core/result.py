"""The outcome of one case. It holds all that any view needs."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import MappingProxyType
from typing import Any, ClassVar, Literal

from calcs.core.declaration import Declaration
from calcs.core.errors import Refusal, suggestion
from calcs.core.formatting import value_text
from calcs.core.kinds import System
from calcs.core.messages import Message, as_message
from calcs.core.origin import Origin, origin_of
from calcs.core.quantities import to_quantity
from calcs.core.records import Check, InputValue, Item, Loading, Section, Step, Term
from calcs.core.sheet import Application

Status = Literal["pass", "fail", "info", "refused"]
Verdict = Literal["pass", "review", "fail", "info", "refused"]


def _empty() -> Mapping[str, Any]:
    return MappingProxyType({})


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    calc: Declaration
    units: System
    inputs: tuple[InputValue, ...] = ()  # those that apply to this case
    terms: Mapping[str, Term] = field(default_factory=_empty)  # every named value
    checks: tuple[Check, ...] = ()
    warnings: tuple[Message, ...] = ()  # the reasons for review
    unconfirmed: tuple[str, ...] = ()  # provisions used that were not checked against their source
    data: Mapping[str, Any] = field(default_factory=_empty)
    refusal: Refusal | None = None
    _written: tuple[tuple[str, tuple[Item | Application, ...]], ...] = ()
    notes: tuple[str, ...] = ()  # remarks that ask nothing of the reader
    from_example: tuple[str, ...] = ()  # loads, sizes, shapes and materials that are still the example's
    own_job: bool | None = None  # as given to `evaluate`
    load_case: str = ""  # the one that governs, of which all else here is the result
    loading: Loading | None = None  # every load case
    assumed: Mapping[str, Any] = field(default_factory=_empty)  # input left to the calc: its other plausible value

    # Set by the package, since the core knows no view.
    html_view: ClassVar[Callable[["Result"], str]]

    @property
    def status(self) -> Status:
        if self.refusal:
            return "refused"
        if not self.checks:
            return "info"
        return "pass" if all(check.ok for check in self.checks) else "fail"

    @property
    def verdict(self) -> Verdict:
        """What people are shown: the status, but a pass with any warning is for review."""
        status = self.status
        return "review" if status == "pass" and self.warnings else status

    @property
    def error(self) -> str | None:
        return str(self.refusal) if self.refusal else None

    @property
    def governing(self) -> Check | None:
        """The worst check: a failing one before any that passes."""
        return max(self.checks, key=lambda check: check.severity, default=None)

    @property
    def defaulted(self) -> tuple[str, ...]:
        return tuple(given.declared.name for given in self.inputs if given.defaulted)

    @property
    def links(self) -> dict[str, Origin]:
        """Where each linked input came from."""
        return {declared.name: origin for declared, value, _ in self.inputs if (origin := origin_of(value))}

    @property
    def results(self) -> dict[str, Term]:
        """The calc's declared results that this case produced."""
        return {name: self.terms[name] for name in self.calc.results if name in self.terms}

    @cached_property
    def sections(self) -> tuple[Section, ...]:
        def expand(item: Item | Application) -> list[Any]:
            return item.steps() if isinstance(item, Application) else [item]

        return tuple(
            Section(title, tuple(part for item in items for part in expand(item)))
            for title, items in self._written
            if items
        )

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(item for section in self.sections for item in section.items if isinstance(item, Step))

    def term(self, name: str) -> Term:
        name = self.calc.former_names.get(name, name)
        if name not in self.terms:
            reason = f" ({self.error})" if self.refusal else suggestion(name, self.terms)
            raise KeyError(f"this result has no {name}{reason}")
        return self.terms[name]

    def __contains__(self, name: str) -> bool:
        return name in self.terms

    def __getitem__(self, name: str) -> Any:
        """A forallpeople quantity; a float for a ratio or an angle (in radians); or text."""
        _, value, kind = self.term(name)
        return to_quantity(value, kind) if kind.us and isinstance(value, int | float) else value

    def value(self, name: str, unit: str | None = None) -> Any:
        """A plain number of `unit`; without one, of the unit that this result displays."""
        _, value, kind = self.term(name)
        if isinstance(value, bool) or not isinstance(value, int | float) or not (unit or kind.us):
            return value
        return kind.to_unit(value, unit or kind.unit(self.units))

    def held(self, name: str) -> Any:
        """The value as equations take it, in kips, inches, radians and °F."""
        return self.term(name).value

    def text(self, name: str) -> str:
        return value_text(*self.term(name)[1:], self.units)

    def entries(self) -> dict[str, Any]:
        """Every input that applies and has a value, as a case file would hold it."""
        return {d.name: d.saved(value, self.units) for d, value, _ in self.inputs if value is not None}

    def vary(self, **held: Any) -> "Result":
        """This case with some inputs changed to other held values (None removes one). It may be refused."""
        values = {d.name: value for d, value, defaulted in self.inputs if not defaulted}
        return self.calc.evaluate(values | held, self.units, own_job=self.own_job)

    def with_warnings(self, warnings: Sequence[str]) -> "Result":
        """With reasons for review that come of how the case was written down, ahead of its own."""
        if self.refusal or not warnings:
            return self
        return replace(self, warnings=tuple(dict.fromkeys((*map(as_message, warnings), *self.warnings))))

    def __repr__(self) -> str:
        return f"<{self.calc.id}: {self.error or self.verdict}>"

    def _repr_html_(self) -> str:
        return type(self).html_view(self)
