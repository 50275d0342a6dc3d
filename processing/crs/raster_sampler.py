"""Values of a raster, in any CRS and of any size, at points of a system."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer

from ...core import Grid, InputError, System
from ...core.arrays import Array
from ...core.language import tr
from ..layers.rasters import apply_geotransform, gdal_errors, open_layer, read_values
from .conversion import rough_conversion
from .matching import is_defined

_WINDOW = 1024


class RasterSampler:
    """Bilinear. A point has no value if the cell that holds it is nodata, or if it lies off the raster."""

    def __init__(self, layer: QgsRasterLayer, system: System, context: QgsCoordinateTransformContext) -> None:
        if not is_defined(layer.crs()):
            raise InputError(tr("The raster '{layer}' has no CRS. Assign one to it first.", layer=layer.name()))
        self.name: str = layer.name()
        self._dataset = open_layer(layer)
        self._to_cells = gdal.InvGeoTransform(self._dataset.GetGeoTransform())
        self._from_layer = rough_conversion(layer.crs(), system, context, layer.extent())
        self.warnings = self._from_layer.warnings
        self._user_nodata = [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(1)]
        self.cell_size_m: float = layer.rasterUnitsPerPixelY() * (111_000 if layer.crs().isGeographic() else 1)

    def __call__(self, east: Array, north: Array) -> Array:
        columns, rows = self._dataset.RasterXSize, self._dataset.RasterYSize
        x, y = apply_geotransform(self._to_cells, *self._from_layer.back(east, north))
        inside = np.flatnonzero((x >= 0) & (x <= columns) & (y >= 0) & (y <= rows))
        column, row = np.clip(x[inside] - 0.5, 0, columns - 1), np.clip(y[inside] - 0.5, 0, rows - 1)
        # One window of the raster at a time, so that memory doesn't depend on its size.
        window = (row // _WINDOW * columns + column // _WINDOW).astype(np.int64)
        order = np.argsort(window, kind="stable")
        values = np.full(len(east), np.nan)
        for part in np.split(order, np.flatnonzero(np.diff(window[order])) + 1) if len(order) else []:
            values[inside[part]] = self._in_window(row[part], column[part])
        return values

    def _in_window(self, row: Array, column: Array) -> Array:
        left, top = int(column.min()), int(row.min())
        width, height = int(np.ceil(column.max())) - left + 1, int(np.ceil(row.max())) - top + 1
        with gdal_errors():
            cells = read_values(self._dataset, left, top, width, height)
            self._dataset.FlushCache()
        for low, high in self._user_nodata:
            cells[(cells >= low) & (cells <= high)] = np.nan
        return Grid(cells, 0, 0, 1, 1).at_indexes(row - top, column - left, bridge_gaps=True)
