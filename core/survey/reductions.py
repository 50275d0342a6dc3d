"""From what the instrument read to the directions and distances of the grid.

A zenith angle z becomes that of the middle of the line, z − (1 − k)·d/2R, which allows for the Earth's curvature and
for refraction k. The rest is ``core.reduction``. The plumb line is taken as the ellipsoid's normal.
Accuracy: a traverse of 2.5 km from exact sights ends within 1 mm.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..reduction import reduce_line
from ..systems.system import System
from .accuracies import ARC_SECOND, REFRACTION
from .sights import NO_POINT, Sights

RADIUS_M = 6_388_000.0
"""Of the Earth in Estonia and Finland, within 0.2 %. It serves for the curvature of a sight."""
_SHORTEST_M = 0.001


class Site(NamedTuple):
    system: System | None = None
    """None for a plane, on which lengths stay as they are on the ground."""
    geoid: Callable[[Array, Array], Array] | None = None
    """The geoid's height at east and north. None if the heights are ellipsoidal."""
    height_m: float | None = None
    """Of the ground, for the points that get no height."""
    refraction: float = REFRACTION


class Levelled(NamedTuple):
    """For each sight, with NaN where it can't be told."""

    horizontal: Array
    """At the mean height of the two ends."""
    climb: Array
    """From the instrument's axis to the prism."""


class Reductions(NamedTuple):
    """For each sight. The lengths are NaN where no distance was measured."""

    horizontal: Array
    height: Array
    """The sight's mean height above the ellipsoid."""
    ellipsoid: Array
    grid: Array
    arc_to_chord: Array
    """What is added to the direction, or to the angle."""
    direction: Array


def levelled(sights: Sights, refraction: float, heights: Array | None = None, spans: Array | None = None) -> Levelled:
    """``heights`` of the points serve a slope distance without a zenith angle.

    ``spans`` are the sights' horizontal lengths from coordinates, which serve a zenith angle without a distance.
    """
    unsloped = sights.horizontal if spans is None else first_given(sights.horizontal, spans)
    zenith = np.where(np.sin(sights.zenith) > 1e-6, sights.zenith, np.nan)
    middle_zenith = zenith - (1 - refraction) * first_given(sights.slope * np.sin(zenith), unsloped) / (2 * RADIUS_M)
    rise = (
        sights.rise if heights is None else first_given(sights.rise, heights[sights.target] - heights[sights.station])
    )
    climb = first_given(
        sights.slope * np.cos(middle_zenith),
        unsloped / np.tan(middle_zenith),
        rise - sights.instrument_h + sights.target_h,
    )
    with np.errstate(invalid="ignore"):
        from_slope = np.sqrt(sights.slope**2 - climb**2)
    # A level distance is better than one that is levelled by heights.
    horizontal = first_given(np.where(np.isnan(zenith), sights.horizontal, from_slope), sights.horizontal, from_slope)
    return Levelled(np.where(horizontal >= _SHORTEST_M, horizontal, np.nan), climb)


def first_given(values: Array, *others: Array) -> Array:
    for other in others:
        values = np.where(np.isnan(values), other, values)
    return values


def ground_height(site: Site, heights: Array) -> float:
    """What a point without a height is taken to have: the user's, or else the mean of the others, or else zero."""
    if site.height_m is not None:
        return site.height_m
    return float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0


def reduced(sights: Sights, lines: Levelled, site: Site, places: Array, heights: Array) -> Reductions:
    """``places`` are north + i·east. They may be some metres off, and are NaN for a point that is not fixed."""
    horizontal, ones = lines.horizontal, np.ones(len(sights))
    if site.system is None:
        return Reductions(horizontal, ones * np.nan, horizontal, horizontal, ones * 0, sights.direction)
    system, climb = site.system, np.nan_to_num(lines.climb)
    axis = first_given(
        heights[sights.station] + np.nan_to_num(sights.instrument_h),
        heights[sights.target] + np.nan_to_num(sights.target_h) - climb,
        ones * ground_height(site, heights),
    )
    start, end = places[sights.station], places[sights.target]
    middle, height = (start + end) / 2, axis + climb / 2
    if site.geoid and (is_placed := np.isfinite(middle)).any():
        height[is_placed] += site.geoid(middle.imag[is_placed], middle.real[is_placed])
    line = reduce_line(system, _east_north(start), _east_north(end), height, height, horizontal)

    def arc_to_chord(to: Array) -> Array:
        return -reduce_line(system, _east_north(start), _east_north(to)).arc_to_chord_arcsec * ARC_SECOND

    correction = arc_to_chord(end)
    if (is_angle := sights.backsight != NO_POINT).any():
        correction -= np.where(is_angle, arc_to_chord(places[sights.backsight]), 0)
    direction = sights.direction + correction
    return Reductions(horizontal, height, line.ellipsoid_m, line.grid_m, correction, direction)


def _east_north(places: Array) -> tuple[Array, Array]:
    return places.imag, places.real
