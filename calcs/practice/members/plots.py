"""Strengths against a member's length and a joint's lap, and the interaction diagram."""

from calcs.core.kinds import Force, Length, Moment, Ratio, Span
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Plot, spaced


def interaction_diagram(result: Result) -> Plot | None:
    if "M_cx" not in result or "M_cy" not in result or "interaction" not in result:
        return None
    plot = Plot("Eq. H1-1: the member is adequate inside the line.", result.units, height=2.8)
    panel = plot.panel(("M_rx / M_cx + M_ry / M_cy", Ratio), ("P, + in tension", Force))
    T_c, P_c = result.held("T_c"), result.held("P_c")
    panel.line([0, 0.9, 1, 0.9, 0], [T_c, 0.2 * T_c, 0, -0.2 * P_c, -P_c], "Available strength")
    panel.case(sum(result.held(f"M_r{axis}") / result.held(f"M_c{axis}") for axis in "xy"), result.held("P"))
    panel.axes.set_xlim(left=0)
    return plot


def _curve(result: Result, strength: str, cases: list[dict[str, float]]) -> list[float | None]:
    varied = (result.vary(**case) for case in cases)
    return [other.held(strength) if strength in other else None for other in varied]


def column_curve(result: Result) -> Plot:
    along = "L_cy" if result.held("L_cy") else "L_cx"  # the weak axis may be braced continuously
    length = result.held(along)
    plot = Plot("Strength in compression, with all effective lengths scaled together.", result.units, height=2.8)
    panel = plot.panel((along, Span), ("P_c", Force))
    scales = spaced(0.02, max(220 / result.held("slenderness"), 1.1), 40)
    cases = [{name: scale * result.held(name) for name in ("L_cx", "L_cy", "L_cz")} for scale in scales]
    panel.line([scale * length for scale in scales], _curve(result, "P_c", cases), "Chapter E")
    panel.case(length, result.held("P_c"))
    panel.axes.set_ylim(bottom=0)
    return plot


def beam_curve(result: Result) -> Plot | None:
    if "L_r_x" not in result or "M_cx" not in result:
        return None
    plot = Plot("Flexural strength against the unbraced length.", result.units, height=2.8)
    panel = plot.panel(("L_b", Span), ("M_cx", Moment))
    # A tube's L_r is hundreds of feet.
    lengths = spaced(0, max(min(1.4 * result.held("L_r_x"), 5 * result.held("L")), 1.1 * result.held("L_b")), 40)
    panel.line(lengths, _curve(result, "M_cx", [{"L_b": length} for length in lengths]), "Chapter F")
    for name, colour in (("L_p", palette.GREEN), ("L_r", palette.ORANGE)):
        if result.held(f"{name}_x") < lengths[-1]:
            panel.station(result.held(f"{name}_x"), name, color=colour)
    panel.case(result.held("L_b"), result.held("M_cx"))
    panel.axes.set_ylim(bottom=0)
    return plot


def strengths_by_lap(result: Result) -> Plot | None:
    if "R_weld" not in result:
        return None
    plot = Plot("Each strength against the length of the welds. The lowest line governs.", result.units)
    panel = plot.panel(("l", Length), ("Available strength", Force))
    laps = spaced(0.3 * result.held("l"), 2 * result.held("l"), 25)
    varied = [result.vary(l=lap) for lap in laps]
    for name in ("R_weld", "R_wall", "R_rupture", "R_block_gusset", "R_whitmore"):
        panel.line(laps, [other.held(name) for other in varied], name)
    panel.level(result.held("T_r"), "T_r")
    panel.station(result.held("l"), linestyle=":")
    panel.axes.set_ylim(bottom=0)
    return plot
