"""Steps in another notation than MathML, broken into lines that fit a page.

They are translated from the MathML that the dashboard shows, so the forms cannot disagree. Widths are estimated ems.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, fromstring

from calcs.typeset.steps import Typeset

# Where a line may break, best first.
CLAUSE, RELATION, SUM, PRODUCT, NEVER = range(5)
OPERATORS = (
    dict.fromkeys("=≠<>≤≥", (1.34, RELATION))
    | dict.fromkeys("+−", (1.23, SUM))
    | {"·": (0.73, PRODUCT), "×": (1.23, NEVER), ",": (0.45, NEVER), "*": (0.5, NEVER), "′": (0.4, NEVER)}
)
_SCRIPT_SIZE = 0.72
CELL_PADDING = 1.1
CONTINUED = 2.0  # the indent of a line that continues a side
# latex2mathml leaves these bare inside text.
_BARE = re.compile(r"<(?!/?m[a-z]+[ >/])|&(?!#\w+;|(?:amp|lt|gt|quot|apos);)")

Token = Literal["operator", "letter", "text"]


class Atom(NamedTuple):
    code: str
    width: float
    break_before: int = NEVER


class Row(NamedTuple):
    """One line of an equation. Each side follows an equals sign, but for the first of a row that is `continued`."""

    continued: bool
    sides: list[str]


def text_width(text: str) -> float:
    return sum(0.3 if c in " .,·'()/il" else 0.85 if c in "mw×−%" or c.isupper() else 0.5 for c in text)


def column_widths(columns: Sequence[Sequence[str]], room: float) -> tuple[list[float], float]:
    """Of a table's columns of text, as `shared_room` gives them."""
    least = [max(text_width(word) for text in column for word in text.split(" ")) for column in columns]
    return shared_room(least, [max(map(text_width, column)) for column in columns], room)


def shared_room(least: Sequence[float], most: Sequence[float], room: float) -> tuple[list[float], float]:
    """Widths that break no word, and the share of its size at which the type then fits."""
    spare, wanted = room - sum(least) - CELL_PADDING * len(least), sum(most) - sum(least)
    share = max(0.0, min(1.0, spare / wanted)) if wanted else 0.0
    widths = [low + share * (high - low) + CELL_PADDING for low, high in zip(least, most, strict=True)]
    return widths, min(1.0, room / sum(widths))


def parsed(mathml: str) -> Element:
    return fromstring("<math>" + _BARE.sub(lambda bare: f"&#{ord(bare[0])};", mathml) + "</math>")


def _lines(atoms: Sequence[Atom], room: float, level: int = CLAUSE) -> list[list[Atom]]:
    """Break at the loosest operators that make every line fit."""
    if level == NEVER or sum(atom.width for atom in atoms) <= room:
        return [list(atoms)]
    runs: list[list[Atom]] = []
    for atom in atoms:
        if not runs or atom.break_before == level:
            runs.append([])
        runs[-1].append(atom)
    lines: list[list[Atom]] = []
    for run in runs:
        if lines and sum(atom.width for atom in (*lines[-1], *run)) <= room:
            lines[-1] += run
        else:
            lines += _lines(run, room, level + 1)
    return lines


