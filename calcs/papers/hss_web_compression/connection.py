"""The inputs and results that both calcs share, and the checks of the chord and of the fit."""

from calcs.core.assumptions import Assumption
from calcs.core.comparisons import above, below
from calcs.core.inputs import LENGTH_STEP, NON_NEGATIVE, SIGNED, Limits, Number, Switch, grouped
from calcs.core.kinds import Angle, Force, Length, Moment, Ratio, Stress
from calcs.core.maths import ALLOWANCE, at_least, at_most, largest, negated
from calcs.core.sheet import Sheet
from calcs.core.units import deg, kip, ksi
from calcs.methods.loads import complete_forces
from calcs.papers.hss_web_compression import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.h_combined_forces import axial_and_flexure
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.shapes import ShapeInput, look_up

_REAL_LOAD = (0.5, 10000)
_LOAD = Number(
    "P_D",
    "Dead load, compression",
    None,
    Force,
    (0, 500),
    NON_NEGATIVE,
    real=_REAL_LOAD,
    derived="none",
    former="50 kip",
)
_YIELD = Number("F_y", "Yield stress", None, Stress, (42, 60), derived="the grade's", former="50 ksi")
_EXAMPLE_LOADS = {"P_D": 50 * kip, "P_L": 50 * kip}
UNLOADED_CHORD = Assumption(
    "P_ro",
    taken="The chord is taken to carry no force of its own",
    otherwise="it is fully used in compression, which weakens its sidewalls",
    cure="Enter its axial force P_ro and its moment M_ro, even if they are zero.",
)
NO_AXIAL_FORCE = Assumption(
    "P_ro",
    taken="The chord is taken to carry its moment M_ro and no axial force",
    otherwise="compression uses the rest of its strength, which weakens its sidewalls",
    cure="Enter its axial force P_ro, even if it is zero.",
)
NO_MOMENT = Assumption(
    "M_ro",
    taken="The chord is taken to carry its axial force P_ro and no moment",
    otherwise="bending uses the rest of its strength, which weakens its sidewalls",
    cure="Enter its moment M_ro, even if it is zero.",
)
BRANCH_STEEL = Assumption(
    "grade_b",
    taken="The branch is taken as a solid plate with a yield stress of {F_y_b}",
    otherwise="it is of A36 steel",
    cure="Enter its steel as grade_b, or its yield stress as F_y_b.",
)
INPUTS = (
    basis.METHOD,
    *grouped(
        "Branch",
        Number("H_b", "Depth along the chord, or plate thickness", "4 in", Length, (0.5, 24), increment=LENGTH_STEP),
        Number("theta", "Angle to the chord", "90 deg", Angle, (30, 90), Limits(above=0, at_most=90 * (1 + ALLOWANCE))),
        Number("B_b", "Width", None, Length, (7, 24), real=(1, 40), derived="the chord's"),
        Number(
            "l_end",
            "Its near side to the chord's end",
            None,
            Length,
            (0, 60),
            NON_NEGATIVE,
            real=(0, 1200),
            derived="far from it",
        ),
        grade_input("grade_b", "Steel, if it is a plate", "plate"),
        _YIELD.but(name="F_y_b", span=(36, 70), former=None),
        _LOAD,
        _LOAD.but(name="P_L", meaning="Live load, compression"),
        Number(
            "P_r",
            "Required strength, in their place",
            None,
            Force,
            (0, 1000),
            NON_NEGATIVE,
            real=_REAL_LOAD,
            derived="from the loads",
        ),
    ),
    *grouped(
        "Chord",
        ShapeInput("chord", "Chord; sidewall first", "HSS8x8x3/8", ("HSS",)),
        Switch("rotated", "Turned on its side?", False),
        Number(
            "H",
            "Measured sidewall height",
            None,
            Length,
            (4, 20),
            derived="as tabulated",
            real=(1, 40),
            property_of="chord",
        ),
        Number(
            "t", "Measured wall thickness", None, Length, (0.125, 0.75), derived="as tabulated", property_of="chord"
        ),
        grade_input("grade", "Steel", "HSS"),
        _YIELD,
        Number("E", "Modulus of elasticity", "29000 ksi", Stress, (27000, 31000), real=(26000, 32000), specific=False),
        Number(
            "P_ro",
            "Required axial force, + compression",
            None,
            Force,
            (-400, 400),
            SIGNED,
            derived="none",
            former="0 kip",
        ),
        Number("M_ro", "Required moment", None, Moment, (0, 1000), SIGNED, derived="none", former="0 kip*in"),
    ),
)
STATES = {
    "yielding": (basis.WEB_YIELDING, "w"),
    "crippling": (basis.WEB_CRIPPLING, "n"),
    "buckling": (basis.WEB_BUCKLING, "c"),
}
RESULTS = {
    "P_r": "required strength",
    "l_b": "bearing length",
    "U": "use of the chord",
    "Q_f": "reduction for chord stress",
    "A_g": "effective area of both sidewalls",
    **{f"P_n_{state}": f"nominal strength, {state}" for state in STATES},
    **{f"P_c_{state}": f"available strength, {state}" for state in STATES},
    "buckling_model": "plate or column",
    "slenderness": "of a sidewall (column model)",
    "F_e": "elastic buckling stress (column model)",
    "F_cr": "critical stress (column model)",
    "P_c_shear": "available strength, chord shear between inclined branches",
    "P_c": "least available strength",
    "governing": "the limit state that sets it",
    "ratio": "required over available strength",
}
SCOPE = (
    "A welded cross-connection, with branches as wide as the chord. Every strength is a force along the branch.",
    "Not checked: the welds, the walls of a hollow branch, and the chord's buckling as a member.",
    "Inclined branches lie on one line, and the chord carries no other shear at the connection.",
)


