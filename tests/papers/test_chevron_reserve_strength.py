"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import numpy as np
import pytest

from calcs import Refusal, calc, solve
from calcs.core.review import about_the_design
from calcs.papers.chevron_reserve_strength import drawings, plots
from calcs.steel.shapes import shapes

run = calc("chevron-reserve-strength").run
# Hinges that fit the frame, and a web that needs no help: a case with nothing to warn of.
QUIET = {"X_br_1": "104 in", "X_br_2": "104 in", "P_2": "300 kip", "w_g": "0 kip/ft"}
# A narrow flange under a large axial force.
SLIM = {"beam": "W21x44", "P_1": "450 kip", "P_2": "50 kip"}


def failures(result):
    return [check.name for check in result.checks if not check.ok]


def test_beam_term_is_the_corrected_one():
    result = run(arm="USM", M_Pbm="3000 kip*in")
    assert result.value("P_beam") == pytest.approx(20.5128, rel=1e-5)
    assert result.value("P_mech") == pytest.approx(1017.78, rel=1e-5)
    assert result.value("P_beam_paper") == pytest.approx(0.0265 * 3000, rel=1e-3)


@pytest.mark.parametrize("entries", [{"M_Pbm": "2000 kip*in"}, {"stories": 1, "M_Pbm": "900 kip*in", "L_g": "40 in", "arm": "USM", "P_1": "90 kip", "h_c_1": "110 in"}])  # fmt: skip
def test_strength_equals_the_work_measured_on_the_drawn_mechanism(entries):
    """The drawing moves points, and knows none of the strength's terms. The second case turns the beam's hinges backwards."""
    result = run(**QUIET | entries, theta_1="0.001 deg")
    moved, rest = (drawings._Frame(None, result, moved=state) for state in (True, False))

    def turn(ends):
        (a, b), (c, d) = (np.array(ends(frame)) for frame in (rest, moved))
        assert np.linalg.norm(d - c) == pytest.approx(np.linalg.norm(b - a), rel=1e-9)
        return np.angle(complex(*(d - c)) / complex(*(b - a)))

    link = turn(lambda f: (f.in_beam(-f.link, 0), f.in_beam(f.link, 0)))
    outer = turn(lambda f: (f.in_beam(f.link, 0), f.in_beam(f.half, 0)))
    column = turn(lambda f: ((f.half, f.level("1")), f.in_beam(f.half, 0)))
    work = abs(link - outer) * result.held("e_z") * result.held("V_ef_tot") + 2 * abs(outer - column) * result.held(
        "M_Pbm"
    )
    for n in moved.stories:
        flange = (0, moved.face * (1 if n == "2" else -1))
        assert moved.in_gusset(n, flange) == pytest.approx(moved.in_beam(*flange), abs=1e-12)
        brace = turn(lambda f, n=n: f.hinges(n, 1))
        work += 2 * (abs(link - brace) + abs(brace)) * result.held(f"M_Pbr_{n}")
    assert work / moved.sway == pytest.approx(result.held("P_mech"), rel=1e-4)


def test_one_story_ignores_the_upper_one():
    result = run(stories=1, P_1="700 kip", P_2="2000 kip", brace_2="HSS4x4x1/8")
    assert (result.value("P_ef"), result.value("M_ch")) == pytest.approx((700, 700 * 20.8 / 2))
    assert result.value("P_braces") == result.value("P_br_1")
    assert "F_br_2" not in result


@pytest.mark.parametrize(("h_c_2", "P_ef"), [(120, 1250), (180, 1250), (216, 1350)])
def test_effective_load_is_the_larger_of_equation_29_and_statics(h_c_2, P_ef):
    assert run(h_c_2=f"{h_c_2} in").value("P_ef") == pytest.approx(P_ef)


def test_centroid_arm():
    result = run(arm="CSM-centroid")
    assert (result.value("e_z"), result.value("P_mech")) == pytest.approx((50.3, 1468), rel=1e-3)


@pytest.mark.parametrize(("p", "share"), [(0.1, 0.95), (0.199, 0.9005), (0.201, 0.898875), (0.9, 0.1125), (1.1, 0)])
def test_hinge_moment_on_each_branch(p, share):
    example = run()
    result = run(stories=1, P_1=f"{750 * p / example.value('p_1')} kip", L_g="80 in")
    assert result.value("M_Pbr_1") == pytest.approx(share * example.value("M_c_br_1"))
    assert ("Lower brace, compression" in failures(result)) == (p > 1)


def test_share_of_the_hinges_stays_between_0_and_1():
    spare, short = run(**QUIET), run(arm="USM")
    assert (spare.value("brace_share"), short.value("brace_share")) == (0, 1)
    assert spare.value("P_eq_1") == spare.value("F_br_1")
    buckled = run(brace_1="HSS4x4x1/4", brace_2="HSS4x4x1/4")
    assert (buckled.value("P_braces"), buckled.value("brace_share")) == (0, 1)


