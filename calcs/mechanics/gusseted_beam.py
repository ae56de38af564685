"""A wide-flange beam with a chevron gusset beneath its middle, in plane stress. The work point is the origin."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

POISSON = 0.3
PARTS = WEB, FLANGES, GUSSET = range(3)
_GROWTH = 1.5  # of the elements, away from the gusset


@dataclass(frozen=True)
class GussetedBeam:
    span: float
    d: float
    b_f: float
    t_f: float
    t_w: float
    L_g: float
    d_g: float
    t_g: float
    gap: float  # between the halves of a split gusset; 0 if it is continuous

    @property
    def loaded_zone(self) -> tuple[float, float, float, float]:
        """Where the right brace's force enters: from x, to x, from y, to y. It is clear of both critical sections."""
        # A gap nearly as wide as the clear band would leave a sliver of elements between them.
        inner = self.gap / 2 if self.gap > self.L_g / 5 else self.L_g / 8
        return inner, self.L_g / 2, -self.d / 2 - self.d_g, -self.d / 2 - self.d_g / 4


class Pushed(NamedTuple):
    """What the model finds. The fields are for the given load, or for collapse if that comes first."""

    factor: float  # on the load, at collapse
    upper_bound: float
    curve: tuple[Any, Any]  # displacement, and factor
    shown_factor: float
    shear_shares: tuple[float, ...]  # of the vertical shear at mid-length, by part
    yielded_shares: tuple[float, ...]  # of the volume within the gusset's length, by part
    mechanism_shares: tuple[float, ...]  # of the plastic work at collapse, by part
    corners: Any  # of the elements: 2, 4, elements
    points: Any  # of integration: 2, elements, points
    parts: Any  # of the elements
    stress: Any  # von Mises, at the points
    mechanism: Any  # the corners' movement in the last step
    plastic_work: Any  # in that step, per volume of each element


def _divided(stations: list[float], size: float) -> list[float]:
    pieces = (np.linspace(a, b, max(1, int(np.ceil((b - a) / size - 1e-6))) + 1)[1:] for a, b in pairwise(stations))
    return [stations[0], *np.concatenate(list(pieces))]


