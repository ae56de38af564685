"""Against the Specification's user notes, classical solutions and a second, model-written reading of its text."""

import random
from math import pi, sqrt

import numpy as np
import pytest

from calcs import Refusal, calc
from calcs.practice.members.published import compare_aisc
from calcs.steel.shapes import FAMILIES, shape, shapes

member, E, G = calc("steel-member"), 29000, 11200
COLUMN = {"shape": "W12x65", "L": "13 ft"}


def run(found, F_y=50.0, L=120.0, **held):
    return member.evaluate({"shape": found, "F_y": F_y, "L": L, "P": 0.0} | held)


def test_aisc_values_agree_or_have_a_reason():
    assert not [row.printed for rows in compare_aisc().values() for row in rows if row.verdict == "unexplained"]


def test_the_shapes_that_the_user_notes_list():
    results = {name: run(found, L=1.0) for name, found in shapes("W").items() if found.weight <= 230}
    noncompact = {name for name, result in results.items() if result.held("M_cx") < 0.9 * result.held("M_p_x")}
    assert noncompact == {"W21x48", "W14x99", "W14x90", "W12x65", "W10x12", "W8x31", "W8x10", "W6x15", "W6x9", "W6x8.5"}
    thin_webs = {name for name, result in results.items() if result.held("phi_G") == 0.9}
    assert thin_webs == {"W44x230", "W40x149", "W36x135", "W33x118", "W30x90", "W24x55", "W16x26", "W12x14"}


@pytest.mark.parametrize("name", ["W18x50", "W14x99", "W36x150"])
def test_elastic_buckling_of_a_beam_is_the_classical_moment(name):
    w, L = shape(name), 900.0
    classical = pi / L * sqrt(E * w.I_y * G * w.J + (pi * E / L) ** 2 * w.I_y * w.C_w)
    assert run(w, L=L, C_b=1.2).held("M_cx") == pytest.approx(0.9 * 1.2 * classical, rel=0.01)


def compression(x, F_y, L, L_cy, L_cz, a):
    stresses = [pi**2 * E * (x.r_x / L) ** 2, pi**2 * E * (x.r_y / L_cy) ** 2]
    if x.family == "W" and L_cz > L_cy:
        stresses.append((pi**2 * E * x.C_w / L_cz**2 + G * x.J) / (x.I_x + x.I_y))
    if x.family == "2L":
        F_ey = pi**2 * E / ((L_cy / x.r_y) ** 2 + (a / x.r_z > 40) * (0.5 * a / x.r_z) ** 2)
        F_ez = (pi**2 * E * x.C_w / L_cz**2 + G * x.J) / (x.A * x.r_o**2)
        coupling = sqrt(1 - x.H_o)
        stresses.append(min(np.linalg.eigvals(np.linalg.solve([[1, coupling], [coupling, 1]], np.diag([F_ey, F_ez])))))
    F_e = min(stresses)
    F_n = 0.658 ** (F_y / F_e) * F_y if F_e >= F_y / 2.25 else 0.877 * F_e
    if x.family in ("round", "pipe"):
        return F_n * x.A * (1 if x.D / x.t <= 0.11 * E / F_y else min(1, 0.038 * E * x.t / (F_y * x.D) + 2 / 3))
    if x.family == "W":
        plates = [(x.d - 2 * x.k, x.t_w, 1.49, 0.18, 1.31)] + 4 * [(x.b_f / 2, x.t_f, 0.56, 0.22, 1.49)]
    elif x.family == "HSS":
        plates = 2 * [(side - 3 * x.t, x.t, 1.40, 0.20, 1.38) for side in (x.H, x.B)]
    else:
        plates = 2 * [(leg, x.t, 0.45, 0.22, 1.49) for leg in (x.d, x.b)]
    area = x.A
    for b, t, limit, c_1, c_2 in plates:
        if (share := limit * sqrt(E / F_n) * t / b) < 1:
            area -= b * t * max(0, 1 - (1 - c_1 * c_2 * share) * c_2 * share)
    return F_n * area


