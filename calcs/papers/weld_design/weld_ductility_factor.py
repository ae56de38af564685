"""The calc `weld-ductility-factor`: whether 1.25 applies to an interface weld, and the weld that follows."""

import statistics
from typing import Any

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.comparisons import above
from calcs.core.inputs import LENGTH_STEP, PLATE_STEP, SIGNED, Choice, Limits, Number, Series, Switch, grouped
from calcs.core.kinds import Force, Length, Moment, Ratio, Text
from calcs.core.maths import at_least
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.methods import edge_weld
from calcs.methods.chevron import lower_bound
from calcs.methods.loads import complete_forces
from calcs.papers.weld_design import PAPER, drawings, fillets, plots
from calcs.papers.weld_design import equations as eq
from calcs.papers.weld_design.stress_ratios import WILLIAMS
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import welds
from calcs.steel.grades import take_grade

_FORCES = {"V": Force, "A": Force, "M": Moment}
_EXAMPLE_FORCES = {"V": 400 * kip, "A": 60 * kip, "M": 3580 * kip * inch}
EVEN_SPREAD = Assumption(
    "fully_engaged",
    taken="The Whitmore spread is taken to cover the whole interface, so that no ductility factor applies",
    otherwise="it covers only a part, and the factor of 1.25 applies",
    cure="Enter fully_engaged as true or false.",
)
LOADED_ALL_ALONG = Assumption(
    "end_loaded",
    taken="The shear is taken to enter this long weld all along it",
    otherwise="it enters at one end, so that only part of the weld counts",
    cure="Enter end_loaded as true or false.",
)


def decide(s: Sheet) -> tuple[bool, str]:
    """Whether the factor applies, and why. The first rule that fits decides."""
    if s.develops_plate and _develops_the_plate(s):
        return False, "The weld develops the plate, whose yielding gives the ductility"
    if s.connection != "other":
        return True, "Frame distortion loads a corner or chevron gusset unevenly, whatever its forces"
    if s.A == 0:
        return False, "Shear, with or without bending, on a short interface has no proximity or distortion effect"
    if s.M != 0:
        return True, "Normal force and moment act together"
    s.assume(EVEN_SPREAD, False)
    if "fully_engaged" not in s or s.fully_engaged:
        return False, "The Whitmore spread engages the whole interface, so the stress is even"
    return True, "The Whitmore spread engages only part of the interface"


def _develops_the_plate(s: Sheet) -> bool:
    if "t" not in s:
        s.remark(True, "That the weld develops the plate is as entered. Enter t, and that is checked.")
        return True
    s.apply(eq.developing_ratios)
    s.apply(eq.developing_fillets)
    develops = bool(at_least(s.w, s.w_dev))
    s.warn(
        not develops,
        "develops_plate is on, but it takes a leg of {w_dev} to develop a plate of {t} and {F_y}, so the weld is "
        "checked as one that does not. Use that leg, correct F_y, or turn develops_plate off.",
        key="undeveloped",
    )
    return develops


def size_weld(s: Sheet) -> None:
    complete_forces(s, _FORCES, _EXAMPLE_FORCES)
    s.warn(
        (s.sides == 1) & ((s.A != 0) | (s.M != 0)),
        "A single fillet under normal force or moment is pried open at its root. Weld both sides.",
    )
    fillets.state_fillets(s)
    s.heading("Plate")
    s.assume(fillets.PLATE_STEEL, "A36", when="t" in s and "F_y" not in s)
    take_grade(s, "plate", "F_y", "F_u", is_demand=s.develops_plate)
    fillets.state_shear_factors(s)
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    s.heading("Does the ductility factor apply?")
    applies, why = decide(s)
    s.given("factor", "applies" if applies else "does not apply", Text, why, f"{eq.SOURCE}, Part 2")
    s.heading("Forces on the interface")
    s.apply(edge_weld.intensities)
    s.apply(edge_weld.resultants)
    s.apply(edge_weld.with_factor if applies else edge_weld.without_factor)
    _check_weld(s)
    _check_plate(s)
    fillets.check_other_part(s, "v")
    _check_limits(s)
    _describe_ratios(s)


def _check_weld(s: Sheet) -> None:
    s.heading("Weld")
    s.apply(welds.directional_increase)
    s.apply(welds.directional_increase, theta="theta_min", k_ds="k_ds_min")
    s.apply(edge_weld.interface_weld)
    leg = "w_req"
    # A gusset feeds its edge all along the weld, but a bar may load it from one end.
    if s.connection == "other" and (s.V != 0) & above(s.L, welds.FULLY_EFFECTIVE_LEGS * s.w):
        s.assume(LOADED_ALL_ALONG, True)
        if "end_loaded" in s and s.end_loaded:
            s.apply(eq.if_end_loaded, L_e=welds.effective_length(s, "L"))
            leg = "w_end"
    advice = f"Use a leg of at least {{{leg}}}, or a longer weld."
    s.check("Interface weld", leg, "w", f"{basis.AISC_360}, J2.4", advice)


