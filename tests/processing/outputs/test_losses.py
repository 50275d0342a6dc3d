"""Valid layers go through, and what a format can't hold is kept, refused or warned of, with a count."""

import csv
import json
import re
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsProcessingOutputLayerDefinition, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from support import ROOT, by_proj, coordinates, layer, point_layer, records, refusal, run

DATA = ROOT / "tests" / "data"
HERE = "Point(659464.891 6473836.213)"


def written(source, path, target="L-EST97", **options):
    return run("reproject", INPUT=source, TARGET=target, OUTPUT=str(path), **options)


def geojson(path, *features):
    crs = {"type": "name", "properties": {"name": "EPSG:3301"}}
    features = [
        {"type": "Feature", "properties": properties, "geometry": json.loads(QgsGeometry.fromWkt(wkt).asJson())}
        for wkt, properties in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}), encoding="utf-8")
    return str(path)


def by_gdal(source):
    """The rows as a program other than QGIS reads them."""
    path, _, name = str(source).partition("|layername=")
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
    return [
        {**row.items(), "wkt": row.GetGeometryRef() and row.GetGeometryRef().ExportToIsoWkt()}
        for row in dataset.GetLayer(name or 0)
    ]


def declared(path):
    with closing(sqlite3.connect(path)) as database:
        return database.execute("SELECT geometry_type_name, z, m FROM gpkg_geometry_columns").fetchall()


@pytest.mark.parametrize("output", ["{}/a.gpkg", "ogr:dbname='{}/old.gpkg' table=\"merged\" (geom)"])
@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        ("integer", [*range(1, 41), *range(1, 41)]),
        ("integer", [*range(2500, 0, -1), 2400]),
        ("integer", [5, None, -1]),
        ("string", ["a", "b", "007"]),
        ("double", [1.5, 2.5]),
    ],
    ids=["merged", "late", "missing", "text", "real"],
)
def test_keys_that_cannot_number_the_rows_are_kept_beside_new_ones(tmp_path, output, kind, keys):
    written(point_layer("EPSG:3301", (5e5, 65e5)), tmp_path / "old.gpkg")
    source = layer("Point", "EPSG:3301", [HERE] * len(keys), f"FID:{kind},n:integer", list(zip(keys, range(9999))))
    result = written(source, output.format(tmp_path))
    assert sorted((row["n"], row["old_fid"]) for row in result.records()) == list(enumerate(keys))
    assert "old values are in the field 'old_fid'" in result.warnings


def test_good_keys_stay_and_names_that_a_database_keeps_go_through(tmp_path):
    fields, rows = "fid:integer,geom:string,Name:string,NAME:string", [(9, "a", "b", "c"), (4, "d", "e", "f")]
    result = written(layer("Point", "EPSG:3301", [HERE] * 2, fields, rows), tmp_path / "a.gpkg")
    assert sorted(tuple(row.values()) for row in result.records()) == sorted(rows)
    assert result.warnings == "a.gpkg: The format renames these fields: NAME → NAME_2."


@pytest.mark.parametrize("output", ["memory:", "{}/b.gpkg", "{}/b.shp"])
def test_unsaved_features_go_through(tmp_path, output):
    edited = written(layer("Point", "EPSG:3301", [HERE], "n:integer", [(0,)]), tmp_path / "a.gpkg").layer()
    edited.startEditing()
    for n in (1, 2):
        assert edited.addFeature(QgsVectorLayerUtils.createFeature(edited, QgsGeometry.fromWkt(HERE), {1: n}))
    rows = sorted(written(edited, output.format(tmp_path)).records(), key=lambda row: row["n"])
    edited.rollBack()
    assert [(row["n"], row.get("old_fid", row["fid"])) for row in rows] == [(0, 1), (1, None), (2, None)]


