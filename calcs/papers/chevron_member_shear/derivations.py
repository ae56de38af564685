"""The paper's equations, derived from statics and proved equal to the functions that run."""

from typing import Any

import sympy as sp

from calcs.methods.chevron import concentrated_stress as bearing
from calcs.methods.chevron import inner_sections, interface, member_shear
from calcs.papers.chevron_member_shear import equations as eq
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_crippling
from calcs.typeset.derivation import Derivation

T, C, gamma_T, gamma_C, e_m, d, d_g = sp.symbols("T C gamma_T gamma_C e_m d d_g", positive=True)
F_V, F_N, N_g, M_f, R_z, L_g, z, a = sp.symbols("F_V F_N N_g M_f R_z L_g z a", positive=True)
F_y, t_w, phi_v = sp.symbols("F_y t_w phi_v", positive=True)


def chevron_moment() -> Derivation:
    steps = Derivation()
    steps.say(
        r"""Slide each brace force along its line to the flange. It lands $e_m/\tan\gamma$ from mid-length, and only
        its component across the member has a lever arm there. One brace pulls and the other pushes, so their
        moments add (Eq. 4):"""
    )
    moment = T * sp.sin(gamma_T) * e_m / sp.tan(gamma_T) + C * sp.sin(gamma_C) * e_m / sp.tan(gamma_C)
    steps.show(M_f, moment, sp.factor(sp.trigsimp(moment)))
    steps.prove(
        moment, member_shear.beam_interface.symbolic()["M_f"], "this is $F_V e_m$ (Eq. 5), whatever the angles."
    )
    return steps


def shear_and_moment() -> Derivation:
    steps = Derivation()
    steps.say(
        """Let the moment bear on a zone of length $z$ at each end, so that its lever arm is $L_g - z$. Walk in a
        distance $a$ from the right-hand end. The shear grows across the zone and then stays level:"""
    )
    force = M_f / (L_g - z)
    in_zone, inside = sp.integrate(force / z, (a, 0, a)), force
    steps.show("|V|", sp.Piecewise((in_zone, a < z), (inside, True)))
    steps.say(
        """The moment is the area under that shear, less what the interface shear hands back: it acts $e_m$ from
        the axis, which spreads a moment $M_f$ evenly along the gusset."""
    )
    handed_back = M_f * a / L_g
    zone_moment = sp.integrate(in_zone, (a, 0, a)) - handed_back
    inner_moment = sp.integrate(in_zone, (a, 0, z)) + sp.integrate(inside, (a, z, a)) - handed_back
    steps.show("M", sp.Piecewise((zone_moment, a < z), (sp.factor(inner_moment), True)))
    steps.prove(zone_moment.subs(a, z), inner_moment.subs(a, z), "the moment is continuous at the zone's edge.")
    steps.prove(
        abs(zone_moment.subs(a, 0)) + abs(inner_moment.subs(a, L_g / 2)), 0, "it is zero at the end and at mid-length."
    )
    steps.confirm(_matches_diagram(zone_moment, inner_moment), "the plotted diagram has these ordinates.")
    (station,) = sp.solve(sp.diff(zone_moment, a), a)
    peak = sp.factor(-zone_moment.subs(a, station))
    steps.say("The moment peaks where its slope vanishes, just inside the zone's edge:")
    steps.show("|M|_{max}", peak)
    steps.prove(
        peak.subs(M_f, F_V * e_m), eq.local_moment.symbolic()["M_loc"].subs(sp.Abs(F_V), F_V), "this is Eq. 49."
    )
    steps.say("The uniform stress method is the special case $z = L_g/2$, with the shortest lever arm of all:")
    steps.show("V_{mc}", inside.subs(z, L_g / 2))
    steps.prove(peak.subs(z, L_g / 2), M_f / 8, "its peak moment is $M_f/8$ (Eq. 22).")
    return steps


def _matches_diagram(zone_moment: Any, inner_moment: Any) -> bool:
    block = {"M_f": 9500.0, "L_g": 56.0, "z": 7.0}
    numbers = {M_f: 9500, L_g: 56, z: 7}
    return all(
        abs(
            member_shear.diagram_ordinates(x=28.0 - at, F_N=0.0, L_N=42.0, **block)["M"]
            - moment.subs(numbers | {a: at})
        )
        < 1e-9
        for at, moment in ((2, zone_moment), (6, zone_moment), (9, inner_moment), (20, inner_moment))
    )


