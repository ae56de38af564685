"""McManus and Puckett (2025) check the gusset, and the web beneath it, as plates."""

from typing import Any

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Moment, Ratio, SectionModulus, Stress
from calcs.core.sheet import Sheet
from calcs.methods.chevron.web import THICKER_WEB

SOURCE = "McManus and Puckett (2025)"
_PLATES = {
    "gusset": ("gusset_at_flange", 9, "Use a thicker or longer gusset."),
    "web": ("web_interaction", 12, THICKER_WEB),
}


@equations(SOURCE)
def section(t: Length, L: Length) -> Values:
    # Area of the section [Eqs. 3 to 11]
    A: Area = t * L
    return locals()


@equations(SOURCE)
def plastic_modulus(t: Length, L_g: Length) -> Values:
    # Plastic modulus of the section [Eqs. 7 and 11]
    Z: SectionModulus = t * L_g**2 / 4
    return locals()


@equations(SOURCE)
def gusset_shear(A: Area, F_y_g: Stress, F_u_g: Stress, phi_v: Ratio, phi_r: Ratio) -> Values:
    # Available shear: yielding or rupture [Eqs. 3 to 6; AISC 360-22, J4.2]
    V_c: Force = min(phi_v * 0.6 * F_y_g * A, phi_r * 0.6 * F_u_g * A)
    return locals()


@equations(SOURCE)
def gusset_normal(A_g: Area, Z_g: SectionModulus, F_y_g: Stress, F_u_g: Stress, phi_t: Ratio, phi_r: Ratio) -> Values:
    # Available moment: yielding or rupture [Eqs. 7 and 8]
    M_c_gusset: Moment = min(phi_t * F_y_g * Z_g, phi_r * F_u_g * Z_g)
    # Available normal force: yielding or rupture [=AISC 360-22, J4.1]
    P_c_gusset: Force = min(phi_t * F_y_g * A_g, phi_r * F_u_g * A_g)
    return locals()


@equations(SOURCE)
def web_intensities(F_y: Stress, t_w: Length, phi_t: Ratio, phi_v: Ratio) -> Values:
    # Available normal force per length of web [Eq. 11]
    q_n: ForcePerLength = phi_t * F_y * t_w
    # Available shear per length of web [Eq. 10]
    q_v: ForcePerLength = phi_v * 0.6 * F_y * t_w
    return locals()


@equations(SOURCE)
def web_strengths(q_n: ForcePerLength, q_v: ForcePerLength, L_g: Length) -> Values:
    # Available shear along the gusset's length [Eq. 10]
    V_c_web: Force = q_v * L_g
    # Available moment [Eq. 11]
    M_c_web: Moment = q_n * L_g**2 / 4
    # Available normal force [=AISC 360-22, J4.1]
    P_c_web: Force = q_n * L_g
    return locals()


@equations(SOURCE)
def interaction(M_g: Moment, N: Force, A_b: Force, M_c: Moment, P_c: Force, V_c: Force) -> Values:
    # Moment, normal force and shear together [Eqs. 9 and 12]
    ratio: Ratio = M_g / M_c + (N / P_c) ** 2 + (A_b / V_c) ** 4
    return locals()


def check_plate(s: Sheet, plate: str, name: str, which: str = "", **forces: str) -> None:
    """The "gusset" or the "web" at the flange, from its strengths M_c, P_c and V_c, which have its name as a suffix."""
    s.apply(interaction, **{symbol: f"{symbol}_{plate}" for symbol in ("M_c", "P_c", "V_c", "ratio")}, **forces)
    key, equation, advice = _PLATES[plate]
    s.check(name, f"ratio_{plate}", None, f"{SOURCE}, Eq. {equation}", advice, key=key, which=which)


def warn_of_two_gussets(s: Sheet, length: str, when: Any = True) -> None:
    """`length` is what the concentrated stress method needs."""
    s.warn(
        when & (s.L_g < s[length]),
        "In a two-story X both gussets' moments shear the web. McManus and Puckett treat the gussets apart, but the "
        f"concentrated stress method of Sabelli and Saxey (chevron-member-shear) fails one shorter than {{{length}}}. "
        "Use that length, or a beam with a larger web.",
        key="rival_concentrated_stress",
    )


def note_web_interaction(g: Sheet, name: str) -> None:
    """For a calc that checks the web by Sabelli and Saxey. It is no reason for review: their own example fails it."""
    web = g.part("mp")
    web.apply(web_intensities)
    web.apply(web_strengths)
    web.apply(_moment_either_way)
    web.apply(interaction, N="F_N", A_b="F_V", M_c="M_c_web", P_c="P_c_web", V_c="V_c_web")
    web.remark(
        web.ratio > 1,
        f"{name}: McManus and Puckett (chevron-lower-bound) check the web's shear and bearing together, and by their "
        "Eq. 12 this web fails, at {ratio}. The method used here, that of Sabelli and Saxey, checks the shear and the "
        "bearing each by itself, and does not ask for the two to be combined.",
        key="rival_web_interaction",
    )


@equations("statics")
def _moment_either_way(M_f: Moment) -> Values:
    # Moment at the flange, whichever way, for comparison with the lower bound method
    M_g: Moment = abs(M_f)
    return locals()
