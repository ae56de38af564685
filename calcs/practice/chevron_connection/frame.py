"""The frame as the user describes it: its steels, its work lines, and the forces that reach the flange."""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Force
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.core.units import deg, kip
from calcs.methods.chevron import member_shear, scbf
from calcs.methods.chevron import statics as on_beam
from calcs.methods.chevron.fit import work_line
from calcs.methods.loads import complete_forces
from calcs.practice.chevron_connection import statics
from calcs.practice.chevron_connection.parts import (
    FIRST,
    INVERTED_V,
    ONE_WAY,
    REVERSED,
    SECOND,
    SWAPPED,
    TWO_STORY_X,
    Gusset,
    LoadCase,
    V,
    is_seismic,
    load_cases,
    stories,
)
from calcs.standards.aisc_341.f2_braces import capacity_levels
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.steel.grades import UNLISTED, take_grade, usual_grade
from calcs.steel.shapes import look_up

_EXAMPLE_FORCES = {"P_1": 180 * kip, "P_2": -200 * kip, "P_3": -150 * kip, "P_4": 140 * kip}
# Under sway, the two braces of a story are opposed, and those of one diagonal of an X are alike.
_SWAY = {"P_1": 1, "P_2": -1, "P_3": -1, "P_4": 1}
_NO_FORCE = 1e-6 * kip
_STATES = {FIRST: "as the compression braces buckle", SECOND: "after they have buckled"}


def describe_frame(s: Sheet) -> None:
    s.heading("The frame and its steels")
    basis.steel_modulus(s)
    seismic = is_seismic(s)
    _specify_steels(s)
    take_grade(s, "beam", "F_y", *(("R_y",) if seismic else ()))
    expected = {"R_y": "R_y_br", "R_t": "R_t_br"} if seismic else {}
    take_grade(s, "brace", grade="grade_br", F_y="F_y_br", F_u="F_u_br", **expected)
    take_grade(s, "plate", grade="grade_g", F_y="F_y_g", F_u="F_u_g", **({"R_y": "R_y_g"} if seismic else {}))
    look_up(s, "beam", "d", "t_w", "b_f", "t_f", "k")
    s.apply(member_shear.centred_work_point)
    for story in stories(s):
        story.sheet.apply(work_line)
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")
    if seismic:
        capacity_levels(s)
    _complete_forces(s)


