"""A search chooses only what is made, and what a detailer would draw."""

import numpy as np
import pytest

from calcs import Refusal, calc, size, solve
from calcs.core.inputs import BOLT_STEP
from calcs.files.case import Case
from tests.core.test_review import BAR

CONNECTION = calc("brace-connection")
ANGLES = {"brace": "2L4x4x3/8x3/8", "joint": "bolted", "bolt": "A325-N", "n_lines": 1, "n_bolts": 4, "d_b": "1 in"}
ANGLES |= {"T_r": "105 kip", "t_g": "3/8 in", "b_g": "20 in"}
TUBE = {"T_r": "30 kip", "l": "20 in", "w": "1/4 in", "t_g": "1/2 in", "b_g": "40 in"}


@pytest.mark.parametrize(("units", "entry"), [("US", "0.75 in"), ("SI", "20 mm")])
def test_a_bolt_is_one_that_is_made_though_11_16_in_would_do(units, entry):
    assert CONNECTION.run(**ANGLES | {"d_b": "11/16 in"}).status == "pass"
    assert solve(CONNECTION.run(units, **ANGLES), "d_b").entry == entry
    assert size(CONNECTION.run(units, **ANGLES), ["d_b", "l_e"]).entries["d_b"] == entry


def test_a_range_that_holds_no_bolt_is_refused():
    with pytest.raises(Refusal, match="none of the usual bolt diameters"):
        solve(CONNECTION.run(**ANGLES), "d_b", between=("0.76 in", "0.86 in"))


def test_which_bolts_are_made():
    declared = CONNECTION.input("d_b")
    assert declared.increment is BOLT_STEP
    made = ["1/2 in", "1.125 in", "19 mm", "22.2 mm", "16 mm", "24 mm", "36 mm"]
    not_made = ["11/16 in", "15/16 in", "1.0625 in", "18 mm", "25 mm"]
    held = np.array([declared.read(entry) for entry in made + not_made])
    assert declared.is_not_made(held).tolist() == [False] * len(made) + [True] * len(not_made)


@pytest.mark.parametrize(
    ("units", "P", "search", "entry"),
    [("SI", 180, {}, "25 mm"), ("SI", 180, {"step": "2 mm"}, "24 mm"), ("US", 410, {}, "2.25 in")],
)
def test_a_plate_is_of_a_thickness_that_is_rolled_unless_a_step_is_given(units, P, search, entry):
    assert solve(BAR.run(units, P=f"{P} kip", b="4 in"), "t", **search).entry == entry


@pytest.mark.parametrize(
    ("brace", "units", "entry"),
    [("HSS8x8x1/4", "US", "8 in"), ("HSS6.625x0.375", "US", "7 in"), ("HSS6x6x1/4", "SI", "160 mm")],
)
def test_a_lap_is_at_least_as_long_as_the_brace_is_wide(brace, units, entry):
    case = CONNECTION.run(units, brace=brace, **TUBE)
    solution = solve(case, "l")
    assert solution.entry == size(case, ["l", "w"]).entries["l"] == entry
    assert "as the brace is wide" in solution.notes[0]


def test_a_lap_suits_the_widest_brace_of_its_load_cases():
    braces = {"one": {"brace": "HSS4x4x1/4"}, "other": {"brace": "HSS5x5x1/4"}}
    assert solve(Case(CONNECTION.id, TUBE, load_cases=braces), "l").entry == "5 in"


def test_a_bolt_that_is_not_made_is_for_review():
    (reason,) = CONNECTION.run(**ANGLES | {"d_b": "11/16 in", "T_r": "60 kip"}).warnings
    assert (reason.key, reason.subject) == ("not-made", "d_b")
    assert "1/2, 5/8, 3/4, 7/8, 1, 1-1/8" in reason


@pytest.mark.parametrize("brace", ["2L6x4x1/2x3/8LLBB", "2L6x4x1/2x3/4SLBB", "2L6x6x1/2"])
def test_a_search_keeps_the_separation_and_the_way_that_the_legs_face(brace):
    member = calc("steel-member").run(shape=brace, L="14 ft", P="-90 kip", a="24 in")
    solution, given = solve(member, "shape"), member.held("shape")
    assert solution.held.gap == given.gap
    assert (solution.held.d - solution.held.b) * (given.d - given.b) >= 0
    assert "the same separation" in repr(solution)


def test_shapes_that_are_sized_with_other_inputs_keep_their_family_and_their_side():
    angles = size(CONNECTION.run(**ANGLES), ["brace", "n_bolts"]).held["brace"]
    assert (angles.family, angles.gap) == ("2L", 0.375)
    turned = CONNECTION.input("brace").lightest_first(like=CONNECTION.input("brace").read("HSS4x8x1/4"))[0]
    assert all(tube.H <= tube.B for tube in turned)


def test_a_size_that_passes_under_both_readings_is_preferred_and_the_answer_says_why():
    case = {"brace": "HSS7x7x1/2", "C_r": "190 kip", "l": "14 in", "w": "5/16 in", "L_1": "12 in", "t_g": "1 in"}
    solution = solve(CONNECTION.run(**case), "t_g")
    assert (solution.entry, solution.result.verdict) == ("0.625 in", "pass")
    assert solution.notes[0].startswith("0.5 in was passed over, because it passes only if an assumption holds.")
    assert "Enter b_g" in solution.notes[0]
    assert size(CONNECTION.run(**case), ["t_g", "w"]).entries["t_g"] == "0.625 in"
    assert solve(CONNECTION.run(**case, b_g="24 in"), "t_g").entry == "0.5 in"
