"""The paper has no example. Reference values are model-computed, or come from an independent frame solver."""

import numpy as np
import pytest

from calcs import Refusal, calc, solve
from calcs.core.review import about_the_design
from calcs.papers.chevron_seismic import plots

run = calc("chevron-seismic-capacity").run
X = {"configuration": "two-story-X"}
AS_THE_PAPER = {"beam_section": "gusset-edge", "whitmore": "into-web"}
LIGHT_X = X | {"beam": "W21x73"}


def failures(result):
    return [check.name for check in result.checks if not check.ok]


@pytest.mark.parametrize(
    ("entries", "failed", "expected"),
    [
        ({}, [], {
            "P_c_brace": 154.137, "T_exp": 401.7, "C_exp": 212.676, "C_post": 63.8029, "t_g_req": 0.416809,
            "P_c_gusset": 371.853, "w_req": 0.370389, "P_c_beam": 1818.62, "M_c_beam": 18810, "V_c_beam": 481.65,
            "Q_a": 136.255, "P_r_a": 212.915, "M_r_a": 9525.27, "ratio_beam_a": 0.572444, "Q_b": 243.567,
            "P_r_b": 161.322, "M_r_b": 15964, "ratio_beam_b": 0.902558, "V_r": 140.534, "V_chevron": 175.3,
        }),
        (LIGHT_X, ["Web against gusset"], {
            "P_c_beam": 836.506, "Q_a": 10.6906, "P_r_a": 88.5686, "ratio_beam_a": 0.314789, "Q_b": 71.4268,
            "M_r_b": 5635.61, "ratio_beam_b": 0.772196, "V_r": 54.4634, "web_ratio": 1.0989, "V_chevron": 238.331,
        }),
        (LIGHT_X | {"stiffeners": True}, [], {"web_ratio": 1.0989}),
    ],
)  # fmt: skip
def test_reference_cases(entries, failed, expected):
    result = run(**entries)
    assert failures(result) == failed
    assert {name: result.value(name) for name in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    "entries", [{}, X | {"w_g": "6 kip/ft"}, X | {"brace_2": "HSS6x6x1/2", "h_2": "16 ft", "w_g": "0 kip/ft"}]
)
def test_beam_forces_against_a_frame_solver(entries):
    """PyNite is given the braces' forces along their own lines, on a beam pinned at both ends."""
    from Pynite import FEModel3D

    result = run(**entries)
    value, span = result.held, result.held("L_beam")
    force = np.zeros(2)
    for n, side in (("", -1), ("_2", 1))[: 1 + bool(entries)]:
        for tension, way in ((value(f"T_exp{n}"), side), (-value(f"C_post{n}"), -side)):
            line = np.array([way * span / 2, side * value(f"h{n}")])
            force += tension * line / np.linalg.norm(line)
    model = FEModel3D()
    model.add_material("steel", 29000, 11200, 0.3, 0)
    model.add_section("beam", 40, 400, 4000, 10)
    for node, x in (("left", 0), ("right", span)):
        model.add_node(node, x, 0, 0)
        model.def_support(node, True, True, True, True)
    model.add_member("beam", "left", "right", "steel", "beam")
    model.add_member_dist_load("beam", "Fy", -value("w_g"), -value("w_g"))
    for direction, component in zip(("Fx", "Fy"), force, strict=True):
        model.add_member_pt_load("beam", direction, component, span / 2)
    model.analyze_linear(check_stability=False)
    beam, stations = model.members["beam"], np.linspace(0, (span - value("L_g")) / 2, 121)
    assert value("P_r_b") == pytest.approx(abs(beam.axial(1.0)))
    assert value("M_r_b") == pytest.approx(max(abs(beam.moment("Mz", x)) for x in stations), rel=1e-3)
    assert value("V_r_b") == pytest.approx(max(abs(beam.shear("Fy", x)) for x in stations))


def test_equal_stories_leave_only_gravity_outside_the_gusset():
    result = run(**X, brace_2="HSS5x5x3/8")
    assert (result.value("Q_b"), result.value("P_r_a"), result.value("V_r")) == pytest.approx((0, 0, 1.5 * 25 / 2))
    assert result.value("V_chevron") == pytest.approx(2 * run().value("V_chevron"))


def test_asd_scales_the_beam_and_the_connection_differently():
    lrfd, asd = run(), run(method="ASD")
    factors = {"T_exp": 1, "Q_b": 0.7, "P_r_a": 0.7, "V_chevron": 0.7, "C_r": 1 / 1.5, "w_req": 1, "t_g_req": 1}
    assert {name: asd.value(name) / lrfd.value(name) for name in factors} == pytest.approx(factors)
    assert asd.value("load_ratio_a") == pytest.approx(1.6 * 0.7 * lrfd.value("load_ratio_a"))


