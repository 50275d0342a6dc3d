"""Estonian heights in a run, with the user's own grids."""

import numpy as np
import pytest

from support import between_crs, point_layer, refusal, run, write_raster

WEST = 388566.599, 6532869.474
TO_EH2000 = {"TARGET": "L-EST97", "SOURCE_HEIGHT": "BK77", "TARGET_HEIGHT": "EH2000"}


def heights_of(result):
    return [f.geometry().vertexAt(0).z() if f.hasGeometry() else None for f in result.layer().getFeatures()]


def test_the_plane_says_what_it_is_for_a_layer_and_a_list(tmp_path):
    (tmp_path / "a.csv").write_text("X;Y;H\n6532869.474;388566.599;5.926\n", encoding="utf-8")
    for result in (
        run("reproject", INPUT=point_layer("EPSG:3301", (*WEST, 5.926)), **TO_EH2000),
        run("convertlist", INPUT=str(tmp_path / "a.csv"), SOURCE="L-EST97", **TO_EH2000),
    ):
        assert heights_of(result) == pytest.approx([6.136], abs=5e-4)
        for text in result.warnings, result["OPERATION"]:
            assert "not the Land Board's model" in text


def test_the_users_height_grid_in_its_own_crs(tmp_path):
    grid = write_raster(tmp_path / "mine.tif", [[0.25, 0.27]] * 2, (380000, 10000, 0, 6540000, 0, -10000), "EPSG:3301")
    source = point_layer("EPSG:4258", (*between_crs(3301, 4258, 390000, 6530000), 5), (26.72, 58.38, 5))
    result = run("reproject", INPUT=source, HEIGHT_GRID=grid, REJECTED="memory:", **TO_EH2000)
    assert heights_of(result) == [pytest.approx(5.26), None]
    assert "mine has no coverage" in result.records("REJECTED")[0]["reason"]
    assert "Land Board" not in result.log


def test_the_users_geoid(tmp_path):
    values = np.array([[21.0, 17.0], [19.0, 15.5]])
    geoid = write_raster(tmp_path / "geoid.tif", values, (17, 8, 0, 61.5, 0, -3), "EPSG:4326")
    (tmp_path / "a.csv").write_text("lat;lon;h\n58.5;25.0;68.125\n", encoding="utf-8")
    options = {"SOURCE": "ETRS89", "TARGET": "L-EST97", "SOURCE_HEIGHT": "ellipsoidal", "TARGET_HEIGHT": "EH2000"}
    for algorithm, source in (
        ("reproject", point_layer(None, (25, 58.5, 68.125))),
        ("convertlist", str(tmp_path / "a.csv")),
    ):
        assert "EST-GEOID2017" in refusal(algorithm, INPUT=source, **options)
        assert heights_of(run(algorithm, INPUT=source, GEOID=geoid, **options)) == pytest.approx([50])


def test_finnish_data_gets_no_estonian_heights():
    source = point_layer("EPSG:4258", (24.94, 60.17, 5))
    assert "outside Estonia" in refusal("reproject", INPUT=source, **{**TO_EH2000, "TARGET": "ETRS89"})
