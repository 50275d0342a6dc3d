"""How well an instrument measures, as the standard errors that weigh its observations."""

from __future__ import annotations

from math import radians, sqrt
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Operand

ARC_SECOND = radians(1 / 3600)
# The air's coefficient of refraction, and by how much it changes in a day.
REFRACTION, _SD_REFRACTION = 0.13, 0.2


class Accuracies(NamedTuple):
    angle_arcsec: float = 3.0
    """Of one reading of either circle."""
    distance_mm: float = 2.0
    distance_ppm: float = 2.0
    centring_mm: float = 2.0
    """Of the instrument and of the target, each: across, and in the height above the mark."""

    @property
    def _both_ends_m(self) -> float:
        return sqrt(2) * self.centring_mm / 1000

    def of_direction(self, length_m: Operand, readings: Operand = 1) -> Array:
        """In radians. Repeats lessen the error of reading, and not that of centring."""
        sd: Array = np.hypot(self.angle_arcsec * ARC_SECOND / np.sqrt(readings), self._both_ends_m / length_m)
        return sd

    def of_distance(self, length_m: Operand) -> Array:
        """Repeats don't lessen it, as most of a distance meter's error is the same each time."""
        sd: Array = np.hypot(self.distance_mm / 1000 + self.distance_ppm * 1e-6 * length_m, self._both_ends_m)
        return sd

    def of_rise(self, length_m: Array, rise_m: Array, readings: Array, radius_m: float) -> Array:
        slope_m = np.hypot(length_m, rise_m)
        along = self.distance_mm / 1000 * rise_m / slope_m
        refraction = _SD_REFRACTION * length_m**2 / (2 * radius_m)
        sd: Array = np.sqrt((self.of_direction(slope_m, readings) * slope_m) ** 2 + along**2 + refraction**2)
        return sd
