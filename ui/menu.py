"""The plugin's menu: the common tasks in users' words, every tool, set-up and Help."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core import GaussLambertError
from ..core.language import tr
from ..processing.framework.manual import page_url
from ..processing.framework.resources import NAME, icon
from .toolbox.dialogs import PROVIDER, open_algorithm_dialog

if TYPE_CHECKING:
    from .fit_window.window import FitWindow
    from .scan_dialog.dialog import ScanDialog


class Menu:
    """The same actions stand under Plugins and under the arrow of the toolbar's button."""

    def __init__(self, iface: Any, show_tab: Callable[[str], None]) -> None:
        self._iface = iface
        self._scan_dialog: ScanDialog | None = None
        self._fit_window: FitWindow | None = None
        self.for_toolbar = menu = QMenu(NAME, iface.mainWindow())

        def tab(parent: QMenu, picture: str, text: str, name: str) -> None:
            _add(parent, icon(picture), text, partial(show_tab, name))

        tab(menu, "marker", tr("Convert a point"), "point")
        tab(menu, "worksheet", tr("Convert a coordinate list"), "list")
        self._add_algorithm(menu, "reproject", tr("Convert a layer…"))
        self._add_algorithm(menu, "convertdrawing", tr("Convert a CAD drawing…"))
        self._add_algorithm(menu, "convertproject", tr("Convert a project…"))
        _add(menu, icon("scans"), tr("Place a scanned map sheet…"), self._open_scan_dialog)
        menu.addSeparator()
        self._add_algorithm(menu, "identifysystem", tr("Find out which system the data is in…"))
        _add(menu, icon("fit"), tr("Fit a local grid…"), self._open_fit_window)
        menu.addSeparator()
        self._add_algorithm(menu, "adjustsurvey", tr("Compute a survey from a field book…"))
        self._add_algorithm(menu, "stakeout", tr("Stake out points…"))
        self._add_algorithm(menu, "exportpoints", tr("Export points for an instrument…"))
        tab(menu, "distortion", tr("Reduce a measured line"), "line")
        menu.addSeparator()
        self._add_algorithm(menu, "scalefactorraster", tr("Map the scale factor…"))
        self._add_algorithm(menu, "sheetgrid", tr("Make map sheets for an atlas…"))
        menu.addSeparator()
        self._add_every_algorithm(
            menu.addMenu(QgsApplication.getThemeIcon("/processingAlgorithm.svg"), tr("All tools"))
        )
        setup = menu.addMenu(icon("setup"), tr("Set-up"))
        self._add_algorithm(setup, "installdata")
        self._add_algorithm(setup, "installgrids")
        self._add_algorithm(setup, "registersystems")
        tab(setup, "setup", tr("Settings"), "settings")
        _add(menu, QgsApplication.getThemeIcon("/mActionHelpContents.svg"), tr("Help"), self._open_manual)
        for action in menu.actions():
            iface.addPluginToMenu(NAME, action)

    def _add_algorithm(self, menu: QMenu, name: str, text: str = "") -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"{PROVIDER}:{name}")
        if algorithm is not None:
            _add(menu, algorithm.icon(), text or f"{algorithm.displayName()}…", partial(self.open_algorithm, name))

    def _add_every_algorithm(self, menu: QMenu) -> None:
        algorithms = QgsApplication.processingRegistry().providerById(PROVIDER).algorithms()
        group = None
        for algorithm in sorted(algorithms, key=lambda one: (one.groupId(), one.displayName())):
            if group not in (None, algorithm.groupId()):
                menu.addSeparator()
            group = algorithm.groupId()
            self._add_algorithm(menu, algorithm.name())

    def open_algorithm(self, name: str) -> None:
        try:
            open_algorithm_dialog(name)
        except GaussLambertError as error:
            self._iface.messageBar().pushWarning(NAME, str(error))

    def _open_scan_dialog(self) -> None:
        from .scan_dialog.dialog import ScanDialog

        self._scan_dialog = self._scan_dialog or ScanDialog(self._iface)
        self._scan_dialog.show()
        self._scan_dialog.raise_()

    def _open_fit_window(self) -> None:
        from .fit_window.window import FitWindow

        self._fit_window = self._fit_window or FitWindow(self._iface)
        self._fit_window.show()
        self._fit_window.raise_()

    def _open_manual(self) -> None:
        url = QUrl(page_url())
        if not QDesktopServices.openUrl(url):
            text = tr("No browser opened. The page is in {path}.", path=url.toLocalFile())
            self._iface.messageBar().pushWarning(NAME, text)

    def remove(self) -> None:
        for window in self._scan_dialog, self._fit_window:
            if window is not None:
                window.remove()
        for action in self.for_toolbar.actions():
            self._iface.removePluginMenu(NAME, action)
        sip.delete(self.for_toolbar)


def _add(menu: QMenu, picture: QIcon, text: str, run: Callable[[], None]) -> None:
    menu.addAction(picture, text).triggered.connect(lambda: run())
