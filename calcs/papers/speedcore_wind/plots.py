"""Wind, sway and forces up the height; the P-M curve; and three sensitivities."""

from typing import Any

import numpy as np

from calcs.core.kinds import Force, Frequency, Length, Moment, Pressure, Ratio, Span
from calcs.core.result import Result
from calcs.core.units import Hz, inch
from calcs.figures import palette
from calcs.figures.plot import Panel, Plot, spaced, values_of
from calcs.papers.speedcore_wind import equations as eq
from calcs.papers.speedcore_wind import models, wall
from calcs.registry import calc

_HEIGHT = ("Height", Span)


def _by_story(panel: Panel, values: Any, z: Any, name: str = "", **style: Any) -> None:
    """A value that is constant over each story."""
    panel.line(np.repeat(values, 2), np.repeat(np.append(0, z), 2)[1:-1], name, **style)


def wind_profile(result: Result) -> Plot:
    plot = Plot("Pressure and force up the building (the paper's Table 2).", result.units, columns=2)
    stories = result.data["stories"]
    panel = plot.panel(("Pressure", Pressure), _HEIGHT)
    _by_story(panel, stories.q_z, stories.z, "Velocity pressure q_z", color=palette.MUTED, linestyle=":")
    _by_story(panel, stories.p_windward, stories.z, "Windward", color=palette.BLUE)
    panel.line([-result.held("p_leeward")] * 2, [0, result.held("H")], "Leeward suction", color=palette.ORANGE)
    panel.axes.set(xlim=0, ylim=0)
    panel = plot.panel(("Force on one system F", Force), _HEIGHT)
    panel.axes.hlines(panel.y(stories.z), 0, panel.x(stories.F), color=palette.BLUE, linewidth=3)
    panel.axes.set(xlim=0, ylim=0)
    return plot


def sway(result: Result) -> Plot | None:
    if "own_sway" not in result.data:
        return None
    plot = Plot("Deflection and story drift under the service wind (after Figs. 10 and 14).", result.units, columns=2)
    service = result.data["service"]
    deflection, drift = plot.panel(("Deflection", Length), _HEIGHT), plot.panel(("Story drift (%)", Ratio), _HEIGHT)
    curves = [
        (moved, f"As assumed, {base} base", {"fixed": palette.ORANGE, "spring": palette.SKY}[base])
        for base, moved in result.data.get("sways", {}).items()
    ]
    for moved, name, colour in (*curves, (result.data["own_sway"], "Its own, as checked", palette.BLUE)):
        deflection.line(moved.u, np.append(0, service.z), name, color=colour)
        _by_story(drift, 100 * moved.drifts(service.h), service.z, color=colour)
    deflection.station(
        result.held("delta_limit"), f"Limits: H/{result.held('k_roof'):g} and h/{result.held('k_story'):g}"
    )
    drift.station(100 * result.held("drift_limit"))
    for panel in (deflection, drift):
        panel.axes.set(xlim=0, ylim=0)
    return plot


def coupled_forces(result: Result) -> Plot | None:
    if "own_sway" not in result.data:
        return None
    caption = "Left: the shear in each coupling beam. Right: a wall's plastic P-M curve, with both walls' demands."
    plot = Plot(caption, result.units, columns=2, height=3.5)
    held, z = result.held, result.data["stories"].z
    panel = plot.panel(("Beam shear", Force), _HEIGHT)
    shears, yields = result.data["own_strength"].beam_shears, held("V_r_cb_own") / held("ratio_M_cb_own")
    panel.axes.hlines(panel.y(z), 0, panel.x(shears), color=np.where(shears > yields, palette.RED, palette.SKY), lw=3)
    panel.station(yields, "Beam at its design moment")
    panel.axes.set(ylim=0)

    forces, moments = wall.plastic_section(held, wall.WALL_BOX).interaction()
    panel = plot.panel(("Moment", Moment), ("Compression", Force))
    panel.line(moments, forces, "M_n", color=palette.MUTED, linewidth=1)
    within = np.clip(forces, -held("T_c_wall"), held("P_c_wall"))
    design = held("phi_b") * np.interp(within / held("phi_b"), forces, moments)
    panel.line([0, *design, 0], [within[0], *within, within[-1]], "Design strength", color=palette.BLUE)
    panel.points(
        held("M_r_wall_own"), -held("T_r_wall_own"), "Windward wall", color=palette.ORANGE, marker="v", markersize=7
    )
    panel.points(
        held("M_r_wall_own"), held("P_r_wall_own"), "Leeward wall", color=palette.GREEN, marker="^", markersize=7
    )
    if "M_r_own_upper" in result:
        panel.case(held("M_r_own_upper"), held("P_r_own_upper"), "Above the base")
    panel.axes.set(xlim=0)
    panel.axes.locator_params(axis="x", nbins=4)
    return plot


