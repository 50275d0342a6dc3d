"""measure."""

import math

import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry

from support import between_crs, layer, refusal, run, write_raster

LINE = "LineString(542000 6589000, 572000 6579000)"
R = 6387952  # The Estonian map system paper's mean radius.


def measured(kind, crs, wkt, **options):
    return run("measure", INPUT=layer(kind, crs, [wkt]), **options).records()[0]


def ring(west, south, side):
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    return "({})".format(",".join(f"{west + x * side} {south + y * side}" for x, y in corners))


# JHS 154, table 3: what 100 m and a hectare measure on the grid. Beyond 300 km its own formula drifts.
@pytest.mark.parametrize(
    ("km", "tm35", "gk27"),
    [
        (0, (99.960, 9992.01), (100.000, 10000.00)),
        (10, (99.960, 9992.02), (100.000, 10000.02)),
        (25, (99.961, 9992.16), (100.001, 10000.16)),
        (50, (99.963, 9992.62), (100.003, 10000.62)),
        (75, (99.967, 9993.38), (100.007, 10001.38)),
        (100, (99.972, 9994.44), (100.012, 10002.44)),
        (150, (99.988, 9997.50), (100.028, 10005.50)),
        (175, (99.998, 9999.50), (100.038, 10007.50)),
        (200, (100.009, 10001.80), (100.049, 10009.80)),
        (250, (100.037, 10007.30), (100.077, 10015.31)),
        (300, (100.070, 10014.06), (100.110, 10022.05)),
        (400, (100.156, 10031.28), (100.196, 10039.28)),
        (500, (100.267, 10053.51), (100.307, 10061.49)),
    ],
)
def test_jhs154_table_3(km, tm35, gk27):
    for crs, meridian, (length, area) in ("EPSG:3067", 5e5, tm35), ("EPSG:3881", 275e5, gk27):
        row = measured("Polygon", crs, f"Polygon({ring(meridian - km * 1000 - 50, 68e5, 100)})")
        assert 100 * row["grid_m"] / row["ellips_m"] == pytest.approx(length, abs=0.001)
        assert 1e4 * row["grid_m2"] / row["ellips_m2"] == pytest.approx(area, abs=0.02 if km <= 300 else 0.22)


@pytest.mark.parametrize(
    ("code", "west", "south"), [(3067, 1e5, 67e5), (3301, 4e5, 638e4), (3035, 5e6, 4e6), (3034, 47e5, 37e5)]
)
@pytest.mark.parametrize("side", [300, 300000])
def test_holes_and_parts_against_geographiclib(code, west, south, side):
    rings = [(west, south, side), (west + side / 5, south + side / 2, side / 4), (west - side / 5, south, side / 10)]
    wkt = "MultiPolygon(({},{}),({}))".format(*(ring(*one) for one in rings))
    length = area = 0
    for one, sign in zip(rings, (1, -1, 1)):
        dense = QgsGeometry.fromWkt(f"Polygon({ring(*one)})").densifyByDistance(200)
        degrees = between_crs(code, 4258, *np.transpose([(v.x(), v.y()) for v in dense.vertices()]))
        part_area, perimeter = pyproj.Geod(ellps="GRS80").polygon_area_perimeter(*degrees)
        length, area = length + perimeter, area + sign * part_area
    row = measured("MultiPolygon", f"EPSG:{code}", wkt)
    assert row["grid_m2"] == pytest.approx(side**2 * (1 - 1 / 16 + 1 / 100), rel=1e-10)
    assert (row["ellips_m"], row["ellips_m2"]) == pytest.approx((length, area), rel=1e-8)
    assert (row["ground_m"], row["ground_m2"]) == (row["ellips_m"], row["ellips_m2"])


