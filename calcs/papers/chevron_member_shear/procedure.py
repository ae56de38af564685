"""The paper's design procedure, for the member. `gusset_design` does each gusset's sections and welds."""

from calcs.core.kinds import Force
from calcs.core.maths import at_least, at_most
from calcs.core.sheet import Sheet
from calcs.methods.chevron import member_shear
from calcs.methods.chevron.beam import warn_of_near_ends
from calcs.methods.chevron.bearing import bear_on_end_zones, bear_uniformly
from calcs.methods.chevron.concentrated_stress import effective_shear
from calcs.methods.chevron.diagrams import peak_shear, stress_blocks
from calcs.methods.chevron.fit import check_flange_width
from calcs.methods.chevron.gusset import check_whole_section, gusset_at_mid_length
from calcs.methods.chevron.lower_bound import note_web_interaction
from calcs.methods.chevron.web import (
    check_compression_buckling,
    check_sliding,
    check_sliding_while_bearing,
    compare_with_uniform_stress,
    warn_of_slender_web,
)
from calcs.papers.chevron_member_shear import equations as eq
from calcs.papers.chevron_member_shear.braces import BRACES, check_braces, read_braces
from calcs.papers.chevron_member_shear.gusset_design import (
    check_beside_beam,
    check_inner_sections,
    check_interface,
    size_welds,
)
from calcs.papers.chevron_member_shear.member import add_eccentricity, check_as_member, other
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.standards.aisc_360.j_connections.welds import fillet_strength, state_least_size
from calcs.steel.grades import take_grade
from calcs.steel.shapes import look_up

SOURCE = eq.SOURCE
_STRONGER_WEB = "Use a longer gusset, a member with a thicker web, or a doubler."


def design(s: Sheet) -> None:
    gussets = {n: s.part(n) for n in ("1", "2")[: s.gussets]}
    _state_properties(s, gussets)
    _find_forces(s, gussets)
    solved = []
    if _find_shear_strength(s) or s.stress_method == "USM":
        bear = bear_uniformly if s.stress_method == "USM" else bear_on_end_zones
        solved = [n for n, gusset in gussets.items() if bear(gusset, f"Gusset {n}")]
    if len(solved) == len(gussets):
        _check_member_shear(s, gussets)
    _check_web(s, gussets, squeezed=len(solved) == 2)
    check_as_member(s)
    for n, gusset in gussets.items():
        check_braces(gusset, n)
        if n in solved:
            _design_gusset(gusset, n)


def _state_properties(s: Sheet, gussets: dict[str, Sheet]) -> None:
    is_beam = s.member_type == "beam"
    s.heading("Properties and factors")
    take_grade(s, "plate", F_y="F_y_g")
    look_up(s, "member", "d", "t_w", "b_f", "t_f", "k", *(() if is_beam else ("A",)))
    for n, gusset in gussets.items() if is_beam else ():
        gusset.refuse(at_least(gusset.L_g, s.L_beam), "L_g", "must be shorter than the beam, whose L_beam is {L_beam}")
        gusset.refuse(s.Y_clip >= gusset.d_g, "Y_clip", f"must be less than the gusset's depth, d_g_{n} = {{d_g}}")
        warn_of_near_ends(gusset, f"Gusset {n}")
    s.remark(
        not is_beam,
        "A column's gusset is checked at the flange, on each side of the beam and under each brace. Its other "
        "sections belong to the design of the beam's and the braces' connections. M_M must include second-order "
        "effects, since the column's length in the frame's plane is not known here.",
    )
    basis.steel_modulus(s)
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    basis.resistance_factor(s, basis.TENSILE_YIELDING, "t")
    basis.resistance_factor(s, basis.WEB_YIELDING, "w")
    basis.resistance_factor(s, basis.WEB_CRIPPLING, "n")
    basis.resistance_factor(s, basis.FILLET_WELD, "weld")
    s.apply(fillet_strength)
    if "e_m" not in s:
        s.apply(member_shear.centred_work_point)


def _find_forces(s: Sheet, gussets: dict[str, Sheet]) -> None:
    s.heading("Forces at the flange")
    for n, gusset in gussets.items():
        gusset.apply(
            member_shear.beam_interface if s.member_type == "beam" else eq.column_interface, **read_braces(s, n)
        )
    s.apply(member_shear.totals_of_two if len(gussets) == 2 else member_shear.totals_of_one)
    add_eccentricity(s)


