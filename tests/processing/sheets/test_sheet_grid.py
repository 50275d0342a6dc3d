import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsPrintLayout, QgsProject
from qgis.PyQt.QtCore import Qt

from support import Log, between_crs, coordinates, layer, loaded, point_layer, reference, refusal, run


def names(result):
    return [row["sheet"] for row in result.records()]


def grid(division="Estonia", scale="1:10000", **options):
    return run("sheetgrid", DIVISION=division, SCALE=scale, **options)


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
        ({"DIVISION": "Soviet-1942", "EXTENT": "37,38,55,56 [EPSG:4326]"}, "only O-34 and O-35 are covered"),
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


def test_a_kkj_sheet_touches_only_itself():
    assert names(grid("Finland-KKJ", COVER=run("sheetsbyname", NAMES="2123 09 C")["OUTPUT"])) == ["2123 09 C"]


def test_an_extent_that_reaches_beyond_its_own_projection():
    assert len(names(grid(scale="1:200000", EXTENT="-5000000,6000000,5000000,9000000 [EPSG:3067]"))) == 20


def test_soviet_sheets_are_in_degrees_on_pulkovo():
    result = grid("Soviet-1942", "1:100000", COVER=point_layer("EPSG:3301", (659464, 6473836)))
    assert result.records() == [
        {
            "sheet": "O-35-54", "scale": "1:100000", "parent": "O-35", "file_name": "O35-054",
            "north_min": pytest.approx(58 + 20 / 60), "east_min": 26.5,
            "north_max": pytest.approx(58 + 40 / 60), "east_max": 27,
        }
    ]  # fmt: skip
    assert (result["OUTPUT"].crs().authid(), "EPSG:1332" in result.log) == ("EPSG:4284", True)
    assert len(set(names(grid("Soviet-1942", "1:200000")))) == 72
    edges = f"26.5,27,{58 + 20 / 60},{58 + 40 / 60} [EPSG:4284]"
    assert sorted(names(grid("Soviet-1942", "1:50000", EXTENT=edges))) == [f"O-35-54-{one}" for one in "АБВГ"]


def test_a_soviet_sheet_touches_only_itself_even_from_another_grid():
    in_lest = run("sheetsbyname", NAMES="63, O-34-48, O-35-54")["OUTPUT"]
    in_lest.setSubsetString("division = 'Soviet-1942'")
    assert sorted(names(grid("Soviet-1942", "1:100000", COVER=in_lest))) == ["O-34-48", "O-35-54"]
