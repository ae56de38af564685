"""The story shear that each hand method allows with φ = 1: the load at which its own equations reach their limit."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from calcs.methods.chevron import lower_bound
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.papers.chevron_lower_bound.weld import fillet_pair
from calcs.standards.aisc_360.g_shear import web_shear

_UNFACTORED = {"phi_t": 1.0, "phi_v": 1.0, "phi_r": 1.0, "phi_weld": 1.0, "gussets": 1}


def _run(known: dict[str, Any], *blocks: Any) -> dict[str, Any]:
    for block in blocks:
        known = known | block(**{name: known[name] for name in block.parameters})
    return known


def _uniform(v: dict[str, Any]) -> float:
    return _run(v, eq.uniform_length)["L_USM"] / v["L_g"]


def _concentrated(v: dict[str, Any]) -> float:
    v = _run(v, eq.uniform_length)
    return _run(v, eq.concentrated_lengths)["L_CSM"] / v["L_g"] if v["V_ef"] > 0 else 2.0


def _web(v: dict[str, Any]) -> float:
    v = _run(v, lower_bound.web_intensities, lower_bound.web_strengths)
    return _run(v | {name: v[f"{name}_web"] for name in ("M_c", "P_c", "V_c")}, lower_bound.interaction)["ratio"]


def _gusset(v: dict[str, Any]) -> float:
    vertical = _run(v | {"t": v["t_g"], "L": v["d_g"]}, lower_bound.section, lower_bound.gusset_shear)["V_c"]
    v = _run(
        v | {"t": v["t_g"], "L": v["L_g"]}, lower_bound.section, lower_bound.plastic_modulus, lower_bound.gusset_shear
    )
    v = _run(v | {"A_g": v["A"], "Z_g": v["Z"]}, lower_bound.gusset_normal)
    return max(
        v["V"] / vertical, _run(v | {"M_c": v["M_c_gusset"], "P_c": v["P_c_gusset"]}, lower_bound.interaction)["ratio"]
    )


def _welds(v: dict[str, Any]) -> float:
    v = _run(v, eq.weld_loading)
    return _run(v | {"C_weld": fillet_pair(round(v["a"], 9), round(v["n"], 9)).shear}, eq.weld_sizes)["w_req"] / v["w"]


class Method(NamedTuple):
    name: str
    place: str  # in the paper
    usage: Callable[[dict[str, Any]], float]


METHODS = {
    "A_b_USM": Method("Uniform stress", "Manual Eq. 13-33, as quoted", _uniform),
    "A_b_CSM": Method("Concentrated stress", "Eq. 19", _concentrated),
    "A_b_web": Method("Web interaction", "Eq. 12", _web),
    "A_b_gusset": Method("Gusset's two sections", "Eqs. 3 to 9", _gusset),
    "A_b_weld": Method("Welds", "Eq. 15", _welds),
    "A_b_beam": Method("Beam's shear alone", "Eq. 1", lambda v: v["V"] / v["V_c_beam"]),
}


def nominal_load(method: Method, values: Mapping[str, Any]) -> float:
    """`values` are the inputs and the beam's dimensions. N grows with A_b."""
    known = _run({**values, **_UNFACTORED}, web_shear)
    known["V_c_beam"] = known["V_n"]

    def holds(factor: float) -> bool:
        return method.usage(_run(known | {name: factor * known[name] for name in ("A_b", "N")}, eq.forces)) <= 1

    low, high = 0.0, 1.0
    while holds(high):
        low, high = high, 2 * high
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low * values["A_b"]
