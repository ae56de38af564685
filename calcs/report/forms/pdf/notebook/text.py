"""HTML's running text as pieces of one style each, and the widths that they need."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from calcs.report.forms.notation import text_width
from calcs.report.forms.pdf.content import Data

_LONG_WORD = re.compile(r"([^ ]{26,})")
_CHUNK = 6  # letters
_MONO = 0.6  # a letter's width, in ems
_POINTS, _LEAST_POINTS = 8.5, 6.0


class Piece(NamedTuple):
    data: Any
    least: float = 0  # the widest part that cannot break, in ems
    most: float = 0


def text_piece(text: str, style: Data) -> Piece:
    """A word that is too long for a narrow column, such as an address, may break anywhere."""
    text = text.replace("\xa0", " ") if text.count("\xa0") > 1 else text  # more than a number and its unit
    parts: list[Any] = _LONG_WORD.split(text)
    words = [word for part in parts[::2] for word in part.split(" ")] + (["m" * _CHUNK] if len(parts) > 1 else [])
    parts[1::2] = [[word[at : at + _CHUNK] for at in range(0, len(word), _CHUNK)] for word in parts[1::2]]
    scale = 0.75 if style.get("shift") else 1.15 if style.get("bold") or style.get("code") else 1.0
    data = text if len(parts) == 1 and not style else {"kind": "text", "parts": parts} | style
    return Piece(data, scale * max(map(text_width, words)), scale * text_width(text))


def paragraph(pieces: Iterable[Piece]) -> Data | None:
    """None if it holds only spaces."""
    listed = list(pieces)
    while listed and _is_blank(listed[0]):
        del listed[0]
    while listed and _is_blank(listed[-1]):
        del listed[-1]
    if not listed:
        return None
    for index, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if isinstance(listed[index].data, str):
            listed[index] = listed[index]._replace(data=strip(listed[index].data, " "))
    widths = {"least": max(_unbroken(listed)), "most": sum(piece.most for piece in listed)}
    return {"kind": "paragraph", "pieces": [piece.data for piece in listed]} | widths


def _is_blank(piece: Piece) -> bool:
    return isinstance(piece.data, str) and not piece.data.strip()


def _unbroken(pieces: Iterable[Piece]) -> Iterator[float]:
    """A symbol and its subscript are two pieces, and one word."""
    word = 0.0
    for piece in pieces:
        word = word + piece.most if piece.least == piece.most and not _is_blank(piece) else 0.0
        yield max(word, piece.least)


def preformatted(text: str, room: float) -> Data:
    """In smaller type if that keeps its columns; what is still too long runs on to the next line."""
    lines = text.expandtabs().strip("\n").rstrip().split("\n")
    points_wide = 10 * room - 14
    fitting = points_wide / (_MONO * 1.01 * max(1, *map(len, lines)))
    points = min(_POINTS, fitting) if fitting >= _LEAST_POINTS else _POINTS - 1
    most = max(8, int(points_wide / (_MONO * 1.005 * points)))
    wrapped = [line[at : at + most] for line in lines for at in range(0, len(line) or 1, most)]
    return {"kind": "preformatted", "text": "\n".join(wrapped), "points": points}
