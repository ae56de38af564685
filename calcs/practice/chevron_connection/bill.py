"""The bill of plate, welds and bolts, and the objective that sizing makes least."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypeAlias

from calcs.core.equations import Values, equations
from calcs.core.kinds import Kind, Length, Ratio, Text
from calcs.core.records import Column
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.practice.chevron_connection import geometry
from calcs.practice.chevron_connection.fit import is_on_plate
from calcs.practice.chevron_connection.parts import TWO_STORY_X, Story, stories
from calcs.practice.members.reinforcement import drawn_leg

Weight: TypeAlias = Annotated[Any, Kind("weight", "lb", "kgf")]
Volume: TypeAlias = Annotated[Any, Kind("volume", "in^3", "mm^3")]
_STEEL = 0.490 * kip / (12 * inch) ** 3
OBJECTIVE = (
    "volume of plate (the rectangle that it is cut from), with weld metal counted at 50 times its volume and each "
    "bolt as {35 in^3} of plate"
)
_OURS = "our own measure of cost"


@equations(_OURS)
def _welded_cost(n_g: Ratio, L_g: Length, d_g: Length, t_g: Length, w: Length, l: Length, w_br: Length) -> Values:
    # Plate and weld as a volume of plate, with weld metal costing 50 times as much; sizing makes this least
    cost: Volume = n_g * (L_g * d_g * t_g + 50 * (L_g * w**2 + 4 * l * w_br**2))
    return locals()


@equations(_OURS)
def _bolted_cost(
    n_g: Ratio, L_g: Length, d_g: Length, t_g: Length, w: Length, n_lines: Ratio, n_bolts: Ratio
) -> Values:
    # Plate, weld and bolts as a volume of plate, with weld metal costing 50 times as much; sizing makes this least
    cost: Volume = n_g * (L_g * d_g * t_g + 50 * L_g * w**2 + 2 * n_lines * n_bolts * 35 * inch**3)
    return locals()


def cost(values: Mapping[str, Any]) -> Any:
    block = _bolted_cost if values["joint"] == "bolted" else _welded_cost
    known = {**values, "n_g": 2 if values["configuration"] == TWO_STORY_X else 1}
    return block(**{name: known[name] for name in block.parameters})["cost"]


def write_bill(s: Sheet) -> None:
    s.heading("Bill of plate, welds and bolts")
    levels = stories(s)
    s.given("n_g", len(levels), Ratio, "Number of gussets", "the detail")
    if all(map(is_on_plate, levels)):
        for story in levels:
            story.sheet.apply(geometry.plate_area)
        rows = [row for story in levels for row in _rows(story)]
        headings = ("Item", "Number", "Size", "Width", "Length", "Weight")
        kinds = (Text, Ratio, Length, Length, Length, Weight)
        note = (
            "A size is a plate's thickness, a bolt's diameter, or a fillet's leg as drawn, with any allowance for a "
            "gap. The gusset is weighed as cut. The braces' far ends are not billed."
        )
        s.table("For this joint", *map(Column, headings, kinds, zip(*rows, strict=True)), note=note)
    s.apply(_bolted_cost if s.joint == "bolted" else _welded_cost)


def _rows(story: Story) -> Iterator[tuple[Any, ...]]:
    g, brace = story.sheet, story.brace

    def fillets(name: str, count: int, leg: Any, length: Any) -> tuple[Any, ...]:
        return story.called(name), count, leg, None, length, _STEEL * count * leg**2 / 2 * length

    yield story.called("gusset plate"), 1, g.t_g, g.d_g, g.L_g, _STEEL * g.A_plate * g.t_g
    yield fillets("fillets to the beam", 2, g.w, g.L_g)
    if g.joint == "bolted":
        yield f"{story.called('bolts')}, {g.bolt}", 2 * brace.n_b, g.d_b, None, None, None
        return
    yield fillets("fillets on the braces", 8, brace["w_shown" if "w_shown" in brace else "w"], g.l)
    if "l_r_min" in brace:
        length = 2 * brace.l_r
        yield (
            story.called("plates at the slots"),
            4,
            brace.t_r,
            brace.b_r,
            length,
            4 * _STEEL * brace.t_r * brace.b_r * length,
        )
        yield fillets("fillets on those plates", 8, brace[drawn_leg(brace)], length)
