"""The calculation sheet that a calc's procedure writes on.

Every value on it has a name, is set once, and is introduced by an input, a step or a look-up, so a
reader can trace each symbol. Messages are templates: `{L_g}` is a value from the sheet and `{0.5 in}` a
fixed quantity, both written in the reader's units.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple, NoReturn, Self

from calcs.core.assumptions import Assumed, Assumption
from calcs.core.comparisons import below
from calcs.core.equations import Equations, Values
from calcs.core.errors import Refusal
from calcs.core.formatting import fill, rename_fields, value_text
from calcs.core.kinds import SAME, Kind, System, kind_of
from calcs.core.maths import at_least, at_most
from calcs.core.messages import Message
from calcs.core.records import Check, Column, Item, Note, Step, Table, Term

Progress = Callable[[float, str], None]


class Application(NamedTuple):
    """One run of a function of equations. Its steps are built only if somebody reads them."""

    equations: Equations
    terms: dict[str, Term]

    def steps(self) -> list[Step]:
        values = {name: term.value for name, term in self.terms.items()}
        steps = []
        for line in self.equations.lines:
            branch = self.equations.branch_taken(line, values)
            candidates = tuple(self.equations.evaluate(code, values) for code in branch.candidates)
            steps.append(Step(self.terms[line.name], line.description, line.source, branch, self.terms, candidates))
        return steps


class Sheet:
    def __init__(self, inputs: dict[str, Term], system: System, progress: Progress | None = None) -> None:
        self._terms = dict(inputs)
        self._system = system
        self._progress = progress
        self._suffixes: tuple[str, ...] = ("",)  # most specific first
        self._sections: list[tuple[str, list[Item | Application]]] = [("", [])]
        self._checks: list[Check] = []
        self._warnings: list[Message] = []
        self._remarks: list[Message] = []
        self._assumed: list[tuple[Sheet, Assumed]] = []  # each with the part that made it
        self._used: set[str] = set()
        self._from_example: list[str] = []
        self._checking = [""]  # a list, so that parts share it
        self._unconfirmed: list[str] = []
        self._attached: dict[str, Any] = {}

    @property
    def units(self) -> System:
        """The reader's, for a procedure that runs other calcs."""
        return self._system

    def part(self, suffix: str) -> Self:
        """The same sheet for one of several alike parts: it writes `z_1` for `z`, and reads `z_1`, else `z`."""
        part = object.__new__(type(self))
        part.__dict__.update(self.__dict__)
        part._suffixes = (f"{self._suffixes[0]}_{suffix}", *self._suffixes)
        return part

    def _find(self, name: str) -> Term | None:
        for suffix in self._suffixes:
            if term := self._terms.get(name + suffix):
                return term
        return None

    def term(self, name: str) -> Term:
        for suffix in self._suffixes:  # as `_peek`, unrolled: no line is run more often
            if term := self._terms.get(name + suffix):
                self._used.add(term.name)
                return term
        return self._peek(name)

    def _peek(self, name: str) -> Term:
        """As `term`, for words only: an input that is merely quoted has not been used."""
        if term := self._find(name):
            return term
        raise AttributeError(f"{name} is not on the sheet")

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self.term(name).value

    def __getitem__(self, name: str) -> Any:
        return self.term(name).value

    def __contains__(self, name: str) -> bool:
        return self._find(name) is not None

    def _set(self, name: str, value: Any, kind: Kind) -> Term:
        term = Term(name + self._suffixes[0], value, kind)
        if term.name in self._terms:
            raise TypeError(f"{term.name} is set twice; rename it, or write on a part() of the sheet")
        self._guard(term)
        self._terms[term.name] = term
        return term

    def _guard(self, term: Term) -> None:
        if isinstance(term.value, complex) or (isinstance(term.value, float) and not math.isfinite(term.value)):
            raise FloatingPointError(f"{term.name} is not a real number")

    def _write(self, item: Item | Application) -> None:
        self._sections[-1][1].append(item)

    def _fill(self, template: str, words: Mapping[str, Any] = {}) -> str:
        def text(name: str) -> str:
            return words[name] if name in words else value_text(*self._peek(name)[1:], self._system)

        return fill(template, self._system, text)

    def heading(self, title: str) -> None:
        self._sections.append((title, []))

    def note(self, template: str) -> None:
        """A sentence between the steps."""
        self._write(Note(self._fill(template)))

    def apply(self, equations: Equations, /, **renamed: str) -> None:
        """Run and record equations. Their names are the sheet's, but for those `renamed`: `F_y="F_y_g"`."""
        terms, same = {}, SAME
        for name, kind in equations.parameters.items():
            term = terms[name] = self.term(renamed.get(name, name))
            if kind is SAME:
                kind = same = term.kind if same is SAME else same
            if term.kind.dimension != kind.dimension:
                raise TypeError(f"{equations}: {name} is {kind.name}, but {term.name} is {term.kind.name}")
        values = self._run(equations, {name: term.value for name, term in terms.items()})
        for line in equations.lines:
            kind = same if line.kind is SAME else line.kind
            terms[line.name] = self._set(renamed.get(line.name, line.name), values[line.name], kind)
        if not renamed.keys() <= terms.keys():
            raise TypeError(f"{equations} has no {renamed.keys() - terms.keys()} to rename")
        if equations.unconfirmed:
            self._unconfirmed.extend(line.source for line in equations.lines)
        self._write(Application(equations, terms))

    def _run(self, equations: Equations, arguments: Values) -> Values:
        return equations.on_numbers(**arguments)

    def given(self, name: str, value: Any, kind: Any, description: str, source: str, unconfirmed: bool = False) -> None:
        """Record a value that no equation gives: a constant, a table entry or a solver's result."""
        value = value.item() if getattr(value, "ndim", None) == 0 else value
        self._write(Step(self._set(name, value, kind_of(kind)), description, source))
        if unconfirmed:
            self._unconfirmed.append(source)

    def table(self, title: str, *columns: Column, note: str = "") -> None:
        held = tuple(Column(heading, kind_of(kind), tuple(values)) for heading, kind, values in columns)
        self._write(Table(title, held, self._fill(note)))

    def attach(self, name: str, data: Any) -> None:
        """Keep something for the figures, such as a solver's full output, as `result.data[name]`."""
        self._attached[name] = data

    def check(
        self,
        name: str,
        demand: str,
        capacity: str | None,
        reference: str,
        advice: str = "",
        *,
        detailing: bool = False,
        key: str = "",
        which: str = "",
    ) -> None:
        """Check that `demand` is at most `capacity`, or at most 1 if that is None."""
        self._compare(name, demand, capacity, reference, advice, detailing=detailing, key=key, which=which)

    def require(self, name: str, demand: str, capacity: str | None, reference: str, advice: str, **labels: str) -> bool:
        """Whether the method can go on: `demand` is strictly below `capacity`. If not, a check fails."""
        if below(self[demand], self[capacity] if capacity else 1):
            return True
        self._compare(name, demand, capacity, reference, advice, True, **labels)
        return False

    def check_below(self, name: str, demand: str, capacity: str, reference: str, advice: str, **labels: str) -> Any:
        """A detailing limit that fails even when it is only reached. Gives whether it holds."""
        is_reached = at_least(self[demand], self[capacity])
        self._compare(name, demand, capacity, reference, advice, is_reached, detailing=True, **labels)
        return below(self[demand], self[capacity])

    def fail(self, name: str, reference: str, advice: str, **labels: str) -> None:
        """The design has no solution, and no ratio measures by how much."""
        self._record(name, None, False, reference, None, None, self._fill(advice), **labels)

    def _compare(
        self,
        name: str,
        demand: str,
        capacity: str | None,
        reference: str,
        advice: str,
        failed: Any = False,
        **labels: Any,
    ) -> None:
        required, available = self.term(demand), self.term(capacity) if capacity else None
        if available and available.kind.dimension != required.kind.dimension:
            raise TypeError(f"{name} compares {required.kind.name} with {available.kind.name}")
        ratio, ok, advice = self._measure(required.value, available.value if available else 1.0, failed, advice)
        self._record(name, ratio, ok, reference, required, available, advice, **labels)

    def _measure(self, required: Any, limit: Any, failed: Any, advice: str) -> tuple[Any, Any, str]:
        ok = not failed and bool(at_most(required, limit))
        ratio = float(required / limit) if limit > 0 else 0.0 if ok else None
        return ratio, ok, "" if ok else self._fill(advice)

    def _record(self, name: str, *fields: Any, key: str = "", **labels: Any) -> None:
        check = Check(name, *fields, part=self._checking[0], key=key or name, **labels)  # type: ignore[misc]
        self._checks.append(check)
        self._write(check)

    def checking(self, part: str) -> None:
        """The checks from here on are of this part of a joint, and the verdict groups them so."""
        self._checking[0] = part

    def warn(
        self, condition: Any, template: str, *, key: str = "", subject: str = "", words: Mapping[str, Any] = {}
    ) -> None:
        """A reason for review: it turns a PASS amber, so it says what the reader must do."""
        if condition:
            self._warnings.append(self._keyed(self._fill(template, words), key, subject, template))

    def remark(self, condition: Any, template: str, *, key: str = "", subject: str = "") -> None:
        """A note beside the verdict, which asks nothing of the reader."""
        if condition:
            self._remarks.append(self._keyed(self._fill(template), key, subject, template))

    def _keyed(self, text: str, key: str, subject: str, template: str) -> Message:
        return Message(text, key, subject or self._suffixes[0].lstrip("_"), template)

    def assume(self, assumption: Assumption, other: Any, *, when: Any = True) -> None:
        """Unless its input was entered, a design that passes is tried again with `other` as that input."""
        self._assumed.append((self, Assumed(assumption, other, when)))

    def has_assumed(self) -> Any:
        """Whether any assumption so far applies. If so, a bound from this run's strengths may not hold in a rerun."""
        return sum(made.holds for _, made in self._assumed) > 0

    def _assumptions(self, inputs: Mapping[str, Any]) -> Iterator[Assumed]:
        """Each in the whole sheet's names, of which `inputs` has those that can be entered."""
        for part, made in self._assumed:
            name, *texts = vars(made.assumption).values()
            if not (names := [name + suffix for suffix in part._suffixes if name + suffix in inputs]):
                raise TypeError(f"an assumption is settled by {name}, which is no input of this calc")
            if part is not self:
                texts = [rename_fields(text, lambda field: part._peek(field).name) for text in texts]  # noqa: B023
                made = made._replace(assumption=Assumption(names[0], *texts))
            yield made

    # How a run came out. A sheet of arrays answers for each of its cases.

    def _blank(self, inputs: dict[str, Term], progress: Progress | None) -> "Sheet":
        return Sheet(inputs, self._system, progress)

    def _passes(self) -> Any:
        return bool(self._checks) and not self._fails()

    def _fails(self) -> Any:
        return not all(check.ok for check in self._checks)

    def _worst(self) -> Any:
        return max(self._checks, key=lambda check: check.severity).measured if self._checks else ""

    def _count_warnings(self) -> Any:
        return len(self._warnings)

    def used(self, *names: str) -> None:
        """Count inputs as used although only a figure reads them. Any other that is entered and never read is named."""
        self._used.update(term.name for term in map(self._find, names) if term)

    def from_example(self, name: str) -> None:
        """The procedure itself has put the example's value on the sheet for the input `name`, which was left out."""
        self._from_example.append(name)

    def refuse(self, condition: Any, name: str, template: str) -> None:
        """Refuse the input `name` if `condition` holds."""
        if condition:
            self.reject(name, template)

    def reject(self, name: str, template: str) -> NoReturn:
        term = self._find(name)
        raise Refusal(term.name if term else name, self._fill(template))

    def progress(self, fraction: float, text: str = "") -> None:
        if self._progress:
            self._progress(fraction, text)
