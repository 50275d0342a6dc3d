"""Under the table: how many rows are marked, buttons that go from one to the next, and what is wrong with it."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QToolButton, QWidget

from ...core.language import spaced, tr
from ..widgets.controls import Message, fill, side_by_side
from .rows_table import RowsTable


class Marks(QWidget):
    def __init__(self, table: RowsTable) -> None:
        super().__init__()
        self._table = table
        self._count, self._reason = QLabel(), Message()
        self.previous = _arrow(Qt.ArrowType.UpArrow, tr("Previous marked row"), self._go_up)
        self.next = _arrow(Qt.ArrowType.DownArrow, tr("Next marked row"), self._go_down)
        buttons = side_by_side(self.previous, self.next, self._count, stretch=True)
        fill(self, buttons, self._reason, margin=0, stretch=False)
        table.selectionModel().currentRowChanged.connect(self.refresh)
        self.hide()

    def refresh(self) -> None:
        """It gives the reason of the chosen row, and of the first marked one until a row is chosen."""
        rows, current = self._table.rows, self._table.currentIndex().row()
        self.setVisible(bool(rows.marked) and not self._table.isHidden())
        if not rows.marked:
            return
        self._count.setText(tr("Marked rows: {count}", count=spaced(len(rows.marked))))
        # The text stays when a sound row is chosen, so that the table does not jump under the mouse.
        row = rows.marked[0] if current < 0 else current
        if problem := rows.problem(row):
            self._reason.say(warnings=[problem])

    def _go_down(self) -> None:
        marked = self._table.rows.marked
        self._table.go_to(marked[bisect_right(marked, self._table.currentIndex().row()) % len(marked)])

    def _go_up(self) -> None:
        marked = self._table.rows.marked
        self._table.go_to(marked[bisect_left(marked, self._table.currentIndex().row()) - 1])


def _arrow(arrow: Qt.ArrowType, name: str, clicked: Callable[[], None]) -> QToolButton:
    button = QToolButton()
    button.setArrowType(arrow)
    button.setToolTip(name)
    button.setAccessibleName(name)
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.clicked.connect(lambda: clicked())
    return button
