"""The beam's diagrams, and the brace strengths that cause them."""

from calcs.core.kinds import Force, Moment, Ratio, Span
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Panel, Plot, spaced
from calcs.methods.chevron.statics import gusset_edge
from calcs.papers.chevron_seismic import equations as eq
from calcs.papers.chevron_seismic.beam import CASES
from calcs.standards.aisc_341.f2_braces import expected_strengths
from calcs.standards.aisc_360.e_compression.buckling import flexural_buckling

_COLOURS = {"a": palette.BLUE, "b": palette.ORANGE}


def beam_diagrams(result: Result) -> Plot:
    plot = Plot(
        "First-order forces in the beam; compression is positive, and changes sides with the sway. The gusset is "
        "shaded, and the dots are the sections checked. "
        "Within the gusset the lines are dotted: they only join the two sides, or follow a centerline model.",
        result.units,
        rows=3,
        height=5.2,
    )
    axial, shear = (plot.panel(("", Span), (name, Force)) for name in ("Axial force", "Shear"))
    moment = plot.panel(("Distance from the left support", Span), ("Moment", Moment))
    span, edge = result.held("L_beam"), _edge(result)
    for case, (_, state) in CASES.items():
        P, loads = result.held(f"P_r_{case}"), {name: result.held(name) for name in ("w_g", "L_beam", "L_g")}
        shears = eq.beam_shears(Q=result.held(f"Q_{case}"), **loads)
        V_end, V_edge = shears["V_end"], shears["V_edge"]
        _outside(axial, span, [0, edge], [P, P], -1, case, f"Case {case}, {state}")
        _outside(shear, span, [0, edge], [V_end, V_edge], -1, case)
        for panel, ordinate in ((axial, P), (shear, V_edge)):
            panel.line([edge, span - edge], [ordinate, -ordinate], color=_COLOURS[case], linestyle=":")
        _draw_moment(moment, result, case)
        axial.points(edge, P, color=_COLOURS[case])
        shear.points(*max((0, V_end), (edge, V_edge), key=lambda point: abs(point[1])), color=_COLOURS[case])
    shear.points(
        span / 2, result.held("V_chevron"), "V_chevron, not checked", marker="x", color=palette.RED, markersize=8
    )
    for panel in (axial, shear, moment):
        panel.axes.axvspan(panel.x(edge), panel.x(span - edge), color=palette.PLATE, alpha=0.6, linewidth=0)
        panel.level(0, linestyle="-", linewidth=0.8)
        panel.axes.margins(y=0.12)
    return plot


def _edge(result: Result) -> float:
    return gusset_edge(L_beam=result.held("L_beam"), L_g=result.held("L_g"))["x_M"]


def _outside(
    panel: Panel, span: float, xs: list[float], ys: list[float], mirror: int, case: str, name: str = ""
) -> None:
    """A diagram left of the gusset, and its image on the right."""
    panel.line(xs, ys, name, color=_COLOURS[case])
    panel.line([span - x for x in xs], [mirror * y for y in ys], color=_COLOURS[case])


def _draw_moment(panel: Panel, result: Result, case: str) -> None:
    span, edge = result.held("L_beam"), _edge(result)

    def moment(x: float) -> float:
        return eq.beam_moment(x=min(x, span - x), Q=result.held(f"Q_{case}"), w_g=result.held("w_g"), L_beam=span)["M"]

    outside, inside = spaced(0, edge, 30), spaced(edge, span - edge, 21)
    _outside(panel, span, outside, [*map(moment, outside)], 1, case)
    panel.line(inside, [*map(moment, inside)], color=_COLOURS[case], linestyle=":")
    panel.points(result.held("x_M"), moment(result.held("x_M")), color=_COLOURS[case])


def brace_strengths(result: Result) -> Plot:
    plot = Plot(
        "This brace's expected strengths, were it longer or shorter. The shaded gap between tension and post-buckling "
        "strength is what bends the beam.",
        result.units,
    )
    panel = plot.panel(("Slenderness, L_br over r_br", Ratio), ("Expected strength", Force))
    F_ye, here = result.held("F_ye"), result.held("lamb_br")
    slenderness = spaced(10, max(result.held("lamb_max"), here), 96)
    stresses = (flexural_buckling(slenderness=x, F_y=F_ye, E=result.held("E"))["F_n"] for x in slenderness)
    strengths = [expected_strengths(F_ye=F_ye, F_ne=F_ne, A=result.held("A_br")) for F_ne in stresses]
    curves = {name: [row[name] for row in strengths] for name in ("T_exp", "C_exp", "C_post")}
    for (name, curve), colour in zip(curves.items(), (palette.BLUE, palette.RED, palette.ORANGE), strict=True):
        panel.line(slenderness, curve, name, color=colour)
    panel.axes.fill_between(
        slenderness, panel.y(curves["T_exp"]), panel.y(curves["C_post"]), color=palette.STEEL, alpha=0.5
    )
    panel.points([here] * 3, [result.held(name) for name in curves], "This brace", color=palette.INK)
    panel.axes.set_ylim(bottom=0)
    return plot
