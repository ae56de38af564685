"""The calc `p-delta-member`: the second-order moment of a real member."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, MAJOR, Forces, Take
from calcs.core.inputs import NON_NEGATIVE, SIGNED, Choice, Number, grouped
from calcs.core.kinds import Force, Moment, Ratio, Span, Stress
from calcs.core.sheet import Sheet
from calcs.papers.p_delta_magnification import PAPER, strength
from calcs.papers.p_delta_magnification import equations as eq
from calcs.papers.p_delta_magnification.p_delta_b1 import CALC as MULTIPLIERS
from calcs.papers.p_delta_magnification.p_delta_b1 import compare_multipliers
from calcs.standards.aisc_360 import appendix_8_second_order as appendix_8
from calcs.standards.aisc_360.b_design.basis import AISC_360, E_STEEL, METHOD, force_level
from calcs.standards.aisc_360.b_design.local_buckling import element_slenderness
from calcs.standards.aisc_360.e_compression.members import TWISTING_INPUTS
from calcs.standards.aisc_360.e_compression.slender_elements import effective_section
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.section_strength import strengths_of
from calcs.steel.shapes import ROUND, ShapeInput, look_up

# An end moment this much smaller than the other is an analysis's round-off, and its sign means nothing.
_ROUND_OFF = 1e-4
_SIGNS_OF_A_DIAGRAM = Assumption(
    "curvature",
    taken="The end moments have opposite signs, which is read as reverse curvature, as on a moment diagram",
    otherwise="they are end actions, for which opposite signs mean single curvature",
    cure="Enter the curvature: single or reverse.",
)


def magnify(s: Sheet) -> None:
    if not _is_stable(s):
        return
    _find_moment_ratio(s)
    compare_multipliers(s, is_of_a_member=True)
    s.heading("Required moment")
    s.apply(eq.required_moment, chosen=f"B1_{s.basis}", M_B="M_2")
    if s.basis == "AISC":
        low = "The Specification's B_1 = {B1_AISC} is more than 5% below the exact {B1_exact}."
        s.remark(s.error_AISC < -0.05, low, key="specification-low")
    if s.basis == "proposed":
        s.apply(eq.claimed_accuracy)
        advice, source = "Eq. 13 is unsafe for this member. Use the exact basis.", f"{PAPER.authors}, Eqs. 10 and 13"
        s.check("Accuracy of the proposed B_1", "B1_least", "B1_proposed", source, advice, detailing=True)
    strength.check_strength(s)


def _is_stable(s: Sheet) -> bool:
    s.heading("Section")
    take_grade(s, "shape", "F_y")
    stiff = "E = {E} is above the Specification's {29000 ksi}, and raises the strength. Use the Specification's."
    s.warn(s.E > 1.02 * E_STEEL, stiff, key="modulus")
    if s.shape.is_turned:
        turned = "{shape} has its short side first, so it is taken as lying on its side, with x its weak axis."
        cure = "To leave no doubt, name the long side first, so that x is its strong axis."
        # On its side is the safe reading, unless the case asks more of its y axis than of its x axis.
        if s.axis == "y" or ("L_c2" in s and s.L_c2 > s.L_c1):
            s.warn(True, f"{turned} {cure}", key="turned")
        else:
            s.remark(True, turned, key="turned")
    look_up(s, "shape", "A", **{f"I_{s.axis}": "I"})
    area, squashed = "A", s.part("ns")
    if s.shape.family not in ROUND:
        element_slenderness(s, "shape")
    if s.shape.family in ROUND or s.ratio_slender > 1:
        area = squashed.term(effective_section(squashed, "shape", "A_e", F_n="F_y")).name
    s.heading("Stiffness and load")
    force_level(s)
    s.apply(appendix_8.axial_share, A=area)
    advice = "The axial force yields the section by itself. Use a heavier one."
    if not s.require("Axial yielding", "n", None, f"{AISC_360}, C2.3", advice):
        return False
    s.apply(appendix_8.direct_stiffness if s.stiffness == "direct" else appendix_8.nominal_stiffness)
    s.apply(appendix_8.buckling_load)
    advice = "The axial force buckles the member, whose P_e1 is {P_e1}. Use a stiffer or shorter one."
    return s.require("Buckling in the plane of bending", "load_ratio", None, f"{AISC_360}, Appendix 8", advice)


def _find_moment_ratio(s: Sheet) -> None:
    s.apply(eq.end_moments)
    inferred = "curvature" not in s and bool((s.M_A * s.M_B < 0) & (s.M_1 > _ROUND_OFF * s.M_2))
    reverse = inferred or ("curvature" in s and s.curvature == "reverse")
    s.apply(eq.reverse_curvature if reverse else eq.single_curvature, M_A="M_1", M_B="M_2")
    s.assume(_SIGNS_OF_A_DIAGRAM, "single", when=inferred)
    s.remark(abs(s.M_A) > abs(s.M_B), "M_A is the larger moment, so the sketch and x_max have the ends exchanged.")


CALC = Calc(
    id="p-delta-member",
    title="Second-order moment of a braced member",
    paper=PAPER,
    question="Does this braced beam-column carry its axial force and its magnified end moments?",
    example="an illustration of ours, not the paper's",
    inputs=(
        METHOD,
        *grouped(
            "Member",
            ShapeInput("shape", "Shape", "W14x48", ("W", "HSS", *ROUND), turnable=True),
            Choice("axis", "Axis of bending", "y", ("x", "y")),
            Number("L_c1", "Length in the plane of bending", "14 ft", Span, (6, 40), real=(2.6, 160)),
        ),
        *grouped(
            "First-order forces",
            Number("P_r", "Axial compression, before α", "200 kip", Force, (0, 1000), NON_NEGATIVE),
            Number("M_A", "Moment at one end", "180 kip*in", Moment, (-3000, 3000), SIGNED),
            Number("M_B", "Moment at the other", "300 kip*in", Moment, (-3000, 3000), SIGNED),
            Choice("curvature", "Curvature", None, ("single", "reverse"), derived="reverse if the signs differ"),
        ),
        *grouped(
            "Analysis",
            Choice("basis", "Multiplier used for design", "exact", ("exact", "AISC", "proposed")),
            Choice("stiffness", "Stiffness: direct analysis, or nominal", "direct", ("direct", "nominal")),
        ),
        *grouped(
            "Bracing",
            Number(
                "L_c2",
                "Effective length about the other axis",
                None,
                Span,
                (0, 40),
                NON_NEGATIVE,
                real=(0.25, 160),
                derived="L_c1",
            ),
            *TWISTING_INPUTS,
            Number("L_b", "Unbraced length in flexure", None, Span, (0, 40), NON_NEGATIVE, derived="the longer length"),
            Number(
                "C_b",
                "Moment gradient factor",
                None,
                Ratio,
                (1, 3),
                real=(0.5, 5),
                derived="from the end moments",
                former=1.0,
            ),
        ),
        *grouped(
            "Your own available strengths",
            Number("P_c", "Axial", None, Force, (50, 2000), derived="the shape's", property_of="shape"),
            Number("M_c", "Flexural", None, Moment, (100, 10000), derived="the shape's", property_of="shape"),
        ),
        *grouped(
            "Material",
            grade_input("grade", "Steel", "shape", "HSS", "pipe"),
            Number("F_y", "Yield stress", None, Stress, (35, 70), derived="the grade's", former="50 ksi"),
            Number("E", "Modulus of elasticity", "29000 ksi", Stress, (25000, 31000), specific=False),
        ),
    ),
    results={
        "B1": "multiplier used for design",
        "M_r": "required second-order moment",
        "interaction": "Eq. H1-1",
        "P_c": "available strength in compression",
        "M_c": "available flexural strength",
        "tau_b": "stiffness reduction for partial yielding",
        "EI_star": "flexural rigidity",
        "P_e1": "elastic buckling load",
        "load_ratio": "αP_r/P_e1",
        "moment_ratio": "M_A/M_B, positive in reverse curvature",
        **MULTIPLIERS.results,
    },
    procedure=magnify,
    forces=Forces(
        {"P_r": Take(AXIAL, -1, "clipped"), "M_A": Take(MAJOR, end="start"), "M_B": Take(MAJOR, end="end")},
        strengths_of("shape", M_c="M_c"),
        length="L_c1",
        axis="axis",
        curvature="curvature",
    ),
    loads=("P_r", "M_A", "M_B"),
    headline=("M_r", *MULTIPLIERS.headline),
    standards=MULTIPLIERS.standards,
    scope=(
        *MULTIPLIERS.scope,
        "It bends about one axis, and is held about the other at the same points unless L_c2 and L_b say otherwise.",
        "Sway (B_2), torsion and the connections are not checked.",
    ),
    symbols=MULTIPLIERS.symbols,
    drawing=MULTIPLIERS.drawing,
    plots=MULTIPLIERS.plots,
    variants=(
        {"P_c": "220 kip", "M_c": "580 kip*in", "method": "ASD", "stiffness": "nominal", "basis": "AISC"},
        {"L_c1": "18 ft", "P_r": "175 kip", "M_A": "60 kip*in", "curvature": "reverse", "basis": "proposed"},
        {"shape": "W14x22", "axis": "x", "P_r": "20 kip", "M_A": "-400 kip*in", "L_c2": "7 ft", "L_b": "7 ft"},
        {"shape": "HSS8x8x3/8", "axis": "x", "P_r": "350 kip"},
        {"shape": "W14x30", "axis": "x", "P_r": "10 kip", "C_b": 1.5, "L_c2": "7 ft", "L_cz": "14 ft", "y_a": "7 in"},
    ),
)
