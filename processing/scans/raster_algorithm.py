"""What both algorithms have: their group, some parameters, their results and the look of their output."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...core.language import tr, translatable
from ..framework import parameters
from ..framework.algorithm import Algorithm, Group
from ..framework.job import Job
from .appearance import Look, look_of

RESAMPLINGS = ("nearest", "bilinear", "cubic", "lanczos", "average", "mode")
LOSSLESS, JPEG = "lossless", "jpeg"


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


def compression_titles() -> dict[str, str]:
    return {LOSSLESS: tr("Lossless"), JPEG: tr("JPEG (lossy, and much smaller)")}


def compression_choice(default: str = LOSSLESS) -> QgsProcessingParameterDefinition:
    words = compression_titles()
    return parameters.optional(parameters.choice("COMPRESSION", tr("Compression"), words, default, words=words))


def compression_help() -> str:
    return tr(
        "JPEG makes a scan's file several times smaller, but changes its colours a little. A palette, a black and "
        "white scan, classes and a DEM stay lossless."
    )
