"""reducelines."""

import math

import pytest

from support import layer, refusal, run, write_raster

LINE = "LineString(542000 6589000, 572000 6579000)"


def reduced(source, **options):
    return run("reducelines", INPUT=source, **options).records()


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


def test_refusals():
    source = layer("LineString", "EPSG:3301", [LINE], "a:double", [(1,)])
    assert "both height fields" in refusal("reducelines", INPUT=source, START_HEIGHT_FIELD="a")
    assert "no field 'b'" in refusal("reducelines", INPUT=source, DISTANCE_FIELD="b")
    assert "not conformal" in refusal("reducelines", INPUT=source, SYSTEM="ETRS-LAEA")


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "a.gpkg", "a.shp"])
@pytest.mark.parametrize(("kind", "fid"), [("string", "A-7"), ("long", 5_000_000_000)])
def test_any_fid_is_kept(tmp_path, output, kind, fid):
    source = layer("LineString", "EPSG:3301", ["LineString(5e5 65e5, 501e3 65e5, 504e3 65e5)"], f"fid:{kind}", [(fid,)])
    rows = reduced(source, OUTPUT=output if output == "TEMPORARY_OUTPUT" else str(tmp_path / output))
    assert [(row["line_fid"], row["grid_m"]) for row in rows] == [(fid, 1000), (fid, 3000)]


def test_a_geopackages_key_may_repeat_in_the_copy(tmp_path):
    lines = layer("LineString", "EPSG:3301", ["LineString(5e5 65e5, 501e3 65e5, 504e3 65e5)"])
    stored = run("measure", INPUT=lines, OUTPUT=str(tmp_path / "lines.gpkg"))["OUTPUT"]
    rows = reduced(stored, OUTPUT=str(tmp_path / "segments.gpkg"))
    assert [(row["fid"], row["line_fid"]) for row in rows] == [(1, 1), (2, 1)]
