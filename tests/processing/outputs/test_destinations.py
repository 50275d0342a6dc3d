"""Nothing that a run reads, and nothing that it did not make, is overwritten or removed."""

import os
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from gauss_lambert.processing.layers.dependencies import files_behind, is_same_file
from support import PAPER_POINT_LEST, Log, coordinates, layer, point_layer, refusal, run, write_raster

EXTENT = "500000,500100,6500000,6500100 [EPSG:3301]"


def saved(destination, count=3, log=None):
    source = layer(
        "Point", "EPSG:3301", ["Point({} {})".format(*PAPER_POINT_LEST)] * count, "nr:integer", [(1,)] * count
    )
    return run("reproject", log, INPUT=source, TARGET="L-EST97", OUTPUT=str(destination)).get("OUTPUT")


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm"))}


def vrt(path, source):
    text = f'<OGRVRTDataSource><OGRVRTLayer name="roads"><SrcDataSource relativeToVRT="1">{source}</SrcDataSource>'
    path.write_text(f"{text}</OGRVRTLayer></OGRVRTDataSource>", encoding="utf-8")
    return str(path)


def dem(path):
    return write_raster(path, np.full((20, 20), 50, np.float32), (499950, 10, 0, 6500150, 0, -10), "EPSG:3301")


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


def joined(project, path):
    other, join = project.addMapLayer(QgsVectorLayer(path, "other")), QgsVectorLayerJoinInfo()
    join.setJoinLayer(other), join.setJoinFieldName("nr"), join.setTargetFieldName("nr")
    source = layer("Point", "EPSG:3301", ["Point(5e5 65e5)"], "nr:integer", [(1,)])
    assert source.addJoin(join)
    return source


def by_query(project, path):
    project.addMapLayer(QgsVectorLayer(path, "My roads"))
    return QgsVectorLayer('?query=select * from "My roads"', "query", "virtual")


WAYS_TO_READ = {
    "path": lambda project, path: path,
    "name": lambda project, path: f"{path}|layername=roads",
    "number": lambda project, path: f"{path}|layerid=0",
    "limit": lambda project, path: QgsProcessingFeatureSourceDefinition(path, False, 1),
    "link": lambda project, path: os.symlink(path, f"{path}.link.gpkg") or f"{path}.link.gpkg",
    "vrt": lambda project, path: vrt(Path(path).with_name("a.vrt"), "roads.gpkg"),
    "nested": lambda project, path: vrt(Path(path).with_name("b.vrt"), vrt(Path(path).with_name("a.vrt"), path)),
    "virtual": lambda project, path: QgsVectorLayer(f"?layer=ogr:{path}:roads", "embedded", "virtual"),
    "query": by_query,
    "join": joined,
}


@pytest.mark.parametrize("way", WAYS_TO_READ)
def test_an_input_is_never_overwritten_however_it_is_read(tmp_path, project, way):
    path = saved(tmp_path / "roads.gpkg")
    source = WAYS_TO_READ[way](project, path)
    for output in (path, path[:-5], table(path, "ROADS"), f"{path}|layername=roads"):
        assert "Choose another file" in refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=output)
    assert coordinates(QgsVectorLayer(path)).tolist() == [list(PAPER_POINT_LEST)] * 3
    beside = run("reproject", INPUT=source, SOURCE="L-EST97", TARGET="WGS84", OUTPUT=table(path, "new"))
    assert (beside["OUTPUT"], beside.layer().crs().authid()) == (f"{path}|layername=new", "EPSG:4326")
    assert coordinates(QgsVectorLayer(path)).tolist() == [list(PAPER_POINT_LEST)] * 3


