"""The web under a gusset's bearing: local yielding and crippling."""

from calcs.core.kinds import Force, Length
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.methods.chevron import member_shear
from calcs.methods.chevron.concentrated_stress import SOURCE, bearing_length
from calcs.methods.chevron.web import THICKER_WEB
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_crippling, web_local_yielding

# Below this, a moment is only the rounding left when two brace forces cancel.
_NO_MOMENT = 1e-6 * kip * inch
_J10_3 = f"{basis.AISC_360}, J10.3"


def _check_yielding(g: Sheet, name: str, length: str, reference: str) -> None:
    g.apply(web_local_yielding, l_b=length, R_n="R_n_yielding")
    basis.available_strength(g, basis.WEB_YIELDING, "w", "R_n_yielding", "R_c_yielding")
    g.check(
        f"{name}, web local yielding", "R_r", "R_c_yielding", reference, THICKER_WEB, key="web_yielding", which=name
    )


def _find_crippling(g: Sheet, length: str) -> None:
    g.apply(web_crippling, l_b=length, R_n="R_n_crippling")
    basis.available_strength(g, basis.WEB_CRIPPLING, "n", "R_n_crippling", "R_c_crippling")


def check_crippling(g: Sheet, name: str, length: str) -> None:
    """`R_r` has the normal force whichever way it acts, as both papers take it."""
    _find_crippling(g, length)
    g.check(
        f"{name}, web local crippling", "R_r", "R_c_crippling", _J10_3, THICKER_WEB, key="web_crippling", which=name
    )


def _check_end_zone(zone: Sheet, name: str) -> None:
    """The zone may be sized to this very limit, so its ratio of 1 says nothing of the margin."""
    _find_crippling(zone, "z")
    called = f"{name}, crippling under an end zone"
    zone.check(
        called, "R_z", "R_c_crippling", _J10_3, THICKER_WEB, detailing=True, key="end_zone_crippling", which=name
    )


def spread_uniformly(g: Sheet, M_f: str = "M_f", F_N: str = "F_N") -> None:
    """Write the force `R_r` on the more heavily loaded half, which is `z` long."""
    g.apply(member_shear.uniform_zones)
    g.apply(member_shear.couple, M_f=M_f)
    g.apply(member_shear.half_bearing, F_N=F_N)


def check_uniform_bearing(g: Sheet, name: str) -> None:
    """After `spread_uniformly`."""
    _check_yielding(g, name, "z", f"{basis.AISC_360}, J10.2")
    check_crippling(g, name, "z")


def bear_uniformly(g: Sheet, name: str) -> bool:
    g.heading(f"{name}: bearing on the web")
    spread_uniformly(g)
    check_uniform_bearing(g, name)
    return True


def bear_on_end_zones(g: Sheet, name: str) -> bool:
    g.heading(f"{name}: end zones")
    has_moment = bool(abs(g.M_f) > _NO_MOMENT)
    if has_moment:
        g.apply(member_shear.shear_share)
        g.apply(member_shear.concentrated_lengths)
        if not bearing_length(g, name, ", or try the uniform stress method", "z_max"):
            return False
        g.apply(member_shear.couple)
        if "z_couple" in g:
            _check_end_zone(g.part("z"), name)
        g.check(
            f"{name}, share of web shear",
            "R_z",
            "V_ef",
            f"{SOURCE}, Eq. 30",
            THICKER_WEB,
            key="end_zone_share",
            which=name,
        )
    else:
        g.given("V_ef", 0.0, Force, "With no moment, the gusset takes no share of the shear", f"{SOURCE}, Eq. 51")
        g.given("z", 0.0, Length, "It needs no end zones", f"{SOURCE}, Fig. 15")
        g.given("R_z", 0.0, Force, "It delivers no couple", f"{SOURCE}, Eq. 26")
    g.apply(member_shear.combined_bearing)
    _check_yielding(g, name, "l_b", f"{SOURCE}, Eq. 44")
    check_crippling(g, name, "l_b")
    return True
