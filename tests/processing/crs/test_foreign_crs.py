"""CRSs that are not in the catalogue."""

import pytest
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsProcessingContext,
)

from support import (
    between_crs,
    by_proj,
    coordinates,
    point_layer,
    run,
)


def test_a_foreign_crs_goes_through_qgis_and_says_so():
    mercator = between_crs(4326, 3857, 25, 59)
    result = run("reproject", INPUT=point_layer("EPSG:3857", mercator), TARGET="L-EST97")
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(between_crs(4258, 3301, 25, 59), abs=1e-3)
    assert "through QGIS" in result["OPERATION"]
    assert result["ACCURACY_M"] == 1


def test_a_foreign_crs_without_a_shift_has_no_accuracy():
    result = run("reproject", INPUT=point_layer("PROJ:+proj=longlat +ellps=clrk66", (25, 59)), TARGET="L-EST97")
    assert not result["ACCURACY_M"]
    assert "no accuracy" in result.warnings


def test_a_point_that_qgis_cannot_transform_is_rejected_alone():
    source = point_layer("EPSG:32635", (400000, 6500000), (1e15, 1e15), (400001, 6500000))
    result = run("reproject", INPUT=source, TARGET="L-EST97", REJECTED="memory:")
    assert [feature.hasGeometry() for feature in result["OUTPUT"].getFeatures()] == [True, False, True]
    assert "QGIS" in result.records("REJECTED")[0]["reason"]


def registered(code, longitude, latitude):
    return by_proj(f"urn:ogc:def:coordinateOperation:EPSG::{code}", latitude, longitude)[::-1]


@pytest.mark.parametrize("crs", [4230, 23035])
def test_ed50_in_southern_finland_is_shifted_through_wgs84(crs):
    source = point_layer(f"EPSG:{crs}", between_crs(4230, crs, 24.94, 60.17))
    result = run("reproject", INPUT=source, TARGET="ETRS89")
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(registered(1133, 24.94, 60.17), abs=1e-9)
    assert (result["ACCURACY_M"], result.warnings) == (10, "")
    assert "ED50 to WGS 84 (1)" in result["OPERATION"]


@pytest.mark.parametrize("backwards", [False, True])
def test_the_projects_choice_of_a_shift_to_wgs84_is_used(backwards):
    ends = [QgsCoordinateReferenceSystem("EPSG:4230"), QgsCoordinateReferenceSystem("EPSG:4326")][
        :: -1 if backwards else 1
    ]
    chosen = next(one for one in QgsDatumTransform.operations(*ends) if "ED50 to WGS 84 (7)" in one.name)
    operations, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    operations.addCoordinateOperation(*ends, chosen.proj)
    context.setTransformContext(operations)
    result = run("reproject", context=context, INPUT=point_layer("EPSG:4230", (24.94, 60.17)), TARGET="ETRS89")
    assert coordinates(result["OUTPUT"])[0] == pytest.approx(registered(1139, 24.94, 60.17), abs=1e-9)
    assert result["ACCURACY_M"] == 7.1


def test_a_shift_that_does_not_cover_the_place_has_no_accuracy():
    assert (
        "no accuracy" in run("reproject", INPUT=point_layer("EPSG:5563", (5400000, 6500000)), TARGET="L-EST97").warnings
    )


@pytest.mark.parametrize(("scale", "is_doubted"), [(1, True), (0.9996, False)])
def test_a_kkj_zone_on_mapinfos_ed50_is_doubted(scale, is_doubted):
    definition = osr.SpatialReference()
    definition.ImportFromMICoordSys(f'CoordSys Earth Projection 24, 28, "m", 24, 0, {scale}, 2500000, 0')
    points = point_layer(f"WKT:{definition.ExportToWkt()}", (2485000, 6825000))
    result = run("reproject", INPUT=points, TARGET="ETRS-TM35FIN")
    assert ("(KKJ2), but another datum, and that moves the result by 13" in result["OPERATION"]) == is_doubted
    assert ("KKJ2" in result.warnings) == is_doubted
