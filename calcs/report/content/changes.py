"""What changed between two issues of a case or a package, for a resubmittal."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calcs.core.errors import Refusal
from calcs.core.formatting import ratio_text, value_text
from calcs.core.inputs import Input
from calcs.core.kinds import System
from calcs.core.sheet import Progress
from calcs.files.case import Found
from calcs.registry import calc
from calcs.report.content.entry import calculate
from calcs.report.content.issued import Outcome, outcome_of, read_issued
from calcs.report.content.submittal import PROJECT_LABELS, one_line
from calcs.report.content.wording import absent_text
from calcs.version import __version__

_SAME = 1e-7  # relative: closer than any two values that someone meant to differ
_ABSENT = "—"


class Change(NamedTuple):
    name: str
    old: Any  # None if absent
    new: Any
    old_text: str
    new_text: str


class _Value(NamedTuple):
    held: Any
    declared: Input | None = None  # None for an entry that cannot be read

    def text(self, units: System, figures: int) -> str:
        if self.held is None:
            return (self.declared and absent_text(self.declared)) or _ABSENT
        return value_text(self.held, self.declared.kind, units, figures) if self.declared else one_line(str(self.held))

    def entry(self, units: System) -> Any:
        if self.held is None:
            return None
        return self.declared.entry(self.held, units) if self.declared else str(self.held)


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, tuple) and isinstance(new, tuple):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=_SAME, abs_tol=1e-11)
    return str(old) == str(new)


class Side:
    """One issue of a case."""

    def __init__(self, found: Found) -> None:
        self.found, self.case = found, found.case
        self.recorded = read_issued(found.case.issued)
        self.calc_id, self.slow = one_line(self.case.calc), False
        self.source_hash = self.case.source_hash
        with suppress(Refusal):
            known = calc(self.case.calc)
            self.calc_id, self.slow, self.source_hash = known.id, known.slow, self.source_hash or known.source_hash

    @cached_property
    def today(self) -> Outcome:
        return outcome_of(calculate(self.found))

    @property
    def outcome(self) -> Outcome:
        return self.recorded or self.today

    def _read(self, name: str, entry: Any) -> _Value:
        try:
            declared = calc(self.case.calc).input(name)
            return _Value(declared.read(entry), declared)
        except Refusal:
            return _Value(entry.get("value", entry) if isinstance(entry, dict) else entry)  # a link has its value

    @cached_property
    def inputs(self) -> dict[str, _Value]:
        """Those that apply, defaults among them, and then each load case's."""
        values = {name: self._read(name, entry) for name, entry in self.case.inputs.items() if entry is not None}
        with suppress(Refusal):
            readable = {name: value.held for name, value in values.items() if value.declared}
            applying = {d.name: _Value(held, d) for d, held, _ in calc(self.case.calc).complete(readable)}
            values = applying | {name: value for name, value in values.items() if not value.declared}
        for title, entries in self.case.load_cases.items():
            values |= {f"{n} in {one_line(title, 60)}": self._read(n, e) for n, e in entries.items() if e is not None}
        return values

    @property
    def drift(self) -> str:
        """Whether this release would say otherwise than the report did. A slow model is not run to find out."""
        if not self.recorded or self.slow or self.today.verdict == "refused":
            return ""
        ratios = list(_ratios(self.recorded, self.today))
        if not ratios and self.today.verdict == self.recorded.verdict and not any(_results(self.recorded, self.today)):
            return ""
        return f"its inputs now give {self.today.verdict.upper()}, with {len(ratios)} of its ratios different"


@dataclass(frozen=True)
class Comparison:
    """One case. Without `old` it was added, and without `new` removed."""

    old: Side | None
    new: Side | None
    inputs: Sequence[Change] = ()
    ratios: Sequence[Change] = ()
    results: Sequence[Change] = ()
    title_block: Sequence[Change] = ()
    new_reasons: Sequence[str] = ()
    cleared_reasons: Sequence[str] = ()

    @property
    def latest(self) -> Side:
        side = self.new or self.old
        assert side
        return side

    @property
    def verdicts(self) -> tuple[str | None, str | None]:
        return self.old.outcome.verdict if self.old else None, self.new.outcome.verdict if self.new else None

    @property
    def changed(self) -> bool:
        """A new date or revision is no change to the calculation."""
        listed = self.inputs or self.ratios or self.results or self.new_reasons or self.cleared_reasons
        return bool(listed) or self.verdicts[0] != self.verdicts[1]

    @property
    def state(self) -> str:
        return "added" if not self.old else "removed" if not self.new else "changed" if self.changed else "unchanged"

    @property
    def cautions(self) -> list[str]:
        sides = (("old", self.old), ("new", self.new))
        drifts = [(name, side.drift) for name, side in sides if side]
        return [f"The calc itself has changed since the {name} report: {drift}." for name, drift in drifts if drift]


def _inputs(old: Side, new: Side) -> Iterator[Change]:
    if old.calc_id != new.calc_id:
        yield Change("calc", old.calc_id, new.calc_id, old.calc_id, new.calc_id)
    if (hashes := [side.source_hash for side in (old, new)])[0] != hashes[1]:
        was, now = (f"SHA-256 {one_line(text)[:12]}…" if text else _ABSENT for text in hashes)
        yield Change("source of the user's own calc", hashes[0], hashes[1], was, now)
    for name in new.inputs | old.inputs:
        both = [side.inputs.get(name, _Value(None)) for side in (old, new)]
        if not _same(both[0].held, both[1].held):
            for figures in (6, 10):
                texts = [value.text(new.case.units, figures) for value in both]
                if texts[0] != texts[1]:
                    break
            entries = [value.entry(new.case.units) for value in both]
            yield Change(one_line(name), entries[0], entries[1], texts[0], texts[1])


