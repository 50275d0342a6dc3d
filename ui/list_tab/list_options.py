"""Boxes for those parameters of ``convertlist`` that few lists need, made from the algorithm's own declarations."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterEnum, QgsProcessingParameterNumber
from qgis.PyQt.QtCore import QRegularExpression, QSignalBlocker
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QWidget

from ...core.language import tr
from ...processing.coordinates.lists.list_input import ROLE_PARAMETERS
from ...processing.framework.parameters import option_titles
from ..widgets.controls import captioned, choice_box, fill, select
from .roles import role_titles


def label_of(algorithm: QgsProcessingAlgorithm, name: str) -> str:
    """What the tab calls a parameter. Most keep their own label, less what that says in brackets."""
    if name in ("SOURCE", "TARGET"):
        return tr("From") if name == "SOURCE" else tr("Into")
    for role, names in ROLE_PARAMETERS.items():
        if names == (name,):
            return role_titles()[role]
    return re.sub(r"\s*\(.*\)$", "", algorithm.parameterDefinition(name).description())


def without_parameter_names(algorithm: QgsProcessingAlgorithm, text: str) -> str:
    """A message of the algorithm's names a parameter for those who write scripts. In the dock it has its label."""
    names = "|".join(definition.name() for definition in algorithm.parameterDefinitions())
    return re.sub(
        rf"(?<!\w)'[^']*'(?P<again> \((?:{names})\))?|(?<![\w/\\])(?P<name>{names})(?![\w/\\])",
        lambda match: f"'{label_of(algorithm, match['name'])}'"
        if match["name"]
        else match[0].removesuffix(match["again"] or ""),
        text,
    )


class ListOptions(QWidget):
    def __init__(self, algorithm: QgsProcessingAlgorithm, names: Sequence[str], changed: Callable[[], None]) -> None:
        super().__init__()
        self._defaults = {name: algorithm.parameterDefinition(name).defaultValue() for name in names}
        self.boxes = {name: self._box(algorithm, name, changed) for name in names}
        rows = [(label_of(algorithm, name), box) for name, box in self.boxes.items()]
        fill(self, captioned(*rows), margin=0, stretch=False)
        self.reset()

    @staticmethod
    def _box(algorithm: QgsProcessingAlgorithm, name: str, changed: Callable[[], None]) -> QWidget:
        definition = algorithm.parameterDefinition(name)
        if isinstance(definition, QgsProcessingParameterEnum):
            return choice_box(label_of(algorithm, name), option_titles(definition), changed)
        box = QLineEdit()
        box.setAccessibleName(label_of(algorithm, name))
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
