"""Noticing that QGIS draws a layer elsewhere than the plugin converts it to."""

import re

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDatumTransform

from gauss_lambert.core import get_system
from gauss_lambert.processing.crs.drawing import NOTICES, misdrawn_layer
from gauss_lambert.processing.crs.matching import crs_for
from support import PAPER_POINT, point_layer, run

HELSINKI_YKJ, TARTU_1942 = (3385000, 6675000), (5483000, 6474000)
KKJ2_WITHOUT_DATUM = "PROJ:+proj=tmerc +lon_0=24 +x_0=500000 +ellps=intl"


def on_map(project, map_crs, crs, point):
    project.setCrs(QgsCoordinateReferenceSystem(map_crs))
    return project.addMapLayer(point_layer(crs, point))


@pytest.mark.parametrize(
    ("map_crs", "crs", "point", "distance_m"),
    [
        ("EPSG:3301", "EPSG:2393", HELSINKI_YKJ, 176.7),
        ("EPSG:2393", "EPSG:3301", (552000, 6670000), 176.7),
        ("EPSG:3857", KKJ2_WITHOUT_DATUM, (552455, 6673278), 176.7),
        ("EPSG:3301", "EPSG:28405", TARTU_1942, 5.7),
    ],
)
def test_the_gap_is_measured_and_registering_closes_it(project, pins_only, map_crs, crs, point, distance_m):
    layer = on_map(project, map_crs, crs, point)
    found = misdrawn_layer(layer, project)
    assert (found.distance_m, found.can_register) == (pytest.approx(distance_m, rel=0.01), True)
    run("registersystems")
    assert misdrawn_layer(layer, project) is None
    assert run("registersystems")["PINNED"] == 0


@pytest.mark.parametrize(
    ("crs", "point"),
    [
        ("EPSG:3067", (385000, 6672000)),
        ("EPSG:3857", (2776000, 8437000)),
        ("EPSG:2393", (0, 0)),
        (None, HELSINKI_YKJ),
        ("Gauss-Lambert-North", PAPER_POINT),
        ("Helsinki-local", (49500, 18500)),
    ],
)
def test_nothing_is_said_of_a_layer_in_place_or_not_ours(project, crs, point):
    crs = crs_for(get_system(crs)) if crs and ":" not in crs else crs
    assert misdrawn_layer(on_map(project, "EPSG:3301", crs, point), project) is None


def test_registering_is_not_offered_against_the_users_own_operation(project):
    layer, context = on_map(project, "EPSG:3301", "EPSG:28405", TARTU_1942), QgsCoordinateTransformContext()
    ends = layer.crs(), project.crs()
    context.addCoordinateOperation(*ends, next(o.proj for o in QgsDatumTransform.operations(*ends) if "(20)" in o.name))
    project.setTransformContext(context)
    assert not misdrawn_layer(layer, project).can_register


def test_a_run_says_so_in_its_log_and_to_whoever_listens(project):
    layer, heard = on_map(project, "EPSG:3301", "EPSG:2393", HELSINKI_YKJ), []
    NOTICES.misdrawn.connect(heard.append)
    try:
        warnings = run("reproject", INPUT=layer, TARGET="ETRS-TM35FIN").warnings
    finally:
        NOTICES.misdrawn.disconnect()
    assert re.search("draws layers in 'YKJ' 17[67] m from", warnings)
    assert "Register the systems" in warnings
    assert [one.system.name for one in heard] == ["YKJ"]


def test_a_result_in_an_old_system_is_checked_too(project):
    layer = on_map(project, "EPSG:3301", "EPSG:3301", (659000, 6474000))
    assert "in 'Pulkovo 1942, zone 5' 5.7 m from" in run("reproject", INPUT=layer, TARGET="Pulkovo1942-zone5").warnings
