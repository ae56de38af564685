"""The calc `chevron-lower-bound`: gusset, web and welds."""

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, WELD_STEP, Choice, Number, grouped
from calcs.core.kinds import Force, Length, Ratio, Stress
from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.methods.chevron import cut_plate, fit, interface, lower_bound
from calcs.methods.chevron.gusset import check_section_at_braces
from calcs.methods.chevron.web import check_sliding
from calcs.papers.chevron_lower_bound import PAPER, drawings, plots
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.papers.chevron_lower_bound.connection import (
    BEAM_INPUTS,
    INPUTS,
    LOADS,
    SCOPE,
    check_beam,
    check_bearing,
    check_room,
    compare_with_uniform_stress,
    state_connection,
)
from calcs.papers.chevron_lower_bound.weld import fillet_pair
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.welds import check_least_size, fillet_strength
from calcs.standards.aisc_manual.part_8_welds import MANUAL

SOURCE = PAPER.authors
_LEAST_ELECTRODE_SHARE = 0.85  # of the plain ratio of strengths; recalled from Manual Table 8-3
RECTANGLE, CUT = OUTLINES = ("rectangle", "cut")
_RECTANGULAR = Assumption(
    "outline",
    taken="The gusset is taken as a whole rectangle, as in the paper",
    otherwise="its corners are cut square to the braces, as chevron-connection cuts them",
    cure=f'Use a thicker or deeper gusset, or leave its corners on and set outline to "{RECTANGLE}".',
)
F_U_G = Number(
    "F_u_g", "Gusset tensile strength", None, Stress, (58, 80), derived="from the grade of F_y_g", former="65 ksi"
)


def check_connection(s: Sheet) -> None:
    state_connection(s)
    check_gusset(s)
    check_web(s)
    check_sliding(s, "A_b")
    check_beam(s)
    if check_room(s):
        fit.check_widest_section(s, "A brace", "P", "theta", "B_br" if "B_br" in s else "")
        if "B_br" in s:
            fit.compare_buckling(s, "A brace", "P")
        _check_ends(s)
    check_section_at_braces(s, F_V="A_b", F_N="N")
    check_welds(s)
    check_weld_size(s)
    _compare_with_ductility_factor(s)
    s.heading("For comparison: the length that the uniform stress method needs")
    compare_with_uniform_stress(s, gussets=1)


def _check_ends(s: Sheet) -> None:
    """The paper's gusset is a rectangle, and it checks no section beside a brace."""
    s.used("outline")
    if "B_br" not in s:
        s.refuse(
            "outline" in s and s.outline == CUT, "outline", "can be cut only to a brace of known width; enter B_br"
        )
        return
    if "outline" not in s or s.outline != CUT:
        s.assume(_RECTANGULAR, CUT)
        return
    s.heading("The gusset's ends, with its corners cut square to the braces")
    plate = s.part("cut")
    plate.given("c_side", cut_plate.USUAL_SHOULDER, Length, "Usual width of plate beside a brace", "detailing")
    plate.apply(fit.least_plate, l="l_0")
    plate.apply(fit.farthest_cut)
    advice = "There is no room for a lap with plate beside it. Use a longer or deeper gusset."
    if plate.require("A brace, fit on the cut plate", "a_min", "a_cut", fit.SOURCE, advice, key="fit_length"):
        plate.apply(cut_plate.outline)
        plate.given("F_V", s.A_b, Force, "Shear along the flange, which is A_b", "statics")
        plate.apply(interface.plate_strengths)
        plate.apply(interface.uniform_interface, M_f="M_g")
        cut_plate.check_ends(plate, plate, "Gusset", "B_br", concentrated=False)


def check_gusset(s: Sheet) -> None:
    s.heading("Gusset")
    check_gusset_at_flange(s)
    s.apply(lower_bound.section, t="t_g", L="d_g", A="A_vertical")
    s.apply(lower_bound.gusset_shear, A="A_vertical", V_c="V_c_gusset_vertical")
    advice = "Use a deeper or thicker gusset."
    s.check(
        "Gusset, vertical shear",
        "V",
        "V_c_gusset_vertical",
        f"{SOURCE}, Eqs. 3 and 4",
        advice,
        key="gusset_vertical_shear",
    )


def check_gusset_at_flange(s: Sheet) -> None:
    basis.resistance_factor(s, basis.SHEAR_RUPTURE._replace(limit_state="rupture", section="J4"), "r")
    s.apply(lower_bound.section, t="t_g", L="L_g", A="A_g")
    s.apply(lower_bound.plastic_modulus, t="t_g", Z="Z_g")
    s.apply(lower_bound.gusset_shear, A="A_g", V_c="V_c_gusset")
    s.apply(lower_bound.gusset_normal)
    lower_bound.check_plate(s, "gusset", "Gusset at the flange")


def check_web(s: Sheet) -> None:
    s.heading("Web")
    s.apply(lower_bound.web_strengths)
    lower_bound.check_plate(s, "web", "Web at the flange")
    check_bearing(s)


