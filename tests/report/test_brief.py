import io
import zipfile

import pytest

from calcs import calc
from calcs.core.formatting import ratio_text
from calcs.report.content.brief import brief_checks
from calcs.report.forms.pdf.content import case_content, common_content
from calcs.report.package import render
from tests.every_calc.cases import every_quick_calc
from tests.report.reading import entry, sheets, sheets_with_ink_in_a_margin


def rows(result):
    return [row for listed in brief_checks(result).values() for row in listed]


@pytest.mark.parametrize(
    ("name", "most", "units", "paper"),
    [("chevron-member-shear", 4, "US", "letter"), ("chevron-connection", 5, "SI", "a4")],
)
def test_a_joint_takes_few_sheets(name, most, units, paper):
    case = entry(name, units=units)
    texts = sheets(render([case], "pdf", paper, detail="brief"))
    assert len(texts) <= most
    assert all(words in " ".join(texts) for words in ("PASS", "Inputs", "Drawing", "Assumed, or not checked"))
    content = common_content([case], paper) | {"case": case_content(case, None, False, "brief")}
    assert sheets_with_ink_in_a_margin(content) == []


@every_quick_calc
def test_every_check_is_written_out_or_named_beside_a_worse_one(calc):
    result = calc.run()
    listed = rows(result)
    assert len(result.checks) == sum(1 + len(row.alike.split("; ")) if row.alike else 1 for row in listed)
    for check, lines, _ in listed:
        assert all(step in result.steps for step in lines)
        assert len(lines) <= 6, check.name
    assert not result.checks or max(c.severity for c, *_ in listed) == result.governing.severity


def test_alike_parts_are_shown_once_but_no_failure_is_folded_away():
    def shares(**inputs):
        return [row for row in rows(calc("chevron-member-shear").run(**inputs)) if "share of web" in row.check.name]

    (row,) = shares(L_g_1="70 in")
    first = calc("chevron-member-shear").run(L_g_1="70 in").checks[0]
    assert (row.check.name[:8], row.alike) == ("Gusset 2", f"Alike, and OK: Gusset 1, {ratio_text(first.ratio)}.")
    assert [row.check.ok for row in shares(L_g_1="48 in", L_g_2="48 in")] == [False, False]


def test_a_factored_strength_comes_with_its_nominal_one():
    (row,) = [row for row in rows(calc("chevron-member-shear").run()) if "crippling" in row.check.name]
    assert [step.term.name for step in row.lines] == ["R_n_crippling_1", "R_c_crippling_1"]


def test_the_other_forms_are_brief_too():
    case = entry("chevron-member-shear")
    lines = sum(len(row.lines) for row in rows(case.result))
    assert render([case], "html", detail="brief").decode().count('<div class="sb-step"') == lines
    word = zipfile.ZipFile(io.BytesIO(render([case], "docx", detail="brief"))).read("word/document.xml")
    assert lines <= word.count(b"<m:oMath>") <= 3 * lines < len(case.result.steps)


@pytest.mark.parametrize("form", ["pdf", "html", "docx"])
def test_every_load_case_is_listed(form):
    case = entry("steel-member", load_cases={"Gravity": {"P": "-400 kip"}, "Uplift": {"P": "50 kip"}})
    content = render([case], form, detail="brief")
    if form == "docx":
        content = zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")
    assert "Uplift" in (" ".join(sheets(content)) if form == "pdf" else content.decode())
