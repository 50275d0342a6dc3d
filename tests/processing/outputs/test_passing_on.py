"""Where an algorithm only moves geometry or adds fields, the other attributes come out as they went in."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support import ROOT, coordinates, layer, refusal, run

COLUMNS = "fid, code, kind, small, day, noon, photo, yes, size"
ROWS = [
    (3, "Jõgi", 1, 7, "1925-03-04", "2020-06-01T12:00:00.250+03:00", b"\0\xff", 1, 0.1),
    (8, "", 2, None, "1925-00-00", "2020-06-01T12:00:00Z", b"", 0, float("inf")),
    (2**40, "it's", None, -1, None, None, None, None, None),
]
LINE = "LINESTRING (542000 6589000, 542100 6589000)"


def sql(path, statement):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


@pytest.fixture
def package(tmp_path):
    """A table named Jõed, with constraints, a default and a domain."""
    path, reference = tmp_path / "in.gpkg", osr.SpatialReference()
    reference.ImportFromEPSG(3301)
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("kinds", "", ogr.OFTInteger, ogr.OFSTNone, {1: "oja", 2: "jõgi"}))
    table = dataset.CreateLayer("Jõed", reference, ogr.wkbLineString, ["SPATIAL_INDEX=NO"])
    kinds = (
        ogr.OFTString,
        *[ogr.OFTInteger] * 2,
        ogr.OFTDate,
        ogr.OFTDateTime,
        ogr.OFTBinary,
        ogr.OFTInteger,
        ogr.OFTReal,
    )
    fields = {name: ogr.FieldDefn(name, kind) for name, kind in zip(COLUMNS.split(", ")[1:], kinds)}
    fields["code"].SetNullable(False), fields["code"].SetUnique(True), fields["code"].SetWidth(12)
    fields["kind"].SetDomainName("kinds"), fields["small"].SetSubType(ogr.OFSTInt16), fields["small"].SetDefault("5")
    fields["yes"].SetSubType(ogr.OFSTBoolean)
    for field in fields.values():
        table.CreateField(field)
    table.SyncToDisk()
    del table, dataset
    shape = b"GP\0\1" + (3301).to_bytes(4, "little") + ogr.CreateGeometryFromWkt(LINE).ExportToIsoWkb(ogr.wkbNDR)
    with closing(sqlite3.connect(path)) as database, database:
        database.executemany(
            f"INSERT INTO Jõed ({COLUMNS}, geom) VALUES ({'?, ' * 9}?)", [(*row, shape) for row in ROWS]
        )
    return path


JOBS = {
    "reproject": {"TARGET": "Gauss-Lambert-North"},
    "measure": {},
    "addsheetnames": {"DIVISION": "Estonia", "SCALE": "1:10000"},
}


@pytest.mark.parametrize("algorithm", JOBS)
@pytest.mark.parametrize("where", ["a new file", "its own file"])
def test_a_geopackage_keeps_every_value_constraint_default_and_domain(package, tmp_path, algorithm, where):
    path = tmp_path / "out.gpkg" if where == "a new file" else package
    result = run(algorithm, INPUT=str(package), **JOBS[algorithm], OUTPUT=f"{path}|layername=Uued_jõed")
    assert (sql(path, f"SELECT {COLUMNS} FROM Uued_jõed"), "dates" in result.warnings) == (ROWS, False)
    shape = "SELECT name, type, \"notnull\", dflt_value FROM pragma_table_info('{}')"
    assert sql(path, shape.format("Uued_jõed"))[:10] == sql(package, shape.format("Jõed"))
    with pytest.raises(sqlite3.IntegrityError, match="UNIQUE"), closing(sqlite3.connect(path)) as database:
        for (trigger,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            database.execute(f'DROP TRIGGER "{trigger}"')
        database.execute("INSERT INTO Uued_jõed (code) VALUES ('Jõgi')")
    codes = (
        "SELECT value, rule.description FROM gpkg_data_columns JOIN gpkg_data_column_constraints AS rule "
        "USING (constraint_name) WHERE table_name = 'Uued_jõed' AND column_name = 'kind' ORDER BY 1"
    )
    assert sql(path, codes) == [("1", "oja"), ("2", "jõgi")]
    assert (result.layer().featureCount(), result.layer().extent().isEmpty() and algorithm == "reproject") == (3, False)


def test_a_whole_geopackage_does_too(package, tmp_path):
    run("reprojectall", FILE=str(package), TARGET="YKJ", OUTPUT=str(tmp_path / "out.gpkg"), ALLOW_OUTSIDE=True)
    assert sql(tmp_path / "out.gpkg", f"SELECT {COLUMNS} FROM Jõed") == ROWS


@pytest.mark.parametrize("way", ["selection", "filter", "limit"])
def test_so_does_a_part_of_one(package, tmp_path, way):
    source = QgsProject.instance().addMapLayer(QgsVectorLayer(str(package)))
    source.setSubsetString("fid < 9" if way == "filter" else "")
    given = QgsProcessingFeatureSourceDefinition(source.id(), way == "selection", 2 if way == "limit" else -1)
    try:
        source.selectByIds([3, 8])
        run("reproject", INPUT=given, TARGET="WGS84", OUTPUT=str(tmp_path / "out.gpkg"))
    finally:
        QgsProject.instance().removeAllMapLayers()
    assert sql(tmp_path / "out.gpkg", f"SELECT {COLUMNS} FROM out") == ROWS[:2]


def test_unsaved_edits_are_what_is_converted(package, tmp_path):
    source = QgsVectorLayer(str(package))
    assert source.startEditing() and source.changeAttributeValue(3, 1, "it's")
    run("reproject", INPUT=source, TARGET="WGS84", OUTPUT=str(tmp_path / "out.gpkg"))
    source.rollBack()
    assert sql(tmp_path / "out.gpkg", "SELECT code, day, photo FROM out") == [
        ("it's", "1925-03-04", b"\0\xff"),
        ("", "1925-00-00", b""),
        ("it's", None, None),
    ]


@pytest.mark.parametrize("algorithm", JOBS)
def test_a_temporary_layer_keeps_an_incomplete_date_as_text(package, algorithm):
    result = run(algorithm, INPUT=str(package), **JOBS[algorithm])
    rows = result.records()
    assert [row["day"] for row in rows] == ["1925-03-04", "1925-00-00", None]
    assert "such as 1925-00-00, and become text to keep them: day." in result.warnings
    assert (bytes(rows[0]["photo"]), rows[0]["noon"].offsetFromUtc(), rows[0]["yes"]) == (b"\0\xff", 3 * 3600, True)
    assert not rows[2]["photo"]
    assert algorithm != "addsheetnames" or [row["sheet"] for row in rows] == ["63.843"] * 3


def test_a_rejected_feature_keeps_its_values(package, tmp_path):
    with closing(sqlite3.connect(package)) as database, database:
        far = ogr.CreateGeometryFromWkt("LINESTRING (1e15 0, 1 1)").ExportToIsoWkb(ogr.wkbNDR)
        database.execute("UPDATE Jõed SET geom = CAST(substr(geom, 1, 8) || ? AS BLOB) WHERE fid = 3", [bytes(far)])
    result = run("reproject", INPUT=str(package), TARGET="WGS84", OUTPUT=f"{tmp_path}/a.gpkg", REJECTED="memory:")
    [row] = result.records("REJECTED")
    assert (row["code"], row["day"], bytes(row["photo"]), row["noon"].time().msec()) == (
        "Jõgi",
        "1925-03-04",
        b"\0\xff",
        250,
    )


def shapefile(path, encoding, rows):
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(3301)
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(path))
    table = dataset.CreateLayer("in", reference, ogr.wkbLineString, [f"ENCODING={encoding}"])
    for name, kind in ("fid", ogr.OFTReal), ("nimi", ogr.OFTString), ("day", ogr.OFTDate):
        table.CreateField(ogr.FieldDefn(name, kind))
    for key, text, day in rows:
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(LINE))
        feature.SetField("fid", key), feature.SetField("nimi", text), feature.SetField(2, *day, 0, 0, 0, 0)
        table.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("encoding", ["UTF-8", "CP1257"])
def test_a_shapefiles_keys_letters_and_dates_go_through(tmp_path, encoding):
    before = gdal.GetConfigOption("SHAPE_ENCODING")
    gdal.SetConfigOption("SHAPE_ENCODING", encoding)
    path = shapefile(tmp_path / "in.shp", encoding, [(10, "Võru šoss", (1925, 0, 0)), (20, "a", (1925, 2, 28))])
    gdal.SetConfigOption("SHAPE_ENCODING", "")
    try:
        source = QgsVectorLayer(path)
        source.setProviderEncoding(encoding.replace("CP", "windows-"))
        results = [
            run("reproject", INPUT=source, TARGET="WGS84", OUTPUT=f"{tmp_path}/out.{kind}") for kind in ("gpkg", "shp")
        ]
        temporary = run("reproject", INPUT=source, TARGET="WGS84")
    finally:
        gdal.SetConfigOption("SHAPE_ENCODING", before)
    assert sql(tmp_path / "out.gpkg", "SELECT fid, nimi, day FROM out") == [
        (10, "Võru šoss", "1925-00-00"),
        (20, "a", "1925-02-28"),
    ]
    table = (tmp_path / "out.dbf").read_bytes()
    assert ("Võru šoss".encode() in table, b"19250000" in table, [one.warnings for one in results]) == (
        True,
        True,
        ["", ""],
    )
    assert [row["day"] for row in temporary.records()] == ["1925-00-00", "1925-02-28"]


def test_keys_with_decimals_are_kept_beside_new_ones(tmp_path):
    path = shapefile(tmp_path / "in.shp", "UTF-8", [(10, "a", (1925, 1, 1)), (20.5, "b", (1925, 1, 1))])
    assert "old_fid" in run("reproject", INPUT=path, TARGET="WGS84", OUTPUT=f"{tmp_path}/out.gpkg").warnings
    assert sql(tmp_path / "out.gpkg", "SELECT old_fid, nimi FROM out") == [(10, "a"), (20.5, "b")]


SHAPES = {
    "Point": ["Point (542000 6589000)", None],
    "LineStringZM": ["LineStringZM (542000 6589000 1 2, 542100 6589000 3 4)"],
    "MultiPolygonZ": [
        "MultiPolygonZ (((5e5 65e5 1, 5e5 651e4 1, 51e4 65e5 1, 5e5 65e5 1)))",
        "MultiPolygonZ (((5e5 65e5 1, 5e5 651e4 1, 51e4 65e5 1, 5e5 65e5 1)), ((6e5 65e5 2, 6e5 651e4 2, 61e4 65e5 2, 6e5 65e5 2)))",  # noqa: E501
    ],
}


@pytest.mark.parametrize("kind", SHAPES)
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_geometries_from_a_table_are_those_that_qgis_reads(tmp_path, kind, suffix):
    path = run(
        "reproject", INPUT=layer(kind, "EPSG:3301", SHAPES[kind]), TARGET="L-EST97", OUTPUT=f"{tmp_path}/in.{suffix}"
    )
    by_table, by_qgis = (
        run("reproject", INPUT=path["OUTPUT"], TARGET="WGS84", OUTPUT=output).layer()
        for output in (f"{tmp_path}/out.gpkg", "TEMPORARY_OUTPUT")
    )
    assert [one.geometry().asWkb() for one in by_table.getFeatures()] == [
        one.geometry().asWkb() for one in by_qgis.getFeatures()
    ]


@pytest.mark.parametrize("damage", ["substr(geom, 1, 30)", "x'00ff00ff'", "'text'"])
def test_a_broken_geometry_is_an_error(package, tmp_path, damage):
    sql(package, f"UPDATE Jõed SET geom = {damage} WHERE fid = 8")
    assert "is damaged" in refusal("reproject", INPUT=str(package), TARGET="WGS84", OUTPUT=f"{tmp_path}/out.gpkg")


def test_a_gpx_file_gives_its_track_and_a_dwg_is_named(tmp_path):
    result = run("reproject", INPUT=str(ROOT / "tests/data/walk.gpx"), TARGET="WGS84")
    assert (result.records()[0]["name"], coordinates(result.layer())[2].tolist()) == ("polku", [25.618, 62.213])
    assert "only 'tracks' is used. The others are: track_points." in result.warnings
    (tmp_path / "plan.dwg").write_bytes(b"AC1018" + bytes(500))
    assert "is a DWG drawing, which QGIS can't open. Save it as DXF" in refusal(
        "reproject", INPUT=str(tmp_path / "plan.dwg"), TARGET="WGS84"
    )


def test_a_shapefiles_names_are_cut_between_letters(tmp_path):
    source = layer("Point", "EPSG:3301", ["Point(5e5 65e5)"], "nimi_õäš:string,nimi_õäž:string,kõrgus:string", ["abc"])
    result = run("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=str(tmp_path / "out.shp"))
    assert result.records() == [{"nimi_õä": "a", "nimi_õ_1": "b", "kõrgus": "c"}]
    assert "nimi_õäš → nimi_õä, nimi_õäž → nimi_õ_1." in result.warnings
