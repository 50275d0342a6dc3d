"""Opening and reading rasters with GDAL, and the limits of those that we write."""

from __future__ import annotations

import itertools
import math
import re
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsRasterLayer

from ...core import InputError
from ...core.arrays import Array
from ...core.errors import StorageError
from ...core.language import spaced, tr
from .library_errors import class_of_report

TILE = 256
GEOTIFF_OPTIONS = (
    "TILED=YES",
    f"BLOCKXSIZE={TILE}",
    f"BLOCKYSIZE={TILE}",
    "COMPRESS=DEFLATE",
    "BIGTIFF=IF_SAFER",
    # Together: each tile that we write is stored, but a cancelled file is not filled up when it is closed.
    "SPARSE_OK=YES",
    "@WRITE_EMPTY_TILES_SYNCHRONOUSLY=YES",
)
MOST_CELLS = 2_000_000_000
LONGEST_SIDE = 2_000_000
# 0.1 mm, and about as much in degrees. Our conversions hold to that, and finer cells would only show rounding.
_SMALLEST_CELL_M, _SMALLEST_CELL_DEG = 1e-4, 1e-9
# The JPEG, fax and PackBits decoders only warn of a damaged file, and make up the rest of the picture.
_DAMAGE = re.compile(r"premature|corrupt|truncated|not enough data|length mismatch|bad code|discarding", re.IGNORECASE)
_HINT_FOR_PROGRAMMERS = re.compile(r" \(this (warning|error) can be.*", re.DOTALL)


@contextmanager
def gdal_errors(
    fatal_warnings: re.Pattern[str] | None = None, is_harmless: Callable[[str], bool] | None = None
) -> Iterator[None]:
    """Raise GDAL's failures that are not harmless, and the warnings that match a pattern, as ours.

    Whether GDAL raises is a global setting, and not ours to change.
    """
    failures: list[str] = []

    def note(*report: Any) -> None:
        # GDAL's binding fails to decode a message that is not UTF-8, such as one that quotes a field's name in cp1257.
        # It then calls us with nothing, and with its own exception still pending, which another one replaces.
        try:
            level, _, message = report
        except ValueError:
            level, message = gdal.GetLastErrorType(), _readable(gdal.GetLastErrorMsg())
        if is_harmless and is_harmless(message):
            # Or else the binding would raise it, where that is turned on.
            gdal.ErrorReset()
        elif level >= gdal.CE_Failure or (
            level == gdal.CE_Warning and fatal_warnings and fatal_warnings.search(message)
        ):
            failures.append(_HINT_FOR_PROGRAMMERS.sub("", message))

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(_HINT_FOR_PROGRAMMERS.sub("", _readable(str(error))))
    except UnicodeDecodeError as error:
        failures.append(_readable(error.object))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise class_of_report(*failures)(f"GDAL: {failures[0]}")


def _readable(message: str | bytes) -> str:
    return (message if isinstance(message, bytes) else message.encode(errors="replace")).decode(errors="replace")


def damaged(source: str, cause: object = "GDAL") -> InputError:
    return InputError(tr("{source} is damaged or cut short, and can't be read ({cause}).", source=source, cause=cause))


@contextmanager
def reading(dataset: gdal.Dataset) -> Iterator[None]:
    """Like ``gdal_errors``, but a warning of damaged data is an error too, and the error names the file."""
    try:
        with gdal_errors(_DAMAGE):
            yield
    except InputError as error:
        raise damaged(dataset.GetDescription(), error) from error


@contextmanager
def writing() -> Iterator[None]:
    """Like ``gdal_errors``, but with the likely cause, which GDAL's own words may hide."""
    try:
        with gdal_errors():
            yield
    except InputError as error:
        raise StorageError(
            tr("The raster could not be written whole. Is the disk full? {cause}", cause=error)
        ) from error


def open_raster(source: str) -> gdal.Dataset:
    """A path, or a layer's source with its open options."""
    registry, options = QgsProviderRegistry.instance(), []
    if "|option:" in source:
        parts = registry.decodeUri("gdal", source)
        options = parts.pop("openOptions", [])
        source = registry.encodeUri("gdal", parts)
    dataset = gdal.OpenEx(source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options)
    if dataset is None or not dataset.RasterCount:
        raise InputError(tr("{source} is not a raster that GDAL can read.", source=source))
    if max(dataset.RasterXSize, dataset.RasterYSize) > LONGEST_SIDE:
        raise InputError(
            tr(
                "{source} has {columns} × {rows} cells, and the limit for a side is {limit}. Cut it into parts.",
                source=source,
                columns=spaced(dataset.RasterXSize),
                rows=spaced(dataset.RasterYSize),
                limit=spaced(LONGEST_SIDE),
            )
        )
    if _is_shorter_than_its_cells(dataset):
        raise damaged(source, tr("the file is too small to hold its cells"))
    return dataset


