"""The ``EXTENT`` parameter, in any CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core import InputError, System
from ...core.language import tr
from ...core.systems.areas import Box
from ..framework.job import Job
from .conversion import rough_conversion
from .matching import is_defined


def given_extent(job: Job) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem] | None:
    """The rectangle and its CRS, which is invalid if the user gave bare numbers."""
    value = job.value("EXTENT")
    if value is None:
        return None
    rectangle = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context)
    if rectangle.isNull() or not rectangle.isFinite():
        raise InputError(tr("The extent can't be read. Give it as west,east,south,north [CRS]."))
    # For bare numbers QGIS would name the project's CRS, though its own algorithms take them as the output's.
    is_bare = type(value) is QgsRectangle or (isinstance(value, str) and value.count(",") == 3 and "[" not in value)
    crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
    return rectangle, crs if is_defined(crs) and not is_bare else QgsCoordinateReferenceSystem()


def box_of(rectangle: QgsRectangle) -> Box:
    return Box(rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum())


def extent_in(job: Job, system: System) -> Box | None:
    """The box around ``EXTENT`` on a system's grid."""
    given = given_extent(job)
    if given is None:
        return None
    rectangle, crs = given
    if not crs.isValid():
        return box_of(rectangle)
    conversion = rough_conversion(crs, system, job.context.transformContext(), rectangle)
    for warning in conversion.warnings:
        job.warn(warning)
    east, north = conversion(*box_of(rectangle).lattice(101))
    if np.isnan(east).all():
        raise InputError(tr("The extent lies beyond where {system} holds.", system=system.title))
    return Box.around(east, north)
