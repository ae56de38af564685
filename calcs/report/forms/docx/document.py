"""A submittal as a Word file, for a package that is assembled there."""

from collections.abc import Sequence

from calcs.core.sheet import Progress
from calcs.report.content import submittal
from calcs.report.content.brief import Detail
from calcs.report.content.entry import Entry
from calcs.report.forms.docx.calculation import Calculation, banner, callouts
from calcs.report.forms.docx.markup import MUTED, TONES, Cell, cell, field, headings, paragraph, prose, run, table
from calcs.report.forms.docx.sheets import Sheets


def document(
    entries: Sequence[Entry], cases: bytes, paper: str, plots: bool, progress: Progress, detail: Detail = "full"
) -> bytes:
    sheets, package = Sheets(submittal.document_title(entries), paper), submittal.is_package(entries)
    if package:
        _front(sheets, entries)
    full = [(number, entry) for number, entry in enumerate(entries, 1) if entry.in_full]
    for done, (number, entry) in enumerate(full):
        progress(done / len(full), f"Writing case {done + 1} of {len(full)}")
        before = f"{number}. " if package else ""
        sheets.start(submittal.title_block(entry.case.project), before + submittal.heading(entry))
        name = run(f"{submittal.one_line(entry.name)}: ") if entry.name else ""
        mark = f'<w:bookmarkStart w:id="{number}" w:name="case{number}"/><w:bookmarkEnd w:id="{number}"/>'
        sheets.add(paragraph(mark + run(before) + name + prose(entry.title), "Heading1"))
        if entry.calculated:
            sheets.add(Calculation(entry.calculated, sheets.width, sheets.drawn).written(plots, detail))
        else:
            sheets.add(_refused(entry, sheets.width))
    return sheets.content(cases, has_contents=package and bool(full))


def _refused(entry: Entry, width: float) -> str:
    sentence = run(submittal.one_line(str(entry.error), 1000), bold=True)
    rows = [[cell(run(name)), cell(run(typed))] for name, typed in submittal.entered_inputs(entry)]
    entered = paragraph(run("Inputs as entered"), "Heading2") + table(width, (1, 2), rows) if rows else ""
    return banner(width, "refused", "REFUSED", sentence, run("Nothing was calculated for this case.")) + entered


def _front(sheets: Sheets, entries: Sequence[Entry]) -> None:
    block, title, width = submittal.shared_title_block(entries), submittal.document_title(entries), sheets.width
    status, word, sentence = submittal.tally(entries)
    verdict = banner(width, status, word, run(sentence, bold=True))

    def reasons(texts: Sequence[str]) -> str:
        return callouts(width, [("review", "Review", text) for text in texts])

    seal = Cell(paragraph(run("SEAL AND SIGNATURE", colour=MUTED, size=6.5)) + paragraph(before=190))
    sheets.start(block, title)
    sheets.add(
        paragraph(run(title), "Title")
        + "".join(paragraph(run(block[name], size=size)) for name, size in (("name", 19), ("location", 13)))
        + verdict
        + reasons(submittal.cover_reasons(entries))
        + paragraph(run(submittal.RERUN), "Caption", before=40)
        + table(216, (1,), [[seal]], boxed=True)
    )
    sheets.start(block, title)
    sheets.add(
        paragraph(run("Summary and contents"), "Heading1") + verdict + reasons(submittal.review_reasons(entries))
    )
    head = headings("No.", "Case", "Governing check or result", "Ratio", "Warnings", "Status", "Sheet", right_from=3)
    for name, rows in submittal.summaries(entries).items():
        listing = table(width, (1, 5, 6, 1.5, 1.8, 2, 1.3), [head, *map(_summary_row, rows)], headed=True)
        sheets.add((paragraph(run(name), "Heading2") if name else "") + listing)


def _summary_row(row: submittal.SummaryRow) -> list[Cell]:
    strong, pale = TONES[row.status]
    runs = (
        run(str(row.number)),
        run("\n").join(filter(None, (run(row.name, bold=True), prose(row.title)))),
        (run if row.status == "refused" else prose)(row.outcome),
        run(row.ratio),
        run(str(row.warnings or "")),
        run(row.word, True, strong),
        field(rf"PAGEREF case{row.number} \h") if row.in_full else run("—"),
    )
    fill = "" if row.status in ("pass", "info") else pale
    return [cell(text, "right" if n > 2 else "", fill) for n, text in enumerate(runs)]
