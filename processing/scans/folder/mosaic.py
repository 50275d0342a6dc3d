"""A VRT of placed sheets, in red, green, blue and alpha whatever their own bands are.

GDAL's builder takes only files with the same bands, and drops the others. The VRT holds no pixels: when the map is
zoomed out, each sheet is read from its own overviews.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from html import escape
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ....core.systems.areas import Box
from ...layers import rasters
from ...layers.gdal_datasets import close_quietly
from ..cells import OPAQUE

_COLOURS = ("Red", "Green", "Blue", "Alpha")
_BITS = {gdal.GDT_Byte: 8, gdal.GDT_UInt16: 16}
# Those of evenly spread bytes. Without any, QGIS samples the sheets whenever it opens the VRT, and then rewrites it.
_STATISTICS = {"APPROXIMATE": "YES", "MINIMUM": "0", "MAXIMUM": "255", "MEAN": "127.5", "STDDEV": "73.9"}


class Piece(NamedTuple):
    """A placed sheet, as the mosaic draws it."""

    path: Path
    box: Box
    cell: float
    bands: list[str]
    """The VRT's elements that give each of its four bands."""


def piece_of(path: Path, bits: int = 0) -> Piece:
    """``bits`` are those of the scan, if the file's data type has more."""
    with rasters.gdal_errors():
        dataset = rasters.open_raster(str(path))
    try:
        with rasters.reading(dataset):
            west, cell, _, north, _, _ = dataset.GetGeoTransform()
            box = Box(west, north - cell * dataset.RasterYSize, west + cell * dataset.RasterXSize, north)
            return Piece(path, box, cell, list(_bands(dataset, bits)))
    finally:
        close_quietly(dataset)


def _bands(dataset: gdal.Dataset, bits: int) -> Iterator[str]:
    first = dataset.GetRasterBand(1)
    (width, height), size = first.GetBlockSize(), f'xSize="{first.XSize}" ySize="{first.YSize}"'
    # With the properties, GDAL opens a file only when it draws it. The mask stands for alpha and nodata too.
    shared = (
        f'<SourceProperties RasterXSize="{first.XSize}" RasterYSize="{first.YSize}" '
        f'DataType="{gdal.GetDataTypeName(first.DataType)}" BlockXSize="{width}" BlockYSize="{height}"/>'
        f'<SrcRect xOff="0" yOff="0" {size}/><UseMaskBand>true</UseMaskBand>'
    )
    bits = bits or _BITS.get(first.DataType, 0)
    white = 2**bits - 1 if bits else first.ComputeRasterMinMax(True)[1] or 1
    for number in (1, 2, 3):
        if first.GetColorTable():
            colour = f"<ColorTableComponent>{number}</ColorTableComponent>"
        else:
            colour = "" if white == OPAQUE else f"<ScaleRatio>{OPAQUE / white!r}</ScaleRatio>"
        yield f"<SourceBand>{number if dataset.RasterCount >= 3 else 1}</SourceBand>{shared}{colour}"
    # Whatever its value, a cell that is not empty is opaque.
    yield f"<SourceBand>1</SourceBand>{shared}<LUT>0:{OPAQUE},1:{OPAQUE}</LUT>"


def mosaic_text(pieces: Sequence[Piece], wkt: str, metadata: Mapping[str, str], name_of: Callable[[Path], str]) -> str:
    """Later pieces lie on top. ``name_of`` gives a file's path in full, or from the VRT's folder."""
    cell = min(piece.cell for piece in pieces)
    wests, souths, easts, norths = zip(*(piece.box for piece in pieces))
    # The finest sheets keep their own cells, which count from the system's origin.
    west, north = math.floor(min(wests) / cell + 1e-6) * cell, math.ceil(max(norths) / cell - 1e-6) * cell
    columns, rows = (rasters.cell_count(side, cell) for side in (max(easts) - west, north - min(souths)))
    places = [_place(piece.box, name_of(piece.path), west, north, cell) for piece in pieces]
    lines = [
        f'<VRTDataset rasterXSize="{columns}" rasterYSize="{rows}">',
        f" {_metadata(metadata)}",
        f" <SRS>{escape(wkt, quote=False)}</SRS>",
        f" <GeoTransform>{west!r}, {cell!r}, 0, {north!r}, 0, {-cell!r}</GeoTransform>",
    ]
    for index, colour in enumerate(_COLOURS):
        lines.append(f' <VRTRasterBand dataType="Byte" band="{index + 1}"><ColorInterp>{colour}</ColorInterp>')
        lines.append(f"  {_metadata(_STATISTICS, 'STATISTICS_')}")
        lines += [f"  <ComplexSource>{place}{one.bands[index]}</ComplexSource>" for one, place in zip(pieces, places)]
        lines.append(" </VRTRasterBand>")
    return "\n".join([*lines, "</VRTDataset>", ""])


def _metadata(values: Mapping[str, str], prefix: str = "") -> str:
    items = (f'<MDI key="{prefix}{key}">{escape(value, quote=False)}</MDI>' for key, value in values.items())
    return f"<Metadata>{''.join(items)}</Metadata>"


def _place(box: Box, name: str, west: float, north: float, cell: float) -> str:
    lengths = box.west - west, north - box.north, box.east - box.west, box.north - box.south
    window = zip(("xOff", "yOff", "xSize", "ySize"), (round(length / cell, 5) for length in lengths))
    rectangle = " ".join(f'{key}="{count:.15g}"' for key, count in window)
    is_relative = not Path(name).is_absolute()
    return (
        f'<SourceFilename relativeToVRT="{is_relative:d}">{escape(name, quote=False)}</SourceFilename>'
        f"<DstRect {rectangle}/>"
    )
