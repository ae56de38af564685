"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import numpy as np
import pytest

from calcs import Refusal, calc, solve
from calcs.core.review import about_the_design
from calcs.methods.chevron.diagrams import ordinate, stress_blocks

run = calc("chevron-member-shear").run
COLUMN = {
    "member": "W14x132", "member_type": "column", "gussets": 1, "F_11": "420 kip", "F_12": "510 kip",
    "gamma_11": "48 deg", "gamma_12": "42 deg", "V_Bm_1": "45 kip", "N_Bm_1": "-20 kip", "M_Bm_1": "600 kip*in",
    "L_g_1": "44 in", "M_M": "0 kip*in",
}  # fmt: skip
SHORT_USM = {"stress_method": "USM", "L_g_1": "48 in", "L_g_2": "48 in"}
ONE_AT_45 = {"gussets": 1, "gamma_11": "45 deg", "gamma_12": "45 deg"}
TWO_AT_45 = {f"gamma_{n}": "45 deg" for n in (11, 12, 21, 22)}


def ratios(result):
    return {check.name: check.ratio for check in result.checks}


def failing(result):
    return [check.name for check in result.checks if not check.ok]


@pytest.mark.parametrize(
    ("entries", "status", "expected"),
    [
        ({}, "pass", {"z_2": 6.1199, "V_mc": 369.733, "ratio_diagonal_2": 0.87092, "M_max": 2380.09}),
        (SHORT_USM, "fail", {"V_mc": 751.809, "ratio_interface_1": 0.89629, "ratio_transverse_1": 0.183975, "w_end_1": 0.514536}),
        (SHORT_USM | {"A_dbl": "13.5 in^2"}, "pass", {"V_c": 780.435}),
        (COLUMN, "pass", {"M_f_1": 4582.03, "z_1": 4.95275, "V_mc": 121.914, "w_end_1": 0.466297, "M_max": 258.822}),
    ],
)  # fmt: skip
def test_reference_cases(entries, status, expected):
    result = run(**entries)
    assert result.status == status
    assert {name: result.value(name) for name in expected} == pytest.approx(expected, rel=1e-4)


def test_asd_divides_by_omega():
    assert run(method="ASD").value("V_c") == pytest.approx(0.6 * 50 * 24.3 * 0.515 / 1.5)


@pytest.mark.parametrize(
    ("P_r", "method", "factor"), [(776, "LRFD", 1), (1358, "LRFD", 0.7), (848.75, "ASD", 0.7 / 1.5)]
)
def test_axial_force_reduces_a_columns_shear_strength(P_r, method, factor):
    assert run(**COLUMN, P_r=f"{P_r} kip", method=method).value("V_c") == pytest.approx(284.445 * factor)


def test_reversing_every_brace_changes_no_ratio():
    back = run(F_11="-568 kip", F_12="-653 kip", F_21="-588 kip", F_22="-511 kip")
    # Reversed, the gussets pull on the flanges, and cannot buckle the web.
    # Turned over too, the beam has its unbalanced force the same way against gravity.
    assert ratios(back) == pytest.approx(ratios(run(gusset_1="above")) | {"Web compression buckling": 0})


def test_mirroring_unequal_braces_changes_no_ratio():
    one = run(gussets=1, gamma_11="40 deg", gamma_12="55 deg")
    mirrored = run(gussets=1, F_11="-653 kip", F_12="-568 kip", gamma_11="55 deg", gamma_12="40 deg")
    assert sorted(ratios(mirrored).values()) == pytest.approx(sorted(ratios(one).values()))


def test_unbalanced_force_can_govern_the_uniform_method():
    result = run(gussets=1, stress_method="USM", F_11="-300 kip", F_12="400 kip")
    assert result.value("V_mc") == pytest.approx(result.value("F_N_1") / 2)


def test_unequal_gussets_do_not_offset_each_others_normal_force():
    pushing = {"F_11": "-700 kip", "F_12": "800 kip", "F_21": "800 kip", "F_22": "-700 kip"}
    result = run(**pushing, L_g_1="40 in", L_g_2="120 in", t_g_1="2 in", t_g_2="2 in", stress_method="USM")
    xs = np.linspace(-70, 70, 14001)
    assert result.value("V_peak") == pytest.approx(np.abs(ordinate("V", xs, stress_blocks(result.held))).max())
    assert result.value("V_mc") < result.value("V_c") < result.value("V_peak")
    assert not next(check for check in result.checks if "combined" in check.name).ok


def test_the_diagonal_section_stops_at_the_gussets_end():
    result = run(d_g_1="40 in", Y_clip="0 in")
    assert result.value("D_crit_1") == pytest.approx(result.value("X_crit_1") / np.cos(np.radians(50.2)))


def test_no_moment_needs_no_end_zone():
    result = run(gussets=1, F_11="-50 kip", F_12="50 kip")
    assert (result.status, result.value("z_1"), result.value("R_z_1")) == ("pass", 0, 0)


