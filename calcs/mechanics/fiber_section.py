"""A cross section as fibers of one steel that yields, hardens along a given curve, and unloads elastically."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Steel(NamedTuple):
    E: float
    curve: Callable[[Any], tuple[Any, Any]]  # stress and slope under first loading, for strains of zero or more


class History(NamedTuple):
    plastic_strain: Any
    accumulated: Any  # the plastic strain in either direction, summed


class Response(NamedTuple):
    """Of some sections. Tension is positive, and a fiber's strain is the axis's plus its place times the curvature."""

    N: Any
    M: Any
    EA: Any  # the tangent stiffnesses
    ES: Any
    EI: Any
    stress: Any
    history: History


class FiberSection(NamedTuple):
    place: Any  # from the centroid
    area: Any

    def respond(self, steel: Steel, history: History, strain: Any, curvature: Any) -> Response:
        elastic = strain[:, None] + curvature[:, None] * self.place - history.plastic_strain
        # With isotropic hardening, a fiber rejoins the first-loading curve at this strain, with no iteration.
        on_curve, slope = steel.curve(history.accumulated + abs(elastic))
        flow = abs(elastic) - on_curve / steel.E
        yielding = flow > 1e-14
        flow = flow * yielding
        stress = steel.E * (elastic - np.sign(elastic) * flow)
        tangent = np.where(yielding, slope, steel.E)
        moments = [self.area * self.place**power for power in range(3)]
        after = History(history.plastic_strain + np.sign(elastic) * flow, history.accumulated + flow)
        N, M = (stress @ moment for moment in moments[:2])
        EA, ES, EI = (tangent @ moment for moment in moments)
        return Response(N, M, EA, ES, EI, stress, after)


def _plate(low: float, high: float, width: float, layers: int) -> FiberSection:
    """Two Gauss points a layer, which make its area and its moment of inertia exact."""
    thickness = (high - low) / layers
    middles = low + thickness * (np.arange(layers) + 0.5)
    place = (middles[:, None] + np.array([-0.5, 0.5]) * thickness / np.sqrt(3)).ravel()
    return FiberSection(place, np.full(place.size, width * thickness / 2))


def wide_flange(d: float, b_f: float, t_f: float, t_w: float, A: float, axis: str, layers: int) -> FiberSection:
    """`layers` divide each half of the depth in bending. What `A` has beyond the three plates is in the fillets."""
    web = d - 2 * t_f
    fillets = max(A - 2 * b_f * t_f - web * t_w, 0.0)
    # A quarter-circle fillet has 0.2146 r² of area, with its centroid 0.2234 r from the corner.
    offset = 0.2234 * np.sqrt(fillets / 4 / 0.2146)
    if axis == "x":
        half = [_plate(0, web / 2, t_w, layers), _plate(web / 2, d / 2, b_f, max(layers // 4, 1))]
    else:
        half = [_plate(0, b_f / 2, 2 * t_f, layers), _plate(0, t_w / 2, web, 1)]
    half.append(
        FiberSection(np.array([web / 2 - offset if axis == "x" else t_w / 2 + offset]), np.array([fillets / 2]))
    )
    place, area = (np.concatenate(arrays) for arrays in zip(*half, strict=True))
    order = np.argsort(place, kind="stable")
    return FiberSection(
        np.concatenate([-place[order][::-1], place[order]]), np.concatenate([area[order][::-1], area[order]])
    )
