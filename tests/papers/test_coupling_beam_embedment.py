"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import random

import numpy as np
import pytest

from calcs import Refusal, calc
from calcs.mechanics import bearing
from calcs.papers.coupling_beam_embedment import drawings, study
from tests.papers.joint_outcomes import doubted, failing

check, design, rerun = (calc(f"embedment-{name}").run for name in ("check", "design", "study"))


def test_sk_5_passes_the_current_equation_and_fails_the_revised():
    revised, current = check(), check(equation="current")
    assert (revised.status, current.status) == ("fail", "pass")
    assert (revised.governing.ratio, current.governing.ratio) == pytest.approx((1.30451, 0.99498), rel=1e-5)
    assert "22.22 in" in revised.governing.advice
    assert not revised.warnings
    assert "overestimated" in current.warnings[0]


@pytest.mark.parametrize("equation", ["current", "revised"])
def test_the_required_length_just_passes(equation):
    result = check(equation=equation)
    length = result.held(f"L_e_{equation}")
    assert (result.vary(L_e=length).status, result.vary(L_e=length - 1e-4).status) == ("pass", "fail")


@pytest.mark.parametrize("f_c", ["6980 psi", "48.12540590 MPa", "48125.40590 kPa"])
def test_the_root_of_f_c_does_not_depend_on_its_unit(f_c):
    for units in ("US", "SI"):
        assert check(units, f_c=f_c).value("V_n_current", "kip") == pytest.approx(
            check().value("V_n_current"), rel=1e-8
        )


@pytest.mark.parametrize(("f_c", "beta_1"), [(3, 0.85), (4, 0.85), (6, 0.75), (8, 0.65), (10, 0.65)])
def test_beta_1(f_c, beta_1):
    assert check(f_c=f"{f_c} ksi").value("beta_1") == pytest.approx(beta_1)


def test_spreading_is_limited_by_the_wall():
    assert [check(b_f="10 in", b_w=f"{b_w} in").value("alpha") for b_w in (10, 12, 14)] == [1, 1.2, 1.3]


@pytest.mark.parametrize("eps_f", [0.001, 0.0022, 0.0038, 0.006])
def test_the_model_balances_when_summed_in_slices(eps_f):
    result = check(eps_f=eps_f)
    x = (np.arange(20000) + 0.5) * 19 / 20000
    strain = eps_f * (1 - x / result.held("c"))
    e = abs(strain)
    stress = np.sign(strain) * np.where(e < 0.002, 2 * e / 0.002 - (e / 0.002) ** 2, 1 - 0.15 * (e - 0.002) / 0.0018)
    forces = stress * 0.85 * 0.701 * 6.98 * 1.3 * 8.05 * 19 / 20000
    assert forces.sum() == pytest.approx(result.held("V_model"), rel=1e-6)
    assert -(forces * x).sum() == pytest.approx(result.held("V_model") * 27, rel=1e-6)
    assert result.held("M_V") == pytest.approx(result.held("M_C"))
    assert result.held("V_model") < result.held("V_peak") == pytest.approx(95.0559, rel=1e-5)


def test_the_designed_length_carries_the_shear_in_the_model():
    result = design()
    assert result.held("V_model") == pytest.approx(result.held("V_u") / 0.9)
    assert design(phi=1).held("L_e_model") == pytest.approx(86.7604, rel=1e-5)


def test_shear_governs_a_short_beam_and_flexure_a_long_one():
    assert design().held("V_u") == pytest.approx(0.6 * 50 * 22.3 * 1.52)
    assert design(beam="W14x61", g="10 ft").held("V_u") == pytest.approx(0.95 * 2 * 0.9 * 50 * 102 / 120)
    assert design(beam="W16x26").held("phi_V_n_beam") == pytest.approx(0.9 * 0.6 * 50 * 15.7 * 0.25)


@pytest.mark.parametrize(("F_y", "clearance"), [(50, 3.85), (70, 2)])
def test_the_study_is_the_single_design_many_times(F_y, clearance):
    cases = rerun(F_y=f"{F_y} ksi", side_clearance=f"{clearance} in").data["cases"]
    for n in random.Random(5).sample(range(len(cases["g"])), 60):
        beam = study.beams()[cases["beam"][n]].name
        single = design(
            beam=beam,
            F_y=f"{F_y} ksi",
            phi=1,
            b_w=f"{cases['b_w'][n]} in",
            g=f"{cases['g'][n]} in",
            f_c=f"{cases['f_c'][n]} ksi",
        )
        for name in single.results.keys() & cases.keys():
            assert cases[name][n] == pytest.approx(single.held(name), rel=1e-8), (name, beam)


def test_size_of_the_study():
    assert len(study.beams()) == 131
    assert [rerun(side_clearance=f"{gap} in").held("n_cases") for gap in (3.85, 3.645)] == [12054, 13279]