def test_a_stocky_brace_is_no_stronger_in_compression_than_in_tension():
    result = run(brace="HSS8x8x5/8", L_br="6 ft")
    assert (result.value("C_exp"), result.value("Q_a")) == (result.value("T_exp"), 0)


def test_either_limit_state_can_set_the_gusset():
    assert run().value("t_g_req") == pytest.approx(401.7 / (0.75 * (0.6 * 50 * 32 + 65 * 5)))
    whitmore = run(F_y_g="36 ksi", L_w="8 in", F_u_g="80 ksi")
    assert whitmore.value("t_g_req") == pytest.approx(401.7 / (0.9 * 36 * (5 + 16 / 3**0.5)))


def test_a_short_gusset_strut_yields():
    squash = 0.9 * 50 * 0.5 * (5 + 32 / 3**0.5)
    assert run(L_c_g="3.6 in").value("P_c_gusset") == pytest.approx(squash)
    assert run(L_c_g="3.62 in").value("P_c_gusset") == pytest.approx(0.955 * squash, rel=1e-3)


@pytest.mark.parametrize(("L_b", "C_b", "strength"), [("5 ft", 1, 379), ("140 in", 1.01, 305), ("17.5 ft", 1.30, 288)])
def test_flexure_in_each_range_of_unbraced_length(L_b, C_b, strength):
    result = run(beam="W18x50", L_beam="35 ft", L_b=L_b, C_b=C_b)
    assert result.value("M_c_beam", "kip*ft") == pytest.approx(strength, rel=5e-3)


@pytest.mark.parametrize("limit", ["L_p", "L_r"])
def test_flexure_is_continuous_and_capped(limit):
    length = run(beam="W18x50").held(f"{limit}_beam_x")
    below, above = (run(beam="W18x50", L_b=f"{length + step} in").value("M_n_beam_x") for step in (-0.01, 0.01))
    assert above == pytest.approx(below, rel=2e-3)
    assert run(beam="W18x50", L_b=f"{length + 1} in", C_b=2.3).value("M_n_beam_x") == 50 * 101


def test_a_slender_web_loses_area_only_under_high_stress():
    short, long = (run(beam="W24x55", L_b=L_b) for L_b in ("30 in", "150 in"))
    assert short.value("A_ec_beam") < short.value("A_beam")
    assert "A_ec_beam" not in long


def test_web_is_compared_by_yield_force_with_the_thicker_gusset():
    assert failures(run(F_y="36 ksi", beam="W24x207", t_g="3/4 in", w="5/8 in")) == ["Web against gusset"]
    assert run(**X, t_g_2="1 in").value("web_ratio") == pytest.approx(1 / 0.65)
    assert run(t_g_2="1 in").value("web_ratio") == pytest.approx(0.5 / 0.65)


@pytest.mark.parametrize(
    ("entries", "failure"),
    [
        ({"P_br": "155 kip"}, "Brace, compression"),
        ({"brace": "HSS2x2x1/4", "P_br": "0 kip"}, "Brace, slenderness"),
        ({"L_w": "12 in"}, "Brace, block shear of the gusset"),
        ({"L_c_g": "17 in"}, "Gusset, compression"),
        ({"w": "5/16 in"}, "Gusset-to-beam welds"),
        ({"beam": "W24x131"}, "Beam, case b, axial force and flexure"),
        ({"brace": "HSS5x5x5/16"}, "Brace, highly ductile"),
        (X | {"brace_2": "HSS4x4x1/4"}, "Upper brace, highly ductile"),
        (X | {"brace_2": "HSS2x2x1/4"}, "Upper brace, slenderness"),
        (X | {"P_br_2": "80 kip"}, "Upper brace, compression"),
        (X | {"L_w_2": "11 in"}, "Upper brace, block shear of the gusset"),
        (X | {"w_2": "1/4 in"}, "Upper gusset-to-beam welds"),
        ({"beam": "W27x146"}, "Beam, highly ductile flange"),
        ({"beam": "W33x130", "L_g": "66 in"}, "Beam, highly ductile web"),
        ({"L_b": "151 in"}, "Beam, braced at the gusset"),
        ({"beam": "W24x207", "F_y": "65 ksi", "L_beam": "40 ft", "L_b": "230 in", "L_g": "90 in", "P_br": "0 kip"}, "Beam, spacing of bracing"),
        ({"L_g": "54 in"}, "Brace, lap on the gusset"),
        ({"L_br": "16.1 ft", "P_br": "100 kip"}, "Brace, fit in the bay"),
    ],
)  # fmt: skip
def test_each_check_can_fail_alone(entries, failure):
    assert failures(run(**entries)) == [failure]


