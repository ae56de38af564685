"""The joint and its plate, drawn from the geometry that was checked. The work point is the origin."""

import math
from collections.abc import Iterator

from calcs.core.kinds import System
from calcs.core.messages import as_message
from calcs.core.result import Result
from calcs.core.units import inch, mm
from calcs.figures import palette
from calcs.figures.drafting import UNIT_NAMES, Drawing, Hole, View, shop_length
from calcs.figures.sketch import Point, Sketch, along
from calcs.practice.chevron_connection.layout import Layout, layouts
from calcs.practice.chevron_connection.other_methods import SHORTER_GUSSET
from calcs.registry import calc

_EMS_ACROSS = 34  # the steel's width, in lines of text
_NOT_CHECKED = "Not checked: the braces' far ends, the beam's ends and bracing, and the columns."
# Notes that would repeat the symbols' sizes unrounded, or that advise the designer.
_NOT_FOR_THE_SHOP = {"slot_gap", "reinforcement", "shared_shear", "no_drag", "not_reversed", SHORTER_GUSSET}
_NOT_FOR_THE_SHOP |= {"rival_uniform_stress", "rival_web_interaction"}


def _em(result: Result) -> float:
    plates = layouts(result)
    width = 2 * max(
        max(plate.L_g / 2 + 0.1 * plate.L_g, plate.at(plate.a_break, 0)[0] + plate.b_half) for plate in plates
    )
    height = sum(abs(plate.at(plate.a_break, 0)[1]) for plate in plates) + result.held("e_m") * (2 - len(plates))
    return max(width, 1.1 * height) / _EMS_ACROSS


def joint_view(result: Result) -> View:
    view, plates = View("Elevation of the joint", result.units, _em(result)), layouts(result)
    _beam(view, result, plates)
    for plate in plates:
        view.path("PLATE", *plate.outline(), closed=True)
        for way in (-1, 1):
            _brace(view, plate, way)
        _annotate(view, result, plate)
    return view


def _beam(view: View, result: Result, plates: list[Layout]) -> None:
    half, e_m, t_f, em = result.held("L_g") / 2 + 2.5 * view.em, result.held("e_m"), result.held("t_f"), view.em
    view.path("BEAM", (-half, -e_m), (half, -e_m), (half, e_m), (-half, e_m), closed=True)
    for side in (-1, 1):
        view.path("BEAM", (-half, side * (e_m - t_f)), (half, side * (e_m - t_f)))
    view.path("CENTER", (-half - em, 0), (half + em, 0))
    free = -plates[0].side if len(plates) == 1 else 0
    reach = [side * (e_m + (0 if side == free else result.held("d_g")) + em) for side in (-1, 1)]
    view.path("CENTER", (0, reach[0]), (0, reach[1]))
    view.text((half - 0.6 * em, (free or 1) * 0.8 * em), result.text("beam"), "end")
    view.text((-0.4 * em, free * 0.9 * em) if free else (-1.8 * em, -0.6 * em), "W.P.", "end")


def _brace(view: View, plate: Layout, way: int) -> None:
    def at(a: float, b: float) -> Point:
        return plate.at(a, b, way)

    (outer, inner), end, far = plate.edges, plate.a_end, plate.a_break
    kink = 0.12 * (outer - inner)
    middle = (outer + inner) / 2
    broken = (at(far, middle + kink), at(far + kink, middle), at(far - kink, middle), at(far, middle - kink))
    view.path("BRACE", at(end, inner), at(end, outer), at(far, outer), *broken, at(far, inner), closed=True)
    view.path("HIDDEN", at(plate.a_cut, inner), at(plate.a_cut, outer))
    if plate.leg:
        view.path("BRACE", at(end, inner + plate.leg), at(far, inner + plate.leg))
    if plate.cover:
        start, stop, half = (
            plate.a_cut - plate.cover.length / 2,
            plate.a_cut + plate.cover.length / 2,
            plate.cover.width / 2,
        )
        view.path("BRACE", at(start, -half), at(start, half), at(stop, half), at(stop, -half), closed=True)
    view.items += [Hole(at(a, b), plate.hole) for a, b in plate.bolts]
    view.path("CENTER", (0, 0), at(far + view.em, 0))
    if plate.whitmore:
        a_wh, b_out, b_in = plate.whitmore
        view.path("SECTIONS", at(a_wh, b_out), at(a_wh, -b_in))