def test_hinge_moment_can_fail_a_weld_that_carries_the_axial_force():
    result = run(L_w_1="14 in")
    assert result.value("F_br_1") < result.value("R_c_weld_1")
    assert failures(result) == ["Lower brace, welds"]


@pytest.mark.parametrize(("L_w", "effective"), [(25, 25), (37.5, 0.9 * 37.5), (75, 45), (90, 45)])
def test_a_long_weld_is_reduced(L_w, effective):
    assert run(w_1="1/4 in", L_w_1=f"{L_w} in").value("R_c_weld_1") == pytest.approx(
        1.392 * 4 * 4 * effective, rel=1e-3
    )


def test_asd_divides_by_omega():
    lrfd, asd = run(**QUIET), run(**QUIET, method="ASD")
    factors = {"V_ef_tot": 1.5, "P_c_br_1": 0.9 * 1.67, "M_c_br_2": 0.9 * 1.67, "R_c_weld_1": 1.5}
    assert {name: lrfd.value(name) / asd.value(name) for name in factors} == pytest.approx(factors)


def test_every_hss_has_its_weak_axis_as_y():
    assert all(s.H >= s.B and s.r_y <= s.r_x and s.Z_y <= s.Z_x and s.S_y <= s.S_x for s in shapes("HSS").values())


def test_a_noncompact_brace_is_interpolated():
    share = ((12 - 3 * 0.349) / 0.349 - 26.973) / (33.716 - 26.973)
    assert run(brace_1="HSS12x12x3/8").value("M_c_br_1") == pytest.approx(45 * (69.2 - share * (69.2 - 59.5)), rel=1e-4)


@pytest.mark.parametrize(
    ("quiet", "loud", "words"),
    [
        ({"P_2": "370 kip"}, {"P_2": "430 kip"}, "no test"),
        ({"X_br_1": "126.8 in"}, {"X_br_1": "127 in"}, "half the span"),
        ({"L_w_2": "10 in"}, {"L_w_2": "9.5 in"}, "less than its width"),
        ({"X_br_1": "64 in"}, {"X_br_1": "63 in"}, "overstates"),
        ({"L_c_2": "9.8 ft"}, {"L_c_2": "9.7 ft"}, "between work points"),
        (SLIM | {"L_y": "50 in"}, SLIM, "Enter L_y"),
    ],
)
def test_warnings(quiet, loud, words):
    assert not about_the_design(run(**QUIET | quiet).warnings)
    (warning,) = about_the_design(run(**QUIET | loud).warnings)
    assert words in warning


@pytest.mark.parametrize(
    ("entries", "words"),
    [({"brace_2": "HSS10x10x5/16"}, "noncompact")],
)  # fmt: skip
def test_what_the_mechanism_needs_matters_only_if_the_web_needs_help(entries, words):
    assert not about_the_design(run(**QUIET | entries).warnings)
    assert words in " ".join(run(**entries).warnings)


@pytest.mark.parametrize(
    ("entries", "failure"),
    [
        ({"M_Pbm": "5200 kip*in"}, "Beam, at its ends, axial force and flexure"),
        (SLIM | {"L_y": "150 in"}, "Beam, axial force and flexure"),
        ({"X_br_1": "199 in"}, "Lower brace, fit in the bay"),
        ({"x_h_2": "57 in"}, "Upper brace, hinges on the gusset"),
        ({"L_w_1": "27 in"}, "Lower brace, lap on the gusset"),
        ({"w_2": "1/8 in", "L_w_2": "25 in", "P_2": "200 kip"}, "Upper brace, least fillet size"),
        (
            {"t_g_2": "1/4 in", "L_w_2": "12 in", "P_2": "310 kip", "K": 0.5, "F_u_g": "52 ksi"},
            "Upper brace, block shear of the gusset",
        ),
    ],
)
def test_each_limit_beyond_the_paper_can_fail_alone(entries, failure):
    assert failures(run(**QUIET | entries)) == [failure]


def test_a_short_lap_tears_the_brace():
    result = run(L_w_1="7 in", w_1="1 in", t_g_1="1.25 in")
    assert result.value("T_c_net_1") == pytest.approx(
        0.75 * 62 * (21.0 - 2 * 0.581 * 1.3125) * (1 - 3.141 / 7), rel=1e-3
    )
    assert {"Lower brace, net section", "Lower brace, shear of the brace at its welds"} <= set(failures(result))


