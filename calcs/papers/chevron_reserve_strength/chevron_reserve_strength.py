"""The calc `chevron-reserve-strength`: its inputs and results."""

from collections.abc import Iterator

from calcs.core.calc import Calc
from calcs.core.inputs import (
    LENGTH_STEP,
    NON_NEGATIVE,
    PLATE_STEP,
    SIGNED,
    WELD_STEP,
    Choice,
    Input,
    Limits,
    Number,
    grouped,
)
from calcs.core.kinds import Angle, Force, Length, Moment, Ratio, Span, Stress
from calcs.methods.chevron.beam import BEAM_SCOPE, GRAVITY_LOAD
from calcs.methods.chevron.fit import REAL_PLATE
from calcs.papers.chevron_reserve_strength import PAPER, drawings, plots
from calcs.papers.chevron_reserve_strength.equations import ARMS
from calcs.papers.chevron_reserve_strength.procedure import LEVELS, evaluate
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE, METHOD
from calcs.standards.aisc_360.j_connections.welds import ELECTRODE, REAL_LEG
from calcs.steel.grades import grade_input
from calcs.steel.shapes import ShapeInput

_TWO = {"stories": 2}
_REAL_LOAD = (1, 40000)
_OF_GRADE = "that of the grade with this yield stress"


def _story_inputs(n: str, brace: str, x_h: str, X_br: str, w: str, L_w: str) -> Iterator[Input]:
    return grouped(
        f"{LEVELS[n]} story",
        Number(f"h_c_{n}", "Story height", "180 in", Length, (108, 300)),
        Number(
            f"t_g_{n}",
            "Gusset thickness",
            "0.75 in",
            Length,
            (0.375, 2),
            increment=PLATE_STEP,
            real=REAL_PLATE,
            origin="assumed" if n == "2" else "",
        ),
        ShapeInput(f"brace_{n}", f"{LEVELS[n]} braces", brace, ("HSS",)),
        Number(
            f"L_c_{n}",
            "Their effective length",
            None,
            Span,
            (6, 35),
            derived="the length between work points",
            former="20 ft",
        ),
        Number(f"x_h_{n}", "Between the two hinges at the gusset, horizontally", x_h, Length, (15, 100)),
        Number(f"X_br_{n}", "Between one brace's two hinges, horizontally", X_br, Length, (50, 220)),
        Number(f"w_{n}", "Leg of a brace's four fillets", w, Length, (0.1875, 1), increment=WELD_STEP, real=REAL_LEG),
        Number(f"L_w_{n}", "Length of each", L_w, Length, (6, 40), increment=LENGTH_STEP, laps=(f"brace_{n}",)),
        when=_TWO if n == "2" else {},
    )


_STORY_RESULTS = {
    "F_br": "force in each brace",
    "P_c_br": "available compressive strength of a brace",
    "M_c_br": "available flexural strength of a brace",
    "M_Pbr": "moment left for a brace's hinge",
    "P_eq": "equivalent axial force on a brace's welds",
    "R_c_weld": "available strength of a brace's welds",
}

