"""Steps 2 and 3: the gusset and its welds, which must outlast the braces."""

from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.methods.chevron import fit, interface, lapped_brace, scbf
from calcs.methods.chevron.gusset import check_section_at_braces
from calcs.papers.chevron_seismic import equations as eq
from calcs.papers.chevron_seismic.beam import CASES
from calcs.standards.aisc_341 import f2_braces
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.e_compression.buckling import compressive_strength, flexural_buckling
from calcs.standards.aisc_360.j_connections import welds

SOURCE = eq.SOURCE
# By J4.4, a plate no more slender than this yields before it buckles.
_STOCKY_PLATE = 25
# Our own threshold: the paper discourages extra thickness without saying how much is too much.
_EXCESS_PLATE = 1.5


def design_plate(s: Sheet, name: str, brace: str) -> None:
    f2_braces.find_expected_strengths(s)
    lapped_brace.find_gusset_tension(s)
    s.apply(eq.gusset_thickness)
    s.check(f"{name}, tension", "t_g_req", "t_g", f"{SOURCE}, step 2", "Lap the brace further, or thicken the gusset.")
    s.remark(
        s.t_g > _EXCESS_PLATE * s.t_g_req,
        f"The {name.lower()} is over {_EXCESS_PLATE} times the {{t_g_req}} that tension needs (the threshold is "
        "ours). Extra plate asks for larger welds and a thicker web.",
    )
    _check_strut(s, name)
    lapped_brace.check_wall(s, brace, "T_r", "F_u_br")


def _check_strut(s: Sheet, name: str) -> None:
    s.apply(lapped_brace.free_length)
    s.warn(
        s.L_c_g < s.L_free / 2,
        f"The {name.lower()}'s buckling length, {{L_c_g}}, is under half of the {{L_free}} of plate between the brace "
        "and the flange, which even fixed ends would not give. Measure it again.",
    )
    s.apply(eq.gusset_strut)
    stocky = bool(at_most(s.lamb_g, _STOCKY_PLATE))
    if stocky:
        s.note(f"With a slenderness of {_STOCKY_PLATE} or less, the gusset yields before it buckles (J4.4).")
    else:
        s.apply(flexural_buckling, slenderness="lamb_g", F_y="F_y_g", F_e="F_e_g", F_n="F_n_g")
    s.apply(compressive_strength, F_n="F_y_g" if stocky else "F_n_g", A="A_wh", P_n="P_n_g")
    basis.available_strength(s, basis.COMPRESSION, "c", "P_n_g", "P_c_gusset")
    advice = "Shorten the gusset's buckling length, or thicken it."
    s.check(f"{name}, compression", "C_r", "P_c_gusset", f"{SOURCE}, step 2", advice)


def design_welds(s: Sheet, name: str, brace: str) -> None:
    s.apply(f2_braces.gusset_weld_demand, R_y="R_y_g", F_y="F_y_g")
    if "r_1" not in s:
        s.apply(welds.fillet_strength)
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")
    s.apply(scbf.weld_size)
    advice = "Enlarge the welds to {w_req}, or use a thinner gusset."
    s.check(f"{name}-to-beam welds", "w_req", "w", f"{SOURCE}, step 3", advice)
    welds.check_least_size(s, "t_g", "t_f", name=f"{name}, least fillet size")
    fit.check_flange_width(s, f"{name}, width on the flange", "w")
    s.apply(eq.brace_weld_size)
    s.remark(
        True,
        f"Each {brace.lower()} ends {{s_end}} from the work point, so that the gusset can fold. Its four fillets, "
        "which need a leg of at least {w_br_req}, and the reinforcement of its slot are not designed here.",
    )


def check_at_flange(s: Sheet, name: str) -> None:
    """The plate's section and its welds under both braces at once, with the bearing uniform on each half."""
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    s.apply(interface.plate_strengths)
    for letter, (compression, state) in CASES.items():
        s.note(f"Case {letter}, {state}.")
        case = s.part(letter)
        case.apply(eq.flange_forces, T="T_exp", C=compression)
        case.apply(interface.uniform_interface, F_V="H_g", F_N="N_g", M_f="M_g")
        case.apply(interface.interface_ratio, n="n_end")
        advice = "Use a longer or thicker gusset."
        case.check(
            f"{name}, section at the flange, case {letter}", "ratio_interface", None, f"{basis.AISC_360}, J4", advice
        )
        check_section_at_braces(case, f"{name}, section at the braces' ends, case {letter}", F_V="H_g", F_N="N_g")
        case.apply(interface.weld_force, n="n_end", theta="theta_w")
        case.apply(welds.directional_increase, theta="theta_w")
        case.apply(interface.concentrated_weld, w="w_whole")
        advice = "Lengthen the gusset, or enlarge the welds to {w_whole}."
        case.check(
            f"{name}, welds under the whole force, case {letter}", "w_whole", "w", f"{basis.AISC_360}, J2.4", advice
        )
