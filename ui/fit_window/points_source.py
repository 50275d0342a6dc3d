"""The buttons that bring points into the window: a file, the clipboard, a layer and a saved system."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ...core.language import tr
from ...core.systems.own.definition import OwnSystem
from ...core.systems.own.library import own_systems
from ..list_tab.list_source import ListSource
from .reading import LayerTable, ListFile, Origin


def _menu_button(text: str, if_none: str, entries: Callable[[], list[tuple[str, Any]]], take: Any) -> QPushButton:
    """Its menu is filled each time that it opens."""
    button = QPushButton(text)
    menu = QMenu(button)

    def fill() -> None:
        menu.clear()
        for title, value in entries():
            # A menu takes & for the mark of a shortcut.
            menu.addAction(title.replace("&", "&&")).triggered.connect(partial(lambda one, *_: take(one), value))
        if menu.isEmpty():
            menu.addAction(if_none).setEnabled(False)

    menu.aboutToShow.connect(fill)
    button.setMenu(menu)
    return button


def _layers() -> list[tuple[str, Any]]:
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [(one.name(), one) for one in layers if isinstance(one, QgsVectorLayer) and one.isValid()]


def _saved_systems() -> list[tuple[str, Any]]:
    return [(own.name, own) for own in own_systems() if own.points]


class PointsSource(ListSource):
    def __init__(self, taken: Callable[[Origin], object], opened: Callable[[OwnSystem], None]) -> None:
        super().__init__(lambda: None)
        self._taken = taken
        self.layers = _menu_button(
            tr("From a layer"), tr("The project has no layer or table"), _layers, lambda one: taken(LayerTable(one))
        )
        self.saved = _menu_button(
            tr("From a saved system"), tr("No saved system has control points"), _saved_systems, opened
        )
        self.buttons = self.open.parentWidget().layout()
        """Their row, which has room for more."""
        self.buttons.addWidget(self.layers)
        self.buttons.addWidget(self.saved)

    def use(self, path: Path) -> None:
        self._taken(ListFile(path))
