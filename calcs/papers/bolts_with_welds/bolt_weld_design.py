"""The calc `bolt-weld-design`: available strength of a combined joint."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.comparisons import below
from calcs.core.equations import Equations
from calcs.core.inputs import (
    LENGTH_STEP,
    NON_NEGATIVE,
    PLATE_STEP,
    WELD_STEP,
    Choice,
    Count,
    Increment,
    Limits,
    Number,
    Stock,
    grouped,
)
from calcs.core.kinds import Force, Length, Ratio, Stress, Text
from calcs.core.maths import at_most, largest, negated
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.papers.bolts_with_welds import PAPER, drawings, plots
from calcs.papers.bolts_with_welds import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import bolts, elements, welds
from calcs.steel.grades import grade_input, take_grade

_COMBINED = basis.Factor("bolts with welds", "J1.8", 0.75, 2.00)
_NEAR = 0.005 * inch
_COUNTS, _PAIRS = tuple(range(2, 49)), (2, 4, 6, 8)
# The paper's pretensions are those of inch bolts, so a metric job is offered those too.
_INCH_BOLTS = Stock("bolt diameters", bolts.DIAMETERS, tuple(25.4 * d_b for d_b in bolts.DIAMETERS))
BOLTS = Count(
    "n_b",
    "Bolts on one side of the splice",
    4,
    Ratio,
    (2, 12),
    increment=Increment("1", "1", Stock("numbers of bolts", _COUNTS, _COUNTS)),
)
PLANES = Count("n_s", "Slip planes", 2, Ratio, (1, 2), real=(1, 4))
LINES = Count(
    "n_w", "Weld lines", 4, Ratio, (2, 4), increment=Increment("1", "1", Stock("numbers of weld lines", _PAIRS, _PAIRS))
)
WELD_LENGTH = Number("L_w", "Length of one weld", "3 in", Length, (1, 30), increment=LENGTH_STEP)
SCOPE = (
    "Concentric shear on a common faying surface, with pretensioned bolts and longitudinal fillet welds only.",
    "A part whose thickness is entered is checked in shear beside the welds, and in bearing at the bolts. Slip comes "
    "before bolt shear.",
    "Not checked: tearout, block shear, the plates in tension or compression, and fatigue.",
)
TURN_OF_NUT = Assumption(
    "pretensioning",
    taken="The bolts are taken as pretensioned by turn-of-nut, so that the welds must carry only half of the load",
    otherwise="they are pretensioned another way, and the welds must carry 70% of it (J1.8)",
    cure="Enter pretensioning, and state that method on the drawings.",
)
PLATE_STEEL = Assumption(
    "grade_plate",
    taken="The connected parts are taken to have a yield stress of {F_y_plate}",
    otherwise="they are of A36 steel",
    cure="Enter the weaker part's steel as grade_plate, or its yield stress as F_y_plate.",
)
# The suffix of each part's thickness: its name in a check and in a sentence, and its areas.
_PARTS = {
    "splice": ("Splice plate", "The splice plate", eq.splice_planes),
    "member": ("Member", "The part that the splice plate is welded to", eq.member_planes),
}
# For each value of `governing`.
_ADVICE = {
    "both together": "Even with their strengths added, the bolts and welds are too weak. Lengthen the welds or add "
    "bolts.",
    "share rule": "Section J1.8 lets the strengths be added only if the welds can carry {k_w} of the load and the "
    "bolts 0.33 of it. The welds can carry {R_c_welds} and the bolts {R_c_bolts}, so add to whichever falls short of "
    "its share.",
    "bolts alone": "The welds are too small a share of this joint to add to its strength, so only the bolts count. Add "
    "bolts, or make the welds much longer.",
    "welds alone": "The bolts are too small a share of this joint to add to its strength, so only the welds count. "
    "Lengthen the welds, or add several bolts.",
}


def design(s: Sheet) -> None:
    _bolts(s)
    _welds(s)
    s.heading("Together")
    s.apply(eq.compatibility)
    s.apply(eq.combined, R_b="R_nb", R_w="R_nw")
    share = 0.50 if s.pretensioning == "turn-of-nut" else 0.70
    s.given("k_w", share, Ratio, f"Welds' least share, for {s.pretensioning} pretensioning", f"{basis.AISC_360}, J1.8")
    s.apply(eq.share_limit)
    for model in ("aisc", "proposed"):
        basis.available_strength(s, _COMBINED, "j", f"R_n_{model}", f"R_sum_{model}")
        s.apply(eq.joint_strength, R_sum=f"R_sum_{model}", R_c=f"R_c_{model}")
    model = s.model.lower()
    s.apply(eq.usage, R_c=f"R_c_{model}", R_sum=f"R_sum_{model}")
    advice = next(text for term, text in _ADVICE.items() if s.governing == term)
    s.check("Combined joint", "R_r", f"R_c_{model}", f"{basis.AISC_360}, J1.8", advice)
    s.warn(
        (s.R_r > s.R_c_proposed) & (s.R_r <= s.R_c_aisc) & (model == "aisc"),
        "The paper's model fails this joint: at the slip limit it gives only {R_c_proposed}. Lengthen the welds.",
        key="rival_proposed",
    )
    _check_parts(s)
    _check_fillets(s)
    _name_the_untested(s)


def _check_parts(s: Sheet) -> None:
    s.heading("Connected parts")
    s.assume(PLATE_STEEL, "A36", when="F_y_plate" not in s and any(f"t_{suffix}" in s for suffix in _PARTS))
    take_grade(s, "plate", F_y="F_y_plate", F_u="F_u_plate")
    s.apply(eq.forces_on_parts)
    s.given("c_t", 1.2, Ratio, "Coefficient, where deformation at a hole matters", f"{basis.AISC_360}, J3.11a")
    s.apply(eq.clear_of_tearout)
    for suffix, (name, described, planes) in _PARTS.items():
        s.heading(name)
        if f"t_{suffix}" in s:
            part = s.part(suffix)
            _state_part(part, planes)
            advice = "Use a thicker part, or smaller and longer welds."
            part.check(f"{name}, shear at the welds", "R_r_welds", "R_c_v", f"{basis.AISC_360}, J4.2", advice)
            advice = "Use a thicker part, or more bolts."
            part.check(f"{name}, bearing at the bolts", "R_r_bolts", "R_c_p", f"{basis.AISC_360}, J3.11a", advice)
        else:
            trial = s.part(f"{suffix}_trial")
            trial.given("t", 1.0 * inch, Length, "Trial thickness, to find the one that is needed", "assumed")
            _state_part(trial, planes)
            trial.apply(eq.thickness_needed)
            trial.remark(
                True,
                f"{described} is not checked. At a yield stress of {{F_y_plate}} it must be at least {{t_req}} thick, "
                f"for shear beside the welds and bearing at the bolts. Enter t_{suffix} to check it.",
                key="unchecked_part",
                subject=f"t_{suffix}",
            )


def _state_part(part: Sheet, planes: Equations) -> None:
    part.apply(planes)
    part.apply(elements.shear_yielding, F_y="F_y_plate", A_gv="A_v", R_n="R_n_y")
    basis.available_strength(part, basis.SHEAR_YIELDING, "v", "R_n_y", "R_c_y")
    part.apply(elements.shear_rupture, F_u="F_u_plate", A_nv="A_v", R_n="R_n_r")
    basis.available_strength(part, basis.SHEAR_RUPTURE, "r", "R_n_r", "R_c_r")
    basis.governing(part, ("R_c_y", "R_c_r"), "R_c_v")
    part.apply(bolts.bearing_and_tearout, n="n_b", t="t_b", F_u="F_u_plate", R_n_bearing="R_n_p")
    basis.available_strength(part, bolts.BOLTED, "p", "R_n_p", "R_c_p")


def _check_fillets(s: Sheet) -> None:
    s.heading("Limits on the fillets")
    if parts := [name for name in ("t_splice", "t_member") if name in s]:
        welds.check_least_size(s, *parts)
    else:
        welds.check_size_on_unknown_parts(s, "t_splice")
    if "t_splice" in s:
        welds.check_edge_size(s, "t_splice")
    else:
        note = "To hold a {w} fillet on its edge, a splice plate must be {0.0625 in} thicker than that (J2.2b)."
        s.remark(True, f"{note} Enter t_splice to check it.")
    welds.check_least_length(s, "L_w")
    s.remark(below(s.L_e, s.L_w), "The welds are over 100 legs long, so only {L_e} of each counts (J2.2b).")
    s.warn(
        (s.n_w % 2 == 1) & (s.R_r > s.R_c_bolts),
        "An odd number of welds loads the joint eccentrically (J1.7). Weld both edges of each plate.",
    )


def _name_the_untested(s: Sheet) -> None:
    """The tests support only the paper's model, and matter only where the bolts and the welds must act together."""
    matters = (s.R_r > largest(s.R_c_bolts, s.R_c_welds)) & (s.model == "proposed")
    cure = (
        "The paper's model is not proved here. Keep to what was tested, or set model to AISC: Section J1.8 has no "
        "such limit."
    )
    for key, outside, text in (
        (
            "d_b",
            (s.d_b > 0.75 * inch + _NEAR) & (s.model == "proposed"),
            "The paper's model may overestimate joints with bolts larger than {0.75 in}: the only such joints that "
            "were tested, with {1 in} bolts, carried 83% of the strength that it predicts.",
        ),
        ("n_b", s.n_b > 6, "No joint of more than six bolts was tested."),
        ("n_s", s.n_s > 2, "No joint of more than two slip planes was tested."),
        ("n_b", s.n_b < 2, "No joint of a single bolt was tested."),
        ("w", abs(s.w - 0.3125 * inch) > _NEAR, "Only a leg of {0.3125 in} was tested."),
        ("F_EXX", abs(s.F_EXX - 70 * ksi) > 1.5 * ksi, "Only weld metal of {70 ksi} was tested."),
        (
            "L_w",
            (s.weld_bolt_ratio < 0.5) | (s.weld_bolt_ratio > 2.05),
            "The weld to bolt ratio, {weld_bolt_ratio}, is outside the tested 0.5 to 2.",
        ),
    ):
        s.warn(outside & matters, f"{text} {cure}", key="untested", subject=key)
        s.remark(outside & negated(matters), text, key="untested", subject=key)