def flexure(x, axis, F_y, L_b, C_b):
    Z, S, I = (getattr(x, f"{name}_{axis}") for name in "ZSI")
    M_p, root = F_y * Z, sqrt(E / F_y)
    if x.family == "W":
        M_p = min(M_p, 1.6 * F_y * S)
        limits = [np.interp(x.b_f / 2 / x.t_f, [0.38 * root, root], [M_p, 0.7 * F_y * S])]
        j = x.J / (S * x.h_o)
        L_r = 1.95 * x.r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j * j + 6.76 * (0.7 * F_y / E) ** 2))
        elastic = S * pi**2 * E * (x.r_ts / L_b) ** 2 * sqrt(1 + 0.078 * j * (L_b / x.r_ts) ** 2)
        lengths = [1.76 * x.r_y * root, L_r] if axis == "x" else None
    elif x.family == "HSS":
        depth, width = (x.H, x.B) if axis == "x" else (x.B, x.H)
        b, t = width - 3 * x.t, x.t
        limits = [np.interp((depth - 3 * t) / t, [2.42 * root, 5.7 * root], [M_p, F_y * S])]
        if b / t <= 1.4 * root:
            limits.append(np.interp(b / t, [1.12 * root, 1.4 * root], [M_p, F_y * S]))
        else:
            lost = max(0, b - 1.92 * t * root * (1 - 0.38 * root * t / b))
            limits.append(F_y * (I - lost * (depth**3 - (depth - 2 * t) ** 3) / 12) / (depth / 2))
        stiffness = E * x.r_y * sqrt(x.J * x.A)
        elastic = 2 * stiffness / L_b
        lengths = [0.13 * stiffness / M_p, 2 * stiffness / (0.7 * F_y * S)] if depth > width else None
    else:
        return M_p if x.D / x.t <= 0.07 * E / F_y else min(M_p, (0.021 * E * x.t / x.D + F_y) * S)
    if lengths:
        limits.append(C_b * (elastic if L_b > lengths[1] else np.interp(L_b, lengths, [M_p, 0.7 * F_y * S])))
    return min(M_p, *limits)


@pytest.mark.parametrize("family", FAMILIES)
def test_against_a_second_reading(family):
    rng = random.Random(family)
    for found in rng.choices(list(shapes(family).values()), k=150):
        F_y, C_b, L = rng.choice([36.0, 50.0, 70.0]), rng.choice([1.0, 1.67]), 10 ** rng.uniform(1.3, 3.3)
        lengths = {"L_cy": L * rng.choice([0.3, 1]), "L_cz": L * rng.choice([0.3, 1]), "a": L / 3}
        method, factor = rng.choice([("LRFD", 0.9), ("ASD", 1 / 1.67)])
        result = run(found, F_y, L, C_b=C_b, method=method, **lengths)
        assert result.held("P_c") == pytest.approx(factor * compression(found, F_y, L, **lengths)), found
        assert result.held("T_c") == pytest.approx(factor * F_y * found.A)
        for axis in "xy" if family != "2L" else "":
            assert result.held(f"M_c{axis}") == pytest.approx(factor * flexure(found, axis, F_y, L, C_b)), found


@pytest.mark.parametrize(("name", "C_v2"), [("HSS12x4x1/4", 1.0), ("HSS12x4x3/16", 0.89804), ("HSS16x4x3/16", 0.55344)])
def test_shear_of_a_tube_on_each_branch(name, C_v2):
    tube = shape(name)
    assert run(tube).held("V_c") == pytest.approx(0.9 * 30 * 2 * (tube.H - 3 * tube.t) * tube.t * C_v2, rel=1e-3)


