"""Appending, where no draft is possible."""

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from support import Log, layer, refusal, run


def numbered(numbers):
    return layer("Point", "EPSG:3301", ["Point(5e5 65e5)"] * len(numbers), "nr:integer", [(n,) for n in numbers])


def appended_to(path):
    stored, mapping = QgsVectorLayer(path), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(stored.fields()), mapping.setDestinationWkbType(stored.wkbType())
    mapping.setSourceCrs(QgsCoordinateReferenceSystem("EPSG:3301")), mapping.setDestinationCrs(stored.crs())
    mapping.addMappedField("nr", QgsProperty.fromField("nr"))
    wanted = QgsProcessingOutputLayerDefinition(path)
    wanted.setRemappingDefinition(mapping)
    return wanted


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_appending_adds_and_says_what_a_cancel_leaves(tmp_path, suffix):
    path = run("reproject", INPUT=numbered([1, 2]), TARGET="L-EST97", OUTPUT=f"{tmp_path}/a.{suffix}")["OUTPUT"]
    assert len(run("reproject", INPUT=numbered([3]), TARGET="L-EST97", OUTPUT=appended_to(path)).records()) == 3
    assert "Choose another file" in refusal("reproject", INPUT=path, TARGET="L-EST97", OUTPUT=appended_to(path))
    more = numbered(range(10, 3000))
    result = run("reproject", Log(cancel_at=30), INPUT=more, TARGET="L-EST97", OUTPUT=appended_to(path))
    assert "is incomplete: 2 000 features of this run" in result.warnings.replace("\N{NO-BREAK SPACE}", " ")
    assert len(list(QgsVectorLayer(path).getFeatures())) == 2003


def test_an_append_that_fails_is_an_error_that_says_what_is_stored(tmp_path, full_disk):
    path = run("reproject", INPUT=numbered([1, 2]), TARGET="L-EST97", OUTPUT=f"{tmp_path}/a.gpkg")["OUTPUT"]
    gdal.OpenEx(path, gdal.OF_UPDATE).ExecuteSQL("CREATE UNIQUE INDEX once ON a (nr)")
    log = Log()
    message = refusal("reproject", log=log, INPUT=numbered([7, 2]), TARGET="L-EST97", OUTPUT=appended_to(path))
    assert ("could not be written" in message, "is incomplete" in "".join(log.warnings)) == (True, True)
    assert "its disk has room" not in message
    more, output = numbered(range(10, 5000)), appended_to(path)
    with full_disk((tmp_path / "a.gpkg").stat().st_size + 5000):
        message = refusal("reproject", INPUT=more, TARGET="L-EST97", OUTPUT=output)
    assert ("could not be written" in message, "its disk has room" in message) == (True, True)
