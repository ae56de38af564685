"""One beam, gusset and pair of braces. Where a paper's calc has the same input, its declaration is borrowed."""

from calcs.core.inputs import (
    LENGTH_STEP,
    NON_NEGATIVE,
    PLATE_STEP,
    SIGNED,
    WELD_STEP,
    Choice,
    Limits,
    Number,
    Switch,
    grouped,
)
from calcs.core.kinds import Angle, Force, Length, Span, Stress
from calcs.registry import calc
from calcs.standards.aisc_360.b_design.basis import METHOD
from calcs.steel.grades import grade_input
from calcs.steel.shapes import ShapeInput

_of_mechanism = calc("chevron-reserve-strength").input

INPUTS = (
    METHOD,
    *grouped(
        "Beam and gusset",
        ShapeInput("beam", "Beam", "W18x40"),
        Choice("gussets", "Gussets: inverted V (1) or two-story X (2)", 2, (1, 2)),
        Number("L_g", "Gusset length", "50 in", Length, (18, 120), increment=LENGTH_STEP),
        Number("t_g", "Gusset thickness", "0.5 in", Length, (0.25, 2), increment=PLATE_STEP),
        Number("V_M", "Beam's shear from other loads", None, Force, (0, 300), SIGNED, derived="no other shear"),
    ),
    *grouped(
        "Braces",
        Number("T", "Force in the tension brace", "282.84 kip", Force, (20, 1500)),
        Number("C", "Force in the compression brace", None, Force, (0, 1500), NON_NEGATIVE, derived="the same"),
        Number("theta", "Angle from horizontal", "45 deg", Angle, (30, 60), Limits(above=0, below=90)),
        ShapeInput("brace", "Braces", "HSS8x8x3/8", ("HSS",)),
        Number("L_w", "Lap on the gusset", "12 in", Length, (6, 40), increment=LENGTH_STEP, laps=("brace",)),
    ),
    *grouped("Existing frame", Switch("existing", "The frame is already built", True)),
    *grouped(
        "Existing frame",
        Number("L_b", "Span", "30 ft", Span, (15, 40)),
        Number("L_c", "Braces' effective length", "16 ft", Span, (6, 35), origin="assumed"),
        _of_mechanism("x_h_1").but(name="x_h", default="46 in", origin="assumed"),
        _of_mechanism("X_br_1").but(name="X_br", default="135 in", origin="assumed"),
        Number(
            "w", "Leg of a brace's four fillets", "3/8 in", Length, (0.1875, 1), increment=WELD_STEP, origin="assumed"
        ),
        _of_mechanism("M_Pbm"),
        _of_mechanism("arm"),
        _of_mechanism("grade_br"),
        _of_mechanism("F_y_br"),
        _of_mechanism("F_EXX"),
        when={"existing": True},
    ),
    *grouped(
        "Materials",
        grade_input("grade", "Beam steel", "shape"),
        grade_input("grade_g", "Gusset steel", "plate"),
        Number("F_y", "Beam yield stress", None, Stress, (36, 65), derived="the grade's", former="50 ksi"),
        Number("F_y_g", "Gusset yield stress", None, Stress, (36, 65), derived="the grade's", former="50 ksi"),
        Number("F_u_g", "Gusset tensile strength", None, Stress, (58, 80), derived="the grade's", former="65 ksi"),
    ),
)
