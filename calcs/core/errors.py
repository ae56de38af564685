"""The one error that users are meant to see."""

import sys
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Any, Self


class Refusal(ValueError):
    """Input that cannot be calculated. `name` is the input (or file) at fault, `cause` says why."""

    def __init__(self, name: str, cause: str) -> None:
        super().__init__(name, cause)
        self.name = name
        self.cause = cause

    def __str__(self) -> str:
        return f"{self.name}: {self.cause}"

    def _render_traceback_(self) -> list[str]:
        """Notebooks show this in place of a traceback."""
        return [f"Refused. {self}"]


class Mistake(Refusal):
    """In the text of a user's own calc. `name` is the file and the line."""

    @classmethod
    def at(cls, file: str, lines: Sequence[str], number: int, cause: str) -> Self:
        if sys.excepthook is sys.__excepthook__:
            sys.excepthook = _without_a_traceback
        quoted = "".join(lines[number - 1 : number]).strip()[:200]
        place = f"{file}, line {number}" if file else f"line {number} of the cell"
        return cls(place, f"{cause}\n    {quoted}".rstrip())


def _without_a_traceback(kind: type[BaseException], error: BaseException, trace: Any) -> None:
    """For a script: the message names its line, and our own frames would bury that."""
    if isinstance(error, Mistake):
        print(f"steelbook: {error}", file=sys.stderr)
    else:
        sys.__excepthook__(kind, error, trace)


def nearest(word: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    """The known spelling closest to `word`, ignoring case and separators."""

    def fold(text: str) -> str:
        return text.casefold().replace("_", "").replace("-", "").replace(" ", "")

    spellings = {fold(name): name for name in reversed(list(known))}
    matches = get_close_matches(fold(word), spellings, n=1, cutoff=cutoff)
    return spellings[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str], cutoff: float = 0.5) -> str:
    """A clause to end an error message with; empty if nothing is close."""
    match = nearest(word, known, cutoff)
    return f"; did you mean {match}?" if match else ""


def listed(items: Iterable[object], most: int = 8) -> str:
    texts = list(map(str, items))
    return ", ".join(texts[:most]) + (f" and {len(texts) - most:,} more" if len(texts) > most else "")


def plural(count: int, noun: str) -> str:
    """The noun for that many: "row" or "rows"."""
    return noun if count == 1 else f"{noun}s"
