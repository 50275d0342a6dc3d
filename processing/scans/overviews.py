"""Smaller copies inside a GeoTIFF, so that it is drawn quickly.

GDAL's own would hold the whole raster in its cache, and blend a sheet's edge with the void, which shows as a seam
between neighbours. Here a cell is empty exactly if the top left one of its four is, so neighbours fit at every level.
"""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from .bands import Bands
from .cells import Progress, Window, as_array, bands_of, windows


class Overviews:
    """The raster's sides must be multiples of 2 to the power of ``levels``, and a tile's side a power of 2."""

    def __init__(self, dataset: gdal.Dataset, bands: Bands, levels: int, tile_side: int, blends: bool) -> None:
        self._dataset, self._bands, self._levels, self._side, self._blends = dataset, bands, levels, tile_side, blends
        if levels:
            dataset.BuildOverviews("NONE", [2 << level for level in range(levels)])
        # While a halved tile still fills whole blocks of the file, it is written at once.
        self._at_once = min((tile_side // dataset.GetRasterBand(1).GetBlockSize()[0]).bit_length() - 1, levels)

    def add(self, window: Window, values: Array) -> None:
        """Take a tile of the raster itself."""
        for level in range(self._at_once):
            window, values = self._write_halved(level, window, values)

    def finish(self, progress: Progress) -> None:
        """Make each remaining level from the one before."""
        for level in range(self._at_once, self._levels):
            finer = self._level(level - 1)
            pieces = windows(finer[0].XSize, finer[0].YSize, self._side, self._side)
            for done, piece in enumerate(pieces):
                # Each level is a quarter of the work of the one before.
                progress(1 - (1 - 0.75 * done / len(pieces)) / 4 ** (level - self._at_once))
                data = b"".join(band.ReadRaster(*piece, buf_type=self._bands.gdal_type) for band in finer)
                self._write_halved(level, piece, as_array(data, self._bands.dtype, piece))
                for band in finer:
                    band.FlushCache()

    def _level(self, level: int) -> list[gdal.Band]:
        return [band.GetOverview(level) for band in bands_of(self._dataset)]

    def _write_halved(self, level: int, window: Window, values: Array) -> tuple[Window, Array]:
        window, values = Window(*(number // 2 for number in window)), _halved(values, self._bands, self._blends)
        for band, plane in zip(self._level(level), values):
            band.WriteRaster(*window, plane.tobytes(), buf_type=self._bands.gdal_type)
        for band in self._level(level):
            band.FlushCache()
        return window, values


def _halved(values: Array, bands: Bands, blends: bool) -> Array:
    first = values[:, ::2, ::2]
    if not blends:
        return first
    is_integer = values.dtype.kind in "iu"
    wider = np.uint16 if values.dtype == np.uint8 else np.result_type(values, float)
    total = np.add(values[:, ::2], values[:, 1::2], dtype=wider)
    total = total[:, :, ::2] + total[:, :, 1::2]
    mean = ((total + 2) // 4 if is_integer else total / 4).astype(values.dtype)
    filled = bands.is_filled(values)
    filled = filled[::2] & filled[1::2]
    return np.where(filled[:, ::2] & filled[:, 1::2] & bands.is_filled(mean), mean, first)
