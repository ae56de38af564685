import base64
import json
import re

import pytest

from calcs.files.carried import html_element

COLUMN = {"shape": "W10x49", "L": "12 ft", "P": "-300 kip"}


@pytest.fixture
def column(case_file):
    return lambda file, keys=None, **inputs: case_file("steel-member", file, COLUMN | inputs, **keys or {})


def changes(steelbook, old, new):
    status, said, _ = steelbook("diff", old, new, "--json")
    return status, [json.loads(line) for line in said.splitlines()]


def carried(report):
    (table,) = json.loads(base64.b64decode(re.search('steelbook-cases" content="(.*?)"', report.read_text())[1]))
    return table


def test_two_spellings_of_one_value_are_no_change(steelbook, column):
    keys = {"units": "SI", "project": {"revision": "B"}}
    respelled = column("b.json", keys, shape="w10 X 49", L="3657.6 mm", P="-300000 lbf", method="lrfd", C_b=1)
    status, said, _ = steelbook("diff", column("a.json"), respelled)
    assert (status, "No input, ratio or verdict has changed" in said) == (0, True)
    assert re.search("Revision +— +→ +B", said)


def test_what_changed_is_listed(steelbook, column):
    old, new = column("a.json"), column("b.json", P="-600 kip", V="10 kip")
    status, said, _ = steelbook("diff", old, new)
    assert status == 1
    for line in ("Verdict: PASS → FAIL", "P +−300 kip +→ +−600 kip", "Axial force +0.59 +→ +1.17 NG", "not checked +→"):
        assert re.search(line, said)
    (data,) = changes(steelbook, old, new)[1]
    assert list(data["inputs"]) == ["P", "V"]
    assert data["ratios"]["Axial force"]["new"] == pytest.approx(2 * data["ratios"]["Axial force"]["old"])


def test_a_small_change_is_printed_finely_enough_to_be_seen(steelbook, column):
    said = steelbook("diff", column("a.json"), column("b.json", P="-300.0001 kip"))[1]
    was, now = re.search(r"Axial force +(\S+) +→ +(\S+)", said).groups()
    assert (float(was) < float(now), "300.0001" in said) == (True, True)


def test_a_packages_cases_are_matched_by_name_and_then_by_inputs(steelbook, column, tmp_path):
    def package(file, **loads):
        cases = [column(f"{name}.json", {"name": name}, P=f"-{load} kip") for name, load in loads.items()]
        steelbook("report", *cases, "-o", tmp_path / file, "--detail", "brief")
        return tmp_path / file

    status, data = changes(steelbook, package("a.html", A=1, B=2, C=3, D=4), package("b.docx", B=2, A=9, E=3, F=5))
    states = {"B": "unchanged", "A": "changed", "E": "unchanged", "F": "added", "D": "removed"}
    assert (status, {case["name"]: case["state"] for case in data}) == (1, states)


def test_a_report_is_compared_as_it_was_issued(steelbook, column, tmp_path):
    case, report = column("a.json"), tmp_path / "r.html"
    steelbook("report", case, "-o", report, "--detail", "brief")
    assert steelbook("diff", report, case)[0] == 0
    table = carried(report)
    table["issued"] |= {"version": "0.0.9", "checks": {"Axial force": [0.5, True]}}
    report.write_text(html_element(json.dumps([table]).encode()))
    status, said, _ = steelbook("diff", report, case)
    assert status == 1
    assert all(re.search(words, said) for words in ("by steelbook 0.0.9", "0.50 +→ +0.59", "calc itself has changed"))
    for record in ({}, {"issued": {"checks": 3}}):  # as the first release wrote it, and damaged
        table.pop("issued", None)
        report.write_text(html_element(json.dumps([table | record]).encode()))
        status, said, _ = steelbook("diff", report, case)
        assert (status, "recalculated" in said.splitlines()[0]) == (0, True)


def reissue(report, change):
    table = carried(report)
    change(table["issued"])
    report.write_text(html_element(json.dumps([table]).encode()))


def test_checks_and_reasons_are_followed_by_their_keys(steelbook, column, tmp_path):
    case, report = column("a.json", F_y="490 ksi"), tmp_path / "r.html"
    steelbook("report", case, "-o", report, "--detail", "brief")

    def reword(issued):
        issued["keys"] = {words.upper(): key for words, key in issued["keys"].items()}
        issued["checks"] = {name.upper(): check for name, check in issued["checks"].items()}
        issued["reasons"] = [reason.upper() for reason in issued["reasons"]]

    reissue(report, reword)
    assert steelbook("diff", report, case)[0] == 0
    (data,) = changes(steelbook, report, column("b.json", F_y="480 ksi"))[1]
    assert (list(data["inputs"]), data["reasons"]) == (["F_y"], {"new": [], "cleared": []})
    reissue(report, lambda issued: issued["keys"].update({issued["reasons"][0]: "another"}))
    status, (data,) = changes(steelbook, report, case)
    assert (status, [len(reasons) for reasons in data["reasons"].values()]) == (1, [1, 1])


def test_a_report_that_recorded_no_keys_is_compared_by_its_words(steelbook, column, tmp_path):
    case, report = column("a.json", F_y="490 ksi"), tmp_path / "r.html"
    steelbook("report", case, "-o", report, "--detail", "brief")
    reissue(report, lambda issued: issued.pop("keys"))
    status, (data,) = changes(steelbook, report, case)
    assert (status, data["as_issued"]["old"]) == (0, True)
    (data,) = changes(steelbook, report, column("b.json"))[1]
    assert any("490 ksi" in reason for reason in data["reasons"]["cleared"])


def test_load_cases_are_inputs(steelbook, column):
    old = column("a.json", {"load_cases": {"1.4D": {"P": "-100 kip"}, "S": {"P": "-200 kip"}}})
    new = column("b.json", {"load_cases": {"S": {"P": "-200 kip"}, "1.4D": {"P": "-150 kip"}}})
    status, (data,) = changes(steelbook, old, new)
    assert (status, data["inputs"], data["ratios"]) == (1, {"P in 1.4D": {"old": "-100 kip", "new": "-150 kip"}}, {})


def test_bad_files_and_refused_cases(steelbook, column, tmp_path):
    assert steelbook("diff", tmp_path / "absent.pdf", column("a.json"))[0] == 2
    status, said, _ = steelbook("diff", column("a.json"), column("b.json", L="long"))
    assert (status, "PASS → REFUSED" in said) == (2, True)
