"""Linear interpolation in a network of triangles, found through a grid index.

Source: JHS 154, annex 5, the affine transformation triangle by triangle. PROJ calls it ``tinshift``.
Accuracy: within 0.1 mm of PROJ.
Domain: the triangles, with their edges and vertices. Outside them the result is NaN.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..arrays import Array, expand_runs

# In barycentric units: 0.05 mm on a 50 km side, which absorbs the rounding of a projection.
_ON_EDGE = 1e-9
_CELLS_PER_TRIANGLE = 64
_MOST_CELLS = 250_000


class Triangulation:
    """Values given at the vertices, as a function of position."""

    def __init__(
        self, vertices: Array, triangles: Array, values: Array, keep_going: Callable[[], None] = lambda: None
    ) -> None:
        """Shapes: vertices (n, 2), east first; triangles (m, 3) of vertex numbers; values (n, k)."""
        self._origin = vertices.min(axis=0)
        corners = (vertices - self._origin)[triangles]
        sides = corners[:, 1:] - corners[:, :1]
        has_area = sides[:, 0, 0] * sides[:, 1, 1] != sides[:, 0, 1] * sides[:, 1, 0]
        corners, sides, triangles = corners[has_area], sides[has_area], triangles[has_area]
        if not len(triangles):
            raise ValueError("no triangle has an area")
        # Row i of a triangle's matrix turns (east, north, 1) into the weight of its vertex i + 1.
        gradients = np.linalg.inv(sides).transpose(0, 2, 1)
        weights = np.concatenate([gradients, -gradients @ corners[:, 0, :, None]], axis=2)
        at_corners = values[triangles]
        planes = (at_corners[:, 1:] - at_corners[:, :1]).transpose(0, 2, 1) @ weights
        planes[:, :, 2] += at_corners[:, 0]
        self._weights, self._planes = _columns(weights), _columns(planes)
        keep_going()
        self._build_index(corners, weights)

    def _build_index(self, corners: Array, weights: Array) -> None:
        """For each cell of a square grid, list the triangles that touch it, the likeliest first."""
        size = corners.max(axis=(0, 1))
        cells = min(_CELLS_PER_TRIANGLE * len(corners), _MOST_CELLS)
        self._side = max(math.sqrt(size[0] * size[1] / cells), size.max() / 4096)
        # One empty ring of cells surrounds the network, and takes every point beyond it.
        self._shape = (size / self._side).astype(int) + 5
        low = (corners.min(axis=1) / self._side + 1.99).astype(int)
        span = (corners.max(axis=1) / self._side + 2.01).astype(int) - low + 1
        triangle, place = expand_runs(span[:, 0] * span[:, 1])
        row, column = np.divmod(place, span[triangle, 0])
        column, row = column + low[triangle, 0], row + low[triangle, 1]

        weights = np.concatenate([weights, (0, 0, 1) - weights.sum(axis=1, keepdims=True)], axis=1)[triangle]
        east, north = ((index[:, None] - 1.5) * self._side for index in (column, row))
        at_centre = weights[..., 0] * east + weights[..., 1] * north + weights[..., 2]
        within_cell = (np.abs(weights[..., 0]) + np.abs(weights[..., 1])) * self._side / 2
        depth = ((at_centre + 2 * _ON_EDGE) / within_cell).min(axis=1)
        touches = depth >= -1
        cell = (row * self._shape[0] + column)[touches]
        order = np.lexsort((-depth[touches], cell))
        self._candidates = np.append(triangle[touches][order], -1)
        self._count = np.bincount(cell, minlength=self._shape[0] * self._shape[1])
        self._start = np.cumsum(self._count) - self._count
        self._likeliest = np.where(self._count > 0, self._candidates[self._start], -1)

    def _holds(self, triangle: Array, east: Array, north: Array) -> Array:
        first, second = _evaluate(self._weights, triangle, east, north)
        inside: Array = (np.minimum(first, second) >= -_ON_EDGE) & (first + second <= 1 + _ON_EDGE)
        return inside

    def _locate(self, east: Array, north: Array) -> Array:
        """Each point's triangle, or -1."""
        # Unlike clip, fmax and fmin send NaN to the empty ring.
        column, row = (
            np.fmin(np.fmax(axis / self._side + 2, 0), cells - 1).astype(np.intp)
            for axis, cells in zip((east, north), self._shape)
        )
        cell = row * self._shape[0] + column
        triangle: Array = self._likeliest.take(cell)
        missed = np.flatnonzero(~self._holds(triangle, east, north))
        if len(missed):
            triangle[missed] = -1
            point, place = expand_runs(self._count[cell[missed]])
            point = missed[point]
            candidate = self._candidates[self._start[cell[point]] + place]
            found = self._holds(candidate, east[point], north[point])
            triangle[point[found]] = candidate[found]
        return triangle

    def __call__(self, east: Array, north: Array) -> list[Array]:
        """The k values at one block of points."""
        east, north = east - self._origin[0], north - self._origin[1]
        return _evaluate(self._planes, self._locate(east, north), east, north)


def _columns(planes: Array) -> Array:
    """Planes (triangle, k, 3) laid out for gathering, with a last triangle of NaN for index -1."""
    padded = np.concatenate([planes, np.full_like(planes[:1], np.nan)])
    return np.ascontiguousarray(padded.transpose(1, 2, 0))


def _evaluate(planes: Array, triangle: Array, east: Array, north: Array) -> list[Array]:
    return [a.take(triangle) * east + b.take(triangle) * north + c.take(triangle) for a, b, c in planes]