CALC = Calc(
    id="chevron-reserve-strength",
    title="Plastic mechanism strength of an existing chevron frame",
    paper=PAPER,
    example="the paper's example evaluation",
    question="An existing chevron beam fails the local shear check: does the frame carry the load anyway?",
    loads=("P_1", "P_2", "V_M", "w_g"),
    inputs=(
        METHOD,
        *grouped(
            "Frame",
            Choice("stories", "Stories: inverted V (1) or X (2)", 2, (1, 2)),
            ShapeInput("beam", "Beam", "W21x55"),
            Number("L_b", "Span", "300 in", Length, (180, 480)),
            Number("L_g", "Gusset length", "56 in", Length, (18, 120), increment=LENGTH_STEP),
            Choice("arm", "Rule for the lever arm e_z", "CSM", tuple(ARMS)),
            Number(
                "M_Pbm",
                "Available moment at each end of the beam",
                "0 kip*in",
                Moment,
                (0, 12000),
                NON_NEGATIVE,
                property_of="beam",
            ),
            Number("L_y", "Spacing of the beam's lateral braces", None, Length, (12, 240), derived="braced throughout"),
            Number(
                "c_end",
                "Clearance from the flange to any brace",
                None,
                Length,
                (0, 6),
                NON_NEGATIVE,
                derived="no clearance",
            ),
            Number("K", "Effective length factor of a gusset", 1.2, Ratio, (0.5, 2), real=(0.5, 2.4)),
        ),
        *grouped(
            "Loads",
            Number(
                "P_1", "Lateral load at the chevron beam", "250 kip", Force, (0, 2000), NON_NEGATIVE, real=_REAL_LOAD
            ),
            Number(
                "P_2",
                "Lateral load at the level above",
                "500 kip",
                Force,
                (0, 2000),
                NON_NEGATIVE,
                real=_REAL_LOAD,
                when=_TWO,
            ),
            Number("V_M", "Other beam shear at the gusset", "0 kip", Force, (0, 300), SIGNED),
            GRAVITY_LOAD,
        ),
        *_story_inputs("1", "HSS10x10x5/8", "46.4 in", "162 in", "1/2 in", "17 in"),
        *_story_inputs("2", "HSS10x10x1/2", "45 in", "164 in", "7/16 in", "16 in"),
        *grouped(
            "Materials",
            Number("F_y", "Beam yield stress", "50 ksi", Stress, (33, 65), specific=False),
            grade_input("grade_g", "Gusset steel", "plate"),
            grade_input("grade_br", "Brace steel", "HSS"),
            Number("F_y_g", "Gusset yield stress", None, Stress, (33, 65), derived="the grade's", former="50 ksi"),
            Number("F_y_br", "Brace yield stress", None, Stress, (33, 65), derived="the grade's", former="50 ksi"),
            Number("F_u_g", "Gusset tensile strength", None, Stress, (58, 80), derived=_OF_GRADE),
            Number("F_u_br", "Brace tensile strength", None, Stress, (58, 80), derived=_OF_GRADE),
            ELECTRODE.but(span=(60, 80)),
        ),
        Number(
            "theta_1",
            "Gusset rotation, for the drawing only",
            "10 deg",
            Angle,
            (0, 20),
            Limits(at_least=0, at_most=30),
            group="Drawing",
            origin="assumed",
            specific=False,
        ),
    ),
    results={
        "M_ch": "chevron moment",
        "V_ef_tot": "shear strength left for the chevron moment",
        "L_g_min_quick": "gusset length with which the web alone would do, roughly",
        "z": "longest end zone of any gusset",
        "e_z": "lever arm, and the length of web that yields",
        "R_u": "shear in the web if nothing helps it",
        "P_ef": "load that drives the mechanism",
        "P_web": "load carried by the web",
        "P_beam": "load carried by the beam's end hinges",
        "P_braces": "load carried by the braces' hinges",
        "P_mech": "strength of the mechanism",
        "brace_share": "share of the braces' hinge moments that is needed",
    }
    | {
        f"{name}_{n}": f"{level.lower()} story: {meaning}"
        for n, level in LEVELS.items()
        for name, meaning in _STORY_RESULTS.items()
    },
    procedure=evaluate,
    headline=("P_ef", "P_mech", "P_web", "e_z"),
    standards=(AISC_360_TITLE,),
    scope=(
        "For existing frames. In a new one, make the gusset long enough for the web alone.",
        "The braces meet at midspan and carry equal and opposite forces. Their weak axis is used throughout.",
        "Each brace is slotted over its gusset for the length of its welds, and the slot is not reinforced. "
        "Each gusset is just deep enough for that lap.",
        "Each brace forms a hinge at both ends, and its corner gusset is taken not to rotate.",
        "Both loads act the same way. So the braces leave no unbalanced force on the beam, and the two gussets never "
        "press on the web from both sides at once.",
        BEAM_SCOPE,
        "The beam's two ends share P_1 equally. M_Pbm must already allow for its end connections.",
        "The gusset is more than d from the beam's end, so J10 applies in its interior form.",
        "The end zones are sized against crippling for the web's whole shear strength, however light the load.",
        "R_u and L_g_min_quick are information: a frame can miss both and still pass.",
        "V_M is the shear that w_g and any other load cause at the gusset. w_g itself loads only the beam as a member.",
        "Not checked: the gusset-to-beam welds and the gussets' diagonal sections (see chevron-connection), the "
        "gussets and corner connections under the hinge moments, brace shear, point loads on the beam, rotation "
        "capacity, and a mechanism with flexural hinges beside the gusset.",
    ),
    symbols={"brace_share": "eta_br", "r_1": "r_weld", "Delta_x": "Delta_x4", "load_ratio": "p_e"},
    former_names={"R_c_bs_1": "R_block_gusset_1"},
    drawing=drawings.mechanism,
    plots=(plots.contributions,),
    variants=(
        {"arm": "USM", "M_Pbm": "3000 kip*in", "method": "ASD"},
        {"stories": 1, "arm": "CSM-centroid", "P_1": "150 kip", "w_1": "3/16 in", "L_w_1": "24 in"},
        {"brace_1": "HSS12x12x3/8", "h_c_2": "150 in", "beam": "W24x55", "P_1": "400 kip"},
        {"L_y": "60 in", "c_end": "1 in", "w_g": "1 kip/ft", "L_c_1": "18 ft", "F_y_br": "42 ksi"},
        {"L_g": "30 in"},
        {"L_g": "30 in", "arm": "USM"},
        {"V_M": "300 kip"},
    ),
)
