"""Each program's headings and signs, and which of them a row of headings is."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from calcs.core.errors import Refusal, suggestion
from calcs.core.forces import AXIAL, MAJOR, MINOR, MINOR_SHEAR, SHEAR, TORSION
from calcs.core.units import parse_unit

FORCES = {
    "axial": AXIAL,
    "major_shear": SHEAR,
    "minor_shear": MINOR_SHEAR,
    "torsion": TORSION,
    "minor_moment": MINOR,
    "major_moment": MAJOR,
}
# `end_node` marks the forces that act on a member's two ends, whose signs turn at the second.
ROLES = ("frame", "story", "label", "case", "type", "step", "station", "node", "end_node", *FORCES, "ignore")
SIGNS = ("negative", "positive")
_BRACKETED = re.compile(r"(.+?)[\s,]*(?:\[([^\[\]]*)\]|\(([^()]*)\))")


class ForceReading(NamedTuple):
    """What a user may state about an export. All but `cases` override what its layout says."""

    cases: Sequence[str] = ()  # names or patterns, such as "LRFD*"; one that starts with ! leaves cases out
    columns: Mapping[str, str] = {}  # heading: one of ROLES
    compression: str = ""  # its sign, "negative" or "positive"
    strong_axis: str = ""  # the heading of the strong-axis moment
    units: str = ""  # a force and a length, or a force and a moment: "kN, m"
    sheet: str = ""
    decimal: str = ""  # "point" or "comma", where the numbers do not show it
    encoding: str = ""
    fill_down: bool = False


class Layout(NamedTuple):
    program: str
    compression: str
    headings: Mapping[str, str]  # role: its spellings, in lower case, without spaces, and parted by |
    needs: tuple[str, ...]  # one role of each
    labels_once: bool = False


_CSI = {
    "case": "outputcase|loadcase/combo|loadcase/combination|loadcase|loadcombo|combo|load",
    "type": "casetype",
    "step": "steptype",
    "step_number": "stepnumber|stepnum",
    "station": "station|loc",
    "ignore": "element|elemstation|frameelem|location|steplabel|tower|objecttype|designtype",
} | dict(zip(FORCES, ("p", "v2", "v3", "t", "m2", "m3"), strict=True))
_STAAD = {
    "frame": "beam|member|memb",
    "case": "l/c|lc|load|loadcase",
    "axial": "fx|axial|axialforce",
    "major_shear": "fy|sheary",
    "minor_shear": "fz|shearz",
    "torsion": "mx|torsion",
    "minor_moment": "my|momy|momenty",
    "major_moment": "mz|momz|momentz",
}
_ROBOT = {"axial": "fx", "major_shear": "fz", "minor_shear": "fy"}
_Y_IS_STRONG = {"torsion": "mx", "minor_moment": "mz", "major_moment": "my"}
LAYOUTS = (
    Layout(
        "SAP2000", "negative", _CSI | {"frame": "frame", "case": "outputcase"}, ("frame", "case", "station|torsion")
    ),
    Layout(
        "ETABS",
        "negative",
        _CSI | {"story": "story|storey", "label": "column|beam|brace|label|line|frame", "frame": "uniquename"},
        ("story|frame", "label|frame", "case", "station|torsion"),
    ),
    Layout("STAAD.Pro end forces", "positive", _STAAD | {"end_node": "node|jt"}, ("frame", "case", "end_node"), True),
    Layout(
        "STAAD.Pro section forces",
        "positive",
        _STAAD | {"case": "l/c", "station": "dist|distance|section|sec"},
        ("frame", "case", "station"),
        True,
    ),
    Layout(
        "Robot",
        "positive",
        _ROBOT
        | _Y_IS_STRONG
        | {
            "frame/node/case": "member/node/case|bar/node/case|barra/nó/caso|barre/noeud/cas",
            "frame/point/case": "member/point/case|bar/point/case",
        },
        ("frame/node/case|frame/point/case",),
    ),
    Layout(
        "SAF",
        "negative",
        _Y_IS_STRONG
        | {"frame": "member", "rib": "memberrib", "type": "resultfor", "station": "sectionat"}
        | {"case": "loadcase", "combination": "loadcombination", "ignore": "resulton|index|combinationkey"}
        | {"axial": "n", "major_shear": "vz", "minor_shear": "vy"},
        ("frame|rib", "case|combination", "station|torsion"),
    ),
)
_SPELLINGS = [
    {spelling: role for role, spellings in layout.headings.items() for spelling in spellings.split("|")}
    for layout in LAYOUTS
]
_KNOWN = {spelling for spellings in _SPELLINGS for spelling in spellings}
_AXIAL = {spelling for layout in LAYOUTS for spelling in layout.headings["axial"].split("|")}
MAPPED = Layout("", "", {}, ("frame|label", "case", "|".join(FORCES)))


class Heading(NamedTuple):
    place: int
    text: str
    label: str  # without its unit
    unit: str


class Header(NamedTuple):
    layout: Layout
    roles: Mapping[str, Heading]
    own: frozenset[int]  # the places of all the layout's columns, read or not
    others: tuple[Heading, ...]


def _fold(text: str) -> str:
    return re.sub(r"[\s_-]|\(\w+\)", "", text).casefold()


def is_unit(text: str) -> bool:
    with suppress(ValueError):
        return any(parse_unit(text).dimension)
    return False


@lru_cache(maxsize=4096)
def _parted(text: str) -> tuple[str, str, str]:
    """The label, the unit and the label's spelling, from `P`, `Fx (kN)`, `N [kN]` or `Mz kip-in`."""
    text = unicodedata.normalize("NFKC", text)
    if bracketed := _BRACKETED.fullmatch(text):
        return bracketed[1], (bracketed[2] or bracketed[3] or "").strip(), _fold(bracketed[1])
    words = text.split(" ")
    for count in () if _fold(text) in _KNOWN else range(1, len(words)):
        label, unit = " ".join(words[:count]).rstrip(","), " ".join(words[count:])
        if is_unit(unit) or (re.fullmatch("[fmv][xyz23]", _fold(label)) and count == len(words) - 1):
            return label, unit, _fold(label)
    return text, "", _fold(text)


