"""A case that sits on a limit takes the same path in US and SI units: that of a case just within the limit."""

import pytest

from calcs import calc
from calcs.core.messages import as_message

MILLIMETRES = (5, 6, 7, 8, 10, 12, 13, 14, 16, 18, 20, 22)
SIZES = (*(size / 25.4 for size in MILLIMETRES), 0.3, 0.4375, 0.7)  # in inches
COLUMN = {"P": "-20 kip", "shape": "W8x31"}
# The calc; its other entries; its lengths in inches, from a size; the one on the limit; and the side that includes it.
LIMITS = {
    "ties a diameter apart": ("speedcore-planar-wall", {}, lambda x: {"d_tie": x, "s_tie": 2 * x}, "s_tie", 1),
    "leg beside an edge": ("weld-base-metal", {}, lambda x: {"t": x + 2 / 25.4, "w": x}, "w", -1),
    "leg on a lapped edge": ("weld-base-metal", {"joint": "lap"}, lambda x: {"t": x + 2 / 25.4, "w": x}, "t", 1),
    "weld of four legs": ("weld-base-metal", {}, lambda x: {"w": x, "L": 4 * x}, "L", 1),
    "gusset's weld of 100 legs": (
        "weld-ductility-factor",
        {"connection": "other", "V": "50 kip"},
        lambda x: {"w": x, "L": 100 * x},
        "L",
        -1,
    ),
    "splice's weld of 100 legs": ("bolt-weld-design", {}, lambda x: {"w": x, "L_w": 100 * x}, "L_w", -1),
    "splice's weld of 300 legs": ("bolt-weld-design", {}, lambda x: {"w": x, "L_w": 300 * x}, "L_w", -1),
    "five eighths": ("weld-develop-plate", {"action": "single-plate"}, lambda x: {"t_p": 1.6 * x, "w": x}, "w", 1),
    "twisting length of K times L": (
        "steel-member",
        COLUMN | {"K": 0.8},
        lambda x: {"L": 250 * x, "L_cz": 200 * x},
        "L_cz",
        -1,
    ),
    "gusset as long as its beam": ("chevron-lower-bound", {}, lambda x: {"L_beam": 400 * x, "L_g": 400 * x}, "L_g", 1),
    "embedment of 1.15 depths": (
        "embedment-check",
        {},
        lambda x: {"d": 10 + 20 * x, "L_e": 1.15 * (10 + 20 * x)},
        "L_e",
        1,
    ),
    "wall of slenderness 35": (
        "hss-web-compression",
        {"P_ro": "100 kip", "chord": "HSS10x10x3/8"},
        lambda x: {"t": 10 / 35},
        "t",
        1,
    ),
}


def path(calc_id, entries, lengths, unit):
    per_inch = {"in": 1, "mm": 25.4}[unit]
    typed = {name: f"{length * per_inch:.14g} {unit}" for name, length in lengths.items()}
    result = calc(calc_id).attempt(entries | typed, "US" if unit == "in" else "SI")
    messages = [as_message(text).key for text in (*result.warnings, *result.notes) if as_message(text).template]
    steps = [(step.term.name, step.branch) for step in result.steps]
    return result.verdict, [(check.key, check.ok) for check in result.checks], messages, steps


@pytest.mark.parametrize("limit", LIMITS)
def test_a_case_on_a_limit(limit):
    calc_id, entries, lengths_of, name, side = LIMITS[limit]
    assert lengths_of(1).keys() | entries.keys() <= calc(calc_id).declared.keys()
    for lengths in map(lengths_of, SIZES):
        within = path(calc_id, entries, lengths | {name: lengths[name] * (1 + side * 1e-6)}, "in")
        assert path(calc_id, entries, lengths, "in") == path(calc_id, entries, lengths, "mm") == within, lengths


@pytest.mark.parametrize(("P", "length", "key"), [("-5 kip", 200, "slender"), ("30 kip", 300, "slender-tie")])
@pytest.mark.parametrize("shape", ["W8x31", "W10x33", "W12x26", "W14x38", "W12x40", "W16x57"])
def test_a_member_of_just_the_preferred_slenderness(shape, P, length, key):
    member = calc("steel-member")
    inches = length * member.input("shape").read(shape).r_y
    for L, is_over in ((f"{inches:.12g} in", False), (f"{25.4 * inches:.12g} mm", False), (f"{inches + 0.1} in", True)):
        result = member.run(shape=shape, P=P, L=L)
        assert (key in [as_message(text).key for text in (*result.warnings, *result.notes)]) == is_over
