"""The coupling beam's own strength: of its shape, or of the strongest that its depth and width allow."""

from functools import cache
from typing import Any

import numpy as np

from calcs.core.assumptions import Assumption
from calcs.core.kinds import Area, Length, Ratio, SectionModulus
from calcs.core.maths import at_most
from calcs.core.sheet import Sheet
from calcs.papers.coupling_beam_embedment import equations as eq
from calcs.standards.aisc_360.b_design import basis
from calcs.standards.aisc_360.f_flexure import w_shapes
from calcs.standards.aisc_360.f_flexure.members import available_flexure
from calcs.standards.aisc_360.g_shear import available_web_shear
from calcs.steel.grades import ANY_W, take_grade
from calcs.steel.shapes import SOURCE, look_up, shapes

_ROUNDING = 1.05  # a depth or a width may have been entered as its nominal size
# Of a beam bent in double curvature by equal end moments.
_QUARTER_POINTS = {"M_max": 1.0, "M_A": 0.5, "M_B": 0.0, "M_C": 0.5}


def check_shape(s: Sheet) -> None:
    s.heading("The beam")
    take_grade(s, "beam", "F_y")
    look_up(s, "beam", "d", "b_f", "t_w", "k")
    basis.steel_modulus(s)
    s.apply(eq.face_moment)
    member = s.part("beam")
    available_web_shear(member, "phi_V_n")
    member.check("Beam shear", "V_u", "phi_V_n", f"{basis.AISC_360}, G2.1", "Use a beam with a larger web.")
    member.given("L_b", s.g, Length, "Unbraced length: the clear span", "geometry")
    C_b = w_shapes.moment_gradient(**_QUARTER_POINTS)["C_b"]
    member.given("C_b", C_b, Ratio, "Moment gradient factor, in double curvature", f"{basis.AISC_360}, Eq. F1-1")
    if available_flexure(member, "beam", "x", "phi_M_n"):
        member.check("Beam flexure", "M_u", "phi_M_n", f"{basis.AISC_360}, F2 and F3", "Use a heavier or deeper beam.")
    else:
        s.fail(
            "Beam flexure",
            f"{basis.AISC_360}, Table B4.1b",
            "The section is slender in this steel. Use a stockier one.",
        )


@cache
def _catalogue() -> Any:
    return np.array([(w.d, w.b_f, w.d * w.t_w, w.Z_x) for w in shapes("W").values()]).T


def check_strongest(s: Sheet) -> None:
    """With no shape named, a shear that no W shape of this size could deliver still fails."""
    s.warn(
        (s.b_f < 0.28 * s.d) | (s.b_f > 1.1 * s.d),
        "No W shape has a flange {b_f} wide at a depth of {d}. Check both, or enter the shape as beam.",
    )
    depth, width, web, modulus = _catalogue()
    d, b_f = (_ROUNDING * np.asarray(size)[..., None] for size in (s.d, s.b_f))
    fits = (depth <= d) & (width <= b_f)
    s.heading("The most that a W shape of this size can carry")
    take_grade(s, ANY_W, "F_y")
    for name, values, kind, meaning in (
        ("A_w", web, Area, "web area"),
        ("Z_x", modulus, SectionModulus, "plastic modulus"),
    ):
        s.given(name, (fits * values).max(axis=-1), kind, f"Largest {meaning} within 1.05 d and 1.05 b_f", SOURCE)
    basis.resistance_factor(s, basis.FLEXURE, "b")
    s.apply(eq.strongest_beam)
    if at_most(s.V_u, s.V_most):
        _try_the_nearest_shape(s)
    else:
        advice = "No W shape of this depth and width carries the shear. Use a larger beam."
        s.check("Beam strength, at most", "V_u", "V_most", f"{basis.AISC_360}, F2 and G2.1", advice)


def _try_the_nearest_shape(s: Sheet) -> None:
    depth, width, web, modulus = _catalogue()
    d, b_f = (np.asanyarray(size)[..., None] for size in (s.d, s.b_f))  # so that a sweep can split on `nearest`
    nearest = np.hypot(depth / d - 1, width / b_f - 1).argmin(axis=-1)
    s.heading("The W shape nearest to this depth and width")
    near = s.part("near")
    near.given("A_w", web[nearest], Area, "Its web area", SOURCE)
    near.given("Z_x", modulus[nearest], SectionModulus, "Its plastic modulus", SOURCE)
    near.apply(eq.strongest_beam)
    # Buckling and a slender web's resistance factor seldom take a third off that.
    if s.V_u > 2 / 3 * near.V_most:
        found = next(shape for row, shape in enumerate(shapes("W").values()) if nearest == row)
        taken = "No shape was named, so the beam itself is taken as strong enough"
        otherwise = f"it is a {found}, the shape nearest to this depth and width"
        s.assume(Assumption("beam", taken, otherwise, "Enter its shape as beam, in place of d and b_f."), found)
    else:
        s.remark(True, "The beam's own strength is only bounded here. Naming its shape as beam checks it.")
