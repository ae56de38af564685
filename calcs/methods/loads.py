"""Forces that a case leaves out are zero. Only a case with no force at all takes the example's."""

from collections.abc import Mapping
from typing import Any

from calcs.core.sheet import Sheet


def complete_forces(s: Sheet, kinds: Mapping[str, Any], example: Mapping[str, float]) -> list[str]:
    """Put every force of `kinds` on the sheet. Gives the names of those that the case has."""
    present = [name for name in kinds if name in s]
    if not present:
        present = list(example)
        s.remark(
            bool(example), "No force was entered, so those shown are the example's. Enter one, and the rest are zero."
        )
        for name, value in example.items():
            s.given(name, value, kinds[name], "No force was entered, so this is the example's", "the example")
            s.from_example(name)
    for name, kind in kinds.items():
        if name not in present:
            s.given(name, 0.0, kind, "Not entered, so taken as zero", "input")
    return present
