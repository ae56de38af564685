"""What a calc declares so that several of its inputs can be sized together."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcs.core.kinds import RATIO, Kind
from calcs.core.sheet import Sheet

MUCH_LESS = 0.8  # another method's size over this one's, at which the user is told of it


class Stage(NamedTuple):
    """Some of a calc's checks. It is run without the other sized inputs, so it cannot depend on them."""

    reads: tuple[str, ...]
    procedure: Callable[[Sheet], None]
    remedy: str = ""  # the catalogued input to change if no size passes these checks
    cause: str = ""  # why no size does, where the check that comes nearest would not show it
    # Whether an item is worth a search, given the nearest Result with the last one tried, and each input's sizes.
    may_cure: Callable[[Any, Any, Mapping[str, Any]], bool] | None = None


class Alternative(NamedTuple):
    """Another method by which the same case may be designed. The search says if it needs much less of one size."""

    input: str  # the one that picks the method
    value: Any
    method: str  # in words: "the concentrated stress method"
    reduces: str  # the sized input
    gain: str  # in words: "a much shorter gusset"


@dataclass(frozen=True, kw_only=True)
class Sizing:
    inputs: tuple[str, ...]  # what "all" means, of those that apply to a case
    objective: str  # what is made least, in words
    cost: Callable[[Mapping[str, Any]], Any]  # of the inputs' held values or arrays; it never falls as one grows
    kind: Kind = RATIO
    # Between them, all of the calc's checks, the quickest first. With none, the whole procedure is one stage.
    stages: Callable[[Mapping[str, Any]], tuple[Stage, ...]] = field(default=lambda _: ())
    alike: Callable[[Any, Any], bool] = field(default=lambda *_: True)  # whether a remedy may replace an item
    # Those worth a search of their own, given the answer's held values; or the other inputs', if nothing passes.
    alternatives: Callable[[Mapping[str, Any]], tuple[Alternative, ...]] = field(default=lambda _: ())
