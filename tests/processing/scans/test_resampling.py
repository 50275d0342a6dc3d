import shutil

import numpy as np
import pytest
from osgeo import gdal

from gauss_lambert.core import transformation
from support import between_crs, cell_centres, run, write_raster


def ramps(columns, rows):
    """Each cell holds its own column and row, so the output says where it came from."""
    return np.meshgrid(np.arange(columns) + 0.5, np.arange(rows) + 0.5)


def turned(degrees, cell=1):
    cos, sin = cell * np.cos(np.radians(degrees)), cell * np.sin(np.radians(degrees))
    return 540_000, cos, sin, 6_580_000, sin, -cos


def warped(path, **options):
    return gdal.Open(run("reprojectraster", INPUT=path, **{"TARGET": "L-EST97", **options})["OUTPUT"])


@pytest.mark.parametrize("degrees", [27, 45, 90])
@pytest.mark.parametrize(
    ("method", "reach"), [("nearest", 0.5), ("bilinear", 1), ("cubic", 2), ("lanczos", 3), ("average", 1.3)]
)
def test_a_turned_raster_is_not_smeared(tmp_path, degrees, method, reach):
    values = np.zeros((40, 1200), np.float32)
    values[20] = 1
    place = turned(degrees)
    dataset = warped(write_raster(tmp_path / "in.tif", values, place, 3301), RESAMPLING=method)
    (east, north), line = cell_centres(dataset), np.nan_to_num(dataset.ReadAsArray())
    distance = np.abs((east - place[0]) * place[2] + (north - place[3]) * place[5] - 20.5)
    assert distance[np.abs(line) > 1e-4].max() <= reach + 0.02
    assert 1000 < line.sum() < 1700


@pytest.mark.parametrize(("resolution", "tolerance"), [(5, 0.01), (150, 0.03)])
def test_a_coarser_output_blends_all_that_it_covers(tmp_path, resolution, tolerance):
    noise = np.random.default_rng(1).random((1500, 1500))
    path = write_raster(tmp_path / "in.tif", np.float32([noise, *ramps(1500, 1500)]), turned(0), 3301)
    dataset = warped(path, RESAMPLING="bilinear", RESOLUTION=resolution)
    (blend, column, row), (east, north) = dataset.ReadAsArray()[:, 1:-1, 1:-1], cell_centres(dataset)
    assert blend.std() < noise.std() / 5
    gaps = column - (east[1:-1, 1:-1] - 540_000), row - (6_580_000 - north[1:-1, 1:-1])
    assert np.abs(gaps).max() < tolerance * resolution


def test_a_continent_in_few_cells_still_follows_the_conversion(tmp_path):
    path = write_raster(tmp_path / "in.tif", ramps(100, 60), (0, 0.4, 0, 72, 0, -0.4), 4258)
    dataset = warped(path, TARGET="ETRS-LAEA", RESAMPLING="bilinear")
    column, row = dataset.ReadAsArray()
    longitude, latitude = between_crs(3035, 4258, *cell_centres(dataset))
    inner = (np.abs(longitude - 20) < 18) & (np.abs(latitude - 60) < 11)
    assert np.abs([column - longitude / 0.4, row - (72 - latitude) / 0.4])[:, inner].max() < 0.1


def test_longitudes_from_0_to_360(tmp_path):
    path = write_raster(tmp_path / "in.tif", ramps(360, 10), (0, 1, 0, 60, 0, -1), 4258)
    dataset = warped(path, TARGET="Pulkovo1942", RESOLUTION=0.7)
    longitude = cell_centres(dataset)[0][5, 1:-1]
    assert longitude.min() < -170
    assert np.abs(dataset.ReadAsArray()[0, 5, 1:-1] - longitude % 360)[np.abs(longitude) > 0.01].max() <= 0.51


def test_a_very_coarse_output_takes_the_nearest_pixel(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.int32(ramps(2500, 2500)), turned(0), 3301)
    assert warped(path, RESOLUTION=1249).ReadAsArray()[0, 0, :2].tolist() == [624, 1873]


def test_cells_are_left_out_exactly_where_the_triangles_end(tmp_path, nls):
    path = write_raster(tmp_path / "in.tif", ramps(300, 300), (3_100_000, 1000, 0, 6_700_000, 0, -1000), 2393)
    result = run("reprojectraster", INPUT=path, TARGET="ETRS-TM35FIN")
    dataset = gdal.Open(result["OUTPUT"])
    east, north = transformation("ETRS-TM35FIN", "YKJ")(*cell_centres(dataset))
    inner = ~((np.abs(east - 3_250_000) > 149_900) | (np.abs(north - 6_550_000) > 149_900))
    assert (np.isnan(dataset.ReadAsArray()[0]) == np.isnan(east))[inner].all()
    assert np.isnan(east).any()
    assert "left out" in result.warnings


def test_any_name_of_the_data_folder(tmp_path, nls, monkeypatch):
    folder = tmp_path / "Virtanen, Matti; data #1"
    folder.mkdir()
    shutil.copy(nls / "fi_nls_ykj_etrs35fin.json", folder)
    monkeypatch.setenv("GAUSS_LAMBERT_DATA", str(folder))
    path = write_raster(tmp_path / "in.tif", ramps(20, 20), (3_209_999, 0.1, 0, 6_700_001, 0, -0.1), 2393)
    dataset = warped(path, TARGET="ETRS-TM35FIN", RESAMPLING="bilinear")
    (column, row), (east, north) = dataset.ReadAsArray()[:, 10, 10], cell_centres(dataset)
    # The National Land Survey's own answer for 3 210 000, 6 700 000.
    centre = east[10, 10] - (column - 10) / 10, north[10, 10] + (row - 10) / 10
    assert centre == pytest.approx((209948.3217, 6697187.0009), abs=0.003)
