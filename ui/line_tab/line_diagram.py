"""A sketch of which length is which."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPainterPath, QPalette, QPen
from qgis.PyQt.QtWidgets import QLabel

from ...core.language import tr
from .line_results import length_names

_ROWS = 6.4
# For each length, in lines of text from the top: its left end, the bulge of its middle, its right end, its label.
_SHAPES = ((2.1, 0, 0.5, 0.5), (1.3, 0, 1.3, 1.6), (4.4, 0, 4.4, 4.4), (4.4, 2.4, 4.4, 3.2), (5.7, 0, 5.7, 5.7))
_COLOURS = ("#e8821a", "#3d9a50", "#9a6fd0", "#2f86d6", "#d9534f")


class LineDiagram(QLabel):
    """A label, so that a theme gives it the colour of text."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(round(_ROWS * self.fontMetrics().height()))
        self.setAccessibleName(tr("Which length is which"))

    def paintEvent(self, event: object) -> None:
        painter, names, line = QPainter(self), length_names(), self.fontMetrics().height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        text_colour = self.palette().color(QPalette.ColorRole.WindowText)
        width = min(self.width() - max(map(self.fontMetrics().horizontalAdvance, names)) - 2 * line, 20 * line)

        def end(row: float, side: int) -> QPointF:
            """On one of the two plumb lines, which close in towards the centre of the Earth."""
            inset = 4 + min(row, 4.4) * line / 4
            return QPointF(width - inset if side else inset, row * line)

        painter.setPen(QPen(text_colour, 1, Qt.PenStyle.DotLine))
        for side in 0, 1:
            painter.drawLine(end(min(shape[2 * side] for shape in _SHAPES), side), end(4.4, side))
        for name, colour, (left, bulge, right, label) in zip(names, _COLOURS, _SHAPES):
            path = QPainterPath(end(left, 0))
            path.quadTo(QPointF(width / 2, ((left + right) / 2 - bulge) * line), end(right, 1))
            painter.setPen(QPen(QColor(colour), 2))
            painter.drawPath(path)
            painter.drawLine(QPointF(width + line / 3, label * line), QPointF(width + line, label * line))
            painter.setPen(text_colour)
            box = QRectF(width + 1.3 * line, (label - 0.5) * line, self.width(), line)
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, name)
        painter.end()
