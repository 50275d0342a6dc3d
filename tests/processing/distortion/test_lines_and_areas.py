import math

import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry

from support import between_crs, layer, refusal, run, write_raster

LINE = "LineString(542000 6589000, 572000 6579000)"
R = 6387952  # The Estonian map system paper's mean radius.


def reduced(source, **options):
    return run("reducelines", INPUT=source, **options).records()


def measured(kind, crs, wkt, **options):
    return run("measure", INPUT=layer(kind, crs, [wkt]), **options).records()[0]


def ring(west, south, side):
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    return "({})".format(",".join(f"{west + x * side} {south + y * side}" for x, y in corners))


def test_from_the_coordinates_back_to_the_ground():
    (row,) = reduced(layer("LineString", "EPSG:3301", [LINE]))
    assert (row["grid_m"], row["ellips_m"]) == pytest.approx((31622.7766, 31622.3914), abs=1e-4)
    assert row["bearing"] == pytest.approx(row["azimuth"] - row["converg"] - row["delta_sec"] / 3600, abs=1e-9)
    assert (row["delta_sec"], row["height_k"], row["problem"]) == (pytest.approx(-6.261, abs=1e-3), 1, None)


def test_the_papers_example_with_heights_from_fields_z_or_a_dem(tmp_path):
    wkt, rows = "LineString{}(500000 6503000 {}, 503535 6506535 {})", [("5000,000", 96.165, 165.835)]
    flat = layer("LineString", "EPSG:3301", [wkt.format("", "", "")], "d:string,a:double,b:double", rows)
    with_z = layer("LineStringZ", "EPSG:3301", [wkt.format("Z", 96.165, 165.835)], "d:double", [(5000,)])
    dem = write_raster(tmp_path / "dem.tif", [[96.165, 165.835]], (498232.5, 3535, 0, 6510000, 0, -10000), 3301)
    for source, heights in (
        (flat, {"START_HEIGHT_FIELD": "a", "END_HEIGHT_FIELD": "b"}),
        (with_z, {}),
        (flat, {"DEM": dem}),
    ):
        (row,) = reduced(source, DISTANCE_FIELD="d", **heights)
        assert (row["horiz_m"], row["chord_m"], row["ellips_m"]) == pytest.approx(
            (4999.5146, 4999.3972, 4999.3973), abs=1e-4
        )
        assert row["misclosure"] == pytest.approx(row["grid_m"] - math.hypot(3535, 3535), abs=1e-9)


def test_one_row_a_segment_even_in_a_geopackage(tmp_path):
    wkt = "MultiLineString((5e5 65e5, 501e3 65e5, 504e3 65e5),(6e5 65e5, 6e5 6504e3))"
    source = layer(
        "MultiLineString", "EPSG:3301", [wkt], "fid:integer,ppm:string,a:double,b:double", [(7, "mine", 0, 80)]
    )
    rows = reduced(source, START_HEIGHT_FIELD="a", END_HEIGHT_FIELD="b", OUTPUT=str(tmp_path / "a.gpkg"))
    assert [(row["segment"], row["grid_m"], row["ppm"]) for row in rows] == [
        (1, 1000, "mine"),
        (2, 3000, "mine"),
        (3, 4000, "mine"),
    ]
    assert [math.sqrt(row["slope_m"] ** 2 - row["horiz_m"] ** 2) for row in rows] == pytest.approx(
        [10, 30, 40], abs=1e-4
    )
    assert rows[0]["ppm_2"] < -60
    assert [row["line_fid"] for row in rows] == [7, 7, 7]


