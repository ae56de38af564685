"""A cell's HTML as the blocks that `layout/blocks.typ` sets. Our own classes look as they do in a report."""

import re
from collections.abc import Iterator
from html import unescape
from typing import Any

from lxml import html

from calcs.report.forms.pdf.content import ROOM, Data, line_content
from calcs.report.forms.pdf.notebook import mathematics, pictures
from calcs.report.forms.pdf.notebook.tables import Cell, tables
from calcs.report.forms.pdf.notebook.text import Piece, paragraph, preformatted, text_piece
from calcs.typeset.steps import Typeset

Element = Any
# An HTML parser would spoil these, so they are set aside while it reads.
_FOREIGN = re.compile(r"<(/?)(math|svg)\b[^>]*?(/?)>")
_FOR_A_SCREEN = {"style", "script", "form", "button", "nav", "select", "textarea", "title", "template", "noscript"}
_NEEDS_A_BROWSER = {"iframe", "video", "audio", "canvas", "object", "embed"}
_HIDDEN = {"live-only", "sb-unrun", "sb-code", "sb-hint", "sb-hidden", "sb-bar", "anchor-link"}
_STYLES: dict[str, Data] = {
    **{tag: {"bold": True} for tag in ("b", "strong")},
    **{tag: {"italic": True} for tag in ("i", "em", "var")},
    **{tag: {"code": True} for tag in ("code", "kbd", "samp", "tt")},
    **{tag: {"struck": True} for tag in ("s", "del", "strike")},
    **{name: {"muted": True} for name in ("small", "cite", "sb-note", "sb-citation")},
    **{name: {"shift": "down"} for name in ("sub", "sb-sub")},
    "sup": {"shift": "up"},
    "u": {"underlined": True},
    "sb-unsafe": {"bold": True, "tone": "fail"},
    "sb-proved": {"tone": "pass"},
    "sb-unproved": {"tone": "fail"},
}
_IN_A_LINE = {"a", "span", "font", "mark", "abbr", "label", "q", "ins", "big", "output", "time", "nobr", *_STYLES}
_TONES = ("pass", "review", "fail", "refused", "info", "advice", "warning", "standing")
_NUMBER = re.compile(r"[−+-]?[\d.,]+(e[+-]?\d+|%)?|NaN|\.\.\.|")
_IN_OUR_FONTS = str.maketrans("✅❌❗", "✓✗!", "\ufe0f")
_LEADING_EQUALS = re.compile(r'^<mo form="infix">=</mo>')


class Unprintable(Exception):
    """What a sheet would have to show wrongly, or not at all."""


def _classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def _tone(element: Element) -> str:
    return next((tone for tone in _TONES if f"sb-{tone}" in _classes(element)), "")


def _first(element: Element, name: str) -> Element:
    return next(iter(element.find_class(name)), html.Element("span"))


def _words(element: Element) -> str:
    return " ".join(element.text_content().split())


def _count(text: str | None, default: int = 1) -> int:
    return min(int(text), 1000) if text and text.isascii() and text.isdigit() else default


