"""Boxes for those parameters of ``convertlist`` that few lists need, made from the algorithm's own declarations."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterEnum, QgsProcessingParameterNumber
from qgis.PyQt.QtCore import QRegularExpression, QSignalBlocker
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.language import tr
from ...processing.framework.parameters import option_titles
from ..widgets.controls import captioned, choice_box, fill, select
from ..widgets.setting_labels import label_of


class ListOptions(QWidget):
    def __init__(self, algorithm: QgsProcessingAlgorithm, names: Sequence[str], changed: Callable[[], None]) -> None:
        super().__init__()
        self._defaults = {name: algorithm.parameterDefinition(name).defaultValue() for name in names}
        self.boxes = {name: self._box(algorithm, name, changed) for name in names}
        rows = [(label_of(name), box) for name, box in self.boxes.items()]
        fill(self, captioned(*rows), margin=0, stretch=False)
        self.reset()

    @staticmethod
    def _box(algorithm: QgsProcessingAlgorithm, name: str, changed: Callable[[], None]) -> QWidget:
        definition = algorithm.parameterDefinition(name)
        if isinstance(definition, QgsProcessingParameterEnum):
            return choice_box(label_of(name), option_titles(definition), changed)
        box = QLineEdit()
        box.setAccessibleName(label_of(name))
        box.setPlaceholderText(tr("Detect"))
        if isinstance(definition, QgsProcessingParameterNumber):
            box.setValidator(QRegularExpressionValidator(QRegularExpression("[0-9]{0,6}"), box))
        box.textChanged.connect(lambda: changed())
        return box

    @property
    def values(self) -> dict[str, Any]:
        """Those that the user has set."""
        values = {
            name: box.currentData() if isinstance(box, QComboBox) else box.text() for name, box in self.boxes.items()
        }
        return {name: value for name, value in values.items() if value and value != self._defaults[name]}

    def reset(self) -> None:
        for name, box in self.boxes.items():
            with QSignalBlocker(box):
                if isinstance(box, QComboBox):
                    select(box, self._defaults[name])
                else:
                    box.clear()
