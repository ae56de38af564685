"""Steels and electrodes by name.

F_y and F_u are ASTM's least values, and R_y and R_t are those of AISC 341 Table A3.2. A result that uses a value known
to us only at second hand says that it is unconfirmed.
"""

import re
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from calcs.core.assumptions import Assumption
from calcs.core.inputs import Choice
from calcs.core.kinds import Ratio, Stress
from calcs.core.maths import largest, negated
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.steel.shapes import ROUND, with_nominal_wall

Product = Literal["shape", "HSS", "pipe", "plate"]
_PRODUCT_NAMES = {"shape": "rolled shapes", "HSS": "HSS", "pipe": "pipe", "plate": "plate"}
_PRODUCT_OF_FAMILY: dict[str, Product] = {"W": "shape", "2L": "shape", "HSS": "HSS", "round": "HSS", "pipe": "pipe"}
_EXPECTED_STRENGTHS = "AISC 341-22, Table A3.2"
# F_y and F_u of these agree with the Commentary on AISC 360-22, or with AISC's Design Examples and Design Guide 29.
_CONFIRMED = {"A992", "A572 Gr. 50", "A36", "A500 Gr. C", "A500 Gr. B", "A1085", "A53 Gr. B"}
ANY_W = "W shapes"  # in place of a shape input, for a member whose shape is not named
_THINNEST_A1085 = 0.148 * inch
UNLISTED = "other"  # as a grade: the stresses entered are those of a steel that is not listed here
# A913 is rolled in the heavier W shapes. On a lighter one, in lb/ft, 65 ksi is more likely A992's F_u.
_LIGHTEST_A913 = 60
# 345 and 350 MPa both stand for 50 ksi.
_SAME_STEEL = 0.02
# Round A500 Gr. C was 46/62 ksi until 2021, and is still often entered so.
_FORMER_ROUND = (46 * ksi, 62 * ksi)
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


def grade_input(name: str, meaning: str, *products: Product, has_stresses: bool = True) -> GradeInput:
    """An optional input that offers these products' grades; and "other", if the calc has inputs for the stresses."""
    options = tuple(dict.fromkeys(found.name for product in products for found in GRADES[product]))
    options += (UNLISTED,) if has_stresses else ()
    usual = GRADES[products[0]][0].name if len(products) == 1 else "the shape's usual grade"
    return GradeInput(name, meaning, None, options, derived=usual, specific=False)


def usual_grade(of: Any) -> Grade:
    """Of a product, or of a shape."""
    if getattr(of, "family", "") == "2L":
        return GRADES["shape"][1]  # A992 is made for wide-flange shapes
    return GRADES[_product(of)][0]


def _product(of: Any) -> Product:
    if of is ANY_W:
        return "shape"
    return _PRODUCT_OF_FAMILY[of.family] if hasattr(of, "family") else of


