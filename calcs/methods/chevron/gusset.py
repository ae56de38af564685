"""Ways for a chevron gusset to fail that the papers leave out, found by loading random joints to collapse."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Area, Force, Length, Moment, Ratio, Stress
from calcs.core.maths import sin, sqrt
from calcs.core.sheet import Sheet
from calcs.methods.chevron.lower_bound import interaction
from calcs.methods.chevron.web import OUR_OWN, in_case


@equations(OUR_OWN)
def _section_above_braces(
    F_V: Force, e_m: Length, L_g: Length, d_g: Length, t_g: Length, F_y_g: Stress, phi_t: Ratio, phi_v: Ratio
) -> Values:
    # Moment on a section along the gusset at a quarter of its depth, taken as where the braces begin to load it
    M_h: Moment = abs(F_V) * (e_m + d_g / 4)
    # Its available shear [=AISC 360-22, J4.2]
    V_c_h: Force = phi_v * 0.6 * F_y_g * t_g * L_g
    # Its available normal force [=AISC 360-22, J4.1]
    P_c_h: Force = phi_t * F_y_g * t_g * L_g
    # Its available moment [=AISC 360-22, J4.5]
    M_c_h: Moment = P_c_h * L_g / 4
    return locals()


def check_section_at_braces(s: Sheet, name: str = "Gusset", F_V: str = "F_V", F_N: str = "F_N", **renamed: str) -> None:
    """The gusset carries the braces' whole force down to their ends, on a lever arm longer than at the flange.

    Needs F_V, F_N, e_m, L_g, d_g, t_g, F_y_g, phi_t and phi_v, or what they are `renamed`.
    """
    s.apply(_section_above_braces, F_V=F_V, **renamed)
    s.apply(interaction, M_g="M_h", N=F_N, A_b=F_V, M_c="M_c_h", P_c="P_c_h", V_c="V_c_h", ratio="ratio_h")
    called, advice = f"{name}, section at the braces' ends", "Use a thicker or longer gusset."
    s.check(called, "ratio_h", None, OUR_OWN, advice, key="gusset_at_braces", which=name)


@equations(OUR_OWN)
def gusset_at_mid_length(T: Force, gamma_T: Angle, F_N: Force, t_g: Length, d_g: Length, F_y_g: Stress) -> Values:
    # Force that one brace hands to the other, across the member [=statics]
    V_br: Force = abs(T * sin(gamma_T) + F_N / 2)
    # Shear that yields the gusset at mid-length
    V_y_g: Force = F_y_g * t_g * d_g / sqrt(3)
    return locals()


@equations("statics")
def _both_gussets(V_br_1: Force, V_br_2: Force, V_y_g_1: Force, V_y_g_2: Force) -> Values:
    # That force from both gussets
    V_br: Force = V_br_1 + V_br_2
    # Shear that yields them both
    V_y_g: Force = V_y_g_1 + V_y_g_2
    return locals()


@equations(OUR_OWN)
def _whole_section(
    V_br: Force, V_M: Force, V_y_g: Force, F_y: Stress, t_w: Length, d: Length, t_f: Length, A_dbl: Area, phi_t: Ratio
) -> Values:
    # Shear on a cut through gusset and beam [=statics]
    V_cut: Force = V_br + abs(V_M)
    # Available shear of that cut, with the factor for a collapse by yielding
    V_c_cut: Force = phi_t * (V_y_g + F_y * (t_w * (d - t_f) + A_dbl) / sqrt(3))
    return locals()


def check_whole_section(s: Sheet, gussets: int, case: str = "", **renamed: str) -> None:
    """After `gusset_at_mid_length` on parts "1" and "2". The code's 0.6 F_y overstates this cut's strength."""
    if "A_dbl" not in s:
        s.given("A_dbl", 0.0, Area, "The web has no doubler", "assumed")
    if gussets == 2:
        s.apply(_both_gussets)
    s.apply(_whole_section, **({} if gussets == 2 else {"V_br": "V_br_1", "V_y_g": "V_y_g_1"}), **renamed)
    advice = "Use a deeper or thicker gusset, or a beam with a larger web."
    name = in_case("Shear through gusset and beam", case)
    s.check(name, "V_cut", "V_c_cut", OUR_OWN, advice, key="whole_section", which=case)