@pytest.mark.parametrize(
    ("run", "inside", "outside", "words"),
    [
        (check, {"L_e": "14 in"}, {"L_e": "13.8 in"}, "beam depths"),
        (check, {"f_c": "2.95 ksi"}, {"f_c": "2.9 ksi"}, "cover concrete"),
        (check, {"f_c": "10 ksi"}, {"f_c": "10.1 ksi"}, "cover concrete"),
        (check, {"b_w": "30 in"}, {"b_w": "30 in", "L_e": "15 in"}, "2.5 times"),
        (check, {"g": "120 in"}, {"g": "121 in"}, "cover spans"),
        (check, {"g": "121 in", "L_e": "40 in"}, {"g": "121 in"}, "cover spans"),
        (check, {"g": "18 in"}, {"g": "18 in", "V_u": "200 kip"}, "longer than the span"),
        (check, {"phi": 1, "L_e": "24 in"}, {"phi": 1, "L_e": "21 in"}, "above 0.90"),
        (check, {"b_w": "12 in", "c_bars": "1.9 in"}, {"b_w": "12 in"}, "crowds"),
        (check, {}, {"phi": 0.91}, "above 0.90"),
        (check, {"equation": "current", "L_e": "23 in"}, {"equation": "current"}, "overestimated"),
        (check, {"b_w": "12.8 in"}, {"b_w": "12.7 in"}, "crowds"),
        (check, {"d": "28 in"}, {"d": "30 in"}, "No W shape"),
        (design, {"b_w": "19.29 in"}, {"b_w": "19.2 in"}, "crowds"),
        (design, {}, {"f_c": "10 ksi", "b_w": "16 in"}, "needs the longer"),
    ],
)
def test_warnings(run, inside, outside, words):
    assert [any(words in text for text in run(**entries).warnings) for entries in (inside, outside)] == [False, True]


@pytest.mark.parametrize(
    ("run", "entries", "name"),
    [
        (check, {"V_u": "0 kip"}, "V_u"),
        (check, {"phi": 1.01}, "phi"),
        (check, {"phi": 0}, "phi"),
        (check, {"g": "1e12 in"}, "g"),
        (design, {"beam": "W18x312"}, "beam"),
        (rerun, {"side_clearance": "-1 in"}, "side_clearance"),
        (rerun, {"side_clearance": "9 in"}, "side_clearance"),
    ],
)
def test_refusals(run, entries, name):
    with pytest.raises(Refusal) as refusal:
        run(**entries)
    assert refusal.value.name == name


@pytest.mark.parametrize("name", ["check", "design", "study"])
def test_a_solver_that_gives_up_names_an_input_and_no_number(name, monkeypatch):
    monkeypatch.setattr(bearing, "MOST_TRIALS", 3)
    result = calc(f"embedment-{name}").attempt({})
    assert result.refusal.name in result.calc.declared
    assert "cannot be balanced" in result.error
    assert not result.results


def test_cover():
    assert "<text" not in drawings.cover().svg()


@pytest.mark.parametrize(
    ("run", "entries", "name"),
    [
        (check, {"b_w": "9.5 in", "L_e": "30 in"}, "Flange within the wall"),
        (design, {"b_w": "11 in"}, "Flange within the wall"),
        (check, {"f_c": "10 ksi", "b_w": "10 in", "L_e": "19.5 in"}, "Embedment, current equation"),
        (check, {"V_u": "140 kip", "L_e": "40 in"}, "Beam strength, at most"),
        (check, {"beam": "W12x45", "g": "36 in", "V_u": "125 kip", "L_e": "30 in"}, "Beam shear"),
        (check, {"beam": "W12x45", "L_e": "30 in"}, "Beam flexure"),
    ],
)
def test_each_way_to_fail(run, entries, name):
    assert [found.name for found in run(**entries).checks if not found.ok] == [name]


def test_the_beams_own_strength():
    named = check(beam="W12x45")
    assert (named.held("phi_V_n_beam"), named.held("phi_M_n_beam")) == pytest.approx((30 * 12.1 * 0.335, 45 * 64.2))
    assert named.held("V_n_revised") == check().held("V_n_revised")
    assert check().held("V_most") == pytest.approx(2 * 45 * 71.9 / 54)  # a W12x50


@pytest.mark.parametrize("entries", [{"V_u": "100 kip"}, {"V_u": "100 kip", "equation": "current"}, {"beam": "W12x50"}])
def test_a_sound_and_fully_stated_embedment_is_a_clean_pass(entries):
    assert check(**check(L_e="24 in", **entries).entries()).verdict == "pass"


def test_an_unnamed_beam_is_tried_as_the_nearest_shape():
    # A W12x45 reaches its design moment at 2 × 45 × 64.2/54 = 107 kip.
    assert [doubted(check(L_e="24 in", V_u=f"{V} kip")) for V in (106.9, 107.1)] == [set(), {"beam"}]


def test_the_room_for_bars_is_a_check_only_if_it_is_entered():
    sound = {"beam": "W12x50", "L_e": "30 in", "b_w": "12 in"}
    assert [failing(check(**sound, c_bars=room)) for room in (None, "1.9 in", "2 in")] == [
        set(),
        set(),
        {"Room for the bars"},
    ]


def test_a_beam_that_is_not_named_is_held_to_its_grade():
    result = check(grade="A992", F_y="70 ksi")
    assert result.held("F_y") == 50
    assert "not-the-grades" in {reason.key for reason in result.warnings}