@pytest.mark.parametrize(
    ("entries", "check"),
    [
        ({"V_M": "400 kip"}, "Shear outside"),
        ({"L_g_1": "36 in", "t_g_1": "2 in"}, "bearing on the web"),
        ({"t_g_1": "3/8 in"}, "interface shear"),
        ({"t_g_1": "0.48 in"}, "bearing on the gusset"),
    ],
)
def test_a_design_with_no_solution_fails_and_says_what_to_change(entries, check):
    result = run(**entries)
    assert result.status == "fail"
    assert "Use a" in next(found for found in result.checks if check in found.name).advice
    assert "M_f_1" in result
    assert "V_mc" not in result


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ({"member": "W30x90"}, "G2.1(a)"),
        ({"gamma_22": "61 deg"}, "gamma_22"),
        ({"W": "16 in"}, "less than its width"),
        ({"L_beam": "8 ft"}, "beam's ends"),
        ({"F_12": "-653 kip"}, "both braces in tension"),
        ({"F_22": "-511 kip"}, "both braces in compression"),
        (COLUMN | {"M_Bm_1": "5000 kip*in"}, "section beside the beam"),
    ],
)
def test_warnings(entries, words):
    assert not about_the_design(run(gamma_22="60 deg", gamma_11="30 deg", L_g_1="74 in", e_m="12.3 in").warnings)
    assert any(words in warning for warning in run(**entries).warnings)


@pytest.mark.parametrize(
    ("name", "entries"),
    [
        ("L_g_2", {"L_g_2": "25 ft"}),
        ("Y_clip", {"Y_clip": "21 in"}),
        ("gamma_11", {"gamma_11": "90 deg"}),
        ("P_r", COLUMN | {"P_r": "1940 kip"}),
    ],
)
def test_refusals(name, entries):
    with pytest.raises(Refusal, match=f"^{name}:"):
        run(**entries)


def test_inputs_that_do_not_apply_are_ignored():
    result = run(gussets=1, L_g_2="0 in", V_Bm_1="100 kip")
    assert result.value("F_V_1") == run().value("F_V_1")
    assert "t_g_2" not in result.defaulted


def test_the_web_slides_along_the_flange():
    result = run(**ONE_AT_45, member="W21x44", F_11="700 kip", F_12="700 kip", L_g_1="60 in", t_g_1="1 in")
    strength = 50 * (0.6 * 0.35 * 60 + 6.5 * 0.45)
    assert ratios(result)["Gusset 1, web sliding along the flange"] == pytest.approx(700 * 2**0.5 / strength)


def test_unbalanced_braces_bend_the_beam():
    result = run(**ONE_AT_45, F_11="400 kip", F_12="100 kip", t_g_1="1 in", d_g_1="24 in", L_beam="30 ft")
    assert failing(result) == ["Beam, axial force and flexure"]
    assert (result.value("M_c_bm"), result.value("P_u")) == pytest.approx((0.9 * 50 * 254, 500 / 2**0.5 / 2))


def test_a_collector_and_an_unbraced_length_weaken_the_beam():
    assert [failing(run(P_bm="700 kip", **entry))[:1] for entry in ({}, {"L_b": "25 ft"})] == [
        [],
        ["Beam, axial force and flexure"],
    ]
    assert run(gussets=1, P_bm="10 kip").value("P_u") == run(gussets=1).value("P_u")


@pytest.mark.parametrize(("sign", "squeeze"), [(1, 200 * 2**0.5), (-1, 0)])
def test_only_gussets_that_press_buckle_the_web(sign, squeeze):
    forces = {f"F_{n}": f"{sign * force} kip" for n, force in ((11, -200), (12, 200), (21, 200), (22, -200))}
    strength = 0.9 * 24 * 0.395**3 * (29000 * 50) ** 0.5 / (23.6 - 2 * 1.01)
    result = run(**TWO_AT_45, **forces, member="W24x55")
    assert ratios(result)["Web compression buckling"] == pytest.approx(squeeze / strength)


def test_opposed_moments_squeeze_the_web_with_their_end_zones():
    result = run(F_21="-588 kip", F_22="-511 kip")
    assert result.value("R_squeeze") == min(result.value("R_z_1"), result.value("R_z_2"))


@pytest.mark.parametrize("stress_method", ["CSM", "USM"])
def test_a_brace_must_fit_and_solve_leaves_it_a_lap(stress_method):
    light = ONE_AT_45 | {"F_11": "20 kip", "F_12": "20 kip", "stress_method": stress_method}
    # The brace's corner is 24.3/2 + 8/√2 = 17.81 in from the work point, and its end reaches 5.66 in down.
    assert failing(run(**light, L_g_1="35.6 in")) == ["Brace 11, fit in length", "Brace 12, fit in length"]
    assert not failing(run(**light, L_g_1="35.7 in"))
    assert "Brace 11, fit in depth" in failing(run(**light, d_g_1="5.6 in", Y_clip="0 in"))
    assert solve(run(**light), "L_g_1").result.value("l_room_1_T") >= 8


