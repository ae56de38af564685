"""What checking an embedment and designing one have in common."""

from typing import Any

from calcs.core.comparisons import below
from calcs.core.inputs import NON_NEGATIVE, Limits, Number
from calcs.core.kinds import Length, Ratio, Stress
from calcs.core.maths import at_least, at_most, negated
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.papers.coupling_beam_embedment import equations as eq
from calcs.standards.aci_318.ch19_concrete import ACI_318, ACI_318_TITLE
from calcs.standards.aci_318.ch22_strength import stress_block_depth
from calcs.steel.grades import grade_input

# The paper sets aside L_e/d of "1.1 or less", and that includes a specimen at 1.115.
STUBBY = 1.15
ITERATION = "equilibrium iteration"
NO_EQUILIBRIUM = "is so far out of proportion to the embedment that the bearing forces cannot be balanced"
PHI = Number(
    "phi",
    "Resistance factor (1 to compare with a test)",
    0.90,
    Ratio,
    (0.65, 1),
    Limits(above=0, at_most=1),
    origin="assumed",
)
FOR_TESTS = "A resistance factor above 0.90 is for comparing with tests. For design, enter 0.90."
GRADE = grade_input("grade", "Steel", "shape")
F_Y = Number("F_y", "Yield stress", None, Stress, (36, 70), real=(30, 82), derived="the grade's", former="50 ksi")
ROOM_FOR_BARS = Number(
    "c_bars",
    "Room that its cover and bars need beside each tip of the flange",
    None,
    Length,
    (0.75, 5),
    NON_NEGATIVE,
    derived="as in the paper",
)
STANDARDS = ("ANSI/AISC 341-22, Seismic Provisions for Structural Steel Buildings", ACI_318_TITLE)
SYMBOLS = {"f_c": "f_prime_c", "L_e_over_d": "lamb_e", "c_over_L_e": "kappa", "L_e_ratio": "rho_L"}
STANDING_NOTE = "The revised equation is a proposal, not code, and no resistance factor has been calibrated for it."
SCOPE = (
    "The wall's length, its reinforcement, face bearing plates and transfer bars are not checked.",
    "The wall is an ordinary one, and the beam a W shape without transfer bars. Strength design only.",
    "g is the full clear span, so the shear acts g/2 from the wall face. L_e starts at that face; no cover is added.",
    "The default resistance factor, 0.90, has not been confirmed against AISC 341-22, H4.",
)


def _outside(value: Any, low: float, high: float) -> Any:
    return at_least(value, low) != at_most(value, high)


def state_concrete(s: Sheet, room: float, basis: str) -> None:
    """Unless c_bars was entered, the wall should be `room` wider than the flange; `basis` says who needs that."""
    tested = "The tests and the study cover concrete of {2.95 ksi} to {10 ksi}."
    s.warn(not at_least(s.f_c, 2.95 * ksi), f"{tested} Use a stronger one.", key="untested", subject="f_c")
    s.warn(
        not at_most(s.f_c, 10 * ksi), f"{tested} Count on no more: enter that as f_c.", key="untested", subject="f_c"
    )
    s.heading("Concrete and demand")
    s.apply(eq.covered_flange)
    if not at_most(s.b_w_min, s.b_w):
        advice = "The beam does not fit in its wall. Use a thicker wall or a narrower flange."
        s.check("Flange within the wall", "b_w_min", "b_w", f"{ACI_318}, 20.5.1.3", advice)
    if "c_bars" in s:
        s.apply(eq.wall_for_bars)
        advice = "The flange leaves too little room for the wall's bars. Use a thicker wall or a narrower flange."
        s.check("Room for the bars", "b_w_bars", "b_w", "as entered", advice, detailing=True)
    else:
        s.warn(
            negated(at_least(s.b_w - s.b_f, room)) & at_most(s.b_w_min, s.b_w),
            f"The flange crowds the wall's bars: {basis}. Thicken the wall, or enter as c_bars the room that your "
            "detail needs beside each tip of the flange.",
            key="crowded",
        )
    s.apply(stress_block_depth)
    s.apply(eq.spreading)
    s.apply(eq.nominal_demand)


def state_bearing(s: Sheet, name: str) -> Sheet:
    """Start the section for the "current" or the "revised" equation, and return its part of the sheet."""
    part = s.part(name)
    if name == "current":
        s.heading("Current equation (Eq. 1)")
        part.apply(eq.current_bearing)
    else:
        s.heading("Revised equation (Eq. 2)")
        part.apply(eq.revised_bearing)
    return part


def start_model(s: Sheet, length: str) -> None:
    if not at_most(s.b_w, 2.5 * s.b_f):
        s.heading("Current equation, with no more of the wall than was tested")
        tested = s.part("tested")
        for block in (eq.widest_tested, eq.current_bearing, eq.required_length):
            tested.apply(block)
        s.warn(
            s.L_e_tested > s[length],
            "The wall is over 2.5 times as wide as the flange, beyond any test, and Eq. 1 relies on that width. "
            "Counting on no more than {b_w_tested} of it, the beam must be embedded {L_e_tested}.",
            key="untested",
            subject="b_w",
        )
    s.heading("Equilibrium model")
    s.apply(eq.proportions, L_e=length)
    s.warn(
        below(s.L_e_over_d, STUBBY),
        "The embedment is only {L_e_over_d} beam depths. Below 1.15 the strain along it is not linear, as both "
        "equations assume. Embed the beam at least 1.15 times its depth.",
    )
    s.apply(eq.concrete_model)
    s.apply(eq.peak_bearing)


def review_proportions(s: Sheet, model_disagrees: Any, cure: str) -> None:
    """Outside the tests, the equilibrium model stands behind the equations."""
    for subject, outside, text in (
        ("g", _outside(s.g, 12 * inch, 120 * inch), "The tests and the study cover spans of {12 in} to {120 in}"),
        ("L_e", s.a < 0.5, "The embedment is longer than the span, where Eq. 2 may give more than its own model"),
    ):
        doubt = f"{text}, and the equilibrium model does not confirm this embedment. {cure}"
        s.warn(outside & model_disagrees, doubt, key="untested", subject=subject)
        confirmed = f"{text}, but the equilibrium model confirms this embedment."
        s.remark(outside & negated(model_disagrees), confirmed, key="untested", subject=subject)


def show_equilibrium(s: Sheet, depth: Any, length: str) -> None:
    """Work the solver's neutral axis through by hand, so that a checker can see the moments balance."""
    s.given("c_over_L_e", depth, Ratio, "Depth of the neutral axis over the embedment, c/L_e", ITERATION)
    s.apply(eq.strains, L_e=length)
    for zone in "fb":
        s.part(zone).apply(eq.stress_block)
    s.apply(eq.equilibrium, L_e=length)
