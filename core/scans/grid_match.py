"""How far the printed grid lies from the predicted one, measured in many places all over a sheet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import BILINEAR, Polynomial, rms
from .cross_offsets import cross_offsets
from .line_offsets import line_offsets
from .predicted_grid import EAST, NORTH, Offsets, PredictedGrid
from .thin_lines import ThinLines

# In tolerances: how far off the grid may put a corner, and how much the places along a grid differ.
# The first is about where FrameFit warns of a corner, as a grid that agrees overrules that warning.
_AT_CORNER, _SCATTER = 2.1, 0.6
_FEWEST_SEEN = 6
# Names, towns and the sea hide a part of the lines. A cross is weaker evidence than a piece of a line.
_LINES_SEEN, _CROSSES_SEEN, _SEEN_SPAN = 0.3, 0.5, 0.4
_MOVED_SHARE = 0.05


class Match(NamedTuple):
    grid: PredictedGrid
    spacing: float
    distance: float
    """The root mean square over the sheet, of both directions together."""
    most: float
    """At the worst corner, or in a part of the sheet that has moved."""
    corner_moves: Array
    """From each of the frame's corners to where the printed grid puts it."""

    @property
    def is_close(self) -> bool:
        return self.distance <= self.grid.tolerance and self.most <= _AT_CORNER * self.grid.tolerance


def finest_match(lines: ThinLines, grid: PredictedGrid) -> Match | None:
    return next((match for spacing in grid.spacings if (match := match_grid(lines, grid, spacing))), None)


def match_grid(lines: ThinLines, grid: PredictedGrid, spacing: float) -> Match | None:
    """None unless lines or crosses of this spacing are printed near their predictions, in both directions."""
    east = _as_grid(line_offsets(lines, grid, EAST, spacing), grid, _LINES_SEEN)
    north = east and _as_grid(line_offsets(lines, grid, NORTH, spacing), grid, _LINES_SEEN)
    if not (east and north) and (crosses := cross_offsets(lines, grid, spacing)):
        east, north = (_as_grid(one, grid, _CROSSES_SEEN) if _is_in_all_quarters(one) else None for one in crosses)
    return _measured(grid, spacing, (east, north)) if east and north else None


def _as_grid(offsets: Offsets, grid: PredictedGrid, share: float) -> Offsets | None:
    """Only the places that the others bear out, or None if those make no grid.

    On a real map, up to a fifth of all places have some road or ditch within reach. But those lie at random, while
    a grid follows the sheet's trend, or leaves it together with its neighbours, as at a fold.
    """
    if not _is_grid(offsets, share):
        return None
    scatter = _SCATTER * grid.tolerance
    misses = offsets.near - _trend(offsets, scatter)(offsets.points).real
    around = np.pad(misses, 1, constant_values=np.nan)
    beside = np.array([around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]])
    is_borne_out = (np.abs(misses) <= scatter) | ((np.abs(beside - misses) <= scatter).sum(axis=0) >= 2)
    offsets = offsets._replace(near=np.where(is_borne_out, offsets.near, np.nan))
    return offsets if _is_grid(offsets, share) else None


def _measured(grid: PredictedGrid, spacing: float, east_and_north: Sequence[Offsets]) -> Match:
    distances, at_corners, moved = [], [], 0.0
    scatter = _SCATTER * grid.tolerance
    for offsets in east_and_north:
        trend, far = _trend(offsets, scatter), _moved_together(offsets, scatter)
        # The trend speaks for the places that a wrong corner has put out of reach.
        unseen = np.where(np.isfinite(far), far, trend(offsets.points).real)
        distances.append(rms(np.where(np.isfinite(offsets.near), offsets.near, unseen)[offsets.are_inside]))
        at_corners.append(trend(grid.corners).real)
        moved = max(moved, np.nan_to_num(np.abs(far)).max())
    moves = at_corners[0] + 1j * at_corners[1]
    return Match(grid, spacing, math.hypot(*distances), max(moved, np.abs(moves).max()), moves)


def _is_grid(offsets: Offsets, share: float) -> bool:
    """Whether the places that were seen are many, spread over the sheet, and on one line after the other."""
    seen = np.isfinite(offsets.near)
    counts = seen.sum(axis=1)
    if counts.sum() < max(_FEWEST_SEEN, share * offsets.are_inside.sum()):
        return False
    lines, parts = np.flatnonzero(counts >= counts.max() / 2), np.flatnonzero(seen.sum(axis=0) >= 2)
    return bool(
        min(len(lines), len(parts)) >= 2
        and np.mean(np.diff(lines) == 1) > 0.5
        and min((np.ptp(lines) + 1) / seen.shape[0], (np.ptp(parts) + 1) / seen.shape[1]) >= _SEEN_SPAN
    )


def _is_in_all_quarters(offsets: Offsets) -> bool:
    """Crosses that have moved out of reach are not seen at all, so no large part may be without them."""
    counts = np.array([np.isfinite(offsets.near), offsets.are_inside])
    quarters = [quarter for half in np.array_split(counts, 2, 1) for quarter in np.array_split(half, 2, 2)]
    return all(seen.sum() >= _CROSSES_SEEN / 2 * inside.sum() for seen, inside in quarters)


def _trend(offsets: Offsets, scatter: float) -> Polynomial:
    """Wrong corners move a grid bilinearly. The fit leaves out the places that have caught a road instead."""
    kept = np.isfinite(offsets.near)
    for _ in range(4):
        trend = Polynomial(BILINEAR, offsets.points[kept], offsets.near[kept])
        misses = np.abs(offsets.near - trend(offsets.points).real)
        kept = misses <= max(scatter, 2.5 * np.nanmedian(misses))
    return trend


def _moved_together(offsets: Offsets, scatter: float) -> Array:
    """The far offsets that the next line shares, as beyond a crease or a bad seam, if there are many."""
    is_alike = np.abs(np.diff(offsets.far, axis=0)) <= scatter
    together = np.pad(is_alike, ((1, 0), (0, 0))) | np.pad(is_alike, ((0, 1), (0, 0)))
    are_many = together.sum() >= max(4, _MOVED_SHARE * offsets.are_inside.sum())
    return np.where(together & are_many, offsets.far, np.nan)
