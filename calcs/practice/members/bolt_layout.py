"""Where the bolts of a double angle go: the usual dimensions, and the limits on any that are entered."""

from typing import Any, NamedTuple

from calcs.core.assumptions import Assumption
from calcs.core.equations import Values, equations
from calcs.core.kinds import Length, Ratio
from calcs.core.maths import at_least, at_most, ceil, floor, largest, negated, smallest
from calcs.core.sheet import Sheet
from calcs.core.units import inch, mm
from calcs.practice.members.brace import detail
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.j_connections import bolts

_GAGES_SOURCE, _WRENCH_SOURCE = "AISC Manual, Table 1-7A", "AISC Manual, Table 7-15"
# Workable gages, in inches, by the leg: heel to a single line; heel to the first of two lines, and between them.
_ONE_LINE = {12: 6, 10: 5, 8: 4.5, 7: 4, 6: 3.5, 5: 3, 4: 2.5, 3.5: 2, 3: 1.75, 2.5: 1.375, 2: 1.125, 1.5: 0.875}
_TWO_LINES = {12: (3, 2.5), 10: (3, 2.5), 8: (3, 3), 7: (2.5, 3), 6: (2.25, 2.5), 5: (2, 1.75)}
# From a bolt's centre to the face beside it, for an impact wrench's socket, for each of `bolts.DIAMETERS`.
_WRENCH_ROOM = tuple(sixteenths / 16 * inch for sixteenths in (16, 16, 20, 22, 23, 25, 27, 28, 30))
_CHOSEN = {
    "s": "Pitch",
    "l_e": "End distance on the brace",
    "l_e_g": "End distance on the gusset",
    "l_toe": "Outer line to the toe",
    "g": "Gage",
}


class _Rounding(NamedTuple):
    """The lengths that a detailer draws: `coarse` where there is room, and `fine` where there is not."""

    coarse: float
    fine: float
    pitch: float

    def up(self, length: Any) -> Any:
        return ceil(length / self.coarse) * self.coarse

    def within(self, usual: Any, least: Any, *most: Any) -> Any:
        """`usual`, brought down to each of `most`, but never below `least`."""
        return largest(ceil(least / self.fine), floor(smallest(usual, *most) / self.fine)) * self.fine


def _rounding(s: Sheet) -> _Rounding:
    return _Rounding(5 * mm, mm, 75 * mm) if bolts.is_metric(s.d_b) else _Rounding(inch / 4, inch / 16, 3 * inch)


@equations(AISC_360)
def _pattern(n_bolts: Ratio, n_lines: Ratio, s: Length, l_e: Length, l_e_g: Length, d_h: Length) -> Values:
    # Length from the first bolt to the last [=geometry]
    L_wh: Length = (n_bolts - 1) * s
    # Length of the brace on the gusset [=geometry]
    l_lap: Length = l_e + L_wh + l_e_g
    # Number of bolts [=geometry]
    n_b: Ratio = n_lines * n_bolts
    # Width of a hole, for net areas [B4.3b]
    d_n: Length = d_h + 0.0625 * inch
    return locals()


@equations(AISC_360)
def _nearest_to_the_heel(k: Length, d_h: Length, d_b: Length, t: Length) -> Values:
    # Least gage from the heel: the hole clears the fillet, and a washer two diameters wide the other leg [=geometry]
    g_min: Length = max(k + d_h / 2, t + d_b)
    return locals()


@equations(AISC_360)
def _room_on_the_leg(l_toe: Length, B_wh: Length, g_min: Length, d: Length, t: Length) -> Values:
    # Width of leg that the bolts need [=geometry]
    d_min: Length = l_toe + B_wh + g_min
    # Gage from the heel to the nearest line of bolts [=geometry]
    g_heel: Length = d - l_toe - B_wh
    # Room between that line and the outstanding leg [=geometry]
    c_leg: Length = g_heel - t
    return locals()


@equations(AISC_360)
def _closest_edge(l_e: Length, l_e_g: Length, l_toe: Length) -> Values:
    # Least of the edge distances [J3.5]
    l_edge: Length = min(l_e, l_e_g, l_toe)
    return locals()


@equations(AISC_360)
def _greatest_pitch(t: Length, t_g: Length) -> Values:
    # Greatest pitch, for steel that is painted or does not corrode [J3.6(a)]
    s_max: Length = min(24 * min(t, t_g), 12 * inch)
    return locals()


def lay_out_bolts(s: Sheet) -> bool:
    """Gives whether the holes leave any steel between them, so that strengths can be worked out."""
    bolts.state_standard_hole(s)
    bolts.state_least_edge_distance(s)
    s.apply(bolts.least_spacing)
    s.apply(_greatest_pitch)
    s.apply(bolts.greatest_edge_distance)
    s.apply(bolts.greatest_edge_distance, t="t_g", l_max="l_max_g")
    s.apply(_nearest_to_the_heel)
    wrench_entered = "c_wrench" in s
    if not wrench_entered:
        room = _WRENCH_ROOM[bolts.nearest_diameter(s.d_b)]
        s.given("c_wrench", room, Length, "Room to tighten a bolt", _WRENCH_SOURCE, unconfirmed=True)
    _choose_dimensions(s)
    s.given("B_wh", s.g if s.n_lines > 1 else 0.0, Length, "Distance between the outer lines of bolts", "geometry")
    s.apply(_pattern)
    _check_room_on_the_leg(s, wrench_entered)
    return _check_spacings(s)