@pytest.mark.parametrize("output", ["memory:", "{}/b.gpkg", "{}/b.geojson", "{}/b.sqlite", "{}/b.shp"])
def test_json_and_lists_go_through(tmp_path, output):
    values = {"map": {"a": [1, None], "ä": "'"}, "numbers": [1, 2], "texts": ["a,b", "c"], "mixed": [1, "a"]}
    result = written(geojson(tmp_path / "a.geojson", (HERE, values), (HERE, {})), output.format(tmp_path))
    first, second = result.records()
    assert {name: json.loads(one) if isinstance(one := first[name], str) else one for name in values} == values
    assert ([second[name] for name in values], result.warnings) == ([None] * 4, "")


@pytest.mark.parametrize("output", ["memory:", "{}/b.gpkg", "{}/b.geojson", "{}/b.shp"])
def test_a_column_of_numbers_and_texts_is_text(tmp_path, output):
    numbers = [12, "12a", 14, "7/1", None]
    result = written(geojson(tmp_path / "a.geojson", *((HERE, {"nr": nr}) for nr in numbers)), output.format(tmp_path))
    assert ([row["nr"] for row in result.records()], result.warnings) == (["12", "12a", "14", "7/1", None], "")


def test_decimals_beyond_a_fields_precision_are_counted(tmp_path):
    source = layer("Point", "EPSG:3301", [HERE] * 3, "x:double", [(1.5,), (1.5,), (1.5,)])
    source.startEditing(), source.changeAttributeValue(2, 0, 1.23456789)
    assert [row["x"] for row in records(source)] == [1.5, 1.23456789, 1.5]
    assert "1 of the values in the field 'x'" in written(source, tmp_path / "a.shp").warnings


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp", "fgb", "gml", "sqlite"])
def test_time_zones_and_milliseconds_are_kept(tmp_path, suffix):
    times = ["2020-01-02T03:04:05.678+02:00", "2020-06-02T03:04:05Z", "2020-01-02T23:04:05-05:30"]
    source = geojson(tmp_path / "a.geojson", *((HERE, {"n": n, "t": t}) for n, t in enumerate(times)))
    result = written(source, tmp_path / f"b.{suffix}")

    def spelled(text):
        return re.sub(r"(\+00|Z)$", "Z", re.sub(r"([-+]\d\d)00$", r"\1", re.sub("[-/:T ](?!0530|05:30)", "", text)))

    stored = [row["t"] for row in sorted(by_gdal(result["OUTPUT"]), key=lambda row: row["n"])]
    assert [spelled(one).replace(":", "") for one in stored] == [spelled(one) for one in times]
    assert result.warnings == ""


@pytest.mark.parametrize("output", ["memory:", "{}/b.gpkg", "{}/b.geojson", "ogr:dbname='{}/b.gpkg' table=\"t\""])
def test_mixed_geometry_keeps_each_features_own_z(tmp_path, output):
    shapes = ["Point (500000 6500000)", "LineStringZ (500000 6500000 7, 500001 6500000 8)"]
    shapes += ["Polygon ((500000 6500000, 500001 6500000, 500000 6500001, 500000 6500000))"]
    if "table" in output:
        written(point_layer("EPSG:3301", (5e5, 65e5)), tmp_path / "b.gpkg")
    result = written(geojson(tmp_path / "a.geojson", *((wkt, {}) for wkt in shapes)), output.format(tmp_path))
    assert [one.geometry().asWkt(4).replace(" Z", "Z") for one in result.layer().getFeatures()] == shapes
    assert result.warnings == ""
    if "gpkg" in output:
        assert declared(tmp_path / "b.gpkg")[-1] == ("GEOMETRY", 2, 0)


def test_case_04(tmp_path):
    source = str(DATA / "04_mixed.geojson")
    assert len(coordinates(run("reproject", INPUT=source, TARGET="WGS84")["OUTPUT"])) == 3
    written(source, tmp_path / "a.gpkg", "WGS84")
    assert declared(tmp_path / "a.gpkg") == [("GEOMETRY", 0, 0)]
    assert "could not be written" in refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=f"{tmp_path}/a.shp")


