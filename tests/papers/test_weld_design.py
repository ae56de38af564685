"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import pytest

from calcs import Refusal, calc
from calcs.papers.weld_design.stress_ratios import WILLIAMS
from tests.papers.joint_outcomes import failing, reasons

metal, interface, plate = (calc(f"weld-{name}").run for name in ("base-metal", "ductility-factor", "develop-plate"))
OTHER, NO_A, NO_M = {"connection": "other"}, {"A": "0 kip"}, {"M": "0 kip*in"}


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
        (metal, {"L": "50 in", "R": "550 kip", "end_loaded": False}, None),
        (metal, {"F_u": "58 ksi", "R": "93 kip"}, "Base metal yielding"),  # A36: 0.6 × 36 × 0.43 × 10 = 92.9
        (metal, {"F_u": "58 ksi", "R": "92 kip"}, None),
        (metal, {"F_u": "58 ksi", "R": "93 kip", "F_y": "46 ksi"}, None),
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
        (interface, {"w": "1/8 in", "L": "120 in"}, "Table J2.4"),
        (interface, {"V": "500 kip", **OTHER, **NO_A, **NO_M}, "long weld"),
        (plate, {"action": "single-plate", "F_y": "55 ksi"}, "5/8 rule"),
        (plate, {"action": "seismic-gusset", "F_y": "36 ksi", "R_y": 1.1}, "less than the 1.3"),
        (plate, {"action": "seismic-gusset", "F_y": "38 ksi", "R_y": 1.0}, "less than the 1.3"),
        (plate, {"F_y": "25 ksi"}, "far from anything real"),
        (metal, {"R": "80 lb"}, "far from anything real"),
        (metal, {"t": "10 in", "w": "5/16 in"}, "far from anything real"),
        (metal, {"F_EXX": "140 ksi"}, "far from anything real"),
        (interface, {"t": "1/4 in", "w": "1/2 in", "V": "700 kip"}, "unless it is 0.4667 in thick"),
        (interface, {"t": "3/4 in", "develops_plate": True}, "develops no usual plate"),
        (plate, {"w": "3/4 in"}, "larger than the plate"),
    ],
)
def test_each_reason_for_review(run, entries, words):
    (reason,) = reasons(run(**entries))
    assert words in reason


def test_what_needs_no_review():
    assert not reasons(interface(sides=1, **NO_A, **NO_M)) + reasons(interface(**OTHER, **NO_A, **NO_M))
    assert not reasons(plate(action="single-plate", F_y="345 MPa", method="ASD"))


@pytest.mark.parametrize("entries", [{"stress_ratios": [1.2]}, {"confidence": 1}, {"sides": 3}, {"L": "0 in"}])
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        interface(**entries)
