"""The group, parameters and results that both algorithms have."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterEnum, QgsProcessingParameterNumber

from ...core.fitting.image_points import ImageFit
from ...core.fitting.sheet_frame_corners import FrameFit
from ...core.language import tr, translatable
from ...core.routes.operation import combined_accuracy, describe
from ..crs.conversion import Conversion
from ..framework import parameters
from ..framework.algorithm import Group, Results
from ..framework.job import Job

SCANS = Group("scans", translatable("Scans and rasters"))
RESAMPLINGS = ("nearest", "bilinear", "cubic", "lanczos", "average", "mode")


def resampling() -> QgsProcessingParameterEnum:
    return parameters.choice("RESAMPLING", tr("Resampling"), RESAMPLINGS, RESAMPLINGS[0])


def resolution() -> QgsProcessingParameterNumber:
    return parameters.number("RESOLUTION", tr("Resolution, in the target's units (empty: as the input)"), optional=True)


def misfit_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("RMS_M", tr("Misfit, RMS (m)"))


def report_fit(job: Job, conversion: Conversion, title: str, fit: FrameFit | ImageFit) -> Results:
    """Log a fit as the first step of a conversion. Its error is the misfit, and one pixel for the clicks."""
    accuracy = conversion.accuracy_m
    accuracy = None if accuracy is None else combined_accuracy(accuracy, fit.pixel_size_m, fit.misfit_m or 0)
    steps = [fit.description, *([conversion.foreign.description] if conversion.foreign else [])]
    description = describe(title, steps + conversion.operation.step_descriptions, accuracy)
    warnings = [*fit.warnings, *conversion.warnings]
    job.info(description)
    for warning in warnings:
        job.warn(warning)
    return {"OPERATION": "\n".join([description, *warnings]), "ACCURACY_M": accuracy, "RMS_M": fit.misfit_m}
