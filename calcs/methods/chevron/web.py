"""Ways for the web at a chevron gusset to fail that the papers' methods leave out.

The procedures take the names of values on the sheet, and `renamed` is as for `Sheet.apply`.
"""

from typing import Any

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Length, Moment, Ratio, Stress
from calcs.core.maths import sqrt
from calcs.core.sheet import Sheet
from calcs.methods.chevron.concentrated_stress import effective_shear
from calcs.methods.chevron.member_shear import uniform_member_shear
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.j_connections.concentrated_forces import web_compression_buckling

OUR_OWN = "steelbook's own, tested against chevron-fe"
THICKER_WEB = "Use a longer gusset, or a member with a thicker web."


def in_case(name: str, case: str) -> str:
    return f"{name}, {case}" if case else name


@equations(OUR_OWN)
def _sliding(F_V: Force, F_y: Stress, t_w: Length, L_g: Length, b_f: Length, t_f: Length, phi_v: Ratio) -> Values:
    # Force along the flange [=statics]
    H_slide: Force = abs(F_V)
    # Force that shears the web beneath the gusset, and yields the flange at one end
    R_slide: Force = phi_v * F_y * (0.6 * t_w * L_g + b_f * t_f)
    return locals()


def check_sliding(s: Sheet, force: str, name: str = "Gusset", **renamed: str) -> None:
    """`force` is one gusset's whole force along the flange. Needs F_y, t_w, b_f, t_f and L_g."""
    basis.resistance_factor(s, basis.SHEAR_YIELDING, "v")
    s.apply(_sliding, F_V=force, **renamed)
    s.check(
        f"{name}, web sliding along the flange",
        "H_slide",
        "R_slide",
        OUR_OWN,
        THICKER_WEB,
        key="web_sliding",
        which=name,
    )


@equations(OUR_OWN)
def _sliding_while_bearing(
    M_f: Moment, F_N: Force, F_y: Stress, t_w: Length, L_g: Length, b_f: Length, t_f: Length, phi_v: Ratio, phi_t: Ratio
) -> Values:
    # Share of the web's yield stress that the gusset's bearing uses
    u_b: Ratio = (4 * abs(M_f) / L_g + abs(F_N)) / (phi_v * F_y * t_w * L_g)
    # Shear that the web has left, by the von Mises criterion
    R_web: Force = phi_v * F_y * t_w * L_g * sqrt(max(1 - u_b**2, 0) / 3)
    # With the flange yielding at both of the gusset's ends
    R_turn: Force = R_web + 2 * phi_t * F_y * b_f * t_f
    return locals()


def check_sliding_while_bearing(s: Sheet, name: str = "Gusset", **renamed: str) -> None:
    """After `check_sliding`, for a method that takes the web's shear and bearing apart. Needs M_f, F_N and phi_t."""
    s.apply(_sliding_while_bearing, **renamed)
    called = f"{name}, web sliding under bearing"
    s.check(called, "H_slide", "R_turn", OUR_OWN, THICKER_WEB, key="web_sliding_bearing", which=name)


def check_compression_buckling(s: Sheet, force: str, case: str = "") -> None:
    """`force` presses on both flanges at once. Needs E, F_y, t_w, d and k."""
    s.apply(web_compression_buckling, R_n="R_n_squeeze")
    basis.available_strength(s, basis.WEB_BUCKLING, "wb", "R_n_squeeze", "R_c_squeeze")
    advice = "The gussets squeeze the web between them. Use a member with a thicker web, or design stiffeners."
    name = in_case("Web compression buckling", case)
    s.check(name, force, "R_c_squeeze", f"{basis.AISC_360}, J10.5", advice, key="web_squeeze", which=case)


def note_uniform_stress(s: Sheet, fails: Any, figures: str) -> None:
    """For a calc that uses another method. `figures` is a template that says by how much."""
    s.remark(
        fails,
        f"The uniform stress method, which is the default of chevron-connection, would fail this web: {figures}. It "
        "is usually the most cautious method, and a design need not pass it as well as the one used here.",
        key="rival_uniform_stress",
        subject="L_g",
    )


def compare_with_uniform_stress(s: Sheet, V_M: str = "V_M") -> None:
    """Needs V_c, and `totals_of_one` or `totals_of_two`."""
    uniform = s.part("uniform")
    uniform.apply(effective_shear, V_M=V_M)
    uniform.apply(uniform_member_shear)
    note_uniform_stress(uniform, uniform.V_mc > s.V_c, "its shear is then {V_mc}, against a strength of {V_c}")


def warn_of_slender_web(s: Sheet, stocky: bool) -> None:
    s.warn(
        not stocky,
        "The web is too slender for G2.1(a), and the method counts on a web that yields before it buckles. "
        "Use a member with a stockier web.",
        key="slender_web",
    )
