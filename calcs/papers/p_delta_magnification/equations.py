"""B1 three ways. r is M_A/M_B, positive in reverse curvature; p is αP_r/P_e1; ξ is x/L from end A."""

from calcs.core.equations import Values, equations
from calcs.core.kinds import Force, Moment, Ratio, Span
from calcs.core.maths import atan, atan2, cos, pi, sin, sqrt
from calcs.papers.p_delta_magnification import PAPER
from calcs.standards.aisc_360.b_design.basis import AISC_360

SOURCE = PAPER.authors


@equations(SOURCE)
def exact(r: Ratio, p: Ratio) -> Values:
    # Stability parameter, in radians [Eq. 6]
    u: Ratio = pi * sqrt(p)
    # Moment ratio below which the peak leaves end B [=slope of Lui (2025), Eq. 7, at end B]
    r_0: Ratio = -cos(u)
    # Coefficient of the sine in the moment diagram [Eq. 7]
    C: Ratio = (1 + r * cos(u)) / sin(u)
    # Place of the largest moment, as a share of the length from end A [Eq. 9, with the root inside the span]
    x_max: Ratio = atan2(C, -r) / u if r < r_0 else 1.0
    # Exact elastic multiplier [Eq. 10]
    B1_exact: Ratio = sqrt(C**2 + r**2) if r < r_0 else 1.0
    return locals()


@equations(SOURCE)
def moment_diagram(r: Ratio, u: Ratio, C: Ratio, xi: Ratio) -> Values:
    # First-order moment over M_B [Eq. 5]
    m_1: Ratio = (1 + r) * xi - r
    # Second-order moment over M_B [Eq. 7]
    m_2: Ratio = C * sin(u * xi) - r * cos(u * xi)
    return locals()


@equations(SOURCE)
def approximations(r: Ratio, p: Ratio, B1_exact: Ratio) -> Values:
    # Equivalent moment factor of the Specification [=AISC 360-22, Eq. A-8-4]
    C_m_AISC: Ratio = 0.6 - 0.4 * r
    # Multiplier of the Specification [=AISC 360-22, Eq. A-8-3]
    B1_AISC: Ratio = max(1, C_m_AISC / (1 - p))
    # Its error; negative is unconservative [=comparison]
    error_AISC: Ratio = B1_AISC / B1_exact - 1
    # Proposed equivalent moment factor [Eq. 12]
    C_m_proposed: Ratio = 0.6 - (0.4 + 0.25 * p) * r
    # Proposed multiplier [Eq. 13]
    B1_proposed: Ratio = max(1, C_m_proposed / (1 - p)) if r <= 0 else 1.0
    # Its error; negative is unconservative [=comparison]
    error_proposed: Ratio = B1_proposed / B1_exact - 1
    return locals()


@equations(SOURCE)
def as_published(r: Ratio, u: Ratio, C: Ratio, B1_exact: Ratio) -> Values:
    # The principal root of Eq. 9, which the paper tabulates [Table 1]
    x_paper: Ratio = atan(-C / r) / u if r != 0 else pi / (2 * u)
    # The multiplier that follows from that root. Never for design [Table 2]
    B1_paper: Ratio = B1_exact if 0 <= x_paper <= 1 else 1.0
    return locals()


@equations(SOURCE)
def end_moments(M_A: Moment, M_B: Moment) -> Values:
    # Smaller end moment, which the paper calls M_A [Eq. 3]
    M_1: Moment = min(abs(M_A), abs(M_B))
    # Larger end moment, which the paper calls M_B [Eq. 3]
    M_2: Moment = max(abs(M_A), abs(M_B))
    return locals()


@equations(SOURCE)
def single_curvature(M_A: Moment, M_B: Moment) -> Values:
    # Moment ratio, negative in single curvature [Eq. 3]
    moment_ratio: Ratio = -M_A / M_B if M_B > 0 else 0.0
    return locals()


@equations(SOURCE)
def reverse_curvature(M_A: Moment, M_B: Moment) -> Values:
    # Moment ratio, positive in reverse curvature [Eq. 3]
    moment_ratio: Ratio = M_A / M_B if M_B > 0 else 0.0
    return locals()


@equations(SOURCE)
def required_moment(chosen: Ratio, M_B: Moment) -> Values:
    # Multiplier used for design [=the chosen basis]
    B1: Ratio = chosen
    # Required second-order moment, without sway [Eq. 1a]
    M_r: Moment = B1 * M_B
    return locals()


@equations(SOURCE)
def claimed_accuracy(B1_exact: Ratio) -> Values:
    # Least multiplier within the 5% that the paper claims [Conclusions]
    B1_least: Ratio = 0.95 * B1_exact
    return locals()


@equations(AISC_360)
def end_moment_shear(M_2: Moment, moment_ratio: Ratio, L_c1: Span) -> Values:
    # Shear from the end moments [=statics]
    V_r: Force = M_2 * (1 + moment_ratio) / L_c1
    return locals()


@equations(AISC_360)
def quarter_points(M_2: Moment, moment_ratio: Ratio, L_b: Span, L_c1: Span) -> Values:
    """Of the unbraced lengths along a straight moment diagram, the one at the larger end moment governs."""
    # Fall in moment over a quarter of the unbraced length that starts at the larger end moment [=statics]
    Delta_M: Moment = M_2 * (1 + moment_ratio) * L_b / (4 * L_c1)
    # Moment at its quarter point [F1]
    M_q1: Moment = abs(M_2 - Delta_M)
    # Moment at its centre [F1]
    M_q2: Moment = abs(M_2 - 2 * Delta_M)
    # Moment at its three-quarter point [F1]
    M_q3: Moment = abs(M_2 - 3 * Delta_M)
    return locals()
