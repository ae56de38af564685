"""Beyond the printed tables, which tests/every_calc covers. Reference values here are model-computed."""

import pytest

from calcs import calc
from calcs.core.review import about_the_design
from calcs.papers.p_delta_magnification.finite_differences import peak_moment
from calcs.papers.p_delta_magnification.tables import LOAD_RATIOS, MOMENT_RATIOS, load_at

ratios, member = calc("p-delta-b1").run, calc("p-delta-member").run
REVERSE = {"L_c1": "18 ft", "P_r": "175 kip", "M_A": "60 kip*in", "curvature": "reverse"}


@pytest.mark.parametrize("p", LOAD_RATIOS)
def test_closed_form_agrees_with_finite_differences(p):
    for r in MOMENT_RATIOS:
        result, (peak, place) = ratios(moment_ratio=r, load_ratio=p), peak_moment(r, p)
        assert result.value("B1_exact") == pytest.approx(peak, rel=2e-4)
        assert result.value("x_max") == pytest.approx(place, abs=0.0025)


def test_reverse_curvature_is_magnified_and_warned_of():
    result = ratios(moment_ratio=0.2, load_ratio=0.9)
    assert (result.value("B1_exact"), result.value("B1_paper")) == (pytest.approx(5.004, abs=5e-4), 1)
    assert "unsafe" in result.warnings[0]
    assert not ratios(moment_ratio=0.2, load_ratio=0.3).warnings


def test_where_the_unsafe_region_begins():
    assert [load_at(r, 1) for r in (0, 0.2, 0.8)] == pytest.approx([0.250, 0.318, 0.632], abs=5e-4)


def test_no_axial_force():
    result = ratios(load_ratio=0, moment_ratio=-1)
    assert [result.value(name) for name in ("B1_exact", "B1_AISC", "B1_proposed", "B1_paper", "x_max")] == [1] * 5
    assert "x_paper" not in result


def test_default_member():
    result = member()
    assert (result.verdict, result.governing.ratio) == ("fail", pytest.approx(1.08, abs=0.005))
    assert (result.value("P_e1"), result.value("M_r")) == pytest.approx((416.996, 521.227), rel=1e-5)


def test_stiffness_on_both_sides_of_half_the_yield_load():
    assert member(axis="x", P_r="352.5 kip").value("tau_b") == 1
    assert member(axis="x", P_r="352.5 kip", method="ASD").value("tau_b") == pytest.approx(4 * 0.8 * 0.2)
    assert member(axis="x", P_r="564 kip", stiffness="nominal").value("EI_star") == 29000 * 484


def test_the_proposed_basis_fails_where_it_is_unsafe():
    assert member(**REVERSE, basis="proposed").status == "fail"
    assert member(basis="proposed", P_r="150 kip").status == "pass"
    assert member(**REVERSE).value("B1") == pytest.approx(1.66212, rel=1e-5)


def test_interaction():
    result = member(P_c="330 kip", M_c="880 kip*in")
    assert (result.status, result.value("interaction")) == ("fail", pytest.approx(200 / 330 + 8 / 9 * 521.227 / 880))


COLUMN = {"shape": "W14x90", "axis": "x", "L_c1": "14 ft", "P_r": "500 kip", "M_A": "1200 kip*in", "M_B": "2400 kip*in"}


def failed(result):
    return [check.name for check in result.checks if not check.ok]


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize(
    ("shape", "axis"), [("W14x90", "x"), ("W16x31", "y"), ("HSS12x8x3/16", "y"), ("Pipe8STD", "x")]
)
def test_strengths_are_the_shapes(shape, axis, method):
    ours = member(shape=shape, axis=axis, method=method, P_r="20 kip")
    alone = calc("steel-member").run(shape=shape, method=method)
    assert (ours.held("P_c"), ours.held("M_c")) == (alone.held("P_c"), alone.held(f"M_c{axis}"))


def test_a_sound_column_is_a_clean_pass():
    assert member(**COLUMN).verdict == "pass"
    assert member(**COLUMN, P_c="1030 kip", M_c="574 kip*ft").verdict == "pass"


def test_an_entered_strength_that_the_shape_cannot_have_is_not_used():
    result = member(**COLUMN | {"shape": "W14x61"}, P_c="1030 kip", M_c="574 kip*ft")
    assert (failed(result), [w.subject for w in result.warnings]) == (["Axial force and flexure"], ["P_c", "M_c"])
    assert member(**COLUMN, P_c="1120 kip").verdict == "pass"
    result = member(**COLUMN, P_c="1120 kip", L_c2="14 ft")
    assert (result.verdict, result.governing.ratio) == ("review", member(**COLUMN).governing.ratio)


