"""An executed notebook as a page that needs no script and no network."""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape, unescape
from pathlib import Path
from typing import Any

from calcs.files.carried import html_element
from calcs.files.case import Case, Found, cases_to_carry
from calcs.report.content import submittal
from calcs.report.content.findings import Finding, summary_note, verdict_on
from calcs.report.forms.html.document import banner_html, logo_style, reasons_html, title_block_html
from calcs.report.forms.html.steps import grid_html
from calcs.report.forms.html.style import ASSETS
from calcs.typeset.mathml import prose_html
from widgets.export.cells import parts
from widgets.export.prose import Prose
from widgets.kit.page import page_style

_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)
_HEADING = re.compile(r"<h1[^>]*>(.*?)</h1>", re.DOTALL)
_LIVE_ONLY = re.compile(r"""<(span|div)\b[^>]*\bclass=["']?(?:live-only|sb-unrun)\b[^>]*>""")


def _without_live_prose(markup: str) -> str:
    while opening := _LIVE_ONLY.search(markup):
        depth, end = 1, len(markup)
        for tag in re.compile(f"<(/?){opening[1]}\\b[^>]*>").finditer(markup, opening.end()):
            depth += -1 if tag[1] else 1
            if not depth:
                end = tag.end()
                break
        markup = markup[: opening.start()] + markup[end:]
    return markup


def _summary(findings: Sequence[Finding]) -> str:
    if not (verdict := verdict_on(findings)):
        return ""
    rows = [
        (
            str(number),
            f'<a href="#{row.key}">{f"<b>{escape(row.name)}</b><br>" if row.name else ""}{prose_html(row.title)}</a>'
            + row.aside,
            prose_html(row.outcome),
            row.ratio,
            f"<b>{row.word}</b>",
        )
        for number, row in enumerate(findings, 1)
    ]
    listing = grid_html(("No.", "Calculation", "Governing check or result", "Ratio", "Verdict"), rows)
    reasons = reasons_html([f"No. {n}: {reason}" for n, row in enumerate(findings, 1) for reason in row.reasons])
    return f'{banner_html(*verdict)}{listing}{reasons}<p class="sb-note">{summary_note(findings)}</p>'


def front_html(case: Case | None, project: Mapping[str, str], findings: Sequence[Finding]) -> str:
    """What stands above the notebook itself."""
    block, said = submittal.title_block(project), ""
    if case:
        name = f" “{escape(submittal.one_line(case.name))}”" if case.name else ""
        note = f"The calculator {case.calc} shows the case{name}. The other examples are the workbook’s own."
        said = f'<p class="sb-message sb-standing">{note}</p>'
    heading = f"<style>{logo_style([block['logo']])}</style>{title_block_html(block)}" if any(block.values()) else ""
    return f'<div class="sb">{heading}{said}{_summary(findings)}</div>'


def page_html(pieces: Iterable[str], name: str, front: str = "", cases: bytes = b"") -> str:
    shared = page_style()
    # Each output that can stand alone brings the stylesheet, with its font; the page needs it once.
    body = _STYLE.sub(lambda style: "" if style[1] in shared else style[0], "\n".join(map(_without_live_prose, pieces)))
    heading = _HEADING.search(body)
    title = unescape(re.sub("<[^>]*>", "", heading[1])) if heading else name
    sheets = (ASSETS / "report.css", Path(__file__).with_name("page.css"))
    own = "".join(sheet.read_text(encoding="utf-8") for sheet in sheets)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1"><title>{escape(title)}</title>\n'
        f"{html_element(cases) if cases else ''}\n{shared}<style>{own}</style></head>\n"
        f'<body class="sb-export"><main>{front}{body}</main></body></html>\n'
    )


def static_page(notebook: Any, path: Path, case: Case | None, show_code: bool) -> str:
    """From a notebook that has its outputs already."""
    prose = Prose(path.parent)
    pieces = [markup for cell in notebook["cells"] for markup, _ in parts(cell, prose, show_code)]
    front = front_html(case, case.project, ()) if case else ""
    return page_html(pieces, path.stem, front, cases_to_carry([Found(case)]) if case else b"")
