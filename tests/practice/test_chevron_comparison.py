"""The comparison must say what the papers' own calcs say, when those are given the same connection directly."""

import math
import re

import pytest

from calcs import Refusal, calc
from calcs.practice.chevron_comparison import COMPARISON
from calcs.practice.chevron_comparison.plots import utilization
from calcs.report.forms.html.steps import sections_html
from tests.every_calc.cases import random_entries

run = COMPARISON.run
UNEQUAL = {
    "beam": "W21x62",
    "T": "380 kip",
    "C": "240 kip",
    "theta": "52 deg",
    "t_g": "5/8 in",
    "L_g": "58 in",
    "F_y": "55 ksi",
}


def text(result):
    return re.sub("<[^>]*>", "", "".join(sections_html(result)))


def rows(result):
    return {row.method.key: row for row in result.data["rows"]}


def test_lengths_and_ratios_that_mcmanus_and_puckett_print():
    x, v = run(), run(gussets=1)
    assert (x.value("L_req_USM"), v.value("L_req_USM")) == pytest.approx((84.6, 42.3), rel=1e-3)
    assert (x.value("ratio_LB"), x.value("ratio_wh")) == pytest.approx((0.915, 0.91), abs=0.006)
    assert x.value("L_req_LB") == v.value("L_req_LB") == pytest.approx(48.5, rel=0.005)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("gussets", [1, 2])
def test_unequal_braces_reach_each_calc(method, gussets):
    ours = run(**UNEQUAL, method=method, gussets=gussets, L_w="8 in")
    common = {"method": method, "F_y": "55 ksi"}
    for stress_method in ("USM", "CSM"):
        direct = calc("chevron-member-shear").run(
            **common, member="W21x62", gussets=gussets, stress_method=stress_method,
            F_11="380 kip", F_12="240 kip", F_21="240 kip", F_22="380 kip", L_g_1="58 in", L_g_2="58 in",
            t_g_1="5/8 in", t_g_2="5/8 in", **{f"gamma_{n}": "52 deg" for n in (11, 12, 21, 22)},
        )  # fmt: skip
        compared = ("web_shear", "web_yielding", "web_crippling", "web_sliding", "gusset_at_flange")
        ratio = max(check.ratio for check in direct.checks if check.key.startswith(compared))
        assert ours.value(f"ratio_{stress_method}") == pytest.approx(ratio)
    angle = math.radians(52)
    common |= {"beam": "W21x62", "theta": "52 deg", "t_g": "5/8 in", "L_g": "58 in"}
    common |= {"A_b": f"{620 * math.cos(angle)} kip", "N": f"{140 * math.sin(angle)} kip"}
    bound = calc("chevron-lower-bound").run(**common).value
    assert ours.value("ratio_LB") == pytest.approx(max(bound("ratio_web"), bound("R_r") / bound("R_c_crippling")))
    lengths = calc("chevron-gusset-length").run(**common, B_br="8 in", L_w="8 in")
    assert ours.value("L_req_LB") == pytest.approx(lengths.value("L_interaction"), abs=0.012)
    if gussets == 2:
        assert ours.value("ratio_wh") == pytest.approx(lengths.value("ratio_whitmore"))


@pytest.mark.parametrize(("gussets", "loads"), [(1, {"P_1": "400 kip"}), (2, {"P_1": "0 kip", "P_2": "400 kip"})])
def test_mechanism_is_that_of_the_same_frame(gussets, loads):
    story = {"t_g": "0.5 in", "brace": "HSS8x8x3/8", "L_c": "16 ft", "x_h": "46 in", "X_br": "135 in", "w": "3/8 in", "L_w": "12 in", "h_c": "15 ft"}  # fmt: skip
    stories = {f"{name}_{n}": entry for name, entry in story.items() for n in (1, 2)}
    direct = calc("chevron-reserve-strength").run(
        stories=gussets, beam="W18x40", L_b="30 ft", L_g="40 in", M_Pbm="500 kip*in", **loads, **stories
    )
    ours = run(gussets=gussets, L_g="40 in", M_Pbm="500 kip*in")
    ratio = max(c.ratio for c in direct.checks if c.key in ("mechanism", "brace_compression", "brace_welds"))
    assert ours.value("ratio_mech") == pytest.approx(ratio, rel=1e-4)


def test_whitmore_counts_only_the_width_within_the_gusset():
    # At 45°, the whole 21.86 in width needs 17.9 + 21.86 √2 = 48.8 in of gusset.
    whole = run().value("ratio_wh")
    assert run(L_g="48.9 in").value("ratio_wh") == whole < run(L_g="48.7 in").value("ratio_wh")
    assert run().value("L_req_wh") == pytest.approx(17.9 + 400 / (0.9 * 50 * 0.315), abs=0.012)
    assert "ratio_wh" not in run(L_g="17 in")


def test_each_length_passes_and_a_little_less_does_not():
    found = 0
    for entries in ({}, UNEQUAL, *random_entries(COMPARISON, 25)):
        result = COMPARISON.attempt(entries)
        assert not result.refusal or result.refusal.name in COMPARISON.declared
        for method, finding, length in result.data.get("rows", ()):
            connection = result.data["connection"]
            assert finding.passes == (length is not None and result.held("L_g") > length - 0.005), (entries, method.key)
            if length and length > 1:
                assert method.judge(connection, length).passes
                assert not method.judge(connection, length - 0.02).passes
                found += 1
    assert found > 60


