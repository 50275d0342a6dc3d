"""How far the printed lines lie from the predicted ones, measured piece by piece all over a sheet."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import BILINEAR, Polynomial, rms
from .predicted_grid import EAST, NORTH, Pieces, PredictedGrid
from .thin_lines import ThinLines, are_peaks, prominence

# Old paper is off by up to a millimetre in places, and a corner is known to about a pixel.
_TOLERANCE_MM, _TOLERANCE_PX = 0.8, 1.2
# In tolerances: how far from its prediction a line is looked for, and how far off the grid may put a corner.
_REACH, _AT_CORNER = 2.5, 2.0
_SURROUNDINGS_MM = 20
# In standard deviations. A piece has some 50 tries, in place and slant, so chance passes about once in a hundred.
_PROMINENT = 4.0
_FEWEST_CUTS = 12
_SEEN_SHARE, _SEEN_SPAN, _MOVED_SHARE = 0.25, 0.4, 0.05


class Match(NamedTuple):
    spacing: float
    distance: float
    """The root mean square over the sheet, of both directions together."""
    most: float
    """At the worst corner, or in a part of the sheet that has moved."""
    tolerance: float

    @property
    def is_close(self) -> bool:
        return self.distance <= self.tolerance and self.most <= _AT_CORNER * self.tolerance


def tolerance(grid: PredictedGrid) -> float:
    return max(_TOLERANCE_MM * grid.millimetre, _TOLERANCE_PX * grid.pixel)


def match_grid(lines: ThinLines, grid: PredictedGrid, spacing: float) -> Match | None:
    """None unless lines of this spacing are printed near their predictions, in both directions."""
    distances, at_corners, moved = [], [], 0.0
    for axis in (EAST, NORTH):
        pieces = grid.pieces(axis, spacing)
        near, far = _offsets(lines, grid, axis, pieces, spacing)
        if not _is_grid(pieces, np.isfinite(near)):
            return None
        trend = _trend(pieces.middles, near, tolerance(grid))
        far = _moved_together(far, pieces, tolerance(grid))
        # The trend also speaks for the pieces that a wrong corner has put out of reach.
        offsets = np.where(np.isfinite(near), near, np.where(np.isfinite(far), far, trend(pieces.middles).real))
        distances.append(rms(offsets[pieces.are_inside]))
        at_corners.append(trend(grid.corners).real)
        moved = max(moved, np.nan_to_num(np.abs(far)).max())
    return Match(spacing, math.hypot(*distances), max(moved, np.hypot(*at_corners).max()), tolerance(grid))


def _offsets(lines: ThinLines, grid: PredictedGrid, axis: complex, pieces: Pieces, spacing: float) -> Array:
    """For each piece: how far off the printed line within reach is, and else the clearest one beyond. NaN for none."""
    offsets = np.full((2, *pieces.are_inside.shape), np.nan)
    if not pieces.are_inside.any():
        return offsets
    direction = grid.direction(axis)
    cuts = lines.across(direction)
    cell = cuts.cell_px * grid.pixel * max(abs(direction.real), abs(direction.imag))
    ends = cuts.places(grid.pixels(pieces.ends))
    start, end = ends[:, :-1][pieces.are_inside, None], ends[:, 1:][pieces.are_inside, None]
    third = int(np.median(np.abs((end - start).imag))) // 3
    reach, width = _REACH * tolerance(grid), int(min(spacing / 2, _SURROUNDINGS_MM * grid.millimetre) / cell)
    if 3 * third < _FEWEST_CUTS or width < 5:
        return offsets
    numbers = np.rint(start.imag + (end - start).imag * np.linspace(0, 1, 3 * third))
    exact = start.real + (numbers - start.imag) * (end - start).real / (end - start).imag
    cells = np.rint(exact)
    ink = cuts.around(numbers.astype(np.intp), cells.astype(np.intp), width + 2)
    thirds = ink.reshape(len(ink), 3, third, -1).sum(axis=2, dtype=np.uint16) / np.float32(3 * third)
    profiles = _straightened(thirds)
    heights = np.where(are_peaks(profiles), prominence(profiles), 0)
    steps = np.arange(-width, width + 1)
    is_near = np.abs(steps) * cell <= min(reach, spacing / 5)
    for found, allowed in zip(offsets, (is_near, ~is_near)):
        best = (heights * allowed).argmax(axis=1)
        place = steps[best] + _summit(profiles, best) + (cells - exact).mean(axis=1)
        found[pieces.are_inside] = np.where((heights * allowed).max(axis=1) >= _PROMINENT, place * cell, np.nan)
    offsets[1, np.isfinite(offsets[0])] = np.nan
    return offsets


def _straightened(thirds: Array) -> Array:
    """The sum of each piece's three profiles, at the slant that is sharpest. Warped paper slants a piece a little."""
    size = thirds.shape[-1] - 4
    slanted = np.array(
        [
            thirds[:, 0, 2 - slant :][:, :size] + thirds[:, 1, 2:-2] + thirds[:, 2, 2 + slant :][:, :size]
            for slant in (0, -1, 1, -2, 2)
        ]
    )
    sharpest: Array = slanted.max(axis=0)
    return sharpest


def _summit(profiles: Array, peaks: Array) -> Array:
    """From each peak's cell to the top of a parabola through it and its neighbours."""
    places = np.clip(peaks + np.array([[-1], [0], [1]]), 0, profiles.shape[1] - 1)
    before, top, after = profiles[np.arange(len(peaks)), places]
    shift: Array = (after - before) / np.maximum(2 * (2 * top - before - after), 1e-6)
    return shift


def _is_grid(pieces: Pieces, seen: Array) -> bool:
    """Whether the pieces that were seen are many, spread over the sheet, and on one line after the other."""
    counts = seen.sum(axis=1)
    if counts.sum() < max(6, _SEEN_SHARE * pieces.are_inside.sum()):
        return False
    lines, parts = np.flatnonzero(counts >= counts.max() / 2), np.flatnonzero(seen.sum(axis=0) >= 2)
    return (
        min(len(lines), len(parts)) >= 2
        and bool(np.mean(np.diff(lines) == 1) > 0.5)
        and min((np.ptp(lines) + 1) / seen.shape[0], (np.ptp(parts) + 1) / seen.shape[1]) >= _SEEN_SPAN
    )


def _trend(points: Array, offsets: Array, scatter: float) -> Polynomial:
    """Wrong corners move a grid bilinearly. The fit leaves out the pieces that have caught a road instead."""
    kept = np.isfinite(offsets)
    for _ in range(3):
        trend = Polynomial(BILINEAR, points[kept], offsets[kept])
        misses = np.abs(offsets - trend(points).real)
        kept = misses <= max(scatter / 2, 3 * np.nanmedian(misses))
    return trend


def _moved_together(far: Array, pieces: Pieces, scatter: float) -> Array:
    """Only the offsets that the next line shares, as beyond a crease or a bad seam, and only if they are many."""
    is_alike = np.abs(np.diff(far, axis=0)) <= scatter / 2
    together = np.pad(is_alike, ((1, 0), (0, 0))) | np.pad(is_alike, ((0, 1), (0, 0)))
    are_many = together.sum() >= max(4, _MOVED_SHARE * pieces.are_inside.sum())
    return np.where(together & are_many, far, np.nan)
