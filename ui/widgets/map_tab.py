"""What the tabs that work with the map have in common."""

from __future__ import annotations

from enum import IntEnum

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.language import tr
from .canvas import Overlay, Picker
from .controls import tool_button


class FinnishFiles(IntEnum):
    """What Finland's official files are to the work on a tab."""

    OF_NO_USE = 0
    OF_USE = 1
    NEEDED = 2


class MapTab(QWidget):
    """It draws on the map, but only while it is shown."""

    finnishFilesChanged = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self.overlay = canvas, Overlay(canvas)
        self.finnish_files = FinnishFiles.OF_NO_USE

    def refresh(self) -> None:
        """Clear everything, so that nothing stale can stay, and then show what the fields give."""
        raise NotImplementedError

    def _rate_finnish_files(self, *, in_finland: bool, needed: bool = False) -> None:
        rating = FinnishFiles(in_finland + (in_finland and needed))
        if rating != self.finnish_files:
            self.finnish_files = rating
            self.finnishFilesChanged.emit()

    def showEvent(self, event: object) -> None:
        self.refresh()

    def hideEvent(self, event: object) -> None:
        self.overlay.clear()

    def remove(self) -> None:
        self.hide()
        self.overlay.remove()


class PickingTab(MapTab):
    """It also takes clicks from the map."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.pick = tool_button("pick", tr("Pick from the map"), lambda: self._picker.toggle(), checkable=True)
        self._picker: Picker = Picker(canvas, self.pick, self._clicked, self._moved)

    def _clicked(self, point: QgsPointXY) -> None:
        raise NotImplementedError

    def _moved(self, point: QgsPointXY) -> None:
        pass

    def hideEvent(self, event: object) -> None:
        self._picker.stop()
        super().hideEvent(event)

    def remove(self) -> None:
        super().remove()
        self._picker.remove()
