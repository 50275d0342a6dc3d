import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer

from gauss_lambert.core import get_system
from gauss_lambert.processing.crs.matching import system_of
from support import Log, between_crs, cell_centres, coordinates, point_layer, refusal, run, write_raster

PLACE = (-5000, 10, 0, -32000, 0, -10)
OLD_TO_NEW = {"SOURCE": "Gauss-Lambert-North", "TARGET": "L-EST97"}


@pytest.mark.parametrize(
    ("source", "crs", "corner", "cell", "target", "method"),
    [
        ("Gauss-Lambert-North", None, (-5000, -32000), 0.5, "L-EST97", "best"),
        ("Gauss-Lambert-North", None, (-50000, 20000), 500, "WGS84", "nga"),
        ("Gauss-Lambert-North", None, (-5000, -32000), 1, "Estonia1937-GK24", "series-1947"),
        ("Gauss-Lambert-unified", None, (300000, 120000), 1, "L-EST97", "best"),
        ("layer", 28405, (5483000, 6474000), 0.5, "Gauss-Lambert-South", "best"),
        ("layer", 2392, (2487000, 6821000), 0.25, "ETRS-TM35FIN", "triangulation"),
        ("layer", 3301, (542000, 6589000), 1, "L-EST92", "best"),
        ("layer", 4284, (26.7, 58.4), 1e-5, "ETRS89", "best"),
        ("layer", 3857, between_crs(4326, 3857, 25, 59), 1, "CS63-C1", "best"),
        ("KKJ-zones", None, (2487000, 6821000), 1, "ETRS-TM35FIN", "helmert"),
        ("ETRS-GK-zones", None, (25497000, 6673000), 1, "KKJ2", "helmert"),
        ("KKJ2-short", None, (552000, 6674000), 1, "Helsinki-local", "triangulation"),
        ("Helsinki-local", None, (50000, 19000), 0.1, "ETRS-GK25", "best"),
        ("Espoo-VVJ", None, (37000, 76000), 0.1, "ETRS-TM35FIN", "best"),
        ("layer", 4230, (25, 61), 1e-5, "ETRS-GK25", "best"),
    ],
)
def test_within_a_tenth_of_a_pixel_of_reproject(tmp_path, request, source, crs, corner, cell, target, method):
    if method == "triangulation":
        request.getfixturevalue("nls")
    # Each cell holds its own column and row, so the output says where it came from.
    ramps = np.meshgrid(np.arange(120) + 0.5, np.arange(100) + 0.5)
    path = write_raster(tmp_path / "in.tif", ramps, (corner[0], cell, 0, corner[1], 0, -cell), crs)
    options = {"SOURCE": source, "TARGET": target, "METHOD": method}
    result = run("reprojectraster", INPUT=path, RESAMPLING="bilinear", **options)
    dataset = gdal.Open(result["OUTPUT"])
    column, row = dataset.ReadAsArray()
    inner = (np.abs(column - 60) < 56) & (np.abs(row - 50) < 46)
    assert inner.sum() == pytest.approx(112 * 92, rel=0.05)
    origins = np.column_stack([corner[0] + cell * column[inner], corner[1] - cell * row[inner]])[::50]
    vector = run("reproject", INPUT=point_layer(crs and f"EPSG:{crs}", *origins), **options)
    centres = np.column_stack([axis[inner] for axis in cell_centres(dataset)])[::50]
    assert np.abs(coordinates(vector["OUTPUT"]) - centres).max() < 0.1 * dataset.GetGeoTransform()[1]
    assert (result["OPERATION"], result["ACCURACY_M"]) == (vector["OPERATION"], vector["ACCURACY_M"])
    assert system_of(QgsRasterLayer(result["OUTPUT"]).crs()) == get_system(target)


def test_refusals_and_cancel(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.ones((600, 600)), (200000, 100, 0, 170000, 0, -100), None)
    across = write_raster(tmp_path / "across.tif", np.ones((9, 9)), (2500000, 1e5, 0, 6800000, 0, -1e3), None)
    assert "no CRS" in refusal("reprojectraster", INPUT=path, TARGET="L-EST97")
    assert "200 km offset" in refusal("reprojectraster", INPUT=path, **OLD_TO_NEW)
    assert "crosses 58°36′" in refusal("reprojectraster", INPUT=path, SOURCE="Gauss-Lambert-unified", TARGET="L-EST97")
    assert "one zone" in refusal("reprojectraster", INPUT=across, SOURCE="KKJ-zones", TARGET="ETRS-TM35FIN")
    given = {"INPUT": path, "SOURCE": "Gauss-Lambert-North-offset", "TARGET": "L-EST97"}
    assert "2 billion" in refusal("reprojectraster", RESOLUTION=0.1, **given)
    assert "Choose another file" in refusal("reprojectraster", OUTPUT=path, **given)
    assert "Cancelled" in run("reprojectraster", Log(cancel_at=20), OUTPUT=str(tmp_path / "out.tif"), **given).warnings
    assert not list(tmp_path.glob("out*"))


def test_placements_and_resolutions_that_make_no_sense(tmp_path):
    flat = write_raster(tmp_path / "flat.tif", np.ones((9, 9)), (0, 10, 10, 0, 10, 10), None)
    assert "not georeferenced" in refusal("reprojectraster", INPUT=flat, **OLD_TO_NEW)
    vast = write_raster(tmp_path / "vast.tif", np.ones((9, 9)), (0, 1e200, 0, 0, 0, -1e200), None)
    assert "Too little" in refusal("reprojectraster", INPUT=vast, **OLD_TO_NEW)
    path = write_raster(tmp_path / "in.tif", np.ones((9, 9)), PLACE, None)
    assert "may be degrees" in refusal(
        "reprojectraster", INPUT=path, SOURCE="Gauss-Lambert-North", TARGET="WGS84", RESOLUTION=10
    )
    gdal.BuildVRT(str(tmp_path / "in.vrt"), [path])
    assert "Choose another file" in refusal(
        "reprojectraster", INPUT=str(tmp_path / "in.vrt"), OUTPUT=path, **OLD_TO_NEW
    )


def test_a_target_of_two_zones_gives_a_raster_with_no_crs(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.ones((20, 20), np.uint8), (650_000, 2, 0, 6_470_000, 0, -2), 3301)
    both, south = (run("reprojectraster", INPUT=path, TARGET=f"Gauss-Lambert-{one}") for one in ("unified", "South"))
    assert "has no CRS in QGIS" in both.warnings
    output = gdal.Open(both["OUTPUT"])
    assert output.GetProjection() == ""
    assert output.ReadRaster() == gdal.Open(south["OUTPUT"]).ReadRaster()
