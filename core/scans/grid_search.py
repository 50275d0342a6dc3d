"""Any square grid of lines within a frame, wherever it lies. It tells a wrong place from a sheet with no grid."""

from __future__ import annotations

import bisect
import itertools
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
# In standard deviations, and in grey levels.
_PROMINENT, _FAINTEST_INK = 4.5, 3
_FEWEST_LINES, _MOST_LINES, _SEEN_SPAN = 3, 80, 0.35
_CLOSEST_CELLS, _SLACK_CELLS = 10, 3.5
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
    starts = most + np.rint(slants[:, None] * np.clip(shares, -1, 1)).astype(np.intp)
    profiles = np.array([windows[np.arange(len(ink)), one].sum(axis=0, dtype=np.uint16) for one in starts]) / len(ink)
    profiles = _above_surroundings(profiles)
    sharpness = (np.maximum(profiles, 0) ** 3).sum(axis=1)
    # Heavy lines still show at a slant beside their own, but only less and less sharply.
    are_tried = are_peaks(sharpness) & (np.abs(slants) >= most * least_slant / _MOST_SLANT)
    if not are_tried.any():
        return None
    best = (sharpness * are_tried).argmax()
    heights = prominence(profiles[best], _FAINTEST_INK / _PROMINENT)
    places, pitch = _evenly_spaced(np.where(are_peaks(heights), heights, 0))
    if len(places) * pitch <= _SEEN_SPAN * 2 * half:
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


def _evenly_spaced(heights: Array) -> tuple[Array, float]:
    """The longest row of evenly spaced peaks, and their pitch. It is empty if chance could give it."""
    clearest = np.argsort(-heights)[:_MOST_LINES]
    places = sorted(clearest[heights[clearest] >= _PROMINENT].tolist())
    if len(places) < _FEWEST_LINES:
        return np.empty(0), 0
    rows = [_row_from(places, first, second) for first, second in itertools.combinations(places, 2)]
    best = max(rows, key=len)
    if len(best) < max(_FEWEST_LINES, len(places) / 3):
        return np.empty(0), 0
    return np.array(best), (best[-1] - best[0]) / (len(best) - 1)


def _row_from(places: list[int], first: int, second: int) -> list[int]:
    """The places that follow on from two, each as far from the last."""
    row = [first, second]
    while second - first >= _CLOSEST_CELLS:
        pitch = (row[-1] - first) / (len(row) - 1)
        after = bisect.bisect(places, row[-1] + pitch)
        nearest = min(places[after - 1 : after + 1], key=lambda place: abs(place - row[-1] - pitch))
        # Whole cells, and a fold that swallows a millimetre.
        if abs(nearest - row[-1] - pitch) > min(_SLACK_CELLS, pitch / 8):
            break
        row.append(nearest)
    return row
