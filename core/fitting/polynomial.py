"""A polynomial from one plane to another, fitted by least squares.

Points are complex numbers, x + iy. They are taken from their centre and scaled to their spread, so seven-digit
coordinates lose nothing.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array

Powers = Sequence[tuple[int, int]]
"""The powers of x and of y in each term."""

BILINEAR: Powers = ((0, 0), (1, 0), (0, 1), (1, 1))
_NEWTON_STEPS = 12


def of_order(order: int) -> Powers:
    return [(total - of_y, of_y) for total in range(order + 1) for of_y in range(total + 1)]


AFFINE = of_order(1)


class Polynomial:
    def __init__(self, powers: Powers, source: Array, target: Array) -> None:
        self._powers = powers
        self._centre = complex(source.mean())
        self._spread = float(np.abs(source - self._centre).max()) or 1.0
        self._origin = complex(target.mean())
        self._design = np.column_stack(self._terms(source))
        self._coefficients, _, rank, _ = np.linalg.lstsq(self._design, target - self._origin, rcond=1e-7)
        self.is_determined = rank == len(powers)
        self.residuals: Array = target - self(source)
        """From each fitted point to its true place."""

    def _terms(self, points: Array) -> list[Array]:
        z = (points - self._centre) / self._spread
        return [z.real**of_x * z.imag**of_y for of_x, of_y in self._powers]

    def __call__(self, points: Array) -> Array:
        result: Array = self._origin + sum(term * c for term, c in zip(self._terms(points), self._coefficients))
        return result

    @property
    def leave_one_out(self) -> Array:
        """Each point's residual from a fit to the others. NaN where they can't fix the polynomial."""
        redundancy = 1 - np.sum(np.linalg.qr(self._design)[0] ** 2, axis=1)
        return np.where(redundancy > 1e-6, self.residuals / np.maximum(redundancy, 1e-6), np.nan)

    def slopes(self, points: Array) -> tuple[Array, Array]:
        """How far the result moves for a unit step in x, and for one in y."""
        step = 1e-4 * self._spread
        along_x, along_y = ((self(points + way * step) - self(points - way * step)) / (2 * step) for way in (1, 1j))
        return along_x, along_y

    def inverse(self, targets: Array) -> Array:
        """By Newton's method from the centre. NaN where that finds nothing."""
        points = np.full(np.shape(targets), self._centre)
        with np.errstate(all="ignore"):
            for _ in range(_NEWTON_STEPS):
                (along_x, along_y), miss = self.slopes(points), targets - self(points)
                step = (cross(miss, along_y) + 1j * cross(along_x, miss)) / cross(along_x, along_y)
                points = points + step
            return np.where(np.abs(step) < 1e-6 * self._spread, points, complex(np.nan, np.nan))


def cross(one: Array, other: Array) -> Array:
    """The signed area between two vectors: positive if the second lies anticlockwise from the first."""
    area: Array = (np.conjugate(one) * other).imag
    return area


def rms(vectors: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(vectors) ** 2)))
