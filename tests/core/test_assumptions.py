"""What a calc assumes for the user, on a small calc of the tests' own. Its strength is 100 kip / (K × holes × sway)."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

from calcs import Calc, solve, sweep
from calcs.core.assumptions import Assumption
from calcs.core.inputs import Number, Switch
from calcs.core.kinds import Force, Length, Ratio
from calcs.core.load_cases import under_load_cases
from calcs.core.records import LoadCase
from calcs.tools.start import Start
from calcs.tools.sweeping.splitting.batch import run_cases

PINNED = Assumption("K", "The ends of its {L} are taken as pinned", "one end is free", "Enter K.")
WHOLE = Assumption("holes", "It is taken to have no holes", "it has some", "Enter holes.")
BRACED = Assumption("sway", "The frame is taken as braced", "it sways", "Enter sway.")


def procedure(s):
    s.used("K", "holes", "sway", "mark")
    K, holes, sway = s.K if "K" in s else 1, 1.25 if "holes" in s and s.holes else 1, s.sway if "sway" in s else 1
    s.refuse(K * s.L > 300, "L", "is too long")
    s.given("R", 100 * s.t / (K * holes * sway), Force, "Strength", "test")
    s.check("Strength", "P", "R", "test")
    s.assume(PINNED, 1.5)
    s.assume(WHOLE, True, when=s.L > 50)
    s.assume(BRACED, 1.1, when=s.L > 80)


STRUT = Calc(
    id="strut", title="Strut", example="ours", results={"R": "strength"}, procedure=procedure, loads=("P",),
    inputs=(
        Number("P", "Load", "40 kip", Force, (0, 200)),
        Number("L", "Length", "40 in", Length, (20, 250)),
        Number("t", "Thickness", "1 in", Length, (0.25, 2)),
        Number("mark", "Height of its mark", "1 in", Length, (0.25, 2)),
        Number("K", "Length factor", None, Ratio, (0.5, 2), derived="1"),
        Switch("holes", "Has holes", None, derived="no"),
        Number("sway", "Sway factor", None, Ratio, (1, 2), derived="1"),
    ),
)  # fmt: skip


def run(P, L=40, **more):
    return STRUT.run(**{"P": f"{P} kip", "L": f"{L} in", "t": "1 in", "mark": "1 in"} | more)


def test_a_design_that_passes_under_both_readings_has_only_a_note():
    result = run(66)
    assert (result.verdict, dict(result.assumed)) == ("pass", {"K": 1.5})
    assert result.notes == ("The ends of its 40 in are taken as pinned. The design also passes if one end is free.",)


def test_a_pass_that_rests_on_an_assumption_is_for_review_with_the_ratio_and_the_input():
    (reason,) = run(67).warnings
    assert reason == (
        "The ends of its 40 in are taken as pinned. If instead one end is free, the design fails "
        "(Strength, ratio 1.005). Enter K."
    )
    assert (reason.key, reason.subject, run(67).notes) == ("assumed", "K", ())
    assert pickle.loads(pickle.dumps(reason)).kind == reason.kind


@pytest.mark.parametrize(("K", "verdict"), [(1, "pass"), (1.5, "fail")])
def test_entering_the_input_settles_it(K, verdict):
    assert (run(67, K=K).verdict, run(67, K=K).notes) == (verdict, ())


def test_saving_the_case_does_not_settle_it():
    assert STRUT.run(**run(67).entries()).verdict == "review"


def test_a_failure_states_its_assumptions_and_tries_no_others():
    assert (run(101).warnings, run(101).notes) == ((), ("The ends of its 40 in are taken as pinned.",))


@pytest.mark.parametrize(("P", "subjects"), [(53, []), (54, ["K, holes"]), (70, ["K"]), (81, ["K", "holes"])])
def test_readings_are_tried_alone_and_together(P, subjects):
    assert [reason.subject for reason in run(P, L=60).warnings] == subjects


def test_a_reading_that_cannot_be_calculated_is_for_review():
    assert "fails (it cannot be calculated)" in run(10, L=240).warnings[0]


def test_arrays_give_each_case_the_words_that_it_has_alone():
    rng = np.random.default_rng(1)
    columns = {"P": rng.uniform(40, 110, 300), "L": rng.uniform(20, 220, 300)}
    start = Start(STRUT, {"t": 1.0, "mark": 1.0}, own_job=True)
    outcomes = run_cases(start, columns, keep=lambda cases, _: np.arange(len(cases)))
    assert (outcomes.looped, len(outcomes.results)) == ("", 300)
    kinds = set()
    for case, make in outcomes.results.items():
        changes = {name: float(column[case]) for name, column in columns.items()}
        alone, together = start.run(changes), make({**start.values, **changes})
        assert (together.warnings, together.notes, together.assumed) == (alone.warnings, alone.notes, alone.assumed)
        assert [w.kind for w in together.warnings] == [w.kind for w in alone.warnings]
        kinds |= {warning.subject for warning in alone.warnings}
    assert kinds == {"K", "holes", "sway", "K, holes", "K, holes, sway"}


def test_solve_prefers_a_size_that_passes_under_both_readings():
    assert solve(run(80), "t", step="0.1 in").held == pytest.approx(1.2)


def test_under_load_cases_the_reason_is_given_once_for_the_worst():
    cases = [LoadCase(f"{P:g}", {"P": P}) for P in (70.0, 90.0, 10.0)]
    result = under_load_cases(STRUT, {"L": 40.0, "t": 1.0, "mark": 1.0}, cases)
    assert ["ratio 1.35" in reason for reason in result.warnings] == [True]


def test_warnings_that_differ_only_in_a_digit_of_a_name_are_not_merged():
    def angles(s):
        procedure(s)
        s.warn(s.P > 20, "gamma_11 is {P}.")
        s.warn(s.P < 20, "gamma_12 is {P}.")

    cases = [LoadCase(f"{P:g}", {"P": P}) for P in (5.0, 10.0, 30.0, 40.0)]
    result = under_load_cases(replace(STRUT, procedure=angles), {"L": 40.0, "t": 1.0, "mark": 1.0}, cases)
    assert result.warnings == ("gamma_11 is 40 kip.", "gamma_12 is 10 kip. (Load case “10”.)")


def test_an_examples_value_is_a_reason_only_if_a_check_depends_on_it():
    job = {"P": "60 kip", "K": 1, "holes": False, "sway": 1}
    idle = STRUT.run(**job, t="1 in")
    assert (idle.verdict, idle.from_example) == ("pass", ("L", "mark"))
    assert idle.notes == ("Still the example's: L = 40 in, mark = 1 in. No check of this case depends on that.",)
    assert STRUT.run(**job, L="40 in").verdict == "review"
    assert set(sweep(idle, P=(range(10, 90, 10), "kip"))["verdict"]) == {"pass"}


def test_one_reading_cannot_hide_another_by_relieving_it():
    def relieved(s):
        s.given("R", 100 * (s.sway if "sway" in s else 1) / (s.K if "K" in s else 1), Force, "Strength", "test")
        s.check("Strength", "P", "R", "test")
        s.assume(PINNED, 1.5)
        s.assume(BRACED, 2)

    assert [reason.subject for reason in replace(STRUT, procedure=relieved).run(P="80 kip").warnings] == ["K"]
