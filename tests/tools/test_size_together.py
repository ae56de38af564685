"""Sizing several inputs of any calc."""

import itertools
import json

import pytest

from calcs import Refusal, calc, size, solve
from calcs.files.case import Case
from calcs.tools.solving.candidates import Search


def test_the_answer_has_the_least_product_of_all_that_pass():
    start = calc("chevron-member-shear").run()
    ranges = {"t_g_1": Search(("1/2 in", "1 in")), "L_g_1": Search(("50 in", "70 in"), "1 in")}
    found = size(start, list(ranges), ranges=ranges)
    grid = itertools.product((eighths / 8 for eighths in range(4, 9)), map(float, range(50, 71)))
    runs = [(start.vary(t_g_1=t, L_g_1=L), t * L) for t, L in grid]
    least = min((len(run.warnings), product) for run, product in runs if run.status == "pass")[1]
    assert found.held["t_g_1"] * found.held["L_g_1"] == least
    assert found.objective == "t_g_1 × L_g_1"


def test_a_shape_counts_by_its_weight():
    found = size("chevron-gusset-length", ["beam", "L_g"], ranges={"beam": Search(depth="W18")})
    assert (found.result.status, found.held["beam"].nominal_depth) == ("pass", 18)
    assert "the weight of beam" in found.objective


def test_a_shape_stays_in_the_family_that_the_case_names():
    angles = {"brace": "2L6x4x1/2x3/4LLBB", "T_r": "150 kip", "C_r": "0 kip", "t_g": "3/4 in", "w": "3/16 in"}
    found = size(Case("brace-connection", angles), ["brace", "l"])
    assert (found.held["brace"].family, found.held["brace"].gap) == ("2L", 0.75)
    assert size(Case("brace-connection", angles | {"brace": "?"}), ["brace", "l"]).held["brace"].family == "HSS"


def test_a_property_that_was_entered_for_the_old_shape_is_named_as_dropped():
    case = Case("chevron-reserve-strength", {"M_Pbm": "500 kip*in"})
    ranges = {"beam": Search(depth="W21"), "L_g": Search(("56 in", "58 in"))}
    found = size(case, list(ranges), ranges=ranges)
    assert "M_Pbm, entered for another shape" in found.sentence
    assert "M_Pbm" not in found.applied_to(case).inputs


def test_where_nothing_passes_the_nearest_is_given():
    found = size(calc("weld-ductility-factor").run(V="9000 kip"), ["L", "w"])
    assert (found.found, found.governing.name) == (False, "Interface weld")
    assert "L = 120 in" in found.sentence


@pytest.mark.parametrize(
    ("calc_id", "names", "words"),
    [
        ("chevron-member-shear", "all", "name them, such as"),
        ("chevron-member-shear", ["L_g_1", "gussets"], "neither a number nor a shape"),
        ("chevron-member-shear", ["L_g_1", "L_g_2", "d_g_1", "d_g_2"], "size fewer"),
        ("chevron-member-shear", ["L_g_1", "L_gg"], "no such input"),
        ("chevron-fe", ["L_g", "t_g"], "only one input at a time"),
    ],
)
def test_a_search_that_makes_no_sense_is_refused(calc_id, names, words):
    with pytest.raises(Refusal, match=words):
        size(calc_id, names)


@pytest.mark.parametrize("words", [("--for", "L", "w"), ("--for", "L,w"), ("--for", "L", "--for", "w")])
def test_the_command_takes_several_names(steelbook, case_file, words):
    status, output, _ = steelbook("solve", case_file("weld-ductility-factor"), *words, "--json")
    assert (status, [one["input"] for one in json.loads(output)["solved"]]) == (0, ["L", "w"])


@pytest.mark.parametrize("entries", [{"slenderness": 60, "load_ratio": 0.4}, {"L_c": "14 ft"}, {"P_u": "300 kip"}])
@pytest.mark.parametrize("search", [solve, size])
def test_a_shape_is_not_sized_from_ratios_that_change_with_it(search, entries):
    with pytest.raises(Refusal, match="cannot be sized from"):
        search(Case("fire-column", entries | {"T_steel": "800 degF"}), "shape")
