"""What the whole joint assumes, and the rules of an SCBF that it shares with the seismic calc."""

import re

import pytest

from calcs import calc, size
from calcs.files.case import Case
from calcs.tools.solving.candidates import Search
from tests.practice.chevron_connection.frames import FRAMES, JOINT, changed, failing, sized

V = {"configuration": "V", "L_g": "90 in", "d_g": "28 in", "t_g": "5/8 in", "w": "1/2 in", "L_br": "12.5 ft"}


def reasons(result):
    return [(warning.key, warning.subject) for warning in result.warnings]


@pytest.mark.parametrize(("t_g", "fails"), [(0.725, False), (0.75, True)])
def test_an_scbfs_gusset_is_no_stronger_than_the_web(t_g, fails):
    result = changed("SCBF", t_g=f"{t_g} in")
    assert result.held("web_ratio") == pytest.approx(t_g / 0.725)
    assert ("Web against gusset" in failing(result)) == fails


def test_stiffeners_turn_step_6_into_a_review_and_other_frames_are_spared_it():
    stiffened = changed("SCBF", t_g="3/4 in", stiffeners=True)
    assert "Web against gusset" not in failing(stiffened)
    assert ("stiffeners", "") in reasons(stiffened)
    assert "web_ratio" not in changed("usual", t_g="1 in")


def test_sizing_takes_a_longer_gusset_rather_than_one_stronger_than_the_web():
    frame = FRAMES["SCBF"] | {"configuration": "two-story-X", "beam": "W21x73", "L_b": "50 in", "grade_g": "A36"}
    found = size(Case(JOINT.id, frame | {"t_slab": "0 in"}))
    assert found.found
    assert found.held["t_g"] * 36 <= 0.455 * 50


def test_an_entered_length_is_compared_with_the_layout():
    result = sized("SCBF").run()
    room = result.held("L_wp") - result.held("a_end")
    assert "Brace, fit in the bay" in failing(result.vary(L_br=room + 1))
    assert reasons(result.vary(L_br=room - 6)) == [("long_brace", "L_br")]
    assert not reasons(result.vary(L_br=room - 24))
    assert ("short_brace", "L_br") in reasons(result.vary(L_br=100.0))


def test_outside_an_scbf_a_short_length_is_doubted_only_if_the_brace_needs_it():
    assert not reasons(changed("usual", L_br="6 ft"))
    assert not reasons(changed("usual", L_br="19 ft"))
    assert ("short_brace", "L_br") in reasons(changed("usual", L_br="6 ft", brace="HSS5x5x1/2"))


def test_a_pass_that_a_shorter_brace_would_fail_asks_for_its_length():
    result = sized("SCBF").run()
    K = next(K / 20 for K in range(24, 60) if result.vary(K=K / 20, L_br=result.held("L_short")).status == "fail")
    assert reasons(result.vary(K=K)) == [("assumed", "L_br")]
    assert result.vary(K=K, L_br=result.held("L_br")).verdict == "pass"


def test_the_seismic_calc_takes_the_same_length_and_finds_the_same_web_and_beam():
    joint = changed("SCBF", method="ASD")
    same = {name: joint.held(name) for name in ("method", "beam", "brace", "L_beam", "h", "L_b", "w_g", "L_g", "t_g")}
    paper = calc("chevron-seismic-capacity").evaluate(same | {"beam_section": "midspan"})
    assert paper.held("L_br") == joint.held("L_br")
    for key in ("web_crippling", "web_yielding", "web_sliding", "beam_interaction", "beam_shear", "gusset_at_flange"):
        ours, theirs = ([check.ratio for check in result.checks if check.key == key] for result in (joint, paper))
        assert ours == pytest.approx(theirs)
        assert len(ours) == 2


def test_a_gusset_above_the_beam_folds_above_its_slab():
    clearance = changed("SCBF", **V).held("c_flange")
    assert "Hinge clearance" not in failing(changed("SCBF", **V, t_slab=f"{clearance - 3.8} in"))
    assert "Hinge clearance" in failing(changed("SCBF", **V, t_slab=f"{clearance - 2.7} in"))


