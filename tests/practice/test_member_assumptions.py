"""What steel-member assumes for the user. Values are model-computed unless a Design Example is named."""

import random
from math import pi

import pytest

from calcs import calc
from calcs.core.messages import ASSUMED
from calcs.practice.members.net_area import ordinary_end
from calcs.steel.shapes import FAMILIES, shape, shapes

member, E, G = calc("steel-member"), 29000, 11200
GIRTS = {"shape": "W12x26", "L": "24 ft", "L_cy": "6 ft", "P": "-225 kip"}
STRUT = {"shape": "HSS6x6x1/4", "L": "20 ft", "P": "-60 kip", "M_x": "18 kip*ft"}
HANGER = {"shape": "W8x21", "L": "25 ft", "P": "270 kip"}
ANGLES = {"shape": "2L5x3x1/4x3/4LLBB", "L": "8 ft", "P": "-72 kip", "grade": "A572 Gr. 50"}
FLOOR_BEAM = {"shape": "W16x26", "L": "28 ft", "L_b": "0 ft", "M_x": "140 kip*ft", "V": "20 kip"}
SWAY = {"shape": "W14x90", "L": "14 ft", "L_cx": "24 ft", "P": "-300 kip", "M_x": "350 kip*ft", "second_order": False}
PIECE = {"shape": "W16x26", "L": "5 ft"}


def questioned(result):
    return [warning.subject for warning in result.warnings if warning.key == ASSUMED]


@pytest.mark.parametrize(
    ("case", "name", "favourable", "unfavourable"),
    [
        (GIRTS, "L_cz", "6 ft", "24 ft"),
        (GIRTS | {"L_cz": "24 ft", "P": "-120 kip"}, "y_a", "0 in", "6.1 in"),
        (STRUT, "second_order", True, False),
        (SWAY, "B_2", 1.0, 1.5),
        (HANGER, "A_e", "6 in^2", "4.3 in^2"),
        (ANGLES | {"connectors": "welded"}, "a", "32 in", "8 ft"),
        (ANGLES | {"a": "32 in"}, "connectors", "pretensioned", "snug-tight"),
        (PIECE | {"L_cy": "15 ft", "M_x": "120 kip*ft"}, "L_b", "5 ft", "15 ft"),
        (PIECE | {"L_b": "15 ft", "P": "-150 kip"}, "L_cy", "5 ft", "15 ft"),
    ],
)
def test_a_pass_that_rests_on_an_assumption_is_for_review_until_its_input_is_entered(
    case, name, favourable, unfavourable
):
    result = member.run(**case)
    assert (result.verdict, questioned(result)) == ("review", [name])
    assert [member.run(**case, **{name: entry}).verdict for entry in (favourable, unfavourable)] == ["pass", "fail"]


@pytest.mark.parametrize(
    "case",
    [
        {},  # Design Example H.1B
        {"shape": "W14x132", "L": "30 ft", "P": "-840 kip"},  # E.1A
        HANGER | {"P": "180 kip"},  # D.1
        {"shape": "HSS6x4x3/8", "L": "30 ft", "P": "224 kip"},  # D.4
        {"shape": "HSS6.000x0.500", "L": "30 ft", "P": "240 kip"},  # D.5
        {"shape": "2L4x4x1/2x3/8", "L": "25 ft", "P": "240 kip", "grade": "A572 Gr. 50"},  # D.6
        {"shape": "W24x62", "V": "290 kip"},  # G.1, which has no length
        GIRTS | {"P": "-85 kip"},
        {"shape": "W10x33", "L": "30 ft", "K": 0.65, "P": "-140 kip"},
        FLOOR_BEAM | {"P": "-0.01 kip"},
        FLOOR_BEAM | {"P": "-2 kip"},
        FLOOR_BEAM | {"P": "2 kip", "L": "30 ft"},
        FLOOR_BEAM | {"P": "-2 kip", "L_cy": "0 ft"},
        ANGLES | {"P": "-1 kip"},
        {"shape": "HSS4x12x1/4", "L": "10 ft", "M_x": "9 kip*ft"},
    ],
)
def test_a_sound_design_passes_cleanly(case):
    assert member.run(**case).verdict == "pass"


