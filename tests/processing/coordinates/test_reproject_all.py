"""reprojectall."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from support import Log, between_crs, coordinates, layer, point_layer, records, refusal, run, write_raster


def named(name, source, colour=None):
    source.setName(name)
    if colour:
        source.renderer().symbol().setColor(QColor(colour))
    return source


def table(path, name):
    return QgsVectorLayer(f"{path}|layername={name}")


@pytest.fixture
def context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    yield context
    QgsProject.instance().removeAllMapLayers()


def test_a_project_becomes_one_geopackage(tmp_path, context):
    tif = write_raster(tmp_path / "a.tif", np.ones((2, 2), np.uint8), (5e5, 1, 0, 65e5, 0, -1), "EPSG:3301")

    layers = [
        named("Roads", point_layer("EPSG:25884", (5e5, 65e5), (1e15, 0)), "#123456"),
        named("roads", point_layer("EPSG:28405", (5483000, 6474000))),
        named("* a|b", layer("None", None, [None], "text:string", [("=kept",)])),
        named("empty", layer("Polygon", "EPSG:4326", [])),
        QgsRasterLayer(tif, "scan"),
    ]
    context.project().addMapLayers(layers)
    log, path = Log(), str(tmp_path / "all.gpkg")
    result = run("reprojectall", log, context, TARGET="L-EST97", METHOD="nga", OUTPUT=path)
    assert (result["OUTPUT"], result["REJECTED_COUNT"]) == (path, 1)
    assert coordinates(table(path, "Roads"))[0] == pytest.approx(between_crs(25884, 3301, 5e5, 65e5), abs=1e-4)
    assert coordinates(table(path, "Roads_rejected")).tolist() == [[1e15, 0]]
    assert table(path, "Roads").renderer().symbol().color().name() == "#123456"
    assert (records(table(path, "a_b")), table(path, "empty").featureCount()) == ([{"fid": 1, "text": "=kept"}], 0)
    assert "EPSG:6899" in " ".join(table(path, "roads_2").metadata().history())
    assert "roads: Features: 1. Pulkovo 1942, zone 5 → L-EST97. Accuracy: about 5 m. Saved as 'roads_2'." in log.lines
    assert sum("Features:" in line for line in log.lines) == 4
    assert "left out. Convert each by itself: scan" in result.warnings
    assert log.percents == sorted(log.percents)


def test_a_geopackage_keeps_its_tables_and_all_its_styles(tmp_path):
    old, new = str(tmp_path / "old.gpkg"), str(tmp_path / "new.gpkg")
    layers = [
        named("a", point_layer("EPSG:3301", (5e5, 65e5))),
        named("b", layer("None", None, [None], "n:integer", [(7,)])),
    ]
    run("reprojectall", LAYERS=layers, TARGET="L-EST97", OUTPUT=old)
    styled = table(old, "a")
    for name, colour in (("night", "#000011"), ("day", "#eeee00")):
        named("a", styled, colour).saveStyleToDatabase(name, "", name == "day", "")
    run("reprojectall", FILE=old, TARGET="WGS84", OUTPUT=new)
    converted = table(new, "a")
    assert (converted.crs().authid(), converted.renderer().symbol().color().name()) == ("EPSG:4326", "#eeee00")
    assert {"night", "day"} <= set(converted.listStylesInDatabase()[2])
    assert records(table(new, "b")) == [{"fid": 1, "n": 7}]
    assert "Choose another file" in refusal("reprojectall", FILE=old, TARGET="WGS84", OUTPUT=old)
    assert "only 'a' is used. The others are: b." in run("reproject", INPUT=old, TARGET="WGS84").warnings
    assert run("reproject", INPUT=f"{old}|layername=a", TARGET="WGS84").warnings == ""

    again = run("reprojectall", LAYERS=layers[:1], TARGET="TM-Baltic93", OUTPUT=new)
    assert "stay as they are: b" in again.warnings
    assert (table(new, "a").crs().authid(), table(new, "b").featureCount()) == ("EPSG:25884", 1)


def test_every_layer_that_cannot_be_converted_is_named_before_any_work(tmp_path, context):
    given = {"TARGET": "L-EST97", "OUTPUT": str(tmp_path / "a.gpkg"), "context": context}
    assert "no vector layer" in refusal("reprojectall", **given)
    layers = [named("lost", point_layer(None, (1, 1))), named("far", point_layer("EPSG:3301", (0, 0)))]
    lines = refusal("reprojectall", LAYERS=[*layers, point_layer("EPSG:3301", (5e5, 65e5))], **given).splitlines()
    assert [line.split(":")[0] for line in lines[1:]] == ["lost", "far"]
    assert list(tmp_path.iterdir()) == []
    run("reprojectall", LAYERS=layers[1:], ALLOW_OUTSIDE=True, **given)
    context.project().addMapLayer(QgsVectorLayer(given["OUTPUT"]))
    assert "Choose another file" in refusal("reprojectall", **given)
    assert "must end in .gpkg" in refusal("reprojectall", **{**given, "OUTPUT": str(tmp_path / "a.shp")})
    assert gdal.OpenEx(given["OUTPUT"]).GetLayerCount() == 1
