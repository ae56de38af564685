import math
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import KDTree
from skfem import Basis, ElementHex1

from calcs.mechanics.attachment import Attachment
from calcs.mechanics.attachment_mesh import attachment_mesh
from calcs.mechanics.attachment_model import toe_stresses
from calcs.mechanics.verified import first_largest

SPECIMEN = Attachment(math.radians(30), 8.0, 0.5, 4.0, 0.3125, True, 20.0, 16.0, 0.5)


def random_shapes(count):
    """Over all that the calc accepts, with flanges from the least that fits to far larger."""
    rng = random.Random(1)
    for _ in range(count):
        theta = math.radians(rng.choice([0, 45, 90, rng.uniform(0, 90), rng.uniform(0, 90)]))
        t, w = (0.1 * 50 ** rng.random() for _ in range(2))
        length, height = t * 2 * 30 ** rng.random(), w * rng.uniform(1.5, 20)
        shape = Attachment(theta, length, t, height, w, rng.random() < 0.5, 0, 0, 1.0)
        length, width = (least * rng.choice([1, rng.uniform(1, 5)]) for least in shape.room)
        yield replace(shape, flange_length=length, flange_width=width)


def test_the_mesh_fills_the_solid_with_sound_bricks():
    for shape in random_shapes(60):
        mesh = attachment_mesh(shape, 0.4)
        basis = Basis(mesh, ElementHex1(), intorder=3)
        at_corners = basis.mapping.detDF(ElementHex1.doflocs.T)
        assert (at_corners.min(axis=1) * at_corners.max(axis=1) > 0).all(), shape
        L, t, w = shape.length, shape.thickness, shape.weld
        welds = w**2 * L + shape.wrapped * (w**2 * t + 4 * w**3 / 3)
        in_flange = mesh.p[2, mesh.t].mean(axis=0) < 0
        assert basis.dx[in_flange].sum() == pytest.approx(shape.flange_length * shape.flange_width), shape
        assert basis.dx[~in_flange].sum() == pytest.approx(L * t * shape.height + welds, rel=1e-3), shape
        assert KDTree(mesh.p.T).query((mesh.p * [[-1], [-1], [1]]).T)[0].max() < 1e-9, shape


@pytest.mark.parametrize("wrapped", [True, False])
def test_only_the_welds_join_the_plate_to_the_flange(wrapped):
    shape = replace(SPECIMEN, wrapped=wrapped)
    mesh = attachment_mesh(shape, 0.2)
    above = mesh.p[2, mesh.t].mean(axis=0) > 0
    shared = (mesh.f2t[1] >= 0) & (above[mesh.f2t[0]] != above[mesh.f2t[1]])
    a, b, c, d = mesh.p[:, mesh.facets[:, shared]].transpose(1, 2, 0)
    area = np.linalg.norm(np.cross(c - a, d - b), axis=1).sum() / 2
    assert area == pytest.approx(4 * shape.toe[0] * shape.toe[1] - 8 * 0.5)


def test_the_stress_far_from_the_attachment_is_the_nominal_one():
    x, _, stress = toe_stresses(SPECIMEN, "free", 0.2).nodes
    assert stress[abs(x) > 9.99] == pytest.approx(1, abs=0.02)


def test_the_hot_spot_is_at_the_leading_corner_and_its_path_passes_through_the_readings():
    toe = toe_stresses(SPECIMEN, "free", 0.2)
    assert math.dist(toe.toe, SPECIMEN.outline(*SPECIMEN.toe)[0]) < 0.2
    assert np.interp([0, 0.2, 0.5], *toe.path) == pytest.approx([toe.peak, toe.near, toe.far])


def test_round_off_does_not_choose_between_two_hot_spots_that_mirror_each_other():
    assert [first_largest([1, 2 + noise, 2, 0]) for noise in (-1e-12, 1e-12, -1e-6)] == [1, 1, 2]
    along_the_flange = replace(SPECIMEN, theta=math.pi / 2, wrapped=False)
    assert toe_stresses(along_the_flange, "free", 0.2).toe[1] < -0.2
