"""Gauss-Krüger zones in one list, where the millions of each easting are the number of its zone.

Accuracy and domain: each zone's own. An easting that starts with no zone's number is NaN.
A place is projected into the zone with the nearest meridian.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array, Operand, Pair
from ...language import tr
from .base import Distortion, Projection
from .transverse_mercator import TransverseMercator


def zone_number(east: Operand | list[float]) -> Any:
    """
    >>> zone_number(25_496_000.0).item()
    25.0
    """
    return np.floor(np.divide(east, 1e6))


@dataclass(frozen=True)
class NumberedZones(Projection):
    zones: tuple[TransverseMercator, ...]
    """From west to east."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "ellipsoid", self.zones[0].ellipsoid)
        object.__setattr__(self, "meridian_deg", self.zones[len(self.zones) // 2].meridian_deg)

    def _nearest(self, lam: Array) -> Array:
        meridians = np.radians([zone.meridian_deg for zone in self.zones])
        numbers: Array = zone_number([zone.false_east for zone in self.zones])
        return numbers[np.searchsorted((meridians[:-1] + meridians[1:]) / 2, lam)]

    def _each_in_its_zone(
        self, numbers: Array, method: Callable[..., Sequence[Array]], result_count: int, *points: Array
    ) -> Array:
        results = np.full((result_count, len(numbers)), np.nan)
        for zone in self.zones:
            here = numbers == zone_number(zone.false_east)
            if here.any():
                results[:, here] = method(zone, *(axis[here] for axis in points))
        return results

    def project(self, lam: Array, tau: Array) -> Pair:
        numbers = self._nearest(lam)
        east, north = self._each_in_its_zone(numbers, TransverseMercator.project, 2, lam, tau)
        # Far beyond the outer zones an easting would start with another number.
        readable = zone_number(east) == numbers
        return np.where(readable, east, np.nan), np.where(readable, north, np.nan)

    def unproject(self, east: Array, north: Array) -> Pair:
        lam, tau = self._each_in_its_zone(zone_number(east), TransverseMercator.unproject, 2, east, north)
        return lam, tau

    def distortion(self, lam: Array, tau: Array) -> Distortion:
        return Distortion(*self._each_in_its_zone(self._nearest(lam), TransverseMercator.distortion, 4, lam, tau))

    def grid_distortion(self, east: Array, north: Array) -> Distortion:
        return Distortion(
            *self._each_in_its_zone(zone_number(east), TransverseMercator.grid_distortion, 4, east, north)
        )

    def has_step_between(self, start: Pair, end: Pair) -> Array:
        differ: Array = zone_number(start[0]) != zone_number(end[0])
        return differ

    @property
    def proj(self) -> None:
        return None

    @property
    def description(self) -> str:
        return tr(
            "transverse Mercator on {ellipsoid}, each point in the zone that its easting starts with",
            ellipsoid=self.ellipsoid.name,
        )
