"""A chevron joint in a special concentrically braced frame, after Roeder et al. (2021)."""

from calcs.core.equations import Values, equations
from calcs.core.inputs import Switch
from calcs.core.kinds import Force, ForcePerLength, Length, Ratio, Stress, Text
from calcs.core.maths import at_most, negated
from calcs.core.sheet import Sheet
from calcs.methods.chevron.beam import Beam
from calcs.standards.aisc_341 import AISC_341, d1_members, f2_braces
from calcs.steel.shapes import need

SOURCE = "Roeder et al. (2021)"
_OURS = f"Ours, for {SOURCE}"
STIFFENERS = Switch("stiffeners", "Web and gusset are stiffened", False)
WELDS_SCOPE = (
    "AISC 341 makes some of an SCBF's welds demand critical (F2.6a, unconfirmed), such as those of column splices, "
    "base plates and beam-to-column connections. Their filler metal and inspection are not checked here."
)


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


@equations("AISC 341-22", unconfirmed=True)
def expected_demands(T_exp: Force, C_exp: Force, alpha_s: Ratio) -> Values:
    # Tension that the brace's end must carry [F2.6c.1]
    T_r: Force = T_exp / alpha_s
    # Compression that it must carry [F2.6c.2]
    C_r: Force = C_exp / alpha_s
    return locals()


@equations("AISC 341-22", unconfirmed=True)
def at_expected_strength(P_T: Force, P_C: Force, kappa: Ratio) -> Values:
    # Force in the tension brace [F2.3]
    T: Force = kappa * P_T
    # Force in the compression brace [F2.3]
    C: Force = kappa * P_C
    return locals()


def check_developing_weld(s: Sheet, name: str, which: str = "") -> None:
    """Step 3. Needs r_1 and phi_weld, and writes `w_req`."""
    s.apply(f2_braces.gusset_weld_demand, R_y="R_y_g", F_y="F_y_g")
    s.apply(weld_size)
    advice = "Use a leg of at least {w_req}, or a thinner gusset."
    s.check(
        name, "w_req", "w", f"{AISC_341}, F2.6c.4; {SOURCE}, step 3", advice, key="weld_develops_gusset", which=which
    )


def check_web_against_gusset(s: Sheet, t_g: str = "t_g") -> None:
    """Step 6: the welds can deliver the gusset's whole yield force, and only the web holds the flange against it."""
    s.apply(web_against_gusset, t_g=t_g)
    if not s.stiffeners:
        advice = (
            "The gusset is stronger than the web, so the web would yield before the gusset folds. Use a beam with a "
            "thicker web or a thinner gusset, or stiffen both and set stiffeners."
        )
        s.check("Web against gusset", "web_ratio", None, f"{SOURCE}, step 6", advice, key="web_against_gusset")
        return
    s.note("The web and the gusset are stiffened, so this ratio is not checked.")
    s.warn(
        negated(at_most(s.web_ratio, 1)),
        "The design relies on stiffeners, since the gusset is {web_ratio} times as strong as the web, and Roeder et "
        "al. give no rule for their size. Design them yourself, or use a thicker web or a thinner gusset.",
        key="stiffeners",
    )


def check_beam_ductility(s: Sheet, beam: Beam, cases: tuple[str, str]) -> None:
    """After the beam's two load cases, which are on those parts of the sheet."""
    s.heading("The beam's ductility and bracing")
    member = s.part(beam.part)
    member.apply(greatest_axial_force, P_r_a=f"P_r_{cases[0]}", P_r_b=f"P_r_{cases[1]}")
    need(member, "beam", "A", "r_y", "Z_x", "h_o")
    member.apply(f2_braces.expected_yield)
    d1_members.check_beam_ductility(member, lamb_f=f"lamb_f_{beam.part}_x")
    f2_braces.check_chevron_beam_bracing(s, **{name: member.term(name).name for name in ("F_ye", "r_y", "Z_x", "h_o")})