def base_stiffness(result: Result) -> Plot:
    """For the planar wall, beside the paper's coupled one."""
    caption = "What a flexible base adds to the roof's deflection, as assumed. Coupled walls are far less sensitive."
    plot = Plot(caption, result.units, columns=2, height=2.9)
    held, multiples = result.held, np.geomspace(3, 300, 17)
    pair = calc("speedcore-coupled-wall").run()
    service, system, K_base = pair.data["service"], pair.data["system"], pair.held("K_base")
    curves = {
        "This planar wall": (
            result,
            eq.on_a_spring(
                delta_fixed=held("delta_fixed"),
                M_base=held("M_base_service"),
                H=held("H"),
                K_base=held("K_base") * multiples / 20,
            )["delta_spring"],
        ),
        "The paper's coupled walls": (
            pair,
            [
                models.coupled(service.z, [service.F], system, K_base * n / 20, pair.held("N_floor"))[0].u[-1]
                for n in multiples
            ],
        ),
    }
    for title, (case, deflections) in curves.items():
        panel = plot.panel(("Base stiffness over EI/H", Ratio), ("Roof deflection", Length), title)
        panel.line(multiples, deflections, color=palette.BLUE)
        panel.level(case.held("delta_fixed"), "Fixed base", linestyle=":")
        panel.level(case.held("delta_limit"), f"H/{case.held('k_roof'):g}")
        panel.case(20, case.held("delta_spring"), "Eq. 16")
        panel.axes.set(xscale="log", ylim=(0, panel.y(2.2 * max(case.held("delta_fixed"), case.held("delta_limit")))))
        panel.axes.set_xticks([5, 20, 100], ["5", "20", "100"])
    return plot


def beam_depth(result: Result) -> Plot:
    caption = (
        "A deeper beam couples the walls more and draws more shear, but gains strength faster still. "
        "The curves end where its webs are no longer compact."
    )
    plot = Plot(caption, result.units, columns=2, height=2.8)
    depths = spaced(12 * inch, 60 * inch, 17)
    results = [result.vary(h_cb=depth) for depth in depths]
    for name, title in (("CR", "Coupling ratio CR"), ("ratio_M_cb_own", "Beam flexure ratio")):
        panel = plot.panel(("Beam depth h_cb", Length), (title, Ratio))
        panel.line(depths, values_of(name, results), color=palette.BLUE)
        if name in result:
            panel.case(result.held("h_cb"), result.held(name))
        panel.level(1)
        panel.axes.set(ylim=0)
    return plot


def gust_factor(result: Result) -> Plot:
    """For a result of `speedcore-wind-loads` with the flexible factor."""
    plot = Plot("The gust-effect factor against natural frequency. Below 1 Hz, resonance takes over.", result.units)
    frequencies = np.geomspace(0.1 * Hz, 2 * Hz, 24).tolist()
    panel = plot.panel(("Natural frequency n_1", Frequency), ("Gust-effect factor", Ratio))
    factors = values_of("G_used", (result.vary(n_1=n_1) for n_1 in frequencies))
    panel.line(frequencies, factors, "Flexible", color=palette.BLUE)
    panel.level(result.vary(gust="rigid").held("G_used"), "Rigid")
    panel.level(result.calc.input("G").default_value, "The paper's", color=palette.RED, linestyle=":")
    panel.station(result.held("n_a"), "75/H", linestyle="-.")
    panel.case(result.held("n_1"), result.held("G_used"))
    panel.axes.set(xscale="log")
    panel.axes.set_xticks([0.1, 0.2, 0.5, 1, 2], ["0.1", "0.2", "0.5", "1", "2"])
    return plot
