"""Beyond AISC's published values. The reference values here are model-computed."""

import pytest

from calcs import Refusal, calc
from calcs.core.calc import Calc
from calcs.core.kinds import Ratio, Stress
from calcs.practice.members.brace_end import check_end
from calcs.steel.grades import take_grade
from calcs.steel.shapes import shapes

connection = calc("brace-connection")
TUBE = {"brace": "HSS7x7x1/2", "T_r": "300 kip", "C_r": "200 kip", "t_g": "3/4 in", "L_1": "9 in"}
TUBE |= {"l": "14 in", "w": "5/16 in"}
WELDED = TUBE | {"brace": "2L6x4x1/2LLBB"}
BOLTED = {"brace": "2L6x4x1/2LLBB", "joint": "bolted", "T_r": "150 kip", "t_g": "1/2 in", "bolt": "A325-N"}
BOLTED |= {"d_b": "7/8 in", "n_lines": 1, "n_bolts": 5}


def run(case, **changes):
    return connection.run(**case | changes)


def failed(result):
    return [check.name for check in result.checks if not check.ok]


@pytest.mark.parametrize("case", [TUBE, WELDED, BOLTED])
def test_a_described_job_with_the_usual_grades_is_a_clean_pass(case):
    assert run(case).verdict == "pass"


def test_what_is_left_out_never_passes_on_the_example():
    for left_out in (("T_r", "C_r"), ("L_1",), ("l",), ("t_g",)):
        result = connection.run(**{name: entry for name, entry in TUBE.items() if name not in left_out})
        assert result.from_example == left_out
        assert result.verdict != "pass"
    assert run(TUBE, C_r=None).held("C_r") == 0


def test_a_welded_tube():
    result = run(TUBE)
    assert result.held("R_weld") == pytest.approx(1.392 * 5 * 4 * 14, rel=1e-3)
    assert result.held("R_wall") == pytest.approx(0.75 * 0.6 * 62 * 4 * 14 * 0.465)
    assert result.held("R_block_gusset") == pytest.approx(0.75 * 0.75 * (30 * 28 + 65 * 7))
    assert run(TUBE, method="ASD").held("R_weld") == pytest.approx(0.928 * 5 * 4 * 14, rel=1e-3)
    assert run(TUBE, brace="Pipe6XS").held("R_wall") == pytest.approx(0.6 * 35 * 4 * 14 * 0.403)


def test_the_first_dimension_is_in_the_gussets_plane():
    deep, wide = run(TUBE, brace="HSS8x4x1/2"), run(TUBE, brace="HSS4x8x1/2")
    assert deep.held("l_whitmore") - wide.held("l_whitmore") == pytest.approx(4)
    assert deep.held("U") > wide.held("U")


@pytest.mark.parametrize(("l", "effective"), [(25, 25), (50, 40), (80, 45)])
def test_long_welds(l, effective):
    assert run(TUBE, l=f"{l} in", w="1/4 in").held("R_weld") == pytest.approx(1.392 * 16 * effective, rel=1e-3)


def test_shear_lag_of_angles():
    assert run(WELDED).held("U") == pytest.approx(3 * 196 / (3 * 196 + 36) * (1 - 0.981 / 14))
    assert run(WELDED, l="2 in").held("U") == pytest.approx(6 / 9.5)
    short_legs = BOLTED | {"brace": "2L8x4x1/2SLBB"}
    assert [run(short_legs, n_bolts=n).held("U") for n in (2, 3, 4, 8)] == pytest.approx(
        [4 / 11.6, 0.6, 0.8, 1 - 2.84 / 21]
    )


def test_gusset_buckling_on_both_sides_of_25():
    stocky, slender = (run(TUBE, K=1, L_1=f"{ratio * 0.75 / 12**0.5} in") for ratio in (24.9, 25.1))
    assert stocky.held("R_buckling") == stocky.held("R_whitmore")
    assert slender.held("R_buckling") == pytest.approx(0.955 * slender.held("R_whitmore"), rel=1e-3)


