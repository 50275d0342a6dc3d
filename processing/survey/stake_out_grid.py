"""What points are staked out on: a grid at some height, or a plane."""

from __future__ import annotations

import itertools

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core import InputError
from ...core.arrays import Array
from ...core.language import shortened, tr
from ...core.survey.stake_out import filled_heights
from ...core.systems.areas import COUNTRIES
from ..crs.conversion import Conversion
from ..crs.matching import crs_name, is_defined, wkt_of
from ..distortion.ground_height import Ground
from ..distortion.measuring_grid import to_grid
from ..framework.job import Job
from ..framework.parameters import LAYER
from ..layers.input_layer import InputLayer
from .named_points import NamedPoints


def grid_or_plane(
    job: Job, source: InputLayer, crs: QgsCoordinateReferenceSystem, points: NamedPoints, *, is_plane: bool
) -> Conversion | None:
    """The way to the grid, or None for a plane. ``is_plane`` says that the user has asked for one."""
    is_on_earth = is_defined(crs) and not _is_local_in_metres(crs)
    if not is_plane and (is_on_earth or job.choice("SYSTEM") != LAYER):
        return to_grid(job, source)
    could_be_degrees = any(area.box.contains(points.east, points.north).all() for area in COUNTRIES)
    if could_be_degrees and (crs.isGeographic() if is_on_earth else not is_plane):
        raise InputError(
            tr(
                "The coordinates look like degrees. If they are, give the layer its CRS and choose a grid (SYSTEM). "
                "If they are metres, leave the layer without a CRS and choose 'None: a local grid'."
            )
        )
    job.info(tr("The points are taken to lie on a plane, so the distances on the grid and on the ground are the same."))
    if is_on_earth:
        job.warn(tr("The layer's CRS is {crs}, but it is read as a plane in metres.", crs=crs_name(crs)))
    elif not is_plane and not is_defined(crs):
        job.warn(
            tr(
                "The layer has no CRS, so it is taken as a plane and no distance is corrected. If the coordinates are "
                "in a national grid, choose that grid (SYSTEM)."
            )
        )
    if any(job.value(name) is not None for name in ("HEIGHT", "DEM", "GEOID")):
        job.warn(tr("On a plane, the height of the ground and the geoid are not used."))
    return None


def _is_local_in_metres(crs: QgsCoordinateReferenceSystem) -> bool:
    definition = osr.SpatialReference(wkt_of(crs))
    return bool(definition.IsLocal() and definition.GetLinearUnits() == 1)


def ellipsoidal_heights(job: Job, conversion: Conversion, points: NamedPoints, station: int) -> Array:
    """For the distances, of points that are on the grid. None is missing."""
    ground = Ground(job, conversion.operation.target, conversion.operation.source.height_shift_m)
    if not (ground.is_given or np.isfinite(points.height).any()):
        job.warn(
            tr(
                "The points have no heights, so the distances are those on the ellipsoid. They are 1.6 mm in 100 m too "
                "short for each 100 m of height. Give the height of the ground (HEIGHT)."
            )
        )
        return np.zeros(len(points.names))
    heights = ground(points.east, points.north, points.height)
    is_missing = np.isnan(heights)
    if is_missing.all():
        raise InputError(tr("No point has a usable height. Check the heights, and that the DEM and the geoid reach."))
    if ground.is_given:
        if np.isfinite(points.height).any():
            job.info(tr("The points' own heights give the height differences, but are not used for the distances."))
        ground.report()
    else:
        ground.report_corrections(of_layer=True)
    names = shortened(list(itertools.compress(points.names, is_missing)))
    if is_missing[station]:
        job.warn(tr("For lack of a height, distances use the median height of the others at: {names}.", names=names))
    elif is_missing.any():
        job.warn(tr("For lack of a height, distances use the station's height at: {names}.", names=names))
    return filled_heights(heights, station)
