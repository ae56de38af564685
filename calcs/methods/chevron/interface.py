"""The gusset's section at the flange, and its welds, per length."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Angle, Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import atan2, sqrt
from calcs.core.sheet import Sheet
from calcs.methods import edge_weld
from calcs.methods.chevron.concentrated_stress import SOURCE
from calcs.standards.aisc_360.b_design.basis import AISC_360
from calcs.standards.aisc_360.j_connections.welds import directional_increase

LARGER_WELD = "Use a leg of at least {w_req}, or a longer gusset."


@equations(SOURCE)
def plate_strengths(F_y_g: Stress, t_g: Length, phi_t: Ratio, phi_v: Ratio) -> Values:
    # Available normal force per length of gusset [=AISC 360-22, J4.1]
    n_c: ForcePerLength = phi_t * F_y_g * t_g
    # Available shear per length of gusset [=AISC 360-22, J4.2]
    v_c: ForcePerLength = phi_v * 0.6 * F_y_g * t_g
    return locals()


@equations(SOURCE)
def uniform_interface(M_f: Moment, F_N: Force, F_V: Force, L_g: Length) -> Values:
    # Shear per length of interface [Eqs. 63 and 86]
    v: ForcePerLength = abs(F_V) / L_g
    # Normal force per length on the more heavily loaded half [Eqs. 63 and 86]
    n_end: ForcePerLength = 4 * abs(M_f) / L_g**2 + abs(F_N) / L_g
    return locals()


@equations(SOURCE)
def interface_ratio(n: ForcePerLength, v: ForcePerLength, n_c: ForcePerLength, v_c: ForcePerLength) -> Values:
    # Required over actual thickness at the interface [Eqs. 37 and 63]
    ratio_interface: Ratio = sqrt((n / n_c) ** 2 + (v / v_c) ** 2)
    return locals()


@equations(SOURCE)
def weld_force(n: ForcePerLength, v: ForcePerLength) -> Values:
    # Force per length on the pair of fillets [Eq. 86]
    r_u: ForcePerLength = sqrt(n**2 + v**2)
    # Its angle to the weld's axis [design example]
    theta: Angle = atan2(n, v)
    return locals()


@equations(SOURCE)
def concentrated_weld(r_u: ForcePerLength, phi_weld: Ratio, r_1: Stress, k_ds: Ratio) -> Values:
    # Leg of each of two fillets [design example]
    w: Length = r_u / (2 * phi_weld * r_1 * k_ds)
    return locals()


@equations(SOURCE)
def concentrated_interface(R_z: Force, F_N: Force, F_V: Force, L_g: Length, z: Length) -> Values:
    # Shear per length of interface [Eq. 37]
    v: ForcePerLength = abs(F_V) / L_g
    # Normal force per length in the center zone [Eq. 37]
    n_center: ForcePerLength = abs(F_N) / (L_g - 2 * z)
    # Normal force per length in an end zone [Eq. 35]
    n_end: ForcePerLength = R_z / z if z > 0 else n_center
    return locals()


@equations(SOURCE)
def developing_weld(t_g: Length) -> Values:
    # Leg that develops the gusset; a larger one adds nothing [Weld Design]
    w_dev: Length = 5 / 8 * t_g
    return locals()


def check_section(g: Sheet, name: str, concentrated: bool = False) -> None:
    """After `plate_strengths`. The bearing is uniform on each half, or else `concentrated` in the end zones."""
    g.apply(concentrated_interface if concentrated else uniform_interface)
    g.apply(interface_ratio, n="n_center" if concentrated else "n_end")
    reference, advice = f"{SOURCE}, Eq. {37 if concentrated else 63}", "Use a thicker or longer gusset."
    g.check(
        f"{name}, section at the flange", "ratio_interface", None, reference, advice, key="gusset_at_flange", which=name
    )


def size_uniform_weld(g: Sheet, with_ductility_factor: bool, V: str = "F_V", A: str = "F_N", M: str = "M_f") -> Sheet:
    """Needs r_1 and phi_weld. Returns the part of the sheet that has the leg `w_req`."""
    weld = g.part("fil")
    weld.given("n_w", 2, Ratio, "A fillet on each side of the gusset", "the detail")
    weld.apply(edge_weld.intensities, V=V, A=A, M=M, L="L_g")
    weld.apply(edge_weld.resultants)
    weld.apply(edge_weld.with_factor if with_ductility_factor else edge_weld.without_factor)
    weld.apply(directional_increase)
    weld.apply(directional_increase, theta="theta_min", k_ds="k_ds_min")
    weld.apply(edge_weld.interface_weld)
    return weld


def check_uniform_weld(g: Sheet, name: str, which: str, with_ductility_factor: bool) -> None:
    weld = size_uniform_weld(g, with_ductility_factor)
    weld.check(
        name, "w_req", "w", f"{AISC_360}, J2.4; {edge_weld.SOURCE}", LARGER_WELD, key="weld_strength", which=which
    )
