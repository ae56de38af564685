"""The calc `chevron-connection`."""

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.paper import Source
from calcs.methods.chevron.beam import BEAM_SCOPE
from calcs.methods.chevron.scbf import WELDS_SCOPE
from calcs.practice.chevron_connection import drawings
from calcs.practice.chevron_connection.inputs import INPUTS
from calcs.practice.chevron_connection.parts import NUMERALS
from calcs.practice.chevron_connection.procedure import SIZING, design
from calcs.standards.aisc_341 import AISC_341_TITLE
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE
from calcs.steel.section_strength import strengths_of

_FORCES = {
    "F_V": "shear along the flange",
    "F_N": "force pressing on the flange",
    "M_f": "moment at the flange",
    "Q": "unbalanced force on the beam, positive downward",
    "P_r": "compression in the beam",
    "M_r": "first-order moment in the beam",
    "V_mc": "chevron shear in the web",
    "ratio_beam": "beam's axial force and flexure",
}
_SCBF = {"system": "SCBF", "beam": "W27x178", "brace": "HSS5x5x3/8", "L_b": "5 ft", "P_1": "60 kip", "P_2": "-60 kip"}
_SCBF_SIZES = {"L_g": "72 in", "d_g": "22 in", "t_g": "5/8 in", "w": "1/2 in", "l": "16 in", "w_br": "5/16 in"}

CALC = Calc(
    id="chevron-connection",
    title="The whole chevron connection",
    source=Source(AISC_360, f"{AISC_360_TITLE}, with the chevron and weld papers that each step cites"),
    question="Does this chevron joint work, from brace to beam, and what gusset and welds should I draw?",
    example="an illustration of ours",
    inputs=INPUTS,
    loads=("P_1", "P_2", "P_3", "P_4", "w_g", "P_drag"),
    results={
        "theta": "braces' angle from horizontal",
        "L_wp": "brace's length between work points",
        "T_r": "tension on a brace's end",
        "C_r": "compression on a brace's end",
        "P_c_br": "brace's available compression",
        "a_end": "work point to the brace's end",
        "c_flange": "clearance from brace to flange",
        "c_braces": "clearance between the braces",
        "c_hinge": "clearance that the gusset needs to fold",
        "L_g_fit": "least gusset length that holds the braces",
        "d_g_fit": "least gusset depth that holds the braces",
        "l_whitmore": "Whitmore width on the plate",
        "L_1": "gusset's buckling length",
        **_FORCES,
        **{f"{name}_{case}": f"case {case}: {meaning}" for case in NUMERALS for name, meaning in _FORCES.items()},
        **{
            f"{name}_{part}": f"{level} gusset: {_FORCES[name]}"
            for part, level in (("lo", "lower"), ("up", "upper"))
            for name in ("F_V", "F_N", "M_f")
        },
        "web_ratio": "yield force of the gusset over that of the web (SCBF)",
        "V_c": "beam's available shear",
        "P_c_bm": "beam's available compression",
        "M_c_bm": "beam's available moment",
        "cost": "plate and weld, as a volume of plate",
    },
    procedure=design,
    forces=Forces(
        {f"P_{number}": Take(AXIAL, frame=number) for number in (1, 2, 3, 4)},
        strengths_of("brace", "brace", "brace_up", F_y="F_y_br"),
        states={"analysed": True},
        is_member=False,
    ),
    headline=("theta", "F_V", "M_f", "F_V_lo", "F_V_up", "Q", "F_V_I", "Q_II", "c_flange"),
    standards=(AISC_360_TITLE, f"{AISC_341_TITLE}, for an SCBF"),
    scope=(
        "The braces carry axial force only, and meet on the centerline at midspan of a W shape. Axial force is "
        "positive in tension. Enter it, with w_g, from one load combination at the level of the design method.",
        BEAM_SCOPE,
        "The beam carries no point load. Unless L_br is entered, a brace buckles over its length between work points, "
        "or in an SCBF over that length less its two connections.",
        "In an SCBF, P_1 and P_2 check only the brace. All else takes its expected strengths, in case I as it buckles "
        "and in case II after. The gusset folds in a band of 6 t_g along the flange, which nothing may restrain. "
        "It is no stronger than the web (step 6 of Roeder et al.), unless both are stiffened.",
        WELDS_SCOPE,
        "A two-story X has the same plate sizes, lap and welds above and below. Where a slab is cast against a gusset "
        "above the beam, set c_f to keep the brace out of it, and in an SCBF enter its depth as t_slab.",
        "Double angles are connected on the work line. Their small eccentricity is neglected, as J1.7 allows under "
        "static load. They are not covered in an SCBF, and a bolted end is covered for them alone.",
        "Not checked: the braces' far ends, the beam's ends, its lateral braces and its deflection, the columns, "
        "fatigue, and erection. No stiffener or doubler is designed.",
    ),
    symbols={"cost": "V_eq", "load_ratio": "p_e", "web_ratio": "rho_web", "lamb_w": "lambda_w", "Sum_R_z": "Sigma_R_z"},
    drawing=drawings.elevation,
    plots=(drawings.cut_plate, drawings.upper_plate),
    sizing=SIZING,
    shop_drawing=drawings.shop_drawing,
    variants=(
        _SCBF | _SCBF_SIZES,
        _SCBF | _SCBF_SIZES | {"configuration": "two-story-X", "brace_up": "HSS4x4x5/16", "method": "ASD"},
        {"configuration": "V", "chevron_method": "CSM", "brace": "Pipe8STD", "directions": "reversed"},
        {"configuration": "two-story-X", "chevron_method": "lower-bound", "L_g": "96 in", "reinforced": True},
        {
            "configuration": "two-story-X",
            "chevron_method": "CSM",
            "P_1": "-50 kip",
            "P_2": "-200 kip",
            "P_4": "140 kip",
        },
        _SCBF | _SCBF_SIZES | {"configuration": "V", "t_slab": "5 in", "L_br": "14 ft", "stiffeners": True},
        {"L_br": "16 ft", "c_f": "1 in", "c_side": "3/4 in", "w": "1/4 in", "ductility_factor_alone": True},
        {"brace": "2L8x6x5/8x3/8LLBB", "joint": "bolted", "n_lines": 2, "L_g": "70 in", "d_g": "26 in"},
        {"directions": "one-way", "k_left": 0.0, "l": "30 in"},
    ),
)
