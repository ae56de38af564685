"""Whether a brace with a square end fits on its gusset.

An `a` is measured along the brace from the work point. The plate holds both corners of the lap. A calc that has no
clearances among its inputs takes them as zero, so that it fails only what cannot be built.
"""

from typing import Any

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, Length, Ratio, Span
from calcs.core.maths import at_most, atan, cos, negated, sin, tan
from calcs.core.sheet import Sheet
from calcs.core.units import deg, inch
from calcs.methods import whitmore
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.j_connections import elements

SOURCE = "geometry"
NARROWEST_BRACE = 3 * inch
USUAL_CLEARANCE = 2 * inch
USUAL_K = 1.2  # of a gusset that can sway
REAL_PLATE = (0.23, 8)  # in; no gusset is thinner than 1/4 in or 6 mm
REAL_DEPTH = (5.9, 160)  # in
_LAP_UNKNOWN = (
    "The braces' laps are not known, so the Whitmore section is the widest that any lap could give, and a pass there "
    "shows only that some lap may do. chevron-connection checks the real one."
)
_BUCKLING_UNCHECKED = (
    "The gusset's buckling is not checked, since it turns on how far each brace ends from the flange. It often "
    "governs a thin gusset. chevron-connection lays the braces out, and checks it."
)


@equations(SOURCE)
def work_line(h: Span, L_beam: Span) -> Values:
    # Angle of the braces from horizontal
    theta: Angle = atan(2 * h / L_beam)
    # Length between work points
    L_wp: Span = h / sin(theta)
    return locals()


@equations(SOURCE)
def centred_width(W_br: Length) -> Values:
    # Work line to either edge of the brace
    b_half: Length = W_br / 2
    return locals()


@equations(SOURCE)
def nearest_end(e_m: Length, b_half: Length, c_f: Length, c_b: Length, theta: Angle) -> Values:
    # Work point to the brace's end, if that just clears the flange and the other brace
    a_min: Length = max((e_m + c_f + b_half * cos(theta)) / sin(theta), (c_b / 2 + b_half * sin(theta)) / cos(theta))
    return locals()


@equations(SOURCE)
def least_plate(a_min: Length, l: Length, e_m: Length, b_half: Length, c_side: Length, theta: Angle) -> Values:
    # Work line to each shoulder of the plate, beside the brace
    b_cut: Length = b_half + c_side
    # Least length of plate that holds the braces
    L_g_fit: Length = 2 * ((a_min + l) * cos(theta) + b_cut * sin(theta))
    # Least depth of plate that holds them
    d_g_fit: Length = (a_min + l) * sin(theta) + b_cut * cos(theta) - e_m
    return locals()


@equations(SOURCE)
def _flared_plate(L_rect: Length, L_g: Length, L_w: Length, b_half: Length, theta: Angle) -> Values:
    # Least welded length, if the plate flares out to the lap's corner: it holds the brace's end and the lap's middle
    L_lap: Length = L_rect - 2 * min(b_half * sin(theta), L_w * cos(theta))
    # Length of the plate at its widest
    L_plate: Length = max(L_g, L_rect)
    return locals()


@equations(SOURCE)
def farthest_cut(L_g: Length, d_g: Length, e_m: Length, b_cut: Length, theta: Angle) -> Values:
    # Work point to the far end of the lap, with both shoulders on the plate
    a_cut: Length = min((L_g / 2 - b_cut * sin(theta)) / cos(theta), (e_m + d_g - b_cut * cos(theta)) / sin(theta))
    return locals()


@equations(SOURCE)
def _room_for_lap(a_cut: Length, a_min: Length) -> Values:
    # Longest lap that the plate holds
    l_room: Length = a_cut - a_min
    return locals()


@equations(SOURCE)
def _room_to_clip(
    l_edge: Length, L_g: Length, d_g: Length, Y_clip: Length, e_m: Length, theta: Angle, a_min: Length
) -> Values:
    # Longest lap, where the gusset's corner is clipped square to the brace
    l_room: Length = min(l_edge, L_g / 2 * cos(theta) + (e_m + d_g - Y_clip) * sin(theta) - a_min)
    return locals()


