"""The calc `embedment-check`: the strength of a given embedment, by both equations and by the model."""

from calcs.core.calc import Calc
from calcs.core.inputs import LENGTH_STEP, Choice, Limits, Number, grouped
from calcs.core.kinds import Force, Length, Ratio, Stress
from calcs.core.maths import at_most, largest
from calcs.core.sheet import Sheet
from calcs.core.units import inch
from calcs.mechanics.bearing import NotConverged
from calcs.papers.coupling_beam_embedment import PAPER, beam, drawings, model, plots, procedure
from calcs.papers.coupling_beam_embedment import equations as eq
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE
from calcs.steel.shapes import ShapeInput

_LEAST_TESTED_ROOM = 4.7 * inch  # wall less flange, in specimens SK-3 and SK-4
_NO_SHAPE = {"beam": None}


def check(s: Sheet) -> None:
    (beam.check_shape if "beam" in s else beam.check_strongest)(s)
    procedure.state_concrete(s, _LEAST_TESTED_ROOM, "every tested wall was {4.7 in} wider than it, or more")
    for name, reference in (("current", eq.CURRENT), ("revised", eq.REVISED)):
        part = procedure.state_bearing(s, name)
        part.apply(eq.strength)
        part.apply(eq.utilization)
        part.apply(eq.required_length)
        if name in ("current", s.equation):  # a proposal cannot excuse a design from the code
            advice = f"Embed the beam further: round up from {{L_e_{name}}}."
            part.check(f"Embedment, {name} equation", "V_u", "phi_V_n", reference, advice)
    s.warn(
        (s.equation == "current") & at_most(s.ratio_current, 1) & (s.ratio_revised > 1 + 1e-9),
        "Eq. 1 overestimated all six of the paper's longer embedments, and by Eq. 2 this one fails, at "
        "{ratio_revised}. Embed the beam {L_e_revised} to meet both.",
        key="rival_revised",
    )
    s.warn((s.phi > 0.90) & (largest(s.ratio_current, s.ratio_revised) * s.phi > 0.90), procedure.FOR_TESTS)
    procedure.start_model(s, "L_e")
    try:
        depth = model.trials(s.g, s.L_e, s.eps_f)[-1].depth
        strain, peak = model.peak(s.w, s.g, s.L_e)
    except NotConverged:
        s.reject("g", procedure.NO_EQUILIBRIUM)
    procedure.show_equilibrium(s, depth, "L_e")
    procedure.review_proportions(s, s.V_model < s.V_req, "It gives {V_model} against {V_req}. Embed the beam further.")
    s.given("V_peak", peak, Force, "Largest shear, for face strains of 0.002 to 0.006", procedure.ITERATION)
    s.given("eps_f_peak", strain, Ratio, "Strain at the face under that shear", procedure.ITERATION)


CALC = Calc(
    id="embedment-check",
    title="Strength of a coupling beam's embedment",
    paper=PAPER,
    example="specimen SK-5 at its test load",
    question="Is a steel coupling beam embedded far enough in its concrete wall for a given shear?",
    loads=("V_u",),
    inputs=(
        *grouped(
            "Connection",
            Number("L_e", "Embedment from the wall face", "19 in", Length, (6, 100), increment=LENGTH_STEP),
            Number("V_u", "Required shear", "109 kip", Force, (10, 1200), real=(1.5, 10000)),
            Choice("equation", "Revised (Eqs. 1 and 2), or current (Eq. 1 alone)", "revised", ("revised", "current")),
            procedure.PHI,
        ),
        *grouped(
            "Beam",
            ShapeInput("beam", "Shape, to check it too", None),
            Number(
                "b_f",
                "Flange width",
                "8.05 in",
                Length,
                (4, 17),
                increment=LENGTH_STEP,
                real=(3.9, 24),
                when=_NO_SHAPE,
                property_of="beam",
            ),
            Number("d", "Depth", "12.1 in", Length, (6, 33), real=(4, 48), when=_NO_SHAPE, property_of="beam"),
            Number("g", "Full clear span", "54 in", Length, (12, 120)),
            procedure.GRADE,
            procedure.F_Y,
        ),
        *grouped(
            "Wall",
            Number("b_w", "Thickness", "15 in", Length, (10, 54), increment=LENGTH_STEP, real=(6, 96)),
            Number("f_c", "Concrete strength", "6.98 ksi", Stress, (3, 10)),
            procedure.ROOM_FOR_BARS,
        ),
        *grouped(
            "Equilibrium model",
            Number(
                "eps_f",
                "Strain at the wall face",
                model.FACE_STRAIN,
                Ratio,
                (0.001, 0.006),
                Limits(above=0, at_most=0.006),
            ),
        ),
    ),
    results={
        "beta_1": "stress block factor",
        "alpha": "width that bears, over the flange's",
        "L_e_over_d": "embedment over beam depth",
        "V_n_current": "nominal strength by Eq. 1",
        "V_n_revised": "nominal strength by Eq. 2",
        "ratio_current": "required over design strength, by Eq. 1",
        "ratio_revised": "required over design strength, by Eq. 2",
        "L_e_current": "embedment that Eq. 1 requires",
        "L_e_revised": "embedment that Eq. 2 requires",
        "V_model": "nominal strength of the equilibrium model",
        "c_over_L_e": "its neutral axis's depth over the embedment",
        "V_peak": "the model's largest shear at any face strain",
        "eps_f_peak": "the face strain under that shear",
    },
    procedure=check,
    headline=("V_n_revised", "V_n_current", "L_e_revised", "L_e_current"),
    standards=(*procedure.STANDARDS, AISC_360_TITLE),
    scope=(*procedure.SCOPE, "The beam is checked if its shape is named, unbraced and with no axial force."),
    standing_note=procedure.STANDING_NOTE,
    symbols=procedure.SYMBOLS,
    drawing=drawings.embedded_beam,
    plots=(plots.strength_against_length,),
    variants=(
        {"equation": "current"},
        {"L_e": "60 in", "f_c": "10 ksi", "b_w": "10 in", "eps_f": 0.0015},
        {"beam": "W12x45", "c_bars": "3 in"},
        {"V_u": "600 kip", "b_w": "9 in"},
    ),
)
