"""AISC 360 J2: fillet welds.

The procedures take the names of values on the sheet. For a second weld, pass `sheet.part(...)`.
"""

from calcs.core.assumptions import Assumption
from calcs.core.equations import Values, equations
from calcs.core.inputs import Number
from calcs.core.kinds import Angle, Length, Ratio, Stress
from calcs.core.maths import at_least, at_most, sin, sqrt
from calcs.core.sheet import Sheet
from calcs.core.units import inch, mm
from calcs.standards.aisc_360.b_design.basis import AISC_360

ELECTRODE = Number("F_EXX", "Weld metal strength", "70 ksi", Stress, (60, 110), real=(55, 125), specific=False)
# In inches. A larger leg is one in sixteenths or millimetres; too small a leg fails Table J2.4.
REAL_LEG = (0, 2)


@equations(AISC_360)
def fillet_strength(F_EXX: Stress) -> Values:
    # Nominal strength of a fillet weld, per unit leg and unit length [J2.4]
    r_1: Stress = 0.6 * F_EXX / sqrt(2)
    return locals()


@equations(AISC_360)
def directional_increase(theta: Angle) -> Values:
    # Strength increase for a force at an angle to the weld's axis [Eq. J2-5]
    k_ds: Ratio = 1.0 + 0.50 * sin(theta) ** 1.5
    return locals()


# Up to this many legs, the whole length is effective.
FULLY_EFFECTIVE_LEGS = 100


@equations(AISC_360)
def long_weld_length(L_w: Length, w: Length) -> Values:
    # Reduction for a weld longer than 100 legs [Eq. J2-1]
    beta: Ratio = min(1.2 - 0.002 * (L_w / w), 1.0)
    # Effective length [J2.2b]
    L_e: Length = beta * L_w if L_w <= 300 * w else 180 * w
    return locals()


@equations(AISC_360)
def _thinner_part(t_a: Length, t_b: Length) -> Values:
    # Thinner part joined [Table J2.4]
    t_thin: Length = min(t_a, t_b)
    return locals()


@equations(AISC_360)
def _edge_limit(t: Length) -> Values:
    # Greatest fillet along an edge [J2.2b(b)]
    w_max: Length = t - 0.0625 * inch if at_least(t, 0.25 * inch) else t
    return locals()


@equations(AISC_360)
def _metric_edge_limit(t: Length) -> Values:
    # Greatest fillet along an edge [J2.2b(b)]
    w_max: Length = t - 2 * mm if at_least(t, 6 * mm) else t
    return locals()


@equations(AISC_360)
def _four_legs(w: Length) -> Values:
    # Least length of a fillet that counts at its full size [J2.2b(c)]
    L_w_min: Length = 4 * w
    return locals()


# Table J2.4: the thinner part's greatest thickness, and the least leg for it.
_LEAST_LEGS = ((1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (float("inf"), 5 / 16))
_LEAST_METRIC_LEGS = ((6 * mm, 3 * mm), (13 * mm, 5 * mm), (19 * mm, 6 * mm), (float("inf"), 8 * mm))


def _is_metric(leg: float) -> bool:
    """A leg of whole millimetres answers to the rounded metric limits, whatever units the page is shown in."""
    return abs((leg / mm + 0.5) % 1 - 0.5) < 1e-6


def state_least_size(sheet: Sheet, *parts: str, w: str = "w") -> None:
    """Write `w_min` for a fillet that joins `parts`: two thicknesses, or the thinner one alone."""
    thinner = parts[0]
    if len(parts) == 2:
        sheet.apply(_thinner_part, t_a=parts[0], t_b=parts[1])
        thinner = "t_thin"
    rows = _LEAST_METRIC_LEGS if w in sheet and _is_metric(sheet[w]) else _LEAST_LEGS
    leg = next(leg for thickest, leg in rows if at_most(sheet[thinner], thickest))
    sheet.given("w_min", leg, Length, "Least fillet for the thinner part joined", f"{AISC_360}, Table J2.4")


def check_least_size(sheet: Sheet, *parts: str, w: str = "w", name: str = "Least fillet size") -> None:
    state_least_size(sheet, *parts, w=w)
    sheet.check(name, "w_min", w, f"{AISC_360}, Table J2.4", "Use a leg of at least {w_min}.", detailing=True)


def check_size_on_unknown_parts(sheet: Sheet, thickness_input: str, w: str = "w") -> None:
    """Table J2.4 while the optional `thickness_input` is left out: its first row, and the parts that the leg suits."""
    rows = _LEAST_METRIC_LEGS if _is_metric(sheet[w]) else _LEAST_LEGS
    source = f"{AISC_360}, Table J2.4"
    sheet.given("w_min", rows[0][1], Length, "Least fillet on parts of any thickness", source)
    sheet.check("Least fillet size", "w_min", w, source, "Use a leg of at least {w_min}.", detailing=True)
    suited = [thickest for thickest, leg in rows if at_least(sheet[w], leg)]
    if 0 < len(suited) < len(rows):
        sheet.given("t_max", suited[-1], Length, "Greatest thickness of the thinner part, for this leg", source)
        taken = (
            "No thickness was entered, so the thinner part is taken as at most {t_max}, the most that Table J2.4 "
            "allows for this leg"
        )
        cure = f"Enter {thickness_input}, which sets the least leg."
        # Connection plates are commonly this thick, and seldom as thick as the table's last row.
        if len(suited) < len(rows) - 1:
            sheet.assume(Assumption(thickness_input, taken, "both parts are {0.625 in} thick", cure), 0.625 * inch)
        else:
            sheet.remark(True, f"{taken}. {cure}", key="least_fillet")


def check_edge_size(sheet: Sheet, edge: str, w: str = "w", name: str = "Greatest fillet size") -> None:
    """For a fillet along the edge of a part `edge` thick, as in a lap joint. A T-joint has no such limit."""
    sheet.apply(_metric_edge_limit if _is_metric(sheet[w]) else _edge_limit, t=edge)
    sheet.check(
        name, w, "w_max", f"{AISC_360}, J2.2b(b)", "Use a leg of at most {w_max}, or a thicker part.", detailing=True
    )


def check_least_length(sheet: Sheet, length: str, w: str = "w", name: str = "Least fillet length") -> None:
    sheet.apply(_four_legs, w=w)
    advice = "Use a weld at least {L_w_min} long, or a smaller leg."
    sheet.check(name, "L_w_min", length, f"{AISC_360}, J2.2b(c)", advice, detailing=True)


def effective_length(sheet: Sheet, length: str, w: str = "w") -> str:
    """The name of an end-loaded fillet's effective length: `length` itself, or `L_e`, written here, if it is long."""
    if at_most(sheet[length], FULLY_EFFECTIVE_LEGS * sheet[w]):
        return length
    sheet.apply(long_weld_length, L_w=length, w=w)
    return "L_e"
