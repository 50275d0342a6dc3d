"""The scan with its corners, the predicted grid and a magnifier, and a close look at each corner."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QApplication, QGridLayout, QLabel, QSizePolicy, QWidget

from ...core import GaussLambertError
from ...core.arrays import Array
from ...core.language import tr
from ...core.scans.sheet_frame_corners import CORNER_NAMES
from ...core.scans.snapping import snap
from .corners import Corners
from .picture import Picture, look_at

_ORANGE, _BLUE, _BACKGROUND = QColor("#f2711c"), QColor("#1f63a8"), QColor("#707070")
# No map is printed in this colour.
_GRID = QColor(230, 0, 200, 210)
_MAGNIFIER_SIDE, _MAGNIFICATION = 170, 2
_LARGEST_SCALE, _SMALLEST_CLOSE_UP = 16, 0.25
# How far a click may snap: in pixels of the screen, and at least so many of the scan.
_REACH_ON_SCREEN, _LEAST_REACH = 8, 4


def _point(z: complex) -> QPointF:
    return QPointF(z.real, z.imag)


def _position(event: Any) -> complex:
    point = event.position() if hasattr(event, "position") else event.localPos()
    return complex(point.x(), point.y())


def _inwards(place: complex, view: QWidget) -> complex:
    return complex(1 if place.real < view.width() / 2 else -1, 1 if place.imag < view.height() / 2 else -1)


def _draw_cross(painter: QPainter, at: complex, colour: QColor, reach: float) -> None:
    """It is open in the middle, and has a white edge to be seen on any ink."""
    for pen in QPen(QColor("white"), 3), QPen(colour, 1.5):
        painter.setPen(pen)
        for way in 1, 1j, -1, -1j:
            painter.drawLine(_point(at + 4 * way), _point(at + reach * way))


def grid_path(lines: Sequence[Array]) -> QPainterPath:
    """In the scan's pixels."""
    path = QPainterPath()
    for line in lines:
        path.addPolygon(QPolygonF([_point(pixel) for pixel in line.tolist()]))
    return path


class _PictureWidget(QWidget):
    def __init__(self, corners: Corners) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.grid = QPainterPath()
        self._corners = corners
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        corners.changed.connect(self.update)

    def keyPressEvent(self, event: Any) -> None:
        if not self._corners.press(event):
            super().keyPressEvent(event)

    def _draw_picture(self, painter: QPainter, area: QRectF, centre: complex | None, scale: float) -> None:
        painter.fillRect(area, _BACKGROUND)
        try:
            if self.picture and centre is not None:
                self.picture.draw(painter, area, centre, scale)
                self._draw_grid(painter, area, centre, scale)
        except GaussLambertError as error:
            painter.drawText(area, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, str(error))

    def _draw_grid(self, painter: QPainter, area: QRectF, centre: complex, scale: float) -> None:
        """It is dashed, so that a printed line shows under it."""
        pen = QPen(_GRID, 1, Qt.PenStyle.DashLine)
        pen.setCosmetic(True)
        painter.save()
        look_at(painter, area, centre, scale)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(self.grid, pen)
        painter.restore()


