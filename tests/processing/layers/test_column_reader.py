"""The quick way of reading gives just what QGIS gives, and is taken only for a plain file."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsField, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from gauss_lambert.processing.layers import column_reader, input_layer
from support import layer, records, run

FIELDS = "n:integer,big:long,x:double(0),text:string,ok:integer"
SHAPES = {
    "Point": "Point({0} {1})",
    "PointZM": "PointZM({0} {1} 5 6)",
    "MultiLineString": "MultiLineString(({0} {1}, 500000 6500000))",
    "PolygonZ": "PolygonZ(({0} {1} 1, 500000 6500000 2, 500000 6500100 3, {0} {1} 1))",
    "CompoundCurve": "CompoundCurve(CircularString({0} {1}, 500000 6500000, 500000 6500100))",
}


def saved(path, kind="Point", count=300):
    random = np.random.default_rng(3)
    places = random.uniform((5e5, 65e5), (6e5, 66e5), (count, 2))
    places[::50, 0] = 1e15
    shapes = [None if n % 41 == 7 else SHAPES[kind].format(*place) for n, place in enumerate(places)]
    texts = ["", "007", "Tõrva ", "Ж'\"", "a" * 200, "two\nlines"]
    rows = [[n - 9, 2**40 + n, n / 7, texts[n % 6], n % 3] for n in range(count)]
    for n, row in enumerate(rows[::5]):
        row[n % 5] = None
    source = layer(kind, "EPSG:3301", shapes, FIELDS, rows)
    return run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:200000", OUTPUT=str(path))["OUTPUT"]


@pytest.fixture
def quick_reads(monkeypatch):
    """GDAL 3.6 has the stream too, so it is tested there although it is not used."""
    reads, columns = [], input_layer.InputLayer.columns
    monkeypatch.setattr(column_reader, "_FIRST_GOOD_GDAL", 3_06_00_00)
    monkeypatch.setattr(column_reader, "_MOST_FEATURES", 100)

    def noted(source):
        batches = columns(source)
        reads.extend([] if batches is None else [source.sourceName()])
        return batches

    monkeypatch.setattr(input_layer.InputLayer, "columns", noted)
    return reads


def everything(result):
    layers = [result.layer(name) for name in ("OUTPUT", "REJECTED")]
    shapes = [[feature.geometry().asWkt(3) for feature in one.getFeatures()] for one in layers]
    return *map(records, layers), *shapes, result["REJECTED_COUNT"], result.warnings


@pytest.mark.parametrize("output", ["memory:", "{}/{}.gpkg"])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("kind", SHAPES)
def test_both_ways_give_the_same_features(tmp_path, monkeypatch, quick_reads, kind, suffix, output):
    given = {"INPUT": saved(tmp_path / f"in.{suffix}", kind), "TARGET": "Pulkovo1942-zone5"}

    def converted(folder):
        paths = {name: output.format(tmp_path / folder, name) for name in ("OUTPUT", "REJECTED")}
        return everything(run("reproject", **given, **paths))

    quick = converted("quick")
    monkeypatch.setattr(input_layer, "can_read_by_columns", lambda _: False)
    for one, other in zip(quick, converted("slow")):
        assert one == other
    assert len(quick_reads) == 1
    assert quick[-2] >= 5


def test_a_shapefile_is_read_in_the_encoding_that_the_user_chose(tmp_path, quick_reads):
    source = QgsVectorLayer(saved(tmp_path / "a.shp"))
    source.setProviderEncoding("windows-1257")
    assert run("reproject", INPUT=source, TARGET="WGS84").records()[2]["text"] == records(source)[2]["text"] == "TĆµrva"
    assert quick_reads


@pytest.mark.parametrize("change", ["selection", "limit", "filter", "edit", "virtual field"])
def test_anything_but_the_plain_file_goes_through_qgis(tmp_path, quick_reads, change):
    source = QgsProject.instance().addMapLayer(QgsVectorLayer(saved(tmp_path / "a.gpkg", count=10)))
    given, count = source, 9
    if change in ("selection", "limit"):
        source.selectByIds(list(range(1, 10)))
        given = QgsProcessingFeatureSourceDefinition(source.id(), change == "selection", 9 if change == "limit" else -1)
    elif change == "filter":
        source.setSubsetString("fid < 10")
    elif change == "edit":
        source.startEditing(), source.deleteFeature(10)
    else:
        source.addExpressionField("1", QgsField("one", source.fields()[0].type()))
        count = 10
    assert (len(run("reproject", INPUT=given, TARGET="WGS84").records()), quick_reads) == (count, [])
    source.rollBack()
    QgsProject.instance().removeAllMapLayers()


def test_keys_with_gaps_stay(tmp_path, quick_reads):
    path = saved(tmp_path / "a.gpkg", "MultiLineString", 200)
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL("DELETE FROM a WHERE fid % 3 = 0")
    del dataset
    keys = [row["fid"] for row in run("reproject", INPUT=path, TARGET="WGS84", OUTPUT=f"{tmp_path}/b.gpkg").records()]
    assert (keys, len(quick_reads)) == ([key for key in range(1, 201) if key % 3], 1)


def test_booleans_and_a_stream_that_differs_from_qgis_go_through_qgis(tmp_path, quick_reads, monkeypatch):
    flags = [(n % 3 == 0,) for n in range(20)]
    source = layer("Point", "EPSG:3301", ["Point(5e5 65e5)"] * 20, "ok:boolean", flags)
    path = run("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=f"{tmp_path}/a.gpkg")["OUTPUT"]
    assert [(row["ok"],) for row in run("reproject", INPUT=path, TARGET="WGS84").records()] == flags
    monkeypatch.setattr(column_reader, "_values", lambda array, *_: [None] * len(array))
    assert run("reproject", INPUT=saved(tmp_path / "b.gpkg"), TARGET="WGS84").records()[1]["text"] == "007"
    assert quick_reads == []


@pytest.mark.parametrize(("kind", "value"), [("SMALLINT", 40000), ("FLOAT", 6600000.123), ("DATE", "'1925-00-00'")])
def test_types_that_the_stream_changes_go_through_qgis(tmp_path, quick_reads, kind, value):
    path = saved(tmp_path / "a.gpkg", count=100)
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE)
    dataset.ExecuteSQL(f"ALTER TABLE a ADD COLUMN odd {kind}")
    dataset.ExecuteSQL(f"UPDATE a SET odd = {value} WHERE fid = 100")
    del dataset
    converted = run("reproject", INPUT=path, TARGET="WGS84").records()
    assert (converted[-1]["odd"], quick_reads) == (records(QgsVectorLayer(path))[-1]["odd"], [])
