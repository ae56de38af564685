"""Paragraphs and tables as Word's XML, which is many times quicker to write as text than through python-docx."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from calcs.typeset.symbols import Symbol, split_prose

INK, MUTED, RULE, WASH, ACCENT = "1C2733", "55626F", "C9D1D8", "F2F4F7", "0B5C8F"
TONES = (
    {"pass": ("12683F", "E7F4EC")}
    | dict.fromkeys(("fail", "refused", "advice"), ("B3261E", "FCEBE9"))
    | dict.fromkeys(("warning", "review"), ("8A5700", "FDF3DC"))
    | dict.fromkeys(("info", "standing"), (ACCENT, "E8F1F8"))
)
TWIPS = 20  # in a point
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def run(
    text: str, bold: bool = False, colour: str = "", size: float = 0, italic: bool = False, low: bool = False
) -> str:
    """Text, as it was typed."""
    style = "<w:b/>" if bold else ""
    style += "<w:i/>" if italic else ""
    style += f'<w:color w:val="{colour}"/>' if colour else ""
    style += f'<w:sz w:val="{round(2 * size)}"/>' if size else ""
    style += '<w:vertAlign w:val="subscript"/>' if low else ""
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in _NOT_IN_XML.sub("", text).split("\n"))
    return f"<w:r><w:rPr>{style}</w:rPr>{'<w:br/>'.join(lines)}</w:r>" if text else ""


def symbol_runs(printed: Symbol, bold: bool = False, colour: str = "") -> str:
    return run(printed.top, bold, colour, italic=printed.italic) + run(printed.below, bold, colour, low=True)


def prose(text: str, bold: bool = False, colour: str = "") -> str:
    """Text, with names such as `L_g_1` set as symbols."""
    return "".join((run if isinstance(p, str) else symbol_runs)(p, bold, colour) for p in split_prose(text))  # type: ignore[arg-type]


def field(instruction: str) -> str:
    return f'<w:fldSimple w:instr="{instruction}">{run("#", bold=True)}</w:fldSimple>'


def paragraph(
    runs: str = "", style: str = "", *, keep: bool = False, align: str = "", indent: float = 0, before: float = 0
) -> str:
    """With `keep`, it stays on the page of the next."""
    settings = f'<w:pStyle w:val="{style}"/>' if style else ""
    settings += "<w:keepNext/>" if keep else ""
    settings += f'<w:spacing w:before="{round(before * TWIPS)}"/>' if before else ""
    settings += f'<w:ind w:left="{round(indent * TWIPS)}"/>' if indent else ""
    settings += f'<w:jc w:val="{align}"/>' if align else ""
    return f"<w:p><w:pPr>{settings}</w:pPr>{runs}</w:p>"


def displayed(mathematics: str, indent: float, keep: bool) -> str:
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return paragraph(
        f"<m:oMathPara>{left}<m:oMath>{mathematics}</m:oMath></m:oMathPara>", "Equation", keep=keep, indent=indent
    )


class Cell(NamedTuple):
    paragraphs: str
    span: int = 1
    fill: str = ""
    merged: str = ""  # "restart" where it runs on into the next row, and "continue" there
    centred: bool = False


def cell(runs: str = "", align: str = "", fill: str = "", span: int = 1, keep: bool = False) -> Cell:
    return Cell(paragraph(runs, "TableText", align=align, keep=keep), span, fill)


def table(
    width: float, shares: Sequence[float], rows: Iterable[Sequence[Cell]], headed: bool = False, boxed: bool = False
) -> str:
    """`width` is in points. If `headed`, its first row repeats on each page."""
    columns = [round(width * TWIPS * share / sum(shares)) for share in shares]

    def row(cells: Sequence[Cell], heading: bool) -> str:
        written, column = "", 0
        for one in cells:
            settings = f'<w:tcW w:w="{sum(columns[column : column + one.span])}" w:type="dxa"/>'
            settings += f'<w:gridSpan w:val="{one.span}"/>' if one.span > 1 else ""
            settings += f'<w:vMerge w:val="{one.merged}"/>' if one.merged else ""
            settings += f'<w:shd w:val="clear" w:color="auto" w:fill="{one.fill}"/>' if one.fill else ""
            settings += '<w:vAlign w:val="center"/>' if one.centred else ""
            written += f"<w:tc><w:tcPr>{settings}</w:tcPr>{one.paragraphs}</w:tc>"
            column += one.span
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' if heading else ''}</w:trPr>{written}</w:tr>"

    lines = dict.fromkeys(("top", "left", "bottom", "right"), INK) | {"insideH": RULE, "insideV": RULE}
    lines = lines if boxed else {"bottom": RULE, "insideH": RULE}
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{colour}"/>' for side, colour in lines.items())
    margins = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{column}"/>' for column in columns)
    body = "".join(row(cells, headed and not index) for index, cells in enumerate(rows))
    # The paragraph keeps Word from joining this table to the next.
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(columns)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        f"{body}</w:tbl>{paragraph(style='Gap')}"
    )


def headings(*texts: str, right_from: int = 99) -> list[Cell]:
    return [cell(prose(text, bold=True), "right" if n >= right_from else "", keep=True) for n, text in enumerate(texts)]


def band(title: str, span: int) -> list[list[Cell]]:
    """The row that heads a group of rows, if it has a title."""
    return [[cell(prose(title, bold=True), fill=WASH, span=span, keep=True)]] if title else []
