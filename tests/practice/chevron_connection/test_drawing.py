"""The DXF, read back, is the geometry that was checked."""

import io
import math
from fractions import Fraction

import ezdxf
import numpy as np
import pytest
from matplotlib.path import Path

from calcs import size
from calcs.core.records import Table
from calcs.figures.drafting import shop_length
from calcs.files.case import Case
from calcs.report.forms.dxf.drawing import dxf
from tests.practice.chevron_connection.frames import FRAMES, JOINT, changed, failing, sized


def read_back(result, name=""):
    document = ezdxf.read(io.StringIO(dxf(result, name).decode()))
    assert not document.audit().has_errors
    return document


def outlines(document, layer):
    found = document.modelspace().query(f"LWPOLYLINE[layer=='{layer}']")
    return [np.array(line.get_points("xy")) for line in found if line.closed]


def words(document):
    return " ".join(text.dxf.text for text in document.modelspace().query("TEXT"))


@pytest.mark.parametrize("name", FRAMES)
def test_the_plate_and_the_braces_are_those_checked(name):
    result = sized(name).run()
    document, held = read_back(result), result.held
    plate, (x, y) = outlines(document, "PLATE")[0], outlines(document, "PLATE")[0].T
    assert (np.ptp(x), np.ptp(y), abs(y).min()) == pytest.approx((held("L_g"), held("d_g"), held("d") / 2))
    assert abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 == pytest.approx(held("A_plate"))
    brace = outlines(document, "BRACE")[0]
    if name != "bolted":  # whose angles lie off the work line, within the band that is checked
        assert abs(brace[:, 1]).min() - held("d") / 2 == pytest.approx(held("c_flange"))
        assert 2 * abs(brace[:, 0]).min() == pytest.approx(held("c_braces"))
    assert Path(plate).contains_points(brace[:2]).all()
    # Walk out along a brace's edge, and across the Whitmore section, to see how much of each is on the plate.
    axis = np.array([-math.cos(held("theta")), math.copysign(math.sin(held("theta")), y[0])])
    steps = np.linspace(0, 100, 20_001)[:, None]
    assert Path(plate).contains_points(brace[0] + steps * axis).sum() / 200 == pytest.approx(held("l"), abs=0.01)
    across = (held("L_axis") + held("d") / 2 / abs(axis[1])) * axis + (steps - 50) * [axis[1], -axis[0]]
    counted = Path(plate).contains_points(across) & (across[:, 0] < 0) & (abs(steps[:, 0] - 50) < held("l_wh") / 2)
    assert counted.sum() / 200 == pytest.approx(held("l_whitmore"), abs=0.02)


@pytest.mark.parametrize(("units", "code", "per_inch"), [("US", 1, 1), ("SI", 4, 25.4)])
def test_dimensions_measure_the_plate_in_real_units(units, code, per_inch):
    result = sized("usual", units).run()
    document = read_back(result)
    assert document.units == code
    dimensions = document.modelspace().query("DIMENSION")
    measured = [dimension.get_measurement() / per_inch for dimension in dimensions]
    for name in ("L_g", "d_g", "l", "a_end"):
        assert pytest.approx(result.held(name)) in measured
    for dimension, length in zip(dimensions, measured, strict=True):
        (text,) = dimension.get_geometry_block().query("MTEXT")
        assert (text.text, dimension.dxf.text) == (shop_length(length, units), "<>")
    assert {"PLATE", "BEAM", "BRACE", "WELDS", "DIMENSIONS"} <= {entity.dxf.layer for entity in document.modelspace()}


def test_every_hole_is_in_both_views():
    result = sized("bolted").run()
    holes = read_back(result).modelspace().query("CIRCLE")
    assert [2 * hole.dxf.radius for hole in holes] == pytest.approx([15 / 16] * 8 * result.held("n_bolts"))


def test_an_x_has_two_plates_to_cut():
    assert len(outlines(read_back(sized("X").run()), "PLATE")) == 4


def test_only_a_clean_pass_is_fit_for_construction():
    assert "NOT FOR CONSTRUCTION" not in words(read_back(sized("usual").run()))
    assert "NOT FOR CONSTRUCTION" in words(read_back(changed("usual", l="40 in")))


@pytest.mark.parametrize(("leg", "units", "shown"), [(0.27, "US", "5/16"), (1.25, "US", "1 1/4"), (0.25, "SI", "7")])
def test_a_weld_is_never_drawn_smaller_than_it_was_checked(leg, units, shown):
    assert shop_length(leg, units, up=True) == shown


def weld_symbols(result):
    """The leg and length on each symbol of the DXF, in inches: at the beam, the brace and the plates of each story."""
    per_inch = 25.4 if result.units == "SI" else 1
    texts = [text.dxf.text for text in read_back(result).modelspace().query("TEXT[layer=='WELDS']")]
    numbers = [sum(map(Fraction, text.split())) / per_inch for text in texts if not any(map(str.isalpha, text))]
    assert numbers[0::4] == numbers[2::4]  # each symbol has a fillet on both sides
    return [(float(leg), float(length)) for leg, length in zip(numbers[0::4], numbers[1::4], strict=True)]


