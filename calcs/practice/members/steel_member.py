"""The calc `steel-member`: a member's strengths, which its forces do not alter, and then its checks."""

from typing import Any

from calcs.core.assumptions import Assumption
from calcs.core.calc import Calc
from calcs.core.comparisons import above
from calcs.core.equations import Values, equations
from calcs.core.forces import AXIAL, MAJOR, MINOR, MINOR_SHEAR, SHEAR, Forces, Take
from calcs.core.inputs import NON_NEGATIVE, SIGNED, Choice, Limits, Number, Switch, grouped
from calcs.core.kinds import Area, Force, Length, Moment, Ratio, Same, Span, Stress
from calcs.core.maths import largest, negated, sqrt
from calcs.core.sheet import Sheet
from calcs.core.units import ft, kip
from calcs.methods.loads import complete_forces
from calcs.practice.members import SOURCE, drawings, plots
from calcs.practice.members.net_area import ordinary_end
from calcs.practice.members.second_order import is_first_order, magnify_moments, question_moments
from calcs.standards.aisc_360.b_design.basis import (
    AISC_360,
    AISC_360_TITLE,
    METHOD,
    NET_TENSION,
    TENSION,
    default_to,
    steel_modulus,
)
from calcs.standards.aisc_360.d_tension import available_tension, knows_net_area
from calcs.standards.aisc_360.e_compression import members as compression
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.g_shear import available_shear
from calcs.standards.aisc_360.h_combined_forces import axial_and_biaxial_flexure
from calcs.steel.grades import grade_input, take_grade
from calcs.steel.section_strength import strengths_of
from calcs.steel.shapes import FAMILIES, ROUND, ShapeInput

_FORCES = {"P": Force, "M_x": Moment, "M_y": Moment, "V": Force}
EXAMPLE_FORCES = {"P": -400 * kip, "M_x": 250 * kip * ft, "M_y": 80 * kip * ft}
# force: its magnitude, its strength, the check, the chapter, and what cures it
_CHECKS = {
    "M_x": ("M_rx", "M_cx", "Flexure about x", "F", "Use a larger shape, or brace it more closely."),
    "M_y": ("M_ry", "M_cy", "Flexure about y", "F", "Use a wider or heavier shape."),
    "V": ("V_r", "V_c", "Shear", "G", "Use a shape with a thicker or deeper web."),
    "V_minor": ("V_r_minor", "V_c_minor", "Shear across the minor axis", "G", "Use a wider or heavier shape."),
}
# What an analysis prints for a pin-ended strut is rounding, far below this.
_NO_FORCE = 1e-3
_STEEPEST_SIMPLE_SPAN = 1.32  # C_b under a central load, by Eq. F1-1
_FLANGE_BRACED_AT_ENDS = Assumption(
    "L_b",
    taken="The compression flange is taken as braced at both ends of L = {L}",
    otherwise="it is unbraced over L_cy = {L_cy}, as the weak axis is",
    cure="Enter L_b, the unbraced length in flexure.",
)
_WEAK_AXIS_BRACED_AT_ENDS = Assumption(
    "L_cy",
    taken="The weak axis is taken as braced at both ends of L = {L}",
    otherwise="it is unbraced over L_b = {L_b}, as the compression flange is",
    cure="Enter L_cy, the effective length about y.",
)
_HAS_CONNECTORS = Assumption(
    "a",
    taken="The two angles are taken to act as one, with connectors at no more than {a_max}",
    otherwise="they are joined only at their ends",
    cure="Enter a, the spacing of the connectors.",
)
_CONNECTORS_DO_NOT_SLIP = Assumption(
    "connectors",
    taken="The connectors between the angles are taken as welded or pretensioned",
    otherwise="they are snug-tight bolts, which slip (Eq. E6-1)",
    cure="Enter connectors: welded, pretensioned or snug-tight.",
)


@equations(AISC_360)
def _effective_length(K: Ratio, L: Span) -> Values:
    # Effective length [E2]
    L_c: Span = K * L
    return locals()


@equations(AISC_360)
def _axial(P: Force, P_c: Force, T_c: Force) -> Values:
    # Required axial strength [H1]
    P_r: Force = abs(P)
    # Available strength in the sense of the force [H1.1 and H1.2]
    P_ca: Force = P_c if P < 0 else T_c
    return locals()


