"""The grid on which reducelines and measure work."""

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
