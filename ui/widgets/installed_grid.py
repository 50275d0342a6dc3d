"""Estonia's geoid or height grid in the dock: what is installed, and buttons that install and remove it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget

from ...core import GaussLambertError, InputError
from ...core.language import tr
from ...core.routes.grid_kinds import GEOID, GridKind
from ...processing.installed_grids import (
    INSTALLED_GRIDS,
    installed_grid,
    installed_version,
    is_installed,
    remove_grid,
    save_grid,
)
from .. import settings
from .controls import Message, fill, push_button, side_by_side
from .question import agrees

_left_over: dict[GridKind, str] = {}
"""Why a file that the settings still name could not be installed."""
_doubts: dict[tuple[GridKind, tuple[int, ...]], list[str]] = {}
"""The warnings about a file that the dock has installed, by the version that it became."""


def _install(kind: GridKind, path: str) -> None:
    from ...processing.crs.user_grids import grid_to_install, source_at

    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        grid, warnings = grid_to_install(source_at(path), kind, QgsProject.instance().transformContext())
    except OSError as error:
        raise InputError(tr("A file could not be written or read: {cause}", cause=error)) from error
    finally:
        QApplication.restoreOverrideCursor()
    save_grid(kind, grid)
    settings.CHOSEN_GRIDS[kind].set("")
    _doubts[kind, installed_version(kind)] = warnings


def install_chosen_grids() -> None:
    """Up to release 1.1.0 the dock remembered the paths of the two files. A path stays until its file is installed."""
    _left_over.clear()
    _doubts.clear()
    for kind, setting in settings.CHOSEN_GRIDS.items():
        if setting.get() and is_installed(kind):
            setting.set("")
        elif setting.get():
            try:
                _install(kind, setting.get())
            except GaussLambertError as error:
                _left_over[kind] = tr("The file that you chose earlier is not used. {cause}", cause=error)


class InstalledGrid(QWidget):
    def __init__(self, kind: GridKind, *, is_brief: bool = False) -> None:
        """A brief one gives only the name of an installed grid."""
        super().__init__()
        self._kind, self._is_brief = kind, is_brief
        self.state, self.outcome = Message(), Message()
        self.install_button = push_button(tr("Install…"), lambda: self._attempt(self._choose))
        self.remove_button = push_button(tr("Remove…"), lambda: self._attempt(self._remove))
        self.install_button.setAccessibleName(tr("Install: {grid}", grid=kind.title))
        self.remove_button.setAccessibleName(tr("Remove: {grid}", grid=kind.title))
        self._buttons = side_by_side(self.install_button, self.remove_button, stretch=True)
        fill(self, self.state, self._buttons, self.outcome, margin=0, stretch=False)
        INSTALLED_GRIDS.changed.connect(self._refresh)

    def showEvent(self, event: Any) -> None:
        self._refresh()
        super().showEvent(event)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        self.outcome.say()
        title, problem = self._kind.title, _left_over.get(self._kind, "")
        problem = problem if settings.CHOSEN_GRIDS[self._kind].get() else ""
        try:
            grid = installed_grid(self._kind)
        except GaussLambertError as error:
            grid = None
            self.state.say(title, error=error)
        else:
            if grid is None:
                self.state.say(tr("{grid} is not installed.", grid=title), warnings=[problem])
            else:
                from ...core.height_grids.plausibility import describe, lasting_doubts

                fresh = _doubts.get((self._kind, installed_version(self._kind)), [])
                doubts = list(dict.fromkeys([*fresh, *lasting_doubts(grid, self._kind)]))
                if self._is_brief:
                    self.state.say(f"{title}: {grid.name}", warnings=doubts)
                else:
                    self.state.say(f"{tr('{grid} is installed.', grid=title)}\n{describe(grid)}", warnings=doubts)
        self._buttons.setVisible(grid is None or not self._is_brief)
        self.remove_button.setVisible(is_installed(self._kind) or bool(problem))

    def _attempt(self, action: Callable[[], None]) -> None:
        self.outcome.say()
        try:
            action()
        except GaussLambertError as error:
            self.outcome.say(error=error)

    def _choose(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, self._kind.title)
        if path:
            _install(self._kind, path)
            self._refresh()

    def _remove(self) -> None:
        if self._kind == GEOID:
            cost = tr("Ellipsoidal heights in Estonia are then refused, and distances take the geoid height as 19 m.")
        else:
            cost = tr("BK77 and EH2000 are then joined by a plane that is good to 0.1 m.")
        if agrees(self, tr("{grid}: remove it? Your original file stays.", grid=self._kind.title), cost):
            settings.CHOSEN_GRIDS[self._kind].set("")
            remove_grid(self._kind)
