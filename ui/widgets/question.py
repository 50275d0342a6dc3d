"""A question to answer with yes or no, whose text is never read as markup."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ...processing.framework.resources import NAME

_Button = QMessageBox.StandardButton


def agrees(parent: QWidget, *paragraphs: str) -> bool:
    """Enter answers no."""
    box = QMessageBox(parent)
    box.setWindowTitle(NAME)
    box.setIcon(QMessageBox.Icon.Question)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n\n".join(paragraphs))
    box.setStandardButtons(_Button.Yes | _Button.No)
    box.setDefaultButton(_Button.No)
    answer = box.exec()
    box.deleteLater()
    return bool(answer == _Button.Yes)
