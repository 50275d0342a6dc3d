"""Everything that the plugin adds to QGIS's window. ``remove`` mirrors the constructor."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.gui import QgsDockWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction

from ..core import GaussLambertError
from ..core.language import tr
from ..core.sheets import Sheet
from ..processing.framework.resources import icon
from .locator import SheetFilter
from .widgets.canvas import Overlay, zoom_to

if TYPE_CHECKING:
    from .dock.panel import Panel

NAME = "Gauss-Lambert"


class Gui:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.panel: Panel | None = None
        # QGIS restores the dock by its name. Its content is built when it is first seen, so the start stays quick.
        self.dock = QgsDockWidget(NAME, iface.mainWindow())
        self.dock.setObjectName("GaussLambertDock")
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.dock.visibilityChanged.connect(self._fill)

        self.action = QAction(icon("plugin"), tr("Point and line calculator"), iface.mainWindow())
        self.action.setObjectName("GaussLambertAction")
        self.action.setCheckable(True)
        self.dock.setToggleVisibilityAction(self.action)
        self.action.triggered.connect(self._focus)
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(NAME, self.action)

        self.outline = Overlay(iface.mapCanvas())
        self.locator = SheetFilter(self._show_sheet, self.outline.clear)
        iface.registerLocatorFilter(self.locator)

    def _fill(self, is_visible: bool) -> None:
        if is_visible and self.panel is None:
            from .dock.panel import Panel

            self.panel = Panel(self._iface.mapCanvas())
            self.dock.setWidget(self.panel)

    def _focus(self, is_checked: bool) -> None:
        if is_checked and self.panel is not None:
            self.panel.setFocus()

    def _show_sheet(self, sheet: Sheet) -> None:
        try:
            zoom_to(self._iface.mapCanvas(), sheet.system, *sheet.outline)
        except GaussLambertError as error:
            self._iface.messageBar().pushWarning(NAME, str(error))
        else:
            self.outline.show(sheet.system, *sheet.outline)

    def remove(self) -> None:
        self._iface.deregisterLocatorFilter(self.locator)
        self.outline.remove()
        self._iface.removePluginMenu(NAME, self.action)
        self._iface.removeToolBarIcon(self.action)
        if self.panel is not None:
            self.panel.remove()
        self._iface.removeDockWidget(self.dock)
        sip.delete(self.dock)
        sip.delete(self.action)
