"""`solve CASE -o CASE` updates the case, and loses nothing that it held."""

import json
import tomllib
from dataclasses import replace

import pytest

from calcs.files.case import read_case
from calcs.files.toml_update import with_inputs

LINK = {"value": "0.25 in", "from": "scratch", "result": "leg", "verdict": "info"}
TUBE = {"brace": "HSS6x6x3/8", "l": "30 in", "w": LINK, "t_g": "3/4 in", "b_g": "40 in"}
HEAD = 'calc = "brace-connection"\n'
COMMENTED = f"""# Checked by J. Müller
{HEAD}name = "B-1"

[project]
date = 2026-03-01

[load_cases."1.2D+1.0W"]
T_r = "200 kip"

[inputs]
brace = "HSS6x6x3/8"
# l = "24 in" at revision A
l = "30 in"  # lap
w = "1/4 in"
t_g = "3/4 in"
b_g = "40 in"
"""


def test_a_json_case_keeps_its_project_load_cases_links_and_notes(steelbook, tmp_path):
    path = tmp_path / "case.json"
    loads = {"wind": {"T_r": "200 kip"}, "dead": {"T_r": "20 kip"}}
    table = {"calc": "brace-connection", "name": "B-1", "project": {"name": "Tower", "logo": "logo.png"}}
    path.write_text(json.dumps(table | {"inputs": TUBE, "load_cases": loads, "notes": ["From model 3."]}))
    before = read_case(path)
    assert steelbook("solve", "-o", path, "--for", "l", path)[0] == 0
    assert read_case(path) == replace(before, inputs=TUBE | {"l": "9 in"})  # 200 / (4 × 4 × 1.392) = 8.98


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_toml_case_keeps_its_every_other_character(steelbook, tmp_path, line_end):
    path = tmp_path / "case.toml"
    path.write_bytes(COMMENTED.replace("\n", line_end).encode())
    assert steelbook("solve", path, "--for", "l", "-o", path)[0] == 0
    assert path.read_bytes().decode() == COMMENTED.replace('"30 in"', '"9 in"').replace("\n", line_end)


@pytest.mark.parametrize("file", ["case.toml", "case.json"])
def test_a_whole_joint_is_sized_in_place(steelbook, tmp_path, file):
    path = tmp_path / file
    steelbook("new", "chevron-connection", "-o", path)
    before = read_case(path).inputs
    status, out, _ = steelbook("solve", path, "--for", "all", "-o", path, "--json")
    sized = {one["input"]: f"{one['value']:g} {one['unit']}" for one in json.loads(out)["solved"]}
    assert (status, read_case(path).inputs) == (0, before | sized)


def test_a_case_is_left_alone_if_nothing_passes_or_the_name_is_wrong(steelbook, tmp_path):
    path = tmp_path / "case.toml"
    path.write_bytes(COMMENTED.encode())
    assert steelbook("solve", path, "--for", "l", "--between", "6 in", "7 in", "-o", path)[0] == 1
    assert "must end in .json" in steelbook("solve", path, "--for", "l", "-o", tmp_path / "a.csv")[2]
    assert path.read_bytes() == COMMENTED.encode()


def test_a_schedule_still_cannot_replace_its_base_case(steelbook, case_file, tmp_path):
    (tmp_path / "rows.csv").write_text("name,T_r [kip]\nB-1,100\n")
    base = case_file("brace-connection")
    error = steelbook("schedule", "brace-connection", tmp_path / "rows.csv", "--case", base, "-o", base)[2]
    assert "this command reads" in error


@pytest.mark.parametrize(
    "inputs",
    [
        "",
        "inputs = {}",
        'inputs = { F_y = "46 ksi", w = "1/4 in" }',
        'inputs = { l = "?", F_y = "46 ksi" }',
        "inputs.w = '1/4 in'\ninputs.F_y = '46 ksi'",
        '[inputs]\n"l" = { value = "3 in", from = "scratch", result = "x" }\nF_y = "46 ksi"',
        "[inputs]\n# l =      # Length of each",
    ],
)
def test_toml_is_changed_however_it_is_spelled(inputs):
    wanted = {"w": "1/4 in", "l": "9 in", "n_bolts": 4}
    assert tomllib.loads(with_inputs((HEAD + inputs).encode(), "a.toml", wanted).decode())["inputs"] == wanted
