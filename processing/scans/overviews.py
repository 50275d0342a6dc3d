"""The smaller copies inside a GeoTIFF, by which it is drawn quickly.

GDAL's own would hold the whole raster in its cache, compress a JPEG a second time, and blend a sheet's edge with the
void, which shows as a seam between neighbours.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array
from .bands import Bands
from .cells import Window, windows


@dataclass(frozen=True)
class Pyramid:
    """Each tile of an overview is made from four of the level below, while those are still in memory."""

    draw: Callable[[Window], Array]
    """A tile of the raster itself."""
    halve: Callable[[Array], Array]
    store: Callable[[int, Window, Array], None]
    """It takes the level, which is 0 for the raster itself."""
    side: int

    def write(self, columns: int, rows: int, levels: int) -> None:
        """The raster's sides must be multiples of 2 to the power of ``levels``."""
        for tile in windows(columns >> levels, rows >> levels, self.side, self.side):
            self._written(levels, tile)

    def _written(self, level: int, tile: Window) -> Array:
        values = self._from_below(level, tile) if level else self.draw(tile)
        self.store(level, tile, values)
        return values

    def _from_below(self, level: int, tile: Window) -> Array:
        rows: dict[int, list[Array]] = {}
        for part in windows(2 * tile.columns, 2 * tile.rows, self.side, self.side):
            below = part._replace(left=2 * tile.left + part.left, top=2 * tile.top + part.top)
            rows.setdefault(part.top, []).append(self.halve(self._written(level - 1, below)))
        return np.concatenate([np.concatenate(row, axis=2) for row in rows.values()], axis=1)


def halved(values: Array, bands: Bands, blends: bool, grows: bool) -> Array:
    """A cell is empty exactly if the top left one of its four is, so neighbours with the same cells fit at every level.

    If it ``grows``, a cell is empty only if all four are.
    """
    filled = bands.is_filled(values)
    is_whole, one = bool(filled.all()), values[:, ::2, ::2].copy()
    if grows and not is_whole:
        is_missing = ~filled[::2, ::2]
        for row, column in (0, 1), (1, 0), (1, 1):
            at = np.nonzero(is_missing & filled[row::2, column::2])
            one[:, at[0], at[1]], is_missing[at] = values[:, 2 * at[0] + row, 2 * at[1] + column], False
    if not blends or not (is_whole or filled.any()):
        return one
    is_integer = values.dtype.kind in "iu"
    wider = np.uint16 if values.dtype == np.uint8 else np.result_type(values, float)
    total = np.add(values[:, ::2], values[:, 1::2], dtype=wider)
    total = total[:, :, ::2] + total[:, :, 1::2]
    mean: Array = ((total + 2) // 4 if is_integer else total / 4).astype(values.dtype)
    is_blended = bands.is_filled(mean)
    if not is_whole:
        filled = filled[::2] & filled[1::2]
        is_blended &= filled[:, ::2] & filled[:, 1::2]
    return mean if is_blended.all() else np.where(is_blended, mean, one)
