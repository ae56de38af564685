"""A row's length, held against how far its member's stations run."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calcs.core.formatting import value_text
from calcs.core.messages import Message
from calcs.core.result import Result
from calcs.files.forces.records import label_of
from calcs.files.schedule.table import Row, Table

CONFIRMED = "length_confirmed"  # the column in which a row says that it means its length
SHORT_LENGTH = "short-length"
_YES = ("yes", "y", "true", "1", "x")
# Shares of the stations' span. End offsets only shorten that, so a longer length contradicts nothing.
_ROUNDED, _CONTRADICTS, _BOTH_ENDS_FIXED = 0.99, 0.9, 0.495


class ShortLength(NamedTuple):
    share: float
    is_effective: bool
    is_meant: bool
    note: Message
    cure: str

    def reason(self, result: Result) -> Message | None:
        """A length a little short asks for review if buckling, which goes as its square, could then fail the member."""
        check = result.governing
        could_fail = bool(check and check.ok and (check.ratio or 0) > self.share**2)
        is_doubtful = self.share < _BOTH_ENDS_FIXED if self.is_effective else self.share < _CONTRADICTS or could_fail
        return self.note.reworded(f"{self.note} {self.cure}") if is_doubtful and not self.is_meant else None


def short_length(table: Table, row: Row, values: Mapping[str, Any], span: float) -> ShortLength | None:
    calc, units = table.calc, row.case.units
    assert calc.forces
    name, braced = calc.forces.length, calc.forces.braced_lengths
    if not (name in values and values[name] < _ROUNDED * span):
        return None
    entered, exported = (value_text(length, calc.declared[name].kind, units) for length in (values[name], span))
    note = Message(f"{name} is {entered}, but the member's stations in the export span {exported}.", SHORT_LENGTH, name)
    confirm = f"put yes in a column “{CONFIRMED}”"
    if braced:
        cure = (
            f"Enter the whole length as {name}, and any distances between braces as {', '.join(braced)}. "
            f"If the member is braced in every way at that spacing, {confirm}."
        )
    else:
        cure = f"Even fixed ends do not shorten it so much. Correct it or, if the member is braced, {confirm}."
    is_meant = label_of(table.cell(row, CONFIRMED)).casefold() in _YES or (
        bool(braced) and all(length in values for length in braced)
    )
    return ShortLength(values[name] / span, not braced, is_meant, note, cure)
