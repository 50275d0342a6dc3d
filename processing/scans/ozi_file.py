"""The control points and the system in an OziExplorer .map file."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from osgeo import osr

from ...core import InputError
from ...core.arrays import Array
from ...core.language import tr
from ..layers import rasters

# GDAL knows this datum only with a number. That chooses Ozi's own shift, which we don't use.
_BARE_PULKOVO = re.compile(r"^Pulkovo 1942\s*(?=,)", re.MULTILINE)
_POINT_CELLS = 17


def read_ozi_file(path: Path, image_size: tuple[int, int]) -> tuple[Array, Array, osr.SpatialReference]:
    """The pixels as x + iy, their places as east + i·north, and the system of those."""
    text = _BARE_PULKOVO.sub("Pulkovo 1942 (2)", path.read_text(encoding="latin-1"))
    lines = [line.strip() for line in text.split("\n")]
    size = re.search(r"^IWH,[^,]*,\s*(\d+)\s*,\s*(\d+)", text, re.MULTILINE)
    if size and (int(size[1]), int(size[2])) != image_size:
        raise InputError(
            tr(
                "{file} was made for an image of {columns} × {rows} pixels, and this image has another size.",
                file=path.name,
                columns=size[1],
                rows=size[2],
            )
        )
    definition = osr.SpatialReference()
    with rasters.gdal_errors():
        if definition.ImportFromOzi(lines):
            raise rasters.damaged(str(path))
        definition.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    rows = ([cell.strip() for cell in line.split(",")] for line in lines if line.startswith("Point"))
    used = [cells for cells in rows if len(cells) >= _POINT_CELLS and cells[2] and cells[3] and cells[4] != "ex"]
    try:
        pixels, places = np.array([(complex(*map(float, one[2:4])), _place(one, definition)) for one in used]).T
    except ValueError as error:
        raise rasters.damaged(str(path), tr("it has no control points")) from error
    return pixels, places, definition


def _place(cells: list[str], definition: osr.SpatialReference) -> complex:
    """A point has either degrees and minutes, or grid coordinates."""
    if not (cells[6] and cells[9]):
        return complex(float(cells[14]), float(cells[15]))
    latitude, longitude = (
        (float(degrees) + float(minutes or 0) / 60) * (-1 if side in ("S", "W") else 1)
        for degrees, minutes, side in (cells[6:9], cells[9:12])
    )
    if not definition.IsProjected():
        return complex(longitude, latitude)
    with rasters.gdal_errors():
        geographic = definition.CloneGeogCS()
        geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        east, north, _ = osr.CoordinateTransformation(geographic, definition).TransformPoint(longitude, latitude)
    return complex(east, north)
