"""Beyond the printed values, which tests/every_calc covers. Reference values here are model-computed."""

import numpy as np
import pytest

from benchmarks import pynite_frame
from calcs import Refusal, calc
from calcs.mechanics.frame import RIGID
from calcs.papers.speedcore_wind import drawings, models, tables, wall
from tests.papers.joint_outcomes import doubted

wind, planar, coupled = (calc(f"speedcore-{name}").run for name in ("wind-loads", "planar-wall", "coupled-wall"))
STIFF_BEAMS = {"n_stories": 20, "h_cb": "60 in", "t_w_cb": "1 in", "L_wall": "300 in", "L_cb": "48 in"}
SOUND_PLANAR = {"L_wall": "360 in"}
SOUND_COUPLED = {"h_cb": "34 in"}
SITE = {"K_zt": 1, "damping": 0.02, "V_service": "74 mph"}


def failing(result):
    return [check.name for check in result.checks if not check.ok]


@pytest.mark.parametrize(
    ("gust", "G", "V_base"), [("given", 0.886, 490.18), ("rigid", 0.869724, 481.177), ("flexible", 0.98278, 543.725)]
)
def test_gust_factors(gust, G, V_base):
    result = wind(gust=gust)
    assert (result.held("G_used"), result.held("V_base")) == pytest.approx((G, V_base), rel=1e-4)


def test_the_table_of_floors_repeats_the_steps():
    result = wind(gust="flexible", exposure="B", n_stories=40, h_1="10 ft")
    stories = result.data["stories"]
    ends = (stories.F[0], stories.q_z[-1], stories.p_windward[-1], stories.z[-1])
    assert ends == pytest.approx([result.held(name) for name in ("F_1", "q_h", "p_windward_roof", "H")])


@pytest.mark.parametrize("n_stories", range(1, 41))
def test_every_height_is_in_equilibrium(n_stories):
    result = coupled(n_stories=n_stories, P_lean="300 kip")
    held = result.held
    p_delta = held("N_floor") * result.data["strength"].u.sum()
    assert held("Sum_V") * held("a") + 2 * held("M_r_wall") == pytest.approx(held("OTM") + p_delta)
    single = planar(n_stories=n_stories)
    for base, sway in single.data["sways"].items():
        assert sway.u[-1] == pytest.approx(single.held(f"delta_{base}"), rel=1e-7)


@pytest.mark.parametrize("floor_load", [0, 1440])
def test_the_coupled_wall_agrees_with_pynite(floor_load):
    """Without shear deformation, which the peer lacks. It gets P-Δ as the story shears that our sway implies."""
    example = coupled()
    stories, system, K_base = example.data["stories"], example.data["system"], example.held("K_base")
    system = system._replace(wall=system.wall._replace(GA=RIGID), beam=system.beam._replace(GA=RIGID))
    (ours,) = models.coupled(stories.z, [stories.F], system, K_base, floor_load)
    story_shears = floor_load * np.arange(15, 0, -1) * ours.drifts(stories.h)
    nodes, members, supports = models.coupled_layout(stories.z, system, K_base, 0)
    loads = models.coupled_loads([stories.F - np.diff(story_shears, append=0)])[0]
    peer = pynite_frame.build(nodes, members, supports, loads)
    peer.analyze_linear(sparse=False, check_stability=False)
    assert ours.u == pytest.approx(pynite_frame.displacements(peer, len(nodes))[::2, 0], rel=1e-5)
    assert ours.beam_shears == pytest.approx([abs(peer.members[f"M{m}"].f()[1, 0]) for m in range(30, 45)], rel=1e-5)


