"""What an export's load cases are, and which of them the user has chosen."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import Literal, NamedTuple

from calcs.core.errors import Refusal, listed

Nature = Literal["combination", "unfactored", "nonlinear", "spectrum", "mode", ""]
_BY_TYPE: tuple[tuple[Nature, str], ...] = (
    ("combination", "comb"),
    ("spectrum", "resp|spec"),
    ("mode", "^(lin)? ?(modal|mode|buckling|eigen|ritz)(?!.*hist)"),
    ("nonlinear", "^non|hist"),
    ("unfactored", "static|^load ?case$|moving"),
)
# For layouts that do not say.
_BY_NAME: tuple[tuple[Nature, str], ...] = (
    ("combination", r"\(c\)|comb"),
    ("spectrum", r"\b(cqc|srss)\b"),
    ("mode", r"^(\d+[ /:]+)?(modal|mode)\b"),
    (
        "unfactored",
        r"^(\d+[ :]+)?(s?d|l|s?dl|ll|wl|(super ?)?dead|(roof ?)?live|snow|wind ?[xyz]?|self ?weight)( ?loads?)?$",
    ),
)


class Loaded(NamedTuple):
    """A load case of an export, or one step of it."""

    name: str
    step: str = ""
    nature: Nature = ""
    is_envelope: bool = False

    def __str__(self) -> str:
        return f"{self.name}, step {self.step}" if self.step else self.name


def described(name: str, stated_type: str, step_type: str, step_number: str) -> tuple[Loaded, int]:
    """With the side of an envelope that the row is: 1 for Max, -1 for Min, else 0."""
    word = step_type.casefold()
    side = 1 if word.startswith("max") else -1 if word.startswith("min") else 0
    rules, text = (_BY_TYPE, stated_type) if stated_type else (_BY_NAME, name)
    nature = next((nature for nature, rule in rules if re.search(rule, text.casefold())), "")
    step = "" if side else step_number or step_type
    loaded = Loaded(name, step, "mode" if word == "mode" else nature, bool(side) or nature == "spectrum")  # type: ignore[arg-type]
    return loaded, side


def parted_from_its_side(name: str, names: set[str], by_sign: bool, has_steps: bool) -> tuple[str, str]:
    """Older tables end an envelope's name in Max or Min, and Robot's in + or -."""
    if not has_steps and (suffixed := re.fullmatch(r"(.+?)\s+\(?(max|min)\)?", name, re.IGNORECASE)):
        return suffixed[1], suffixed[2]
    if by_sign and name[-1:] in ("+", "-") and {name[:-1] + "+", name[:-1] + "-"} <= names:
        return name[:-1].strip(), "max" if name[-1] == "+" else "min"
    return name, ""


def _matches(name: str, pattern: str) -> bool:
    """A case such as `101 (C)`, `1 FIRE` or `1:FIRE` also answers to its number, and to its title."""
    name, pattern = name.casefold(), pattern.strip().casefold()
    numbered = re.fullmatch(r"(\d+)[ :]+(.*)", name)
    spellings = (name, *numbered.groups()) if numbered else (name,)
    return any(spelling == pattern or fnmatchcase(spelling, pattern) for spelling in spellings)


def chosen_names(names: Sequence[str], patterns: Sequence[str], file_name: str) -> set[str]:
    wanted: list[set[str]] = []
    unwanted: set[str] = set()
    for given in [patterns] if isinstance(patterns, str) else patterns:
        is_whole = any(_matches(name, given) for name in names)
        for pattern in [given] if is_whole else filter(None, map(str.strip, re.split("[,;]", given))):
            found = {name for name in names if _matches(name, pattern.removeprefix("!"))}
            if not found:
                raise Refusal("cases", f"{pattern} matches no load case of {file_name}, which has {listed(names, 12)}")
            if pattern.startswith("!"):
                unwanted |= found
            else:
                wanted.append(found)
    if not (chosen := (set().union(*wanted) if wanted else set(names)) - unwanted):
        raise Refusal("cases", f"these leave none of the load cases of {file_name}")
    return chosen


def left_out(names: Sequence[str], chosen: set[str]) -> tuple[str, ...]:
    """A sentence, if any were."""
    others = [name for name in names if name not in chosen]
    said = f"{len(chosen):,} of the {len(names):,} load cases were chosen. Left out: {listed(others)}."
    return (said,) if others else ()
