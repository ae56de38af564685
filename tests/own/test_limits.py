"""A value on a limit, and just to either side of it, in whatever unit the limit and the value are written."""

import operator

import pytest

from calcs import sweep
from calcs.typeset.steps import Latex

SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
# The limit's unit in a line and in an entry, another unit with its size, and the limits.
LIMITS = [
    ("mm", "mm", "m", 1e-3, (3, 8, 12, 16, 22, 27, 30, 40, 63, 100, 150)),
    ("metre", "m", "mm", 1e3, (0.3, 2.4, 3.5, 7, 12)),
    ("MPa", "MPa", "GPa", 1e-3, (25, 235, 275, 355, 460)),
    ("kN", "kN", "N", 1e3, (5, 70, 364)),
    ("kPa", "kPa", "Pa", 1e3, (1.5, 4.8)),
    ("inch", "in", "mm", 25.4, (0.1, 0.3125, 0.7, 1.5)),
    ("ft", "ft", "m", 0.3048, (0.7, 13.3, 30)),
    ("psi", "psi", "ksi", 1e-3, (2300, 4100)),
    ("psf", "psf", "ksf", 1e-3, (15, 100)),
    ("deg", "deg", "degrees", 1, (15, 30, 60)),
]
SIDES = (-1, 0, 1)


def entries(number, unit):
    return [f"{number * (1 + 1e-6 * side):.12g} {unit}" for side in SIDES]


@pytest.mark.parametrize(("name", "unit", "other", "size", "numbers"), LIMITS, ids=[row[0] for row in LIMITS])
def test_every_comparison_at_a_limit_and_beside_it(define, name, unit, other, size, numbers):
    tests = [(number, sign) for number in numbers for sign in SIGNS]
    lines = [f"k_{n} = 1 if x {sign} {number} * {name} else 0" for n, (number, sign) in enumerate(tests)]
    mine = define("\n".join(lines), f'x="{numbers[0]} {unit}"')
    for number in numbers:
        for typed in (entries(number, unit), entries(number * size, other)):
            runs, swept = [mine.run(x=entry) for entry in typed], sweep(mine, x=typed)
            for n, (_, sign) in ((n, test) for n, test in enumerate(tests) if test[0] == number):
                expected = [int(SIGNS[sign](side, 0)) for side in SIDES]
                assert [run.held(f"k_{n}") for run in runs] == expected == list(swept[f"k_{n}"]), (typed, sign)


@pytest.mark.parametrize("size", [6, 12, 20, 27, 30, 36, 55, 5990, 12345])
def test_every_way_to_write_a_limit(define, size):
    body = f"""
        limit = {size} * mm
        gap = d - limit
        chained = 1 if 1 * mm <= d <= limit else 0
        by_gap = 1 if gap >= 0 else 0
        by_rest = 1 if d - {size * 0.98:.12g} * mm > {size * 0.02:.12g} * mm else 0
        if d < limit:
            stated = 0
        elif d > limit:
            stated = 2
        else:
            stated = 1
        up = ceil(d / mm)
        down = floor(d / mm)
        root = sqrt(limit**2 - d**2) if d <= limit else 0 * mm
        angle = acos(d / limit) if d <= limit else 0 * deg
        review(d >= limit, "Large.")
        check(d <= limit, "At most")
        check(d < limit, "Below")
        check(d >= limit, "At least")
        check(d > limit, "Above")
        check(gap <= 0 * mm, "No gap")
    """
    mine = define(body, f'd="{size} mm"')
    for unit, number in (("mm", size), ("m", size / 1000), ("in", size / 25.4)):
        for side, entry in zip(SIDES, entries(number, unit), strict=True):
            result = mine.run(d=entry)
            found = [result.held(name) for name in ("chained", "by_gap", "by_rest", "stated", "up", "down")]
            assert found == [side <= 0, side >= 0, side > 0, side + 1, size + (side > 0), size - (side < 0)], entry
            assert [check.ok for check in result.checks] == [side <= 0, side < 0, side >= 0, side > 0, side <= 0]
            assert result.warnings == (("Large.",) if side >= 0 else ())
            assert [result.held(name) > 0 for name in ("root", "angle")] == [side < 0] * 2


@pytest.mark.parametrize(("entry", "sign", "d_0"), [("30", r"\ge", 33), ("29.999", "<", 31.999), ("29", "<", 31)])
def test_the_printed_condition_is_that_of_the_branch_that_ran(define, entry, sign, d_0):
    result = define("d_0 = d + 3 * mm if d >= 30 * mm else d + 2 * mm", 'd="20 mm"').run("SI", d=f"{entry} mm")
    ((_, numbers),) = Latex("SI", {}).step(result.steps[0]).conditions
    left, right = (float(side.removesuffix(r"\text{ mm}")) for side in numbers.split(f" {sign} "))
    assert (left, right, result.value("d_0")) == (float(entry), 30, pytest.approx(d_0))


def test_an_entry_may_sit_on_either_end_of_its_range(define):
    head = "from calcs import own_calc, entry\n@own_calc\n"
    mine = define("x = 2 * L", 'L=entry("4 m", between=("2.9 m", "7.3 m"))', head)
    verdicts = [mine.attempt({"L": entry}).verdict for entry in ("2899 mm", "2900 mm", "7300 mm", "7301 mm")]
    assert verdicts == ["refused", "info", "info", "refused"]


@pytest.mark.parametrize(
    ("test", "demand", "capacity", "verdict", "keys"),
    [
        ("M <= M_n", -55, -40, "review", ["negative-capacity"]),
        ("M_n > M", -55, -40, "review", ["negative-capacity"]),
        ("M <= -40 * kip * ft", -55, 1, "review", ["negative-capacity"]),
        ("M <= M_n", -30, -40, "fail", ["negative-capacity"]),
        ("M <= M_n", 30, -40, "fail", ["negative-capacity"]),
        ("M <= M_n", -55, 40, "review", ["negative-demand"]),
        ("M <= M_n", -55, 0, "review", ["negative-demand"]),
        ("M / M_n <= 1", 55, -40, "review", ["negative-demand"]),
        ("M <= M_n <= 50 * kip * ft", -55, 40, "review", ["negative-demand"]),
        ("abs(M) <= abs(M_n)", -55, -40, "fail", []),
        ("abs(M) <= abs(M_n)", -30, -40, "pass", []),
        ("-M_n <= M <= M_n", -30, 40, "pass", []),
        ("-M_n <= M <= M_n", -55, 40, "fail", []),
        ("M <= 0 * kip * ft", -55, 40, "pass", []),
    ],
)
def test_a_negative_side_of_a_check_is_no_clean_pass(define, test, demand, capacity, verdict, keys):
    mine = define(f"both = M + M_n\ncheck({test})", 'M="-50 kip*ft", M_n="-45 kip*ft"')
    result = mine.run(M=f"{demand} kip*ft", M_n=f"{capacity} kip*ft")
    assert (result.verdict, [warning.key for warning in result.warnings]) == (verdict, keys)