def mesh_of(beam: GussetedBeam, size: float) -> tuple[Any, Any]:
    """The mesh, and each element's part."""
    from skfem import MeshQuad

    inner, end, bottom, top = beam.loaded_zone
    middle = _divided([0, beam.gap / 2], size / 2)[:-1] if beam.gap else []
    x = middle + _divided(sorted({beam.gap / 2, inner, end, end + beam.d}), size)
    reach = np.cumsum(_GROWTH ** np.arange(1, 2 + np.log1p((beam.span / 2 - x[-1]) / size / 3) // np.log(_GROWTH)))
    x += list(x[-1] + (beam.span / 2 - x[-1]) * reach / reach[-1])
    face = beam.d / 2
    # Two layers give a flange its own plastic moment exactly.
    half = [*_divided([0, face - beam.t_f], size), face - beam.t_f / 2, face]
    y = [*_divided([bottom, top, -face], size)[:-1], *(-level for level in half[:0:-1]), *half]
    mesh = MeshQuad.init_tensor(np.array([*(-at for at in x[:0:-1]), *x]), np.array(y))
    at_x, at_y = abs(mesh.p[:, mesh.t].mean(axis=1))
    mesh = mesh.remove_elements(np.flatnonzero((at_y > face) & ((at_x > end) | (at_x < beam.gap / 2))))
    at_y = abs(mesh.p[1, mesh.t].mean(axis=0))
    return mesh, np.select([at_y > face, at_y > face - beam.t_f], [GUSSET, FLANGES], WEB)


def _brace_load(plate: Any, beam: GussetedBeam, side: int, force: Any) -> Any:
    """Spread over the zone as a rigid body's inertia would be, with its resultant through the work point."""
    inner, _, _, top = beam.loaded_zone
    area = plate.basis.dx * ((side * plate.points[0] > inner) & (plate.points[1] < top))
    center = (plate.points * area).sum(axis=(1, 2)) / area.sum()
    x, y = plate.points - center[:, None, None]
    turning = (center[1] * force[0] - center[0] * force[1]) / ((x**2 + y**2) * area).sum()
    return plate.body_load((area > 0) * (force[:, None, None] / area.sum() + turning * np.array([-y, x])))


def loads(plate: Any, beam: GussetedBeam, A_b: float, N: float, theta: float) -> Any:
    """The braces' forces, and the reactions to them: half of A_b and half of N at each end of the beam."""
    V, slope = A_b / 2 * np.tan(theta), np.tan(theta)
    verticals = {side: side * V - N / 2 for side in (-1, 1)}
    load = sum(_brace_load(plate, beam, s, np.array([-s * up / slope, up])) for s, up in verticals.items())

    def at_the_ends(direction: int, web_only: bool) -> Any:
        reach = beam.d / 2 - beam.t_f if web_only else beam.d / 2
        unit = plate.edge_load(
            lambda at: np.isclose(abs(at[0]), beam.span / 2) & (abs(at[1]) < reach),
            lambda at, _: np.eye(2)[direction][:, None, None] * np.ones_like(at),
        )
        return unit / unit.sum()

    return load + A_b * at_the_ends(0, web_only=False) + N * at_the_ends(1, web_only=True)


def build(beam: GussetedBeam, size: float, E: float, F_y: float, F_y_g: float) -> tuple[Any, Any, Any]:
    """The plate, each element's part, and supports that only stop it from drifting."""
    from calcs.mechanics.plastic_plate import PlasticPlate

    mesh, parts = mesh_of(beam, size)
    thickness = np.array([beam.t_w, beam.b_f, beam.t_g])[parts]
    plate = PlasticPlate(mesh, thickness, E, POISSON, np.where(parts == GUSSET, F_y_g, F_y))
    return plate, parts, plate.held_at(((-beam.span / 2, 0), "xy"), ((beam.span / 2, 0), "y"))


def push(
    beam: GussetedBeam,
    size: float,
    steel: tuple[float, float, float],
    forces: tuple[float, float, float],
    progress: Any,
) -> Pushed:
    """`steel` is E, F_y and the gusset's F_y; `forces` are A_b, N (pulling the gusset off the beam) and θ."""
    from calcs.mechanics.von_mises import equivalent_stress, to_cartesian

    plate, parts, held = build(beam, size, *steel)
    collapse = plate.collapse(loads(plate, beam, *forces), held, progress)
    shown = next((state for state in collapse.states if state.factor == 1), collapse.states[-1])
    corners = plate.mesh.p[:, plate.mesh.t]

    def by_part(values: Any) -> Any:
        return np.bincount(parts, values, len(PARTS))

    # Over whole elements, the integral of the stresses is in exact equilibrium with the load.
    shear = by_part((to_cartesian(shown.stress)[2] * plate.volume).sum(axis=1) * (abs(corners[0]).min(axis=0) == 0))
    stress, within = equivalent_stress(shown.stress), plate.volume * (abs(plate.points[0]) < beam.L_g / 2)
    yielded = by_part((within * (stress > plate.steel.F_y * (1 - 1e-6))).sum(axis=1)) / by_part(within.sum(axis=1))
    last_step = (collapse.states[-1].displacement - collapse.states[-2].displacement).reshape(2, -1)
    return Pushed(
        collapse.factor,
        collapse.upper_bound,
        (np.array(collapse.work) / forces[0], np.array([state.factor for state in collapse.states])),
        shown.factor,
        tuple((shear / shear.sum()).tolist()),
        tuple(yielded.tolist()),
        tuple(by_part(collapse.dissipation).tolist()),
        corners,
        plate.points,
        parts,
        stress,
        last_step[:, plate.mesh.t],
        collapse.dissipation / plate.volume.sum(axis=1),
    )
