"""What a submittal says, as plain text that its PDF and its HTML both lay out."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calcs.core.errors import listed, plural
from calcs.core.formatting import ratio_text
from calcs.core.kinds import TEXT
from calcs.core.load_cases import summary_of
from calcs.core.records import Check, InputValue, Section
from calcs.core.result import Result, Verdict
from calcs.files.case import LOGO, PROJECT_FIELDS
from calcs.files.logo import embedded, is_embedded
from calcs.report.content.brief import EXPLANATION, Detail, headline_lines
from calcs.report.content.entry import Entry
from calcs.report.content.wording import STATUS_WORDS, check_texts, link_accounts
from calcs.typeset.symbols import Symbol, symbol
from calcs.version import __version__

PROJECT_LABELS = {field: "Project" if field == "name" else field.capitalize() for field in PROJECT_FIELDS}
PROGRAM = f"steelbook {__version__}"
RERUN = "This file carries its inputs. To recalculate it, give it to the command “steelbook run”."
UNCONFIRMED = "These provisions were used without being checked against the source itself. Confirm them before signing."
_OWN_METHOD = "The user's own calc. steelbook has checked its dimensions, and not its engineering."
_LONGEST_LINK = 1000
# A longer summary runs over a page, so its bad cases are listed again ahead of it.
_LONGEST_PLAIN_SUMMARY = 15
_MOST_NAMES_ON_A_COVER = 3
_MOST_REASONS_ON_A_COVER = 3
_ROOM_ON_A_COVER = 720  # characters of reasons; more would push the seal off the sheet
_LONGEST_FIELD = 200
_LONGEST_NAME_IN_A_SUMMARY = 100
_OTHER_SCRIPTS = re.compile("[\u0600-\u1cff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uffef\U0001f000-\U0003ffff]")


def one_line(text: str, longest: int = 300) -> str:
    """A user's text without line breaks or control characters, cut short if it would fill a page."""
    printable = "".join(c for c in " ".join(text.split()) if unicodedata.category(c) not in ("Cc", "Cs"))
    return printable if len(printable) <= longest else printable[: longest - 1] + "…"


def beyond_the_pdf_fonts(text: str) -> str:
    """The characters, such as Arabic or Chinese ones, for which a PDF must borrow a font from the machine."""
    return "".join(dict.fromkeys(_OTHER_SCRIPTS.findall(text)))


def font_notice(entries: Sequence[Entry], more: Iterable[str] = ()) -> str:
    typed = "".join(text for entry in entries for text in (entry.name, *entry.case.project.values()))
    if foreign := beyond_the_pdf_fonts(typed + "".join(more)):
        return f"“{foreign[:12]}” needs a font from this machine; look at the PDF, and use HTML if it shows boxes."
    return ""


def title_block(project: Mapping[str, str]) -> dict[str, str]:
    fields = {field: one_line(project.get(field, ""), _LONGEST_FIELD) for field in PROJECT_FIELDS}
    return fields | {LOGO: embedded(project[LOGO]) if is_embedded(project.get(LOGO, "")) else ""}


def logo_room(block: Mapping[str, str]) -> tuple[float, float]:
    """The width and height that a title block leaves for the logo, in points."""
    return 94, 28 if block["firm"] else 44


def shared_title_block(entries: Sequence[Entry]) -> dict[str, str]:
    """The title block of a package's own sheets, from those of its cases."""

    def shared(field: str) -> str:
        values = dict.fromkeys(filter(None, (entry.case.project.get(field, "").strip() for entry in entries)))
        return "; ".join(values) if len(values) <= _MOST_NAMES_ON_A_COVER else "various"

    logos = {entry.case.project.get(LOGO, "") for entry in entries} - {""}
    return title_block(
        {field: shared(field) for field in PROJECT_FIELDS} | {LOGO: logos.pop() if len(logos) == 1 else ""}
    )


def is_package(entries: Sequence[Entry]) -> bool:
    return len(entries) > 1 or not entries[0].in_full


def heading(entry: Entry) -> str:
    return f"{one_line(entry.name)}: {entry.title}" if entry.name else entry.title


def document_title(entries: Sequence[Entry]) -> str:
    return "Structural calculations" if is_package(entries) else heading(entries[0])


class Tally(NamedTuple):
    status: Verdict
    word: str
    sentence: str


def tally(entries: Sequence[Entry]) -> Tally:
    return count_verdicts([entry.verdict for entry in entries])


def count_verdicts(verdicts: Sequence[Verdict]) -> Tally:
    """The verdict on many cases: that of the worst."""
    counts = Counter(verdicts)
    words: dict[Verdict, str] = {
        "fail": "failing",
        "refused": "refused",
        "review": "for review",
        "pass": "passing",
        "info": "with no check",
    }
    worst = next(status for status in words if counts[status])
    parts = ", ".join(f"{counts[status]:,} {word}" for status, word in words.items() if counts[status])
    return Tally(worst, STATUS_WORDS[worst], f"{len(verdicts):,} {plural(len(verdicts), 'case')}: {parts}")


class SummaryRow(NamedTuple):
    number: int
    name: str
    title: str
    status: Verdict
    word: str
    outcome: str  # the governing check, the main results, or why the case was refused
    ratio: str
    warnings: int
    in_full: bool


