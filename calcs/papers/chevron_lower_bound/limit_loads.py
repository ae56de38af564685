"""Each hand method beside the collapse load of the finite element model, from its stored study."""

from bisect import bisect_left
from functools import cache
from typing import Any

import numpy as np

from calcs.core.kinds import Force, Length, System, Text
from calcs.core.records import Column, Table
from calcs.figures import palette
from calcs.figures.plot import Plot
from calcs.mechanics.stored import formatted
from calcs.papers.chevron_lower_bound.model_plots import METHOD_COLOURS
from calcs.papers.chevron_lower_bound.model_study import GUSSETS, LENGTHS, STUDY
from calcs.registry import calc

_TITLES = {"example": "The example's gusset", "heavy": "A heavy gusset"}
_WHOLE_PROCEDURE = "Concentrated stress, with our checks and φ"
_STORY_SHEARS = range(1, 2500)  # kip


def _stored(name: str, gusset: str) -> Any:
    return np.array(STUDY.column(name, gusset=gusset, mesh="fine"))


def _whole_procedure(gusset: str, L_g: float) -> float:
    """The greatest story shear that `chevron-member-shear` passes, to the kip."""
    model = calc("chevron-fe")
    given = {declared.name: value for declared, value, _ in model.complete(model.read(GUSSETS[gusset]))}
    same = {"member": "beam", "t_g_1": "t_g", "d_g_1": "d_g", "gamma_11": "theta", "gamma_12": "theta"}
    values = {name: given[source] for name, source in same.items()} | {name: given[name] for name in ("L_beam", "F_y")}
    values |= {"gussets": 1, "L_g_1": L_g, "M_M": 0.0, "Y_clip": 0.0, "L_b": 0.0}

    def fails(A_b: int) -> bool:
        force = float(A_b / 2 / np.cos(given["theta"]))
        result = calc("chevron-member-shear").evaluate(values | {"F_11": force, "F_12": force}, own_job=False)
        return result.status != "pass"

    passing = bisect_left(_STORY_SHEARS, True, key=fails)
    return float(_STORY_SHEARS[passing - 1]) if passing else np.nan


@cache
def strengths(gusset: str) -> dict[str, Any]:
    """By method, at each of the study's lengths."""
    return {
        "Interaction, with the gusset's checks": np.minimum(_stored("A_b_web", gusset), _stored("A_b_gusset", gusset)),
        "Uniform stress": _stored("A_b_USM", gusset),
        "Concentrated stress, Eq. 19": _stored("A_b_CSM", gusset),
        _WHOLE_PROCEDURE: np.array([_whole_procedure(gusset, float(L_g)) for L_g in LENGTHS]),
    }


def against_length(units: System = "US") -> Plot:
    caption = "Story shear on the example's W18x40: the model's at collapse, and what each method allows with φ = 1."
    plot = Plot(caption, units, columns=2, height=4.0)
    colours = [METHOD_COLOURS[name] for name in ("A_b_web", "A_b_USM", "A_b_CSM", "A_b_CSM")]
    for gusset, title in _TITLES.items():
        shear = "Story shear A_b" if gusset == "example" else ""  # the panels share it
        panel = plot.panel(("Gusset length L_g", Length), (shear, Force), title)
        panel.line(
            LENGTHS, _stored("A_b_limit", gusset), "Model", color=palette.INK, marker="o", markersize=4, zorder=4
        )
        for (name, loads), colour in zip(strengths(gusset).items(), colours, strict=True):
            panel.line(LENGTHS, loads, name, color=colour, linestyle=":" if name == _WHOLE_PROCEDURE else "-")
        panel.axes.set_ylim(0, panel.y(1.2 * _stored("A_b_limit", "heavy").max()))
    return plot


def greatest_ratios(gusset: str) -> dict[str, float]:
    return {name: float(np.nanmax(loads / _stored("A_b_limit", gusset))) for name, loads in strengths(gusset).items()}


def verdicts() -> Table:
    columns = [Column("Method", Text, list(strengths("example")))]
    for gusset, title in _TITLES.items():
        ratios = greatest_ratios(gusset).values()
        columns += [
            formatted(title, ratios, ".2f"),
            Column("A lower bound?", Text, ["yes" if r <= 1 else "no" for r in ratios]),
        ]
    return Table("The greatest ratio of each method's strength to the model's", tuple(columns))
