"""The sidewalls' strengths, by either of the paper's two tables."""

from typing import NamedTuple

from calcs.core.equations import Equations
from calcs.core.kinds import Ratio, Text
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.papers.hss_web_compression import equations as eq
from calcs.papers.hss_web_compression.connection import (
    STATES,
    end_within,
    name_the_untested,
    question_chord_forces,
    state_connection,
)
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import flexural_buckling
from calcs.standards.aisc_360.g_shear import available_shear


class Method(NamedTuple):
    source: str
    K: float
    plate_up_to: float  # the l_b/H beyond which a sidewall is a column
    inclined: bool  # whether strengths are divided by sin θ


AS_SPECIFIED = Method(f"{eq.SOURCE}, Table 1", K=1.0, plate_up_to=1, inclined=True)
RECOMMENDED = Method(f"{eq.SOURCE}, Table 6", K=0.65, plate_up_to=0.25, inclined=False)


def check_connection(s: Sheet, method: Method) -> None:
    chord_forces = state_connection(s)

    def check(state: str) -> None:
        s.check(f"Sidewall {state}", "P_r", f"P_c_{state}", method.source, "Use a chord with a thicker wall.")

    s.heading("Yielding and crippling")
    state_bearing(s, method)
    check("yielding")
    check("crippling")
    s.heading("Buckling")
    state_buckling(s, method)
    check("buckling")
    sheared = _check_shear(s)
    s.heading("Strength of the connection")
    s.apply(eq.least_with_shear if sheared else eq.least_strength)
    name_the_untested(s)
    question_chord_forces(s, chord_forces)
    if s.P_ro < 0:
        _review_sign(s)
    if "t_des" in s:
        # No strength here grows faster than the cube of the wall.
        s.warn(
            (s.ratio <= 1) & (s.t <= s.t_max) & (s.ratio * (s.t / s.t_des) ** 3 > 1.01),
            "The pass may rest on t = {t}, where B4.2 gives this shape a design wall of {t_des}. Remove t. If the "
            "steel is A1085, enter that as grade, and the whole nominal wall counts.",
            key="wall",
        )


def _review_sign(s: Sheet) -> None:
    """Analysis programs give compression as negative, and here that is tension."""
    given = {name: s[name] for name in eq.chord_stress.parameters}
    pressed = eq.chord_stress(**given | {"P_ro": -s.P_ro})
    share = pressed["Q_f"] / s.Q_f
    fails = (pressed["U"] > 1) | (s.P_r > share * s.P_c_crippling) | (s.P_r > share * s.P_c_buckling)
    s.warn(
        fails & (s.ratio <= 1),
        "P_ro is negative, and so is read as tension; as compression it fails the connection. Enter compression as "
        "positive. If it is tension, enter 0, since it does not weaken the sidewalls.",
    )


def state_bearing(s: Sheet, method: Method) -> None:
    one_way = end_within(s, 1, inclusive=True)
    spread = f"Spread, in wall thicknesses: 2.5:1 through the corner, {'one way only' if one_way else 'both ways'}"
    s.given("c_k", 3.75 if one_way else 7.5, Ratio, spread, method.source)
    _state(s, method, "yielding", eq.yielding)
    _state(s, method, "crippling", eq.end_crippling if end_within(s, 0.5, inclusive=False) else eq.crippling)


def state_buckling(s: Sheet, method: Method) -> None:
    source, limit = method.source, f"{method.plate_up_to:g} H"
    if at_most(s.eta, method.plate_up_to):
        s.given("buckling_model", "plate", Text, f"The bearing length is at most {limit}", source)
        c_b, where = (24.0, "near") if end_within(s, 0.5, inclusive=False) else (48.0, "away from")
        s.given("c_b", c_b, Ratio, f"Coefficient, {where} an end", source)
        _state(s, method, "buckling", eq.plate_buckling)
    else:
        s.given("buckling_model", "column", Text, f"The bearing length exceeds {limit}", source)
        s.given("K", method.K, Ratio, "Effective length factor", source)
        s.apply(eq.column_slenderness)
        s.apply(flexural_buckling, F_n="F_cr")
        _state(s, method, "buckling", eq.column_buckling)


def _state(s: Sheet, method: Method, state: str, block: Equations) -> None:
    s.apply(block, P_n=f"P_{'v' if method.inclined else 'n'}_{state}")
    if method.inclined:
        s.apply(eq.along_branch, P_v=f"P_v_{state}", P_n=f"P_n_{state}")
    basis.available_strength(s, *STATES[state], f"P_n_{state}", f"P_c_{state}")


def _check_shear(s: Sheet) -> bool:
    """Whether the force must cross a length of chord that neither branch covers."""
    if at_most(eq.branch_offset(H=s.H, H_b=s.H_b, theta=s.theta)["gap"], 1e-9):
        return False
    s.heading("Chord shear")
    s.apply(eq.branch_offset)
    available_shear(s, "chord")
    s.apply(eq.shear_along_branch)
    advice = "Use a chord with a thicker wall, or branches deep enough for their footprints to overlap."
    s.check("Chord shear", "P_r", "P_c_shear", f"{basis.AISC_360}, G4", advice)
    return True
