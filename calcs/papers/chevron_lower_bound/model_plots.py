"""What our finite element model finds for one case: stresses, the load-displacement curve and the mechanism."""

from typing import Any

import numpy as np

from calcs.core.kinds import Force, Length, Stress, kind_of
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Panel, Plot, label
from calcs.mechanics.gusseted_beam import FLANGES, GUSSET, PARTS
from calcs.papers.chevron_lower_bound.nominal import METHODS

METHOD_COLOURS = {
    "A_b_USM": palette.ORANGE,
    "A_b_CSM": palette.GREEN,
    "A_b_web": palette.BLUE,
    "A_b_gusset": palette.PURPLE,
    "A_b_beam": palette.RED,
}
_BANDS = ("#f4f8fb", "#dcebf5", "#b0d2e8", "#74aed4", "#fbefc4", "#f7d277", "#f0a35e", "#e06c45", "#8c1616")


def _frame(panel: Panel, result: Result) -> None:
    beam = result.data["beam"]
    reach = beam.L_g / 2 + beam.d
    panel.axes.set(xlim=panel.x([-reach, reach]), aspect="equal")
    panel.axes.grid(False)


def _fill(panel: Panel, model: Any, chosen: Any, levels: Any) -> Any:
    """Contours of one rectangle of the mesh, from its integration points, carried out to its edges."""
    (x, columns), (y, rows) = (np.unique(at[chosen].round(9), return_inverse=True) for at in model.points)
    grid = np.empty((len(y), len(x)))
    grid[rows.ravel(), columns.ravel()] = model.stress[chosen].ravel()
    x, y = (
        np.array([edge.min(), *at, edge.max()]) for at, edge in zip((x, y), model.corners[:, :, chosen], strict=True)
    )
    shown = kind_of(Stress).shown(np.pad(grid, 1, mode="edge"), panel.units)
    panel.line(x[[0, -1, -1, 0, 0]], y[[0, 0, -1, -1, 0]], color=palette.INK, linewidth=0.6)
    return panel.axes.contourf(panel.x(x), panel.y(y), shown, levels=levels, colors=_BANDS, extend="max")


def contours(result: Result) -> Plot:
    model, beam, theta = result.data["model"], result.data["beam"], result.held("theta")
    when = (
        f"under A_b = {result.text('A_b')}" if model.shown_factor == 1 else f"at collapse, {result.text('A_b_limit')}"
    )
    caption = f"Von Mises stress {when}. Dark red is at yield. The braces' forces enter within the dashed lines."
    plot = Plot(caption, result.units, height=3.3)
    panel = plot.panel(("x", Length), ("y", Length))
    F_y = kind_of(Stress).shown(min(result.held("F_y"), result.held("F_y_g")), result.units)
    levels = F_y * np.array([*np.arange(8) / 8, 0.99])
    center_x, center_y = model.corners.mean(axis=1)
    for part in PARTS:
        is_in_two = beam.gap > 0 if part == GUSSET else part == FLANGES
        sides = np.where(is_in_two, np.sign(center_x if part == GUSSET else center_y), 0)
        for side in np.unique(sides[model.parts == part]):
            bands = _fill(panel, model, (model.parts == part) & (sides == side), levels)
    inner, end, bottom, top = beam.loaded_zone
    for side in (-1, 1):
        panel.line(side * np.array([inner, inner, end]), [bottom, top, top], color=palette.INK, linewidth=0.8, ls="--")
        tip = np.array([side / np.tan(theta), -1]) * min(-bottom, end * np.tan(theta))
        tail = tip + 0.35 * beam.d * np.array([side * np.cos(theta), -np.sin(theta)])
        panel.line([0, tip[0]], [0, tip[1]], color=palette.INK, linewidth=0.6, linestyle="-.")
        head, foot = ((panel.x(x), panel.y(y)) for x, y in ((tip, tail) if side > 0 else (tail, tip)))
        panel.axes.annotate("", head, foot, arrowprops={"arrowstyle": "-|>", "color": palette.INK, "linewidth": 2})
    _frame(panel, result)
    panel.axes.set_ylim(panel.y([bottom - 0.3 * beam.d, 0.55 * beam.d]))
    unit = kind_of(Stress).label(result.units)
    plot.figure.colorbar(bands, ax=panel.axes, label=f"Stress ({unit})", ticks=levels[::2], format="%.3g", shrink=0.9)
    return plot


def load_and_mechanism(result: Result) -> Plot:
    from matplotlib.collections import PolyCollection

    model, beam = result.data["model"], result.data["beam"]
    caption = (
        "Left: the model's response, and the nominal strengths by hand. The displacement is the one that A_b works "
        "through. Right: the mechanism, exaggerated, and darker where it does more plastic work."
    )
    plot = Plot(caption, result.units, columns=2, height=3.2)
    curve = plot.panel(("Displacement", Length), ("Story shear A_b", Force))
    displacement, factor = model.curve
    curve.line(displacement, factor * result.held("A_b"), "Model", color=palette.INK, marker="o", markersize=3)
    for name, colour in METHOD_COLOURS.items():
        if name in result:
            curve.level(result.held(name), METHODS[name].name, color=colour)
    if model.shown_factor == 1:
        curve.case(displacement[factor == 1][0], result.held("A_b"))
    curve.axes.set(xlim=curve.x([0, min(displacement[-1], 2.5 * displacement[factor > 0.99 * factor[-1]][0])]), ylim=0)

    panel = plot.panel(("x", Length), ("y", Length))
    near = abs(model.corners[0]).max(axis=0) <= beam.L_g / 2 + beam.d * 1.001
    movement = model.mechanism[:, :, near] - model.mechanism[:, :, near].mean(axis=(1, 2), keepdims=True)
    x, y = model.corners[:, :, near] + movement * 0.15 * beam.d / abs(movement).max()
    work = model.plastic_work[near]
    shapes = np.stack([panel.x(x), panel.y(y)]).T
    panel.axes.add_collection(
        PolyCollection(list(shapes), array=np.sqrt(work), cmap="OrRd", edgecolors=palette.MUTED, linewidths=0.15)
    )
    panel.axes.autoscale()
    _frame(panel, result)
    panel.axes.set_title(label(f"Mostly in the {result.text('mechanism')}"))
    return plot