def check_welds(s: Sheet) -> None:
    check_weld_strength(s)
    s.check(
        "Weld ductility",
        "w_ductile",
        "w",
        f"{SOURCE}, Eq. 16",
        "Use a weld of at least {w_ductile}.",
        detailing=True,
        key="weld_ductility",
    )


def check_weld_strength(s: Sheet) -> None:
    s.heading("Welds")
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")
    s.apply(eq.weld_loading)
    try:
        weld = fillet_pair(s.a, s.n)
    except ArithmeticError as error:
        s.reject("N", f"is too large beside A_b for the weld's analysis: {error}")
    s.attach("weld", weld)
    description = "Coefficient of two E70 fillets, by the instantaneous center; kips per inch, per sixteenth"
    s.given("C_weld", weld.shear, Ratio, description, MANUAL, unconfirmed=True)
    s.apply(eq.weld_sizes)
    s.check(
        "Weld strength",
        "w_req",
        "w",
        f"{SOURCE}, Eq. 15",
        "Use a weld of at least {w_req}, or a longer gusset.",
        key="weld_strength",
    )
    s.warn(
        (s.F_EXX > 71 * ksi) & (s.w_req > _LEAST_ELECTRODE_SHARE * s.w) & (s.w_req <= s.w),
        "Above E70 the Manual counts on less of an electrode's strength than is used here, and this weld has little "
        "to spare. Use a larger weld.",
        key="strong_electrode",
    )


def _compare_with_ductility_factor(s: Sheet) -> None:
    s.heading("For comparison: the weld with the Manual's ductility factor")
    s.apply(fillet_strength)
    weld = interface.size_uniform_weld(s, with_ductility_factor=True, V="A_b", A="N", M="M_g")
    weld.warn(
        at_most(s.w_req, s.w) & negated(at_most(weld.w_req, s.w)),
        "The weld passes by the instantaneous center, as in the paper. chevron-connection applies the Manual's "
        "ductility factor of 1.25 to a uniform stress, and fails a leg under {w_req}. Use that leg, or a longer "
        "gusset.",
        key="rival_ductility_factor",
    )


def check_weld_size(s: Sheet) -> None:
    check_least_size(s, "t_g", "t_f")
    fit.check_flange_width(s, "Welds on the flange", "w")


CALC = Calc(
    id="chevron-lower-bound",
    title="Chevron gusset, web and welds by the lower bound theorem",
    paper=PAPER,
    example="the paper's example",
    question="Do this chevron gusset, its welds and the beam's web work, if the gusset takes the vertical shear?",
    loads=LOADS,
    inputs=(
        *INPUTS,
        *grouped(
            "Gusset depth and welds",
            Number(
                "d_g",
                "Gusset depth at mid-length",
                "14 in",
                Length,
                (8, 40),
                increment=LENGTH_STEP,
                real=fit.REAL_DEPTH,
            ),
            F_U_G,
            Number("w", "Leg of each of two fillets", "1/4 in", Length, (0.1875, 1), increment=WELD_STEP),
            Number("F_EXX", "Weld metal strength", "70 ksi", Stress, (60, 80), specific=False),
            Number("B_br", "Brace width", None, Length, (3, 16), derived="whatever fits"),
            Choice("outline", "A whole rectangle, or cut square to the braces", None, OUTLINES, derived=RECTANGLE),
        ),
        *BEAM_INPUTS,
    ),
    results={
        "V": "vertical component of each brace force",
        "P": "the larger brace force",
        "M_g": "moment at the flange",
        "V_c_beam": "the beam's available shear",
        "V_c_gusset_vertical": "gusset's available shear at mid-length",
        "V_c_gusset": "gusset's available shear at the flange",
        "M_c_gusset": "gusset's available moment at the flange",
        "ratio_gusset": "gusset's interaction",
        "V_c_web": "web's available shear along the gusset",
        "M_c_web": "web's available moment along the gusset",
        "ratio_web": "web's interaction",
        "R_r": "bearing force on half the gusset's length",
        "R_c_crippling": "available crippling strength",
        "C_weld": "instantaneous-center coefficient: nominal, for E70",
        "D_req": "required leg in sixteenths of an inch, unrounded",
        "w_ductile": "leg that makes the thinner plate yield first",
    },
    procedure=check_connection,
    headline=("M_g", "ratio_web", "ratio_gusset", "w_ductile"),
    standards=(basis.AISC_360_TITLE,),
    scope=SCOPE,
    symbols={"load_ratio": "p_e"},
    drawing=drawings.elevation,
    plots=(plots.envelope_and_weld,),
    variants=(
        {"N": "150 kip", "method": "ASD", "beam": "W30x90", "F_EXX": "80 ksi"},
        {
            "N": "20 kip",
            "L_beam": "25 ft",
            "L_b": "12.5 ft",
            "w_g": "1 kip/ft",
            "N_acts": "up",
            "outline": "cut",
            "B_br": "8 in",
        },
    ),
    vectorised=False,
)