def test_each_bolt_at_its_least():
    shear, tearout_end, tearout = 2 * 54 * 0.60132, 1.2 * (1.25 - 15 / 32) * 32.5, 1.2 * (2.5 - 15 / 16) * 32.5
    result = run(BOLTED, l_e="1.25 in", l_e_g="1.25 in", s="2.5 in")
    assert tearout_end < tearout < shear
    assert result.held("R_bolts") == pytest.approx(0.75 * (tearout_end + 4 * tearout))
    thick = BOLTED | {"t_g": "1 in"}
    assert run(thick, n_bolts=13).held("R_bolts") == pytest.approx(0.75 * 13 * shear, rel=1e-4)
    assert run(thick, n_bolts=14).held("R_bolts") == pytest.approx(0.75 * 14 * 0.833 * shear, rel=1e-4)


def test_slip_and_large_holes():
    assert run(BOLTED, slip="A").held("R_slip") == pytest.approx(5 * 0.3 * 1.13 * 39 * 2)
    assert run(BOLTED, slip="B", bolt="A490-X", method="ASD").held("R_slip") == pytest.approx(5 * 1.13 * 49 / 1.5)
    assert run(BOLTED, d_b="1 in").held("A_n") == pytest.approx(9.5 - 1.1875)


@pytest.mark.parametrize(
    ("case", "changes", "check"),
    [
        (TUBE, {"w": "1/8 in", "T_r": "90 kip", "C_r": "0 kip"}, "Least fillet on the brace"),
        (WELDED, {"w": "1/2 in"}, "Greatest fillet at the angles' toes"),
        (TUBE, {"brace": "HSS7x2x1/4", "t_g": "1.5 in", "T_r": "9 kip"}, "Slot fits the brace"),
        (TUBE, {"b_g": "8.5 in", "C_r": "0 kip"}, "Yielding of the Whitmore section"),
        (TUBE, {"L_1": "26 in"}, "Buckling of the gusset"),
        (TUBE, {"reinforced": True, "b_r": "6 in"}, "Plates fit the brace"),
        (TUBE, {"reinforced": True, "l_r": "3 in"}, "Welds of the reinforcement"),
        (TUBE, {"reinforced": True, "t_r": "1 in"}, "Plates end within the lap"),
        (BOLTED, {"s": "2.25 in", "n_bolts": 7}, "Least pitch"),
        (BOLTED, {"s": "0.5 in"}, "Least pitch"),
        (BOLTED, {"s": "12.5 in"}, "Greatest pitch"),
        (BOLTED, {"l_toe": "1 in"}, "Least edge distance"),
        (BOLTED, {"l_e": "6.5 in"}, "Greatest distance to the end"),
        (BOLTED, {"n_lines": 2, "g": "4 in"}, "Bolts fit the leg"),
        (BOLTED, {"l_toe": "5.9 in"}, "Bolts fit the leg"),
        (BOLTED, {"slip": "A"}, "Slip"),
    ],
)
def test_ways_to_fail(case, changes, check):
    assert failed(run(case, **changes)) == [check]


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_derived_plates_are_the_least_that_are_enough(method):
    case = TUBE | {"brace": "HSS8x8x1/2", "l": "16 in", "w": "1/2 in", "t_g": "1.25 in", "reinforced": True}
    case |= {"method": method, "T_r": "600 kip" if method == "LRFD" else "400 kip"}
    sized = run(case)
    assert sized.verdict == "pass"
    assert failed(run(case, t_r=f"{sized.held('t_r') - 0.125} in")) == ["Rupture of the brace"]


def test_on_a_part_of_another_sheet_with_expected_strengths():
    def procedure(s):
        s.given("alpha_s", 1.0, Ratio, "Force level", "test")
        take_grade(s, "brace", "F_y", "F_u")
        take_grade(s, "plate", F_y="F_y_g", F_u="F_u_g")
        part = s.part("br")
        part.given("F_ye", 65.0, Stress, "Expected", "test")
        part.given("F_ue", 74.4, Stress, "Expected", "test")
        check_end(part, expected=True)

    seismic = Calc(id="test", title="", inputs=connection.inputs, results={}, procedure=procedure, example="")
    case = {"brace": "HSS6x6x1/2", "T_r": "633 kip", "C_r": "0 kip", "t_g": "1 in", "l": "24 in", "w": "5/16 in"}
    assert failed(seismic.run(**case)) == ["Rupture of the brace", "Brace, effective net area"]
    assert seismic.run(**case, reinforced=True).status == "pass"


