"""The table of the points: their ticks, their coordinates to correct, and their residuals."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtGui import QColor, QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QHeaderView, QStyle, QTableView, QWidget

from ...core import InputError
from ...core.language import spaced, tr
from ...core.notation import format_number
from ...core.reading.values import Notation
from ...core.reading.vocabulary import METRES
from ..widgets.controls import colour
from ..widgets.formats import in_words, shown, trimmed
from .points import COORDINATE_TITLES, COORDINATES, Points, is_complete
from .solution import Solution

_NAME, _FIRST_RESULT, _REMARK = 0, 5, 9
_Role, _Flag = Qt.ItemDataRole, Qt.ItemFlag
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
# See-through, so that they suit any theme.
_TINTS = {"error": QColor(220, 50, 40, 40), "warning": QColor(255, 170, 0, 55)}
_PADDING, _MEASURED_ROWS, _LONGEST_NAME = 12, 100, 14


def _metres(value: float) -> str:
    return "" if math.isnan(value) else shown(spaced(round(value, 3) + 0, 3))


class _Model(QAbstractTableModel):
    def __init__(self, view: QWidget, changed: Callable[[], None], refused: Callable[[str], None]) -> None:
        super().__init__(view)
        self._view, self._changed, self._refused = view, changed, refused
        self.points = Points()
        self.keys: list[int] = []
        self._solution: Solution | None = None
        self._solved: dict[int, int] = {}
        """Each key's place in the solution."""

    def present(self, points: Points, solution: Solution | None) -> None:
        self._solution = solution
        self._solved = {key: place for place, key in enumerate(points.complete)} if solution else {}
        if points is not self.points or list(points.rows) != self.keys:
            self.beginResetModel()
            self.points, self.keys = points, list(points.rows)
            self.endResetModel()
        # A signal that the data have changed would undo what the user is typing in a cell.
        self._view.viewport().update()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.keys)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return _REMARK + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.ToolTipRole and _FIRST_RESULT <= section < _REMARK:
            return tr("Residuals, from the fitted point to the true one (m)")
        results = "ΔX", "ΔY", tr("Residual"), tr("Leave-one-out")
        return (tr("Point"), *map(tr, COORDINATE_TITLES), *results, "")[section] if role == _Role.DisplayRole else None

    def flags(self, index: QModelIndex) -> Any:
        flags = _Flag.ItemIsEnabled | _Flag.ItemIsSelectable
        if index.column() < _FIRST_RESULT:
            flags |= _Flag.ItemIsEditable
        return flags | _Flag.ItemIsUserCheckable if index.column() == _NAME else flags

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        key, column = self.keys[index.row()], index.column()
        if key not in self.points.rows:
            return None
        if role in (_Role.DisplayRole, _Role.EditRole):
            return self.text(key, column, to_edit=role == _Role.EditRole)
        if role == _Role.CheckStateRole and column == _NAME:
            return Qt.CheckState.Checked if self.points.rows[key].is_used else Qt.CheckState.Unchecked
        if role == _Role.TextAlignmentRole and _NAME < column < _REMARK:
            return int(_RIGHT)
        if role == _Role.ForegroundRole and (kind := self._remark(key)[0]):
            return QColor(128, 128, 128) if kind == "note" else QColor(colour(self._view, kind))
        return _TINTS.get(self._remark(key)[0]) if role == _Role.BackgroundRole else None

    def text(self, key: int, column: int, *, to_edit: bool = False) -> str:
        point = self.points.rows[key]
        if column == _NAME:
            return point.name
        if column == _REMARK:
            return self._remark(key)[1]
        if column < _FIRST_RESULT:
            value: float = getattr(point, COORDINATES[column - 1])
            return trimmed(format_number(value, 6)) if to_edit and not math.isnan(value) else _metres(value)
        if self._solution is None or key not in self._solved:
            return ""
        miss, left_out = self._solution.misses[self._solved[key]], self._solution.leave_one_out_m[self._solved[key]]
        return _metres((miss.imag, miss.real, abs(miss), left_out)[column - _FIRST_RESULT])

    def _remark(self, key: int) -> tuple[str, str]:
        """Its kind and its words."""
        point = self.points.rows[key]
        if not is_complete(point):
            return "warning", tr("Incomplete")
        if not point.is_used:
            return "note", tr("Left out")
        if self._solution and key in self._solved:
            if self._solution.blunders[self._solved[key]]:
                return "error", tr("Suspected blunder")
            if self._solution.unchecked[self._solved[key]]:
                return "warning", tr("Not checked")
        return "", ""

    def setData(self, index: QModelIndex, value: Any, role: int = _Role.EditRole) -> bool:
        key, column = self.keys[index.row()], index.column()
        if role == _Role.CheckStateRole:
            self.points.change(key, is_used=Qt.CheckState(value) == Qt.CheckState.Checked)
        elif (text := value.strip()) == self.text(key, column, to_edit=True):
            return False
        else:
            try:
                self.points.change(key, **self._typed(column, text))
            except InputError as error:
                self._refused(tr("The cell was not changed: {reason}.", reason=in_words(error)))
                return False
        self._changed()
        return True

    def _typed(self, column: int, text: str) -> dict[str, object]:
        if column != _NAME:
            return {COORDINATES[column - 1]: Notation(METRES).read(text).number if text else math.nan}
        if not text or any(point.name == text for point in self.points.rows.values()):
            raise InputError(tr("each point needs a name of its own"))
        return {"name": text}