@pytest.mark.parametrize(("clearance", "slab"), [({}, 6), ({"c_f": "6.5 in"}, 6.5)])
def test_a_gusset_above_the_beam_may_stand_in_a_slab(clearance, slab):
    joint = V | {"L_g": "72 in", "d_g": "23 in"} | clearance
    assert changed("SCBF", **joint).assumed == {"t_slab": slab}
    assert reasons(changed("SCBF", **joint)) == [("assumed", "t_slab")]
    assert changed("SCBF", **joint, t_slab="0 in").verdict == "pass"
    assert changed("SCBF", **joint | {"configuration": "inverted-V"}).verdict == "pass"


def test_a_weld_may_rely_on_the_ductility_factor():
    small = {"w": "1/4 in", "t_g": "5/8 in", "L_g": "58 in", "d_g": "18 in", "l": "11 in", "w_br": "5/16 in"}
    assert reasons(changed("usual", **small)) == [("rival_weld_ductility", "")]
    assert changed("usual", **small, ductility_factor_alone=True).verdict == "pass"


@pytest.mark.parametrize(
    ("key", "noted", "settled"),
    [
        ("not_reversed", {}, {"directions": "reversed"}),
        ("no_drag", {}, {"P_drag": "10 kip"}),
        ("angles_wider", {"brace": "2L6x4x1/2x3/8LLBB", "t_g": "1/2 in"}, {"t_g": "3/8 in"}),
    ],
)
def test_a_note_says_what_was_taken(key, noted, settled):
    found = (changed("usual", **entries).notes for entries in (noted, noted | settled))
    assert [key in [note.key for note in notes] for notes in found] == [True, False]


def test_where_step_6_is_in_the_way_it_is_named_and_only_thicker_webs_are_tried():
    frame = FRAMES["SCBF"] | {"configuration": "two-story-X", "beam": "W21x73", "L_b": "50 in", "t_slab": "0 in"}
    tried = []
    ranges = {"L_g": Search(("56 in", "96 in")), "d_g": Search(("18 in", "22 in")), "l": Search(("14 in", "20 in"))}
    found = size(Case(JOINT.id, frame), ranges=ranges, progress=lambda _, text: tried.append(text))
    assert (found.found, "step 6" in repr(found)) == (False, True)
    assert found.remedy["beam"].t_w >= 0.5
    assert [text for text in tried if "beam" in text] == [f"Trying beam = {found.remedy['beam']}"]


@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize(("name", "noun"), [("L_g", "length"), ("d_g", "depth")])
def test_the_advised_size_of_gusset_clears_the_review(name, noun, units):
    def tight(entry):
        result = Case(JOINT.id, {name: entry}, "", units).run()
        return [warning for warning in result.warnings if warning.key == f"tight_{noun}"]

    least = JOINT.run().held(f"{name}_fit")
    (reason,) = tight(f"{least - 0.01} in")
    advised = re.search(r"at least ([\d.,]+\s(in|mm))", reason)[1]
    assert not tight(advised)
    assert JOINT.run().held(f"{name}_order") % 0.5 == 0


END_BAY = {
    "L_beam": "30 ft", "h": "14 ft", "beam": "W18x40", "brace": "HSS7x7x3/8", "L_b": "7.5 ft", "P_1": "180 kip",
    "P_2": "-180 kip", "w_g": "0.9 kip/ft", "L_g": "56 in", "d_g": "18 in", "t_g": "5/8 in", "w": "5/16 in",
    "l": "10 in", "w_br": "1/4 in",
}  # fmt: skip


@pytest.mark.parametrize("beam", ["W18x40", "W18x46", "W18x50", "W18x55", "W18x76"])
@pytest.mark.parametrize(
    "way", [{}, {"directions": "one-way"}, {"directions": "one-way", "P_1": "-180 kip", "P_2": "180 kip"}]
)
def test_a_beam_that_needs_the_story_shear_shared_asks_for_k_left(beam, way):
    frame = END_BAY | way | {"beam": beam}
    assert JOINT.run(**frame, k_left=0.5).verdict == "pass"
    fails = any(failing(JOINT.run(**frame, k_left=end)) for end in (0, 1))
    assert [subject for _, subject in reasons(JOINT.run(**frame))] == (["k_left"] if fails else [])
    assert fails or beam != "W18x40"
