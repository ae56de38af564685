"""The statics behind the six steps, derived and proved equal to the functions that run."""

import sympy as sp

from calcs.methods.chevron import scbf, statics
from calcs.methods.chevron.member_shear import beam_interface
from calcs.papers.chevron_seismic import equations as eq
from calcs.standards.aisc_341.f2_braces import gusset_weld_demand
from calcs.standards.aisc_360.b_design.basis import FILLET_WELD
from calcs.standards.aisc_360.j_connections.welds import fillet_strength
from calcs.typeset.derivation import Derivation

T, C, T_2, C_2, theta, theta_2 = sp.symbols("T C T_2 C_2 theta theta_2", positive=True)
Q, P_r, w_g, L_beam, L_g, x = sp.symbols("Q P_r w_g L_beam L_g x", positive=True)
t_g, t_w, F_y, F_y_g, R_y_g, F_EXX = sp.symbols("t_g t_w F_y F_y_g R_y_g F_EXX", positive=True)


def joint_equilibrium() -> Derivation:
    steps = Derivation()
    steps.say(
        """Cut out the joint. Below it, one brace pulls with $T$ and the other pushes with $C$. Any braces above do
        the same with $T_2$ and $C_2$. The beam holds the joint up with $Q$, and each half of it holds it sideways with
        $P_r$:"""
    )
    # Each brace's tension, and its direction from the joint.
    braces = ((T, -1, -1, theta), (-C, 1, -1, theta), (T_2, 1, 1, theta_2), (-C_2, -1, 1, theta_2))
    across = 2 * P_r + sum(force * right * sp.cos(angle) for force, right, _, angle in braces)
    upward = Q + sum(force * up * sp.sin(angle) for force, _, up, angle in braces)
    steps.show(r"\Sigma F_x", across, 0)
    steps.show(r"\Sigma F_y", upward, 0)
    solved = sp.solve([across, upward], [Q, P_r])
    steps.say("Along the beam the two braces of a story add. Across it they offset each other, while they are equal:")
    steps.show(2 * P_r, sp.collect(2 * solved[P_r], [sp.cos(theta), sp.cos(theta_2)], sp.factor_terms))
    steps.show(Q, sp.collect(solved[Q], [sp.sin(theta), sp.sin(theta_2)]))
    below = beam_interface.symbolic(gamma_T=theta, gamma_C=theta)
    above = beam_interface.symbolic(T=T_2, C=C_2, gamma_T=theta_2, gamma_C=theta_2)
    flanges = {f"{name}_{n}": side[name] for n, side in ((1, below), (2, above)) for name in ("F_V", "F_N")}
    two, one = (
        statics.from_both_sides.symbolic(**flanges),
        statics.from_below.symbolic(F_V=below["F_V"], F_N=below["F_N"]),
    )
    two, one = (forces | {"P_r": statics.axial_force.symbolic(H=forces["H"])["P_u"]} for forces in (two, one))
    steps.prove(solved[Q], two["Q"], "this is the unbalanced force of step 4.")
    steps.prove(solved[P_r] ** 2, two["P_r"] ** 2, "and this is its axial force.")
    misfit = sum(abs(sp.expand(solved[force].subs({T_2: 0, C_2: 0}) ** 2 - one[force.name] ** 2)) for force in (Q, P_r))
    steps.prove(misfit, 0, "with no braces above, both reduce to those of an inverted V.")
    return steps