def _find_shear_strength(s: Sheet) -> bool:
    """Returns whether any is left for the gussets."""
    s.heading("Shear strength of the member")
    stocky = available_web_shear(s, "V_c_web")
    if s.stress_method == "CSM":
        warn_of_slender_web(s, stocky)
    if s.member_type == "column":
        basis.force_level(s)
        s.apply(eq.axial_reduction)
        s.refuse(at_least(s.n, 1), "P_r", "yields the column by itself (it is {n} of the yield load)")
    s.apply(eq.beam_strength if s.member_type == "beam" else eq.column_strength)
    s.apply(eq.uniform_web_thickness)
    V_M = other(s, "V_M")
    if not at_most(s.V_c, abs(s[V_M])):
        s.apply(eq.uniform_length, V_M=V_M)
    s.apply(effective_shear if s.stress_method == "USM" else member_shear.concentrated_effective_shear, V_M=V_M)
    advice = "Other shear takes all of the web's strength, so no gusset is long enough. Use a thicker web or a doubler."
    return s.require("Shear outside the connection", "V_ma", "V_c", f"{SOURCE}, Eq. 56", advice, key="outer_shear")


def _check_web(s: Sheet, gussets: dict[str, Sheet], squeezed: bool) -> None:
    s.heading("The web: checks that the paper leaves out")
    web = {}
    if s.A_dbl > 0:
        s.apply(eq.doubled_web)
        web = {"t_w": "t_w_dbl"}
        s.apply(eq.shear_beyond_doubler, V_M=other(s, "V_M"))
        advice = "The unbalanced force shears the member beside the gusset. Use a member with a larger web."
        s.check("Shear beyond the doubler", "V_out", "V_c_web", f"{basis.AISC_360}, G2.1", advice, key="beyond_doubler")
    for n, gusset in gussets.items():
        check_sliding(gusset, "F_V", f"Gusset {n}", **web)
        check_sliding_while_bearing(gusset, f"Gusset {n}", **web)
        if not web:
            note_web_interaction(gusset, f"Gusset {n}")
    if s.member_type == "beam":
        for n, gusset in gussets.items():
            gusset.apply(gusset_at_mid_length, T=BRACES[n]["T"], gamma_T=BRACES[n]["gamma_T"])
        check_whole_section(s, len(gussets), V_M=other(s, "V_M"))
    if squeezed:
        s.apply(member_shear.squeezing_force)
        check_compression_buckling(s, "R_squeeze")


def _design_gusset(g: Sheet, n: str) -> None:
    check_interface(g, n)
    if g.member_type == "beam":
        check_inner_sections(g, n)
    else:
        check_beside_beam(g, n)
    size_welds(g, n)
    state_least_size(g, "t_g", "t_f")
    g.apply(eq.largest_weld)
    check_flange_width(g, f"Gusset {n}, welds on the flange", "w_req", f"Gusset {n}")


def _check_member_shear(s: Sheet, gussets: dict[str, Sheet]) -> None:
    s.heading("Member shear and moment")
    two = len(gussets) == 2
    if s.stress_method == "USM":
        s.apply(member_shear.uniform_member_shear)
    else:
        if two:
            s.apply(member_shear.both_couples)
        s.apply(member_shear.concentrated_member_shear, Sum_R_z="Sum_R_z" if two else "R_z_1")
    equation = "Eq. 14" if s.stress_method == "USM" else "Eq. 27"
    s.check("Member shear", "V_mc", "V_c", f"{SOURCE}, {equation}", _STRONGER_WEB, key="web_shear")
    if s.stress_method == "CSM":
        compare_with_uniform_stress(s, other(s, "V_M"))
    if two:
        peak = peak_shear(stress_blocks(s.__getitem__)) + abs(s[other(s, "V_M")])
        s.given("V_peak", peak, Force, "Peak of both shear diagrams, centered together, with V_M", "statics")
        if not at_most(s.V_peak, s.V_mc):
            s.check(
                "Member shear, combined diagram", "V_peak", "V_c", "statics", _STRONGER_WEB, key="web_shear_combined"
            )
    for gusset in gussets.values():
        gusset.apply(eq.local_moment)
    if two:
        s.apply(eq.both_local_moments)
    moment = eq.beam_moment if s.member_type == "beam" else eq.column_moment
    s.apply(moment, Sum_M_loc="Sum_M_loc" if two else "M_loc_1", M_M=other(s, "M_M"))
