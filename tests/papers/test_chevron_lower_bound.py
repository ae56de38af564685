"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import itertools

import numpy as np
import pytest

from calcs import Refusal, calc
from calcs.core.review import about_the_design
from calcs.mechanics.weld_line import Law, solve
from calcs.papers.chevron_lower_bound.weld import fillet_pair

check, length = calc("chevron-lower-bound").run, calc("chevron-gusset-length").run


@pytest.mark.parametrize(("a", "C"), [(0.10, 3.72), (0.179, 3.585), (0.30, 3.09), (0.50, 2.29), (1.0, 1.28)])
def test_weld_coefficient(a, C):
    assert fillet_pair(a, 0.0).shear == pytest.approx(C, abs=0.006)


def test_an_elastic_weld_gives_the_elastic_method():
    weld = solve(Law(np.ones_like, lambda angle, deformation: deformation), 0.5, 0.3, elements=4000)
    assert weld.shear == pytest.approx(1 / np.hypot(1, 0.5 + 6 * 0.3), rel=1e-3)


def test_the_weld_is_in_equilibrium_over_the_whole_range():
    for a, n in itertools.product((0.015, 0.05, 0.2, 1.3), (0.0, 0.1, 1.0, 25.0)):
        weld = fillet_pair(a, n)
        found = (weld.across.mean() / weld.shear, (weld.across * weld.x).mean() / weld.shear)
        assert found == pytest.approx((n, a), rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("entries", [{}, {"N": "120 kip", "method": "ASD"}, {"beam": "W14x132"}])
def test_the_web_is_exactly_used_at_the_least_length(entries):
    least = length(**entries).value("L_interaction")
    assert check(**entries, L_g=f"{least} in").value("ratio_web") == pytest.approx(1)


def test_the_shortcut_can_be_too_short():
    result = length(beam="W14x132", L_g="21 in")
    assert (result.value("L_closed_form"), result.value("L_interaction")) == pytest.approx((20.7, 26.0), abs=0.05)
    assert result.status == "fail"


@pytest.mark.parametrize(
    ("entries", "names"),
    [({}, []), ({"w": "3/16 in"}, ["Weld ductility"]), ({"L_g": "48.5 in"}, ["Web at the flange"]), ({"d_g": "13 in"}, ["Gusset, vertical shear"])],
)  # fmt: skip
def test_which_check_fails(entries, names):
    assert failing(check(**entries)) == names


def test_yielding_governs_a_tough_gusset_and_asd_divides_by_omega():
    assert check(F_u_g="80 ksi").value("V_c_gusset") == pytest.approx(750)
    assert check(method="ASD").value("V_c_gusset") == pytest.approx(975 / 2)


def test_the_normal_force_counts_by_magnitude():
    assert [c.ratio for c in check(N="-100 kip").checks] == [c.ratio for c in check(N="100 kip").checks]
    assert check(N="100 kip").value("R_r") == pytest.approx(143.2 + 50)


def test_no_shear_strength_left_fails_without_concentrated_lengths():
    result = length(gussets=1, N="400 kip", L_g="120 in")
    assert (result.status, "L_CSM" in result, "L_CSM" in length(N="400 kip")) == ("fail", False, True)


def failing(result):
    return [found.name for found in result.checks if not found.ok]


@pytest.mark.parametrize(
    ("run", "entries", "words"),
    [
        (check, {"theta": "60 deg"}, []),
        (check, {"theta": "61 deg"}, ["30° to 60°"]),
        (check, {"F_EXX": "80 ksi"}, []),
        (check, {"F_EXX": "80 ksi", "w": "3/16 in"}, ["Above E70", "ductility factor"]),
        (check, {"beam": "W30x90", "w": "5/16 in"}, ["G2.1(a)"]),
        (check, {"N": "10 kip"}, ["Enter its span"]),
        (check, {"N": "25 kip", "L_beam": "20 ft"}, ["Enter L_b", "Enter w_g"]),
        (check, {"N": "25 kip", "L_beam": "20 ft", "L_b": "5 ft", "w_g": "0 kip/ft"}, []),
        (check, {"B_br": "14 in", "outline": "rectangle"}, ["less than its width"]),
        (length, {"L_g": "46 in", "L_w": "11.5 in"}, ["two-story X"]),
        (length, {"L_g": "46 in", "L_w": "11.5 in", "gussets": 1}, []),
        (length, {"L_g": "46 in", "gussets": 1}, ["chevron-connection cuts"]),
        (length, {"L_w": "9 in"}, ["Whitmore"]),
    ],
)
def test_warnings(run, entries, words):
    warnings = about_the_design(run(**entries).warnings)
    assert len(warnings) == len(words)
    assert all(word in warning for word, warning in zip(words, warnings, strict=True))


@pytest.mark.parametrize(
    ("run", "entries", "name"),
    [
        (check, {"A_b": "300 kip", "N": "380 kip", "L_g": "60 in", "d_g": "18 in"}, "Beam, shear"),
        (check, {"A_b": "1000 kip", "L_g": "130 in", "t_g": "1.5 in"}, "Beam, axial force and flexure"),
        (check, {"N": "25 kip", "L_beam": "40 ft"}, "Beam, axial force and flexure"),
        (check, {"N": "150 kip"}, "Beam, axial force and flexure"),
        (check, {"L_b": "15 ft"}, "Beam, axial force and flexure"),
        (check, {"A_b": "20 kip", "theta": "30 deg", "L_g": "30 in"}, "A brace, fit in length"),
        (check, {"A_b": "200 kip", "beam": "W14x132", "t_g": "1 in"}, "Least fillet size"),
        (check, {"beam": "W12x22", "t_g": "2 in", "w": "1.125 in"}, "Welds on the flange"),
        (length, {"N": "60 kip"}, "Web compression buckling"),
        (length, {"t_g": "1/4 in"}, "Gusset at the flange"),
        (length, {"L_w": "20 in"}, "A brace, lap on the gusset"),
    ],
)
def test_what_the_paper_leaves_out_fails(run, entries, name):
    assert name in failing(run(**entries))


def test_the_gussets_tensile_strength_follows_its_grade():
    assert [check(F_y_g=F_y).value("F_u_g") for F_y in ("36 ksi", "50 ksi")] == [58, 65]


@pytest.mark.parametrize(
    "entries", [{"F_u_g": "49 ksi"}, {"beam": "HSS18x6x3/8"}, {"A_b": "0 kip"}, {"theta": "90 deg"}]
)
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        check(**entries)


def test_the_beam_and_a_cut_plate_are_those_of_the_whole_joint():
    frame = {"beam": "W18x50", "L_beam": "26 ft", "L_b": "6.5 ft", "w_g": "1 kip/ft"}
    frame |= {"L_g": "90 in", "d_g": "20 in", "t_g": "5/8 in"}
    joint = calc("chevron-connection").run(**frame, brace="HSS8x8x1/2", P_1="220 kip", P_2="-260 kip")
    forces = {name: f"{joint.value(ours)} kip" for name, ours in (("A_b", "F_V"), ("N", "F_N"))}
    case = frame | forces | {"theta": f"{joint.value('theta')} deg", "B_br": "8 in"}
    paper = check(**case, N_acts="up", outline="cut")
    for key in ("beam_interaction", "beam_shear", "diagonal_section", "tapered_end", "web_crippling"):
        (ours,), (theirs,) = ([found.ratio for found in one.checks if found.key == key] for one in (joint, paper))
        assert ours == pytest.approx(theirs)
    assert check(**case).value("M_r") > paper.value("M_r")
    assert check(**case).assumed["outline"] == "cut"


def test_a_weld_that_fails_with_the_ductility_factor_names_the_calc_that_applies_it():
    v, m = 400 / 50, 4 * 3580 / 50**2
    k_ds = 1 + 0.5 * (m / np.hypot(v, m)) ** 1.5
    assert check().value("w_req_fil") == pytest.approx(1.25 * np.hypot(v, m) / (2 * 1.392 * 16 * k_ds), rel=1e-3)
    keys = [[reason.key for reason in about_the_design(check(w=w).warnings)] for w in ("0.22 in", "0.23 in")]
    assert keys == [["rival_ductility_factor"], []]
