"""What every algorithm's output shares: no input is overwritten, nothing is lost, nothing half-written stays."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from support import PAPER_POINT_LEST, Log, coordinates, layer, point_layer, refusal, run


def saved(path, count=3):
    run("reproject", INPUT=point_layer("EPSG:3301", *[PAPER_POINT_LEST] * count), TARGET="L-EST97", OUTPUT=str(path))
    return str(path)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_an_input_is_never_overwritten(tmp_path):
    package, shapes = saved(tmp_path / "data.gpkg"), saved(tmp_path / "old.shp")
    for given, output in (
        (package, package),
        (package, package[:-5]),
        (package, f"ogr:dbname='{package}' table=\"data\" (geom)"),
        (QgsProcessingFeatureSourceDefinition(package, False, 1), package),
        (shapes, shapes[:-3] + "SHP"),
        (str(tmp_path), shapes),
    ):
        assert "Choose another file" in refusal("reproject", INPUT=given, TARGET="WGS84", OUTPUT=output)
    for path in package, shapes:
        assert coordinates(QgsVectorLayer(path)).tolist() == [list(PAPER_POINT_LEST)] * 3


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "tab"])
def test_cancel_leaves_the_folder_as_it_was(tmp_path, suffix):
    given = {
        "INPUT": point_layer("EPSG:3301", *[PAPER_POINT_LEST] * 5000),
        "TARGET": "WGS84",
        "OUTPUT": str(tmp_path / f"a.{suffix}"),
    }
    assert "Cancelled" in run("reproject", Log(cancel_at=30), **given).warnings
    assert contents(tmp_path) == {}
    saved(given["OUTPUT"])
    before = contents(tmp_path)
    run("reproject", Log(cancel_at=30), **given)
    assert contents(tmp_path) == before
    run("reproject", **given)
    assert (set(contents(tmp_path)), QgsVectorLayer(given["OUTPUT"]).featureCount()) == (set(before), 5000)


def test_cancel_spares_the_other_layers_of_a_geopackage(tmp_path):
    path = saved(tmp_path / "data.gpkg", 5000)
    source = point_layer("EPSG:3301", *[PAPER_POINT_LEST] * 5000)
    run(
        "reproject", Log(cancel_at=30), INPUT=source, TARGET="WGS84", OUTPUT=f"ogr:dbname='{path}' table=\"new\" (geom)"
    )
    assert QgsVectorLayer(f"{path}|layername=data").featureCount() == 5000
    assert not QgsVectorLayer(f"{path}|layername=new").isValid()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("a.gpkg", "could not be written"),
        ("a.csv", "holds no geometry"),
        ("a.fgb", "no geometry"),
        ("a.kml", "no geometry"),
    ],
)
def test_a_format_that_would_lose_something_fails_the_run(tmp_path, name, cause):
    source = layer("Point", "EPSG:3301", ["Point(5e5 65e5)", None], "fid:integer", [(1,), (1,)])
    assert cause in refusal("reproject", INPUT=source, TARGET="WGS84", OUTPUT=str(tmp_path / name))
    assert contents(tmp_path) == {}


def test_a_format_that_drops_the_crs_is_warned_of(tmp_path):
    source = point_layer("EPSG:3301", PAPER_POINT_LEST)
    result = run("reproject", INPUT=source, TARGET="Gauss-Lambert-North", OUTPUT=str(tmp_path / "a.geojson"))
    assert "can't store this CRS" in result.warnings


def test_a_folder_is_no_file(tmp_path):
    (tmp_path / "a.html").mkdir()
    assert "Choose a file" in refusal("factortable", SYSTEM="L-EST97", REPORT=str(tmp_path / "a.html"))


def test_a_geopackage_gets_its_spatial_index_unless_that_is_cancelled(tmp_path):
    path = saved(tmp_path / "it's ä.gpkg")
    reopened = QgsVectorLayer(path)
    assert reopened.hasSpatialIndex() == reopened.SpatialIndexPresence.SpatialIndexPresent
    assert len(list(reopened.getFeatures(reopened.extent().buffered(1)))) == 3
    source = point_layer("EPSG:3301", PAPER_POINT_LEST)
    run("reproject", Log(cancel_at=100), INPUT=source, TARGET="WGS84", OUTPUT=str(tmp_path / "b.gpkg"))
    assert not list(tmp_path.glob("b.*"))
