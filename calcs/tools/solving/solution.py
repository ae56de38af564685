"""What a search for a size found."""

from dataclasses import dataclass, replace
from typing import Any

from calcs.core.formatting import value_text
from calcs.core.inputs import Input, Number
from calcs.core.records import Check
from calcs.core.result import Result
from calcs.core.review import about_the_design
from calcs.files.case import Case


@dataclass(frozen=True, repr=False)
class Solution:
    declared: Input
    found: bool
    result: Result  # with the answer; if there is none, with the value that came nearest
    searched: str
    notes: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()  # those of the notes that must be read before the answer is used
    avoids_warnings: bool = False  # a smaller size passes, with more to review
    set_aside: tuple[str, ...] = ()  # entered properties of the shape that was replaced

    @property
    def input(self) -> str:
        return self.declared.name

    @property
    def held(self) -> Any:
        return self.result.held(self.input) if self.found else None

    @property
    def entry(self) -> Any:
        """The answer as a case file would hold it, such as "49.5 in"; None if nothing passes."""
        return self.declared.entry(self.held, self.result.units) if self.found else None

    @property
    def governing(self) -> Check:
        """The check that governs the answer, or that stands in the way of one."""
        assert self.result.governing
        return self.result.governing

    @property
    def tried(self) -> str:
        return value_text(self.result.held(self.input), self.declared.kind, self.result.units, 6)

    def applied_to(self, case: Case) -> Case:
        """The case with the answer in it, or the value that came nearest."""
        entry = self.declared.entry(self.result.held(self.input), self.result.units)
        kept = {name: typed for name, typed in case.inputs.items() if name not in self.set_aside}
        return replace(case, inputs=kept | {self.input: entry})

    @property
    def sentence(self) -> str:
        dropped = ", ".join(self.set_aside)
        aside = f" {dropped}, entered for another shape, now follow this one." if dropped else ""
        if not self.found:
            return (
                f"No {self.input} passes, of {self.searched}. "
                f"In the way: {self.governing.measured}, with {self.input} = {self.tried}, which comes nearest.{aside}"
            )
        least = "least" if isinstance(self.declared, Number) else "lightest"
        answer, governing = f"{self.input} = {self.tried} is the {least} that passes", self.governing.measured
        if about_the_design(self.result.warnings):
            fewest = " with the fewest reasons for review" if self.avoids_warnings else ", for review"
            return f"No {self.input} gives a clean PASS. {answer}{fewest}. Governing: {governing}.{aside}"
        if self.result.warnings:
            return f"{answer}; it is no clean PASS while values are the example's. Governing: {governing}.{aside}"
        cleanly = " cleanly" if self.avoids_warnings else ""
        return f"{answer}{cleanly}. Governing: {governing}.{aside}"

    def __repr__(self) -> str:
        return " ".join((self.sentence, *self.notes))
