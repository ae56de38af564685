"""The beam's web at the gusset, by the chevron method that the user picks."""

from collections.abc import Mapping
from typing import Any

from calcs.core.kinds import Force
from calcs.core.maths import at_most
from calcs.core.result import Result
from calcs.core.sheet import Sheet
from calcs.methods.chevron import bearing, lower_bound, member_shear, scbf
from calcs.methods.chevron.concentrated_stress import effective_shear
from calcs.methods.chevron.diagrams import peak_shear, stress_blocks
from calcs.methods.chevron.web import (
    THICKER_WEB,
    check_compression_buckling,
    check_sliding,
    check_sliding_while_bearing,
    compare_with_uniform_stress,
    warn_of_slender_web,
)
from calcs.practice.chevron_connection import statics
from calcs.practice.chevron_connection.frame import find_shear_strength, of_both
from calcs.practice.chevron_connection.parts import (
    CSM,
    LOWER_BOUND,
    USM,
    Gusset,
    LoadCase,
    gussets,
    is_seismic,
    load_cases,
)
from calcs.standards.aisc_360.b_design import basis
from calcs.steel.shapes import Shape

LIMITS_THE_GUSSET = (
    "In an SCBF the gusset may be no stronger than the beam's web (step 6 of Roeder et al.), which limits its "
    "thickness. A beam with a thicker web allows a thicker gusset, and so do stiffeners."
)


def spread_uniformly(s: Sheet) -> None:
    for gusset in gussets(s):
        bearing.spread_uniformly(gusset.sheet)


def compare_with_gusset(s: Sheet) -> bool:
    """Returns whether the joint meets step 6 of Roeder et al., which only an SCBF must."""
    if not is_seismic(s):
        return True
    s.heading("The web against the gusset")
    s.checking("Web")
    scbf.check_web_against_gusset(s)
    return bool(s.stiffeners or at_most(s.web_ratio, 1))


def allows_thicker_gusset(beam: Shape, nearest: Result, sizes: Mapping[str, Any]) -> bool:
    """Whether step 6 allows a thicker plate with `beam` than with the beam of `nearest`."""
    if nearest.refusal:
        return True
    steels = {name: nearest.held(name) for name in ("F_y", "F_y_g")}

    def count_allowed(t_w: float) -> int:
        plates = sizes.get("t_g", [nearest.held("t_g")])
        return sum(at_most(scbf.web_against_gusset(t_g=t_g, t_w=t_w, **steels)["web_ratio"], 1) for t_g in plates)

    return count_allowed(beam.t_w) > count_allowed(nearest.held("t_w"))


def check_web(s: Sheet) -> None:
    """After `spread_uniformly`, unless the method is the concentrated one, which finds its own zones here."""
    s.heading("The web")
    s.checking("Web")
    stocky = find_shear_strength(s)
    if s.chevron_method != USM:
        warn_of_slender_web(s, stocky)
    basis.resistance_factor(s, basis.WEB_YIELDING, "w")
    basis.resistance_factor(s, basis.WEB_CRIPPLING, "n")
    for case in load_cases(s):
        if case.numeral:
            s.heading(case.called("The web"))
        if len(case.gussets) == 2:
            case.sheet.apply(member_shear.totals_of_two, L_g_1="L_g", L_g_2="L_g", **of_both(case, "M_f", "F_N"))
        else:
            case.sheet.apply(member_shear.totals_of_one, M_f_1="M_f", F_N_1="F_N", L_g_1="L_g")
        for gusset in case.gussets:
            check_sliding(gusset.sheet, "F_V", gusset.which)
            if s.chevron_method != LOWER_BOUND:  # whose interaction has both
                check_sliding_while_bearing(gusset.sheet, gusset.which)
                lower_bound.note_web_interaction(gusset.sheet, gusset.which)
        {USM: _uniform, CSM: _concentrated}.get(s.chevron_method, _lower_bound)(case)
        if s.chevron_method != USM:
            compare_with_uniform_stress(case.sheet)
        if len(case.gussets) == 2 and all(map(has_zones, case.gussets)):
            case.sheet.apply(member_shear.squeezing_force, **of_both(case, "F_N", "M_f", "R_z"))
            check_compression_buckling(case.sheet, "R_squeeze", case.which)


