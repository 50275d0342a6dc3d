"""A result says how it was made, and keeps what its input had beside the features."""

from datetime import date

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsEditorWidgetSetup,
    QgsField,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from gauss_lambert.processing.outputs.provenance import plugin_version
from support import ROOT, YKJ_POINT, Log, layer, loaded, point_layer, run, write_raster


def designed():
    source = layer("Point", "EPSG:2393", ["Point({} {})".format(*YKJ_POINT)], "kind:integer,name:string", [(1, "a")])
    source.setName("wells")
    source.renderer().symbol().setColor(QColor("#123456"))
    labels = QgsPalLayerSettings()
    labels.fieldName = "name"
    source.setLabeling(QgsVectorLayerSimpleLabeling(labels)), source.setLabelsEnabled(True)
    source.setFieldAlias(0, "Liik")
    source.setEditorWidgetSetup(0, QgsEditorWidgetSetup("ValueMap", {"map": [{"Kaev": "1"}]}))
    virtual = QgsField(source.fields()[0])
    virtual.setName("twice")
    source.addExpressionField("kind * 2", virtual)
    metadata = source.metadata()
    metadata.setAbstract("From the <archive>'s box 7")
    source.setMetadata(metadata)
    return source


@pytest.mark.parametrize("way", ["loaded", "temporary", "file", "table"])
def test_a_converted_layer_keeps_its_design_and_says_how_it_was_made(tmp_path, way):
    given, path = {"INPUT": designed(), "TARGET": "ETRS-TM35FIN"}, tmp_path / "a.gpkg"
    if way == "table":
        run("sheetsbyname", NAMES="61", OUTPUT=str(path))
    output = {"file": str(path), "table": f"ogr:dbname='{path}' table=\"t\" (geom)"}.get(way, "memory:")
    result = loaded("reproject", **given) if way == "loaded" else run("reproject", OUTPUT=output, **given).layer()
    kind = result.fields().field("kind")
    assert (result.renderer().symbol().color().name(), result.labeling().settings().fieldName) == ("#123456", "name")
    assert (kind.alias(), kind.editorWidgetSetup().config()) == ("Liik", {"map": [{"Kaev": "1"}]})
    assert [name for name in result.fields().names() if name != "fid"] == ["kind", "name", "twice"]
    assert (result.crs().authid(), result.metadata().abstract()) == ("EPSG:3067", "From the <archive>'s box 7")
    history = "\n".join(result.metadata().history())
    for fact in (str(date.today()), plugin_version(), "Source: wells", "YKJ → ETRS-TM35FIN", "Accuracy: about 2 m."):
        assert history.count(fact) == 1
    if output == "memory:":
        assert result.name() == "wells (YKJ → ETRS-TM35FIN)"


def test_a_chain_of_conversions_keeps_every_link(tmp_path):
    first = run("reproject", INPUT=designed(), TARGET="ETRS-TM35FIN", OUTPUT=f"{tmp_path}/a.gpkg")["OUTPUT"]
    second = run("reproject", INPUT=first, TARGET="ETRS-GK25", OUTPUT=f"{tmp_path}/b.gpkg").layer()
    accuracies = [line for line in second.metadata().history() if line.startswith("Accuracy")]
    assert ["2 m" in accuracies[0], "exact" in accuracies[1]] == [True, True]
    assert second.renderer().symbol().color().name() == "#123456"


def test_other_programs_read_it_from_a_geopackage_and_a_geotiff(tmp_path):
    run("reproject", INPUT=point_layer("EPSG:2393", YKJ_POINT), TARGET="ETRS-TM35FIN", OUTPUT=f"{tmp_path}/a.gpkg")
    scan = write_raster(tmp_path / "in.tif", np.ones((4, 4), np.uint8), (321e4, 1, 0, 67e5, 0, -1), "EPSG:2393")
    run("reprojectraster", INPUT=scan, TARGET="ETRS-TM35FIN", OUTPUT=f"{tmp_path}/a.tif")
    package, raster = gdal.OpenEx(f"{tmp_path}/a.gpkg"), gdal.Open(f"{tmp_path}/a.tif")
    for items in package.GetLayer(0).GetMetadata(), raster.GetMetadata():
        assert (items["GAUSS_LAMBERT_ACCURACY_M"], items["GAUSS_LAMBERT_DATE"][:10]) == ("2", str(date.today()))
        assert f"version={items['GAUSS_LAMBERT_VERSION']}\n" in (ROOT / "metadata.txt").read_text(encoding="utf-8")
        assert "Datum shift from KKJ" in items["GAUSS_LAMBERT_STEPS"]
    assert (package.GetLayerCount(), raster.GetMetadataItem("GAUSS_LAMBERT_SOURCE")) == (1, scan)


def to_load(algorithm, log=None, output="TEMPORARY_OUTPUT", **parameters):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    instance = QgsApplication.processingRegistry().createAlgorithmById(f"gausslambert:{algorithm}")
    wanted = QgsProcessingOutputLayerDefinition(output, QgsProject.instance())
    instance.run({**parameters, "OUTPUT": wanted}, context, log or Log())
    return {details.name: source for source, details in context.layersToLoadOnCompletion().items()}


def test_mixed_geometry_is_loaded_as_one_layer_a_kind_and_a_cancelled_run_loads_nothing():
    layers = to_load("reproject", INPUT=str(ROOT / "tests/data/04_mixed.geojson"), TARGET="WGS84")
    assert {name: QgsVectorLayer(source).featureCount() for name, source in layers.items()} == {
        "04_mixed (L-EST97 → WGS 84, degrees), points": 1,
        "04_mixed (L-EST97 → WGS 84, degrees), lines": 1,
    }
    assert to_load("reproject", Log(cancel_at=1), INPUT=designed(), TARGET="WGS84") == {}
    assert list(to_load("reprojectall", LAYERS=[designed()], TARGET="WGS84")) == ["wells (YKJ → WGS 84, degrees)"]
