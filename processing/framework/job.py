"""One run of an algorithm: its parameters, its log and its progress."""

from __future__ import annotations

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
)

from ...core import InputError, System, get_system
from ...core.language import spaced, tr
from ...core.notation import parse_number
from ..layers.fields import is_null
from ..outputs.run_outputs import Outputs
from .parameters import spelled_choice


class Cancelled(Exception):
    """The user asked to stop."""


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = (
            algorithm,
            parameters,
            context,
            feedback,
        )
        self.outputs = Outputs(algorithm, parameters, context, self.warn)

    def value(self, name: str) -> Any:
        """A parameter as it was given, with an expression evaluated. None if it is empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, str) and not value) else value

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def choice(self, name: str) -> str:
        # QGIS's own reader would silently take the default for a value that it doesn't know.
        return spelled_choice(self.algorithm.parameterDefinition(name), self.value(name))

    def system(self, name: str) -> System:
        return get_system(self.choice(name))

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        # QGIS would read text that it doesn't understand, such as 120,5, as zero.
        value = self.value(name)
        try:
            number = (
                parse_number(value)
                if isinstance(value, str)
                else self.algorithm.parameterAsDouble(self.parameters, name, self.context)
            )
        except InputError:
            number = math.nan
        if not math.isfinite(number):
            raise InputError(tr("'{label}' must be a finite number.", label=self.label(name)))
        return float(number)

    def optional_number(self, name: str) -> float | None:
        return None if self.value(name) is None else self.number(name)

    def source(self, name: str = "INPUT") -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        value = self.value(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            # A selection or a limit wraps the layer.
            value = value.source
        layer = self.algorithm.parameterAsVectorLayer({name: value}, name, self.context)
        if layer is not None:
            self.outputs.protect(layer.source())
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        if layer is None:
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        self.outputs.protect(layer.source())
        return layer

    def input_name(self, name: str = "INPUT") -> str:
        """What the user calls an input: a layer's name, or a file's without its suffix."""
        value = self.value(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        layer = value if isinstance(value, QgsMapLayer) else None
        layer = layer or QgsProcessingUtils.mapLayerFromString(str(value), self.context, False)
        return str(layer.name()) if layer else Path(str(value).partition("|")[0]).stem

    def field(self, name: str, source: QgsProcessingFeatureSource) -> int | None:
        """The index of the field that a parameter names, if it names one."""
        field = self.text(name)
        if not field:
            return None
        index = int(source.fields().lookupField(field))
        if index < 0:
            fields = ", ".join(source.fields().names())
            raise InputError(tr("The layer has no field '{field}'. It has: {fields}.", field=field, fields=fields))
        return index

    def info(self, text: str) -> None:
        for line in text.splitlines():
            self.feedback.pushInfo(line)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def warn_of_points(self, counts: Mapping[str, int]) -> None:
        for caution, count in counts.items():
            self.warn(tr("{count} of the points: {caution}.", count=spaced(count), caution=caution))

    def warn_of_problems(self, counts: Mapping[str, int]) -> None:
        for problem, count in counts.items():
            self.warn(tr("{count} of the rows have a problem: {problem}.", count=spaced(count), problem=problem))

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, done: float, total: float) -> None:
        """Show how far the work is, and stop it if the user has cancelled."""
        if total > 0:
            self.feedback.setProgress(min(100 * done / total, 100))
        self.check_cancelled()