def test_a_slender_section_yields_sooner():
    """W14x22 at F_n = F_y: its web, 12.23 in by 0.23 in, is 74.3% effective."""
    assert member(shape="W14x22", P_r="20 kip").held("n") == pytest.approx(20 / (50 * (6.49 - 0.257 * 2.813)), rel=2e-3)


@pytest.mark.parametrize(
    ("M_A", "M_B", "ratio"),
    [(15, 25, -0.6), (25, 15, -0.6), (-15, -25, -0.6), (-15, 25, 0.6), (25, -15, 0.6), (-1.2e-6, 25, 0), (0, 0, 0)],
)
def test_end_moments_in_either_order_and_sign(M_A, M_B, ratio):
    result = member(P_r="150 kip", M_A=f"{M_A} kip*ft", M_B=f"{M_B} kip*ft")
    assert result.held("moment_ratio") == pytest.approx(ratio, abs=1e-6)
    assert result.held("M_r") == pytest.approx(12 * max(abs(M_A), abs(M_B)) * result.held("B1"))
    assert (result.status, about_the_design(result.warnings)) == ("pass", ())


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ({"M_A": "-180 kip*in"}, "they are end actions"),
        ({"P_r": "188 kip", "basis": "AISC"}, "fails with the exact"),
        ({"L_c1": "20 ft", "P_r": "150 kip", "M_A": "120 kip*in", "M_B": "200 kip*in", "curvature": "reverse"}, "Spec"),
    ],
)
def test_a_rival_that_fails_it_asks_for_review(entries, words):
    result = member(**entries)
    assert result.status == "pass"
    assert any(words in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("entries", "check"),
    [
        ({"P_r": "705 kip", "axis": "x"}, "Axial yielding"),
        ({"L_c1": "30 ft"}, "Buckling in the plane of bending"),
        ({"axis": "x", "L_c1": "3 ft", "P_r": "0 kip", "M_A": "-3000 kip*in", "M_B": "3000 kip*in"}, "Shear"),
    ],
)
def test_ways_to_fail(entries, check):
    assert failed(member(**entries)) == [check]


def test_entered_strengths_that_need_bracing_ask_for_it():
    member = calc("p-delta-member")
    case = {"shape": "W14x48", "axis": "x", "L_c1": "14 ft", "M_A": "500 kip*in", "M_B": "900 kip*in"}
    case |= {"P_r": "400 kip", "P_c": "580 kip", "M_c": "3500 kip*in"}
    result = member.run(**case)
    assert (result.verdict, [w.subject for w in result.warnings]) == ("review", ["L_c2"])
    assert member.run(**case, L_c2="3.5 ft", L_cz="3.5 ft", L_b="3.5 ft").verdict == "pass"
    assert member.run(**case | {"P_r": "100 kip"}).verdict == "pass"


BEAM = {"shape": "W14x30", "axis": "x", "L_c1": "18 ft", "P_r": "10 kip", "M_B": "130 kip*ft"}


@pytest.mark.parametrize(
    ("M_A", "L_b", "C_b"),
    [(130, 18, 1), (0, 18, 1.67), (-130, 18, 2.27), (-130, 9, 1.67), (0, 9, 1.25), (0, 0, 1), (-130, 30, 1)],
)
def test_c_b_comes_from_the_end_moments(M_A, L_b, C_b):
    """The Commentary on F1 prints 1.67 and 2.27. The rest are by hand from Eq. F1-1."""
    assert member(**BEAM, M_A=f"{M_A} kip*ft", L_b=f"{L_b} ft").held("C_b") == pytest.approx(C_b, abs=0.005)


def test_an_entered_c_b_is_compared_with_the_end_moments():
    uniform = BEAM | {"M_A": "130 kip*ft"}
    result = member(**uniform, C_b=2.27)
    assert (result.verdict, [w.key for w in result.warnings]) == ("review", ["C_b"])
    assert result.held("interaction_alt") == pytest.approx(member(**uniform).governing.ratio)
    light = member(**BEAM | {"M_A": "0 kip*ft", "M_B": "90 kip*ft"}, C_b=1.75)
    assert (light.verdict, "C_b" in [note.key for note in light.notes]) == ("pass", True)


def test_bracing_of_the_weak_axis_may_not_stop_twisting():
    case = {"shape": "W12x26", "axis": "x", "L_c1": "24 ft", "L_c2": "6 ft", "L_b": "6 ft", "P_r": "200 kip"}
    case |= {"M_A": "0 kip*ft", "M_B": "5 kip*ft"}
    assert [w.subject for w in member(**case).warnings] == ["L_cz"]
    assert [member(**case, L_cz=L_cz).verdict for L_cz in ("6 ft", "24 ft")] == ["pass", "fail"]