@equations(SOURCE)
def widest_brace(l_room: Length, W: Length, theta: Angle) -> Values:
    # Widest brace that can lap by its own width; a wider one sits further out
    W_max: Length = (l_room + W / (2 * tan(theta))) / (1 + 1 / (2 * tan(theta)))
    return locals()


@equations(SOURCE)
def _width_on_flange(t_g: Length, w: Length) -> Values:
    # Width of the gusset and its two fillets
    b_weld: Length = t_g + 2 * w
    return locals()


@equations(SOURCE)
def moved_out(L_g: Length, L_rect: Length, d_lap: Length, a_min: Length, theta: Angle) -> Values:
    # How much further from the flange the brace can be, on a gusset of this length
    c_spare: Length = max(L_g - L_rect, 0) / 2 * tan(theta)
    # Work point to the brace's end, if it is that far out
    a_far: Length = a_min + c_spare / sin(theta)
    # Depth of a gusset that just holds it there
    d_far: Length = d_lap + c_spare
    return locals()


@equations(SOURCE)
def _shortest_strut(a_min: Length, e_m: Length, theta: Angle) -> Values:
    # Shortest length over which the gusset can buckle: from a brace that is hard against the flange, along its line
    L_axis: Length = a_min - e_m / sin(theta)
    return locals()


@equations("statics")
def _either_way(P: Force) -> Values:
    # Force on the Whitmore section
    P_wh: Force = abs(P)
    return locals()


def review_angle(s: Sheet, angle: str, cure: str, when: bool = True) -> None:
    """For a paper's method, which was worked out for the usual slopes."""
    s.warn(
        ((s[angle] < 30 * deg) | (s[angle] > 60 * deg)) & when,
        f"{s.term(angle).name} = {{{angle}}} is outside the usual 30° to 60°, for which the method is meant. {cure}",
        key="brace_angle",
        subject=s.term(angle).name,
    )


def assume_narrowest_brace(s: Sheet, width: str) -> None:
    s.given(width, NARROWEST_BRACE, Length, "Width of the narrowest likely brace", "assumed")


def seat_brace(s: Sheet, W: str, theta: str = "theta", c_f: str = "c_0") -> None:
    """Write `a_min` for a brace that is `W` wide and `c_f` from the flange. Needs e_m."""
    if "c_0" not in s:
        s.given("c_0", 0.0, Length, "Least clearance with which the joint can be built", SOURCE)
    s.apply(centred_width, W_br=W)
    s.apply(nearest_end, c_f=c_f, c_b="c_0", theta=theta)


def check_lap(s: Sheet, name: str, theta: str = "theta", depth: str = "d_lap") -> None:
    """For a lap `L_w` that is known, after `seat_brace`. Writes the length `L_rect` and the depth that hold it.

    Here L_g is only the welded length, and a plate could flare beyond it. So a lap's corner that misses is for review.
    """
    s.apply(least_plate, l="L_w", c_side="c_0", theta=theta, L_g_fit="L_rect", d_g_fit=depth)
    s.apply(_flared_plate, theta=theta)
    advice = "The lap runs off the gusset. Use a gusset at least {L_rect} long, or a shorter lap."
    s.check(f"{name}, lap on the gusset", "L_lap", "L_g", SOURCE, advice, detailing=True, key="fit_length", which=name)
    s.warn(
        at_most(s.L_lap, s.L_g) & negated(at_most(s.L_rect, s.L_g)),
        f"{name}: the outer corner of its lap lies beyond the gusset's length, so the plate must flare beyond its "
        "weld. chevron-connection cuts the plate from a rectangle, and fails that. Use a gusset at least {L_rect} "
        "long, or a shorter lap.",
        key="rival_fit",
    )


