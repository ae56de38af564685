"""A brace's end on its gusset, for any sheet or part of one."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force
from calcs.core.sheet import Sheet
from calcs.practice.members.bolted_end import check_bolted_end
from calcs.practice.members.brace import Brace
from calcs.practice.members.welded_end import check_welded_end
from calcs.standards.aisc_341.f2_braces import check_net_area
from calcs.standards.aisc_360.b_design.basis import AISC_360, TENSION, available_strength
from calcs.standards.aisc_360.d_tension import gross_yielding
from calcs.steel.shapes import need, on_this_part


@equations(AISC_360)
def _greater_force(T_r: Force, C_r: Force) -> Values:
    # Force on the welds or bolts [J1.1]
    R_r: Force = max(T_r, C_r)
    return locals()


def check_end(s: Sheet, shape_input: str = "brace", expected: bool = False) -> bool:
    """Check the brace and its welds or bolts for `T_r` and `C_r`. False if it cannot be built, which fails a check.

    If the forces are the brace's `expected` strengths, its own limit states take `F_ye` and `F_ue` (AISC 341, A3.2).
    Writes `l_lap`, the length of brace on the gusset, and `B_wh` and `L_wh`, where the Whitmore section spreads from.
    """
    brace = Brace(shape_input, *(("F_ye", "F_ue") if expected else ("F_y", "F_u")))
    bolted = "joint" in s and s.joint == "bolted"
    if bolted and s[shape_input].family != "2L":
        s.reject("joint", f"a bolted end is covered for double angles only, and not for {s[shape_input]}; weld it")
    s.heading("The brace at its end")
    need(s, shape_input, "A", "t")
    s.apply(_greater_force)
    if not expected:
        if not on_this_part(s, "T_n"):
            s.apply(gross_yielding)
        available_strength(s, TENSION, "t", "T_n", "R_yield")
        advice = "Use a heavier brace."
        s.check("Yielding of the brace", "T_r", "R_yield", f"{AISC_360}, D2(a)", advice, key="brace_yielding")
    built = (check_bolted_end if bolted else check_welded_end)(s, brace)
    if built and expected:
        check_net_area(s, "A", "A_e", "Brace")
    return built
