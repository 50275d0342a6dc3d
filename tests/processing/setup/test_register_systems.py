"""registersystems."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProject,
)

from gauss_lambert.core import transformation
from gauss_lambert.processing.crs import pinning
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


@pytest.fixture
def project():
    project, registry = QgsProject.instance(), QgsApplication.coordinateReferenceSystemRegistry()
    project.setTransformContext(QgsCoordinateTransformContext())
    yield project
    project.setTransformContext(QgsCoordinateTransformContext())
    for entry in registry.userCrsList():
        registry.removeUserCrs(entry.id)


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


def test_a_users_operation_is_kept_and_ours_is_upgraded(project, request):
    ends = QgsCoordinateReferenceSystem("EPSG:3301"), QgsCoordinateReferenceSystem("EPSG:28405")
    chosen, context = QgsDatumTransform.operations(*ends)[0].proj, QgsCoordinateTransformContext()
    context.addCoordinateOperation(*ends, chosen)
    project.setTransformContext(context)
    assert "Kept your own operation for Pulkovo1942-zone5" in run("registersystems").log
    assert project.transformContext().calculateCoordinateOperation(*ends) == chosen
    request.getfixturevalue("nls")
    assert run("registersystems")["PINNED"] == 28
    assert by_qgis(project, "EPSG:2393", "EPSG:3067", YKJ_POINT) == pytest.approx(YKJ_POINT_TM35FIN, abs=1e-4)


def test_a_pipeline_that_qgis_drops_is_not_pinned(project, monkeypatch):
    monkeypatch.setattr(pinning.Pin, "pipeline", lambda *_: "+proj=tinshift +file=gone.json")
    assert "can't run our operation for Pulkovo1942-zone5 (EPSG:28405) → EPSG:3301" in run("registersystems").warnings
    assert not project.transformContext().hasTransform(*map(QgsCoordinateReferenceSystem, ("EPSG:28405", "EPSG:3301")))
