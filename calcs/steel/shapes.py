"""W shapes, HSS, pipe and double angles, from the AISC Shapes Database v16.0."""

import csv
import re
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, TypeAlias

from calcs.core.errors import Refusal
from calcs.core.formatting import number_text
from calcs.core.inputs import Catalogued
from calcs.core.kinds import Area, Inertia, Kind, Length, Ratio, SectionModulus, System, kind_of
from calcs.core.maths import at_most
from calcs.core.reading import read_value, split_quantity
from calcs.core.sheet import Sheet
from calcs.steel.names import NOT_COVERED, Name, parse, prefix_of
from calcs.steel.tubes import rectangular_properties, round_properties

SOURCE = "AISC Shapes Database v16.0"
_NOMINAL_WALL = "Section of the nominal wall, AISC 360-22, B4.2"
Family = Literal["W", "HSS", "round", "pipe", "2L"]
FAMILIES: tuple[Family, ...] = ("W", "HSS", "round", "pipe", "2L")
ROUND: tuple[Family, ...] = ("round", "pipe")
Warping: TypeAlias = Annotated[Any, Kind("warping constant", "in^6", "mm^6")]
_FAMILY_NAMES = {
    "W": "a W shape",
    "HSS": "a square or rectangular HSS",
    "round": "a round HSS",
    "pipe": "a pipe",
    "2L": "a double angle",
}
_PLURALS = {"round": "round HSS"}
_SERIES = re.compile(r"(W|HSS|ROUND|PIPE|2L)\s*(\d+(?:\.\d+)?)?", re.IGNORECASE)
_DATA = Path(__file__).parent / "data"
_PROPERTIES = {
    "A": (Area, "area"),
    "d": (Length, "depth"),
    "b_f": (Length, "flange width"),
    "t_w": (Length, "web thickness"),
    "t_f": (Length, "flange thickness"),
    "k": (Length, "flange face to the toe of the web fillet"),
    "H": (Length, "outside depth"),
    "B": (Length, "outside width"),
    "t": (Length, "design wall thickness"),
    "t_nom": (Length, "nominal wall thickness"),
    "D": (Length, "outside diameter"),
    "C_w": (Warping, "warping constant"),
    "J": (Inertia, "torsional constant"),
    "r_ts": (Length, "effective radius of gyration"),
    "h_o": (Length, "distance between flange centroids"),
} | {
    f"{name}_{axis}": (kind, f"{meaning} about {axis}")
    for axis in "xy"
    for name, kind, meaning in (
        ("I", Inertia, "moment of inertia"),
        ("Z", SectionModulus, "plastic section modulus"),
        ("S", SectionModulus, "elastic section modulus"),
        ("r", Length, "radius of gyration"),
    )
}
_OF_DOUBLE_ANGLES = _PROPERTIES | {
    "d": (Length, "back-to-back leg"),
    "b": (Length, "outstanding leg"),
    "t": (Length, "thickness"),
    "k": (Length, "heel to the toe of the fillet"),
    "gap": (Length, "separation"),
    "x_bar": (Length, "back of the connected leg to one angle's centroid"),
    "y_bar": (Length, "heel to the centroid, along the connected leg"),
    "r_z": (Length, "least radius of gyration of one angle"),
    "r_o": (Length, "polar radius of gyration about the shear centre"),
    "H_o": (Ratio, "flexural constant"),
}


@dataclass(frozen=True)
class Shape:
    """A shape; its properties (`shape.t_w`) are in inches, and its `weight` in lb/ft."""

    name: str
    family: Family
    nominal_depth: float
    _properties: dict[str, float] = field(compare=False, repr=False)
    source: str = SOURCE  # of its properties

    def __getattr__(self, name: str) -> float:
        if name.startswith("_") or name not in self._properties:
            raise AttributeError(name)
        return self._properties[name]

    def __str__(self) -> str:
        return self.name

    @property
    def depth(self) -> float:
        """The outside size across the x axis, which is the size in a gusset's plane."""
        return self._properties.get("H") or self._properties.get("D") or self.d

    @property
    def is_turned(self) -> bool:
        """Whether it is a tube on its side, named with its short side first, so that x is its weak axis."""
        return self.family == "HSS" and self.H < self.B


@cache
def shapes(family: Family) -> dict[str, Shape]:
    with (_DATA / f"{family.lower()}.csv").open(encoding="utf-8") as file:
        rows = {row.pop("name"): {key: float(text) for key, text in row.items()} for row in csv.DictReader(file)}
    if family in ROUND:
        rows = {name: row | {f"{symbol}_y": row[f"{symbol}_x"] for symbol in "IZSr"} for name, row in rows.items()}
    return {name: Shape(name, family, _nominal_depth(name, row), row) for name, row in rows.items()}


