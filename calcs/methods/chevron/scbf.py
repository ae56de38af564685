"""A chevron joint in a special concentrically braced frame, after Roeder et al. (2021)."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, ForcePerLength, Length, Ratio, Stress, Text
from calcs.core.maths import at_most

SOURCE = "Roeder et al. (2021)"
_OURS = f"Ours, for {SOURCE}"


@equations(_OURS)
def weld_size(v_r: ForcePerLength, phi_weld: Ratio, r_1: Stress) -> Values:
    # Leg of each of two fillets, with no directional increase [step 3]
    w_req: Length = v_r / (2 * phi_weld * r_1)
    return locals()


@equations(_OURS)
def greatest_axial_force(P_r_a: Force, P_r_b: Force) -> Values:
    # Axial force in the beam, the greater of the two cases [step 5]
    P_r: Force = max(P_r_a, P_r_b)
    return locals()


@equations(_OURS)
def web_against_gusset(t_g: Length, F_y_g: Stress, t_w: Length, F_y: Stress) -> Values:
    # Yield force of the gusset over that of the web, per length [step 6]
    web_ratio: Ratio = t_g * F_y_g / (t_w * F_y)
    # Detail that the connection needs [step 6]
    detail: Text = "no stiffeners" if at_most(web_ratio, 1) else "with stiffeners"
    return locals()
