"""A brace's length, end to end: what the bay suggests, and whether an entered one agrees with the joint as laid out.

A shorter brace is stronger, and an SCBF's joint must carry that strength. `name` is the input, such as L_br.
"""

from calcs.core.assumptions import Assumption
from calcs.core.equations import Values, equations
from calcs.core.kinds import Length, Span
from calcs.core.maths import at_most, floor, negated
from calcs.core.sheet import Sheet
from calcs.core.units import ft, inch
from calcs.methods.chevron.fit import SOURCE, centred_width, nearest_end
from calcs.steel.shapes import on_this_part

# These are our own. The clearances are the bands in which a 1/2 in and a 1 1/2 in gusset fold.
_USUAL_SETBACK, _LEAST_SETBACK = 2 * ft, 1 * ft
_USUAL_CLEARANCE, _WIDE_CLEARANCE = 3 * inch, 9 * inch


@equations(SOURCE)
def length_in_bay(L_wp: Span, a_min: Length, a_usual: Length) -> Values:
    # Length between work points, less the connection at each end
    L_clear: Span = L_wp - max(a_min, a_usual) - a_usual
    return locals()


@equations(SOURCE)
def _shortest_likely(L_wp: Span, a_end: Length, a_wide: Length) -> Values:
    # Shortest likely length, with both ends well clear of the beams
    L_short: Span = max(L_wp - max(a_end, a_wide) - a_wide, L_wp / 4)
    return locals()


@equations(SOURCE)
def _as_laid_out(L_wp: Span, a_end: Length, L_clear: Span) -> Values:
    # Room from the brace's end on this gusset to the far work point
    L_room: Span = L_wp - a_end
    # Length if the far end is set back as much as this one
    L_alike: Span = L_wp - 2 * a_end
    # Length below which an entry is more likely a slip than a detail [=our own rule]
    L_doubt: Span = min(0.8 * L_clear, 0.95 * L_alike)
    return locals()


def _set_back(s: Sheet, suffix: str, clearance: float, width: str) -> Sheet:
    end = s.part(suffix)
    end.given("c_f", clearance, Length, "Clearance from the flange, for this estimate", "assumed")
    end.apply(centred_width, W_br=width)
    end.apply(nearest_end, c_b="c_f")
    return end


def estimate_length(s: Sheet, name: str, width: str) -> None:
    """Write `L_clear`. It reads none of the gusset's sizes, so that sizing can find the braces' strengths first."""
    s.refuse(
        name in s and negated(at_most(s[name], s.L_wp)), name, "is more than the distance between work points, {L_wp}"
    )
    usual = _set_back(s, "near", _USUAL_CLEARANCE, width)
    if "a_usual" not in s:
        s.given("a_usual", _USUAL_SETBACK, Length, "Usual length from a work point to a brace's end", "assumed")
    s.apply(length_in_bay, a_min=usual.term("a_min").name)


def take_length(s: Sheet, name: str, width: str) -> None:
    """Write `L_br` for an SCBF's brace, unless it was entered. `review_length` or `assume_length` must follow."""
    estimate_length(s, name, width)
    if name not in s:
        s.refuse(s.L_clear < inch, "h", "leaves no room for a brace: there is only {L_wp} between work points")
        s.given("L_br", floor(s.L_clear / inch) * inch, Span, "Brace length, end to end: L_clear rounded down", SOURCE)
        _set_back(s, "wide", _WIDE_CLEARANCE, width)


def is_assumed(s: Sheet) -> bool:
    return on_this_part(s.part("wide"), "c_f")


def assume_length(s: Sheet, name: str, a_end: str = "") -> None:
    """`a_end` is where the layout puts the brace's end, if that is known yet."""
    a_wide = s.part("wide").term("a_min").name
    s.apply(_shortest_likely, a_end=a_end or a_wide, a_wide=a_wide)
    assumption = Assumption(
        name,
        taken=f"The brace's length is estimated from the bay, as {name} = {{L_br}}",
        otherwise="its connections leave it only {L_short} long, which makes it stronger in compression",
        cure=f"Enter {name}, its length from end to end as it is detailed.",
    )
    s.assume(assumption, s.L_short, when=s.L_short < s.L_br)


def compare_with_layout(s: Sheet, a_end: str) -> None:
    s.apply(_as_laid_out, a_end=a_end)


def review_length(s: Sheet, name: str, brace: str, a_end: str) -> None:
    """For an SCBF's entered length, which is unsafe if it is either too long or too short."""
    compare_with_layout(s, a_end)
    advice = (
        f"The brace ends {{{a_end}}} from the work point, so it cannot be longer than {{L_room}}. With both ends alike "
        f"it is {{L_alike}}. Correct {name}, which is measured from end to end, or leave it out."
    )
    s.check(f"{brace}, fit in the bay", name, "L_room", SOURCE, advice, detailing=True, key="brace_in_bay", which=brace)
    s.warn(
        at_most(s[name], s.L_room) & (s[name] > s.L_room - _LEAST_SETBACK),
        f"{name} = {{{name}}} leaves less than {{1 ft}} for the connection at the brace's far end, and a length that "
        "is overstated understates the brace's expected strength. With both ends alike it is {L_alike}. Correct it, or "
        "leave it out.",
        key="long_brace",
        subject=name,
    )
    warn_if_short(s, name)


def warn_if_short(s: Sheet, name: str, when: bool = True) -> None:
    """After `compare_with_layout`."""
    s.warn(
        (s[name] < s.L_doubt) & when,
        f"{name} = {{{name}}} is short for a bay with {{L_wp}} between work points, and a short brace is a strong one. "
        "With both ends alike it is {L_alike}. Correct it, or leave it out.",
        key="short_brace",
        subject=name,
    )
