import json
import subprocess
import sys

import pytest

from calcs import __version__
from calcs.files.case import read_case
from tests.every_calc.cases import every_calc
from widgets.host.lab import copy_workbooks


def test_json_has_a_line_for_each_case_and_the_worst_status(steelbook, case_file, tmp_path):
    good, failing = case_file(), case_file(file="short.json", inputs={"L_g_1": "50 in"})
    assert steelbook("run", good)[0] == 0
    assert steelbook("run", good, failing)[0] == 1
    status, out, _ = steelbook("run", good, tmp_path / "missing.json", case_file("nope", "x.json"), failing, "--json")
    lines = [json.loads(line) for line in out.splitlines()]
    assert (status, [line["status"] for line in lines]) == (2, ["pass", "refused", "refused", "fail"])
    assert lines[0]["results"]["R_z_1"] == {"value": pytest.approx(195.3, abs=0.05), "unit": "kip"}
    assert "L_g_1" in lines[0]["defaulted"]
    assert "L_g_1" not in lines[3]["defaulted"]


def test_si_output(steelbook, case_file):
    results = json.loads(steelbook("run", case_file(units="SI"), "--json")[1])["results"]
    assert results["M_f_1"] == {"value": pytest.approx(1072.9, abs=0.1), "unit": "kN*m"}


def test_text_output(steelbook, case_file):
    out = steelbook("run", case_file(inputs={"t_g_1": "3/8 in"}))[1]
    assert "FAIL" in out
    assert "longer or thicker gusset" in out


@every_calc
@pytest.mark.parametrize(("file", "units"), [("new.toml", "US"), ("new.toml", "SI"), ("new.json", "US")])
def test_a_new_case_holds_the_defaults(steelbook, tmp_path, calc, file, units):
    assert steelbook("new", calc.id, "-o", tmp_path / file, "--units", units)[0] == 0
    defaults = {d.name: d.default_value for d in calc.inputs if d.default is not None}
    assert calc.read(read_case(tmp_path / file).inputs) == defaults


def test_new_does_not_overwrite(steelbook, case_file):
    path = case_file()
    before = path.read_bytes()
    assert steelbook("new", "p-delta-b1", "-o", path)[0] == 2
    assert path.read_bytes() == before


@every_calc
def test_list(steelbook, calc):
    assert calc.id in steelbook("list")[1]
    details = steelbook("list", calc.id)[1]
    assert all(name in details for name in (*calc.declared, *calc.results))


def test_version(steelbook, capsys):
    with pytest.raises(SystemExit):
        steelbook("--version")
    assert __version__ in capsys.readouterr().out


def test_no_calc_needs_the_heavy_libraries_to_run():
    script = (
        "import sys, calcs, calcs.cli; calcs.cli.build_parser()\n"
        "[calc.run() for calc in calcs.all_calcs() if not calc.slow]\n"
        "print(*{'sympy', 'matplotlib', 'IPython', 'ipywidgets', 'voila', 'pandas', 'typst'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"


def test_lab_never_overwrites_an_edited_workbook(tmp_path):
    edited, deleted, *_ = copy_workbooks(tmp_path / "mine")
    edited.write_text("mine")
    deleted.unlink()
    assert copy_workbooks(tmp_path / "mine") == [deleted]
    assert edited.read_text() == "mine"


def test_a_run_shows_what_each_input_that_was_left_out_was_taken_as(steelbook, tmp_path):
    path = tmp_path / "case.json"
    path.write_text('{"calc": "steel-member", "inputs": {"shape": "W14x90", "P": "-300 kip"}}')
    taken = " ".join(steelbook("run", path)[1].partition("Not entered, and taken as")[2].split())
    assert all(row in taken for row in ("method LRFD", "F_y 50 ksi Yield stress", "L 14 ft (the example's) Length"))
