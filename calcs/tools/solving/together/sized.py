"""What a search for several sizes found."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcs.core.formatting import value_text
from calcs.core.records import Check
from calcs.core.result import Result
from calcs.files.case import Case


def as_text(held: Mapping[str, Any], result: Result) -> str:
    calc, units = result.calc, result.units
    return ", ".join(f"{name} = {value_text(value, calc.input(name).kind, units, 6)}" for name, value in held.items())


@dataclass(frozen=True, repr=False)
class Sized:
    found: bool
    held: Mapping[str, Any]  # the answer; if there is none, the sizes that came nearest
    result: Result  # with those sizes, under the load set that governs
    governing: Check  # the check that governs the answer, or that stands in the way of one
    objective: str
    searched: str
    inputs: tuple[str, ...]
    remedy: Mapping[str, Any] = field(default_factory=dict)  # the lightest shapes with which some sizes would pass
    notes: tuple[str, ...] = ()
    set_aside: tuple[str, ...] = ()  # entered properties of a shape that was replaced
    ways_out: tuple[str, ...] = ()  # if nothing passes: the sizes that the remedy needs, and any better method

    @property
    def entries(self) -> dict[str, Any]:
        """The answer as a case file would hold it; empty if nothing passes."""
        calc, units = self.result.calc, self.result.units
        return {name: calc.input(name).entry(value, units) for name, value in self.held.items() if self.found}

    def applied_to(self, case: Case) -> Case:
        """The case with the answer in it. What was entered of a shape that has changed is left out."""
        calc = self.result.calc
        kept = {name: entry for name, entry in case.inputs.items() if calc.input(name).property_of not in self.entries}
        return replace(case, inputs=kept | self.entries)

    @property
    def sentence(self) -> str:
        sizes, governing = as_text(self.held, self.result), self.governing.measured
        if self.found:
            dropped = ", ".join(self.set_aside)
            aside = f" {dropped}, entered for another shape, now follow this one." if dropped else ""
            return f"{sizes}. Governing: {governing}.{aside}"
        nearest = f"with {sizes}, which comes nearest" if self.held else "whatever their sizes"
        obstacle = f"No {', '.join(self.inputs)} pass. In the way: {governing}, {nearest}."
        lightest = f"The lightest that would do: {as_text(self.remedy, self.result)}."
        return " ".join(filter(None, (obstacle, lightest if self.remedy else self.governing.advice, *self.ways_out)))

    def __repr__(self) -> str:
        return " ".join((self.sentence, *self.notes))
