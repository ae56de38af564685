"""Our equations, by standard and name, for a user's lines: `aisc_360.shear_yielding(F_y, A_gv)`."""

import pkgutil
from functools import cache
from importlib import import_module

from calcs.core.equations import Equations
from calcs.core.kinds import TEXT


class Standard:
    def __init__(self, name: str) -> None:
        self._name = name

    def __dir__(self) -> list[str]:
        return sorted(equations_of(self))

    def __getattr__(self, name: str) -> Equations:
        if name.startswith("_") or name not in equations_of(self):
            raise AttributeError(f"{self._name} has no {name}; `steelbook list {self._name}` shows what it has")
        return equations_of(self)[name]

    def __repr__(self) -> str:
        return "\n".join(_described(f"{self._name}.{name}", block) for name, block in equations_of(self).items())


@cache
def standard(name: str) -> Standard:
    return Standard(name)


@cache
def equations_of(source: Standard) -> dict[str, Equations]:
    package = import_module(f"calcs.standards.{source._name}")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        import_module(module.name)
    blocks = (block for block in Equations.defined if repr(block).startswith(f"{package.__name__}."))
    named = {block.function.__name__: block for block in sorted(blocks, key=lambda block: block.function.__module__)}
    return {name: block for name, block in named.items() if name[0] != "_" and is_callable(block)}


def is_callable(block: Equations) -> bool:
    """Whether a user's line can give it all that it takes, and use all that it gives."""
    kinds = [*block.parameters.values(), *(line.kind for line in block.lines)]
    return TEXT not in block.parameters.values() and not any(kind.dimension.temperature for kind in kinds)


def _described(name: str, block: Equations) -> str:
    lines = (f"    .{line.name}: {line.description} ({line.source})" for line in block.lines)
    call = f"{name}({', '.join(block.parameters)})"
    return "\n".join([f"{call}  (unconfirmed)" if block.unconfirmed else call, *lines])
