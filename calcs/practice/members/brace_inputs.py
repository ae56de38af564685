"""The inputs of a brace's end, for every calc that has one."""

from dataclasses import replace

from calcs.core.inputs import (
    BOLT_STEP,
    LENGTH_STEP,
    PLATE_STEP,
    WELD_STEP,
    Choice,
    Count,
    Limits,
    Number,
    Switch,
    grouped,
)
from calcs.core.kinds import Length, Ratio
from calcs.standards.aisc_360.j_connections.welds import ELECTRODE, REAL_LEG
from calcs.steel.grades import grade_input
from calcs.steel.shapes import ShapeInput

BRACE = ShapeInput(
    "brace", "Brace; first size in the gusset's plane", "HSS6x6x3/8", ("HSS", "round", "pipe", "2L"), turnable=True
)
JOINT = Choice("joint", "Joint to the gusset", "welded", ("welded", "bolted"))
WELDS = tuple(
    grouped(
        "Four fillets",
        Number("l", "Length of each", "12 in", Length, (4, 40), increment=LENGTH_STEP, laps=("brace",)),
        Number("w", "Effective leg", "1/4 in", Length, (0.125, 0.75), increment=WELD_STEP, real=REAL_LEG),
        ELECTRODE,
        when={"joint": "welded"},
    )
)
_DETAIL = Number("l_e", "End distance on the brace", None, Length, (1, 4), derived="two diameters")
BOLTS = tuple(
    grouped(
        "Bolts, in standard holes",
        Choice("bolt", "Grade and threads", "A325-N", ("A325-N", "A325-X", "A490-N", "A490-X"), specific=True),
        Choice("slip", "Class of surface, if slip-critical", "none", ("none", "A", "B")),
        Number("d_b", "Diameter", "7/8 in", Length, (0.625, 1.25), Limits(at_least=0.47, at_most=1.5), BOLT_STEP),
        Count("n_lines", "Lines", 1, Ratio, (1, 2), Limits(at_least=1, at_most=2)),
        Count("n_bolts", "Bolts in a line", 5, Ratio, (2, 12), Limits(at_least=2)),
        Number("s", "Pitch", None, Length, (2, 6), derived="the usual, at least three diameters"),
        Number("g", "Gage between two lines", None, Length, (2, 4), derived="the workable gage, if the bolts allow"),
        _DETAIL,
        _DETAIL.but(name="l_e_g", meaning="End distance on the gusset"),
        _DETAIL.but(name="l_toe", meaning="Outer line to the toe", derived="from the leg's workable gage"),
        _DETAIL.but(
            name="c_wrench",
            meaning="Room to tighten, from a bolt to the other leg",
            span=(0.5, 2),
            derived="an impact wrench's",
        ),
        when={"joint": "bolted"},
    )
)
REINFORCEMENT = (
    *grouped("Reinforcement", Switch("reinforced", "Two plates at the slot's end", False), when={"joint": "welded"}),
    *grouped(
        "Reinforcement",
        Number("b_r", "Width of a plate", None, Length, (1, 10), derived="the widest that fits"),
        Number("t_r", "Its thickness", None, Length, (0.25, 1.5), increment=PLATE_STEP, derived="the least that does"),
        Number(
            "w_r", "Effective leg of its fillets", None, Length, (0.125, 0.5), increment=WELD_STEP, derived="one pass"
        ),
        Number("l_r", "Its length each side of the slot's end", None, Length, (3, 24), derived="enough to develop it"),
        replace(
            grade_input("grade_r", "Its steel", "plate", has_stresses=False),
            derived="the gusset's, or as strong as an SCBF's brace",
        ),
        when={"joint": "welded", "reinforced": True},
    ),
)