def summary_row(number: int, entry: Entry) -> SummaryRow:
    result, ratio = entry.calculated, ""
    if result is None:
        outcome = one_line(str(entry.error))
    elif result.governing:
        outcome, ratio = result.governing.name, ratio_text(result.governing.ratio)
    else:
        calc = result.calc
        outcome = "; ".join(f"{calc.results.get(n, n)}: {result.text(n)}" for n in calc.headline[:1] if n in result)
    outcome = f"{entry.remark} {outcome}".strip()
    word, warnings = STATUS_WORDS[entry.verdict], len(result.warnings) if result else 0
    name = one_line(entry.name, _LONGEST_NAME_IN_A_SUMMARY)
    return SummaryRow(number, name, entry.title, entry.verdict, word, outcome, ratio, warnings, entry.in_full)


def summaries(entries: Sequence[Entry]) -> dict[str, list[SummaryRow]]:
    """The summary's tables, by their titles."""
    rows = [summary_row(number, entry) for number, entry in enumerate(entries, 1)]
    if len({row.title for row in rows}) == 1 and all(row.name for row in rows) and any(row.in_full for row in rows):
        rows = [row._replace(title="") for row in rows]  # the contents give it
    bad = [row for row in rows if row.status in ("fail", "refused", "review")]
    if len(rows) > _LONGEST_PLAIN_SUMMARY and 0 < len(bad) < len(rows):
        return {"Failing, refused or for review": bad, "Every case": rows}
    return {"": rows}


def review_reasons(entries: Sequence[Entry]) -> list[str]:
    """Each once, with the cases that it holds back, for a package's cover and summary."""
    cases: dict[str, list[int]] = {}
    for number, entry in enumerate(entries, 1):
        for reason in entry.calculated.warnings if entry.calculated and entry.verdict == "review" else ():
            cases.setdefault(reason, []).append(number)
    return [f"{plural(len(numbers), 'Case')} {listed(numbers)}: {reason}" for reason, numbers in cases.items()]


def cover_reasons(entries: Sequence[Entry]) -> list[str]:
    """As many as fit whole, since a reason ends with its cure."""
    reasons = review_reasons(entries)
    shown = [one_line(reason, _ROOM_ON_A_COVER) for reason in reasons[:_MOST_REASONS_ON_A_COVER]]
    while sum(map(len, shown)) > _ROOM_ON_A_COVER:
        shown.pop()
    more = len(reasons) - len(shown)
    return [*shown, f"The summary lists {more:,} more."] if more > 0 else shown


def design_basis(result: Result, detail: Detail = "full") -> list[tuple[str, str]]:
    calc = result.calc
    method = next((str(value) for declared, value, _ in result.inputs if declared.name == "method"), "")
    basis = f"{method}, based on {calc.source.authors}" if method else f"Based on {calc.source.authors}"
    rows = [
        ("Method", _OWN_METHOD if calc.source_hash else basis),
        ("Standards", "\n".join(calc.standards)),
        ("Caution", "Some provisions are unconfirmed; the last section lists them." if result.unconfirmed else ""),
        ("Paper" if calc.paper else "Source", calc.source.citation),
        ("Linked inputs", "\n".join(one_line(text, _LONGEST_LINK) for text in link_accounts(result))),
        ("Detail", _what_brief_leaves_out(result) if detail == "brief" else ""),
        ("Units", "US customary" if result.units == "US" else "SI"),
        ("Program", f"{PROGRAM}, calc {calc.id}. Values are rounded for printing only."),
    ]
    return [(label, text) for label, text in rows if text]


def _what_brief_leaves_out(result: Result) -> str:
    departures = ", and where it departs from its paper" if result.calc.departures else ""
    shown = EXPLANATION if result.checks else "In brief: only the results' own lines are shown."
    return f"{shown} The full report has all {len(result.steps)} steps{departures}."


def sections(result: Result, detail: Detail) -> Sequence[Section]:
    """The body of the calculation."""
    if detail == "full":
        return result.sections
    loads = result.sections[:1] if summary_of(result) else ()
    return [*loads, Section("", tuple(lines))] if (lines := headline_lines(result)) else loads


def input_groups(result: Result) -> dict[str, list[InputValue]]:
    groups: dict[str, list[InputValue]] = {}
    for given in result.inputs:
        if given.value is not None or given.defaulted:
            groups.setdefault("General" if given.declared.group == "Inputs" else given.declared.group, []).append(given)
    return groups


def input_symbol(given: InputValue, result: Result) -> Symbol:
    """A choice named in words, such as `stress_method`, keeps them all on the line."""
    printed = symbol(given.declared.name, result.calc.symbols)
    in_words = given.declared.kind is TEXT and not printed.italic and len(printed.top) > 2
    return Symbol("", given.declared.name.replace("_", " "), (), ()) if in_words else printed


def defaults_note(result: Result) -> str:
    count = len(result.defaulted)
    which = "1 input, marked “default”, was" if count == 1 else f"{count} inputs, marked “default”, were"
    return f"{which} not set for this case. Defaults are {result.calc.example}." if count else ""


def entered_inputs(entry: Entry) -> list[tuple[str, str]]:
    """A refused case's inputs, as they were typed."""
    return [(one_line(name), one_line(str(typed))) for name, typed in entry.case.inputs.items() if typed is not None]


def compared(check: Check, result: Result) -> tuple[str, str]:
    """A check's demand and its limit."""
    return check_texts(check, result.units)
