"""What the dock holds: the banner and the tabs."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QTabWidget, QVBoxLayout, QWidget

from ...core.language import tr
from ...core.systems.datums import KKJ
from ..line_tab.tab import LineTab
from ..point_tab.tab import PointTab
from .banner import Banner
from .settings_tab import SettingsTab


class Panel(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.point, self.line, self.settings = PointTab(canvas), LineTab(canvas), SettingsTab()
        self.banner, self.tabs = Banner(), QTabWidget()
        for tab, title in (self.point, tr("Point")), (self.line, tr("Line")), (self.settings, tr("Settings")):
            area = QgsScrollArea()
            area.setWidgetResizable(True)
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            area.setWidget(tab)
            self.tabs.addTab(area, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.banner)
        layout.addWidget(self.tabs, 1)
        self.setMinimumWidth(300)
        self.setFocusProxy(self.point)
        self.point.systemsChanged.connect(self._refresh_banner)
        self.banner.installed.connect(self.point.refresh)
        self.banner.installed.connect(self.line.refresh)
        self._refresh_banner()

    def show_tab(self, name: str) -> None:
        """``point``, ``line``, ``list`` or ``settings``."""
        self.tabs.setCurrentIndex({"line": 1, "settings": 2}.get(name, 0))
        self.tabs.currentWidget().widget().setFocus()

    def _refresh_banner(self) -> None:
        self.banner.refresh(KKJ in (self.point.source_system.datum, self.point.target_system.datum))

    def enterEvent(self, event: object) -> None:
        """The files may have been installed from the toolbox meanwhile."""
        was_hidden = self.banner.isHidden()
        self._refresh_banner()
        if self.banner.isHidden() != was_hidden:
            self.banner.installed.emit()

    def remove(self) -> None:
        for part in self.banner, self.point, self.line:
            part.remove()
