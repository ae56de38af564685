"""The paper's design procedure, for one gusset's sections and welds."""

from calcs.core.sheet import Sheet
from calcs.methods.chevron import inner_sections, interface
from calcs.methods.chevron.gusset import check_section_at_braces
from calcs.papers.chevron_member_shear import gusset_equations as eq
from calcs.papers.chevron_member_shear.braces import BRACES
from calcs.standards.aisc_360.j_connections.welds import directional_increase

SOURCE = eq.SOURCE


def check_interface(g: Sheet, n: str) -> None:
    g.heading(f"Gusset {n}: section at the flange")
    g.apply(interface.plate_strengths)
    interface.check_section(g, f"Gusset {n}", concentrated=g.stress_method == "CSM")


def check_inner_sections(g: Sheet, n: str) -> None:
    """Of a beam's gusset, after `check_interface`. The caller sees to it that the braces fit."""
    uniform = g.stress_method == "USM"
    check_section_at_braces(g, f"Gusset {n}")
    _check_transverse_section(g, n, uniform)
    _check_diagonal_sections(g, n)


def check_beside_beam(g: Sheet, n: str) -> None:
    """Of a column's gusset. The forces on these sections are known; their moment is only bounded."""
    _load_transverse_section(g, n, g.stress_method == "USM")
    g.apply(eq.beside_beam, T=BRACES[n]["T"], gamma_T=BRACES[n]["gamma_T"])
    advice = "Use a thicker or deeper gusset."
    g.check(
        f"Gusset {n}, section beside the beam",
        "ratio_beside",
        None,
        "statics",
        advice,
        key="gusset_beside_beam",
        which=f"Gusset {n}",
    )
    g.apply(inner_sections.section_ratio, M="M_side", N="N_side", V="V_side", D="d_g", u_n="u_g", ratio="ratio_bound")
    g.warn(
        (g.ratio_bound > 1) & (g.ratio_beside <= 1),
        f"With its moment, gusset {n}'s section beside the beam may be at up to {{ratio_bound}} of its strength. "
        f"{advice[:-1]}, or check that section for the beam's connection as it is detailed.",
        key="moment_beside_beam",
    )


def _load_transverse_section(g: Sheet, n: str, uniform: bool) -> None:
    g.heading(f"Gusset {n}: section at mid-length")
    g.apply(inner_sections.transverse_forces, T=BRACES[n]["T"], gamma_T=BRACES[n]["gamma_T"])
    g.apply(inner_sections.uniform_transverse_moment if uniform else inner_sections.concentrated_transverse_moment)


def _check_transverse_section(g: Sheet, n: str, uniform: bool) -> None:
    _load_transverse_section(g, n, uniform)
    g.apply(inner_sections.section_ratio, M="M_g", N="N_g", V="V_g", D="d_g", u_n="u_g", ratio="ratio_transverse")
    reference = f"{SOURCE}, Eqs. 64 to 71"
    g.check(
        f"Gusset {n}, mid-length section",
        "ratio_transverse",
        None,
        reference,
        "Use a thicker or deeper gusset.",
        key="gusset_at_mid_length",
        which=f"Gusset {n}",
    )


def _check_diagonal_sections(g: Sheet, n: str) -> None:
    g.heading(f"Gusset {n}: diagonal section")
    angles = {brace: BRACES[n][f"gamma_{brace}"] for brace in "TC"}
    if g[angles["T"]] == g[angles["C"]]:
        del angles["C"]
    reach = {brace: g.part(brace) if len(angles) == 2 else g for brace in angles}
    cutting, zones = [], inner_sections.zones(g.stress_method == "CSM")
    for brace, side in reach.items():
        side.apply(inner_sections.diagonal_position, gamma=angles[brace])
        if side.X_crit > 0:
            cutting.append(brace)
    for brace in cutting:
        reach[brace].apply(inner_sections.diagonal_forces, gamma=angles[brace], **zones)
        section = {"M": "M_crit", "N": "N_crit", "V": "V_crit", "D": "D_crit", "u_n": "u_crit"}
        if len(cutting) == 2:
            reach[brace].apply(inner_sections.section_ratio, **section)
        else:
            names = {key: reach[brace].term(name).name for key, name in section.items() if key != "u_n"}
            g.apply(inner_sections.section_ratio, **names, u_n="u_crit", ratio="ratio_diagonal")
    if len(cutting) == 2:
        g.apply(eq.worse_diagonal, ratio_T=f"ratio_{n}_T", ratio_C=f"ratio_{n}_C")
    if cutting:
        reference = f"{SOURCE}, Eqs. 72 to 85"
        g.check(
            f"Gusset {n}, diagonal section",
            "ratio_diagonal",
            None,
            reference,
            "Use a thicker gusset or a smaller clip.",
            key="diagonal_section",
            which=f"Gusset {n}",
        )


def size_welds(g: Sheet, n: str) -> None:
    """Write `w_end` and `w_center`, after `check_interface`."""
    uniform = g.stress_method == "USM"
    g.heading(f"Gusset {n}: welds")
    for zone in ("end",) if uniform else ("end", "center"):
        names = {"r_u": f"r_{zone}", "k_ds": f"k_ds_{zone}"}
        g.apply(interface.weld_force, n=f"n_{zone}", r_u=names["r_u"], theta=f"theta_{zone}")
        g.apply(directional_increase, theta=f"theta_{zone}", k_ds=names["k_ds"])
        if uniform:
            g.apply(eq.uniform_weld, **names)
        else:
            g.apply(interface.concentrated_weld, **names, w=f"w_{zone}")
    g.apply(interface.developing_weld)
    if not uniform:
        g.note(
            "For compatible deformation, carry the larger weld to the quarter points and make the center weld "
            "at least 5/8 of it, or use the larger size throughout."
        )
