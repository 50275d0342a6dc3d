"""Where a frame's grid lines should lie in a scan, and how closely paper can keep to that."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import BILINEAR, Polynomial, cross
from ..systems.system import System
from .sheet_frame import Frame

ToPixels = Callable[[Array, Array], Array]
EAST, NORTH = 1, 1j
"""Each stands for the lines along which that coordinate is constant."""

# A scan has no scale that can be trusted, but the sheets of all series are 30 to 60 cm on a side.
_SHEET_MM = 400
# Old paper is off by up to a millimetre in places, though not all over, and a corner is known to about a pixel.
_TOLERANCE_MM, _TOLERANCE_PX = 0.65, 1.2
_REACH = 3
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


class Offsets(NamedTuple):
    """How far the print lies east, or north, of some predicted points. Each line has a row, and NaN is for unseen."""

    points: Array
    are_inside: Array
    near: Array
    """Within reach."""
    far: Array
    """Beyond it, where there is nothing near."""


class PredictedGrid:
    """Points and lengths are in the grid's plane, which is the frame's own unless another on its datum is given."""

    def __init__(self, frame: Frame, to_pixels: ToPixels, plane: System | None = None) -> None:
        self.frame, self.to_pixels, self.plane = frame, to_pixels, plane or frame.plane
        self.corners = corners_in(self.plane, frame)
        self.unit_m = self.plane.projection.unit_m
        self.corner_pixels = self.pixels(self.corners)
        side = _mean_side(self.corners)
        self.pixel = side / _mean_side(self.corner_pixels)
        self.millimetre = side / _SHEET_MM
        """About what a millimetre of the paper stands for."""
        self.tolerance = max(_TOLERANCE_MM * self.millimetre, _TOLERANCE_PX * self.pixel)
        self.reach = _REACH * self.tolerance
        """How far from its prediction a line is looked for."""
        self.spacings = round_spacings(self.corners) if frame.has_known_grid else []

    def pixels(self, points: Array) -> Array:
        on_own_plane = _between(self.plane, self.frame.plane, points.ravel())
        return self.to_pixels(*self.frame.off_plane(on_own_plane)).reshape(points.shape)

    def with_corners(self, pixels: Array) -> PredictedGrid:
        fit = Polynomial(BILINEAR, self.frame.corners, pixels)
        return PredictedGrid(self.frame, lambda east, north: fit(self.frame.on_plane(east, north)), self.plane)

    def direction(self, axis: complex) -> complex:
        """Of an axis's lines in the image."""
        start, end = self.pixels(self.corners.mean() + np.array([0, 1j * axis * self.millimetre]))
        return complex((end - start) / abs(end - start))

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

    def crossings(self, spacing: float) -> tuple[Array, Array]:
        """A table of points, with a row for each line of constant east, and whether each is inside the frame."""
        east, north = (
            spacing * np.arange(math.floor(axis.min() / spacing) + 1, math.ceil(axis.max() / spacing))
            for axis in (self.corners.real, self.corners.imag)
        )
        points = east[:, None] + 1j * north
        insets = [_left_of(points, end, start) for start, end in zip(self.corners, np.roll(self.corners, -1))]
        return points, np.min(insets, axis=0) > _CLEAR_OF_FRAME_MM * self.millimetre

    def lines(self, spacing: float) -> list[Array]:
        """As pixels, to be drawn."""
        lines = []
        for pieces in (self.pieces(EAST, spacing), self.pieces(NORTH, spacing)):
            for ends, inside in zip(self.pixels(pieces.ends), pieces.are_inside):
                if inside.any():
                    lines.append(ends[np.append(inside, False) | np.append(False, inside)])
        return lines


def corners_in(plane: System, frame: Frame) -> Array:
    return _between(frame.plane, plane, frame.corners)


def _between(source: System, target: System, points: Array) -> Array:
    if source is target:
        return points
    east, north = target.from_geographic(*source.to_geographic(points.real, points.imag))
    moved: Array = east + 1j * north
    return moved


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
