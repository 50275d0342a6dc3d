import numpy as np
import pytest
from osgeo import gdal

from gauss_lambert.processing.scans import grey_scan as module
from gauss_lambert.processing.scans.cells import Cells

RAMP = np.tile(np.arange(256), (40, 1))


@pytest.fixture
def grey(tmp_path):
    def grey(bands, kind=gdal.GDT_Byte, options=(), palette=None, nodata=None, progress=lambda share: None):
        bands, path = np.array(bands, ndmin=3), str(tmp_path / "scan.tif")
        dataset = gdal.GetDriverByName("GTiff").Create(path, *bands.shape[:0:-1], len(bands), kind, list(options))
        if palette:
            table = gdal.ColorTable()
            for entry in enumerate(palette):
                table.SetColorEntry(*entry)
            dataset.GetRasterBand(1).SetColorTable(table)
        if nodata is not None:
            dataset.GetRasterBand(1).SetNoDataValue(nodata)
        dataset.WriteRaster(0, 0, *bands.shape[:0:-1], bands.astype(float).tobytes(), buf_type=gdal.GDT_Float64)
        del dataset
        cells = Cells(gdal.Open(path))
        try:
            cells.prepare(lambda share: None)
            return module.grey_scan(cells, progress)
        finally:
            cells.close()

    return grey


@pytest.mark.parametrize(
    ("bands", "kind", "options"),
    [
        (RAMP, gdal.GDT_Byte, []),
        ([RAMP] * 3, gdal.GDT_Byte, []),
        (RAMP * 257, gdal.GDT_UInt16, []),
        ([RAMP * 16] * 3, gdal.GDT_UInt16, ["PHOTOMETRIC=RGB"]),
        (RAMP / 255, gdal.GDT_Float32, []),
        (255 - RAMP, gdal.GDT_Byte, ["PHOTOMETRIC=MINISWHITE"]),
        ([0 * RAMP] * 3 + [255 - RAMP], gdal.GDT_Byte, ["PHOTOMETRIC=CMYK"]),
        ([0 * RAMP] * 3 + [257 * (255 - RAMP)], gdal.GDT_UInt16, ["PHOTOMETRIC=CMYK"]),
    ],
)
def test_each_kind_of_scan_runs_from_black_to_white(grey, bands, kind, options):
    assert np.abs(grey(bands, kind, options).values - RAMP).max() <= 1


@pytest.mark.parametrize("options", [["NBITS=1"], ["NBITS=1", "PHOTOMETRIC=MINISWHITE"]])
def test_one_bit(grey, options):
    is_white = RAMP % 7 > 0
    assert (grey(is_white ^ (len(options) > 1), options=options).values == 255 * is_white).all()


def test_red_and_blue_lines_are_much_darker_than_a_forest_in_colour_and_by_palette(grey):
    colours = [(255, 255, 255), (185, 215, 155), (205, 60, 50), (70, 130, 195), (0, 0, 0)]
    assert grey(np.transpose([colours], (2, 0, 1))).values.tolist() == [[255, 185, 55, 100, 0]]
    assert grey([range(5)], palette=colours).values.tolist() == [[255, 185, 55, 100, 0]]


@pytest.mark.parametrize("count", [1, 3])
def test_what_is_transparent_is_white(grey, count):
    assert grey([[[9, 9]]] * count + [[[255, 0]]], options=["ALPHA=YES"]).values.tolist() == [[9, 255]]


def test_missing_values_do_not_stretch_the_range(grey):
    assert grey([[0, 0.2, 1, np.nan, -9999]], gdal.GDT_Float32, nodata=-9999).values.tolist() == [[0, 51, 255, 255, 0]]


@pytest.mark.parametrize("options", [[], ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=32"]])
def test_a_large_scan_is_reduced_to_means_piece_by_piece(grey, monkeypatch, options):
    monkeypatch.setattr(module, "MOST_VALUES", 20_000)
    monkeypatch.setattr(module, "_PIECE_CELLS", 3000)
    values, shares = np.random.default_rng(1).integers(0, 256, (100, 1300)), []
    image = grey(values, options=options, progress=shares.append)
    assert (image.step, image.size, image.values.shape) == (3, (1300, 100), (34, 434))
    assert (image.values[:33, :433] == values[:99, :1299].reshape(33, 3, 433, 3).mean(axis=(1, 3)).round()).all()
    assert image.values[-1, -1] == values[-1, -1]
    assert len(shares) > 5
    assert shares == sorted(shares)
