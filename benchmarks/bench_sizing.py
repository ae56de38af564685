"""Size a whole joint, against an exhaustive search of the same grid.

The peer is not a plain loop: it runs the calc's whole procedure on arrays, as a sweep does. The full grid would take
it hours, so both search a narrowed one. Times are of the processor.
"""

import math
import time
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from benchmarks import Figure
from calcs import size
from calcs.files.case import Case
from calcs.tools.solving.candidates import Search
from calcs.tools.solving.together.problem import pose
from calcs.tools.start import start_from
from calcs.tools.sweeping.outcomes import PASS
from calcs.tools.sweeping.splitting.batch import Picks, run_cases

_FRAME = {"L_beam": "30 ft", "h": "14 ft", "w_g": "1.5 kip/ft", "L_b": "7.5 ft", "k_left": 0.5}
_ABOVE = {"configuration": "two-story-X", "P_3": "-250 kip", "P_4": "250 kip"}
_JOINTS = (
    {"beam": "W21x62", "brace": "HSS8x8x1/2", "P_1": "280 kip", "P_2": "-300 kip"},
    {"beam": "W36x210", "brace": "HSS6.625x0.500", "P_1": "90 kip", "P_2": "-90 kip", "system": "SCBF"},
    {"beam": "W21x50", "brace": "HSS8x8x1/2", "P_1": "300 kip", "P_2": "-300 kip", **_ABOVE},
)
_RANGES = {
    "L_g": Search(("40 in", "90 in")),
    "d_g": Search(("10 in", "30 in")),
    "t_g": Search(("3/8 in", "1 in")),
    "l": Search(("6 in", "24 in")),
    "w": Search(("3/16 in", "5/8 in")),
    "w_br": Search(("3/16 in", "1/2 in")),
}
_AT_A_TIME = 500_000


def exhaustive(case: Case, ranges: Mapping[str, Search]) -> dict[str, Any]:
    """The cheapest clean pass, by running every combination. Of equal costs, the first."""
    problem = pose(start_from(case), ["all"], ranges)
    shape, start = [len(sizes) for sizes in problem.sizes.values()], problem.start._replace(own_job=False)
    best: tuple[float, int] = (math.inf, 0)
    for low in range(0, math.prod(shape), _AT_A_TIME):
        cells = np.arange(low, min(low + _AT_A_TIME, math.prod(shape)))
        places = dict(zip(problem.sizes, np.unravel_index(cells, shape), strict=True))
        columns = {
            name: sizes[places[name]] if isinstance(sizes, np.ndarray) else Picks(sizes, places[name])
            for name, sizes in problem.sizes.items()
        }
        outcomes = run_cases(start, columns)
        costs = np.where((outcomes.status == PASS) & (outcomes.warnings == 0), problem.cost(places), np.inf)
        best = min(best, (costs.min(), low + costs.argmin()))
    assert best[0] < math.inf, "nothing passes"
    return problem.held(dict(zip(problem.sizes, np.unravel_index(best[1], shape), strict=True)))


def _timed(action: Callable[[], Any]) -> tuple[Any, float]:
    began = time.process_time()
    return action(), time.process_time() - began


def measure() -> Iterator[Figure]:
    cases = [Case("chevron-connection", _FRAME | joint) for joint in _JOINTS]
    sized, seconds = zip(*(_timed(lambda case=case: size(case)) for case in cases), strict=True)
    assert all(one.found for one in sized)
    yield Figure("Seconds to size a joint, the slowest of three", max(seconds), detail=f"each of {sized[0].searched}")
    found, ours = _timed(lambda: size(cases[0], ranges=_RANGES))
    best, peer = _timed(lambda: exhaustive(cases[0], _RANGES))
    assert found.held == best, (found.held, best)
    detail = f"the same optimum of {found.searched}; ours {ours:.2f} s, peer {peer:.1f} s"
    yield Figure("Times faster than an exhaustive search", peer / ours, at_least=50, detail=detail)
