"""Values of a raster, in any CRS and of any size, at points of a system."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer

from ...core import Grid, InputError, System
from ...core.arrays import Array
from ...core.language import spaced, tr
from ..layers import rasters
from .conversion import rough_conversion
from .matching import is_defined, system_of
from .stated_crs import layer_crs

# One window of the raster is read at a time, so that memory and the wait for a cancel don't depend on its size.
_WINDOW_CELLS = 512 * 512
_CACHE_BYTES = 16_000_000
# With larger blocks than this, a run can need over 100 MB.
_LARGE_BLOCK_BYTES = 2**22
_METRES_A_DEGREE = 111_000


class RasterSampler:
    """Bilinear. A point has no value if the cell that holds it is nodata, or if it lies off the raster.

    ``check_cancelled`` is called before each read, and may raise.
    """

    def __init__(
        self,
        layer: QgsRasterLayer,
        system: System,
        context: QgsCoordinateTransformContext,
        check_cancelled: Callable[[], None] = lambda: None,
    ) -> None:
        crs = layer_crs(layer)
        if not is_defined(crs):
            raise InputError(tr("The raster '{layer}' has no CRS. Assign one to it first.", layer=layer.name()))
        self.name: str = layer.name()
        self._dataset, self._check_cancelled = rasters.open_layer(layer), check_cancelled
        placement, own = self._dataset.GetGeoTransform(), system_of(crs)
        # QGIS 3.22 does not see the degrees of a CRS that has a datum shift of its own.
        in_degrees = own.is_geographic if own else crs.isGeographic()
        cell = min(math.hypot(placement[1], placement[4]), math.hypot(placement[2], placement[5]))
        self._to_cells = gdal.InvGeoTransform(placement)
        if cell < rasters.smallest_cell(in_degrees) or self._to_cells is None:
            raise InputError(
                tr(
                    "The cells of '{layer}' are only {size} across, so its georeferencing must be wrong.",
                    layer=self.name,
                    size=f"{cell:g}{'°' if in_degrees else ' m'}",
                )
            )
        self.cell_size_m = cell * (_METRES_A_DEGREE if in_degrees else 1)
        self._from_layer = rough_conversion(crs, system, context, layer.extent())
        self.warnings = self._from_layer.warnings
        self._user_nodata = _user_nodata(layer)
        self._fit_windows_to_blocks()

    def _fit_windows_to_blocks(self) -> None:
        """GDAL unpacks whole blocks. Where those are strips, a square window would unpack most of the file."""
        band = self._dataset.GetRasterBand(1)
        width, height = band.GetBlockSize()
        unpacked_columns = max(width, math.isqrt(_WINDOW_CELLS))
        self._window_rows = max(_WINDOW_CELLS // unpacked_columns, 1)
        # A window takes in the next row too, for the interpolation.
        self._window_columns = min(unpacked_columns, _WINDOW_CELLS // 4)
        block_bytes = width * height * gdal.GetDataTypeSize(band.DataType) // 8
        self._cache_bytes, self._cached_by_others = max(_CACHE_BYTES, 2 * block_bytes), gdal.GetCacheUsed()
        if block_bytes > _LARGE_BLOCK_BYTES:
            self.warnings.append(
                tr(
                    "The file is stored in pieces of {size} MB, and each must be read whole. A tiled GeoTIFF would "
                    "need less memory and time.",
                    size=spaced(block_bytes / 1e6),
                )
            )

    @property
    def middle(self) -> tuple[float, float]:
        """Of the raster, in the system of the points."""
        cell = np.array([[self._dataset.RasterXSize], [self._dataset.RasterYSize]]) / 2
        east, north = self._from_layer(*rasters.apply_geotransform(self._dataset.GetGeoTransform(), *cell))
        return float(east[0]), float(north[0])

    def __call__(self, east: Array, north: Array) -> Array:
        columns, rows = self._dataset.RasterXSize, self._dataset.RasterYSize
        x, y = rasters.apply_geotransform(self._to_cells, *self._from_layer.back(east, north))
        inside = np.flatnonzero((x >= 0) & (x <= columns) & (y >= 0) & (y <= rows))
        column, row = np.clip(x[inside] - 0.5, 0, columns - 1), np.clip(y[inside] - 0.5, 0, rows - 1)
        window = row.astype(np.int64) // self._window_rows * columns + column.astype(np.int64) // self._window_columns
        order = np.argsort(window, kind="stable")
        values = np.full(len(east), np.nan)
        for part in np.split(order, np.flatnonzero(np.diff(window[order])) + 1) if len(order) else []:
            self._check_cancelled()
            values[inside[part]] = self._in_window(row[part], column[part])
        return values

    def _in_window(self, row: Array, column: Array) -> Array:
        left, top = int(column.min()), int(row.min())
        width, height = int(np.ceil(column.max())) - left + 1, int(np.ceil(row.max())) - top + 1
        self._cached_by_others = min(self._cached_by_others, gdal.GetCacheUsed())
        cells = rasters.read_values(self._dataset, left, top, width, height)
        # GDAL would keep what it has unpacked until that fills a twentieth of the machine's memory.
        if gdal.GetCacheUsed() - self._cached_by_others > self._cache_bytes:
            self._dataset.FlushCache()
            self._dataset.GetRasterBand(1).GetMaskBand().FlushCache()
            self._cached_by_others = gdal.GetCacheUsed()
        cells = _with_gaps(cells, self._user_nodata)
        return Grid(cells, 0, 0, 1, 1).at_indexes(row - top, column - left, bridge_gaps=True)


def layer_values(layer: QgsRasterLayer, dataset: gdal.Dataset) -> Array:
    """All of the first band, with the gaps that a ``RasterSampler`` sees."""
    cells = rasters.read_values(dataset, 0, 0, dataset.RasterXSize, dataset.RasterYSize)
    return _with_gaps(cells, _user_nodata(layer))


def _user_nodata(layer: QgsRasterLayer) -> list[tuple[float, float]]:
    return [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(1)]


def _with_gaps(cells: Array, nodata: list[tuple[float, float]]) -> Array:
    cells[np.isinf(cells)] = np.nan
    for low, high in nodata:
        cells[(cells >= low) & (cells <= high)] = np.nan
    return cells