def _is_shorter_than_its_cells(dataset: gdal.Dataset) -> bool:
    """Without a word, GDAL reads zeros past the end of an ENVI file or a classic netCDF file."""
    unpacked_starts = {"ENVI": rb"(?!\x1f\x8b)", "netCDF": b"CDF"}
    start = unpacked_starts.get(dataset.GetDriver().ShortName)
    path = Path((dataset.GetFileList() or [""])[0])
    if start is None or not path.is_file():
        return False
    bits = dataset.RasterCount * gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType)
    with path.open("rb") as stream:
        is_unpacked = re.match(start, stream.read(4))
    return bool(is_unpacked and path.stat().st_size < dataset.RasterXSize * dataset.RasterYSize * bits // 8)


def open_image(layer: QgsRasterLayer) -> gdal.Dataset:
    """The file behind a layer, with or without a place on the map."""
    if layer.providerType() != "gdal":
        raise InputError(tr("'{layer}' is not a raster file. Export it to a GeoTIFF first.", layer=layer.name()))
    with gdal_errors():
        return open_raster(layer.source())


def geotransform_of(dataset: gdal.Dataset) -> tuple[float, ...] | None:
    """None if there is none, or if its cells have no area."""
    found: tuple[float, ...] | None = dataset.GetGeoTransform(can_return_null=True)
    if found is None or not np.isfinite(found).all() or found[1] * found[5] == found[2] * found[4]:
        return None
    return found


def open_layer(layer: QgsRasterLayer) -> gdal.Dataset:
    """The file behind a layer whose cells lie on a regular grid of its CRS."""
    dataset = open_image(layer)
    if geotransform_of(dataset) is not None:
        return dataset
    if dataset.GetGCPCount():
        raise InputError(tr("'{layer}' is held by control points. Reproject it first.", layer=layer.name()))
    raise not_georeferenced(layer)


def not_georeferenced(layer: QgsRasterLayer) -> InputError:
    return InputError(
        tr(
            "'{layer}' is not georeferenced. If it is a scan with a map's frame, run 'Place a scanned map sheet'. "
            "Otherwise give it control points in QGIS's Georeferencer.",
            layer=layer.name(),
        )
    )


@contextmanager
def new_geotiff(
    path: Path, columns: int, rows: int, count: int, kind: int, options: list[str]
) -> Iterator[gdal.Dataset]:
    """A file that is closed when the block ends, however it ends. A failure to write it out raises."""
    with writing():
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, count, kind, options)
    try:
        # An older GDAL closes a file only with its last reference, which a traceback could otherwise hold.
        yield weakref.proxy(dataset)
    finally:
        with writing():
            # From GDAL 3.8. Where GDAL raises its errors, those of a destructor would be lost.
            if hasattr(dataset, "Close"):
                dataset.Close()
            del dataset


def check_cell_count(width: float, height: float, resolution: float) -> None:
    """Refuse a raster past the limits. ``width`` and ``height`` are in the units of ``resolution``."""

    def fits(size: float) -> bool:
        return max(width, height) / size <= LONGEST_SIDE and (
            cell_count(width, size) * cell_count(height, size) <= MOST_CELLS
        )

    if not math.isfinite(width / resolution + height / resolution):
        raise InputError(tr("The extent is too large for a raster."))
    if not fits(resolution):
        powers = itertools.count(math.floor(math.log10(resolution)))
        enough = next(filter(fits, (digit * 10.0**power for power in powers for digit in (1, 2, 5))))
        raise InputError(
            tr(
                "The raster would have {columns} × {rows} cells. The limits are 2 billion cells, and {side} on a side. "
                "Choose a resolution of {enough} or coarser, or a smaller extent.",
                columns=spaced(cell_count(width, resolution)),
                rows=spaced(cell_count(height, resolution)),
                side=spaced(LONGEST_SIDE),
                enough=f"{enough:g}",
            )
        )


def cell_count(length: float, resolution: float) -> int:
    """Enough cells to cover a length. Rounding noise doesn't add one."""
    return max(math.ceil(length / resolution - 1e-6), 1)


def smallest_cell(in_degrees: bool) -> float:
    return _SMALLEST_CELL_DEG if in_degrees else _SMALLEST_CELL_M


def positive_resolution(resolution: float, in_degrees: bool = False) -> float:
    if resolution < smallest_cell(in_degrees):
        raise InputError(
            tr(
                "The resolution must be positive and at least {least}, not {resolution}.",
                least=f"{smallest_cell(in_degrees):g}",
                resolution=f"{resolution:g}",
            )
        )
    return resolution


def is_signed_byte(band: gdal.Band) -> bool:
    """Before 3.7, GDAL reads signed bytes as unsigned, and only notes their sign."""
    return not hasattr(gdal, "GDT_Int8") and band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"


def read_values(dataset: gdal.Dataset, column: int, row: int, columns: int, rows: int) -> Array:
    """A window of the first band in its real units, with NaN for nodata."""
    band = dataset.GetRasterBand(1)
    with reading(dataset):
        # Plain bytes, as GDAL's array bindings break when numpy is not the version that they were built for.
        data = band.ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Float64)
        mask = band.GetMaskBand().ReadRaster(column, row, columns, rows, buf_type=gdal.GDT_Byte)
    if data is None or mask is None:
        raise damaged(dataset.GetDescription())
    values: Array = np.frombuffer(data, np.float64)
    has_value = np.frombuffer(mask, np.uint8) > 0
    if is_signed_byte(band):
        values = np.where(values > 127, values - 256, values)
        has_value &= values != band.GetNoDataValue()
    values = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
    return np.where(has_value, values, np.nan).reshape(rows, columns)


def apply_geotransform(transform: tuple[float, ...], x: Array, y: Array) -> tuple[Array, Array]:
    x0, xx, xy, y0, yx, yy = transform
    return x0 + xx * x + xy * y, y0 + yx * x + yy * y
