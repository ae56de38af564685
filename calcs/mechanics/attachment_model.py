"""The stresses on a flange's surface round a skewed attachment, under a unit tension along the flange."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from calcs.mechanics.attachment import Attachment
from calcs.mechanics.attachment_mesh import attachment_mesh
from calcs.mechanics.elastic_solid import Array, ElasticSolid, uniaxial
from calcs.mechanics.verified import first_largest

Support = Literal["free", "flat"]
POISSON = 0.3
_PATH = np.linspace(0, 1.3, 27)  # in flange thicknesses from the toe


class ToeStresses(NamedTuple):
    """Every stress is along the flange, on its top face, and over the nominal one."""

    toe: tuple[float, float]  # x and y of the toe's greatest stress
    peak: float  # the stress there, which grows without limit as the mesh is refined
    near: float  # at 0.4 flange thicknesses from there, along x
    far: float  # at 1.0
    middle: tuple[float, float]  # the same two readings, from the middle of the long side
    path: Array  # (2, points): distance from the toe, and stress
    nodes: Array  # (3, nodes): x, y and stress
    faces: Array  # (elements, 8): each element's nodes, going round from a corner


@lru_cache(maxsize=16)
def toe_stresses(shape: Attachment, support: Support, size: float) -> ToeStresses:
    """A `free` flange bends as the one-sided attachment makes it; a `flat` one is held level underneath."""
    # Under given tractions, the stresses do not depend on the modulus.
    solid = ElasticSolid(attachment_mesh(shape, size), E=1.0, nu=POISSON)
    mesh, (x, y, z), depth = solid.mesh, solid.nodes, shape.flange_thickness
    load = solid.traction(lambda at: np.isclose(abs(at[0]), shape.flange_length / 2), lambda at: uniaxial(1, at))
    held = np.zeros(load.shape, dtype=bool)
    # With the symmetry, one corner is enough to stop the flange from drifting. It takes no force.
    held[1:, (x + y - z).argmax()] = True
    if support == "flat":
        held[2, np.isclose(z, -depth)] = True
    flange = np.flatnonzero(mesh.p[2, mesh.t].mean(axis=0) < 0)
    stress = solid.stresses(solid.solve(load, held, half_turn=True), flange)[0, 0]
    top_layer, faces = _top_faces(solid, flange)

    def on_surface(xs: Array, ys: Array) -> Array:
        points = np.array(np.broadcast_arrays(xs, ys, 0.0))
        return solid.interpolate(stress, points, top_layer[_containing(solid.nodes[:2, faces[:, ::2]], points[:2])])

    def readings(toe_x: float, toe_y: float) -> tuple[float, float]:
        near, far = on_surface(toe_x + depth * np.array([0.4, 1.0]), toe_y)
        return float(near), float(far)

    toe = _leading_toe(shape, size)
    along_toe = on_surface(*toe)
    start_x, start_y = map(float, toe[:, first_largest(along_toe)])
    near, far = readings(start_x, start_y)
    middle = readings(*shape.to_flange(0.0, -shape.toe[1]))
    path = np.array([depth * _PATH, on_surface(start_x + depth * _PATH, start_y)])
    top, renumbered = np.unique(faces, return_inverse=True)
    nodes = np.array([x, y, stress])[:, top]
    peak = float(along_toe.max())
    return ToeStresses((start_x, start_y), peak, near, far, middle, path, nodes, renumbered)


def _leading_toe(shape: Attachment, size: float) -> Array:
    """Points on the side and the end that face along x; symmetry gives the others."""
    u, v = shape.toe
    side = u * (1 - 2 * np.linspace(1, 0, 60) ** 2)  # closest together at the leading corner
    end = np.linspace(-v, v, 8 * int(v / size) + 1)
    return np.array(shape.to_flange(np.r_[side, np.full_like(end, u)], np.r_[np.full_like(side, -v), end]))


def _top_faces(solid: ElasticSolid, flange: Array) -> tuple[Array, Array]:
    """The flange's top layer of elements, and the eight nodes of each one's top face, going round from a corner."""
    places = solid.basis.elem.doflocs
    upper = np.flatnonzero(places[:, 2] == 1)
    turn = np.arctan2(*(places[upper, :2] - 0.5).T)
    faces = solid.basis.element_dofs[upper[turn.argsort()]][:, flange].T
    on_top = np.isclose(solid.nodes[2, faces], 0).all(axis=1)
    return flange[on_top], faces[on_top]


def _containing(corners: Array, points: Array) -> Array:
    """Which convex quadrilateral (2, count, 4) holds each point. scikit-fem's own search loses points on an edge."""
    sides, offsets = np.roll(corners, -1, axis=2) - corners, points[:, :, None, None] - corners[:, None]
    to_the_left = (sides[0] * offsets[1] - sides[1] * offsets[0]) / np.hypot(*sides)
    return np.maximum(to_the_left.min(axis=2), -to_the_left.max(axis=2)).argmax(axis=1)
