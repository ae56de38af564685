"""Random frames, each sized by `chevron-connection` with concentrated stress, and then put to the model.

`python -m calcs.practice.chevron_comparison.sized_joints` runs the stored study again.
"""

import math
import random
from pathlib import Path
from typing import Any

from calcs.core.result import Result
from calcs.files.case import Case
from calcs.mechanics.stored import StoredStudy
from calcs.practice.chevron_connection.model import as_modelled
from calcs.registry import calc
from calcs.steel.shapes import shapes
from calcs.tools.solving.together.size import size

# A beam drawn at random is mostly stronger than its joint needs, so half of the frames take the lightest that will do.
RANDOM_BEAM, LIGHTEST_BEAM = range(30), range(30, 60)
SEEDS = (*RANDOM_BEAM, *LIGHTEST_BEAM)
_BRACES = ("HSS6x6x1/2", "HSS7x7x1/2", "HSS8x8x1/2", "HSS9x9x5/8", "HSS10x10x5/8")


def sized_joint(seed: int) -> Result:
    """An R = 3 inverted V in LRFD, with A36 plate for an even seed. Frames are drawn until one can be sized."""
    pick = random.Random(seed)
    beams = [s.name for s in shapes("W").values() if 14 <= s.nominal_depth <= 30 and 35 <= s.weight <= 130]
    while True:
        span, force = pick.randint(20, 32), pick.randint(120, 500)
        frame: dict[str, Any] = {
            "L_beam": f"{span} ft",
            "h": f"{round(span / 2 * math.tan(math.radians(pick.uniform(35, 55))))} ft",
            "L_b": f"{span / 4} ft",
            "beam": pick.choice(beams),
            "brace": pick.choice(_BRACES),
            "P_1": f"{force} kip",
            "P_2": f"{-round(force * pick.uniform(0.9, 1.1))} kip",
            "w_g": "1 kip/ft",
            "grade_g": "A572 Gr. 50" if seed % 2 else "A36",
            "chevron_method": "CSM",
        }
        if seed in LIGHTEST_BEAM:
            frame |= size(Case("chevron-connection", frame | {"beam": "W6x9"})).remedy
        if (found := size(Case("chevron-connection", frame))).found:
            return found.result


def study(seed: int) -> dict[str, float]:
    _, values = as_modelled(sized_joint(seed))
    model = calc("chevron-fe").evaluate(values, own_job=False)
    return {name: model.held(name) for name in ("F_y_g", "L_g", "t_g", "A_b", "A_b_c", "A_b_limit")}


STUDY = StoredStudy(Path(__file__).with_suffix(".csv"), ({"seed": seed} for seed in SEEDS), study)

if __name__ == "__main__":
    STUDY.regenerate()