def test_one_story_agrees_with_the_force_method():
    """Cut the beam at midspan; its shear closes the gap. This covers shear deformation, arms and springs together."""
    held = coupled(n_stories=1, p_delta=False).held
    h, arm, half, F = held("H"), held("a") / 2, held("L_cb") / 2, held("V_base") / 2
    gap = F * arm * (h**2 / (2 * held("EI_eff")) + h / held("K_base"))
    beam = half**3 / (3 * held("EI_cb")) + half / held("GA_cb")
    flexibility = beam + h / held("EA_eff") + arm**2 * (h / held("EI_eff") + 1 / held("K_base"))
    assert held("V_r_cb") == pytest.approx(gap / flexibility)


def test_frequency_is_just_above_the_first_eigenvalue():
    result = planar()
    z, EI = result.data["service"].z, result.held("EI_eff")
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    flexibility = low**2 * (3 * high - low) / (6 * EI) + low * high / result.held("K_base")
    exact = 1 / (2 * np.pi * np.sqrt(np.linalg.eigvalsh(flexibility * 1440 / 386.09).max()))
    assert exact < result.held("n_wall") < 1.01 * exact  # Rayleigh's quotient is an upper bound


def test_the_papers_planar_wall_meets_its_limits_only_on_its_own_assumptions():
    result = planar()
    assert result.held("drift_max") < 1 / 400 < planar(G_service=0.886).held("drift_max")
    assert planar(gust="flexible").held("delta_spring") == pytest.approx(5.209, abs=1e-3)
    assert failing(result) == ["Roof deflection", "Story drift"]
    assert result.held("delta_roof_own") == pytest.approx(7.26, abs=0.005)


def test_the_own_response_agrees_with_a_flexibility_matrix():
    result = planar()
    held, service = result.held, result.data["own_service"]
    z, h = service.z, service.h
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    flexibility = low**2 * (3 * high - low) / (6 * held("EI_eff")) + low * high / held("K_base") + low / held("GA_eff")
    drift = np.eye(15) - np.eye(15, k=-1)
    leaning = drift.T @ np.diag(1440 * np.arange(15, 0, -1) / h) @ drift
    softened = np.linalg.inv(np.linalg.inv(flexibility) - leaning)
    assert (softened @ service.F)[-1] == pytest.approx(held("delta_roof_own"))
    exact = 1 / (2 * np.pi * np.sqrt(np.linalg.eigvalsh(softened * 1440 / 386.09).max()))
    assert exact < held("n_1_own") < 1.01 * exact
    alone = wind(gust="flexible", n_1=f"{held('n_1_own')} Hz", V="74 mph")
    assert service.F == pytest.approx(alone.data["stories"].F)
    buckling = 0.8 * 1440 / np.linalg.eigvals(flexibility @ leaning).real.max()
    assert planar(w_floor="600 psf").held("N_cr") == pytest.approx(buckling, rel=1e-5)


@pytest.mark.parametrize(
    "entries",
    [{"G": 0.8}, {"gust": "rigid"}, {"gust": "flexible", "n_1": "2 Hz"}, {"p_delta": False}, {"gravity": "unfactored"}],
)
def test_no_assumption_eases_the_checks(entries):
    assert [c.ratio for c in coupled(**entries).checks] == pytest.approx([c.ratio for c in coupled().checks])


@pytest.mark.parametrize("entries", [{"G": 1.3}, {"gust": "flexible", "n_1": "0.1 Hz"}, {"P_lean": "3000 kip"}])
def test_a_severer_assumption_is_kept(entries):
    assert coupled(**entries).held("V_r_cb_own") > coupled().held("V_r_cb_own")


@pytest.mark.parametrize(
    ("run", "entries"),
    [(planar, SOUND_PLANAR), (planar, {"n_stories": 3, "L_wall": "120 in"}), (coupled, SOUND_COUPLED)],
)
def test_a_sound_and_fully_stated_wall_is_a_clean_pass(run, entries):
    assert run(**entries).verdict == "review"
    assert run(**run(**entries).entries(), **SITE).verdict == "pass"


@pytest.mark.parametrize("name", SITE)
def test_a_wall_near_its_limit_rests_on_what_is_assumed_of_the_site(name):
    assert doubted(planar(L_wall="336 in", **SITE | {name: None})) == {name}
    assert not doubted(planar(L_wall="480 in", **SITE | {name: None}))