def _nominal_depth(name: str, row: dict[str, float]) -> float:
    if name.startswith("W"):
        return float(name[1:].partition("x")[0])
    if name.startswith("Pipe"):
        return split_quantity(name[4:].rstrip("STDX"))[0]
    return row.get("H") or row.get("D") or row["d"]


def _turned(tube: Shape) -> Shape:
    first, second, wall = tube.name.removeprefix("HSS").split("x")
    swaps = {"H": "B", "B": "H"} | {f"{s}_{a}": f"{s}_{b}" for s in "IZSr" for a, b in ("xy", "yx")}
    properties = {swaps.get(name, name): value for name, value in tube._properties.items()}
    return Shape(f"HSS{second}x{first}x{wall}", "HSS", tube.B, properties)


@cache
def with_nominal_wall(tube: Shape) -> Shape:
    """The same tube in ASTM A1085, whose design wall is its nominal wall. The database has 93% of it."""
    t = tube.t_nom
    found = round_properties(tube.D, t) if tube.family in ROUND else rectangular_properties(tube.H, tube.B, t)
    return replace(tube, _properties=tube._properties | found, source=_NOMINAL_WALL)


@cache
def _spellings(prefix: str) -> dict[Name, tuple[str, Shape]]:
    """Every name that starts so, with its text and its shape. The database's own names come first."""
    with (_DATA / "other_names.csv").open(encoding="utf-8") as file:
        others = [row for row in csv.reader(file) if prefix_of(row[0]) == prefix]
    families = {"HSS": ("HSS", "round"), "W": ("W",), "PIPE": ("pipe",), "2L": ("2L",)}.get(prefix, ())
    own = {name: found for family in families for name, found in shapes(family).items()}
    pairs = [*own.items(), *((other, own[name]) for name, other in others if name in own)]
    spellings: dict[Name, tuple[str, Shape]] = {}
    for text, found in pairs:
        if name := parse(text):
            spellings.setdefault(name, (text, found))
    return spellings


@lru_cache(maxsize=4096)
def _find(name: Name) -> Shape | None:
    known = _spellings(name.prefix)
    if name in known:
        return known[name][1]
    for reading in name.readings():
        matches = {found for spelling, (_, found) in known.items() if reading.stands_for(spelling)}
        if len(matches) == 1:
            return matches.pop()
    if name.prefix == "HSS" and len(name.sizes) == 3 and name.sizes[0] < name.sizes[1]:
        upright = _find(name._replace(sizes=(name.sizes[1], name.sizes[0], name.sizes[2])))
        return _turned(upright) if upright else None
    return None


def _hint(name: Name) -> str:
    """Only shapes of the same series: any other would be a different member, and no correction."""
    series = {
        spelling: text
        for spelling, (text, _) in _spellings(name.prefix).items()
        if spelling.outside == name.outside and (len(spelling.sizes) == len(name.sizes) or name.prefix == "W")
    }
    if same := [text for spelling, text in series.items() if spelling.sizes == name.sizes]:
        return f"; did you mean {' or '.join(same)}?"
    if name.prefix == "W" and series and len(name.sizes) == 2:
        closest = min(series, key=lambda spelling: abs(spelling.sizes[1] - name.sizes[1]))
        if abs(closest.sizes[1] - name.sizes[1]) <= 0.1 * name.sizes[1]:
            return f"; did you mean {series[closest]}?"
    if name.prefix == "2L" and len(name.sizes) == 4 and any(known.sizes[:3] == name.sizes[:3] for known in series):
        return "; the tabulated separations are 0, 3/8 and 3/4 in (1-1/2 in for the largest), so name the next smaller"
    if name.prefix == "HSS" and series:
        return f"; its walls are {', '.join(text.rpartition('x')[2] for text in reversed(series.values()))}"
    return ""


def shape(name: str, families: tuple[Family, ...] = FAMILIES, turnable: bool = False) -> Shape:
    """The shape called `W24x94`, `w 24 × 94`, `W610X140` or `HSS8X8X.375`. Raises ValueError with the cause.

    If `turnable`, a tube named with its short side first is that tube on its side.
    """
    text = name.strip()
    for family in families:
        if found := shapes(family).get(text):
            return found
    wanted = _in_words(families)
    if kind := NOT_COVERED.get(prefix_of(text)):
        raise ValueError(f"{text} is {kind}, and is not covered; use {wanted}")
    parsed = parse(text)
    if not parsed or not _spellings(parsed.prefix):
        meant = (_find(guess) for start in ("W", "HSS") if (guess := parse(start + text)))
        hint = next((f"; did you mean {found}?" for found in meant if found and found.family in families), "")
        raise ValueError(f"{name!r} is not {wanted}{hint}")
    if not (found := _find(parsed)):
        covered = any(known.family in families for _, known in _spellings(parsed.prefix).values())
        raise ValueError(
            f"there is no {text} in the {SOURCE}{_hint(parsed)}" if covered else f"{name!r} is not {wanted}"
        )
    if found.family not in families:
        raise ValueError(f"{text} is {_FAMILY_NAMES[found.family]}, which is not {wanted}, and is not covered here")
    if found.is_turned and not turnable:
        raise ValueError(f"{text} has its short side first; did you mean {_turned(found)}?")
    return found


