"""The control points that QGIS's Georeferencer saves in a .points file."""

from __future__ import annotations

import csv
import itertools
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import InputError
from ...core.arrays import Array
from ...core.language import tr
from ...core.systems.areas import Box
from ..layers import rasters

_CRS_LINE = "#CRS:"
# Older versions of QGIS call the source's columns pixelX and pixelY.
_COLUMNS = ("mapx", "mapy", "sourcex", "sourcey")
# A point may be the corner of a frame that is torn off.
_BEYOND_IMAGE = 0.1


def read_points_file(path: Path, image_size: tuple[int, int]) -> tuple[Array, Array, QgsCoordinateReferenceSystem]:
    """The pixels as x + iy, their places as east + i·north, and the CRS of those, which is invalid if none is named."""
    lines = [line.strip() for line in path.read_text(encoding="utf-8-sig", errors="replace").splitlines()]
    definition = next((line.removeprefix(_CRS_LINE).strip() for line in lines if line.startswith(_CRS_LINE)), "")
    crs = QgsCoordinateReferenceSystem()
    if definition and not (crs.createFromWkt(definition) or crs.createFromString(definition)):
        raise rasters.damaged(str(path), tr("its CRS is not known"))
    filled = ((number, line) for number, line in enumerate(lines, 1) if line.strip(","))
    table = list(itertools.dropwhile(lambda one: one[1].startswith("#"), filled))
    header = [name.lower().replace("pixel", "source") for name in _cells(table[0][1])] if table else []
    if not set(_COLUMNS) <= set(header):
        raise rasters.damaged(str(path), tr("its header is not {header}", header="mapX,mapY,sourceX,sourceY,enable"))
    points = []
    for number, line in table[1:]:
        try:
            points += _point(header, _cells(line))
        except ValueError as error:
            raise rasters.damaged(str(path), tr("line {number} is no control point", number=number)) from error
    if not points:
        raise rasters.damaged(str(path), tr("it has no control points"))
    pixels, places = np.array(points).T
    columns, rows = image_size
    near_image = Box(-_BEYOND_IMAGE, -_BEYOND_IMAGE, 1 + _BEYOND_IMAGE, 1 + _BEYOND_IMAGE)
    if not near_image.contains(pixels.real / columns, pixels.imag / rows).all():
        raise InputError(
            tr(
                "{file} has control points outside this image of {columns} × {rows} pixels. It was made for another "
                "image, or its rows are not negative, as QGIS writes them.",
                file=path.name,
                columns=columns,
                rows=rows,
            )
        )
    return pixels, places, crs


def _cells(line: str) -> list[str]:
    """Parted by commas or tabs."""
    return [cell.strip() for cell in next(csv.reader([line[: csv.field_size_limit()].replace("\t", ",")]))]


def _point(header: list[str], cells: list[str]) -> list[tuple[complex, complex]]:
    """Its pixel and its place, or nothing if it is turned off."""
    row = {"enable": "1", **dict(itertools.zip_longest(header, cells, fillvalue=""))}
    east, north, x, y, enable = (float(row[name]) for name in (*_COLUMNS, "enable"))
    # A decimal comma would shift the columns.
    if any(cells[len(header) :]) or enable not in (0, 1):
        raise ValueError(cells)
    return [(complex(x, -y), complex(east, north))] if enable else []
