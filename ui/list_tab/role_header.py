"""The table's header: each column's name, under a drop-down that says what the column is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QHeaderView, QMenu, QTableView, QToolButton

from ...core.language import tr
from ...processing.coordinates.lists.list_preview import Preview
from .roles import COORDINATES, OTHER, role_titles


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


class RoleHeader(QHeaderView):
    def __init__(self, table: QTableView, chosen: Callable[[int, str], None]) -> None:
        """``chosen`` gets a column of the list and its new role."""
        super().__init__(Qt.Orientation.Horizontal, table)
        self._chosen = chosen
        self.buttons: list[QToolButton] = []
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(1)

    def present(self, preview: Preview, columns: Sequence[int]) -> None:
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.buttons = [
            _RoleButton(preview.names[column], preview.roles[column], partial(self._chosen, column))
            for column in columns
        ]
        for button in self.buttons:
            button.setParent(self.viewport())
            button.setFont(self.parentWidget().font())
            button.show()

    def place_buttons(self) -> None:
        for place, button in enumerate(self.buttons):
            left = self.sectionViewportPosition(place)
            button.setGeometry(left, 0, self.sectionSize(place), button.sizeHint().height())

    def sizeHint(self) -> QSize:
        size = super().sizeHint()
        return QSize(size.width(), size.height() + (self.buttons[0].sizeHint().height() if self.buttons else 0))
