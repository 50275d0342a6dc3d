"""The grid on which reducelines and measure work."""

import pyproj
import pytest

from support import between_crs, layer, refusal, run

LINE = "LineString(542000 6589000, 572000 6579000)"


def test_a_named_grid_converts_a_layer_or_stands_in_for_its_crs():
    (x1, x2), (y1, y2) = between_crs(3301, 4258, [542000, 572000], [6589000, 6579000])
    in_degrees = layer("LineString", "EPSG:4258", [f"LineString({x1} {y1}, {x2} {y2})"])
    for source in in_degrees, layer("LineString", None, [LINE]), layer("LineString", "EPSG:4326", [LINE]):
        (row,) = run("reducelines", INPUT=source, SYSTEM="L-EST97").records()
        assert row["grid_m"] == pytest.approx(31622.7766, abs=1e-4)
    assert "Choose the grid" in refusal("reducelines", INPUT=in_degrees)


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


def kkj_length(code, *ends):
    longitudes, latitudes = between_crs(code, 4123, ends[::2], ends[1::2])
    return pyproj.Geod(ellps="intl").line_length(longitudes, latitudes)


@pytest.mark.parametrize("algorithm", ["measure", "reducelines"])
@pytest.mark.parametrize("crs", [None, "EPSG:2392"])
def test_each_line_of_mixed_zones_is_measured_in_its_own(algorithm, crs):
    lines = (2560e3, 68e5, 2561e3, 6801e3), (3420e3, 68e5, 3421e3, 6801e3), (2580e3, 68e5, 3420e3, 68e5)
    source = layer("LineString", crs, ["LineString({} {}, {} {})".format(*line) for line in lines])
    second, third, across = run(algorithm, INPUT=source, SYSTEM="KKJ-zones").records()
    assert second["ellips_m"] == pytest.approx(kkj_length(2392, *lines[0]), abs=1e-4)
    assert third["ellips_m"] == pytest.approx(kkj_length(2393, *lines[1]), abs=1e-4)
    assert (across["ellips_m"], "two zones" in across["problem"]) == (None, True)


@pytest.mark.parametrize("algorithm", ["measure", "reducelines"])
def test_a_line_of_another_zone_gets_no_length_in_a_single_zone(algorithm):
    wkts = "LineString(2560e3 68e5, 2561e3 6801e3)", "LineString(3420e3 68e5, 3421e3 6801e3)"
    own, other = run(algorithm, INPUT=layer("LineString", "EPSG:2392", wkts)).records()
    assert (own["problem"], other["ellips_m"]) == (None, None)
    assert "KKJ, mixed zones" in other["problem"]


def test_eastings_without_the_zone_number():
    source = layer("LineString", None, ["LineString(560e3 68e5, 561e3 6801e3)"])
    (row,) = run("measure", INPUT=source, SYSTEM="KKJ2-short").records()
    assert row["ellips_m"] == pytest.approx(kkj_length(2392, 2560e3, 68e5, 2561e3, 6801e3), abs=1e-4)
