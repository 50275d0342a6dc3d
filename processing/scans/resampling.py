"""One tile of the output, drawn from the input.

Our own conversion says where a lattice of the tile's points lies in the input. GDAL resamples by a polynomial through
those, and a square is halved until the polynomial is true to the conversion. So a raster takes exactly the way that a
vector layer does, whether or not PROJ could express it.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeedback

from ...core.arrays import Array
from ...core.fitting.polynomial import Polynomial, of_order
from ...core.systems.areas import Box
from ..layers import rasters
from .bands import Bands
from .cells import OPAQUE, Cells, Window, as_array, bands_of

Locate = Callable[[Array], tuple[Array, Array]]
"""From the output's pixels, x + iy, to the input's, and whether each is to be drawn."""

_KERNEL_RADIUS = {"nearest": 0, "bilinear": 1, "cubic": 2, "lanczos": 3, "average": 1, "mode": 1}
_TOLERANCE_PX = 0.01
_WINDOW_BYTES = 8_000_000
_EDGE_LATTICE = 64
_FINER = 4


def _lattice(side: int, count: int) -> Array:
    x, y = Box(0, 0, side, side).lattice(count)
    points: Array = x + 1j * y
    return points


def _with_neighbours(chosen: Array) -> Array:
    padded = np.pad(chosen, 1)
    rows = padded[:-2] | padded[1:-1] | padded[2:]
    grown: Array = rows[:, :-2] | rows[:, 1:-1] | rows[:, 2:]
    return grown


def _finer(squares: Array) -> Array:
    """Each square as smaller ones. The ring round the window stays one square wide."""
    inner = slice(_FINER - 1, 1 - _FINER)
    return squares.repeat(_FINER, axis=1)[:, inner].repeat(_FINER, axis=0)[inner]


class Resampler:
    def __init__(
        self,
        cells: Cells,
        bands: Bands,
        locate: Locate,
        method: str,
        shrink: tuple[float, float],
        feedback: QgsFeedback,
    ) -> None:
        """``shrink`` is how many of the input's columns, and of its rows, one cell of the output spans."""
        self._cells, self._bands, self._locate, self._method, self._feedback = cells, bands, locate, method, feedback
        self._shrink = [max(along / cells.step, 1) for along in shrink]
        self._tolerance = _TOLERANCE_PX * min(shrink) / cells.step

    def tile(self, window: Window) -> Array:
        values = np.empty((self._bands.count, window.rows, window.columns), self._bands.dtype)
        values[:] = self._bands.empty[:, None, None]
        wanted = self._wanted(window)
        side = 1 << (max(window.columns, window.rows) - 1).bit_length()
        self._draw(values, wanted, complex(window.left, window.top), side)
        if not wanted.all():
            np.copyto(values, self._bands.empty[:, None, None], where=~wanted)
        return values

    def _wanted(self, window: Window) -> Array:
        """Which cells are to be drawn. The middles of squares are asked about, and of smaller ones near an edge."""
        step = 1
        while step * _FINER * _EDGE_LATTICE <= max(window.columns, window.rows):
            step *= _FINER
        # With a ring of squares round the window.
        shape = math.ceil(window.rows / step) + 2, math.ceil(window.columns / step) + 2
        wanted, is_unsure = np.empty(shape, bool), np.ones(shape, bool)
        while True:
            rows, columns = np.divmod(np.flatnonzero(is_unsure), wanted.shape[1])
            middles = complex(window.left, window.top) + step * (columns - 0.5 + 1j * (rows - 0.5))
            wanted[rows, columns] = self._locate(middles)[1]
            if wanted.all() or not wanted.any():
                return np.full((window.rows, window.columns), wanted[0, 0])
            if step == 1:
                return wanted[1 : window.rows + 1, 1 : window.columns + 1]
            wanted, is_unsure = _finer(wanted), _finer(_with_neighbours(wanted) & _with_neighbours(~wanted))
            step //= _FINER

    def _draw(self, values: Array, wanted: Array, corner: complex, side: int) -> None:
        """Fill ``values``, which is the top left part of a square, or all of it."""
        if not wanted.any() or self._feedback.isCanceled():
            return
        fitted = self._fitted(wanted, corner, side)
        if fitted:
            window = self._source_window(fitted[1], *wanted.shape)
            if window is None:
                return
            if side == 1 or window.columns * window.rows * max(self._cells.cell_bytes, 3) <= _WINDOW_BYTES:
                # GDAL is quicker without alpha, and away from the input's edges an added alpha says nothing.
                is_opaque = self._bands.adds_alpha and self._is_clear_of_edges(window)
                drawn = values[:-1] if is_opaque else values
                drawn[:] = self._warped(window, *fitted, side, drawn)
                if is_opaque:
                    values[-1] = self._bands.opaque
                return
        half = side // 2
        for top, left in itertools.product((0, half), repeat=2) if half else ():
            part = np.s_[..., top : top + half, left : left + half]
            self._draw(values[part], wanted[part], corner + complex(left, top), half)

    def _fitted(self, wanted: Array, corner: complex, side: int) -> tuple[int, Polynomial] | None:
        """The simplest polynomial from a square's pixels to the input's that is true enough, and its order."""
        points = _lattice(side, 13)
        pixels = self._locate(corner + points)[0]
        if np.isnan(pixels).any():
            # The conversion ends within the square. What is left of the lattice may not span the wanted cells.
            rows, columns = (axis[:: len(axis) // 97 + 1] for axis in np.nonzero(wanted))
            extra = ((columns + 0.25 + 1j * (rows + 0.25))[:, None] + _lattice(1, 3) / 2).ravel()
            points, pixels = np.append(points, extra), np.append(pixels, self._locate(corner + extra)[0])
            points, pixels = points[np.isfinite(pixels)], pixels[np.isfinite(pixels)]
        for order in (1, 2, 3) if len(points) else ():
            polynomial = Polynomial(of_order(order), points, pixels / self._cells.step)
            if polynomial.is_determined and np.abs(polynomial.residuals).max() < self._tolerance:
                return order, polynomial
        if side > 1:
            return None
        # The conversion breaks within this one cell, as at the edge of a map of the world. Its centre decides.
        points = 0.5 + 0.5j + _lattice(1, 2) * 1e-6
        pixels = self._locate(corner + points)[0] / self._cells.step
        return (1, Polynomial(of_order(1), points, pixels)) if np.isfinite(pixels).all() else None

    def _source_window(self, polynomial: Polynomial, rows: int, columns: int) -> Window | None:
        x, y = Box(0.5, 0.5, columns - 0.5, rows - 0.5).lattice(17)
        pixels = polynomial(x + 1j * y)
        box = Box.around(pixels.real, pixels.imag)
        across, down = (_KERNEL_RADIUS[self._method] * along + 2 + 2 * self._tolerance for along in self._shrink)
        left, right = max(math.floor(box.west - across), 0), min(math.ceil(box.east + across), self._cells.columns)
        top, bottom = max(math.floor(box.south - down), 0), min(math.ceil(box.north + down), self._cells.rows)
        return Window(left, top, right - left, bottom - top) if left < right and top < bottom else None

    def _is_clear_of_edges(self, window: Window) -> bool:
        left, top, columns, rows = window
        return 0 < left < self._cells.columns - columns and 0 < top < self._cells.rows - rows

    def _warped(self, window: Window, order: int, polynomial: Polynomial, side: int, empty: Array) -> Array:
        cells, bands = self._cells, self._bands
        points = _lattice(side, 5)
        pixels = polynomial(points) - complex(window.left, window.top)
        values = cells.read(window)
        with rasters.gdal_errors():
            source = self._in_memory(values, bands.source_nodata)
            del values
            source.SetGCPs([gdal.GCP(at.real, side - at.imag, 0, p.real, p.imag) for at, p in zip(points, pixels)], "")
            target = self._in_memory(empty, bands.nodata)
            target.SetGeoTransform((0, 1, 0, side, 0, -1))
            options = [
                # GDAL would take the scale from the box around the window, and smear a turned raster.
                *(f"{axis}SCALE={1 / along if along > 1.05 else 1}" for axis, along in zip("XY", self._shrink)),
                f"SRC_ALPHA_MAX={bands.opaque if cells.has_alpha else OPAQUE}",
                f"DST_ALPHA_MAX={bands.opaque}",
                "NUM_THREADS=ALL_CPUS",
                # A pixel is empty only if each of its colours is nodata: pure red is not, where that is 0.
                *(["UNIFIED_SRC_NODATA=YES"] if bands.is_jpeg else []),
            ]
            gdal.Warp(
                target,
                source,
                polynomialOrder=order,
                resampleAlg="near" if self._method == "nearest" else self._method,
                errorThreshold=self._tolerance,
                warpOptions=options,
                copyMetadata=False,
                # Each row's call waits for Python's lock, and the nearest pixels of a tile take only a moment.
                callback=None if self._method == "nearest" else lambda *_: not self._feedback.isCanceled(),
            )
            data = target.ReadRaster()
        return as_array(data, bands.dtype, Window(0, 0, target.RasterXSize, target.RasterYSize))

    def _in_memory(self, values: Array, nodata: list[float | None]) -> gdal.Dataset:
        """A channel after those that ``nodata`` tells of is alpha."""
        count, rows, columns = values.shape
        dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, count, self._bands.gdal_type)
        dataset.WriteRaster(0, 0, columns, rows, values.astype(self._bands.dtype, copy=False).tobytes())
        for band, value in zip(bands_of(dataset), nodata):
            if value is not None:
                band.SetNoDataValue(value)
        if count > len(nodata):
            dataset.GetRasterBand(count).SetColorInterpretation(gdal.GCI_AlphaBand)
        return dataset
