"""True lengths and areas of shapes that are drawn on a grid, with edges that are straight on that grid.

A length is the sum of geodesics along pieces of at most ``LONGEST_PIECE_M``. An area is the integral of the
reciprocal area scale over a fan of triangles, by Dunavant's six-point rule (1985).
Accuracy: within 0.01 ppm of GeographicLib on shapes up to 300 km across.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Array, blockwise, expand_runs
from ..geodesy import geodesic
from ..systems.system import System
from ..wkb import Role, Vertices
from .lines import height_factor_at

LONGEST_PIECE_M = 5000
_MOST_PIECES = 200
# Sampling a terrain multiplies the points. This keeps the memory flat.
_POINTS_AT_ONCE = 65_536
# Each orbit of the rule: a barycentric coordinate that appears twice, and the weight of its three points.
_ORBITS = ((0.445948490915965, 0.223381589678011), (0.091576213509771, 0.109951743655322))
_INTERIOR_ROWS = 16

Heights = Callable[[Array, Array, Array], Array]
"""Ellipsoidal heights from east, north and Z."""


class Measures(NamedTuple):
    """One value a geometry. The length of a polygon is its perimeter, holes included."""

    grid_m: Array
    ellipsoid_m: Array
    ground_m: Array
    grid_m2: Array
    ellipsoid_m2: Array
    ground_m2: Array


def measure(
    system: System,
    shapes: Vertices,
    east: Array,
    north: Array,
    heights: Heights | None = None,
    terrain_step_m: float | None = None,
) -> Measures:
    """Measure geometries without arcs, whose vertices lie at ``east`` and ``north`` of a system.

    The ground is level, at the shape's height. With ``terrain_step_m`` the heights are a terrain, which is
    sampled that densely along lines, and across the inside of polygons.
    """
    system.require_metres()
    first = shapes.segment_starts
    with np.errstate(all="ignore"):
        grid = np.hypot(east[first + 1] - east[first], north[first + 1] - north[first])
        step = min(terrain_step_m or LONGEST_PIECE_M, LONGEST_PIECE_M)
        pieces = np.fmin(np.ceil(grid / step), _MOST_PIECES).astype(np.intp)
        lengths = np.empty((2, len(first)))
        for part in _portions(pieces, north[first]):
            lengths[:, part] = _segment_lengths(system, (east, north, shapes.z), first[part], pieces[part], heights)
        grid_length, length, ground_length = (
            np.bincount(shapes.owner[first], values, len(shapes)).astype(float) for values in (grid, *lengths)
        )
        grid_area, area = _areas(system, shapes, east, north)
        area[np.isnan(length)] = np.nan
        ground_area = area
        if heights:
            lift = _terrain_lift(system, shapes, east, north, heights) if terrain_step_m else ground_length / length
            ground_area = np.where(area == 0, 0, area * lift**2)
    return Measures(grid_length, length, ground_length, grid_area, area, ground_area)


def level_of(system: System, east: float, north: float, ellipsoid_m2: float, ground_m2: float) -> float:
    """The height above the ellipsoid at which a shape near a grid point has that area on the ground."""
    radius = system.ellipsoid.mean_radius(system.to_geographic(east, north)[1])
    return float(radius * (np.sqrt(ground_m2 / ellipsoid_m2) - 1))


def _portions(point_counts: Array, north: Array) -> list[Array]:
    """The indexes of some items, about ``_POINTS_AT_ONCE`` points at a time.

    They go from south to north, so that each portion needs only a band of the terrain.
    """
    order = np.argsort(north)
    portion = np.cumsum(point_counts[order]) // _POINTS_AT_ONCE
    return np.split(order, np.flatnonzero(np.diff(portion)) + 1)


def _segment_lengths(
    system: System, vertices: tuple[Array, Array, Array], first: Array, pieces: Array, heights: Heights | None
) -> list[Array]:
    """On the ellipsoid and on the ground, for the segments that start at the vertices ``first``."""
    segment, place = expand_runs(pieces)
    start, (east, north, z) = first[segment], vertices

    def along(values: Array, share: float) -> Array:
        between: Array = values[start] + (values[start + 1] - values[start]) * (place + share) / pieces[segment]
        return between

    true = ground = _geodesic_lengths(system, along(east, 0), along(north, 0), along(east, 1), along(north, 1))
    if heights:
        middle = along(east, 0.5), along(north, 0.5)
        ground = true / height_factor_at(system, *middle, heights(*middle, along(z, 0.5)))
    return [np.bincount(segment, values, len(first)) for values in (true, ground)]


def _geodesic_lengths(system: System, *ends: Array) -> Array:
    def block(e1: Array, n1: Array, e2: Array, n2: Array) -> list[Array]:
        unproject = system.projection.unproject
        length = geodesic.inverse(system.ellipsoid, unproject(e1, n1), unproject(e2, n2))[0]
        return [np.where(system.projection.has_step_between((e1, n1), (e2, n2)), np.nan, length)]

    lengths: Array = blockwise(block, *ends)[0]
    return lengths


def _areas(system: System, shapes: Vertices, east: Array, north: Array) -> tuple[Array, Array]:
    """On the grid and on the ellipsoid."""
    first = shapes.segment_starts[shapes.role[shapes.segment_starts] >= Role.SHELL]
    ring, point = shapes.run[first], east + 1j * north
    hub = point[(np.cumsum(shapes.run_length) - shapes.run_length)[ring]]
    a, b = point[first] - hub, point[first + 1] - hub
    triangle = (a.conjugate() * b).imag / 2
    shrink = np.zeros(len(first))
    for twice, weight in _ORBITS:
        for s, t in (twice, twice), (twice, 1 - 2 * twice), (1 - 2 * twice, twice):
            node = hub + s * a + t * b
            shrink += weight / system.factors(node.real, node.imag).area_scale
    sign = np.where(shapes.run_role == Role.HOLE, -1, 1)
    grid, true = (
        np.bincount(shapes.run_owner, sign * np.abs(np.bincount(ring, parts, len(sign))), len(shapes)).astype(float)
        for parts in (triangle, triangle * shrink)
    )
    return grid, true


def _terrain_lift(system: System, shapes: Vertices, east: Array, north: Array, heights: Heights) -> Array:
    """(R + h)/R, averaged over each polygon by lines across it, with as many points on each crossing."""
    first = shapes.segment_starts[shapes.role[shapes.segment_starts] >= Role.SHELL]
    ring, y1, y2 = shapes.run[first], north[first], north[first + 1]
    part = np.cumsum(shapes.run_role != Role.HOLE)[ring]
    south, top = np.full((2, len(shapes.run_role) + 1), [[np.inf], [-np.inf]])
    np.minimum.at(south, part, y1)
    np.maximum.at(top, part, y1)
    spacing = (top - south) / _INTERIOR_ROWS
    low, high = (np.nan_to_num(np.ceil((y - south[part]) / spacing[part] - 0.5)) for y in np.sort([y1, y2], axis=0))
    edge, place = expand_runs((high - low).astype(np.intp))
    row, part = low[edge] + place, part[edge]
    y, start = south[part] + (row + 0.5) * spacing[part], first[edge]
    x = east[start] + (y - y1[edge]) / (y2 - y1)[edge] * (east[start + 1] - east[start])
    # Along a line, crossings come in pairs: in, then out.
    order = np.lexsort((x, row, part))
    enter, leave = order[: len(order) - 1 : 2], order[1::2]
    width = x[leave] - x[enter]
    lift = np.empty(len(enter))
    for some in _portions(np.full(len(enter), _INTERIOR_ROWS), y[enter]):
        at_east = (
            x[enter[some], None] + width[some, None] * (np.arange(_INTERIOR_ROWS) + 0.5) / _INTERIOR_ROWS
        ).ravel()
        at_north = np.repeat(y[enter[some]], _INTERIOR_ROWS)
        lowering = height_factor_at(system, at_east, at_north, heights(at_east, at_north, at_north * np.nan))
        lift[some] = (1 / lowering).reshape(-1, _INTERIOR_ROWS).mean(axis=1)
    owner, weight = shapes.owner[start[enter]], width * spacing[part[enter]]
    weighted = np.bincount(owner, weight * lift, len(shapes))
    mean: Array = weighted / np.bincount(owner, weight, len(shapes))
    return mean
