"""The joint as a case of `chevron-fe`."""

from collections.abc import Iterator
from typing import Any

from calcs.core.errors import Refusal
from calcs.core.result import Result
from calcs.core.units import kip
from calcs.practice.chevron_connection.layout import layouts
from calcs.practice.chevron_connection.parts import NUMERALS, TWO_STORY_X

_SAME = ("method", "beam", "L_beam", "L_b", "L_g", "d_g", "t_g", "w", "F_y", "F_y_g", "F_u_g", "F_EXX")
_OF_AN_X = (
    " It has one gusset, under the two stories' net vertical force. So it overstates the beam's axial force, and "
    "misses the other gusset's shear in the web."
)


def _cases(result: Result) -> Iterator[tuple[str, dict[str, Any]]]:
    """Held values for each gusset in each load case, with its name."""
    for numeral in ("",) if "Q" in result else NUMERALS:
        case = f"_{numeral}" if numeral else ""
        for plate in layouts(result):
            suffix = plate.suffix or ("_lo" if plate.level else "")
            A_b = abs(result.held(f"F_V{case}{suffix}"))
            # The model's N pulls the gusset off the beam.
            forces = {"A_b": A_b, "N": 0.0 - plate.side * result.held(f"Q{case}"), "theta": plate.theta, "w_g": 0.0}
            name = f"the {plate.level.lower()}gusset" + (f" in case {numeral}" if numeral else "")
            if A_b > 1e-6 * kip:
                yield name, {same: result.held(same) for same in _SAME} | forces


def as_modelled(result: Result) -> tuple[str, dict[str, Any]]:
    """A sentence on what is modelled, and the held values of the most heavily loaded gusset."""
    cases, beam = dict(_cases(result)), result.held("beam")
    if not cases:
        raise Refusal("P_1", "the model pushes the frame sideways, and these braces' horizontal forces cancel")

    def stress_in_beam(name: str) -> float:
        case = cases[name]
        stress = case["A_b"] / 2 / beam.A + abs(case["N"]) * case["L_beam"] / 4 / beam.Z_x
        return round(float(stress), 9)  # so that mirrored cases tie, and the first is taken

    name = max(cases, key=stress_in_beam)
    caveat = _OF_AN_X if result.held("configuration") == TWO_STORY_X else ""
    return f"The model is of the beam and {name}, with no gravity load.{caveat}", cases[name]