def _in_words(families: tuple[Family, ...]) -> str:
    *others, last = (_FAMILY_NAMES[family] for family in families)
    return f"{', '.join(others)} or {last}" if others else last


@dataclass(frozen=True, eq=False)
class ShapeInput(Catalogued):
    families: tuple[Family, ...] = ("W",)
    turnable: bool = False  # the calc is right for a tube whose H is less than its B

    def _read(self, entry: Any) -> Shape:
        return shape(str(entry), self.families, self.turnable)

    def names(self) -> tuple[str, ...]:
        return tuple(name for family in self.families for name in shapes(family))

    def accepts(self, system: System) -> str:
        return _in_words(self.families)

    def lightest_first(self, depth: Any = None, like: Shape | None = None) -> tuple[list[Shape], str]:
        """Unless `depth` names a series, a search stays in the family of `like`, the shape that the case has."""
        series = _SERIES.fullmatch(str(depth).strip())
        families = (like.family,) if like and not series else self.families
        every = [shape for family in families for shape in shapes(family).values()]
        every, arrangement = _arranged_like(like, every)
        kinds = " and ".join(_PLURALS.get(family, family) for family in families)
        if depth is None:
            chosen, words = every, f"{kinds} shapes"
        elif series:
            family, size = next(f for f in FAMILIES if f.upper() == series[1].upper()), series[2]
            chosen = [s for s in every if s.family == family and (size is None or s.nominal_depth == float(size))]
            words = f"{_PLURALS.get(family, family)}{size or ''} shapes"
        else:
            deepest = _read_depth(depth, every)
            chosen = [shape for shape in every if at_most(shape.nominal_depth, deepest)]
            words = f"{kinds} shapes of nominal depth up to {number_text(deepest)} in"
        if like and like.family in ({shape.family for shape in chosen} or families):
            words += arrangement
        if not chosen:
            raise Refusal("depth", f"{self.name} can take no {words}")
        return sorted(chosen, key=lambda shape: (shape.weight, shape.nominal_depth)), words


def _arranged_like(like: Shape | None, every: list[Shape]) -> tuple[list[Shape], str]:
    """A gusset sets the angles' separation, and the frame which way a shape faces, so a search changes neither."""
    if like and like.is_turned:
        return [_turned(s) if s.family == "HSS" and s.H > s.B else s for s in every], ", on their sides"
    if not like or like.family != "2L":
        return every, ""
    kept = [s for s in every if s.family != "2L" or (s.gap == like.gap and (s.d - s.b) * (like.d - like.b) >= 0)]
    legs = "" if like.d == like.b else f" and their {'long' if like.d > like.b else 'short'} legs back to back"
    return kept, f", with the same separation ({number_text(like.gap)} in){legs}"


def _read_depth(depth: Any, every: list[Shape]) -> float:
    """A bare number is the one in a shape's name, and so is in inches."""
    try:
        number, unit = split_quantity(depth) if isinstance(depth, str) else (depth, not isinstance(depth, int | float))
        if not unit and number <= max(shape.nominal_depth for shape in every):
            return float(number)
        return read_value(depth, kind_of(Length))
    except ValueError as error:
        raise Refusal("depth", f"{error}. A series such as W14 will do too") from None


def properties(found: Shape) -> dict[str, tuple[Kind, str]]:
    """The kind and the meaning of each one that `look_up` can give for this shape."""
    table = _OF_DOUBLE_ANGLES if found.family == "2L" else _PROPERTIES
    return {name: (kind_of(kind), meaning) for name, (kind, meaning) in table.items() if name in found._properties}


def look_up(sheet: Sheet, shape_input: str, *names: str, **renamed: str) -> None:
    """Put a shape's properties on the sheet; `I_y="I"` puts one there under another name."""
    found = sheet[shape_input]
    for name, called in ({name: name for name in names} | renamed).items():
        kind, meaning = (_OF_DOUBLE_ANGLES if found.family == "2L" else _PROPERTIES)[name]
        source = SOURCE if name in ("H", "B", "D", "t_nom") else found.source
        sheet.given(called, getattr(found, name), kind, f"{found}, {meaning}", source)


def on_this_part(sheet: Sheet, name: str) -> bool:
    """Whether `name` is this part's own, and not one that it would read from the sheet around it."""
    return name + sheet._suffixes[0] in sheet._terms


def need(sheet: Sheet, shape_input: str, *names: str) -> None:
    """As `look_up`, for whichever of these this part of the sheet does not yet have."""
    look_up(sheet, shape_input, *(name for name in names if not on_this_part(sheet, name)))
