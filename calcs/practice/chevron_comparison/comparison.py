"""The comparison, declared as a calc so that forms can be built from it. It passes nothing, and is not submitted."""

from calcs.core.calc import Calc
from calcs.core.paper import Paper
from calcs.practice.chevron_comparison.inputs import INPUTS
from calcs.practice.chevron_comparison.methods import METHODS
from calcs.practice.chevron_comparison.plots import utilization
from calcs.practice.chevron_comparison.procedure import compare

# The workbook, and users' copies of it, take their heading from `COMPARISON.paper`.
_PAGE = Paper(
    id="chevron_comparison",
    title="Chevron methods compared",
    subject="Chevron bracing",
    question="Five methods give five gusset lengths for one connection. Which should I use?",
    authors="the chevron papers",
    citation="Each method is cited where it is used.",
    calcs=(),
    related=("chevron_member_shear", "chevron_lower_bound", "chevron_reserve_strength", "chevron_seismic"),
    departures=(),
    not_reproduced=(),
)

COMPARISON = Calc(
    id="chevron-comparison",
    title=_PAGE.title,
    paper=_PAGE,
    example="the two-story X of McManus and Puckett (2025), with our own assumptions for an existing frame",
    question=_PAGE.question,
    inputs=INPUTS,
    results={
        f"{stem}_{method.key}": f"{method.name}: {meaning}"
        for method in METHODS
        for stem, meaning in (("L_req", "least gusset length"), ("ratio", "utilization"))
    },
    procedure=compare,
    scope=(
        "A two-story X has the same braces, forces and gusset above as below. The work point is on the beam's axis. "
        "V_M enters the two stress methods and the mechanism; the other two methods do not check vertical shear.",
        "This page passes nothing: it compares. It fails a connection only for what no method cures: braces that do "
        "not fit, or a web that buckles between two gussets.",
        "A utilization is the largest ratio among a method's checks of the web and of the gusset at the flange. The "
        "two stress methods' include our check of sliding along the flange. The "
        "mechanism's also covers its braces and their welds. Whitmore's covers yielding of the web alone.",
        "The interaction is a sum of powers, so it climbs faster than the load does. Compare it at 1.0, or by length.",
        "Whitmore's width is cut to what fits within the gusset's length. That step, and so its length, is ours.",
        "Not compared: the gusset's inner sections, its welds to the beam, its buckling, "
        "and the beam as a member. Finish the design in the chosen method's own workbook.",
    ),
    plots=(utilization,),
    vectorised=False,
)
