"""The calc `chevron-fe`: the beam and gusset as a plane-stress model, loaded to collapse."""

from calcs.core.calc import Calc
from calcs.core.inputs import Choice, Number, grouped
from calcs.core.kinds import Force, Length, Ratio, Span, Text
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.mechanics.gusseted_beam import FLANGES, GUSSET, WEB, GussetedBeam, Pushed, push
from calcs.mechanics.verified import NOT_COLLAPSE, NoEquilibrium
from calcs.methods.chevron.beam import BEAM_SCOPE
from calcs.methods.chevron.web import warn_of_slender_web
from calcs.papers.chevron_lower_bound import PAPER, chevron_lower_bound, model_plots, preview
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.papers.chevron_lower_bound.connection import (
    BEAM_LOADS,
    LOADS,
    check_beam,
    check_bearing,
    check_room,
    take_gusset_grade,
)
from calcs.papers.chevron_lower_bound.nominal import METHODS, nominal_load
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.standards.aisc_manual.part_8_welds import MANUAL
from calcs.steel.shapes import look_up

# Elements across the beam's depth.
MESHES = {"coarse": 4, "medium": 8, "fine": 12, "finest": 18}
_SAFE_ON_COARSE_MESH = 0.8  # of the limit
_MOST_ELEMENTS = 6000
_WELD = chevron_lower_bound.CALC.input("w")
_MODEL = "finite element model"
_PARTS = {"web": WEB, "flanges": FLANGES, "gusset": GUSSET}
_COLLAPSE = basis.TENSILE_YIELDING._replace(limit_state="yielding; its use on the model is our choice")
_VALUES = ("A_b", "N", "theta", "L_g", "d_g", "t_g", "F_y", "F_y_g", "F_u_g", "w", "F_EXX", "d", "k", "t_w", "E")


def analyze(s: Sheet) -> None:
    s.heading("Properties and forces")
    take_gusset_grade(s)
    welded = "w" in s
    if not welded:
        s.given("w", _WELD.default_value, Length, "Leg of each fillet, for the comparison", "the paper's example")
        s.from_example("w")
    look_up(s, "beam", "d", "b_f", "t_f", "t_w", "k")
    basis.steel_modulus(s)
    s.apply(eq.forces)
    model = _model(s)
    _check_what_the_model_lacks(s, welded)
    s.heading("Model")
    pushed = _collapse(s, model)
    _state_under_load(s, pushed)
    _hand_methods(s)
    s.heading("Check")
    basis.available_strength(s, _COLLAPSE, "c", "A_b_limit", "A_b_c")
    advice = (
        "Make the gusset continuous." if s.gusset == "split" else "Strengthen what yields at collapse: the {mechanism}."
    )
    s.check("Collapse of the model", "A_b", "A_b_c", _MODEL, advice, key="collapse")
    coarse, close = s.mesh == "coarse", s.A_b > _SAFE_ON_COARSE_MESH * s.A_b_c
    s.warn(
        coarse and close,
        "The coarse mesh can overstate the limit load by more than is spare. Use a finer one.",
        key="coarse_mesh",
    )
    s.remark(coarse and not close, "The coarse mesh is for a first look: it overstates the limit load.")
    s.remark(s.N != 0, "The beam spans {L_beam} under N. The papers leave that bending out, and it may govern.")


def _check_what_the_model_lacks(s: Sheet, welded: bool) -> None:
    """These come before the long work, so that the assumptions' other readings can be tried without it."""
    s.heading("What the model lacks: buckling, fit and welds")
    warn_of_slender_web(s, available_web_shear(s, "V_c_beam"))
    check_bearing(s)
    check_beam(s)
    check_room(s)
    split = s.gusset == "split"
    s.warn(
        split,
        "Each split gusset has its own moment at the flange. Its welds and the web's crippling under it are not "
        "checked here. Make the gusset continuous, or check those yourself.",
        key="split_gusset",
    )
    if not welded:
        s.remark(True, "No weld was entered, so none is checked.")
        return
    if not split:
        chevron_lower_bound.check_weld_strength(s)
        s.warn(
            not at_most(s.w_ductile, s.w),
            "The model counts on plates that yield before their welds break. Use a weld of at least {w_ductile}.",
            key="weld_ductility",
        )
    chevron_lower_bound.check_weld_size(s)


def _model(s: Sheet) -> GussetedBeam:
    split = s.gusset == "split"
    s.refuse(s.L_beam < s.L_g + 3 * s.d, "L_beam", "must be at least the gusset's length and three beam depths")
    for name in ("L_g", "d_g"):
        s.refuse(s[name] < s.d / 10, name, "must be at least a tenth of the beam's depth, {d}, to be meshed")
    if split:
        s.refuse(not s.d / 50 <= s.gap <= 0.8 * s.L_g, "gap", "must be from d/50 to 0.8 of the gusset's length, {L_g}")
    beam = GussetedBeam(s.L_beam, s.d, s.b_f, s.t_f, s.t_w, s.L_g, s.d_g, s.t_g, s.gap if split else 0.0)
    s.given("element_size", s.d / MESHES[s.mesh], Length, "Greatest size of the elements at the gusset", _MODEL)
    advice = f"gives over {_MOST_ELEMENTS:,} elements for a gusset this large beside its beam; use a coarser one"
    s.refuse(s.L_g * (s.d_g + s.d) > _MOST_ELEMENTS * s.element_size**2, "mesh", advice)
    return beam


