"""The joint's numbers, against plain arithmetic written apart from it and against the calcs that it is built from."""

from math import atan, cos, hypot, pi, radians, sin, sqrt, tan

import pytest

from calcs import calc
from tests.practice.chevron_connection.frames import FRAMES, JOINT, changed, failing

SIZES = {"L_g": "58 in", "d_g": "18 in", "t_g": "5/8 in", "l": "11 in", "w": "5/16 in", "w_br": "5/16 in"}
USUAL = FRAMES["usual"] | SIZES


def run(**entries):
    return JOINT.attempt(USUAL | entries)


def ratios(result):
    return {check.name: check.ratio for check in result.checks}


def column_stress(slenderness, F_y=50):
    F_e = pi**2 * 29000 / slenderness**2
    return 0.658 ** (F_y / F_e) * F_y if F_y / F_e <= 2.25 else 0.877 * F_e


def test_an_inverted_v_agrees_with_plain_arithmetic():
    result = run()
    d, t_w, t_f, k, A, Z, I_x, r_x, r_y = 21.1, 0.43, 0.685, 1.19, 20.0, 160, 1480, 8.60, 1.80
    theta, L_g, t_g = atan(13 / 14), 58, 0.625
    c, s = cos(theta), sin(theta)
    H, N = 470 * c, 30 * s
    M = H * d / 2
    a_end = min((29 - 4.5 * s) / c, (d / 2 + 18 - 4.5 * c) / s) - 11
    half = 3.5 + 11 * tan(radians(30))
    whitmore = half + min(half, (a_end * s - d / 2) / c)
    strips = [(a_end * s - b * c - d / 2) / s for b in (-half, 0, whitmore - half)]
    plate = column_stress(1.2 * sum(strips) / 3 * sqrt(12) / t_g)
    v, a, m = H / L_g, N / L_g, 4 * M / L_g**2
    peak, least = hypot(v, a + m), hypot(v, a - m)
    fillets = 2 * 0.75 * 0.6 * 70 * 0.3125 / sqrt(2) * (1 + 0.5 * ((a + m) / peak) ** 1.5)
    crippling = 0.8 * t_w**2 * (1 + 3 * 29 / d * (t_w / t_f) ** 1.5) * sqrt(29000 * 50 * t_f / t_w)
    expected = {
        "Brace, compression": 250 / (0.9 * 11.6 * column_stress(12 * hypot(13, 14) / 2.63)),
        "Welds of the brace": 250 / (4 * 11 * 5 * 1.3921),
        "Yielding of the Whitmore section": 220 / (0.9 * 50 * whitmore * t_g),
        "Buckling of the gusset": 250 / (0.9 * plate * whitmore * t_g),
        "Gusset, section at the flange": hypot((a + m) / (45 * t_g), v / (30 * t_g)),
        "Weld to the beam": max(peak, 1.25 * (peak + least) / 2) / fillets,
        "Chevron shear": (2 * M / L_g + 2 / 12 * 29) / (30 * d * t_w),
        "Gusset, web local yielding": (2 * M / L_g + N / 2) / (50 * t_w * (29 + 5 * k)),
        "Gusset, web local crippling": (2 * M / L_g + N / 2) / (0.75 * crippling),
        "Beam, shear": 28 / (30 * d * t_w),
    }
    assert {name: ratios(result)[name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert result.held("Q") == pytest.approx(-N)
    assert result.held("M_r") == pytest.approx(max(N * 336 / 4, 2 / 12 * 336**2 / 8) + M / 8)
    B_1 = 1 / (1 - H / 2 / (pi**2 * 29000 * I_x / 336**2))
    F_n, h = column_stress(max(336 / r_x, 84 / r_y)), d - 2 * k
    root = 1.31 * 1.49 * sqrt(29000 / F_n) / (h / t_w)  # E7: the web is slender
    P_c = 0.9 * F_n * (A - h * t_w * (1 - (1 - 0.18 * root) * root))
    M_c = 0.9 * (50 * Z - (50 * Z - 35 * 140) * (7 - 6.36) / (18.7 - 6.36))  # L_p and L_r are in feet
    assert result.held("ratio_beam") == pytest.approx(H / 2 / P_c + 8 / 9 * B_1 * result.held("M_r") / M_c, rel=2e-3)
    assert result.verdict == "pass"


def test_an_scbf_is_loaded_by_the_expected_strengths():
    result = changed("SCBF", L_br="13 ft", method="ASD")
    theta, T = atan(13 / 12.5), 1.3 * 50 * 6.18
    C = column_stress(156 / 1.87, 65) * 6.18 / 0.877
    assert (result.held("T_r"), result.held("C_r")) == pytest.approx((T / 1.5, C / 1.5))
    assert result.held("F_V_I") == pytest.approx(0.7 * (T + C) * cos(theta))
    assert result.held("Q_II") == pytest.approx(0.7 * (T - 0.3 * C) * sin(theta))
    assert result.held("A_e_br") >= 6.18


@pytest.mark.parametrize("method", ["USM", "CSM"])
def test_the_web_is_that_of_sabelli_and_saxey(method):
    result = run(chevron_method=method)
    angle = result.text("theta")
    paper = calc("chevron-member-shear").run(
        member="W21x68", gussets=1, stress_method=method, F_11="220 kip", F_12="250 kip", gamma_11=angle,
        gamma_12=angle, L_g_1="58 in", t_g_1="5/8 in", d_g_1="18 in", V_M=f"{29 / 6} kip",
    )  # fmt: skip
    for ours, theirs in {"V_mc": "V_mc", "z": "z_1", "ratio_transverse": "ratio_transverse_1"}.items():
        assert result.held(ours) == pytest.approx(paper.held(theirs), rel=2e-3)


def test_the_lower_bound_is_that_of_mcmanus_and_puckett():
    result = run(chevron_method="lower-bound")
    forces = {"A_b": result.text("F_V"), "N": result.text("F_N"), "theta": result.text("theta")}
    paper = calc("chevron-lower-bound").run(beam="W21x68", L_g="58 in", t_g="5/8 in", d_g="18 in", **forces)
    for name in ("ratio_web", "ratio_gusset"):
        assert result.held(name) == pytest.approx(paper.held(name), rel=2e-3)


@pytest.mark.parametrize("method", ["USM", "CSM", "lower-bound"])
def test_swapped_forces_are_the_mirror_image(method):
    swapped = run(chevron_method=method, P_1=USUAL["P_2"], P_2=USUAL["P_1"])
    assert ratios(swapped) == pytest.approx(ratios(run(chevron_method=method)))


def test_reversed_signs_put_the_larger_force_in_tension_too():
    result = run(directions="reversed")
    assert result.held("T_r") == 250
    assert result.held("Q_II") == pytest.approx(-result.held("Q_I"))


def test_one_way_forces_may_stretch_the_beam_without_squeezing_it():
    pulled = run(directions="one-way", k_left=0)
    assert (pulled.held("P_r"), pulled.held("P_t")) == pytest.approx((0, pulled.held("F_V")))
    assert "Beam, tension and flexure" in ratios(pulled)
    assert run(k_left=0).held("P_r") == pytest.approx(pulled.held("F_V"))


def test_a_v_turns_the_unbalanced_force_over():
    assert run(configuration="V").held("Q") == pytest.approx(-run().held("Q"))


def test_the_gussets_of_an_x_cancel_along_the_beam_and_add_in_its_web():
    result = run(configuration="two-story-X", P_3=USUAL["P_2"], P_4=USUAL["P_1"], w_g="0 kip/ft")
    assert (result.held("Q"), result.held("P_r")) == pytest.approx((0, 0), abs=1e-9)
    assert result.held("V_mc") == pytest.approx(2 * run(w_g="0 kip/ft").held("V_mc"))
    assert result.held("R_squeeze") == pytest.approx(result.held("F_N_lo"))


def test_the_combined_shear_of_an_x_is_that_of_sabelli_and_saxey():
    result = run(configuration="two-story-X", chevron_method="CSM", P_3="-200 kip", P_4="90 kip", w_g="0 kip/ft")
    forces = {"F_11": "220 kip", "F_12": "250 kip", "F_21": "200 kip", "F_22": "90 kip"}
    angles = {f"gamma_{name[2:]}": result.text("theta") for name in forces}
    plates = {f"{name}_{n}": SIZES[name] for name in ("L_g", "t_g", "d_g") for n in (1, 2)}
    paper = calc("chevron-member-shear").run(member="W21x68", **forces, **angles, **plates)
    for name in ("V_mc", "V_peak"):
        assert result.held(name) == pytest.approx(paper.held(name), rel=2e-3)


def test_upper_braces_have_their_own_section_and_angle():
    result = changed("X")
    assert (result.held("A_br"), result.held("A_up_br")) == (13.5, 11.6)
    assert result.held("theta_up") == pytest.approx(atan(12 / 15))
    assert result.held("C_r_up") == 250


def test_the_checks_follow_the_load():
    parts = ["Brace", "Brace end", "Fit", "Gusset", "Weld to the beam", "Web", "Beam"]
    assert list(dict.fromkeys(check.part for check in run().checks)) == parts


@pytest.mark.parametrize(
    ("entries", "check"),
    [
        ({"l": "30 in"}, "Braces fit the length"),
        ({"d_g": "8 in"}, "Braces fit the depth"),
        ({"L_g": "150 in", "L_beam": "12 ft"}, "Gusset fits the bay"),
        ({"brace": "HSS7x2x1/4", "t_g": "1.5 in"}, "Slot fits the brace"),
        ({"w": "3/16 in"}, "Weld to the beam, least size"),
        ({"t_g": "1/4 in"}, "Buckling of the gusset"),
        ({"beam": "W21x44", "w_g": "6 kip/ft"}, "Beam, axial force and flexure"),
        ({"brace": "2L8x6x3/4x3/4LLBB"}, "Gusset fills the angles' separation"),
    ],
)
def test_a_joint_that_cannot_work_fails_and_says_what_to_change(entries, check):
    result = run(**entries)
    assert check in failing(result)
    assert all(found.advice for found in result.checks if not found.ok)


def test_the_least_plate_leaves_the_least_clearance():
    first = run()
    result = first.vary(L_g=first.held("L_g_fit"), d_g=first.held("d_g_fit"))
    assert result.held("c_flange") == pytest.approx(2)
    assert not {check.name for check in result.checks if check.part == "Fit"} & failing(result)


def test_our_clearances_ask_for_review_and_entered_ones_fail():
    tight = {"d_g": f"{run().held('d_g_fit') - 0.2} in"}
    assert (run(**tight).verdict, [warning.key for warning in run(**tight).warnings]) == ("review", ["tight_depth"])
    assert failing(run(**tight, c_f="2 in", c_side="1 in")) == {"Braces fit the depth"}
    assert run(**tight, c_f="1.5 in").verdict == "pass"


def test_a_joint_at_the_hard_limit_just_clears_its_welds():
    result = run(d_g=f"{run().held('d_g_fit_least')} in")
    assert (result.held("c_flange"), result.held("c_laid")) == pytest.approx((5 / 16, 3 / 8))
    assert "Braces fit the depth" not in failing(result)
    assert "Braces fit the depth" in failing(result.vary(d_g=result.held("d_g") - 0.01))


def test_a_force_that_is_left_out_is_zero():
    assert changed("SCBF", P_1=None, P_2=None).verdict == "pass"
    assert (run(P_2=None).held("P_2"), run(P_2=None).assumed) == (0, {"P_2": -220})
    assert run(P_1=None, P_2=None).from_example == ("P_1", "P_2")


def test_an_scbf_needs_room_to_fold_and_ductile_members():
    assert "Hinge clearance" in failing(changed("SCBF", t_g="1.5 in"))
    assert "Brace, highly ductile" in failing(changed("SCBF", brace="HSS5x5x1/4"))
    assert "Beam, spacing of bracing" in failing(changed("SCBF", L_b="25 ft"))
    assert "Weld develops the gusset" in failing(changed("SCBF", w="5/16 in"))


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        (
            {"P_1": "100 kip", "P_2": "100 kip", "beam": "W30x173", "d_g": "24 in", "L_g": "70 in", "w": "1/2 in"},
            "both read as tension",
        ),
        ({"w": "1/4 in"}, "could break before"),
        ({"P_1": "0 kip", "P_2": "0 kip"}, "No brace has any force"),
        ({"P_1": "50 kip", "P_2": "-50 kip", "L_b": "20 ft"}, "out of the frame's plane"),
        ({"P_1": "160 kip", "P_2": "-160 kip", "l": "5 in", "w_br": "1/2 in"}, "shorter than the brace is wide"),
    ],
)
def test_what_is_doubtful_asks_for_review(entries, words):
    result = run(**entries)
    assert (result.verdict, len(result.warnings)) == ("review", 1)
    assert words in result.warnings[0]