def _annotate(view: View, result: Result, plate: Layout) -> None:
    em, side, half = view.em, plate.side, plate.L_g / 2
    outer, inner = plate.edges
    face, edge = side * plate.e_m, side * (plate.e_m + plate.d_g)
    row = side * (max(abs(plate.at(plate.a_break, inner)[1]), abs(edge) + em) + 1.6 * em)
    (_, ends), last = plate.corners()[1], plate.corners()[-1]
    view.dimension((-half, ends), (half, ends), (0, row + side * 3.8 * em), name="L_g")
    names = list(_brace_names(result, plate))
    view.text((0, row + side * (5.4 + 0.63 * len(names)) * em), "\n".join(names))
    clear = max(half + 2.5 * em, plate.at(plate.a_break, outer)[0])
    view.dimension((half, face), last, (clear + 2 * em, face), math.pi / 2, "d_g")
    way = -1 if plate.suffix else 1  # so that an X's two dimensions do not cross
    angle, line = way * side * plate.theta, plate.at(0, plate.b_cut + 1.2 * em, way)
    end = plate.at(plate.a_end, outer, way)
    view.dimension((0, 0), end, line, angle)
    view.dimension(end, plate.at(plate.a_cut, plate.b_cut, way), line, angle)
    if plate.hinge:
        for height in filter(None, (plate.slab, plate.slab + plate.hinge)):
            view.path("SECTIONS", (-half, face + side * height), (half, face + side * height))
    view.fillets((-half + 0.3 * em, face), (-clear - 0.5 * em, face - side * 0.6 * em), result.held("w"), plate.L_g)
    if not plate.bolts:
        tip = plate.at((plate.a_end + plate.a_cut) / 2, inner, -1)
        view.fillets(tip, (tip[0] + 0.8 * em, row), plate.fillet, result.held("l"), "2 edges, typ.")
    if cover := plate.cover:
        tip = plate.at(plate.a_cut + cover.length / 4, cover.width / 2, -1)
        level = side * max(abs(tip[1]) - 3 * em, plate.e_m + 2.6 * em)
        view.fillets(tip, (-clear - 0.5 * em, level), cover.fillet, cover.length, "4 plates")
    view.text((0.4 * em, edge - side * em), f"PL {shop_length(result.held('t_g'), result.units, up=True)}", "start")


def _bevel(plate: Layout, units: System) -> str:
    base, slope = 250 * mm if units == "SI" else 12 * inch, math.tan(plate.theta)
    return f"rise {shop_length(base * min(slope, 1), units)}, run {shop_length(base * min(1 / slope, 1), units)}"


def _brace_names(result: Result, plate: Layout) -> Iterator[str]:
    def size(length: float) -> str:
        return shop_length(length, result.units)

    yield f"{plate.brace} braces, {_bevel(plate, result.units)}"
    if plate.slot:
        yield f"Slots {size(plate.slot)} x {size(plate.l)}"
    if plate.bolts:
        yield f"{len(plate.bolts)} bolts each, {size(plate.d_b)} {plate.bolt}"
    if cover := plate.cover:
        thickness = shop_length(cover.thickness, result.units, up=True)
        yield f"2 PL {thickness} x {size(cover.width)} x {size(cover.length)} each, centered on the slot's end"


def plate_view(result: Result, plate: Layout, em: float) -> View:
    """The plate alone, for cutting. Its welded edge lies where it does in the joint."""
    view, side, e_m, half = View(f"{plate.level}gusset plate", result.units, em), plate.side, plate.e_m, plate.L_g / 2
    view.path("PLATE", *plate.outline(), closed=True)
    face, edge = side * e_m, side * (e_m + plate.d_g)
    view.path("CENTER", (0, 0), (0, edge + side * em))
    for way in (-1, 1):
        view.path("CENTER", (0, 0), plate.at(plate.a_cut + em, 0, way))
        view.path("HIDDEN", *(plate.at(plate.a_end, b, way) for b in plate.edges))
        view.items += [Hole(plate.at(a, b, way), plate.hole) for a, b in plate.bolts]
    view.text((0.6 * em, -side * 0.7 * em), "W.P.", "start")
    corners = plate.corners()[1:]
    view.dimension((-half, face), (half, face), (0, -side * 3 * em))
    for number, (x, y) in enumerate(corners[1:]):
        mirror = (0, edge + side * (2.4 + 2 * (len(corners) - 2 - number)) * em)
        view.dimension((-x, y), (x, y), mirror)
    for number, corner in enumerate(corners):
        view.dimension((half, face), corner, (half + (2.4 + 2 * number) * em, 0), math.pi / 2)
    view.dimension((0, 0), (-half, face), (-half - 2 * em, 0), math.pi / 2)
    _dimension_brace(view, plate)
    sizes = (shop_length(result.held(name), result.units, up=name == "t_g") for name in ("t_g", "d_g", "L_g"))
    holes = f"\n{_holes(plate, result.units)}" if plate.bolts else ""
    view.text((0, -side * 6.6 * em), f"1 PL {' x '.join(sizes)}\nWork lines {_bevel(plate, result.units)}{holes}")
    return view


def _dimension_brace(view: View, plate: Layout) -> None:
    """Along the left work line, to the brace's end or its last bolts, and on to the cut."""
    first, across = max(plate.bolts, key=lambda bolt: (-bolt[0], bolt[1]), default=(plate.a_end, 0))
    angle, line = -plate.side * plate.theta, plate.at(0, across + 2.2 * view.em, -1)
    mark = plate.at(first, across, -1)
    view.dimension((0, 0), mark, line, angle)
    view.dimension(mark, plate.at(plate.a_cut, across, -1), line, angle)


