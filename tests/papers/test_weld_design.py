"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import pytest

from calcs import Refusal, calc
from calcs.papers.weld_design.stress_ratios import WILLIAMS
from tests.papers.joint_outcomes import doubted, failing, reasons

metal, plate = (calc(f"weld-{name}").run for name in ("base-metal", "develop-plate"))
FORCES = {"V": "400 kip", "A": "60 kip", "M": "3580 kip*in"}
OTHER, NO_A, NO_M = {"connection": "other"}, {"A": "0 kip"}, {"M": "0 kip*in"}
GRADE_50 = {"grade_other": "A572 Gr. 50"}


def interface(**entries):
    return calc("weld-ductility-factor").run(**FORCES | entries)


def test_an_oversized_weld_fails_the_base_metal_only_if_eccentric():
    assert (metal(w="3/8 in").status, metal(w="3/8 in", loading="eccentric").status) == ("pass", "fail")
    assert (metal(R="-80 kip").value("w_req"), metal().value("t_req")) == pytest.approx((0.179583, 0.273504), rel=1e-5)


@pytest.mark.parametrize(
    ("entries", "applies"),
    [
        ({"develops_plate": True}, False),
        (NO_A | NO_M, True),
        ({"connection": "corner-gusset"}, True),
        (OTHER, True),
        (OTHER | NO_M, False),
        (OTHER | NO_M | {"fully_engaged": False}, True),
        (OTHER | NO_A | {"fully_engaged": False}, False),
    ],
)
def test_the_guided_choice(entries, applies):
    result = interface(**entries)
    assert (result.value("factor") == "applies") == applies
    assert result.value("f_design") == pytest.approx(
        1.25 * result.value("f_avg") if applies else result.value("f_peak")
    )


def test_the_factor_never_multiplies_the_peak():
    result = interface(V="0 kip", A="286.4 kip")
    assert result.value("f_design") == result.value("f_peak") == pytest.approx(2 * 286.4 / 50)


def test_the_lighter_half_can_govern():
    result = interface(develops_plate=True, A="75 kip", M="937.5 kip*in")
    assert result.value("f_req") == pytest.approx(400 / 50)


def test_nineteen_runs_exceed_the_factor():
    assert (len(WILLIAMS), sum(ratio > 1.25 for ratio in WILLIAMS), max(WILLIAMS)) == (45, 19, 1.39)


def test_asd_tells_shear_from_tension():
    ratios = [plate(action=action, method="ASD").value("w_over_t") for action in ("shear", "tension", "combined")]
    assert ratios == pytest.approx([20 / 29.6985, 50 / 1.67 / 1.5 / 29.6985, 20 / 29.6985], rel=1e-5)


