"""The web under a gusset's bearing: local yielding and crippling."""

from calcs.core.kinds import Force, Length
from calcs.core.sheet import Sheet
from calcs.core.units import inch, kip
from calcs.methods.chevron import member_shear
from calcs.methods.chevron.concentrated_stress import SOURCE, bearing_length
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_crippling, web_local_yielding

# Below this, a moment is only the rounding left when two brace forces cancel.
_NO_MOMENT = 1e-6 * kip * inch
_STRONGER_WEB = "Use a longer gusset, a member with a thicker web, or a doubler."
_THICKER_WEB = "Use a longer gusset, or a member with a thicker web."


def _check_yielding(g: Sheet, name: str, length: str, reference: str) -> None:
    g.apply(web_local_yielding, l_b=length, R_n="R_n_yielding")
    basis.available_strength(g, basis.WEB_YIELDING, "w", "R_n_yielding", "R_c_yielding")
    g.check(f"{name}, web local yielding", "R_r", "R_c_yielding", reference, _THICKER_WEB)


def _check_crippling(g: Sheet, name: str, force: str, length: str, detailing: bool = False) -> None:
    g.apply(web_crippling, l_b=length, R_n="R_n_crippling")
    basis.available_strength(g, basis.WEB_CRIPPLING, "n", "R_n_crippling", "R_c_crippling")
    g.check(name, force, "R_c_crippling", f"{basis.AISC_360}, J10.3", _THICKER_WEB, detailing=detailing)


def bear_uniformly(g: Sheet, name: str) -> bool:
    g.heading(f"{name}: bearing on the web")
    g.apply(member_shear.uniform_zones)
    g.apply(member_shear.couple)
    g.apply(member_shear.half_bearing)
    _check_yielding(g, name, "z", f"{basis.AISC_360}, J10.2")
    _check_crippling(g, f"{name}, web local crippling", "R_r", "z")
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
            # The zone may be sized to this very limit, so its ratio of 1 says nothing of the margin.
            _check_crippling(g.part("z"), f"{name}, crippling under an end zone", "R_z", "z", detailing=True)
        g.check(f"{name}, share of web shear", "R_z", "V_ef", f"{SOURCE}, Eq. 30", _STRONGER_WEB)
    else:
        g.given("V_ef", 0.0, Force, "With no moment, the gusset takes no share of the shear", f"{SOURCE}, Eq. 51")
        g.given("z", 0.0, Length, "It needs no end zones", f"{SOURCE}, Fig. 15")
        g.given("R_z", 0.0, Force, "It delivers no couple", f"{SOURCE}, Eq. 26")
    g.apply(member_shear.combined_bearing)
    _check_yielding(g, name, "l_b", f"{SOURCE}, Eq. 44")
    _check_crippling(g, f"{name}, web local crippling", "R_r", "l_b")
    return True