def _bolts(s: Sheet) -> None:
    size = next((index for index, d_b in enumerate(bolts.DIAMETERS) if at_most(abs(s.d_b - d_b), _NEAR)), None)
    if size is None:
        s.reject("d_b", "must be a US bolt size, from {0.5 in} to {1.5 in} in steps of {0.125 in}")
    s.heading("Bolts")
    twist_off = s.grade in bolts.TWIST_OFF
    if "pretensioning" not in s:
        method, how = ("other", "Tightened by twisting off") if twist_off else ("turn-of-nut", "Taken as usual")
        s.given("pretensioning", method, Text, f"{how} for {s.grade} bolts", f"{basis.AISC_360}, J1.8")
        s.assume(TURN_OF_NUT, "other", when=not twist_off)
    s.warn(
        twist_off and s.pretensioning == "turn-of-nut",
        f"{s.grade} bolts are twisted off, not tightened by turn-of-nut. Remove pretensioning, or change the grade.",
        key="twist_off",
    )
    s.given(
        "T_b",
        bolts.PRETENSIONS[s.grade][size] * 1.0,
        Force,
        f"Least pretension, {s.grade}",
        f"{basis.AISC_360}, Table J3.1",
    )
    s.given(
        "mu",
        bolts.SLIP_COEFFICIENTS[s.surface],
        Ratio,
        f"Slip coefficient, Class {s.surface}",
        f"{basis.AISC_360}, J3.9",
    )
    s.apply(bolts.slip_resistance)
    basis.available_strength(s, bolts.SLIP[s.hole], "s", "R_nb", "R_c_bolts")


