"""Steels and electrodes by name.

F_y and F_u are ASTM's least values, and R_y and R_t are those of AISC 341 Table A3.2. A result that uses a value known
to us only at second hand says that it is unconfirmed.
"""

import re
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from calcs.core.inputs import Choice
from calcs.core.kinds import Ratio, Stress
from calcs.core.maths import largest
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.steel.shapes import with_nominal_wall

Product = Literal["shape", "HSS", "pipe", "plate"]
_PRODUCT_NAMES = {"shape": "rolled shapes", "HSS": "HSS", "pipe": "pipe", "plate": "plate"}
_PRODUCT_OF_FAMILY: dict[str, Product] = {"W": "shape", "2L": "shape", "HSS": "HSS", "round": "HSS", "pipe": "pipe"}
_EXPECTED_STRENGTHS = "AISC 341-22, Table A3.2"
# F_y and F_u of these agree with the Commentary on AISC 360-22, or with AISC's Design Examples and Design Guide 29.
_CONFIRMED = {"A992", "A572 Gr. 50", "A36", "A500 Gr. C", "A500 Gr. B", "A1085", "A53 Gr. B"}
_THINNEST_A1085 = 0.148 * inch
# The highest yield stress, in ksi, at which each product is commonly made.
_STRONGEST = {"shape": 80, "HSS": 70, "pipe": 70, "plate": 100}
# 345 and 350 MPa both stand for 50 ksi.
_SAME_STEEL = 0.02
# Steels of one yield stress differ this much in F_u: A500 has been 46/58 and 46/62.
_TENSILE_SPREAD = 0.08
# A steel this little above a listed one, as S355 is above A572 Gr. 50, loses little by being taken for it.
_NEXT_GRADE = 0.10


class Grade(NamedTuple):
    name: str
    F_y: float
    F_u: float
    R_y: float
    R_t: float


def _grades(*rows: tuple[str, float, float, float, float]) -> tuple[Grade, ...]:
    return tuple(Grade(name, F_y * ksi, F_u * ksi, R_y, R_t) for name, F_y, F_u, R_y, R_t in rows)


# The first of each product is its usual grade.
GRADES: dict[Product, tuple[Grade, ...]] = {
    "shape": _grades(
        ("A992", 50, 65, 1.1, 1.1),
        ("A572 Gr. 50", 50, 65, 1.1, 1.1),
        ("A36", 36, 58, 1.5, 1.2),
        ("A572 Gr. 55", 55, 70, 1.1, 1.1),
        ("A529 Gr. 50", 50, 65, 1.2, 1.2),
        ("A529 Gr. 55", 55, 70, 1.1, 1.2),
        ("A588", 50, 70, 1.1, 1.1),
        ("A913 Gr. 50", 50, 65, 1.1, 1.1),
        ("A913 Gr. 60", 60, 75, 1.1, 1.1),
        ("A913 Gr. 65", 65, 80, 1.1, 1.1),
        ("A913 Gr. 70", 70, 90, 1.1, 1.1),
    ),
    "HSS": _grades(("A500 Gr. C", 50, 62, 1.3, 1.2), ("A500 Gr. B", 46, 58, 1.4, 1.3), ("A1085", 50, 65, 1.25, 1.15)),
    "pipe": _grades(("A53 Gr. B", 35, 60, 1.6, 1.2)),
    "plate": _grades(
        ("A572 Gr. 50", 50, 65, 1.1, 1.2),
        ("A36", 36, 58, 1.3, 1.2),
        ("A572 Gr. 42", 42, 60, 1.3, 1.0),
        ("A572 Gr. 55", 55, 70, 1.1, 1.2),
        ("A588", 50, 70, 1.1, 1.2),
    ),
}
GRADES["pipe"] += GRADES["HSS"]  # pipe sizes are also made as round HSS
_BY_NAME = {found.name: found for grades in GRADES.values() for found in grades}
_MEANINGS = {
    "F_y": "yield stress",
    "F_u": "tensile strength",
    "R_y": "ratio of expected to specified yield stress",
    "R_t": "ratio of expected to specified tensile strength",
}
_WRITTEN = re.compile(r"(?:ASTM)?A(1085|\d{3}|36|53)(?:M|A\1M)?(?:GRADE|GR|G)?([A-C]|\d\d)?(?:RECT|RND|ROUND)?")
_METRIC_GRADES = {"290": "42", "345": "50", "380": "55", "415": "60", "450": "65", "485": "70"}
_ELECTRODE = re.compile(r"E-?(6|7|8|9|10|11|12)(?:0(?:XX|\d\d)?|[01]T\d*)(?:-[-A-Z0-9]+)?")