def test_single_and_multiple_parts_and_some_z_share_a_table(tmp_path):
    source = geojson(tmp_path / "a.geojson", (HERE, {}), ("MultiPointZ((5e5 65e5 1),(6e5 65e5 2))", {}))
    assert [row["wkt"][:12] for row in by_gdal(written(source, tmp_path / "a.gpkg")["OUTPUT"])] == [
        "MULTIPOINT (",
        "MULTIPOINT Z",
    ]
    assert declared(tmp_path / "a.gpkg") == [("MULTIPOINT", 2, 0)]
    assert "1 of the features: they had no Z, and get 0" in written(source, tmp_path / "a.shp").warnings


ARC = "CircularStringZM(500000 6500000 1 2, 500050 6500050 3 4, 500100 6500000 5 6)"


@pytest.mark.parametrize(
    ("suffix", "wkt", "changes"),
    [
        ("gpkg", ARC, []),
        ("shp", ARC, ["their arcs become straight pieces"]),
        ("shp", "PointM(500000 6500000 4)", []),
        ("shp", "LineStringZM(500000 6500000 1 2, 500001 6500000 3 4)", []),
        ("geojson", ARC, ["they lose their M", "their arcs become straight pieces"]),
        ("tab", "PointZ(500000 6500000 4)", ["they lose their Z"]),
    ],
)
def test_arcs_z_and_m_are_kept_or_counted(tmp_path, suffix, wkt, changes):
    result = written(layer(wkt.split("(")[0], "EPSG:3301", [wkt] * 3), tmp_path / f"a.{suffix}")
    assert re.findall(r"changes 3 of the features: (.*)\.", result.warnings) == changes
    given, stored = QgsGeometry.fromWkt(wkt).vertexAt(0), ogr.CreateGeometryFromWkt(by_gdal(result["OUTPUT"])[0]["wkt"])
    assert (stored.Is3D(), bool(stored.IsMeasured())) == (
        given.is3D() and "they lose their Z" not in changes,
        given.isMeasure() and "they lose their M" not in changes,
    )
    assert stored.GetM() == (given.m() if stored.IsMeasured() else 0)


@pytest.mark.parametrize("nowhere", [None, "Point EMPTY"])
@pytest.mark.parametrize("suffix", ["fgb", "kml", "tab", "mif", "gpx", "dxf", "shp", "geojson", "gml", "gpkg"])
def test_a_feature_without_a_place_is_kept_or_the_run_is_refused(tmp_path, suffix, nowhere):
    source = layer("Point", "EPSG:3301", [HERE, nowhere], "n:integer", [(1,), (2,)])
    try:
        rows = by_gdal(written(source, tmp_path / f"a.{suffix}")["OUTPUT"])
    except Exception as error:
        assert ("have no geometry" in str(error), list(tmp_path.iterdir())) == (True, [])
        assert suffix not in ("shp", "geojson", "gpkg")
    else:
        assert [not row["wkt"] or "EMPTY" in row["wkt"] for row in rows] == [False, True]


