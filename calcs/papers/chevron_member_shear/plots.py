"""Plots of one case under both stress methods."""

from calcs.core.kinds import Force, Length, Moment
from calcs.core.result import Result
from calcs.figures import palette
from calcs.figures.plot import Plot, spaced, values_of
from calcs.methods.chevron.diagrams import ordinate, stress_blocks

_METHODS = {"USM": ("Uniform stress", palette.ORANGE), "CSM": ("Concentrated stress", palette.BLUE)}


def shear_diagram(result: Result) -> Plot:
    plot = Plot(
        "Shear and local moment that the gussets cause in the member, by both methods; the chosen one is solid. "
        "Other loads are left out, and the limit is reduced by V_M.",
        result.units,
        columns=2,
        height=2.8,
    )
    along = ("Distance from mid-length", Length)
    shear, moment = plot.panel(along, ("Shear", Force)), plot.panel(along, ("Local moment", Moment))
    for method, (name, colour) in _METHODS.items():
        case = result.vary(stress_method=method)
        if "V_mc" not in case:
            continue
        blocks = stress_blocks(case.held)
        reach = 0.65 * max(block.L_g for block in blocks)
        edges = [sign * (block.L_g / 2 - inset) for block in blocks for inset in (0, block.z) for sign in (1, -1)]
        xs = sorted(spaced(-reach, reach) + edges)
        style = {"color": colour, "linestyle": "-" if method == result.held("stress_method") else ":"}
        shear.line(xs, [ordinate("V", x, blocks) for x in xs], name, **style)
        moment.line(xs, [ordinate("M", x, blocks) for x in xs], **style)
    for sign in (1, -1):
        shear.level(sign * (result.held("V_c") - abs(result.held("V_M"))), "Available shear", color=palette.RED)
    return plot


def length_study(result: Result) -> Plot:
    plot = Plot(
        "Both gussets lengthened together. Left: member shear against its limit. Right: gusset 1's end zone must "
        "be at least z, yet no longer than Eq. 43 allows; the design works once the curves cross.",
        result.units,
        columns=2,
    )
    lengths = spaced(30, 120, 91)
    cases = {m: [result.vary(stress_method=m, L_g_1=L, L_g_2=L) for L in lengths] for m in _METHODS}
    shear = plot.panel(("Gusset length L_g", Length), ("Member shear V_mc", Force))
    for method, (name, colour) in _METHODS.items():
        shear.line(lengths, values_of("V_mc", cases[method]), name, color=colour)
    shear.level(result.held("V_c"), "Available shear", color=palette.RED)
    shear.axes.set_ylim(bottom=0)
    zone = plot.panel(("Gusset length L_g", Length), ("End zone z_1", Length))
    zone.line(lengths, values_of("z_1", cases["CSM"]), color=palette.BLUE)
    zone.line(lengths, values_of("z_max_1", cases["CSM"]), "Longest zone, Eq. 43", color=palette.GREEN)
    zone.axes.set_ylim(0, zone.y(25))
    return plot
