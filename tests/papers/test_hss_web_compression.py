"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import pytest

from calcs import Refusal, calc
from calcs.papers.hss_web_compression.specimens import MEASURED
from tests.papers.joint_outcomes import doubted, failing, reasons

recommended, specified = calc("hss-web-compression").run, calc("hss-web-table1").run


@pytest.mark.parametrize(
    ("run", "entries", "expected"),
    [
        (recommended, {"theta": "60 deg", "P_ro": "420 kip"}, {"Q_f": 0.976923, "P_n_crippling": 626.331, "P_c": 187.428}),
        (recommended, {"H_b": "50.8 mm"}, {"P_c": 161.151, "P_n_buckling": 353.37}),
        (recommended, MEASURED["X1"], {"P_n_buckling": 100.374}),
        (recommended, MEASURED["X2"], {"P_n_buckling": 212.073}),
        (recommended, {"P_D": "50 kip"}, {"P_r": 70}),
        (recommended, {"P_ro": "-400 kip"}, {"U": 0, "Q_f": 1}),
        (recommended, {"P_ro": "250 kip", "method": "ASD"}, {"U": 250 / 312}),
        (specified, {"theta": "60 deg", "l_end": "3 in"}, {"P_n_yielding": 238.875, "P_n_crippling": 421.28, "P_n_buckling": 204.018}),
        (specified, {"l_end": "4 in"}, {"P_n_buckling": 353.37, "A_g": 2 * 0.349 * (3.75 * 0.349 + 4)}),
        (specified, {"H_b": "8.01 in"}, {"slenderness": 3.46 * (8 / 0.349 - 3)}),
    ],
)  # fmt: skip
def test_reference_cases(run, entries, expected):
    result = run(**entries)
    assert {name: result.value(name) for name in expected} == pytest.approx(expected, rel=1e-5)


def test_the_strength_steps_down_past_a_quarter_of_the_height():
    assert recommended(H_b="2.001 in").value("P_c") == pytest.approx(125.3, abs=0.1)


def test_rotating_swaps_the_walls():
    result = recommended(chord="HSS12x8x1/4", rotated=True)
    assert (result.value("H"), result.value("B"), result.value("S")) == (8, 12, result.held("chord").S_y)


def test_model_2_is_only_for_interior_walls_of_ordinary_slenderness():
    assert ["chi" in specified(**entries) for entries in ({}, {"l_end": "8 in"}, {"t": "0.15 in"})] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize(
    "entries",
    [{"H": "6 in"}, {"theta": "44 deg"}, {"P_ro": "460 kip"}, {"F_y": "53 ksi"}, {"B_b": "7 in"}, {"chord": "HSS8x8x3/16", "P_ro": "50 kip"}, {"t": "0.3 in", "P_ro": "1 kip"}, {"H_b": "17 in", "P_r": "50 kip"}],
)  # fmt: skip
def test_warnings(entries):
    assert (len(recommended().warnings), len(reasons(recommended(**entries)))) == (0, 1)


@pytest.mark.parametrize(
    "entries",
    [{"chord": "HSS6x6x5/8"}, {"H_b": "0.5 in", "P_r": "100 kip"}, {"theta": "44 deg", "P_r": "50 kip"}, {"chord": "HSS8x8x3/16", "P_ro": "1 kip", "P_r": "25 kip"}],
)  # fmt: skip
def test_what_cannot_change_the_verdict_is_no_reason(entries):
    result = recommended(**entries)
    assert (result.status, reasons(result)) == ("pass", ())


@pytest.mark.parametrize(
    ("run", "entries", "name", "stated"),
    [
        (
            recommended,
            {"P_r": "175 kip", "M_ro": "0 kip*in"},
            "P_ro",
            "0 kip",
        ),  # Q_f = 1.3 − 0.4 × 0.9 leaves 168.7 kip
        (recommended, {"P_r": "175 kip", "P_ro": "0 kip"}, "M_ro", "0 kip*in"),
        (recommended, {"P_r": "175 kip", "P_ro": "200 kip"}, "M_ro", "0 kip*in"),
        (recommended, {"P_D": "70 kip"}, "P_L", "0 kip"),
        (recommended, {"P_r": "175 kip", "H_b": "0.6 in", "chord": "HSS8x8x5/8"}, "grade_b", "A572 Gr. 50"),
        (specified, {"P_r": "160 kip"}, "l_end", "2 ft"),  # at the end, 0.9 × 353.4/2 = 159 kip
    ],
)
def test_a_pass_that_rests_on_an_assumption(run, entries, name, stated):
    assert doubted(run(**entries)) == {name}
    settled = run(**entries, **{name: stated})
    assert (settled.status, reasons(settled)) == ("pass", ())
    assert not doubted(recommended(P_r="168 kip")) | doubted(specified(P_r="159 kip"))


def test_a_very_shallow_branch_is_for_review_under_any_load():
    found = [reasons(specified(theta=f"{angle} deg", P_r="20 kip", l_end="3 ft")) for angle in (30, 29)]
    assert [[reason.key for reason in each] for each in found] == [[], ["shallow"]]


