"""Steps 4 to 6: the beam under the braces' expected strengths."""

from calcs.core.assumptions import Assumption
from calcs.core.sheet import Sheet
from calcs.methods.chevron import beam, bearing, member_shear, scbf, statics
from calcs.methods.chevron.concentrated_stress import effective_shear
from calcs.methods.chevron.gusset import check_whole_section, gusset_at_mid_length
from calcs.methods.chevron.web import check_sliding, check_sliding_while_bearing
from calcs.papers.chevron_seismic import equations as eq
from calcs.standards.aisc_360.g_shear import available_web_shear

# Each case: the strength that its compression braces have, and what that state is called.
CASES = {"a": ("C_exp", "as the brace buckles"), "b": ("C_post", "after buckling")}
GUSSET_EDGE, MIDSPAN = SECTIONS = ("gusset-edge", "midspan")
_AT_THE_EDGE = Assumption(
    "beam_section",
    taken="The beam's moment is taken at the gusset's edge, as Roeder et al. take it in step 5",
    otherwise="it is taken at midspan, where chevron-connection takes it, with no help from the gusset",
    cure=f'Set beam_section to "{MIDSPAN}" and use a stronger beam, or set it to "{GUSSET_EDGE}" to count on the '
    "gusset as the paper does.",
)


def _of_both(letter: str, *symbols: str) -> dict[str, str]:
    """The names that the shared equations give to the values of an X's two gussets, in one case."""
    return {f"{symbol}_1": f"{symbol}_{letter}" for symbol in symbols} | {
        f"{symbol}_2": f"{symbol}_2_{letter}" for symbol in symbols
    }


def check_as_member(s: Sheet, two_stories: bool) -> None:
    s.heading("Step 4. The braces' forces on the beam")
    for letter in CASES:
        case = s.part(letter)
        if two_stories:
            case.apply(statics.from_both_sides, **_of_both(letter, "F_V", "F_N", "M_f"))
        else:
            case.apply(statics.from_below)
        case.apply(statics.axial_force, P_u="P_r")
    s.heading("Step 5. The beam: strengths")
    at_edge = "beam_section" not in s or s.beam_section == GUSSET_EDGE
    member = beam.Beam(shear_strength="V_c_beam", part="beam", has_C_b=True, at_gusset_edge=at_edge)
    s.assume(_AT_THE_EDGE, MIDSPAN)
    available_web_shear(s, "V_c_beam")
    beam.find_strengths(s, member)
    beam.find_section(s, member)
    for letter, (_, state) in CASES.items():
        s.heading(f"Step 5. Case {letter}, {state}")
        beam.check_load_case(s.part(letter), member, f"case {letter}")
    s.apply(eq.required_shear)
    scbf.check_beam_ductility(s, member, ("a", "b"))


def check_web(s: Sheet, two_stories: bool) -> None:
    s.heading("Step 6. The web against the gusset")
    if two_stories:
        s.apply(eq.thicker_gusset)
    scbf.check_web_against_gusset(s, "t_g_max" if two_stories else "t_g")
    s.heading("The web under the whole force")
    beam.warn_of_near_ends(s)
    stories = {"Gusset": s, "Upper gusset": s.part("2")} if two_stories else {"Gusset": s}
    for name, story in stories.items():
        for letter in CASES:
            _check_under_gusset(story.part(letter), f"{name}, case {letter}")
    s.note("Between the braces, the shear is greatest in case a.")
    s.apply(statics.gravity_at_gusset)
    for n, story in enumerate(stories.values(), 1):
        forces = {symbol: story.part("a").term(symbol).name for symbol in ("T", "F_N")}
        s.part(str(n)).apply(gusset_at_mid_length, gamma_T="theta", **forces)
    check_whole_section(s, len(stories))


def _check_under_gusset(case: Sheet, name: str) -> None:
    """Stiffeners are not sized, so none is counted on."""
    check_sliding(case, "F_V", name)
    check_sliding_while_bearing(case, name)
    bearing.spread_uniformly(case)
    bearing.check_uniform_bearing(case, name)


def compare_chevron_shear(s: Sheet, two_stories: bool) -> None:
    s.heading("For comparison: shear within the gusset's length, in case a")
    if two_stories:
        names = _of_both("a", "M_f", "F_N") | {"L_g_2": "L_g"}
        s.apply(member_shear.totals_of_two, L_g_1="L_g", V_USM="V_chevron", **names)
    else:
        s.apply(member_shear.totals_of_one, M_f_1="M_f_a", F_N_1="F_N_a", L_g_1="L_g", V_USM="V_chevron")
    s.apply(effective_shear, V_c="V_c_beam")
    s.apply(member_shear.uniform_member_shear, V_USM="V_chevron")
    s.warn(
        s.V_mc > s.V_c_beam,
        "By the uniform stress method of Sabelli and Saxey, the shear within the gusset's length is {V_mc}, over the "
        "web's {V_c_beam}. Step 5 asks for no check there, but chevron-connection and chevron-member-shear fail the "
        "joint by that method. Use a longer gusset, or a beam with a larger web.",
        key="rival_uniform_stress",
    )
