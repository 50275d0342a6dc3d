"""From coordinates to what an instrument on a station must turn and measure.

An angle is the difference of two geodesics' azimuths, so it includes both arc-to-chord corrections. A distance is
horizontal, at the mean height of its two ends. The plumb line is taken as the ellipsoid's normal.
Accuracy: within 0.1 mm and 0.1″ of exact geometry in space, on sights up to 3 km.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..reduction.lines import reduce_line
from ..systems.system import System

SAME_PLACE_M = 0.0005
"""A nearer point has no direction."""


class StakeOut(NamedTuple):
    """One value a point. A point that the projection does not reach has only NaN."""

    bearing_deg: Array
    """Of the straight line on the grid."""
    angle_deg: Array
    """Clockwise from the backsight. NaN if there is none."""
    grid_m: Array
    ground_m: Array


def stake_out(
    system: System | None, east: Array, north: Array, heights: Array, station: int, backsight: int | None = None
) -> StakeOut:
    """``station`` and ``backsight`` are indexes of the points, and the heights are ellipsoidal.

    Without a system the points lie on a plane, where the grid is the ground.

    >>> east, north = np.array([0.0, 0, -30]), np.array([0.0, -50, 0])
    >>> [float(values[2]) for values in stake_out(None, east, north, np.zeros(3), 0, 1)]
    [270.0, 90.0, 30.0, 30.0]
    """
    to_east, to_north = east - east[station], north - north[station]
    grid = ground = on_plane = np.hypot(to_east, to_north)
    bearing = azimuth = np.degrees(np.arctan2(to_east, to_north)) % 360
    if system is not None:
        system.require_metres()
        lines = reduce_line(system, (east[station], north[station]), (east, north), heights[station], heights)
        bearing, azimuth, grid, ground = lines.bearing_deg, lines.azimuth_deg, lines.grid_m, lines.horizontal_m
    is_at_station = on_plane < SAME_PLACE_M
    bearing, azimuth = (np.where(is_at_station, np.nan, angles) for angles in (bearing, azimuth))
    angle = (azimuth - (np.nan if backsight is None else azimuth[backsight])) % 360
    # A hair under zero wraps to a whole circle.
    return StakeOut(bearing % 360, angle % 360, np.where(is_at_station, 0, grid), np.where(is_at_station, 0, ground))


def filled_heights(heights: Array, station: int) -> Array:
    """A point without a height takes the station's, and a station without one takes the median of the others.

    >>> filled_heights(np.array([np.nan, 10, np.nan, 30]), 1).tolist()
    [10.0, 10.0, 10.0, 30.0]
    """
    is_known = np.isfinite(heights)
    return np.where(is_known, heights, heights[station] if is_known[station] else np.median(heights[is_known]))
