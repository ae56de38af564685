import io
import json
import re
from dataclasses import replace
from html import unescape

import pytest
from pypdf import PdfReader

from calcs import Refusal, __version__, calc
from calcs.core.kinds import Length
from calcs.core.records import Column, Table
from calcs.files.case import PROJECT_FIELDS, Case, parse_cases
from calcs.report.forms.pdf.content import case_content, common_content, front_content
from calcs.report.package import Entry, render
from tests.report.reading import entry, sheets, sheets_with_ink_in_a_margin

PROJECT = {"name": "Clinic", "number": "26-014", "location": "Tacoma", "engineer": "EOR", "checker": "QC", "date": "2026-01-02", "revision": "Rev-B"}  # fmt: skip
AWKWARD = r"""É & #x $y$ 5% a_b \frac <b>c</b> "q" *s* @r [k] // -- ~ `t` </script>"""
FAILING = {"L_g_1": "50 in"}


def visible(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html.decode().partition("<body")[2])).split())


def text_of(entries, form):
    report = render(entries, form, plots=False)
    return " ".join(sheets(report)) if form == "pdf" else visible(report)


@pytest.fixture(scope="module")
def mixed():
    return [
        entry(name="First", project=PROJECT),
        entry("p-delta-member", {"P_r": "12"}, name="Second"),
        entry("chevron-member-shear", FAILING, in_full=False, name="Third"),
        Entry(Case("", {"L": "3 ft"}, "Fourth"), None, Refusal("row 4", "has no calc")),
    ]


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_the_parts_come_in_order(form):
    text = text_of([entry("chevron-member-shear", FAILING)], form)
    parts = ["FAIL", "Demand", "Use a longer gusset", "Design basis", "LRFD", "AISC 360-22", "Engineering Journal", __version__, "Inputs", "default", "Drawing", "W24x94", "Calculation", "Eq. 27", "Assumed, or not checked", "Departures from the paper"]  # fmt: skip
    for part in parts:
        _, found, text = text.partition(part)
        assert found, part


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_defaults_warnings_and_unconfirmed_provisions_are_marked(form):
    case = entry(inputs={"load_ratio": 0.93})
    object.__setattr__(case.result, "unconfirmed", ("Some Code, 1.2",))
    text = text_of([case], form)
    assert re.search(r"−0\.6 default .*0\.93(?! default)", text)
    assert text.index("very sensitive to the load") < text.index("Design basis")
    assert "Some Code, 1.2" in text.partition("Unconfirmed provisions")[2]


@pytest.mark.parametrize(("paper", "size"), [("letter", (612, 792)), ("a4", (595, 842))])
@pytest.mark.parametrize("count", [1, 2])
def test_every_sheet_has_the_title_block_and_its_number(paper, size, count):
    pdf = render([entry(project=PROJECT)] * count, "pdf", paper, plots=False)
    texts = sheets(pdf)
    assert len(texts) > 1
    for number, text in enumerate(texts, 1):
        assert all(words in text for words in (*PROJECT.values(), f"Sheet {number} of {len(texts)}"))
    assert {tuple(map(round, page.mediabox[2:])) for page in PdfReader(io.BytesIO(pdf)).pages} == {size}


def test_blank_fields_stay_blank():
    assert sheets(render([entry()], "pdf", plots=False))[0].startswith("PROJECT NUMBER REVISION LOCATION ENGINEER CHECKER DATE P-δ")  # fmt: skip


