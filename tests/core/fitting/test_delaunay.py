"""Stored systems depend on which triangles their points get, also where several choices are as good."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsGeometry, QgsPointXY

from gauss_lambert.core.fitting.delaunay import Delaunay

ON_A_CIRCLE = np.array([5, 4 + 3j, 3 + 4j, 5j, -3 + 4j, -4 + 3j, -5, -4 - 3j, -3 - 4j, -5j, 3 - 4j, 4 - 3j])
A_GRID = np.array([0, 1, 2, 1j, 1 + 1j, 2 + 1j, 2j, 1 + 2j, 2 + 2j])


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7)), min_size=3, max_size=40, unique=True))
def test_delaunay_fills_the_hull_with_empty_circles_even_on_a_lattice(cells):
    points = np.array([complex(*cell) for cell in cells])
    triangles = Delaunay(points, lambda: None).triangles()
    a, b, c = points[triangles].T
    areas = ((b - a).conjugate() * (c - a)).imag / 2
    assert (areas > 0).all()
    assert areas.sum() == pytest.approx(
        QgsGeometry.fromMultiPointXY([QgsPointXY(*c) for c in cells]).convexHull().area()
    )
    centres = a + (abs(b - a) ** 2 * (c - a) - abs(c - a) ** 2 * (b - a)) / (4j * areas)
    assert (np.abs(points - centres[:, None]) > np.abs(a - centres)[:, None] - 1e-9).all()


@pytest.mark.parametrize(
    ("points", "released"),
    [
        (ON_A_CIRCLE, "0 1 11, 1 2 11, 2 3 10, 2 10 11, 3 4 9, 3 9 10, 4 5 8, 4 8 9, 5 6 7, 5 7 8"),
        (A_GRID, "0 1 3, 1 2 4, 1 3 4, 2 4 5, 3 4 6, 4 5 7, 4 6 7, 5 7 8"),
    ],
)
def test_points_on_one_circle_keep_their_released_triangles_in_any_order(points, released):
    for seed in range(20):
        order = np.random.default_rng(seed).permutation(len(points))
        triangles = order[Delaunay(points[order] + 3385000 + 6675000j, lambda: None).triangles()]
        assert ", ".join(f"{a} {b} {c}" for a, b, c in sorted(np.sort(triangles).tolist())) == released