def throat_beside_a_bar(leg, width, diameter):
    """By coordinates: from the bar's lower corner to the face of a fillet whose legs start on the tube."""
    corner = np.array([width / 2, diameter / 2])
    foot = np.array([width / 2, math.sqrt(diameter**2 - width**2) / 2])
    along_the_tube = np.array([foot[1], -foot[0]]) / (diameter / 2)
    top, toe = foot + np.array([0, leg]), foot + leg * along_the_tube
    (x, y), (a, b) = toe - top, corner - top
    return abs(x * b - y * a) / math.hypot(x, y)


_SEISMIC = FRAMES["SCBF"] | {"beam": "W36x231", "P_1": "0 kip", "P_2": "0 kip"}
_WELDED = {
    "round": _SEISMIC | {"brace": "HSS7.500x0.500"},
    "pipes": _SEISMIC | {"brace": "Pipe6STD", "configuration": "two-story-X", "brace_up": "Pipe4XS", "t_slab": "0 in"},
    "square": FRAMES["SCBF"],
    "entered": FRAMES["steep"] | {"reinforced": True, "b_r": "1.5 in", "t_r": "1/2 in", "w_r": "3/16 in"},
    "angles": FRAMES["steep"] | {"brace": "2L8x6x5/8x3/8LLBB"},
}


@pytest.mark.parametrize(("name", "units"), [*((name, "US") for name in _WELDED), ("round", "SI")])
def test_every_weld_that_is_drawn_and_billed_is_the_one_checked(name, units):
    result = size(Case(JOINT.id, _WELDED[name], units=units)).result
    assert result.status == "pass"
    held, drawn = result.held, weld_symbols(result)
    bill = next(item for section in result.sections for item in section.items if isinstance(item, Table))
    billed = [(row[2], row[4]) for row in zip(*(c.values for c in bill.columns), strict=True) if row[3] is None]
    rounding = 1 / 25.4 if units == "SI" else 1e-9
    for (leg, length), (billed_leg, billed_length) in zip(drawn, billed, strict=True):
        assert -1e-9 <= leg - billed_leg < rounding
        assert length == pytest.approx(billed_length, abs=rounding / 2)
    symbols = iter(drawn)
    for story in ("", "_up") if "theta_up" in result else ("",):
        brace = held(f"brace{story}")
        assert next(symbols) == pytest.approx((held("w"), held("L_g")))
        leg, length = next(symbols)
        assert leg - (0 if brace.family == "2L" else 1 / 16) >= held("w_br") - 1e-9
        assert length == pytest.approx(held("l"))
        if f"l_r{story}_br" in result:
            b_r, t_r, w_r = (held(n if n in result else f"{n}{story}_br") for n in ("b_r", "t_r", "w_r"))
            leg, length = next(symbols)
            throat = leg / math.sqrt(2) if brace.family == "HSS" else throat_beside_a_bar(leg, b_r, brace.D)
            assert -1e-9 <= throat * math.sqrt(2) - w_r < 1 / 16 + rounding
            assert length / 2 >= held(f"l_r_min{story}_br")
            assert f"2 PL {shop_length(t_r, units, up=True)} x" in words(read_back(result))
    assert next(symbols, None) is None


def test_a_fillet_that_would_melt_a_thin_bars_corner_fails():
    bars = {"reinforced": True, "b_r": "2 in", "w_r": "3/16 in"}
    thin, thick = (failing(changed("steep", t_r=t_r, **bars)) for t_r in ("1/4 in", "3/8 in"))
    assert thin - thick == {"Greatest fillet on the reinforcement"}


def test_the_band_in_which_the_gusset_folds_is_drawn_above_a_slab():
    result = changed("SCBF", configuration="V", t_slab="5 in")
    lines = [line.get_points("xy") for line in read_back(result).modelspace().query("LWPOLYLINE[layer=='SECTIONS']")]
    heights = [left[1] - result.held("d") / 2 for left, right in lines if left[1] == right[1]]
    assert heights == pytest.approx([5, 5 + 6 * result.held("t_g")])


def test_advice_to_the_designer_stays_off_the_drawing():
    result = sized("usual").run()
    assert all(name in " ".join(result.notes) for name in ("P_drag", "directions"))
    assert not any(name in words(read_back(result)) for name in ("P_drag", "directions"))


def test_a_name_stays_text():
    assert "Bay 3 0 EOF % %c é" in words(read_back(sized("usual").run(), "Bay 3\n0\nEOF %%c é"))


def test_the_command_draws_a_joint_and_nothing_else(steelbook, case_file, tmp_path):
    drawing = tmp_path / "joint.dxf"
    assert steelbook("dxf", case_file(JOINT.id, inputs=sized("steep").inputs), "-o", drawing)[0] == 0
    assert outlines(ezdxf.readfile(drawing), "PLATE")
    status, _, error = steelbook("dxf", case_file("chevron-fe"), "-o", drawing)
    assert (status, "has no shop drawing" in error) == (2, True)
