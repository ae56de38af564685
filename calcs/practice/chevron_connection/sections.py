"""Sections through the gusset: at the flange, at the braces' ends, at mid-length, and beside each brace."""

from calcs.core.kinds import Ratio
from calcs.core.sheet import Sheet
from calcs.methods.chevron import cut_plate, inner_sections, interface, lower_bound
from calcs.methods.chevron import gusset as common
from calcs.practice.chevron_connection import statics
from calcs.practice.chevron_connection.fit import is_on_plate
from calcs.practice.chevron_connection.parts import CSM, LOWER_BOUND, Gusset, gussets, load_cases
from calcs.practice.chevron_connection.web import check_plate, has_zones
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.elements import available_plate_compression

_LONGER, _DEEPER = "Use a thicker or longer gusset.", "Use a thicker or deeper gusset."
_RUPTURE = basis.SHEAR_RUPTURE._replace(limit_state="rupture", section="J4")


def check_at_flange(s: Sheet) -> None:
    s.heading("The gusset at the flange")
    basis.resistance_factor(s, _RUPTURE, "r")
    s.apply(interface.plate_strengths)
    s.apply(lower_bound.section, t="t_g", L="L_g", A="A_g")
    s.apply(lower_bound.gusset_shear, A="A_g", V_c="V_c_gusset")
    if s.chevron_method == LOWER_BOUND:
        s.apply(lower_bound.plastic_modulus, t="t_g", Z="Z_g")
        s.apply(lower_bound.gusset_normal)
    for gusset in filter(has_zones, gussets(s)):
        g, name = gusset.sheet, gusset.which
        g.checking(gusset.story.called("gusset"))
        g.apply(statics.magnitudes)
        g.check(
            f"{name}, shear at the flange",
            "A_b",
            "V_c_gusset",
            f"{basis.AISC_360}, J4.2",
            _LONGER,
            key="gusset_shear",
            which=gusset.which,
        )
        if s.chevron_method == LOWER_BOUND:
            g.apply(interface.uniform_interface)
            check_plate(gusset, "gusset", "section at the flange")
        else:
            interface.check_section(g, name, concentrated=s.chevron_method == CSM)


def check_within(s: Sheet) -> None:
    """After `check_at_flange`."""
    s.heading("Sections through the gusset")
    if s.chevron_method == LOWER_BOUND:
        s.apply(lower_bound.section, t="t_g", L="d_g", A="A_vertical")
        s.apply(lower_bound.gusset_shear, A="A_vertical", V_c="V_c_vertical")
    for case in load_cases(s):
        if case.numeral:
            s.heading(case.called("Sections through the gusset"))
        for number, gusset in enumerate(case.gussets, 1):
            s.checking(gusset.story.called("gusset"))
            names = {
                "T": case.name("T", number),
                "F_N": case.name("F_N", number),
                "gamma_T": gusset.story.name("theta"),
            }
            case.sheet.apply(common.gusset_at_mid_length, V_br=f"V_br_{number}", V_y_g=f"V_y_g_{number}", **names)
            if s.chevron_method == LOWER_BOUND:
                name, reference = f"{gusset.which}, vertical shear", f"{lower_bound.SOURCE}, Eqs. 3 and 4"
                case.sheet.check(
                    name,
                    f"V_br_{number}",
                    "V_c_vertical",
                    reference,
                    _DEEPER,
                    key="gusset_vertical_shear",
                    which=gusset.which,
                )
            common.check_section_at_braces(gusset.sheet, gusset.which)
            if has_zones(gusset):
                _check_mid_length(gusset)
                if is_on_plate(gusset.story):
                    _check_strut(gusset)
                    width = "W_env" if s.joint == "bolted" else "W_br"
                    cut_plate.check_ends(gusset.sheet, gusset.story.sheet, gusset.which, width, s.chevron_method == CSM)
        common.check_whole_section(case.sheet, len(case.gussets), case.which)


def _check_mid_length(gusset: Gusset) -> None:
    g = gusset.sheet
    g.apply(inner_sections.transverse_forces, gamma_T=gusset.story.name("theta"))
    g.apply(
        inner_sections.concentrated_transverse_moment
        if g.chevron_method == CSM
        else inner_sections.uniform_transverse_moment
    )
    g.apply(inner_sections.section_ratio, M="M_g", N="N_g", V="V_g", D="d_g", u_n="u_g", ratio="ratio_transverse")
    name = f"{gusset.which}, section at mid-length"
    g.check(
        name,
        "ratio_transverse",
        None,
        f"{inner_sections.SOURCE}, Eqs. 64 to 71",
        _DEEPER,
        key="gusset_at_mid_length",
        which=gusset.which,
    )


def _check_strut(gusset: Gusset) -> None:
    """Where the braces push toward each other, the plate between them is taken as a column, unaided by the flange."""
    g = gusset.sheet
    if g.N_g > 0:
        g.apply(statics.strut_between_braces, **{name: gusset.story.name(name) for name in ("x_in", "c_braces")})
        strut = g.part("mid")
        strut.given("K", 0.65, Ratio, "Effective length factor: a brace holds each end", "assumed")
        available_plate_compression(strut, "R_buckling", A="A_strut", t="t_g", L="L_mid", F_y="F_y_g")
        name = f"{gusset.which}, buckling between the braces"
        strut.check(
            name,
            "C_mid",
            "R_buckling",
            f"{basis.AISC_360}, J4.4",
            "Use a thicker gusset.",
            key="buckling_between_braces",
            which=gusset.which,
        )