@equations(AISC_360)
def _magnitude(R: Same) -> Values:
    # Required strength, of either sign [B3]
    R_r: Same = abs(R)
    return locals()


@equations(AISC_360)
def _both_shears(V: Force, V_minor: Force) -> Values:
    # Resultant shear, which a round wall resists as one [=statics]
    V_res: Force = sqrt(V**2 + V_minor**2)
    return locals()


@equations(AISC_360)
def _axial_alone(P_r: Force, P_ca: Force) -> Values:
    # Interaction, without flexure [Eqs. H1-1a and H1-1b]
    interaction: Ratio = P_r / P_ca if P_r / P_ca >= 0.2 else P_r / (2 * P_ca)
    return locals()


def check_member(s: Sheet) -> None:
    s.heading("Steel, lengths and forces")
    take_grade(s, "shape", "F_y", *(["F_u"] if knows_net_area(s) or "F_u" in s else []))
    steel_modulus(s)
    if "L" not in s:
        _assume_length(s)
    present = complete_forces(s, _FORCES, {} if "V_minor" in s else EXAMPLE_FORCES)
    # These describe any member, so a base case can state them for a whole schedule.
    s.used("L", "K", "L_b", "C_b", "a", "A_e", "A_e_ratio")
    compressed, stretched = s.P < -_NO_FORCE, s.P > _NO_FORCE
    _complete_lengths(s, compressed)
    _find_strengths(s)
    _refuse_what_is_not_covered(s)
    can_bend = "M_cx" in s and "M_cy" in s
    is_stable = not (can_bend and is_first_order(s)) or magnify_moments(s, _NO_FORCE)
    s.heading("Checks")
    s.apply(_axial)
    if "P" in present:
        advice = (
            "Use a larger member. In compression, bracing also helps; in tension, so may more net area at its ends."
        )
        s.check("Axial force", "P_r", "P_ca", f"{AISC_360}, Chapters D and E", advice)
    if not is_stable:
        return
    _check_flexure_and_shear(s, present)
    if can_bend:
        s.apply(axial_and_biaxial_flexure, P_c="P_ca")
        question_moments(s, compressed, s.M_rx > _NO_FORCE, s.M_ry > _NO_FORCE)
    else:
        s.apply(_axial_alone)
    if sum(force in present for force in ("P", "M_x", "M_y")) > 1:
        s.check("Combined forces", "interaction", None, f"{AISC_360}, H1", "Use a larger or shorter member.")
    _note_the_flanges_bracing(s)
    incidental = s.P_r < compression.INCIDENTAL * s.P_ca
    _review_strut(s, compressed, incidental)
    _review_tie(s, stretched, incidental)
    if s.shape.is_turned:
        _review_turned_tube(s, compressed)


def _assume_length(s: Sheet) -> None:
    """It is not asked for if each length that the forces need was entered."""
    needs = {"P": ("L_cx", "L_cy"), "M_x": ("L_b",)}
    forces = [force for force in needs if force in s] or needs
    if all(name in s for force in forces for name in needs[force]):
        longest = largest(*(s[name] for name in ("L_cx", "L_cy", "L_cz", "L_b") if name in s))
        if longest > 0:
            s.given("L", longest, Span, "Not entered, so taken as the longest length that was", "input")
            return
    s.given("L", 14 * ft, Span, "Not entered, so this is the example's", "the example")
    s.from_example("L")


def _complete_lengths(s: Sheet, compressed: Any) -> None:
    left_out = [name for name in ("L_cx", "L_cy") if name not in s]
    for name in left_out:
        if "K" in s:
            s.apply(_effective_length, L_c=name)
        else:
            default_to(s, name, "L")
    if "K" in s:
        s.warn(
            compressed & (s.K > 1) & (largest(s.L_cx, s.L_cy) < 0.99 * s.K * s.L),
            "K = {K} is not applied, since L_cx and L_cy were entered and are taken as effective lengths already. "
            "Multiply them by K if they are not, and leave K out.",
            key="K-not-applied",
        )
        if len(left_out) == 1:
            (entered,) = {"L_cx", "L_cy"} - {*left_out}
            note = (
                f"K = {{K}} is not applied to {entered} = {{{entered}}}, which is taken as an effective length already."
            )
            s.remark(compressed & (s.K > 1), note, key="K-not-applied")
    elif len(left_out) == 2:
        s.remark(
            compressed,
            "K is taken as 1, which suits a braced frame, or any frame by the direct analysis method. For a "
            "cantilever or a sway frame by the effective length method, enter K.",
            key="K-is-one",
        )
    compression.take_twisting_length(s, "shape", "L_cy", "L_cy" if "L_cy" in left_out else "L", compressed)
    # A length beyond L says that the member is one piece of a longer one, and the other length may be as long.
    if "L_cy" not in left_out:
        s.assume(_FLANGE_BRACED_AT_ENDS, s.L_cy, when=(s.L_cy > s.L) & (abs(s.M_x) > _NO_FORCE))
    elif "L_b" in s:
        s.assume(_WEAK_AXIS_BRACED_AT_ENDS, s.L_b, when=compressed & (s.L_b > s.L_cy))
    default_to(s, "L_b", "L")


