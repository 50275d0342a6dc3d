"""What both algorithms have: their group, some parameters, their results and the look of their output."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...core.language import tr, translatable
from ...core.routes.operation import combined_accuracy, describe
from ..crs.conversion import Conversion
from ..framework import parameters
from ..framework.algorithm import Algorithm, Group, Results
from ..framework.job import Job
from .appearance import Look, look_of

if TYPE_CHECKING:
    from ...core.scans.image_points import ImageFit
    from ...core.scans.sheet_frame_corners import FrameFit

RESAMPLINGS = ("nearest", "bilinear", "cubic", "lanczos", "average", "mode")


class RasterAlgorithm(Algorithm):
    GROUP = Group("scans", translatable("Scans and rasters"))
    _look: Look | None = None

    def add_results(self, label: str) -> None:
        self.add(QgsProcessingParameterRasterDestination("OUTPUT", label))
        self.addOutput(parameters.operation_output())
        self.addOutput(parameters.accuracy_output())
        self.addOutput(QgsProcessingOutputNumber("RMS_M", tr("Misfit, RMS (m)")))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """An open layer's style may only be read here, on the main thread."""
        given = parameters.get("INPUT")
        layer = QgsProcessingUtils.mapLayerFromString(given, context, False) if isinstance(given, str) else given
        self._look = look_of(layer) if isinstance(layer, QgsRasterLayer) and layer.isValid() else None
        return super().prepareAlgorithm(parameters, context, feedback)

    def output_file(self, job: Job, layer: QgsRasterLayer, way: str) -> Path:
        """``way`` says from what to what."""
        return job.outputs.geotiff("OUTPUT", self._look or look_of(layer), f"{job.input_name()} ({way})")


def resampling_choice() -> QgsProcessingParameterEnum:
    return parameters.choice("RESAMPLING", tr("Resampling"), RESAMPLINGS, RESAMPLINGS[0])


def resolution_number() -> QgsProcessingParameterNumber:
    return parameters.number("RESOLUTION", tr("Resolution, in the target's units (empty: as the input)"), optional=True)


def fitted_working(conversion: Conversion, title: str, fit: FrameFit | ImageFit) -> tuple[str, float | None]:
    """The description and the accuracy, with a fit as the first step. Its error is the misfit, and one pixel."""
    accuracy = combined_accuracy(conversion.accuracy_m, fit.pixel_size_m, fit.misfit_m or 0)
    steps = [fit.description, *([conversion.foreign.description] if conversion.foreign else [])]
    return describe(title, steps + conversion.operation.step_descriptions, accuracy), accuracy


def report_fit(job: Job, conversion: Conversion, title: str, fit: FrameFit | ImageFit) -> Results:
    description, accuracy = fitted_working(conversion, title, fit)
    warnings = [*fit.warnings, *conversion.warnings]
    job.info(description)
    for warning in warnings:
        job.warn(warning)
    return {"OPERATION": "\n".join([description, *warnings]), "ACCURACY_M": accuracy, "RMS_M": fit.misfit_m}