class PointsTable(QTableView):
    def __init__(self, changed: Callable[[], None], refused: Callable[[str], None]) -> None:
        """``refused`` is told why a typed text is not taken."""
        super().__init__()
        self._changed, self._model = changed, _Model(self, changed, refused)
        self.setModel(self._model)
        self.setAccessibleName(tr("Control points"))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectItems)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        small = self.font()
        small.setPointSizeF(self.fontInfo().pointSizeF() * 0.9)
        self.setFont(small)
        header, lines = self.horizontalHeader(), self.verticalHeader()
        header.setFont(small)
        header.setHighlightSections(False)
        lines.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        lines.hide()
        lines.setMinimumSectionSize(1)
        lines.setDefaultSectionSize(self.fontMetrics().height() + 4)
        self.setMinimumHeight(header.sizeHint().height() + 4 * lines.defaultSectionSize())
        samples = ["MMMMMMM", *["88 888 888.888"] * 4, *["-88.888"] * 3, tr("Leave-one-out"), tr("Suspected blunder")]
        self.full_width = sum(self.fontMetrics().horizontalAdvance(sample) + _PADDING for sample in samples)
        self._widen_columns(may_shrink=True)
        self.setColumnWidth(_REMARK, self.fontMetrics().horizontalAdvance(samples[-1]) + _PADDING)
        header.setStretchLastSection(True)

    def present(self, points: Points, solution: Solution | None) -> None:
        """The solution must be that of these very points."""
        top, is_same_list = self.verticalScrollBar().value(), points is self._model.points
        self._model.present(points, solution)
        self._widen_columns(may_shrink=not is_same_list)
        self.updateGeometries()
        self.verticalScrollBar().setValue(top if is_same_list else 0)

    def _widen_columns(self, *, may_shrink: bool) -> None:
        """To the first rows. Within one list they only grow, so that a tick doesn't move them."""
        metrics, keys = self.fontMetrics(), self._model.keys[:_MEASURED_ROWS]
        tick = self.style().pixelMetric(QStyle.PixelMetric.PM_IndicatorWidth) + _PADDING // 2
        for column in range(_REMARK):
            texts = [self._model.text(key, column)[:_LONGEST_NAME] for key in keys]
            widths = [metrics.horizontalAdvance(text) + (tick if column == _NAME else 0) for text in texts]
            title = metrics.horizontalAdvance(self._model.headerData(column, Qt.Orientation.Horizontal))
            width = max(title, *widths, metrics.horizontalAdvance("-88.888")) + _PADDING
            self.setColumnWidth(column, width if may_shrink else max(width, self.columnWidth(column)))

    def go_to(self, key: int) -> None:
        index = self._model.index(self._model.keys.index(key), _NAME)
        self.setCurrentIndex(index)
        self.scrollTo(index)

    def add_row(self) -> None:
        key = self._model.points.add()
        self._changed()
        self.go_to(key)
        self.setFocus()
        self.edit(self.currentIndex())

    def remove_rows(self) -> None:
        """Those with a selected cell."""
        rows = {row for part in self.selectionModel().selection() for row in range(part.top(), part.bottom() + 1)}
        self._model.points.remove([self._model.keys[row] for row in rows])
        self._changed()

    def finish_typing(self) -> None:
        """On some systems a button takes no focus, and a cell would stay open under the click."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            event.ignore()
        else:
            super().keyPressEvent(event)