@pytest.mark.parametrize(
    ("entries", "name"),
    [
        ({"joint": "bolted"}, "joint"),
        ({"brace": "W8x31"}, "brace"),
        ({"system": "SCBF", "brace": "2L6x6x1"}, "brace"),
        ({"configuration": "two-story-X", "brace_up": "Pipe6STD"}, "brace_up"),
        ({"L_br": "30 ft"}, "L_br"),
        ({"L_b": "40 ft"}, "L_b"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(entries, name):
    assert run(**entries).refusal.name == name


def test_the_bill_weighs_the_plate_and_the_welds():
    table = run().sections[-1].items
    rows = list(
        zip(*(column.values for column in next(i for i in table if hasattr(i, "columns")).columns), strict=True)
    )
    assert [row[:3] for row in rows] == [
        ("Gusset plate", 1, 0.625),
        ("Fillets to the beam", 2, 0.3125),
        ("Fillets on the braces", 8, 0.375),
    ]
    assert 0.8 < rows[0][-1] / (58 * 18 * 0.625 * 0.2836e-3) < 1
    assert rows[1][-1] == pytest.approx(58 * 0.3125**2 * 0.2836e-3, rel=1e-3)


def test_a_short_lap_is_for_review_even_under_a_light_force():
    result = run(P_1="50 kip", P_2="-50 kip", l="5 in")
    assert (result.verdict, [reason.key for reason in result.warnings]) == ("review", ["short_lap"])


def test_the_plates_at_an_scbfs_slot_are_as_strong_as_the_brace_whatever_the_gusset():
    result = changed("SCBF", grade_g="A36")
    assert (result.held("F_y_g"), result.held("F_y_r_br")) == (36, 50)
    assert "Steel of the reinforcement" not in failing(result)
    assert any("of A572 Gr. 50, with" in note for note in result.notes)
    assert "Steel of the reinforcement" in failing(changed("SCBF", reinforced=True, grade_r="A36"))
