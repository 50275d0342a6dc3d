"""Two cones that share one list of coordinates, divided at a parallel.

Source: H. Muischneek (1947), §§ 1 and 4.
The join is not continuous: a thin strip of coordinates fits both zones and another fits neither. There the
north zone is taken, and the point is doubtful.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array, Pair
from ...language import tr
from .base import Distortion, Projection, degrees_text
from .conformal_cone import ConformalCone

# A point on the parallel belongs to the north zone, and must come back as one.
_ROUNDING_M = 1e-6


def by_zone(in_south: Array, south: tuple[Array, ...], north: tuple[Array, ...]) -> tuple[Array, ...]:
    return tuple(np.where(in_south, one, other) for one, other in zip(south, north))


@dataclass(frozen=True)
class TwoZones(Projection):
    north: ConformalCone
    south: ConformalCone
    boundary_deg: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "ellipsoid", self.north.ellipsoid)
        object.__setattr__(self, "meridian_deg", self.north.meridian_deg)

    def south_of_boundary(self, zone: ConformalCone, east: Array, north: Array) -> Array:
        """Whether coordinates, read as that zone's, lie south of the dividing parallel."""
        return zone.apex_distance(east, north) > zone.radius_of(self.boundary_deg) + _ROUNDING_M

    def _readings(self, east: Array, north: Array) -> Pair:
        return (
            self.south_of_boundary(self.north, east, north),
            self.south_of_boundary(self.south, east, north),
        )

    def in_south_zone(self, east: Array, north: Array) -> Array:
        both: Array = np.logical_and(*self._readings(east, north))
        return both

    def doubtful(self, east: Array, north: Array) -> Array:
        one: Array = np.logical_xor(*self._readings(east, north))
        return one

    def has_step_between(self, start: Pair, end: Pair) -> Array:
        differ: Array = self.in_south_zone(*start) != self.in_south_zone(*end)
        return differ

    def _is_south(self, tau: Array) -> Array:
        return tau < math.tan(math.radians(self.boundary_deg) - _ROUNDING_M / 2 / self.ellipsoid.a)

    def project(self, lam: Array, tau: Array) -> Pair:
        east, north = by_zone(self._is_south(tau), self.south.project(lam, tau), self.north.project(lam, tau))
        return east, north

    def unproject(self, east: Array, north: Array) -> Pair:
        lam, tau = by_zone(
            self.in_south_zone(east, north),
            self.south.unproject(east, north),
            self.north.unproject(east, north),
        )
        return lam, tau

    def distortion(self, lam: Array, tau: Array) -> Distortion:
        zones = self.south.distortion(lam, tau), self.north.distortion(lam, tau)
        return Distortion(*by_zone(self._is_south(tau), *zones))

    def grid_distortion(self, east: Array, north: Array) -> Distortion:
        zones = self.south.grid_distortion(east, north), self.north.grid_distortion(east, north)
        return Distortion(*by_zone(self.in_south_zone(east, north), *zones))

    @property
    def proj(self) -> None:
        return None

    @property
    def description(self) -> str:
        return tr(
            "two conformal cones on {ellipsoid}, divided at {parallel}",
            ellipsoid=self.ellipsoid.name,
            parallel=degrees_text(self.boundary_deg),
        )
