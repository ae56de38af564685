"""The Manual's coefficients and the paper's special cases, from the functions that run."""

import sympy as sp

from calcs.methods import edge_weld
from calcs.papers.weld_design import equations as eq
from calcs.standards.aisc_360.j_connections.welds import directional_increase, fillet_strength
from calcs.typeset.derivation import Derivation

D, F_u, F_y, t, w, r_1, v, a, m, V, A, M, L = sp.symbols("D F_u F_y t w r_1 v a m V A M L", positive=True)
_E70 = fillet_strength.symbolic(F_EXX=70)["r_1"]
_LRFD = {"phi_weld": sp.Rational(3, 4), "phi_v": 1, "phi_t": sp.Rational(9, 10)}


def matching_thickness() -> Derivation:
    steps = Derivation()
    steps.say("Set the rupture strength of the base metal, $0.6 F_u t$, equal to that of one E70 fillet, then of two:")
    for lines in (1, 2):
        weld = eq.matching_thickness.symbolic(w=D / 16, n_w=lines, r_1=_E70)
        (thickness,) = sp.solve(sp.Rational(3, 5) * F_u * t - weld["r_n"], t)
        steps.show(t, thickness, sp.N(thickness, 3))
        steps.prove(thickness, weld["t_min"], f"this is Eq. {lines}.")
    steps.say("The load is not in it. A weld larger than the load needs asks for metal thicker in the same proportion:")
    needed = eq.concentric_thickness.symbolic(phi_r=sp.Symbol("phi_weld", positive=True))
    needed |= eq.concentric_leg.symbolic(L_e=sp.Symbol("L", positive=True))
    steps.show(r"\frac{t_{min}}{t_{req}}", r"\frac{w}{w_{req}}")
    steps.prove(
        eq.matching_thickness.symbolic()["t_min"] / needed["t_req"], w / needed["w_req"], "the two ratios are equal."
    )
    return steps


def peak_and_mean() -> Derivation:
    steps = Derivation()
    steps.say("The two halves of an interface differ only if it has both a normal force and a moment (Eqs. 11 to 19):")
    for name, absent in (("Axial", {"v": 0, "m": 0}), ("Shear and axial", {"m": 0}), ("Shear and bending", {"a": 0})):
        forces = edge_weld.resultants.symbolic(**absent)
        steps.show(rf"\text{{{name}: }} f_{{peak}}", "f_{avg}", forces["f_avg"])
        steps.prove(forces["f_peak"], forces["f_min"], "both halves carry the same.")
    per_length = edge_weld.intensities.symbolic()
    half = sp.sqrt((V / 2) ** 2 + (A / 2 + 2 * M / L) ** 2)
    steps.say("The equivalent normal force spreads the heavier half's load, Eq. 23, over both halves:")
    steps.show("R", per_length["R_eq"], 2 * half)
    steps.prove(per_length["R_eq"] ** 2, 4 * half**2, "Eq. 25 is twice Eq. 23. It is a peak, so it takes no factor.")
    f_peak, f_min = sp.symbols("f_peak f_min", positive=True)
    factored = next(
        x for x in edge_weld.with_factor.symbolic(f_avg=(f_peak + f_min) / 2)["f_design"].args if x != f_peak
    )
    (boundary,) = sp.solve(factored - f_peak, f_min)
    steps.say("The peak exceeds 1.25 times the mean only when the lighter half falls below")
    steps.show(f_min, boundary)
    steps.prove(boundary, sp.Rational(3, 5) * f_peak, "that is 60% of the peak.")
    return steps


def lighter_half() -> Derivation:
    steps = Derivation()
    theta = sp.Symbol("theta", positive=True)
    gain = directional_increase.symbolic()["k_ds"] * sp.cos(theta)
    angle = sp.nsolve(gain.diff(theta), 0.4)
    steps.say(
        "Adding a little normal force to a shear turns it, and at first the weld gains more "
        "strength than load. Its shear capacity goes as"
    )
    steps.show(r"k_{ds} \cos\theta", gain)
    most = float(gain.subs(theta, angle)) - 1
    claim = (
        f"the gain peaks at {most:.2%}, at {float(angle * 180 / sp.pi):.1f}°. So the lighter half "
        "can govern, by that much at most."
    )
    steps.confirm(abs(most - 0.0337) < 5e-5, claim)
    return steps


def developing_a_plate() -> Derivation:
    steps = Derivation()
    ratios = eq.developing_ratios.symbolic(r_1=_E70, **_LRFD)
    weld = 2 * _LRFD["phi_weld"] * _E70 * D / 16
    plate, across = _LRFD["phi_t"] * F_y * t, sp.Rational(3, 2) * weld
    balances = (
        ("Shear, Eq. 26", sp.Rational(3, 5) * F_y * t - weld, ratios["k_v"]),
        ("Tension, Eq. 27", plate - across, ratios["k_t"]),
        (
            "First yield, Eq. 29",
            plate * L**2 / 6 - across * L**2 / 4,
            eq.first_yield.symbolic(k_t=ratios["k_t"])["w_over_t"],
        ),
        ("Plastic bending, Eq. 30", (plate - across) * L**2 / 4, ratios["k_t"]),
    )
    steps.say("Set the design strength of two E70 fillets equal to the plate's, and solve for the leg in sixteenths:")
    for name, balance, running in balances:
        (leg,) = sp.solve(balance, D)
        steps.show(rf"\text{{{name}: }} D", sp.N(leg, 3))
        steps.prove(leg, 16 * running * t, "the calculator gives this.")
    steps.prove(ratios["k_v"], ratios["k_t"], "shear and tension agree in LRFD only because $0.90/1.5 = 0.60$.")
    return steps
