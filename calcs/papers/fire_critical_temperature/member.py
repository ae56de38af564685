"""The inputs and steps that the calcs share."""

from collections.abc import Sequence
from typing import Any

from calcs.core.assumptions import Assumption
from calcs.core.inputs import Choice, Limits, Number, grouped
from calcs.core.kinds import Force, Ratio, Span, Stress, Temperature
from calcs.core.maths import at_least, at_most, negated
from calcs.core.sheet import Sheet
from calcs.core.units import ksi
from calcs.papers.fire_critical_temperature import equations as eq
from calcs.standards.aisc_360 import appendix_4_fire
from calcs.standards.aisc_360.b_design import basis, local_buckling
from calcs.standards.aisc_360.e_compression import buckling
from calcs.standards.aisc_360.e_compression.members import TWISTING_INPUTS, buckling_slenderness, take_twisting_length
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.shapes import ShapeInput, look_up

USUAL_SLENDERNESS, USUAL_LOAD_RATIO = 40.0, 0.6
SHAPE = ShapeInput("shape", "Shape", "W14x211")
GRADE = grade_input("grade", "Steel", "shape")
F_Y = Number("F_y", "Yield stress, ambient", None, Stress, (36, 65), derived="the grade's", former="50 ksi")
MODULUS = Number("E", "Modulus, ambient", "29000 ksi", Stress, (26000, 32000), real=(25000, 32000), specific=False)
# Either ratio holds for one shape only.
SLENDERNESS = Number(
    "slenderness", "Slenderness L_c/r", None, Ratio, (20, 200), derived="40, or from L_c", property_of="shape"
)
LOAD_RATIO = Number(
    "load_ratio",
    "Fire load over nominal strength",
    None,
    Ratio,
    (0.1, 0.9),
    real=(0, 2),
    derived="0.6, or from the load",
    property_of="shape",
)
T_STEEL = Number(
    "T_steel", "Steel temperature to check", None, Temperature, (68, 2200), Limits(above=-459.67), real=(60, 2500)
)
FIRE_METHOD = Choice(
    "fire_method",
    "Appendix 4's closed form alone (4.2.4e), or both it and the strength method (4.2.4d)",
    None,
    ("closed-form", "both"),
    derived="closed-form",
)
CLOSED_FORM_ALONE = Assumption(
    "fire_method",
    taken="The member is judged by the closed form alone, which Section 4.2.4e permits for a simply supported member "
    "that is heated uniformly",
    otherwise="Appendix 4's strength method must be met too, which allows {T_cr_app4_phi}",
    cure="Keep the steel below that temperature, or enter fire_method as closed-form if this job may rely on it.",
)
BRACED_ABOUT_Y = Assumption(
    "L_c_y",
    taken="The column is taken as braced about its weak axis closely enough that it buckles about x",
    otherwise="it has no such bracing",
    cure="Enter L_c_y, its effective length about y.",
)
COLUMN_INPUTS = (
    *grouped(
        "Column",
        SHAPE,
        GRADE,
        F_Y,
        MODULUS,
        SLENDERNESS,
        Number("L_c", "Or the effective length", None, Span, (6, 40)),
        Choice("axis", "Buckling axis", "y", ("x", "y")),
        Number("L_c_y", "Effective length about y", None, Span, (3, 40), when={"axis": "x"}, derived="braced enough"),
        *(declared.but(when={"axis": "x"}) for declared in TWISTING_INPUTS),
    ),
    *grouped("Fire", LOAD_RATIO, Number("P_u", "Or the factored fire load", None, Force, (50, 2000)), T_STEEL),
)
SCOPE = (
    "The member is a W shape, pinned, loaded concentrically, heated uniformly and free to expand.",
    "The fire load is (0.9 or 1.2)D + A_T + 0.5L + 0.2S, with A_T = 0. The load ratio has no φ and no ASD form.",
    "The steel's temperature comes from a heat transfer analysis or a test, which is not made here.",
)
SYMBOLS = {"slenderness": "lamb", "load_ratio": "rho", "excess": "Delta_T"}
_METHOD = f"{basis.AISC_360}, Appendix 4, 4.2.4e"
_STRONGEST = 65.27 * ksi  # Section 4.2.3b's 65 ksi is 450 MPa in its metric text


