"""Every writable format against every fault. The end is the whole new result, or the old bytes and a clear error."""

import itertools
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessingException, QgsProcessingUtils, QgsVectorFileWriter, QgsVectorLayer

from gauss_lambert.processing.outputs import drafted
from gauss_lambert.processing.outputs.publishing import containers
from support import Log, layer, run, when_under_way, write_raster

OLD, NEW = 3, 2100
# QGIS offers these too, but they are for sea charts, Swiss data models and planetary archives.
NOT_FOR_LAYERS = ["000", "ili", "itf", "xtf", "xml"]
LAYER_FILES = sorted({*QgsVectorFileWriter.supportedFormatExtensions(), "mif", "kmz", "dbf"} - set(NOT_FOR_LAYERS))


def points(folder, count):
    """A shapefile beside the folder, with texts that don't compress."""
    path = folder.with_name(f"points{count}.shp")
    if not path.exists():
        random = np.random.default_rng(count)
        places = [f"Point({e} {n})" for e, n in random.uniform((5e5, 65e5), (6e5, 66e5), (count, 2))]
        rows = [(f"p{number:x}",) for number in random.integers(2**60, size=count)]
        source = layer("Point", "EPSG:3301", places, "nimi:string(20)", rows)
        run("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=str(path))
    return str(path)


class LayerFile:
    algorithm, output = "addsheetnames", "OUTPUT"

    def __init__(self, folder, suffix):
        self.folder, self.path = folder, folder / f"out.{suffix}"
        self.destination = self.source = str(self.path)

    def parameters(self, size):
        given = {"INPUT": points(self.folder, size), "DIVISION": "Estonia", "SCALE": "1:10000"}
        return {**given, self.output: self.destination}

    def over_its_input(self):
        return {**self.parameters(OLD), "INPUT": self.source}

    def write(self, size, log=None):
        return run(self.algorithm, log, **self.parameters(size))

    def state(self):
        files = [path for path in self.folder.rglob("*") if path.is_file() and ".gl-draft" not in str(path)]
        return {path: path.read_bytes() for path in files}

    def holds(self, size):
        if self.path.suffix == ".sql":
            return self.path.read_text(encoding="utf-8").count("INSERT INTO") == size
        stored = QgsVectorLayer(self.source + ("|layername=waypoints" if self.path.suffix == ".gpx" else ""))
        features = [one for one in stored.getFeatures() if one.hasGeometry() or not stored.isSpatial()]
        # A sheet's first row may be read as its header or as data.
        return size <= len(features) <= size + (self.path.suffix in (".xlsx", ".ods"))


class Table(LayerFile):
    """In a container that holds another table too, and a raster if it can."""

    def __init__(self, folder, suffix):
        super().__init__(folder, suffix)
        if suffix == "gpkg":
            tif = write_raster("/vsimem/dem.tif", np.ones((2, 2), np.uint8), (5e5, 1, 0, 65e5, 0, -1), "EPSG:3301")
            gdal.Translate(str(self.path), tif, creationOptions=["RASTER_TABLE=dem"])
        self.destination = f"ogr:dbname='{self.path}' table=\"other\" (geom)"
        self.write(1)
        self.destination = f"ogr:dbname='{self.path}' table=\"it's ä\" (geom)"
        self.source = f"{self.path}|layername=it's ä"

    def state(self):
        """SQLite's rollback restores the content, and may leave other bytes in unused pages."""
        with closing(sqlite3.connect(self.path)) as database:
            assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            tables = database.execute("SELECT name, type, sql FROM sqlite_master").fetchall()
            rows = [
                database.execute(f'SELECT * FROM "{name}"').fetchall() for name, kind, _ in tables if kind == "table"
            ]
        return {self.path: (tables, rows)}

    def holds(self, size):
        has_raster = self.path.suffix != ".gpkg" or gdal.Open(f"GPKG:{self.path}:dem").RasterXSize == 2
        return super().holds(size) and has_raster and QgsVectorLayer(f"{self.path}|layername=other").featureCount() == 1


class SpatiaLite(Table):
    """Named as "Save to Database Table…" names it, and read through QGIS's own provider."""

    def __init__(self, folder, suffix):
        LayerFile.__init__(self, folder, suffix)
        for table in ("other", "ä b"):
            uri = QgsDataSourceUri()
            uri.setDatabase(str(self.path)), uri.setDataSource("", table, "geom")
            self.destination, self._uri = QgsProcessingUtils.encodeProviderKeyAndUri("spatialite", uri.uri()), uri.uri()
            self.source = self.destination
            self.write(1)

    def state(self):
        """SpatiaLite's own tables need its functions, and a log of its own notes each attempt."""
        with closing(sqlite3.connect(self.path)) as database:
            assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            return {self.path: [database.execute(f'SELECT * FROM "{one}"').fetchall() for one in ("other", "ä b")]}

    def holds(self, size):
        stored = QgsVectorLayer(self._uri, "", "spatialite")
        return (len(list(stored.getFeatures())), stored.crs().authid()) == (size, "EPSG:3301")


class PostGIS(LayerFile):
    def __init__(self, folder, database):
        super().__init__(folder, "none")
        self.database, self.destination, self.source = database, database.output("out"), database.output("out")

    def state(self):
        return self.database.tables(), self.database.sql("SELECT * FROM out")

    def holds(self, size):
        return (self.database.tables(), len(self.state()[1])) == (["out"], size)


class Raster(LayerFile):
    algorithm = "scalefactorraster"

    def parameters(self, size):
        extent = f"500000,{500000 + size * 10},6500000,6506000 [EPSG:3301]"
        return {"SYSTEM": "L-EST97", "EXTENT": extent, "RESOLUTION": 10, "OUTPUT": self.destination}

    def over_its_input(self):
        return {**self.parameters(OLD), "DEM": self.source}

    def holds(self, size):
        values = gdal.Open(self.source).ReadAsArray()
        return values.shape == (600, size) and np.isfinite(values).all() and values.all()


class List(LayerFile):
    algorithm, output = "convertlist", "OUTPUT_FILE"

    def parameters(self, size):
        path = self.folder.with_name(f"list{size}.csv")
        if not path.exists():
            rows = (f"{n};{6500000 + n * 7.31:.2f};{500000 + n * 3.17:.2f}\n" for n in range(size))
            path.write_text("nr;north;east\n" + "".join(rows), encoding="utf-8")
        given = {"INPUT": str(path), "SOURCE": "L-EST97", "TARGET": "WGS84", "OUTPUT": "memory:"}
        return {**given, self.output: self.destination}


KINDS = [*((LayerFile, suffix) for suffix in LAYER_FILES), (Table, "gpkg"), (Table, "sqlite"), (Raster, "tif")]
KINDS += [(SpatiaLite, "sqlite"), (List, "csv"), (List, "xlsx")]


@pytest.fixture(params=KINDS, ids=lambda kind: f"{kind[0].__name__}-{kind[1]}")
def target(request, tmp_path):
    """A destination that holds a good old result."""
    (tmp_path / "out").mkdir()
    target = request.param[0](tmp_path / "out", request.param[1])
    target.write(OLD)
    assert target.holds(OLD)
    return target


def drafts(target):
    return list(target.folder.glob(".gl-draft*"))


def error_of(target, parameters):
    with pytest.raises(QgsProcessingException) as caught:
        run(target.algorithm, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def test_the_old_result_outlives_every_fault(target, killed, full_disk, locked):
    old, new = target.state(), target.parameters(NEW)

    for percent in (1, 100):
        assert "Cancelled" in target.write(NEW, Log(cancel_at=percent)).warnings
        assert (target.state(), drafts(target)) == (old, [])

    if target.path.suffix != ".sql":
        assert "Choose another file" in error_of(target, target.over_its_input())
        assert (target.state(), drafts(target)) == (old, [])

    if not isinstance(target, Table):
        with locked(target.path):
            assert "close it in Excel" in error_of(target, new)
        assert (target.state(), drafts(target)) == (old, [])

    assert killed("progress", target.algorithm, new)
    assert (target.state(), len(drafts(target))) == (old, 1)

    target.write(NEW)
    assert target.holds(NEW)
    assert drafts(target) == []
    size = max(path.stat().st_size for path in target.state())

    for path in old if not isinstance(target, Table) else ():
        path.write_bytes(old[path])
    if isinstance(target, Table):
        target.write(OLD)
    old, failures = target.state(), 0
    for limit in (0, 500, size // 3, size * 9 // 10, size - 1):
        try:
            with full_disk(limit):
                run(target.algorithm, **new)
        except QgsProcessingException as error:
            assert re.search(r"(could not|can't) be (written|added|opened)", str(error)), limit
            assert (target.state(), drafts(target)) == (old, []), limit
            failures += 1
        else:
            assert target.holds(NEW), limit
            old = target.state()
    assert failures >= 3


def test_the_old_table_in_postgis_outlives_every_fault(tmp_path, postgis, killed):
    target = PostGIS(tmp_path / "out", postgis)
    target.write(OLD)
    old, new = target.state(), target.parameters(NEW)

    for percent in (1, 100):
        assert "Cancelled" in target.write(NEW, Log(cancel_at=percent)).warnings
        assert target.state() == old
    assert "Choose another file" in error_of(target, target.over_its_input())
    assert killed("progress", target.algorithm, new)
    assert target.state() == old

    others = "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
    log = when_under_way(lambda: postgis.sql(f"SELECT pg_terminate_backend(pid, 5000) {others}"))
    assert "could not be written, and is as it was" in error_of(target, {**new, "log": log})
    assert target.state() == old
    target.write(NEW)
    assert target.holds(NEW)


def test_a_name_that_spatialite_would_refuse_is_refused_before_the_work(tmp_path):
    target = LayerFile(tmp_path / "out", "sqlite")
    target.destination = f"spatialite://dbname='{target.path}' table=\"it's\" (geom)"
    assert "no quotation marks" in error_of(target, target.parameters(OLD))


def test_a_disk_that_fills_anywhere_in_the_end_of_a_dbf_keeps_the_old_shapefile(tmp_path, full_disk):
    """Its texts are long, so the table is the largest of its files."""
    source = layer("Point", "EPSG:3301", ["Point(5e5 65e5)"] * 40, "nimi:string(200)", [("x" * 200,)] * 40)
    given = {"INPUT": source, "TARGET": "L-EST97", "OUTPUT": str(tmp_path / "out.shp")}
    run("reproject", **given)
    old = {path: path.read_bytes() for path in tmp_path.iterdir()}
    size = len(old[tmp_path / "out.dbf"])
    for limit in range(size - 420, size - 1, 19):
        with full_disk(limit), pytest.raises(QgsProcessingException, match=r"(could not|can't) be written"):
            run("reproject", **given)
        assert {path: path.read_bytes() for path in tmp_path.iterdir()} == old, limit


@pytest.mark.parametrize("suffix", ["dxf", "dgn"])
def test_gdal_never_meets_a_full_disk_in_a_format_that_would_crash(tmp_path, full_disk, monkeypatch, suffix):
    """A DXF corrupts memory and may crash much later, so a run that ends well proves nothing."""
    target, paths, create = LayerFile(tmp_path / "out", suffix), [], drafted.create_dataset
    target.write(OLD)
    new = target.parameters(NEW)
    monkeypatch.setattr(drafted, "create_dataset", lambda path, kind: (paths.append(str(path)), create(path, kind))[1])
    target.write(OLD)
    target.write(NEW, Log(cancel_at=1))
    with full_disk(1000):
        assert "Is the disk full?" in error_of(target, new)
    assert target.holds(OLD)
    assert [path.startswith("/vsimem/") for path in paths] == [True] * 3
    assert not any(gdal.VSIStatL(path) for path in paths)


@pytest.mark.parametrize("suffix", NOT_FOR_LAYERS)
def test_a_format_that_is_not_for_layers_is_whole_or_refused(tmp_path, suffix):
    target = LayerFile(tmp_path / "out", suffix)
    try:
        path = target.write(OLD)["OUTPUT"]
    except QgsProcessingException as error:
        assert ("could not be written" in str(error), target.folder.exists()) == (True, False)
    else:
        # Where GDAL no longer writes the format, its suffix is only a part of the name.
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        assert dataset.GetLayer(0).GetFeatureCount() == OLD


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_a_container_outlives_a_fault_at_any_point_of_its_transaction(tmp_path, full_disk, killed, monkeypatch, suffix):
    (tmp_path / "out").mkdir()
    target = Table(tmp_path / "out", suffix)
    target.destination = target.destination.replace("it's ä", "large")
    target.write(4 * NEW)
    target.destination = target.destination.replace("large", "it's ä")
    target.write(OLD)
    old, start, new = target.state(), target.path.stat().st_size, target.parameters(NEW)
    # The draft fits under each of these limits, and the container can't grow enough.
    for limit in range(start, start + 100_000, 20_000):
        with full_disk(limit):
            message = error_of(target, new)
        assert target.state() == old
        assert QgsVectorLayer(re.search(r"kept as (.*)\.$", message)[1]).featureCount() == NEW

    assert killed("copied", target.algorithm, new)
    assert target.state() == old
    log, copy = Log(), containers.copy_table
    monkeypatch.setattr(containers, "copy_table", lambda *given: (copy(*given), log.cancel()))
    assert "Cancelled" in run(target.algorithm, log, **new).warnings
    assert target.state() == old


def test_a_file_that_is_opened_during_the_run_keeps_both_results(tmp_path, locked):
    target = LayerFile(tmp_path / "out", "shp")
    target.write(OLD)
    old = target.state()
    with locked(target.folder / "out.dbf", after=1):
        message = error_of(target, target.parameters(NEW))
    kept = Path(re.search(r"kept as (.*)\.$", message)[1])
    assert {path: data for path, data in target.state().items() if path.parent == target.folder} == old
    target.write(OLD)
    assert (QgsVectorLayer(str(kept)).featureCount(), drafts(target)) == (NEW, [])


def test_a_kill_between_two_renames_never_leaves_a_mixed_shapefile(tmp_path, killed):
    target = LayerFile(tmp_path / "out", "shp")
    for renames in itertools.count(1):
        target.write(OLD)
        if not killed(renames, target.algorithm, target.parameters(OLD + 1)):
            break
        assert not target.path.exists() or target.holds(OLD) or target.holds(OLD + 1)
        LayerFile(target.folder, "gpkg").write(1)
        assert (target.holds(OLD) or target.holds(OLD + 1), drafts(target)) == (True, [])
        assert QgsVectorLayer(target.source).fields().names() == ["nimi", "sheet"]
    assert renames > 10
