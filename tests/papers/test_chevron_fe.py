import math
from functools import cache

import pytest

from calcs import calc
from calcs.files.case import Case
from calcs.mechanics import plastic_plate
from calcs.papers.chevron_lower_bound import limit_loads
from calcs.papers.chevron_lower_bound.model_study import STUDY
from calcs.report.package import Entry, render

MODEL = calc("chevron-fe")


@cache
def run(units="US", **entries):
    return MODEL.run(units, mesh="coarse", **entries)


def test_a_continuous_gusset_stays_elastic_and_shares_the_shear():
    result = run()
    assert (result.status, result.held("yielded_web"), result.held("yielded_gusset")) == ("pass", 0, 0)
    assert sum(result.held(f"share_{part}") for part in ("web", "flanges", "gusset")) == pytest.approx(1)
    # Above the paper's safe load path, and below the gusset's sliding off the flange.
    assert 419 < result.held("A_b_limit") < 50 / math.sqrt(3) * 0.5 * 50


@pytest.mark.parametrize("gap", [6, 12])
def test_split_gussets_collapse_by_the_webs_shear_and_four_flange_hinges(gap):
    result = run(gusset="split", gap=f"{gap} in")
    mechanism = 2 * (50 / math.sqrt(3) * 0.315 * (17.9 - 0.525) + 50 * 6.02 * 0.525**2 / gap)
    assert result.held("A_b_limit") == pytest.approx(mechanism, rel=0.02)
    assert (result.status, result.held("mechanism"), result.held("share_gusset")) == ("fail", "web", 0)
    assert any("short of 400 kip" in note for note in result.notes)


def test_a_large_normal_force_collapses_the_beam_in_bending():
    coarse, result = run(N="100 kip", A_b="1 kip"), MODEL.run(N="100 kip", A_b="1 kip")
    assert result.held("A_b_limit") < coarse.held("A_b_limit")
    M_p = 50 * (6.02 * 0.525 * (17.9 - 0.525) + 0.315 * (17.9 - 1.05) ** 2 / 4)
    # A hinge forms at each end of the gusset, 155 in from the supports.
    assert result.held("lamb_c") * 100 == pytest.approx(2 * M_p / 155, rel=0.03)
    assert any("may govern" in note for note in result.notes)


def test_it_says_when_the_papers_method_is_no_lower_bound():
    thin = run(L_g="18 in", t_g="0.25 in", F_y_g="36 ksi", w="1/4 in")
    assert [any("more than the model" in note for note in result.notes) for result in (thin, run())] == [True, False]


def test_the_limit_is_the_same_whatever_load_is_entered_in_whatever_unit():
    assert run("SI", A_b="500 kN", L_g="1270 mm").held("A_b_limit") == pytest.approx(run().held("A_b_limit"), rel=0.002)
    assert run(method="ASD").held("A_b_c") == pytest.approx(run().held("A_b_limit") / 1.67)


def test_nominal_strengths_against_their_closed_forms():
    V_n = 0.6 * 50 * 17.9 * 0.315
    expected = {
        "A_b_USM": 0.6 * 50 * 0.315 * 50,
        "A_b_CSM": 2 * V_n / 17.9 * (50 - V_n / (50 * 0.5)),
        "A_b_gusset": 2 * 0.6 * 50 * 0.5 * 14,
        "A_b_weld": calc("chevron-lower-bound").run().held("C_weld") * 4 * 50,
    }
    assert {name: run().held(name) for name in expected} == pytest.approx(expected)
    A_b = run().held("A_b_web")
    assert A_b * 17.9 / 2 / (50 * 0.315 * 50**2 / 4) + (A_b / expected["A_b_USM"]) ** 4 == pytest.approx(1)


@pytest.mark.parametrize(
    ("entries", "name"),
    [({"L_beam": "8 ft"}, "L_beam"), ({"gusset": "split", "gap": "45 in"}, "gap"), ({"d_g": "1 in"}, "d_g"), ({"beam": "W4x13", "L_g": "120 in"}, "mesh")],
)  # fmt: skip
def test_what_cannot_be_meshed_is_refused(entries, name):
    assert MODEL.attempt(entries).refusal.name == name


def test_a_run_that_does_not_converge_says_so_and_gives_no_number(monkeypatch):
    monkeypatch.setattr(plastic_plate, "_MOST_ITERATIONS", 1)
    result = MODEL.attempt({"mesh": "coarse"})
    assert ("did not converge" in result.error, "A_b_limit" in result) == (True, False)


@pytest.mark.parametrize("gusset", ["example", "split"])
def test_the_stored_study_is_what_the_model_gives(gusset):
    case = {"gusset": gusset, "L_g": 50, "mesh": "coarse"}
    found = STUDY.solve(**case)
    assert {name: STUDY.column(name, **case)[0] for name in found} == pytest.approx(
        found, rel=2e-3, abs=2e-3, nan_ok=True
    )
    assert [{name: row[name] for name in case} for row in STUDY.rows] == STUDY.cases


def test_what_the_workbook_says_of_each_method():
    lower_bounds = [
        [ratio <= 1 for ratio in limit_loads.greatest_ratios(gusset).values()] for gusset in ("example", "heavy")
    ]
    assert lower_bounds == [[True, False, False, True], [True, True, False, True]]


def test_sliding_is_below_the_model_at_every_length_that_it_governs():
    brace = dict.fromkeys(("F_11", "F_12"), "100 kip")
    for L_g in (40, 50, 60, 70, 80):
        by_hand = calc("chevron-member-shear").run(member="W18x40", gussets=1, L_g_1=f"{L_g} in", **brace)
        assert 0.85 < by_hand.held("R_slide_1") / STUDY.column("A_b_limit", gusset="heavy", L_g=L_g, mesh="fine")[0] < 1


def test_what_the_model_lacks_is_checked_by_hand():
    result = run(L_g="18 in", t_g="0.25 in", F_y_g="36 ksi", w="1/4 in")
    assert {"A brace, fit in length", "Weld strength", "Gusset, web local crippling"} <= {
        c.name for c in result.checks if not c.ok
    }


def test_it_has_a_report_with_its_plots():
    html = render([Entry(Case(MODEL.id), run("SI", A_b="500 kN", L_g="1270 mm"))], "html").decode()
    assert html.count("<figure") == 2
