import pytest

from calcs import calc
from calcs.core.errors import Refusal
from calcs.core.kinds import TEXT, Stress, kind_of
from calcs.core.records import Term
from calcs.core.sheet import Sheet
from calcs.steel.grades import grade_input, grade_name, named_stress, take_grade
from calcs.steel.shapes import shape
from tests.every_calc.cases import every_quick_calc

ALL = ("F_y", "F_u", "R_y", "R_t")


def steel(of, **entered):
    kinds = {name: kind_of(Stress) if name[0] == "F" else TEXT for name in entered}
    terms = {name: Term(name, value, kinds[name]) for name, value in entered.items()}
    sheet = Sheet(terms if of == "plate" else terms | {"shape": Term("shape", shape(of), TEXT)}, "US")
    take_grade(sheet, "plate" if of == "plate" else "shape", *ALL)
    return tuple(sheet[name] for name in ALL), sheet._warnings


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("A500 Gr. C", ["a500c", "ASTM A500 Grade C", "A500-C", "A500/A500M Gr C", "A500 Gr.C Rect", "A500GrC"]),
        ("A572 Gr. 50", ["A572-50", "A572Gr50", "A572 Grade 345", "a572 50"]),
        ("A992", ["A992", "A992 Gr. 50", "ASTM A-992", "A992M"]),
        ("A53 Gr. B", ["A53", "A53B"]),
        ("A36", ["A36", "A36 Gr.36"]),
    ],
)
def test_grades_are_read_as_people_write_them(name, spellings):
    assert {grade_name(text) for text in spellings} == {name}


@pytest.mark.parametrize("text", ["A500", "A572", "A500 Gr. A", "A53 Gr. A", "A992 Gr. 65", "A514"])
def test_an_ambiguous_or_unknown_grade_is_never_guessed(text):
    with pytest.raises(ValueError, match="enter its stresses"):
        grade_name(text)


def test_a_name_stands_for_a_stress():
    assert (named_stress("F_y_g", "A500 Gr. B"), named_stress("F_u", "A500 Gr. B")) == (46, 58)
    assert [named_stress("F_EXX", e) for e in ("E80", "e70xx", "E7018", "E71T-1", "E11018-M")] == [80, 70, 70, 70, 110]
    assert named_stress("F_y", "50 ksi") is named_stress("f_c", "A36") is named_stress("F_EXX", "A36") is None
    with pytest.raises(ValueError, match="electrode"):
        named_stress("F_EXX", "E700")


def test_a_grade_sets_four_values_by_product():
    assert steel("W14x48") == ((50, 65, 1.1, 1.1), [])
    assert steel("HSS6x6x1/2") == ((50, 62, 1.3, 1.2), [])
    assert steel("W14x48", grade="A36")[0] == (36, 58, 1.5, 1.2)
    assert steel("plate", grade="A36")[0] == (36, 58, 1.3, 1.2)
    assert grade_input("grade", "Steel", "HSS").read("a500b") == "A500 Gr. B"


def test_the_rest_follows_from_an_entered_yield_stress():
    assert steel("HSS6x6x1/2", F_y=46.0) == ((46, 58, 1.4, 1.3), [])
    assert steel("plate", F_y=36.26) == ((36.26, 58, 1.3, 1.2), [])
    values, (warning,) = steel("W14x48", F_y=44.0)
    assert values == (44, 58, 1.5, 1.2)
    assert "Enter F_u and R_y and R_t" in warning


def test_entries_that_contradict_the_grade():
    values, (warning,) = steel("W14x48", grade="A36", F_y=50.0)
    assert (values[0], warning.key) == (36, "not-the-grades")
    values, (warning,) = steel("W14x48", grade="A992", F_y=36.0)
    assert (values, warning.key) == ((36, 65, 1.1, 1.1), "below-the-grades")
    with pytest.raises(Refusal, match="enter its F_y"):
        steel("W14x48", grade="other")
    with pytest.raises(Refusal, match="not a grade of HSS"):
        steel("HSS6x6x1/2", grade="A992")
    with pytest.raises(Refusal, match="F_u: must be at least"):
        steel("plate", F_y=50.0, F_u=36.0)


def column(shape, share, **steel):
    """A stub at this share of the strength that its entered F_y gives it."""
    member, case = calc("steel-member"), {"shape": shape, "L": "3 ft"}
    P_c = member.run(**case, **steel).held("P_c")
    return member.run(**case, **steel, P=f"{-share * P_c} kip")


