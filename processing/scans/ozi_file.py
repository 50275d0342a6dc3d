"""The control points, the system and the border in an OziExplorer .map file."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import osr

from ...core import InputError
from ...core.arrays import Array
from ...core.language import tr
from ...core.scans.borders import Border
from ..layers import rasters

# GDAL knows this datum only with a number. That chooses Ozi's own shift, which we don't use.
_BARE_PULKOVO = re.compile(r"^Pulkovo 1942\s*(?=,)", re.MULTILINE)
_POINT_CELLS = 17
_VERTEX = re.compile(r"MMPXY\s*,\s*(\d+)\s*,\s*(-?\d+(?:\.\d*)?)\s*,\s*(-?\d+(?:\.\d*)?)[\s,]*")
# Some programs write the last column and row in place of their counts.
_SIZE_SLACK_PX = 1


class OziFile(NamedTuple):
    pixels: Array
    places: Array
    """East + i·north."""
    definition: osr.SpatialReference
    border: Border | None


def read_ozi_file(path: Path, image_size: tuple[int, int]) -> OziFile:
    text = _BARE_PULKOVO.sub("Pulkovo 1942 (2)", path.read_text(encoding="latin-1"))
    lines = [line.strip() for line in text.split("\n")]
    size = re.search(r"^IWH,[^,]*,\s*(\d+)\s*,\s*(\d+)", text, re.MULTILINE)
    if size and any(abs(int(stated) - true) > _SIZE_SLACK_PX for stated, true in zip(size.groups(), image_size)):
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
    return OziFile(pixels, places, definition, _border(lines))


def _border(lines: list[str]) -> Border | None:
    """None unless it is whole, as a lost vertex would cut a corner off the map."""
    matches = filter(None, map(_VERTEX.fullmatch, lines))
    vertices = {int(one[1]): complex(float(one[2]), float(one[3])) for one in matches}
    stated = re.search(r"^MMPNUM\s*,\s*(\d+)", "\n".join(lines), re.MULTILINE)
    count = int(stated[1]) if stated else sum(line.startswith("MMPXY") for line in lines)
    if count < 3 or len(vertices) != count:
        return None
    return Border(np.array([vertices[number] for number in sorted(vertices)]))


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