def test_what_a_shapefile_cuts_is_counted(tmp_path):
    rows = [("ä" * 127, 10**17, 0.5), ("ä" * 128, 2**63 - 1, 1e-30), ("a" * 300, 2**53 + 1, 1e300), (None, None, None)]
    source = layer("Point", "EPSG:3301", [HERE] * 4, "description:string(0),big:long,x:double(0)", rows)
    warnings = written(source, tmp_path / "a.shp").warnings
    assert "2 of the values in the field 'description': a text ends after 254 bytes" in warnings
    assert "1 of the values in the field 'big': '9223372036854775807' becomes" in warnings
    assert "of the values in the field 'x'" in warnings
    assert "description → descriptio" in warnings
    result = written(source, tmp_path / "a.gpkg")
    assert ([tuple(row.values())[1:] for row in result.records()], result.warnings) == (rows, "")


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "geojson", "gml", "fgb", "shp"])
def test_an_ordinary_layer_gets_no_warning(tmp_path, suffix):
    fields = "nimi:string,põhi:double,n:integer,ok:boolean,day:date,at:time,when:datetime"
    row = ('Tõrva "Ж" <&>', -12.345, -7, True, QDate(1938, 5, 1), QTime(1, 2, 3), QDateTime(1938, 5, 1, 12, 0))
    source = layer("Point", "EPSG:3301", [HERE] * 2, fields, [row, ("2020-01-01", 0.0, 0, False, None, None, None)])
    assert written(source, tmp_path / f"a.{suffix}").warnings == ""


@pytest.mark.parametrize("suffix", ["tab", "mif"])
def test_mapinfo_has_no_missing_number_and_needs_a_field(tmp_path, suffix):
    source = layer(
        "Point", "EPSG:3301", [HERE] * 3, "height:double,name:string", [(1.5, "a"), (None, None), (None, "b")]
    )
    warnings = written(source, tmp_path / f"a.{suffix}").warnings
    assert "2 of the values in the field 'height': a missing value becomes '0.0'" in warnings
    assert "'name'" not in warnings
    assert len(written(layer("Point", "EPSG:3301", [HERE]), tmp_path / f"b.{suffix}").records()) == 1


@pytest.mark.parametrize("suffix", ["tab", "mif", "shp", "gml", "sqlite", "kml", "fgb", "gpx"])
def test_names_with_estonian_letters_go_through(tmp_path, suffix):
    source = layer("Point", "EPSG:3301", [HERE], "kõrgus:double,pöördepunkti_nimi:string", [(1.5, "ä")])
    assert {1.5, "ä"} <= set(written(source, tmp_path / f"õ.{suffix}").records()[0].values())


def test_a_warning_of_gdals_that_is_not_utf_8_is_no_traceback(tmp_path):
    wanted = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.shp"))
    wanted.createOptions = {"fileEncoding": "windows-1257"}
    run(
        "reproject", INPUT=layer("Point", "EPSG:3301", [HERE], "kõrgus:double", [(2.5,)]), TARGET="WGS84", OUTPUT=wanted
    )
    (tmp_path / "a.dbf").write_bytes((tmp_path / "a.dbf").read_bytes().replace(b"2.5", b"2,5"))
    assert list(run("reproject", INPUT=str(tmp_path / "a.shp"), TARGET="L-EST97").records()[0]) == ["kõrgus"]


def test_an_encoding_that_is_asked_for_is_used_or_said_to_fail(tmp_path):
    def to(name):
        wanted = QgsProcessingOutputLayerDefinition(str(tmp_path / name))
        wanted.createOptions = {"fileEncoding": "windows-1257"}
        return {"OUTPUT": wanted, "DIVISION": "Estonia", "SCALE": "1:10000"}

    estonian, russian = (layer("Point", "EPSG:3301", [HERE], "a:string", [(text,)]) for text in ("Tõrva", "Тырва"))
    run("addsheetnames", INPUT=estonian, **to("a.csv"))
    assert b"T\xf5rva" in (tmp_path / "a.csv").read_bytes()
    assert "Choose UTF-8" in refusal("addsheetnames", INPUT=russian, **to("a.csv"))
    assert run("addsheetnames", INPUT=estonian, **to("a.shp")).warnings == ""
    assert "1 of the values in the field 'a'" in run("addsheetnames", INPUT=russian, **to("a.shp")).warnings