def test_curves_are_measured_along_their_arcs():
    circle = "CircularString(499900 68e5, 500000 6800100, 500100 68e5, 500000 6799900, 499900 68e5)"
    row = measured("CurvePolygon", "EPSG:3067", f"CurvePolygon({circle},{ring(5e5, 68e5, 10)})")
    assert (row["grid_m"], row["grid_m2"]) == pytest.approx((200 * math.pi + 40, 1e4 * math.pi - 100), rel=1e-7)
    assert row["ellips_m2"] == pytest.approx(row["grid_m2"] / 0.9996**2, rel=1e-9)
    assert measured("CircularString", "EPSG:3067", circle)["grid_m"] == pytest.approx(200 * math.pi, rel=1e-9)


def test_the_ground_is_larger_by_its_height(tmp_path):
    square = f"Polygon({ring(5e5, 6503000, 1600)})"
    row = measured("Polygon", "EPSG:3301", square, HEIGHT=131)
    assert row["ground_m"] / row["ellips_m"] == pytest.approx(1 + 150 / R, abs=1e-10)
    assert row["ground_m2"] / row["ellips_m2"] == pytest.approx((1 + 150 / R) ** 2, abs=1e-10)
    hill = np.zeros((20, 20))
    hill[6:14, 6:14] = 400
    dem = write_raster(tmp_path / "dem.tif", hill, (499800, 100, 0, 6504800, 0, -100), 3301)
    row = measured("Polygon", "EPSG:3301", square, DEM=dem, HEIGHTS="ellipsoidal")
    assert row["ground_m"] == pytest.approx(row["ellips_m"], rel=1e-12)
    assert row["ground_m2"] / row["ellips_m2"] == pytest.approx((1 + 100 / R) ** 2, abs=1e-9)


def test_what_cannot_be_measured_is_kept(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", [[1.0]], (0, 2, 0, 0, 0, -2), 3301)
    source = layer("LineString", "EPSG:3301", [None, LINE, "LineString(0 0, 1e13 1e13)"])
    empty, off_the_dem, far = run("measure", INPUT=source, DEM=dem).records()
    assert (empty["grid_m"], empty["problem"]) == (None, "the feature has no geometry")
    assert (off_the_dem["ground_m"], off_the_dem["problem"]) == (
        None,
        "a height is missing, or lies off the DEM or the geoid",
    )
    assert off_the_dem["ellips_m"] == pytest.approx(31622.3914, abs=1e-3)
    assert (far["ellips_m"], "converted" in far["problem"]) == (None, True)


@pytest.mark.parametrize("radius", [0.25, 50])
def test_circles_far_from_the_origin_and_of_three_points(radius):
    x, y = 550123.456, 6500789.012
    west, east = f"{x - radius} {y}", f"{x + radius} {y}"
    for points in f"{west}, {east}, {west}", f"{west}, {x} {y + radius}, {east}, {x} {y - radius}, {west}":
        row = measured("CurvePolygon", "EPSG:3301", f"CurvePolygon(CircularString({points}))")
        assert (row["grid_m2"], row["problem"]) == (pytest.approx(math.pi * radius**2, rel=1e-6), None)


def test_doubtful_input_is_flagged():
    assert measured("LineString", "EPSG:3301", LINE, HEIGHT="131,5") == measured(
        "LineString", "EPSG:3301", LINE, HEIGHT=131.5
    )
    assert "finite number" in refusal("measure", INPUT=layer("LineString", "EPSG:3301", [LINE]), HEIGHT="high")
    assert measured("LineStringZ", "EPSG:3301", "LineStringZ(5e5 65e5 -9999, 5e5 6501e3 -9999)")["ground_m"] is None
    assert measured("LineStringZ", "EPSG:3301", "LineStringZ(5e5 65e5 30, 5e5 6501e3 -9999)")["ground_m"] is None
    assert (
        "not valid"
        in measured("Polygon", "EPSG:3301", "Polygon((5e5 65e5, 6e5 66e5, 6e5 65e5, 5e5 66e5, 5e5 65e5))")["problem"]
    )
