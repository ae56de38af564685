import math
import re

import pytest

from calcs import calc
from calcs.core.units import deg
from calcs.papers.skewed_attachment_fatigue import drawings, plots, study
from tests.papers.joint_outcomes import doubted, reasons

FATIGUE, SCF, HOT_SPOT = map(calc, ("skewed-attachment-fatigue", "skew-scf", "hot-spot-stress"))
STATED = {"n": 1, "infinite_life": False}


@pytest.mark.parametrize("found", [FATIGUE, SCF], ids=repr)
@pytest.mark.parametrize(
    ("degrees", "on", "beyond"), [(15, "C'", "C"), (30, "C", "D"), (45, "D", "E"), (90, "E", None)]
)
def test_a_boundary_keeps_its_category_in_any_unit(found, degrees, on, beyond):
    radians = math.radians(degrees)
    for entry in (f"{degrees} deg", f"{degrees}°", f"{radians!r} rad", f"{radians:.10g} rad", f"{radians:.12g} rad"):
        assert found.run(theta=entry)["category"] == on
    past = found.attempt({"theta": f"{degrees + 1e-5} deg"})
    assert past["category"] == beyond if beyond else past.refusal.name == "theta"


@pytest.mark.parametrize(
    ("theta", "t", "category", "warning"),
    [
        ("60 deg", "13 mm", "E", ""),
        ("60 deg", "0.52 in", "E", ""),
        ("60 deg", "0.99 in", "E", "fails in Category E"),
        ("15 deg", "0.75 in", "C'", "fails in Category E"),
        ("60 deg", "25.4 mm", "E'", "fails in Category E′"),
        ("0.7853981634 rad", "1 in", "D", "fails in Category E′"),
    ],
)
def test_thick_plates(theta, t, category, warning):
    result = FATIGUE.run(theta=theta, t=t, delta_f="5 ksi", **STATED)
    assert result["category"] == category
    assert len(reasons(result)) == bool(warning)
    assert warning in "".join(reasons(result))


def test_a_short_plate_is_outside_the_recommendation():
    assert "longer than 4 in" in reasons(FATIGUE.run(L="101.6 mm", delta_f="5 ksi"))[0]
    assert not reasons(FATIGUE.run(L="4.01 in", delta_f="5 ksi")) + reasons(FATIGUE.run(L="4 in"))


def test_a_plate_longer_than_any_modeled_is_for_review_only_if_skewed():
    cases = (("305 mm", 30), ("13 in", 30), ("48 in", 0), ("48 in", 90))
    assert [len(reasons(FATIGUE.run(L=L, theta=f"{angle} deg", delta_f="5 ksi"))) for L, angle in cases] == [0, 1, 0, 0]


def test_a_finite_life_rests_on_the_cycles_and_on_redundancy():
    # In Category E these pass below 3.425/0.8 = 4.28 ksi; with 1.5 cycles, 3.74 ksi; for infinite life, 2.57 ksi.
    found = [doubted(FATIGUE.run(theta="60 deg", delta_f=f"{S} ksi")) for S in (2.5, 3.7, 3.8)]
    assert found == [set(), {"infinite_life"}, {"infinite_life", "n"}]
    assert not reasons(FATIGUE.run(theta="60 deg", **STATED))


def test_finite_life_has_no_lower_bound_but_aisc_has():
    result = FATIGUE.run(theta="60 deg")
    assert (result["limit_state"], result["N"]) == ("II", 365 * 75 * 1000)
    assert result.value("F_n") == pytest.approx(3.42515, rel=1e-5)
    assert result["ratio"] == pytest.approx(0.8 * 4 / 3.42515, rel=1e-5)
    assert result.value("F_SR_aisc") == 4.5


def test_aisc_counts_a_stiffener_as_category_c():
    assert FATIGUE.run(theta="0 deg").value("F_SR_aisc") == 10
    assert FATIGUE.run(theta="0 deg", ADTT_SL=10).value("F_SR_aisc") == pytest.approx(1000 * (4.4 / 273750) ** 0.333)


@pytest.mark.parametrize(("theta", "traffic"), [(0, 973.641), (30, 1682.45), (45, 2452.55), (90, 4615.78)])
def test_the_limit_state_changes_without_a_jump(theta, traffic):
    below, above = (FATIGUE.run(theta=f"{theta} deg", ADTT_SL=traffic + step) for step in (-0.01, 0.01))
    assert (below["limit_state"], above["limit_state"]) == ("II", "I")
    assert below["ratio"] == pytest.approx(above["ratio"], rel=1e-5)
    assert above["ratio"] == pytest.approx(1.75 * 4 / above.value("F_TH"))


