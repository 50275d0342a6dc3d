"""Reading and writing rasters with GDAL."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...core import InputError
from ...core.arrays import Array
from ...core.language import spaced, tr

TILE = 256
GEOTIFF_OPTIONS = (
    "TILED=YES",
    f"BLOCKXSIZE={TILE}",
    f"BLOCKYSIZE={TILE}",
    "COMPRESS=DEFLATE",
    "BIGTIFF=IF_SAFER",
)
MOST_CELLS = 2_000_000_000


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Raise GDAL's failures as ours. Whether GDAL raises is a global setting, and not ours to change."""
    failures: list[str] = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise InputError(f"GDAL: {failures[0]}")


def open_raster(source: str) -> gdal.Dataset:
    dataset = gdal.Open(source)
    if dataset is None or not dataset.RasterCount:
        raise InputError(tr("{source} is not a raster that GDAL can read.", source=source))
    return dataset


def open_layer(layer: QgsRasterLayer) -> gdal.Dataset:
    """The georeferenced file behind a layer."""
    if layer.providerType() != "gdal":
        raise InputError(tr("'{layer}' is not a raster file. Export it to a GeoTIFF first.", layer=layer.name()))
    with gdal_errors():
        dataset = open_raster(layer.source())
    placement = dataset.GetGeoTransform(can_return_null=True)
    if placement is None or placement[1] * placement[5] == placement[2] * placement[4]:
        raise InputError(
            tr("'{layer}' is not georeferenced. Run it through the Georeferencer first.", layer=layer.name())
        )
    return dataset


def check_cell_count(width: float, height: float, resolution: float) -> None:
    cells = math.ceil(width / resolution) * math.ceil(height / resolution)
    if cells > MOST_CELLS:
        enough = next(
            size
            for power in itertools.count(math.floor(math.log10(resolution)))
            for size in (10.0**power, 2 * 10.0**power, 5 * 10.0**power)
            if math.ceil(width / size) * math.ceil(height / size) <= MOST_CELLS
        )
        raise InputError(
            tr(
                "The raster would have {cells} cells, and the limit is 2 billion. Choose a resolution of {enough} or "
                "coarser, or a smaller extent.",
                cells=spaced(cells),
                enough=f"{enough:g}",
            )
        )


def cell_count(length: float, resolution: float) -> int:
    """Enough cells to cover a length. Rounding noise doesn't add one."""
    return max(math.ceil(length / resolution - 1e-6), 1)


def positive_resolution(resolution: float) -> float:
    if resolution < 1e-12:
        raise InputError(tr("The resolution must be positive, not {resolution}.", resolution=f"{resolution:g}"))
    return resolution


def read_values(dataset: gdal.Dataset, column: int, row: int, columns: int, rows: int) -> Array:
    """A window of the first band in its real units, with NaN for nodata."""
    band = dataset.GetRasterBand(1)
    # Plain bytes, as GDAL's array bindings break when numpy is not the version that they were built for.
    data = band.ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Float64)
    mask = band.GetMaskBand().ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Byte)
    if data is None or mask is None:
        raise InputError(tr("{source} can't be read to its end.", source=dataset.GetDescription()))
    values = np.frombuffer(data, np.float64) * (band.GetScale() or 1) + (band.GetOffset() or 0)
    return np.where(np.frombuffer(mask, np.uint8) > 0, values, np.nan).reshape(rows, columns)


def apply_geotransform(transform: tuple[float, ...], x: Array, y: Array) -> tuple[Array, Array]:
    x0, xx, xy, y0, yx, yy = transform
    return x0 + xx * x + xy * y, y0 + yx * x + yy * y