@pytest.mark.parametrize(
    ("run", "entries", "failed"),
    [
        (metal, {"w": "3/16 in", "t": "1 in", "R": "40 kip"}, "Least fillet size"),
        (metal, {"w": "3/16 in", "t": "1 in", "R": "40 kip", "t_other": "1/2 in"}, None),
        (metal, {"joint": "lap", "t_other": "1/4 in"}, "Greatest fillet size"),
        (metal, {"joint": "lap", "t_other": "5/16 in"}, None),
        (metal, {"joint": "tee", "t_other": "1/4 in"}, None),
        (metal, {"L": "0.9 in", "R": "1 kip"}, "Least fillet length"),
        (metal, {"L": "50 in", "R": "446 kip"}, "Weld strength"),  # 40 in of it count, at 11.137 kip/in
        (metal, {"L": "50 in", "R": "445 kip"}, None),
        (metal, {"L": "50 in", "R": "550 kip", "end_loaded": False, "F_u": "65 ksi"}, None),
        (metal, {"F_u": "58 ksi", "R": "93 kip"}, "Base metal yielding"),  # A36: 0.6 × 36 × 0.43 × 10 = 92.9
        (metal, {"F_u": "58 ksi", "R": "92 kip"}, None),
        (metal, {"F_u": "58 ksi", "R": "93 kip", "F_y": "46 ksi"}, None),
        # Two planes of 10 in, at 0.75 × 0.6 × 65 ksi, carry 73.1 kip if 1/8 in thick; in A36 they yield at 54 kip.
        (metal, {"joint": "tee", "t_other": "1/8 in", "R": "74 kip", **GRADE_50}, "Other part in shear"),
        (metal, {"joint": "tee", "t_other": "1/8 in", "R": "73 kip", **GRADE_50}, None),
        (metal, {"joint": "tee", "t_other": "1/8 in", "R": "55 kip", "F_y_other": "A36"}, "Other part in shear"),
        (metal, {"joint": "tee", "t_other": "1/8 in", "R": "54 kip", "F_y_other": "A36"}, None),
        # The Manual's 3.09 D/F_u is 0.190 in.
        (metal, {"joint": "tee", "loading": "eccentric", "t_other": "0.189 in", **GRADE_50}, "Other part in shear"),
        (metal, {"joint": "tee", "loading": "eccentric", "t_other": "0.191 in", **GRADE_50}, None),
        # 0.6 × 50 ksi × 1/2 in, on two planes at 29.25 ksi, needs 0.256 in.
        (plate, {"t_other": "0.25 in", **GRADE_50}, "Other part in shear"),
        (plate, {"t_other": "0.26 in", **GRADE_50}, None),
        (interface, {"t_other": "1/8 in"}, "Other part in shear"),
        # 8 kip/in at 29.25 ksi needs 0.274 in.
        (interface, {"t": "0.27 in", "F_y": "50 ksi", **NO_A, **NO_M}, "Plate at the weld"),
        (interface, {"t": "0.28 in", "F_y": "50 ksi", **NO_A, **NO_M}, None),
        (interface, {"t": "0.30 in", "F_y": "50 ksi"}, "Plate under combined forces"),
        (interface, {"t": "0.31 in", "F_y": "50 ksi"}, None),
        (interface, {"V": "500 kip", "end_loaded": True, **OTHER, **NO_A, **NO_M}, "Interface weld"),
        (interface, {"t": "7/8 in", "t_other": "3/4 in"}, None),
        (interface, {"t": "7/8 in"}, "Least fillet size"),
        (interface, {"t": "3/4 in"}, None),
        (interface, {"w": "1/16 in", "V": "1 kip", **NO_A, **NO_M}, "Least fillet size"),
        (interface, {"L": "0.5 in", "V": "1 kip", **NO_A, **NO_M}, "Least fillet length"),
        (plate, {"action": "bending-elastic", "F_y": "36 ksi", "t_p": "0.76 in", "w": "1/4 in"}, "Least fillet size"),
        (
            plate,
            {"action": "seismic-gusset", "F_y": "36 ksi", "t_p": "1 in", "w": "9/16 in"},
            "Weld develops the plate",
        ),
    ],
)
def test_each_way_to_fail(run, entries, failed):
    result = run(**entries)
    assert failing(result) == {failed} - {None}
    assert failed or not reasons(result)


def test_r_y_follows_the_steel_unless_entered():
    steels = ({"F_y": "36 ksi"}, {"F_y": "345 MPa"}, {"R_y": 1.2})
    assert [plate(action="seismic-gusset", **entries).value("R_y") for entries in steels] == [1.3, 1.1, 1.2]


def test_a_fillet_at_its_least_size_does_not_hide_the_strength():
    assert metal(t="3/4 in").governing.name == "Weld strength"


@pytest.mark.parametrize(
    ("run", "entries", "words"),
    [
        (metal, {"w": "1/2 in"}, "T-joint"),
        (interface, {"sides": 1}, "pried open"),
        (interface, {"V": "500 kip", **OTHER, **NO_A, **NO_M}, "long weld"),
        (plate, {"action": "single-plate", "F_y": "55 ksi", "w": "5/16 in"}, "5/8 rule"),
        (plate, {"action": "seismic-gusset", "F_y": "36 ksi", "R_y": 1.1}, "less than the 1.3"),
        (plate, {"action": "seismic-gusset", "F_y": "38 ksi", "R_y": 1.0}, "less than the 1.3"),
        (plate, {"F_y": "25 ksi"}, "far from anything real"),
        (metal, {"R": "80 lb"}, "far from anything real"),
        (metal, {"t": "10 in", "w": "5/16 in"}, "far from anything real"),
        (metal, {"F_EXX": "140 ksi"}, "far from anything real"),
        (interface, {"t": "3/4 in", "develops_plate": True}, "a leg of 0.5051 in to develop"),
    ],
)
def test_each_reason_for_review(run, entries, words):
    (reason,) = reasons(run(**entries))
    assert words in reason


@pytest.mark.parametrize(
    ("run", "entries", "name", "stated"),
    [
        (metal, {"t_other": "1/4 in"}, "joint", "tee"),
        (metal, {"t_other": "1/8 in", "R": "60 kip", "joint": "tee"}, "grade_other", "A572 Gr. 50"),
        (metal, {"F_u": "52 ksi", "R": "80 kip"}, "F_y", "36 ksi"),
        (interface, {"t": "5/16 in"}, "grade", "A572 Gr. 50"),
        (interface, {"V": "200 kip", "w": "3/16 in"}, "t", "1/2 in"),
        (interface, {"V": "0 kip", "A": "150 kip", "L": "10 in", **NO_M, **OTHER}, "fully_engaged", True),
        (interface, {"V": "500 kip", **OTHER, **NO_A, **NO_M}, "end_loaded", False),
    ],
)
def test_a_pass_that_rests_on_an_assumption(run, entries, name, stated):
    assert doubted(run(**entries)) == {name}
    settled = run(**entries, **{name: stated})
    assert (settled.status, reasons(settled)) == ("pass", ())


