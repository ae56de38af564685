"""Sizing the whole joint."""

import json

import pytest

from benchmarks.bench_sizing import exhaustive
from calcs import calc, size
from calcs.files.case import Case
from calcs.practice.chevron_connection.model import as_modelled
from calcs.practice.chevron_connection.other_methods import SHORTER_GUSSET
from calcs.tools.solving.candidates import Search
from calcs.tools.solving.together.problem import pose
from calcs.tools.start import start_from
from tests.practice.chevron_connection.frames import FRAMES, JOINT, sized


@pytest.mark.parametrize("name", FRAMES)
def test_a_sized_frame_is_a_clean_pass_and_a_tight_one(name):
    result = sized(name).run()
    assert result.verdict == "pass", result.warnings
    if name != "SCBF":
        loads = {load: 1.5 * result.held(load) for load in JOINT.loads if load[-1].isdigit() and load in result}
        assert result.vary(**loads).status == "fail"


def _listed(result):
    """A stage of fit does not read the welds, so it leaves them a little more room."""
    return {
        (check.part, check.name, check.ok if check.key.startswith("fit_") else check.ratio) for check in result.checks
    }


@pytest.mark.parametrize("name", FRAMES)
def test_the_stages_hold_every_check(name):
    result = sized(name).run()
    problem, found = pose(start_from(result), ["all"], {}), set()
    for stage in problem.stages():
        run = problem.start_of(stage, {}).run({input_: result.held(input_) for input_ in stage.reads})
        found |= _listed(run)
    assert found == _listed(result)


@pytest.mark.parametrize("name", ["shallow V", "bolted", "SCBF"])
def test_the_answer_is_that_of_an_exhaustive_search(name):
    result = sized(name).run()
    reach = {"L_g": 3, "d_g": 2, "l": 2, "t_g": 1 / 8, "w": 1 / 16, "w_br": 1 / 16}
    ranges = {
        input_: Search([f"{max(result.held(input_) + way * by, JOINT.input(input_).span[0])} in" for way in (-1, 1)])
        for input_, by in reach.items()
        if input_ in sized(name).inputs
    }
    ranges |= {"n_bolts": Search((2, 5))} if name == "bolted" else {}
    best = exhaustive(sized(name), ranges)
    assert best == {input_: result.held(input_) for input_ in best}


def test_metric_sizes_are_whole_millimetres():
    case = sized("usual", "SI")
    assert all(case.inputs[name].removesuffix(" mm").isdigit() for name in ("L_g", "d_g", "t_g", "l", "w", "w_br"))
    assert case.run().verdict == "pass"


def test_every_load_set_passes():
    loads = [{"P_1": f"{left} kip", "P_2": f"{right} kip"} for left, right in ((50, -50), (260, -240), (-255, 230))]
    found = size(sized("usual"), loads=loads)
    for one in loads:
        assert JOINT.attempt({**FRAMES["usual"], **one, **found.entries}).verdict == "pass"
    assert found.result.held("cost") > size(sized("usual"), loads=loads[:1]).result.held("cost")


def test_where_nothing_works_the_lightest_beam_that_would_is_named():
    weak = FRAMES["usual"] | {"beam": "W14x22"}
    found = size(Case(JOINT.id, weak))
    assert (found.found, found.entries, found.governing.part, [*found.remedy]) == (False, {}, "Beam", ["beam"])
    lightest = found.remedy["beam"]
    assert lightest.name in found.sentence
    assert size(Case(JOINT.id, weak | {"beam": lightest.name})).found
    shapes = JOINT.input("beam").lightest_first()[0]
    result = sized("usual").run()
    assert all(result.vary(beam=shape).status == "fail" for shape in shapes[: shapes.index(lightest)])


def test_a_weak_brace_and_a_weak_beam_are_both_replaced():
    found = size(Case(JOINT.id, FRAMES["steep"] | {"beam": "W8x10", "brace": "Pipe3STD", "P_2": "110 kip"}))
    assert "both read as tension" in repr(found)
    assert {name: shape.family for name, shape in found.remedy.items()} == {"brace": "pipe", "beam": "W"}


def test_a_sized_joint_stands_in_the_finite_element_model():
    _, values = as_modelled(sized("steep").run())
    assert calc("chevron-fe").evaluate(values | {"mesh": "coarse"}).status == "pass"


