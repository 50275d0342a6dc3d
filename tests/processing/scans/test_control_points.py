"""Rasters that are held by control points."""

import re
import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from drawn_scans import L_EST, MARKS, ZONE_5, Paper, bright_spot, write_image
from osgeo import gdal

from support import refusal, run

DATA = Path(__file__).parent / "data"
# By PROJ, with the official triangles and with EPSG:1332.
HELSINKI, TARTU = 385483.0 + 6672549.5j, 659958.3 + 6474243.3j


@pytest.fixture
def files(tmp_path):
    return Path(shutil.copytree(DATA, tmp_path / "data"))


@pytest.mark.parametrize(
    ("name", "target", "spot", "pixel_m", "misfit_px"),
    [
        ("02a_gcps.tif", "ETRS-TM35FIN", HELSINKI, 2, 0),
        ("02b_mapinfo.tif", "ETRS-TM35FIN", HELSINKI, 2, 0.5),
        ("02b_mapinfo.png", "ETRS-TM35FIN", HELSINKI, 2, 0.5),
        ("02c_ozi.map", "L-EST97", TARTU, 10, 0.5),
        ("02c_ozi.png", "L-EST97", TARTU, 10, 0.5),
    ],
)
def test_geotiff_mapinfo_and_oziexplorer(files, nls, name, target, spot, pixel_m, misfit_px):
    write_image(files / "02b_mapinfo.png", gdal.Open(str(files / "02b_mapinfo.tif")).ReadAsArray())
    result = run("reprojectraster", INPUT=str(files / name), TARGET=target)
    assert abs(bright_spot(result["OUTPUT"], spot) - spot) < 1.2 * pixel_m
    assert result["RMS_M"] == pytest.approx(misfit_px * pixel_m, rel=0.02, abs=1e-6)
    assert "4 control points and an affine fit" in result["OPERATION"]
    assert ("EPSG:1332" if spot == TARTU else "official triangulation") in result["OPERATION"]
    assert "Control point 4: the residual is" in result.log
    assert result.warnings == ""


def rewrite(path, change):
    path.write_text(change(path.read_text(encoding="latin-1")), encoding="latin-1")


@pytest.mark.parametrize(
    ("name", "sidecar", "dropped"),
    [
        ("02c_ozi.png", "02c_ozi.map", r"Point03.*\n"),
        ("02c_ozi.map", "02c_ozi.map", r"Point03.*\n"),
        ("02c_ozi.map", "02c_ozi.map", r"Point0[13].*\n"),
        ("02b_mapinfo.tif", "02b_mapinfo.tab", r'(?<=RASTER"\n).*\n'),
    ],
)
def test_two_or_three_points_in_a_sidecar_are_said_to_be_unchecked(files, nls, name, sidecar, dropped):
    rewrite(files / sidecar, lambda text: re.sub(dropped, "", text))
    result = run("reprojectraster", INPUT=str(files / name), TARGET="L-EST97" if "ozi" in name else "ETRS-TM35FIN")
    assert "no control point to spare" in result.warnings
    assert "From pixels by" in result["OPERATION"]


def test_a_north_up_tab_file_is_a_plain_grid(tmp_path):
    path = write_image(tmp_path / "in.tif", np.ones((50, 50)))
    points = "(659000,6474000) (0,0) Label 1,\n(659100,6474000) (50,0) Label 2,\n(659000,6473900) (0,50) Label 3\n"
    (tmp_path / "in.tab").write_text(f'!table\nDefinition Table\nType "RASTER"\n{points}', encoding="ascii")
    result = run("reprojectraster", INPUT=path, SOURCE="L-EST97", TARGET="L-EST97")
    assert gdal.Open(result["OUTPUT"]).GetGeoTransform() == pytest.approx((659000, 2, 0, 6474000, 0, -2), abs=1e-6)
    assert (result["ACCURACY_M"], result.warnings) == (0, "")


