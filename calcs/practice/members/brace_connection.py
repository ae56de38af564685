"""The calc `brace-connection`: a brace's end on its gusset."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.equations import Values, equations
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import NON_NEGATIVE, PLATE_STEP, Number, grouped
from calcs.core.kinds import Force, Length, Ratio, Stress
from calcs.core.maths import at_least, negated, pi, tan
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.methods.loads import complete_forces
from calcs.practice.members import SOURCE, end_drawing, gusset, plots
from calcs.practice.members.bolt_layout import assume_end_distances
from calcs.practice.members.brace import width_of
from calcs.practice.members.brace_end import check_end
from calcs.practice.members.brace_inputs import BOLTS, BRACE, JOINT, REINFORCEMENT, WELDS
from calcs.standards.aisc_360.b_design.basis import (
    AISC_360,
    AISC_360_TITLE,
    COMPRESSION,
    METHOD,
    available_strength,
    governing,
    need_modulus,
)
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength
from calcs.standards.aisc_360.e_compression.slender_elements import effective_section
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.section_strength import strengths_of

_FORCES = {"T_r": Force, "C_r": Force}
_FULL_WIDTH = Assumption(
    "b_g",
    taken="The gusset is taken to be at least {l_whitmore} wide at the brace's end, so that it holds the whole "
    "Whitmore section",
    otherwise="its edges taper at 15° to the brace and leave only {b_taper}",
    cure="Enter b_g, the gusset's width across the brace's end.",
)
_SHORT_GUSSET = Assumption(
    "L_1",
    taken="The gusset's buckling length is taken as {L_1}",
    otherwise="it is as long as {30 in}",
    cure="Enter L_1, the distance from the Whitmore section to the gusset's support.",
)
_LIGHT = 0.2  # of the gusset's strength in buckling: so little that the example's L_1 seldom matters


@equations(AISC_360)
def _tapered_plate(H: Length, L_wh: Length) -> Values:
    # Width of a narrow gusset, whose edges start an inch from the brace and spread at 15° [=geometry]
    b_taper: Length = H + 2 * inch + 2 * L_wh * tan(pi / 12)
    return locals()


def check_connection(s: Sheet) -> None:
    s.heading("Steels and forces")
    take_grade(s, "brace", "F_y", "F_u")
    is_unstated = "grade_g" not in s and "F_y_g" not in s
    take_grade(s, "plate", F_y="F_y_g", F_u="F_u_g", grade="grade_g")
    note = "The gusset is taken as {F_y_g} plate, which the drawings must specify. For A36 plate, enter grade_g."
    s.remark(is_unstated, note, key="gusset_grade")
    present = complete_forces(s, _FORCES, {"T_r": 220 * kip, "C_r": 180 * kip})
    s.remark("C_r" not in present, "No compression was entered, so this is checked as a tension-only brace.")
    s.remark("T_r" not in present, "No tension was entered, so this is checked for compression alone.")
    _review_separation(s)
    if not check_end(s):
        return
    if s.joint == "bolted":
        assume_end_distances(s)
    if "C_r" in present:
        _check_stub(s)
    _check_whitmore(s)
    if "L_1" in s or s.C_r > 0:
        _check_buckling(s)
    s.used("K")


def _review_separation(s: Sheet) -> None:
    """A wider gap only helps the member, and only in compression."""
    if s.brace.family == "2L" and s.brace.gap:
        closer = negated(at_least(s.t_g, s.brace.gap - inch / 16))
        apart = "The gusset holds the angles only {t_g} apart, which is less than the separation in the name {brace}"
        cure = "so the brace buckles sooner. Name a separation of at most {t_g}, or use a thicker gusset"
        s.warn(closer & (s.C_r > 0), f"{apart}, {cure}.", key="separation")
        s.remark(closer & (s.C_r == 0), f"{apart}. That does not weaken a brace in tension.", key="separation")


def _check_stub(s: Sheet) -> None:
    s.heading("The brace in compression, as a stub")
    need_modulus(s)
    s.apply(compressive_strength, F_n="F_y", A=effective_section(s, "brace", F_n="F_y"), P_n="P_n_stub")
    available_strength(s, COMPRESSION, "st", "P_n_stub", "R_stub")
    advice = "However short it is, the brace would yield or its walls or legs would buckle. Use a thicker one."
    s.check("Brace in compression, as a stub", "C_r", "R_stub", f"{AISC_360}, E3 and E7", advice, key="brace_stub")
    note = "The brace's buckling between its ends is not checked here. Check it with steel-member."
    s.remark(s.C_r > 0, note, key="brace_buckling")


def _check_whitmore(s: Sheet) -> None:
    s.heading("Whitmore section")
    if "b_g" in s:
        gusset.whitmore_section(s, "l_spread")
        governing(s, ("l_spread", "b_g"), "l_whitmore")
        advice = "The brace's joint is wider than the gusset. Use a wider gusset."
        s.check("Joint fits the gusset", "B_wh", "b_g", "geometry", advice, detailing=True)
    else:
        gusset.whitmore_section(s)
        s.apply(_tapered_plate, H=width_of(s.brace))
        s.assume(_FULL_WIDTH, s.b_taper, when=s.b_taper < s.l_whitmore)
        note = "The gusset must be {l_whitmore} wide across the brace's end; if it is not, enter b_g."
        s.remark(s.b_taper >= s.l_whitmore, note, key="gusset_width")
    gusset.check_whitmore(s)


def _check_buckling(s: Sheet) -> None:
    s.heading("Buckling of the gusset")
    entered = "L_1" in s
    if not entered:
        s.given("L_1", 8 * inch, Length, "Not entered, so this is the example's", "the example")
    gusset.check_buckling(s)
    if entered:
        return
    if s.C_r < _LIGHT * s.R_buckling:
        s.assume(_SHORT_GUSSET, 30 * inch)
    else:
        s.from_example("L_1")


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
        "R_stub": "the brace in compression, if too short to buckle as a column",
        "R_block_brace": "block shear of bolted angles",
        "R_block_gusset": "block shear of the gusset",
        "R_weld": "the four fillets",
        "R_wall": "shear of the brace beside the welds",
        "w_shown": "leg to show at a slot, with its gap",
        "g_heel": "gage from the angles' heel to the nearest bolts",
        "w_r_shown": "leg to show along the plates on a round brace",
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
        "Two lines of bolts are not staggered. Dimensions that are left out are chosen, and a note states them.",
        "The forces are taken as given. Expected seismic strengths and AISC 341's limits are for chevron-connection.",
    ),
    drawing=end_drawing.brace_end,
    plots=(plots.strengths_by_lap,),
    variants=(
        _ANGLES,
        _ANGLES | {"n_lines": 1, "n_bolts": 14, "slip": "none", "b_g": "20 in", "method": "ASD"},
        {"brace": "HSS6.625x0.375", "reinforced": True, "T_r": "320 kip", "l": "18 in"},
        {"brace": "2L4x4x3/8x3/8", "t_g": "3/8 in", "l": "20 in", "w": "3/16 in", "C_r": "60 kip", "L_1": "1 in"},
        _ANGLES | {"d_b": "20 mm", "c_wrench": "30 mm", "C_r": "10 kip"},
    ),
)