def test_a_beam_that_buckles_fails_and_keeps_the_rest():
    result = run(beam="W8x18", brace="HSS8x8x5/8")
    assert {"Beam, case a, stability", "Beam, case b, shear"} <= set(failures(result))
    assert "ratio_beam_a" not in result
    assert {"M_r_a", "V_r", "web_ratio"} <= set(result.results)


@pytest.mark.parametrize(
    ("quiet", "loud", "words"),
    [
        ({"h": "21.5 ft"}, {"h": "22 ft"}, "30° to 60°"),
        (X | {"h_2": "7.3 ft"}, X | {"h_2": "7.2 ft"}, "30° to 60°"),
        ({"L_br": "11.3 ft"}, {"L_br": "11.2 ft"}, "short for a bay"),
        ({"c_end": "3 in"}, {"c_end": "2.9 in"}, "known to fold"),
        ({"F_y_g": "36 ksi", "R_y_g": 1.3}, {"F_y_g": "36 ksi", "R_y_g": 1.1}, "less than the 1.3"),
        ({"C_b": 2.0}, {"C_b": 2.0, "L_b": "150 in"}, "moment diagram"),
        ({"L_g": "22 in"}, {"L_g": "21.5 in"}, "uniform stress"),
        ({"stiffeners": True}, {"stiffeners": True, "beam": "W24x84"}, "relies on stiffeners"),
    ],
)
def test_warnings(quiet, loud, words):
    assert not about_the_design(run(**quiet, **AS_THE_PAPER).warnings)
    (warning,) = about_the_design(run(**loud, **AS_THE_PAPER).warnings)
    assert words in warning


@pytest.mark.parametrize(
    ("entries", "name"),
    [
        ({"L_g": "25 ft"}, "L_g"), ({"L_b": "301 in"}, "L_b"), ({"R_y_br": 0.99}, "R_y_br"), ({"L_br": "18.1 ft"}, "L_br"),
        (X | {"L_br_2": "18.1 ft"}, "L_br_2"), ({"brace": "HSS8x8x3/16"}, "brace"), (X | {"brace_2": "HSS8x8x3/16"}, "brace_2"),
        ({"beam": "W24x55", "F_y": "140 ksi"}, "beam"), ({"F_u_g": "49 ksi"}, "F_u_g"),
        ({"w_g": "-1 kip/ft"}, "w_g"), ({"t_g": "0 in"}, "t_g"),
    ],
)  # fmt: skip
def test_refusals(entries, name):
    with pytest.raises(Refusal) as refusal:
        run(**entries)
    assert refusal.value.name == name


def test_the_whole_force_at_the_flange():
    result = run(beam="W27x178", L_g="18 in", L_br="14 ft")
    H, N = (401.7 + 212.676) * 150 / np.hypot(150, 156), (401.7 - 212.676) * 156 / np.hypot(150, 156)
    v, n = H / 18, N / 18 + 4 * H * 13.9 / 18**2
    k_ds = 1 + 0.5 * (n / np.hypot(n, v)) ** 1.5
    assert result.value("ratio_interface_a") == pytest.approx(np.hypot(n / 22.5, v / 15), rel=1e-4)
    assert result.value("w_req_a_fil") == pytest.approx(np.hypot(n, v) / (2 * 1.392 * 16 * k_ds), rel=1e-3)
    assert result.value("R_r_a") == pytest.approx(n * 9, rel=1e-4)
    assert {"Gusset, case a, section at the flange", "Gusset, case a, welds under the whole force"} < set(
        failures(result)
    )


def test_the_cut_at_midspan_carries_the_mean_of_each_pair_of_braces():
    result = run(**X, h_2="10 ft")
    pairs = [
        (result.held(f"T_exp{n}") + result.held(f"C_exp{n}")) / 2 * np.sin(result.held(f"theta{n}")) for n in ("", "_2")
    ]
    assert result.held("V_cut") == pytest.approx(sum(pairs) + 1.5 * 5 / 2)


def test_a_short_gusset_on_a_thin_web_fails_it_three_ways():
    failed = failures(run(beam="W24x55", L_g="14 in", stiffeners=True))
    ways = ("sliding along the flange", "local yielding", "local crippling")
    assert {f"Gusset, case a, web {way}" for way in ways} < set(failed)


