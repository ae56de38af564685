"""A joint that a hand method passes must stand in the finite element model."""

import pytest

from calcs.practice.chevron_comparison import random_joints as joints
from calcs.practice.chevron_comparison import sized_joints
from calcs.practice.chevron_comparison.random_joints import METHODS, STUDY


def test_no_joint_of_the_stored_study_collapses():
    assert [row["seed"] for row in STUDY.rows] == list(joints.SEEDS)
    assert all(row[f"A_b_{method}"] <= row["A_b_limit"] for row in STUDY.rows for method in METHODS)


@pytest.mark.parametrize("method", METHODS)
def test_no_method_now_passes_a_load_that_collapsed_the_model(method):
    for row in STUDY.rows:
        assert not joints.passes(joints.random_joint(int(row["seed"])), method, row["A_b_limit"]), row


# Each collapses under a load that a paper's own checks pass: by the Whitmore section, the section at the braces' ends,
# the shear through gusset and beam, and sliding under bearing.
@pytest.mark.parametrize("seed", [31, 37, 83, 160])
def test_a_joint_loaded_to_a_ratio_of_one_stands(seed):
    joint = joints.random_joint(seed)
    limit = joints.collapse_load(joint, "coarse")
    assert all(joints.greatest_passing_load(joint, method) < limit for method in METHODS)


def test_the_stored_study_is_what_the_calcs_give():
    stored = STUDY.rows[0]
    joint = joints.random_joint(int(stored["seed"]))
    assert joints.collapse_load(joint, "coarse") == pytest.approx(stored["coarse"], rel=2e-3)
    for method in METHODS:
        assert joints.greatest_passing_load(joint, method) == pytest.approx(stored[f"A_b_{method}"], abs=0.1)


def test_no_sized_joint_of_the_stored_study_collapses():
    rows = sized_joints.STUDY.rows
    assert [row["seed"] for row in rows] == list(sized_joints.SEEDS)
    assert all(row["A_b"] < row["A_b_limit"] for row in rows)
    assert sized_joints.study(0) == pytest.approx({k: v for k, v in rows[0].items() if k != "seed"}, rel=2e-3)