def test_the_command_saves_every_size(steelbook, case_file, tmp_path):
    case, saved = case_file(JOINT.id, inputs=FRAMES["steep"] | {"L_g": "?"}), tmp_path / "sized.json"
    status, output, _ = steelbook("solve", case, "--for", "all", "-o", saved)
    assert status == 0
    assert "volume of plate" in output
    table = json.loads(saved.read_text())
    assert {"L_g", "d_g", "t_g", "l", "w", "w_br"} <= table["inputs"].keys() - table["defaulted"]
    assert json.loads(steelbook("run", saved, "--json")[1])["verdict"] == "pass"


def test_the_command_writes_nothing_where_nothing_works(steelbook, case_file, tmp_path):
    case = case_file(JOINT.id, inputs=FRAMES["steep"] | {"brace": "HSS4.000x0.125"})
    status, output, _ = steelbook("solve", "--json", "-o", tmp_path / "sized.json", "--for", "all", case)
    data = json.loads(output)
    assert (status, data["search"]["governing"], [*data["search"]["remedy"]]) == (1, "Brace, compression", ["brace"])
    assert not (tmp_path / "sized.json").exists()


@pytest.mark.parametrize(("brace", "force"), [("HSS8x8x3/8", 70), ("Pipe8STD", 60), ("2L6x4x1/2x3/8LLBB", 50)])
def test_a_lightly_loaded_joint_has_a_lap_just_as_long_as_the_brace_is_wide(brace, force):
    found = size(Case(JOINT.id, FRAMES["usual"] | {"brace": brace, "P_1": f"{force} kip", "P_2": f"{-force} kip"}))
    assert found.result.verdict == "pass"
    assert 0 <= found.held["l"] - found.result.held("brace").depth < 1


def test_the_answer_says_where_minimum_sizes_govern():
    assert "Minimum sizes" in repr(size(Case(JOINT.id, FRAMES["usual"] | {"P_1": "10 kip", "P_2": "-10 kip"})))


SEISMIC_X = FRAMES["SCBF"] | {"configuration": "two-story-X", "beam": "W21x93", "brace": "HSS6x6x1/2", "L_b": "50 in"}
SEISMIC_X |= {"t_slab": "0 in", "grade_g": "A36"}  # of A36, a thick plate is no stronger than the web
TO_CSM = 'set chevron_method = "CSM"'


def test_a_method_that_gives_a_much_shorter_gusset_is_named_with_its_length():
    uniform, concentrated = (size(Case(JOINT.id, SEISMIC_X | {"chevron_method": m})) for m in ("USM", "CSM"))
    assert concentrated.held["L_g"] < 0.8 * uniform.held["L_g"]
    assert f"L_g = {concentrated.result.text('L_g')}. To use that method, {TO_CSM}" in uniform.notes[-1]
    assert "chevron_method" not in repr(concentrated)
    # A plain run estimates only what the web's shear needs.
    assert SHORTER_GUSSET in [note.key for note in uniform.result.notes]
    needed = max(uniform.result.held("L_g_CSM"), concentrated.result.held("L_g_fit"))
    assert 0.75 < needed / concentrated.held["L_g"] <= 1


def test_a_schedule_names_that_method_too(steelbook, tmp_path):
    table = tmp_path / "joints.csv"
    table.write_text("\n".join(",".join(line) for line in (SEISMIC_X, SEISMIC_X.values())))
    _, output, _ = steelbook("schedule", JOINT.id, table, "--solve", "all")
    assert "a much shorter gusset passes: L_g =" in " ".join(output.split())


def test_where_this_method_finds_nothing_one_that_does_is_named():
    found = size(Case(JOINT.id, SEISMIC_X), ranges={"L_g": Search(("50 in", "75 in"))})
    assert not found.found
    assert TO_CSM in found.sentence
    assert "The sizes would then be L_g =" in found.sentence


def test_no_other_method_is_named_where_the_braces_set_the_length():
    found = size(sized("SCBF"))
    assert "chevron_method" not in " ".join((repr(found), *found.result.notes))


def test_sizing_leaves_room_beside_the_brace_for_the_fillet_that_it_picks():
    frame = {"L_beam": "21 ft", "h": "106 in", "L_b": "42 in", "beam": "W21x182", "method": "ASD", "w_g": "1 kip/ft"}
    forces = {"P_1": "10 kip", "P_2": "-10 kip"}
    found = size(
        Case(JOINT.id, SEISMIC_X | frame | forces | {"chevron_method": "lower-bound", "grade_g": "A572 Gr. 50"})
    )
    assert found.result.status == "pass"
    assert found.result.held("c_laid") == 1