def test_the_reason_gives_the_other_ratio():
    assert "1.53" in member.run(**GIRTS).warnings[0]
    assert "1.36" in member.run(**STRUT).warnings[0]


def test_continuous_bracing_does_not_stop_twisting():
    for name in ("W12x26", "2L4x4x3/8x3/8"):
        result = member.run(shape=name, L="24 ft", L_cy="0 ft", P="-1 kip")
        assert result.held("L_cz") == 288
        assert result.held("F_e") == pytest.approx(min(result.held("F_ez"), pi**2 * E * (shape(name).r_x / 288) ** 2))


def test_twisting_about_a_flange_is_the_classical_load():
    """Timoshenko and Gere's bar with a prescribed axis of rotation, from the tabulated C_w."""
    w, y_a, L = shape("W12x26"), 6.1, 288
    classical = (pi**2 * E * (w.C_w + w.I_y * y_a**2) / L**2 + G * w.J) / (w.I_x + w.I_y + w.A * y_a**2)
    assert member.run(**GIRTS, L_cz="24 ft", y_a="6.1 in").held("F_e") == pytest.approx(classical, rel=0.01)


@pytest.mark.parametrize(("method", "alpha", "P"), [("LRFD", 1.0, 60), ("ASD", 1.6, 40)])
def test_first_order_moments_are_magnified(method, alpha, P):
    case = STRUT | {"P": f"{-P} kip", "M_y": "-5 kip*ft", "L_cy": "10 ft", "method": method, "second_order": False}
    result = member.run(**case)
    B_1 = [1 / (1 - alpha * P * L**2 / (0.8 * pi**2 * E * 28.6)) for L in (240, 120)]
    assert [result.held("M_rx") / 216, result.held("M_ry") / 60] == pytest.approx(B_1)
    gradient = member.run(**case, C_m=0.6, B_2=1.1)
    assert [gradient.held("M_rx") / 216, gradient.held("M_ry") / 60] == pytest.approx([0.6 * B_1[0], 1.1])


def test_tension_magnifies_nothing_and_buckling_is_a_failure():
    assert member.run(**STRUT | {"P": "60 kip"}, second_order=False).held("M_rx") == 216
    for P, check in (("-120 kip", "Buckling about x"), ("-270 kip", "Axial yielding")):
        result = member.run(**STRUT | {"P": P}, second_order=False)
        assert [c.name for c in result.checks if not c.ok] == [check, "Axial force"]


def test_rupture_of_design_example_d_1():
    case = HANGER | {"A_e": "4.32 in^2"}
    assert [member.run(**case, method=m).held("T_c") for m in ("LRFD", "ASD")] == pytest.approx([211, 141], rel=0.005)
    assert member.run(**HANGER, A_e_ratio=4.32 / 6.16).held("T_c") == pytest.approx(0.75 * 65 * 4.32)
    assert member.run(**HANGER, A_e_ratio=1).held("T_c") == pytest.approx(0.9 * 50 * 6.16)
    assert ordinary_end(shape("W8x21"))[1] == pytest.approx(4.32, rel=0.07)
    assert [warning.key for warning in member.run(**HANGER, A_e="43.2 in^2").warnings] == ["net-over-gross"]


def test_every_shapes_ordinary_end_leaves_a_real_area():
    assert all(0.4 < ordinary_end(x)[1] / x.A < 0.97 for family in FAMILIES for x in shapes(family).values())


def test_k_multiplies_the_lengths_that_are_left_out():
    column = {"shape": "W10x33", "L": "14 ft", "P": "-50 kip", "K": 2.1}
    assert [member.run(**column).held(name) for name in ("L_cx", "L_cy", "L_b")] == pytest.approx([352.8, 352.8, 168])
    assert member.run(**column, L_cy="14 ft").held("L_cy") == 168
    assert [w.key for w in member.run(**column, L_cx="14 ft", L_cy="14 ft").warnings] == ["K-not-applied"]


