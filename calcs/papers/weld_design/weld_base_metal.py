"""The calc `weld-base-metal`: shear rupture beside a fillet weld."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.comparisons import above
from calcs.core.inputs import LENGTH_STEP, PLATE_STEP, SIGNED, Choice, Number, Switch, grouped
from calcs.core.kinds import Force, Length, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import mm
from calcs.papers.weld_design import PAPER, drawings, fillets
from calcs.papers.weld_design import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections import welds
from calcs.steel.grades import GRADES, Grade, take_grade

T_JOINT = Assumption(
    "joint",
    taken="The joint is taken as a T-joint, in which a fillet may be of any size",
    otherwise="it is a lap joint, with the fillet along a plate's edge",
    cure="Enter joint as tee or lap.",
)
MILD_STEEL = Assumption(
    "F_y",
    taken="The yield stress is taken as {F_y}, although no listed steel has a tensile strength as low as {F_u}",
    otherwise="it is 0.55 of that tensile strength, as in mild plate",
    cure="Enter F_y.",
)


def check_base_metal(s: Sheet) -> None:
    fillets.state_fillets(s)
    s.heading("Base metal")
    _take_steel(s)
    s.apply(eq.matching_thickness)
    if s.loading == "eccentric":
        _match_the_weld(s)
    else:
        _carry_the_load(s)
    _check_limits(s)


def _take_steel(s: Sheet) -> None:
    if "F_y" in s or "grade" in s or "F_u" not in s:
        s.refuse("F_y" in s and "F_u" in s and s.F_y > s.F_u, "F_y", "cannot exceed F_u = {F_u}")
        s.assume(fillets.PLATE_STEEL, "A36", when="F_y" not in s)
        take_grade(s, "plate", "F_y", "F_u")
    elif s.loading == "concentric":
        steel = _steel_of(s.F_u)
        s.given("F_y", steel.F_y, Stress, f"Yield stress of {steel.name}, from F_u", f"ASTM {steel.name}", True)
        s.assume(MILD_STEEL, 0.55 * s.F_u, when=s.F_u < 0.99 * steel.F_u)


def _match_the_weld(s: Sheet) -> None:
    s.note("The stress beside an eccentric weld group is not known, so the base metal must match the weld.")
    s.remark(True, "No load is checked here: the eccentric weld group itself is sized elsewhere.")
    advice = "Use thicker metal, or a smaller and longer weld."
    s.check("Base metal matches the weld", "t_min", "t", f"{eq.SOURCE}, Eqs. 1 and 2", advice)
    fillets.check_other_part(s, "r_c")


def _carry_the_load(s: Sheet) -> None:
    s.note("The load is known, so J4.2 applies directly, and t_min is for information.")
    fillets.state_shear_factors(s)
    s.apply(eq.concentric_thickness)
    advice = "Use thicker metal or a longer weld."
    s.check("Base metal rupture", "t_req", "t", f"{basis.AISC_360}, J4.2", advice)
    advice = "Use thicker metal or a longer weld, or enter F_y if it is over {F_y}."
    s.check("Base metal yielding", "t_req_y", "t", f"{basis.AISC_360}, J4.2", advice)
    s.heading("Weld")
    length = welds.effective_length(s, "L") if s.end_loaded else "L"
    s.remark(length != "L", "The weld is end-loaded and over 100 legs long, so J2.2b(d) shortens it.")
    s.apply(eq.concentric_leg, L_e=length)
    advice = "Use a larger or longer weld."
    if length != "L":
        advice += " If the load enters all along the weld, turn end_loaded off, and its whole length counts."
    s.check("Weld strength", "w_req", "w", f"{basis.AISC_360}, J2.4", advice)
    s.apply(eq.shear_per_length)
    fillets.check_other_part(s, "v")


def _steel_of(F_u: float) -> Grade:
    """The strongest plate that this tensile strength allows; of two with one F_u, the one that yields first."""
    plates = sorted(GRADES["plate"], key=lambda steel: (-steel.F_u, steel.F_y))
    return next((steel for steel in plates if F_u >= 0.99 * steel.F_u), plates[-1])


def _check_limits(s: Sheet) -> None:
    fillets.check_size_on(s, "t")
    edge = "t_other" if "t_other" in s else "t"
    if "joint" not in s:
        s.assume(T_JOINT, "lap", when=above(s.w, s[edge] - 2 * mm))
    elif s.joint == "lap":
        welds.check_edge_size(s, edge)
        s.remark(edge == "t", "The edge that is welded is taken to be {t} thick. If it is not, enter t_other.")
    if "L" in s:
        welds.check_least_length(s, "L")


CALC = Calc(
    id="weld-base-metal",
    title="Base metal rupture at a fillet weld",
    paper=PAPER,
    question="Is a fillet weld, and the metal beside it, strong enough in shear?",
    loads=("R",),
    example=fillets.EXAMPLE,
    inputs=(
        basis.METHOD,
        *grouped(
            "Weld",
            fillets.LEG,
            fillets.SIDES,
            welds.ELECTRODE,
            Choice("joint", "Joint (lap: along the other part's edge)", None, ("tee", "lap"), derived="tee"),
        ),
        *grouped(
            "Base metal",
            Number("t", "Thickness", "0.43 in", Length, (0.1, 3), increment=PLATE_STEP, real=fillets.REAL_PART),
            fillets.TENSILE.but(former="65 ksi"),
            fillets.YIELD.but(derived="the grade's, or from F_u"),
            fillets.GRADE.but(meaning="Steel (for A992, choose A572 Gr. 50)"),
        ),
        *fillets.OTHER_PART,
        *grouped(
            "Load",
            Choice("loading", "Loading", "concentric", ("concentric", "eccentric")),
            Number(
                "R",
                "Total shear along the weld, through its centroid",
                "80 kip",
                Force,
                (0, 500),
                SIGNED,
                real=(0.5, 10000),
                when={"loading": "concentric"},
            ),
            Number(
                "L",
                "Length of one line",
                "10 in",
                Length,
                (2, 60),
                increment=LENGTH_STEP,
                when={"loading": "concentric"},
            ),
            Switch("end_loaded", "Does the load enter at the weld's end?", True, when={"loading": "concentric"}),
        ),
    ),
    results={
        "D": "leg in sixteenths of an inch",
        "r_n": "nominal strength of all the lines, per length",
        "r_c": "available strength, per length",
        "t_min": "base metal that matches the weld provided",
        "w_req": "leg that the load needs (concentric)",
        "t_req": "base metal that the load needs against rupture (concentric)",
        "t_req_y": "the same against yielding",
        "t_req_other": "thickness that the other part needs",
        "w_min": "least leg for the thinner part",
    },
    procedure=check_base_metal,
    headline=("t_min", "t_req", "w_req"),
    standards=(basis.AISC_360_TITLE,),
    scope=(
        *fillets.SCOPE,
        "A concentric load acts along the welds and through their centroid, so it has no moment. The weld of a single "
        "plate or a clip angle is eccentric; for that, only the base metal is checked here, and not the weld group.",
    ),
    drawing=drawings.rupture_planes,
    variants=(
        {"loading": "eccentric", "sides": 1, "method": "ASD"},
        {"L": "40 in", "joint": "lap", "t_other": "3/8 in"},
    ),
)
