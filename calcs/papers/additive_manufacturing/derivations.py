"""Where one failure mode gives way to another."""

import sympy as sp

from calcs.papers.additive_manufacturing import equations as eq
from calcs.standards.aashto_lrfd import s6_fatigue
from calcs.standards.aisc_360.j_connections import bolts, elements
from calcs.typeset.derivation import Derivation

l_c, l_e, d_b, d_h, w, t, c_t, F_u, F_nv = sp.symbols("l_c l_e d_b d_h w t c_t F_u F_nv", positive=True)


def boundaries() -> Derivation:
    steps = Derivation()
    hole, plate = bolts.bearing_and_tearout.symbolic(n=1), eq.geometry.symbolic(n=1)
    steps.say("Tearout grows with the clear distance, and bearing does not. They are equal at")
    (clear,) = sp.solve(hole["R_n_bearing"] - hole["R_n_tearout"], l_c)
    steps.show(l_c, clear)
    steps.prove(clear, 2 * d_b, "the steel's strength cancels, so this holds whatever the build achieves.")
    steps.say(
        "With $c_t = 1.5$ at ultimate load or 1.2 at the deformation limit, the net section takes over from tearout at"
    )
    net = elements.tensile_rupture.symbolic(A_e=plate["A_e"])["R_n"]
    (end,) = sp.solve(hole["R_n_tearout"].subs(l_c, plate["l_c"]) - net, l_e)
    steps.show(l_e, r"\frac{w - d_n}{c_t} + \frac{d_h}{2}")
    steps.prove(end, (w - plate["d_n"]) / c_t + d_h / 2, "the strength cancels here too.")
    steps.say(
        "The bolt is another material, so there it does not cancel. The bolt shears before ultimate bearing above"
    )
    bearing = hole["R_n_bearing"].subs(c_t, sp.Rational(3, 2))
    (strength,) = sp.solve(bearing - bolts.bolt_shear.symbolic(n=1, n_s=2)["R_n"], F_u)
    steps.show(F_u, strength)
    limit = float(strength.subs({d_b: 0.875, t: 0.5, F_nv: bolts.GROUP_120_SHEAR["X"]}))
    steps.confirm(limit < 70, f"for the bearing specimen that is {limit:.0f} ksi, below the 70 ksi that we assume.")
    return steps


def worth_of_machining() -> Derivation:
    steps = Derivation()
    lives = [
        s6_fatigue.cycles_to_failure.symbolic(A=sp.Integer(round(s6_fatigue.CATEGORIES[name].A)))["N_life"]
        for name in "AD"
    ]
    steps.say("The categories' lines are parallel, so above both thresholds machining multiplies the life by")
    steps.show(r"\frac{N_A}{N_D}", sp.N(lives[0] / lives[1], 3))
    steps.prove(lives[0] / lives[1], sp.Rational(250, 22), "the stress range cancels.")
    return steps