@pytest.mark.parametrize(
    ("old", "new"),
    [("Pulkovo 1942 (2)", "Pulkovo 1942"), ("02c_ozi.png", r"D:\maps\old.ozf2"), ("\n", "  \n"), ("Ozi", "ï»¿Ozi")],
)
def test_ozi_files_as_they_are_found(files, old, new):
    rewrite(files / "02c_ozi.map", lambda text: text.replace(old, new))
    result = run("reprojectraster", INPUT=str(files / "02c_ozi.png"), TARGET="L-EST97")
    assert abs(bright_spot(result["OUTPUT"], TARTU) - TARTU) < 12


def test_a_vrt_of_an_ozi_file_keeps_its_own_placement(files):
    gdal.Warp(str(files / "02c_ozi.vrt"), str(files / "02c_ozi.map"), format="VRT", xRes=5, yRes=5)
    result = run("reprojectraster", INPUT=str(files / "02c_ozi.vrt"), SOURCE="Pulkovo1942-zone5", TARGET="L-EST97")
    assert abs(bright_spot(result["OUTPUT"], TARTU) - TARTU) < 12


def test_an_ozi_file_of_a_resized_image_is_refused(files):
    rewrite(files / "02c_ozi.map", lambda text: text.replace("Height,100,100", "Height,200,200"))
    assert "200 × 200" in refusal("reprojectraster", INPUT=str(files / "02c_ozi.png"), TARGET="L-EST97")


def with_points(path, pixels, places, crs):
    dataset = gdal.Open(path, gdal.GA_Update)
    points = [gdal.GCP(place.real, place.imag, 0, pixel.real, pixel.imag) for pixel, place in zip(pixels, places)]
    dataset.SetGCPs(points, pyproj.CRS(crs).to_wkt() if crs else "")
    return path


def test_points_in_degrees_are_fitted_in_the_plane_of_the_map(tmp_path):
    paper = Paper(ZONE_5, (26, 58, 27, 58 + 2 / 3), taper=0)
    u, v = np.array([0, 1, 1, 0]), np.array([0, 0, 1, 1])
    path = with_points(paper.draw(tmp_path / "in.tif"), paper.pixel(u, v), 26 + u + 1j * (58 + v / 1.5), 4284)
    result = run("reprojectraster", INPUT=path, TARGET="L-EST97", RESAMPLING="bilinear")
    true = paper.by_proj(*zip(*MARKS), L_EST)
    assert max(abs(bright_spot(result["OUTPUT"], place) - place) for place in true) < 0.15 * paper.metres_a_pixel


def test_points_without_a_crs_need_the_source(tmp_path):
    pixels = np.array([0, 50, 50j])
    path = with_points(write_image(tmp_path / "in.tif", np.ones((50, 50))), pixels, 9e4 + 2 * pixels.conjugate(), None)
    assert "no CRS" in refusal("reprojectraster", INPUT=path, TARGET="L-EST97")
    result = run("reprojectraster", INPUT=path, SOURCE="Gauss-Lambert-South", TARGET="Gauss-Lambert-South")
    assert gdal.Open(result["OUTPUT"]).GetGeoTransform() == pytest.approx((9e4, 2, 0, 0, 0, -2), abs=1e-6)
    assert (result["RMS_M"], result["ACCURACY_M"]) == (None, 2)
    assert "no control point to spare" in result.warnings


def test_a_plain_image_is_sent_to_the_other_tool(tmp_path):
    path = write_image(tmp_path / "in.png", np.ones((9, 9)))
    assert "Place a scanned map sheet" in refusal("reprojectraster", INPUT=path, SOURCE="KKJ2", TARGET="ETRS-TM35FIN")
    (tmp_path / "in.tab").write_text('Definition Table\n  Type "RASTER"\n', encoding="ascii")
    assert "no control points" in refusal("reprojectraster", INPUT=path, SOURCE="KKJ2", TARGET="ETRS-TM35FIN")
