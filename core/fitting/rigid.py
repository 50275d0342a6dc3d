"""The shift and turn that fit points best, with the scale held at 1.

With z and w taken from their centroids, Σ|w − p·z|² is least for p = S / |S|, where S = Σ w·z̄. That holds for a turn
of any size and for points of any scale, and needs no iteration.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array


def best_turn(source: Array, target: Array) -> complex:
    """p, of length 1."""
    return complex(np.exp(1j * np.angle(np.vdot(source - source.mean(), target - target.mean()))))


class Refits(NamedTuple):
    """For each point, what a fit to the others makes of it."""

    errors: Array
    gains: Array
    """How much the sum of squares falls without the point."""
    stiffness: Array
    """The gain for a square metre of error across the point's lever, where the fit gives way most."""
    sum_of_squares: float
    """With all points."""


def refits(source: Array, target: Array) -> Refits:
    z, w = source - source.mean(), target - target.mean()
    # A point is this many times as far from the others' centroid as from that of all.
    lever = len(z) / (len(z) - 1)
    sums = np.vdot(z, w) - lever * w * z.conjugate()
    turn, turns, weights = best_turn(source, target), np.exp(1j * np.angle(sums)), np.abs(sums)
    squares = np.abs(w - turn * z) ** 2
    return Refits(
        lever * (w - turns * z),
        lever * squares + weights * np.abs(turns - turn) ** 2,
        weights / np.maximum(lever * (weights + lever * np.abs(z) ** 2), np.finfo(float).tiny),
        float(squares.sum()),
    )
