"""Rows of an export that have lost their member's name, as when a spreadsheet's look-up fails."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.core.messages import Message

LOST_LABEL = "lost-label"


class Member(NamedTuple):
    name: str  # unique in the model
    story: str = ""
    label: str = ""

    def __str__(self) -> str:
        place = "/".join(filter(None, (self.story, self.label)))
        return f"{self.name} ({place})" if self.name and place else self.name or place


def owners(members: Sequence[Member]) -> Iterator[tuple[Member, list[Member]]]:
    """Each member that lacks its name, its story or its label, with the better named ones that it may be."""
    fields = [n for n in range(len(Member._fields)) if any(member[n] for member in members)]
    whole = [member for member in members if all(member[n] for n in fields)]
    if len(whole) == len(members):
        return
    by_what_is_left: dict[Member, list[Member]] = {}
    for kept in {tuple(map(bool, member)) for member in set(members) - set(whole)}:
        for member in whole:
            left = Member(*(part if is_kept else "" for part, is_kept in zip(member, kept, strict=True)))
            by_what_is_left.setdefault(left, []).append(member)
    yield from ((member, by_what_is_left[member]) for member in members if member in by_what_is_left)


def half_named(member: Member, rows: str, file_name: str, is_certain: bool) -> Message:
    lacking = "unique name" if not member.name else "story" if not member.story else "label"
    fate = "are taken as this member's" if is_certain else "may be this member's, and are not checked"
    text = (
        f"In {file_name}, the {lacking} of {member} is missing from {rows}. Those forces {fate}. "
        f"Fill in the {lacking}, or export the forces again."
    )
    return Message(text, LOST_LABEL, lacking)


def namesakes(members: Sequence[Member], rows: Sequence[int]) -> Iterator[tuple[Member, Member]]:
    """Each member with another, of fewer `rows`, at its story and label. Two towers' twins have as many each."""
    fullest: dict[tuple[str, str], tuple[int, Member]] = {}
    for count, member in sorted(zip(rows, members, strict=True), reverse=True):
        if all(member):
            most, first = fullest.setdefault((member.story, member.label), (count, member))
            if count < most:
                yield first, member


def misnamed(stray: Member, rows: str, file_name: str) -> Message:
    text = (
        f"In {file_name}, this member's story and label come with another unique name, {stray.name}, in {rows}. Those "
        "forces may be this member's, and are not checked. Correct the name, or export the forces again."
    )
    return Message(text, LOST_LABEL, "another name")


def beside_a_blank(rows: str, file_name: str) -> Message:
    text = (
        f"In {file_name}, the member or the load case is blank in {rows}, although most rows name both. A blank is "
        "taken to repeat the row above, and may not. Fill it in, or state --force-fill-down."
    )
    return Message(text, LOST_LABEL, "blank")


def unreadable(rows: str, file_name: str) -> Message:
    text = (
        f"In {file_name}, errors such as #N/A stand in place of the names and forces in {rows}, so forces of this "
        "member may be missing. Repair or delete those rows, or export the forces again."
    )
    return Message(text, LOST_LABEL)
