"""A million cases of a closed-form calc, against numpy written out and against a loop over forallpeople quantities."""

import math
import subprocess
import sys
import time
from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np

from benchmarks import Figure, median_seconds
from calcs import calc, sweep
from calcs.core import units
from calcs.core.backends import UNIT_NAMES, recompile
from calcs.core.quantities import base_quantity, to_quantity
from calcs.core.sheet import Application
from calcs.steel.shapes import shape

CALC, CASES, LOOPED = "chevron-gusset-length", 1_000_000, 200
# name: lowest, highest, unit
RANGES = {"A_b": (50, 900, "kip"), "L_g": (24, 96, "in"), "t_g": (0.375, 1.5, "in"), "theta": (30, 60, "deg")}
_PEAK_MEMORY = """import resource, sys
from benchmarks.bench_sweep import draw_cases, ours
ours(draw_cases())
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024))"""


def draw_cases() -> dict[str, Any]:
    random = np.random.default_rng(1)
    return {name: random.uniform(low, high, CASES) for name, (low, high, _) in RANGES.items()}


def ours(cases: dict[str, Any]) -> Any:
    return sweep(CALC, paired=True, **{name: (values, RANGES[name][2]) for name, values in cases.items()})


def by_hand(A_b: Any, L_g: Any, t_g: Any, theta: Any) -> dict[str, Any]:
    """The same results, verdict and warnings, for the example's beam, with no checking of input."""
    beam, F_y, F_u, E, N, B_br, L_w = shape("W18x40"), 50.0, 65.0, 29000.0, 0.0, 8.0, 12.0
    d, t_w, t_f = beam.d, beam.t_w, beam.t_f
    angle = np.radians(theta)
    sine, cosine, tangent = np.sin(angle), np.cos(angle), np.tan(angle)
    P = (A_b / 2 * tangent + abs(N) / 2) / sine
    M_g = A_b * d / 2
    V_c, q_n, q_v = 0.6 * F_y * d * t_w, 0.9 * F_y * t_w, 0.6 * F_y * t_w
    b, v = 4 * M_g / q_n + (N / q_n) ** 2, A_b / q_v
    L_interaction = np.sqrt(b / 2 + np.sqrt(b**2 / 4 + v**4))
    L_CSM = 2 * M_g / V_c + V_c / (2 * 0.9 * F_y * t_g)
    l_wh, A_g, F_t = B_br + 2 * L_w * math.tan(math.pi / 6), t_g * L_g, min(0.9 * F_y, 0.75 * F_u)
    R_crippling = 0.6 * t_w**2 * (1 + 1.5 * L_g / d * (t_w / t_f) ** 1.5) * math.sqrt(E * F_y * t_f / t_w)
    a_min = np.maximum(d / 2 / sine + B_br / (2 * tangent), B_br / 2 * tangent)
    L_rect = 2 * (a_min + L_w) * cosine + B_br * sine
    a_far = a_min + np.maximum(L_g - L_rect, 0) / (2 * cosine)
    b_out = np.minimum(l_wh / 2, np.minimum((a_far * sine - d / 2) / cosine, L_w / tangent + B_br / 2))
    b_in = np.minimum(l_wh / 2, np.minimum(L_w * tangent + B_br / 2, a_far / tangent))
    strengths = (
        L_interaction / L_g,
        (2 * M_g / L_g + abs(N) / 2) / R_crippling,
        A_b / (F_y * (0.6 * t_w * L_g + beam.b_f * t_f)),
        abs(N) / (0.9 * 24 * t_w**3 * math.sqrt(E * F_y) / (d - 2 * beam.k)),
        4 * M_g / (F_t * A_g * L_g) + (N / (F_t * A_g)) ** 2 + (A_b / (0.6 * min(F_y, 0.75 * F_u) * A_g)) ** 4,
        P / (0.9 * F_y * t_g * (b_out + b_in)),
    )
    slenderness = 1.2 * (a_min - d / 2 / sine) * math.sqrt(12) / t_g
    over = F_y * slenderness**2 / (math.pi**2 * E)  # the yield stress over the elastic buckling stress
    share = np.where(over <= 2.25, 0.658**over, 0.877 / over)
    buckles = (slenderness > 25) & (0.9 * share * F_y * t_g * l_wh < P)
    fit = (L_rect - np.minimum(B_br * sine, 2 * L_w * cosine)) / L_g
    ratio, ratio_whitmore = reduce(np.maximum, (*strengths, np.where(fit > 1, fit, 0))), P / (q_n * l_wh)
    flares = (fit <= 1) & (L_g < L_rect)
    return {
        "L_interaction": L_interaction,
        "L_closed_form": np.sqrt(b + v**2) - 5 * beam.k,
        "L_USM": 4 * M_g / V_c,
        "L_CSM_quick": 2.5 * M_g / V_c,
        "L_CSM": L_CSM,
        "ratio_whitmore": ratio_whitmore,
        "governing_ratio": ratio,
        "passes": ratio <= 1,
        "warned": (theta < 30) | (theta > 60) | (L_g < L_CSM) | (ratio_whitmore > 1) | flares | buckles,
    }


def seconds_a_case_on_quantities(cases: dict[str, Any]) -> float:
    """The functions that the example runs, in order, with every value a quantity."""
    example = calc(CALC).run()
    names = {name: getattr(units, name) * base_quantity(units.parse_unit(name).dimension) for name in UNIT_NAMES}
    names["sqrt"] = lambda quantity: quantity**0.5
    applied = [item for _, items in example._written for item in items if isinstance(item, Application)]
    functions = [recompile(application.equations.definition, names) for application in applied]
    sheet = {t.name: to_quantity(t.value, t.kind) if t.kind.us else t.value for t in example.terms.values()}
    start = time.perf_counter()
    for case in range(LOOPED):
        for name, (_, _, unit) in RANGES.items():
            kind = example.term(name).kind
            sheet[name] = to_quantity(kind.from_unit(float(cases[name][case]), unit), kind)
        for (equations, terms), function in zip(applied, functions, strict=True):
            values = function(**{name: sheet[terms[name].name] for name in equations.parameters})
            sheet |= {terms[line.name].name: values[line.name] for line in equations.lines}
    return (time.perf_counter() - start) / LOOPED


def measure() -> Iterator[Figure]:
    cases = draw_cases()
    frame, expected = ours(cases), by_hand(**cases)
    for name, values in expected.items():
        np.testing.assert_allclose(frame["status"] == "pass" if name == "passes" else frame[name], values, rtol=1e-9)
    seconds, peer = median_seconds(lambda: ours(cases), 9), median_seconds(lambda: by_hand(**cases), 9)
    detail = f"ours {seconds * 1000:.0f} ms, peer {peer * 1000:.0f} ms"
    yield Figure("A million cases, over hand-written numpy", seconds / peer, at_most=2, detail=detail)
    looped = seconds_a_case_on_quantities(cases)
    detail = f"peer {looped * 1000:.1f} ms a case, from {LOOPED} cases"
    yield Figure("Times faster than a loop on forallpeople", looped * CASES / seconds, at_least=100, detail=detail)
    peak = int(subprocess.run([sys.executable, "-c", _PEAK_MEMORY], check=True, capture_output=True).stdout)
    yield Figure("GB at the peak", peak / 1e9, at_most=1, detail="the whole process")
