"""The fire calcs. Values that the paper does not print are model-computed."""

import pytest

from calcs import calc
from tests.papers.joint_outcomes import doubted, failing

COLUMN, TIE, SCATTER = map(calc, ("fire-column", "fire-tension", "fire-sensitivity"))
CLOSED_FORM = {"fire_method": "closed-form"}
SLENDER, HEAVY = CLOSED_FORM | {"slenderness": 80}, CLOSED_FORM | {"load_ratio": 0.9}


def test_column_by_both_methods():
    result = COLUMN.run()
    found = [result.held(name) for name in ("P_na", "T_cr", "T_cr_metric", "T_cr_app4", "T_cr_app4_phi")]
    assert found == pytest.approx([2757.75, 767.44, 763.88, 815.48, 617.596], rel=1e-5)
    assert result.held("P_nT") == pytest.approx(result.held("P_u"))
    assert (result.status, result.warnings) == ("info", ())


@pytest.mark.parametrize(("ratio", "expected"), [(1, 750), (0.66, 1000), (0.01, 2100)])
def test_tie_inverts_the_retention_table(ratio, expected):
    assert TIE.run(load_ratio=ratio).held("T_cr_app4") == pytest.approx(expected)


def test_temperatures_convert_with_the_offset_and_changes_without():
    result = COLUMN.run("SI", T_steel="300 degC")
    assert result.value("T_cr_metric", "degC") == pytest.approx(858 - 0.455 * 40 - 722 * 0.6)
    assert result.held("ratio") == pytest.approx(280 / (result.value("T_cr", "degC") - 20))
    assert result.text("T_cr").startswith("408.6")
    assert SCATTER.run("SI").value("dT_dead", "degC") == pytest.approx(SCATTER.run().held("dT_dead") / 1.8)
    assert "204.4" in COLUMN.run("SI", load_ratio=0.9).warnings[0]


@pytest.mark.parametrize(("steel", "status"), [("0 degC", "pass"), ("767.44 degF", "pass"), ("768 degF", "fail")])
def test_check(steel, status):
    assert COLUMN.run(T_steel=steel).status == status


@pytest.mark.parametrize(
    ("which", "words", "quiet", "loud"),
    [
        (COLUMN, "20 to 200", {"slenderness": 20}, {"slenderness": 19}),
        (COLUMN, "20 to 200", {"slenderness": 200}, {"slenderness": 201}),
        (COLUMN, "0.1 to 0.9", {"load_ratio": 0.1}, {"load_ratio": 0.09}),
        (SCATTER, "0.1 to 0.9", {"load_ratio": 0.9}, {"load_ratio": 0.91}),
        (SCATTER, "before any fire", {"load_ratio": 0.9}, {"load_ratio": 0.9, "n_sigma": 2}),
        (COLUMN, "braced about its weak", {"axis": "x", "L_c_y": "10 ft"}, {"axis": "x"}),
        (COLUMN, "cold design strength", {"load_ratio": 0.9}, {"load_ratio": 0.91}),
        (COLUMN, "but fails", SLENDER | {"T_steel": "430 degF"}, SLENDER | {"T_steel": "440 degF"}),
        (COLUMN, "carries only", {"slenderness": 80}, {"slenderness": 80, "load_ratio": 0.7}),
        (COLUMN, "yield stresses", {"F_y": "350 MPa"}, {"F_y": "65 ksi"}),
        (COLUMN, "above the", {}, {"load_ratio": 0.3}),
        (TIE, "for yielding", {"A_e": "6.49 in^2"}, {"A_e": "5 in^2"}),
        (TIE, "by Appendix 4", HEAVY | {"T_steel": "820 degF"}, HEAVY | {"T_steel": "840 degF"}),
        (COLUMN, "20 to 200", {"slenderness": 15, "T_steel": "700 degF"}, {"slenderness": 15}),
    ],
)
def test_warnings(which, words, quiet, loud):
    assert [any(words in text for text in which.run(**case).warnings) for case in (quiet, loud)] == [False, True]


@pytest.mark.parametrize(
    ("which", "entries", "name"),
    [
        (COLUMN, {"L_c": "10 ft", "slenderness": 40}, "L_c"),
        (COLUMN, {"P_u": "10 kip", "load_ratio": 0.5}, "P_u"),
        (COLUMN, {"shape": "HSS8x8x3/8"}, "shape"),
        (TIE, {"A_e": "7 in^2"}, "A_e"),
        (TIE, {"load_ratio": 0}, "load_ratio"),
        (SCATTER, {"n_sigma": 3.1}, "n_sigma"),
    ],
)
def test_refusals(which, entries, name):
    assert which.attempt(entries).refusal.name == name


