"""The frame and its connection to scale. The work point is the origin, and the frame sways to the right."""

import math

from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.sketch import Point, Sketch, along
from calcs.papers.chevron_seismic.beam import CASES
from calcs.registry import calc

# Each story's suffix, and the side of the beam that it is on.
_STORIES = {"": -1, "_2": 1}


class _Frame:
    def __init__(self, sketch: Sketch, result: Result, centre: float = 0) -> None:
        self.sketch, self.result, self.value, self.centre = sketch, result, result.held, centre
        self.half, self.face = self.value("L_beam") / 2, self.value("d") / 2
        self.stories = {n: side for n, side in _STORIES.items() if f"h{n}" in result}

    def at(self, x: float, y: float) -> Point:
        return self.centre + x, y

    def angle(self, n: str, way: int) -> float:
        return math.atan2(self.stories[n] * self.value(f"h{n}"), way * self.half)

    def on_brace(self, n: str, way: int, share: float, across: float = 0) -> Point:
        """The point at `share` of the way from the work point to the frame's corner."""
        return along(self.at(0, 0), self.angle(n, way), share * self.value(f"L_wp{n}"), across)

    def draw(self, bow: float = 0) -> None:
        """The compression braces bow by `bow` of their length."""
        for n, side in self.stories.items():
            level = side * self.value(f"h{n}")
            for way in (-1, 1):
                self.sketch.line(
                    self.at(way * self.half, 0), self.at(way * self.half, level), colour=palette.MUTED, weight=3.5
                )
            self.sketch.line(self.at(-self.half, level), self.at(self.half, level), colour=palette.MUTED)
            self._gusset(n, side)
            self._brace(n, side, 0, palette.BLUE)
            self._brace(n, -side, bow, palette.RED)
        self.sketch.rectangle(self.at(-self.half, -self.face), self.at(self.half, self.face))

    def ends(self, n: str) -> tuple[float, float]:
        """Where a brace begins and ends, as shares of its work line."""
        start, length, whole = (self.value(name + n) for name in ("a_min", "L_br", "L_wp"))
        return start / whole, (start + length) / whole

    def lap(self, n: str) -> float:
        """As a share of the work line. The upper braces' is the lower ones' unless it is entered."""
        return self.value(f"L_w{n}" if f"L_w{n}" in self.result else "L_w") / self.value(f"L_wp{n}")

    def _gusset(self, n: str, side: int) -> None:
        reach, width = self.ends(n)[0] + self.lap(n), 0.7 * self.value(f"H_br{n}")
        corners = (self.on_brace(n, 1, reach, side * across) for across in (-width, width))
        right = [self.at(self.value("L_g") / 2, side * self.face), *corners]
        self.sketch.polygon([*right, *((2 * self.centre - x, y) for x, y in reversed(right))], palette.PLATE)

    def _brace(self, n: str, way: int, bow: float, colour: str) -> None:
        (start, end), width, length = self.ends(n), self.value(f"H_br{n}") / 2, self.value(f"L_br{n}")
        stations = [step / 12 for step in range(13)] if bow else [0, 1]
        edges = [(t, -width) for t in stations] + [(t, width) for t in reversed(stations)]
        outline = [
            self.on_brace(n, way, start + t * (end - start), across + bow * length * math.sin(math.pi * t))
            for t, across in edges
        ]
        self.sketch.rectangle(
            self.on_brace(n, way, 1), self.on_brace(n, way, max(end - self.lap(n), 0.5)), palette.PLATE
        )
        self.sketch.line(self.at(0, 0), self.on_brace(n, way, 1), colour=palette.MUTED, dash="centre", weight=0.7)
        self.sketch.polygon(outline, colour, opacity=0.45)

    def name_braces(self, compression: str, with_values: bool) -> None:
        for n, side in self.stories.items():
            for way, name, colour in ((side, f"T_exp{n}", palette.BLUE), (-side, compression + n, palette.RED)):
                text = f"{name}\n{self.result.text(name)}" if with_values else name
                x, y = self.on_brace(n, way, 0.76)
                self.sketch.label((x - way * 0.24 * self.half, y), text, 0, 0, "end" if way > 0 else "start", colour)