def shear_and_moment(ends: str = "pinned") -> Derivation:
    steps = Derivation()
    fixed = steps.assume("ends", ends, "pinned", "fixed") == "fixed"
    steps.say(
        "Each support takes half of $Q$ and half of the gravity load. At $x$ from a support, short of the gusset, "
        "the shear is what remains of that reaction, and the moment is the area under the shear:"
    )
    shear = (Q + w_g * L_beam) / 2 - w_g * x
    moment, edge = sp.integrate(shear, (x, 0, x)), (L_beam - L_g) / 2
    if fixed:
        steps.say("The beam is level at its ends and at midspan, so an end moment cancels the area under that diagram.")
        moment -= sp.expand(sp.integrate(moment, (x, 0, L_beam / 2)) / (L_beam / 2))
    steps.show("V", shear)
    steps.show("M", moment)
    parts = statics.unbalanced_actions.symbolic(x_M=x)["M_Q"], statics.gravity_actions.symbolic(x_M=x)["M_w"]
    steps.prove(moment, sp.Add(*parts).replace(sp.Abs, sp.Id), "the calculator uses this moment.")
    steps.prove(
        shear.subs(x, edge), eq.beam_shears.symbolic()["V_edge"], "and its diagram has this shear at the gusset's edge."
    )
    steps.say("Step 5 checks the beam at the gusset's edge instead of at midspan. That takes off:")
    relief = sp.expand(moment.subs(x, L_beam / 2) - moment.subs(x, edge))
    steps.show(r"\Delta M", relief)
    claim = "the braces' moment falls by the share $L_g/L_{beam}$, so a longer gusset allows a lighter beam."
    steps.prove((relief / moment.subs(x, L_beam / 2)).subs(w_g, 0), L_g / L_beam, claim)
    steps.say(
        "Strong braces above can lift the beam, making $Q$ negative. The gravity load may not be there to offset "
        "that, so the calculator then checks each of the two moments by itself."
    )
    return steps


def weld_size() -> Derivation:
    steps = Derivation()
    w, phi, alpha_s = sp.symbols("w phi alpha_s", positive=True)
    steps.say(
        """A buckling brace folds the gusset, whatever force it was designed for. So the two fillets are matched to
        the plate's expected shear strength, and the brace force does not appear:"""
    )
    demand = gusset_weld_demand.symbolic(R_y=R_y_g, F_y=F_y_g)["v_r"]
    throat = fillet_strength.symbolic()["r_1"]
    steps.show(*(side.subs(sp.Rational(3, 5), 0.6) for side in (2 * phi * throat * w, demand)))
    (leg,) = sp.solve(2 * phi * throat * w - demand, w)
    steps.show(r"\frac{w_{req}}{t_g}", leg / t_g)
    steps.prove(leg, scbf.weld_size.symbolic(v_r=demand, phi_weld=phi, r_1=throat)["w_req"], "this is step 3.")
    grade_50 = (leg / t_g).subs({R_y_g: sp.Rational(11, 10), F_y_g: 50, F_EXX: 70})
    lrfd = grade_50.subs({phi: sp.nsimplify(FILLET_WELD.phi), alpha_s: 1})
    asd = grade_50.subs({phi: 1 / sp.nsimplify(FILLET_WELD.omega), alpha_s: sp.Rational(3, 2)})
    steps.say("For Grade 50 plate and E70 electrodes:")
    steps.show(r"\frac{w_{req}}{t_g}", lrfd, f"{float(lrfd):.3f}")
    steps.prove(lrfd, asd, "LRFD and ASD ask for the same weld, about three quarters of the plate's thickness.")
    return steps


def web_thickness() -> Derivation:
    steps = Derivation()
    steps.say(
        """Such welds can deliver the gusset's whole yield force to the flange. At midspan nothing holds that flange
        but the web. For the gusset to yield first, each unit of length needs:"""
    )
    steps.show(r"t_w F_y \ge t_g F_{y,g}")
    (least,) = sp.solve(t_w * F_y - t_g * F_y_g, t_w)
    steps.show("t_{w,min}", least)
    steps.prove(
        least / t_w, scbf.web_against_gusset.symbolic()["web_ratio"], "the calculator checks this against $t_w$."
    )
    steps.prove(
        least.subs(F_y_g, F_y), t_g, "with one grade of steel it is the paper's step 6: a web as thick as the gusset."
    )
    return steps