SOUND = {"shape": "W14x90", "L_c": "14 ft", "P_u": "450 kip", "T_steel": "900 degF"}


@pytest.mark.parametrize(
    ("which", "entries", "name"),
    [
        (COLUMN, {"P_u": "2760 kip"}, "Strength before the fire"),
        (COLUMN, {"load_ratio": 0.91, "T_steel": "100 degF"}, "Strength before the fire"),
        (TIE, {"T_u": "325 kip"}, "Strength before the fire"),
        (TIE, {"load_ratio": 0.91, "T_steel": "100 degF"}, "Strength before the fire"),
        (COLUMN, {"slenderness": 300, "load_ratio": 1}, "Critical temperature"),
        (COLUMN, {"shape": "W14x22", "T_steel": "500 degF"}, "Nonslender section"),
        (COLUMN, SOUND | {"F_y": "70 ksi"}, "Grade of steel"),
        (COLUMN, {"axis": "x", "L_c_y": "14 ft", "T_steel": "500 degF"}, "Bracing about the weak axis"),
    ],
)
def test_each_way_to_fail(which, entries, name):
    assert [check.name for check in which.run(**entries).checks if not check.ok] == [name]


def test_sound_members_are_a_clean_pass():
    assert COLUMN.run(**SOUND).verdict == "pass"
    assert COLUMN.run(**SOUND, axis="x", L_c_y="8.4 ft").verdict == "pass"
    assert COLUMN.run(**SOUND | {"P_u": "250 kip"}).verdict == "pass"  # the methods differ, and both pass it
    assert TIE.run(shape="W8x31", T_u="200 kip", T_steel="900 degF").verdict == "pass"


GIRTS = {"shape": "W12x40", "axis": "x", "L_c": "30 ft", "L_c_y": "10 ft", "P_u": "150 kip", "T_steel": "600 degF"}
HANGER = {"shape": "W8x31", "T_u": "230 kip", "T_steel": "900 degF"}


@pytest.mark.parametrize(
    ("which", "entries", "name", "stated"),
    [
        (COLUMN, SOUND | {"T_steel": "1000 degF"}, "fire_method", "closed-form"),
        (COLUMN, SOUND | CLOSED_FORM | {"axis": "x", "T_steel": "1035 degF"}, "L_c_y", "7 ft"),
        (COLUMN, GIRTS | {"P_u": "200 kip", "T_steel": "830 degF"} | CLOSED_FORM, "L_cz", "10 ft"),
        (TIE, HANGER, "A_e", "9.13 in^2"),
    ],
)
def test_a_pass_that_rests_on_an_assumption(which, entries, name, stated):
    assert doubted(which.run(**entries)) == {name}
    assert which.run(**entries, **{name: stated}).verdict == "pass"


def test_a_braced_column_buckles_in_whichever_mode_comes_first():
    assert COLUMN.run(**GIRTS).held("slenderness") == pytest.approx(360 / 5.13)
    assert COLUMN.run(**GIRTS | {"L_c_y": "15 ft"}).held("slenderness") == pytest.approx(180 / 1.94)
    F_ez = (9.8696 * 29000 * 1440 / 360**2 + 11200 * 0.906) / (307 + 44.1)
    assert COLUMN.run(**GIRTS, L_cz="30 ft").held("F_e") == pytest.approx(F_ez, rel=1e-5)


def test_both_methods_can_be_required():
    limit = COLUMN.run().held("T_cr_app4_phi")
    found = [failing(COLUMN.run(T_steel=f"{limit + more} degF", fire_method="both")) for more in (-1, 1)]
    assert found == [set(), {"Temperature by the strength method"}]


@pytest.mark.parametrize(("T_steel", "F_uT"), [(750, 65), (900, 0.8 * 50)])
def test_a_hot_net_section_has_only_its_yield_stress(T_steel, F_uT):
    result = TIE.run(**HANGER | {"T_steel": f"{T_steel} degF"}, A_e="7 in^2")
    assert result.held("T_cu") == pytest.approx(0.75 * F_uT * 7)
    assert failing(result) == ({"Net section rupture"} if T_steel > 750 else set())


@pytest.mark.parametrize(("left_out", "taken"), [("L_c", "slenderness"), ("P_u", "load_ratio"), ("shape", "shape")])
def test_what_is_left_out_does_not_pass_on_the_examples(left_out, taken):
    result = COLUMN.run(**SOUND | {"T_steel": "600 degF", left_out: None})
    assert (result.verdict, result.from_example) == ("review", (taken,))
