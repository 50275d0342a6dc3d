"""Which columns of the list are the four coordinates, and the buttons that swap north and east."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QWidget

from ...core.language import tr
from ..widgets.controls import narrow_combo, select, tool_button
from .points import COORDINATE_TITLES, NEW, OLD
from .reading import Columns

_MOST_COLUMNS = 250


class ColumnsBar(QWidget):
    def __init__(self, chosen: Callable[[int, str], None], swapped: Callable[[int], None]) -> None:
        """``chosen`` gets a place among the four and its column, and ``swapped`` gets a pair."""
        super().__init__()
        self.boxes = [narrow_combo() for _ in COORDINATE_TITLES]
        self._labels = [QLabel(tr(title)) for title in COORDINATE_TITLES]
        titles = {OLD: tr("Swap old north and east"), NEW: tr("Swap new north and east")}
        self.swaps = {pair: tool_button("swap", title, partial(swapped, pair)) for pair, title in titles.items()}
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for place, (label, box) in enumerate(zip(self._labels, self.boxes)):
            box.setAccessibleName(label.text())
            box.setToolTip(tr("The column that it is taken from"))
            box.activated.connect(lambda _, place=place: chosen(place, self.boxes[place].currentData()))
            if place == NEW:
                row.addSpacing(12)
            row.addWidget(label)
            row.addWidget(box, 1)
            if place in self.swaps:
                row.addWidget(self.swaps[place])
        row.addStretch(0)

    def present(self, names: Sequence[str], columns: Columns, *, has_rows: bool) -> None:
        """Without ``names`` there is no list, and only the buttons are of use."""
        titles = {str(number): name for number, name in enumerate(names, 1)}
        for box, column in zip(self.boxes, columns):
            options = {"": tr("Detect"), **dict(list(titles.items())[:_MOST_COLUMNS])}
            # Degrees, minutes and seconds may each have a column.
            options.setdefault(column, " + ".join(titles.get(part, part) for part in column.split("+")))
            with QSignalBlocker(box):
                if [(box.itemData(row), box.itemText(row)) for row in range(box.count())] != list(options.items()):
                    box.clear()
                    for option, title in options.items():
                        box.addItem(title, option)
                select(box, column)
            box.setVisible(bool(names))
        for button in self.swaps.values():
            button.setEnabled(has_rows)
        self.setVisible(bool(names) or has_rows)
