"""The grid on which a layer is measured: its own, or the one that ``SYSTEM`` names."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingFeatureSource

from ...core import InputError, get_system
from ...core.arrays import Array
from ...core.language import tr
from ..crs.area_checks import any_inside, points_if_none_pass
from ..crs.conversion import Conversion, conversion_from
from ..crs.matching import crs_name, is_defined, system_of
from ..framework.job import Job
from ..framework.parameters import LAYER
from ..layers.batches import whereabouts
from ..official_data import installed_transformation


def grid_help() -> str:
    return tr(
        "The grid is the layer's own unless you name one. A layer in another CRS is then converted to it, and a layer "
        "whose CRS is missing or plainly wrong is read as being in it."
    )


def to_grid(job: Job, source: QgsProcessingFeatureSource) -> Conversion:
    crs, name = source.sourceCrs(), job.choice("SYSTEM")
    system = system_of(crs) if name == LAYER else get_system(name)
    if system is None or system.is_geographic:
        raise InputError(
            tr(
                "The layer's CRS ({crs}) is not one of the plugin's grids. Choose the grid (SYSTEM), such as L-EST97 "
                "or ETRS-TM35FIN.",
                crs=crs_name(crs) if is_defined(crs) else tr("none"),
            )
        )
    as_given = Conversion(installed_transformation(system, system))
    conversion = as_given
    if is_defined(crs):
        conversion = conversion_from(crs, system, job.context.transformContext(), whereabouts(source))
    strays = None if conversion.changes_nothing else _outside(job, source, conversion)
    # Any degrees would pass for metres beside a Gauss-Lambert origin.
    could_be_right = strays and crs.isGeographic() and np.nanmax(np.abs(strays)) <= 360
    if strays and not could_be_right and not _outside(job, source, as_given):
        job.warn(tr("The layer's CRS is {crs}, but it is read as {system}.", crs=crs_name(crs), system=system.name))
        conversion = as_given
    strays = points_if_none_pass(job, source, lambda *given: any_inside(job, conversion, *given))
    if strays:
        job.warn(conversion.outside_report(*strays))
    if not conversion.changes_nothing:
        conversion.report(job)
    job.info(tr("The grid is {system}.", system=system.name))
    return conversion


def _outside(job: Job, source: QgsProcessingFeatureSource, conversion: Conversion) -> tuple[Array, Array] | None:
    return points_if_none_pass(job, source, lambda east, north: bool(conversion.is_expected(east, north).any()))
