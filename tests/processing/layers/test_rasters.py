"""Rasters that are damaged, oddly opened or past a limit."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from support import refusal, run, write_raster

PLACE = (540_000, 1, 0, 6_580_000, 0, -1)
SAME = {"SOURCE": "L-EST97", "TARGET": "L-EST97"}


@pytest.mark.parametrize(
    ("driver", "name", "options"),
    [
        ("JPEG", "in.jpg", []),
        ("JPEG", "in.jpg", ["PROGRESSIVE=ON"]),
        ("PNG", "in.png", []),
        ("GIF", "in.gif", []),
        ("BMP", "in.bmp", []),
        ("GTiff", "in.tif", []),
        ("GTiff", "in.tif", ["COMPRESS=JPEG", "TILED=YES"]),
        ("GTiff", "in.tif", ["COMPRESS=PACKBITS"]),
        ("ENVI", "in.img", []),
        ("netCDF", "in.nc", []),
        ("AAIGrid", "in.asc", []),
    ],
)
def test_a_cut_file_is_an_error(tmp_path, driver, name, options):
    noise = np.random.default_rng(1).integers(0, 200, (300, 300), np.uint8)
    path, whole = tmp_path / name, gdal.Open(write_raster(tmp_path / "whole.tif", noise, PLACE, 3301))
    gdal.GetDriverByName(driver).CreateCopy(str(path), whole, options=options)
    gdal.Translate(str(tmp_path / "in.vrt"), str(path))
    assert gdal.Open(run("reprojectraster", INPUT=str(path), **SAME)["OUTPUT"]).RasterXSize == 300
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 4])
    # Only its size gives away a cut file of these two, and a VRT hides that.
    for source in [path] if driver in ("ENVI", "netCDF") else [path, tmp_path / "in.vrt"]:
        message = refusal("reprojectraster", INPUT=str(source), OUTPUT=str(tmp_path / "out.tif"), **SAME)
        assert "damaged" in message or "Could not load" in message
        assert source.name in message
    assert not list(tmp_path.glob("*out*"))


def test_a_mosaic_with_a_missing_part_is_an_error(tmp_path):
    part = write_raster(tmp_path / "part.tif", np.ones((9, 9)), PLACE, 3301)
    gdal.BuildVRT(str(tmp_path / "in.vrt"), [part])
    Path(part).unlink()
    assert "part.tif" in refusal("reprojectraster", INPUT=str(tmp_path / "in.vrt"), **SAME)


def test_open_options_are_used(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.ones((9, 9)), PLACE, 3301)
    (tmp_path / "in.tfw").write_text("2\n0\n0\n-2\n600001\n6499999\n", encoding="ascii")
    result = run("reprojectraster", INPUT=f"{path}|option:GEOREF_SOURCES=WORLDFILE", **SAME)
    assert gdal.Open(result["OUTPUT"]).GetGeoTransform() == (600_000, 2, 0, 6_500_000, 0, -2)


def test_a_side_past_the_limit_is_refused(tmp_path):
    strip = gdal.GetDriverByName("VRT").Create(str(tmp_path / "in.vrt"), 1_500_000_000, 1, 3)
    strip.SetGeoTransform((540_000, 1e-4, 0, 6_580_000, 0, -1e-4))
    del strip
    assert "limit for a side is 2 000 000" in refusal("reprojectraster", INPUT=str(tmp_path / "in.vrt"), **SAME)
    message = refusal("scalefactorraster", SYSTEM="L-EST97", EXTENT="5e5,65e4,65e5,6500000.0001", RESOLUTION=1e-4)
    assert "2 000 000 on a side. Choose a resolution of 0.1 or coarser" in message


@pytest.mark.parametrize("cell", [1e-12, 1e-7, 1e-300])
def test_cells_too_small_get_a_message(tmp_path, cell):
    path = write_raster(tmp_path / "in.tif", np.ones((9, 9)), (540_000, cell, 0, 6_580_000, 0, -cell), 3301)
    for options in {}, {"RESOLUTION": cell}:
        message = refusal("reprojectraster", INPUT=path, TARGET="WGS84", **options)
        assert "smaller than 0.1 mm" in message or "not georeferenced" in message
    assert "at least 0.0001" in refusal("scalefactorraster", SYSTEM="L-EST97", RESOLUTION=cell)
