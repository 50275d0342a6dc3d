"""One set-up of the instrument: the layer's points as they are seen from the station."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import InputError, System
from ...core.arrays import Array
from ...core.language import shortened, spaced, tr
from ...core.survey.stake_out import StakeOut, stake_out
from ..crs.stated_crs import input_crs
from ..framework.job import Job
from .named_points import NamedPoints
from .stake_out_grid import ellipsoidal_heights, grid_or_plane
from .stake_out_points import read_points, setup_names, without_copies

# A sight may be this many times as long as the backsight without a warning.
_MOST_LEVERAGE = 2


class Setup(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    given: NamedPoints
    """In that CRS."""
    system: System | None
    """None for a plane."""
    points: NamedPoints
    """On that grid or plane."""
    station: int
    backsight: int | None
    sights: StakeOut

    @property
    def targets(self) -> list[int]:
        """The backsight first, and then the other points but the station, in the layer's order."""
        others = [index for index in range(len(self.points.names)) if index not in (self.station, self.backsight)]
        return others if self.backsight is None else [self.backsight, *others]

    @property
    def rise_m(self) -> Array:
        """From the station's mark to each point, by their own heights."""
        rise: Array = self.points.height - self.points.height[self.station]
        return rise


def read_setup(job: Job, *, is_plane: bool) -> Setup:
    source = job.source()
    crs = input_crs(job, source.sourceCrs())
    given, from_control = read_points(job, source, crs)
    system, points = None, given
    if conversion := grid_or_plane(job, source, crs, given, is_plane=is_plane):
        east, north = conversion.watched(given.east, given.north)
        job.warn_of_points(conversion.cautions)
        system, points = conversion.operation.target, given._replace(east=east, north=north)
    is_kept = without_copies(job, points, from_control)
    given, points = given.only(is_kept), points.only(is_kept)
    if len(given.names) == 1:
        raise InputError(tr("The layer has only the station, so there is nothing to stake out."))
    indexes = {parameter: given.names.index(name) for parameter, name in setup_names(job).items()}
    station, backsight = indexes["STATION"], indexes.get("BACKSIGHT")
    heights = ellipsoidal_heights(job, conversion, points, station) if conversion else np.zeros(len(given.names))
    sights = stake_out(system, points.east, points.north, heights, station, backsight)
    setup = Setup(crs, given, system, points, station, backsight, sights)
    _check_sights(job, setup)
    return setup


def _check_sights(job: Job, setup: Setup) -> None:
    names, lengths, backsight = setup.points.names, setup.sights.ground_m, setup.backsight
    if unreached := [names[index] for index in setup.targets if np.isnan(lengths[index])]:
        text = tr(
            "No sight can be computed to these points, as they or the station lie off the grid or in another zone: "
            "{names}.",
            names=shortened(unreached),
        )
        if len(unreached) == len(names) - 1 or (backsight is not None and np.isnan(lengths[backsight])):
            raise InputError(text)
        job.warn(text)
    if backsight is not None and lengths[backsight] == 0:
        raise InputError(
            tr("The backsight '{name}' is at the station, so it gives no direction.", name=names[backsight])
        )
    if at_station := [names[index] for index in setup.targets if lengths[index] == 0]:
        job.warn(
            tr("These points are at the station, so they have no direction: {names}.", names=shortened(at_station))
        )
    farthest = int(np.nanargmax(lengths))
    if backsight is not None and lengths[farthest] > _MOST_LEVERAGE * lengths[backsight]:
        text = tr(
            "The backsight is only {short} m away, and '{name}' is {long} m away. An error of 1 mm at the backsight "
            "moves that point by {error} mm. Take a farther backsight if you can.",
            short=spaced(lengths[backsight], 1),
            name=names[farthest],
            long=spaced(lengths[farthest], 1),
            error=spaced(lengths[farthest] / lengths[backsight], 1),
        )
        job.warn(text)