def _complete_forces(s: Sheet) -> None:
    """An SCBF's joint does not depend on these, so there a case with none takes no example's."""
    names = [name for story in stories(s) for name in story.forces]
    example = {} if is_seismic(s) else {name: _EXAMPLE_FORCES[name] for name in names}
    present = complete_forces(s, dict.fromkeys(names, Force), example)
    for name in (name for name in names if present and name not in present and not is_seismic(s)):
        like = min(present, key=lambda other: abs(names.index(other) // 2 - names.index(name) // 2))
        assumption = Assumption(
            name,
            taken=f"{name} was left out, so it is taken as zero",
            otherwise=f"that brace resists the sway with as much force as {like}",
            cure=f"Enter {name}, even if it is zero.",
        )
        s.assume(assumption, _SWAY[name] * _SWAY[like] * s[like])


def _specify_steels(s: Sheet) -> None:
    """The design chooses any grade that was not given, so the page and the drawing must say which."""
    steels = []
    for thing, suffix, item in (("beam", "", s.beam), ("braces", "_br", s.brace), ("plate", "_g", "plate")):
        grade, F_y = f"grade{suffix}", f"F_y{suffix}"
        is_named = grade in s and s[grade] != UNLISTED
        steel = s[grade] if is_named else f"with a yield stress of {{{F_y}}}" if F_y in s else usual_grade(item).name
        steels.append(f"{thing} {steel}")
    s.remark(True, f"Steels: {', '.join(steels)}. Weld metal: {{F_EXX}}.")


def review_frame(s: Sheet) -> None:
    """What is doubtful whatever the gusset's sizes are."""
    s.refuse(not at_most(s.L_b, s.L_beam), "L_b", "cannot exceed the span, L_beam = {L_beam}")
    for story in stories(s):
        theta, braces = story.sheet.theta, f"The {story.level.lower()}braces are at {{theta}}"
        far = (theta < 15 * deg) | (theta > 75 * deg)
        story.sheet.warn(
            far, f"{braces}, far outside the usual 30° to 60°. Check L_beam and the story's height.", key="brace_angle"
        )
        story.sheet.remark(
            (theta < 30 * deg) | (theta > 60 * deg), f"{braces}, outside the usual 30° to 60°.", key="brace_angle"
        )
    if is_seismic(s):
        s.refuse(s.L_b == 0, "L_b", "must be the spacing of the beam's braces in an SCBF, which sets their stiffness")
    else:
        _review_signs(s)
        s.remark(
            s.directions == SWAPPED,
            "The forces are checked as entered and with the two braces swapped, but not with their signs reversed. If "
            f'each brace can carry its force in both tension and compression, set directions to "{REVERSED}".',
            key="not_reversed",
        )


def _review_signs(s: Sheet) -> None:
    pairs = [story.forces for story in stories(s)]
    s.warn(
        not s.analysed and sum(abs(s[name]) for pair in pairs for name in pair) < _NO_FORCE,
        "No brace has any force, so only the detailing is checked. Enter P_1 and P_2.",
        key="no_force",
    )
    for left, right in () if s.analysed else pairs:
        # Gravity hangs from braces above the beam, but only as much of it as there is.
        hung = s.w_g * s.L_beam if s.configuration == V or left == "P_3" else 0.0
        s.warn(
            (s[left] > 0) & (s[right] > 0) & (s[left] + s[right] > 2 * hung),
            f"{left} and {right} are both read as tension. If one is compression, enter it with a minus sign. If both "
            "are tension, set analysed.",
            key="both_in_tension",
            subject=left,
        )
    if s.configuration == TWO_STORY_X and not s.analysed:
        s.warn(
            ((s.P_1 - s.P_2) * (s.P_4 - s.P_3) < 0) & (s.P_1 * s.P_2 < 0) & (s.P_3 * s.P_4 < 0),
            "The two stories sway opposite ways. Check the signs: P_4 continues P_1's diagonal, and P_3 that of P_2. "
            "If they are right, set analysed.",
            key="opposite_sway",
        )


def find_flange_forces(s: Sheet) -> None:
    s.heading("Forces at the flange")
    if not is_seismic(s) and s.directions != ONE_WAY:
        s.note("The joint is symmetric, so with the braces' forces swapped every result is the mirror image of these.")
    for case in load_cases(s):
        if case.numeral:
            state = _STATES[case.numeral] if is_seismic(s) else ("as entered", "reversed")[case.numeral == SECOND]
            s.note(f"Case {case.numeral}: {state}.")
        for gusset in case.gussets:
            _state_brace_forces(s, gusset, case.numeral)
            theta = gusset.story.name("theta")
            gusset.sheet.apply(member_shear.beam_interface, gamma_T=theta, gamma_C=theta)
        if s.configuration == TWO_STORY_X:
            case.sheet.apply(on_beam.from_both_sides, **of_both(case, "F_V", "F_N", "M_f"))
        else:
            case.sheet.apply(on_beam.from_below if s.configuration == INVERTED_V else on_beam.from_above)


def of_both(case: LoadCase, *symbols: str) -> dict[str, str]:
    """The names that the papers give to the values of an X's two gussets."""
    return {f"{symbol}_{number}": case.name(symbol, number) for symbol in symbols for number in (1, 2)}


def _state_brace_forces(s: Sheet, gusset: Gusset, numeral: str) -> None:
    if is_seismic(s):
        strengths = ("T_exp", "C_exp" if numeral == FIRST else "C_post")
        pulling, pushing = (gusset.story.brace.term(name).name for name in strengths)
        block = scbf.at_expected_strength
    else:
        # Sway stretches one whole diagonal of an X: the lower left brace and the upper right.
        pulling, pushing = gusset.story.forces[:: -1 if gusset.story.is_upper else 1]
        block = statics.signs_reversed if numeral == SECOND else statics.as_entered
    gusset.sheet.apply(block, P_T=pulling, P_C=pushing)


def find_shear_strength(s: Sheet) -> bool:
    """Returns whether the web yields before it buckles."""
    return available_web_shear(s, "V_c")
