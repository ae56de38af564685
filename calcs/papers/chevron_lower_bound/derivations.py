"""The paper's lengths, derived and proved equal to the functions that run."""

import sympy as sp

from calcs.methods.chevron import lower_bound
from calcs.papers.chevron_lower_bound import equations as eq
from calcs.typeset.derivation import Derivation

A_b, N, M_g, theta, d, k, L_g = sp.symbols("A_b N M_g theta d k L_g", positive=True)
b, v, F_y, t_w, phi_v = sp.symbols("b v F_y t_w phi_v", positive=True)


def gusset_moment() -> Derivation:
    steps = Derivation()
    forces = eq.forces.symbolic()
    steps.say(
        "The braces' lines cross the flange a distance $L_{wl}$ apart. Their vertical forces there make a couple:"
    )
    apart = d / sp.tan(theta)
    steps.show("V", forces["V"])
    steps.show("L_{wl}", apart)
    steps.show(M_g, "V L_{wl}", forces["V"] * apart)
    steps.prove(forces["V"] * apart, forces["M_g"], "this is Eq. 2; the angle drops out.")
    return steps


def least_length() -> Derivation:
    steps = Derivation()
    web, running = lower_bound.web_strengths.symbolic(), eq.interaction_lengths.symbolic()
    ratio = lower_bound.interaction.symbolic(M_c=web["M_c_web"], P_c=web["P_c_web"], V_c=web["V_c_web"])["ratio"]
    named = {b: running["b"], v: running["v"]}
    compact = b / L_g**2 + v**4 / L_g**4
    steps.say("Let $q_n$ and $q_v$ be the web's strengths per length, in tension and in shear. Eq. 12 is then")
    steps.show(ratio, compact)
    steps.prove(compact.subs(named), ratio, "with $b$ and $v$ as the calculator defines them, the two are equal.")
    steps.say("Setting that to 1 gives a quadratic in $L_g^2$, so no iteration is needed:")
    square = sp.Symbol("x")
    root = max(sp.solve(compact.subs(L_g**2, square) - 1, square), key=lambda x: x.subs({b: 1, v: 1}))
    steps.show(L_g**2, root)
    steps.prove(root.subs(named), running["L_interaction"] ** 2, "this is the length that the calculator checks.")
    steps.say("The paper squares the shear term instead, which asks for more, and then takes $5k$ back:")
    (shortcut,) = sp.solve(b / L_g**2 + v**2 / L_g**2 - 1, L_g)
    steps.show(L_g, shortcut - 5 * k)
    claim = "this is Eq. 17. With a thick flange, $5k$ takes back more than was given."
    steps.prove(shortcut.subs(named) - 5 * k, running["L_closed_form"], claim)
    return steps


def depth_cancels() -> Derivation:
    steps = Derivation()
    q_v = lower_bound.web_intensities.symbolic()["q_v"]
    length = eq.uniform_length.symbolic(M_g=eq.forces.symbolic()["M_g"], V_c_beam=q_v * d, gussets=1)["L_USM"]
    steps.say("For a stocky web, the uniform stress method's length has the depth above and below the line:")
    steps.show(r"L_{\text{USM}}", r"\frac{2 M_g}{\phi_v \, 0.6 F_y d t_w}", length)
    steps.prove(length, A_b / q_v, "it equals $v$: for one gusset, that method checks the horizontal shear alone.")
    return steps