def _check_plate(s: Sheet) -> None:
    s.heading("The plate at the weld")
    s.apply(eq.plate_at_the_weld)
    reference = f"{lower_bound.SOURCE}, Eq. 9"
    meaning = "Plate for which the interaction of moment, normal force and shear is exactly 1, by iteration"
    s.given("t_combined", _thickness_for_combined_forces(s), Length, meaning, reference)
    s.apply(eq.plate_for_every_check)
    if "t" in s:
        advice = "Use a plate at least {t_all} thick, or a longer one. The part that it is welded to is t_other, not t."
        s.check("Plate at the weld", "t_req", "t", f"{basis.AISC_360}, J4.1 and J4.2", advice)
        s.apply(eq.plate_strengths)
        s.apply(lower_bound.interaction, M_g="M_r", N="A", A_b="V", ratio="ratio_plate")
        s.note(
            "That sum has powers in it, so it is not demand over capacity. Every strength in it is in proportion to "
            "the thickness, so t_combined over t is the factor by which the forces exceed what the plate can carry."
        )
        advice = (
            "The plate yields under its shear, normal force and moment together. Use one at least {t_all} thick, or a "
            "longer one."
        )
        s.check("Plate under combined forces", "t_combined", "t", reference, advice)
    else:
        s.remark(
            True,
            "The plate is not checked. At a yield stress of {F_y} it must be at least {t_all} thick to carry these "
            "forces at the weld. Enter t to check it.",
            key="unchecked_part",
            subject="t",
        )


def _thickness_for_combined_forces(s: Sheet) -> Any:
    t = s.t_req
    if t == 0:
        return t
    known = {name: s[name] for name in ("M", "L", "F_y", "phi_v", "phi_t")}
    unit = eq.plate_strengths(t=1.0, **known)
    # The sum falls as the first to the fourth power of t, so each pass leaves at most 0.6 of the error.
    for _ in range(60):
        strengths = {name: t * unit[name] for name in ("M_c", "P_c", "V_c")}
        t = t * lower_bound.interaction(M_g=unit["M_r"], N=s.A, A_b=s.V, **strengths)["ratio"] ** 0.4
    return t


def _check_limits(s: Sheet) -> None:
    s.heading("Limits on the fillets")
    if parts := [name for name in ("t", "t_other") if name in s]:
        welds.check_least_size(s, *parts)
    else:
        welds.check_size_on_unknown_parts(s, "t")
    welds.check_least_length(s, "L")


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
                "fully_engaged",
                "Does the Whitmore spread cover the interface?",
                None,
                derived="yes",
                former=True,
                when={"connection": "other"},
            ),
            Switch(
                "end_loaded",
                "Does the shear enter at the weld's end?",
                None,
                derived="no",
                when={"connection": "other"},
            ),
            Switch("develops_plate", "Is the weld already sized to develop the plate?", False),
        ),
        *grouped(
            "Interface",
            Number("V", "Shear", None, Force, (0, 1500), SIGNED, derived="none", former="400 kip"),
            Number("A", "Normal force", None, Force, (0, 1000), SIGNED, derived="none", former="60 kip"),
            Number("M", "In-plane moment", None, Moment, (0, 20000), SIGNED, derived="none", former="3580 kip*in"),
            Number("L", "Length", "50 in", Length, (4, 120), increment=LENGTH_STEP),
        ),
        *grouped(
            "Plate",
            Number("t", "Thickness", None, Length, (0.25, 3), increment=PLATE_STEP, derived="not known"),
            fillets.GRADE,
            fillets.YIELD,
            fillets.TENSILE,
        ),
        *fillets.OTHER_PART,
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
        "t_req": "thickness that the plate needs for its shear, or for its normal force and moment",
        "t_req_other": "thickness that the other part needs",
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
        "The joint is a T-joint. The plate is checked at the weld alone, in yielding and rupture, and not in buckling.",
    ),
    drawing=drawings.interface,
    plots=(plots.where_the_peak_governs,),
    variants=(
        {"connection": "other", "A": "0 kip", "sides": 1},
        {"V": "0 kip", "A": "0 kip", "M": "0 kip*in", "t": "1/2 in", "develops_plate": True},
        {"connection": "other", "V": "300 kip", "end_loaded": True, "t": "1/2 in", "t_other": "3/8 in"},
    ),
)
