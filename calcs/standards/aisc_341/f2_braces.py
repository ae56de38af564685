"""AISC 341 Section F2: braces, gussets and beams of special concentrically braced frames."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Area, Force, ForcePerLength, Length, Ratio, Span, Stress
from calcs.core.sheet import Sheet
from calcs.standards.aisc_341 import AISC_341
from calcs.standards.aisc_341.d1_members import check_bracing_spacing
from calcs.standards.aisc_360.e_compression.buckling import flexural_buckling


@equations(AISC_341, unconfirmed=True)
def expected_yield(R_y: Ratio, F_y: Stress) -> Values:
    # Expected yield stress [A3.2]
    F_ye: Stress = R_y * F_y
    return locals()


@equations(AISC_341, unconfirmed=True)
def expected_tensile(R_t: Ratio, F_u: Stress) -> Values:
    # Expected tensile strength, for limit states within the brace itself [A3.2]
    F_ue: Stress = R_t * F_u
    return locals()


@equations(AISC_341, unconfirmed=True)
def expected_strengths(F_ye: Stress, F_ne: Stress, A: Area) -> Values:
    # Expected strength in tension [F2.3]
    T_exp: Force = F_ye * A
    # Expected strength in compression [F2.3]
    C_exp: Force = min(T_exp, F_ne * A / 0.877)
    # Expected strength after buckling [F2.3]
    C_post: Force = 0.3 * C_exp
    return locals()


@equations(AISC_341)
def gusset_weld_demand(R_y: Ratio, F_y: Stress, t_g: Length, alpha_s: Ratio) -> Values:
    # Expected shear strength of the gusset per length, which its welds must develop [F2.6c.4]
    v_r: ForcePerLength = 0.6 * R_y * F_y * t_g / alpha_s
    return locals()


@equations(f"Roeder, Lumpkin and Lehman (2011), for {AISC_341}", unconfirmed=True)
def midspan_clearance(t_g: Length) -> Values:
    # Clear band between the flange and the brace's end, in which a midspan gusset folds [F2.6c.3]
    c_hinge: Length = 6 * t_g
    return locals()


@equations(AISC_341, unconfirmed=True)
def half_span(L_beam: Span) -> Values:
    # Longest spacing that leaves a set of lateral braces at the work point [F2.4b]
    L_half: Length = L_beam / 2
    return locals()


def capacity_levels(sheet: Sheet) -> None:
    """Put on the sheet the two factors that bring expected strengths to the level of the design method."""
    asd, level = sheet.method == "ASD", sheet.method
    sheet.given(
        "alpha_s", 1.5 if asd else 1.0, Ratio, f"Force level for connections, {level}", f"{AISC_341}, F2.6c", True
    )
    sheet.given(
        "kappa", 0.7 if asd else 1.0, Ratio, f"Factor on seismic load, {level}", "ASCE/SEI 7, load combinations", asd
    )


def find_expected_strengths(sheet: Sheet, slenderness: str = "lamb_br", A: str = "A_br") -> None:
    """Write T_exp, C_exp and C_post. Needs F_ye and E; the slenderness is of the brace's length, end to end."""
    sheet.apply(flexural_buckling, slenderness=slenderness, F_y="F_ye", F_e="F_ee", F_n="F_ne")
    sheet.apply(expected_strengths, A=A)


def check_brace_slenderness(sheet: Sheet, slenderness: str = "lamb_br", name: str = "Brace") -> None:
    reference = f"{AISC_341}, F2.5b"
    if "lamb_max" not in sheet:
        sheet.given("lamb_max", 200, Ratio, "Largest slenderness of a brace", reference, True)
    sheet.check(f"{name}, slenderness", slenderness, "lamb_max", reference, "Use a wider brace.", detailing=True)


def check_chevron_beam_bracing(sheet: Sheet, name: str = "Beam", **renamed: str) -> None:
    """As `check_bracing_spacing`, and braced at the work point too. Also needs L_beam."""
    sheet.apply(half_span, L_beam=renamed.get("L_beam", "L_beam"))
    advice = "Brace the beam at the gusset, so that L_b is at most {L_half}."
    reference = f"{AISC_341}, F2.4b"
    sheet.check(f"{name}, braced at the gusset", renamed.get("L_b", "L_b"), "L_half", reference, advice, detailing=True)
    check_bracing_spacing(sheet, name, **renamed)


def check_net_area(sheet: Sheet, A_g: str = "A_br", A_e: str = "A_e", name: str = "Brace") -> None:
    advice = "The brace would tear at its end before it yields. Reinforce the net section."
    sheet.check(f"{name}, effective net area", A_g, A_e, f"{AISC_341}, F2.5b(c)", advice)
