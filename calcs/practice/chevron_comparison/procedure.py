"""Puts one connection to every method, and writes the table."""

from typing import NamedTuple

from calcs.core.formatting import ratio_text
from calcs.core.kinds import Force, Length, Ratio, Text
from calcs.core.maths import at_most
from calcs.core.records import Column
from calcs.core.sheet import Sheet
from calcs.methods.chevron.fit import review_angle
from calcs.methods.chevron.web import warn_of_slender_web
from calcs.practice.chevron_comparison.inputs import INPUTS
from calcs.practice.chevron_comparison.lengths import least_length, longest_trial
from calcs.practice.chevron_comparison.methods import (
    METHODS,
    Connection,
    Finding,
    Method,
    common_ground,
    gusset_length_calc,
)
from calcs.steel.grades import take_grade

_NO_OTHER_SHEAR = (
    "The beam is taken to have no shear from other loads at the gusset. Any such shear lengthens the gusset that the "
    "two stress methods and the mechanism need, so enter it as V_M."
)
# The mechanism's own doubts about its inputs, by key, in this page's names for them.
_OVERSTATED = {
    "short_effective_length": "L_c = {L_c} is less than half of the braces' length between work points",
    "short_brace": "X_br = {X_br} is less than half of the distance from the gusset's hinge to the column",
}


class Row(NamedTuple):
    method: Method
    finding: Finding  # at the length entered
    length: float | None  # the least that passes


def compare(s: Sheet) -> None:
    take_grade(s, "beam", "F_y")
    take_grade(s, "plate", F_y="F_y_g", F_u="F_u_g")
    if "V_M" not in s:
        s.given("V_M", 0.0, Force, "No shear from other loads was entered", "assumed")
        s.remark(True, _NO_OTHER_SHEAR, key="no_other_shear", subject="V_M")
    if s.existing:
        take_grade(s, "brace", F_y="F_y_br")
        s.refuse(s.L_g >= s.L_b, "L_g", "must be shorter than the beam, whose span L_b is {L_b}")
    values = {"C": s.T} | {d.name: s[d.name] for d in INPUTS if d.name in s and d.name != "L_g"}
    connection = Connection(tuple(values.items()), s.units)
    findings = {method: method.judge(connection, s.L_g) for method in METHODS}
    rows = [Row(m, found, least_length(m, connection) if found.applies else None) for m, found in findings.items()]
    s.attach("connection", connection)
    s.attach("rows", rows)
    s.note(_agreement(rows))
    _tabulate(s, rows)
    for row in rows:
        _record(s, row, connection)
    _check_what_no_method_cures(s, connection)
    _review(s, rows)


def _listed(rows: list[Row]) -> str:
    *others, last = (row.method.name if row.method.key == "wh" else row.method.name.lower() for row in rows)
    return f"{', '.join(others)} and {last}" if others else last


def _agreement(rows: list[Row]) -> str:
    passing = [row for row in rows if row.finding.passes]
    failing = [row for row in rows if row.finding.applies and not row.finding.passes]
    if passing and failing:
        return (
            f"The methods disagree. A gusset {{L_g}} long passes by {_listed(passing)}; it fails by {_listed(failing)}."
        )
    return f"A gusset {{L_g}} long {'passes' if passing else 'fails'} by every method that applies."


def _tabulate(s: Sheet, rows: list[Row]) -> None:
    def verdict(finding: Finding) -> str:
        if not finding.applies:
            return "does not apply"
        return "✓ passes" if finding.passes else "✗ no solution" if finding.ratio is None else "✗ fails"

    s.table(
        "",
        Column("Method", Text, [row.method.name for row in rows]),
        Column("Length needed", Length, [row.length or ("none" if row.finding.applies else "—") for row in rows]),
        Column("Utilization", Text, [ratio_text(row.finding.ratio) for row in rows]),
        Column("This gusset", Text, [verdict(row.finding) for row in rows]),
        Column("Governed by", Text, [row.finding.governed_by for row in rows]),
    )


def _record(s: Sheet, row: Row, connection: Connection) -> None:
    method, finding, length = row
    if finding.ratio is not None:
        s.given(f"ratio_{method.key}", finding.ratio, Ratio, f"{method.name}: utilization", "its own calc")
    if finding.remark:
        s.note(f"{method.name}: {finding.remark}")
    if length is not None:
        s.given(f"L_req_{method.key}", length, Length, f"{method.name}: least gusset length", "search of its own calc")
    elif finding.applies:
        longest = longest_trial(method, connection)
        obstacle = method.judge(connection, longest).governed_by
        s.note(f"{method.name}: no gusset up to {{{longest:g} in}} passes. Strengthen what still governs: {obstacle}.")


def _check_what_no_method_cures(s: Sheet, connection: Connection) -> None:
    """Each is recorded only if it fails, since a PASS would read as a verdict on the whole connection."""
    for check in gusset_length_calc(connection).checks:
        if check.key == "fit_length" and check.demand:
            s.given("L_lap", check.demand.value, Length, "Gusset length that holds the braces' laps", check.reference)
            if not at_most(s.L_lap, s.L_g):
                advice = "By any method, the braces do not fit. Use a gusset at least {L_lap} long, or a shorter lap."
                s.check("Braces fit the gusset", "L_lap", "L_g", check.reference, advice, key=check.key)
    for check in common_ground(connection).checks:
        if check.key == "web_squeeze" and not check.ok:
            s.given("ratio_squeeze", check.ratio, Ratio, "Force between the gussets over strength", check.reference)
            advice = "By any method, the web buckles between the gussets. Use a beam with a thicker web."
            s.check(check.name, "ratio_squeeze", None, check.reference, advice, key=check.key)


def _review(s: Sheet, rows: list[Row]) -> None:
    """A doubt is raised only where it could overturn what the table says of this gusset."""
    review_angle(s, "theta", "Check that it is measured from the beam's axis.")
    passing = {
        row.method.key: {doubt.key: doubt for doubt in row.finding.warnings} for row in rows if row.finding.passes
    }
    # Uniform stress alone does not count on the web to yield.
    warn_of_slender_web(s, not any("slender_web" in doubts for method, doubts in passing.items() if method != "USM"))
    for key, doubt in passing.get("mech", {}).items():
        if key in _OVERSTATED:
            s.warn(True, f"Plastic mechanism: {_OVERSTATED[key]}, which overstates the strength. Correct it.", key=key)
        elif key in ("rival_web_alone", "noncompact_brace"):
            s.warn(True, f"Plastic mechanism: {doubt}", key=key)
    failing = [row.finding for row in rows if not row.finding.passes]
    s.warn(
        any(doubt.key == "long_brace" for finding in failing for doubt in finding.warnings),
        "Plastic mechanism: X_br = {X_br} does not fit in half the span, so it may be a length along the brace. That "
        "understates the strength. Enter the horizontal distance.",
        key="long_brace",
    )
