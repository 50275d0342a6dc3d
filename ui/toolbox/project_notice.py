"""Offers in the message bar to open a project that has just been converted."""

from __future__ import annotations

from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QPushButton

from ...core.language import tr
from ...processing.projects.convert_project import PROJECTS
from .standing_message import StandingMessage


class ProjectNotice(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._message = iface, StandingMessage(iface)
        PROJECTS.converted.connect(self._show)

    def _show(self, path: str) -> None:
        button = QPushButton(tr("Open the new project"))
        # Closing the old project deletes the button, which must first be done with its click.
        button.clicked.connect(lambda: QTimer.singleShot(0, partial(self._open, path)))
        text = tr("{path} is written.", path=escape(Path(path).name))
        self._message.show(text, button, Qgis.MessageLevel.Success)

    def _open(self, path: str) -> None:
        # Only this call asks whether to save the open project.
        if self._iface.newProject(True):
            self._message.dismiss()
            self._iface.addProject(path)

    def remove(self) -> None:
        PROJECTS.converted.disconnect(self._show)
        self._message.dismiss()