def grade_name(text: str) -> str | None:
    """`A500 Gr. C` for `a500c` or `ASTM A500 Grade C`; None if the text does not look like a grade at all."""
    if not re.match(r"(?i)\s*(ASTM\W*)?A\W?\d{2}", text):
        return None
    for metric, customary in _METRIC_GRADES.items():
        text = re.sub(rf"(?<=[\sr.e-]){metric}$", customary, text.strip())
    if match := _WRITTEN.fullmatch(re.sub(r"[\W_]", "", text.upper())):
        standard, level = f"A{match[1]}", match[2]
        alike = [name for name in _BY_NAME if name.split()[0] == standard]
        if f"{standard} Gr. {level}" in alike:
            return f"{standard} Gr. {level}"
        if len(alike) == 1 and level is None:
            return alike[0]
        if alike == [standard] and level in ("A", f"{_BY_NAME[standard].F_y / ksi:g}"):
            return standard
        if alike:
            raise ValueError(f"{text!r} must be {' or '.join(alike)}; for another steel, enter its stresses")
    raise ValueError(f"{text!r} is not a grade that is known here ({', '.join(_BY_NAME)}); enter its stresses")


def named_stress(symbol: str, text: str) -> float | None:
    """The stress that a name stands for in the input `symbol` (`F_y_g`, `F_u`, `F_EXX`); None if it is no name."""
    if symbol.startswith("F_EXX"):
        match = _ELECTRODE.fullmatch(text.strip().upper().replace(" ", ""))
        if not match and re.match(r"(?i)\s*E-?\d", text):
            raise ValueError(f"{text!r} is not an electrode from E60 to E120; enter its strength, such as 490 MPa")
        return int(match[1]) * 10 * ksi if match else None
    if symbol.startswith(("F_y", "F_u")) and (name := grade_name(text)):
        return float(getattr(_BY_NAME[name], symbol[:3]))
    return None


@dataclass(frozen=True, eq=False)
class GradeInput(Choice):
    def _read(self, entry: Any) -> Any:
        return super()._read(grade_name(str(entry)) or entry)


def grade_input(name: str, meaning: str, *products: Product) -> GradeInput:
    """An optional input that offers the grades of these products."""
    options = tuple(dict.fromkeys(found.name for product in products for found in GRADES[product]))
    usual = GRADES[products[0]][0].name if len(products) == 1 else "the shape's usual grade"
    return GradeInput(name, meaning, None, options, derived=usual, specific=False)


def usual_grade(of: Any) -> Grade:
    """Of a product, or of a shape."""
    if getattr(of, "family", "") == "2L":
        return GRADES["shape"][1]  # A992 is made for wide-flange shapes
    return GRADES[_product(of)][0]


def _product(of: Any) -> Product:
    return _PRODUCT_OF_FAMILY[of.family] if hasattr(of, "family") else of


def take_grade(sheet: Sheet, of: str, *names: str, grade: str = "", **renamed: str) -> None:
    """Put any of F_y, F_u, R_y and R_t on the sheet, unless it is there; `F_y="F_y_g"` renames one.

    `of` is a shape input, or "plate". The steel is the one that the input `grade` names; or else the one that has the
    F_y entered; or else the usual one. So name F_y in every call, even if it is always entered. Unless it is
    named, the input `grade` has F_y's suffix: `grade_g` for `F_y_g`. Call this before reading a tube's properties.
    """
    called = {name: name for name in names} | renamed
    grade = grade or called.get("F_y", "F_y").replace("F_y", "grade")
    item = of if of == "plate" else sheet[of]
    missing = {name: symbol for name, symbol in called.items() if symbol not in sheet}
    if "F_y" in called and "F_y" not in missing:
        F_y, product = called["F_y"], _product(item)
        sheet.warn(
            sheet[F_y] > (1 + _SAME_STEEL) * _STRONGEST[product] * ksi,
            f"{F_y} = {{{F_y}}} is above any usual grade of {_PRODUCT_NAMES[product]}. Check it against the supply.",
        )
    if grade in sheet:
        steel, why = _named(sheet, grade, _product(item), called), ""
    elif not missing:
        steel = None
    elif "F_y" in missing:
        steel, why = usual_grade(item), f" (the usual grade of {item})"
    else:
        steel, why = _of_yield_stress(sheet, item, called["F_y"], missing), f" (the grade of this {called['F_y']})"
    for name, symbol in missing.items():
        assert steel
        kind, source = (Stress, f"ASTM {steel.name}") if name[0] == "F" else (Ratio, _EXPECTED_STRENGTHS)
        unconfirmed = kind is Ratio or steel.name not in _CONFIRMED
        sheet.given(symbol, getattr(steel, name), kind, f"{steel.name}{why}, {_MEANINGS[name]}", source, unconfirmed)
    if "F_y" in called and grade not in sheet:
        entered = {name: symbol for name, symbol in called.items() if name not in missing}
        _review_entered(sheet, _product(item), called["F_y"], entered)
    if "F_u" in called:
        F_y, F_u = called["F_y"], called["F_u"]
        sheet.refuse(sheet[F_u] < sheet[F_y], F_u, f"must be at least {F_y} = {{{F_y}}}, not {{{F_u}}}")
    if steel and steel.name == "A1085":
        _take_nominal_wall(sheet, of, grade)