def test_a_turned_tube_exchanges_its_axes():
    turned, upright = (member.run(shape=name, L="60 ft", M_x="9 kip*in") for name in ("HSS4x12x1/4", "HSS12x4x1/4"))
    assert [turned.held(name) for name in ("P_c", "M_cx", "M_cy")] == [upright.held(n) for n in ("P_c", "M_cy", "M_cx")]
    assert [note.key for note in turned.notes] == ["turned"]
    assert [w.key for w in member.run(shape="HSS4x12x1/4", L="9 ft", M_y="9 kip*in").warnings] == ["turned"]


def test_forces_that_are_left_out_are_zero_and_never_the_examples():
    result = member.run(**COLUMN, P="-100 kip")
    assert (result.verdict, [check.name for check in result.checks]) == ("pass", ["Axial force"])
    assert result.governing.ratio == pytest.approx(100 / result.held("P_c"))
    assert member.run(**COLUMN, M_x="100 kip*ft").held("P") == 0
    assert member.run(**COLUMN).verdict != "pass"
    assert member.run(shape="W14x211", L="13 ft").from_example == ("P", "M_x", "M_y")


def test_signs():
    def interaction(P, M):
        return member.run(**COLUMN, P=f"{P} kip", M_x=f"{M} kip*in", M_y=f"{-M / 4} kip*in").held("interaction")

    strengths = member.run(**COLUMN)
    bending = 800 / strengths.held("M_cx") + 200 / strengths.held("M_cy")
    assert interaction(-300, 800) == interaction(-300, -800)
    assert interaction(-300, 800) == pytest.approx(300 / strengths.held("P_c") + 8 / 9 * bending)
    assert interaction(100, 800) == pytest.approx(50 / strengths.held("T_c") + bending)


def test_slenderness_asks_for_review_only_of_a_strut():
    slender = {"shape": "HSS3x3x1/4", "L": "20 ft"}
    assert [member.run(**slender, P=P).verdict for P in ("-5 kip", "5 kip")] == ["review", "pass"]


def test_double_angles():
    angles = {"shape": "2L4x4x3/8x3/8", "L": "10 ft"}
    assert member.run(**angles, P="50 kip", M_x="0 kip*in", V="0 kip").verdict == "pass"
    assert member.run(**angles, P="-50 kip").verdict == "review"
    assert [member.run(**angles, P="-50 kip", a=a).verdict for a in ("56 in", "58 in")] == ["pass", "fail"]
    for name, force in (("M_x", "5 kip*in"), ("M_y", "-5 kip*in"), ("V", "1 kip")):
        with pytest.raises(Refusal, match=f"^{name}: .* of a double angle is not covered"):
            member.run(**angles, **{name: force})


def test_a_round_wall_takes_both_shears_at_once():
    result = calc("steel-member").run(shape="HSS8.625x0.322", L="10 ft", V="80 kip", V_minor="-80 kip")
    assert result.governing.name == "Resultant shear"
    assert result.governing.ratio == pytest.approx(80 * 2**0.5 / (0.9 * 30 * 7.85 / 2))


def test_inches_for_feet():
    assert calc("steel-member").run(shape="W14x90", L="14 in", P="-1100 kip").verdict == "review"


@pytest.mark.parametrize(
    ("entries", "asked"),
    [
        ({"L_cx": "20 ft", "L_cy": "10 ft", "L_b": "10 ft", "P": "-200 kip", "M_x": "90 kip*ft"}, False),
        ({"L_cx": "20 ft", "L_cy": "10 ft", "P": "-200 kip"}, False),
        ({"L_b": "10 ft", "M_x": "90 kip*ft"}, False),
        ({"L_cx": "20 ft", "P": "-200 kip"}, True),
        ({"L_cx": "20 ft", "L_cy": "10 ft", "P": "-200 kip", "M_x": "90 kip*ft"}, True),
    ],
)
def test_the_length_is_asked_for_only_if_a_force_needs_it(entries, asked):
    member = calc("steel-member")
    assert member.run(shape="W12x65", **entries).from_example == ("L",) * asked
    assert member.run(shape="W12x65", L="20 ft", **entries).verdict == "pass"
