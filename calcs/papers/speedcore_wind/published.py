"""Values that the paper prints: Table 2 floor by floor, and the results of both designs."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

from calcs.core.result import Result
from calcs.core.units import psf
from calcs.papers.published import Printed
from calcs.registry import calc

_WIDE_FACE: dict[str, Any] = {"B": "200 ft", "L": "120 ft", "G": 0.87}
# From the first floor to the roof: K_z, q_z, and the windward pressure on the 200 ft face and on the 120 ft one.
_TABLE_2 = """
    1.05 26.2 18.3 18.6
    1.17 29.1 20.3 20.6
    1.25 31.1 21.6 22.0
    1.31 32.6 22.7 23.1
    1.36 33.8 23.5 23.9
    1.40 34.8 24.3 24.7
    1.44 35.8 24.9 25.3
    1.47 36.6 25.5 25.9
    1.50 37.3 25.9 26.4
    1.52 37.9 26.4 26.9
    1.55 38.6 26.9 27.4
    1.57 39.2 27.3 27.8
    1.59 39.7 27.7 28.2
    1.62 40.2 28.0 28.5
    1.63 40.7 28.3 28.9
"""
_TABLE_2_COLUMNS = (
    ("K_z", False, ""),
    ("q_z", False, " psf"),
    ("p_windward", True, " psf"),
    ("p_windward", False, " psf"),
)
_MODEL = "The authors' frame model is not printed; ours is inferred."
_TABLE_4 = "It does not follow from the table's own demand and strength."
_DEAD_LOAD = "The printed force implies 1.0D."


@cache
def _wind(wide: bool) -> Result:
    return calc("speedcore-wind-loads").run(**(_WIDE_FACE if wide else {}))


def _at_floor(name: str, wide: bool, floor: int) -> float:
    return getattr(_wind(wide).data["stories"], name)[floor - 1] / (1 if name == "K_z" else psf)


def _floor_rows() -> Iterator[Printed]:
    for floor, row in enumerate(_TABLE_2.strip().splitlines(), 1):
        for (name, wide, unit), text in zip(_TABLE_2_COLUMNS, row.split(), strict=True):
            face = f", {200 if wide else 120} ft face" if name == "p_windward" else ""
            yield Printed(
                f"Table 2, floor {floor}{face}", name, text + unit, compute=partial(_at_floor, name, wide, floor)
            )


def _rows(calc_id: str, inputs: dict[str, Any], *rows: tuple[Any, ...]) -> Iterator[Printed]:
    """Each row is where, name and text; then, if ours differs, the reason, our value, and whether that is unsafe."""
    for where, name, text, *difference in rows:
        explained = dict(zip(("reason", "recomputed", "unsafe"), difference, strict=False))
        yield Printed(where, name, text, calc=f"speedcore-{calc_id}", inputs=inputs, **explained)


def _wall_ratio(strength: str) -> float:
    result = calc("speedcore-coupled-wall").run(gravity="unfactored")
    return result.held("M_r_wall") / result.held(strength)


PRINTED = [
    *_rows(
        "wind-loads",
        {},
        ("Example", "H", "213 ft"),
        ("Table 2, roof", "K_h", "1.63"),
        ("Table 2, roof", "q_h", "40.7 psf"),
        ("Table 2, 120 ft face", "p_leeward", "-13.2 psf"),
        ("Table 2, 120 ft face", "p_side", "-25.2 psf"),
        ("Table 2", "p_internal", "7.83 psf", "Probably a misread digit.", "7.33 psf"),
        ("Planar wall, Step 3", "V_base", "490 kip"),
        ("Planar wall, Step 3", "M_base", "6.96e5 kip*in"),
    ),
    *_rows(
        "wind-loads",
        _WIDE_FACE,
        ("Table 2, 200 ft face", "p_leeward", "-17.7 psf"),
        ("Table 2, 200 ft face", "p_side", "-24.8 psf"),
        ("Coupled walls, Step 4", "M_base", "1.28e6 kip*in"),
    ),
    *_rows(
        "planar-wall",
        {},
        ("Example", "E_c", "4415 ksi"),
        ("Table 4", "V_r", "490 kip"),
        ("Table 4", "M_r", "6.96e5 kip*in"),
        ("Table 4", "M_c", "1.60e6 kip*in"),
        ("Table 4", "V_c", "12,200 kip", "Probably twice the shorter wall's strength.", "12301 kip"),
        ("Table 4", "ratio_M", "0.45", _TABLE_4, "0.436"),
        ("Table 4", "ratio_V", "0.06", _TABLE_4, "0.040"),
        ("Planar wall, Step 6", "delta_fixed", "4.1 in"),
        ("Planar wall, Step 6", "delta_spring", "4.9 in"),
        ("Planar wall, Step 6", "delta_uncracked", "2.3 in"),
        ("Planar wall, Step 6", "delta_limit", "5.11 in"),
        ("Eq. 17", "lamb_tie", "24.0"),
        ("Eq. 17", "plate_limit", "28.9"),
        ("Eq. 18", "alpha_tie", "23.7"),
        ("Eq. 19", "tie_limit", "24.5"),
    ),
    *_rows(
        "coupled-wall",
        {"gravity": "unfactored"},
        ("Coupled walls, Step 1", "D", "2,370 kip"),
        ("Coupled walls, Step 4", "OTM", "1.28e6 kip*in"),
        ("Coupled walls, Step 4", "CR", "0.77"),
        ("Table 7", "V_r_cb", "381 kip", _MODEL, "378.4 kip"),
        ("Table 7", "M_r_cb", "2.28e4 kip*in"),
        ("Table 7", "M_r_wall", "1.47e5 kip*in", _MODEL, "1.484e5 kip*in"),
        ("Table 7", "V_r_wall", "458 kip", "Each wall takes half of the wind here.", "451.4 kip"),
        ("Step 4, against our 1.0D", "T_r_wall", "1,313 kip", _MODEL, "1335 kip"),
        ("Step 4, against our 1.0D", "P_r_wall", "6,113 kip", _MODEL, "6075 kip"),
        ("Table 8", "M_c_cb", "2.25e4 kip*in"),
        ("Table 8", "V_c_cb", "699 kip"),
        ("Table 8", "ratio_M_cb", "1.02", "Either way it is above 1, and the beam fails.", "1.011"),
        ("Table 9", "M_c_wall_T", "3.81e5 kip*in"),
        ("Table 9", "M_c_wall_C", "5.27e5 kip*in"),
        ("Table 9", "V_c_wall", "6,120 kip"),
        ("Coupled walls, Step 6", "delta_fixed", "3.9 in"),
        ("Coupled walls, Step 6", "delta_spring", "4.2 in"),
    ),
    *_rows(
        "coupled-wall",
        {},
        ("Step 4, against 0.9D", "T_r_wall", "1,313 kip", _DEAD_LOAD, "1572 kip", True),
        ("Step 4, against 1.2D", "P_r_wall", "6,113 kip", _DEAD_LOAD, "6549 kip", True),
    ),
    Printed("Table 9", "M_r_wall/M_c_wall_T", "0.39", compute=partial(_wall_ratio, "M_c_wall_T")),
    Printed("Table 9", "M_r_wall/M_c_wall_C", "0.28", compute=partial(_wall_ratio, "M_c_wall_C")),
    *_floor_rows(),
]