def state_connection(s: Sheet) -> list[str]:
    """Gives the names of the chord's own forces that were entered."""
    s.heading("Chord and branch")
    take_grade(s, "chord", "F_y")
    entered = complete_forces(s, {"P_ro": Force, "M_ro": Moment}, {})
    height, width, axis = ("B", "H", "y") if s.rotated else ("H", "B", "x")
    measured = [name for name in ("t", "H") if name in s]
    wanted = {height: "H", "t": "t", width: "B", "A": "A", f"S_{axis}": "S"}
    look_up(s, "chord", **{name: called for name, called in wanted.items() if called not in s})
    s.refuse(
        at_most(s.H, 3 * s.t),
        next(iter(measured), "chord"),
        "leaves no flat sidewall: H = {H} must exceed three times t = {t}",
    )
    _check_measured(s, measured, height)
    s.apply(eq.geometry, B_b="B_b" if "B_b" in s else "B")
    s.refuse(s.beta < 0.85 - ALLOWANCE, "B_b", "is under 0.85 of the chord's width, so the chord's face governs")
    _check_fit(s)
    if "P_r" not in s:
        _combine_loads(s)
    s.given("k_c", 1.0 if s.method == "LRFD" else 0.6, Ratio, f"Stress level, {s.method}", f"{basis.AISC_360}, K1.3")
    s.apply(eq.chord_stress)
    if not at_most(s.U, 1):
        s.reject(
            "P_ro" if s.P_ro > 0 else "M_ro",
            "overloads the chord before the branch adds any load. The chord's own axial force and moment stress it to "
            "U = {U} times the {F_c} that is available, and U may not exceed 1. Check P_ro and M_ro, or use a heavier "
            "chord",
        )
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "y")
    _check_branch(s)
    if s.P_ro != 0 or s.M_ro != 0:
        _check_chord(s, axis)
    return entered


def question_chord_forces(s: Sheet, entered: list[str]) -> None:
    """A force that was left out is tried again as large as the chord has room for beside the other."""
    if len(entered) == 2:
        return
    spare = largest(s.phi_y * s.F_y - abs(s.P_ro) / s.A - abs(s.M_ro) / s.S, 0)
    if "P_ro" in entered:
        assumption, other = NO_MOMENT, spare * s.S
    else:
        assumption, other = NO_AXIAL_FORCE if entered else UNLOADED_CHORD, spare * s.A
    # Chord stress takes less than a fifth off any strength.
    could_matter = (s.ratio > 0.8) & (spare > 0)
    s.assume(assumption, other, when=could_matter)
    s.remark(negated(could_matter), f"{assumption.taken}.", key="chord_forces", subject=assumption.input)


def _combine_loads(s: Sheet) -> None:
    entered = complete_forces(s, dict.fromkeys(_EXAMPLE_LOADS, Force), _EXAMPLE_LOADS)
    for name, kind, other in (("P_D", "dead", "P_L"), ("P_L", "live", "P_D")):
        if name not in entered:
            taken, cure = f"No {kind} load was entered, so it is taken as zero", f"Enter {name}, even if it is zero."
            s.assume(Assumption(name, taken, f"it is as large as {other}", cure), s[other])
            s.warn(
                s[other] == 0, f"{other} is zero and {name} was left out, so there is no load. {cure}", key="no_load"
            )
    s.apply(eq.lrfd_load if s.method == "LRFD" else eq.asd_load)


def _check_branch(s: Sheet) -> None:
    """Only a thin branch, which is a plate, can be loaded so heavily. Its check shows where it could matter."""
    width, steel_is_stated = "B_b" if "B_b" in s else "B", "F_y_b" in s
    s.used("grade_b")
    if (
        not steel_is_stated
        and s.P_r <= eq.solid_branch(H_b=s.H_b, B_b=s[width], F_y=36 * ksi, phi_y=s.phi_y)["P_c_solid"]
    ):
        return
    take_grade(s, "plate", F_y="F_y_b")
    s.assume(BRANCH_STEEL, "A36", when=not steel_is_stated)
    s.apply(eq.solid_branch, B_b=width, F_y="F_y_b")
    advice = "Even if it is solid, this branch yields. Use a thicker one, or a stronger steel."
    s.check("Branch yielding", "P_r", "P_c_solid", f"{basis.AISC_360}, J4.4", advice)