def fire_load(s: Sheet, load: str, strength: str, factor: basis.Factor) -> bool:
    """Write whichever of the load and the load ratio was not entered. Whether the cold member carries that load."""
    if load in s:
        s.refuse("load_ratio" in s, load, f"give either {load} or load_ratio, not both")
        s.apply(eq.ratio_of_load, P_u=load, P_na=strength)
    else:
        if "load_ratio" not in s:
            s.given("load_ratio", USUAL_LOAD_RATIO, Ratio, "Load ratio, by default", eq.SOURCE)
            s.from_example("load_ratio")
        s.apply(eq.load_of_ratio, P_u=load, P_na=strength)
    basis.available_strength(s, factor, "a", strength, "R_c")
    stands = bool(at_most(s.load_ratio, 1))
    # Without a temperature there is nothing to pass, so only a member that has no critical temperature is judged.
    if "T_steel" in s or not stands:
        advice = "The member is overloaded before any fire. Use a larger shape."
        s.check("Strength before the fire", load, "R_c", f"{basis.AISC_360}, Appendix 4, 4.1.2", advice)
    else:
        s.warn(s[load] > s.R_c * (1 + 1e-9), "The load is over the cold design strength, {R_c}. Use a larger shape.")
    if s.F_y > _STRONGEST:
        source = f"{basis.AISC_360}, Appendix 4, 4.2.3b"
        s.given("F_y_max", 65 * ksi, Stress, "Strongest steel whose hot properties are given", source)
        s.check("Grade of steel", "F_y", "F_y_max", source, "Use a steel of at most {F_y_max}, or tested properties.")
    return stands


def ambient_column(s: Sheet, in_one_plane: bool = False) -> bool:
    """Write the slenderness, the strength and the load. Whether the cold column carries that load.

    A model that bends `in_one_plane` cannot follow the column if it buckles another way first.
    """
    s.heading("Strength before the fire")
    take_grade(s, "shape", "F_y")
    look_up(s, "shape", "A", **{f"r_{s.axis}": "r"})
    if "L_c" in s:
        s.refuse("slenderness" in s, "L_c", "give either L_c or slenderness, not both")
        if s.axis == "x" and "L_c_y" in s and not in_one_plane:
            meaning = "Slenderness of whichever mode of buckling comes first"
            s.given("slenderness", s[_braced_slenderness(s)], Ratio, meaning, f"{basis.AISC_360}, E3 and E4")
        else:
            s.apply(eq.member_slenderness)
    elif "slenderness" not in s:
        s.given("slenderness", USUAL_SLENDERNESS, Ratio, "Slenderness L_c/r, by default", eq.SOURCE)
        s.from_example("slenderness")
    if s.axis == "x" and "slenderness_b" not in s:
        _check_bracing(s)
    s.apply(buckling.flexural_buckling)
    s.apply(buckling.compressive_strength, P_n="P_na")
    local_buckling.element_slenderness(s, "shape")
    if not at_most(s.ratio_slender, 1):
        advice = "The method does not allow for local buckling. Use a shape with no slender element in compression."
        s.check("Nonslender section", "ratio_slender", None, _METHOD, advice)
    return fire_load(s, "P_u", "P_na", basis.COMPRESSION)


def _braced_slenderness(s: Sheet) -> str:
    """The name of the greatest slenderness: about x, about y between the braces, or in twisting."""
    braced = s.part("b")
    take_twisting_length(braced, "shape", "L_c_y", "L_c", True)
    return braced.term(buckling_slenderness(braced, "shape", L_cx="L_c", L_cy="L_c_y")).name


