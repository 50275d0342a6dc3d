"""A heading that opens and closes what is under it."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QSizePolicy, QToolButton, QWidget

from .. import settings
from .controls import fill, stacked


class Fold(QWidget):
    """It is closed until the user opens it, and then remembers that under ``key``."""

    def __init__(self, key: str, title: str, *widgets: QWidget) -> None:
        super().__init__()
        self._title = title
        self._is_open = settings.Setting(f"open_{key}", ("no", "yes"), "no")
        self.heading, self._body = QToolButton(), stacked(*widgets)
        self.heading.setText(title)
        self.heading.setAutoRaise(True)
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.heading.clicked.connect(lambda: self._toggle())
        self._body.layout().setContentsMargins(4, 0, 0, 6)
        fill(self, self.heading, self._body, margin=0, stretch=False)
        self.set_open(self._is_open.get() == "yes")

    def sum_up(self, state: str) -> None:
        """Show in the heading what is chosen under it."""
        text = f"{self._title}: {state}" if state else self._title
        # A button takes & for the mark of a shortcut.
        self.heading.setText(text.replace("&", "&&"))

    def set_open(self, is_open: bool) -> None:
        self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
        self._body.setVisible(is_open)

    def _toggle(self) -> None:
        is_open = self._body.isHidden()
        self._is_open.set("yes" if is_open else "no")
        self.set_open(is_open)
