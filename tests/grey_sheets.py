"""Drawn and real scans as the check by the printed grid sees them."""

import csv
from dataclasses import replace
from functools import lru_cache

import numpy as np
from osgeo import gdal

from gauss_lambert.core.scans.grey_image import GreyImage
from gauss_lambert.core.scans.sheet_frame_corners import parse_corners
from gauss_lambert.core.sheets import find_sheet
from support import shared

DIVISIONS = {"soviet": "Soviet-1942", "finnish": "Finland-KKJ", "estonian": "Estonia"}
FOREIGN = "nd-43-15.jpg", "india_72p16_1924.jpg", "india_72p15_1924.jpg", "india_72p15_1913.jpg"


def sheet_of(scan):
    return find_sheet(scan.sheet.name, DIVISIONS[scan.sheet.style])


@lru_cache(4)
def drawn(scan):
    return GreyImage(replace(scan, is_grey=True).values()[0])


@lru_cache(2)
def real(name):
    """Its green, at half size if it is large, and its model-labelled corners."""
    with shared("samples/scans/corners.csv").open(encoding="utf-8") as stream:
        corners = {row["file"]: parse_corners(row["corners"]) for row in csv.DictReader(stream)}[name]
    dataset = gdal.Open(str(shared(f"samples/scans/{name}")))
    step = 2 if dataset.RasterXSize > 4000 else 1
    columns, rows = dataset.RasterXSize // step, dataset.RasterYSize // step
    values = dataset.GetRasterBand(2).ReadAsArray(
        0, 0, columns * step, rows * step, columns, rows, resample_alg=gdal.GRIORA_Average
    )
    return GreyImage(values, step), corners


def turned(image, corners, quarters):
    """Anticlockwise. The corners stay those of the same places on the map."""
    for _ in range(quarters):
        corners = corners.imag + 1j * (image.size[0] - corners.real)
        image = GreyImage(np.rot90(image.values), image.step)
    return image, corners


def mirrored(image, corners):
    """Left and right change places. The corners start at the new top left."""
    return GreyImage(image.values[:, ::-1], image.step), (image.size[0] - corners.conjugate())[[1, 0, 3, 2]]
