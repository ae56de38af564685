"""The two fillets that join each gusset to the flange."""

from calcs.core.maths import ALLOWANCE
from calcs.core.sheet import Sheet
from calcs.methods.chevron import interface, scbf
from calcs.methods.chevron.fit import check_flange_width
from calcs.methods.chevron.interface import developing_weld
from calcs.methods.chevron.lower_bound import SOURCE as LOWER_BOUND_SOURCE
from calcs.practice.chevron_connection.parts import CSM, LOWER_BOUND, Gusset, gussets, is_seismic
from calcs.practice.chevron_connection.web import has_zones
from calcs.standards.aisc_360.b_design.basis import AISC_360, governing
from calcs.standards.aisc_360.j_connections.welds import check_least_size, directional_increase, fillet_strength

_NEARLY = 1 - ALLOWANCE


def check_weld(s: Sheet) -> None:
    """After the gusset's section at the flange."""
    s.heading("The weld to the beam")
    s.checking("Weld to the beam")
    s.apply(fillet_strength)
    if is_seismic(s):
        scbf.check_developing_weld(s.part("exp"), "Weld develops the gusset")
        s.note("The weld develops the plate, whose yielding gives the ductility, so the factor of 1.25 is not applied.")
    for gusset in gussets(s):
        interface.check_uniform_weld(gusset.sheet, gusset.called("weld to the beam"), gusset.which, not is_seismic(s))
        if s.chevron_method == CSM and has_zones(gusset):
            _check_zones(gusset)
    check_least_size(s, "t_g", "t_f", name="Weld to the beam, least size")
    if not is_seismic(s):
        _check_ductility(s)
    check_flange_width(s, "Welds fit the flange", "w")
    if "c_f" in s and "c_f_least" not in s:  # it was entered; otherwise the checks of fit allow for the weld
        advice = "The fillet would meet the brace's end. Raise c_f, or use a longer gusset and a smaller leg."
        s.check("Weld clears the braces", "w", "c_f", "geometry", advice, detailing=True, key="weld_clears_braces")


def _check_ductility(s: Sheet) -> None:
    """Only the lower bound method demands this, but any joint needs it to reach its plastic collapse."""
    s.apply(developing_weld, t_g=governing(s, ("t_g", "t_w"), "t_least"))
    if s.chevron_method == LOWER_BOUND:
        advice = "Use a leg of at least {w_dev}."
        s.check(
            "Weld ductility",
            "w_dev",
            "w",
            f"{LOWER_BOUND_SOURCE}, Eq. 16",
            advice,
            detailing=True,
            key="weld_ductility",
        )
    elif s.ductility_factor_alone:
        s.remark(
            s.w < _NEARLY * s.w_dev,
            "The weld to the beam is under the {w_dev} that would outlast the gusset or the web, so it relies on the "
            "factor of 1.25.",
            key="weld_ductility",
        )
    else:
        s.warn(
            s.w < _NEARLY * s.w_dev,
            f"The weld could break before the gusset or the web yields. {LOWER_BOUND_SOURCE} fail a leg under "
            "{w_dev}. Use that leg, or set ductility_factor_alone to rely on the Manual's factor of 1.25 on the force.",
            key="rival_weld_ductility",
        )


def _check_zones(gusset: Gusset) -> None:
    for zone in ("end", "center"):
        weld = gusset.sheet.part(zone)
        weld.apply(interface.weld_force, n=f"n_{zone}")
        weld.apply(directional_increase)
        weld.apply(interface.concentrated_weld, w="w_req")
        weld.check(
            f"{gusset.called('weld to the beam')}, {zone} zone",
            "w_req",
            "w",
            f"{AISC_360}, J2.4",
            interface.LARGER_WELD,
            key=f"weld_{zone}_zone",
            which=gusset.which,
        )
