"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import pytest

from calcs import Refusal, calc
from calcs.standards.aisc_360.j_connections import bolts
from tests.papers.joint_outcomes import doubted, failing, reasons

design, earlier = calc("bolt-weld-design").run, calc("bolt-weld-earlier-models").run
TURNED = {"pretensioning": "turn-of-nut"}
LARGE_BOLTS = {"d_b": "1.5 in", "surface": "B", "R_r": "400 kip"}


@pytest.mark.parametrize(
    ("entries", "governing", "strength"),
    [
        ({}, "both together", 128.37),
        ({"model": "AISC"}, "both together", 140.479),
        ({"method": "ASD"}, "both together", 85.5797),
        ({"L_w": "1.25 in"}, "share rule", 69.6058),
        ({"L_w": "2.25 in", "surface": "B", "pretensioning": "other"}, "bolts alone", 107.576),
        ({"L_w": "12 in"}, "welds alone", 4 * 83.527),
    ],
)
def test_each_governing_term(entries, governing, strength):
    result = design(**entries)
    assert (result.value("governing"), 120 / result.value("ratio")) == (governing, pytest.approx(strength, rel=1e-5))


@pytest.mark.parametrize(("L_w", "leg_times_length"), [(1, 0.25), (62.5, 0.3125 * 50), (100, 0.3125 * 56.25)])
def test_short_and_long_welds_are_reduced(L_w, leg_times_length):
    assert design(L_w=f"{L_w} in").value("R_nw") == pytest.approx(4 * 42 / 2**0.5 * leg_times_length)


@pytest.mark.parametrize(("a", "ratio"), [(0.49, 1), (0.5, 1.25), (0.8, 1.54), (2, 2.5), (2.5, 2.875), (3, 3)])
def test_each_step_of_eq_2(a, ratio):
    assert earlier(R_slip=f"{100 * a} kip", R_long="100 kip").value("R_shi") == pytest.approx(100 * ratio)


def test_eqs_1_and_3():
    assert earlier(bearing="positive").value("R_manuel_kulak") == pytest.approx(39 + 0.75 * 191 + 162)
    assert earlier(bearing="positive", R_trans="50 kip").value("R_manuel_kulak") == pytest.approx(39 + 50 + 0.85 * 162)
    assert [earlier(L_over_W=ratio).value("U") for ratio in (1, 1.5, 2)] == [0.75, 0.87, 1]


@pytest.mark.parametrize(
    "entries",
    [
        {"d_b": "7/8 in"},
        {"n_b": 8, "R_r": "150 kip"},
        {"w": "3/8 in"},
        {"F_EXX": "80 ksi"},
        {"L_w": "5 in", "R_r": "150 kip"},
        {"n_w": 3},
        {"model": "AISC", "R_r": "135 kip"},
        {"grade": "F1852", "pretensioning": "turn-of-nut"},
    ],
)
def test_warnings(entries):
    tested = design(w="8 mm", d_b="19 mm", F_EXX="490 MPa", **TURNED)
    assert (len(reasons(tested)), len(reasons(design(**TURNED | entries)))) == (0, 1)


@pytest.mark.parametrize("entries", [{"model": "AISC"}, {"R_r": "85 kip"}])
def test_the_tested_range_matters_only_where_the_papers_model_carries_the_load(entries):
    assert not reasons(design(d_b="7/8 in", **TURNED | entries))


def test_turn_of_nut_is_doubted_only_if_the_welds_cannot_carry_seven_tenths():
    assert [doubted(design(R_r=f"{R} kip")) for R in (119, 120)] == [set(), {"pretensioning"}]  # 83.5/0.7 = 119.3


