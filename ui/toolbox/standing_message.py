"""A message with a button, which stays in QGIS's message bar until it is dismissed."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QPushButton

from ...processing.framework.resources import NAME


class StandingMessage:
    """Each takes the last one's place, so a batch of runs doesn't fill the bar."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._item: Any = None

    def show(self, text: str, button: QPushButton, level: Qgis.MessageLevel) -> None:
        self.dismiss()
        self._item = self._iface.messageBar().createMessage(NAME, text)
        self._item.layout().addWidget(button)
        # The bar has the height of one line, and beside the dock the text takes two.
        self._item.setMinimumHeight(3 * self._item.fontMetrics().lineSpacing())
        self._iface.messageBar().pushWidget(self._item, level, 0)

    def dismiss(self) -> None:
        # The bar deletes a message that the user closes.
        if self._item is not None and not sip.isdeleted(self._item):
            self._iface.messageBar().popWidget(self._item)
        self._item = None
