"""How a triangulation would interpolate at a control point if that point were not there.

Only the triangles among the point's neighbours change, and only the one that covers its place is sought.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import Array, Pair
from ..geodesy.triangulation import heights_of, rounding_of
from .delaunay import OUTSIDE, Delaunay, in_circle
from .lattice import Point, rounded, turn
from .polynomial import cross

Three = tuple[int, int, int]


def stand_ins(points: Array, delaunay: Delaunay, keep_going: Callable[[], None]) -> Pair:
    """For each point, three of its neighbours and their weights."""
    corners, weights = np.empty((len(points), 3), np.intp), np.empty((len(points), 3))
    places, is_inner = points.tolist(), np.ones(len(points), bool)
    for index, following in enumerate(delaunay.following[:-1]):
        ring = [following[OUTSIDE if OUTSIDE in following else next(iter(following))]]
        for _ in range(len(following) - 1):
            ring.append(following[ring[-1]])
        if ring[-1] == OUTSIDE:
            keep_going()
            start, end, share = _nearest_side(places, _new_hull(delaunay.at, ring[:-1]), places[index])
            corners[index], weights[index], is_inner[index] = (start, end, end), (1 - share, share, 0), False
        else:
            corners[index] = _covering(delaunay.at, ring, delaunay.at[index], keep_going)
    inner = np.flatnonzero(is_inner)
    exact, on_lattice = (_weights(one[corners[inner]] - one[inner, None]) for one in (points, rounded(points)))
    # A sliver that is thinner than the lattice may miss the point's true place.
    weights[inner] = np.where((exact >= -1e-6).all(axis=1, keepdims=True), exact, on_lattice)
    # A sliver without an area is in no fit, so a point on a straight line gets its two neighbours along that line.
    rounding = rounding_of(points)
    spans = np.where(is_inner[:, None], corners, np.column_stack([corners[:, :2], np.arange(len(points))]))
    for index in np.flatnonzero(np.abs(heights_of(points[spans])) <= rounding).tolist():
        keep_going()
        neighbours = [one for one in delaunay.following[index] if one != OUTSIDE]
        line = places[corners[index, 1]] - places[corners[index, 0]]
        offsets = [((places[one] - places[index]) * abs(line) / line, one) for one in neighbours]
        on_line = sorted((offset.real, one) for offset, one in offsets if abs(offset.imag) <= rounding)
        for (before, start), (after, end) in zip(on_line, on_line[1:]):
            if before < 0 < after:
                corners[index], weights[index] = (start, end, end), np.array([after, -before, 0]) / (after - before)
    return corners, weights


def _weights(corners: Array) -> Array:
    """Barycentric, of the origin."""
    areas = cross(np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1))
    with np.errstate(all="ignore"):
        weights: Array = areas / areas.sum(axis=1, keepdims=True)
    return weights


def _covering(at: list[Point], ring: list[int], place: Point, keep_going: Callable[[], None]) -> Three:
    """Delaunay's triangle of a closed ring of neighbours that holds the place.

    By the simplex method: while a neighbour is within the triangle's circle, it takes over from the corner that the
    triangle can lose and still hold the place.
    """
    east, north = place
    offsets = [(at[one][0] - east, at[one][1] - north) for one in ring]
    lifted = [(x, y, x * x + y * y) for x, y in offsets]

    def is_left(start: int, end: int) -> bool:
        """A place on the line counts as a hair to the east, and less still to the north, so no step is undone."""
        (ax, ay), (bx, by) = offsets[start], offsets[end]
        return (ax * by - ay * bx or ay - by or bx - ax) > 0

    a, c = 0, next((one for one in range(2, len(ring)) if is_left(one, 0)), len(ring) - 1)
    b = c - 1
    while True:
        keep_going()
        new = _deepest(lifted, offsets, (a, b, c))
        if new is None:
            return ring[a], ring[b], ring[c]
        if is_left(new, a) and not is_left(new, b):
            c = new
        elif is_left(new, b) and not is_left(new, c):
            a = new
        else:
            b = new


def _deepest(lifted: list[Three], offsets: list[Point], triangle: Three) -> int | None:
    """The point farthest within a triangle's circle: lifted to a paraboloid, the lowest under the triangle's plane."""
    a, b, c = triangle
    (ax, ay, az), (bx, by, bz), (cx, cy, cz) = lifted[a], lifted[b], lifted[c]
    bx, by, bz, cx, cy, cz = bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az
    nx, ny, nz = by * cz - bz * cy, bz * cx - bx * cz, bx * cy - by * cx
    heights = [nx * x + ny * y + nz * z for x, y, z in lifted]
    lowest = min(heights)
    if lowest < heights[a]:
        return heights.index(lowest)
    if heights.count(lowest) == 3:
        return None
    on_circle = (one for one, height in enumerate(heights) if height == lowest and one not in triangle)
    return next((one for one in on_circle if in_circle(offsets[a], offsets[b], offsets[c], offsets[one])), None)


def _new_hull(at: list[Point], neighbours: list[int]) -> list[int]:
    """Those neighbours of a point of the hull that are on the hull without it."""
    chain: list[int] = []
    for new in neighbours:
        while len(chain) > 1 and turn(at[chain[-2]], at[chain[-1]], at[new]) > 0:
            chain.pop()
        chain.append(new)
    return chain


def _nearest_side(places: list[complex], chain: list[int], place: complex) -> tuple[int, int, float]:
    """Its start and its end, and the share of the way between them at which it is nearest."""
    sides = []
    for start, end in zip(chain, chain[1:]):
        side, offset = places[end] - places[start], place - places[start]
        share = min(max((offset / side).real, 0), 1)
        sides.append((abs(offset - share * side), start, end, share))
    return min(sides)[1:]
