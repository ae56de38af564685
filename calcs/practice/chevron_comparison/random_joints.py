"""Random joints, each loaded to the most that a hand method passes, beside the load that collapses the model.

`python -m calcs.practice.chevron_comparison.random_joints` runs the stored study again.
"""

import math
import random
from pathlib import Path
from typing import Any

from calcs.core.result import Result
from calcs.mechanics.stored import StoredStudy
from calcs.registry import calc
from calcs.steel.shapes import shapes

Joint = dict[str, Any]
METHODS = ("USM", "CSM", "LB")
SEEDS = range(200, 400)  # our own checks were found with the first 200, so those are no test of them
# chevron-fe's own check is at 0.9 of the limit, and the medium mesh can lower the coarse one's limit by 4%.
_REFINED_ABOVE = {"coarse": 0.86, "medium": 0.97, "fine": 1.0}  # a method's load over the model's
_BEYOND_ANY_JOINT = 5000.0  # kip
_BRACE_WIDTH = 4  # in; narrow, so that fit rules out few joints
_LEAST_WELD = "5/16 in"  # on parts of any thickness
_AS_MODELLED = {"L_b": "0 ft", "w_g": "0 kip/ft"}  # the model cannot buckle, and has no gravity load


def random_joint(seed: int) -> Joint:
    """An inverted V, in inches, ksi and degrees. `n` is N over A_b."""
    pick = random.Random(seed)
    beam = pick.choice([s for s in shapes("W").values() if 12 <= s.nominal_depth <= 36 and 26 <= s.weight <= 150])
    theta = pick.randint(30, 60)
    fits = beam.d / math.tan(math.radians(theta)) + 3 * _BRACE_WIDTH
    L_g = round(fits * pick.uniform(1, 2.2))
    return {
        "beam": beam.name,
        "theta": theta,
        "L_g": L_g,
        "d_g": pick.randint(10, 30),
        "t_g": pick.choice((0.375, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 2)),
        "F_y_g": pick.choice((36, 50)),
        "L_beam": max(12 * pick.randint(20, 36), math.ceil(L_g + 4 * beam.d)),
        "n": pick.choice((0, round(pick.uniform(0, 0.1), 2), round(pick.uniform(0, 0.5), 2))),
    }


def _lower_bound_entries(joint: Joint, A_b: float) -> dict[str, Any]:
    sizes = {name: f"{joint[name]} in" for name in ("L_g", "d_g", "t_g", "L_beam")}
    forces = {"A_b": f"{A_b} kip", "N": f"{joint['n'] * A_b} kip", "theta": f"{joint['theta']} deg"}
    return sizes | forces | _AS_MODELLED | {"beam": joint["beam"], "w": _LEAST_WELD, "F_y_g": f"{joint['F_y_g']} ksi"}


def collapse_load(joint: Joint, mesh: str) -> float:
    return float(
        calc("chevron-fe").run("US", mesh=mesh, **_lower_bound_entries(joint, _BEYOND_ANY_JOINT)).held("A_b_limit")
    )


def _member_shear_entries(joint: Joint, A_b: float) -> dict[str, Any]:
    theta = math.radians(joint["theta"])
    balanced, unbalanced = A_b / 2 / math.cos(theta), joint["n"] * A_b / 2 / math.sin(theta)
    return {
        **{f"{name}_1": f"{joint[name]} in" for name in ("L_g", "d_g", "t_g")},
        **{f"gamma_1{j}": f"{joint['theta']} deg" for j in "12"},
        "member": joint["beam"],
        "gussets": 1,
        "F_11": f"{balanced + unbalanced} kip",
        "F_12": f"{balanced - unbalanced} kip",
        "F_y_g": f"{joint['F_y_g']} ksi",
        "L_beam": f"{joint['L_beam']} in",
        "W": f"{_BRACE_WIDTH} in",
        "Y_clip": "0 in",
        "M_M": "0 kip*in",
        "L_b": _AS_MODELLED["L_b"],
    }


def by_hand(joint: Joint, method: str, A_b: float) -> Result:
    if method == "LB":
        return calc("chevron-lower-bound").run("US", **_lower_bound_entries(joint, A_b))
    return calc("chevron-member-shear").run("US", stress_method=method, **_member_shear_entries(joint, A_b))


def passes(joint: Joint, method: str, A_b: float) -> bool:
    """The model has no welds, so their checks are left out."""
    return all(check.ok or check.key.startswith("weld") for check in by_hand(joint, method, A_b).checks)


def greatest_passing_load(joint: Joint, method: str) -> float:
    low, high = 0.0, _BEYOND_ANY_JOINT
    for _ in range(18):
        middle = (low + high) / 2
        low, high = (middle, high) if passes(joint, method, middle) else (low, middle)
    return low


def study(seed: int) -> dict[str, float]:
    """The model converges from above, so a joint is meshed more finely while a method comes close to it."""
    joint = random_joint(seed)
    passed = {f"A_b_{method}": greatest_passing_load(joint, method) for method in METHODS}
    limits = dict.fromkeys(_REFINED_ABOVE, math.nan)
    for mesh, close in _REFINED_ABOVE.items():
        limit = limits[mesh] = collapse_load(joint, mesh)
        if max(passed.values()) <= close * limit:
            break
    return passed | {"A_b_limit": limit} | limits


STUDY = StoredStudy(Path(__file__).with_suffix(".csv"), ({"seed": seed} for seed in SEEDS), study)

if __name__ == "__main__":
    STUDY.regenerate()
