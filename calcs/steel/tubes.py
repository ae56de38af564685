"""A tube's section properties from its outside size and its wall, as AISC works them out for its tables."""

from math import pi, sqrt

# The outside radius of a rectangular tube's corner, over its wall.
_CORNER = 2


def round_properties(D: float, t: float) -> dict[str, float]:
    inside = D - 2 * t
    A, I, Z = pi * (D**2 - inside**2) / 4, pi * (D**4 - inside**4) / 64, (D**3 - inside**3) / 6
    return {"t": t, "A": A, "J": 2 * I} | _about("x", A, I, Z, D) | _about("y", A, I, Z, D)


def rectangular_properties(H: float, B: float, t: float) -> dict[str, float]:
    found, R = {"t": t}, _CORNER * t
    for axis, depth, width in (("x", H, B), ("y", B, H)):
        outside, inside = _solid(depth, width, R), _solid(depth - 2 * t, width - 2 * t, R - t)
        A, I, Z = (whole - hole for whole, hole in zip(outside, inside, strict=True))
        found |= {"A": A} | _about(axis, A, I, Z, depth)
    # Bredt's formula, from the area that the middle of the wall encloses and the length of that line.
    enclosed, perimeter = _solid(H - t, B - t, R - t / 2)[0], found["A"] / t
    return found | {"J": 4 * enclosed**2 * t / perimeter}


def _about(axis: str, A: float, I: float, Z: float, depth: float) -> dict[str, float]:
    return {f"I_{axis}": I, f"Z_{axis}": Z, f"S_{axis}": 2 * I / depth, f"r_{axis}": sqrt(I / A)}


def _solid(depth: float, width: float, R: float) -> tuple[float, float, float]:
    """A, I and Z of a solid rectangle with corners of radius R."""
    y = depth / 2 - R  # to a corner's centre
    # What rounding takes off one corner: its area, and its first and second moments about that centre.
    area, first, second = (1 - pi / 4) * R**2, R**3 / 6, (1 / 3 - pi / 16) * R**4
    return (
        width * depth - 4 * area,
        width * depth**3 / 12 - 4 * (second + 2 * first * y + area * y**2),
        width * depth**2 / 4 - 4 * (first + area * y),
    )