def test_other_spellings_of_the_input(tmp_path):
    dotted, shapes, package = saved(tmp_path / "roads.v2.gpkg"), saved(tmp_path / "old.shp"), saved(tmp_path / "a.gpkg")
    saved(table(package, "second"))
    with closing(sqlite3.connect(package)) as database, database:
        database.execute("CREATE VIEW seen AS SELECT * FROM second")
        database.execute("INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('seen', 'features', 3301)")
        database.execute("INSERT INTO gpkg_geometry_columns VALUES ('seen', 'geom', 'POINT', 3301, 0, 0)")
    gdal.VectorTranslate(str(tmp_path / "s.sqlite"), shapes, format="SQLite", datasetCreationOptions=["SPATIALITE=YES"])
    spatialite = QgsVectorLayer(f"dbname='{tmp_path}/s.sqlite' table=\"old\" (geometry)", "s", "spatialite")
    for given, output in (
        (dotted, dotted[:-5]),
        (f"{package}|layerid=1", table(package, "second")),
        (f"{package}|layername=seen", table(package, "second")),
        (shapes, shapes[:-3] + "SHP"),
        (spatialite, f"{tmp_path}/s.sqlite"),
        (spatialite, f"spatialite:dbname='{tmp_path}/s.sqlite' table=\"old\" (geometry)"),
    ):
        assert "Choose another file" in refusal("reproject", INPUT=given, TARGET="WGS84", OUTPUT=output)
    (tmp_path / "folder").mkdir()
    shapes = saved(tmp_path / "folder/one.shp")
    assert "Choose another file" in refusal("reproject", INPUT=f"{tmp_path}/folder", TARGET="WGS84", OUTPUT=shapes)
    assert "Choose another file" in refusal("reproject", INPUT=shapes, TARGET="WGS84", OUTPUT=dotted, REJECTED=dotted)


def test_a_raster_that_the_run_reads_is_never_overwritten(tmp_path):
    tif, inner, outer, package = (
        dem(tmp_path / "dem.tif"),
        f"{tmp_path}/a.vrt",
        f"{tmp_path}/b.vrt",
        tmp_path / "d.gpkg",
    )
    gdal.BuildVRT(inner, [tif])
    gdal.BuildVRT(outer, [inner])
    gdal.Translate(str(package), tif, creationOptions=["RASTER_TABLE=dem"])
    before = contents(tmp_path)
    assert "Choose another file" in refusal("reprojectraster", INPUT=outer, TARGET="WGS84", OUTPUT=tif)
    line = layer("LineString", "EPSG:3301", ["LineString(500000 6500000, 500050 6500000)"])
    raster = QgsRasterLayer(f"GPKG:{package}:dem")
    for output in (str(package), table(package, "dem")):
        assert "Choose another" in refusal("measure", INPUT=line, DEM=raster, OUTPUT=output)
    assert contents(tmp_path) == before
    beside = run("measure", INPUT=line, DEM=raster, OUTPUT=table(package, "lines"))
    assert beside.records()[0]["grid_m"] == 50


@pytest.mark.parametrize("content", ["raster", "project", "layers"])
def test_a_container_keeps_all_else_that_it_holds(tmp_path, content):
    path = tmp_path / "data.gpkg"
    if content == "layers":
        saved(table(path, "one")), saved(table(path, "two"))
    else:
        gdal.Translate(str(path), dem("/vsimem/dem.tif"), creationOptions=["RASTER_TABLE=dem"])
    if content == "project":
        assert QgsProject().write(f"geopackage:{path}?projectName=mine")

    def names():
        with closing(sqlite3.connect(path)) as database:
            return {name for (name,) in database.execute("SELECT name FROM sqlite_master")}

    before, log = names(), Log()
    saved(table(path, "new"), 5000, Log(cancel_at=30))
    assert names() == before
    assert saved(path, log=log) == f"{path}|layername=data"
    assert "all else stays" in log.warnings[0]
    assert names() >= before | {"data"}
    if content != "layers":
        assert "not a layer" in refusal("sheetsbyname", NAMES="61", OUTPUT=table(path, "dem"))