def test_the_drift_limits_are_recommendations_that_can_be_changed():
    assert "no code requires" in planar().governing.advice
    assert (failing(planar(k_roof=350)), failing(planar(k_roof=350, k_story=270))) == (["Story drift"], [])


def test_the_partly_cracked_wall_agrees_with_the_moment_area_method():
    result = planar(stiffness="partly-cracked")
    held, service, sway = result.held, result.data["own_service"], result.data["own_sway"]
    assert held("M_cr") == pytest.approx(7.5 * 6000**0.5 / 1000 * held("EI_uncr") / held("E_c") / 149.5)
    assert (held("n_cracked"), result.governing.ratio) == (6, pytest.approx(1.337, abs=1e-3))
    h, arm = service.h, held("H") - service.z  # from the top of each story to the roof
    shear = np.cumsum(service.F[::-1])[::-1] + 1440 * np.arange(15, 0, -1) * sway.drifts(h)
    top = np.cumsum((shear * h)[::-1])[::-1] - shear * h
    EI = np.where(np.arange(15) < 6, held("EI_eff"), held("EI_uncr"))
    bending = (top * h * (arm + h / 2) + shear * h**2 / 2 * (arm + 2 * h / 3)) / EI
    turning = (shear @ h) / held("K_base") * held("H")
    assert bending.sum() + turning + shear @ h / held("GA_eff") == pytest.approx(held("delta_roof_own"))
    assert held("M_r_own") == planar().held("M_r_own")


def test_the_service_wind_and_the_frequency_follow_unless_entered():
    assert planar(V="160.5 mph").value("V_service") == pytest.approx(111)
    assert planar(V="160.5 mph", V_service="90 mph").value("V_service") == pytest.approx(90)
    assert wind(gust="flexible", n_stories=7, h_1="16 ft").value("n_1") == pytest.approx(0.75)


def test_a_stiff_building_is_rigid_and_takes_the_least_wind():
    result = planar(n_stories=2, V="90 mph", exposure="B", gust="rigid")
    assert result.held("G_used_own") == result.held("G_used")
    assert result.held("V_base_own") == pytest.approx(0.016 * 120 * 31 / 2)


def test_the_checked_forces_are_in_equilibrium():
    result = coupled()
    held = result.held
    overturning = held("M_base_own") + 1.2 * 1440 * result.data["own_strength"].u.sum()
    assert held("Sum_V_own") * held("a") + 2 * held("M_r_wall_own") == pytest.approx(overturning)
    section = wall.plastic_section(held, wall.WALL_BOX)
    assert held("M_c_own_T") == pytest.approx(0.9 * section.moment(-held("T_r_wall_own") / 0.9))


def test_asd_takes_six_tenths_of_the_wind_for_strength_only():
    lrfd, asd = planar(), planar(method="ASD")
    assert asd.held("ratio_M") == pytest.approx(lrfd.held("ratio_M") * 0.6 * 0.9 * 1.67)
    assert asd.held("delta_spring") == lrfd.held("delta_spring")


@pytest.mark.parametrize(
    ("entries", "ratio"),
    [
        ({}, 1.011),
        ({"gust": "flexible"}, 1.108),
        ({"P_lean": "1124 kip"}, 1.074),
        ({"p_delta": False}, 0.994),
        ({"t_f_cb": "7/8 in"}, 0.938),
    ],
)
def test_the_papers_coupling_beam(entries, ratio):
    result = coupled(**entries)
    assert result.held("ratio_M_cb") == pytest.approx(ratio, abs=6e-4)
    assert failing(result) == ["Beam flexure"]


