"""AISC 360 F1 to F3, and F6: W shapes."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Inertia, Length, Moment, Ratio, SectionModulus, Stress
from calcs.core.maths import pi, sqrt
from calcs.core.sheet import Sheet
from calcs.standards.aisc_360.b_design.basis import AISC_360, FLEXURE, available_strength, governing
from calcs.steel.shapes import need


@equations(AISC_360)
def moment_gradient(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Values:
    # Lateral-torsional buckling modification factor [Eq. F1-1]
    C_b: Ratio = 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)
    return locals()


@equations(AISC_360)
def w_compactness(b_f: Length, t_f: Length, F_y: Stress, E: Stress) -> Values:
    # Flange slenderness [Table B4.1b]
    lamb_f: Ratio = b_f / (2 * t_f)
    # Slenderness up to which the flange is compact [Table B4.1b]
    lamb_pf: Ratio = 0.38 * sqrt(E / F_y)
    # Slenderness up to which the web is compact [Table B4.1b]
    lamb_pw: Ratio = 3.76 * sqrt(E / F_y)
    return locals()


@equations(AISC_360)
def w_limiting_lengths(
    Z_x: SectionModulus, S_x: SectionModulus, r_y: Length, r_ts: Length, h_o: Length, J: Inertia, F_y: Stress, E: Stress
) -> Values:
    # Plastic moment [Eq. F2-1]
    M_p: Moment = F_y * Z_x
    # Unbraced length up to which the plastic moment is reached [Eq. F2-5]
    L_p: Length = 1.76 * r_y * sqrt(E / F_y)
    # Torsion term, with c = 1 [Eqs. F2-4 and F2-6]
    j: Ratio = J / (S_x * h_o)
    # Strain at which buckling becomes inelastic [Eq. F2-6]
    eps_r: Ratio = 0.7 * F_y / E
    # Unbraced length beyond which buckling is elastic [Eq. F2-6]
    L_r: Length = 1.95 * r_ts / eps_r * sqrt(j + sqrt(j**2 + 6.76 * eps_r**2))
    return locals()


@equations(AISC_360)
def _w_buckling(
    M_p: Moment,
    S_x: SectionModulus,
    r_ts: Length,
    j: Ratio,
    L_b: Length,
    L_p: Length,
    L_r: Length,
    C_b: Ratio,
    F_y: Stress,
    E: Stress,
) -> Values:
    # Strength under uniform moment: yielding, or inelastic or elastic lateral-torsional buckling [Eqs. F2-1 to F2-4]
    M_ltb: Moment = (
        M_p
        if L_b <= L_p
        else M_p - (M_p - 0.7 * F_y * S_x) * ((L_b - L_p) / (L_r - L_p))
        if L_b <= L_r
        else S_x * pi**2 * E / (L_b / r_ts) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_ts) ** 2)
    )
    # Nominal flexural strength [Eqs. F2-1 to F2-3]
    M_n: Moment = M_p if L_b <= L_p else min(C_b * M_ltb, M_p)
    return locals()


@equations(AISC_360)
def _noncompact_flange(M_p: Moment, S: SectionModulus, lamb_f: Ratio, lamb_pf: Ratio, F_y: Stress, E: Stress) -> Values:
    # Slenderness beyond which the flange is slender [Table B4.1b]
    lamb_rf: Ratio = 1.0 * sqrt(E / F_y)
    # Nominal strength, flange local buckling [Eqs. F3-1 and F6-2]
    M_flb: Moment = M_p - (M_p - 0.7 * F_y * S) * ((lamb_f - lamb_pf) / (lamb_rf - lamb_pf))
    return locals()


@equations(AISC_360)
def _minor_axis_yielding(F_y: Stress, Z_y: SectionModulus, S_y: SectionModulus) -> Values:
    # Plastic moment [Eq. F6-1]
    M_p: Moment = min(F_y * Z_y, 1.6 * F_y * S_y)
    return locals()


def _yielding_or_buckling(sheet: Sheet, nominal: str) -> None:
    sheet.apply(w_limiting_lengths)
    sheet.apply(_w_buckling, M_n=nominal)


def available_w_flexure(sheet: Sheet, available: str) -> None:
    """Write the available strength by F2. The caller sees to it that the section is compact."""
    _yielding_or_buckling(sheet, "M_n")
    available_strength(sheet, FLEXURE, "b", "M_n", available)


def nominal_w_flexure(sheet: Sheet, shape_input: str, axis: str) -> str | None:
    """The name of the nominal strength by F2, F3 or F6; None for a slender flange or a web that is not compact."""
    need(sheet, shape_input, "b_f", "t_f", f"Z_{axis}", f"S_{axis}")
    about, rolled = sheet.part(axis), sheet[shape_input]
    about.apply(w_compactness)
    compact = bool(about.lamb_f <= about.lamb_pf)
    if axis == "y":
        about.apply(_minor_axis_yielding)
        strengths = ["M_p"] if compact else []
    elif (rolled.d - 2 * rolled.k) / rolled.t_w > about.lamb_pw:
        return None
    else:
        need(sheet, shape_input, "r_y", "r_ts", "h_o", "J")
        strengths = ["M_n" if compact else "M_n_ltb"]
        _yielding_or_buckling(about, strengths[0])
    if not compact:
        about.apply(_noncompact_flange, S=f"S_{axis}")
        if about.lamb_f > about.lamb_rf:
            return None
        strengths.append("M_flb")
    return about.term(governing(about, strengths, "M_n")).name
