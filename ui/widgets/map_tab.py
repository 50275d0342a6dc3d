"""What the tabs that work with the map have in common."""

from __future__ import annotations

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QWidget

from ...core.language import tr
from .canvas import Overlay, Picker
from .controls import tool_button


class MapTab(QWidget):
    """It picks from the map and draws on it, but only while it is shown."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self.overlay = canvas, Overlay(canvas)
        self.pick = tool_button("pick", tr("Pick from the map"), lambda: self._picker.toggle(), checkable=True)
        self._picker: Picker = Picker(canvas, self.pick, self._clicked, self._moved)

    def refresh(self) -> None:
        """Clear everything, so that nothing stale can stay, and then show what the fields give."""
        raise NotImplementedError

    def _clicked(self, point: QgsPointXY) -> None:
        raise NotImplementedError

    def _moved(self, point: QgsPointXY) -> None:
        pass

    def showEvent(self, event: object) -> None:
        self.refresh()

    def hideEvent(self, event: object) -> None:
        self._picker.stop()
        self.overlay.clear()

    def remove(self) -> None:
        self.hide()
        self._picker.remove()
        self.overlay.remove()
