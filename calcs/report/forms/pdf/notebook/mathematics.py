"""Any MathML as Typst mathematics: what people write in LaTeX is far wider than what a step holds."""

import unicodedata
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from calcs.report.forms.notation import CLAUSE, NEVER, OPERATORS, RELATION, SUM, Atom, Token, parsed, text_width
from calcs.report.forms.pdf.content import Data
from calcs.report.forms.pdf.mathematics import Typst, quoted

_OPENING, _CLOSING = "([{|‖⟨⌊⌈", ")]}|‖⟩⌋⌉"
_RELATIONS, _SIGNS, _LARGE = "≈≡∼≅∝→⇒⟹⇔⟺∈≪≫⩽⩾", "±∓", "∑∏∫∬∮"
_ACCENTS = {
    "^": "hat",
    "ˆ": "hat",
    "~": "tilde",
    "˜": "tilde",
    "˙": "dot",
    "¨": "dot.double",
    "→": "arrow",
    "ˇ": "caron",
}
_LINES = "¯―‾_\u0332"
_STYLES = {"bold": "bold(upright({}))", "normal": "upright({})", "italic": "italic({})", "bold-italic": "bold({})"}
_WITH_LIMITS = ("lim", "max", "min")
_WIDEST_UNMEASURED = 9.0


def _character(text: str) -> str:
    return " ".join(rf"\u{{{ord(character):x}}}" for character in text)


def _is_tall(element: Element) -> bool:
    return element.tag == "mtable" or element.get("linethickness") == "0"


class Free(Typst):
    def token(self, kind: Token, text: str) -> str:
        return super().token(kind, text) if text else self.nothing

    def is_one_atom(self, element: Element) -> bool:
        if element.tag == "mrow":
            # A lone comma in braces is how LaTeX writes one within a number.
            return self._is_fenced(element) or (len(element) == 1 and element[0].text == ",")
        return element.tag not in ("math", "mstyle", "mpadded", "mtd", "semantics")

    @staticmethod
    def _is_fenced(row: Element) -> bool:
        if len(row) < 2 or row[0].tag != "mo":
            return False
        inside = [child.get("form") for child in row[1:-1]]
        return row[0].get("form") == "prefix" and "postfix" not in inside

    def atoms(self, elements: Iterable[Element], room: float, script: bool = False) -> list[Atom]:
        """A matrix's brackets stand beside it, and must be told to grow."""
        row = list(elements)
        for at in range(len(row) - 2, 0, -1):
            before, after = row[at - 1], row[at + 1] if at + 1 < len(row) else row[at]
            if _is_tall(row[at]) and (before.text or " ") in _OPENING and (after.text or " ") in _CLOSING:
                fenced = Element("mrow")
                fenced.extend(row[at - 1 : at + 2])
                before.set("form", "prefix")
                after.set("form", "postfix")
                row[at - 1 : at + 2] = [fenced]
        return super().atoms(row, room, script)

    def atom(self, element: Element, room: float, script: bool) -> Atom:
        def part(index: int, small: bool = False) -> Atom:
            return self.block(element[index : index + 1], room - 1, script or small)

        match element.tag:
            case "mi" | "mo" | "mn" | "mtext" | "ms":
                return self._token(element)
            case "mspace":
                width = element.get("width", "")
                ems = float(width[:-2]) if width.endswith("em") else 0.0
                return Atom(f"#h({min(ems, 4)}em);", ems)
            case "mrow" if not self._is_fenced(element):
                return Atom(r'class("normal", \,)', 0.3)
            case "mrow":
                closed = element[-1].get("form") == "postfix"
                inner = self.block(element[1 : -1 if closed else None], room - 3.5, script)
                ends = [_character(end.text or "") for end in (element[0], element[-1] if closed else Element("mo"))]
                return Atom(f"lr({self.join(filter(None, (ends[0], inner.code, ends[1])))})", inner.width + 1.2)
            case "mfrac" if _is_tall(element):
                return Atom(self.stack([part(0).code, part(1).code]), max(part(0).width, part(1).width))
            case "mroot":
                return Atom(f"root({part(1, True).code}, {part(0).code})", part(0).width + 1.4)
            case "mover" | "munder" if len(mark := "".join(element[1].itertext())) == 1 and (
                shape := self._decoration(mark, element.tag == "mover")
            ):
                return Atom(f"{shape}({part(0).code})", part(0).width)
            case "mover" | "munder" | "munderover":
                places = {"mover": "t", "munder": "b", "munderover": "bt"}[element.tag]
                scripts = {place: part(index, True).code for index, place in enumerate(places, 1)}
                return Atom(self.attach(f"limits({part(0).code})", scripts), max(part(0).width, part(1).width))
            case "msup" | "msubsup" if set(primes := "".join(element[-1].itertext())) == {"′"}:
                below = f", b: {part(1, True).code}" if element.tag == "msubsup" else ""
                return Atom(f"attach({part(0).code}, tr: primes(#{len(primes)}){below})", part(0).width + 0.8)
            case "menclose":
                inner = self.block(element, room - 1, script)
                boxed = f"#box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 4pt), $display({inner.code})$);"
                return Atom(
                    f"cancel({inner.code})" if "strike" in element.get("notation", "") else boxed, inner.width + 1
                )
            case "mphantom":
                ems = self.block(element, room, script).width
                return Atom(f"#h({ems:.2f}em);", ems)
            case "annotation" | "annotation-xml":
                return Atom(self.nothing, 0)
            case "mtable":
                return self._matrix(element, room, script)
        return super().atom(element, room, script)

    @staticmethod
    def _decoration(mark: str, above: bool) -> str:
        if mark in _LINES:
            return "overline" if above else "underline"
        return {"⏞": "overbrace", "⏟": "underbrace"}.get(mark) or _ACCENTS.get(mark, "") * above

    def _token(self, element: Element) -> Atom:
        text = (element.text or "").replace("\xa0", " ").replace("-", "−" if element.tag == "mo" else "-")
        style, width = _STYLES.get(element.get("mathvariant", ""), "{}"), text_width(text)
        if element.tag in ("mn", "mtext", "ms") or not text.strip():
            return Atom(style.format(self.token("text", text)), width)
        if text in OPERATORS:
            return Atom(self.token("operator", text), *OPERATORS[text])
        if len(text) > 1:
            word = f"op({quoted(text)}{', limits: #true' if text in _WITH_LIMITS else ''})"
            return Atom(word if text.isalpha() else quoted(text), width + 0.3)
        if unicodedata.category(text)[0] == "L":
            return Atom(style.format(_character(text)), 0.76 if text.isupper() else 0.55)
        if text in "|‖":  # which Typst would space as a relation
            return Atom(f'class("normal", {_character(text)})', 0.3)
        level = RELATION if text in _RELATIONS else SUM if text in _SIGNS else NEVER
        return Atom(_character(text), 1.3 if level != NEVER or text in _LARGE else 0.5, level)

    def _matrix(self, table: Element, room: float, script: bool) -> Atom:
        rows = [[self.block(cell, room, script) for cell in row] for row in table if len(row)] or [[Atom('""', 0)]]
        count = max(map(len, rows))
        width = sum(max(row[n].width for row in rows if n < len(row)) + 0.8 for n in range(count))
        side = "left" if any(cell.get("columnalign") for cell in table.iter("mtd")) else "center"
        cells = "; ".join(
            ", ".join(f"{'inline' if script else 'display'}({cell.code})" for cell in row) for row in rows
        )
        return Atom(f"mat(delim: #none, align: #{side}, row-gap: #0.5em, column-gap: #0.8em, {cells})", width)


