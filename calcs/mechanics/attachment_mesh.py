"""A mesh of bricks for a flange, a skewed attachment and its fillet welds.

In plan, a regular grid turns with the attachment, so that the elements at the toes are the same at every angle.
Rings of quadrilaterals join it to the flange's edges. The attachment and its welds are one block, which narrows
from the toes to the plate.
"""

import math
from typing import Any, TypeAlias

import numpy as np
from scipy.spatial import KDTree
from skfem import MeshHex

from calcs.mechanics.attachment import Attachment

Array: TypeAlias = Any
# The attachment stands this share of the weld's leg clear of the flange, so that only the welds join them.
_GAP = 1e-3


def attachment_mesh(shape: Attachment, size: float) -> Any:
    """`size` is that of the elements at the toes. Those elsewhere grow from it, and shrink with it."""
    growth = min(2.5, 1 + 3.5 * size / shape.flange_thickness)
    u, v = _grid_lines(shape, size, growth)
    core = np.array(shape.to_flange(*np.meshgrid(u, v, indexing="ij")))
    depths = -_graded(shape.flange_thickness, size, growth)[::-1]
    blocks = [_extruded(plan, depths) for plan in (core, _rings(shape, u, v, size, growth))]
    return _joined([*blocks, _upstand(shape, u, v, size, growth)], _GAP * shape.weld / 10)


def _graded(length: float, first: float, growth: float) -> Array:
    """Stations from 0 to `length`, each step `growth` times the last, and the first at most `first`."""
    count = max(1, math.ceil(math.log1p(length / first * (growth - 1)) / math.log(growth) - 1e-9))
    stations = growth ** np.arange(count + 1) - 1
    return length * stations / stations[-1]


def _even(length: float, size: float) -> Array:
    return np.linspace(0, length, max(1, math.ceil(length / size - 0.2)) + 1)


def _chained(*stretches: Array) -> Array:
    """Stretches of stations that each start at 0, laid end to end."""
    return np.concatenate([[0], np.cumsum(np.concatenate([np.diff(stretch) for stretch in stretches]))])


def _grid_lines(shape: Attachment, size: float, growth: float) -> tuple[Array, Array]:
    near = 0.4 * shape.flange_thickness
    outside = (_even(near, size), _graded(shape.margin - near, size * growth, growth))
    weld = _even(shape.weld, size)
    along = -_graded(shape.length / 2, size * (growth if shape.wrapped else 1), growth)[::-1]
    u = _chained(along, weld, *outside) if shape.wrapped else _chained(along, *outside)
    v = _chained(-_graded(shape.thickness / 2, size * growth, growth)[::-1], weld, *outside)
    return np.concatenate([-u[:0:-1], u]), np.concatenate([-v[:0:-1], v])


def _rings(shape: Attachment, u: Array, v: Array, size: float, growth: float) -> Array:
    """Points (2, outwards, around) from the regular grid's rim to the flange's edges."""
    half = np.array([[*u[:-1], *np.full(len(v) - 1, u[-1])], [*np.full(len(u) - 1, v[0]), *v[:-1]]])
    # Rays fan out, at 45° from the rim's corners, so that no two cross.
    rim = np.array(shape.to_flange(*half))
    rays = np.array(shape.to_flange(half[0] / u[-1], half[1] / v[-1]))
    limits = np.array([[shape.flange_length], [shape.flange_width]]) / 2
    reach = ((limits - rim * np.sign(rays)) / np.maximum(abs(rays), 1e-12)).min(axis=0)
    edge = rim + reach * rays
    rim, edge = np.hstack([rim, -rim]), np.hstack([edge, -edge])
    for corner in (limits, limits * [[1], [-1]]):
        in_its_quadrant = (edge * corner > 1e-9 * limits**2).all(axis=0)
        nearest = np.where(in_its_quadrant, np.linalg.norm(edge - corner, axis=0), np.inf).argmin()
        edge[:, [nearest]], edge[:, [nearest - half.shape[1]]] = corner, -corner
    shares = _graded(1, 2 * size * growth**2 / limits.min(), growth**1.5)
    points = rim[:, None] + shares[:, None] * (edge - rim)[:, None]
    return np.concatenate([points, points[..., :1]], axis=2)


def _extruded(plan: Array, levels: Array) -> Array:
    return np.array(np.broadcast_arrays(plan[0, ..., None], plan[1, ..., None], levels))


def _upstand(shape: Attachment, u: Array, v: Array, size: float, growth: float) -> Array:
    """The attachment with its welds."""
    (toe_u, toe_v), slack = shape.toe, 1e-9 * shape.length
    levels = _chained(_even(shape.weld, size), _graded(shape.height - shape.weld, size * growth**2, growth**2))
    u, v, z = np.meshgrid(u[abs(u) < toe_u + slack], v[abs(v) < toe_v + slack], levels, indexing="ij")
    unfused = (z == 0) & (abs(v) < shape.thickness / 2 - slack)
    if shape.wrapped:
        unfused &= abs(u) < shape.length / 2 - slack
    narrowed = np.minimum(z / shape.weld, 1)
    u = u * (1 - narrowed * (1 - shape.length / 2 / toe_u))
    v = v * (1 - narrowed * (1 - shape.thickness / 2 / toe_v))
    return np.array([*shape.to_flange(u, v), z + unfused * _GAP * shape.weld])


def _joined(blocks: list[Array], tolerance: float) -> Any:
    """One mesh from blocks of points (3, i, j, k), which share a node wherever they have the same point."""
    bricks, start = [], 0
    for block in blocks:
        numbers = start + np.arange(block[0].size).reshape(block[0].shape)
        ends = (slice(None, -1), slice(1, None))
        corners = MeshHex.elem.doflocs.astype(int)
        bricks.append([numbers[ends[i], ends[j], ends[k]].ravel() for i, j, k in corners])
        start += numbers.size
    points = np.hstack([block.reshape(3, -1) for block in blocks])
    first = [min(same) for same in KDTree(points.T).query_ball_point(points.T, tolerance)]
    kept, renumbered = np.unique(first, return_inverse=True)
    return MeshHex(np.ascontiguousarray(points[:, kept]), renumbered[np.hstack(bricks)])
