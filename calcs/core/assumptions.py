"""What a calc assumes for the user. `reruns.py` finds whether the verdict turns on it."""

from dataclasses import dataclass
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Assumption:
    """A value that a calc takes when `input` is left out. The three texts are templates, as a warning is."""

    input: str  # it settles the question, and has no default
    taken: str  # a sentence without its full stop: "The moments are taken to include second-order effects"
    otherwise: str  # the plausible, less favourable reading, to follow "if": "they are from a first-order analysis"
    cure: str  # a sentence that names the input


class Assumed(NamedTuple):
    assumption: Assumption
    other: Any  # the input's held value under the other reading
    holds: Any  # whether it is made; on arrays, for each case
