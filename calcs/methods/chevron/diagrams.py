"""The member's shear and local moment along the connection, from the gussets' stress blocks."""

from collections.abc import Callable
from typing import Any, NamedTuple

from calcs.core.maths import largest
from calcs.methods.chevron.member_shear import diagram_ordinates

Lookup = Callable[[str], Any]
# F_N presses on its own flange, so the second gusset's acts the other way.
SIDES = {"1": 1, "2": -1}


class Blocks(NamedTuple):
    M_f: Any
    F_N: Any
    L_g: Any
    z: Any
    L_N: Any


def stress_blocks(value: Lookup) -> list[Blocks]:
    blocks = []
    for n, side in list(SIDES.items())[: value("gussets")]:
        L_g, z = value(f"L_g_{n}"), value(f"z_{n}")
        L_N = L_g if value("stress_method") == "USM" else L_g - 2 * z
        blocks.append(Blocks(value(f"M_f_{n}"), side * value(f"F_N_{n}"), L_g, z, L_N))
    return blocks


def ordinate(name: str, x: Any, blocks: list[Blocks]) -> Any:
    """The shear "V" or the local moment "M" from all the gussets."""
    return sum(diagram_ordinates(x=x, **block._asdict())[name] for block in blocks)


def peak_shear(blocks: list[Blocks]) -> Any:
    """The diagram is straight between the edges of the zones, so its peak is at one of them."""
    edges = [sign * (block.L_g / 2 - inset) for block in blocks for inset in (0, block.z) for sign in (1, -1)]
    return largest(*(abs(ordinate("V", x, blocks)) for x in edges))
