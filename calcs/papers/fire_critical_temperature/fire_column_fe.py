"""The calc `fire-column-fe`: a fiber model of the column, heated under its load until it fails."""

from typing import TYPE_CHECKING

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, Forces, Take
from calcs.core.inputs import Choice, grouped
from calcs.core.kinds import Force, Ratio, Temperature
from calcs.core.sheet import Progress, Sheet
from calcs.mechanics.fiber_section import FiberSection, Steel, wide_flange
from calcs.mechanics.verified import NOT_COLLAPSE, NoEquilibrium
from calcs.papers.fire_critical_temperature import PAPER, member, model_plots, preview
from calcs.papers.fire_critical_temperature import equations as eq
from calcs.standards.aisc_360 import appendix_4_fire
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE
from calcs.standards.en_1993_1_2 import s3_hot_steel
from calcs.steel.section_strength import strengths_of

if TYPE_CHECKING:
    from calcs.mechanics.fiber_column import Heated

# Elements in half the length, layers in half the section, and the longest step of temperature in °F.
MESHES = {"coarse": (2, 3, 72), "medium": (8, 12, 18), "fine": (16, 24, 9)}
_MODEL = "finite element model"
_REDUCED = {"k_y": "yield stress", "k_p": "proportional limit", "k_E": "modulus"}


def analyze(s: Sheet) -> None:
    if not member.ambient_column(s, in_one_plane=True):
        return
    s.refuse(s.F_y > s3_hot_steel.GREATEST_YIELD_STRAIN * s.E, "F_y", "is too high beside E for Eurocode 3's curves")
    s.heading("Model")
    s.apply(eq.initial_sweep)
    if not _heat(s):
        advice = "The model buckles at {P_max} before it is heated. Reduce the load, or use a larger shape."
        s.fail("Load before the fire", _MODEL, advice)
        return
    s.heading("The steel at that temperature")
    for name, factor in s3_hot_steel.reduction_factors(s.T_cr).items():
        s.given(
            name, factor, Ratio, f"Share of the {_REDUCED[name]} that is left", s3_hot_steel.TABLE, unconfirmed=True
        )
    s.apply(s3_hot_steel.hot_curve)
    s.heading("Beside the paper and Appendix 4")
    s.apply(eq.column, rho="load_ratio", T_cr="T_cr_closed")
    s.apply(eq.against_the_model)
    meaning = "Where the nominal strength falls to the load, by bisection"
    s.given(
        "T_cr_app4",
        appendix_4_fire.column_temperature(s.P_u / s.A, s.F_y, s.F_e),
        Temperature,
        meaning,
        f"{AISC_360}, Eq. A-4-9",
    )
    s.remark(s.excess > 0, "The closed form, {T_cr_closed}, is {excess} above the model.")
    if "T_steel" in s:
        member.check_heating(s, _MODEL)
        member.warn_of_rival(s, "T_cr_closed", "the Specification's closed form")
        member.warn_of_rival(s, "T_cr_app4", "Appendix 4's strength method")


def heat_section(
    section: FiberSection, L: float, sweep: float, F_y: float, E: float, P: float, mesh: str, progress: Progress
) -> "Heated":
    from calcs.mechanics.fiber_column import FiberColumn, heat

    elements, _, step = MESHES[mesh]
    return heat(
        FiberColumn(section, L, sweep, elements),
        lambda T: Steel(*s3_hot_steel.curve_at(T, F_y, E)),
        P,
        (appendix_4_fire.AMBIENT, s3_hot_steel.TEMPERATURES[-1]),
        step,
        lambda share: progress(share, "Heating"),
    )


def _heat(s: Sheet) -> bool:
    """Write T_cr. Whether the column stood long enough to have one."""
    (elements, layers, _), shape = MESHES[s.mesh], s.shape
    section = wide_flange(shape.d, shape.b_f, shape.t_f, shape.t_w, shape.A, s.axis, layers)
    s.given("elements", 2 * elements, Ratio, "Number of quadratic elements along it", _MODEL)
    s.given("fibers", len(section.place), Ratio, "Number of fibers in a section", _MODEL)
    s.attach("section", section)
    s.progress(0, "Loading")
    try:
        heated = heat_section(section, s.L, s.delta_0, s.F_y, s.E, s.P_u, s.mesh, s.progress)
    except NoEquilibrium as error:
        s.reject("mesh", NOT_COLLAPSE.format(error))
    if heated.T_cr is None:
        s.given("P_max", heated.peak, Force, "Greatest load on the cold column", _MODEL)
        return False
    s.attach("heated", heated)
    s.given("T_cr", heated.T_cr, Temperature, "Highest temperature at which it carries the load", _MODEL)
    s.note("Any hotter, the column was bent on past its greatest load, and that load was less than P_u.")
    return True


CALC = Calc(
    id="fire-column-fe",
    title="Critical temperature of a column, by finite elements",
    paper=PAPER,
    example="the paper's sensitivity study",
    question="At what temperature does a finite element model of a heated steel column fail?",
    loads=("P_u", "load_ratio"),
    inputs=(*member.COLUMN_INPUTS, *grouped("Analysis", Choice("mesh", "Mesh and steps", "medium", tuple(MESHES)))),
    results={
        "slenderness": "slenderness L_c/r",
        "load_ratio": "fire load over nominal ambient strength",
        "P_na": "nominal ambient strength",
        "T_cr": "critical temperature of the model",
        "T_cr_closed": "critical temperature by Eq. 2",
        "T_cr_app4": "by Appendix 4's nominal strength",
        "excess": "Eq. 2 less the model",
        "ratio": "share of the permitted rise in temperature",
    },
    procedure=analyze,
    forces=Forces({"P_u": Take(AXIAL, -1, "positive")}, strengths_of("shape"), length="L_c"),
    headline=("T_cr", "T_cr_closed", "T_cr_app4"),
    standards=(AISC_360_TITLE, "EN 1993-1-2, Eurocode 3: Structural Fire Design"),
    scope=(
        *member.SCOPE,
        "The finite element model is a beam, so it has no local buckling and no twisting. It has no residual stress, "
        "creep or thermal strain either, and no factor of safety.",
    ),
    standing_note="This model is ours, not the authors'. It has no local buckling, and does not replace Eq. 2.",
    symbols=member.SYMBOLS,
    preview=preview.mesh_and_loads,
    plots=(model_plots.heating,),
    vectorised=False,
    slow=True,
)
