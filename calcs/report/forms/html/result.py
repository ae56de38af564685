"""A result as HTML, in the parts that the notebook, the dashboard and the report put together."""

import re
from collections.abc import Container, Iterable
from html import escape
from itertools import groupby

from calcs.core.calc import Illustrator
from calcs.core.declaration import Declaration
from calcs.core.errors import plural
from calcs.core.formatting import fill, ratio_text
from calcs.core.kinds import System
from calcs.core.origin import SCRATCH
from calcs.core.paper import Departure
from calcs.core.records import Check
from calcs.core.result import Result
from calcs.report.content.wording import (
    STATUS_WORDS,
    check_texts,
    check_word,
    checks_by_part,
    default_mark,
    input_meaning,
    input_text,
    messages,
    verdict_sentence,
)
from calcs.report.forms.html.steps import grid_html, sections_html
from calcs.report.forms.html.style import stylesheet
from calcs.typeset.mathml import prose_html
from calcs.typeset.symbols import symbol

_MARKS = {"pass": "✓", "review": "⚠", "fail": "✗", "info": "", "refused": "!"}
_FULL_BAR = 1.25  # the ratio at which a bar is full


def _headline(result: Result) -> str:
    """Each result in words. One that a check measures goes by that check's name, with its limit."""
    measuring = {c.demand.name: c for c in sorted(result.checks, key=lambda c: c.severity) if c.demand and c.capacity}
    names = [name for name in result.calc.headline if name in result]
    limits = {name: check.capacity for name in names if (check := measuring.get(name)) and check.capacity}
    tiles = []
    for name in names:
        if name not in limits and any(limit.name == name for limit in limits.values()):
            continue
        text, words = result.text(name), result.calc.results.get(name, "")
        if name in limits:
            limit = limits[name]
            words, (text, available) = measuring[name].name, check_texts(measuring[name], result.units)
            number, _, unit = available.partition(" ")
            available = number if unit == text.partition(" ")[2] and " " not in unit else available
            value = f'<b>{escape(text)}</b> of <span data-name="{limit.name}">{escape(available)}</span>'
        else:
            printed = symbol(name, result.calc.symbols)
            value = (f"{printed.html} = " if printed.italic else "") + f"<b>{escape(text)}</b>"
        caption = prose_html(re.sub(r"^[a-z](?=[a-z]+\b)", lambda letter: letter[0].upper(), words))
        tiles.append(f'<span data-name="{name}"><small>{caption}</small> <span>{value}</span></span>')
    return "".join(tiles)


def verdict_html(result: Result) -> str:
    verdict, count = result.verdict, len(result.warnings)
    flag = ""
    if count and verdict != "review":
        flag = f' <span class="sb-flag">⚠ {count} {plural(count, "warning")}</span>'
    sentence = (escape if result.refusal else prose_html)(verdict_sentence(result))
    return (
        f'<div class="sb-verdict sb-{verdict}" role="status">'
        f'<span class="sb-status">{_MARKS[verdict]} {STATUS_WORDS[verdict]}</span>'
        f'<div><div class="sb-governing">{sentence}{flag}</div><div class="sb-headline">{_headline(result)}</div></div>'
        "</div>"
    )


def _bar(check: Check) -> str:
    share = 1.0 if check.ratio is None else max(0.0, min(check.ratio / _FULL_BAR, 1.0))
    return (
        f'<div class="sb-check sb-{"pass" if check.ok else "fail"}" title="{escape(check.reference)}">'
        f'<span>{prose_html(check.name)}</span><span class="sb-bar"><i style="width:{share:.1%}"></i></span>'
        f"<b>{ratio_text(check.ratio)}</b><b>{check_word(check)}</b></div>"
    )


def checks_html(result: Result) -> str:
    return "".join(
        (f'<div class="sb-part">{prose_html(part)}</div>' if part else "")
        + f'<div class="sb-checks">{"".join(map(_bar, checks))}</div>'
        for part, checks in checks_by_part(result).items()
    )


def messages_html(result: Result, tones: Container[str] = ("advice", "warning", "standing")) -> str:
    """What to change, the reasons for review, and notes: one short list of each."""
    parts = []
    for (tone, word), group in groupby(messages(result), lambda message: message[:2]):
        texts = [prose_html(text) for _, _, text in group]
        if tone in tones:
            body = f" {texts[0]}" if len(texts) == 1 else f"<ul>{''.join(f'<li>{text}</li>' for text in texts)}</ul>"
            parts.append(f'<div class="sb-message sb-{tone}"><b>{word}</b>{body}</div>')
    return "".join(parts)


def figures_html(result: Result, illustrators: Iterable[Illustrator | None]) -> str:
    figures = (illustrate(result) for illustrate in illustrators if illustrate and not result.refusal)
    return "".join(figure._repr_html_() for figure in figures if figure)


def inputs_html(result: Result) -> str:
    rows = [
        (
            symbol(given.declared.name, result.calc.symbols).html,
            prose_html(input_meaning(given)),
            escape(input_text(given, result)),
            default_mark(given),
        )
        for given in result.inputs
        if given.value is not None or given.defaulted
    ]
    note = f'<p class="sb-note">Defaults are {escape(result.calc.example)}.</p>' if result.defaulted else ""
    return grid_html(("Input", "Meaning", "Value", ""), rows) + note


def list_html(texts: Iterable[str], units: System = "US") -> str:
    return "<ul>" + "".join(f"<li>{prose_html(fill(text, units))}</li>" for text in texts) + "</ul>"


def scope_html(calc: Declaration, units: System, unconfirmed: Iterable[str] = ()) -> str:
    caveats = [f"Not confirmed against the source itself: {provision}." for provision in unconfirmed]
    return list_html([*calc.scope, *caveats], units)


def departures_html(departures: Iterable[Departure]) -> str:
    rows = [
        (
            prose_html(row.where) + (' <span class="sb-unsafe">unsafe</span>' if row.unsafe else ""),
            *map(prose_html, (row.printed, row.ours, row.why)),
        )
        for row in sorted(departures, key=lambda row: not row.unsafe)
    ]
    return grid_html(("Where", "The paper", "steelbook", "Why"), rows) if rows else ""


def result_opening(calc_id: str) -> str:
    """The tag that a whole result starts with."""
    return f'<div class="sb sb-result" data-calc="{calc_id}">'


def result_html(result: Result, plots: bool = False) -> str:
    """The whole result, for a page that has the stylesheet. With `plots`, nothing is left out or folded away."""
    if result.calc.id == SCRATCH:
        judged = verdict_html(result) + messages_html(result) if result.checks or result.warnings else ""
        return f"{result_opening(SCRATCH)}{''.join(sections_html(result))}{judged}</div>"
    parts = [verdict_html(result)]
    if not result.refusal:
        parts += [
            messages_html(result),
            checks_html(result),
            figures_html(result, [result.calc.drawing, *(result.calc.plots if plots else ())]),
            f"<details{' open' if plots else ''}><summary>Inputs</summary>{inputs_html(result)}</details>",
            *sections_html(result),
            "<h4>Scope</h4>" + scope_html(result.calc, result.units, result.unconfirmed),
        ]
    return f"{result_opening(result.calc.id)}{''.join(parts)}</div>"


def notebook_html(result: Result) -> str:
    return f"<style>{stylesheet()}</style>{result_html(result)}"
