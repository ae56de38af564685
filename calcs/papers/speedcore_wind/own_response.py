"""What the verdict rests on: the building at its own frequency, with all of its floors leaning on the walls."""

from collections.abc import Callable
from typing import Any

from calcs.core.kinds import Force, Frequency, Length, Ratio
from calcs.core.sheet import Sheet
from calcs.mechanics.frame import Unstable
from calcs.papers.speedcore_wind import equations as eq
from calcs.papers.speedcore_wind import models, wall, wind_loads
from calcs.papers.speedcore_wind.models import Model, Sway
from calcs.papers.speedcore_wind.wall import FRAME
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.asce_7.ch26_27_wind import ASCE_7

# An ASD analysis is made at 1.6 times its loads, and its results are then scaled back.
_GRAVITY_FACTORS = {"LRFD": (1.2, f"{ASCE_7}, 2.3"), "ASD": (1.6, f"{AISC_360}, C2.1")}
_STIFFEN = "Stiffen the system; a longer wall does most."
_FIRST_GUST = {
    "given": "is the value of the input G",
    "rigid": "is for a rigid building",
    "flexible": "is for the frequency assumed before the walls were analyzed, n_1 = {n_1}",
}


def analyze(
    s: Sheet,
    model: Model,
    assumed: wind_loads.Stories,
    method: str = "LRFD",
    in_service: Callable[[Any, Sway], Sway] | None = None,
) -> Sway | None:
    """Check stability and drift under `N_floor_own` a floor. Gives the response to the design wind, if it stands.

    `in_service` takes the service forces and the sway of `model` under them, and gives the sway to be checked.
    """
    own = s.part("own")
    factor, source = _GRAVITY_FACTORS[method]
    s.given("gamma_D", factor, Ratio, f"Factor on the floors' weight, {method}", source, unconfirmed=method == "LRFD")
    s.apply(eq.direct_analysis, N_floor="N_floor_own")
    try:
        model(assumed.F, s.N_u, s.k_DA)
    except Unstable:
        buckling = models.buckling_load(model, assumed.F, s.N_u, s.k_DA)
        s.given("N_cr", buckling, Force, "Load on each floor at which the system buckles sideways", FRAME)
        s.check("Sway stability", "N_u", "N_cr", f"{AISC_360}, C1", f"The floors' weight alone topples it. {_STIFFEN}")
        return None
    frequency = models.natural_frequency(assumed.F, model(assumed.F, own.N_floor, 1), own.N_floor)
    own.given("n_1", frequency, Frequency, "Natural frequency, with P-Δ and shear deformation", "Rayleigh's method")
    design, service = wind_loads.own_winds(s)
    s.remark(
        own.G_used > s.G_used,
        "The checks use a gust-effect factor of {G_used_own}, which ASCE 7 gives for the natural frequency calculated "
        "for this building, {n_1_own}. The first estimate of the wind loads used a lower one, {G_used}, which "
        f"{_FIRST_GUST[s.gust]}.",
        key="own_gust",
    )
    s.heading("Drift of the building itself")
    sway = model(service.F, own.N_floor, 1)
    _check_drift(s, service, in_service(service.F, sway) if in_service else sway)
    strength = model(design.F, s.N_u, s.k_DA)
    s.attach("own_design", design)
    s.attach("own_strength", strength)
    growth = (strength.drifts(design.h) / model(design.F, 0, s.k_DA).drifts(design.h)).max()
    s.given("B_2", growth, Ratio, "Largest growth of a story's drift from P-Δ, at strength level", FRAME)
    s.warn(
        growth > 1.7,
        "P-Δ multiplies a drift by {B_2}. The system is close to buckling, and above 1.7 AISC 360, C2.2b, adds "
        "notional loads to the wind. Stiffen it until that is 1.7 or less; a longer wall does most.",
    )
    return strength


def _check_drift(s: Sheet, service: wind_loads.Stories, sway: Sway) -> None:
    s.attach("own_service", service)
    s.attach("own_sway", sway)
    own, drifts = s.part("own"), sway.drifts(service.h)
    wind_loads.by_floor(
        s,
        "Sway under its own service wind",
        ("F", Force, service.F),
        ("Sway", Length, sway.u[1:]),
        ("Drift over story height", Ratio, drifts),
        note=f"On the {s.base} base, with shear deformation, and with P-Δ from {{N_floor_own}} a floor.",
    )
    own.given("delta_roof", sway.u[-1], Length, "Roof deflection", FRAME)
    wall.largest_drift(own, drifts)
    for name, demand, limit, divisor in (
        ("Roof deflection", "delta_roof", "delta_limit", "k_roof"),
        ("Story drift", "drift_max", "drift_limit", "k_story"),
    ):
        advice = (
            f"{_STIFFEN} This is a limit for serviceability, which the paper recommends and no code requires; it is "
            f"not one of strength. If the cladding and partitions allow more, enter that as {divisor}."
        )
        own.check(name, demand, limit, f"{eq.SOURCE}, Step 6 (recommended)", advice)