def test_a_zero_load_with_the_other_left_out_is_no_clean_pass():
    assert [reason.key for reason in reasons(recommended(P_L="0 kip"))] == ["no_load"]
    assert not reasons(recommended(P_L="0 kip", P_D="50 kip"))


def test_an_a1085_chord_has_its_nominal_wall():
    result = recommended(grade="A1085", P_r="195 kip", P_ro="0 kip", M_ro="0 kip*in")
    assert (result.held("t"), result.status, reasons(result)) == (0.375, "pass", ())
    assert result.held("P_n_yielding") == pytest.approx(50 * 0.75 * (7.5 * 0.375 + 4))
    assert recommended(grade="A500 Gr. B").held("F_y") == 46


def test_each_method_is_for_review_where_the_other_fails():
    assert [len(reasons(specified(P_r=f"{P} kip", l_end="2 ft"))) for P in (179, 180)] == [0, 1]
    assert specified().value("P_c_rec") == recommended().value("P_c")
    limit = specified(H_b="10 in").value("P_c")
    assert [len(reasons(recommended(H_b="10 in", P_r=f"{share * limit} kip"))) for share in (0.99, 1.01)] == [0, 1]


@pytest.mark.parametrize("run", [recommended, specified])
def test_chord_shear_between_inclined_branches(run):
    result = run(chord="HSS8x8x1/2", theta="45 deg", P_r="320 kip")
    V_c = 0.9 * 0.6 * 50 * 2 * (8 - 3 * 0.465) * 0.465
    assert (result.value("governing"), result.value("P_c")) == ("chord shear", pytest.approx(V_c * 2**0.5))
    assert "Chord shear" in failing(result)
    assert ["P_c_shear" in run(theta=f"{angle} deg") for angle in (59.9, 60)] == [True, False]


def test_a_turned_chord_is_sheared_on_its_short_walls():
    result = recommended(chord="HSS12x8x1/2", rotated=True, theta="45 deg")
    assert result.value("V_c") == recommended(chord="HSS8x8x1/2", theta="45 deg").value("V_c")


@pytest.mark.parametrize(
    ("entries", "failed"),
    [
        ({"B_b": "9 in"}, "Branch fits the chord"),
        ({"B_b": "204 mm"}, None),
        ({"t": "1/2 in"}, "Wall is the shape's"),
        ({"t": "3/8 in"}, None),
        ({"H_b": "0.6 in", "chord": "HSS8x8x5/8", "P_r": "220 kip"}, "Branch yielding"),  # 0.9 × 50 × 4.8 = 216
        ({"H": "200 mm"}, None),
        ({"P_ro": "-469 kip"}, "Chord's own section"),  # 0.9 × 50 × 10.4 = 468
        ({"P_ro": "469 kip"}, "Chord's own section"),
        ({"P_ro": "-467 kip"}, None),
        ({"P_ro": "-400 kip", "M_ro": "900 kip*in"}, "Chord's own section"),
    ],
)
def test_each_way_to_fail(entries, failed):
    assert failing(recommended(**entries)) == {failed} - {None}


@pytest.mark.parametrize(
    "entries",
    [{"l_end": "203.2 mm"}, {"B_b": "6.7 in"}, {"P_ro": "521 kip"}, {"M_ro": "2000 kip*in"}, {"t": "3 in"}, {"H": "1 in"}, {"chord": "W8x31"}, {"theta": "91 deg"}],
)  # fmt: skip
def test_refusals(entries):
    with pytest.raises(Refusal, match=f"^{next(iter(entries))}:"):
        recommended(**entries)


def test_a_pass_that_rests_on_the_nominal_wall():
    assert recommended(P_r="195 kip").status == "fail"
    (reason,) = reasons(recommended(P_r="195 kip", t="3/8 in", P_ro="0 kip", M_ro="0 kip*in"))
    assert "design wall" in reason
    assert not reasons(recommended(P_r="120 kip", t="3/8 in"))


def test_a_negative_chord_force_is_doubted_only_if_compression_would_fail():
    assert recommended(P_r="175 kip", P_ro="440 kip").status == "fail"
    (reason,) = reasons(recommended(P_r="175 kip", P_ro="-440 kip"))
    assert "read as tension" in reason
    assert not reasons(recommended(P_r="140 kip", P_ro="-440 kip"))


@pytest.mark.parametrize("run", [recommended, specified])
@pytest.mark.parametrize("P_r", ["60 kip", "150 kip"])
@pytest.mark.parametrize(
    ("entries", "named"),
    [
        ({}, {"P_ro"}),
        ({"P_ro": "-100 kip"}, {"M_ro"}),
        ({"M_ro": "300 kip*in"}, {"P_ro"}),
        ({"P_ro": "0 kip", "M_ro": "0 kip*in"}, set()),
    ],
)
def test_a_chord_force_that_is_left_out_is_always_named(run, P_r, entries, named):
    result = run(P_r=P_r, l_end="5 ft", **entries)
    assert ({note.subject for note in result.notes} & {"P_ro", "M_ro"}, reasons(result)) == (named, ())


def test_a_chord_with_neither_force_is_tried_in_compression():
    assert doubted(recommended(P_r="175 kip")) == {"P_ro"}
