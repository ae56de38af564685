"""The papers' printed values beside ours, on a page."""

from collections.abc import Sequence
from html import escape

from calcs.papers.published import Comparison
from calcs.registry import calc
from calcs.report.content.verification import HEADINGS, Findings, by_urgency, cells, tally
from calcs.report.forms.html.steps import grid_html
from calcs.typeset.mathml import prose_html
from calcs.typeset.symbols import symbol

_LONGEST_OPEN_TABLE = 24


def _row_html(row: Comparison, authors: str = "") -> tuple[str, ...]:
    source, name, printed, ours, difference, remark = cells(row, authors)
    calc_id = row.printed.calc
    return (
        prose_html(source),
        symbol(name, calc(calc_id).symbols).html if calc_id and name.isidentifier() else prose_html(name),
        *(escape(text).replace(" ", "&nbsp;") for text in (printed, ours, difference)),
        ('<span class="sb-unsafe">unsafe</span> ' if row.differs and row.printed.unsafe else "") + prose_html(remark),
    )


def _folded(title: str, rows: Sequence[Comparison], opened: bool) -> str:
    grid = grid_html(HEADINGS, map(_row_html, rows))
    return f"<details{' open' if opened else ''}><summary>{escape(title)}</summary>{grid}</details>" if rows else ""


def paper_html(rows: Sequence[Comparison]) -> str:
    differing = sorted((row for row in rows if row.differs), key=lambda row: row.urgency)
    agreeing = [row for row in rows if not row.differs]
    return (
        f"<p>{tally(rows)}</p>"
        + _folded("Values that differ", differing, True)
        + _folded("Values that agree", agreeing, len(agreeing) <= _LONGEST_OPEN_TABLE)
    )


def verification_html(findings: Findings) -> str:
    ordered = by_urgency(findings)
    counts = [
        (
            escape(paper.authors),
            str(len(rows)),
            *(str(sum(row.verdict == verdict for row in rows)) for verdict in ("agrees", "rounding", "explained")),
            str(sum(row.differs and row.printed.unsafe for row in rows)),
        )
        for paper, rows in findings.items()
    ]
    headings = ("Paper", "Printed values", "Agree", "Rounding carried", "Differ, with a reason", "Of those, unsafe")
    return (
        f"<p><b>{tally(row for row, _ in ordered)}</b></p>{grid_html(headings, counts, style='sb-numeric')}"
        "<h4>Differences, the unsafe ones first</h4>"
        + grid_html(HEADINGS, (_row_html(*pair) for pair in ordered if pair[0].differs))
        + "<h4>Values that agree</h4>"
        + "".join(_folded(p.authors, [row for row in rows if not row.differs], False) for p, rows in findings.items())
    )


def standard_html(findings: Findings) -> str:
    """A standard's worked examples, under the credit of each publication."""
    total = tally(row for rows in findings.values() for row in rows)
    return f"<p><b>{total}</b></p>" + "".join(
        _folded(f"{source.authors}: values that differ", [row for row in rows if row.differs], True)
        + _folded(f"{source.authors}: values that agree", [row for row in rows if not row.differs], False)
        + f'<p class="sb-citation">{escape(source.citation)}</p>'
        for source, rows in findings.items()
    )
