"""identifysystem, fitcontrolpoints and registersystems."""

from pathlib import Path

import numpy as np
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
from gauss_lambert.processing import pinning
from support import (
    PAPER_POINT,
    PAPER_POINT_LEST,
    YKJ_POINT,
    YKJ_POINT_TM35FIN,
    between_crs,
    by_proj,
    coordinates,
    layer,
    loaded,
    point_layer,
    refusal,
    run,
)

NORTH = "Gauss-Lambert-North"


def identified(*points, **options):
    return run("identifysystem", INPUT=point_layer("EPSG:4326", *points), **options).records()


@pytest.mark.parametrize(
    ("point", "system", "swapped"),
    [
        ((3385000, 6675000), "YKJ", False),
        ((6675000, 3385000), "YKJ", True),
        ((25496000, 6673000), "ETRS-GK25", False),
        ((5483000, 6474000), "Pulkovo1942-zone5", False),
        ((659000, 6474000), "L-EST97", False),
        ((428000, 7211000), "ETRS-TM35FIN", False),
        ((58.38, 26.72), "WGS84", True),
    ],
)
def test_the_likeliest_system_comes_first(point, system, swapped):
    first = identified(point)[0]
    assert (first["rank"], first["system"], first["swapped"]) == (1, system, swapped)


def test_each_candidate_shows_where_it_lands_and_what_it_is_tied_with():
    first = identified((659000, 6474000))[0]
    assert (first["longitude"], first["latitude"]) == pytest.approx(between_crs(3301, 4258, 659000, 6474000), abs=1e-8)
    assert "can't separate it from" in first["reason"]
    assert "TM-Baltic93" in first["reason"]
    assert "Gauss-Lambert-South" in identified((30000, -5000))[0]["reason"]


def test_near_sharpens_the_ranking():
    first = identified((100000, 32000), NEAR="659000,6474000 [EPSG:3301]")[0]
    assert (first["system"], first["swapped"]) == ("Gauss-Lambert-South", False)
    assert "not in Estonia" in refusal("identifysystem", INPUT=point_layer(None, (0, 0)), NEAR="0,0 [EPSG:4326]")


def test_nothing_fits():
    result = run("identifysystem", INPUT=point_layer(None, (9e8, 9e8)))
    assert (result.records(), "No system" in result.warnings) == ([], True)
    assert "no coordinates" in refusal("identifysystem", INPUT=layer("Point", None, [None]))


OLD = np.array([(-9000, -38000), (1000, -37000), (0, -28000), (-8000, -27000), (-4000, -31000), (-2000, -35000)], float)
FIELDS = {"FROM_NORTH": "x", "FROM_EAST": "y", "TO_NORTH": "n", "TO_EAST": "e", "TARGET": "L-EST97"}


def control(new, old=OLD):
    rows = [
        (f"<b>{n}", str(x), y, north, east) for n, ((y, x), (east, north)) in enumerate(zip(old.tolist(), new.tolist()))
    ]
    return layer("None", None, [None] * len(rows), "name:string,x:string,y:double,n:double,e:double", rows)


@pytest.mark.parametrize("model", ["shift", "similarity", "affine", "triangles"])
def test_the_fit_corrects_what_the_published_route_leaves(tmp_path, model):
    true = np.column_stack(transformation(NORTH, "L-EST97")(*OLD.T)) + np.array([2.5, -1.5])
    source = layer(
        "CircularStringZM", None, ["CircularStringZM(-4759.72 -32800.92 1 2, -4700 -32700 3 4, -4600 -32800 5 6)"]
    )
    result = run(
        "fitcontrolpoints",
        INPUT=source,
        CONTROL=control(true),
        SOURCE=NORTH,
        MODEL=model,
        REPORT=str(tmp_path / "r.html"),
        **FIELDS,
    )
    geometry = next(result["OUTPUT"].getFeatures()).geometry()
    assert (geometry.wkbType(), geometry.vertexAt(2).z(), geometry.vertexAt(2).m()) == (source.wkbType(), 5, 6)
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(np.add(PAPER_POINT_LEST, (2.5, -1.5)), abs=1e-3)
    assert (result["RMS_M"], result.warnings) == (pytest.approx(0, abs=1e-6), "")
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert ("&lt;b&gt;0" in page, "<b>" in page, "+proj=affine" in page) == (True, False, model != "triangles")
    if model != "triangles":
        assert by_proj(result["PIPELINE"], *PAPER_POINT) == pytest.approx(coordinates(result["OUTPUT"])[0], abs=1e-4)


def test_a_local_grid_with_a_blunder_and_a_feature_outside():
    true = OLD + np.array([550000, 6550000]) + np.random.default_rng(0).normal(0, 0.02, OLD.shape)
    true[4, 0] += 3
    given = {"INPUT": point_layer(None, PAPER_POINT, (5e4, 5e4)), "CONTROL": control(true), "MODEL": "shift", **FIELDS}
    result = run("fitcontrolpoints", RESIDUALS="memory:", **given)
    assert "Suspected blunders: <b>4." in result.warnings
    assert "1 of the features reach outside" in result.warnings
    blunder = result.records("RESIDUALS")[4]
    assert (blunder["d_east"], blunder["loo_m"], blunder["blunder"]) == pytest.approx((2.5, 3, 1), abs=0.05)
    assert coordinates(result["RESIDUALS"])[9] == pytest.approx(true[4])
    arrows = loaded("fitcontrolpoints", "RESIDUALS", **given)
    assert [one.label() for one in arrows.renderer().categories()] == ["Residual × 500", "Suspected blunder × 500"]


def test_control_points_that_cannot_be_used():
    given = {"INPUT": point_layer(None, PAPER_POINT), "MODEL": "affine", **FIELDS}
    true = OLD + np.array([550000, 6550000])
    assert "Too few" in refusal("fitcontrolpoints", CONTROL=control(true[:2]), **given)
    assert "duplicates" in refusal("fitcontrolpoints", CONTROL=control(true, OLD[[0, 0, 1, 2]]), **given)
    assert "mirrored" in run("fitcontrolpoints", CONTROL=control(true[:, ::-1]), **given).warnings
    assert "no spare control point" in run("fitcontrolpoints", CONTROL=control(true[:3]), **given).warnings
    true[1, 0] = np.nan
    assert (
        "left out, as a coordinate is missing or bad: <b>1."
        in run("fitcontrolpoints", CONTROL=control(true), **given).warnings
    )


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
