"""The parameter ``CONTROL``: any layer or table, or a list that QGIS can't open as one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterFeatureSource

from ....core.language import tr
from ...framework import parameters

# GDAL opens most of these too, but knows nothing of title lines or encodings.
LIST_SUFFIXES = (".points", ".csv", ".tsv", ".txt", ".dat", ".xyz", ".xlsx", ".xls", ".ods")


class ControlParameter(QgsProcessingParameterFeatureSource):
    def __init__(self) -> None:
        super().__init__("CONTROL", tr("Control points"), [parameters.TABLE])

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return file_named_by(value) is not None or bool(super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        patterns = " ".join(f"*{suffix}" for suffix in LIST_SUFFIXES)
        return f"{super().createFileFilter()};;{tr('Lists of control points')} ({patterns})"


def file_named_by(value: object) -> Path | None:
    try:
        return Path(value) if isinstance(value, str) and Path(value).is_file() else None
    except (OSError, ValueError):
        # A layer's source may be no path at all.
        return None
