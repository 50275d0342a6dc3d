"""The parameters that give a run its control points: ``CONTROL``, its four fields, and ``EXCLUDE``."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ....core.language import tr
from ...framework import parameters

NO_SOURCE = "none"
COORDINATE_FIELDS = ("FROM_EAST", "FROM_NORTH", "TO_EAST", "TO_NORTH")
# GDAL opens most of these too, but knows nothing of title lines or encodings.
LIST_SUFFIXES = (".points", ".csv", ".tsv", ".txt", ".dat", ".xyz", ".xlsx", ".xls", ".ods")


class ControlParameter(QgsProcessingParameterFeatureSource):
    """Any layer or table, or a list that QGIS can't open as one."""

    def __init__(self, *, optional: bool = False) -> None:
        super().__init__("CONTROL", tr("Control points"), [parameters.TABLE], optional=optional)

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return file_named_by(value) is not None or bool(super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        patterns = " ".join(f"*{suffix}" for suffix in LIST_SUFFIXES)
        return f"{super().createFileFilter()};;{tr('Lists of control points')} ({patterns})"


def coordinate_fields() -> list[QgsProcessingParameterField]:
    """They belong among the advanced parameters."""
    labels = {
        "FROM_NORTH": tr("Old X (north)"),
        "FROM_EAST": tr("Old Y (east)"),
        "TO_NORTH": tr("New X (north)"),
        "TO_EAST": tr("New Y (east)"),
    }
    return [
        QgsProcessingParameterField(name, label, parentLayerParameterName="CONTROL", optional=True)
        for name, label in labels.items()
    ]


def exclude() -> QgsProcessingParameterString:
    label = tr("Points to leave out (by name)")
    return QgsProcessingParameterString("EXCLUDE", label, optional=True)


def file_named_by(value: object) -> Path | None:
    try:
        return Path(value) if isinstance(value, str) and Path(value).is_file() else None
    except (OSError, ValueError):
        # A layer's source may be no path at all.
        return None
