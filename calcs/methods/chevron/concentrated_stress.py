"""The length over which each end of a chevron gusset bears, by Sabelli and Saxey's (2021) method.

Several papers build on it. The sheet needs E, the member's dimensions, phi_w, phi_n, phi_t and phi_v.
"""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, ForcePerLength, Length, Moment, Ratio, Stress
from calcs.core.maths import sqrt
from calcs.core.sheet import Sheet

SOURCE = "Sabelli and Saxey (2021)"


@equations(SOURCE)
def effective_shear(V_M: Force, V_c: Force) -> Values:
    # Shear from other loads [Eq. 13]
    V_ma: Force = abs(V_M)
    # Shear strength left for the gussets' moments [Eq. 54]
    V_ef_tot: Force = V_c - V_ma
    return locals()


@equations(SOURCE)
def bearing_intensities(
    M_f: Moment,
    F_V: Force,
    L_g: Length,
    t_g: Length,
    t_w: Length,
    F_y: Stress,
    F_y_g: Stress,
    phi_w: Ratio,
    phi_v: Ratio,
) -> Values:
    # Bearing force per length if each half of the gusset bears: the least possible [Eqs. 40 and 41]
    q_min: ForcePerLength = 4 * abs(M_f) / L_g**2
    # Bearing force per length that yields the web [Eq. 40]
    q_w: ForcePerLength = phi_w * F_y * t_w
    # Share of the gusset's shear strength that the interface shear uses [Eq. 41]
    u_v: Ratio = abs(F_V) / (phi_v * 0.6 * F_y_g * t_g * L_g)
    return locals()


@equations(SOURCE)
def gusset_intensity(u_v: Ratio, t_g: Length, F_y_g: Stress, phi_t: Ratio) -> Values:
    # Bearing force per length that, with the shear, yields the gusset [Eq. 41]
    q_g: ForcePerLength = phi_t * F_y_g * t_g * sqrt(1 - u_v**2)
    return locals()


@equations(SOURCE)
def yielding_lengths(M_f: Moment, L_g: Length, k: Length, q_w: ForcePerLength, q_g: ForcePerLength) -> Values:
    # Bearing length for web local yielding [Eq. 40]
    z_yield: Length = L_g / 2 - sqrt(L_g**2 / 4 - abs(M_f) / q_w) - 5 * k
    # Bearing length for yielding of the gusset [Eq. 41]
    z_gusset: Length = L_g / 2 - sqrt(L_g**2 / 4 - abs(M_f) / q_g)
    return locals()


@equations(SOURCE)
def crippling_length(V_ef: Force, t_w: Length, t_f: Length, d: Length, F_y: Stress, E: Stress, phi_n: Ratio) -> Values:
    # Bearing length for web crippling, under the largest force allowed [Eq. 42]
    z_crippling: Length = (
        (V_ef / (phi_n * 0.80 * t_w**2) * sqrt(t_w / (E * F_y * t_f)) - 1) * (d / 3) * (t_f / t_w) ** 1.5
    )
    return locals()


@equations("AISC 360-22, Eq. J10-4, with R_z by Eq. 26")
def _crippling_under_couple(
    M_f: Moment, L_g: Length, z_crippling: Length, V_ef: Force, t_w: Length, t_f: Length, d: Length
) -> Values:
    # Bearing length that doubles the crippling strength
    z_2x: Length = (d / 3) * (t_f / t_w) ** 1.5
    # Crippling strength gained per length of bearing
    q_cr: ForcePerLength = V_ef / (z_2x + z_crippling)
    # End zone whose crippling strength equals its own force, or comes nearest to it
    z_couple: Length = (L_g - z_2x) / 2 - sqrt(max((L_g + z_2x) ** 2 / 4 - abs(M_f) / q_cr, 0))
    return locals()


@equations(SOURCE)
def governing_length(z_yield: Length, z_gusset: Length, z_crippling: Length, L_g: Length) -> Values:
    # Length of each end zone [Eqs. 40 to 42]
    z: Length = max(z_yield, z_gusset, z_crippling)
    # Longest end zone that leaves a center zone [Fig. 15]
    z_half: Length = L_g / 2
    return locals()


def bearing_length(gusset: Sheet, name: str, otherwise: str = "", z_max: str = "") -> bool:
    """Write `z` for one gusset. Returns False, after failing a check, if no length will do.

    Eq. 42 sizes the zone for all of V_ef, so it can fail a lightly loaded gusset. If that zone is beyond `z_max`, the
    gusset's own force is used instead, and the caller checks crippling under it.
    """

    def required(what: str, key: str, demand: str, capacity: str | None, place: str, advice: str) -> bool:
        return gusset.require(
            f"{name}, {what}", demand, capacity, f"{SOURCE}, {place}", f"{advice}{otherwise}.", key=key, which=name
        )

    gusset.apply(crippling_length)
    gusset.apply(bearing_intensities)
    thicker = "Use a longer or thicker gusset"
    web_bears = required(
        "bearing on the web", "bearing_on_web", "q_min", "q_w", "Eq. 40",
        "The web yields at any bearing length. Use a longer gusset or a thicker web",
    )  # fmt: skip
    if not required(
        "interface shear", "interface_shear", "u_v", None, "Eq. 41", f"Shear alone yields the gusset. {thicker}"
    ):
        return False
    gusset.apply(gusset_intensity)
    gusset_bears = required(
        "bearing on the gusset",
        "bearing_on_gusset",
        "q_min",
        "q_g",
        "Eq. 41",
        f"The gusset yields at any bearing length. {thicker}",
    )
    if not (web_bears and gusset_bears):
        return False
    gusset.apply(yielding_lengths)
    if z_max and (gusset.z_crippling > gusset[z_max] or gusset.z_crippling >= gusset.L_g / 2):
        gusset.apply(_crippling_under_couple)
        gusset.apply(governing_length, z_crippling="z_couple")
    else:
        gusset.apply(governing_length)
    return required(
        "end zones", "end_zones", "z", "z_half", "Eqs. 40 to 42", f"The two end zones would overlap. {thicker}"
    )