def has_zones(gusset: Gusset) -> bool:
    """If not, the concentrated stress method found none, and a check has failed."""
    return "R_z" in gusset.sheet


def _uniform(case: LoadCase) -> None:
    c = case.sheet
    c.apply(effective_shear)
    c.apply(member_shear.uniform_member_shear)
    c.check(
        case.called("Chevron shear"),
        "V_mc",
        "V_c",
        f"{member_shear.SOURCE}, Eq. 14",
        THICKER_WEB,
        key="web_shear",
        which=case.which,
    )
    for gusset in case.gussets:
        bearing.check_uniform_bearing(gusset.sheet, gusset.which)


def _concentrated(case: LoadCase) -> None:
    c = case.sheet
    c.apply(member_shear.concentrated_effective_shear)
    advice = "Other shear takes all of the web's strength, so no gusset is long enough. Use a thicker web."
    if not c.require(
        case.called("Shear beside the gusset"),
        "V_ma",
        "V_c",
        f"{member_shear.SOURCE}, Eq. 56",
        advice,
        key="outer_shear",
        which=case.which,
    ):
        return
    solved = [bearing.bear_on_end_zones(gusset.sheet, gusset.which) for gusset in case.gussets]
    if not all(solved):
        return
    if len(solved) == 2:
        c.apply(member_shear.both_couples, **of_both(case, "R_z"))
    c.apply(member_shear.concentrated_member_shear, Sum_R_z="Sum_R_z" if len(solved) == 2 else "R_z")
    c.check(
        case.called("Chevron shear"),
        "V_mc",
        "V_c",
        f"{member_shear.SOURCE}, Eq. 27",
        THICKER_WEB,
        key="web_shear",
        which=case.which,
    )
    if len(solved) == 2:
        _check_combined_diagram(case)


def _check_combined_diagram(case: LoadCase) -> None:
    """Zones of different lengths can add to more than Eq. 27 gives."""
    c, names = case.sheet, of_both(case, "M_f", "F_N", "z", "L_g") | {"stress_method": "chevron_method"}
    blocks = stress_blocks(lambda name: 2 if name == "gussets" else c[names[name]])
    c.given("V_peak", peak_shear(blocks) + c.V_M, Force, "Peak of both gussets' shear diagrams, with V_M", "statics")
    c.check(
        case.called("Chevron shear, combined diagram"),
        "V_peak",
        "V_c",
        "statics",
        THICKER_WEB,
        key="web_shear_combined",
        which=case.which,
    )


def _lower_bound(case: LoadCase) -> None:
    c = case.sheet
    c.apply(lower_bound.web_intensities)
    c.apply(lower_bound.web_strengths)
    for gusset in case.gussets:
        check_plate(gusset, "web", "web at the flange")
        bearing.check_uniform_bearing(gusset.sheet, gusset.which)
    c.apply(member_shear.concentrated_effective_shear)
    if len(case.gussets) == 2 and c.V_ef_tot > 0:
        for g in (gusset.sheet for gusset in case.gussets if abs(gusset.sheet.M_f) > 0):
            g.apply(member_shear.shear_share)
            g.apply(member_shear.concentrated_lengths)
            lower_bound.warn_of_two_gussets(g, "L_g_min_gusset")


def check_plate(gusset: Gusset, plate: str, thing: str) -> None:
    """McManus and Puckett check the gusset and the web alike, as plates."""
    g = gusset.sheet
    if "M_abs" not in g:
        g.apply(statics.magnitudes)
    lower_bound.check_plate(g, plate, f"{gusset.which}, {thing}", gusset.which, M_g="M_abs", N="F_N")