def test_what_is_not_covered_is_refused_by_name():
    with pytest.raises(Refusal, match=r"^joint: a bolted end is covered for double angles only"):
        run(BOLTED, brace="HSS6x6x1/2")
    with pytest.raises(Refusal, match=r"^reinforced:"):
        run(WELDED, reinforced=True)


def test_a_strut_cannot_carry_more_than_its_yield_force():
    case = {"brace": "HSS4x4x1/4", "C_r": "400 kip", "t_g": "1 in", "l": "24 in", "w": "5/16 in", "L_1": "2 in"}
    assert failed(run(case)) == ["Brace in compression, as a stub"]


@pytest.mark.parametrize(("d_b", "d_h", "l_min"), [(16, 18, 22), (20, 22, 26), (24, 27, 30)])
def test_metric_bolts_have_metric_holes_and_edge_distances(d_b, d_h, l_min):
    result = run(BOLTED, d_b=f"{d_b} mm", l_e=f"{l_min} mm", n_bolts=8)
    assert (result.value("d_h", "mm"), result.value("l_min", "mm")) == pytest.approx((d_h, l_min))
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    "changes",
    [
        {"brace": "2L5x5x1/2", "n_lines": 2},
        {"brace": "2L6x6x3/4", "n_lines": 2, "g": "3 in"},
        {"brace": "2L6x6x1/2", "n_lines": 2, "l_toe": "2.125 in"},
        {"brace": "2L2-1/2x2-1/2x3/16", "d_b": "1 in", "t_g": "3/16 in"},
    ],
)
def test_dimensions_that_are_left_out_close_up_to_fit(changes):
    assert not failed(run(BOLTED, T_r="10 kip", **changes))


@pytest.mark.parametrize(
    ("brace", "changes", "from_heel", "between"),
    [
        ("2L4x4x3/8", {}, 2.5, 0),
        ("2L6x4x1/2LLBB", {}, 3.5, 0),
        ("2L6x4x1/2SLBB", {}, 2.5, 0),
        ("2L6x6x1/2", {"n_lines": 2}, 2.25, 2.5),
        ("2L8x6x1LLBB", {"n_lines": 2}, 3, 3),
        ("2L5x5x3/8", {"n_lines": 2, "d_b": "3/4 in"}, 2, 2),  # the table's 1-3/4 in is under 2⅔ diameters
        ("2L6x6x1", {"n_lines": 2}, 2.375, 2.5),  # moved out for the wrench
    ],
)
def test_the_workable_gages_are_chosen(brace, changes, from_heel, between):
    result = run(BOLTED, brace=brace, T_r="10 kip", **changes)
    assert (result.held("g_heel"), result.held("B_wh")) == pytest.approx((from_heel, between))
    assert result.verdict == "pass"


def test_metric_bolts_are_laid_out_in_millimetres_and_have_their_own_pretension():
    result = run(BOLTED, d_b="22 mm", slip="A", T_r="100 kip")
    assert [result.value(name, "mm") for name in ("s", "l_e", "l_toe")] == pytest.approx([75, 45, 63])
    assert result.value("R_slip", "kN") == pytest.approx(5 * 0.3 * 1.13 * 176 * 2)


def test_no_layout_that_is_chosen_puts_a_hole_in_the_fillet_or_fails_where_another_would_fit():
    for angles in [shape for shape in shapes("2L").values() if not shape.gap][::5]:
        for d_b, edge, lines in ((0.75, 1, 1), (0.75, 1, 2), (1, 1.25, 2)):
            result = run(BOLTED, brace=angles.name, d_b=f"{d_b} in", n_lines=lines, T_r="1 kip")
            nearest = max(angles.k + result.held("d_h") / 2, angles.t + d_b)
            fits = edge + (lines - 1) * result.held("s_min") + nearest <= angles.d + 1e-9
            assert (result.status == "pass") == fits
            assert not fits or result.held("g_heel") >= nearest - 1e-9


