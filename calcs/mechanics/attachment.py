"""The geometry of a plate fillet-welded upright to the middle of a flange.

x runs along the flange and z up from its top face. The attachment's own axes are u, along it, and v, across it.
"""

import math
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Attachment:
    theta: float  # from the transverse position
    length: float
    thickness: float
    height: float
    weld: float  # leg size
    wrapped: bool  # the welds also run round the ends
    flange_length: float
    flange_width: float
    flange_thickness: float

    @property
    def toe(self) -> tuple[float, float]:
        """Half the length and half the width of the rectangle that the weld toes enclose."""
        return self.length / 2 + (self.weld if self.wrapped else 0), self.thickness / 2 + self.weld

    @property
    def margin(self) -> float:
        """How far beyond the toes the regular mesh reaches: past both points of a hot-spot path."""
        return 1.4 * self.flange_thickness

    @property
    def room(self) -> tuple[float, float]:
        """The least length and width of flange that can be meshed."""
        u, v = (half + self.margin for half in self.toe)
        s, c = math.sin(self.theta), math.cos(self.theta)
        return 2 * (u * s + v * c) + self.margin, 2 * (u * c + v * s) + self.margin

    def to_flange(self, u: Any, v: Any) -> tuple[Any, Any]:
        s, c = math.sin(self.theta), math.cos(self.theta)
        return u * s - v * c, u * c + v * s

    def outline(self, u: float, v: float) -> list[tuple[float, float]]:
        """The corners of a rectangle with these half sides, in the flange's axes. The first lies farthest along x."""
        return [self.to_flange(a * u, b * v) for a, b in ((1, -1), (1, 1), (-1, 1), (-1, -1))]
