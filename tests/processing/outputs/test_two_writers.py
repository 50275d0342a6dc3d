"""What may be replaced is decided when a run publishes, from what is there by then."""

import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from gauss_lambert.processing.outputs.publishing import drafts, locks
from support import point_layer, run, when_under_way

PLACE = 542000, 6589000


def write(destination, count=3, log=None):
    source = point_layer("EPSG:3301", *[PLACE] * count)
    return run("reproject", log, INPUT=source, TARGET="L-EST97", OUTPUT=str(destination))


def counts(path):
    """Of the user's own tables and views."""
    with closing(sqlite3.connect(path)) as database:
        query = "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND length(name) < 7"
        return {
            name: database.execute(f"SELECT count(*) FROM {name}").fetchone()[0] for (name,) in database.execute(query)
        }


def at_once(*runs):
    """In the background, as from two dialogs. Each has the parameters of ``reproject``."""
    ends, held = [], []
    for parameters in runs:
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById("gausslambert:reproject")
        task = QgsProcessingAlgRunnerTask(algorithm, {"TARGET": "WGS84", **parameters}, context, feedback)
        task.executed.connect(lambda is_done, _, feedback=feedback: ends.append(is_done or feedback.textLog()))
        held.append((task, context, feedback))
    for task, *_ in held:
        QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 60
    while len(ends) < len(runs) and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.002)
    assert ends == [True] * len(runs)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_two_runs_on_one_input_write_two_tables_of_one_new_file(tmp_path, monkeypatch, suffix):
    source, publish = write(tmp_path / "in.gpkg", 300)["OUTPUT"], drafts.Draft.publish
    # Without a lock, the other run would also find the place empty meanwhile.
    monkeypatch.setattr(drafts.Draft, "publish", lambda draft: (time.sleep(0.1), publish(draft)))
    for trial in range(5):
        path = tmp_path / f"out{trial}.{suffix}"
        at_once(*({"INPUT": source, "OUTPUT": f"{path}|layername={table}"} for table in "ab"))
        assert counts(path) == {"a": 300, "b": 300}
    assert [path.name for path in tmp_path.glob(".*")] == []


def test_two_runs_write_one_shapefile_and_one_of_them_wins_whole(tmp_path):
    sources = [write(tmp_path / f"in{count}.gpkg", count)["OUTPUT"] for count in (200, 300)]
    for _ in range(5):
        at_once(*({"INPUT": source, "OUTPUT": str(tmp_path / "out.shp")} for source in sources))
        stored = QgsVectorLayer(str(tmp_path / "out.shp"))
        assert [feature["fid"] for feature in stored.getFeatures()] in (list(range(1, 201)), list(range(1, 301)))


def test_two_runs_write_two_tables_or_one_of_a_database(tmp_path, postgis):
    source = write(tmp_path / "in.gpkg", 300)["OUTPUT"]
    for tables in ("ab", "cc"):
        at_once(*({"INPUT": source, "TARGET": "Gauss-Lambert-North", "OUTPUT": postgis.output(one)} for one in tables))
    assert [postgis.sql(f"SELECT count(*) FROM {table}") for table in postgis.tables()] == [[(300,)]] * 3


@pytest.mark.parametrize("is_there_at_first", [False, True])
@pytest.mark.parametrize("algorithm", ["reproject", "reprojectall"])
def test_a_table_that_is_saved_into_the_file_during_the_run_stays(tmp_path, algorithm, is_there_at_first):
    path, theirs = tmp_path / "input.gpkg", write(tmp_path / "theirs.gpkg")["OUTPUT"]
    if is_there_at_first:
        write(path)

    def save():
        gdal.VectorTranslate(str(path), theirs, accessMode="update" if is_there_at_first else None)

    source = point_layer("EPSG:3301", *[PLACE] * 4001)
    given = {"INPUT": source} if algorithm == "reproject" else {"LAYERS": [source]}
    result = run(algorithm, when_under_way(save), **given, TARGET="WGS84", OUTPUT=str(path))
    assert (counts(path), "stay" in result.warnings) == ({"input": 4001, "theirs": 3}, True)
    assert algorithm != "reproject" or result.layer().featureCount() == 4001


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("statement", ["CREATE TABLE notes AS SELECT 1 AS n", "CREATE VIEW notes AS SELECT 1 AS n"])
def test_a_plain_table_or_a_view_outlives_a_rerun(tmp_path, suffix, statement):
    path = tmp_path / f"out.{suffix}"
    write(path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)
    write(path, 5)
    assert counts(path) == {"out": 5, "notes": 1}


def save_from_another_program(path):
    code = "import sqlite3, sys; sqlite3.connect(sys.argv[1], 0).execute('CREATE TABLE notes AS SELECT 1 AS n')"
    return subprocess.run([sys.executable, "-c", code, path], capture_output=True, text=True, check=False).stderr


def test_another_program_cannot_save_into_a_file_that_is_being_replaced(tmp_path, monkeypatch):
    path, publish, errors = tmp_path / "out.gpkg", drafts.Draft.publish, []
    write(path)
    monkeypatch.setattr(
        drafts.Draft, "publish", lambda draft: (errors.append(save_from_another_program(path)), publish(draft))
    )
    write(path, 5)
    assert ("database is locked" in errors[0], counts(path)) == (True, {"out": 5})


def test_what_another_program_saves_just_before_the_lock_stays(tmp_path):
    path = tmp_path / "out.gpkg"
    write(path)
    with locks.while_replaceable(path, lambda: not save_from_another_program(path)) as is_replaceable:
        assert (is_replaceable, counts(path)) == (False, {"out": 3, "notes": 1})


def test_the_one_layer_that_the_user_chose_to_replace_is_replaced(tmp_path):
    write(f"{tmp_path}/out.gpkg|layername=older")
    assert (write(tmp_path / "out.gpkg", 5).warnings, counts(tmp_path / "out.gpkg")) == ("", {"out": 5})


def test_a_file_that_a_virus_scanner_holds_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    path, real, refusals = tmp_path / "out.shp", Path.replace, iter(range(3))
    write(path)

    def replace(start, end):
        if ".gl-draft" in str(start) and next(refusals, None) is not None:
            raise PermissionError(13, "The process cannot access the file")
        return real(start, end)

    monkeypatch.setattr(Path, "replace", replace)
    assert (write(path, 5).layer().featureCount(), next(refusals, None)) == (5, None)