def test_room_at_the_heel():
    """On a 5 × 3/8 in leg k is 7/8 in, so a 15/16 in hole needs a gage of 1.34 in, and the wrench 1.75 in."""

    def outcome(g, **changes):
        layout = {"brace": "2L5x5x3/8", "n_lines": 2, "l_toe": "1.125 in", "g": f"{g} in", "T_r": "50 kip"}
        result = run(BOLTED, **layout, **changes)
        return failed(result), [reason.key for reason in result.warnings]

    assert outcome(2.5625) == (["Bolts fit the leg"], [])
    assert outcome(2.5) == ([], ["wrench"])
    assert outcome(2.5, c_wrench="1 in") == ([], [])
    assert outcome(2.5, c_wrench="1.125 in") == (["Room to tighten the bolts"], [])


@pytest.mark.parametrize(
    ("case", "settled"),
    [
        (TUBE | {"t_g": "1/2 in", "C_r": "190 kip", "L_1": "12 in", "T_r": "0 kip"}, {"b_g": "24 in"}),
        (BOLTED | {"brace": "2L6x6x3/4", "t_g": "3/8 in", "T_r": "180 kip", "b_g": "16 in"}, {"l_e_g": "1.75 in"}),
        (TUBE | {"t_g": "3/8 in", "C_r": "30 kip", "L_1": None, "T_r": "0 kip"}, {"L_1": "8 in"}),
    ],
)
def test_a_pass_that_rests_on_an_assumption_is_for_review_until_it_is_settled(case, settled):
    assert [(reason.key, reason.subject) for reason in run(case).warnings] == [("assumed", *settled)]
    assert run(case, **settled).verdict == "pass"


def test_what_cannot_change_the_verdict_is_no_reason_for_review():
    assert run(TUBE, L_1=None, C_r="5 kip").verdict == "pass"
    assert run(WELDED, brace="2L6x4x1/2x3/4LLBB", t_g="5/8 in", C_r=None, L_1=None).verdict == "pass"


def test_a_short_lap_is_for_review_however_light_the_force():
    assert [reason.key for reason in run(TUBE, l="6.5 in", T_r="5 kip", C_r="5 kip").warnings] == ["short_lap"]
    assert run(TUBE, l="7 in", T_r="5 kip", C_r="5 kip").verdict == "pass"


@pytest.mark.parametrize("brace", ["HSS12x12x3/16", "HSS7x7x1/2", "HSS20.000x0.250", "2L6x6x5/16"])
def test_a_stub_has_the_strength_of_a_very_short_member(brace):
    member = calc("steel-member").run(shape=brace, L="0.01 in", P="-1 kip")
    assert run(TUBE, brace=brace).held("R_stub") == pytest.approx(member.held("P_c"), rel=1e-3)


def test_slender_walls_lower_the_strength_of_a_stub():
    case = TUBE | {"brace": "HSS12x12x3/16", "C_r": "350 kip", "T_r": "0 kip", "l": "20 in"}
    assert run(case).held("R_yield") > 350
    assert failed(run(case)) == ["Brace in compression, as a stub"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"l": "6 in"}, "shorter than the brace is wide"), ({"brace": "2L6x4x1/2x3/4LLBB", "t_g": "1/2 in"}, "apart")],
)
def test_reasons_for_review(changes, words):
    (reason,) = run(TUBE, **changes).warnings
    assert words in reason


def test_a_metric_steel_just_above_a_listed_one_is_only_noted():
    result = run(TUBE, F_y_g="355 MPa")
    assert (result.verdict, result.value("F_u_g")) == ("pass", 65)


@pytest.mark.parametrize(("w", "shown"), [("6 mm", 8 / 25.4), ("1/4 in", 5 / 16), ("0.3 in", 3 / 8)])
def test_the_leg_shown_at_a_slot_is_a_size_that_is_drawn(w, shown):
    assert run(TUBE, w=w).held("w_shown") == pytest.approx(shown)
