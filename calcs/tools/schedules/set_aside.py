"""Forces that a calc does not check: negligible ones are noted, and any other asks for review."""

from collections.abc import Iterable
from typing import NamedTuple

from calcs.core.forces import AXIAL, MAJOR, MINOR
from calcs.core.formatting import value_text
from calcs.core.messages import Message
from calcs.core.result import Result
from calcs.files.forces.conventions import KINDS

# Shares of the member's strength in that force.
NEGLIGIBLE = 0.05
SLIGHT = 0.01  # for an axial force of the other sign; and below this, nothing is taken to tip a ratio past 1
_NOISE = 1e-5
_INTERACT = (AXIAL, MAJOR, MINOR)


class SetAside(NamedTuple):
    """The greatest of one force."""

    what: str
    component: int
    value: float
    load_case: str
    frame: int = 0
    limit: float = NEGLIGIBLE
    at_worst: float = 1.0  # what an estimate may have to be multiplied by
    cure: str = "Check it by other means."


class Judged(NamedTuple):
    reasons: tuple[Message, ...]
    notes: tuple[str, ...]
    negligible: tuple[str, ...]  # what kinds of force


def judge(forces: Iterable[SetAside], result: Result) -> Judged:
    declared, check = result.calc.forces, result.governing
    assert declared
    strengths: dict[int, dict[int, float]] = {}
    shares = []
    for force in forces:
        if force.frame not in strengths:
            strengths[force.frame] = dict(declared.strengths(result, force.frame))
        shares.append((force, force.value / strengths[force.frame][force.component]))
    adding = {f: share * f.at_worst for f, share in shares if f.component in _INTERACT and share * f.at_worst > SLIGHT}
    tips = bool(declared.is_member and check and check.ok and (check.ratio or 0) + sum(adding.values()) > 1)
    reasons, small = [], {}
    for force, share in shares:
        if share < _NOISE:
            continue
        what = f"{force.what} of frame {force.frame}" if force.frame else force.what
        size = value_text(force.value, KINDS[force.component], result.units, 3)
        if share > force.limit or (tips and force in adding):
            why = "" if share > force.limit else ", which could take the ratio past 1"
            found = f"{size} in load case “{force.load_case}”, {share:.0%} of the member's strength{why}"
            reasons.append(Message(f"The {what} is set aside, unchecked: {found}. {force.cure}", "set-aside", what))
        else:
            small[f"{what}, {size}"] = force.what
    note = f"Set aside as too small to matter: {'; '.join(small)}."
    return Judged(tuple(reasons), (note,) if small else (), tuple(small.values()))
