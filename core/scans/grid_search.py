"""Any square grid of lines within a frame, wherever it lies. It tells a wrong place from a sheet with no grid."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array
from ..fitting.polynomial import cross, rms
from .predicted_grid import EAST, NORTH, PredictedGrid
from .thin_lines import ThinLines, are_peaks, prominence

# A grid slants by up to 3° against a frame of meridians, and a wrong name may predict as much the other way.
_MOST_SLANT = math.radians(6.5)
_CUTS, _CELLS, _AROUND = 200, 1000, 12
_INNER_SHARE = 0.94
_PROMINENT = 4.5
_SEEN_SPAN = 0.35
# Paper shrinks unevenly, but by far less.
_SQUARE = 0.04


class PrintedLines(NamedTuple):
    """Parallel and evenly spaced lines, in pixels."""

    points: Array
    """One on each line."""
    direction: complex
    pitch: float

    def distance_px(self, pixels: Array) -> float:
        """The root mean square from some pixels to the nearest line, as if the lines went on beyond those seen."""
        across = cross(np.array(self.direction), pixels[:, None] - self.points)
        nearest = across[np.arange(len(pixels)), np.abs(across).argmin(axis=1)]
        return rms(nearest - self.pitch * np.rint(nearest / self.pitch))


def search_grid(
    lines: ThinLines, grid: PredictedGrid, least_slant_deg: float = 0
) -> dict[complex, PrintedLines] | None:
    """With a least slant against the predicted lines, it finds a second grid that is printed over them."""
    east, north = (_search(lines, grid, axis, math.radians(least_slant_deg)) for axis in (EAST, NORTH))
    if east is None or north is None or abs(east.pitch / north.pitch - 1) > _SQUARE:
        return None
    return {EAST: east, NORTH: north}


def _search(lines: ThinLines, grid: PredictedGrid, axis: complex, least_slant: float) -> PrintedLines | None:
    """Sums the ink along straight lines at each slant, and takes the slant at which most stands out."""
    direction = grid.direction(axis)
    cuts = lines.across(direction)
    corners = cuts.places(grid.corner_pixels)
    centre = corners.mean()
    half_width, half_height = (_INNER_SHARE * np.diff(np.sort(one))[1] / 2 for one in (corners.real, corners.imag))
    if min(half_width, half_height) < 20:
        return None
    numbers = np.unique(np.rint(centre.imag + np.linspace(-half_height, half_height, _CUTS))).astype(np.intp)
    ahead = complex(np.diff(cuts.places(np.array([0, direction])))[0])
    cells = np.rint(centre.real + (numbers - centre.imag) * ahead.real / ahead.imag).astype(np.intp)

    pool = math.ceil(2 * half_width / _CELLS)
    most = math.ceil(math.tan(_MOST_SLANT) * half_height * cuts.gap_px / cuts.cell_px / pool)
    half = int(half_width / pool)
    ink = cuts.around(numbers, cells, (half + most) * pool)[:, :-1]
    ink = np.maximum.reduce([ink[:, first::pool] for first in range(pool)])
    windows, shares = sliding_window_view(ink, 2 * half, axis=1), (numbers - centre.imag) / half_height
    slants = np.arange(-most, most + 1)
    slants = slants[np.abs(slants) >= most * least_slant / _MOST_SLANT]
    starts = most + np.rint(slants[:, None] * np.clip(shares, -1, 1)).astype(np.intp)
    profiles = np.array([windows[np.arange(len(ink)), one].sum(axis=0, dtype=np.uint16) for one in starts]) / len(ink)
    profiles = _above_surroundings(profiles)
    heights = np.where(are_peaks(profiles), prominence(profiles), 0)
    # Many lines must outweigh one, such as a railway.
    best = np.clip(heights - 3, 0, 5).sum(axis=1).argmax()
    places, pitch = _evenly_spaced(np.flatnonzero(heights[best] >= _PROMINENT))
    if len(places) * pitch < _SEEN_SPAN * 2 * half:
        return None

    points = cuts.pixels(centre + (places - half + 0.5) * pool - 0.5)
    slope = ahead.real / ahead.imag + slants[best] * pool / half_height
    along = complex(np.diff(cuts.pixels(np.array([0, slope + 1j])))[0])
    along /= abs(along)
    return PrintedLines(points, along, pitch * pool * cuts.cell_px * max(abs(along.real), abs(along.imag)))


def _above_surroundings(profiles: Array) -> Array:
    """Hills hold more ink than the sea, and that is no line."""
    sums = np.pad(profiles, ((0, 0), (_AROUND + 1, _AROUND)), "reflect").cumsum(axis=1)
    above: Array = profiles - (sums[:, 2 * _AROUND + 1 :] - sums[:, : -2 * _AROUND - 1]) / (2 * _AROUND + 1)
    return above


def _evenly_spaced(places: Array) -> tuple[Array, float]:
    """The places that are in a row of three at the commonest pitch, and that pitch. Others may lie between them."""
    gaps = places[None, :] - places[:, None]
    best, best_pitch = places[:0], 0.0
    for pitch in np.unique(gaps[gaps >= 10]):
        is_next = np.abs(gaps - pitch) <= 1 + pitch / 100
        is_middle = is_next.any(axis=0) & is_next.any(axis=1)
        in_row = is_middle | is_next[is_middle].any(axis=0) | is_next[:, is_middle].any(axis=1)
        # A multiple of the pitch takes in the same places.
        if in_row.sum() > len(best) * (1.2 if pitch > 1.5 * best_pitch else 1):
            best, best_pitch = places[in_row], float(gaps[is_next].mean())
    return best, best_pitch