def test_a_bad_row_gets_nulls_and_a_problem():
    cases = {
        None: (LINE, 31620, 0, 0),
        "larger than the distance": (LINE, 10, 0, 50),
        "zero length": ("LineString(5e5 65e5, 5e5 65e5)", 10, 0, 0),
        "height is missing": (LINE, 10, None, 0),
        "distance is missing": (LINE, None, 0, 0),
        "not positive": (LINE, -5, 0, 0),
        "no line": (None, 10, 0, 0),
        "converted": ("LineString(5e5 65e5, 1e13 1e13)", 10, 0, 0),
        "one segment": ("LineString(5e5 65e5, 6e5 65e5, 6e5 66e5)", 10, 0, 0),
    }
    source = layer(
        "LineString",
        "EPSG:3301",
        [c[0] for c in cases.values()],
        "d:double,a:double,b:double",
        [c[1:] for c in cases.values()],
    )
    result = run("reducelines", INPUT=source, DISTANCE_FIELD="d", START_HEIGHT_FIELD="a", END_HEIGHT_FIELD="b")
    good, *bad = result.records()
    assert (good["problem"], len(bad)) == (None, 9)
    for row, problem in zip(bad, list(cases)[1:]):
        assert problem in row["problem"]
        assert problem in result.warnings
        assert (row["grid_m"], row["azimuth"]) == (None, None)


def test_a_named_grid_converts_a_layer_or_stands_in_for_its_crs():
    (x1, x2), (y1, y2) = between_crs(3301, 4258, [542000, 572000], [6589000, 6579000])
    in_degrees = layer("LineString", "EPSG:4258", [f"LineString({x1} {y1}, {x2} {y2})"])
    for source in in_degrees, layer("LineString", None, [LINE]), layer("LineString", "EPSG:4326", [LINE]):
        assert reduced(source, SYSTEM="L-EST97")[0]["grid_m"] == pytest.approx(31622.7766, abs=1e-4)
    assert "Choose the grid" in refusal("reducelines", INPUT=in_degrees)


def test_refusals(tmp_path):
    source = layer("LineString", "EPSG:3301", [LINE], "a:double", [(1,)])
    dem = write_raster(tmp_path / "dem.tif", [[1.0]], (0, 2, 0, 0, 0, -2), None)
    assert "both height fields" in refusal("reducelines", INPUT=source, START_HEIGHT_FIELD="a")
    assert "no field 'b'" in refusal("reducelines", INPUT=source, DISTANCE_FIELD="b")
    assert "not conformal" in refusal("reducelines", INPUT=source, SYSTEM="ETRS-LAEA")
    assert "has no CRS" in refusal("measure", INPUT=source, DEM=dem)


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


def test_the_unified_forms_step_is_no_distortion():
    source = layer("LineString", "ESRI:104101", ["LineString(22.2 58.595, 22.2 58.605)"])
    for algorithm in "measure", "reducelines":
        (row,) = run(algorithm, INPUT=source, SYSTEM="Gauss-Lambert-unified").records()
        assert (row["ellips_m"], "step between two zones" in row["problem"]) == (None, True)


def test_degrees_abroad_are_not_taken_for_gauss_lambert_metres():
    source = layer("LineString", "EPSG:4326", ["LineString(24.9 60.17, 25 60.17)"])
    result = run("measure", INPUT=source, SYSTEM="Gauss-Lambert-North")
    assert result.records()[0]["ellips_m"] == pytest.approx(5551, abs=1)
    assert "2 of the points: outside Estonia" in result.warnings


def test_doubtful_input_is_flagged():
    assert measured("LineString", "EPSG:3301", LINE, HEIGHT="131,5") == measured(
        "LineString", "EPSG:3301", LINE, HEIGHT=131.5
    )
    assert "finite number" in refusal("measure", INPUT=layer("LineString", "EPSG:3301", [LINE]), HEIGHT="high")
    assert measured("LineStringZ", "EPSG:3301", "LineStringZ(5e5 65e5 -9999, 5e5 6501e3 -9999)")["ground_m"] is None
    assert (
        "not valid"
        in measured("Polygon", "EPSG:3301", "Polygon((5e5 65e5, 6e5 66e5, 6e5 65e5, 5e5 66e5, 5e5 65e5))")["problem"]
    )
