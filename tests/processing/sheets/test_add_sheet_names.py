import pyproj
import pytest

from support import between_crs, layer, point_layer, refusal, run


def names(result):
    return [row["sheet"] for row in result.records()]


def sheets_of(source, division="Estonia", scale="1:10000"):
    return names(run("addsheetnames", INPUT=source, DIVISION=division, SCALE=scale))


def test_points_on_edges_off_the_grid_and_without_geometry():
    source = layer("Point", "EPSG:3301", ["Point(545000 6585000)", "Point(544999.999 6584999.999)", "Point(0 0)", None])
    assert sheets_of(source) == ["63.844", "63.841", None, None]
    assert sheets_of(point_layer("EPSG:2392", (2485000, 6820000)), "Finland-KKJ") == ["2123 09 C"]


@pytest.mark.parametrize("crs", [4326, 3857, 3067])
def test_any_crs(crs):
    source = point_layer(f"EPSG:{crs}", between_crs(3301, crs, 542000, 6589000))
    result = run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:10000")
    assert (names(result), result["OUTPUT"].crs()) == (["63.843"], source.crs())
    assert "Accuracy" in result.log


def test_lines_polygons_and_curves():
    for kind, wkt, expected in (
        (
            "Polygon",
            "Polygon((540000 6585000, 545000 6585000, 545000 6590000, 540000 6590000, 540000 6585000))",
            "63.843",
        ),
        ("CircularString", "CircularString(541000 6584000, 544000 6583000, 541000 6582000)", "63.841"),
        ("CircularString", "CircularString(541000 6584000, 544900 6584000, 544900 6581000)", "63.841, 63.842"),
        ("MultiPoint", "MultiPoint(541000 6581000, 549000 6589000, 0 0)", "63.841, 63.844"),
    ):
        assert sheets_of(layer(kind, "EPSG:3301", [wkt])) == [expected]


def test_a_long_edge_in_degrees_follows_its_parallel():
    # The ends are north of 6500 km on the grid, and the middle is south of it.
    assert between_crs(4258, 3301, 24, 58.63)[1] < 65e5 < between_crs(4258, 3301, 22.1, 58.63)[1]
    (found,) = sheets_of(layer("LineString", "EPSG:4258", ["LineString(22.1 58.63, 27 58.63)"]), scale="1:200000")
    assert found == "52, 53, 61, 62, 63, 64"


def test_a_line_across_two_kkj_zones():
    (found,) = sheets_of(layer("LineString", "EPSG:4123", ["LineString(25.3 63, 25.7 63)"]), "Finland-KKJ", "1:100000")
    assert found == "2333, 3311"


def test_a_layer_without_a_crs_is_refused():
    assert "no CRS" in refusal("addsheetnames", INPUT=point_layer(None, (0, 0)), DIVISION="Estonia", SCALE="1:500")


def test_swapped_axes_are_named_as_the_cause():
    source = point_layer("EPSG:3301", (6589000, 542000))
    assert "axes swapped" in run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:500").warnings


def test_a_line_that_ends_on_an_edge_and_a_frame_that_overlaps():
    given = {"DIVISION": "Finland", "SCALE": "1:20000"}
    line = layer("LineString", "EPSG:3067", ["LineString(379000 6689000, 379500 6690000)"])
    assert names(run("addsheetnames", INPUT=line, **given)) == ["L4132R"]
    ring = "368000.1 6678000, 380000.1 6678000, 380000.1 6690000.02, 368000.1 6690000.02, 368000.1 6678000"
    frame = layer("Polygon", "EPSG:3067", [f"Polygon(({ring}))"])
    found = [names(run("addsheetnames", INPUT=frame, TOLERANCE=metres, **given))[0] for metres in (0, 0.05, 0.5)]
    assert found == ["L4132R, L4134L, L4141R, L4143L", "L4132R, L4134L", "L4132R"]
    assert "half a sheet's side, which is 12 000 m" in refusal("addsheetnames", INPUT=frame, TOLERANCE=6000, **given)


def test_the_tolerance_is_in_metres_where_the_frames_are_in_degrees():
    geod = pyproj.Geod(ellps="krass")
    ends = [geod.fwd(*start, metres)[:2] for start in ((27, 58.5, 90), (26.7, 176 / 3, 0)) for metres in (9.9, 10.1)]
    lines = layer("LineString", "EPSG:4284", [f"LineString(26.7 58.5, {x} {y})" for x, y in ends])
    result = run("addsheetnames", INPUT=lines, DIVISION="Soviet-1942", SCALE="1:100000", TOLERANCE=10)
    assert names(result) == ["O-35-54", "O-35-54, O-35-55", "O-35-54", "O-35-42, O-35-54"]


def test_soviet_frames_are_not_on_wgs_84():
    # Pulkovo's meridians lie about 130 m west of WGS 84's here.
    source = point_layer("EPSG:4326", (26.999, 58.5), (26.997, 58.5), (24.9, 60.2))
    assert sheets_of(source, "Soviet-1942", "1:100000") == ["O-35-55", "O-35-54", None]


def test_a_list_that_a_shapefile_cuts_is_warned_of(tmp_path):
    line = layer("LineString", "EPSG:3301", ["LineString(600000 6500000, 612000 6500000)"])
    result = run("addsheetnames", INPUT=line, DIVISION="Soviet-1942", SCALE="1:2000", OUTPUT=str(tmp_path / "a.shp"))
    assert "254" in result.warnings