def test_each_remedy_is_the_least_that_passes():
    start = tables.at_own_frequency(tables.with_leaning_load(coupled()))
    found = tables.least_passing(start, "h_cb", own_frequency=True)
    assert (start.held("P_lean"), found.status) == (pytest.approx(1124), "pass")
    assert found.held("n_1") == pytest.approx(found.held("n_wall"), rel=1e-3)
    assert tables.at_own_frequency(found.vary(h_cb=found.held("h_cb") - 1)).status == "fail"
    assert tables.least_passing(planar(d_tie="3/8 in"), "L_wall") is None


@pytest.mark.parametrize("P_story", [0, 158, 500])
def test_the_moment_shown_is_the_sections_own(P_story):
    result = coupled(P_story=f"{P_story} kip", V="125 mph")
    held, section = result.held, wall.plastic_section(result.held, wall.WALL_BOX)
    for side, force in (("T", -held("T_r_wall")), ("C", held("P_r_wall"))):
        assert held(f"C_c_wall_{side}") + held(f"C_s_wall_{side}") - held(f"T_s_wall_{side}") == pytest.approx(force)
        assert held(f"M_n_wall_{side}") == pytest.approx(section.moment(force))
    assert ("Wall tension" in [check.name for check in result.checks]) == (held("T_r_wall_own") > 0)


def test_uplift_past_yield_leaves_no_flexural_strength():
    result = coupled(V="180 mph", P_story="0 kip")
    assert result.held("M_c_wall_T") == 0
    assert {"Wall tension", "Flexure, windward wall"} <= set(failing(result))


def test_the_worst_moment_may_be_above_the_base():
    result = coupled(**STIFF_BEAMS)
    ratios = {check.name: check.ratio for check in result.checks}
    assert ratios["Wall flexure above the base"] > ratios["Flexure, windward wall"]
    assert "M_r_own_upper" not in coupled()


@pytest.mark.parametrize(("L_cb", "K_c"), [(36, 10), (40, 10), (48, 5.5), (56, 1), (120, 1)])
def test_short_beams_gain_strut_action(L_cb, K_c):
    assert coupled(L_cb=f"{L_cb} in", h_cb="40 in", t_w_cb="1 in").held("K_c_cb") == pytest.approx(K_c)


def test_a_wall_buckles_about_its_weak_axis():
    assert coupled().held("P_c_wall") == pytest.approx(17573.8, rel=1e-5)
    slender = coupled(t_sc="10 in", h_1="35 ft")
    assert slender.held("P_n_wall") == pytest.approx(0.877 * slender.held("P_e_wall"))
    assert [coupled(n_stories=n, h_1="10 ft").value("L_c") for n in (1, 2)] == [10, 14]


@pytest.mark.parametrize(
    ("entries", "name"),
    [
        ({"s_tie": "15 in", "d_tie": "1 in"}, "Plate slenderness"),
        ({"d_tie": "1/2 in"}, "Ties of the empty module"),
        ({"s_tie": "19 in", "t_p": "3/4 in", "d_tie": "1 in"}, "Tie spacing"),
        ({"t_p": "1 in", "d_tie": "1 in"}, "Most steel"),
        ({"t_sc": "160 in", "t_pf": "3 in", "L_wall": "2000 in", "d_tie": "1.25 in"}, "Least steel"),
        ({"V": "160 mph", "V_service": "74 mph"}, "Flexure"),
        ({"t_sc": "30 in", "d_tie": "1 in"}, "End plate slenderness"),
        ({"d_tie": "12 in"}, "Room between ties"),
        ({"f_c": "2.9 ksi", "L_wall": "400 in"}, "Least concrete strength"),
        ({"f_c": "11 ksi"}, "Most concrete strength"),
        ({"F_y": "80 ksi", "s_tie": "10 in"}, "Most steel strength"),
        ({"L": "29 ft"}, "Fit in the plan"),
        ({"n_stories": 35}, "Sway stability"),
    ],
)
def test_each_check_can_fail_alone(entries, name):
    assert failing(planar(**SOUND_PLANAR | entries)) == [name]