def recognise(cells: Sequence[Any], columns: Mapping[str, str] | None = None) -> Header | None:
    """The layout whose headings these are, with the user's `columns` laid over it."""
    if not columns and not any(
        isinstance(cell, str) and _parted(" ".join(cell.split()))[2] in _AXIAL for cell in cells
    ):
        return None
    texts = {
        place: " ".join(cell.split()) for place, cell in enumerate(cells) if isinstance(cell, str) and cell.strip()
    }
    headings = [Heading(place, text, *_parted(text)[:2]) for place, text in texts.items()]
    stated = {h: role for column, role in (columns or {}).items() for h in headings if is_called(h, column)}
    for layout, spellings in zip(LAYOUTS, _SPELLINGS, strict=True):
        roles = {h: role for h in headings if (role := spellings.get(_parted(h.text)[2]))}
        if _has(roles, (*layout.needs, "axial")):
            kept = {h: "ignore" if role in stated.values() else role for h, role in roles.items()}
            return _header(layout, kept | stated, headings)
    return _header(MAPPED, stated, headings) if _has(stated, MAPPED.needs) else None


def is_called(heading: Heading, column: str) -> bool:
    return " ".join(column.split()).casefold() in (heading.text.casefold(), heading.label.casefold())


def _has(roles: Mapping[Heading, str], needs: Sequence[str]) -> bool:
    return all(set(need.split("|")) & set(roles.values()) for need in needs)


def _header(layout: Layout, found: Mapping[Heading, str], headings: Sequence[Heading]) -> Header:
    roles: dict[str, Heading] = {}
    for heading, role in found.items():
        if role != "ignore" and roles.setdefault(role, heading) != heading:
            twice = f"“{roles[role].text}” and “{heading.text}” could each be the {role.replace('_', ' ')}"
            raise Refusal("export", f"{twice}; keep one table to a sheet, or map the one that is meant to {role}")
    return Header(layout, roles, frozenset(h.place for h in found), tuple(h for h in headings if h not in found))


def check_reading(reading: ForceReading) -> None:
    for column, role in reading.columns.items():
        if role not in ROLES:
            hint = suggestion(role, ROLES) or f"; they are {', '.join(ROLES)}"
            raise Refusal(column, f"is mapped to {role}, which is not a column of an export{hint}")
    if reading.compression not in ("", *SIGNS):
        raise Refusal("compression", f"must be negative or positive, not {reading.compression!r}")
    if reading.decimal not in ("", "point", "comma"):
        raise Refusal("decimal", f"must be point or comma, not {reading.decimal!r}")


def unknown_layout(file_name: str, headings: Sequence[str], reading: ForceReading) -> Refusal:
    seen = f" Its headings seem to be: {', '.join(headings[:20])}." if headings else ""
    lacking = [need for need in MAPPED.needs if not set(need.split("|")) & set(reading.columns.values())]
    if reading.columns and lacking:
        return Refusal(file_name, f"also needs a column mapped to {lacking[0].partition('|')[0]}.{seen}")
    if reading.columns:
        return Refusal(file_name, f"has no row with the mapped headings, {', '.join(reading.columns)}.{seen}")
    return Refusal(
        file_name,
        f"has no table of member forces as ETABS, SAP2000, STAAD.Pro, Robot or SAF writes one.{seen} Map its columns "
        'and state its sign, as in --force-map "Member=frame" --force-map "Combo=case" --force-map "N=axial" '
        f"--compression negative. A column may be: {', '.join(ROLES)}",
    )
