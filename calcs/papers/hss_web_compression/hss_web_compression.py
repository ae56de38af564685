"""The calc `hss-web-compression`: the paper's recommendation, Table 6."""

from calcs.core.calc import Calc
from calcs.core.forces import AXIAL, MAJOR, Forces, Take
from calcs.core.sheet import Sheet
from calcs.papers.hss_web_compression import PAPER, connection, drawings, plots, sidewalls
from calcs.standards.aisc_360.b_design.basis import AISC_360_TITLE
from calcs.steel.section_strength import strengths_of


def recommended(s: Sheet) -> None:
    sidewalls.check_connection(s, sidewalls.RECOMMENDED)
    if connection.end_within(s, 1, inclusive=True):
        s.reject("l_end", "must exceed H = {H}, since Table 6 is for interior connections; use hss-web-table1")
    s.remark(
        "l_end" not in s,
        "This method is for a branch more than {H} from the chord's end. Nearer an open end the sidewalls may have "
        "half of this strength or less; hss-web-table1 checks that.",
    )
    s.heading("For comparison: Section J10 as it stands")
    s.note("Only in buckling can it be the weaker.")
    sidewalls.state_buckling(s.part("J10"), sidewalls.AS_SPECIFIED)
    s.warn(
        (s.P_r > s.P_c_buckling_J10) & (s.P_r <= s.P_c),
        "Section J10 as it stands fails this connection: it allows {P_c_buckling_J10} in buckling. Use a thicker wall.",
        key="rival_specification",
    )


CALC = Calc(
    id="hss-web-compression",
    title="HSS sidewalls in compression, as recommended",
    paper=PAPER,
    question="Can the sidewalls of an HSS chord carry two branches that press across it, away from its ends?",
    loads=("P_D", "P_L", "P_r", "P_ro", "M_ro"),
    example="the paper's design example",
    inputs=connection.INPUTS,
    results=connection.RESULTS,
    procedure=recommended,
    forces=Forces({"P_ro": Take(AXIAL, -1), "M_ro": Take(MAJOR)}, strengths_of("chord"), is_member=False),
    headline=("P_r", "P_c", "governing"),
    standards=(AISC_360_TITLE,),
    scope=connection.SCOPE,
    symbols={"buckling_model": "model", "buckling_model_J10": "model_J10"},
    drawing=drawings.connection,
    plots=(plots.strengths,),
    variants=(
        {"H_b": "2 in", "method": "ASD"},
        {"chord": "HSS12x8x1/4", "rotated": True, "theta": "60 deg", "P_ro": "380 kip"},
        {"theta": "45 deg", "B_b": "8 in", "H": "8.03 in", "t": "0.34 in"},
    ),
)
