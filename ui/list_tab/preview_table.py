"""A list's first rows, with a drop-down over each column that says what it is."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from html import escape
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractItemView, QMenu, QTableWidget, QTableWidgetItem, QToolButton

from ...core.language import tr
from ...core.lists.preview import Preview
from ..widgets.controls import colour
from ..widgets.formats import in_words
from .roles import COORDINATES, OTHER, role_titles

_MOST_ROWS, _MOST_COLUMNS, _LONGEST_CELL = 6, 250, 40
_PADDING = 10
_TINT = QColor(43, 123, 196, 45)


class _RoleButton(QToolButton):
    """Narrower than a combo box, so that four columns fit in the dock."""

    def __init__(self, name: str, role: str, chosen: Callable[[str], None]) -> None:
        super().__init__()
        self._role, self._chosen = role, chosen
        self.setText(role_titles()[role] + " ▾")
        self.setAccessibleName(tr("What the column '{name}' holds", name=name))
        self.setToolTip(tr("Choose what this column holds"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.clicked.connect(lambda: self._drop_down())

    def _drop_down(self) -> None:
        menu = QMenu(self.window())
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for role, title in role_titles().items():
            action = menu.addAction(title, lambda role=role: self._chosen(role))
            action.setCheckable(True)
            action.setChecked(role == self._role)
            # A list can't do without coordinates: they leave a column by being given to another.
            action.setEnabled(role != OTHER or self._role not in COORDINATES)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))


class PreviewTable(QTableWidget):
    def __init__(self, chosen: Callable[[int, str], None]) -> None:
        """``chosen`` gets a column and its new role."""
        super().__init__()
        self._chosen = chosen
        self._preview: Preview | None = None
        self._columns: list[int] = []
        self._widths: list[int] = []
        self.setAccessibleName(tr("The first rows"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for header in self.verticalHeader(), self.horizontalHeader():
            header.hide()
            header.setMinimumSectionSize(1)
        small = self.font()
        small.setPointSizeF(self.fontInfo().pointSizeF() * 0.9)
        self.setFont(small)
        self.horizontalScrollBar().rangeChanged.connect(self._fit_height)
        self.hide()

    def present(self, preview: Preview | None) -> None:
        self.setVisible(bool(preview and preview.names))
        if preview is None or preview is self._preview:
            return
        # The columns that have a role come first, where a narrow dock shows them. Then they stay in their places.
        before, self._preview = self._preview, preview
        if before is None or before.names != preview.names or not any(before.roles):
            self._columns = sorted(range(len(preview.names)), key=lambda one: not preview.roles[one])[:_MOST_COLUMNS]
            self.horizontalScrollBar().setValue(0)
        columns = self._columns
        self.setRowCount(0)
        self.setColumnCount(len(columns))
        self.setRowCount(2 + len(preview.rows[:_MOST_ROWS]))
        self._widths = [self._fill_column(preview, place, column) for place, column in enumerate(columns)]
        self._fit_widths()
        for row in range(self.rowCount()):
            button = self.cellWidget(row, 0)
            self.setRowHeight(row, button.sizeHint().height() if button else self.fontMetrics().height() + 4)
        self.updateGeometries()
        self._fit_height()

    def _fill_column(self, preview: Preview, place: int, column: int) -> int:
        """It gives the width that the column needs."""
        name, role = preview.names[column], preview.roles[column]
        button = _RoleButton(name, role, lambda new: self._chosen(column, new))
        button.setFont(self.font())
        self.setCellWidget(0, place, button)
        heading, italic = _item(name), self.font()
        italic.setItalic(True)
        heading.setFont(italic)
        items = [heading]
        for row in preview.rows[:_MOST_ROWS]:
            items.append(_item(row.cells[column] if column < len(row.cells) else ""))
            if row.problem and math.isnan(row.east) and not preview.refusal:
                items[-1].setForeground(QColor(colour(self, "error")))
                items[-1].setToolTip(f"<p>{escape(in_words(row.problem))}</p>")
        for number, item in enumerate(items, 1):
            if role in COORDINATES:
                item.setBackground(_TINT)
            self.setItem(number, place, item)
        texts = [button.text(), *(item.text() for item in items)]
        return int(max(map(self.fontMetrics().horizontalAdvance, texts))) + _PADDING

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit_widths()

    def _fit_widths(self) -> None:
        """The first columns share out the whole width, so that the edge cuts no number short."""
        room = self.viewport().width()
        whole = [total for total in itertools.accumulate(self._widths) if total <= room]
        each, rest = divmod(room - whole[-1], len(whole)) if whole else (0, 0)
        for place, width in enumerate(self._widths):
            self.setColumnWidth(place, width + (each + (place < rest) if place < len(whole) else 0))

    def _fit_height(self) -> None:
        bar = self.horizontalScrollBar()
        scrolling = bar.sizeHint().height() if bar.maximum() else 0
        self.setFixedHeight(self.verticalHeader().length() + scrolling + 2 * self.frameWidth())


def _item(cell: str) -> QTableWidgetItem:
    text = " ".join(cell.split())
    return QTableWidgetItem(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…")
