"""Tables of the forces on a member's two ends, in which only the order of two rows tells tension from compression."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from calcs.core.forces import AXIAL, MAJOR, MINOR, MINOR_SHEAR, SHEAR
from calcs.core.messages import Message

END_ORDER = "end-order"
NO_PAIR = "end forces need two rows a load case, the start node's and then the end node's; export them unsorted"
_SHORTEST = 6.0  # inches. End moments that imply a shorter member are only rounding.
_ONLY_ORDER = "Only the order of a member's two rows tells compression from tension"


class Pairs(NamedTuple):
    """Each load case of each member."""

    member: Any
    first: Any  # its first row
    second: Any
    is_odd: Any  # it is not two rows, of two nodes in the member's usual order


def paired(members: Any, cases: Any, nodes: Any) -> Pairs:
    """From the codes of each row's labels."""
    count = len(members)
    key = members.astype(np.int64) * (cases.max(initial=0) + 1) + cases
    order = np.argsort(key, kind="stable")
    firsts = np.flatnonzero(np.diff(key[order], prepend=-1))
    lengths = np.diff(firsts, append=count)
    first, second = order[firsts], order[np.where(lengths == 2, firsts + 1, firsts)]
    usual = np.zeros(members.max(initial=0) + 1, dtype=nodes.dtype)
    usual[members[first]] = nodes[first]
    return Pairs(
        members[first], first, second, (nodes[first] != usual[members[first]]) | (nodes[first] == nodes[second])
    )


def _direction(pairs: Pairs, forces: Any, is_turned: bool) -> Any:
    """By member: 1 if statics shows its start node to come first, -1 if its end node, and 0 if it cannot tell.

    In right-handed axes, a member's end moments Mz add up to its length times the shear Fy at its start, and My to
    minus that times Fz. A load within the span leaves their signs so, as long as the end shears oppose each other.
    """
    votes = np.zeros(len(pairs.first))
    for moment, shear, sign in ((MAJOR, SHEAR, 1), (MINOR, MINOR_SHEAR, -1)):
        start, end = forces[shear, pairs.first], forces[shear, pairs.second]
        couple = forces[moment, pairs.first] + forces[moment, pairs.second]
        tells = (start * end < 0) & (np.abs(couple) > _SHORTEST * np.abs(start))
        votes += np.where(tells, (-sign if is_turned else sign) * couple * start, 0.0)
    return np.sign(np.bincount(pairs.member, votes))


def out_of_order(
    pairs: Pairs, forces: Any, node_numbers: Any, is_turned: bool, compression: str, file_name: str
) -> Iterator[tuple[int, Message]]:
    """The members of a STAAD.Pro table whose end node comes first, or may. `forces` are not yet turned at the end.

    `is_turned` says that the user has made My the strong-axis moment, and `compression` is the sign that was stated.
    """
    direction = _direction(pairs, forces, is_turned)
    is_loaded = np.bincount(pairs.member, np.abs(forces[AXIAL, pairs.first])) > 0
    is_reversed = (direction < 0).any()
    wrong = (
        direction > 0 if compression == "negative" and is_reversed else (direction < 0) & (compression != "negative")
    )
    certain = (
        f"In {file_name}, this member's shears and end moments show that its axial force is read with the wrong sign, "
        f"as happens when the rows are sorted. {_ONLY_ORDER}. Copy the table from STAAD.Pro again, unsorted."
    )
    yield from ((code, Message(certain, END_ORDER, "reversed")) for code in np.flatnonzero(wrong & is_loaded).tolist())
    is_parted = (pairs.second - pairs.first > 1).any()
    is_descending = (node_numbers[pairs.first] > node_numbers[pairs.second]).all() and not (direction > 0).any()
    if (is_reversed or is_parted or is_descending) and not compression:
        possible = (
            f"The rows of {file_name} seem to have been sorted, so this member's end node may come first. "
            f"{_ONLY_ORDER}. Copy the table from STAAD.Pro again, unsorted. If each start node does come first, state "
            "--compression positive."
        )
        unknown = np.flatnonzero((direction == 0) & is_loaded).tolist()
        yield from ((code, Message(possible, END_ORDER, "sorted")) for code in unknown)