def _check_measured(s: Sheet, measured: list[str], height: str) -> None:
    if "t" in measured:
        look_up(s, "chord", "t_nom", t="t_des")
        s.apply(eq.thickest_wall)
        advice = "No {chord} has a wall of {t}. Remove t, or choose the shape that has it."
        s.check("Wall is the shape's", "t", "t_max", "ASTM A500", advice, detailing=True)
        s.warn(
            (s.t < 0.9 * s.t_des) & ((s.P_ro != 0) | (s.M_ro != 0)),
            "The wall is well under the tabulated {t_des}, but the chord's stress is on the tabulated section. "
            "Choose a thinner shape.",
        )
    if "H" in measured:
        look_up(s, "chord", **{height: "H_tab"})
        s.apply(eq.height_error)
        s.warn(
            s.Delta_H > s.Delta_max,
            "H = {H} was entered, but the sidewall of {chord} is {H_tab} high. Remove H, turn the chord, or choose "
            "another.",
            key="height",
        )


def _check_fit(s: Sheet) -> None:
    if "B_b" in s:
        s.apply(eq.widest_branch)
        advice = "The branch overhangs the chord. Use a chord {B_b} wide, or a branch of {B}."
        s.check("Branch fits the chord", "B_b", "B_max", "geometry", advice, detailing=True)
    s.remark("B_b" not in s, "The branch is taken to be as wide as the chord, {B}.")
    s.warn(
        s.H_b > 2.02 * s.B,
        "The branch is over twice as deep as the chord is wide, beyond the proportions of Table K3.2A. "
        "Check H_b, or use a wider chord.",
    )


def _check_chord(s: Sheet, axis: str) -> None:
    """Q_f sees only compression, and allows it right up to yield."""
    look_up(s, "chord", **{f"Z_{axis}": "Z"})
    chord = s.part("o")
    chord.apply(eq.chord_section)
    chord.apply(axial_and_flexure)
    advice = "The chord yields under its own forces. Use a heavier one."
    chord.check("Chord's own section", "interaction", None, f"{basis.AISC_360}, H1", advice)
    s.remark(s.P_ro < 0, "P_ro is negative, and so is read as tension, which does not weaken the sidewalls.")


def name_the_untested(s: Sheet) -> None:
    """A connection that is twice as strong as it need be does not rest on the method's last few percent."""
    close = s.ratio > 0.5
    untested, margin = "is outside the tested range", "or keep the load within half of the strength"
    for subject, outside, text, cure in (
        ("chord", s.lamb > 56.9, f"H/t = {{lamb}} {untested}, up to 56.9", "Use a thicker wall"),
        ("H_b", s.eta > 3.72, f"l_b/H = {{eta}} {untested}, up to 3.72", "Use a shallower branch"),
        ("theta", s.theta < 44.99 * deg, f"The angle {untested}, 45° to 90°", "Steepen the branch"),
        (
            "P_ro",
            s.U > 0.86,
            f"The chord's own stress, at U = {{U}} of what is available, {untested}, up to 0.86",
            "Use a heavier chord",
        ),
        ("F_y", s.F_y > 52.3 * ksi, "The method is for yield stresses of up to {52 ksi}", "Design with that"),
        (
            "t",
            (s.U > 0.1) & (above(s.lamb, 35) | above(s.B / s.t, 35)),
            "The reduction for chord stress, Q_f, is meant for walls with a slenderness of 35 at most",
            "Use a thicker wall",
        ),
        (
            "B_b",
            s.beta < 0.99,
            "The branch is narrower than the chord (β = {beta}), and only matched widths were tested",
            "Match the widths",
        ),
    ):
        s.warn(outside & close, f"{text}. {cure}, {margin}.", key="untested", subject=subject)
        spare = f"{text}, but the connection has over twice the strength that it needs."
        s.remark(outside & negated(close), spare, key="untested", subject=subject)
    s.warn(
        below(s.theta, 30 * deg) & negated(close),
        "At under 30° to the chord, a branch is hard to weld at its heel, and far from any that was tested, whatever "
        "its load. Steepen the branch.",
        key="shallow",
        subject="theta",
    )
    s.remark(
        (s.lamb < 12.6) | (s.eta < 0.07),
        "The wall is stockier, or the branch thinner, than any that was tested. That does not affect the verdict: "
        "such a connection is governed by strengths that are Section J10's own.",
    )


def end_within(s: Sheet, share: float, inclusive: bool) -> bool:
    """Whether the chord ends within `share` of its height from the branch."""
    if "l_end" not in s:
        return False
    return bool(at_most(s.l_end, share * s.H)) if inclusive else not at_least(s.l_end, share * s.H)
