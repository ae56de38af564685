"""A submittal as one HTML file that needs no script and no network."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from html import escape
from itertools import count
from zlib import crc32

from calcs.core.formatting import ratio_text
from calcs.core.records import Check
from calcs.core.result import Result
from calcs.core.sheet import Progress
from calcs.files.carried import html_element
from calcs.files.logo import fitted_size
from calcs.report.content import submittal
from calcs.report.content.brief import BriefCheck, Detail, brief_checks
from calcs.report.content.entry import Entry
from calcs.report.content.wording import check_word, checks_by_part, default_mark, input_meaning, input_text
from calcs.report.forms.html.result import departures_html, figures_html, list_html, messages_html, verdict_html
from calcs.report.forms.html.steps import grid_html, sections_html, step_html
from calcs.report.forms.html.style import ASSETS, stylesheet
from calcs.typeset.mathml import prose_html
from calcs.typeset.steps import MathML

_CHECK_HEADINGS = ("Check", "Demand", "Limit", "Ratio", "")


def document(
    entries: Sequence[Entry], cases: bytes, paper: str, plots: bool, progress: Progress, detail: Detail = "full"
) -> bytes:
    package = submittal.is_package(entries)
    sheets = _front_sheets(entries) if package else []
    full = [(number, entry) for number, entry in enumerate(entries, 1) if entry.in_full]
    for done, (number, entry) in enumerate(full):
        progress(done / len(full), f"Writing case {done + 1} of {len(full)}")
        name = f'<p class="sb-case-name">{escape(submittal.one_line(entry.name))}</p>' if entry.name else ""
        title = f"<h1>{f'{number}. ' if package else ''}{prose_html(entry.title)}</h1>{name}"
        body = calculation_html(entry.calculated, plots, detail) if entry.calculated else _refused(entry)
        sheets.append(_sheet(f"case-{number}", submittal.title_block(entry.case.project), title + body))
    style = stylesheet() + (ASSETS / "report.css").read_text(encoding="utf-8") + f"@page{{size:{paper}}}"
    style += logo_style(submittal.title_block(entry.case.project)["logo"] for entry in entries)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(submittal.document_title(entries))}</title>\n{html_element(cases)}\n<style>{style}</style>"
        f'</head>\n<body class="sb-report">{"".join(sheets)}</body></html>\n'
    ).encode(errors="replace")


def title_block_html(project: Mapping[str, str]) -> str:
    cells = "".join(
        f'<div class="sb-block-{field}"><small>{label}</small>{escape(project[field])}</div>'
        for field, label in submittal.PROJECT_LABELS.items()
        if field != "firm"
    )
    firm = f"<b>{escape(project['firm'])}</b>" if project.get("firm") else ""
    if logo := project.get("logo"):
        size = "width:{:.0f}px;height:{:.0f}px".format(*fitted_size(logo, 150, 64 if firm else 100))
        firm = f'<span class="sb-logo {_logo_class(logo)}" role="img" aria-label="Logo" style="{size}"></span>{firm}'
    block = f'<div class="sb-block">{cells}</div>'
    return f'<div class="sb-letterhead"><div class="sb-firm">{firm}</div>{block}</div>' if firm else block


def _logo_class(logo: str) -> str:
    return f"sb-logo-{crc32(logo.encode()):x}"


def logo_style(logos: Iterable[str]) -> str:
    """So that a picture is in the file once, however many sheets it heads."""
    return "".join(f".{_logo_class(logo)}{{background-image:url({logo})}}" for logo in dict.fromkeys(logos) if logo)


def _sheet(anchor: str, project: Mapping[str, str], body: str) -> str:
    # A table's head is the one thing that browsers repeat on every printed page.
    return (
        f'<section class="sb sb-sheet" id="{anchor}"><table class="sb-frame" role="presentation">'
        f"<thead><tr><td>{title_block_html(project)}</td></tr></thead><tbody><tr><td>{body}"
        f"<footer>{submittal.PROGRAM}. {submittal.RERUN}</footer></td></tr></tbody></table></section>\n"
    )


def banner_html(status: str, word: str, sentence: str) -> str:
    return (
        f'<div class="sb-verdict sb-{status}"><span class="sb-status">{word}</span>'
        f'<div class="sb-governing">{escape(sentence)}</div></div>'
    )


def _table(style: str, headings: Sequence[str], rows: Iterable[str]) -> str:
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    return (
        f'<div class="sb-scroll"><table class="sb-table {style}"><thead><tr>{head}</tr></thead>'
        f"<tbody>{''.join(rows)}</tbody></table></div>"
    )


def _row(style: str, *cells: object) -> str:
    return f'<tr class="{style}">{"".join(f"<td>{cell}</td>" for cell in cells)}</tr>'


def _front_sheets(entries: Sequence[Entry]) -> list[str]:
    project, verdict = submittal.shared_title_block(entries), banner_html(*submittal.tally(entries))
    cover = (
        f'<div class="sb-cover"><h1>Structural calculations</h1><p>{escape(project["name"])}</p></div>'
        f"{verdict}{reasons_html(submittal.cover_reasons(entries))}"
        '<div class="sb-seal"><small>Seal and signature</small></div>'
    )
    contents = "".join(
        f'<li value="{number}"><a href="#case-{number}">{escape(submittal.heading(entry))}</a></li>'
        for number, entry in enumerate(entries, 1)
        if entry.in_full
    )
    headings = ("No.", "Case", "Governing check or result", "Ratio", "Warnings", "Status")
    summary = "".join(
        (f"<h2>{title}</h2>" if title else "") + _table("sb-cases", headings, map(_summary_row, rows))
        for title, rows in submittal.summaries(entries).items()
    )
    summary = reasons_html(submittal.review_reasons(entries)) + summary
    listing = f"<h1>Contents</h1><nav><ol>{contents}</ol></nav>" if contents else ""
    return [_sheet("cover", project, cover), _sheet("summary", project, f"<h1>Summary</h1>{verdict}{summary}{listing}")]


def reasons_html(reasons: Sequence[str]) -> str:
    items = "".join(f"<li>{prose_html(reason)}</li>" for reason in reasons)
    return f'<div class="sb-message sb-warning"><b>Read before you sign</b><ul>{items}</ul></div>' if items else ""


def _summary_row(row: submittal.SummaryRow) -> str:
    name = "<br>".join(filter(None, (f"<b>{escape(row.name)}</b>" if row.name else "", prose_html(row.title))))
    return _row(
        f"sb-{row.status}",
        row.number,
        f'<a href="#case-{row.number}">{name}</a>' if row.in_full else name,
        (escape if row.status == "refused" else prose_html)(row.outcome),
        row.ratio,
        row.warnings or "",
        f'<span class="sb-status">{row.word}</span>',
    )


def _refused(entry: Entry) -> str:
    rows = [(escape(name), escape(typed)) for name, typed in submittal.entered_inputs(entry)]
    entered = "<h2>Inputs as entered</h2>" + grid_html(("Input", "Entry"), rows) if rows else ""
    banner = banner_html("refused", "REFUSED", submittal.one_line(str(entry.error), 1000))
    return f"{banner}<p>Nothing was calculated for this case.</p>{entered}"


def _group_row(title: str, columns: int) -> str:
    return f'<tr><th colspan="{columns}" scope="rowgroup">{prose_html(title)}</th></tr>' if title else ""


def _checks(result: Result) -> str:
    rows = []
    for part, checks in checks_by_part(result).items():
        rows.append(_group_row(part, 5))
        rows += [_check_row(check, result, "<br>") for check in checks]
    return _table("sb-checked", _CHECK_HEADINGS, rows) if rows else ""


def _check_row(check: Check, result: Result, gap: str) -> str:
    return _row(
        "sb-pass" if check.ok else "sb-fail",
        f"{prose_html(check.name)}{gap}<small>{escape(check.reference)}</small>",
        *map(escape, submittal.compared(check, result)),
        ratio_text(check.ratio),
        f'<span class="sb-status">{check_word(check)}</span>',
    )


def _brief_checks(result: Result) -> str:
    setter = MathML(result.units, result.calc.symbols)

    def row(listed: BriefCheck) -> str:
        lines = "".join(step_html(step, setter) for step in listed.lines) + f"<small>{escape(listed.alike)}</small>"
        return _check_row(listed.check, result, " ") + f'<tr class="sb-governs"><td colspan="5">{lines}</td></tr>'

    rows = [_group_row(part, 5) + "".join(map(row, listed)) for part, listed in brief_checks(result).items()]
    return _table("sb-checked", _CHECK_HEADINGS, rows) if rows else ""


def _inputs(result: Result) -> str:
    rows = []
    for group, inputs in submittal.input_groups(result).items():
        rows.append(_group_row(group, 4))
        rows += [
            _row(
                "",
                submittal.input_symbol(given, result).html,
                prose_html(input_meaning(given)),
                prose_html(input_text(given, result)),
                f"<mark>{default_mark(given)}</mark>" if default_mark(given) else "",
            )
            for given in inputs
        ]
    note = f'<p class="sb-note">{prose_html(submittal.defaults_note(result))}</p>'
    return note + _table("sb-given-inputs", ("Input", "Meaning", "Value", ""), rows)


def calculation_html(result: Result, plots: bool, detail: Detail) -> str:
    calc, brief = result.calc, detail == "brief"
    steps = sections_html(
        replace(result, _written=tuple((s.title, s.items) for s in submittal.sections(result, detail)))
    )
    basis = "".join(
        f"<dt>{label}</dt><dd>{escape(text)}</dd>" for label, text in submittal.design_basis(result, detail)
    )
    unconfirmed = f"<p>{submittal.UNCONFIRMED}</p>{list_html(result.unconfirmed)}"
    parts = {
        "Design basis": f"<dl>{basis}</dl>",
        "Inputs": _inputs(result),
        "Drawing": figures_html(result, [calc.drawing]),
        "Calculation": "".join(steps),
        "Checks": _brief_checks(result) if brief else "",
        "Figures": figures_html(result, calc.plots if plots and not brief else ()),
        "Assumed, or not checked": list_html(calc.scope, result.units) if calc.scope else "",
        "Departures from the paper": "" if brief else departures_html(calc.departures),
        "Unconfirmed provisions": unconfirmed if result.unconfirmed else "",
    }
    numbers = count(1)
    sections = "".join(f"<h2><span>{next(numbers)}</span>{title}</h2>{body}" for title, body in parts.items() if body)
    if brief:
        return f'<div class="sb-brief">{verdict_html(result)}{messages_html(result)}{sections}</div>'
    reasons, others = messages_html(result, ["warning"]), messages_html(result, ["advice", "standing"])
    return verdict_html(result) + reasons + _checks(result) + others + sections