def take_grade(sheet: Sheet, of: str, *names: str, grade: str = "", is_demand: Any = False, **renamed: str) -> None:
    """Put any of F_y, F_u, R_y and R_t on the sheet, unless it is there; `F_y="F_y_g"` renames one.

    `of` is a shape input, "plate" or ANY_W. The steel is the one that the input `grade` names; or else the one that has
    the F_y entered; or else the usual one. So name F_y in every call, even if it is always entered. Unless it is
    named, the input `grade` has F_y's suffix: `grade_g` for `F_y_g`. Call this before reading a tube's properties.

    `is_demand` says that something must develop this steel's strength, so that a low F_y is the unsafe side. Asking for
    R_y says so too.
    """
    called = {name: name for name in names} | renamed
    grade = grade or called.get("F_y", "F_y").replace("F_y", "grade")
    item = of if of in ("plate", ANY_W) else sheet[of]
    missing = {name: symbol for name, symbol in called.items() if symbol not in sheet}
    entered = {name: symbol for name, symbol in called.items() if name not in missing}
    is_unlisted = grade in sheet and sheet[grade] == UNLISTED
    if is_unlisted and "F_y" in missing:
        sheet.reject(grade, f"{UNLISTED} stands for a steel that is not listed, so enter its {missing['F_y']} too")
    if grade in sheet and not is_unlisted:
        steel, why = _named(sheet, grade, _product(item), entered), ""
        _question_low_stresses(sheet, grade, steel, entered, is_demand or "R_y" in called)
    elif not missing:
        steel = None
    elif "F_y" in missing:
        steel, why = usual_grade(item), f" (the usual grade of {item})"
        if getattr(item, "family", "") == "2L":
            taken = f"No steel was entered for the angles, so they are taken as {steel.name}"
            cure = f"Enter their steel as {grade}."
            sheet.assume(Assumption(grade, taken, "they are A36, which is as common in angles", cure), "A36")
    else:
        steel, why = _of_yield_stress(sheet, item, called["F_y"], missing), f" (the grade of this {called['F_y']})"
    for name, symbol in missing.items():
        assert steel
        kind, source = (Stress, f"ASTM {steel.name}") if name[0] == "F" else (Ratio, _EXPECTED_STRENGTHS)
        unconfirmed = kind is Ratio or steel.name not in _CONFIRMED
        sheet.given(symbol, getattr(steel, name), kind, f"{steel.name}{why}, {_MEANINGS[name]}", source, unconfirmed)
    if entered and "F_y" in called and grade not in sheet:
        _question_stresses(sheet, item, grade, called["F_y"], entered)
        _review_expected_yield(sheet, _product(item), grade, called["F_y"], entered)
    if "F_u" in called:
        F_y, F_u = called["F_y"], called["F_u"]
        sheet.refuse(sheet[F_u] < sheet[F_y], F_u, f"must be at least {F_y} = {{{F_y}}}, not {{{F_u}}}")
    if grade in sheet and sheet[grade] == "A1085":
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
            key="thin-for-A1085",
        )


def _question_stresses(sheet: Sheet, item: Any, grade: str, F_y: str, entered: dict[str, str]) -> None:
    """An entered F_y or F_u that no grade of this product has is tried again as the grade that it likely means."""
    made = [usual_grade(item), *(steel for steel in GRADES[_product(item)] if _is_made_in(item, steel))]
    same = [steel for steel in made if abs(sheet[F_y] / steel.F_y - 1) <= _SAME_STEEL]
    weaker = same or [steel for steel in made if steel.F_y < sheet[F_y]]
    if not weaker:
        return  # an old steel, which loses nothing by being believed
    likely = max(weaker, key=lambda steel: steel.F_y)
    if same:
        most = max(steel.F_u for steel in same)
        if getattr(item, "family", "") in ROUND and likely.F_y == _FORMER_ROUND[0]:
            most = _FORMER_ROUND[1]
        if "F_u" not in entered or sheet[entered["F_u"]] <= (1 + _SAME_STEEL) * most:
            return
        doubted, why = entered["F_u"], f"no listed grade with {F_y} = {{{F_y}}} is that strong"
    else:
        doubted, why = F_y, f"no usual grade of {item} has that yield stress"
        # The commonest slip is a tensile strength typed as the yield stress.
        likely = next((steel for steel in weaker if abs(sheet[F_y] / steel.F_u - 1) <= _SAME_STEEL), likely)
    stresses = f"F_y = {{{likely.F_y / ksi:g} ksi}}, F_u = {{{likely.F_u / ksi:g} ksi}}"
    assumption = Assumption(
        grade,
        taken=f"{doubted} = {{{doubted}}} is taken as entered, although {why}",
        otherwise=f"the steel is {likely.name} ({stresses})",
        cure=f"Correct {doubted}, or name the steel in {grade}. For one that is not listed, or a tested strength that "
        f'you may use, enter {grade} = "{UNLISTED}".',
    )
    sheet.assume(assumption, likely.name)


def _is_made_in(item: Any, steel: Grade) -> bool:
    """Whether it is usually to be had in that steel."""
    if _product(item) == "pipe":
        return steel == usual_grade(item)
    return not steel.name.startswith("A913") or (getattr(item, "family", "") == "W" and item.weight >= _LIGHTEST_A913)


