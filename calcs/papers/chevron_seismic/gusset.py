"""Steps 2 and 3: the gusset and its welds, which must outlast the braces."""

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Ratio
from calcs.core.sheet import Sheet
from calcs.methods import lapped_brace, whitmore
from calcs.methods.chevron import fit, interface, scbf
from calcs.methods.chevron.gusset import check_section_at_braces
from calcs.methods.chevron.member_shear import beam_interface
from calcs.papers.chevron_seismic import equations as eq
from calcs.papers.chevron_seismic.beam import CASES
from calcs.standards.aisc_341 import f2_braces
from calcs.standards.aisc_360.j_connections import welds

INTO_WEB, ON_PLATE = WHITMORE_SECTIONS = ("into-web", "on-plate")
# Our own threshold: the paper discourages extra thickness without saying how much is too much.
_EXCESS_PLATE = 1.5
_INTO_THE_WEB = Assumption(
    "whitmore",
    taken="The Whitmore section is taken to spread into the web, which step 6 makes as strong as the gusset",
    otherwise="it is cut off at the flange, as chevron-connection cuts it",
    cure=f'Use a thicker gusset or a longer lap, or set whitmore to "{INTO_WEB}" to count on the web.',
)


def design_plate(s: Sheet, name: str, brace: str) -> None:
    f2_braces.find_expected_strengths(s)
    s.apply(scbf.expected_demands)
    s.apply(whitmore.whitmore_width, B_br="H_br")
    s.apply(whitmore.on_plate, L_g="L_plate", a_wh="a_min")
    width = "l_whitmore" if "whitmore" in s and s.whitmore == ON_PLATE else "l_wh"
    s.assume(_INTO_THE_WEB, ON_PLATE, when=s.l_whitmore < s.l_wh)
    whitmore.check_yielding(s, f"{name}, Whitmore section", "T_r", width, name)
    s.apply(lapped_brace.welded_block, l="L_w", H="H_br")
    lapped_brace.check_gusset_block(s, "T_r", "Lap the brace further, or thicken the gusset.", which=brace)
    s.apply(eq.gusset_thickness)
    s.remark(
        s.t_g > _EXCESS_PLATE * s.t_g_req,
        f"The {name.lower()} is over {_EXCESS_PLATE} times the {{t_g_req}} that tension needs (the threshold is "
        "ours). Extra plate asks for larger welds and a thicker web.",
        key="excess_plate",
    )
    s.warn(
        s.L_c_g < s.L_axis / 2,
        f"The {name.lower()}'s buckling length, {{L_c_g}}, is under half of the {{L_axis}} of plate between the brace "
        "and the flange, which even fixed ends would not give. Measure it again.",
        key="short_strut",
    )
    s.given("K", 1.0, Ratio, "The buckling length that was entered has its factor in it", "input")
    whitmore.check_buckling(s, f"{name}, compression", "C_r", width, "L_c_g", "P_c_gusset", name)
    lapped_brace.check_wall(s, "T_r", "L_w", "F_ye", "F_ue", "t_br", brace)


def design_welds(s: Sheet, name: str, brace: str) -> None:
    if "r_1" not in s:
        s.apply(welds.fillet_strength)
    scbf.check_developing_weld(s, f"{name}-to-beam welds", name)
    welds.check_least_size(s, "t_g", "t_f", name=f"{name}, least fillet size")
    fit.check_flange_width(s, f"{name}, width on the flange", "w", name)
    s.apply(eq.brace_weld_size)
    s.remark(
        True,
        f"Each {brace.lower()} ends {{a_min}} from the work point, so that the gusset can fold. Its four fillets, "
        "which need a leg of at least {w_br_req}, and the reinforcement of its slot are not designed here.",
        key="brace_end",
    )


def check_at_flange(s: Sheet, name: str) -> None:
    """The plate's section and its welds under both braces at once, with the bearing uniform on each half."""
    s.apply(interface.plate_strengths)
    for letter, (compression, state) in CASES.items():
        s.note(f"Case {letter}, {state}: one brace is at T_exp and the other at {compression}.")
        case, which = s.part(letter), f"{name}, case {letter}"
        case.apply(scbf.at_expected_strength, P_T="T_exp", P_C=compression, C="C_br")  # C_b is taken
        case.apply(beam_interface, C="C_br", gamma_T="theta", gamma_C="theta")
        interface.check_section(case, which)
        check_section_at_braces(case, which)
        interface.check_uniform_weld(case, f"{which}, welds under the whole force", which, with_ductility_factor=False)