@pytest.mark.parametrize("name", ["W14x90", "HSS6x6x1/4", "2L4x4x3/8x3/8"])
@pytest.mark.parametrize("P", ["-20 kip", "20 kip"])
def test_a_base_case_can_settle_everything_for_any_member(name, P):
    base = {"K": 1, "L_cz": "10 ft", "y_a": "0 in", "A_e_ratio": 0.75, "a": "3 ft", "connectors": "welded"}
    for analysis in ({"second_order": True}, {"second_order": False, "C_m": 0.85, "B_2": 1.1}):
        assert member.run(shape=name, L="10 ft", P=P, **base, **analysis).verdict == "pass"


def test_the_bounds_that_spare_a_rerun_hide_no_failure():
    rng, doubtful = random.Random(1), 0
    for found in rng.choices([*shapes("W").values(), *shapes("HSS").values(), *shapes("pipe").values()], k=120):
        case = {"shape": found, "L": rng.uniform(60, 400), "P": 0.0, "method": rng.choice(["LRFD", "ASD"])}
        strengths, share = member.evaluate(case), rng.random()
        P = share * rng.choice([-strengths.held("P_c"), strengths.held("T_c")])
        axis = rng.choice("xy")
        result = strengths.vary(P=P, **{f"M_{axis}": (1 - share) * rng.uniform(0.5, 1) * strengths.held(f"M_c{axis}")})
        other = {"second_order": False} if P < 0 else {"A_e": ordinary_end(found)[1]}
        fails = result.vary(**other).status == "fail"
        assert questioned(result) == (list(other) if fails else [])
        doubtful += fails
    assert 20 < doubtful < 100


def test_b_1_takes_a_length_beyond_l_unless_the_story_sways():
    piece = {"shape": "W8x31", "L": "10 ft", "L_cx": "30 ft", "P": "-110 kip", "M_x": "45 kip*ft"}
    for sway, length in (({"B_2": 1}, 360), ({"B_2": 1.1}, 120), ({"K": 3}, 120)):
        B_1 = member.run(**piece, **sway, second_order=False).held("B_1_x")
        assert B_1 == pytest.approx(1 / (1 - 110 * length**2 / (0.8 * pi**2 * E * 110)))


def test_a_pass_does_not_vouch_for_bracing_at_one_flange():
    case = GIRTS | {"P": "-120 kip"}
    assert [reason.subject for reason in member.run(**case).warnings] == ["L_cz, y_a"]
    assert [member.run(**case, L_cz="24 ft", y_a=y_a).verdict for y_a in ("0 in", "6.1 in")] == ["pass", "fail"]
    assert not member.run(**case, L_cz="6 ft").notes


def test_one_brace_at_mid_height_is_taken_as_a_strut_and_a_note_says_so():
    result = member.run(**GIRTS | {"L_cy": "12 ft", "P": "-100 kip"})
    assert (result.verdict, "braced-at-a-flange" in [note.key for note in result.notes]) == ("pass", True)


def test_the_bounds_hide_no_failure_under_two_readings_together():
    result = member.run(**GIRTS | {"P": "-120 kip", "L_b": "6 ft", "M_x": "28 kip*ft", "y_a": "0 in"})
    assert questioned(result) == ["L_cz, second_order"]


@pytest.mark.parametrize(
    ("stated", "key"),
    [
        ({"M_x": "-40 kip*ft", "L_b": "0 ft"}, "braced-throughout"),
        ({"M_x": "40 kip*ft", "C_b": 2.27}, "high-C_b"),
        ({"P": "-50 kip", "K": 2.1, "L_cy": "14 ft"}, "K-not-applied"),
    ],
)
def test_a_favourable_entry_that_the_calc_cannot_test_is_noted(stated, key):
    def notes(**entries):
        return [note.key for note in member.run(shape="W12x40", L="14 ft", **entries).notes]

    assert key in notes(**stated)
    assert key not in notes(M_x="40 kip*ft", P="-50 kip", C_b=1.32, K=1)


def test_a_pipe_with_a_tubes_yield_stress_is_tried_as_a53():
    pipe = {"shape": "Pipe6STD", "L": "10 ft", "P": "-160 kip", "F_y": "46 ksi"}
    assert questioned(member.run(**pipe)) == ["grade"]
    assert [member.run(**pipe, grade=grade).status for grade in ("A500 Gr. B", "A53 Gr. B")] == ["pass", "fail"]
