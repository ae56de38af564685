"""What a calc declares so that its forces can come from an analysis program's table."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

# A member's internal forces. The axial force is positive in tension, and each shear goes with its moment.
AXIAL, SHEAR, MINOR_SHEAR, TORSION, MINOR, MAJOR = range(6)
SHEAR_OF = {MAJOR: SHEAR, MINOR: MINOR_SHEAR}
COMPONENTS = ("axial force", "shear", "weak-axis shear", "torsion", "weak-axis moment", "strong-axis moment")


class Take(NamedTuple):
    """What one input takes of a member's forces."""

    component: int
    sign: int = 1  # -1 for an axial input that is positive in compression
    # "either": its sign cannot matter. "clipped": it is zero if the force has the other sign. "positive": the calc's
    # one force, of which only the greatest need be checked, and nothing can be if it has the other sign.
    range: Literal["signed", "either", "clipped", "positive"] = "signed"
    frame: int = 0  # which of a joint's members, from 1
    end: Literal["", "start", "end"] = ""  # a moment at one end, signed as on a moment diagram


@dataclass(frozen=True)
class Forces:
    takes: Mapping[str, Take]  # by input
    # From a Result and a frame's number, the member's strength in each component. A force that no input takes is
    # negligible or not beside these.
    strengths: Callable[[Any, int], Mapping[int, float]]
    length: str = ""  # the input that holds the member's length, for tables without stations
    braced_lengths: tuple[str, ...] = ()  # the inputs that may be shorter; with none, `length` is an effective one
    axis: str = ""  # the input, "x" or "y", that says which moment the ends take
    curvature: str = ""  # the input, "single" or "reverse", that follows from the end moments' signs
    states: Mapping[str, Any] = field(default_factory=dict)  # entries that hold whenever an export gives the forces
    # The inputs that a case, given as held values, cannot take after all.
    without: Callable[[Mapping[str, Any]], Collection[str]] = field(default=lambda _: ())
    is_member: bool = True  # False for a connection, whose ratio does not grow with the member's other forces

    @property
    def frames(self) -> list[int]:
        return sorted({take.frame for take in self.takes.values()})
