"""Delaunay's triangulation of control points: a sweep from west to east, then Lawson's flips (1977).

Coordinates are rounded to 0.1 mm and the tests are made on whole numbers, so they are exact.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array

Point = tuple[int, int]


def _turn(a: Point, b: Point, c: Point) -> int:
    """Positive if the way from a through b to c turns left."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def _in_circle(a: Point, b: Point, c: Point, d: Point) -> bool:
    def squared(point: Point) -> int:
        return (point[0] - d[0]) ** 2 + (point[1] - d[1]) ** 2

    return squared(a) * _turn(d, b, c) + squared(b) * _turn(d, c, a) + squared(c) * _turn(d, a, b) > 0


def triangulate(points: Array) -> tuple[Array, Array]:
    """The triangles of distinct points, given as complex numbers, and the sides of their hull.

    Both are anticlockwise rows of indexes. Points on one line have no triangles.
    """
    at = [(round(z.real * 1e4), round(z.imag * 1e4)) for z in (points - points[0]).tolist()]
    apex: dict[tuple[int, int], int] = {}  # the third corner of the triangle to the left of a side
    lower: list[int] = []
    upper: list[int] = []

    def add(a: int, b: int, new: int) -> None:
        """Put a triangle on the side from a to b, flipping sides that the new point is too close to."""
        sides = [(a, b)]
        while sides:
            a, b = sides.pop()
            beyond = apex.get((b, a))
            if beyond is not None and _in_circle(at[a], at[b], at[new], at[beyond]):
                del apex[b, a]
                apex.pop((a, b), None)
                sides += (a, beyond), (beyond, b)
            else:
                apex[a, b], apex[b, new], apex[new, a] = new, a, b

    for new in sorted(range(len(at)), key=at.__getitem__):
        while len(lower) > 1 and _turn(at[lower[-2]], at[lower[-1]], at[new]) < 0:
            add(lower.pop(), lower[-1], new)
        while len(upper) > 1 and _turn(at[upper[-2]], at[upper[-1]], at[new]) > 0:
            add(upper[-2], upper.pop(), new)
        lower.append(new)
        upper.append(new)
    triangles = [(a, b, c) for (a, b), c in apex.items() if a < b and a < c]
    hull = [side for side in apex if side[::-1] not in apex]
    return np.array(triangles, np.intp).reshape(-1, 3), np.array(hull, np.intp).reshape(-1, 2)
