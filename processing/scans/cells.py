"""Any window of a raster, in little memory however the file is laid out."""

from __future__ import annotations

import itertools
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import reduce
from io import BufferedRandom
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingUtils

from ...core.arrays import Array
from ...core.errors import StorageError
from ...core.language import spaced, tr
from ..layers import rasters

Progress = Callable[[float], None]
"""Takes the share that is done, and raises if the user has cancelled."""

OPAQUE = 255
_PIECE_BYTES = 4_000_000
_WIDEST_TILE = 1024
_READ_FROM_THE_START = (".jpg", ".jpeg", ".png", ".gif")
_NUMPY_TYPES = {"Byte": "uint8", "CFloat32": "complex64", "CFloat64": "complex128"}
# Types that numpy, or an older GDAL, lacks are read as wider ones.
_READ_AS = {"Int8": "Int16", "CInt16": "CFloat32", "CInt32": "CFloat64"}


class Window(NamedTuple):
    left: int
    top: int
    columns: int
    rows: int


def windows(columns: int, rows: int, width: int, height: int) -> list[Window]:
    """Those of a size that tile a raster, row by row."""
    return [
        Window(left, top, min(width, columns - left), min(height, rows - top))
        for top, left in itertools.product(range(0, rows, height), range(0, columns, width))
    ]


def bands_of(dataset: gdal.Dataset) -> list[gdal.Band]:
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


def as_array(data: bytes, dtype: np.dtype[np.generic], window: Window) -> Array:
    """Plain bytes, as GDAL's array bindings break when numpy is not the version that they were built for."""
    return np.frombuffer(data, dtype).reshape(-1, window.rows, window.columns)


class Cells:
    """Arrays of (channel, row, column). The channels are the bands, and then the file's mask if it has one.

    A tiled file is read as it is. Any other is slow to read out of order (a JPEG only from its start), so ``prepare``
    unpacks it once into a temporary file, which the system deletes even if QGIS is killed.
    """

    def __init__(self, dataset: gdal.Dataset) -> None:
        self.dataset, self._bands = dataset, bands_of(dataset)
        self.columns: int = dataset.RasterXSize
        self.rows: int = dataset.RasterYSize
        self.step = 1
        self.file_type: int = reduce(gdal.DataTypeUnion, (band.DataType for band in self._bands))
        name = gdal.GetDataTypeName(self.file_type)
        self._lost_sign = name == "Byte" and rasters.is_signed_byte(self._bands[0])
        self.is_signed_byte = self._lost_sign or name == "Int8"
        name = "Int16" if self.is_signed_byte else _READ_AS.get(name, name)
        self.gdal_type: int = gdal.GetDataTypeByName(name)
        self.dtype = np.dtype(_NUMPY_TYPES.get(name, name.lower()))
        self.has_alpha = len(self._bands) > 1 and self._bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
        self.has_mask = not self.has_alpha and self._bands[0].GetMaskFlags() == gdal.GMF_PER_DATASET
        self.channels = len(self._bands) + self.has_mask
        self.cell_bytes = self.channels * self.dtype.itemsize
        self.bits = int(self._bands[0].GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0)
        """Of a value, where they are fewer than its type has, and else 0."""
        self._copy: BufferedRandom | None = None

    @property
    def is_tiled(self) -> bool:
        suffixes = {Path(file).suffix.lower() for file in self.dataset.GetFileList() or ()}
        return self._bands[0].GetBlockSize()[0] <= _WIDEST_TILE and not suffixes.intersection(_READ_FROM_THE_START)

    def prepare(self, progress: Progress, step: int = 1) -> None:
        """With a ``step``, only the middle cell of each square of that side is kept, and windows count those."""
        if self.is_tiled and step == 1:
            return
        self.step = step
        first_column, first_row = (min(step, side) // 2 for side in (self.columns, self.rows))
        self.columns, self.rows = len(range(first_column, self.columns, step)), len(range(first_row, self.rows, step))
        folder = QgsProcessingUtils.tempFolder()
        try:
            self._copy = copy = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115
            for piece in self._pieces(progress):
                left, skip_x = divmod(first_column - piece.left, step)
                top, skip_y = divmod(first_row - piece.top, step)
                self._store(copy, self._from_gdal(piece)[:, skip_y::step, skip_x::step], -left, -top)
            copy.flush()
        except OSError as error:
            raise StorageError(
                tr(
                    "The raster can't be unpacked into {folder}, where it needs {size} MB: {cause}",
                    folder=folder,
                    size=spaced(self.columns * self.rows * self.cell_bytes / 1e6),
                    cause=error.strerror,
                )
            ) from error

    def close(self) -> None:
        if self._copy:
            # What could not be written is no longer needed.
            with suppress(OSError):
                self._copy.close()

    def read(self, window: Window) -> Array:
        if self._copy is None:
            return self._from_gdal(window)
        values = np.empty((self.channels, window.rows, window.columns), self.dtype)
        left, top, columns, rows = window
        for channel, plane in enumerate(values):
            mapped = np.memmap(self._copy, self.dtype, "r", self._offset(channel, top), (rows, self.columns))
            plane[:] = mapped[:, left : left + columns]
        return values

    def read_all(self, progress: Progress) -> Iterator[Array]:
        return map(self.read, self._pieces(progress, of_copy=self._copy is not None))

    def _pieces(self, progress: Progress, of_copy: bool = False) -> Iterator[Window]:
        """Whole blocks of the file, a few megabytes at a time."""
        columns, rows = (self.columns, self.rows) if of_copy else (self.dataset.RasterXSize, self.dataset.RasterYSize)
        width, height = (columns, 1) if of_copy else self._bands[0].GetBlockSize()
        if not self.is_tiled and width <= _WIDEST_TILE:
            width, height = columns, 1
        cells = _PIECE_BYTES // self.cell_bytes
        width = min(width * max(cells // (width * height), 1), columns)
        pieces = windows(columns, rows, width, height * max(cells // (width * height), 1))
        for done, piece in enumerate(pieces):
            progress(done / len(pieces))
            yield piece

    def _offset(self, channel: int, row: int, column: int = 0) -> int:
        return ((channel * self.rows + row) * self.columns + column) * self.dtype.itemsize

    def _store(self, copy: BufferedRandom, values: Array, left: int, top: int) -> None:
        for channel, plane in enumerate(values if values.size else ()):
            for row, run in enumerate([plane] if plane.shape[1] == self.columns else plane, top):
                copy.seek(self._offset(channel, row, left))
                copy.write(run.tobytes())

    def _from_gdal(self, window: Window) -> Array:
        masks = [self._bands[0].GetMaskBand()] if self.has_mask else []
        with rasters.reading(self.dataset):
            parts = [one.ReadRaster(*window, buf_type=self.gdal_type) for one in (self.dataset, *masks)]
            # GDAL would keep all that it has read. To flush the dataset itself would rewind a JPEG.
            for band in *self._bands, *masks:
                band.FlushCache()
        if None in parts:
            raise rasters.damaged(self.dataset.GetDescription())
        values = as_array(parts[0], self.dtype, window)
        if self._lost_sign:
            values = values.astype(np.int8).astype(self.dtype)
        if masks:
            values = np.concatenate([values, (as_array(parts[1], self.dtype, window) != 0) * self.dtype.type(OPAQUE)])
        return values