@pytest.mark.parametrize(
    ("entries", "key", "reason"),
    [
        ({"gussets": 1}, "wh", "two-story X only"),
        ({"existing": False}, "mech", "existing frames only"),
        ({"C": "200 kip"}, "mech", "equal and opposite"),
        ({"brace": "HSS8x8x3/16"}, "mech", "slender wall"),
    ],
)
def test_a_method_that_does_not_apply_says_why_and_spares_the_others(entries, key, reason):
    result = run(**entries)
    assert [name for name, row in rows(result).items() if not row.finding.applies] == [key]
    assert reason in text(result)
    assert f"L_req_{key}" not in result


def test_a_gusset_with_no_solution_still_learns_its_length():
    result = run(L_g="20 in")
    assert "ratio_CSM" not in result
    assert "Use a longer" in text(result)
    assert result.value("L_req_CSM") == run().value("L_req_CSM")


@pytest.mark.parametrize(
    ("entries", "key", "obstacle"),
    [({"L_w": "8 in"}, "wh", "Whitmore width"), ({"L_c": "30 ft"}, "mech", "brace compression")],
)
def test_where_length_cannot_help_the_obstacle_is_named(entries, key, obstacle):
    result = run(**entries)
    assert rows(result)[key].length is None
    assert re.search(f"no gusset up to .* {obstacle}", text(result))


@pytest.mark.parametrize(
    ("L_g", "words"), [("50 in", "disagree"), ("90 in", "passes by every"), ("30 in", "fails by every")]
)
def test_agreement_is_stated(L_g, words):
    assert words in text(run(L_g=L_g))


def test_what_no_method_can_cure_fails():
    assert [check.key for check in run(L_g="40 in").checks] == ["fit_length"]
    assert [check.key for check in run(C="400 kip").checks] == ["web_squeeze"]
    assert [run(**entries).verdict for entries in ({"L_g": "40 in"}, {"L_g": "41 in"})] == ["fail", "info"]


@pytest.mark.parametrize(
    ("entries", "keys"),
    [
        ({"existing": False}, []),
        ({"L_g": "90 in"}, []),
        ({"L_g": "46 in"}, ["rival_web_alone"]),
        ({"L_g": "42 in"}, []),  # the mechanism fails, so nothing rests on it
        ({"beam": "W24x55", "L_g": "90 in"}, ["slender_web"]),
        ({"beam": "W24x55", "L_g": "30 in"}, []),
        ({"theta": "25 deg", "existing": False}, ["brace_angle"]),
        ({"L_g": "90 in", "L_c": "8 ft", "X_br": "60 in"}, ["short_effective_length", "short_brace"]),
        ({"L_g": "42 in", "X_br": "175 in"}, ["long_brace"]),
    ],
)
def test_a_doubt_is_raised_once_and_only_where_the_table_rests_on_it(entries, keys):
    warnings = COMPARISON.evaluate(COMPARISON.read(entries), own_job=False).warnings
    assert [warning.key for warning in warnings] == keys
    assert not re.search(r"_[12]\b", " ".join(warnings))


def test_other_shear_lengthens_the_gusset_and_its_absence_is_said():
    none, some = run(), run(V_M="20 kip")
    assert [[note.key for note in result.notes] for result in (none, some)] == [["no_other_shear"], []]
    V_c = 0.6 * 50 * 17.9 * 0.315
    assert some.value("L_req_USM") == pytest.approx(none.value("L_req_USM") * V_c / (V_c - 20), abs=0.02)
    assert some.value("L_req_mech") > none.value("L_req_mech")
    assert rows(run(V_M="200 kip"))["CSM"].finding.governed_by == "shear from other loads"


def test_a_steel_has_its_grades_strengths():
    assert run(F_y_g="36 ksi").value("F_u_g") == run(grade_g="A36").value("F_u_g") == 58
    assert run(grade_br="A1085").value("ratio_mech") < run().value("ratio_mech")


@pytest.mark.parametrize(
    ("entries", "name"), [({"F_u_g": "45 ksi"}, "F_u_g"), ({"L_g": "30 ft"}, "L_g"), ({"T": "0 kip"}, "T")]
)
def test_refusals(entries, name):
    with pytest.raises(Refusal) as refusal:
        run(**entries)
    assert refusal.value.name == name


def test_si_has_no_us_unit():
    result = run("SI", L_g="500 mm", L_c="9 m")
    assert not re.findall(r"\d\s(?:kip|ksi|ft\b|in\b)", text(result) + "".join(result.warnings))
    assert result.value("L_req_USM") == pytest.approx(25.4 * run().value("L_req_USM"))


def test_plot_has_a_curve_through_each_tabulated_point():
    result = run()
    curves = {line.get_label(): dict(line.get_xydata()) for line in utilization(result).figure.axes[0].lines}
    for method, finding, length in result.data["rows"]:
        assert curves[method.name][50] == finding.ratio
        assert curves[method.name][length] == pytest.approx(1, abs=2e-3)
