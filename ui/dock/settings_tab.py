"""The dock's settings. Each is stored as it is changed, and the other tabs read it when they are shown."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QListWidget, QListWidgetItem, QWidget

from ...core.language import tr
from ...processing.framework.parameters import ALL_SYSTEMS
from .. import settings
from ..widgets.controls import fill, labelled, setting_box


class SettingsTab(QWidget):
    def __init__(self) -> None:
        super().__init__()
        angles = {"degrees": "58.37583°", "dm": "58°22.550′", "dms": "58°22′33.0″", "gon": "64.86204 gon"}
        separators = {"comma": tr("comma"), "semicolon": tr("semicolon"), "space": tr("space"), "tab": tr("tab")}
        rows = [
            (tr("Angles"), settings.ANGLE_FORMAT, angles),
            (tr("Extra digits"), settings.EXTRA_DIGITS, None),
            (
                tr("Copy: order"),
                settings.COPY_ORDER,
                {"north-east": tr("north, east"), "east-north": tr("east, north")},
            ),
            (tr("Copy: separator"), settings.COPY_SEPARATOR, separators),
            (tr("Copy: decimal mark"), settings.DECIMAL_MARK, {"point": tr("point"), "comma": tr("comma")}),
        ]
        self.boxes = {setting.key: setting_box(setting, name, lambda: None, labels) for name, setting, labels in rows}

        self.favourites, chosen = QListWidget(), settings.favourites()
        self.favourites.setAccessibleName(tr("Favourite systems"))
        for name in ALL_SYSTEMS:
            item = QListWidgetItem(name, self.favourites)
            item.setCheckState(Qt.CheckState.Checked if name in chosen else Qt.CheckState.Unchecked)
        self.favourites.itemChanged.connect(lambda: self._store_favourites())
        choices = labelled(*((name, self.boxes[setting.key]) for name, setting, _ in rows))
        fill(self, choices, QLabel(tr("Favourite systems")), self.favourites, stretch=False)

    def _store_favourites(self) -> None:
        items = map(self.favourites.item, range(self.favourites.count()))
        settings.set_favourites([item.text() for item in items if item.checkState() == Qt.CheckState.Checked])
