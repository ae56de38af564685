"""What a calc declares: all that a Result needs to know of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from calcs.core.errors import Refusal, suggestion
from calcs.core.forces import Forces
from calcs.core.inputs import Choice, Input, Switch
from calcs.core.kinds import System
from calcs.core.paper import Departure, OwnSource, Paper, Source
from calcs.core.records import InputValue
from calcs.core.sheet import Progress, Sheet
from calcs.core.sizing import Sizing

_NO_SOURCE = Source("", "")


class Figure(Protocol):
    caption: str

    def svg(self) -> str: ...

    def _repr_html_(self) -> str: ...


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Declaration:
    id: str
    title: str
    paper: Paper | None = None
    source: Source = _NO_SOURCE  # what it cites; its paper, if it has one
    inputs: tuple[Input, ...]
    results: Mapping[str, str]  # public name: meaning
    procedure: Callable[[Sheet], None]
    example: str  # where the defaults come from: "the paper's design example"
    question: str = ""  # what it answers, as a user would ask it
    loads: tuple[str, ...] = ()  # the inputs that are demands: scaling them all up can never help a design
    forces: Forces | None = None  # what its inputs take from an analysis program's table
    headline: tuple[str, ...] = ()  # the results shown beside the verdict
    standards: tuple[str, ...] = ()  # with editions
    scope: tuple[str, ...] = ()  # what is assumed, and what is not checked
    standing_note: str = ""  # shown with every result
    symbols: Mapping[str, str] = field(default_factory=dict)  # name: the name that it is printed as
    former_names: Mapping[str, str] = field(default_factory=dict)  # a step that a released workbook shows: its name now
    drawing: Callable[[Any], Figure | None] | None = None  # quick enough to follow a slider
    preview: Callable[[Any], Figure | None] | None = None  # a slow calc's mesh and loads, from `Calc.prepare`
    plots: tuple[Callable[[Any], Figure | None], ...] = ()
    variants: tuple[Mapping[str, Any], ...] = ()  # entries that reach the procedure's other paths
    sizing: Sizing | None = None  # how to size several inputs together
    shop_drawing: Callable[[Any], Any] | None = None  # a Result as a `figures.drafting.Drawing`, for CAD
    vectorised: bool = True  # False if the procedure needs plain floats, as an iterative solver does
    slow: bool = False  # takes seconds: runs on a button, never on a slider

    def __post_init__(self) -> None:
        if self.paper:
            object.__setattr__(self, "source", self.paper)

    def __repr__(self) -> str:
        return f"<calc {self.id}>"

    @cached_property
    def declared(self) -> Mapping[str, Input]:
        return {declared.name: declared for declared in self.inputs}

    @property
    def source_hash(self) -> str:
        """Of a user's own calc; empty for one of ours."""
        return self.source.hash if isinstance(self.source, OwnSource) else ""

    def changed_since(self, source_hash: str) -> tuple[str, ...]:
        """The reason for review, if a case was saved with another source than this."""
        if source_hash in ("", self.source_hash):
            return ()
        return (
            f"The calc {self.id} has changed since this case was saved: its SHA-256 started {source_hash[:12]}, and "
            f"now starts {self.source_hash[:12]}. Read the steps, then save the case again or delete its "
            "source_hash.",
        )

    @property
    def departures(self) -> tuple[Departure, ...]:
        """Where this calc differs from its paper, the unsafe places first."""
        rows = self.paper.departures if self.paper else ()
        ours = (row for row in rows if not row.calcs or self.id in row.calcs)
        return tuple(sorted(ours, key=lambda row: not row.unsafe))

    def input(self, name: str) -> Input:
        if name not in self.declared:
            raise Refusal(name, f"{self.id} has no such input{suggestion(name, self.declared, 0.3)}")
        return self.declared[name]

    def read(self, entries: Mapping[str, Any]) -> dict[str, Any]:
        """Entries as held values. An entry of None counts as left out."""
        declared = {name: self.input(name) for name in entries}
        return {name: declared[name].read(entry) for name, entry in entries.items() if entry is not None}

    def complete(self, values: Mapping[str, Any]) -> tuple[InputValue, ...]:
        """The inputs that apply, with defaults for those left out."""
        full = {d.name: d.default_value if values.get(d.name) is None else values[d.name] for d in self.inputs}
        return tuple(
            InputValue(d, full[d.name], values.get(d.name) is None and (d.default is not None or bool(d.derived)))
            for d in self.inputs
            if not d.when or d.applies(full)
        )

    def doubts(self, entries: Mapping[str, Any]) -> tuple[str, ...]:
        """The reasons for review that come of how entries were typed."""
        return tuple(filter(None, (self.input(name).doubt(entry) for name, entry in entries.items())))

    def is_own_job(self, values: Mapping[str, Any]) -> bool:
        """Whether any quantity or shape differs from the example's."""
        return any(
            value is not None
            and not isinstance(declared := self.declared[name], Choice | Switch)
            and declared.differs_from_example(value)
            for name, value in values.items()
        )

    def evaluate(
        self,
        values: Mapping[str, Any],
        units: System = "US",
        progress: Progress | None = None,
        *,
        own_job: bool | None = None,
    ) -> Any:
        """The Result of held values."""
        raise NotImplementedError
