"""A program or a case written for one release works in every later one. Never edit the pinned files to pass."""

import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest

from calcs import aisc_360, calc
from calcs.core.messages import UNUSED
from calcs.files.case import case_from_table, read_case
from calcs.moved import MOVED, homes
from tests.compatibility.surface import released, surface
from widgets import steps


def test_no_released_name_is_gone():
    today, pinned = surface(), released()
    assert "chevron-member-shear inputs" in pinned
    assert not [(key, name) for key, names in pinned.items() for name in names if name not in today.get(key, ())]


def test_a_saved_case_of_format_1_opens_whole():
    case = read_case(Path(__file__).with_name("format-1.json"))
    result = case.run()
    assert (case.name, case.units, case.project["number"]) == ("Level 2, line B", "SI", "0042")
    assert set(case.inputs) <= {given.declared.name for given in result.inputs}
    assert result.value("R_z_1", "kip") == pytest.approx(195.3, abs=0.05)


IMPORTS = json.loads(Path(__file__).with_name("released_imports.json").read_text())


@pytest.mark.parametrize("module", IMPORTS)
def test_what_released_workbooks_and_manuals_import_and_call_is_there(module):
    for used in IMPORTS[module].split():
        name, _, attribute = used.partition(".")
        imported = getattr(__import__(module, fromlist=[name]), name)
        assert not attribute or hasattr(imported, attribute), used


@pytest.mark.parametrize("old", MOVED)
def test_a_moved_module_imports_under_its_old_name(old):
    home = import_module(homes(old)[0])
    assert all(
        getattr(import_module(old), name) is item for name, item in vars(home).items() if inspect.isfunction(item)
    )


def test_a_module_that_never_was_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("calcs.design.nothing")


@pytest.mark.parametrize(
    "table", json.loads(Path(__file__).with_name("format-1-examples.json").read_text()), ids=lambda table: table["calc"]
)
def test_an_example_saved_by_the_first_release_keeps_its_values_and_is_still_the_example(table):
    case = case_from_table(table)
    found = case.find()
    values = found.read(case.inputs)
    assert {d.name: value for d, value, _ in found.complete(values) if d.name in table["inputs"]}.items() <= found.read(
        table["inputs"]
    ).items()
    assert not found.is_own_job(values)
    assert found.slow or not (case.run().refusal or any(warning.key == UNUSED for warning in case.run().warnings))


@pytest.mark.parametrize(
    ("calc_id", "names"),
    [
        ("chevron-reserve-strength", "P_u R_c_bs_1 H_slide_1 R_slide_1"),
        ("chevron-seismic-capacity", "M_edge_b H_g_a w_whole_a s_end L_lap lamb_f lamb_hd_f lamb_w lamb_hd_w"),
    ],
)
def test_a_released_workbook_can_show_steps_that_have_since_been_renamed(calc_id, names):
    example = calc(calc_id).run()
    assert len({steps(example, name).markup for name in names.split()}) == len(names.split())


def test_a_released_provision_keeps_its_arguments_and_lines():
    """An own calc may borrow it, with its arguments in order."""
    block = aisc_360.flexural_torsional_buckling
    assert " ".join(block.parameters) == "lamb_cx lamb_m C_w J A r_o H_o L_cz E G"
    assert [line.name for line in block.lines] == ["F_ey", "F_ez", "F_eyz", "lamb_eq"]
