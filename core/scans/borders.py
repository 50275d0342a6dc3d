"""The edge at which a scan's margins are cut: a frame on the ground, or a polygon in the image."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import cross
from ..systems.areas import Box
from ..systems.system import System
from .sheet_frame import Frame

# The least and the most that a degree of latitude is.
_SHORTEST_DEGREE_M, _LONGEST_DEGREE_M = 110_500, 111_700
# A torn or trimmed sheet may lack a strip of its frame, but a neighbour's frame lies much further out.
_BEYOND_IMAGE = 0.1


def longest_unit_m(system: System) -> float:
    return _LONGEST_DEGREE_M if system.is_geographic else system.projection.unit_m


def grown(frame: Frame, metres: float) -> Frame:
    """With each side at least so much further out."""
    west, south, east, north = frame.box
    if frame.system.is_geographic:
        up = metres / _SHORTEST_DEGREE_M
        across = up / math.cos(math.radians(min(max(abs(south), abs(north)), 89)))
    else:
        up = across = metres / frame.system.projection.unit_m
    return replace(frame, box=Box(west - across, south - up, east + across, north + up))


@dataclass(frozen=True)
class Border:
    vertices: Array
    """Pixels, x + iy, in their order round it."""

    @property
    def area(self) -> float:
        return abs(float(cross(self.vertices, np.roll(self.vertices, -1)).sum())) / 2

    @property
    def box(self) -> Box:
        return Box.around(self.vertices.real, self.vertices.imag)

    def is_main_part_of(self, size: tuple[int, int]) -> bool:
        """Whether it lies in an image and spans over half of it both ways, as no half or quarter of a sheet does."""
        if not np.isfinite(self.vertices).all():
            return False
        left, top, right, bottom = np.array(self.box) / np.tile(size, 2)
        is_inside = min(left, top) > -_BEYOND_IMAGE and max(right, bottom) < 1 + _BEYOND_IMAGE
        return bool(is_inside and min(right - left, bottom - top) > 0.5)

    @np.errstate(invalid="ignore")
    def holds(self, pixels: Array, reach: float) -> Array:
        """Whether pixels lie inside it, or within a distance of it.

        >>> Border(np.array([0, 10, 10 + 10j, 10j])).holds(np.array([5 + 5j, 10.5 + 5j, 12 + 5j]), 1).tolist()
        [True, True, False]
        """
        is_inside, is_near = np.zeros(pixels.shape, bool), np.zeros(pixels.shape, bool)
        for start, end in zip(self.vertices, np.roll(self.vertices, -1)):
            length = abs(end - start)
            if length:
                # Along the side, and across it.
                offsets = (pixels - start) * ((end - start).conjugate() / length)
                is_beside = (pixels.imag < start.imag) != (pixels.imag < end.imag)
                is_inside ^= is_beside & ((offsets.imag > 0) == (end.imag > start.imag))
                is_near |= (np.abs(offsets.imag) <= reach) & (np.abs(offsets.real - length / 2) <= length / 2 + reach)
        is_inside |= is_near
        return is_inside


def densified(vertices: Array, pieces: int) -> Array:
    """A polygon with each side in so many pieces."""
    points: Array = vertices[:, None] + (np.roll(vertices, -1) - vertices)[:, None] * np.arange(pieces) / pieces
    return points.ravel()