def _review_expected_yield(sheet: Sheet, product: Product, grade: str, F_y: str, entered: dict[str, str]) -> None:
    """Hold an entered R_y to the weakest grades that are as strong as F_y."""
    if not (R_y := entered.get("R_y")):
        return
    levels = sorted({steel.F_y for steel in GRADES[product]})
    if level := next((level for level in levels if sheet[F_y] <= (1 + _SAME_STEEL) * level), None):
        least = min(steel.R_y for steel in GRADES[product] if steel.F_y == level)
        sheet.warn(
            sheet[R_y] < least,
            f"{R_y} = {{{R_y}}} is less than the {least:g} that AISC 341 gives steel of {F_y} = {{{F_y}}}. Leave it "
            f'out; or, if tests support it, enter {grade} = "{UNLISTED}".',
            key="low-R_y",
            subject=R_y,
        )


def _named(sheet: Sheet, grade: str, product: Product, entered: dict[str, str]) -> Grade:
    """An entered stress may be lower than the grade's. One that is higher gives way to it."""
    offered = {found.name: found for found in GRADES[product]}
    if sheet[grade] not in offered:
        sheet.reject(grade, f"{sheet[grade]} is not a grade of {_PRODUCT_NAMES[product]}; use {', '.join(offered)}")
    steel = offered[sheet[grade]]
    for name, symbol in entered.items():
        listed, said = getattr(steel, name), f"{symbol} = {{{symbol}}} is not that of {steel.name}"
        cure = f'Remove it, or change {grade}; "{UNLISTED}" stands for a steel that is not listed.'
        if name[0] == "R":
            sheet.warn(
                sheet[symbol] < (1 - _SAME_STEEL) * listed, f"{said}. {cure}", key="not-the-grades", subject=symbol
            )
        elif sheet[symbol] > (1 + _SAME_STEEL) * listed:
            used = f"so the grade's {{{listed / ksi:g} ksi}} is used"
            sheet.warn(True, f"{said}, {used}. {cure}", key="not-the-grades", subject=symbol)
            sheet._terms.pop(symbol + sheet._suffixes[0], None)
            description = f"{steel.name}, {_MEANINGS[name]}, in place of the higher one that was entered"
            sheet.given(symbol, listed, Stress, description, f"ASTM {steel.name}", steel.name not in _CONFIRMED)
    return steel


def _question_low_stresses(sheet: Sheet, grade: str, steel: Grade, entered: dict[str, str], is_demand: bool) -> None:
    """A stress below the named grade's is used. A low F_u is always the safe side, since no demand rests on it."""
    for name in ("F_y", "F_u"):
        if symbol := entered.get(name):
            listed = getattr(steel, name)
            is_low = sheet[symbol] < (1 - _SAME_STEEL) * listed
            higher = f"{{{listed / ksi:g} ksi}}"
            said = f"{symbol} = {{{symbol}}} is used, although {grade} is {steel.name}, which has {higher}."
            if is_demand and name == "F_y":
                why = "A low yield stress is unsafe here, because other parts must carry what this steel can deliver."
                cure = f"Remove {symbol}, or change {grade} to the steel that will be supplied."
                sheet.warn(is_low, f"{said} {why} {cure}", key="below-the-grades", subject=symbol)
            else:
                sheet.remark(is_low, said, key="below-the-grades", subject=symbol)


def _of_yield_stress(sheet: Sheet, item: Any, F_y: str, wanted: dict[str, str]) -> Grade:
    grades = (usual_grade(item), *GRADES[_product(item)])
    for steel in grades:
        if abs(sheet[F_y] / steel.F_y - 1) <= _SAME_STEEL:
            return steel
    # A weaker steel has the lower F_u and the higher R_y, which is the safe side of both.
    strongest_first = sorted(grades, key=lambda steel: -steel.F_y)
    steel = next((steel for steel in strongest_first if steel.F_y < sheet[F_y]), strongest_first[-1])
    text = f"No listed grade has {F_y} = {{{F_y}}}, so {steel.name} stands in for it."
    # Its F_u is safe for any stronger steel, but its R_y and R_t only for one that is close to it.
    is_safe = sheet[F_y] > steel.F_y
    if wanted.keys() != {"F_u"}:
        is_safe = is_safe & (sheet[F_y] <= (1 + _NEXT_GRADE) * steel.F_y)
    sheet.remark(is_safe, text, key="stand-in", subject=F_y)
    sheet.warn(negated(is_safe), f"{text} Enter {' and '.join(wanted.values())}.", key="stand-in", subject=F_y)
    return steel._replace(F_u=largest(steel.F_u, sheet[F_y]))
