"""Two angles bolted to the gusset between them, in one or two lines of standard holes."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, Length, Ratio, Stress
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.core.units import inch, ksi
from calcs.methods.lapped_brace import check_gusset_block
from calcs.practice.members.bolt_layout import lay_out_bolts
from calcs.practice.members.brace import Brace, check_rupture, strength
from calcs.standards.aisc_360 import d_tension as tension
from calcs.standards.aisc_360.b_design.basis import AISC_360, available_strength, governing
from calcs.standards.aisc_360.j_connections import bolts
from calcs.standards.aisc_360.j_connections.elements import BLOCK_SHEAR, block_shear
from calcs.steel.shapes import need

_SHEAR_STRESSES = {"A325-N": 54 * ksi, "A325-X": 68 * ksi, "A490-N": 68 * ksi, "A490-X": 84 * ksi}


@equations(AISC_360)
def _net_area(A: Area, n_lines: Ratio, d_n: Length, t: Length) -> Values:
    # Net area of the two angles [B4.3b]
    A_n: Area = A - 2 * n_lines * d_n * t
    return locals()


@equations(AISC_360)
def _shear_planes(l_e: Length, L_wh: Length, n_bolts: Ratio, d_n: Length, t: Length) -> Values:
    # Gross area of two planes in shear, along a line of bolts [J4.3]
    A_gv: Area = 2 * (l_e + L_wh) * t
    # Their net area [J4.3]
    A_nv: Area = A_gv - 2 * (n_bolts - 0.5) * d_n * t
    return locals()


@equations(AISC_360)
def _out_to_the_toes(l_toe: Length, B_wh: Length, n_lines: Ratio, d_n: Length, t: Length) -> Values:
    # Net area in tension, from the inner line out to the toes [J4.3]
    A_nt: Area = 2 * (l_toe + B_wh - (n_lines - 0.5) * d_n) * t
    return locals()


@equations(AISC_360)
def _between_the_lines(B_wh: Length, n_lines: Ratio, d_n: Length, t: Length) -> Values:
    # Net area in tension, between the lines [J4.3]
    A_nt: Area = (B_wh - (n_lines - 1) * d_n) * t
    return locals()


@equations(AISC_360)
def _both_angles(R_n_1: Force) -> Values:
    # The same block from both angles [=statics]
    R_n: Force = 2 * R_n_1
    return locals()


@equations(AISC_360)
def _long_joint(F_nv: Stress) -> Values:
    # Shear stress in a joint long enough to load its bolts unevenly [Table J3.2, note c]
    F_nvl: Stress = 0.833 * F_nv
    return locals()


@equations(AISC_360)
def _clear_distances(s: Length, l_e: Length, l_e_g: Length, d_h: Length, t: Length) -> Values:
    # Clear distance between holes [J3.11a]
    l_ci: Length = s - d_h
    # From the last hole to the angles' end [J3.11a]
    l_ca: Length = l_e - d_h / 2
    # From the first hole to the gusset's edge [J3.11a]
    l_cg: Length = l_e_g - d_h / 2
    # Thickness of the two angles [=geometry]
    t_2L: Length = 2 * t
    return locals()


@equations(AISC_360)
def _bolt_group(
    r_v: Force,
    r_ba: Force,
    r_bg: Force,
    r_ta: Force,
    r_tg: Force,
    l_ci: Length,
    l_ca: Length,
    l_cg: Length,
    n_lines: Ratio,
    n_bolts: Ratio,
) -> Values:
    """Tearout is in proportion to the clear distance. The two end bolts are at opposite ends of a line."""
    # An inner bolt, at the least of shear, bearing and tearout [J3.7]
    r_i: Force = min(r_v, r_ba, r_bg, r_ta, r_tg)
    # The bolt at the angles' end [J3.7]
    r_a: Force = min(r_v, r_ba, r_bg, r_ta * l_ca / l_ci, r_tg)
    # The bolt at the gusset's edge [J3.7]
    r_g: Force = min(r_v, r_ba, r_bg, r_ta, r_tg * l_cg / l_ci)
    # Nominal strength of the group [J3.7]
    R_n: Force = n_lines * (r_a + r_g + (n_bolts - 2) * r_i)
    return locals()


def check_bolted_end(s: Sheet, brace: Brace) -> bool:
    need(s, brace.shape, "d", "k", "x_bar")
    if not lay_out_bolts(s):
        return False
    s.heading("Rupture of the angles")
    s.apply(_net_area)
    s.apply(tension.shear_lag, l="L_wh", U="U_2")
    s.apply(tension.bolted_angle_shear_lag, U="U_l")
    s.apply(tension.connected_legs_share)
    check_rupture(s, brace.F_u, "Use heavier angles, smaller bolts or a longer joint.")
    _check_blocks(s, brace)
    _check_bolts(s)
    return True


def _check_blocks(s: Sheet, brace: Brace) -> None:
    s.heading("Block shear of the angles")
    steel = {"F_y": brace.F_y, "F_u": brace.F_u}
    s.apply(_shear_planes)
    s.apply(_out_to_the_toes)
    s.apply(block_shear, R_n="R_n_toe", **steel)
    blocks = ["R_n_toe"]
    if s.n_lines > 1:
        s.note("A block can also tear out from between the two lines of each angle.")
        s.apply(_between_the_lines, A_nt="A_nt_mid")
        s.apply(block_shear, A_nt="A_nt_mid", R_n="R_n_one", **steel)
        s.apply(_both_angles, R_n_1="R_n_one", R_n="R_n_mid")
        blocks.append("R_n_mid")
    available_strength(s, BLOCK_SHEAR, "bs", governing(s, blocks, "R_n_block"), "R_block_brace")
    advice = "Use more bolts, a longer pitch or thicker angles."
    s.check("Block shear of the angles", "T_r", "R_block_brace", f"{AISC_360}, J4.3", advice, key="brace_block_shear")
    s.heading("Block shear of the gusset")
    s.apply(_shear_planes, l_e="l_e_g", t="t_g", A_gv="A_gv_g", A_nv="A_nv_g")
    s.apply(_between_the_lines, t="t_g", A_nt="A_nt_g")
    check_gusset_block(s, "T_r", "Use a thicker gusset, more bolts or a longer pitch.", A_nv="A_nv_g")


def _check_bolts(s: Sheet) -> None:
    s.heading("Bolts")
    s.given("F_nv", _SHEAR_STRESSES[s.bolt], Stress, f"Nominal shear stress, {s.bolt}", f"{AISC_360}, Table J3.2")
    stress = "F_nv" if at_most(s.L_wh, 38 * inch) else "F_nvl"
    if stress != "F_nv":
        s.apply(_long_joint)
    s.given("n_1", 1, Ratio, "One bolt at a time", "geometry")
    s.given("n_s", 2, Ratio, "Shear planes", "geometry")
    s.given("c_t", 1.2, Ratio, "Deformation at the holes is a design consideration", f"{AISC_360}, J3.11a")
    s.apply(bolts.bolt_shear, n="n_1", F_nv=stress, R_n="r_v")
    s.apply(_clear_distances)
    for part, t, F_u in (("a", "t_2L", "F_u"), ("g", "t_g", "F_u_g")):
        lines = {"R_n_bearing": f"r_b{part}", "R_n_tearout": f"r_t{part}"}
        s.apply(bolts.bearing_and_tearout, n="n_1", l_c="l_ci", t=t, F_u=F_u, **lines)
    strength(s, _bolt_group, bolts.BOLTED, "bolt", "bolts")
    advice = "Use more, larger or stronger bolts."
    s.check("Bolts", "R_r", "R_bolts", f"{AISC_360}, J3.7 and J3.11", advice, key="brace_bolts")
    if "slip" in s and s.slip != "none":
        _check_slip(s)
    else:
        note = "A built-up strut's end bolts must be pretensioned, on Class A or B surfaces (E6.1)."
        s.remark(s.C_r > 0, note, key="pretension")


def _check_slip(s: Sheet) -> None:
    bolts.state_pretension(s, s.bolt[:4])
    s.given("mu", bolts.SLIP_COEFFICIENTS[s.slip], Ratio, f"Slip coefficient, Class {s.slip}", f"{AISC_360}, J3.9")
    s.given("h_f", 1.0, Ratio, "No fillers", f"{AISC_360}, J3.9")
    s.apply(bolts.slip_resistance)
    available_strength(s, bolts.SLIP["standard"], "sc", "R_nb", "R_slip")
    s.check("Slip", "R_r", "R_slip", f"{AISC_360}, J3.9", "Use more or larger bolts, or Class B surfaces.", key="slip")
