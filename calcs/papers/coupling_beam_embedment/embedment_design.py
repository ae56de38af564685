"""The calc `embedment-design`: the embedment that develops a W shape, as in the paper's study."""

from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, Number, grouped
from calcs.core.kinds import Length, Ratio, Stress
from calcs.core.sheet import Sheet
from calcs.core.units import inch
from calcs.mechanics.bearing import NotConverged
from calcs.papers.coupling_beam_embedment import PAPER, drawings, model, plots, procedure, study
from calcs.papers.coupling_beam_embedment import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.steel.grades import take_grade
from calcs.steel.shapes import ShapeInput, look_up

# On each side: 3/4 in. of cover, a No. 5 tie, a No. 10 bar and a 1 in. gap (Table 6).
_ROOM_FOR_BARS = 2 * (0.75 + 0.625 + 1.27 + 1) * inch


def design(s: Sheet) -> None:
    s.heading("Shear that the beam can deliver")
    take_grade(s, "beam", "F_y", is_demand=True)
    look_up(s, "beam", "d", "b_f", "t_w", "k", "Z_x")
    basis.steel_modulus(s)
    available_web_shear(s, "phi_V_n_beam")
    basis.resistance_factor(s, basis.FLEXURE, "b")
    s.apply(eq.design_shear)
    procedure.state_concrete(s, _ROOM_FOR_BARS - study.FIT, "the paper's details need a wall {7.29 in} wider than it")
    s.warn(s.phi > 0.90, procedure.FOR_TESTS)
    for name in ("current", "revised"):
        procedure.state_bearing(s, name).apply(eq.required_length)
    s.apply(eq.length_ratio)
    s.warn(s.L_e_ratio < 1, "Eq. 1, which is the code's, needs the longer embedment here. Provide {L_e_current}.")
    procedure.start_model(s, "L_e_revised")
    s.given("eps_f", model.FACE_STRAIN, Ratio, "Strain at the wall face", f"{eq.SOURCE}, Table 3")
    try:
        found = model.embedment(s.w, s.g, s.V_req)
    except NotConverged:
        s.reject("g", procedure.NO_EQUILIBRIUM)
    s.given("L_e_model", found.L_e, Length, "Embedment at which the model carries V_req", procedure.ITERATION)
    procedure.show_equilibrium(s, found.c_over_L_e, "L_e_model")
    procedure.review_proportions(s, s.L_e_model > s.L_e_revised, "Provide the {L_e_model} that the model needs.")


CALC = Calc(
    id="embedment-design",
    title="Embedment that develops a coupling beam",
    paper=PAPER,
    example="the most extreme case of the paper's study",
    question="How far must a W-shape coupling beam be embedded in a concrete wall to develop its strength?",
    inputs=(
        *grouped(
            "Beam",
            ShapeInput("beam", "Shape", "W18x311"),
            Number("g", "Full clear span", "48 in", Length, (48, 120)),
            procedure.GRADE,
            procedure.F_Y,
        ),
        *grouped(
            "Wall",
            Number("b_w", "Thickness", "24 in", Length, (18, 54), increment=LENGTH_STEP, origin="inferred"),
            Number("f_c", "Concrete strength", "4 ksi", Stress, (4, 10)),
            procedure.ROOM_FOR_BARS,
        ),
        *grouped("Connection", procedure.PHI),
    ),
    results={
        "phi_M_n": "design flexural strength of the beam",
        "phi_V_n_beam": "design shear strength of the beam",
        "V_u": "shear that the connection must develop",
        "L_e_current": "embedment that Eq. 1 requires",
        "L_e_revised": "embedment that Eq. 2 requires",
        "L_e_ratio": "revised length over the current one",
        "L_e_model": "embedment that the equilibrium model requires",
        "c_over_L_e": "its neutral axis's depth over the embedment",
    },
    procedure=design,
    headline=("L_e_revised", "L_e_current", "L_e_model", "V_u"),
    standards=(*procedure.STANDARDS, basis.AISC_360_TITLE),
    scope=(*procedure.SCOPE, "The design shear is the study's (Table 6). It has no R_y and no strain hardening."),
    standing_note=procedure.STANDING_NOTE,
    symbols=procedure.SYMBOLS,
    drawing=drawings.embedded_beam,
    plots=(plots.strength_against_length,),
    variants=({"beam": "W16x26", "g": "10 ft", "f_c": "10 ksi"}, {"b_w": "12 in"}),
)