def _choose_dimensions(s: Sheet) -> None:
    """The usual ones, closed up toward their least where the leg is narrow or thin."""
    drawn = _rounding(s)
    end = drawn.up(2 * s.d_b)
    usual = {
        "s": drawn.within(largest(drawn.pitch, drawn.up(3 * s.d_b)), s.s_min, s.s_max),
        "l_e": drawn.within(end, s.l_min, s.l_max),
        "l_e_g": drawn.within(end, s.l_min, s.l_max_g),
    } | _across_the_leg(s, drawn)
    chosen = [name for name in _CHOSEN if name in usual and name not in s]
    for name in chosen:
        detail(s, name, usual[name], _CHOSEN[name])
    listed = ", ".join(f"{name} = {{{name}}}" for name in chosen)
    s.remark(bool(chosen), f"Detail the bolts with {listed}.", key="bolt_layout")
    s.used("g")  # a table of joints may give a gage for every one


def _across_the_leg(s: Sheet, drawn: _Rounding) -> dict[str, Any]:
    """`l_toe`, and `g` for two lines. They keep to the workable gages as far as the bolts and the wrench allow."""
    two_lines, leg = bool(s.n_lines > 1), s.d / inch
    from_heel, between = _TWO_LINES.get(leg, (0, 0)) if two_lines else (_ONE_LINE[leg], 0)
    if from_heel and ("l_toe" not in s or (two_lines and "g" not in s)):
        s.given("g_usual", from_heel * inch, Length, "Workable gage from the heel", _GAGES_SOURCE, unconfirmed=True)
    room = s.d - largest(s.g_min, s.t + s.c_wrench)
    gage = 0.0
    if two_lines:
        widest = room - (s.l_toe if "l_toe" in s else s.l_min)
        gage = s.g if "g" in s else drawn.within(drawn.up(largest(between * inch, s.s_min)), s.s_min, widest)
    toe = drawn.within(s.d - from_heel * inch - gage, s.l_min, room - gage, s.l_max)
    return {"l_toe": toe, "g": gage} if two_lines else {"l_toe": toe}


def _check_room_on_the_leg(s: Sheet, wrench_entered: bool) -> None:
    s.apply(_room_on_the_leg)
    advice = (
        "The nearest bolts are {g_heel} from the heel, and need {g_min} to clear the angle's fillet and its other leg. "
        "Move them toward the toe, or use wider legs, one line or smaller bolts."
    )
    s.check("Bolts fit the leg", "d_min", "d", "geometry", advice, detailing=True, key="bolts_on_leg")
    cure = "Move the bolts toward the toe, or use wider legs, one line or smaller bolts."
    if wrench_entered:
        s.check("Room to tighten the bolts", "c_wrench", "c_leg", "geometry", cure, detailing=True, key="wrench")
    else:
        s.warn(
            at_most(s.d_min, s.d) & negated(at_least(s.c_leg, s.c_wrench)),
            "The nearest bolts are {c_leg} from the outstanding leg, and the usual wrench needs {c_wrench} to tighten "
            f"them. {cure} If the erector's wrench needs less, enter that as c_wrench.",
            key="wrench",
        )


def _check_spacings(s: Sheet) -> bool:
    def limit(name: str, least: str, most: str, clause: str, advice: str) -> None:
        s.check(name, least, most, f"{AISC_360}, {clause}", advice, detailing=True)

    spacings = {"s": "Least pitch", "g": "Least gage"} if s.n_lines > 1 else {"s": "Least pitch"}
    for spacing, name in spacings.items():
        limit(name, "s_min", spacing, "J3.4", f"Make {spacing} at least {{s_min}}.")
    limit("Greatest pitch", "s", "s_max", "J3.6", "Make s at most {s_max}.")
    s.apply(_closest_edge)
    limit("Least edge distance", "l_min", "l_edge", "Table J3.4", "Make l_e, l_e_g and l_toe at least {l_min}.")
    for edge, most, place in (
        ("l_toe", "l_max", "toe"),
        ("l_e", "l_max", "end"),
        ("l_e_g", "l_max_g", "gusset's edge"),
    ):
        limit(f"Greatest distance to the {place}", edge, most, "J3.6", f"Make {edge} at most {{{most}}}.")
    closest = smallest(*(s[spacing] for spacing in spacings))
    return bool((s.g_heel > s.d_n / 2) & (s.l_edge > s.d_n / 2) & (closest > s.d_n))


def assume_end_distances(s: Sheet) -> None:
    """For a calc that draws no detail: the joint may be made with shorter ends than the two diameters chosen here."""
    short = _rounding(s).up(largest(1.5 * s.d_b, s.l_min))
    for name, place in (("l_e", "the angles' end"), ("l_e_g", "the gusset's edge")):
        assumption = Assumption(
            name,
            taken=f"The end bolt is taken to be {{{name}}} from {place}",
            otherwise=f"it is only about 1.5 bolt diameters from {place}",
            cure=f"Enter {name}, the end distance that the drawings will show.",
        )
        s.assume(assumption, short, when=(s.T_r > 0) & negated(at_least(short, s[name])))