def check_fit(s: Sheet, name: str, W: str, theta: str, L_g: str = "L_g") -> bool:
    """For a lap that is not known. Returns whether the brace's end is on the gusset, and if so writes `l_room`."""
    seat_brace(s, W, theta)
    s.given("l_0", 0.0, Length, "Lap of a brace that only just reaches the gusset", SOURCE)
    s.apply(least_plate, l="l_0", c_side="c_0", theta=theta, L_g_fit="L_fit", d_g_fit="d_fit")
    advice = "The brace overhangs the gusset. It needs more than {L_fit} of length, with room for its lap."
    fits = s.check_below(f"{name}, fit in length", "L_fit", L_g, SOURCE, advice, key="fit_length", which=name)
    advice = "The brace's end is below the gusset. It needs more than {d_fit} of depth, with room for its lap."
    fits &= s.check_below(f"{name}, fit in depth", "d_fit", "d_g", SOURCE, advice, key="fit_depth", which=name)
    if fits:
        clipped = "Y_clip" in s
        s.apply(farthest_cut, theta=theta, L_g=L_g)
        s.apply(_room_for_lap, l_room="l_edge" if clipped else "l_room")
        if clipped:
            s.apply(_room_to_clip, theta=theta, L_g=L_g)
        warn_of_short_lap(s, name, "l_room", W)
    return fits


def check_widest_section(s: Sheet, name: str, force: str, theta: str, W: str = "") -> None:
    """After `check_fit`. Neither the lap nor its place is known, so this is the widest Whitmore section of any."""
    if not W:
        s.apply(widest_brace, theta=theta)
    s.apply(whitmore.whitmore_width, B_br=W or "W_max", L_w="l_room" if W else "W_max")
    s.apply(_either_way, P=force)
    whitmore.check_yielding(s, f"{name}, Whitmore section at the longest lap", "P_wh", "l_wh", name)
    note_buckling(s)
    s.remark(True, _LAP_UNKNOWN, key="lap_unknown", subject="L_w")


def note_buckling(s: Sheet) -> None:
    s.remark(True, _BUCKLING_UNCHECKED, key="buckling_unchecked", subject="t_g")


def compare_buckling(s: Sheet, name: str, force: str, theta: str = "theta", when: Any = True) -> None:
    """After `seat_brace` for a brace of known width, and its `l_wh`. No layout gives a shorter or wider strut."""
    best = s.part("best")
    best.given("K", USUAL_K, Ratio, "Usual effective length factor of a gusset", "assumed")
    best.apply(_shortest_strut, theta=theta)
    # J4.4 without its branch, which would split a sweep. A stocky plate yields, and that is checked already.
    best.apply(elements.plate_slenderness, L="L_axis", t="t_g", lamb="slenderness")
    best.apply(flexural_buckling, F_y="F_y_g")
    best.apply(whitmore.gross_section)
    best.apply(compressive_strength, A="A_wh")
    basis.available_strength(best, basis.COMPRESSION, "c", "P_n", "R_buckling")
    best.warn(
        (best.slenderness > elements.STOCKY_PLATE) & (s[force] > best.R_buckling) & when,
        f"{name} buckles the gusset under a compression of {{{force}}}. Even with the brace hard against the flange, "
        "the gusset carries only {R_buckling} with the usual K of {K}, so chevron-connection fails it wherever the "
        "brace ends. Use a thicker gusset.",
        key="rival_buckling",
        subject=name,
    )


def warn_of_short_lap(s: Sheet, name: str, lap: str, W: str) -> None:
    s.warn(
        s[lap] < s[W],
        f"{name} laps the gusset by {{{lap}}} at most, less than its width of {{{W}}}. Few tests cover so short a "
        "joint. Make room for a longer lap, with a longer or deeper gusset.",
        key="short_lap",
    )


def check_flange_width(s: Sheet, name: str, w: str, which: str = "") -> None:
    s.apply(_width_on_flange, w=w)
    advice = "The gusset and its fillets are wider than the flange. Use a wider flange, or a longer, thinner gusset."
    s.check(name, "b_weld", "b_f", SOURCE, advice, detailing=True, key="weld_fits_flange", which=which)
