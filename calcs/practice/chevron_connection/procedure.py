"""The joint's checks in the order of the load's path, and the same checks in stages for sizing."""

from collections.abc import Callable, Mapping
from typing import Any

from calcs.core.sheet import Sheet
from calcs.core.sizing import Sizing, Stage
from calcs.methods.chevron.statics import gravity_at_gusset
from calcs.practice.chevron_connection import beam, bill, braces, fit, frame, other_methods, sections, web, weld
from calcs.practice.chevron_connection.parts import CSM

Procedure = Callable[[Sheet], Any]


def design(s: Sheet) -> None:
    frame.describe_frame(s)
    frame.review_frame(s)
    braces.find_demands(s)
    braces.check_members(s)
    built = braces.check_ends(s)
    _lay_out(s)
    braces.check_whitmore(s)
    _load_the_flange(s)
    sections.check_within(s)
    weld.check_weld(s)
    _check_web(s)
    web.compare_with_gusset(s)
    beam.check_beam(s)
    other_methods.note_shorter_gusset(s)
    if built:
        bill.write_bill(s)


def _lay_out(s: Sheet) -> None:
    fit.find_least_plate(s)
    fit.check_length(s)
    fit.check_depth(s)
    fit.lay_out(s)
    braces.review_lengths(s)


def _load_the_flange(s: Sheet) -> None:
    """The concentrated stress method's zones come of the web's strength, so there the web is checked first."""
    frame.find_flange_forces(s)
    s.apply(gravity_at_gusset)
    if s.chevron_method == CSM:
        web.check_web(s)
    else:
        web.spread_uniformly(s)
    sections.check_at_flange(s)


def _check_web(s: Sheet) -> None:
    if s.chevron_method != CSM:
        web.check_web(s)


def _try_the_flange(s: Sheet) -> None:
    """In an SCBF most thicknesses are too strong for the web, and those are spared the rest."""
    if web.compare_with_gusset(s):
        for step in (_load_the_flange, weld.check_weld, _check_web, braces.review_lengths):
            step(s)


def _stage(reads: tuple[str, ...], *steps: Procedure, remedy: str = "") -> Stage:
    def procedure(s: Sheet) -> None:
        for step in (frame.describe_frame, braces.find_demands, *steps):
            step(s)

    return Stage(reads, procedure, remedy)


_MEMBERS = (
    _stage((), frame.review_frame, braces.check_members, remedy="brace"),
    _stage((), frame.find_flange_forces, beam.check_beam, remedy="beam"),
)
_FLANGE = _stage(("L_g", "t_g", "w"), _try_the_flange, remedy="beam")
_PLATE = (_lay_out, braces.check_whitmore, _load_the_flange, sections.check_within)
_WELDED = (
    _stage(("t_g", "l", "w_br"), braces.check_ends, remedy="brace"),
    _FLANGE,
    _stage(("L_g", "l"), fit.find_least_plate, fit.check_length),
    _stage(("d_g", "l"), fit.find_least_plate, fit.check_depth),
    _stage(("L_g", "d_g", "t_g", "l"), *_PLATE, remedy="brace"),
)
_BOLTED = (
    _stage(("t_g", "n_bolts"), braces.check_ends, remedy="brace"),
    _FLANGE,
    _stage(("L_g", "t_g", "n_bolts"), braces.check_ends, fit.find_least_plate, fit.check_length),
    _stage(("d_g", "t_g", "n_bolts"), braces.check_ends, fit.find_least_plate, fit.check_depth),
    _stage(("L_g", "d_g", "t_g", "n_bolts"), braces.check_ends, *_PLATE, remedy="brace"),
)


def _stages(values: Mapping[str, Any]) -> tuple[Stage, ...]:
    *stages, plate = _BOLTED if values["joint"] == "bolted" else _WELDED
    if values["system"] == "SCBF" and not values["stiffeners"]:
        # The plate can be no stronger than the web, so where no plate will do, the cure is a thicker web.
        plate = plate._replace(remedy="beam", cause=web.LIMITS_THE_GUSSET, may_cure=web.allows_thicker_gusset)
    return (*_MEMBERS, *stages, plate)


SIZING = Sizing(
    inputs=("L_g", "d_g", "t_g", "l", "n_bolts", "w", "w_br"),
    objective=bill.OBJECTIVE,
    cost=bill.cost,
    stages=_stages,
    alike=lambda one, other: one.family == other.family,
    alternatives=other_methods.alternatives,
)
