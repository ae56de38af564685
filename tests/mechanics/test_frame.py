"""The plane frame, against closed forms and PyNiteFEA."""

import math

import numpy as np
import pytest

from benchmarks import pynite_frame
from calcs.mechanics.frame import FIXED, RIGID, Frame, Member, Unstable

EA, EI, GA, L = 5e5, 3e7, 4e4, 120.0
PINNED = (RIGID, RIGID, 0)


def column(pieces=1, base=FIXED, **member):
    nodes = [(0, L * n / pieces) for n in range(pieces + 1)]
    return Frame(nodes, [Member(n, n + 1, EA, EI, **member) for n in range(pieces)], {0: base})


def tip_load(pieces=1, load=(1, 0, 0)):
    return np.array([*[(0, 0, 0)] * pieces, load])


@pytest.mark.parametrize("angle", [0, 0.6, math.pi / 2, 2.5, -2])
def test_a_cantilever_at_any_angle_bends_shears_and_stretches(angle):
    along, across = np.array([math.cos(angle), math.sin(angle)]), np.array([-math.sin(angle), math.cos(angle)])
    frame = Frame([(0, 0), tuple(L * along)], [Member(0, 1, EA, EI, GA)], {0: FIXED})
    response = frame.solve(tip_load(load=(*(3 * along + 2 * across), 0)))
    *moved, turned = response.displacements[1]
    assert (moved @ along, moved @ across, turned) == pytest.approx(
        (3 * L / EA, 2 * (L**3 / (3 * EI) + L / GA), L**2 / EI)
    )
    assert (response.tension[0], response.shear[0], *response.end_moments[0]) == pytest.approx(
        (3, -2, -2 * L, 0), abs=1e-9
    )
    assert response.reactions[0] == pytest.approx([*-(3 * along + 2 * across), -2 * L])


def test_shear_deformation_relieves_a_propped_cantilever():
    frame = Frame([(0, 0), (L, 0)], [Member(0, 1, EA, EI, GA)], {0: FIXED, 1: PINNED})
    moments = frame.solve(tip_load(load=(0, 0, 1))).end_moments[0]
    # By the force method: the prop's force undoes the moment's deflection.
    prop = (L**2 / (2 * EI)) / (L**3 / (3 * EI) + L / GA)
    assert moments == pytest.approx([prop * L - 1, 1])


def test_rigid_arms_leave_only_the_length_between_them_to_deform():
    response = column(GA=GA, start_arm=20, end_arm=30).solve(tip_load())
    assert response.displacements[1, 0] == pytest.approx((100**3 - 30**3) / (3 * EI) + 70 / GA)
    assert response.end_moments[0] == pytest.approx([100, -30])


def test_springs():
    response = column(base=(50, RIGID, 2e6)).solve(tip_load())
    assert response.displacements[1, 0] == pytest.approx(1 / 50 + L**2 / 2e6 + L**3 / (3 * EI))
    assert response.reactions == pytest.approx(np.array([[-1, 0, L], [0, 0, 0]]))


def test_p_delta_of_one_member_is_the_story_multiplier():
    stiffness, P = 3 * EI / L**3, 2000
    response = column(compression=P).solve(tip_load())
    sway = response.displacements[1, 0]
    assert sway == pytest.approx(1 / (stiffness - P / L))
    assert response.reactions[0] == pytest.approx([-1, 0, L + P * sway])


def test_p_delta_converges_on_the_exact_beam_column():
    P = 0.6 * math.pi**2 * EI / (2 * L) ** 2
    k = math.sqrt(P / EI)
    sway = column(40, compression=P).solve(tip_load(40)).displacements[-1, 0]
    assert sway == pytest.approx((math.tan(k * L) - k * L) / (P * k), rel=5e-4)


def test_a_column_is_stable_up_to_eulers_load_and_no_further():
    euler = math.pi**2 * EI / (2 * L) ** 2
    assert column(40, compression=0.999 * euler).solve(tip_load(40)).displacements[-1, 0] > 0
    for multiple in (1.001, 12):  # past the second mode the determinant is positive again
        with pytest.raises(Unstable):
            column(40, compression=multiple * euler)


@pytest.mark.parametrize("base", [PINNED, (0, RIGID, RIGID), (0, 0, 0)])
@pytest.mark.parametrize("pieces", [1, 7])
def test_a_mechanism_is_unstable(base, pieces):
    with pytest.raises(Unstable):
        column(pieces, base)


@pytest.mark.parametrize("member", [{"start_arm": 60, "end_arm": 60}, {"GA": 0}, {"GA": math.nan}])
def test_an_impossible_member_is_refused(member):
    with pytest.raises(ValueError, match="every member"):
        column(**member)


def test_load_cases_are_solved_together():
    frame, cases = column(3, GA=GA), np.random.default_rng(1).normal(size=(2, 4, 3))
    for together, alone in zip(frame.solve(cases), frame.solve(cases[1]), strict=True):
        assert together[1] == pytest.approx(alone)


def test_a_gable_frame_agrees_with_pynite():
    nodes = [(0, 0), (10, 150), (200, 230), (400, 160), (400, 0)]
    members = [
        Member(0, 1, EA, EI),
        Member(1, 2, EA, 2 * EI, RIGID, 15, 25),
        Member(3, 2, EA, EI, end_arm=12),
        Member(3, 4, 2 * EA, EI),
        Member(1, 3, EA / 9, EI / 50),
    ]
    supports, loads = (
        {0: (RIGID, RIGID, 4e5), 4: (300, RIGID, 0)},
        np.random.default_rng(2).normal(size=(5, 3)) * (10, 10, 900),
    )
    peer = pynite_frame.build(nodes, members, supports, loads)
    # Its test of stability is a limit on round-off, which the stiff arms come within ten times of.
    peer.analyze_linear(sparse=False, check_stability=False)
    response = Frame(nodes, members, supports).solve(loads)
    assert response.displacements == pytest.approx(pynite_frame.displacements(peer, 5), rel=1e-5, abs=1e-9)
    for m in range(len(members)):
        forces = peer.members[f"M{m}"].f().ravel()
        assert response.tension[m] == pytest.approx(forces[6], rel=1e-4)
        assert abs(response.end_moments[m]) == pytest.approx(abs(forces[[5, 11]]), rel=1e-4)


def test_a_swaying_portal_agrees_with_pynites_second_order_analysis():
    """The peer's members include P-δ, which ours reach when a column is cut into pieces."""
    P, pieces = 3000, 24

    def portal(count, compression):
        nodes = [(x, L * n / count) for n in range(count + 1) for x in (0, 2 * L)]
        members = [Member(n, n + 2, 1e3 * EA, EI, compression=compression) for n in range(2 * count)]
        loads = np.zeros((len(nodes), 3))
        loads[-2:] = (0.01, compression - P, 0)
        return nodes, [*members, Member(2 * count, 2 * count + 1, 1e3 * EA, EI)], {0: FIXED, 1: FIXED}, loads

    peer = pynite_frame.build(*portal(4, 0))
    peer.analyze_PDelta(check_stability=False)
    ours, first_order = (
        Frame(*layout).solve(loads).displacements[-2, 0] for *layout, loads in (portal(pieces, P), portal(1, 0))
    )
    assert ours > 1.25 * first_order
    assert ours == pytest.approx(pynite_frame.displacements(peer, 10)[-2, 0], rel=5e-4)
