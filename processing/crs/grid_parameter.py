"""A parameter that takes a geoid or a height grid, as a raster or as text."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterRasterLayer

from ..layers.text_rasters import without_side_file


class GridParameter(QgsProcessingParameterRasterLayer):
    """To QGIS it is a raster, as the models that users have saved expect."""

    def __init__(self, name: str, label: str) -> None:
        super().__init__(name, label, optional=True)

    def checkValueIsAcceptable(self, value: object, context: QgsProcessingContext | None = None) -> bool:
        """Any file passes. QGIS would call a text "not found", and the run can say what is wrong with it."""
        is_file = isinstance(value, (str, Path)) and os.path.isfile(value)  # noqa: PTH113 - Path raises at a long text.
        return is_file or bool(super().checkValueIsAcceptable(value, context))

    # QGIS opens the file to write each of these, for its log and its history.
    def valueAsPythonString(self, value: object, context: QgsProcessingContext) -> Any:
        with without_side_file(value):
            return super().valueAsPythonString(value, context)

    def valueAsString(self, value: object, context: QgsProcessingContext) -> Any:
        with without_side_file(value):
            return super().valueAsString(value, context)

    def valueAsJsonObject(self, value: object, context: QgsProcessingContext) -> Any:
        with without_side_file(value):
            return super().valueAsJsonObject(value, context)
