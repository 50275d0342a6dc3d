"""What an adjustment leaves of its observations, and the test of σ₀."""

from __future__ import annotations

from math import exp, lgamma, log, nan, sqrt
from typing import NamedTuple

import numpy as np

from ..arrays import Array

DIRECTION, DISTANCE, HEIGHT = "direction", "distance", "height"
SIGMA0_CONFIDENCE = 0.95
# Below this, over 99 % of a blunder goes into the coordinates.
_LEAST_REDUNDANCY = 0.01
_NO_REDUNDANCY = 1e-6


class Residuals(NamedTuple):
    """One entry for each observation, in radians and metres."""

    sight: Array
    kind: Array
    sd: Array
    """As it was expected, before the adjustment."""
    residual: Array
    """Adjusted less observed."""
    redundancy: Array
    spare: int
    """The degrees of freedom."""

    @property
    def sum_of_squares(self) -> float:
        return float(np.sum((self.residual / self.sd) ** 2))

    @property
    def sigma0(self) -> float:
        """NaN without spare observations."""
        return sqrt(self.sum_of_squares / self.spare) if self.spare > 0 else nan

    @property
    def sd_factor(self) -> float:
        """What the points' standard errors are scaled by."""
        return self.sigma0 if self.spare > 0 else 1.0

    @property
    def sigma0_limits(self) -> tuple[float, float]:
        """Between these σ₀ lies, if the observations are as accurate as was expected."""
        if self.spare <= 0:
            return nan, nan
        tail = (1 - SIGMA0_CONFIDENCE) / 2
        low, high = (sqrt(chi_square_quantile(chance, self.spare) / self.spare) for chance in (tail, 1 - tail))
        return low, high

    @property
    def is_too_large(self) -> bool:
        return self.sigma0 > self.sigma0_limits[1]

    @property
    def standardized(self) -> Array:
        """Baarda's w: each residual in its own standard errors. NaN where there is no residual to judge."""
        redundancy = np.where(self.redundancy > _NO_REDUNDANCY, self.redundancy, np.nan)
        standardized: Array = self.residual / self.sd / np.sqrt(redundancy)
        return standardized

    @property
    def unchecked(self) -> Array:
        unchecked: Array = self.redundancy < _LEAST_REDUNDANCY
        return unchecked


def chi_square_quantile(chance: float, degrees: int) -> float:
    """By bisection.

    >>> round(chi_square_quantile(0.975, 3), 3)
    9.348
    """
    low, high = 0.0, degrees + 10 * sqrt(2 * degrees) + 20
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if _chi_square_below(middle, degrees) < chance else (low, middle)
    return low


def _chi_square_below(value: float, degrees: int) -> float:
    """The series of the incomplete gamma function: Abramowitz and Stegun, 6.5.29."""
    a, x = degrees / 2, value / 2
    terms = np.cumprod(x / (a + np.arange(1, 100 + 20 * sqrt(degrees))))
    return exp(a * log(x) - x - lgamma(a + 1)) * (1 + float(terms.sum()))
