"""Problems with exact answers, solved by the plastic plate."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from skfem import MeshQuad, MeshQuad2

from calcs.mechanics.plastic_plate import PlasticPlate
from calcs.mechanics.verified import Verified, farthest_ratio, kirsch
from calcs.mechanics.von_mises import to_cartesian

_E, _NU, _F_Y = 29000.0, 0.3, 50.0
_PATCH_STRESS = np.array([[3.0, -2.0], [-2.0, -4.0]])


def _under(stress: Any) -> Any:
    return lambda at, normal: np.einsum("ij...,j...->i...", stress(at) if callable(stress) else stress, normal)


def _distorted_square() -> tuple[PlasticPlate, Any]:
    mesh = MeshQuad.init_tensor(*[np.linspace(0, 1, 4)] * 2)
    inside = (mesh.p > 0) & (mesh.p < 1)
    mesh = replace(mesh, doflocs=mesh.p + inside * np.random.default_rng(1).uniform(-0.1, 0.1, mesh.p.shape))
    plate = PlasticPlate(mesh, 0.5, _E, _NU, _F_Y)
    return plate, plate.held_at(((0, 0), "xy"), ((1, 0), "y"))


def patch_test() -> Verified:
    """Distorted elements under a uniform stress: the component that is farthest from it, at any point."""
    plate, held = _distorted_square()
    stresses = to_cartesian(plate.elastic(plate.edge_load(lambda at: at[0] > -1, _under(_PATCH_STRESS)), held).stress)
    exact = np.array([_PATCH_STRESS[0, 0], _PATCH_STRESS[1, 1], _PATCH_STRESS[0, 1]])
    return farthest_ratio(np.reshape(stresses, (3, -1)), exact[:, None])


def shear_panel() -> Verified:
    """The shear stress at which a panel collapses."""
    plate, held = _distorted_square()
    load = plate.edge_load(lambda at: at[0] > -1, _under(np.array([[0.0, 1.0], [1.0, 0.0]])))
    return Verified(plate.collapse(load, held).factor, _F_Y / np.sqrt(3))


def plastic_moment(d: float = 18.0, b_f: float = 6.0, t_f: float = 0.5, t_w: float = 0.3) -> Verified:
    """An I section in pure bending, with its flanges as thick strips. The ends, which take the load, stay elastic."""
    web = d / 2 - t_f
    levels = np.array([-d / 2, *np.linspace(-web, web, 9), d / 2])
    mesh = MeshQuad.init_tensor(np.linspace(-3 * d, 3 * d, 25), levels)
    x, y = abs(mesh.p[:, mesh.t].mean(axis=1))
    plate = PlasticPlate(mesh, np.where(y > web, b_f, t_w), _E, _NU, np.where(x > 2.5 * d, 10 * _F_Y, _F_Y))
    inertia = (b_f * d**3 - (b_f - t_w) * (2 * web) ** 3) / 12
    load = plate.edge_load(
        lambda at: np.isclose(abs(at[0]), 3 * d), lambda at, normal: np.array([at[1] * normal[0] / inertia, 0 * at[0]])
    )
    found = plate.collapse(load, plate.held_at(((-3 * d, 0), "xy"), ((3 * d, 0), "y"))).factor
    return Verified(found, _F_Y * (b_f * t_f * (d - t_f) + t_w * web**2))


def _quarter_with_hole(divisions: int, square: bool) -> tuple[PlasticPlate, Any]:
    """Round a hole of unit radius, out to a circle or a square of five times its size."""
    stations = np.linspace(0, 1, divisions + 1)
    mesh = MeshQuad2.from_mesh(MeshQuad.init_tensor(stations, stations))
    angle = np.pi / 2 * mesh.doflocs[1]
    radius = (5 / np.maximum(np.cos(angle), np.sin(angle)) if square else 5) ** mesh.doflocs[0]
    plate = PlasticPlate(replace(mesh, doflocs=radius * np.array([np.cos(angle), np.sin(angle)])), 1.0, _E, _NU, _F_Y)
    return plate, np.isclose(plate.nodes, 0)


def stress_at_a_hole(divisions: int) -> Verified:
    """At the integration point nearest to the peak of 3, under unit tension."""
    plate, held = _quarter_with_hole(divisions, square=False)
    load = plate.edge_load(lambda at: np.hypot(*at) > 5 ** (1 - 0.25 / divisions), _under(kirsch))
    along, exact = to_cartesian(plate.elastic(load, held).stress)[0], kirsch(plate.points)[0, 0]
    return Verified(float(along.flat[exact.argmax()]), float(exact.max()))


def collapse_with_a_hole(divisions: int) -> Verified:
    """The tension that collapses a square plate with a hole a fifth as wide: that which yields its net section."""
    plate, held = _quarter_with_hole(divisions, square=True)
    load = plate.edge_load(lambda at: at[0] > 5 - 1e-6, _under(np.diag([1.0, 0.0])))
    return Verified(plate.collapse(load, held).factor, 0.8 * _F_Y)


PROBLEMS: dict[str, Callable[[], Verified]] = {
    "Patch test: worst stress over the exact one": patch_test,
    "A panel's plastic shear (ksi)": shear_panel,
    "A beam's plastic moment (kip·in)": plastic_moment,
    **{f"Stress beside a hole, {n} × {n}": partial(stress_at_a_hole, n) for n in (4, 8, 16)},
    **{f"Collapse with a hole, {n} × {n} (ksi)": partial(collapse_with_a_hole, n) for n in (4, 8, 16)},
}