def test_a_file_that_is_no_container_takes_no_table(tmp_path):
    (tmp_path / "a.gpkg").write_bytes(b"my notes")
    saved(tmp_path / "b.shp")
    before = contents(tmp_path)
    assert "can't be opened" in refusal("sheetsbyname", NAMES="61", OUTPUT=table(tmp_path / "a.gpkg", "x"))
    assert "holds other layers" in refusal("sheetsbyname", NAMES="61", OUTPUT=table(tmp_path / "b.shp", "x"))
    assert contents(tmp_path) == before


def test_a_container_that_another_program_has_locked_is_not_taken_for_an_empty_one(tmp_path, monkeypatch):
    path = tmp_path / "data.gpkg"
    saved(table(path, "one")), saved(table(path, "two"))
    before = contents(tmp_path)
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    with closing(sqlite3.connect(path)) as database:
        database.execute("BEGIN EXCLUSIVE")
        assert "another program" in refusal("sheetsbyname", NAMES="61", OUTPUT=str(path))
    assert contents(tmp_path) == before


def test_only_the_table_of_the_same_name_is_replaced(tmp_path):
    path = tmp_path / "data.gpkg"
    gdal.Translate(str(path), dem("/vsimem/dem.tif"), creationOptions=["RASTER_TABLE=input"])
    saved(table(path, "Ä"), 1), saved(table(path, "ä"), 2)
    run("reprojectall", LAYERS=[point_layer("EPSG:3301", PAPER_POINT_LEST)], TARGET="WGS84", OUTPUT=str(path))
    # Where SQLite has ICU, GDAL keeps one count for the first two, so their rows are read.
    layers = [QgsVectorLayer(f"{path}|layername={name}") for name in ("Ä", "ä", "input_2")]
    assert [len(list(layer.getFeatures())) for layer in layers] == [1, 2, 1]
    assert gdal.Open(f"GPKG:{path}:input").RasterXSize == 20


@pytest.mark.parametrize("name", ["a.gpkg", "a.SHP"])
def test_an_open_layer_follows_its_new_file_unless_it_is_being_edited(tmp_path, project, name):
    path = saved(tmp_path / name)
    shown = project.addMapLayer(QgsVectorLayer(path, "shown"))
    shown.startEditing()
    assert "'shown' is being edited" in refusal("sheetsbyname", NAMES="61", OUTPUT=path)
    shown.rollBack()
    saved(path, 5)
    assert shown.startEditing() and shown.deleteFeature(4) and shown.commitChanges()
    project.removeAllMapLayers()
    assert len(coordinates(QgsVectorLayer(path))) == 4


def test_one_output_is_never_a_part_of_another(tmp_path):
    given = {"INPUT": point_layer("EPSG:3301", PAPER_POINT_LEST), "TARGET": "WGS84"}
    assert "Choose another" in refusal("reproject", OUTPUT=f"{tmp_path}/a.shp", REJECTED=f"{tmp_path}/a.dbf", **given)
    assert list(tmp_path.iterdir()) == []


def test_a_style_that_the_user_saved_outlives_the_next_run(tmp_path):
    path, source = str(tmp_path / "input.gpkg"), point_layer("EPSG:3301", PAPER_POINT_LEST)
    QgsVectorLayer(saved(path)).saveStyleToDatabase("mine", "", True, "")
    saved(path, 5)
    run("reprojectall", LAYERS=[source], TARGET="WGS84", OUTPUT=path)
    assert "mine" in QgsVectorLayer(f"{path}|layername=input").listStylesInDatabase()[2]


def test_two_outputs_share_a_new_geopackage(tmp_path):
    source, path = point_layer("EPSG:3301", PAPER_POINT_LEST, (1e15, 0)), tmp_path / "a.gpkg"
    result = run("reproject", INPUT=source, TARGET="WGS84", OUTPUT=table(path, "good"), REJECTED=table(path, "bad"))
    assert (len(result.records()), len(result.records("REJECTED"))) == (2, 1)


