"""The calc `weld-ductility-factor`: whether 1.25 applies to an interface weld, and the weld that follows."""

import statistics

from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, SIGNED, Choice, Limits, Number, Series, Switch, grouped
from calcs.core.kinds import Force, Length, Moment, Ratio, Stress, Text
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.methods import edge_weld
from calcs.papers.weld_design import PAPER, drawings, fillets, plots
from calcs.papers.weld_design import equations as eq
from calcs.papers.weld_design.stress_ratios import WILLIAMS
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import welds


def decide(s: Sheet) -> tuple[bool, str]:
    """Whether the factor applies, and why. The first rule that fits decides."""
    if s.develops_plate:
        return False, "The weld develops the plate, whose yielding gives the ductility"
    if s.connection != "other":
        return True, "Frame distortion loads a corner or chevron gusset unevenly, whatever its forces"
    if s.A == 0:
        return False, "Shear, with or without bending, on a short interface has no proximity or distortion effect"
    if s.M != 0:
        return True, "Normal force and moment act together"
    if s.fully_engaged:
        return False, "The Whitmore spread engages the whole interface, so the stress is even"
    return True, "The Whitmore spread engages only part of the interface"


def size_weld(s: Sheet) -> None:
    s.warn(
        (s.sides == 1) & ((s.A != 0) | (s.M != 0)),
        "A single fillet under normal force or moment is pried open at its root. Weld both sides.",
    )
    s.heading("Does the ductility factor apply?")
    applies, why = decide(s)
    s.given("factor", "applies" if applies else "does not apply", Text, why, f"{eq.SOURCE}, Part 2")
    s.heading("Forces on the interface")
    s.apply(edge_weld.intensities)
    s.apply(edge_weld.resultants)
    s.apply(edge_weld.with_factor if applies else edge_weld.without_factor)
    fillets.state_fillets(s)
    s.apply(welds.directional_increase)
    s.apply(welds.directional_increase, theta="theta_min", k_ds="k_ds_min")
    s.apply(edge_weld.interface_weld)
    s.check(
        "Interface weld", "w_req", "w", f"{basis.AISC_360}, J2.4", "Use a leg of at least {w_req}, or a longer weld."
    )
    _check_limits(s)
    _describe_ratios(s)


def _check_limits(s: Sheet) -> None:
    s.heading("Limits on the fillets")
    if "t" in s:
        welds.check_least_size(s, "t")
        _review_plate(s)
    else:
        welds.check_size_on_unknown_parts(s, "t")
    welds.check_least_length(s, "L")
    s.remark(s.develops_plate, "That the weld develops the plate is as entered; weld-develop-plate checks it.")
    # A gusset feeds its edge all along the weld, but a bar may load it from one end.
    if s.connection == "other" and s.V != 0 and welds.effective_length(s, "L") != "L":
        s.apply(eq.if_end_loaded)
        s.warn(
            s.w_end > s.w,
            "If the shear enters at this long weld's end, only {L_e} of it counts and it fails. "
            "Use a leg of {w_end}, or enter it as a gusset if it is loaded all along.",
        )


def _review_plate(s: Sheet) -> None:
    """The steel is not known, so each doubt is judged with the usual grade that is kindest to it."""
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    s.given("F_y", 50 * ksi, Stress, "Yield stress of the usual plate", "assumed")
    s.apply(eq.plate_at_the_weld)
    s.warn(
        s.t < s.t_yield,
        "A plate of {F_y} yields under these forces unless it is {t_yield} thick. Thicken it, or check it in its own "
        "steel.",
    )
    if s.develops_plate:
        s.given("F_y_low", 36 * ksi, Stress, "Yield stress of the weakest usual plate", "assumed")
        s.apply(eq.developing_ratios, F_y="F_y_low")
        s.warn(
            s.n_w * s.w < 2 * s.k_v * s.t,
            "This weld develops no usual plate of {t}. Size it with weld-develop-plate, or turn develops_plate off.",
        )


def _describe_ratios(s: Sheet) -> None:
    from scipy.special import stdtrit

    ratios, table = s.stress_ratios, f"{eq.SOURCE}, Table 2"
    s.heading("Where 1.25 comes from (this never changes it)")
    s.given("n_runs", len(ratios), Ratio, "Number of peak-to-mean stress ratios", table)
    s.given("ratio_mean", statistics.fmean(ratios), Ratio, "Their mean", table)
    s.given("ratio_sd", statistics.stdev(ratios), Ratio, "Their sample standard deviation", table)
    s.given("t_s", stdtrit(len(ratios) - 1, (1 + s.confidence) / 2), Ratio, "Student's t, two-sided", "statistics")
    s.apply(eq.confidence_interval)


CALC = Calc(
    id="weld-ductility-factor",
    title="Interface weld and the ductility factor",
    paper=PAPER,
    question="What fillet does a gusset's edge need, and does the 1.25 ductility factor apply?",
    loads=("V", "A", "M"),
    example=fillets.EXAMPLE,
    inputs=(
        basis.METHOD,
        *grouped(
            "Your connection",
            Choice(
                "connection",
                "Kind (other: hanger, flat bar, short bracket)",
                "chevron-gusset",
                ("chevron-gusset", "corner-gusset", "other"),
            ),
            Switch(
                "fully_engaged", "Does the Whitmore spread cover the interface?", True, when={"connection": "other"}
            ),
            Switch("develops_plate", "Is the weld already sized to develop the plate?", False),
        ),
        *grouped(
            "Interface",
            Number("V", "Shear", "400 kip", Force, (0, 1500), SIGNED),
            Number("A", "Normal force", "60 kip", Force, (0, 1000), SIGNED),
            Number("M", "In-plane moment", "3580 kip*in", Moment, (0, 20000), SIGNED),
            Number("L", "Length", "50 in", Length, (4, 120), increment=LENGTH_STEP),
            Number("t", "Thinner part joined", None, Length, (0.25, 3), derived="not known"),
        ),
        *grouped("Weld", fillets.LEG, fillets.SIDES, welds.ELECTRODE),
        *grouped(
            "Statistics only",
            Series("stress_ratios", "Peak-to-mean stress ratios (Williams's)", WILLIAMS, Ratio, shortest=2),
            Number("confidence", "Two-sided confidence", 0.90, Ratio, (0.5, 0.999), Limits(above=0, below=1)),
        ),
    ),
    results={
        "factor": "whether 1.25 applies",
        "f_peak": "resultant per length on the heavier half",
        "f_min": "resultant per length on the lighter half",
        "f_avg": "their mean",
        "f_design": "design force per length",
        "N_eq": "equivalent normal force",
        "R_eq": "its resultant with the shear",
        "theta": "angle of the peak to the weld's axis",
        "w_req": "required leg, unrounded",
        "ratio_mean": "mean stress ratio",
        "ratio_sd": "its sample standard deviation",
        "ci_half": "half-width of the interval on the mean",
        "ci_lower": "its lower end",
        "ci_upper": "its upper end",
    },
    procedure=size_weld,
    headline=("factor", "f_design", "w_req"),
    standards=(basis.AISC_360_TITLE,),
    scope=(
        *fillets.SCOPE,
        "A long bracket bends with its column: enter it as a gusset.",
        "Only the weld of a T-joint is checked, and not the parts that it joins.",
    ),
    drawing=drawings.interface,
    plots=(plots.where_the_peak_governs,),
    variants=(
        {"connection": "other", "A": "0 kip", "sides": 1},
        {"V": "0 kip", "A": "0 kip", "M": "0 kip*in", "t": "1/2 in", "develops_plate": True},
    ),
)
