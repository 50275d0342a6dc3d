"""The two inputs of a survey: its field book, ``OBSERVATIONS``, and its known points, ``CONTROL``."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ...core.language import tr
from ..coordinates.control_points.control_parameter import LIST_SUFFIXES, file_named_by
from ..framework import parameters

PLANE = "none"
INSTRUMENT_SUFFIXES = (".gsi", ".sdr", ".rw5", ".raw")
OWN_SUFFIXES = (*INSTRUMENT_SUFFIXES, *LIST_SUFFIXES, ".xlsm", ".asc", ".gt", ".xml")


class FileOrLayer(QgsProcessingParameterFeatureSource):
    """Any layer or table, or a file that QGIS can't open as one."""

    def __init__(self, name: str, label: str, *, optional: bool = False) -> None:
        super().__init__(name, label, [parameters.TABLE], optional=optional)

    def clone(self) -> FileOrLayer:
        copy = FileOrLayer(self.name(), self.description())
        copy.setFlags(self.flags())
        return copy

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return file_named_by(value) is not None or bool(super().checkValueIsAcceptable(value, context))

    def createFileFilter(self) -> str:
        """Instruments write their files' names in capitals."""
        patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in OWN_SUFFIXES)
        title = tr("Field books and lists")
        every, _, layers = super().createFileFilter().partition(";;")
        return f"{every};;{title} ({patterns});;{layers}"


def observations_parameter() -> FileOrLayer:
    return FileOrLayer("OBSERVATIONS", tr("Field book (a table, GSI, SDR33 or RW5)"))


def control_parameter() -> FileOrLayer:
    return FileOrLayer("CONTROL", tr("Control points (known points)"))


def advanced_parameters() -> list[QgsProcessingParameterDefinition]:
    """For what is otherwise detected."""
    fields = {
        "NAME_FIELD": tr("Control points: name"),
        "NORTH_FIELD": tr("Control points: X (north)"),
        "EAST_FIELD": tr("Control points: Y (east)"),
        "HEIGHT_FIELD": tr("Control points: height"),
    }
    texts = {
        "CONTROL_SHEET": tr("Control points: sheet of the workbook"),
        "SHEET": tr("Field book: sheet of the workbook"),
        "ENCODING": tr("Encoding of the text files"),
    }
    return [
        *(QgsProcessingParameterField(name, label, None, "CONTROL", optional=True) for name, label in fields.items()),
        *(QgsProcessingParameterString(name, label, optional=True) for name, label in texts.items()),
    ]
