"""One run of an algorithm: its parameters, its log and its progress."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core import InputError, System, get_system
from ...core.language import spaced, tr
from ..layers.fields import is_null
from ..outputs.run_log import RunLog
from .parameters import spelled_choice

if TYPE_CHECKING:
    from ..layers.appearance import Appearance
    from ..layers.input_layer import InputLayer
    from .inputs import Inputs


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        inputs: Inputs,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        # Imported here, so that QGIS's start need not load the writers.
        from ..outputs.run_outputs import Outputs

        self.algorithm, self.inputs, self.context, self.feedback = algorithm, inputs, context, feedback
        self.parameters = inputs.parameters
        self.log = RunLog(feedback)
        self.info, self.warn, self.check_cancelled = self.log.info, self.log.warn, self.log.check_cancelled
        self.outputs = Outputs(algorithm, self.parameters, context, self.log)
        self._part = 0.0, 1.0
        self.resources = ExitStack()
        """What holds the inputs open. It is closed before the outputs are published."""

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
        from ...core.reading.values import parse_number  # Late: QGIS's start need not load the grammar.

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

    def layer(self, value: Any) -> QgsMapLayer | None:
        return self.inputs.layer(value, self.context)

    def source(self, name: str = "INPUT") -> InputLayer:
        from ..layers.input_layer import InputLayer
        from .inputs import is_whole_layer, unreadable_drawing

        source, layer = self.inputs.sources.get(name), self.layer(self.value(name))
        if source is None or not isinstance(layer, QgsVectorLayer):
            reason = unreadable_drawing(self.value(name))
            raise InputError(reason or self.algorithm.invalidSourceError(self.parameters, name))
        if len(names := self.inputs.layers_in_file.get(layer.id(), [])) > 1:
            text = tr(
                "The file holds several layers, and only '{taken}' is used. The others are: {others}.",
                taken=names[0],
                others=", ".join(names[1:]),
            )
            self.warn(text)
        is_whole = is_whole_layer(self.value(name))
        return InputLayer(source, layer, self.warn, self.check_cancelled, self.resources, is_whole_layer=is_whole)

    def raster(self, name: str) -> QgsRasterLayer:
        layer = self.inputs.layer(self.value(name), self.context, is_raster=True)
        if not isinstance(layer, QgsRasterLayer):
            raise InputError(self.algorithm.invalidRasterError(self.parameters, name))
        return layer

    def appearance(self, source: InputLayer) -> Appearance | None:
        """Of one of the algorithm's ``layers_to_copy``."""
        appearance = self.inputs.appearances.get(source.layer.id())
        return source.fitted(appearance) if appearance else None

    def input_name(self, name: str = "INPUT") -> str:
        return self.inputs.name_of(self.value(name), self.context)

    def field(self, name: str, source: InputLayer) -> int | None:
        """The index of the field that a parameter names, if it names one."""
        field = self.text(name)
        if not field:
            return None
        index = int(source.fields().lookupField(field))
        if index < 0:
            fields = ", ".join(source.fields().names())
            raise InputError(tr("The layer has no field '{field}'. It has: {fields}.", field=field, fields=fields))
        return index

    def warn_of_points(self, counts: Mapping[str, int]) -> None:
        for caution, count in counts.items():
            self.warn(tr("{count} of the points: {caution}.", count=spaced(count), caution=caution))

    def warn_of_problems(self, counts: Mapping[str, int]) -> None:
        for problem, count in counts.items():
            self.warn(tr("{count} of the rows have a problem: {problem}.", count=spaced(count), problem=problem))

    def progress(self, done: float, total: float) -> None:
        """Show how far the work is, and stop it if the user has cancelled."""
        if total > 0:
            start, share = self._part
            self.feedback.setProgress(100 * (start + share * min(done / total, 1)))
        self.check_cancelled()

    @contextmanager
    def part(self, start: float, share: float) -> Iterator[None]:
        """In the block, the progress covers only this share of the whole."""
        self._part = start, share
        try:
            yield
        finally:
            self._part = 0, 1
