"""The reasons for review that any calc can have, which come of its inputs and not of its method."""

from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from typing import Any, NamedTuple

from calcs.core.assumptions import Assumed
from calcs.core.declaration import Declaration
from calcs.core.formatting import value_text
from calcs.core.inputs import Choice, Number, Switch
from calcs.core.kinds import System
from calcs.core.maths import negated
from calcs.core.messages import FAR_FROM_REAL, FROM_EXAMPLE, UNUSED, Message, as_message
from calcs.core.origin import origin_of
from calcs.core.records import InputValue
from calcs.core.reruns import could_change_the_verdict, left_to_the_calc, run_again, try_other_readings
from calcs.core.sheet import Sheet

_NO_BRACES = str.maketrans("{}", "()")  # a user's text is no template


class Reviewed(NamedTuple):
    from_example: tuple[str, ...]  # the inputs that are still the example's
    assumed: list[Assumed]


def run_reviewed(
    calc: Declaration, values: Mapping[str, Any], inputs: tuple[InputValue, ...], sheet: Sheet, own_job: bool | None
) -> Reviewed:
    """Check the inputs, run the procedure, and question what the user did not state."""
    for declared, value, defaulted in inputs:
        if value is not None and not defaulted:
            declared.check(value, sheet.units)
            for reason in origin.reasons(declared.name) if (origin := origin_of(value)) else ():
                sheet.warn(True, reason.translate(_NO_BRACES))
            if isinstance(declared, Number) and (is_far := declared.is_far_from_real(value)) is not False:
                sheet.warn(is_far, _far_from_real(declared, sheet.units), key=FAR_FROM_REAL, subject=declared.name)
            if isinstance(declared, Number) and (is_odd := declared.is_not_made(value)) is not False:
                sheet.warn(is_odd, declared.why_not_made, key="not-made", subject=declared.name)
    of_the_inputs = sheet._count_warnings()
    calc.procedure(sheet)
    of_the_method = sheet._count_warnings() - of_the_inputs
    left = [d.name for d, _, defaulted in inputs if defaulted and d.describes_the_job and d.name in sheet._used]
    left += sheet._from_example
    rerun = partial(run_again, calc, values, sheet)
    if assumed := left_to_the_calc(calc, values, sheet):
        try_other_readings(sheet, assumed, rerun)
    if own_job is not False:
        _name_the_unused(calc, values, inputs, sheet)
    if left and (calc.is_own_job(values) if own_job is None else own_job):
        matters = could_change_the_verdict(calc, values, left, sheet, of_the_method, rerun)
        said = "Still the example's: " + ", ".join(f"{name} = {{{name}}}" for name in left)
        cure = "An input that is left out takes the worked example's value. Enter this job's, even if it is the same."
        sheet.warn(matters, f"{said}. {cure}", key=FROM_EXAMPLE)
        sheet.remark(negated(matters), f"{said}. No check of this case depends on that.", key=FROM_EXAMPLE)
    return Reviewed(tuple(left), assumed)


def about_the_design(warnings: Iterable[str]) -> tuple[Message, ...]:
    """The warnings that another size might cure."""
    return tuple(message for message in map(as_message, warnings) if message.key != FROM_EXAMPLE)


@lru_cache(maxsize=1024)
def _far_from_real(declared: Number, units: System) -> str:
    low, high = (value_text(end, declared.kind, units, 3) for end in declared.held_span)
    cure = "Check the number and its unit." if declared.kind.us else "Check the number."
    return f"{declared.name} = {{{declared.name}}} is far from anything real (usually {low} to {high}). {cure}"


def _name_the_unused(
    calc: Declaration, values: Mapping[str, Any], inputs: tuple[InputValue, ...], sheet: Sheet
) -> None:
    applying = {declared.name for declared, _, _ in inputs}
    for name, value in values.items():
        declared = calc.declared[name]
        if value is None or name in sheet._used:
            continue
        # A saved case states every default, and zero is how people leave a load out.
        meant = declared.differs_from_example(value)
        if isinstance(declared, Number):
            meant = meant & (value != 0)
        if name not in applying:
            cause = f"it applies only if {declared.condition}"
        elif isinstance(declared, Choice | Switch):  # it may act through other inputs' conditions
            continue
        else:
            cause = "this case is calculated without it"
            for check in sheet._checks:  # a design that fails may have stopped before it
                meant = meant & check.ok
        sheet.warn(
            meant, f"{name} was entered but not used: {cause}. Remove it, or change the case.", key=UNUSED, subject=name
        )
