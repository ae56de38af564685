"""The calc `chevron-member-shear`: its inputs and results."""

from collections.abc import Iterator

from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, NON_NEGATIVE, PLATE_STEP, SIGNED, Choice, Input, Limits, Number, grouped
from calcs.core.kinds import Angle, Area, Force, Length, Moment, Ratio, Span, Stress
from calcs.methods.chevron.beam import BEAM_SCOPE, UNBRACED_LENGTH
from calcs.methods.chevron.fit import REAL_DEPTH, REAL_PLATE
from calcs.papers.chevron_member_shear import PAPER, drawings, plots
from calcs.papers.chevron_member_shear.braces import SIGNS, UNSTATED
from calcs.papers.chevron_member_shear.member import SIDES
from calcs.papers.chevron_member_shear.procedure import design
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE, METHOD
from calcs.steel.grades import grade_input
from calcs.steel.shapes import ShapeInput

_BEAM, _COLUMN = {"member_type": "beam"}, {"member_type": "column"}
_BRACE_FORCES = {"11": (568, "tension"), "12": (653, "compression"), "21": (588, "compression"), "22": (511, "tension")}


def _gusset_inputs(n: int) -> Iterator[Input]:
    when = {"gussets": 2} if n == 2 else {}
    sizes = (
        Number(f"L_g_{n}", "Welded length", "56 in", Length, (18, 120), increment=LENGTH_STEP),
        Number(f"t_g_{n}", "Thickness", "0.75 in", Length, (0.375, 2), increment=PLATE_STEP, real=REAL_PLATE),
        Number(f"d_g_{n}", "Depth at mid-length", "21 in", Length, (10, 48), increment=LENGTH_STEP, real=REAL_DEPTH),
    )
    yield from grouped(f"Gusset {n}", *(size.but(origin="assumed") if n == 2 else size for size in sizes), when=when)
    for brace in (f"{n}1", f"{n}2"):
        force, sense = _BRACE_FORCES[brace]
        yield from grouped(
            f"Gusset {n}",
            Number(
                f"F_{brace}",
                "Brace force, + compression (see signs)" if sense == "compression" else "Brace force, + tension",
                f"{force} kip",
                Force,
                (-2000, 2000),
                SIGNED,
            ),
            Number(f"gamma_{brace}", "Its angle to the member", "50.2 deg", Angle, (30, 60), Limits(above=0, below=90)),
            when=when,
        )
    yield from grouped(
        f"Beam framing into gusset {n}",
        Number(f"V_Bm_{n}", "Shear; + adds to F_V", "0 kip", Force, (-300, 300), SIGNED),
        Number(f"N_Bm_{n}", "Axial force; + presses on the column", "0 kip", Force, (-500, 500), SIGNED),
        Number(f"M_Bm_{n}", "Moment; + relieves M_f", "0 kip*in", Moment, (-6000, 6000), SIGNED),
        Number(f"e_g_{n}", "Gusset's middle to the work point", "0 in", Length, (-24, 24), SIGNED),
        when=when | _COLUMN,
    )


_GUSSET_RESULTS = {
    "F_V": "shear along the flange",
    "F_N": "force pressing on the flange",
    "M_f": "moment at the flange",
    "V_ef": "share of the member's shear strength (CSM)",
    "L_g_min_web": "least length for web yielding (CSM)",
    "L_g_min_gusset": "least length for gusset yielding, approximately (CSM)",
    "z_yield": "end zone for web yielding (CSM)",
    "z_gusset": "end zone for gusset yielding (CSM)",
    "z_crippling": "end zone for web crippling (CSM)",
    "z": "length of each end zone",
    "R_z": "force on each end zone",
    "ratio_interface": "use of the section at the flange",
    "ratio_transverse": "use of the section at mid-length (beam)",
    "ratio_diagonal": "use of the diagonal section (beam)",
    "w_end": "fillet leg in the end zones, unrounded",
    "w_center": "fillet leg in the center zone, unrounded",
    "w_req": "fillet leg for the whole length, with the least size, unrounded",
}

