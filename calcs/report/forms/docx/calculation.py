"""One case's sheets in Word."""

from collections.abc import Callable, Iterable, Sequence
from itertools import zip_longest

from calcs.core.calc import Illustrator
from calcs.core.formatting import fill, ratio_text
from calcs.core.records import Check, InputValue, Item, Note, Step, Table
from calcs.core.result import Result
from calcs.report.content import submittal
from calcs.report.content.brief import Detail, brief_checks
from calcs.report.content.wording import (
    STATUS_WORDS,
    check_sign,
    check_word,
    checks_by_part,
    default_mark,
    input_meaning,
    input_text,
    messages,
    table_texts,
    verdict_sentence,
)
from calcs.report.forms.docx.markup import (
    MUTED,
    TONES,
    Cell,
    band,
    cell,
    displayed,
    headings,
    paragraph,
    prose,
    run,
    symbol_runs,
    table,
)
from calcs.report.forms.docx.mathematics import conditions, equation
from calcs.report.forms.notation import column_widths
from calcs.typeset.steps import MathML
from calcs.typeset.symbols import symbol

# In ems. LibreOffice sets an equation at 12 pt, whatever its paragraph's size.
ROOM = 38.0
_EM = 10  # points

Drawn = Callable[[str, str, float], str]  # a run, from an SVG, its caption and its greatest height


def banner(width: float, status: str, word: str, sentence: str, more: str = "") -> str:
    strong, pale = TONES[status]
    said = paragraph(sentence, "Verdict") + (paragraph(more, "TableText") if more else "")
    stamp = paragraph(run(word, True, "FFFFFF", 13), "Verdict", align="center")
    return table(width, (1, 5), [[Cell(stamp, fill=strong, centred=True), Cell(said, fill=pale, centred=True)]])


def callouts(width: float, said: Iterable[tuple[str, str, str]]) -> str:
    rows = [
        [cell(run(f"{label}  ", True, TONES[tone][0]) + prose(text), fill=TONES[tone][1])] for tone, label, text in said
    ]
    return table(width, (1,), rows) if rows else ""


