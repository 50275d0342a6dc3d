"""Where a frame's grid lines should lie in a scan, and how closely paper can keep to that."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import cross
from .sheet_frame import Frame

ToPixels = Callable[[Array, Array], Array]
EAST, NORTH = 1, 1j
"""Each stands for the lines along which that coordinate is constant."""

# A scan has no scale that can be trusted, but the sheets of all series are 30 to 60 cm on a side.
_SHEET_MM = 400
_ROUND_M = (10, 20, 50, 100, 200, 500, 1000, 2000, 4000, 5000, 10_000, 20_000, 50_000, 100_000)
_SQUARES_A_SIDE = 2.9, 65
_PIECES = 6
# The frame is a line too, and must not be taken for the grid.
_CLEAR_OF_FRAME_MM = 3


class Pieces(NamedTuple):
    """Parallel lines, one a row, that are each cut into pieces."""

    ends: Array
    """In the plane. A line has one more of them than it has pieces."""
    are_inside: Array

    @property
    def middles(self) -> Array:
        middles: Array = (self.ends[:, 1:] + self.ends[:, :-1]) / 2
        return middles


class PredictedGrid:
    """Points and lengths are in the frame's plane, unless their names give another unit."""

    def __init__(self, frame: Frame, to_pixels: ToPixels) -> None:
        self.frame, self._to_pixels, self.corners = frame, to_pixels, frame.corners
        self.unit_m = frame.plane.projection.unit_m
        self.corner_pixels = self.pixels(self.corners)
        side = _mean_side(self.corners)
        self.pixel = side / _mean_side(self.corner_pixels)
        self.millimetre = side / _SHEET_MM
        """About what a millimetre of the paper stands for."""
        self.spacings = round_spacings(self.corners)

    def pixels(self, points: Array) -> Array:
        return self._to_pixels(*self.frame.off_plane(points.ravel())).reshape(points.shape)

    def direction(self, axis: complex) -> complex:
        """Of an axis's lines in the image."""
        start, end = self.pixels(self.corners.mean() + np.array([0, 1j * axis * self.millimetre]))
        return complex(end - start) / abs(end - start)

    def pieces(self, axis: complex, spacing: float) -> Pieces:
        # Turned so that the lines run north.
        north_west, north_east, south_east, south_west = np.roll(self.corners, int(axis == NORTH)) / axis
        clear = _CLEAR_OF_FRAME_MM * self.millimetre
        west, east = min(north_west.real, south_west.real), max(north_east.real, south_east.real)
        x = spacing * np.arange(math.ceil((west + clear) / spacing), math.floor((east - clear) / spacing) + 1)
        south, north = _y_at(x, south_west, south_east) + clear, _y_at(x, north_west, north_east) - clear
        ends = x[:, None] + 1j * np.linspace(south, north, _PIECES + 1, axis=1)
        inside = (_left_of(ends, north_west, south_west) > clear) & (_left_of(ends, south_east, north_east) > clear)
        return Pieces(ends * axis, inside[:, 1:] & inside[:, :-1])

    def lines(self, spacing: float) -> list[Array]:
        """As pixels, to be drawn."""
        lines = []
        for pieces in (self.pieces(EAST, spacing), self.pieces(NORTH, spacing)):
            for ends, inside in zip(self.pixels(pieces.ends), pieces.are_inside):
                if inside.any():
                    lines.append(ends[np.append(inside, False) | np.append(False, inside)])
        return lines


def round_spacings(corners: Array) -> list[int]:
    """Those that a grid on this frame may have, the finest first."""
    fewest, most = _SQUARES_A_SIDE
    return [spacing for spacing in _ROUND_M if fewest <= _mean_side(corners) / spacing <= most]


def _mean_side(corners: Array) -> float:
    return math.sqrt(abs(cross(corners[2] - corners[0], corners[3] - corners[1])) / 2)


def _y_at(x: Array, start: complex, end: complex) -> Array:
    y: Array = np.interp(x, (start.real, end.real), (start.imag, end.imag))
    return y


def _left_of(points: Array, start: complex, end: complex) -> Array:
    distance: Array = cross(np.array(end - start), points - start) / abs(end - start)
    return distance