def _check_bracing(s: Sheet) -> None:
    """The slenderness is the one about x, and holds only if no other mode comes first."""
    if "L_c" not in s:
        s.apply(eq.effective_length)
    if "L_c_y" not in s:
        s.assume(BRACED_ABOUT_Y, s.L_c)
        s.warn("T_steel" not in s, f"{BRACED_ABOUT_Y.taken}. {BRACED_ABOUT_Y.cure}", key="weak_axis")
        return
    greatest = _braced_slenderness(s)
    if not at_most(s[greatest], s.slenderness):
        advice = (
            "The column buckles about y, or twists, before it buckles about x. Brace it more closely, or give "
            "fire-column its length L_c, and the mode that comes first is used."
        )
        s.check("Bracing about the weak axis", greatest, "slenderness", f"{basis.AISC_360}, E3 and E4", advice)


def outside_the_study(s: Sheet) -> list[tuple[str, Any, str]]:
    """Each of a column's ranges: its input, whether the case is outside it, and the words for that."""
    return [
        (name, _outside(s, name, low, high), f"A {words} of {{{name}}} is outside the {low} to {high} studied.")
        for name, words, low, high in (("slenderness", "slenderness", 20, 200), ("load_ratio", "load ratio", 0.1, 0.9))
    ]


def _outside(s: Sheet, name: str, low: float, high: float) -> Any:
    return negated(at_least(s[name], low) & at_most(s[name], high))


def check_temperature(s: Sheet, equation: str, ranges: Sequence[tuple[str, Any, str]] = ()) -> None:
    """Compare the closed form with the strength method, and the steel's temperature with the closed form."""
    s.apply(eq.excess)
    grades = ("F_y", _outside(s, "F_y", 36, 52), "The study covers yield stresses of {36 ksi} and {50 ksi} only.")
    confirmed = "T_steel" in s and at_most(s.T_steel, s.T_cr_app4_phi)
    for subject, outside, text in (*ranges, grades):
        cure = (
            "Appendix 4's strength method has no such limit, and allows {T_cr_app4_phi}. Keep the steel below that, "
            "and enter its temperature as T_steel."
        )
        s.warn(outside & negated(confirmed), f"{text} {cure}", key="untested", subject=subject)
        passes = "Appendix 4's strength method has no such limit, and the member meets it."
        s.remark(outside & confirmed, f"{text} {passes}", key="untested", subject=subject)
    if "T_steel" not in s:
        s.warn(
            s.excess > 25,
            "The closed form, {T_cr}, is {excess} above the {T_cr_app4} of Appendix 4's strength method. Design for "
            "the lower, or enter T_steel to check both.",
        )
        return
    check_heating(s, f"{eq.SOURCE}, {equation}; {_METHOD}")
    if "fire_method" not in s:
        s.assume(CLOSED_FORM_ALONE, "both", when=negated(confirmed))
    elif s.fire_method == "both":
        s.apply(eq.heating, T_cr="T_cr_app4_phi", ratio="ratio_app4")
        advice = "Keep the steel below {T_cr_app4_phi} with more fire protection, or use a larger shape."
        s.check(
            "Temperature by the strength method", "ratio_app4", None, f"{basis.AISC_360}, Appendix 4, 4.2.4d", advice
        )
    else:
        warn_of_rival(s, "T_cr_app4", "Appendix 4's strength method even with no resistance factor")


def warn_of_rival(s: Sheet, temperature: str, method: str) -> None:
    s.warn(
        (s[temperature] < s.T_steel) & at_most(s.ratio, 1),
        f"At {{T_steel}} the member passes here, but fails by {method}, which allows only {{{temperature}}}. "
        "Keep the steel below that, or use a larger shape.",
        key="rival",
        subject=temperature,
    )


def check_heating(s: Sheet, reference: str) -> None:
    s.heading("Check")
    s.given("T_0", appendix_4_fire.AMBIENT, Temperature, "Ambient temperature", appendix_4_fire.RETENTION_SOURCE)
    s.apply(eq.heating)
    advice = "Keep the steel below {T_cr} with more fire protection, or use a larger shape."
    s.check("Critical temperature", "ratio", None, reference, advice)
