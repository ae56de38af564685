"""A result as text for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from calcs.core.formatting import ratio_text, value_text
from calcs.core.load_cases import summary_of
from calcs.core.result import Result
from calcs.report.content.wording import (
    STATUS_WORDS,
    advice,
    check_word,
    checks_by_part,
    link_accounts,
    messages,
    verdict_sentence,
)


def columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def paragraphs(texts: Iterable[str]) -> list[str]:
    return [textwrap.fill(text, 100, initial_indent="  - ", subsequent_indent="    ") for text in texts]


def _checks(result: Result) -> list[str]:
    lines = []
    for part, checks in checks_by_part(result).items():
        rows = [(check_word(c), ratio_text(c.ratio), c.name, c.reference) for c in checks]
        lines += [f"  {part}", *columns(rows, "    ")] if part else columns(rows)
    return lines


def _load_cases(result: Result) -> list[str]:
    table = summary_of(result)
    cells = [
        [column.heading, *("" if v is None else value_text(v, column.kind, result.units) for v in column.values)]
        for column in (table.columns if table else ())
    ]
    return columns(list(zip(*cells, strict=True)))


def _defaults(result: Result) -> Iterator[tuple[str, str, str]]:
    for name in result.defaulted:
        declared = result.calc.declared[name]
        value = result.text(name) if name in result else declared.derived
        yield name, f"{value} (the example's)" if name in result.from_example else value, declared.meaning


def result_text(result: Result, name: str = "") -> str:
    calc = result.calc
    lines = [f"{name + ': ' if name else ''}{calc.title} ({calc.id})"]
    lines.append(f"{STATUS_WORDS[result.verdict]}  {verdict_sentence(result)}")
    if result.refusal:
        return "\n".join(lines)
    review = result.verdict == "review"
    sections = {
        "Reasons for review": paragraphs(result.warnings if review else ()),
        "Note": paragraphs(text for tone, _, text in messages(result) if tone == "standing"),
        "Load cases": _load_cases(result),
        "Checks": _checks(result),
        "What to change": paragraphs(advice(result)),
        "Warnings": paragraphs(() if review else result.warnings),
        "Linked inputs": paragraphs(link_accounts(result)),
        "Results": columns([(key, result.text(key), calc.results[key]) for key in result.results]),
        "Not entered, and taken as": columns([*_defaults(result)]),
        "Provisions not confirmed against their source": paragraphs(result.unconfirmed),
    }
    for title, body in sections.items():
        lines += ["", title, *body] if body else []
    return "\n".join(lines)
