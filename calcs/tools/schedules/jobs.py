"""A row on its way through a schedule, with the sets of forces that it must carry."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calcs.core.errors import Refusal
from calcs.core.messages import Message
from calcs.files.case import Case
from calcs.files.forces.export import Export
from calcs.files.schedule.table import Row
from calcs.tools.schedules.lengths import ShortLength
from calcs.tools.schedules.set_aside import SetAside


class Sets(NamedTuple):
    """Forces that act together, one set to each place in the arrays."""

    columns: Mapping[str, Any]  # input: held values, or the options of a choice
    rows: Any  # of the export; each gives a set's load case
    export: Export
    by_station: bool
    members: tuple[int, ...]

    def values(self, place: int) -> dict[str, Any]:
        return {name: column[place].item() for name, column in self.columns.items()}

    def load_case(self, place: int) -> Any:
        return self.export.cases[self.export.case[self.rows[place]]]

    def where(self, place: int) -> str:
        return self.export.place(self.rows[place]) if self.by_station else ""


class Job(NamedTuple):
    row: Row
    case: Case
    refusal: Refusal | None = None
    sets: Sets | None = None  # without them, the case is the one set
    notes: tuple[str, ...] = ()
    reasons: tuple[Message, ...] = ()
    set_aside: tuple[SetAside, ...] = ()
    load_case: str = ""  # of a row that is one
    short_length: ShortLength | None = None
