"""COMPRESSION=jpeg."""

from pathlib import Path

import numpy as np
import pytest
from drawn_scans import ZONE_5, Paper, write_image
from drawn_sheets import Scan, soviet
from osgeo import gdal
from qgis.core import QgsRasterLayer

from gauss_lambert.core.errors import StorageError
from gauss_lambert.processing.outputs.checking.read_back import check_geotiff
from support import loaded, run, write_raster

PAPER = Paper(ZONE_5, (26.5, 58 + 20 / 60, 27, 58 + 40 / 60))
PLACE = {"CORNERS": PAPER.corners, "TARGET": "L-EST97", "RESOLUTION": 25}
GRID = (650_000, 2, 0, 6_470_000, 0, -2)
NOISE = np.random.default_rng(1).integers(0, 256, (4, 64, 64)).astype(np.uint8)


def levels(path):
    """The first band of the raster and of each overview. The dataset is open for as long as this is read."""
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    yield from (band, *map(band.GetOverview, range(band.GetOverviewCount())))


@pytest.fixture(scope="module", params=[3, 1], ids=["colour", "grey"])
def plain(request, provider, tmp_path_factory):
    """An even sheet, with a ramp in its margin so that it is no raster of classes."""
    values = np.zeros((request.param, 900, 900))
    values[:, 5:] = np.array([230, 190, 120])[: request.param, None, None]
    values[:, :2] = np.arange(900) % 200
    given = {"INPUT": write_image(tmp_path_factory.mktemp("plain") / "O35-054.png", values), **PLACE}
    return given, run("placescan", **given), run("placescan", COMPRESSION="jpeg", **given)


def test_the_mask_is_exact_at_every_level_and_inside_the_file(plain):
    _, lossless, jpeg = plain
    for exact, lossy in zip(levels(lossless["OUTPUT"]), levels(jpeg["OUTPUT"])):
        assert lossy.GetMaskFlags() == gdal.GMF_PER_DATASET
        assert lossy.GetMaskBand().ReadRaster() == exact.GetMaskBand().ReadRaster()
        assert "JPEG" in lossy.GetDataset().GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
    assert [file.name for file in Path(jpeg["OUTPUT"]).parent.iterdir()] == ["OUTPUT.tif"]
    assert "lossy" in jpeg.log
    assert "lossy" not in lossless.log


def test_the_edge_has_no_dark_fringe(plain):
    for band in levels(plain[2]["OUTPUT"]):
        assert np.abs(band.ReadAsArray()[band.GetMaskBand().ReadAsArray() > 0] - 230.0).max() <= 8


def test_each_block_is_stored_and_only_once(plain):
    path, sizes = plain[2]["OUTPUT"], []
    for band in levels(path):
        blocks = [(x, y) for x in range(-(-band.XSize // 256)) for y in range(-(-band.YSize // 256))]
        for one in band, band.GetMaskBand():
            sizes += [int(one.GetMetadataItem(f"BLOCK_SIZE_{x}_{y}", "TIFF")) for x, y in blocks]
    # The rest is the file's tags.
    assert 0 < Path(path).stat().st_size - sum(sizes) < 12_000


def test_qgis_draws_the_margins_transparent(plain):
    given, _, jpeg = plain
    for layer in QgsRasterLayer(jpeg["OUTPUT"]), loaded("placescan", COMPRESSION="jpeg", **given):
        drawn = layer.renderer().block(1, layer.extent(), 50, 50).image()
        assert (drawn.pixelColor(0, 0).alpha(), drawn.pixelColor(25, 25).alpha()) == (0, 255)


def test_a_sheet_is_several_times_smaller_and_looks_the_same(tmp_path):
    given = {"INPUT": Scan(soviet(35, 54, 3)).write(tmp_path / "O35-054-3.jpg"), "TARGET": "L-EST97"}
    lossless, jpeg = (run("placescan", COMPRESSION=one, **given)["OUTPUT"] for one in ("lossless", "jpeg"))
    assert Path(lossless).stat().st_size > 5 * Path(jpeg).stat().st_size
    assert gdal.Open(jpeg).GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "YCbCr JPEG"
    for exact, lossy in zip(levels(lossless), levels(jpeg)):
        errors = exact.ReadAsArray().astype(int) - lossy.ReadAsArray()
        assert np.abs(errors[exact.GetMaskBand().ReadAsArray() > 0]).mean() < 6


def _reprojected(path):
    return run("reprojectraster", INPUT=str(path), SOURCE="L-EST97", TARGET="L-EST97", COMPRESSION="jpeg")


def _placed(path):
    Path(path).with_suffix(".wld").write_text("2\n0\n0\n-2\n650001\n6469999\n", encoding="ascii")
    return path


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda path: _placed(write_image(path, NOISE[0] % 99, [(n, 0, n, 255) for n in range(99)])), "a palette"),
        (lambda path: _placed(write_image(path, NOISE[0] % 2, options=["NBITS=1"])), "black and white"),
        (lambda path: write_raster(path, NOISE[0] % 9, GRID, 3301), "classes"),
        (lambda path: write_raster(path, NOISE[0].astype(np.float32), GRID, 3301), "8-bit picture"),
        (lambda path: _placed(write_image(path, NOISE[:2])), "not red, green and blue"),
    ],
)
def test_what_is_no_picture_stays_lossless(tmp_path, make, reason):
    path = make(tmp_path / "in.tif")
    result = _reprojected(path)
    assert reason in result.log
    assert "lossy" not in result.log
    before, after = gdal.Open(str(path)), gdal.Open(result["OUTPUT"])
    assert (after.GetRasterBand(1).ReadAsArray() == before.GetRasterBand(1).ReadAsArray()).all()


@pytest.mark.parametrize("marked_by", ["nodata", "alpha"])
def test_the_inputs_own_gaps_become_the_mask(tmp_path, marked_by):
    values = np.zeros((4, 64, 64))
    values[[0, 3], :, 20:] = 255
    path = _placed(write_image(tmp_path / "in.png", values[: 4 if marked_by == "alpha" else 3]))
    if marked_by == "nodata":
        path = gdal.Translate(str(tmp_path / "in.vrt"), path, noData=0).GetDescription()
    output = gdal.Open(_reprojected(path)["OUTPUT"])
    assert (output.RasterCount, output.GetRasterBand(1).GetNoDataValue()) == (3, None)
    assert (output.GetRasterBand(1).GetMaskBand().ReadAsArray() == values[3]).all()
    assert np.abs(output.ReadAsArray() - values[:3])[:, :, 20:].max() <= 2


@pytest.mark.parametrize("level", [0, 1])
def test_a_file_that_lacks_a_tile_of_its_mask_is_not_whole(plain, tmp_path, level):
    """It would be read as empty, without an error."""
    path = Path(plain[2]["OUTPUT"])
    check_geotiff(path, lambda: None)
    masks = (band.GetMaskBand() for band in levels(str(path)))
    start = [int(mask.GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF")) for mask in masks][level]
    content = path.read_bytes()
    assert content.count(start.to_bytes(4, "little")) == 1
    (tmp_path / "torn.tif").write_bytes(content.replace(start.to_bytes(4, "little"), bytes(4)))
    with pytest.raises(StorageError, match="cut short"):
        check_geotiff(tmp_path / "torn.tif", lambda: None)