def test_an_absent_brace_need_not_fit():
    assert run(gussets=1, F_11="60 kip", F_12="0 kip", gamma_12="20 deg").status == "pass"


def test_a_columns_offset_gusset_must_reach_both_braces():
    light = COLUMN | {"F_11": "50 kip", "F_12": "50 kip"}
    found = [[name for name in failing(run(**light, e_g_1=e_g)) if "fit" in name] for e_g in ("15 in", "-15 in")]
    assert found == [["Brace 12, fit in length"], ["Brace 11, fit in length"]]


def test_tension_positive_signs_give_the_same_design():
    pasted = run(signs="tension-positive", F_12="-653 kip", F_21="-588 kip")
    assert ratios(pasted) == pytest.approx(ratios(run()))
    assert not about_the_design(pasted.warnings + run(signs="paper", gussets=1, F_11="-50 kip", F_12="50 kip").warnings)
    words = [
        [drawn.count(sense) for sense in (">tension<", ">compression<")]
        for drawn in map(_drawn, (pasted, run(F_12="-653 kip")))
    ]
    assert words == [[2, 2], [3, 1]]


def _drawn(result):
    return calc("chevron-member-shear").drawing(result).svg()


def test_a_work_point_on_the_flange_bends_the_beam_instead():
    result = run(gussets=1, e_m="0 in")
    moment = result.value("F_V_1") * 24.3 / 2
    assert result.value("M_max") == pytest.approx(result.value("Delta_N") * 300 / 4 + 960 + moment / 2)
    assert result.value("V_mc") == pytest.approx(result.value("Delta_N") / 2 + moment / 300)


def test_a_doubler_never_fails_a_sound_gusset_and_stops_at_the_connection():
    assert run(A_dbl="40 in^2").status == "pass"
    assert "Shear beyond the doubler" in failing(run(A_dbl="40 in^2", V_M="380 kip"))


def test_an_end_zone_sized_for_its_own_force_just_does_not_cripple():
    result = run(
        **ONE_AT_45, member="W24x55", F_11="470 kip", F_12="470 kip", L_g_1="44 in", t_g_1="2 in", A_dbl="30 in^2"
    )
    assert result.value("z_1") == result.value("z_couple_1") < result.value("z_crippling_1")
    assert ratios(result)["Gusset 1, crippling under an end zone"] == pytest.approx(1)


def test_a_sound_column_is_a_clean_pass():
    stated = {"t_g_1": "3/4 in", "d_g_1": "21 in", "F_y_g": "50 ksi", "P_r": "600 kip"}
    assert run(**COLUMN, **stated).verdict == "pass"


def test_a_columns_gusset_is_cut_on_both_sides_of_the_beam():
    result = run(**COLUMN | {"N_Bm_1": "-120 kip"})
    F_V, F_N, R_z = (result.value(f"{name}_1") for name in ("F_V", "F_N", "R_z"))
    # The half that holds the compression brace, as a free body of its own.
    assert result.value("V_side_1") == pytest.approx(510 * np.sin(np.radians(42)) - F_N / 2 - R_z)
    assert result.value("N_side_1") == pytest.approx(F_V / 2 - 420 * np.cos(np.radians(48)))
    assert "Gusset 1, section beside the beam" in failing(run(**COLUMN, d_g_1="7 in"))


@pytest.mark.parametrize(
    "entries",
    [
        COLUMN | {"member": "W14x82", "P_r": "850 kip", "F_11": "200 kip", "F_12": "200 kip"},
        ONE_AT_45 | {"member": "W21x44", "F_11": "200 kip", "F_12": "200 kip", "M_M": "200 kip*ft"},
    ],
)
def test_a_pass_that_needs_close_bracing_asks_for_its_spacing(entries):
    result = run(**entries)
    assert result.status == "pass"
    assert any("Enter L_b" in warning for warning in result.warnings)
    assert not any("spacing" in warning for warning in run(**entries, L_b="2 ft").warnings)
    assert run(**entries, L_b="12 ft").status == "fail"


def test_uplift_adds_to_the_other_moment_only_if_the_joint_is_turned_over():
    lifted = ONE_AT_45 | {"F_11": "100 kip", "F_12": "250 kip", "M_M": "300 kip*ft", "L_b": "5 ft"}
    unbalanced, local = 150 / 2**0.5 * 300 / 4, 350 / 2**0.5 * 24.3 / 2 / 8
    assert run(**lifted, gusset_1="below").value("M_r") == pytest.approx(unbalanced + local)
    for adding in ({"gusset_1": "above"}, {"M_M": "-300 kip*ft"}):
        assert run(**lifted | adding).value("M_r") == pytest.approx(unbalanced + 3600 + local)
    assert [reason.subject for reason in about_the_design(run(**lifted).warnings)] == ["gusset_1"]


def test_a_gusset_of_unstated_steel_takes_the_usual_grade_with_no_review():
    result = run(**COLUMN)
    assert result.held("F_y_g") == 50
    assert not any("F_y_g" in warning for warning in result.warnings)
    assert run(**COLUMN, grade_g="A36").held("F_y_g") == 36