def test_infinite_life_can_be_required():
    result = FATIGUE.run(theta="60 deg", ADTT_SL=10, infinite_life=True)
    assert (result["limit_state"], result.status, result["ratio"]) == ("I", "fail", pytest.approx(7 / 4.5))
    assert "2.571 ksi" in result.governing.advice


@pytest.mark.parametrize("theta", ["0 deg", "40 deg"])
def test_the_permitted_range_is_the_last_that_passes(theta):
    result = FATIGUE.run(theta=theta)
    statuses = [result.vary(delta_f=share * result.held("delta_f_max")).status for share in (1, 1.0001)]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(
    ("found", "name", "entry"),
    [
        (FATIGUE, "theta", "-1 deg"),
        (FATIGUE, "t", "0 in"),
        (FATIGUE, "L", "0 in"),
        (FATIGUE, "delta_f", "-1 ksi"),
        (FATIGUE, "ADTT_SL", 0),
        (FATIGUE, "n", 0),
        (FATIGUE, "design_life", 0),
        (SCF, "width", "9 in"),
        (SCF, "width", "8.17 in"),
        (HOT_SPOT, "sigma_nominal", "0 ksi"),
        (HOT_SPOT, "sigma_04t", "-1 ksi"),
    ],
)
def test_refusals(found, name, entry):
    assert found.attempt({name: entry}).refusal.name == name


@pytest.mark.parametrize(("width", "SCF_90"), [("200 mm", 2.85), ("8.16 in", 2.85), ("254 mm", 2.90), ("305 mm", 2.92)])
def test_a_width_picks_its_column(width, SCF_90):
    assert SCF.run(theta="90 deg", width=width)["SCF"] == pytest.approx(SCF_90)


def test_the_tables_are_linear_between_rows():
    result = SCF.run(theta="35 deg")
    assert result["SCF"] == pytest.approx(1.98 + 0.32 / 3)
    assert result["calibration_factor"] == pytest.approx(1 + 0.59 * (0.13 + 0.32 / 3))
    assert result["hot_spot_factor"] == pytest.approx(1 + 0.59 * (0.08 + 0.16 / 3) / 0.51)


def test_the_curves_cross_the_levels_where_the_departure_says():
    results = [SCF.run(theta=f"{degrees} deg") for degrees in study.DEGREES]
    levels = [results[row]["category_ratio"] for row in (2, 3)]
    angles = [
        plots.crossing(results, name, level) for name in ("calibration_factor", "hot_spot_factor") for level in levels
    ]
    (departure,) = (row for row in SCF.departures if row.where == "Boundaries of Fig. 8")
    assert re.findall(r"\d+\.\d(?=°)", departure.ours) == [f"{angle / deg:.1f}" for angle in angles]


def test_hot_spot_extrapolation():
    result = HOT_SPOT.run(sigma_04t="13 ksi", sigma_10t="11.5 ksi", sigma_nominal="10 ksi")
    assert (result.value("sigma_hot_spot"), result["SCF_hot_spot"]) == pytest.approx((14.005, 1.4005))
    assert not reasons(HOT_SPOT.run(sigma_04t="1.15 ksi"))
    assert "swapped" in HOT_SPOT.run(sigma_04t="1.14 ksi").warnings[0]


@pytest.mark.parametrize("degrees", [0, 30, 90])
def test_the_plan_turns_the_plate_from_the_transverse_position(degrees):
    svg = drawings.attachment_plan(FATIGUE.run(theta=f"{degrees} deg")).svg()
    corners = re.search(r'<polygon points="([^"]+)" fill="#cfe3f3"', svg)[1].split()
    (x_0, y_0), *_, (x_1, y_1) = (map(float, corner.split(",")) for corner in corners)
    assert math.degrees(math.atan2(x_0 - x_1, y_1 - y_0)) == pytest.approx(degrees, abs=0.1)


def test_a_thicker_plate_that_passes_in_the_worst_category_needs_no_review():
    assert not reasons(FATIGUE.run(theta="20 deg", t="5/8 in", delta_f="3 ksi"))


@pytest.mark.parametrize("delta_f", ["4 psi", "30 ksi"])
def test_a_range_in_the_wrong_unit(delta_f):
    assert "far from anything real" in reasons(FATIGUE.run(delta_f=delta_f))[0]
