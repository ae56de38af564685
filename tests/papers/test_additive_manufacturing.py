"""The article prints no results, so every reference value here is model-computed."""

import pytest

from calcs import Refusal, calc
from tests.papers.joint_outcomes import doubted, failing, reasons

specimen, fatigue = calc("waam-bolted-specimen").run, calc("waam-fatigue").run


@pytest.mark.parametrize(
    ("name", "limited", "status", "governing", "R_n", "R_c"),
    [
        ("bearing", False, "fail", "bearing", 91.875, 61.3347),
        ("bearing", True, "pass", "bearing", 73.5, 55.125),
        ("tearout", False, "pass", "tearout", 34.4531, 25.8398),
        ("net_section", False, "pass", "net_section", 70, 52.5),
        ("net_section", True, "fail", "tearout", 64.3125, 48.2344),
        ("block_shear", False, "pass", "block_shear", 136.5, 102.375),
    ],
)
def test_the_four_specimens(name, limited, status, governing, R_n, R_c):
    result = specimen(specimen=name, deformation_considered=limited, threads="X")
    assert (result.status, result.value("governing"), reasons(result)) == (status, governing, ())
    assert (result.value("R_n"), result.value("R_c")) == pytest.approx((R_n, R_c), rel=1e-5)


def test_the_threads_are_doubted_only_if_the_bolts_could_then_fail_first():
    assert [doubted(specimen(specimen=name)) for name in ("tearout", "block_shear")] == [set(), {"threads"}]


def test_an_untested_hole_is_for_review_only_if_a_lower_category_fails():
    bolted = {"finish": "machined", "detail": "bolted_hole", "N_design": 1e5}  # Category D allows 28.02 ksi
    assert [len(reasons(fatigue(**bolted, stress_range=f"{S} ksi"))) for S in (28, 28.1)] == [0, 1]


def test_gross_yielding_keeps_its_own_factor():
    result = specimen(specimen="net_section", F_y="36 ksi")
    assert (result.value("governing"), result.value("R_c")) == ("gross_yield", pytest.approx(0.9 * 54))


def test_a_wide_gage_tears_out_the_outer_blocks():
    assert specimen(g="3.5 in").value("A_nt") == pytest.approx(0.5 * 1.5)


def test_fatigue():
    built = fatigue()
    assert (built.value("category"), built.value("N_life"), built.value("N_upper")) == ("D", 22e8 / 16**3, 44e8 / 16**3)
    assert [fatigue(stress_range=f"{S} ksi").value("life") for S in (7, 7.01)] == ["infinite", "finite"]
    bolted = {"finish": "machined", "detail": "bolted_hole", "stress_range": "30 ksi"}
    assert [fatigue(**bolted, N_design=N).status for N in (1e5, 2e5)] == ["pass", "fail"]
    assert fatigue(N_design=1e8).value("F_n") == 7


def test_warnings():
    results = (fatigue(stress_range="20 ksi"), fatigue(detail="open_hole"), fatigue(stress_range="21 ksi"))
    assert [len(reasons(result)) for result in results] == [0, 1, 1]


@pytest.mark.parametrize(
    ("check", "entries"),
    [
        ("Least edge distance", {"l_e": "1.1 in"}),
        ("Least edge distance", {"w": "4.5 in"}),
        ("Greatest edge distance", {"t": "1/8 in"}),
        ("Bolt spacing", {"g": "2.3 in"}),
        ("Bolt size", {"d_b": "3/8 in"}),
        ("Hole size", {"d_h": "1 1/16 in"}),
    ],
)
def test_detailing(check, entries):
    assert check in failing(specimen(**entries))


def test_the_hole_follows_the_bolt():
    assert [specimen(d_b=f"{d_b} in").value("d_h") for d_b in (0.75, 1)] == [13 / 16, 1.125]
    assert "Hole size" not in failing(specimen(d_b="24 mm", d_h="27 mm")) | failing(specimen(d_b="22 mm", d_h="24 mm"))


@pytest.mark.parametrize(
    "entries", [{"F_u": "57 ksi"}, {"d_h": "0.8 in"}, {"l_e": "0.5 in"}, {"w": "3.5 in"}, {"g": "1 in"}]
)
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        specimen(**entries)
