"""The calc `steel-member`: a member's strengths, which its forces do not alter, and then its checks."""

from functools import reduce

from calcs.core.calc import Calc
from calcs.core.equations import Values, equations
from calcs.core.forces import AXIAL, MAJOR, MINOR, MINOR_SHEAR, SHEAR, Forces, Take
from calcs.core.inputs import NON_NEGATIVE, SIGNED, Number, grouped
from calcs.core.kinds import Force, Length, Moment, Ratio, Same, Span, Stress
from calcs.core.maths import largest, sqrt
from calcs.core.sheet import Sheet
from calcs.core.units import ft, kip
from calcs.methods.loads import complete_forces
from calcs.practice.members import SOURCE, drawings, plots
from calcs.standards.aisc_360.b_design.basis import AISC_360, AISC_360_TITLE, METHOD, default_to, steel_modulus
from calcs.standards.aisc_360.d_tension import available_tension
from calcs.standards.aisc_360.e_compression.members import available_compression, check_connectors, warn_if_slender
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
    take_grade(s, "shape", "F_y")
    steel_modulus(s)
    if "L" not in s:
        _assume_length(s)
    for name, otherwise in (("L_cx", "L"), ("L_cy", "L"), ("L_cz", "L_cy"), ("L_b", "L")):
        default_to(s, name, otherwise)
    s.used("L", "L_cz", "L_b", "C_b")  # they describe any member, though some shapes cannot buckle that way
    present = complete_forces(s, _FORCES, {} if "V_minor" in s else EXAMPLE_FORCES)
    _find_strengths(s)
    s.heading("Checks")
    _check_axial(s, "P" in present)
    for force, (required, available, name, chapter, advice) in _CHECKS.items():
        if force in s and available not in s:
            s.refuse(abs(s[force]) > _NO_FORCE, force, _not_covered(s, name))
        elif force in s:
            s.apply(_magnitude, R=force, R_r=required)
            if force in (*present, "V_minor"):
                s.check(name, required, available, f"{AISC_360}, Chapter {chapter}", advice)
    if s.shape.family in ROUND and "V_minor" in s:
        s.apply(_both_shears)
        s.check("Resultant shear", "V_res", "V_c", f"{AISC_360}, G5", "Use a thicker wall.")
    if "M_cx" in s and "M_cy" in s:
        s.apply(axial_and_biaxial_flexure, P_c="P_ca")
    else:
        s.refuse(abs(s.M_x) + abs(s.M_y) > 2 * _NO_FORCE, "shape", _not_covered(s, "Flexure"))
        s.apply(_axial_alone)
    if sum(force in present for force in ("P", "M_x", "M_y")) > 1:
        s.check("Combined forces", "interaction", None, f"{AISC_360}, H1", "Use a larger or shorter member.")
    if s.shape.is_turned:
        s.warn(
            (s.M_x != 0) | (s.M_y != 0),
            "{shape} has its short side first, so it is taken as lying on its side, with x its weak axis. "
            "If M_x bends it the strong way, name the long side first.",
        )


def _assume_length(s: Sheet) -> None:
    """It is not asked for if each length that the forces need was entered."""
    needs = {"P": ("L_cx", "L_cy"), "M_x": ("L_b",)}
    forces = [force for force in needs if force in s] or needs
    if all(name in s for force in forces for name in needs[force]):
        longest = reduce(largest, (s[name] for name in ("L_cx", "L_cy", "L_cz", "L_b") if name in s))
        if longest > 0:
            s.given("L", longest, Span, "Not entered, so taken as the longest length that was", "input")
            return
    s.given("L", 14 * ft, Span, "Not entered, so this is the example's", "the example")
    s.from_example("L")


def _find_strengths(s: Sheet) -> None:
    s.heading("Tension")
    available_tension(s, "shape")
    s.heading("Compression")
    available_compression(s, "shape")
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


def _check_axial(s: Sheet, loaded: bool) -> None:
    s.apply(_axial)
    if loaded:
        s.check("Axial force", "P_r", "P_ca", f"{AISC_360}, Chapters D and E", "Use a larger or shorter member.")
    compressed, stretched = s.P < -_NO_FORCE, s.P > _NO_FORCE
    warn_if_slender(s, compressed)
    s.warn(
        stretched & (s.slenderness > 300),
        "L/r = {slenderness} is over the 300 that D1 prefers. Use a stockier shape, or accept its sag and vibration.",
    )
    s.remark(
        stretched,
        "P is positive, so it is tension; in compression the member carries {P_c}. Rupture at its ends can govern, "
        "and brace-connection checks that.",
    )
    if s.shape.family == "2L":
        s.used("a")
        if compressed:
            check_connectors(s, "shape")
            s.warn("a" not in s, "The strength needs connectors between the angles. Enter their spacing, a.")


def _not_covered(s: Sheet, limit_state: str) -> str:
    if s.shape.family == "2L":
        return f"{limit_state} of a double angle is not covered, only its axial force; use a W shape or an HSS"
    return f"{limit_state} is not covered for {{shape}}, whose elements are too slender at F_y = {{F_y}}"


_LENGTH = Number("L", "Length", None, Span, (4, 50), real=(2.6, 150))  # so 30 in, for 30 ft, is doubted
_BRACED = (0.25, 150)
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
            "Required strengths, with second-order effects",
            _AXIAL,
            _MOMENT,
            _MOMENT.but(name="M_y", meaning="Moment about y", span=(-4000, 4000)),
            _AXIAL.but(name="V", meaning="Shear that goes with M_x", span=(-400, 400)),
            _AXIAL.but(name="V_minor", meaning="Shear that goes with M_y", span=(-400, 400)),
        ),
        *grouped(
            "Bracing",
            _LENGTH.but(name="L_cx", meaning="Effective length about x", derived="L"),
            _LENGTH.but(name="L_cy", meaning="Effective length about y", derived="L", real=_BRACED),
            _LENGTH.but(name="L_cz", meaning="Effective length for twisting", derived="L_cy", real=_BRACED),
            Number("L_b", "Unbraced length in flexure", None, Span, (0, 50), NON_NEGATIVE, derived="L"),
            Number("C_b", "Moment gradient factor", 1.0, Ratio, (1, 3), real=(0.5, 5)),
            Number(
                "a", "Spacing of a double angle's connectors", None, Length, (12, 96), derived="the greatest allowed"
            ),
        ),
    ),
    results={
        "P_c": "available strength in compression",
        "T_c": "available strength in tensile yielding",
        "M_cx": "available flexural strength about x",
        "M_cy": "available flexural strength about y",
        "V_c": "available shear strength",
        "V_c_minor": "the same across the minor axis, if V_minor is given",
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
        without=lambda values: _CHECKS if getattr(values.get("shape"), "family", "") == "2L" else (),
    ),
    loads=(*_FORCES, "V_minor"),
    headline=("P_c", "M_cx", "M_cy", "V_c"),
    standards=(AISC_360_TITLE,),
    scope=(
        "The forces act together and include second-order effects, as Chapter C requires.",
        "Tension is checked for yielding. Rupture at holes and at the ends belongs to the connection.",
        "Double angles carry axial force only, and have welded or pretensioned connectors and ends.",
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
    ),
)
