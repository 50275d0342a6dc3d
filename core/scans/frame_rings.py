"""Frames within frames: the outer ones keep the same distance from the inner one on every side."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .frame_sides import Sides

# Shares of the upright copy's longer side.
_GAPS = np.geomspace(0.006, 0.045, 36)
_FINEST_GRID = 0.012
_STRAY_CELLS = 2.5
"""How far a parallel line may stray from its mean distance."""


def rings(sides: list[Sides], rectangles: Array, size: int) -> tuple[Array, Array]:
    """From 0 to 1: whether another rectangle runs evenly around each, and whether one runs evenly inside it."""
    outside, inside = np.zeros((2, len(rectangles), len(_GAPS)), np.float32)
    for side, lines in zip(sides, rectangles.T):
        outer, inner = _neighbours(side, size)
        outside += outer[lines] / 4
        inside += inner[lines] / 4
    # Two sides of four agree by chance.
    return outside.max(axis=1) ** 3, inside.max(axis=1) ** 3


def _neighbours(side: Sides, size: int) -> tuple[Array, Array]:
    """Arrays of (line, gap): how surely a line of a frame runs that far outside it, and inside it."""
    shared = np.minimum(side.support[:, None], side.support)
    apart = side.inward * (side.places - side.places[:, None])
    distance = (apart * shared).sum(axis=2) / (shared.sum(axis=2) + 1e-6)
    length = side.support.sum(axis=1) + 1e-6
    beside = (shared * (np.abs(apart - distance[..., None]) < _STRAY_CELLS)).sum(axis=2) / length[:, None]
    parallel = np.interp(beside, (0.3, 0.8), (0, 1))
    # Between two frames there is margin. So of two lines, the outer one can't look much more like the map's edge.
    step = (side.step * side.support).sum(axis=1) / length
    is_margin = np.interp(np.sign(distance) * (step[:, None] - step), (0.2, 0.4), (1, 0))

    def at(gaps: Array, slack: float, weights: Array) -> Array:
        is_there = np.abs(distance[..., None] - gaps) < 1 + slack * np.abs(gaps)
        found: Array = (weights[..., None] * is_there).max(axis=1, initial=0)
        return found

    gaps = _GAPS * size
    # Lines that repeat at even distances are a grid.
    no_grid = 1 - np.minimum(at(gaps, 0.15, parallel), at(2 * gaps, 0.12, parallel)) * (_GAPS > _FINEST_GRID)
    return at(-gaps, 0.05, parallel * is_margin) * no_grid, at(gaps, 0.05, parallel * is_margin) * no_grid