def _find_strengths(s: Sheet) -> None:
    s.heading("Tension")
    available_tension(s, "shape")
    s.heading("Compression")
    compression.available_compression(s, "shape")
    if s.shape.family == "2L":
        return
    for axis in "xy":
        if axis == "x" or s.shape.family not in ROUND:
            s.heading("Flexure" if s.shape.family in ROUND else f"Flexure about {axis}")
        available_flexure(s, "shape", axis)
    s.heading("Shear")
    available_shear(s, "shape", L_v="L")
    if "V_minor" in s:
        available_shear(s, "shape", "V_c_minor", "y", L_v="L")


def _refuse_what_is_not_covered(s: Sheet) -> None:
    for force, (_, available, name, _, _) in _CHECKS.items():
        if force in s and available not in s:
            s.refuse(abs(s[force]) > _NO_FORCE, force, _not_covered(s, name))
    if "M_cx" not in s or "M_cy" not in s:
        s.refuse(abs(s.M_x) + abs(s.M_y) > 2 * _NO_FORCE, "shape", _not_covered(s, "Flexure"))
        s.used("C_m", "B_2")


def _check_flexure_and_shear(s: Sheet, present: list[str]) -> None:
    for force, (required, available, name, chapter, advice) in _CHECKS.items():
        if force in s and available in s:
            if required not in s:
                s.apply(_magnitude, R=force, R_r=required)
            if force in (*present, "V_minor"):
                s.check(name, required, available, f"{AISC_360}, Chapter {chapter}", advice)
    if s.shape.family in ROUND and "V_minor" in s:
        s.apply(_both_shears)
        s.check("Resultant shear", "V_res", "V_c", f"{AISC_360}, G5", "Use a thicker wall.")


def _note_the_flanges_bracing(s: Sheet) -> None:
    """One moment tells neither which flange is in compression nor the shape of the moment diagram."""
    if s.shape.family != "W":
        return
    bent = abs(s.M_x) > _NO_FORCE
    s.remark(
        bent & (s.L_b == 0),
        "L_b = 0 says that the compression flange is braced throughout. A deck braces only the top flange, so under "
        "hogging or uplift, enter the unbraced length of the bottom one.",
        key="braced-throughout",
    )
    s.remark(
        bent & (s.C_b > _STEEPEST_SIMPLE_SPAN),
        "C_b = {C_b} is taken as entered, and needs a moment that falls steeply along L_b. An unbraced simple span has "
        "1.14 under a uniform load, and 1.32 under a central one.",
        key="high-C_b",
    )


def _review_strut(s: Sheet, compressed: Any, incidental: Any) -> None:
    compression.warn_if_slender(s, compressed, incidental)
    if s.shape.family == "2L" and compressed:
        compression.check_connectors(s, "shape")
        s.assume(_HAS_CONNECTORS, largest(s.L_cx, s.L_cy), when=negated(incidental))
        s.assume(_CONNECTORS_DO_NOT_SLIP, "snug-tight")