def test_only_the_old_outputs_own_files_are_removed(tmp_path):
    for name in ("b.mif", "b.mid", "b.tab", "c.dbf", "d.qml"):
        (tmp_path / name).write_text("mine", encoding="utf-8")
    assert QgsVectorLayer(saved(tmp_path / "b.mif")).featureCount() == 3
    assert "would overwrite c.dbf" in refusal("sheetsbyname", NAMES="61", OUTPUT=f"{tmp_path}/c.shp")
    saved(tmp_path / "d.shp")
    assert "is a part of d.shp" in refusal("factortable", SYSTEM="L-EST97", OUTPUT=f"{tmp_path}/d.dbf")
    (tmp_path / "d.qix").write_text("stale", encoding="utf-8")
    saved(tmp_path / "d.shp")
    files = contents(tmp_path)
    assert [name for name in sorted(files) if files[name] == b"mine"] == ["b.tab", "c.dbf", "d.qml"]
    assert "d.qix" not in files


def test_a_rasters_old_sidecars_leave_with_it(tmp_path):
    path = Path(dem(tmp_path / "a.tif"))
    for name in ("a.tif.msk", "a.tif.ovr", "a.tif.aux.xml", "a.tfw", "a.txt"):
        (tmp_path / name).write_text("old", encoding="utf-8")
    run("scalefactorraster", SYSTEM="L-EST97", EXTENT=EXTENT, RESOLUTION=10, OUTPUT=str(path))
    assert [name for name, data in contents(tmp_path).items() if data == b"old"] == ["a.txt"]


def test_a_link_stays_a_link_and_a_file_keeps_its_permissions(tmp_path):
    real, link = Path(saved(tmp_path / "real.gpkg")), tmp_path / "link.gpkg"
    link.symlink_to(real), real.chmod(0o640)
    saved(link, 5)
    assert (link.is_symlink(), real.stat().st_mode & 0o777, QgsVectorLayer(str(real)).featureCount()) == (
        True,
        0o640,
        5,
    )


def test_a_refusal_leaves_no_stub(tmp_path, monkeypatch):
    output = f"{tmp_path}/new/folder/a.gpkg"
    assert "outside" in refusal("reproject", INPUT=point_layer("EPSG:3301", (0, 0)), TARGET="WGS84", OUTPUT=output)
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "a.html").mkdir()
    assert "Choose a file" in refusal("factortable", SYSTEM="L-EST97", REPORT=str(tmp_path / "a.html"))
    path = saved(tmp_path / "a.gpkg")
    assert "can't be written" in refusal("sheetsbyname", NAMES="61", OUTPUT=f"{path}/b.gpkg")
    monkeypatch.setattr(os, "access", lambda *_: False)
    assert "read-only" in refusal("sheetsbyname", NAMES="61", OUTPUT=path)


def test_the_draft_of_a_run_that_still_goes_on_is_left_alone(tmp_path):
    log = Log()
    log.cancel_at, log.cancel = 30, lambda: saved(tmp_path / "other.gpkg")
    assert QgsVectorLayer(saved(tmp_path / "a.gpkg", 2500, log)).featureCount() == 2500
    assert sorted(contents(tmp_path)) == ["a.gpkg", "other.gpkg"]


def test_files_in_gdals_names(tmp_path):
    (tmp_path / "a b.nc").touch()
    zipfile.ZipFile(tmp_path / "c.zip", "w").close()
    assert list(files_behind(f'NETCDF:"{tmp_path}/a b.nc":height')) == [f"{tmp_path}/a b.nc"]
    assert list(files_behind(f"/vsizip/{tmp_path}/c.zip/in/side.shp")) == [f"{tmp_path}/c.zip"]


def test_a_drive_that_numbers_all_files_alike_does_not_make_them_one(tmp_path, monkeypatch):
    (tmp_path / "a").write_bytes(b"1"), (tmp_path / "b").write_bytes(b"2"), os.link(tmp_path / "a", tmp_path / "c")
    assert is_same_file(tmp_path / "a", tmp_path / "c")
    monkeypatch.setattr(Path, "stat", lambda path, **_: os.stat_result((0o100644, 0, 0, 1, 0, 0, 1, 0, 0, 0)))
    assert not is_same_file(tmp_path / "a", tmp_path / "b")
