"""The calc `hss-web-table1`: Section J10 as it stands, with the paper's Model 2 beside it."""

from dataclasses import replace

from calcs.core.assumptions import Assumption
from calcs.core.forces import AXIAL, MAJOR, Forces, Take
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.papers.hss_web_compression import connection, sidewalls
from calcs.papers.hss_web_compression import equations as eq
from calcs.papers.hss_web_compression.hss_web_compression import CALC as RECOMMENDED
from calcs.steel.section_strength import strengths_of

FAR_FROM_THE_END = Assumption(
    "l_end",
    taken="The branch is taken to be more than {H} from the chord's end",
    otherwise="it stands at the chord's open end",
    cure="Enter l_end, the distance from its near side to that end.",
)


def as_specified(s: Sheet) -> None:
    sidewalls.check_connection(s, sidewalls.AS_SPECIFIED)
    s.assume(FAR_FROM_THE_END, 0.0)
    if connection.end_within(s, 1, inclusive=True):
        s.warn(
            s.ratio > 0.5,
            "The branch is within {H} of the chord's end, where nothing was tested. Move it further in, or keep the "
            "load within half of the strength.",
            key="untested",
            subject="l_end",
        )
        return
    s.heading("For comparison")
    if at_most(s.lamb, 50):
        s.apply(eq.model_2)
    s.note("As the paper recommends:")
    paper = s.part("rec")
    sidewalls.state_bearing(paper, sidewalls.RECOMMENDED)
    sidewalls.state_buckling(paper, sidewalls.RECOMMENDED)
    paper.apply(eq.least_strength)
    s.warn(
        (s.P_r > s.P_c_rec) & (s.P_r <= s.P_c),
        "The paper's method fails this connection: it recommends {P_c_rec}. Use a chord with a thicker wall.",
        key="rival_recommended",
    )
    s.remark(
        (s.P_c > 1.05 * s.P_c_rec) & (s.P_r <= s.P_c_rec),
        "The paper recommends only {P_c_rec}, which still carries the load.",
    )


CALC = replace(
    RECOMMENDED,
    id="hss-web-table1",
    title="HSS sidewalls in compression, by Section J10 as it stands",
    question="What does Section J10 allow on an HSS chord's sidewalls, even near its end?",
    results=connection.RESULTS | {"chi": "buckling reduction of Model 2", "P_n_model2": "nominal strength by Model 2"},
    procedure=as_specified,
    forces=Forces({"P_ro": Take(AXIAL, -1), "M_ro": Take(MAJOR)}, strengths_of("chord"), is_member=False),
    variants=({"H_b": "10 in"}, {"l_end": "3 in", "theta": "50 deg"}, {"l_end": "0 in", "H_b": "1 in"}),
    symbols={"buckling_model": "model", "buckling_model_rec": "model_rec"},
)
