"""Thin dark lines in a scan, as a sample of its rows and columns crosses them.

A line that runs down the image crosses every row, at whatever angle the paper lay. So the image is read once, and
each guess at its grid then costs only a few sums.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array
from .grey_image import GreyImage

# On half a metre of paper a cell is then 0.2 mm, which is a grid line's width and evens out a printer's screen.
_CELLS = 2500
_CUTS = 600
# On a side, for the sum to fit in 16 bits.
_MOST_SUMMED = 16
WIDEST_CELLS = 3
"""Of a heavy line, or one in a blurred or enlarged scan. Of a line that is up to twice as wide, the middle is seen."""
FULL_INK = 40
"""A line counts no more for being darker than this, so that a few black roads don't outweigh a pale grid."""


@dataclass(frozen=True)
class Cuts:
    """Evenly spaced rows of an image, or its columns. A place is a cell along a cut + i times the cut's number."""

    ink: Array
    """For each cut and cell, how much darker it is than the paper on both sides."""
    are_rows: bool
    cell_px: int
    gap_px: int
    """From one cut to the next."""

    @classmethod
    def of(cls, image: GreyImage, *, are_rows: bool) -> Cuts:
        values = image.values if are_rows else image.values.T
        cell = max(1, min(round(max(values.shape) / _CELLS), _MOST_SUMMED, *values.shape))
        gap = max(cell, round(len(values) / _CUTS))
        cuts, cells = (len(values) - cell) // gap + 1, values.shape[1] // cell
        sums = sum(values[first::gap][:cuts].astype(np.uint16) for first in range(cell))
        sums = sum(np.asarray(sums)[:, first::cell][:, :cells] for first in range(cell))
        grey = np.ascontiguousarray(np.asarray(sums) // cell**2, np.uint8)
        return cls(line_ink(grey, reach=WIDEST_CELLS), are_rows, cell * image.step, gap * image.step)

    def places(self, pixels: Array) -> Array:
        along, across = (pixels.real, pixels.imag) if self.are_rows else (pixels.imag, pixels.real)
        places: Array = along / self.cell_px - 0.5 + 1j * (across - self.cell_px / 2) / self.gap_px
        return places

    def pixels(self, places: Array) -> Array:
        along, across = (places.real + 0.5) * self.cell_px, places.imag * self.gap_px + self.cell_px / 2
        pixels: Array = along + 1j * across if self.are_rows else across + 1j * along
        return pixels

    def around(self, cuts: Array, cells: Array, reach: int) -> Array:
        """The ink within ``reach`` of each cell, along a new last axis. There is none outside the image."""
        width = 2 * reach + 1
        windows = sliding_window_view(np.pad(self.ink, ((1, 1), (width, width))), width, axis=1)
        ink: Array = windows[
            np.clip(cuts + 1, 0, len(windows) - 1), np.clip(cells + reach + 1, 0, windows.shape[1] - 1)
        ]
        return ink


class ThinLines:
    def __init__(self, image: GreyImage) -> None:
        self.image = image
        self.rows, self.columns = Cuts.of(image, are_rows=True), Cuts.of(image, are_rows=False)

    def across(self, direction: complex) -> Cuts:
        """The cuts that cross a line of this direction in the image most squarely."""
        return self.rows if abs(direction.imag) >= abs(direction.real) else self.columns


def line_ink(grey: Array, cell: int = 1, reach: int = 2) -> Array:
    """How much darker each value is than the paper within ``reach`` cells on both sides of it, along the last axis."""
    count, rim = grey.shape[-1], reach * cell
    padded = np.pad(grey, [(0, 0)] * (grey.ndim - 1) + [(rim, rim)], "edge")
    lightest = reduce(np.maximum, (padded[..., first : first + count + rim] for first in range(0, rim + 1, cell)))
    ink: Array = np.minimum(np.minimum(lightest[..., :count], lightest[..., rim:]) - grey, FULL_INK)
    return ink


def prominence(profiles: Array, least_scatter: float) -> Array:
    """How far mean ink stands above the rest of its profile (the last axis), in standard deviations of that rest."""
    lower, middle, upper = np.percentile(profiles, (16, 50, 84), axis=-1, keepdims=True)
    # Blank paper has almost no scatter, and a faint trace on it is still no line.
    ratio: Array = (profiles - middle) / np.maximum((upper - lower) / 2, least_scatter)
    return ratio


def are_peaks(profiles: Array) -> Array:
    peaks = np.zeros(profiles.shape, bool)
    peaks[..., 1:-1] = (profiles[..., 1:-1] > profiles[..., :-2]) & (profiles[..., 1:-1] >= profiles[..., 2:])
    return peaks
