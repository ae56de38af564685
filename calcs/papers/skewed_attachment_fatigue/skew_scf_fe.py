"""The calc `skew-scf-fe`: the paper's finite element study, run again on a model of ours."""

from dataclasses import replace
from typing import TYPE_CHECKING

from calcs.core.calc import Calc
from calcs.core.comparisons import above, below
from calcs.core.inputs import LENGTH_STEP, PLATE_STEP, WELD_STEP, Choice, Number, grouped
from calcs.core.kinds import Length, Ratio, Stress
from calcs.core.maths import at_least
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.mechanics.attachment import Attachment
from calcs.papers.skewed_attachment_fatigue import PAPER, drawings, hot_spot_stress, model_plots, preview, study
from calcs.papers.skewed_attachment_fatigue import equations as eq
from calcs.papers.skewed_attachment_fatigue.angle import THETA, read_table
from calcs.standards.aisc_360.j_connections.welds import state_least_size

if TYPE_CHECKING:
    from calcs.mechanics.attachment_model import ToeStresses

# The elements at the toe, in flange thicknesses. "fine" is the paper's size, and "coarse" the most that Eq. 2 allows.
MESHES = {"coarse": 0.4, "medium": 0.3, "fine": 0.2, "finest": 0.16}
_MOST_ELEMENTS = 9000  # keeps the factorization under 4 GB
_MODEL = "finite element model"


def analyze(s: Sheet) -> None:
    skewed = Attachment(s.theta, s.L, s.t, s.h, s.w, s.weld_ends == "wrapped", s.L_f, s.b_f, s.t_f)
    transverse = replace(skewed, theta=0.0)
    _refuse_what_cannot_be_meshed(s, skewed, transverse)
    s.heading("Model")
    s.given("sigma_nominal", 1 * ksi, Stress, "Tension on the flange's ends", PAPER.authors)
    s.given("element_size", MESHES[s.mesh] * s.t_f, Length, "Size of the 20-node bricks at the toe", _MODEL)
    _count_elements(s, skewed)
    s.attach("shape", skewed)
    s.heading("Transverse attachment, for reference")
    s.progress(0.05, "Solving the transverse attachment")
    s.attach("transverse", _read_toe(s.part("0"), transverse))
    s.heading("Skewed attachment")
    s.progress(0.5, "Solving the skewed attachment")
    s.attach("skewed", _read_toe(s, skewed))
    s.heading("Ratios to the transverse attachment")
    s.apply(eq.over_transverse, SCF="SCF_hot_spot", SCF_0="SCF_hot_spot_0", SCF_ratio="hot_spot_ratio")
    s.apply(eq.over_transverse, SCF="SCF_local", SCF_0="SCF_local_0", SCF_ratio="local_ratio")
    s.heading("Beside the paper")
    s.note("Table 5 is for the paper's own specimen, whatever is entered here.")
    read_table(s, "paper_ratio", study.HOT_SPOT_RATIOS, "Hot-spot stress ratio", "Table 5")
    s.apply(eq.against_paper)
    s.warn(
        s.mesh == "coarse",
        "The coarse mesh is for a first look: its ratio can be several percent out. Use a finer one.",
    )
    s.warn(
        s.weld_ends == "open",
        "Where a weld stops square, the toe meets the unfused root, so the mesh matters. Compare two meshes.",
    )
    state_least_size(s, "t", "t_f")
    s.warn(not at_least(s.w, s.w_min), "A leg of {w} could not be specified on these plates. Use at least {w_min}.")


def _refuse_what_cannot_be_meshed(s: Sheet, *shapes: Attachment) -> None:
    s.refuse(below(s.L, 2 * s.t), "L", "must be at least twice the thickness, t = {t}")
    s.refuse(below(s.h, 1.5 * s.w), "h", "must be at least 1.5 times the weld's leg, w = {w}")
    for name in ("w", "t"):
        outside = below(s[name], 0.1 * s.t_f) or above(s[name], 5 * s.t_f)
        s.refuse(outside, name, "must be from 0.1 to 5 times the flange's thickness, t_f = {t_f}")
    for name in ("h", "L_f", "b_f"):
        s.refuse(s[name] > 400 * s.t_f, name, "must be at most 400 times the flange's thickness, t_f = {t_f}")
    for axis, name in enumerate(("L_f", "b_f")):
        least = max(shape.room[axis] for shape in shapes)
        if s[name] < least:
            s.given("least", least, Length, "Least that can be meshed", _MODEL)
            s.reject(name, "must be at least {least}, to leave room round the welds both at θ and at 0°")


