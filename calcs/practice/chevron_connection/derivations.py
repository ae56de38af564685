"""The joint's geometry and statics, derived and proved equal to the functions that run."""

import sympy as sp

from calcs.methods.chevron import fit
from calcs.methods.chevron.member_shear import beam_interface
from calcs.typeset.derivation import Derivation

a, b, theta, e_m, T, C = sp.symbols("a b theta e_m T C", positive=True)
l, b_half, c_f, c_side, a_min = sp.symbols("l b_half c_f c_side a_min", positive=True)


def least_plate() -> Derivation:
    steps = Derivation()
    steps.say(
        "Go $a$ along a brace from the work point, then $b$ across it toward the beam. That point is $x$ from "
        "midspan, and $y$ beyond the face of the flange:"
    )
    x, y = a * sp.cos(theta) + b * sp.sin(theta), a * sp.sin(theta) - b * sp.cos(theta) - e_m
    steps.show("x", x)
    steps.show("y", y)
    steps.say("The brace's upper corner, at $b = b_{half}$, must stay $c_f$ from the flange. So its end is at least:")
    (nearest,) = sp.solve(y.subs(b, b_half) - c_f, a)
    steps.show(a_min, nearest)
    limits = fit.nearest_end.symbolic()["a_min"].args
    (used,) = (limit for limit in limits if limit.has(c_f))
    steps.prove(nearest, used, "this is one of the calculator's two limits; the other keeps the braces apart.")
    steps.say("The lap ends $l$ further out, with $c_{side}$ of plate on each side. Those shoulders set the plate:")
    length = 2 * x.subs({a: a_min + l, b: b_half + c_side})
    depth = y.subs({a: a_min + l, b: -b_half - c_side})
    steps.show("L_{g,fit}", length)
    steps.show("d_{g,fit}", depth)
    plate = fit.least_plate.symbolic()
    steps.prove(length, plate["L_g_fit"], "the calculator checks this length.")
    steps.prove(depth, plate["d_g_fit"], "and this depth.")
    return steps


def forces_at_the_flange() -> Derivation:
    steps = Derivation()
    steps.say(
        "One brace pulls with $T$ and the other pushes with $C$. Both act through the work point, $e_m$ inside the "
        "flange. Move them to the middle of the weld, and they bring a moment with them:"
    )
    along, toward = (T + C) * sp.cos(theta), (C - T) * sp.sin(theta)
    moment = sp.Matrix([0, e_m, 0]).cross(sp.Matrix([-along, toward, 0]))[2]
    for name, value in (("F_V", along), ("F_N", toward), ("M_f", moment)):
        steps.show(name, value)
    forces = beam_interface.symbolic(gamma_T=theta, gamma_C=theta)
    steps.prove(along, forces["F_V"], "the horizontal forces add.")
    steps.prove(toward, forces["F_N"], "the vertical ones cancel, as far as the braces are equal.")
    steps.prove(moment, forces["M_f"], "and the moment is there even when they are. That is the chevron effect.")
    return steps
