"""Where the Specification's formulas come from, proved equal to the functions that run."""

import sympy as sp

from calcs.standards.aisc_360 import d_tension
from calcs.standards.aisc_360.e_compression.members import flexural_torsional_buckling
from calcs.typeset.derivation import Derivation


def twisting() -> Derivation:
    steps = Derivation()
    F, F_ey, F_ez, H = sp.symbols("F F_ey F_ez H_o", positive=True)
    steps.say(
        """A double angle's shear centre lies off its centroid, so it cannot bend about $y$ without twisting. Let it
        sway and twist in half sine waves. Under a stress $F$ it stays so only if the determinant of its stiffness
        vanishes, where $1 - H_o$ measures the offset:"""
    )
    determinant = (F_ey - F) * (F_ez - F) - (1 - H) * F**2
    steps.show(determinant, 0)
    steps.say("The lower root is Eq. E4-3. It is below both $F_{ey}$ and $F_{ez}$:")
    lines = flexural_torsional_buckling.symbolic()
    running = lines["F_eyz"].subs({lines["F_ez"]: F_ez}).subs({lines["F_ey"]: F_ey})
    steps.show("F_{eyz}", running)
    steps.prove(determinant.subs(F, running), 0, "the stress that the calculator uses makes the determinant vanish.")
    return steps


def half_a_tube() -> Derivation:
    steps = Derivation()
    b, t, H, t_g = sp.symbols("b t H t_g", positive=True)
    steps.say(
        """The welds hold a slotted tube at the gusset's faces, but each half of it pulls along its own centroid. That
        half is a channel: a web $H$ deep, at $b$ from the gusset, and two flanges. Its centroid lies at"""
    )
    web, flanges = H * t, 2 * (b - t) * t
    centroid = (web * (b - t / 2) + flanges * (b - t) / 2) / (web + flanges)
    steps.show(r"\bar{x}", centroid)
    running = d_tension.slotted_hss_eccentricity.symbolic(B=2 * b + t_g)["x_bar"]
    steps.prove(centroid, running, "this is the eccentricity of Table D3.1, case 5.")
    steps.say(r"Half of a round tube is an arc of radius $D/2$, which reaches $\theta_s$ to each side:")
    D, theta, angle = sp.symbols("D theta_s psi", positive=True)
    arc = sp.integrate(D / 2 * sp.cos(angle), (angle, -theta, theta)) / (2 * theta) - t_g / 2
    steps.show(r"\bar{x}", arc)
    lines = d_tension.slotted_round_eccentricity.symbolic()
    steps.prove(arc.subs(theta, lines["theta_s"]), lines["x_bar"], "so is this, for a round tube.")
    return steps