def _count_elements(s: Sheet, shape: Attachment) -> None:
    from calcs.mechanics.attachment_mesh import attachment_mesh

    s.given("elements", int(attachment_mesh(shape, s.element_size).nelements), Ratio, "Number of bricks", _MODEL)
    advice = (
        f"gives {{elements}} elements here, and the most is {_MOST_ELEMENTS:,}; use a coarser one or a smaller weld"
    )
    s.refuse(s.elements > _MOST_ELEMENTS, "mesh", advice)


def _read_toe(s: Sheet, shape: Attachment) -> "ToeStresses":
    from calcs.mechanics.attachment_model import toe_stresses

    toe = toe_stresses(shape, s.support, s.element_size)
    s.given("SCF_local", toe.peak, Ratio, "Greatest stress on the toe, over the nominal; depends on the mesh", _MODEL)
    s.given("sigma_04t", toe.near * s.sigma_nominal, Stress, "At 0.4 t_f from that point, along the stress", _MODEL)
    s.given("sigma_10t", toe.far * s.sigma_nominal, Stress, "At 1.0 t_f", _MODEL)
    s.apply(eq.hot_spot)
    return toe


CALC = Calc(
    id="skew-scf-fe",
    title="Hot-spot stress at a skewed attachment, by finite elements",
    paper=PAPER,
    question="What hot-spot stress does a finite element model give for my skewed attachment?",
    example="the paper's specimen, but for those marked assumed",
    inputs=(
        *grouped(
            "Attachment",
            THETA,
            Number("L", "Length in plan", "8 in", Length, (4, 12), increment=LENGTH_STEP),
            Number("t", "Thickness", "0.5 in", Length, (0.25, 2), increment=PLATE_STEP),
            Number("h", "Height", "4 in", Length, (1, 12), increment=LENGTH_STEP, origin="assumed", specific=False),
            Number("w", "Leg of the fillet welds", "5/16 in", Length, (0.1875, 0.5), increment=WELD_STEP),
            Choice("weld_ends", "Welds at the plate's ends", "wrapped", ("wrapped", "open"), origin="assumed"),
        ),
        *grouped(
            "Flange",
            Number("b_f", "Width", "16 in", Length, (12, 30), increment=LENGTH_STEP),
            Number("t_f", "Thickness", "0.5 in", Length, (0.375, 2), increment=PLATE_STEP),
            Number("L_f", "Length modeled", "20 in", Length, (16, 40), increment=LENGTH_STEP, specific=False),
            Choice("support", "Free to bend, or held flat", "free", ("free", "flat"), origin="assumed"),
        ),
        *grouped("Analysis", Choice("mesh", "Mesh; fine has the paper's element size", "fine", tuple(MESHES))),
    ),
    results={
        "hot_spot_ratio": "hot-spot stress by Eq. 2, over that at 0°",
        "SCF_hot_spot": "hot-spot stress over the nominal stress",
        "SCF_hot_spot_0": "the same at 0°",
        "local_ratio": "greatest stress on the toe, over that at 0°",
        "paper_ratio": "the paper's hot-spot ratio, Table 5",
        "difference": "ours over the paper's, less 1",
        "elements": "number of 20-node bricks",
    },
    procedure=analyze,
    headline=("hot_spot_ratio", "paper_ratio", "SCF_hot_spot"),
    scope=(
        "The finite element model is linear and elastic, with Poisson's ratio 0.3. It has no web, no misalignment "
        "and no residual stress.",
        "Its welds are flat-faced, with sharp toes. Only they join the plate to the flange; the two never touch.",
    ),
    standing_note="This model is ours, not the authors'. It explains the categories, and does not replace them.",
    symbols={
        **hot_spot_stress.CALC.symbols,
        "hot_spot_ratio": "r_hs",
        "local_ratio": "r_local",
        "paper_ratio": "r_paper",
        "element_size": "s",
    },
    drawing=drawings.model_plan,
    preview=preview.mesh_and_loads,
    plots=(model_plots.contours, model_plots.hot_spot_paths),
    vectorised=False,
    slow=True,
)
