"""Values that are known at scattered points, carried to any place."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geodesy.triangulation import Triangulation
from .delaunay import triangulate


class Surface:
    """Complex values at points: linear in their triangles, and beyond those as at the nearest edge."""

    def __init__(self, points: Array, values: Array) -> None:
        self._points, self._values = points, values
        self.triangles, self._hull = triangulate(points)
        self._network = None
        if len(self.triangles):
            planar = [np.column_stack([one.real, one.imag]) for one in (points, values)]
            self._network = Triangulation(planar[0], self.triangles, planar[1])
        else:
            along = np.argsort(points)
            self._hull = np.column_stack([along[:-1], along[1:]])

    def inside(self, points: Array) -> Array:
        if self._network is None:
            return np.full(len(points), np.nan, complex)
        with np.errstate(invalid="ignore"):
            east, north = self._network(points.real, points.imag)
        values: Array = east + 1j * north
        return values

    def __call__(self, points: Array) -> Array:
        values = self.inside(points)
        outside = np.flatnonzero(np.isnan(values))
        nearest = np.full(len(outside), np.inf)
        for start, end in self._hull:
            side, offset = self._points[end] - self._points[start], points[outside] - self._points[start]
            share = np.clip((offset / side).real, 0, 1)
            distance = np.abs(offset - share * side)
            closer = distance < nearest
            nearest[closer] = distance[closer]
            values[outside[closer]] = self._values[start] + share[closer] * (self._values[end] - self._values[start])
        return values
