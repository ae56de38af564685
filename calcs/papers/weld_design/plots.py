"""Where the peak governs, where 1.25 comes from, and the weld for each action."""

from calcs.core.kinds import Ratio, Stress
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Plot, spaced, values_of
from calcs.methods import edge_weld


def where_the_peak_governs(result: Result) -> Plot:
    import numpy as np

    plot = Plot(
        "Where the factor applies, the peak governs only in the shaded region, where a and m are both large and alike."
    )
    panel = plot.panel(("Normal force over shear, a/v", Ratio), ("Moment over shear, m/v", Ratio))
    v = result.held("v")
    case = (result.held("a") / v, result.held("m") / v) if v else (0.0, 0.0)
    a, m = np.meshgrid(*[np.linspace(0, max(3, 1.1 * max(case)), 120)] * 2)
    forces = edge_weld.resultants(v=1.0, a=a, m=m)
    peak_governs = edge_weld.with_factor(f_peak=forces["f_peak"], f_avg=forces["f_avg"])["f_design"] <= forces["f_peak"]
    panel.axes.contourf(a, m, peak_governs * 1.0, [0.5, 1.5], colors=[palette.PLATE])
    if v:
        panel.case(*case)
    return plot


def stress_ratios(result: Result) -> Plot:
    plot = Plot(
        "Peak over mean stress in Williams's (1986) runs. The factor was once their largest; it now bounds their mean."
    )
    panel = plot.panel(("Peak over mean stress", Ratio), ("Runs", Ratio))
    panel.axes.hist(
        result.held("stress_ratios"), bins=spaced(1.105, 1.405, 16), color=palette.STEEL, edgecolor=palette.MUTED
    )
    panel.axes.axvspan(
        result.held("ci_lower"), result.held("ci_upper"), color=palette.SKY, alpha=0.4, label="Interval on the mean"
    )
    panel.station(result.held("ratio_mean"), "Mean", color=palette.BLUE, linestyle="-")
    panel.station(1.25, "1.25, today", color=palette.RED, linestyle="-")
    panel.station(1.40, "1.40, in 1992")
    return plot


def leg_against_yield_stress(result: Result) -> Plot:
    plot = Plot(
        "Leg over thickness. Compression, plastic bending and combined actions need about the same as tension.",
        result.units,
    )
    panel = plot.panel(("Yield stress F_y", Stress), ("Leg over thickness", Ratio))
    stresses = spaced(36, 70, 2)
    dashes = {"shear": "-", "tension": "--", "bending-elastic": "-", "single-plate": ":", "seismic-gusset": "-."}
    for action, dash in dashes.items():
        cases = [result.vary(action=action, F_y=F_y) for F_y in stresses]
        panel.line(stresses, values_of("w_over_t", cases), action, linestyle=dash)
    panel.case(result.held("F_y"), result.held("w_over_t"))
    return plot