class Reader:
    """`left_out` lists what only a browser or a network could show; the sheet says so in its place."""

    def __init__(self, markup: str) -> None:
        self.left_out: list[str] = []
        self._foreign: list[str] = []
        printable = re.sub("[\x00-\x08\x0b-\x1f\ud800-\udfff]", "", markup).translate(_IN_OUR_FONTS)
        self._root = html.document_fromstring(f"<body><div>{self._set_aside(printable)}</div></body>").body

    def read(self) -> list[Data]:
        return self._blocks(self._root, ROOM, {})

    def _set_aside(self, markup: str) -> str:
        kept, position, start, depth = [], 0, 0, 0
        for tag in _FOREIGN.finditer(markup):
            if tag[3] or (tag[1] and not depth):
                continue
            start = start if depth else tag.start()
            depth += -1 if tag[1] else 1
            if not depth:
                kept += [markup[position:start], f'<{tag[2]} data-n="{len(self._foreign)}"></{tag[2]}>']
                self._foreign.append(markup[start : tag.end()])
                position = tag.end()
        return "".join(kept) + markup[position:]

    def _source(self, element: Element) -> str:
        return self._foreign[int(element.get("data-n"))]

    def _mathml(self, element: Element) -> str:
        return self._source(element).partition(">")[2].removesuffix("</math>")

    def _blocks(self, element: Element, room: float, style: Data) -> list[Data]:
        blocks: list[Data | None] = []
        pieces: list[Piece] = []
        for part in self._contents(element, room, style):
            if isinstance(part, Piece):
                pieces.append(part)
            else:
                blocks += [paragraph(pieces), part]
                pieces = []
        return [block for block in (*blocks, paragraph(pieces)) if block]

    def _line(self, element: Element) -> list[Any]:
        """Its text alone, as for a heading."""
        return [piece for block in self._blocks(element, ROOM, {}) for piece in block.get("pieces", ())]

    def _contents(self, element: Element, room: float, style: Data) -> Iterator[Piece | Data]:
        def text(words: str | None) -> list[Piece]:
            spaced = re.sub(r"[ \t\n]+", " ", words or "")
            return [text_piece(spaced, style if spaced.strip() else {})] if spaced else []

        yield from text(element.text)
        for child in element:
            if isinstance(child.tag, str) and not self._is_hidden(child):
                yield from self._element(child, room, style)
            yield from text(child.tail)

    @staticmethod
    def _is_hidden(element: Element) -> bool:
        styled_away = "display:none" in element.get("style", "").replace(" ", "") or "hidden" in element.attrib
        return element.tag in _FOR_A_SCREEN or styled_away or not _HIDDEN.isdisjoint(_classes(element))

    def _element(self, element: Element, room: float, style: Data) -> Iterator[Piece | Data]:
        tag, classes = element.tag, _classes(element)
        for name in (tag, *classes):
            style = style | _STYLES.get(name, {})
        if "sb-unset" in classes:
            raise Unprintable(element.get("title"))
        if (ours := self._ours(element, classes, room)) is not None:
            yield from ours
        elif tag == "math" and 'display="block"' not in self._source(element).partition(">")[0]:
            yield Piece(*mathematics.inline(self._mathml(element)))
        elif tag == "br":
            yield Piece("\n")
        elif tag == "input":
            box = "☑ " if "checked" in element.attrib else "☐ "
            yield Piece(box if element.get("type") == "checkbox" else "")
        elif tag == "a" and re.match("https?://.|mailto:.|#.", address := element.get("href", "")):
            yield from self._contents(element, room, style | {"link": address[:2000]})
        elif tag in _IN_A_LINE:
            yield from self._contents(element, room, style)
        else:
            yield {}  # ends the paragraph, even if the block is empty
            yield from self._block(element, room, style)

    def _block(self, element: Element, room: float, style: Data) -> Iterator[Data]:
        match element.tag:
            case "math":
                yield mathematics.displayed(self._mathml(element), room - 2)
            case "svg":
                yield {"kind": "picture", "svg": pictures.drawing(self._source(element))}
            case "img":
                yield self._picture(element)
            case "figure":
                yield {"kind": "figure", "blocks": self._blocks(element, room, style)}
            case "h1" | "h2" | "h3" | "h4" | "h5" | "h6" if not element.xpath(
                "ancestor::*[contains(@class, 'sb ') or @class='sb']"
            ):
                anchor = element.get("id") or _words(element).replace(" ", "-")
                heading = {"level": int(element.tag[1]), "anchor": anchor, "words": _words(element)}
                yield {"kind": "heading", "pieces": self._line(element)} | heading
            case "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "summary" | "caption" | "dt":
                yield {"kind": "minor", "pieces": self._line(element)}
            case "ul" | "ol":
                items = [self._blocks(item, room - 2, style) for item in element.iterchildren("li")]
                start = _count(element.get("start")) if element.tag == "ol" else None
                yield {"kind": "list", "start": start, "items": [item for item in items if item]}
            case "blockquote":
                yield {"kind": "aside", "tone": "", "blocks": self._blocks(element, room - 2, style)}
            case "pre":
                yield preformatted(element.text_content(), room)
            case "hr":
                yield {"kind": "rule"}
            case "table":
                yield from self._table(element, room)
            case tag if tag in _NEEDS_A_BROWSER:
                yield self._absent("an element that only a browser can show")
            case _:
                yield from self._blocks(element, room, style)

    def _absent(self, what: str) -> Data:
        self.left_out.append(what)
        return paragraph([text_piece(f"[Not included: {what}]", {"muted": True})]) or {}

    def _picture(self, element: Element) -> Data:
        source = element.get("src", "")
        if re.match("(https?:)?//", source):
            return self._absent(f"a picture on the web, {source}")
        if not source.startswith("data:"):
            raise Unprintable(f"its picture {source[:200]} was not found")
        try:
            svg = pictures.from_address(source)
        except ValueError:
            raise Unprintable(
                f"its picture {element.get('alt', '')[:80]!r} is damaged, or of an unknown kind"
            ) from None
        styled = re.search(r"(?<![\w-])width: *([\d.]+(?:px|%))", element.get("style", ""))
        width = re.fullmatch(r"(\d+(?:\.\d+)?)(px|%)?", styled[1] if styled else element.get("width", ""))
        points = width and float(width[1]) * (ROOM / 10 if width[2] == "%" else 0.75)
        return {"kind": "picture", "svg": svg} | ({"width": points} if points else {})

    def _table(self, table: Element, room: float) -> Iterator[Data]:
        def cell(element: Element, tone: str) -> Cell:
            stated = re.search(r"text-align: *(left|right|center)", element.get("style", ""))
            side = stated[1] if stated else element.get("align", "")
            if side not in ("left", "right", "center"):
                side = "right" if len(element.xpath("following-sibling::*")) in numeric else "left"
            style = {"tone": tone} if tone and element.find_class("sb-word") else {}
            spans = (max(1, _count(element.get(name))) for name in ("colspan", "rowspan"))
            return Cell(self._blocks(element, room / 2, style), side, element.tag == "th", *spans)

        rows = [(row, row.xpath("td|th")) for row in table.xpath("tr|*/tr") if row.xpath("td|th")]
        if not rows:
            return
        headings = next((n for n, (row, _) in enumerate(rows) if row.xpath("td") and row.getparent().tag != "thead"), 0)
        # Counted from the right, since it is on the left that cells span rows.
        body = [cells[::-1] for _, cells in rows[headings:] if not any(one.get("colspan") for one in cells)]
        count = max(map(len, body), default=0)
        numeric = {x for x in range(count - 1) if all(_NUMBER.fullmatch(_words(r[x])) for r in body if x < len(r))}
        for caption in table.iterchildren("caption"):
            yield {"kind": "caption", "pieces": self._line(caption)}
        yield from tables([[cell(one, _tone(row)) for one in cells] for row, cells in rows], min(headings, 4), room)

    def _ours(self, element: Element, classes: list[str], room: float) -> list[Data] | None:
        if "sb-header" in classes:
            title, *more = self._blocks(element, room, {})
            words = _words(next(element.iter("h1"), element))
            return [{"kind": "title", "pieces": title.get("pieces", []), "words": words, "blocks": more}]
        if "sb-verdict" in classes:
            word, tiles = _words(_first(element, "sb-status")).split()[-1:], _first(element, "sb-headline")
            said = {"sentence": self._line(_first(element, "sb-governing")), "tiles": [*map(self._line, tiles)]}
            return [{"kind": "verdict", "tone": _tone(element) or "info", "word": "".join(word)} | said]
        if "sb-checks" in classes:
            rows = [
                [
                    Cell(self._blocks(part, room, {"tone": _tone(row)} if n > 2 else {}))
                    for n, part in enumerate(row)
                    if n != 1
                ]
                for row in element
            ]
            return [*tables(rows, 0, room)] if rows else []
        if "sb-verified" in classes:
            line = _first(element, "sb-line")
            check = {
                "kind": "check",
                "tone": _tone(element),
                "sides": [self._line(_alone(part)) for part in list(line)],
            }
            return [check | self._caption(element) | {"advice": self._line(_first(element, "sb-note"))}]
        if "sb-step" in classes or "sb-given" in classes:
            return [self._step(element, room) | self._caption(element)]
        if "sb-excerpt" in classes:
            return [{"kind": "gap"}, *self._blocks(element, room, {}), {"kind": "gap"}]
        if "sb-display" in classes:
            return [mathematics.displayed("".join(map(self._mathml, element.iter("math"))), room - 2)]
        if "sb-message" in classes or "sb-exercise" in classes:
            tone = _tone(element) or ("warning" if "sb-message" in classes else "")
            return [{"kind": "aside", "tone": tone, "blocks": self._blocks(element, room - 2, {})}]
        return None

    def _caption(self, step: Element) -> Data:
        what, source = [*_first(step, "sb-what"), html.Element("span"), html.Element("span")][:2]
        return {"pieces": self._line(what), "source": _words(source)}

    def _step(self, step: Element, room: float) -> Data:
        """The step that `html.steps.step_html` wrote, read back so that it can be broken to fit."""

        def side(element: Element) -> str:
            return _LEADING_EQUALS.sub("", "".join(map(self._mathml, element.iter("math"))))

        name = self._mathml(next(step.iter("math")))
        if given := "sb-given" in _classes(step):
            name, *answers = name.split('<mo form="infix">=</mo>')
        else:
            answers = [*map(side, step.find_class("sb-value"))]
        formula, working = (tuple(map(side, step.find_class(role))) for role in ("sb-formula", "sb-numbers"))
        tests = [[*map(self._mathml, since.iter("math"))] for since in step.find_class("sb-since")]
        line = Typeset(name, formula, tuple((one,) for one in working), "", tuple((a, b) for a, b in tests))
        return line_content(line, " = ".join(map(_as_text, answers)), given, room)


def _alone(element: Element) -> Element:
    holder = html.Element("span")
    holder.append(element)
    return holder


def _as_text(answer: str) -> str:
    raised = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    answer = re.sub("<mn>([^<]*)</mn></msup>", lambda power: power[1].translate(raised), answer)
    return unescape(re.sub("<[^>]*>", "", answer)).replace("\xa0", " ")
