"""Where the converted list goes: always to a temporary layer, and to a file if one is named."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QWidget

from ...core.language import tr
from ...processing.coordinates.lists.list_choices import APPEND, REPLACE
from ..widgets.controls import captioned, choice_box, fill


class ListOutput(QWidget):
    def __init__(self, algorithm: QgsProcessingAlgorithm) -> None:
        super().__init__()
        fields = {"text": tr("All as text"), "numbers": tr("Numbers as numbers")}
        self.fields = choice_box(tr("The list's columns in the layer"), fields, lambda: None)
        self.file = QgsFileWidget()
        self.file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
        self.file.setAccessibleName(tr("Save the converted list"))
        self.file.setFilter(algorithm.parameterDefinition("OUTPUT_FILE").fileFilter())
        self.file.lineEdit().setPlaceholderText(tr("no file, only a layer"))
        ways = {APPEND: tr("Are added as new columns"), REPLACE: tr("Replace the old ones")}
        self.write_as = choice_box(tr("In the file, the new coordinates"), ways, lambda: None)
        rows = [(box.accessibleName(), box) for box in (self.file, self.write_as, self.fields)]
        fill(self, captioned(*rows), margin=0, stretch=False)

    @property
    def parameters(self) -> dict[str, Any]:
        path = self.file.filePath().strip()
        return {
            **({"OUTPUT_FILE": path, "WRITE_AS": self.write_as.currentData()} if path else {}),
            "NUMBERS": self.fields.currentData() == "numbers",
            "OUTPUT": QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance()),
        }
