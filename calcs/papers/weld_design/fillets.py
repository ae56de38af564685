"""What the three calcs share."""

from calcs.core.assumptions import Assumption
from calcs.core.inputs import PLATE_STEP, WELD_STEP, Choice, Number, grouped
from calcs.core.kinds import Length, Ratio, Stress
from calcs.core.maths import at_least
from calcs.core.sheet import Sheet
from calcs.papers.weld_design import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.welds import REAL_LEG, check_least_size, fillet_strength
from calcs.steel.grades import grade_input, take_grade

EXAMPLE = "an illustration of ours; the paper has no worked example"
LEG = Number("w", "Fillet leg provided", "1/4 in", Length, (0.125, 1), increment=WELD_STEP, real=REAL_LEG)
SIDES = Choice("sides", "Weld lines on the same plane", 2, (1, 2), specific=True)
REAL_PART = (0.05, 5.5)  # in inches; 6 and up is a plate in millimetres
GRADE = grade_input("grade", "Steel", "plate")
YIELD = Number("F_y", "Yield stress", None, Stress, (36, 70), real=(30, 120), derived="the grade's")
TENSILE = Number("F_u", "Tensile strength", None, Stress, (58, 100), real=(40, 130), derived="the grade's")
OTHER_PART = tuple(
    grouped(
        "The part that it is welded to",
        Number("t_other", "Thickness", None, Length, (0.1, 3), increment=PLATE_STEP, derived="not checked"),
        GRADE.but(name="grade_other", meaning="Steel (for A992, choose A572 Gr. 50)"),
        YIELD.but(name="F_y_other"),
        TENSILE.but(name="F_u_other"),
    )
)
OTHER_STEEL = Assumption(
    "grade_other",
    taken="The other part is taken to have a yield stress of {F_y_other}",
    otherwise="it is of A36 steel",
    cure="Enter its steel as grade_other, or its yield stress as F_y_other.",
)
PLATE_STEEL = Assumption(
    "grade",
    taken="The plate is taken to have a yield stress of {F_y}",
    otherwise="it is of A36 steel",
    cure="Enter its steel as grade, or its yield stress as F_y.",
)
SCOPE = (
    "The welds join plates. At the end of a rectangular HSS in tension, no directional increase is allowed.",
    "The other part is checked only if its thickness is entered, and only in shear beside the welds. Its bending, "
    "the concentrated forces of Section J10, and any load from its far face are not checked.",
    "Required sizes are not rounded up.",
)


def state_fillets(s: Sheet) -> None:
    s.heading("Weld metal")
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")
    s.apply(fillet_strength)
    lines, source = (float(s.sides), "input") if "sides" in s else (2.0, "one on each face")
    s.given("n_w", lines, Ratio, "Number of weld lines", source)


def state_shear_factors(s: Sheet) -> None:
    basis.resistance_factor(s, basis.SHEAR_RUPTURE, "r")
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")


def check_other_part(s: Sheet, shear: str) -> None:
    """`shear` names the force per length that all the welds put into it."""
    s.heading("The other part")
    steel_is_stated = "F_y_other" in s
    state_shear_factors(s)
    take_grade(s, "plate", F_y="F_y_other", F_u="F_u_other")
    s.apply(eq.other_part, v=shear, F_y="F_y_other", F_u="F_u_other")
    if "t_other" in s:
        advice = "The other part must be at least {t_req_other} thick, or it tears beside the welds."
        s.check("Other part in shear", "t_req_other", "t_other", f"{basis.AISC_360}, J4.2", advice)
        s.assume(OTHER_STEEL, "A36", when=not steel_is_stated)
    else:
        s.remark(
            True,
            "The supporting part, which the plate is welded to, is not checked. At a yield stress of {F_y_other} it "
            "must be at least {t_req_other} thick to carry the shear beside the welds. Enter t_other to check it.",
            key="unchecked_part",
            subject="t_other",
        )


def check_size_on(s: Sheet, thickness: str) -> None:
    """Check the leg against Table J2.4."""
    s.heading("Limits on the fillets")
    if "t_other" in s:
        check_least_size(s, thickness, "t_other")
        return
    check_least_size(s, thickness)
    s.remark(not at_least(s.w, s.w_min), "If the other part is the thinner, enter t_other: it sets the least leg.")