_FREE = Free()


def inline(mathml: str) -> tuple[Data, float, float]:
    """With the width of its widest part that cannot break, and its whole width."""
    atoms = _FREE.atoms(parsed(mathml), 1000, script=True)
    runs = [0.0]
    for atom in atoms:
        runs[-1] += atom.width
        if atom.break_before != NEVER:
            runs.append(0.0)
    whole = _FREE.joined(atoms)
    return {"kind": "math", "code": whole.code, "long": max(runs) > _WIDEST_UNMEASURED}, max(runs), whole.width


def displayed(mathml: str, room: float) -> Data:
    """Rows of a left side and the rest. Each is measured, since the estimates are rough for what may be anything."""
    root = parsed(mathml)
    if len(root) == 1 and root[0].get("class") == "aligned":
        rows = [_sides(row, room) for row in root[0] if "".join(row.itertext()).strip()]
    else:
        atoms = _FREE.atoms(root, 0.8 * room)
        at = next((n for n, atom in enumerate(atoms) if atom.break_before == RELATION), 0)
        rows = [(atoms[:at], atoms[at:])]
    widest = max((_FREE.joined(left).width for left, _ in rows), default=0)
    if widest > 0.4 * room:
        rows, widest = [([], left + right) for left, right in rows], 0
    written = []
    for left, right in rows:
        lines = r" \ & quad ".join(line.code for line in _FREE.packed(right, room - widest - 1))
        written.append((_FREE.joined(left).code if len(rows) > 1 else "", f"{_FREE.joined(left).code} & {lines}"))
    return {"kind": "display", "rows": written}


def _sides(row: Element, room: float) -> tuple[list[Atom], list[Atom]]:
    first, *cells = (_FREE.atoms([cell], 0.8 * room) for cell in row)
    rest: list[Atom] = []
    for cell in filter(None, cells):
        if rest and cell[0].break_before == NEVER:
            rest.append(Atom("wide", 2, CLAUSE))
        rest += cell
    return (first, rest) if rest else ([], first)
