"""The web's interaction against length, its envelope, and the weld's element forces."""

from calcs.core.kinds import Length, Ratio
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Plot, spaced
from calcs.methods.chevron import lower_bound

_METHODS = {
    "L_interaction": ("Interaction", palette.BLUE),
    "L_closed_form": ("Eq. 17", palette.SKY),
    "L_CSM": ("Concentrated stress", palette.GREEN),
    "L_CSM_quick": ("Concentrated, roughly", palette.PURPLE),
    "L_USM": ("Uniform stress", palette.ORANGE),
}


def web_ratio(result: Result, L_g: float) -> float:
    web = lower_bound.web_strengths(q_n=result.held("q_n"), q_v=result.held("q_v"), L_g=L_g)
    loads = {name: result.held(name) for name in ("M_g", "N", "A_b")}
    return lower_bound.interaction(**loads, M_c=web["M_c_web"], P_c=web["P_c_web"], V_c=web["V_c_web"])["ratio"]


def lengths(result: Result) -> Plot:
    plot = Plot(
        "The web's interaction falls steeply with length. Each upright line is one method's answer.", result.units
    )
    panel = plot.panel(("Gusset length L_g", Length), ("Web interaction, Eq. 12", Ratio))
    marks = [result.held(name) for name in (*_METHODS, "L_g") if name in result]
    span = spaced(0.7 * result.held("L_interaction"), 1.1 * max(marks))
    panel.line(span, [web_ratio(result, L_g) for L_g in span], color=palette.INK)
    panel.level(1)
    for name, (label, colour) in _METHODS.items():
        if name in result:
            panel.station(result.held(name), label, color=colour, linestyle="-", linewidth=1.5)
    panel.case(result.held("L_g"), web_ratio(result, result.held("L_g")))
    panel.axes.set_ylim(0, 2.5)
    return plot


def envelope_and_weld(result: Result) -> Plot:
    caption = (
        "Left: each point must lie inside its curve. Right: the force on each element of weld when the first fractures."
    )
    plot = Plot(caption, result.units, columns=2)
    envelope = plot.panel(("Shear, over its strength", Ratio), ("Moment, over its strength", Ratio))
    shears = spaced(0, 1)
    for part, colour, dash in (("web", palette.BLUE, "-"), ("gusset", palette.ORANGE, "--")):
        normal = {"N": result.held("N"), "P_c": result.held(f"P_c_{part}")}
        left = [1 - lower_bound.interaction(M_g=0, M_c=1, A_b=share, V_c=1, **normal)["ratio"] for share in shears]
        envelope.line(shears, left, color=colour, linestyle=dash)
        point = (result.held("A_b") / result.held(f"V_c_{part}"), result.held("M_g") / result.held(f"M_c_{part}"))
        envelope.points(*point, part.capitalize(), color=colour, markersize=8)
    envelope.axes.set_ylim(bottom=0)
    weld, every = result.data["weld"], slice(4, None, 12)
    panel = plot.panel(("Along the weld, over L_g", Ratio), ("Across it, over L_g", Ratio))
    panel.line([-0.5, 0.5], [0, 0], color=palette.INK, linewidth=3)
    panel.axes.quiver(
        weld.x[every], 0, weld.along[every], weld.across[every], color=palette.GREEN, scale=28, width=0.006
    )
    if max(map(abs, weld.center)) < 1.5:
        panel.points(
            weld.center[0], weld.center[1], "Instantaneous center", color=palette.RED, marker="+", markersize=11
        )
    panel.points([-0.6, 0.7], [-0.25, 0.25], alpha=0)  # room for the arrows
    panel.axes.set_aspect("equal", "datalim")
    return plot
