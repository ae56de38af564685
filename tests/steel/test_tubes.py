import pytest

from calcs import calc
from calcs.steel.shapes import shape, shapes, with_nominal_wall
from calcs.steel.tubes import rectangular_properties, round_properties


@pytest.mark.parametrize("family", ["HSS", "round"])
def test_the_design_wall_gives_back_the_database(family):
    """AISC's tables for A500 and A1085 differ only in the wall. They print three figures, and all agree within 1%."""
    for tube in shapes(family).values():
        found = rectangular_properties(tube.H, tube.B, tube.t) if family == "HSS" else round_properties(tube.D, tube.t)
        assert found == pytest.approx({name: getattr(tube, name) for name in found}, rel=0.01), tube


def test_the_published_area_of_an_a1085_tube():
    """AISC's slotted HSS example (aisc-org/aisc-model-viewer): 8.08 in², which yields at 364 kip."""
    result = calc("steel-member").run(shape="HSS6x6x3/8", grade="A1085", L="10 ft", P="100 kip")
    assert (result.held("A"), result.held("T_c")) == pytest.approx((8.08, 364), rel=0.002)


@pytest.mark.parametrize("name", ["HSS12x8x3/16", "HSS8x12x3/16", "HSS10.000x0.250", "Pipe8STD"])
def test_every_strength_follows_the_nominal_wall(name):
    case = {"shape": name, "L": "15 ft", "P": "-10 kip"}
    nominal, usual = (calc("steel-member").run(**case, grade=grade) for grade in ("A1085", "A500 Gr. C"))
    assert nominal.held("t") == nominal.held("shape").t_nom > usual.held("t")
    assert all(1.05 < nominal.held(n) / usual.held(n) < 1.2 for n in ("T_c", "P_c", "M_cx", "M_cy", "V_c"))


def test_the_two_walls_are_never_taken_for_each_other():
    tube = shape("HSS8x8x1/2")
    assert with_nominal_wall(tube) != tube
    assert (with_nominal_wall(tube).t, shape("HSS8x8x1/2").t) == (0.5, 0.465)


def test_a_wall_that_a1085_is_not_made_in():
    cases = ({"shape": f"HSS4x4x{wall}", "grade": "A1085", "L": "8 ft", "P": "-9 kip"} for wall in ("1/8", "3/16"))
    assert [calc("steel-member").run(**case).verdict for case in cases] == ["review", "pass"]