@pytest.mark.parametrize(
    ("entries", "failed"),
    [
        # The welds' 83.5 kip, at 29.25 ksi: on two planes of 3 in it needs 0.476 in, and on four 0.238 in.
        ({"t_member": "0.47 in"}, {"Member, shear at the welds"}),
        ({"t_member": "0.48 in"}, set()),
        ({"t_splice": "0.23 in"}, {"Splice plate, shear at the welds", "Greatest fillet size"}),
        ({"t_splice": "0.24 in"}, {"Greatest fillet size"}),
        # 0.75 × 2.4 × 1.5 in × 65 ksi × 4 bolts is 702 kip for each inch.
        ({"t_member": "0.56 in", **LARGE_BOLTS}, {"Member, bearing at the bolts"}),
        ({"t_member": "0.57 in", **LARGE_BOLTS}, set()),
    ],
)
def test_a_part_whose_thickness_is_entered_is_checked(entries, failed):
    assert failing(design(**entries)) == failed


def test_bearing_is_on_both_splice_plates_but_on_one_member():
    result = design(t_splice="3/8 in", t_member="1/2 in")
    each_inch = 4 * 2.4 * 0.75 * 65
    assert (result.held("R_n_p_splice"), result.held("R_n_p_member")) == pytest.approx(
        (0.75 * each_inch, 0.5 * each_inch)
    )


def test_the_parts_steel_and_thickness_are_doubted_only_if_they_matter():
    assert [doubted(design(t_member=t, **TURNED)) for t in ("1/2 in", "3/4 in")] == [{"grade_plate"}, set()]
    assert not reasons(design(t_member="1/2 in", F_y_plate="50 ksi", **TURNED))
    assert [doubted(design(w=w, R_r="50 kip")) for w in ("3/16 in", "1/4 in")] == [{"t_splice"}, set()]


@pytest.mark.parametrize(("grade", "share"), [("A325", 0.5), ("A490", 0.5), ("F1852", 0.7), ("F2280", 0.7)])
def test_pretensioning_follows_the_grade_unless_entered(grade, share):
    assert (design(grade=grade).value("k_w"), design(grade=grade, pretensioning="other").value("k_w")) == (share, 0.7)


@pytest.mark.parametrize(
    ("entries", "failed"),
    [
        ({"t_splice": "3/8 in"}, None),
        ({"t_splice": "5/16 in"}, "Greatest fillet size"),
        ({"t_splice": "1 in", "w": "1/4 in"}, "Least fillet size"),
        ({"t_splice": "1 in", "t_member": "3/4 in", "w": "1/4 in"}, None),
        ({"L_w": "1 in"}, "Least fillet length"),
    ],
)
def test_limits_on_the_fillets(entries, failed):
    assert failing(design(R_r="50 kip", **entries)) == {failed} - {None}


def test_slip_comes_before_bolt_shear_as_the_scope_says():
    for grade, F_nv in (("A325", 54), ("A490", 68)):  # threads included
        for d_b in bolts.DIAMETERS:
            slip = design(grade=grade, d_b=f"{d_b} in", surface="B", hole="standard").value("R_c_bolts")
            assert slip < 0.75 * bolts.bolt_shear(n=4, n_s=2, F_nv=F_nv, d_b=d_b)["R_n"]


@pytest.mark.parametrize(
    "entries", [{"w": "1/16 in"}, {"d_b": "20 mm"}, {"n_b": 2.5}, {"h_f": 1.1}, {"pretensioning": "snug-tight"}]
)
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        design(**entries)


@pytest.mark.parametrize("part", ["splice", "member"])
@pytest.mark.parametrize("L_w", ["3 in", "12 in"])
def test_a_part_that_is_not_checked_has_a_note_with_the_thickness_that_it_needs(part, L_w):
    result = design(L_w=L_w)
    assert {note.subject for note in result.notes if note.key == "unchecked_part"} == {"t_splice", "t_member"}
    entered = design(L_w=L_w, **{f"t_{part}": f"{result.held(f't_req_{part}_trial')} in"})
    assert max(check.ratio for check in entered.checks if check.name.lower().startswith(part)) == pytest.approx(1)
    assert f"t_{part}" not in {note.subject for note in entered.notes if note.key == "unchecked_part"}


def test_the_tests_of_large_bolts_concern_only_the_papers_model():
    found = [design(d_b="1 in", model=model) for model in ("proposed", "AISC")]
    assert ["d_b" in {said.subject for said in (*each.notes, *each.warnings)} for each in found] == [True, False]