class Notation(ABC):
    """A subclass spells each construct; this class walks the MathML, and measures and breaks it."""

    nothing: str  # stands before a leading sign, to make it an infix operator with its proper spacing
    gap: str

    def __init__(self) -> None:
        self.broken = lru_cache(maxsize=4096)(self._broken)

    @abstractmethod
    def join(self, codes: Iterable[str]) -> str: ...
    @abstractmethod
    def token(self, kind: Token, text: str) -> str: ...
    @abstractmethod
    def bracket(self, opening: str, inner: str, tall: bool) -> str: ...
    @abstractmethod
    def fraction(self, above: str, below: str, script: bool) -> str: ...
    @abstractmethod
    def root(self, inner: str) -> str: ...
    @abstractmethod
    def overline(self, inner: str) -> str: ...
    @abstractmethod
    def attach(self, base: str, scripts: Mapping[str, str]) -> str: ...
    @abstractmethod
    def stack(self, lines: Sequence[str]) -> str: ...
    @abstractmethod
    def is_tall(self, code: str) -> bool: ...

    def joined(self, atoms: Sequence[Atom]) -> Atom:
        return Atom(self.join(atom.code for atom in atoms) or self.nothing, sum(atom.width for atom in atoms))

    def lines(self, elements: Iterable[Element], room: float, script: bool = False) -> tuple[Atom, ...]:
        return self.packed(self.atoms(elements, room - 1.3, script), room)

    def packed(self, atoms: Sequence[Atom], room: float) -> tuple[Atom, ...]:
        first, *others = _lines(atoms, room)
        return (self.joined(first), *(self.joined([Atom(self.nothing, 0), *line]) for line in others))

    def _broken(self, mathml: str, room: float) -> tuple[Atom, ...]:
        return self.lines(parsed(mathml), room)

    def block(self, elements: Iterable[Element], room: float, script: bool) -> Atom:
        """What is inside a bracket, a root or a fraction. If too long for a line, it is stacked there."""
        lines = self.lines(elements, room, script)
        if len(lines) == 1:
            return lines[0]
        return Atom(self.stack([line.code for line in lines]), max(line.width for line in lines))

    def is_one_atom(self, element: Element) -> bool:
        if element.tag != "mrow":
            return True
        ends = (element[0], element[-1]) if len(element) > 2 else ()
        return "".join(end.text or "" for end in ends if end.tag == "mo") in ("()", "||")

    def atoms(self, elements: Iterable[Element], room: float, script: bool = False) -> list[Atom]:
        atoms: list[Atom] = []
        for element in elements:
            if not self.is_one_atom(element):
                atoms += self.atoms(element, room, script)
                continue
            atom = self.atom(element, room, script)
            if atoms and atoms[-1].code == self.token("operator", ",") and not script:
                # A clear gap, so that the two values of max(1, 250) are not read as 1,250.
                atoms.append(Atom(self.gap, 0.28, CLAUSE))
            atoms.append(atom)
        return atoms

    def atom(self, element: Element, room: float, script: bool) -> Atom:
        text = (element.text or "").replace("\xa0", " ")
        match element.tag:
            case "mo" | "mi" if text in OPERATORS:
                return Atom(self.token("operator", text), *OPERATORS[text])
            case "mi" if len(text) == 1 and text.isalpha():
                return Atom(self.token("letter", text), 0.76 if text.isupper() else 0.55)
            case "mi" | "mn" | "mtext":
                return Atom(self.token("text", text), text_width(text), CLAUSE if text in (" and ", " or ") else NEVER)
            case "mrow":
                inner = self.block(element[1:-1], room - 3.5, script)
                tall = self.is_tall(inner.code)
                return Atom(self.bracket(element[0].text or "", inner.code, tall), inner.width + (1.5 if tall else 0.8))
            case "mfrac":
                above, below = (self.block([part], room - 0.4, script) for part in element)
                return Atom(self.fraction(above.code, below.code, script), max(above.width, below.width) + 0.25)
            case "msqrt":
                inner = self.block(element, room - 1.1, script)
                return Atom(self.root(inner.code), inner.width + 1.05)
            case "mover":
                inner = self.block(element[:1], room, script)
                return Atom(self.overline(inner.code), inner.width)
            case "msub" | "msup" | "msubsup":
                places = {"msub": "b", "msup": "t", "msubsup": "bt"}[element.tag]
                scripts = [self.joined(self.atoms([part], room, script=True)) for part in element[1:]]
                width = _SCRIPT_SIZE * max(part.width for part in scripts) + 0.1
                base = self.joined(self.atoms(element[:1], room - width, script))
                attached = {place: part.code for place, part in zip(places, scripts, strict=True)}
                return Atom(self.attach(base.code, attached), base.width + width)
        raise TypeError(f"cannot set <{element.tag}>{text}")

    def rows(self, line: Typeset, answer: Atom, room: float) -> tuple[Atom, list[Row], float]:
        """Symbol = formula = numbers = answer, as the symbol, the rows that stand to its right, and their width."""
        symbol, equals = self.broken(line.symbol, room)[0], OPERATORS["="][0]
        room -= symbol.width
        written = [side for side in (line.formula, *line.working) if side]
        sides = [*(self.broken("".join(side), room - equals - CONTINUED) for side in written), (answer,)]
        rows, used, widest = [Row(False, [])], 0.0, 0.0
        last = len(sides) - 1
        for index, (first, *others) in enumerate(sides):
            after_a_broken_side = len(sides[index - 1]) > 1 and index < last
            # The last working stays with the answer, so that no answer has a line to itself without need.
            needed = equals + first.width + (equals + answer.width if index == last - 1 else 0.0)
            if index and (others or after_a_broken_side or used + needed > room):
                rows, used = [*rows, Row(False, [])], 0.0
            rows[-1].sides.append(first.code)
            used += equals + first.width
            widest = max(widest, used)
            for continued in others:
                rows, used = [*rows, Row(True, [continued.code])], CONTINUED + continued.width
                widest = max(widest, used)
        return symbol, rows, widest
