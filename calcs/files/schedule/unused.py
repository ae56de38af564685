"""Which of a table's unused columns ask for review: all but those that are known to be bookkeeping.

No list could name every column that weakens a design, so it is the harmless ones that are listed.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from calcs.core.errors import Refusal, listed
from calcs.core.inputs import Catalogued, Choice, Input
from calcs.core.messages import Message
from calcs.files.case import Case
from calcs.files.schedule.grid import Line, cell_text
from calcs.files.schedule.header import GRADE, Heading, Matcher, squeezed
from calcs.files.schedule.near_misses import may_be_a_load_or_a_length, near_miss, of_the_same_kind

UNUSED_COLUMN = "unused-column"
CELLS_SAMPLED = 50

# A heading is bookkeeping if each of its words is one of these, or the plural of one.
_PLACES = (
    "grid gridline line level lvl floor story storey storie roof elevation elev el tos bay zone location loc position "
    "pos building bldg block wing room sector region node joint from to start end top bottom north south east west"
)
_NAMES = "name mark piece piecemark tag label id guid uid no nr num number ref reference unique index row item unnamed"
_ORDERING = (
    "qty quantity quantitie count pc weight wt mass tonnage cost price total unit each per of paint colour color finish"
)
_OFFICE = (
    "drawing dwg sheet page detail rev revision date by checked designed approved drawn engineer designer checker "
    "author owner initial status phase sequence seq lot package job project client supplier vendor fabricator erector "
    "rfi delivery erection shop model source file"
)
_LOAD_CASES = "case combo combination lc governing"
# These may as well hold a shape or an option, so their cells are looked at.
_VAGUE = "type kind category group description desc member element frame beam column brace assembly part"
_BOOKKEEPING = frozenset(f"{_PLACES} {_NAMES} {_ORDERING} {_OFFICE} {_LOAD_CASES} {_VAGUE}".split())
_ALWAYS_BOOKKEEPING = re.compile(
    r"\b(comments?|notes?|remarks?|marks?|date|by|cost|drawing|load (case|comb\w*|pattern))$"
    r"|^grid ?[xy]$|^[xy] grid$|^(steel|ship\w*) (weight|wt)$|^(weight|wt) (per )?(ft|foot|m)$|^base level$"
    r"|^heat (no|number)$"
)
# Words of that list which, so joined, describe the structure.
_NEVER_BOOKKEEPING = re.compile(
    r"(end|joint|frame|brace) (type|kind)|(no|number|count|qty)\b.*(stor|line|row|brace)"
    r"|\b(floor|level|story|storey|node|joint|end) to (floor|level|story|storey|node|joint|end)\b"
    r"|\b(roof|floor|story|storey|building) (weight|wt|mass)"
)
# Bookkeeping has no unit, but for a height above datum or a member's own weight.
_MAY_HAVE_A_UNIT = re.compile(r"\b(el|elev|elevation|tos|level)$|^((unit|total|piece|member) )?(weight|wt|mass)\b")

_NOTHING = re.compile(r"[-–—]*|n/?a|steel", re.IGNORECASE)
_NONE = re.compile(r"no?|none|nil|false|0+([.,]0+)?(\s*[a-z\"'][^\d]*)?", re.IGNORECASE)
# Having none of these is harmless, as having no bracing is not.
_WEAKNESS = re.compile(r"hole|cope|notch|opening|cantilever|sway|eccentric|corro|damage|splice", re.IGNORECASE)
# A cell can describe the structure under any heading, as "cantilever" does under Type. Comments are never read.
_COMMENT = re.compile(r"\b(comment|note|remark)s?$")
_WEAKENED = r"(?<!no )(?<!non-)(?<!not )\b(cantilever|unbraced|sway\b|corroded|damaged|notched|coped)|(^|fixed\W)free$"
# Elsewhere A36 may be a piece mark, and S275 a drawing.
_DESCRIPTION, _MILD_STEEL = re.compile(r"\b(type|kind|category|desc\w*)$"), r"\b(A ?(36|53)|S ?2[37]5)(?!\d)"
_LOAD_CASE, _UNFACTORED = re.compile(r"\b(case|comb\w*|lc)$"), r"\b(ASD|SLS|service|unfactored)"


class Suspect(NamedTuple):
    """An unused column, and the reason for review of each row that has something in it."""

    heading: Heading
    reason: Message
    none_is_harmless: bool = False
    is_a_near_miss: bool = False  # it seems to be meant as an input
    only: Collection[str] = ()  # the cells that matter, if the others are bookkeeping

    def holds_something(self, cell: Any) -> bool:
        if self.only:
            return cell_text(cell) in self.only
        return not (says_nothing(cell) or (self.none_is_harmless and _NONE.fullmatch(cell_text(cell))))


def says_nothing(cell: Any) -> bool:
    return bool(_NOTHING.fullmatch(cell_text(cell)))


def unused_load(heading: Heading) -> Suspect:
    text = f"Column “{heading.text}” may be a load or a length, and is not used. Map it, or ignore it."
    return Suspect(heading, Message(text, UNUSED_COLUMN, heading.text), none_is_harmless=True)


def suspects(
    matcher: Matcher, headings: Sequence[Heading], lines: Sequence[Line], base: Case, unread: Collection[str]
) -> Iterator[Suspect]:
    """The inputs `unread` come from elsewhere."""
    calc, given = matcher.calc, {*unread, *(heading.role for heading in headings)}
    applying = {declared.name for declared, _, _ in calc.complete(calc.read(base.inputs))}
    missing = [declared for declared in calc.inputs if declared.name not in given]
    defaulted = [d for d in missing if d.name in applying and d.name not in base.inputs and d.default is not None]
    for heading in headings:
        if heading.role or matcher.is_accounted_for(heading):
            continue
        texts = [cell_text(cell) for line in lines if (cell := line.cell(heading.index)) != ""]
        cells = texts[:CELLS_SAMPLED]
        if cells and not _is_bookkeeping(heading, cells, missing):
            yield _suspect(heading, cells, missing, defaulted, base)
        elif telling := _describing_the_structure(heading, texts, {*given, *base.inputs}):
            text = f"Column “{heading.label}” is not used, but what it says may bear on the design: {listed(telling)}."
            cure = "Allow for that in the inputs, and then ignore the column."
            yield Suspect(heading, Message(f"{text} {cure}", UNUSED_COLUMN, str(heading)), only=frozenset(telling))


def _describing_the_structure(heading: Heading, texts: Sequence[str], stated: Collection[str]) -> list[str]:
    """Those among the cells of a column of bookkeeping."""
    phrase = _in_plain_words(heading.label)
    if not phrase or _COMMENT.search(phrase):
        return []
    words = _WEAKENED
    if _DESCRIPTION.search(phrase) and GRADE not in stated:
        words += f"|{_MILD_STEEL}"
    if _LOAD_CASE.search(phrase) and "method" not in stated:
        words += f"|{_UNFACTORED}"
    return [text for text in dict.fromkeys(texts) if re.search(words, text, re.IGNORECASE)]


def _is_bookkeeping(heading: Heading, cells: Sequence[str], missing: Sequence[Input]) -> bool:
    if not heading.label:  # a row's number in the first column, or a remark in the margin
        is_a_count = heading.index == 0 and all(cell.isdigit() for cell in cells)
        return is_a_count or (all(cell[0].isalpha() for cell in cells) and not _named_in(cells, missing))
    if any(squeezed(heading.label) in (squeezed(d.name), squeezed(d.meaning)) for d in missing):
        return False
    phrase = _in_plain_words(heading.label)
    if _ALWAYS_BOOKKEEPING.search(phrase):
        return True
    words = {word if word in _BOOKKEEPING else word.removesuffix("s") for word in phrase.split()}
    if not words <= _BOOKKEEPING or _NEVER_BOOKKEEPING.search(phrase) or not (words or heading.label == "#"):
        return False
    if may_be_a_load_or_a_length("", heading.unit, cells):  # by its unit
        return bool(_MAY_HAVE_A_UNIT.search(phrase))
    return not (words & set(_VAGUE.split()) and _named_in(cells, missing))


def _in_plain_words(label: str) -> str:
    """As "piece mark" for PieceMark_2, and "tos" for T.O.S."""
    parted = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", re.sub(r"(?<=\b\w)\.", "", label))
    return " ".join(re.findall(r"[^\W\d_]+", parted)).casefold()


def _named_in(cells: Sequence[str], inputs: Sequence[Input]) -> str:
    """The input whose shapes or options these cells name, if there is one."""
    for declared in (declared for declared in inputs if isinstance(declared, Choice | Catalogued)):
        for cell in {cell for cell in cells if len(cell) > 2}:
            with suppress(Refusal):
                declared.read(cell)
                return declared.name
    return ""


def _suspect(
    heading: Heading, cells: Sequence[str], missing: Sequence[Input], defaulted: Sequence[Input], base: Case
) -> Suspect:
    def because(text: str, none_is_harmless: bool = False, is_a_near_miss: bool = False) -> Suspect:
        return Suspect(heading, Message(text, UNUSED_COLUMN, str(heading)), none_is_harmless, is_a_near_miss)

    if not heading.label:
        return because(f"The {heading} has no heading, and is not used. Name it as an input, or as Comment.")
    unused = f"Column “{heading.label}” is not used."
    if name := near_miss(heading.label, missing) or _named_in(cells, missing):
        fate = "keeps the base case's value" if name in base.inputs else "takes its default"
        return because(f"{unused} Did you mean {name}? As it is, {name} {fate}.", is_a_near_miss=True)
    if alike := of_the_same_kind(heading.unit, cells[0], defaulted):
        names = [declared.name for declared in alike]
        text = f"{unused} Of its kind, {alike[0].kind.name}, these inputs take their defaults: {listed(names)}."
        return because(text, is_a_near_miss=True)
    if may_be_a_load_or_a_length(heading.label, heading.unit, cells):
        return unused_load(heading)
    cure = "Map it to an input. If the calc has none for it, allow for it yourself, and then ignore the column."
    return because(f"{unused} What it holds may bear on the design. {cure}", bool(_WEAKNESS.search(heading.label)))