def _review_tie(s: Sheet, stretched: Any, incidental: Any) -> None:
    s.remark(stretched, "P is positive, so it is tension; in compression the member carries {P_c}.", key="tension")
    # K does not count in tension, so the member's own length must be over the limit too.
    slender = stretched & above(s.slenderness, 300) & above(s.L / min(s.r_x, s.r_y), 300)
    text = "L/r is over the 300 that D1 prefers for a member in tension, so it may sag or vibrate."
    s.warn(slender & negated(incidental), f"{text} Use a stockier shape, or brace it.", key="slender-tie")
    s.remark(slender & incidental, f"{text} This one's tension is slight.", key="slender-tie")
    if knows_net_area(s):
        s.warn(
            stretched & (s.A_e > 1.01 * s.A),
            "A_e = {A_e} is more than the gross area of {shape}, {A}. Correct it; for a reinforced end, enter the "
            "gross area.",
            key="net-over-gross",
        )
        return
    assumption, A_e = ordinary_end(s.shape)
    # A rerun is costly, and this bound spares most: F_u is at least F_y, and H1-1 gains at most the axial ratio.
    least_rupture = s.T_c * (NET_TENSION.phi / TENSION.phi * A_e / s.A)
    may_fail = (s.P_r / least_rupture + s.interaction > 1) | s.has_assumed()
    s.assume(assumption, A_e, when=stretched & may_fail)


def _review_turned_tube(s: Sheet, compressed: Any) -> None:
    """On its side is the safe reading, unless the case asks more of its y axis than of its x axis."""
    leans_on_y = (abs(s.M_y) > abs(s.M_x)) | (compressed & (s.L_cy > s.L_cx))
    if "V_minor" in s:
        leans_on_y = leans_on_y | (abs(s.V_minor) > abs(s.V))
    text = "{shape} has its short side first, so it is taken as lying on its side, with x its weak axis."
    cure = "To leave no doubt, name the long side first, and enter the forces and lengths of its strong axis as x."
    s.warn(leans_on_y, f"{text} {cure}", key="turned")
    s.remark(negated(leans_on_y), text, key="turned")


def _not_covered(s: Sheet, limit_state: str) -> str:
    if s.shape.family == "2L":
        return f"{limit_state} of a double angle is not covered, only its axial force; use a W shape or an HSS"
    return f"{limit_state} is not covered for {{shape}}, whose elements are too slender at F_y = {{F_y}}"


_LENGTH = Number("L", "Length", None, Span, (4, 50), real=(2.6, 150))  # so 30 in, for 30 ft, is doubted
_BRACED = _LENGTH.but(span=(0, 50), limits=NON_NEGATIVE, real=(0.25, 150))
_FIRST_ORDER = {"second_order": False}
_AXIAL = Number("P", "Axial force; + is tension", None, Force, (-1500, 1500), SIGNED, derived="none")
_MOMENT = Number("M_x", "Moment about x", None, Moment, (-9000, 9000), SIGNED, derived="none")

