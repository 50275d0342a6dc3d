"""registersystems."""

import shutil

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
)

from gauss_lambert.core import transformation
from gauss_lambert.processing.crs import pinning
from gauss_lambert.processing.setup import register_systems
from support import (
    PAPER_POINT,
    PAPER_POINT_LEST,
    YKJ_POINT,
    YKJ_POINT_TM35FIN,
    coordinates,
    point_layer,
    run,
)

NORTH = "Gauss-Lambert-North"


def by_qgis(project, source, target, point):
    source = QgsCoordinateReferenceSystem(source)
    result = QgsCoordinateTransform(source, QgsCoordinateReferenceSystem(target), project).transform(*point)
    return result.x(), result.y()


def test_registering_twice_changes_nothing(project, tmp_path):
    first = run("registersystems")
    users = {entry.name: entry.crs for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()}
    assert first["ADDED"] == len(users) == 8
    assert by_qgis(project, users[NORTH], "EPSG:3301", PAPER_POINT) == pytest.approx(PAPER_POINT_LEST, abs=1e-3)
    assert "could not" not in first.warnings
    assert "can't run" not in first.warnings
    tartu = 5483000, 6474000
    assert by_qgis(project, "EPSG:28405", "EPSG:3301", tartu) == pytest.approx(
        transformation("EPSG:28405", "L-EST97")(*tartu), abs=1e-4
    )
    assert project.write(str(tmp_path / "a.qgs"))
    assert project.read(str(tmp_path / "a.qgs"))
    second = run("registersystems")
    assert (second["ADDED"], second["PINNED"], "Nothing changed" in second.log) == (0, 0, True)
    output = run("reproject", INPUT=point_layer(users[NORTH], PAPER_POINT), TARGET="L-EST97")["OUTPUT"]
    assert coordinates(output)[0] == pytest.approx(PAPER_POINT_LEST, abs=1e-3)


def test_a_users_operation_is_kept_and_ours_is_upgraded(project, pins_only, request):
    ends = QgsCoordinateReferenceSystem("EPSG:3301"), QgsCoordinateReferenceSystem("EPSG:28405")
    chosen, context = QgsDatumTransform.operations(*ends)[0].proj, QgsCoordinateTransformContext()
    context.addCoordinateOperation(*ends, chosen)
    project.setTransformContext(context)
    assert "Kept your own operation for Pulkovo 1942, zone 5" in run("registersystems").log
    assert project.transformContext().calculateCoordinateOperation(*ends) == chosen
    request.getfixturevalue("nls")
    assert run("registersystems")["PINNED"] == 28
    assert by_qgis(project, "EPSG:2393", "EPSG:3067", YKJ_POINT) == pytest.approx(YKJ_POINT_TM35FIN, abs=1e-4)


def test_a_pipeline_that_qgis_drops_is_not_pinned(project, pins_only, monkeypatch):
    monkeypatch.setattr(pinning.Pin, "pipeline", lambda *_: "+proj=tinshift +file=gone.json")
    assert (
        "can't run our operation for Pulkovo 1942, zone 5 (EPSG:28405) → EPSG:3301" in run("registersystems").warnings
    )
    assert not project.transformContext().hasTransform(*map(QgsCoordinateReferenceSystem, ("EPSG:28405", "EPSG:3301")))


@pytest.mark.parametrize("name", ['ä "b" c', "Tamm, Jüri; #1"])
def test_pins_find_the_network_whatever_its_folder_is_called(project, pins_only, nls, tmp_path, monkeypatch, name):
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(shutil.copytree(nls, tmp_path / name)))
    copy = register_systems.profile_folder() / "fi_nls_ykj_etrs35fin.json"
    ends = QgsCoordinateReferenceSystem("EPSG:2393"), QgsCoordinateReferenceSystem("EPSG:3067")
    try:
        assert not run("registersystems").warnings
        assert by_qgis(project, *ends, YKJ_POINT) == pytest.approx(YKJ_POINT_TM35FIN, abs=1e-4)
        # The pin must not lean on a copy that goes when QGIS is closed.
        assert "gauss_lambert_" not in project.transformContext().calculateCoordinateOperation(*ends)
        assert copy.exists() == ("#" in name)
        again = run("registersystems")
        assert (again["PINNED"], "your own" in again.log) == (0, False)
    finally:
        copy.unlink(missing_ok=True)


def test_pins_that_need_the_missing_network_are_kept_and_warned_of(project, pins_only, nls, tmp_path, monkeypatch):
    run("registersystems")
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(tmp_path))
    result = run("registersystems")
    assert (result["PINNED"], "your own" in result.log) == (0, False)
    assert "28 of the project's operations need" in result.warnings
