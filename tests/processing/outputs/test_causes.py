"""A storage that fails and a layer that can't be stored are different errors, with different advice."""

import sqlite3
from contextlib import closing

import pytest

from gauss_lambert.core import InputError
from gauss_lambert.core.errors import StorageError
from gauss_lambert.processing.framework import algorithm
from gauss_lambert.processing.layers.library_errors import LibraryError, class_of_sqlite
from support import layer, refusal, run, when_under_way

PLACE = "Point(542000 6589000)"


@pytest.fixture
def failure(monkeypatch):
    """Whether a run's error is the storage's, and its message."""
    errors, real = [], algorithm.Algorithm._run

    def watched(self, job):
        try:
            return real(self, job)
        except InputError as error:
            errors.append(type(error))
            raise

    def of(source, output, **more):
        message = refusal("reproject", INPUT=source, TARGET="L-EST97", OUTPUT=str(output), **more)
        return errors[-1] is StorageError, message

    monkeypatch.setattr(algorithm.Algorithm, "_run", watched)
    return of


def good(count=3000):
    return layer("Point", "EPSG:3301", [PLACE] * count, "nimi:string(80)", [(f"{n:x}" * 20,) for n in range(count)])


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "shp", "geojson", "gml", "kml", "tab", "fgb"])
@pytest.mark.parametrize("room", [500, 20_000])
def test_a_full_disk_is_never_blamed_on_the_layer(tmp_path, failure, full_disk, suffix, room):
    source = good()
    with full_disk(room):
        is_storage, message = failure(source, tmp_path / f"out.{suffix}")
    assert (is_storage, "Is the disk full?" in message, "another format" in message) == (True, True, False)


def test_a_value_that_a_format_refuses_is_never_blamed_on_the_disk(tmp_path, failure):
    """The input breaks its own constraint, which the output keeps."""
    source, empty = tmp_path / "in.gpkg", layer("Point", "EPSG:3301", [PLACE], "nimi:string", [(None,)])
    run("reproject", INPUT=empty, TARGET="L-EST97", OUTPUT=str(source))
    with closing(sqlite3.connect(source)) as database:
        database.executescript(
            "PRAGMA writable_schema = ON; "
            "UPDATE sqlite_master SET sql = substr(sql, 1, length(sql) - 1) || ' NOT NULL)' WHERE name = 'in'"
        )
    is_storage, message = failure(str(source), tmp_path / "out.gpkg")
    assert (is_storage, "disk full" in message, "choose another format" in message) == (False, False, True)


def test_a_geopackage_without_room_and_one_that_refuses_the_layer(tmp_path, failure, full_disk):
    path = tmp_path / "all.gpkg"
    run("reproject", INPUT=good(9000), TARGET="L-EST97", OUTPUT=str(path))
    source = good()
    with full_disk(path.stat().st_size):
        is_storage, message = failure(source, f"{path}|layername=new")
    assert (is_storage, "make room" in message, "is kept as" in message) == (True, True, True)

    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TRIGGER shut BEFORE INSERT ON gpkg_contents BEGIN SELECT RAISE(ABORT, 'no'); END")
    is_storage, message = failure(source, f"{path}|layername=new")
    assert (is_storage, "close that" in message, "choose another" in message) == (False, False, True)


def test_a_file_that_is_open_is_the_storages_failure(tmp_path, failure, locked):
    path = tmp_path / "out.csv"
    path.write_text("old")
    with locked(path):
        is_storage, message = failure(good(1), path)
    assert (is_storage, "close it in Excel" in message) == (True, True)


def test_a_lost_server_and_fields_that_it_refuses(postgis, failure):
    others = "FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
    log = when_under_way(lambda: postgis.sql(f"SELECT pg_terminate_backend(pid, 5000) {others}"))
    is_storage, message = failure(good(), postgis.output("out"), log=log)
    assert (is_storage, "run again" in message, "a value" in message) == (True, True, False)

    # PostgreSQL takes 1600 columns.
    too_wide = layer("Point", "EPSG:3301", [PLACE], ",".join(f"f{n}:integer" for n in range(1601)), [(1,) * 1601])
    is_storage, message = failure(too_wide, postgis.output("out"))
    assert (is_storage, "run again" in message, "a value" in message) == (False, False, True)


@pytest.mark.parametrize(
    ("statement", "kind"),
    [("INSERT INTO a VALUES (zeroblob(100000))", StorageError), ("INSERT INTO a VALUES (NULL)", LibraryError)],
)
def test_sqlites_failures_are_known_also_without_the_codes_of_python_3_11(statement, kind):
    with closing(sqlite3.connect(":memory:")) as database, pytest.raises(sqlite3.Error) as caught:
        database.executescript(f"PRAGMA max_page_count = 3; CREATE TABLE a (b NOT NULL); {statement}")
    assert [class_of_sqlite(error) for error in (caught.value, sqlite3.Error(str(caught.value)))] == [kind, kind]
