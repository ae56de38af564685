"""The calc `weld-develop-plate`: two fillets as strong as the plate between them."""

from calcs.core.calc import Calc
from calcs.core.inputs import PLATE_STEP, Choice, Limits, Number, grouped
from calcs.core.kinds import Length, Ratio
from calcs.core.maths import largest
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.papers.weld_design import PAPER, drawings, fillets, plots
from calcs.papers.weld_design import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import welds
from calcs.steel.grades import take_grade

_TENSION = (eq.as_it_stands, {"k": "k_t"})
_ACTIONS = {
    "shear": (eq.as_it_stands, {"k": "k_v"}),
    "tension": _TENSION,
    "compression": _TENSION,
    "bending-plastic": _TENSION,
    "bending-elastic": (eq.first_yield, {}),
    "combined": (eq.combined_actions, {}),
    "single-plate": (eq.single_plate, {}),
    "seismic-gusset": (eq.seismic_gusset, {}),
}


def develop(s: Sheet) -> None:
    fillets.state_fillets(s)
    take_grade(s, "plate", *(("F_y", "R_y") if s.action == "seismic-gusset" else ("F_y",)), is_demand=True)
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    s.apply(eq.developing_ratios)
    s.heading("Weld size")
    block, names = _ACTIONS[s.action]
    s.apply(block, **names)
    s.apply(eq.developing_leg)
    s.note("No ductility factor is added: the plate yields first.")
    s.check("Weld develops the plate", "w_req", "w", f"{eq.SOURCE}, Part 3", "Use a leg of at least {w_req}.")
    # Half a ksi admits the metric grades.
    if s.action == "single-plate" and (s.F_y > 50.5 * ksi) | (s.F_EXX < 69.5 * ksi):
        s.apply(eq.developing_fillets, t="t_p")
        s.warn(
            s.w < s.w_dev,
            "The 5/8 rule was set for plates of up to {50 ksi} and weld metal of {70 ksi}. With these materials, it "
            "takes a leg of {w_dev} to develop the plate. Use that leg.",
            key="five_eighths",
        )
    s.apply(eq.required_welds)
    fillets.check_other_part(s, "r_c")
    fillets.check_size_on(s, "t_p")
    s.remark(
        s.w > largest(1.001 * s.t_p, s.w_req + inch / 16),
        "The leg is larger than the plate is thick. A leg of {w_req} is enough to develop it.",
    )


CALC = Calc(
    id="weld-develop-plate",
    title="Fillet welds that develop a plate",
    paper=PAPER,
    question="What fillet welds are as strong as the plate that they join?",
    example=fillets.EXAMPLE,
    inputs=(
        basis.METHOD,
        *grouped(
            "Plate",
            Choice("action", "What the weld must develop", "shear", tuple(_ACTIONS), specific=True),
            Number("t_p", "Thickness", "1/2 in", Length, (0.25, 2), increment=PLATE_STEP, real=fillets.REAL_PART),
            fillets.GRADE,
            fillets.YIELD.but(former="50 ksi"),
            Number(
                "R_y",
                "Expected over specified yield stress",
                None,
                Ratio,
                (1, 1.5),
                Limits(at_least=1),
                real=(1, 2),
                former=1.1,
                derived="from the steel",
                when={"action": "seismic-gusset"},
            ),
        ),
        *fillets.OTHER_PART,
        *grouped("Weld", fillets.LEG.but(default="3/8 in", span=(0.125, 1.5), real=(0, 3)), welds.ELECTRODE),
    ),
    results={
        "w_over_t": "leg over thickness",
        "w_req": "required leg, unrounded",
        "D_req": "the same, in sixteenths of an inch",
        "t_req_other": "thickness that the other part needs",
        "w_min": "least leg for the thinner part",
    },
    procedure=develop,
    headline=("w_req", "w_over_t"),
    standards=(basis.AISC_360_TITLE,),
    scope=(
        *fillets.SCOPE,
        "A T-joint, welded on both faces. The other part must match the welds that are required, in shear.",
        "Under combined actions, the plate is taken to yield by the von Mises criterion.",
    ),
    symbols={"w_over_t": "k_w"},
    drawing=drawings.developed_plate,
    plots=(plots.leg_against_yield_stress,),
    variants=(
        *({"action": action} for action in ("bending-elastic", "combined", "single-plate", "seismic-gusset")),
        {"action": "single-plate", "F_y": "55 ksi", "t_other": "1/4 in"},
    ),
)
