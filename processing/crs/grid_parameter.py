"""A parameter that takes a geoid or a height grid, as a raster or as text."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingParameterRasterLayer


class GridParameter(QgsProcessingParameterRasterLayer):
    """To QGIS it is a raster, as the models that users have saved expect."""

    def __init__(self, name: str, label: str) -> None:
        super().__init__(name, label, optional=True)

    def checkValueIsAcceptable(self, value: object, context: QgsProcessingContext | None = None) -> bool:
        """Any file passes. QGIS would call a text "not found", and the run can say what is wrong with it."""
        is_file = isinstance(value, (str, Path)) and os.path.isfile(value)  # noqa: PTH113 - Path raises at a long text.
        return is_file or bool(super().checkValueIsAcceptable(value, context))
