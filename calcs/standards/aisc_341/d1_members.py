"""AISC 341 Section D1: the proportions of highly ductile members, and the bracing of beams.

The procedures' keyword arguments give the sheet's names for the equations' own: `t="t_br"`.
"""

from calcs.core.equations import Equations, Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Moment, Ratio, SectionModulus, Stress
from calcs.core.maths import sqrt
from calcs.core.sheet import Sheet
from calcs.standards.aisc_341 import AISC_341
from calcs.standards.aisc_360.b_design.basis import AISC_360, Factor, resistance_factor

BRACE_STIFFNESS = Factor("stiffness of bracing", "Appendix 6.3.1b", 0.75, 2.00)


@equations(AISC_341, unconfirmed=True)
def rectangular_wall(H: Length, t: Length, F_ye: Stress, E: Stress) -> Values:
    # Width-to-thickness ratio of the wider wall [=AISC 360-22, B4.1b]
    lamb_wall: Ratio = (H - 3 * t) / t
    # Its limit in a highly ductile brace [Table D1.1a]
    lamb_hd: Ratio = 0.65 * sqrt(E / F_ye)
    return locals()


@equations(AISC_341, unconfirmed=True)
def round_wall(D: Length, t: Length, F_ye: Stress, E: Stress) -> Values:
    # Diameter-to-thickness ratio [=AISC 360-22, B4.1b]
    lamb_wall: Ratio = D / t
    # Its limit in a highly ductile brace [Table D1.1a]
    lamb_hd: Ratio = 0.053 * E / F_ye
    return locals()


@equations(AISC_341, unconfirmed=True)
def angle_leg(d: Length, b: Length, t: Length, F_ye: Stress, E: Stress) -> Values:
    # Width-to-thickness ratio of the longer leg [=AISC 360-22, B4.1a]
    lamb_wall: Ratio = max(d, b) / t
    # Its limit in a highly ductile brace [Table D1.1a]
    lamb_hd: Ratio = 0.30 * sqrt(E / F_ye)
    return locals()


@equations(AISC_341, unconfirmed=True)
def beam_limits(F_ye: Stress, E: Stress, P_r: Force, A: Area, alpha_s: Ratio) -> Values:
    # Largest flange slenderness of a highly ductile beam [Table D1.1b]
    lamb_hd_f: Ratio = 0.30 * sqrt(E / F_ye)
    # Axial force over the expected yield force [Table D1.1b]
    C_a: Ratio = alpha_s * P_r / (F_ye * A)
    # Coefficient for the web, outside moment frames [Table D1.1b]
    c_hd: Ratio = 2.45 * (1 - 1.04 * C_a) if C_a <= 0.113 else max(2.26 * (1 - 0.38 * C_a), 1.56)
    # Largest web slenderness of a highly ductile beam [Table D1.1b]
    lamb_hd_w: Ratio = c_hd * sqrt(E / F_ye)
    return locals()


@equations(AISC_341, unconfirmed=True)
def bracing_spacing(r_y: Length, F_ye: Stress, E: Stress) -> Values:
    # Largest spacing of the bracing of a moderately ductile beam [D1.2a]
    L_b_max: Length = 0.17 * r_y * E / F_ye
    return locals()


@equations(AISC_341, unconfirmed=True)
def bracing_demands(
    F_ye: Stress, Z_x: SectionModulus, h_o: Length, L_b: Length, alpha_s: Ratio, phi_lat: Ratio
) -> Values:
    # Moment that the bracing is designed for [D1.2a]
    M_lat: Moment = F_ye * Z_x / alpha_s
    # Required strength of each lateral point brace, with C_d = 1 [=AISC 360-22, Eq. A-6-7]
    P_lat: Force = 0.02 * M_lat / h_o
    # Its required stiffness [=AISC 360-22, Eq. A-6-8]
    beta_lat: ForcePerLength = 10 * M_lat / (phi_lat * L_b * h_o)
    return locals()


_BRACE_ELEMENTS = {"HSS": rectangular_wall, "round": round_wall, "pipe": round_wall, "2L": angle_leg}


def _apply(sheet: Sheet, block: Equations, renamed: dict[str, str]) -> None:
    sheet.apply(block, **{own: name for own, name in renamed.items() if own in block.parameters})


def check_brace_ductility(sheet: Sheet, brace: str = "brace", name: str = "Brace", **renamed: str) -> None:
    """Needs F_ye, E and t, with H (rectangular), D (round and pipe), or the legs d and b (angles)."""
    _apply(sheet, _BRACE_ELEMENTS[sheet[brace].family], renamed)
    advice = "A thin wall or leg fractures early once the brace buckles. Use a thicker or narrower section."
    sheet.check(
        f"{name}, highly ductile", "lamb_wall", "lamb_hd", f"{AISC_341}, F2.5a and Table D1.1a", advice, detailing=True
    )


def check_beam_ductility(sheet: Sheet, name: str = "Beam", **renamed: str) -> None:
    """For a W shape. Needs lamb_f = b_f/2t_f, lamb_w = h/t_w, F_ye, E, A, alpha_s and the compression P_r."""
    _apply(sheet, beam_limits, renamed)
    for element, ratio, limit in (("flange", "lamb_f", "lamb_hd_f"), ("web", "lamb_w", "lamb_hd_w")):
        advice = f"Choose a beam with a stockier {element}."
        reference = f"{AISC_341}, F2.5a and Table D1.1b"
        sheet.check(
            f"{name}, highly ductile {element}", renamed.get(ratio, ratio), limit, reference, advice, detailing=True
        )


def check_bracing_spacing(sheet: Sheet, name: str = "Beam", **renamed: str) -> None:
    """Also writes what each brace must supply. Needs L_b, r_y, Z_x, h_o, F_ye, E and alpha_s."""
    _apply(sheet, bracing_spacing, renamed)
    advice = "Brace both flanges at {L_b_max} or less, or use a beam with wider flanges."
    sheet.check(
        f"{name}, spacing of bracing",
        renamed.get("L_b", "L_b"),
        "L_b_max",
        f"{AISC_341}, D1.2a",
        advice,
        detailing=True,
    )
    resistance_factor(sheet, BRACE_STIFFNESS, "lat")
    _apply(sheet, bracing_demands, renamed)
    sheet.remark(
        True,
        "Each of the beam's lateral braces holds both flanges, with a strength of {P_lat} and a stiffness of "
        f"{{beta_lat}} ({AISC_360}, Appendix 6). They are not designed here.",
    )
