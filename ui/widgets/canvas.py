"""The map: picking points from it, and drawing on it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand, QgsSnapIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QColor

from ...core import GaussLambertError, InputError, System
from ...core.arrays import Numbers
from ...core.language import tr
from ...core.routes.operation import accuracy_text
from ...processing.crs.conversion import Conversion, conversion_from, rough_conversion
from ...processing.crs.matching import crs_name, is_defined

_ORANGE = QColor("#f2711c")
_ZOOM_SCALE = 10_000


def _to_system(canvas: QgsMapCanvas, system: System, build: Callable[..., Conversion] = conversion_from) -> Conversion:
    settings = canvas.mapSettings()
    if not is_defined(settings.destinationCrs()):
        raise InputError(tr("The map has no CRS. Set the project's CRS first."))
    return build(settings.destinationCrs(), system, settings.transformContext(), canvas.extent())


def from_map(canvas: QgsMapCanvas, point: QgsPointXY, system: System) -> tuple[float, float, str]:
    """East, north, and how they were had."""
    conversion, given = _to_system(canvas, system), (np.array([point.x()]), np.array([point.y()]))
    (east,), (north,) = conversion(*given)
    if np.isnan(east):
        raise InputError(tr("The point can't be converted: {reason}.", reason=conversion.failures(*given)[0]))
    note = tr("From the map, in {crs}.", crs=crs_name(canvas.mapSettings().destinationCrs()))
    return float(east), float(north), f"{note} {accuracy_text(conversion.accuracy_m)}"


def to_map(canvas: QgsMapCanvas, system: System, east: Numbers, north: Numbers) -> list[QgsPointXY]:
    for build in conversion_from, rough_conversion:
        x, y = _to_system(canvas, system, build).back(np.array(east, float, ndmin=1), np.array(north, float, ndmin=1))
        if np.isfinite(x).all():
            return [QgsPointXY(*point) for point in zip(x.tolist(), y.tolist())]
    raise InputError(tr("That lies beyond where the map's CRS holds."))


def _remove(canvas: QgsMapCanvas, item: Any) -> None:
    if not sip.isdeleted(canvas) and not sip.isdeleted(item):
        canvas.scene().removeItem(item)
        sip.delete(item)


class Overlay(QObject):
    """A point or a line on the map. It follows when the map's CRS changes."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        self._shape: tuple[System, Numbers, Numbers] | None = None
        self.band: QgsRubberBand | None = None
        canvas.destinationCrsChanged.connect(self._draw)

    def show(self, system: System, east: Numbers, north: Numbers) -> None:
        self._shape = system, east, north
        self._draw()

    def clear(self) -> None:
        self._shape = None
        self._draw()

    def _draw(self) -> None:
        if self.band is not None:
            _remove(self._canvas, self.band)
            self.band = None
        try:
            points = to_map(self._canvas, *self._shape) if self._shape else []
        except GaussLambertError:
            points = []
        if points:
            kinds, is_point = QgsWkbTypes.GeometryType, len(points) == 1
            self.band = QgsRubberBand(self._canvas, kinds.PointGeometry if is_point else kinds.LineGeometry)
            self.band.setStrokeColor(_ORANGE)
            self.band.setWidth(3)
            self.band.setIcon(QgsRubberBand.IconType.ICON_X)
            self.band.setIconSize(14)
            self.band.setToGeometry(
                QgsGeometry.fromPointXY(points[0]) if is_point else QgsGeometry.fromPolylineXY(points), None
            )

    def remove(self) -> None:
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self.clear()


def zoom_to(canvas: QgsMapCanvas, system: System, east: Numbers, north: Numbers) -> None:
    points = to_map(canvas, system, east, north)
    if len(points) == 1:
        canvas.setCenter(points[0])
        if not 0 < canvas.scale() <= _ZOOM_SCALE:
            canvas.zoomScale(_ZOOM_SCALE)
    else:
        extent = QgsRectangle(QgsGeometry.fromPolylineXY(points).boundingBox())
        extent.scale(1.25)
        canvas.setExtent(extent)
    canvas.refresh()


class Picker(QgsMapTool):
    """Takes clicks, with the project's snapping. Escape or a right click gives the earlier tool back."""

    def __init__(
        self,
        canvas: QgsMapCanvas,
        button: Any,
        clicked: Callable[[QgsPointXY], None],
        moved: Callable[[QgsPointXY], None],
    ) -> None:
        super().__init__(canvas)
        self._clicked, self._moved = clicked, moved
        self._indicator: QgsSnapIndicator | None = None
        self._earlier: QgsMapTool | None = None
        self.setButton(button)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def toggle(self) -> None:
        if self.canvas().mapTool() is self:
            self.stop()
        else:
            self._earlier = self.canvas().mapTool()
            self._indicator = QgsSnapIndicator(self.canvas())
            self.canvas().setMapTool(self)

    def stop(self) -> None:
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._earlier is not None and not sip.isdeleted(self._earlier) and not isinstance(self._earlier, Picker):
                self.canvas().setMapTool(self._earlier)

    def deactivate(self) -> None:
        self._indicator = None
        super().deactivate()

    def remove(self) -> None:
        self.stop()
        sip.delete(self)

    def _snapped(self, event: QgsMapMouseEvent) -> QgsPointXY:
        point = event.snapPoint()
        if self._indicator:
            self._indicator.setMatch(event.mapPointMatch())
        return point

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._moved(self._snapped(event))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(self._snapped(event))
        else:
            self.stop()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.stop()
        else:
            event.ignore()
