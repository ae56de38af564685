"""The checked geometry, read back from a result as points to draw. The work point is the origin, and y is up."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from calcs.core.result import Result
from calcs.figures.sketch import Point
from calcs.practice.chevron_connection.parts import TWO_STORY_X, V


class Cover(NamedTuple):
    """A plate that reinforces a slot."""

    thickness: float
    width: float
    length: float
    fillet: float  # with the allowance for the gap under its edges, on a round brace
    grade: str | None  # None for the gusset's steel


@dataclass(frozen=True)
class Layout:
    """One gusset and its braces. `b` is measured across a brace, positive toward the beam."""

    result: Result
    side: int  # 1 above the beam, and -1 below
    suffix: str = ""
    level: str = ""

    def __getattr__(self, name: str) -> Any:
        """This story's value on the sheet, or else the joint's."""
        if name.startswith("_"):
            raise AttributeError(name)
        return self.result.held(name + self.suffix if name + self.suffix in self.result else name)

    def _has(self, name: str) -> bool:
        return name + self.suffix in self.result

    def _of_brace(self, name: str) -> Any:
        """None if this brace has no such value."""
        own = f"{name}{self.suffix}_br"
        return self.result.held(own) if own in self.result else self.result.held(name) if name in self.result else None

    def at(self, a: float, b: float, way: int = 1) -> Point:
        c, s = math.cos(self.theta), math.sin(self.theta)
        return way * (a * c + b * s), self.side * (a * s - b * c)

    def corners(self) -> list[Point]:
        """Of the right half, from the flange round to the free edge. A plate that the braces miss is left uncut."""
        half = self.L_g / 2
        corners = [(half, 0.0), (half, self.d_g)]
        if self._has("x_edge"):
            cut = [(half, self.y_end), (self.x_out, self.y_out), (self.x_in, self.y_in), (self.x_edge, self.d_g)]
            corners[1:] = _without_needless([corners[0], *cut, (0.0, self.d_g)])
        return [(x, self.side * (self.e_m + y)) for x, y in corners]

    def outline(self) -> list[Point]:
        right = self.corners()
        return [*right, *((-x, y) for x, y in reversed(right))]

    @property
    def edges(self) -> tuple[float, float]:
        """The brace's outer and inner edges. Angles have their toes toward the beam."""
        outer = self.b_toe if self._has("b_toe") else self.b_half
        return outer, outer - self.W_br

    @property
    def a_break(self) -> float:
        """Where the drawing of a brace stops."""
        beyond = self.cover.length / 2 + 0.6 * self.W_br if self.cover else 0
        return float(self.a_cut + max(beyond, self.W_br, 0.13 * self.L_g))

    @property
    def leg(self) -> float:
        """The thickness of an angle's outstanding leg."""
        return float(self.brace.t) if self.brace.family == "2L" else 0.0

    @property
    def fillet(self) -> float:
        """With the allowance for a slot's gap."""
        return float(self._of_brace("w_shown") or self.result.held("w_br"))

    @property
    def cover(self) -> Cover | None:
        if self._of_brace("l_r_min") is None:
            return None
        t_r, b_r, l_r, w_r, shown, grade = map(self._of_brace, ("t_r", "b_r", "l_r", "w_r", "w_r_shown", "grade_r"))
        return Cover(t_r, b_r, 2 * l_r, shown or w_r, grade)

    @property
    def bolts(self) -> list[tuple[float, float]]:
        if self.joint != "bolted":
            return []
        first, pitch, gage = self.a_end + self._of_brace("l_e"), self._of_brace("s"), self._of_brace("B_wh")
        return [(first + row * pitch, b) for row in range(self.n_bolts) for b in sorted({-gage / 2, gage / 2})]

    @property
    def hole(self) -> float:
        return float(self._of_brace("d_h"))

    @property
    def slot(self) -> float:
        return float(self._of_brace("b_slot") or 0)

    @property
    def whitmore(self) -> tuple[float, float, float] | None:
        """Its place along the brace, and its outer and inner halves."""
        if not self._has("b_out"):
            return None
        return self.a_bolt if self._has("a_bolt") else self.a_end, self.b_out, self.b_in

    @property
    def hinge(self) -> float:
        return float(self.result.held("c_hinge")) if "c_hinge" in self.result else 0.0

    @property
    def slab(self) -> float:
        """The depth of a slab that is cast against this gusset, above which it folds."""
        return float(self.result.held("t_slab")) if self._has("c_fold") else 0.0

    @property
    def forces(self) -> list[tuple[str, float]]:
        """Of the left brace and the right, positive in tension. Expected strengths are drawn as they act."""
        if self.hinge:
            pair = [(f"T_r{self.suffix}", 1.0), (f"C_r{self.suffix}", -1.0)]
            return pair[::-1] if self.suffix else pair
        return [(name, self.result.held(name)) for name in (("P_3", "P_4") if self.suffix else ("P_1", "P_2"))]


def _without_needless(points: list[Point]) -> list[Point]:
    """The corners between the first point and the last: those at which the edge turns."""
    kept = points[:1]
    for point, after in pairwise(points[1:]):
        (ax, ay), (bx, by) = ((p[0] - point[0], p[1] - point[1]) for p in (kept[-1], after))
        if abs(ax * by - ay * bx) > 1e-6:
            kept.append(point)
    return kept[1:]


def layouts(result: Result) -> list[Layout]:
    configuration = result.held("configuration")
    if configuration == TWO_STORY_X:
        return [Layout(result, -1, "", "Lower "), Layout(result, 1, "_up", "Upper ")]
    return [Layout(result, 1 if configuration == V else -1)]