def end_zone() -> Derivation:
    steps = Derivation()
    n, v, n_c, v_c, q_g = sp.symbols("n v n_c v_c q_g", positive=True)
    steps.say(
        """A short zone gives a long lever arm, but something must carry the bearing stress. In the gusset, a
        normal force $n$ and a shear $v$ per length yield together by the von Mises criterion, where $n_c$ and
        $v_c$ are the strengths under each alone. Solving for $n$ gives the most that it can bear, $q_g$:"""
    )
    ratio = interface.interface_ratio.symbolic()["ratio_interface"]
    most = sp.sqrt(sp.solve(ratio**2 - 1, n**2)[0])
    steps.show(ratio, 1)
    steps.show(q_g, most)
    plate = interface.plate_strengths.symbolic()
    running = bearing.gusset_intensity.symbolic(u_v=bearing.bearing_intensities.symbolic()["u_v"])["q_g"]
    derived = most.subs({n_c: plate["n_c"], v_c: plate["v_c"], v: F_V / L_g})
    steps.prove(derived**2, running**2, "this is the intensity that the calculator uses.")
    steps.say("The zone's force is $q_g z$ and its lever arm is $L_g - z$. The smaller root is the shortest zone:")
    roots = sp.solve(q_g * z * (L_g - z) - M_f, z)
    shortest = min(roots, key=lambda root: root.subs({L_g: 10, M_f: 1, q_g: 1}))
    steps.show(z, shortest)
    z_gusset = bearing.yielding_lengths.symbolic()["z_gusset"]
    steps.prove(shortest, z_gusset, "this is Eq. 41. Where the root is not real, no zone will do.")
    steps.say(
        "For crippling, set the strength of Eq. J10-4 equal to the zone's force and solve for the bearing length:"
    )
    phi_n, V_ef = sp.symbols("phi_n V_ef", positive=True)
    (length,) = sp.solve(phi_n * web_crippling.symbolic(l_b=a)["R_n"] - V_ef, a)
    steps.show(z, sp.expand(length))
    steps.prove(length, bearing.crippling_length.symbolic()["z_crippling"], "this is Eq. 42.")
    return steps


def gusset_moment() -> Derivation:
    steps = Derivation()
    steps.say("Cut the gusset at mid-length and take moments on one half (Eqs. 67 and 70, with $M_f = F_V e_m$):")
    common = N_g * (e_m + d_g / 2) - F_V * e_m / 2
    uniform = (2 * F_V * e_m / L_g - F_N / 2) * L_g / 4 + common
    concentrated = R_z * (L_g - z) / 2 - F_N / 2 * (L_g / 4 - z / 2) + common
    balanced = concentrated.subs(R_z, F_V * e_m / (L_g - z))
    steps.show(r"M_{g,\text{USM}}", uniform, sp.collect(sp.expand(uniform), N_g))
    steps.show(r"M_{g,\text{CSM}}", concentrated, sp.collect(sp.expand(sp.cancel(balanced)), N_g))
    steps.prove(uniform, inner_sections.uniform_transverse_moment.symbolic()["M_g"], "the first is Eq. 68.")
    claim = "the second is Eq. 71. The chevron moment cancels: only unequal braces bend this section."
    steps.prove(balanced, inner_sections.concentrated_transverse_moment.symbolic()["M_g"], claim)
    return steps


def depth_cancels() -> Derivation:
    steps = Derivation()
    steps.say("A deeper beam has more web, but it also moves the flange farther from the work point. With $e_m = d/2$:")
    shear = member_shear.totals_of_one.symbolic(M_f_1=F_V * d / 2, L_g_1=L_g)["V_USM"]
    thickness = eq.uniform_web_thickness.symbolic(V_USM=shear)["t_w_min_USM"]
    steps.show("V_{mc}", shear)
    steps.show(t_w, r"\frac{V_{mc}}{\phi_v \, 0.6 F_y d}", thickness)
    claim = "the depth cancels (Eq. 62). Choose a thicker web, not a deeper beam."
    steps.prove(thickness, F_V / L_g / (phi_v * sp.Rational(6, 10) * F_y), claim)
    return steps
