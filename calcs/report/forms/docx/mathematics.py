"""Steps as Word's own equations (Office Math Markup Language)."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape

from calcs.core.formatting import answer_texts
from calcs.core.records import Step
from calcs.report.forms.notation import Atom, Notation, Token, text_width
from calcs.typeset.steps import MathML

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_SPELLINGS = {"·": "⋅"}
# LibreOffice, for which every operator needs two operands, takes these as text.
_NOT_INFIX = ("*", "′")


def _run(text: str, upright: bool = False, style: str = "") -> str:
    kind = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    return f'<m:r>{kind}<w:rPr>{_FONT}{style}</w:rPr><m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _tag(name: str, *parts: str) -> str:
    return f"<m:{name}>{''.join(parts)}</m:{name}>"


class Office(Notation):
    nothing, gap = _run("\u200b", upright=True), _run(" ", upright=True)

    def join(self, codes: Iterable[str]) -> str:
        return "".join(codes)

    def token(self, kind: Token, text: str) -> str:
        if kind == "text":  # as text, a number keeps its comma close
            return _run(text, upright=not text.replace(".", "").isdigit())
        return _run(_SPELLINGS.get(text, text), upright=text in _NOT_INFIX)

    def bracket(self, opening: str, inner: str, tall: bool) -> str:
        bars = _tag("dPr", '<m:begChr m:val="|"/><m:endChr m:val="|"/>') if opening == "|" else ""
        return _tag("d", bars, _tag("e", inner))

    def fraction(self, above: str, below: str, script: bool) -> str:
        return _tag("f", _tag("num", above), _tag("den", below))

    def root(self, inner: str) -> str:
        return _tag("rad", _tag("radPr", '<m:degHide m:val="1"/>'), "<m:deg/>", _tag("e", inner))

    def overline(self, inner: str) -> str:
        return _tag("bar", _tag("barPr", '<m:pos m:val="top"/>'), _tag("e", inner))

    def attach(self, base: str, scripts: Mapping[str, str]) -> str:
        name = {"b": "sSub", "t": "sSup", "bt": "sSubSup"}["".join(scripts)]
        return _tag(name, _tag("e", base), *(_tag("sub" if at == "b" else "sup", part) for at, part in scripts.items()))

    def stack(self, lines: Sequence[str]) -> str:
        return _tag("eqArr", *(_tag("e", line) for line in lines))

    def is_tall(self, code: str) -> bool:
        return "<m:f>" in code or "<m:rad>" in code or "<m:eqArr>" in code


_OFFICE = Office()
_EQUALS = _run("=")


def equation(step: Step, setter: MathML, room: float) -> list[tuple[float, str]]:
    """Each line's indent, in ems, and its markup. Word would break a long line itself, but LibreOffice does not."""
    answers = answer_texts(step.term.value, step.term.kind, setter.system, setter.figures)
    answer = _EQUALS.join(_run(text, upright=True, style='<w:b/><w:color w:val="0B5C8F"/>') for text in answers)
    symbol, rows, _ = _OFFICE.rows(setter.step(step), Atom(answer, text_width(" = ".join(answers))), room)
    lines = [
        (symbol.width + 2 * row.continued, ("" if row.continued else _EQUALS) + _EQUALS.join(row.sides)) for row in rows
    ]
    return [(0, symbol.code + lines[0][1]), *((indent, _OFFICE.nothing + code) for indent, code in lines[1:])]


def conditions(step: Step, setter: MathML, room: float) -> list[tuple[float, str]]:
    """Why the step took its branch, in symbols and then in numbers."""
    lines = []
    for both in setter.step(step).conditions:
        symbols, numbers = (_OFFICE.broken(side, room - 6) for side in both)
        codes = [part.code for part in (*symbols, *numbers)]
        codes[0] = _run("since ", upright=True) + codes[0]
        codes[len(symbols)] = _run("   [", upright=True) + codes[len(symbols)]
        codes[-1] += _run("]", upright=True)
        if sum(part.width for part in (*symbols, *numbers)) < room - 6:
            codes = ["".join(codes)]
        lines += [(2.0 if index else 0.0, code) for index, code in enumerate(codes)]
    return lines