def _reworded(old: Outcome, was: Collection[str], new: Outcome, now: Collection[str]) -> dict[str, str]:
    """The new words of each old check or reason that is still there under its key, though not under its words."""
    if old.keys is None or new.keys is None:
        return {}
    unmatched, found = [words for words in now if words not in was], {}
    for words in was:
        alike = [other for other in unmatched if new.keys.get(other) == old.keys.get(words, "")]
        if alike and words not in now:
            found[words] = alike[0]
            unmatched.remove(alike[0])
    return found


def _reasons(old: Outcome, new: Outcome, same_inputs: bool) -> tuple[list[str], list[str]]:
    """Those that are new, and those that were cleared. One whose numbers have changed is neither."""
    if None in (old.keys, new.keys) and same_inputs and len(old.reasons) == len(new.reasons):
        return [], []  # without keys to go by; reasons quote their values as typed, so the same ones may read otherwise
    reworded = _reworded(old, old.reasons, new, new.reasons)
    earlier = [reworded.get(reason, reason) for reason in old.reasons]
    return [r for r in new.reasons if r not in earlier], [r for r in earlier if r not in new.reasons]


def _ratios(old: Outcome, new: Outcome) -> Iterator[Change]:
    renamed = _reworded(old, old.checks, new, new.checks)
    earlier = {renamed.get(name, name): check for name, check in old.checks.items()}
    for name in new.checks | earlier:
        before, after = earlier.get(name), new.checks.get(name)
        if before and after and before[1] == after[1] and _same(before[0], after[0]):
            continue
        texts = [_ratio_text(check, ratio_text) for check in (before, after)]
        for decimals in range(3, 10):
            if texts[0] == texts[1]:
                texts = [_ratio_text(check, f"{{:.{decimals}f}}".format) for check in (before, after)]
        yield Change(one_line(name), before[0] if before else None, after[0] if after else None, texts[0], texts[1])


def _ratio_text(check: tuple[float | None, bool] | None, written: Callable[[float], str]) -> str:
    if check is None:
        return "not checked"
    return ("no solution" if check[0] is None else written(check[0])) + ("" if check[1] else " NG")


def _results(old: Outcome, new: Outcome) -> Iterator[Change]:
    for name in new.results | old.results:
        (before, was), (after, now) = (side.results.get(name, (None, _ABSENT)) for side in (old, new))
        if not _same(before, after) and was != now:
            yield Change(one_line(name), None if before is None else was, None if after is None else now, was, now)


def _title_block(old: Side, new: Side) -> Iterator[Change]:
    def fields(side: Side) -> Mapping[str, str]:
        labelled = {label: side.case.project.get(field, "") for field, label in PROJECT_LABELS.items()}
        return {name: one_line(text) for name, text in ({"Case name": side.case.name} | labelled).items()}

    for (name, was), now in zip(fields(old).items(), fields(new).values(), strict=True):
        if was != now:
            yield Change(name, was, now, was or _ABSENT, now or _ABSENT)


def _compared(old: Side | None, new: Side | None) -> Comparison:
    if not (old and new):
        return Comparison(old, new)
    before, after = old.outcome, new.outcome
    inputs = [*_inputs(old, new)]
    return Comparison(
        old,
        new,
        inputs,
        [*_ratios(before, after)],
        [*_results(before, after)],
        [*_title_block(old, new)],
        *_reasons(before, after, same_inputs=not inputs),
    )


def _paired(old: list[Side], new: list[Side]) -> list[tuple[Side | None, Side | None]]:
    """By name and inputs; then by name; then, as a case may have been renamed, by inputs."""
    if len(old) == len(new) == 1:
        return [(old[0], new[0])]

    def name(side: Side) -> object:
        return side.calc_id, one_line(side.case.name).casefold()

    def inputs(side: Side) -> object:
        return side.calc_id, frozenset((n, value.text("US", 7)) for n, value in side.inputs.items())

    partners: dict[Side, Side] = {}
    left = old
    for key in (lambda side: (name(side), inputs(side)), name, inputs):
        waiting: dict[object, list[Side]] = {}
        for side in left:
            waiting.setdefault(key(side), []).append(side)
        for side in new:
            if side not in partners and (alike := waiting.get(key(side))):
                partners[side] = alike.pop(0)
        taken = set(partners.values())
        left = [side for side in left if side not in taken]
    return [*((partners.get(side), side) for side in new), *((side, None) for side in left)]


def compare(old: Sequence[Found], new: Sequence[Found], progress: Progress | None = None) -> list[Comparison]:
    """In the new issue's order, with the removed cases last."""
    pairs, comparisons = _paired([*map(Side, old)], [*map(Side, new)]), []
    for done, pair in enumerate(pairs):
        if progress:
            progress(done / len(pairs), f"Comparing case {done + 1} of {len(pairs)}")
        comparisons.append(_compared(*pair))
    return comparisons


def basis(sides: Sequence[Side]) -> str:
    """Where one file's ratios and verdicts come from."""
    versions = {one_line(side.recorded.version, 20) for side in sides if side.recorded}
    if all(side.recorded for side in sides):
        return f"ratios and verdicts as issued, by steelbook {' and '.join(sorted(versions))}"
    return (
        f"inputs only, so ratios and verdicts are recalculated by steelbook {__version__}; "
        "an earlier release may have printed others"
    )
