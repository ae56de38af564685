"""What each chevron calc says of a check that it leaves to another."""

import math

import pytest

from calcs import calc

_JOINT = {"beam": "W21x68", "L_g": "90 in", "theta": "31 deg", "A_b": "430 kip", "B_br": "7 in", "L_beam": "30 ft"}
_JOINT |= {"L_b": "6 ft", "w_g": "1 kip/ft", "N": "0 kip"}


def keys(messages):
    return [getattr(message, "key", "") for message in messages]


def test_a_gusset_that_buckles_wherever_the_brace_ends_is_for_review():
    thin, thick = (
        calc("chevron-gusset-length").run(**_JOINT, gussets=1, L_w="20 in", t_g=t_g) for t_g in ("0.28 in", "0.375 in")
    )
    slenderness = 1.2 * 3.5 / math.tan(math.radians(31)) * 12**0.5 / 0.28
    stress = 50 * 0.658 ** (50 * slenderness**2 / (math.pi**2 * 29000))
    assert thin.held("R_buckling_best") == pytest.approx(0.9 * stress * 0.28 * (7 + 40 / 3**0.5))
    assert (keys(thin.warnings), thick.verdict) == (["rival_buckling"], "pass")


@pytest.mark.parametrize(("signs", "pushing"), [("unstated", "280 kip"), ("tension-positive", "-280 kip")])
def test_only_a_brace_in_compression_buckles_its_gusset(signs, pushing):
    joint = {"gussets": 1, "t_g_1": "1/4 in", "gamma_11": "31 deg", "gamma_12": "31 deg", "L_g_1": "90 in"}
    result = calc("chevron-member-shear").run(**joint, signs=signs, F_11="280 kip", F_12=pushing)
    assert [reason.subject for reason in result.warnings if reason.key == "rival_buckling"] == ["Brace 12"]


@pytest.mark.parametrize("calc_id", ["chevron-member-shear", "chevron-lower-bound", "chevron-gusset-length"])
def test_a_calc_that_does_not_check_the_gussets_buckling_says_so(calc_id):
    assert keys(calc(calc_id).run().notes).count("buckling_unchecked") == 1


@pytest.mark.parametrize(
    ("calc_id", "entries", "length", "short"),
    [
        ("chevron-member-shear", {"gussets": 1}, "L_g_1", "50 in"),
        ("chevron-lower-bound", {}, "L_g", "42 in"),
        ("chevron-gusset-length", {}, "L_g", "50 in"),
        ("chevron-reserve-strength", {"arm": "CSM-centroid"}, "L_g", "70 in"),
        ("chevron-connection", {"chevron_method": "CSM", "P_1": "400 kip", "P_2": "-400 kip"}, "L_g", "40 in"),
    ],
)
def test_a_web_that_uniform_stress_would_fail_has_a_note(calc_id, entries, length, short):
    notes = (calc(calc_id).run(**entries | {length: L_g}).notes for L_g in (short, "120 in"))
    assert ["rival_uniform_stress" in keys(found) for found in notes] == [True, False]


def test_a_gusset_of_the_usual_grade_asks_for_no_review():
    result = calc("chevron-lower-bound").run(**_JOINT, t_g="5/8 in", d_g="24 in", w="3/8 in")
    assert (result.verdict, result.held("F_y_g")) == ("pass", 50)