def _welds(s: Sheet) -> None:
    s.heading("Welds")
    s.apply(welds.fillet_strength)
    s.apply(welds.long_weld_length)
    s.apply(eq.weld_strength)
    basis.available_strength(s, basis.FILLET_WELD, "weld", "R_nw", "R_c_welds")


CALC = Calc(
    id="bolt-weld-design",
    title="Slip-critical bolts with longitudinal fillet welds",
    paper=PAPER,
    question="How much can slip-critical bolts and fillet welds carry together?",
    loads=("R_r",),
    example="the paper's Test 14, under a load of our own",
    inputs=(
        basis.METHOD,
        *grouped(
            "Joint",
            Number(
                "R_r", "Required strength", "120 kip", Force, (0, 2000), NON_NEGATIVE, real=(1, 40000), origin="assumed"
            ),
            Choice("model", "Strength model", "proposed", ("proposed", "AISC")),
        ),
        *grouped(
            "Welds",
            WELD_LENGTH,
            Number("w", "Leg", "5/16 in", Length, (0.125, 0.5), Limits(at_least=0.118), increment=WELD_STEP),
            LINES,
            welds.ELECTRODE,
        ),
        *grouped(
            "Connected parts",
            Number(
                "t_splice",
                "Splice plate, welded along its edge",
                None,
                Length,
                (0.25, 2),
                increment=PLATE_STEP,
                derived="not known",
            ),
            Number("t_member", "Part that it is welded to", None, Length, (0.25, 3), derived="not checked"),
            grade_input("grade_plate", "Steel of the weaker part (for A992, choose A572 Gr. 50)", "plate"),
            Number("F_y_plate", "Its yield stress", None, Stress, (36, 70), derived="the grade's"),
            Number("F_u_plate", "Its tensile strength", None, Stress, (58, 100), real=(40, 130), derived="the grade's"),
        ),
        *grouped(
            "Bolts",
            BOLTS,
            Number(
                "d_b", "Diameter", "3/4 in", Length, (0.5, 1.5), increment=Increment("1/8 in", "3.175 mm", _INCH_BOLTS)
            ),
            Choice("grade", "Grade", "A325", tuple(bolts.PRETENSIONS), specific=True),
            Choice(
                "pretensioning",
                "Pretensioning (other includes twist-off)",
                None,
                ("turn-of-nut", "other"),
                derived="from the grade",
            ),
            Choice("surface", "Faying surface class", "A", tuple(bolts.SLIP_COEFFICIENTS)),
            Choice("hole", "Holes", "oversized", tuple(bolts.SLIP), specific=True),
            PLANES,
            Number("h_f", "Filler factor", 1.0, Ratio, (0.85, 1), Limits(above=0, at_most=1), real=(0.85, 1)),
        ),
    ),
    results={
        "T_b": "least pretension",
        "R_nb": "nominal slip resistance",
        "R_nw": "nominal strength of the welds",
        "weld_bolt_ratio": "welds over bolts",
        "C_w": "share of the weld's strength reached at the slip limit",
        "R_n_aisc": "nominal strength by the Specification",
        "R_n_proposed": "nominal strength as proposed",
        "R_c_bolts": "available strength of the bolts alone",
        "R_c_welds": "available strength of the welds alone",
        "R_c_share": "largest load that the share rules allow",
        "R_c_aisc": "available strength by the Specification",
        "R_c_proposed": "available strength as proposed",
        "governing": "the term that sets the chosen strength",
        "ratio": "required over available strength",
    },
    procedure=design,
    headline=("R_c_proposed", "R_c_aisc", "governing"),
    standards=(basis.AISC_360_TITLE,),
    scope=SCOPE,
    symbols={"weld_bolt_ratio": "ratio_wb"},
    drawing=drawings.splice,
    plots=(plots.strength_against_length,),
    variants=(
        {"L_w": "1 in", "model": "AISC", "method": "ASD", "pretensioning": "other"},
        {"L_w": "30 in", "n_b": 2, "t_splice": "1/2 in", "t_member": "1 in"},
    ),
)
