import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import Qt

from support import Log, between_crs, coordinates, layer, loaded, point_layer, reference, refusal, run


def names(result):
    return [row["sheet"] for row in result.records()]


def grid(division="Estonia", scale="1:10000", **options):
    return run("sheetgrid", DIVISION=division, SCALE=scale, **options)


def sheets_of(source, division="Estonia", scale="1:10000"):
    return names(run("addsheetnames", INPUT=source, DIVISION=division, SCALE=scale))


def test_a_sheets_fields_and_shape():
    result = grid(scale="1:10 000", EXTENT="540000,545000,6585000,6590000 [EPSG:3301]")
    assert result.records() == [
        {
            "sheet": "63.843", "scale": "1:10000", "parent": "63.84", "file_name": "63-843",
            "north_min": 6585000, "east_min": 540000, "north_max": 6590000, "east_max": 545000,
        }
    ]  # fmt: skip
    geometry = next(result["OUTPUT"].getFeatures()).geometry()
    assert (geometry.area(), geometry.isGeosValid(), len(list(geometry.vertices()))) == (25e6, True, 21)
    assert result["OUTPUT"].crs().authid() == "EPSG:3301"


def test_the_default_is_the_official_grid():
    official = reference("sheets_finland.csv")
    for scale in "200000", "100000", "25000":
        assert set(names(grid("Finland", f"1:{scale}"))) == {row["sheet"] for row in official if row["scale"] == scale}
    ours = {name.replace(".", "") for name in names(grid())}
    assert ours >= {row["sheet"] for row in reference("sheets_estonia_10000.csv")}
    assert grid("Estonia-base-map", "1:50000")["OUTPUT"].crs().authid() == "EPSG:25884"


def test_an_extent_in_another_crs():
    result = grid(scale="1:20000", EXTENT="24,26,58.5,59 [EPSG:4326]")
    ring = [(x, 58.5) for x in np.linspace(24, 26, 200)] + [(x, 59) for x in np.linspace(26, 24, 200)]
    shape = QgsGeometry.fromPolygonXY(
        [[QgsPointXY(*between_crs(4258, 3301, *point)) for point in ring[::7] + [ring[199], ring[200], ring[-1]]]]
    ).convexHull()
    touching = {
        f["sheet"]
        for f in grid(scale="1:20000")["OUTPUT"].getFeatures()
        if f.geometry().intersection(shape).area() > 5e6
    }
    assert touching <= set(names(result))
    assert len(names(result)) <= len(touching) + 20
    assert len(names(grid("Finland", "1:200000", EXTENT="-180,180,-90,90 [EPSG:4326]"))) == 65


def test_a_cover_counts_its_features_and_not_its_box():
    road = layer("LineString", "EPSG:3301", ["LineString(541000 6581000, 549000 6581000, 549000 6589000)", None])
    result = grid(COVER=road)
    assert names(result) == ["63.841", "63.842", "63.844"]
    assert "1 of the features" in result.warnings
    assert names(grid(COVER=road, EXTENT="546000,560000,6570000,6600000 [EPSG:3301]")) == ["63.842", "63.844"]


def test_old_kkj_sheets_are_in_ykj_with_their_own_corners():
    result = grid("Finland-KKJ", COVER=point_layer("EPSG:2392", (2487553, 6821338)))
    (row,) = result.records()
    assert (row["sheet"], row["zone"], row["east_min"], row["north_min"]) == ("2123 09 C", 2, 2485000, 6820000)
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(between_crs(2392, 2393, 2485000, 6820000), abs=1e-4)
    country = grid("Finland-KKJ", "1:100000").records()
    assert {row["zone"] for row in country} == set(range(6))
    assert {"2034", "3932", "1012"} <= {row["sheet"] for row in country}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"DIVISION": "Finland", "SCALE": "1:500"}, "It has: 1:200000, 1:100000, 1:50000, 1:25000"),
        ({"DIVISION": "YKJ-squares", "SCALE": "100 m"}, "104 000 000 sheets"),
        ({"DIVISION": "YKJ-squares", "SCALE": "10 m", "EXTENT": "24,27,61,63 [EPSG:4326]"}, "limit is 20 million"),
        ({"EXTENT": "0,1000,0,1000 [EPSG:3301]"}, "wholly off the grid"),
        ({"EXTENT": "10,11,50,51 [EPSG:4326]"}, "wholly off the grid"),
    ],
)
def test_refusals(options, cause):
    assert cause in refusal("sheetgrid", **{"DIVISION": "Estonia", "SCALE": "1:10000", **options})


def test_cancel_leaves_no_file(tmp_path):
    run("sheetgrid", Log(cancel_at=1), DIVISION="Estonia", SCALE="1:2000", OUTPUT=str(tmp_path / "a.gpkg"))
    assert not list(tmp_path.iterdir())


def test_it_loads_labelled_without_fill_and_drives_an_atlas():
    sheets = loaded("sheetgrid", DIVISION="Estonia", SCALE="1:200000")
    assert sheets.labeling().settings().fieldName == "sheet"
    assert sheets.renderer().symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.NoBrush
    layout = QgsPrintLayout(QgsProject.instance())
    layout.atlas().setCoverageLayer(sheets)
    layout.atlas().setPageNameExpression('"sheet"')
    assert (layout.atlas().updateFeatures(), layout.atlas().nameForPage(0)) == (20, "41")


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


def test_names_from_text_go_on_past_a_bad_one():
    result = run("sheetsbyname", NAMES="63843, 61.935\nl4133a; 2123 09 c, 668:338, 63-843")
    assert [(row["sheet"], row["division"], row["zone"]) for row in result.records()] == [
        ("63.843", "Estonia", None), ("L4133A", "Finland", None),
        ("2123 09 C", "Finland-KKJ", 2), ("668:338", "YKJ-squares", None),
    ]  # fmt: skip
    assert (result["REJECTED_COUNT"], "'61.935' is not a sheet name: after" in result.warnings) == (1, True)
    finnish = list(result["OUTPUT"].getFeatures())[1]
    corner = between_crs(3067, 3301, finnish["east_min"], finnish["north_min"])
    assert coordinates([finnish])[0] == pytest.approx(corner, abs=1e-4)


def test_names_from_a_field():
    table = layer("None", None, [None] * 3, "name:double", [(63843.0,), (None,), (2123.0,)])
    assert run("sheetsbyname", INPUT=table, FIELD="name")["REJECTED_COUNT"] == 2
    result = run("sheetsbyname", INPUT=table, FIELD="name", DIVISION="Finland-KKJ")
    assert (names(result), result["OUTPUT"].crs().authid()) == (["2123"], "EPSG:2393")
    assert "Give names" in refusal("sheetsbyname", INPUT=table)


def test_a_kkj_sheet_touches_only_itself():
    assert names(grid("Finland-KKJ", COVER=run("sheetsbyname", NAMES="2123 09 C")["OUTPUT"])) == ["2123 09 C"]


def test_an_extent_that_reaches_beyond_its_own_projection():
    assert len(names(grid(scale="1:200000", EXTENT="-5000000,6000000,5000000,9000000 [EPSG:3067]"))) == 20


def test_swapped_axes_are_named_as_the_cause():
    source = point_layer("EPSG:3301", (6589000, 542000))
    assert "axes swapped" in run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:500").warnings


def test_short_names_between_spaces_are_not_joined():
    assert names(run("sheetsbyname", NAMES="63 64 74, 631 632")) == ["63", "64", "74", "631", "632"]