class ScanView(_PictureWidget):
    """A click gives a corner, a drag moves the scan, and the wheel zooms."""

    painted = pyqtSignal()

    def __init__(self, corners: Corners) -> None:
        super().__init__(corners)
        self.setMouseTracking(True)
        self.setMinimumSize(300, 300)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("Scan"))
        self._centre, self._zoom = 0j, 1.0
        self._mouse: complex | None = None
        self._pressed: complex | None = None
        self._is_dragged = False

    def present(self, picture: Picture | None) -> None:
        self.picture, self._zoom = picture, 1.0
        self._centre = complex(*picture.size) / 2 if picture else 0j
        self.update()

    @property
    def _scale(self) -> float:
        columns, rows = self.picture.size if self.picture else (1, 1)
        return float(self._zoom * 0.97 * min(self.width() / columns, self.height() / rows))

    def pixel_at(self, position: complex) -> complex:
        return self._centre + (position - complex(self.width(), self.height()) / 2) / self._scale

    def position_of(self, pixel: complex) -> complex:
        return (pixel - self._centre) * self._scale + complex(self.width(), self.height()) / 2

    def mousePressEvent(self, event: Any) -> None:
        self._pressed, self._is_dragged = _position(event), False

    def mouseMoveEvent(self, event: Any) -> None:
        self._mouse = _position(event)
        if self._pressed is not None:
            self._is_dragged |= abs(self._mouse - self._pressed) > QApplication.startDragDistance()
            if self._is_dragged:
                self._centre -= (self._mouse - self._pressed) / self._scale
                self._pressed = self._mouse
        self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        is_click = self._pressed is not None and not self._is_dragged and event.button() == Qt.MouseButton.LeftButton
        self._pressed = None
        if is_click and self.picture:
            pixel, reach = self.pixel_at(_position(event)), max(_REACH_ON_SCREEN / self._scale, _LEAST_REACH)
            is_exact = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self._corners.click(pixel if is_exact else self._snapped(self.picture, pixel, reach))

    def _snapped(self, picture: Picture, pixel: complex, reach: float) -> complex:
        """A proposed corner comes first, as it rests on the whole of two sides. Its reach must spare the next frame."""
        near = [corner for corner in self._corners.proposed if abs(corner - pixel) <= reach / 2]
        crossing = near[0] if near else snap(picture.grey, pixel, reach)
        return pixel if crossing is None else crossing

    def mouseDoubleClickEvent(self, event: Any) -> None:
        """Its second click must not give the next corner too."""

    def wheelEvent(self, event: Any) -> None:
        position = _position(event)
        held = self.pixel_at(position)
        factor = min(1.5 ** (event.angleDelta().y() / 120), _LARGEST_SCALE / self._scale)
        self._zoom = max(self._zoom * factor, 1)
        self._centre += held - self.pixel_at(position)
        if self._zoom == 1:
            self.present(self.picture)
        self.update()

    def leaveEvent(self, event: Any) -> None:
        self._mouse = None
        self.update()

    def paintEvent(self, event: Any) -> None:
        with QPainter(self) as painter:
            self._draw_picture(painter, QRectF(self.rect()), self._centre, self._scale)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            places = [None if pixel is None else self.position_of(pixel) for pixel in self._corners.pixels]
            for index, (start, end) in enumerate(zip(places, places[1:] + places[:1])):
                if start is not None and end is not None:
                    painter.setPen(QPen(_ORANGE, 1, Qt.PenStyle.DashLine))
                    painter.drawLine(_point(start), _point(end))
                if start is not None:
                    self._draw_corner(painter, index, start)
            if self.picture and self._mouse is not None:
                self._draw_magnifier(painter, self._mouse)
        self.painted.emit()

    def _draw_corner(self, painter: QPainter, index: int, place: complex) -> None:
        """With its number, which shows where the north of a turned sheet is taken to be."""
        colour, side = _ORANGE if index == self._corners.chosen else _BLUE, self.fontMetrics().height()
        _draw_cross(painter, place, colour, 14)
        label = QRectF(0, 0, side, side)
        label.moveCenter(_point(place + _inwards(place, self) * (side + 2)))
        painter.fillRect(label, colour)
        painter.setPen(QColor("white"))
        painter.drawText(label, Qt.AlignmentFlag.AlignCenter, str(index + 1))

    def _draw_magnifier(self, painter: QPainter, mouse: complex) -> None:
        """Beside the mouse, towards the middle of the view."""
        middle = mouse + _inwards(mouse, self) * (_MAGNIFIER_SIDE / 2 + 20)
        area = QRectF(0, 0, _MAGNIFIER_SIDE, _MAGNIFIER_SIDE)
        area.moveCenter(_point(middle))
        self._draw_picture(painter, area, self.pixel_at(mouse), _MAGNIFICATION * max(2 * self._scale, 1))
        _draw_cross(painter, middle, _ORANGE, 30)
        painter.drawRect(area)


class CornerView(_PictureWidget):
    """One corner, magnified. A click in it moves the corner there."""

    def __init__(self, corners: Corners, index: int) -> None:
        super().__init__(corners)
        self._index, self.scale = index, float(_MAGNIFICATION)
        title = QLabel(f"{index + 1}  {tr(CORNER_NAMES[index])}", self)
        title.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setAccessibleName(title.text())
        self.setMinimumSize(90, 100)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(150, 130)

    @property
    def _area(self) -> QRectF:
        return QRectF(self.rect()).adjusted(0, self.fontMetrics().height() + 2, 0, 0)

    def focusInEvent(self, event: Any) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._corners.choose(self._index)

    def mousePressEvent(self, event: Any) -> None:
        """On its title it only chooses the corner."""
        pixel, position, middle = self._corners.pixels[self._index], _position(event), self._area.center()
        if pixel is not None and self._area.contains(_point(position)):
            pixel += (position - complex(middle.x(), middle.y())) / self.scale
        self._corners.put(self._index, pixel)

    def mouseDoubleClickEvent(self, event: Any) -> None:
        """The first click has moved the picture from under the second."""

    def paintEvent(self, event: Any) -> None:
        pixel, area = self._corners.pixels[self._index], self._area
        colour = _ORANGE if self._index == self._corners.chosen else _BLUE
        with QPainter(self) as painter:
            self._draw_picture(painter, area, pixel, self.scale)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if pixel is not None:
                _draw_cross(painter, complex(area.center().x(), area.center().y()), colour, 24)
            if self._index == self._corners.chosen:
                painter.setPen(QPen(_ORANGE, 2))
                painter.drawRect(area.adjusted(1, 1, -1, -1))


class CloseUps(QWidget):
    """The four corners, as they lie on an upright sheet. The wheel zooms them all, as a fine scan shows little."""

    def __init__(self, corners: Corners) -> None:
        super().__init__()
        self.views = [CornerView(corners, index) for index in range(4)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for view, place in zip(self.views, ((0, 0), (0, 1), (1, 1), (1, 0))):
            grid.addWidget(view, *place)

    def wheelEvent(self, event: Any) -> None:
        for view in self.views:
            view.scale = min(max(view.scale * 2 ** (event.angleDelta().y() / 120), _SMALLEST_CLOSE_UP), _LARGEST_SCALE)
            view.update()