CALC = Calc(
    id="chevron-member-shear",
    title="Local member shear at a chevron or full-height gusset",
    paper=PAPER,
    example="the paper's design example",
    question="Can the beam or column take the local shear from this chevron gusset, or does its web need a doubler?",
    loads=(
        *(f"F_{brace}" for brace in _BRACE_FORCES),
        *(f"{name}_Bm_{n}" for name in "VNM" for n in (1, 2)),
        *("V_M", "M_M", "P_r", "P_bm"),
    ),
    inputs=(
        METHOD,
        *grouped(
            "Connection",
            ShapeInput("member", "Member", "W24x94"),
            Choice("stress_method", "Stress: concentrated (CSM) or uniform (USM)", "CSM", ("CSM", "USM")),
            Choice("member_type", "Member type", "beam", ("beam", "column")),
            Choice("gussets", "Gussets, on opposite flanges", 2, (1, 2)),
            Choice("signs", "Signs of the brace forces; unstated reads them as the paper does", UNSTATED, SIGNS),
        ),
        *_gusset_inputs(1),
        *_gusset_inputs(2),
        *grouped(
            "Member",
            Number("L_beam", "Span", "25 ft", Span, (10, 50), when=_BEAM),
            Number("e_m", "Flange face to work point", None, Length, (0, 36), NON_NEGATIVE, derived="half the depth"),
            Number("V_M", "Shear from other loads", "0 kip", Force, (0, 300), SIGNED),
            Number("M_M", "Moment from other loads", "80 kip*ft", Moment, (0, 12000), SIGNED),
            Number("P_r", "Axial force", "0 kip", Force, (0, 2000), SIGNED, when=_COLUMN),
            Number(
                "P_bm",
                "Axial force beside the gusset",
                None,
                Force,
                (0, 2000),
                SIGNED,
                when=_BEAM,
                derived="half of the net force along the beam",
            ),
            UNBRACED_LENGTH,
            Choice("gusset_1", "Gusset 1 is below the beam, or above it", None, SIDES, derived="below", when=_BEAM),
            Number("A_dbl", "Area of web doubler", "0 in^2", Area, (0, 40), NON_NEGATIVE),
        ),
        *grouped(
            "Detailing",
            Number("W", "Width of a brace's connection", "8 in", Length, (3, 16), when=_BEAM),
            Number("Y_clip", "Depth of the corner clip", "8 in", Length, (0, 20), NON_NEGATIVE, when=_BEAM),
            Number(
                "ductility_factor",
                "Weld ductility factor",
                1.25,
                Ratio,
                (1, 3),
                Limits(at_least=1),
                when={"stress_method": "USM"},
            ),
        ),
        *grouped(
            "Materials",
            Number("F_y", "Member yield stress", "50 ksi", Stress, (36, 65), specific=False),
            Number("F_y_g", "Gusset yield stress", None, Stress, (36, 65), derived="the grade's", former="50 ksi"),
            grade_input("grade_g", "Gusset steel", "plate"),
            Number("F_EXX", "Weld metal strength", "70 ksi", Stress, (60, 80), specific=False),
        ),
    ),
    results={
        "V_c": "available shear strength of the member",
        "V_ef_tot": "shear strength left for the gussets' moments",
        "V_mc": "member shear within the connection",
        "V_peak": "peak of the combined shear diagram (two gussets)",
        "M_max": "upper bound on the member's moment within the connection",
        "P_u": "axial force in the member",
        "interaction": "the member's use under axial force and flexure",
        "L_g_min_USM": "gusset length that the uniform stress method needs",
        "t_w_min_USM": "web thickness that the uniform stress method needs",
    }
    | {f"{name}_{n}": f"gusset {n}: {meaning}" for n in (1, 2) for name, meaning in _GUSSET_RESULTS.items()},
    procedure=design,
    headline=("V_mc", "V_c", "z_1", "R_z_1", "w_end_1"),
    standards=(AISC_360_TITLE,),
    scope=(
        "Braces carry axial force only. A beam has its gusset at midspan, centered on the work "
        "point. A column's gusset is more than d from its end.",
        BEAM_SCOPE,
        "A positive M_M is taken as sagging from gravity. A negative one is added to the braces' moment, whichever way "
        "that acts. M_max is the paper's bound, which always adds them.",
        "Weld sizes are results: round them up, and use no less than w_min. The least lengths are information.",
        "A doubler adds shear strength only. Its extent and its welds are not designed.",
        "Not checked: the braces and their connections, a tapered end, the gusset's buckling and rupture, and the "
        "bracing's own strength. A column's buckling in the frame's plane belongs to its own design.",
    ),
    symbols={"ductility_factor": "k_duct", "lamb_w": "lambda_w", "Sum_M_loc": "Sigma_M_loc", "load_ratio": "p_e"},
    drawing=drawings.elevation,
    plots=(plots.shear_diagram,),
    variants=(
        {"stress_method": "USM", "L_g_1": "48 in", "L_g_2": "48 in"},
        {"member": "W14x132", "member_type": "column", "gussets": 1, "P_r": "1200 kip", "method": "ASD"},
        {"member": "W30x90", "gamma_12": "40 deg", "gamma_21": "25 deg", "F_11": "-500 kip", "F_12": "-400 kip"},
        {"F_11": "300 kip", "F_12": "-300 kip", "F_21": "0 kip", "F_22": "0 kip"},
        {"L_g_1": "30 in", "t_g_2": "3/8 in"},
        {"V_M": "400 kip"},
        {"signs": "tension-positive", "F_12": "-653 kip", "F_21": "-588 kip", "e_m": "9 in", "A_dbl": "40 in^2"},
        {"gusset_1": "above", "P_bm": "300 kip", "L_b": "12.5 ft", "F_21": "-588 kip", "F_22": "-511 kip"},
        {"member": "W14x132", "member_type": "column", "e_m": "0 in"},
    ),
)