def brace_forces(result: Result) -> Sketch:
    caption = (
        "The two cases, to scale, with the braces' expected strengths: tension in blue, compression in red. "
        "Q is the net vertical force that they put on the beam, at the level of the design method."
    )
    sketch = Sketch(caption, width=640, height=330)
    for place, (case, (compression, state)) in enumerate(CASES.items()):
        frame = _Frame(sketch, result, 1.15 * place * result.held("L_beam"))
        frame.draw(bow=0.05 * place)
        frame.name_braces(compression, with_values=True)
        near, far = frame.at(0, frame.face), frame.at(0, frame.face + 0.3 * frame.half)
        sketch.arrow(*((far, near) if result.held(f"Q_{case}") >= 0 else (near, far)), weight=2.2)
        reading = f"Q_{case} = {result.text(f'Q_{case}')}"
        sketch.label(
            far, reading.replace(" = ", "\n") if "h_2" in result else reading, 0, 20 if "h_2" in result else 11
        )
        sketch.label(frame.at(0, -result.held("h")), f"Case {case}, {state}", 0, -14)
    return sketch


def notation(result: Result) -> Sketch:
    caption = (
        "The symbols. A two-story X adds braces above the beam, with suffix 2. The beam is checked beside the "
        "gusset, at the dashed sections, and is braced every L_b."
    )
    sketch = Sketch(caption, width=560, height=330)
    frame = _Frame(sketch, result)
    frame.draw()
    half, face, edge, base = frame.half, frame.face, result.held("L_g") / 2, -result.held("h")
    for step in range(13):
        x = half * (step / 6 - 1)
        sketch.arrow((x, face + 0.09 * half), (x, face), colour=palette.MUTED, weight=0.8)
    sketch.line((-half, face + 0.09 * half), (half, face + 0.09 * half), colour=palette.MUTED)
    sketch.label((-half, face + 0.05 * half), "w_g", -8, 0, "end")
    for way in (-1, 1):
        sketch.line((way * edge, -1.5 * face), (way * edge, 1.5 * face), colour=palette.RED, dash="dashed", weight=2)
    sketch.dimension((-half, face), (-edge, face), "x_g", 42)
    sketch.dimension((-edge, face), (edge, face), "L_g", 42)
    sketch.dimension((half - result.held("L_b"), face), (half, face), "L_b", 42)
    sketch.dimension((-half, base), (half, base), "L_beam", -16)
    sketch.dimension((half, 0), (half, base), "h", 18)
    start, end = frame.ends("")
    sketch.dimension(frame.on_brace("", 1, start), frame.on_brace("", 1, end), "L_br", 18)
    lap = start + frame.lap("")
    sketch.dimension(frame.on_brace("", -1, start), frame.on_brace("", -1, lap), "L_w", 22)
    sketch.arc((-half, base), 0.42 * half, 0, result.held("theta"))
    sketch.label((-0.58 * half, base), "θ", 2, 36)
    sketch.label(frame.on_brace("", -1, 0.6), "T_exp", 20, -4, "start", palette.BLUE)
    sketch.label(frame.on_brace("", 1, 0.6), "C_exp, then C_post", -20, -4, "end", palette.RED)
    return sketch


def section(result: Result) -> Sketch:
    value = result.held
    sketch = Sketch("A section at midspan, to scale: the web against the gusset and its welds (black).", height=290)
    face, flange, web, leg = value("d") / 2, value("b_f") / 2, value("t_w") / 2, value("w")

    def says(name: str) -> str:
        return f"{name} = {result.text(name)}"

    if value("stiffeners"):
        sketch.rectangle((-0.9 * flange, -face), (0.9 * flange, face), "white", palette.MUTED)
        sketch.label((-flange, 0), "stiffeners,\nnot sized", -8, 0, "end", palette.MUTED)
    sketch.rectangle((-web, -face), (web, face))
    for n, side in _STORIES.items():
        sketch.rectangle((-flange, side * face), (flange, side * (face - value("t_f"))))
        if f"t_g{n}" in result:
            plate = value(f"t_g{n}") / 2
            sketch.rectangle((-plate, side * face), (plate, side * 1.5 * face), palette.PLATE)
            sketch.label((plate, side * 1.35 * face), says(f"t_g{n}"), 10, 0, "start")
    for way in (-1, 1):
        toe = way * value("t_g") / 2
        sketch.polygon([(toe, -face), (toe + way * leg, -face), (toe, -face - leg)], palette.INK)
    sketch.label((-value("t_g") / 2 - leg, -face), f"{says('w')}\n{says('w_req')}", -8, -22, "end")
    sketch.label((flange if value("stiffeners") else web, 0), f"{result.text('beam')}\n{says('t_w')}", 10, 0, "start")
    return sketch


def cover() -> Sketch:
    sketch = Sketch("A chevron frame with one brace buckled.", width=260, height=130)
    _Frame(sketch, calc("chevron-seismic-capacity").run()).draw(bow=0.08)
    return sketch
