"""The calc `brace-connection`: a brace's end on its gusset."""

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import NON_NEGATIVE, PLATE_STEP, Number, grouped
from calcs.core.kinds import Force, Length, Ratio, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.methods.loads import complete_forces
from calcs.practice.members import SOURCE, end_drawing, gusset, plots
from calcs.practice.members.brace_end import check_end
from calcs.practice.members.brace_inputs import BOLTS, BRACE, JOINT, REINFORCEMENT, WELDS
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE, METHOD, governing
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.section_strength import strengths_of

_FORCES = {"T_r": Force, "C_r": Force}


def check_connection(s: Sheet) -> None:
    s.heading("Steels and forces")
    take_grade(s, "brace", "F_y", "F_u")
    take_grade(s, "plate", F_y="F_y_g", F_u="F_u_g", grade="grade_g")
    present = complete_forces(s, _FORCES, {"T_r": 220 * kip, "C_r": 180 * kip})
    s.remark("C_r" not in present, "No compression was entered, so this is checked as a tension-only brace.")
    s.remark("T_r" not in present, "No tension was entered, so this is checked for compression alone.")
    if s.brace.family == "2L" and s.brace.gap:
        s.warn(  # a wider gap only helps the member
            s.t_g < s.brace.gap - inch / 16,
            "The gusset holds the angles only {t_g} apart. Name that separation, and check the member with it.",
        )
    if not check_end(s):
        return
    if "C_r" in present:  # E1 and D2(a) have the same factors
        advice = "The brace would yield even if it could not buckle. Use a heavier one."
        s.check("Brace in compression, at most", "C_r", "R_yield", f"{AISC_360}, E3", advice)
    s.heading("Whitmore section")
    if "b_g" in s:
        gusset.whitmore_section(s, "l_spread")
        governing(s, ("l_spread", "b_g"), "l_whitmore")
        advice = "The brace's joint is wider than the gusset. Use a wider gusset."
        s.check("Joint fits the gusset", "B_wh", "b_g", "geometry", advice, detailing=True)
    else:
        gusset.whitmore_section(s)
        s.remark(True, "The gusset must be {l_whitmore} wide across the joint's inner end; if it is not, enter b_g.")
    gusset.check_whitmore(s)
    if "L_1" in s or s.C_r > 0:
        s.heading("Buckling of the gusset")
        if "L_1" not in s:
            s.given("L_1", 8 * inch, Length, "Not entered, so this is the example's", "the example")
            s.from_example("L_1")
        gusset.check_buckling(s)
    s.used("K")


_YIELD = Number("F_y", "Yield stress", None, Stress, (35, 55), derived="the grade's")
_TENSILE = Number("F_u", "Tensile strength", None, Stress, (58, 80), real=(40, 115), derived="the grade's")
_TENSION = Number("T_r", "Greatest tension", None, Force, (0, 1000), NON_NEGATIVE, derived="none")
_ANGLES = {"brace": "2L8x6x1/2LLBB", "joint": "bolted", "n_lines": 2, "slip": "A", "T_r": "150 kip"}

CALC = Calc(
    id="brace-connection",
    title="A brace's end on its gusset",
    source=SOURCE,
    question="Do the welds or bolts, the brace's end and the gusset behind it carry the brace's force?",
    example="an illustration of ours",
    inputs=(
        METHOD,
        *grouped("Brace", BRACE, grade_input("grade", "Steel", "HSS", "pipe", "shape"), _YIELD, _TENSILE, JOINT),
        *grouped("Forces, as magnitudes", _TENSION, _TENSION.but(name="C_r", meaning="Greatest compression")),
        *WELDS,
        *BOLTS,
        *REINFORCEMENT,
        *grouped(
            "Gusset",
            Number("t_g", "Thickness", "1/2 in", Length, (0.25, 2), increment=PLATE_STEP, real=(0.18, 5.5)),
            grade_input("grade_g", "Steel", "plate"),
            _YIELD.but(name="F_y_g"),
            _TENSILE.but(name="F_u_g"),
            Number("L_1", "Buckling length, from the Whitmore section", None, Length, (0, 30), NON_NEGATIVE),
            Number("K", "Its effective length factor", 1.2, Ratio, (0.5, 2), real=(0.5, 2.4)),
            Number("b_g", "Width at the Whitmore section", None, Length, (6, 48), derived="wide enough"),
        ),
    ),
    results={
        "U": "shear lag factor",
        "A_e": "effective net area",
        "R_yield": "yielding of the brace",
        "R_rupture": "rupture of the brace",
        "R_block_brace": "block shear of bolted angles",
        "R_block_gusset": "block shear of the gusset",
        "R_weld": "the four fillets",
        "R_wall": "shear of the brace beside the welds",
        "w_shown": "leg to show at a slot, with its gap",
        "R_bolts": "the bolts, each at the least of shear, bearing and tearout",
        "R_slip": "slip of a slip-critical joint",
        "l_whitmore": "width of the Whitmore section",
        "R_whitmore": "yielding of the Whitmore section",
        "R_whitmore_net": "its rupture through the bolts",
        "R_buckling": "buckling of the gusset",
    },
    procedure=check_connection,
    forces=Forces(
        {"T_r": Take(AXIAL, 1, "clipped"), "C_r": Take(AXIAL, -1, "clipped")}, strengths_of("brace"), is_member=False
    ),
    loads=tuple(_FORCES),
    headline=("R_rupture", "R_weld", "R_bolts", "R_block_gusset", "R_buckling"),
    standards=(AISC_360_TITLE,),
    scope=(
        "The force is axial and concentric, and is not a fatigue load. An angle's two welds are of equal length.",
        "The brace's buckling is for steel-member, and the gusset's edges and their welds for chevron-connection.",
        "K = 1.2 suits a gusset that can sway, held along one edge; less needs a reason, such as two held edges.",
        "Bolts are in standard holes, without fillers, and deformation at a hole is a design consideration.",
        "The forces are taken as given. Expected seismic strengths and AISC 341's limits are for chevron-connection.",
    ),
    drawing=end_drawing.brace_end,
    plots=(plots.strengths_by_lap,),
    variants=(
        _ANGLES,
        _ANGLES | {"n_lines": 1, "n_bolts": 14, "slip": "none", "b_g": "20 in", "method": "ASD"},
        {"brace": "HSS6.625x0.375", "reinforced": True, "T_r": "320 kip", "l": "18 in"},
        {"brace": "2L4x4x3/8x3/8", "t_g": "3/8 in", "l": "20 in", "w": "3/16 in", "C_r": "60 kip", "L_1": "1 in"},
    ),
)
