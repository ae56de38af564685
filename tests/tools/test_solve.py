import math
from dataclasses import replace

import pytest

from calcs import Refusal, calc, solve
from calcs.core.inputs import Number
from calcs.core.kinds import Length
from calcs.steel.shapes import shapes
from tests.core.test_review import BAR, procedure
from tests.every_calc.cases import budget, every_quick_calc
from widgets.calculator.sizing import is_a_size

CHEVRON = calc("chevron-member-shear")


@every_quick_calc
def test_the_answer_is_the_first_size_with_the_fewest_reasons_for_review(calc):
    def reasons(size):
        result = calc.evaluate({declared.name: size}, own_job=False)
        return len(result.warnings) if result.status == "pass" else math.inf

    example = calc.run()
    sizes = [g.declared for g in example.inputs if is_a_size(g.declared) and isinstance(g.declared, Number)]
    for declared in sizes[:1] if example.checks else ():
        solution, step = solve(example, declared.name), declared.read(declared.increment.us)
        assert solution.found or example.status == "fail"
        count = round(solution.result.held(declared.name) / step)
        assert solution.result.held(declared.name) == pytest.approx(count * step)
        smaller = range(max(count - budget(calc, 30), 1), count) if solution.found else ()
        assert all(reasons(n * step) > reasons(count * step) for n in smaller)
    if not example.checks:
        number = next(
            g.declared.name for g in example.inputs if isinstance(g.declared, Number) and g.declared.name in example
        )
        with pytest.raises(Refusal, match="checks nothing"):
            solve(example, number)


@pytest.mark.parametrize(("units", "entry"), [("US", "49 in"), ("SI", "1240 mm")])
def test_the_exact_root_of_48_65_in_is_rounded_up_to_a_practical_length(units, entry):
    solution = solve(calc("chevron-lower-bound").run(units), "L_g")
    assert (solution.entry, solution.governing.name) == (entry, "Web at the flange")


@pytest.mark.parametrize(("units", "entry"), [("US", "0.25 in"), ("SI", "6 mm")])
def test_a_weld_comes_in_sixteenths_or_millimetres(units, entry):
    assert solve(calc("chevron-lower-bound").run(units), "w").entry == entry  # 0.197 in, or 5.0006 mm, is needed


def test_a_window_is_found_and_its_end_is_named():
    def windowed(s):
        procedure(s)
        s.given("t_max", 1.0, Length, "Greatest thickness", "test")
        s.check("Greatest thickness", "t", "t_max", "test")

    solution = solve(replace(BAR, procedure=windowed).run(P="100 kip", b="4 in"), "t")
    assert solution.entry == "0.5 in"
    assert "1.125 in fails (Greatest thickness" in solution.cautions[0]


@pytest.mark.parametrize("avoid", [False, True])
def test_a_looped_search_finds_the_clean_pass_too(avoid):
    looped = replace(BAR, vectorised=False).run(P="30 kip", b="12 in")
    assert solve(looped, "t", step="1/64 in", avoid_warnings=avoid).entry == "0.75 in"


@pytest.mark.parametrize(
    ("depth", "allowed"), [(None, range(50)), (14, range(15)), ("460 mm", range(19)), ("W24", [24])]
)
def test_the_lightest_shape_within_a_depth(depth, allowed):
    example = CHEVRON.run()
    passing = [
        s for s in shapes("W").values() if s.nominal_depth in allowed and example.vary(member=s).status == "pass"
    ]
    found = solve(example, "member", depth=depth).held
    assert found in passing
    assert found.weight == min(shape.weight for shape in passing)


def test_where_nothing_passes_the_check_in_the_way_is_named():
    solution = solve(calc("chevron-lower-bound").run(d_g="10 in"), "L_g", between=("30 in", "70 in"), step="2 in")
    assert (solution.found, solution.entry, solution.governing.name) == (False, None, "Gusset, vertical shear")
    assert "No L_g passes" in solution.sentence


def test_an_answer_beyond_the_slider_is_found_and_said_to_be():
    solution = solve(BAR.run(P="500 kip", b="4 in"), "t")
    assert solution.held == 2.5
    assert any("outside the usual range" in note for note in solution.notes)


@pytest.mark.parametrize(
    ("name", "search", "said"),
    [
        ("Lg1", {}, "did you mean L_g_1"),
        ("method", {}, "neither a number nor a shape"),
        ("P_r", {}, "plays no part"),
        ("L_g_1", {"depth": 24}, "not a shape"),
        ("L_g_1", {"step": "0 in"}, "greater than zero"),
        ("L_g_1", {"step": "1e-6 in"}, "at most 50,000"),
        ("member", {"depth": "W19"}, "no W19 shapes"),
    ],
)
def test_a_search_that_cannot_be_made_is_refused(name, search, said):
    with pytest.raises(Refusal, match=said):
        solve(CHEVRON, name, **search)