def test_a_csv_holds_no_formula_and_rejected_features_keep_their_geometry_in_it(tmp_path):
    rows = [("=1+1", -5.0), ("@x", 1.0), ("-32,5", 2.0)]
    source = layer("Point", "EPSG:3301", ["Point(1e15 5)", "Point(1e15 6)", HERE], "+name:string,x:double", rows)
    source.renameAttribute(0, "=name")
    result = run("reproject", INPUT=source, TARGET="WGS84", REJECTED=str(tmp_path / "a.csv"))
    header, first, _ = csv.reader((tmp_path / "a.csv").read_text(encoding="utf-8").splitlines())
    assert (header[-1], first[0], float(first[1]), first[-1]) == ("wkt", "'=1+1", -5, "Point (1000000000000000 5)")
    assert header[0][0] not in "=+"
    assert "2 of the texts get an apostrophe" in result.warnings
    assert "holds no geometry" in refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=f"{tmp_path}/b.csv")
    table = run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:10000", OUTPUT=f"{tmp_path}/b.xlsx")
    assert "3 of the features: they lose their geometry" in table.warnings


def test_case_05(tmp_path):
    source = str(DATA / "05a_point.geojson")
    result = written(source, tmp_path / "a.tab", "Gauss-Lambert-South")
    assert float(re.search(r"draw the layer ([\d.]+) m from", result.warnings)[1]) == pytest.approx(42.9, abs=0.5)
    assert written(source, tmp_path / "a.gpkg", "Gauss-Lambert-South").warnings == ""
    assert "open in the wrong place" in written(source, tmp_path / "a.geojson", "Gauss-Lambert-South").warnings
    rounded = written(source, tmp_path / "b.tab")
    assert 0.005 < rounded["ACCURACY_M"] < 0.02
    assert "rounds all coordinates" in rounded["OPERATION"]
    text = written(str(DATA / "05b_text.dxf"), tmp_path / "a.dxf", "ETRS-GK25", SOURCE="KKJ2")
    assert "1 of the values in the field 'Text': 'PP12' becomes" in text.warnings


@pytest.mark.parametrize("suffix", ["kml", "geojsonl", "gpx"])
def test_a_format_of_degrees_gets_our_datum_shift_and_says_so(tmp_path, suffix):
    source = point_layer("EPSG:28405", (5483000, 6474000))
    result = written(source, tmp_path / f"a.{suffix}", "Pulkovo1942-zone5")
    epsg_1332 = (
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=27 +x_0=5500000 +ellps=krass +step +proj=cart +ellps=krass "
        "+step +proj=helmert +x=21.53219 +y=-97.00027 +z=-60.74046 +rx=-0.99548 +ry=-0.58147 +rz=-0.2418 +s=-4.5981 "
        "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80 +step +proj=unitconvert +xy_in=rad +xy_out=deg"
    )
    point = ogr.CreateGeometryFromWkt(by_gdal(result["OUTPUT"])[0]["wkt"])
    assert point.GetPoint_2D() == pytest.approx(by_proj(epsg_1332, 5483000, 6474000), abs=1e-8)
    assert (result["ACCURACY_M"], "EPSG:1332" in result.warnings) == (9, True)
    assert "WGS 84" not in written(point_layer("EPSG:3301", (5e5, 65e5)), tmp_path / f"b.{suffix}").warnings


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "fgb", "shp", "tab", "geojson"])
def test_a_town_grid_is_stored_whole_or_warned_of(tmp_path, suffix):
    result = written(point_layer("EPSG:3879", (25496000, 6673000)), tmp_path / f"a.{suffix}", "Helsinki-local")
    assert ("can't store this CRS" in result.warnings) == (suffix in ("shp", "tab", "geojson"))


def test_a_geopackage_gets_its_spatial_index(tmp_path):
    reopened = QgsVectorLayer(written(layer("Point", "EPSG:3301", [HERE] * 3), tmp_path / "it's ä.gpkg")["OUTPUT"])
    assert reopened.hasSpatialIndex() == reopened.SpatialIndexPresence.SpatialIndexPresent
    assert len(list(reopened.getFeatures(reopened.extent().buffered(1)))) == 3