def test_a_package_leads_to_each_case(mixed):
    pdf = render(mixed, "pdf", plots=False)
    reader, texts = PdfReader(io.BytesIO(pdf)), sheets(pdf)
    assert "4 cases: 1 failing, 2 refused, 1 with no check" in texts[0]
    assert "SEAL AND SIGNATURE" in texts[0]
    marks = {m.title: reader.get_destination_page_number(m) for m in reader.outline if not isinstance(m, list)}
    assert [title.split(":")[0] for title in marks] == ["Contents", "Summary", "1. First", "2. Second", "4. Fourth"]
    assert reader.outline[2]["/Count"] < 0, "a case's sections are folded away"
    linked = {link["/Dest"][0].idnum for link in (a.get_object() for a in reader.pages[1].annotations) if isinstance(link.get("/Dest"), list)}  # fmt: skip
    for name, page in zip(("First", "Second", "Fourth"), [*marks.values()][2:], strict=True):
        assert name in texts[page]
        assert name not in texts[page - 1] or page == 2
        assert re.search(rf"{name}: \D+ {page + 1} ", texts[1])
        assert reader.pages[page].indirect_reference.idnum in linked
    assert re.search(r"Third .* 1.20 (\d )?FAIL", texts[1])
    assert not any("Third" in text for text in texts[2:])


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_a_bad_case_among_many_is_listed_first(form):
    entries = [entry(in_full=False, name=f"Row {n}") for n in range(60)]
    entries[55] = entry(inputs={"load_ratio": 2}, in_full=False, name="Culprit")
    text = text_of(entries, form)
    assert text.index("REFUSED") < text.index("Culprit") < text.index("Row 0") < text.index("Row 59")


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_a_report_carries_every_case(mixed, form):
    steps = []
    found = parse_cases(render(mixed, form, progress=lambda done, _: steps.append(done), plots=False), "any name")
    assert [case for case, _ in found] == [e.case for e in mixed]
    assert str(found[3].refusal) == "row 4: has no calc"
    assert (steps, steps[-1]) == (sorted(set(steps)), 1)


def test_the_attachment_holds_every_input_and_the_format():
    (cases,) = PdfReader(io.BytesIO(render([entry()], "pdf", plots=False))).attachments["steelbook-cases.json"]
    (table,) = json.loads(cases)
    assert (table["format"], table["inputs"]) == (1, {"moment_ratio": -0.6, "load_ratio": 0.5})


@pytest.mark.parametrize("form", ["pdf", "html"])
def test_a_users_text_stays_text(form):
    named = {"name": AWKWARD, "project": dict.fromkeys(PROJECT_FIELDS, AWKWARD)}
    entries = [entry(**named), entry(inputs={AWKWARD: AWKWARD}, **named)]
    report = render(entries, form, plots=False)
    texts = sheets(report) if form == "pdf" else [visible(report)]
    assert all(text.replace(" ", "").count(AWKWARD.replace(" ", "")) >= 7 for text in texts)
    assert form == "pdf" or not re.search(rb"<b>c</b>|</script", report)
    assert [found.case for found in parse_cases(report, "report")] == [e.case for e in entries]


@pytest.mark.parametrize("words", ["W" * 400, "A long name\n" * 400], ids=["one word", "many lines"])
def test_long_text_stays_on_the_sheet(words):
    refused = entry(inputs={words: words}, name=words, project=dict.fromkeys(("name", "location", "engineer"), words))
    common = common_content([refused], "a4")
    assert not sheets_with_ink_in_a_margin(common | {"case": case_content(refused, 1, False)})
    assert not sheets_with_ink_in_a_margin(common | {"front": front_content([refused], {1: 0})})


def test_a_wide_table_stays_on_the_sheet():
    case = entry()
    table = Table("Wide", tuple(Column(f"Displacement {n}", Length, [-1234.5] * 90) for n in range(14)))
    object.__setattr__(case.result, "_written", (("", (table,)),))
    content = common_content([case], "a4") | {"case": case_content(case, None, False)}
    assert not sheets_with_ink_in_a_margin(content)


def test_html_asks_nothing_of_the_network():
    html = render([entry()], "html").decode()
    assert "<math" in html
    assert not re.search(r"<script|<link|@import|(?:src|href)=\"(?!data:|#)|url\((?!data:|#)", html)


def test_quantities_given_from_python_are_carried():
    length = calc("p-delta-member").run(L_c1="13 ft")["L_c1"]
    ((case, _),) = parse_cases(render([entry("p-delta-member", {"L_c1": length})], "html", plots=False), "report")
    assert case.run().held("L_c1") == 156


def test_a_cover_gives_whole_reasons_and_keeps_its_seal():
    reasons = [f"Reason {n}{' goes on' * 35}, and here is its cure." for n in range(4)]
    passing = entry("weld-develop-plate", in_full=False)
    entries = [replace(passing, result=passing.result.with_warnings([reason])) for reason in reasons]
    cover = sheets(render(entries, "pdf"))[0]
    assert (cover.count("its cure."), "lists 2 more" in cover, "SEAL" in cover.upper()) == (2, True, True)
