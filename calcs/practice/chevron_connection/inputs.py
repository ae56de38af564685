"""The frame, its members and the joint's sizes."""

from calcs.core.inputs import (
    NON_NEGATIVE,
    PLATE_STEP,
    SIGNED,
    WELD_STEP,
    Choice,
    Increment,
    Limits,
    Number,
    Switch,
    grouped,
)
from calcs.core.kinds import Force, Length, LineLoad, Ratio, Span, Stress
from calcs.methods.chevron.fit import USUAL_K
from calcs.methods.chevron.scbf import STIFFENERS
from calcs.practice.chevron_connection.parts import CONFIGURATIONS, DIRECTIONS, METHODS, TWO_STORY_X, V
from calcs.practice.members.brace_inputs import BOLTS, BRACE, JOINT, REINFORCEMENT
from calcs.standards.aisc_360.b_design.basis import METHOD
from calcs.steel.grades import grade_input
from calcs.steel.shapes import ShapeInput

_WHOLE_INCH = Increment("1 in", "25 mm")
_R3, _SCBF, _WELDED = {"system": "R3"}, {"system": "SCBF"}, {"joint": "welded"}
_FORCE = Number(
    "P_1", "Left brace; + tension", None, Force, (-800, 800), SIGNED, derived="zero, once another is entered"
)
_HEIGHT = Number("h", "Story, between work points", "14 ft", Span, (8, 30))
_LENGTH = Number("L_br", "Brace's length, end to end", None, Span, (6, 35), derived="from the bay")
_YIELD = Number("F_y", "Beam, yield stress", None, Stress, (35, 65), derived="the grade's")
_TENSILE = Number("F_u_br", "Brace, tensile strength", None, Stress, (58, 80), derived="the grade's")
_EXPECTED = Number("R_y", "Beam", None, Ratio, (1.1, 1.6), Limits(at_least=1), derived="the grade's")
_CLEARANCE = Number(
    "c_f", "Brace to flange, at least", None, Length, (1, 8), derived="the usual clearance", former="2 in"
)
_REINFORCED, *_PLATES = REINFORCEMENT

INPUTS = (
    METHOD,
    *grouped(
        "Frame",
        Choice("system", "System: R = 3, or special (SCBF)", "R3", ("R3", "SCBF")),
        Choice("configuration", "Braces: below the beam, above it, or both", CONFIGURATIONS[0], CONFIGURATIONS),
        Number("L_beam", "Bay, between work points", "30 ft", Span, (12, 45)),
        _HEIGHT,
        ShapeInput("beam", "Beam", "W21x62"),
        BRACE.but(default="HSS7x7x3/8"),
        Number("L_b", "Beam's unbraced length, both flanges", "7.5 ft", Span, (2, 25), NON_NEGATIVE),
    ),
    *grouped(
        "Forces",
        _FORCE,
        _FORCE.but(name="P_2", meaning="Right brace; + tension"),
        Number("w_g", "Gravity load on the beam", "1.5 kip/ft", LineLoad, (0, 8), NON_NEGATIVE),
        Choice("directions", "Also check them swapped, or with signs reversed", DIRECTIONS[0], DIRECTIONS, when=_R3),
    ),
    *grouped(
        "Story above",
        _FORCE.but(name="P_3", meaning="Upper left brace; + tension"),
        _FORCE.but(name="P_4", meaning="Upper right brace; + tension"),
        _HEIGHT.but(name="h_up", default=None, derived="as below"),
        BRACE.but(name="brace_up", meaning="Upper braces", default=None, derived="as below"),
        _LENGTH.but(name="L_br_up"),
        when={"configuration": TWO_STORY_X},
    ),
    *grouped(
        "Gusset",
        Number("L_g", "Length", "56 in", Length, (12, 180), increment=_WHOLE_INCH),
        Number("d_g", "Depth", "18 in", Length, (6, 72), increment=_WHOLE_INCH),
        Number("t_g", "Thickness", "1/2 in", Length, (0.25, 2), increment=PLATE_STEP),
        Number("w", "Leg of two fillets to the beam", "5/16 in", Length, (0.1875, 1.25), increment=WELD_STEP),
        Choice("chevron_method", "Stress: uniform, concentrated or lower bound", METHODS[0], METHODS),
        STIFFENERS.but(when=_SCBF),
    ),
    *grouped(
        "Brace's end",
        JOINT,
        Number(
            "l",
            "Lap, and length of four fillets",
            "10 in",
            Length,
            (3, 60),
            increment=_WHOLE_INCH,
            when=_WELDED,
            laps=("brace", "brace_up"),
        ),
        Number("w_br", "Their effective leg", "1/4 in", Length, (0.125, 0.75), increment=WELD_STEP, when=_WELDED),
        _REINFORCED.but(meaning="Two plates at the slot's end; an SCBF always has them"),
    ),
    *(declared.but(specific=False) if declared.name in ("bolt", "d_b", "n_lines") else declared for declared in BOLTS),
    *(declared.but(group="Plates at a reinforced slot") for declared in _PLATES),
    *grouped(
        "Steels",
        grade_input("grade", "Beam", "shape"),
        grade_input("grade_br", "Brace", "HSS", "pipe", "shape"),
        grade_input("grade_g", "Gusset", "plate"),
        Number("F_EXX", "Electrode strength", "70 ksi", Stress, (60, 110), specific=False),
    ),
    *grouped(
        "Strengths, in place of a grade's",
        _YIELD,
        _YIELD.but(name="F_y_br", meaning="Brace, yield stress"),
        _TENSILE,
        _YIELD.but(name="F_y_g", meaning="Gusset, yield stress"),
        _TENSILE.but(name="F_u_g", meaning="Gusset, tensile strength"),
        _EXPECTED.but(meaning="Beam, expected over specified yield", when=_SCBF),
        _EXPECTED.but(name="R_y_br", meaning="Brace, the same", when=_SCBF),
        _EXPECTED.but(name="R_t_br", meaning="Brace, the same for tensile strength", when=_SCBF),
        _EXPECTED.but(name="R_y_g", meaning="Gusset, expected over specified yield", when=_SCBF),
    ),
    *grouped(
        "Detailing and assumptions",
        _CLEARANCE,
        _CLEARANCE.but(name="c_b", meaning="Brace to brace, at least"),
        _CLEARANCE.but(
            name="c_side", meaning="Plate beside a brace", span=(0.5, 3), derived="the usual width", former="1 in"
        ),
        Number(
            "t_slab",
            "Slab cast against a gusset above the beam",
            None,
            Length,
            (0, 10),
            NON_NEGATIVE,
            derived="no slab",
            when=_SCBF | {"configuration": (V, TWO_STORY_X)},
        ),
        Number("K", "Gusset's effective length factor", USUAL_K, Ratio, (0.65, 2), Limits(at_least=0.5)),
        _LENGTH,
        Number("C_b", "Beam's moment gradient factor", 1.0, Ratio, (1, 1.67)),
        Number(
            "k_left",
            "Share of the story shear from the left end",
            None,
            Ratio,
            (0, 1),
            Limits(at_least=0, at_most=1),
            derived="half",
            former=0.5,
        ),
        Switch("ductility_factor_alone", "Weld to the beam need not outlast the gusset or web", False, when=_R3),
        Switch("analysed", "Forces are read from an analysis, signs and all", False, specific=False),
        Number("P_drag", "Other axial force through the beam", "0 kip", Force, (0, 500), SIGNED),
    ),
)
