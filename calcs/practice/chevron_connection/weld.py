"""The two fillets that join each gusset to the flange."""

from calcs.core.kinds import Ratio
from calcs.core.maths import ALLOWANCE
from calcs.core.sheet import Sheet
from calcs.methods import edge_weld
from calcs.methods.chevron import interface
from calcs.methods.chevron.fit import check_flange_width
from calcs.methods.chevron.interface import developing_weld
from calcs.methods.chevron.lower_bound import SOURCE as LOWER_BOUND_SOURCE
from calcs.methods.chevron.scbf import weld_size
from calcs.practice.chevron_connection.parts import CSM, LOWER_BOUND, Gusset, gussets, is_seismic
from calcs.practice.chevron_connection.web import has_zones
from calcs.standards.aisc_341 import AISC_341
from calcs.standards.aisc_341.f2_braces import gusset_weld_demand
from calcs.standards.aisc_360.b_design.basis import AISC_360, governing
from calcs.standards.aisc_360.j_connections.welds import check_least_size, directional_increase, fillet_strength

_NEARLY = 1 - ALLOWANCE
_LARGER = "Use a leg of at least {w_req}, or a longer gusset."


def check_weld(s: Sheet) -> None:
    """After the gusset's section at the flange."""
    s.heading("The weld to the beam")
    s.checking("Weld to the beam")
    s.apply(fillet_strength)
    s.given("n_w", 2, Ratio, "A fillet on each side of the gusset", "the detail")
    if is_seismic(s):
        seismic = s.part("exp")
        seismic.apply(gusset_weld_demand, R_y="R_y_g", F_y="F_y_g")
        seismic.apply(weld_size)
        advice = "Use a leg of at least {w_req}, or a thinner gusset."
        seismic.check("Weld develops the gusset", "w_req", "w", f"{AISC_341}, F2.6c.4", advice)
        s.note("The weld develops the plate, whose yielding gives the ductility, so the factor of 1.25 is not applied.")
    for gusset in gussets(s):
        _check_uniform(gusset)
        if s.chevron_method == CSM and has_zones(gusset):
            _check_zones(gusset)
    check_least_size(s, "t_g", "t_f", name="Weld to the beam, least size")
    if not is_seismic(s):
        _check_ductility(s)
    check_flange_width(s, "Welds fit the flange", "w")
    advice = "The fillet would meet the brace's end. Raise the clearance c_f, or use a longer gusset and a smaller leg."
    s.check("Weld clears the braces", "w", "c_f", "geometry", advice, detailing=True)


def _check_ductility(s: Sheet) -> None:
    """Only the lower bound method demands this, but any joint needs it to reach its plastic collapse."""
    s.apply(developing_weld, t_g=governing(s, ("t_g", "t_w"), "t_least"))
    if s.chevron_method == LOWER_BOUND:
        advice = "Use a leg of at least {w_dev}."
        s.check("Weld ductility", "w_dev", "w", f"{LOWER_BOUND_SOURCE}, Eq. 16", advice, detailing=True)
    else:
        s.warn(
            s.w < _NEARLY * s.w_dev,
            f"The weld could break before the gusset or the web yields. {LOWER_BOUND_SOURCE} ask for a leg of "
            "{w_dev}. Use that, or rely on the ductility factor alone.",
        )


def _check_uniform(gusset: Gusset) -> None:
    weld = gusset.sheet.part("fil")
    weld.apply(edge_weld.intensities, V="F_V", A="F_N", M="M_f", L="L_g")
    weld.apply(edge_weld.resultants)
    weld.apply(edge_weld.without_factor if is_seismic(weld) else edge_weld.with_factor)
    weld.apply(directional_increase)
    weld.apply(directional_increase, theta="theta_min", k_ds="k_ds_min")
    weld.apply(edge_weld.interface_weld)
    weld.check(gusset.called("weld to the beam"), "w_req", "w", f"{AISC_360}, J2.4; {edge_weld.SOURCE}", _LARGER)


def _check_zones(gusset: Gusset) -> None:
    for zone in ("end", "center"):
        weld = gusset.sheet.part(zone)
        weld.apply(interface.weld_force, n=f"n_{zone}")
        weld.apply(directional_increase)
        weld.apply(interface.concentrated_weld, w="w_req")
        weld.check(f"{gusset.called('weld to the beam')}, {zone} zone", "w_req", "w", f"{AISC_360}, J2.4", _LARGER)