CALC = Calc(
    id="steel-member",
    title="Steel member: axial force, flexure and shear",
    source=SOURCE,
    question="Is this beam, column or brace strong enough for its axial force, moments and shear?",
    example="AISC's Design Example H.1B",
    inputs=(
        METHOD,
        *grouped(
            "Member",
            ShapeInput("shape", "Shape", "W14x99", FAMILIES, turnable=True),
            _LENGTH.but(derived="the example's, or the longest under Bracing"),
            grade_input("grade", "Steel", "shape", "HSS", "pipe"),
            Number("F_y", "Yield stress", None, Stress, (35, 70), derived="the grade's"),
        ),
        *grouped(
            "Required strengths",
            _AXIAL,
            _MOMENT,
            _MOMENT.but(name="M_y", meaning="Moment about y", span=(-4000, 4000)),
            _AXIAL.but(name="V", meaning="Shear that goes with M_x", span=(-400, 400)),
            _AXIAL.but(name="V_minor", meaning="Shear that goes with M_y", span=(-400, 400)),
        ),
        *grouped(
            "Analysis",
            Switch("second_order", "The moments include second-order effects", None, derived="that they do"),
            Number(
                "C_m",
                "Equivalent moment factor, the larger of the two axes'",
                1.0,
                Ratio,
                (0.2, 1),
                Limits(at_least=0.2),
                real=(0.2, 1),
                when=_FIRST_ORDER,
            ),
            Number(
                "B_2",
                "Multiplier for the story's sway",
                None,
                Ratio,
                (1, 2),
                Limits(at_least=1),
                real=(1, 2.5),
                derived="1",
                when=_FIRST_ORDER,
            ),
        ),
        *grouped(
            "Bracing",
            Number("K", "Effective length factor", None, Ratio, (0.5, 2.5), real=(0.5, 10), derived="1"),
            _LENGTH.but(name="L_cx", meaning="Effective length about x", derived="K times L"),
            _BRACED.but(name="L_cy", meaning="Effective length about y", derived="K times L"),
            *compression.TWISTING_INPUTS,
            Number("L_b", "Unbraced length in flexure", None, Span, (0, 50), NON_NEGATIVE, derived="L"),
            Number("C_b", "Moment gradient factor", 1.0, Ratio, (1, 3), real=(0.5, 5)),
        ),
        *grouped(
            "Ends of a tension member",
            Number(
                "A_e",
                "Effective net area",
                None,
                Area,
                (1, 60),
                real=(0.05, 300),
                derived="enough to yield",
                property_of="shape",
            ),
            Number(
                "A_e_ratio",
                "Or its share of the gross area",
                None,
                Ratio,
                (0.5, 1),
                Limits(above=0, at_most=1),
                derived="enough to yield",
            ),
            Number("F_u", "Tensile strength", None, Stress, (58, 90), derived="the grade's"),
        ),
        *grouped(
            "Double angles",
            Number("a", "Spacing of the connectors", None, Length, (12, 96), derived="the greatest allowed"),
            Choice("connectors", "Their kind", None, ("welded", "pretensioned", "snug-tight"), derived="welded"),
        ),
    ),
    results={
        "P_c": "available strength in compression",
        "T_c": "available strength in tension: yielding, or rupture if that is less and the net area is entered",
        "M_cx": "available flexural strength about x",
        "M_cy": "available flexural strength about y",
        "V_c": "available shear strength",
        "V_c_minor": "the same across the minor axis, if V_minor is given",
        "B_1_x": "multiplier for P-δ about x, if the moments are first-order",
        "B_1_y": "the same about y",
        "interaction": "Eq. H1-1",
        "slenderness": "governing L_c/r",
    },
    procedure=check_member,
    forces=Forces(
        {
            "P": Take(AXIAL),
            "M_x": Take(MAJOR, range="either"),
            "M_y": Take(MINOR, range="either"),
            "V": Take(SHEAR, range="either"),
            "V_minor": Take(MINOR_SHEAR, range="either"),
        },
        strengths_of("shape", M_c="M_cx"),
        length="L",
        braced_lengths=("L_cx", "L_cy", "L_b"),
        without=lambda values: _CHECKS if getattr(values.get("shape"), "family", "") == "2L" else (),
    ),
    loads=(*_FORCES, "V_minor"),
    headline=("P_c", "M_cx", "M_cy", "V_c"),
    standards=(AISC_360_TITLE,),
    scope=(
        "The forces act together. The moments include second-order effects, unless second_order is false; then B_1 and "
        "any B_2 magnify the moments, but not the axial force or the shear.",
        "Tension is checked for yielding, and for rupture if the effective net area is entered. Block shear, bolts and "
        "welds belong to the connection.",
        "Double angles carry axial force only, and their ends are welded or pretensioned.",
        "Torsion, concentrated forces, deflection, fatigue and seismic limits are not checked.",
    ),
    symbols={"slenderness": "lamb_c"},
    drawing=drawings.section,
    plots=(plots.interaction_diagram, plots.column_curve, plots.beam_curve),
    variants=(
        {"shape": "W16x31", "L": "5 ft", "L_cz": "10 ft", "P": "-100 kip", "V": "30 kip", "V_minor": "5 kip"},
        {"shape": "HSS24x8x1/4", "L": "40 ft", "P": "50 kip", "M_x": "-900 kip*in", "method": "ASD"},
        {"shape": "HSS16.000x0.250", "P": "-100 kip", "M_y": "600 kip*in", "V_minor": "20 kip"},
        {"shape": "2L5x3x1/4x3/4LLBB", "L": "8 ft", "a": "32 in", "P": "-60 kip"},
        {"shape": "2L5x3x1/4x3/4LLBB", "L": "8 ft", "a": "24 in", "P": "-40 kip", "connectors": "snug-tight"},
        {"shape": "W12x26", "L": "24 ft", "L_cy": "0 ft", "y_a": "6 in", "P": "-40 kip"},
        {"shape": "HSS6x6x1/4", "L": "10 ft", "K": 1.2, "P": "-60 kip", "M_x": "18 kip*ft", "second_order": False},
        {"shape": "W8x21", "L": "25 ft", "P": "180 kip", "A_e_ratio": 0.7},
    ),
)