def _take_nominal_wall(sheet: Sheet, of: str, grade: str) -> None:
    """From here on the shape input `of` has the properties of an A1085 tube, whoever reads them."""
    term = sheet.term(of)
    tube = with_nominal_wall(term.value)
    if tube != term.value:
        sheet._terms[term.name] = term._replace(value=tube)
        sheet.note(f"{tube} is A1085, so its properties are those of its nominal wall, and not of 93% of it (B4.2).")
        sheet.warn(
            tube.t < _THINNEST_A1085,
            f"A1085 is not made with a wall as thin as that of {tube}. Use a thicker wall, or change {grade}.",
        )


def _review_entered(sheet: Sheet, product: Product, F_y: str, entered: dict[str, str]) -> None:
    """Hold an entered F_u or R_y to the weakest grades that are as strong as F_y."""
    if not entered.keys() & {"F_u", "R_y"}:
        return
    levels = sorted({steel.F_y for steel in GRADES[product]})
    level = next((level for level in levels if sheet[F_y] <= (1 + _SAME_STEEL) * level), None)
    alike = [steel for steel in GRADES[product] if steel.F_y == level]
    steel_of = f"steel of {F_y} = {{{F_y}}}"
    if alike and (F_u := entered.get("F_u")):
        most = max(steel.F_u for steel in alike)
        sheet.warn(
            sheet[F_u] > (1 + _TENSILE_SPREAD) * most,
            f"{F_u} = {{{F_u}}} is more than the {{{most / ksi:g} ksi}} of {steel_of}. Correct it, or leave it out.",
        )
    if alike and (R_y := entered.get("R_y")):
        least = min(steel.R_y for steel in alike)
        sheet.warn(
            sheet[R_y] < least,
            f"{R_y} = {{{R_y}}} is less than the {least:g} that AISC 341 gives {steel_of}. Leave it out, unless tests "
            "support it.",
        )


def _named(sheet: Sheet, grade: str, product: Product, called: dict[str, str]) -> Grade:
    offered = {found.name: found for found in GRADES[product]}
    if sheet[grade] not in offered:
        sheet.reject(grade, f"{sheet[grade]} is not a grade of {_PRODUCT_NAMES[product]}; use {', '.join(offered)}")
    steel = offered[sheet[grade]]
    for name, symbol in called.items():
        if symbol in sheet:
            share = sheet[symbol] / getattr(steel, name)
            unsafe = share > 1 + _SAME_STEEL if name[0] == "F" else share < 1 - _SAME_STEEL
            sheet.warn(unsafe, f"{symbol} = {{{symbol}}} is not that of {steel.name}. Remove it, or change {grade}.")
    return steel


def _of_yield_stress(sheet: Sheet, item: Any, F_y: str, wanted: dict[str, str]) -> Grade:
    grades = (usual_grade(item), *GRADES[_product(item)])
    for steel in grades:
        if abs(sheet[F_y] / steel.F_y - 1) <= _SAME_STEEL:
            return steel
    # A weaker steel has the lower F_u and the higher R_y, which is the safe side of both.
    strongest_first = sorted(grades, key=lambda steel: -steel.F_y)
    steel = next((steel for steel in strongest_first if steel.F_y < sheet[F_y]), strongest_first[-1])
    text = f"No listed grade has {F_y} = {{{F_y}}}, so {steel.name} stands in for it."
    near = (sheet[F_y] > steel.F_y) & (sheet[F_y] <= (1 + _NEXT_GRADE) * steel.F_y)
    sheet.remark(near, text)
    sheet.warn(near ^ True, f"{text} Enter {' and '.join(wanted.values())}.")
    return steel._replace(F_u=largest(steel.F_u, sheet[F_y]))