def test_coupled_walls_that_cannot_stand_or_be_built_fail():
    assert failing(coupled(P_lean="30000 kip")) == ["Sway stability"]
    assert failing(coupled(**SOUND_COUPLED, b_cb="19 in")) == ["Beam within the wall"]
    assert failing(coupled(**SOUND_COUPLED, L="34 ft")) == ["Fit in the plan"]
    assert planar(**SOUND_PLANAR, f_c="69 MPa").status == "pass"


@pytest.mark.parametrize(
    ("run", "inside", "outside", "words"),
    [
        (wind, {"n_stories": 5, "h_1": "19 ft"}, {"n_stories": 5, "h_1": "19.1 ft"}, "makes the building flexible"),
        (wind, {"gust": "flexible"}, {"gust": "rigid"}, "makes the building flexible"),
        (wind, {"n_stories": 21, "h_1": "20 ft"}, {"n_stories": 22}, "tunnel"),
        (wind, {"gust": "flexible"}, {"gust": "flexible", "n_1": "0.4 Hz"}, "above the approximate"),
        (wind, {}, {"V": "90 mph", "exposure": "B", "n_stories": 2}, "below the least"),
        (planar, {}, {"n_stories": 19}, "close to buckling"),
        (planar, {"damping": 0.03}, {"damping": 0.04}, "more than a building has"),
        (planar, {"V": "148 mph"}, {"V": "150 mph", "V_service": "74 mph"}, "does not go with"),
        (planar, {"d_tie": "6 in"}, {"d_tie": "7 in"}, "one diameter between"),
        (wind, {"n_stories": 22, "across_wind_checked": True}, {"n_stories": 22}, "tunnel"),
        (coupled, {}, {"gravity": "unfactored"}, "understates uplift"),
    ],
)
def test_warnings(run, inside, outside, words):
    assert [any(words in text for text in run(**entries).warnings) for entries in (inside, outside)] == [False, True]


@pytest.mark.parametrize(
    ("run", "entries", "name", "words"),
    [
        (wind, {"n_stories": 0}, "n_stories", "at least 1"),
        (wind, {"n_systems": 1.5}, "n_systems", "whole number"),
        (wind, {"gust": "flexible", "n_1": "0.009 Hz"}, "n_1", "at least"),
        (planar, {"t_p": "9 in"}, "t_p", "no core"),
        (planar, {"t_pf": "150 in"}, "t_pf", "no core"),
        (planar, {"h_typ": "1e-5 in"}, "h_1", "cannot be analyzed"),
        (coupled, {"t_f_cb": "12 in"}, "t_f_cb", "no core"),
        (coupled, {"t_w_cb": "9 in"}, "t_w_cb", "no core"),
        (coupled, {"h_cb": "14 ft"}, "h_cb", "height of a story"),
        (coupled, {"t_f_cb": "0.31 in"}, "t_f_cb", "not compact"),
        (coupled, {"t_w_cb": "0.31 in"}, "t_w_cb", "not compact"),
        (coupled, {"P_story": "-1 kip"}, "P_story", "at least 0"),
    ],
)
def test_refusals(run, entries, name, words):
    with pytest.raises(Refusal, match=words) as refusal:
        run(**entries)
    assert refusal.value.name == name


def test_plates_just_inside_the_compact_limits_are_accepted():
    assert coupled(t_f_cb="0.32 in", t_w_cb="0.33 in").status == "fail"


def test_cover():
    assert "<text" not in drawings.cover().svg()


@pytest.mark.parametrize(
    ("entries", "source"),
    [
        ({}, "the input G"),
        ({"gust": "rigid"}, "a rigid building"),
        ({"gust": "flexible", "n_1": "0.9 Hz"}, "n_1 = 0.9"),
    ],
)
def test_the_note_on_the_gust_factor_says_where_the_first_one_came_from(entries, source):
    (note,) = (note for note in planar(**entries).notes if note.key == "own_gust")
    assert source in note