def _collapse(s: Sheet, beam: GussetedBeam) -> Pushed:
    s.attach("beam", beam)
    s.progress(0, "Meshing")
    steel, forces = (s.E, s.F_y, s.F_y_g), (s.A_b, s.N, s.theta)
    try:
        pushed = push(beam, s.element_size, steel, forces, lambda share: s.progress(share, "Loading to collapse"))
    except NoEquilibrium as error:
        s.reject("mesh", NOT_COLLAPSE.format(error))
    s.given("elements", len(pushed.parts), Ratio, "Number of nine-node elements", _MODEL)
    s.attach("model", pushed)
    s.heading("Collapse")
    s.given("lamb_c", pushed.factor, Ratio, "Factor on the loads at collapse, in equilibrium and within yield", _MODEL)
    s.given("lamb_u", pushed.upper_bound, Ratio, "Upper bound on it, by virtual work on the mechanism found", _MODEL)
    s.apply(eq.limit_load)
    worst = max(_PARTS, key=lambda part: pushed.mechanism_shares[_PARTS[part]])
    s.given("mechanism", worst, Text, "Part that does the most plastic work at collapse", _MODEL)
    return pushed


def _state_under_load(s: Sheet, pushed: Pushed) -> None:
    collapsed = pushed.shown_factor < 1
    s.heading("At collapse, which comes before the load" if collapsed else "Under the load")
    s.remark(
        collapsed, "The model collapses at {A_b_limit}, short of {A_b}. Its stresses and shares are those at collapse."
    )
    for part, index in _PARTS.items():
        s.given(f"share_{part}", pushed.shear_shares[index], Ratio, f"Share of V in the {part} at mid-length", _MODEL)
    for part in ("web", "gusset"):
        meaning = f"Share of the {part} that has yielded, within the gusset's length"
        s.given(f"yielded_{part}", pushed.yielded_shares[_PARTS[part]], Ratio, meaning, _MODEL)


def _hand_methods(s: Sheet) -> None:
    s.heading("Nominal strengths by hand, for comparison")
    s.note("Each is the story shear at which that method's equations, with φ = 1, reach their limit.")
    values = {name: s[name] for name in _VALUES}
    for name, method in METHODS.items():
        # With split gussets, only the beam's own shear strength applies.
        if (name == "A_b_beam") == (s.gusset == "split"):
            welds = name == "A_b_weld"
            source = MANUAL if welds else f"{PAPER.authors}, {method.place}"
            s.given(name, nominal_load(method, values), Force, method.name, source, unconfirmed=welds)
    if "A_b_weld" in s:
        s.remark(s.A_b_weld < s.A_b_limit, "The welds would fracture at {A_b_weld}, before the model collapses.")
        weaker = min("A_b_web", "A_b_gusset", key=s.__getitem__)
        s.remark(
            s[weaker] > s.A_b_limit, f"With φ = 1 the paper's method allows {{{weaker}}}, more than the model carries."
        )


CALC = Calc(
    id="chevron-fe",
    title="Collapse of a chevron gusset and beam, by finite elements",
    paper=PAPER,
    example="the paper's example, but for those marked assumed",
    question="At what load do this chevron gusset and beam collapse, and how?",
    loads=LOADS,
    inputs=(
        *grouped(
            "Model",
            Choice("gusset", "One plate, or one for each brace", "continuous", ("continuous", "split")),
            Number(
                "gap", "Gap between the plates", "6 in", Length, (1, 14), origin="assumed", when={"gusset": "split"}
            ),
            Number("L_beam", "Span of the beam", "30 ft", Span, (20, 50)),
            Choice("mesh", "Mesh", "medium", tuple(MESHES)),
        ),
        *(declared for declared in chevron_lower_bound.CALC.inputs if declared.name not in ("L_beam", "w", "outline")),
        _WELD.but(default=None, derived="not checked", former="1/4 in"),
    ),
    results={
        "A_b_limit": "story shear at collapse, without hardening",
        "A_b_c": "that limit, with φ or Ω",
        "mechanism": "part that does the most plastic work at collapse",
        **{f"share_{part}": f"share of the vertical shear in the {part} at mid-length" for part in _PARTS},
        "yielded_web": "share of the web that has yielded, within the gusset's length",
        "yielded_gusset": "share of the gusset that has yielded",
        **{name: f"nominal story shear: {method.name.lower()}" for name, method in METHODS.items()},
        "elements": "number of nine-node elements",
    },
    procedure=analyze,
    headline=("A_b_limit", "share_web", "share_gusset", "yielded_web"),
    standards=(basis.AISC_360_TITLE,),
    scope=(
        "The finite element model is in plane stress, elastic and perfectly plastic, with small displacements. It has "
        "no buckling, crippling, fracture, welds, fillets or residual stress.",
        "Its gusset is a rectangle. Each brace's force is spread over the outer part of its half, and the braces have "
        "no bending stiffness. Each end of the beam takes half of A_b and half of N.",
        "Crippling, the beam as a member, fit and the welds are checked by hand, as in chevron-lower-bound. The "
        "braces, their connections and gusset buckling are not.",
        BEAM_SCOPE,
        BEAM_LOADS,
    ),
    standing_note="This model is ours, not the authors'. It tests yielding alone, and is no design check.",
    symbols={"element_size": "s", "elements": "n", "load_ratio": "p_e"},
    preview=preview.mesh_and_loads,
    plots=(model_plots.contours, model_plots.load_and_mechanism),
    vectorised=False,
    slow=True,
)