@pytest.mark.parametrize(
    ("shape", "F_y", "likely"),
    [
        ("HSS6x6x1/4", "62 ksi", "A500 Gr. C"),
        ("HSS6x6x1/4", "71 ksi", "A500 Gr. C"),
        ("HSS6x6x1/4", "58 ksi", "A500 Gr. B"),
        ("Pipe6STD", "60 ksi", "A53 Gr. B"),
        ("W8x31", "65 ksi", "A992"),
        ("W14x132", "80 ksi", "A913 Gr. 65"),
        ("W14x132", "44 ksi", "A36"),
    ],
)
def test_a_yield_stress_that_the_product_is_not_made_in(shape, F_y, likely):
    result = column(shape, 0.99, F_y=F_y)
    assert (result.verdict, result.assumed["grade"]) == ("review", likely)
    assert column(shape, 0.99, F_y=F_y, grade="other").verdict == "pass"
    assert column(shape, 0.5, F_y=F_y).verdict == "pass"


@pytest.mark.parametrize(
    ("shape", "F_y"),
    [
        ("HSS6x6x1/4", "350 MPa"),
        ("HSS6x6x1/4", "42 ksi"),
        ("Pipe6STD", "240 MPa"),
        ("W14x132", "65 ksi"),
        ("W8x31", "33 ksi"),
    ],
)
def test_a_listed_or_an_old_yield_stress_is_believed(shape, F_y):
    assert column(shape, 0.99, F_y=F_y).verdict == "pass"


def test_a_tensile_strength_above_that_of_the_grade():
    member, tie = calc("steel-member"), {"shape": "W8x21", "L": "20 ft", "A_e": "4.32 in^2", "F_u": "75 ksi"}
    assert [member.run(**tie, P=P).verdict for P in ("200 kip", "230 kip")] == ["pass", "review"]
    assert member.run(**tie, P="230 kip", F_y="50 ksi", grade="other").verdict == "pass"
    former = {"shape": "HSS6.000x0.500", "L": "20 ft", "A_e": "6 in^2", "F_y": "46 ksi", "F_u": "62 ksi"}
    assert member.run(**former, P="278 kip").verdict == "pass"


@every_quick_calc
def test_every_calc_that_questions_a_steel_has_the_input_that_settles_it(calc):
    for name in (name for name in calc.declared if name.startswith("F_y")):
        for variant in ({}, *calc.variants):
            result = calc.attempt({**variant, name: "53 ksi"})
            assert set(result.assumed) <= set(calc.declared)


@pytest.mark.parametrize(
    ("name", "entries", "grade", "likely"),
    [
        ("brace-connection", {"F_u": "100 ksi"}, "grade", "A500 Gr. C"),
        ("chevron-seismic-capacity", {"F_y_g": "36 ksi", "F_u_g": "65 ksi"}, "grade_g", "A36"),
        ("chevron-connection", {"F_y_br": "62 ksi"}, "grade_br", "A500 Gr. C"),
    ],
)
def test_the_joints_question_their_steels_too(name, entries, grade, likely):
    assert calc(name).run(**entries).assumed[grade] == likely


STALE = {"grade": "A572 Gr. 50", "F_y": "36 ksi"}


@pytest.mark.parametrize(
    ("calc_id", "entries", "is_demand"),
    [
        ("weld-develop-plate", STALE, True),
        ("weld-develop-plate", STALE | {"action": "seismic-gusset"}, True),
        ("weld-ductility-factor", STALE | {"t": "1/2 in", "develops_plate": True}, True),
        ("embedment-design", STALE, True),
        ("chevron-seismic-capacity", {"grade_br": "A500 Gr. C", "F_y_br": "46 ksi"}, True),
        ("chevron-reserve-strength", {"grade_br": "A500 Gr. C", "F_y_br": "46 ksi"}, True),
        ("weld-ductility-factor", STALE | {"t": "1/2 in"}, False),
        ("steel-member", STALE, False),
        ("chevron-seismic-capacity", {"grade_br": "A500 Gr. C", "F_u_br": "58 ksi"}, False),
    ],
)
def test_a_stress_below_the_named_grades_is_for_review_only_where_it_is_a_demand(calc_id, entries, is_demand):
    result = calc(calc_id).run(**entries)
    found = [any(said.key == "below-the-grades" for said in kind) for kind in (result.warnings, result.notes)]
    assert found == [is_demand, not is_demand]


def test_a_metric_stress_is_not_below_its_grades():
    result = calc("weld-develop-plate").run(grade="A572 Gr. 50", F_y="340 MPa")
    assert "below-the-grades" not in {said.key for said in (*result.warnings, *result.notes)}


@pytest.mark.parametrize(
    ("entries", "verdict"),
    [
        ({}, "review"),
        ({"grade": "A36"}, "fail"),
        ({"grade": "A572 Gr. 50"}, "pass"),
        ({"F_y": "50 ksi"}, "pass"),
        ({"P": "-100 kip"}, "pass"),
    ],
)
def test_double_angles_of_no_stated_steel_are_tried_in_a36(entries, verdict):
    strut = {"shape": "2L4x4x3/8x3/8", "L": "6 ft", "P": "-165 kip", "a": "24 in"}
    assert calc("steel-member").run(**strut | entries).verdict == verdict