def test_the_brace_ends_just_clear_of_the_band_in_which_the_gusset_folds():
    result = run(brace="HSS7x4x1/2", h="16 ft", t_g="5/8 in")
    theta = np.arctan(16 / 12.5)
    assert result.held("a_min") * np.sin(theta) - 3.5 * np.cos(theta) == pytest.approx(24.7 / 2 + 6 * 0.625)


def test_length_follows_the_bay_and_ratios_the_steel():
    result = run(L_beam="32 ft", h="18 ft", beam="W24x207", F_y_br="46 ksi", F_y_g="36 ksi", F_y="36 ksi")
    assert result.held("L_br") == 240
    assert "Brace, compression" in failures(result)
    assert [result.value(name) for name in ("R_y_br", "R_y_g", "R_y", "F_u_g")] == [1.4, 1.3, 1.5, 58]
    assert run(**X, L_br="13 ft", h_2="10 ft").held("L_br_2") == 141


def test_gravity_cannot_rescue_a_beam_that_the_braces_lift():
    lifted = X | {"brace_2": "HSS7x7x1/2", "beam": "W24x84", "w_g": "6 kip/ft"}
    assert 1 < run(**lifted).value("ratio_beam_b") == run(**lifted | {"w_g": "0 kip/ft"}).value("ratio_beam_b")


def test_a_sound_frame_of_its_own_is_a_clean_pass():
    result = run(
        L_beam="30 ft", h="14 ft", brace="HSS6x6x1/2", P_br="200 kip", beam="W30x211", L_b="90 in", C_b=1.25,
        w_g="2 kip/ft", t_g="5/8 in", L_g="84 in", **AS_THE_PAPER, L_w="22 in", L_c_g="11 in", w="1/2 in",
    )  # fmt: skip
    assert (result.verdict, result.warnings) == ("pass", ())


def test_the_least_gusset_holds_the_corners_of_its_laps():
    assert solve(run(beam="W27x178"), "L_g").result.held("L_g") == 62
    assert "rival_fit" in [warning.key for warning in run(beam="W27x178", L_g="58.5 in").warnings]
    assert failures(run(beam="W27x178", L_g="58 in")) == ["Brace, lap on the gusset"]


def test_every_result_says_what_is_ours_and_what_is_unconfirmed():
    result = run()
    assert "our own" in result.calc.standing_note
    assert "AISC 341-22, F2.3" in result.unconfirmed


def test_strength_plot_reaches_a_brace_past_the_slenderness_limit():
    result = run(brace="HSS2x2x1/4")
    curve = plots.brace_strengths(result).figure.axes[0].lines[1]
    assert curve.get_xydata()[-1] == pytest.approx([result.value("lamb_br"), result.value("C_exp")])


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ({"L_c_g": "2 in"}, "even fixed ends"),
        ({"F_y_br": "42 ksi", "R_y_br": 1.1}, "less than the 1.4"),
        ({"w_g": "1.5 plf"}, "far from anything real"),
    ],
)
def test_an_entry_that_its_neighbours_contradict(entries, words):
    assert any(words in text for text in calc("chevron-seismic-capacity").run(**entries).warnings)


def test_a_beam_that_passes_only_beside_the_gusset_names_the_calc_that_fails_it():
    (reason,) = run().warnings
    assert (reason.subject, "chevron-connection" in reason) == ("beam_section", True)
    assert '"midspan"' in reason
    assert '"gusset-edge"' in reason
    assert run(beam_section="gusset-edge").verdict == "pass"
    midspan = run(beam_section="midspan")
    local = midspan.held("F_V_b") * 24.7 / 2 / 8
    assert midspan.held("M_r_b") == pytest.approx(243.567 * 300 / 4 + 1.5 / 12 * 300**2 / 8 + local, rel=1e-5)
    assert failures(midspan) == ["Beam, case b, axial force and flexure"]


def test_a_whitmore_section_that_needs_the_web_asks_for_review():
    thin = {"t_g": "0.45 in", "beam_section": "gusset-edge"}
    assert [reason.subject for reason in about_the_design(run(**thin).warnings)] == ["whitmore"]
    cut = run(**thin, whitmore="on-plate")
    assert cut.held("l_whitmore") == pytest.approx(2.5 + 16 / 3**0.5 + 2.5 + 2.7 / np.cos(np.arctan(13 / 12.5)))
    assert failures(cut) == ["Gusset, Whitmore section"]
