"""Looks for each piece of a predicted line in the scan."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .predicted_grid import Offsets, PredictedGrid
from .thin_lines import WIDEST_CELLS, ThinLines, are_peaks, prominence

_SURROUNDINGS_MM = 20
# In standard deviations of the ink beside the piece, so that a busy map needs a clearer line than a blank one.
_PROMINENT = 4.0
# In grey levels, all along the piece. A few crosses give less, and so does a line that slants across it.
_FAINTEST_INK = 6
_FEWEST_CUTS, _FEWEST_CELLS = 12, 5
# In cells from the middle third of a piece to the next. Warped paper slants a piece a little.
_SLANTS = range(-2, 3)


def line_offsets(lines: ThinLines, grid: PredictedGrid, axis: complex, spacing: float) -> Offsets:
    pieces = grid.pieces(axis, spacing)
    inside = pieces.are_inside
    offsets = Offsets(pieces.middles, inside, np.full(inside.shape, np.nan), np.full(inside.shape, np.nan))
    if not inside.any():
        return offsets
    direction = grid.direction(axis)
    cuts = lines.across(direction)
    # What a step of one cell along a cut adds to the coordinate. It is negative where that falls.
    cell = cuts.cell_px * grid.pixel * (-direction.imag if cuts.are_rows else direction.real)
    ends = cuts.places(grid.pixels(pieces.ends))
    start, end = ends[:, :-1][inside, None], ends[:, 1:][inside, None]
    third = int(np.median(np.abs((end - start).imag))) // 3
    width = int(min(spacing / 2, _SURROUNDINGS_MM * grid.millimetre) / abs(cell))
    if 3 * third < _FEWEST_CUTS or width < _FEWEST_CELLS:
        return offsets

    numbers = np.rint(start.imag + (end - start).imag * np.linspace(0, 1, 3 * third))
    exact = start.real + (numbers - start.imag) * (end - start).real / (end - start).imag
    cells = np.rint(exact)
    ink = cuts.around(numbers.astype(np.intp), cells.astype(np.intp), width + max(_SLANTS))
    profiles = _sharpest(ink.reshape(len(ink), 3, third, -1).sum(axis=2, dtype=np.uint16)) / (3 * third)
    heights = np.where(are_peaks(profiles), prominence(profiles, _FAINTEST_INK / _PROMINENT), 0)
    steps = np.arange(-width, width + 1)
    is_near = np.abs(steps * cell) <= min(grid.reach, spacing / 5)
    for found, allowed in (offsets.near, is_near), (offsets.far, ~is_near):
        best = (heights * allowed).argmax(axis=1)
        place = steps[best] + _to_middle(profiles, best) + (cells - exact).mean(axis=1)
        found[inside] = np.where((heights * allowed).max(axis=1) >= _PROMINENT, place * cell, np.nan)
    offsets.far[np.isfinite(offsets.near)] = np.nan
    return offsets


def _sharpest(thirds: Array) -> Array:
    """The sum of each piece's three profiles, at the slant that gives most ink in each place."""
    spare = max(_SLANTS)

    def moved(third: int, cells: int) -> Array:
        return thirds[:, third, spare + cells : thirds.shape[-1] - spare + cells]

    sums: Array = np.max([moved(0, -slant) + moved(1, 0) + moved(2, slant) for slant in _SLANTS], axis=0)
    return sums


def _to_middle(profiles: Array, peaks: Array) -> Array:
    """From each peak's cell to the middle of its upper half. A heavy line has a flat top, which peaks anywhere."""
    steps = np.arange(1 - WIDEST_CELLS, WIDEST_CELLS)[:, None]
    around = profiles[np.arange(len(peaks)), np.clip(peaks + steps, 0, profiles.shape[1] - 1)]
    weights = np.maximum(around - (around.min(axis=0) + around.max(axis=0)) / 2, 1e-6)
    shift: Array = (steps * weights).sum(axis=0) / weights.sum(axis=0)
    return shift