def _holes(plate: Layout, units: System) -> str:
    rows, lines = (sorted({bolt[axis] for bolt in plate.bolts}) for axis in (0, 1))
    hole, pitch, gage = (shop_length(size, units) for size in (plate.hole, rows[1] - rows[0], lines[-1] - lines[0]))
    pattern = f"{len(rows)} rows at {pitch}" + (f", gage {gage}" if len(lines) > 1 else "")
    return f"Holes {hole}, centered on each work line: {pattern}"


def shop_drawing(result: Result) -> Drawing:
    joint, plates = joint_view(result), layouts(result)
    views = [joint, *(plate_view(result, plate, joint.em) for plate in plates)]
    return Drawing(
        f"Chevron connection, {result.text('configuration')}", views, (*_notes(result, plates), _NOT_CHECKED)
    )


def _notes(result: Result, plates: list[Layout]) -> Iterator[str]:
    text = result.text
    yield f"{text('system')}, {text('method')}. Bay {text('L_beam')}, story {text('h')}; the joint is at midspan."
    yield from (note for note in result.notes if as_message(note).key not in _NOT_FOR_THE_SHOP)
    spacing = f"at {text('L_b')} or less" if result.held("L_b") else "throughout"
    yield f"Brace the beam's two flanges at the gusset, and {spacing}."
    for plate in plates:
        if plate.cover:
            steel = plate.cover.grade or "the gusset's steel"
            yield f"The plates on the {plate.level.lower()}braces are of {steel}."
        if plate.brace.family == "HSS" and plate.brace.H != plate.brace.B:
            yield f"The {plate.brace} has its {shop_length(plate.W_br, result.units)} side in the plane of the gusset."
        if plate.bolts:
            a, b = min(a for a, _ in plate.bolts), max(b for _, b in plate.bolts)
            end, toe = (shop_length(length, result.units) for length in (a - plate.a_end, plate.edges[0] - b))
            yield f"Holes in the {plate.brace} start {end} from its end and {toe} from its toes, which face the beam."
    if plates[0].slot:
        longer = " Lengthen its plates and their welds by as much, away from the gusset." if plates[0].cover else ""
        yield f"A slot may be cut longer for erection: the brace's net section was checked through it.{longer}"
        yield "The fillets' sizes already include the gap at a slot, and that under a plate's edge on a round brace."
    yield "The layer SECTIONS shows where the plate was checked. It is not for the shop."
    if plates[0].hinge:
        for plate in plates:
            band = "the flange and the dashed line along it"
            if plate.slab:
                band = f"the two dashed lines, above a slab at most {text('t_slab')} deep"
            yield f"The {plate.level.lower()}gusset folds between {band}. Keep concrete and attachments out of there."
        yield "The gusset, the braces' ends and their middle quarters are protected zones (AISC 341, F2.5c)."


def elevation(result: Result) -> Sketch:
    view = joint_view(result)
    unit = UNIT_NAMES[result.units]
    hinge = " and the band in which the gusset folds" if layouts(result)[0].hinge else ""
    caption = f"To scale, in {unit}. Green: the Whitmore sections{hinge}. Arrows: the forces as they were understood."
    sketch = view.sketch(caption)
    for plate in layouts(result):
        for way, (name, force) in zip((-1, 1), plate.forces, strict=True):
            near, far = (plate.at(plate.a_break + reach * view.em, 0, way) for reach in (0.7, 3))
            if force:
                sketch.arrow(*((near, far) if force > 0 else (far, near)), colour=palette.RED, weight=2)
            label = along(far, plate.side * math.pi / 2, 0.5 * view.em)
            words = f"{name} = {result.text(name)}"
            sketch.label(label, words, 6 * way, 0, "start" if way > 0 else "end", palette.RED)
    return sketch


def _as_cut(result: Result, plate: Layout) -> Sketch:
    view = plate_view(result, plate, max(plate.L_g, 1.3 * (plate.d_g + plate.e_m)) / 30)
    return view.sketch(
        f"The {view.title.lower()} as cut, in {UNIT_NAMES[result.units]}. Dashed: where each brace ends."
    )


def cut_plate(result: Result) -> Sketch:
    return _as_cut(result, layouts(result)[0])


def upper_plate(result: Result) -> Sketch | None:
    return next((_as_cut(result, plate) for plate in layouts(result)[1:]), None)


def cover() -> Sketch:
    view = joint_view(calc("chevron-connection").run())
    view.items = [
        item for item in view.items if getattr(item, "layer", "") in ("BEAM", "PLATE", "BRACE", "CENTER", "SECTIONS")
    ]
    return view.sketch("A chevron joint").unlabelled()