@pytest.mark.parametrize("sign", [1, -1])
def test_a_plate_that_carries_each_force_alone_can_yield_under_them_together(sign):
    forces = {"V": f"{sign * 280} kip", "A": f"{sign * 300} kip", "M": f"{sign * 450} kip*in"}
    result = interface(**forces, L="20 in", t="1/2 in", w="3/4 in", grade="A572 Gr. 50")
    assert failing(result) == {"Plate under combined forces"}
    assert result.held("ratio_plate") == pytest.approx(450 / 2250 + (300 / 450) ** 2 + (280 / 300) ** 4)


def test_a_force_that_is_left_out_is_zero():
    alone = calc("weld-ductility-factor").run(V="300 kip")
    assert (alone.held("A"), alone.held("M"), alone.held("f_peak")) == (0, 0, 6)
    assert calc("weld-ductility-factor").run().held("w_req") == interface().held("w_req")


def test_a_weld_that_does_not_develop_its_plate_keeps_the_factor():
    claimed = (interface(t="1/2 in", w=w, develops_plate=True) for w in ("5/16 in", "3/8 in"))
    assert [result.value("factor") for result in claimed] == ["applies", "does not apply"]


def test_what_needs_no_review():
    assert not reasons(plate(w="3/4 in")) + reasons(plate(action="single-plate", F_y="55 ksi"))
    assert not reasons(interface(sides=1, **NO_A, **NO_M)) + reasons(interface(**OTHER, **NO_A, **NO_M))
    assert not reasons(plate(action="single-plate", F_y="345 MPa", method="ASD"))


@pytest.mark.parametrize("entries", [{"stress_ratios": [1.2]}, {"confidence": 1}, {"sides": 3}, {"L": "0 in"}])
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        interface(**entries)


@pytest.mark.parametrize(
    ("forces", "ratio"),
    [
        ({"V": "600 kip"}, 600 / 450),
        ({"V": "144 kip"}, 144 / 450),
        ({"A": "337.5 kip"}, 0.5),
        ({"M": "-3375 kip*in"}, 0.5),
        ({"A": "675 kip", "M": "6750 kip*in"}, (1 + 5**0.5) / 2),  # 1/x + 1/x² = 1
        ({"V": "0 kip"}, 0),
    ],
)
def test_the_ratio_under_combined_forces_is_demand_over_capacity(forces, ratio):
    result = calc("weld-ductility-factor").run(**forces, L="40 in", t="3/8 in", grade="A572 Gr. 50")
    (check,) = (check for check in result.checks if check.name == "Plate under combined forces")
    assert check.ratio == pytest.approx(ratio, rel=1e-9)


@pytest.mark.parametrize(
    ("run", "name", "needed"),
    [
        (metal, "t_other", "t_req_other"),
        (plate, "t_other", "t_req_other"),
        (interface, "t_other", "t_req_other"),
        (interface, "t", "t_all"),
    ],
)
def test_a_part_that_is_not_checked_has_a_note_with_the_thickness_that_it_needs(run, name, needed):
    result = run()
    (note,) = (note for note in result.notes if (note.key, note.subject) == ("unchecked_part", name))
    assert f"Enter {name} " in note
    enough, thin = (run(**{name: f"{share * result.held(needed)} in"}) for share in (1.001, 0.999))
    assert (enough.status, thin.status) == ("pass", "fail")
    assert name not in {note.subject for note in enough.notes if note.key == "unchecked_part"}


@pytest.mark.parametrize("load", [{"R": "50 kip", "L": "12 in"}, {"loading": "eccentric"}])
def test_a_named_grade_is_enough_for_the_base_metal(load):
    result = metal(w="3/16 in", sides=2, t="1/2 in", grade="A36", **load)
    assert (result.held("F_u"), result.status, result.warnings) == (58, "pass", ())


def test_base_metal_of_no_stated_steel_is_tried_in_a36():
    job = {"w": "3/8 in", "t": "0.43 in", "R": "100 kip", "L": "10 in", "joint": "tee"}
    assert (doubted(metal(**job)), doubted(metal(**job, F_u="65 ksi"))) == ({"grade"}, set())
