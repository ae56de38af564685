"""What all the finite element models share: a failure to converge, a comparison with a closed form, and ties."""

from typing import Any, NamedTuple

import numpy as np

NOT_COLLAPSE = "the analysis did not converge: {}. That is not collapse, and gives no result; try another mesh"


class NoEquilibrium(ArithmeticError):
    """The solver found no state that balances the load. That is no result, and is never taken for collapse."""


class Verified(NamedTuple):
    model: float
    exact: float

    @property
    def error(self) -> float:
        return self.model / self.exact - 1


def farthest_ratio(found: Any, exact: Any) -> Verified:
    """Of many values that should be exact, the one that is farthest off, over its exact value.

    Round-off alone decides which one that is, so only the ratio is the same on every processor.
    """
    ratios = np.ravel(found / exact)
    return Verified(float(ratios[abs(ratios - 1).argmax()]), 1.0)


def first_largest(values: Any) -> int:
    """The place of the largest value. Of those that differ only by round-off, as mirror images do, the first."""
    flat = np.ravel(values)
    return int(np.isclose(flat, flat.max(), rtol=1e-8, atol=0).argmax())


def kirsch(points: Any) -> Any:
    """Kirsch's stress tensor round a hole of unit radius, in a wide plate under unit tension along x."""
    a, angle = 1 / (points[0] ** 2 + points[1] ** 2), np.arctan2(points[1], points[0])
    cos_2, cos_4, sin_2, sin_4 = (wave(n * angle) for wave in (np.cos, np.sin) for n in (2, 4))
    stress = np.zeros((len(points), *points.shape))
    stress[0, 0] = 1 - a * (1.5 * cos_2 + cos_4) + 1.5 * a**2 * cos_4
    stress[1, 1] = -a * (0.5 * cos_2 - cos_4) - 1.5 * a**2 * cos_4
    stress[0, 1] = stress[1, 0] = -a * (0.5 * sin_2 + sin_4) + 1.5 * a**2 * sin_4
    return stress
