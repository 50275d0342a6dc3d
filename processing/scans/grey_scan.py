"""A scan of any kind and size as a grey image, read a few rows at a time."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.scans.grey_image import GreyImage
from ...core.scans.straight_edges import block_means
from .cells import Cells, Progress, Window, bands_of, windows

MOST_VALUES = 16_000_000
_PIECE_CELLS = 500_000
_SAMPLED_ROWS = 200
_WHITE = 255


def grey_scan(cells: Cells, progress: Progress) -> GreyImage:
    """From prepared cells. A large scan is reduced to the means of squares, so that thin lines stay visible."""
    step = math.ceil(math.sqrt(cells.columns * cells.rows / MOST_VALUES))
    values = np.empty((math.ceil(cells.rows / step), math.ceil(cells.columns / step)), np.uint8)
    shades = _Shades(cells)
    height = step * max(_PIECE_CELLS // (cells.columns * step), 1)
    if cells.is_tiled:
        # Fewer rows than a tile has would unpack each tile several times.
        height = max(height, step * math.ceil(cells.dataset.GetRasterBand(1).GetBlockSize()[1] / step))
    width = step * max(4 * _PIECE_CELLS // (height * step), 1)
    pieces = windows(cells.columns, cells.rows, width, height)
    for done, piece in enumerate(pieces):
        progress(done / len(pieces))
        means = block_means(shades.of(cells.read(piece)), step)
        top, left = piece.top // step, piece.left // step
        values[top : top + means.shape[0], left : left + means.shape[1]] = means
    return GreyImage(values, step * cells.step, (cells.dataset.RasterXSize, cells.dataset.RasterYSize))


class _Shades:
    """Turns cells into bytes of grey. What is transparent is white, like paper."""

    def __init__(self, cells: Cells) -> None:
        band = bands_of(cells.dataset)[0]
        self._has_opacity = cells.has_alpha or cells.has_mask
        self._count = 3 if cells.channels - self._has_opacity >= 3 else 1
        self._is_cmyk = band.GetColorInterpretation() == gdal.GCI_CyanBand and cells.channels >= 4
        if self._is_cmyk:
            self._count = 4
        self._palette = _palette(band) if cells.dtype.kind in "iu" else None
        is_plain = cells.dtype == np.uint8 and not cells.bits
        self._nodata = band.GetNoDataValue()
        self._range = None if is_plain or self._palette is not None else self._sampled_range(cells)

    def of(self, values: Array) -> Array:
        if self._palette is not None:
            grey = self._palette.take(values[0], mode="clip")
        else:
            colours = self._as_bytes(values[: self._count])
            if self._is_cmyk:
                light = _WHITE - colours
                colours = (light[:3].astype(np.uint16) * light[3] // _WHITE).astype(np.uint8)
            grey = _grey(colours) if len(colours) == 3 else colours[0]
        return np.where(values[-1] == 0, np.uint8(_WHITE), grey) if self._has_opacity else grey

    def _sampled_range(self, cells: Cells) -> tuple[float, float]:
        """The type says little: 16 bits often hold only 12, and floats hold anything."""
        low, high = math.inf, -math.inf
        count = 8 if cells.is_tiled else _SAMPLED_ROWS
        for top in np.unique((np.arange(count) + 0.5) * cells.rows // count):
            row = np.real(cells.read(Window(0, int(top), cells.columns, 1))[: self._count])
            row = row[np.isfinite(row) & (row != self._nodata)]
            if row.size:
                low, high = min(low, float(row.min()), 0), max(high, float(row.max()))
        return (low, high) if low < high else (0, 1)

    def _as_bytes(self, values: Array) -> Array:
        if self._range is None:
            return values
        low, high = self._range
        with np.errstate(all="ignore"):
            scaled = np.real(values).astype(np.float32)
            scaled -= low
            scaled *= _WHITE / (high - low)
        # Unlike clip, fmin also makes NaN white.
        return np.maximum(np.fmin(scaled, _WHITE, out=scaled), 0, out=scaled).round().astype(np.uint8)


def _palette(band: gdal.Band) -> Array | None:
    table = band.GetColorTable()
    if not table or not table.GetCount():
        return None
    entries = np.array([table.GetColorEntry(index) for index in range(table.GetCount())], np.uint8).T
    return np.where(entries[3] == 0, np.uint8(_WHITE), _grey(entries[:3]))


def _grey(colours: Array) -> Array:
    """Halfway between green and the darkest channel.

    Luminance leaves blue and red lines pale, and the darkest channel alone makes fields as dark as lines.
    """
    red, green, blue = colours
    darkest = np.minimum(np.minimum(red, green), blue)
    grey: Array = darkest + (green - darkest) // 2
    return grey