def test_a_beam_too_light_for_its_axial_force_is_no_answer():
    heavy = {"stories": 1, "P_1": "900 kip"}
    assert {"Beam, stability", "Lower gusset, web sliding along the flange"} < set(
        failures(run(**heavy, beam="W6x8.5"))
    )
    assert 0.9 * 50 * solve(run(**heavy), "beam").result["beam"].A > 450


def test_effective_length_follows_the_bay():
    assert (
        run().held("L_c_1"),
        run(h_c_1="200 in").held("L_c_1"),
        run(L_b="288 in", h_c_1="192 in").held("L_c_1"),
    ) == (240, 252, 240)


@pytest.mark.parametrize(
    ("entries", "name"),
    [
        ({"L_g": "300 in"}, "L_g"), ({"P_1": "0 kip", "P_2": "0 kip"}, "P_1"), ({"stories": 1, "P_1": "0 kip"}, "P_1"),
        ({"P_2": "-1 kip"}, "P_2"), ({"M_Pbm": "-1 kip*in"}, "M_Pbm"), ({"stories": 3}, "stories"),
        ({"brace_2": "HSS10x10x1/4"}, "brace_2"), ({"brace_1": "W10x49"}, "brace_1"), ({"X_br_1": "0 in"}, "X_br_1"),
    ],
)  # fmt: skip
def test_refusals(entries, name):
    with pytest.raises(Refusal) as refusal:
        run(**entries)
    assert refusal.value.name == name


@pytest.mark.parametrize("load", ["P_1", "P_2"])
def test_either_load_alone_is_enough(load):
    assert run(**{load: "0 kip"}).status == "pass"


@pytest.mark.parametrize("arm", ["CSM", "CSM-centroid", "USM"])
@pytest.mark.parametrize(
    ("entries", "failure"),
    [
        ({"V_M": "234 kip"}, "Shear from other loads"),
        ({"L_g": "40 in"}, "Lower gusset, bearing on the web"),
        ({"t_g_1": "3/8 in"}, "Lower gusset, interface shear"),
        ({"t_g_1": "0.455 in"}, "Lower gusset, bearing on the gusset"),
        ({"stories": 1, "beam": "W24x55", "P_1": "40 kip", "L_g": "12 in"}, "Lower gusset, end zones"),
    ],
)
def test_no_solution_fails_with_advice_and_keeps_the_rest(arm, entries, failure):
    result = run(arm=arm, **entries)
    assert failure in failures(result)
    assert all(check.advice for check in result.checks if not check.ok)
    assert {"M_ch", "P_ef", "M_Pbr_1", "R_c_weld_1"} <= set(result.results)
    assert "z" not in result
    assert ("P_mech" in result) == (arm == "USM" and "V_M" not in entries)


@pytest.mark.parametrize("illustrate", [plots.length_study, plots.brace_interaction])
def test_studies_draw_without_a_solution(illustrate):
    assert "<svg" in illustrate(run(V_M="300 kip")).svg()


def test_a_thin_gusset_buckles():
    case = {"stories": 1, "beam": "W24x94", "L_b": "30 ft", "h_c_1": "14 ft", "L_g": "72 in", "P_1": "300 kip"}
    case |= {"brace_1": "HSS8x8x1/2", "x_h_1": "48 in", "X_br_1": "140 in", "L_w_1": "14 in", "t_g_1": "1/4 in"}
    result = calc("chevron-reserve-strength").run(**case)
    # 4.29 in free, L_c/r = 71.3 and F_n = 34.5 ksi, on 24.2 in of plate
    assert result.value("R_buckling_1") == pytest.approx(187.5, rel=0.002)
    assert [check.name for check in result.checks if not check.ok] == ["Lower gusset, buckling"]


def test_a_load_that_is_left_out_is_the_examples_and_says_so():
    result = run(P_2="550 kip")
    assert (result.held("P_1"), result.status, "P_1" in result.from_example) == (250, "fail", True)


def test_a_measured_clearance_cuts_the_whitmore_section_off_at_the_flange():
    half = 5 + 17 / 3**0.5
    assert run().held("A_wh_1") == pytest.approx(2 * half * 0.75)
    # The flange stops the outer half at the brace's corner, and midspan stops the inner half.
    a_min = 10.4 * np.hypot(150, 180) / 180 + 5 / 1.2
    assert run(c_end="0 in").held("A_wh_1") == pytest.approx((5 + a_min / 1.2) * 0.75)


def test_a_slender_web_is_doubted_unless_it_passes_by_uniform_stress():
    light = QUIET | {"beam": "W24x55", "P_1": "100 kip", "P_2": "100 kip"}
    keys = [[reason.key for reason in about_the_design(run(**light, arm=arm).warnings)] for arm in ("CSM", "USM")]
    assert keys == [["slender_web"], []]
