"""Looks for a small cross at each predicted crossing. Finland's basic maps and most plans print no more than that."""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array
from .predicted_grid import EAST, NORTH, Offsets, PredictedGrid
from .thin_lines import ThinLines, line_ink

# The part of each arm that is looked at. The smallest crosses are 3 mm wide on half a metre of paper.
_ARM_MM = 0.35, 1.1
_SHORTEST_ARM_PX = 2.5
_CLOSEST_MM = 24
_FAINTEST_INK = 5
# From a crossing to a place where no grid of a round spacing has one, in squares. Such places show what chance gives.
_ASIDE = 0.37 + 0.29j
_CHANCE_PERCENT = 10


def cross_offsets(lines: ThinLines, grid: PredictedGrid, spacing: float) -> tuple[Offsets, Offsets] | None:
    """Eastwards and northwards. None if there are plainly no crosses, or if they would be too small to be seen."""
    value = grid.pixel * lines.image.step
    if spacing < _CLOSEST_MM * grid.millimetre or _ARM_MM[1] * grid.millimetre < _SHORTEST_ARM_PX * value:
        return None
    points, inside = grid.crossings(spacing)
    if not inside.any() or min(lines.image.values.shape) * value < 10 * grid.reach:
        return None
    predicted = grid.pixels(points[inside])
    pixels, ink = _best_crosses(lines, grid, predicted)
    if np.mean(ink > _FAINTEST_INK) < _CHANCE_PERCENT / 100:
        return None
    _, by_chance = _best_crosses(lines, grid, grid.pixels(points[inside] + _ASIDE * spacing))
    is_seen = ink > max(_FAINTEST_INK, np.percentile(by_chance, 100 - _CHANCE_PERCENT))

    # The image's y runs downwards.
    moves = np.conjugate((pixels - predicted) / grid.direction(EAST)) * 1j * grid.pixel
    east, north, none = np.full((3, *points.shape), np.nan)
    east[inside], north[inside] = np.where(is_seen, [moves.real, moves.imag], np.nan)
    return Offsets(points, inside, east, none), Offsets(points.T, inside.T, north.T, none.T)


def _best_crosses(lines: ThinLines, grid: PredictedGrid, pixels: Array) -> tuple[Array, Array]:
    """The likeliest middle of a cross within reach of each pixel, and the mean ink of its faintest arm."""
    image, cell = lines.image, lines.rows.cell_px // lines.image.step
    value = grid.pixel * image.step
    along = np.linspace(*_ARM_MM, 5) * grid.millimetre / value
    reach, rim = math.ceil(grid.reach / value), math.ceil(along[-1]) + 2 * cell
    windows = sliding_window_view(image.values, (2 * (reach + rim) + 1,) * 2)
    top, left = (
        np.clip(np.floor(axis / image.step).astype(np.intp) - reach - rim, 0, count - 1)
        for axis, count in zip((pixels.imag, pixels.real), windows.shape)
    )
    patches, size = windows[top, left], 2 * reach + 1

    arms = []
    for direction in grid.direction(EAST), grid.direction(NORTH):
        is_upright = lines.across(direction).are_rows
        ink = line_ink(patches, cell) if is_upright else line_ink(patches.swapaxes(1, 2), cell).swapaxes(1, 2)
        for steps in np.round(along * direction), np.round(-along * direction):
            starts = [(rim + int(step.imag), rim + int(step.real)) for step in steps]
            arms.append(np.sum([ink[:, y : y + size, x : x + size] for y, x in starts], axis=0, dtype=np.uint16))
    faintest = np.min(arms, axis=0).reshape(len(pixels), -1) / len(along)
    # The other arms settle a tie, as where the ink is full across a line's width.
    row, column = np.divmod((faintest + np.sum(arms, axis=0).reshape(len(pixels), -1) / 1000).argmax(axis=1), size)
    return (left + column + 1j * (top + row) + (rim + 0.5) * (1 + 1j)) * image.step, faintest.max(axis=1)
