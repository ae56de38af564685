"""The planar and the coupled wall as plane frames, in held values."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from calcs.core.units import ft, second
from calcs.mechanics.frame import RIGID, Frame, Member, Unstable

_GRAVITY = 32.174 * ft / second**2


class Stiffness(NamedTuple):
    EA: float
    EI: float
    GA: float


class Coupling(NamedTuple):
    """Two equal walls, and the beam that joins them at each floor."""

    wall: Stiffness
    beam: Stiffness
    L_wall: float
    L_cb: float


class Sway(NamedTuple):
    """A system under one wind. Movements are the windward wall's, from the base to the roof."""

    u: Any
    lift: Any
    rotation: Any
    wall_moments: Any  # at the bottom and the top of each story; positive as at a cantilever's base
    beam_shears: Any  # at each floor; positive where the beam lifts the windward wall

    def drifts(self, heights: Any) -> Any:
        return np.diff(self.u) / heights

    def wall_shears(self, heights: Any) -> Any:
        return (self.wall_moments[:, 0] - self.wall_moments[:, 1]) / heights


# A system's response to floor forces, a gravity load on each floor, and a factor on its walls' and bases' stiffness.
Model = Callable[[Any, float, float], Sway]


def planar(z: Any, forces: Any, EI: Any, K_base: float, floor_load: float = 0, GA: float = RIGID) -> Sway:
    """A cantilever, with one `EI` or one a story. `floor_load` is the gravity load that sways with each floor."""
    nodes = [(0.0, level) for level in (0.0, *z)]
    # Nothing loads the wall along its axis, so any EA will do.
    members = [
        Member(n, n + 1, 1.0, rigidity, GA, compression=floor_load * (len(z) - n))
        for n, rigidity in enumerate(np.broadcast_to(EI, len(z)))
    ]
    loads = np.zeros((len(nodes), 3))
    loads[1:, 0] = forces
    response = Frame(nodes, members, {0: (RIGID, RIGID, K_base)}).solve(loads)
    u, lift, rotation = response.displacements.T
    return Sway(u, lift, rotation, response.end_moments * (1, -1), np.zeros(len(z)))


def coupled_layout(z: Any, system: Coupling, K_base: float, floor_load: float) -> tuple[Any, list[Member], Any]:
    """Nodes, members and supports. Even nodes are on the windward wall; the walls' members come before the beams."""
    count, arm = len(z), system.L_wall / 2
    nodes = [(x, level) for level in (0.0, *z) for x in (0.0, system.L_wall + system.L_cb)]
    walls = [Member(n, n + 2, *system.wall, compression=floor_load / 2 * (count - n // 2)) for n in range(2 * count)]
    beams = [Member(2 * floor, 2 * floor + 1, *system.beam, arm, arm) for floor in range(1, count + 1)]
    return nodes, walls + beams, dict.fromkeys((0, 1), (RIGID, RIGID, K_base))


def coupled_loads(winds: list[Any]) -> Any:
    """Each wall takes half of each floor's force."""
    loads = np.zeros((len(winds), 2 * len(winds[0]) + 2, 3))
    loads[:, 2:, 0] = np.repeat(winds, 2, axis=1) / 2
    return loads


def coupled(z: Any, winds: list[Any], system: Coupling, K_base: float, floor_load: float) -> list[Sway]:
    """The response to each array of floor forces. `floor_load` is the gravity load that sways with each floor."""
    response = Frame(*coupled_layout(z, system, K_base, floor_load)).solve(coupled_loads(winds))
    walls = 2 * len(z)
    return [
        Sway(moved[::2, 0], moved[::2, 1], moved[::2, 2], moments[:walls:2] * (1, -1), -shears[walls:])
        for moved, moments, shears in zip(response.displacements, response.end_moments, response.shear, strict=True)
    ]


def natural_frequency(forces: Any, sway: Sway, floor_weight: float) -> float:
    """Rayleigh's estimate, with the shape under the wind standing for the first mode. It errs on the high side."""
    u = sway.u[1:]
    return math.sqrt(_GRAVITY * (forces @ u) / (floor_weight * (u @ u))) / (2 * math.pi)


def buckling_load(model: Model, forces: Any, unstable: float, stiffness: float) -> float:
    """The gravity load on each floor at which the system buckles sideways, given one at which it does."""
    low, high = 0.0, unstable
    for _ in range(24):
        middle = (low + high) / 2
        try:
            model(forces, middle, stiffness)
            low = middle
        except Unstable:
            high = middle
    return low
