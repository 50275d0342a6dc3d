"""Reading a DEM or a geoid at points."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer
from qgis.PyQt import sip

from gauss_lambert.core import InputError, get_system
from gauss_lambert.processing.crs.matching import bound_crs
from gauss_lambert.processing.crs.raster_sampler import RasterSampler
from support import refusal, run, write_raster

WEST, TOP = 500_000, 6_510_000
PLACEMENT = (WEST, 5, 0, TOP, 0, -5)
EXTENT = f"{WEST},{WEST + 3000},{TOP - 3000},{TOP}"


def sampler(source, *check_cancelled):
    layer = source if isinstance(source, QgsRasterLayer) else QgsRasterLayer(str(source), "dem")
    return RasterSampler(layer, get_system("L-EST97"), QgsCoordinateTransformContext(), *check_cancelled)


def rough_terrain(tmp_path, name, **options):
    heights = np.random.default_rng(1).integers(1, 250, (600, 600), np.uint8)
    gdal.Translate(str(tmp_path / name), write_raster(tmp_path / "whole.tif", heights, PLACEMENT, 3301), **options)
    return tmp_path / name


@pytest.mark.parametrize("layout", ["TILED=YES", "BLOCKYSIZE=1", "BLOCKYSIZE=700"])
def test_a_plane_comes_back_exactly_across_the_windows(tmp_path, layout):
    columns, rows = np.meshgrid(np.arange(1300.0), np.arange(700.0))
    plane = write_raster(tmp_path / "plane.tif", 3 * columns + 7 * rows, PLACEMENT, 3301)
    gdal.Translate(str(tmp_path / "dem.tif"), plane, creationOptions=["COMPRESS=DEFLATE", layout])
    column, row = np.random.default_rng(2).uniform(0, (1299, 699), (50_000, 2)).T
    dem = sampler(tmp_path / "dem.tif")
    assert ("pieces of 7 MB" in " ".join(dem.warnings)) == (layout == "BLOCKYSIZE=700")
    heights = dem(WEST + 5 * (column + 0.5), TOP - 5 * (row + 0.5))
    assert np.abs(heights - (3 * column + 7 * row)).max() < 1e-6


def test_gdals_cache_stays_small_and_a_cancel_is_heard_within_one_call(tmp_path):
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "wide.tif"), 100_000, 100, 1, gdal.GDT_Float64, ["SPARSE_OK=YES"]
    )
    dataset.SetGeoTransform((WEST, 1, 0, TOP, 0, -1))
    dataset.SetProjection("EPSG:3301")
    del dataset
    cached, before = [], gdal.GetCacheUsed()
    sampler(tmp_path / "wide.tif", lambda: cached.append(gdal.GetCacheUsed()))(
        np.full(100, WEST + 10.0), TOP - np.arange(100) - 0.5
    )
    assert len(cached) > 10
    assert max(cached) - before < 20e6


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("plain.tif", {}),
        ("tiled.tif", {"creationOptions": ["TILED=YES", "COMPRESS=DEFLATE"]}),
        ("dem.asc", {}),
        ("dem.jpg", {}),
        ("dem.png", {}),
        ("dem.bil", {"format": "EHdr"}),
        ("dem.dat", {"format": "ENVI"}),
    ],
)
@pytest.mark.parametrize("parameter", ["DEM", "GEOID"])
def test_a_file_that_was_cut_short_is_an_error(tmp_path, name, options, parameter):
    path = rough_terrain(tmp_path, name, **options)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    given = {"HEIGHT": 0} if parameter == "GEOID" else {}
    message = refusal(
        "scalefactorraster", SYSTEM="L-EST97", EXTENT=EXTENT, RESOLUTION=100, **{parameter: str(path)}, **given
    )
    assert name in message
    assert "damaged" in message


def test_open_options_are_used(tmp_path):
    path = write_raster(tmp_path / "dem.tif", [[0.0, 100.0], [0.0, 100.0]], (0, 5, 0, 10, 0, -5), 3301)
    (tmp_path / "dem.tfw").write_text(f"1500\n0\n0\n-1500\n{WEST + 750}\n{TOP - 750}\n")
    layer = QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL", "dem")
    assert sampler(layer)(np.array([WEST + 1125.0]), np.array([TOP - 1000.0])) == pytest.approx([25])
    result = run("scalefactorraster", SYSTEM="L-EST97", EXTENT=EXTENT, DEM=layer, QUANTITY="ppm")
    # The run may hold the layer until QGIS has shut down, when deleting it would crash.
    sip.delete(layer)
    assert result["MAXIMUM"] - result["MINIMUM"] == pytest.approx(100 / 6.388, abs=1)


def test_cells_of_no_size_get_a_message(tmp_path):
    path = write_raster(tmp_path / "dem.tif", np.ones((2, 2)), (0, 1e-12, 0, 0, 0, -1e-12), 3301)
    with pytest.raises(InputError, match="only 1e-12 m across"):
        sampler(path)


def test_a_side_past_the_limit_is_refused(tmp_path):
    (tmp_path / "long.vrt").write_text(
        '<VRTDataset rasterXSize="1500000000" rasterYSize="1"><SRS>EPSG:3301</SRS>'
        f"<GeoTransform>{WEST}, 0.001, 0, {TOP}, 0, -1</GeoTransform>"
        '<VRTRasterBand dataType="Byte" band="1"><Metadata><MDI key="STATISTICS_MINIMUM">0</MDI></Metadata>'
        "</VRTRasterBand></VRTDataset>"
    )
    assert "limit for a side" in refusal("scalefactorraster", SYSTEM="L-EST97", DEM=str(tmp_path / "long.vrt"))


def test_an_infinite_cell_is_a_gap(tmp_path):
    path = write_raster(tmp_path / "dem.tif", [[7.0, np.inf]], PLACEMENT, 3301)
    heights = sampler(path)(WEST + np.array([2.5, 4, 7]), np.full(3, TOP - 2.0))
    assert heights == pytest.approx([7, 7, np.nan], nan_ok=True)


def test_degrees_with_a_datum_shift_of_their_own_are_seen_as_degrees(tmp_path):
    layer = QgsRasterLayer(write_raster(tmp_path / "dem.tif", np.ones((2, 2)), (25, 1e-5, 0, 59, 0, -1e-5), None))
    layer.setCrs(bound_crs(get_system("Estonia1937")))
    assert sampler(layer).cell_size_m == pytest.approx(1.11)
