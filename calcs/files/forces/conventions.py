"""A table's units, its sign of compression and its strong axis: from its layout, unless the user states them."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from calcs.core.errors import Refusal
from calcs.core.forces import AXIAL, MAJOR, MINOR, MINOR_SHEAR, SHEAR, TORSION
from calcs.core.formatting import number_text
from calcs.core.kinds import Force, Length, Moment, kind_of
from calcs.core.units import parse_unit
from calcs.files.forces.layouts import FORCES, ForceReading, Heading, is_called, is_unit
from calcs.files.forces.sources import Block

KINDS = {c: kind_of(Moment if c in (TORSION, MINOR, MAJOR) else Force) for c in FORCES.values()}
_LENGTH = kind_of(Length)
_TURNED = {MAJOR: MINOR, MINOR: MAJOR, SHEAR: MINOR_SHEAR, MINOR_SHEAR: SHEAR}
_STATE_THEM = 'State the units, as in --force-units "kN, m"'


class Conventions(NamedTuple):
    headings: Mapping[int, Heading]  # by component, each with the unit that it is read in
    tension: int  # the sign that it is written with
    station_unit: str  # nothing where stations only put the rows in order
    sentence: str
    unread: tuple[str, ...]  # other columns whose units are those of forces
    is_mapped: bool  # by the user, in no known layout

    def size(self, component: int) -> float:
        """What turns a cell into a held value."""
        size = KINDS[component].from_unit(1.0, self.headings[component].unit)
        return size * self.tension if component == AXIAL else size

    def place(self, station: float, node: str) -> str:
        """Where along its member a row is, such as "at 6 ft"."""
        if math.isnan(station):
            return f"at node {node}" if node.isdigit() else f"at {node}" if node else ""
        unit = self.station_unit
        return f"at {number_text(station / parse_unit(unit).size)} {unit}" if unit else f"at station {station:g}"


def conventions_of(block: Block, reading: ForceReading, file_name: str) -> Conventions:
    layout, roles = block.header.layout, block.header.roles
    for column, role in reading.columns.items():
        if role != "ignore" and not any(is_called(heading, column) for heading in roles.values()):
            raise Refusal(column, f"is mapped, but {file_name} has no such column")
    stated = _stated_units(reading.units)
    headings = {FORCES[role]: heading for role, heading in roles.items() if role in FORCES}
    if reading.strong_axis:
        if not any(is_called(headings[c], reading.strong_axis) for c in (MAJOR, MINOR) if c in headings):
            moments = " or ".join(headings[c].label for c in (MAJOR, MINOR) if c in headings)
            raise Refusal("strong axis", f"must name a bending moment of {file_name} ({moments or 'it has none'})")
        if MINOR in headings and is_called(headings[MINOR], reading.strong_axis):
            headings = {_TURNED.get(component, component): heading for component, heading in headings.items()}
    headings = {c: _with_unit(heading, c, block, stated, file_name) for c, heading in headings.items()}
    compression = reading.compression or layout.compression
    if AXIAL in headings and not compression:
        raise Refusal(file_name, "its sign of compression is not known; state it, as in --compression negative")
    station = roles.get("station")
    along = (station.unit or block.units.get(station.place, "") or stated.get("length", "")) if station else ""
    return Conventions(
        headings,
        1 if compression == "negative" else -1,
        along if is_unit(along) and parse_unit(along).dimension == _LENGTH.dimension else "",
        _sentence(block, headings, compression, reading, file_name),
        tuple(h.text for h in block.header.others if _is_a_force(h.unit or block.units.get(h.place, ""))),
        not layout.program,
    )


def _is_a_force(unit: str) -> bool:
    return is_unit(unit) and parse_unit(unit).dimension in (kind.dimension for kind in KINDS.values())


def _stated_units(text: str) -> dict[str, str]:
    """By the name of their kind."""
    units = {}
    for unit in filter(None, re.split(r"[,;\s]+", text)):
        kinds = [k for k in (*KINDS.values(), _LENGTH) if is_unit(unit) and parse_unit(unit).dimension == k.dimension]
        if not kinds:
            raise Refusal("force units", f'{unit} is no unit of force, length or moment; write them as "kN, m"')
        units[kinds[0].name] = unit
    if {"force", "length"} <= units.keys():
        units.setdefault("moment", f"{units['force']}-{units['length']}")
    return units


def _with_unit(heading: Heading, component: int, block: Block, stated: Mapping[str, str], file_name: str) -> Heading:
    kind = KINDS[component]
    units = (
        [stated[kind.name]] if kind.name in stated else [*filter(None, (heading.unit, block.units.get(heading.place)))]
    )
    name = f"{file_name}, column {heading.label}"
    if not units:
        raise Refusal(name, f"has no unit. {_STATE_THEM}")
    try:
        sizes = {round(kind.from_unit(1.0, unit), 12) for unit in units}
    except ValueError as error:
        raise Refusal(name, f"{str(error).rstrip('?')}. {_STATE_THEM}") from None
    if len(sizes) > 1:
        raise Refusal(name, f"its header says {units[0]}, but the row beneath says {units[1]}. {_STATE_THEM}")
    return heading._replace(unit=units[0])


def _sentence(
    block: Block, headings: Mapping[int, Heading], compression: str, reading: ForceReading, file_name: str
) -> str:
    def mark(stated: object) -> str:
        return " (as stated)" if stated else ""

    program = block.header.layout.program
    units = " and ".join(dict.fromkeys(headings[c].unit for c in sorted(headings)))
    parts = [f"in {units}{mark(reading.units)}"]
    if AXIAL in headings:
        at_start = " at the start node, and the opposite at the end" if "end_node" in block.header.roles else ""
        parts.append(f"compression is {compression}{at_start}{mark(reading.compression)}")
    if MAJOR in headings:
        shear = f", with the shear {headings[SHEAR].label}" if SHEAR in headings else ""
        parts.append(f"{headings[MAJOR].label} is the strong-axis moment{shear}{mark(reading.strong_axis)}")
    return f"Forces are from {file_name}, read as {program or 'mapped'}: {'; '.join(parts)}."
