"""The cells that a shape touches."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsGeometry, QgsRectangle

from gauss_lambert.core.sheets.touching import Shapes, touched_cells
from gauss_lambert.core.wkb import Vertices


def touched(wkt, slack=1e-9):
    """It is taken between two other geometries, which must make no difference."""
    around = "Polygon((-5 -5, 20 -5, 20 20, -5 20, -5 -5))"
    vertices = Vertices([QgsGeometry.fromWkt(one).asWkb().data() for one in (around, wkt, around)])
    shapes = Shapes(vertices.east, vertices.north, vertices.run, vertices.role, vertices.owner)
    owner, column, row = touched_cells(shapes, range(8), range(8), (slack, slack))
    assert np.sum(owner != 1) == 128
    return set(zip(column[owner == 1].tolist(), row[owner == 1].tolist()))


@pytest.mark.parametrize(
    ("wkt", "cells"),
    [
        ("Polygon((1 1, 2 1, 2 2, 1 2, 1 1))", {(1, 1)}),
        ("Polygon((0 0, 2 0, 0 2, 0 0))", {(0, 0), (1, 0), (0, 1)}),
        ("LineString(1 0.5, 1 1.5)", {(1, 0), (1, 1)}),
        ("LineString(0.5 0.5, 0.7 1)", {(0, 0)}),
        ("LineString(1 1, 0.5 0.5)", {(0, 0)}),
        ("LineString(0.5 1.5, 0.7 1)", {(0, 1)}),
        ("LineString(0.2 0.5, 0.5 1, 0.8 0.5)", {(0, 0)}),
        ("LineString(1 1, 1 2)", {(1, 1)}),
        ("LineString(1 1, 1 1)", {(1, 1)}),
        ("LineString(1 1, 2 1, 2 2, 1 2, 1 1)", {(1, 1)}),
        ("LineString(0.5 0.5, 0.7 1.000001)", {(0, 0), (0, 1)}),
        ("GeometryCollection(LineString(0.5 0.5, 0.7 1), Point(0.7 1))", {(0, 0), (0, 1)}),
        ("Polygon((0 -1, 1 -1, 1 0, 0 0, 0 -1))", set()),
        ("LineString(-1e15 0.5, 1.5 0.5)", {(0, 0), (1, 0)}),
        (
            "Polygon((0 0, 3 0, 3 3, 0 3, 0 0),(1 1, 2 1, 2 2, 1 2, 1 1))",
            {(x, y) for x in range(3) for y in range(3)} - {(1, 1)},
        ),
        ("MultiPolygon(((0 0, 1 0, 1 1, 0 1, 0 0)),((0 0, 1 0, 1 1, 0 1, 0 0)))", {(0, 0)}),
    ],
)
def test_edge_cases_of_touching(wkt, cells):
    assert touched(wkt) == cells


@given(st.integers(0, 10**6), st.booleans())
def test_touching_agrees_with_geos(seed, closed):
    random = np.random.default_rng(seed)
    angles = (np.arange(9) + random.random(9)) * 2 * np.pi / 9
    points = [f"{z.real} {z.imag}" for z in 4 + 4j + random.uniform(0.3, 7, 9) * np.exp(1j * angles)]
    wkt = f"Polygon(({','.join(points + points[:1])}))" if closed else f"LineString({','.join(points)})"
    shape = QgsGeometry.fromWkt(wkt)
    cells = {(x, y): QgsGeometry.fromRect(QgsRectangle(x, y, x + 1, y + 1)) for x in range(8) for y in range(8)}
    exactly, forgiving = touched(wkt), touched(wkt, 0.1)
    assert exactly == {cell for cell, square in cells.items() if shape.intersects(square)}
    deeply = {cell for cell, square in cells.items() if shape.intersects(square.buffer(-0.1, 1))}
    assert deeply <= forgiving <= exactly
    # What is forgiven lies within the tolerance of what is kept.
    kept = QgsGeometry.unaryUnion(
        [QgsGeometry.fromRect(cells[cell].boundingBox().buffered(0.1001)) for cell in forgiving]
    )
    inner = QgsGeometry.fromRect(QgsRectangle(0.11, 0.11, 7.89, 7.89))
    assert shape.intersection(inner).difference(kept).isEmpty()


@pytest.mark.parametrize(
    ("wkt", "cells"),
    [
        ("Polygon((0.95 0.95, 2.05 0.95, 2.05 2.05, 0.95 2.05, 0.95 0.95))", {(1, 1)}),
        ("LineString(0.95 0.95, 2.05 0.95, 2.05 2.05, 0.95 2.05, 0.95 0.95)", {(1, 1)}),
        ("LineString(1.5 1.5, 2.15 1.5)", {(1, 1), (2, 1)}),
        ("LineString(1.97 1.5, 2.01 1.5)", {(1, 1)}),
        ("LineString(0.5 1.05, 2.5 1.05, 2.5 1.5)", {(0, 1), (1, 1), (2, 1)}),
    ],
)
def test_a_tolerance_forgives_overlaps_but_loses_no_stretch(wkt, cells):
    assert touched(wkt, 0.1) == cells
