"""Three problems with exact answers, solved by the elastic solid."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from skfem import MeshHex, MeshHex2

from calcs.mechanics.elastic_solid import ElasticSolid
from calcs.mechanics.verified import Verified, farthest_ratio, kirsch

_E, _NU = 29000.0, 0.3
PATCH_STRESS = np.array([[3.0, 1.0, -2.0], [1.0, -4.0, 0.5], [-2.0, 0.5, 5.0]])


def patch_test() -> Verified:
    """Distorted bricks under a uniform stress: the component that is farthest from it, at any node."""
    mesh = MeshHex.init_tensor(*[np.linspace(0, 1, 3)] * 3)
    inside = (mesh.p > 0) & (mesh.p < 1)
    mesh = replace(mesh, doflocs=mesh.p + inside * np.random.default_rng(1).uniform(-0.15, 0.15, mesh.p.shape))
    solid = ElasticSolid(mesh, _E, _NU)
    load = solid.traction(lambda at: at[0] > -1, lambda at: np.multiply.outer(PATCH_STRESS, np.ones_like(at[0])))
    held = np.zeros(load.shape, dtype=bool)
    for corner, directions in (((0, 0, 0), [0, 1, 2]), ((1, 0, 0), [1, 2]), ((0, 1, 0), [2])):
        held[directions, _nearest(solid, corner)] = True
    return farthest_ratio(solid.stresses(solid.solve(load, held)), PATCH_STRESS[..., None])


def plate_with_hole(divisions: int) -> Verified:
    """The stress beside a hole in a wide plate under unit tension, which is 3. A quarter, in plane strain."""
    stations = np.linspace(0, 1, divisions + 1)
    mesh = MeshHex2.from_mesh(MeshHex.init_tensor(stations, stations, np.array([0, 0.3])))
    radius, angle = 5 ** mesh.doflocs[0], np.pi / 2 * mesh.doflocs[1]
    mesh = replace(mesh, doflocs=np.array([radius * np.cos(angle), radius * np.sin(angle), mesh.doflocs[2]]))
    solid = ElasticSolid(mesh, _E, _NU)
    # Only the curved outer faces are loaded, so the hole's edge has to find its own stress.
    load = solid.traction(lambda at: np.hypot(at[0], at[1]) > 5 ** (1 - 0.25 / divisions), kirsch)
    held = np.isclose(solid.nodes, 0)
    held[2] = True
    return Verified(float(solid.stresses(solid.solve(load, held))[0, 0, _nearest(solid, (0, 1, 0))]), 3.0)


def cantilever(divisions: int, length: float = 20.0) -> tuple[Verified, Verified]:
    """A unit square bar under a unit end load: its deflection, with shear, and its bending stress at midspan."""
    stations = length * np.linspace(0, 1, divisions + 1) ** 2  # closest at the fixed end, which cannot contract
    solid = ElasticSolid(MeshHex.init_tensor(stations, np.array([0.0, 1.0]), np.array([-0.5, 0.5])), _E, _NU)
    shear = np.array([[0, 0, 1], [0, 0, 0], [1, 0, 0]])
    load = solid.traction(lambda at: np.isclose(at[0], length), lambda at: np.multiply.outer(shear, at[0] / length))
    displacement = solid.solve(load, np.tile(np.isclose(solid.nodes[0], 0), (3, 1)))
    inertia, G = 1 / 12, _E / (2 * (1 + _NU))
    deflection = length**3 / (3 * _E * inertia) + 1.2 * length / G
    node = _nearest(solid, (length / 2, 0.5, -0.5))
    bending = (length - solid.nodes[0, node]) * 0.5 / inertia
    return (
        Verified(float(displacement[2, _nearest(solid, (length, 0.5, 0.5))]), deflection),
        Verified(float(solid.stresses(displacement)[0, 0, node]), float(bending)),
    )


def _nearest(solid: ElasticSolid, point: tuple[float, float, float]) -> int:
    return int(np.linalg.norm(solid.nodes.T - point, axis=1).argmin())


PROBLEMS: dict[str, Callable[[], Verified]] = {
    "Patch test: worst stress over the exact one": patch_test,
    **{f"Stress at a hole, {n} × {n} bricks": partial(plate_with_hole, n) for n in (8, 16)},
    "Cantilever: deflection": lambda: cantilever(20)[0],
    "Cantilever: bending stress": lambda: cantilever(20)[1],
}
