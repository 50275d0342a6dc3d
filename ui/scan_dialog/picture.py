"""A scan as the screen shows it: a small copy of the whole, and any window at full size.

It is read by GDAL, as the algorithm reads it, so that a pixel here is the same pixel there.
"""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QRect, QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from ...core.arrays import Array
from ...processing.layers import rasters
from ...processing.scans.cells import Cells, Progress, Window, windows
from ...processing.scans.grey_scan import grey_scan

_PREVIEW_SIDE = 3000
_PIECE_SIDE = 1024


class Picture:
    def __init__(self, path: Path, progress: Progress) -> None:
        with rasters.gdal_errors():
            self._cells = cells = Cells(rasters.open_raster(str(path)))
        self.path, self.size = path, (cells.columns, cells.rows)
        self._step = math.ceil(max(self.size) / _PREVIEW_SIDE)
        self._detail = QRect(), QImage()
        try:
            cells.prepare(lambda share: progress(share / 2))
            self._palette, self._range = self._read_palette(), self._read_range()
            self._previews = [self._shrunk(lambda share: progress((2 + share) / 4))]
            self.grey = grey_scan(cells, lambda share: progress((3 + share) / 4))
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._cells.close()

    def _read_palette(self) -> Array | None:
        table = self._cells.dataset.GetRasterBand(1).GetColorTable()
        if table is None or not table.GetCount() or self._cells.dtype.kind not in "iu":
            return None
        return np.array([table.GetColorEntry(index)[:3] for index in range(table.GetCount())], np.uint8)

    def _read_range(self) -> tuple[float, float] | None:
        """The values that are shown as black and white, unless they are those of a byte."""
        cells = self._cells
        if cells.dtype == np.uint8 and not cells.bits:
            return None
        columns, rows = min(cells.columns, _PIECE_SIDE), min(cells.rows, _PIECE_SIDE)
        middle = cells.read(Window((cells.columns - columns) // 2, (cells.rows - rows) // 2, columns, rows))[0].real
        known = middle[np.isfinite(middle)]
        return (min(float(known.min()), 0), max(float(known.max()), 1)) if known.size else (0, 1)

    def _image(self, window: Window) -> QImage:
        values = self._cells.read(window)
        if self._palette is not None:
            colours = self._palette.take(values[0].astype(np.intp), axis=0, mode="clip")
        else:
            colours = np.stack(list(values[:3]) if self._cells.dataset.RasterCount >= 3 else [values[0]] * 3, axis=-1)
            if self._range:
                colours = np.nan_to_num(np.interp(colours.real, self._range, (0, 255))).astype(np.uint8)
        data = colours.tobytes()
        image = QImage(data, window.columns, window.rows, 3 * window.columns, QImage.Format.Format_RGB888)
        return image.convertToFormat(QImage.Format.Format_RGB32)

    def _shrunk(self, progress: Progress) -> QImage:
        step = self._step
        preview = QImage(*(math.ceil(side / step) for side in self.size), QImage.Format.Format_RGB32)
        side = step * max(_PIECE_SIDE // step, 1)
        pieces, painter = windows(*self.size, side, side), QPainter(preview)
        try:
            for done, piece in enumerate(pieces):
                progress(done / len(pieces))
                small = _resized(self._image(piece), math.ceil(piece.columns / step), math.ceil(piece.rows / step))
                painter.drawImage(piece.left // step, piece.top // step, small)
        finally:
            painter.end()
        return preview

    def draw(self, painter: QPainter, area: QRectF, centre: complex, scale: float) -> None:
        """Fill an area of the screen, with a pixel of the scan at its centre. ``scale`` is screen pixels to one."""
        half = complex(area.width(), area.height()) / (2 * scale)
        seen = QRectF((centre - half).real, (centre - half).imag, 2 * half.real, 2 * half.imag).toAlignedRect()
        seen = seen.intersected(QRect(0, 0, *self.size))
        if self._step == 1 or scale < 0.5 or seen.isEmpty():
            size = self._previews[0].size()
            place, image = QRectF(0, 0, size.width() * self._step, size.height() * self._step), self._preview(scale)
        else:
            place, image = self._in_detail(seen)
        painter.save()
        look_at(painter, area, centre, scale)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, scale < 1)
        painter.drawImage(place, image)
        painter.restore()

    def _preview(self, scale: float) -> QImage:
        """One that is at most twice as fine as the screen. Drawing a finer one would drop thin lines."""
        halvings = max(int(-math.log2(scale * self._step)), 0)
        while len(self._previews) <= halvings:
            last = self._previews[-1]
            self._previews.append(_resized(last, math.ceil(last.width() / 2), math.ceil(last.height() / 2)))
        return self._previews[halvings]

    def _in_detail(self, seen: QRect) -> tuple[QRectF, QImage]:
        """The largest window is remembered, as the view is drawn again for every move of the mouse."""
        known, image = self._detail
        if not known.contains(seen):
            known, image = seen, self._image(Window(*seen.getRect()))
            if seen.width() > _PIECE_SIDE // 8:
                self._detail = known, image
        return QRectF(known), image


def look_at(painter: QPainter, area: QRectF, centre: complex, scale: float) -> None:
    """From now on the painter takes the scan's pixels, and draws only in the area."""
    painter.setClipRect(area)
    painter.translate(area.center())
    painter.scale(scale, scale)
    painter.translate(-centre.real, -centre.imag)


def _resized(image: QImage, width: int, height: int) -> QImage:
    return image.scaled(width, height, Qt.AspectRatioMode.IgnoreAspectRatio, Qt.TransformationMode.SmoothTransformation)