class Calculation:
    def __init__(self, result: Result, width: float, drawn: Drawn) -> None:
        self.result, self.width, self.drawn = result, width, drawn
        self.setter = MathML(result.units, result.calc.symbols)

    def written(self, plots: bool, detail: Detail) -> str:
        result, calc, brief = self.result, self.result.calc, detail == "brief"
        basis = [
            [cell(run(label, colour=MUTED)), cell(run(text))] for label, text in submittal.design_basis(result, detail)
        ]
        unconfirmed = [("warning", "Unconfirmed", f"{submittal.UNCONFIRMED} {'; '.join(result.unconfirmed)}")]
        parts = {
            "Design basis": table(self.width, (1, 8), basis),
            "Inputs": self._inputs(abreast=2 if brief else 1),
            "Drawing": self._figures([calc.drawing], 240 if brief else 400),
            "Calculation": "".join(
                (paragraph(prose(section.title), "Heading3") if section.title else "")
                + "".join(map(self._item, section.items))
                for section in submittal.sections(result, detail)
            ),
            "Checks": self._brief_checks() if brief else "",
            "Figures": self._figures(calc.plots if plots and not brief else (), 400),
            "Assumed, or not checked": "".join(
                paragraph(prose(fill(t, result.units)), "ListBullet") for t in calc.scope
            ),
            "Departures from the paper": "" if brief else self._departures(),
            "Unconfirmed provisions": callouts(self.width, unconfirmed) if result.unconfirmed else "",
        }
        numbered = enumerate(((title, body) for title, body in parts.items() if body), 1)
        sections = "".join(paragraph(run(f"{n}\u2002{title}"), "Heading2") + body for n, (title, body) in numbered)
        headline = run("     ").join(self._stated(name, result.text(name)) for name in calc.headline if name in result)
        sentence = prose(verdict_sentence(result), bold=True)
        verdict = banner(self.width, result.verdict, STATUS_WORDS[result.verdict], sentence, headline)
        return verdict + callouts(self.width, messages(result)) + ("" if brief else self._checks()) + sections

    def _stated(self, name: str, text: str) -> str:
        return symbol_runs(symbol(name, self.result.calc.symbols)) + run(f" = {text}")

    def _check_row(self, check: Check, keep: bool = False, alike: str = "") -> list[Cell]:
        strong, pale = TONES["pass" if check.ok else "fail"]
        name = prose(check.name, bold=keep) + run(f"  {check.reference}. {alike}".rstrip(". "), colour=MUTED, size=7.5)
        numbers = (*map(run, submittal.compared(check, self.result)), run(ratio_text(check.ratio), bold=True))
        runs = (name, *numbers, run(check_word(check), True, strong))
        return [cell(text, "right" if n else "", "" if check.ok else pale, keep=keep) for n, text in enumerate(runs)]

    def _check_table(self, rows: Sequence[Sequence[Cell]]) -> str:
        head = headings("Check", "Demand", "Limit", "Ratio", "", right_from=1)
        return table(self.width, (11.5, 2.3, 2.3, 1.3, 0.9), [head, *rows], headed=True) if rows else ""

    def _checks(self) -> str:
        rows = []
        for part, checks in checks_by_part(self.result).items():
            rows += [*band(part, 5), *map(self._check_row, checks)]
        return self._check_table(rows)

    def _brief_checks(self) -> str:
        rows = []
        for part, listed in brief_checks(self.result).items():
            rows += band(part, 5)
            for check, steps, alike in listed:
                lines = self._lines([line for step in steps for line in equation(step, self.setter, ROOM)])
                rows.append(self._check_row(check, bool(lines), alike))
                if lines:
                    rows.append([Cell(lines, span=5)])
        return self._check_table(rows)

    def _inputs(self, abreast: int) -> str:
        def cells(given: InputValue | None) -> list[Cell]:
            if given is None:
                return [cell(span=3)]
            value = prose(input_text(given, self.result), bold=True)
            mark = run(f"  {default_mark(given)}", colour=TONES["warning"][0], size=7.5)
            name = symbol_runs(submittal.input_symbol(given, self.result))
            return [cell(name), cell(prose(input_meaning(given))), cell(value + mark)]

        rows = []
        for group, inputs in submittal.input_groups(self.result).items():
            rows += band(group, 3 * abreast)
            rows += [[part for given in row for part in cells(given)] for row in zip_longest(*[iter(inputs)] * abreast)]
        note = submittal.defaults_note(self.result)
        listing = table(self.width, (1.1, 3.2, 2.2) * abreast, rows) if rows else ""
        return (paragraph(prose(note), "TableText", keep=True) if note else "") + listing

    def _figures(self, illustrators: Iterable[Illustrator | None], tallest: float) -> str:
        figures = (illustrate(self.result) for illustrate in illustrators if illustrate)
        return "".join(
            paragraph(self.drawn(figure.svg(), figure.caption, tallest), keep=True, align="center")
            + paragraph(prose(figure.caption), "Caption", align="center")
            for figure in figures
            if figure
        )

    def _departures(self) -> str:
        rows = [
            [
                cell(prose(row.where) + (run(" unsafe", True, TONES["fail"][0]) if row.unsafe else "")),
                *(cell(prose(text)) for text in (row.printed, row.ours, row.why)),
            ]
            for row in self.result.calc.departures
        ]
        head = headings("Where", "The paper", "This calculation", "Why")
        return table(self.width, (0.68, 1, 1, 1.3), [head, *rows], headed=True) if rows else ""

    @staticmethod
    def _lines(lines: Sequence[tuple[float, str]]) -> str:
        return "".join(displayed(code, (1 + ems) * _EM, n < len(lines)) for n, (ems, code) in enumerate(lines, 1))

    def _item(self, item: Item) -> str:
        if isinstance(item, Step):
            caption = prose(item.description) + "<w:r><w:tab/></w:r>" + run(item.source, colour=MUTED, size=8)
            lines = equation(item, self.setter, ROOM) + conditions(item, self.setter, ROOM)
            return paragraph(caption, "Step") + self._lines(lines)
        if isinstance(item, Check):
            return self._check(item)
        return paragraph(prose(item.text), "Note") if isinstance(item, Note) else self.table(item)

    def _check(self, check: Check) -> str:
        strong, pale = TONES["pass" if check.ok else "fail"]
        terms = zip((check.demand, check.capacity), submittal.compared(check, self.result), strict=True)
        sides = [self._stated(term.name, text) if term else run(text) for term, text in terms]
        comparison = run(f"  {check_sign(check)}  ").join(sides) if check.demand else ""
        said = [prose(f"Check: {check.name}", bold=True) + run(f"  {check.reference}", colour=MUTED, size=8)]
        said += filter(None, (comparison, prose(check.advice)))
        measure = "no solution" if check.ratio is None else f"ratio {ratio_text(check.ratio)}"
        outcome = paragraph(run(f"{measure}  {check_word(check)}", True, strong), "TableText", align="right")
        words = Cell("".join(paragraph(runs, "TableText") for runs in said), fill=pale)
        return table(self.width, (5, 1), [[words, Cell(outcome, fill=pale, centred=True)]])

    def table(self, values: Table) -> str:
        columns = table_texts(values, self.result.units)
        sides = ["" if any(isinstance(value, str) for value in c.values) else "right" for c in values.columns]
        rows = [
            [cell(prose(text, bold=not n), side, keep=not n) for text, side in zip(row, sides, strict=True)]
            for n, row in enumerate(zip_longest(*columns, fillvalue=""))
        ]
        shares, _ = column_widths(columns, self.width / 9)
        listing = table(min(self.width, 12 * sum(shares)), shares, rows, headed=True)
        title = paragraph(prose(values.title, bold=True), keep=True, before=8)
        return title + listing + (paragraph(prose(values.note), "Caption") if values.note else "")
