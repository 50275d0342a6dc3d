"""Delaunay's triangulation of control points, by Bowyer's and Watson's insertion (1981).

Points go in by rounds of random samples, each in the order of a space-filling curve (Amenta, Choi and Rote, 2003), so
the time is near linear however they lie. The tests are exact, on a lattice of 0.1 mm.

Of four points on one circle, the easternmost, or of two such the northernmost, counts as just outside it. That leaves
one triangulation, whatever the order of insertion. Stored systems depend on this rule.
"""

from __future__ import annotations

from itertools import chain
from typing import Callable

import numpy as np

from ..arrays import Array
from . import lattice
from .lattice import Point, turn

OUTSIDE = -1
"""A vertex at infinity, which makes a triangle with each side of the hull."""


def in_circle(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether d is within the circle of an anticlockwise triangle."""
    x, y = d
    ax, ay, bx, by, cx, cy = a[0] - x, a[1] - y, b[0] - x, b[1] - y, c[0] - x, c[1] - y
    depth = (
        (ax * ax + ay * ay) * (bx * cy - by * cx)
        + (bx * bx + by * by) * (cx * ay - cy * ax)
        + (cx * cx + cy * cy) * (ax * by - ay * bx)
    )
    if depth:
        return depth > 0
    # Moving a corner outwards takes in the arcs beside it, and leaves out the arc opposite.
    last = max(a, b, c, d)
    return last != d and turn(*(d if corner == last else corner for corner in (a, b, c))) > 0


class Delaunay:
    def __init__(self, points: Array, keep_going: Callable[[], None]) -> None:
        """Of distinct points, given as complex numbers. Points on one line have no triangles."""
        steps = lattice.rounded(points)
        self.at = at = lattice.whole(steps)
        self._keep_going = keep_going
        keep_going()
        self.following: list[dict[int, int]] = [{} for _ in range(len(at) + 1)]
        """Around each vertex, the neighbour that comes after each other one, anticlockwise. The last is OUTSIDE's."""
        a, b, *rest = _insertion_order(steps).tolist()
        c = next((one for one in rest if turn(at[a], at[b], at[one])), None)
        if c is None:
            return
        rest.remove(c)
        if turn(at[a], at[b], at[c]) < 0:
            a, b = b, a
        for one, two, three in (a, b, c), (b, a, OUTSIDE), (c, b, OUTSIDE), (a, c, OUTSIDE):
            self.following[one][two], self.following[two][three], self.following[three][one] = three, one, two
        for new in rest:
            a, b = self._insert(new, *self._walk(a, b, at[new]))

    def triangles(self) -> Array:
        """Anticlockwise rows of indexes, sorted, each from its lowest."""
        parts = []
        for start in range(0, len(self.at), 8192):
            self._keep_going()
            rows = sorted(
                (a, b, c)
                for a, around in enumerate(self.following[start : min(start + 8192, len(self.at))], start)
                for b, c in around.items()
                if a < b and a < c
            )
            parts.append(np.fromiter(chain.from_iterable(rows), np.intp))
        return np.concatenate(parts).reshape(-1, 3)

    def _walk(self, a: int, b: int, point: Point) -> tuple[int, int, int]:
        """From a side to the triangle that holds the point, or to one with OUTSIDE that faces it."""
        at, following = self.at, self.following
        side = turn(at[a], at[b], point)
        if side < 0 or (side == 0 and following[a][b] == OUTSIDE):
            a, b = b, a
        while (c := following[a][b]) != OUTSIDE:
            if turn(at[b], at[c], point) < 0:
                a = c
            elif turn(at[c], at[a], point) < 0:
                b = c
            else:
                break
        return a, b, c

    def _gives_way(self, a: int, b: int, c: int, point: Point) -> bool:
        """Whether a triangle's circle holds the point. With OUTSIDE, that is all beyond the side, and the side."""
        at = self.at
        if OUTSIDE not in (a, b, c):
            return in_circle(at[a], at[b], at[c], point)
        start, end = (at[b], at[c]) if a == OUTSIDE else (at[c], at[a]) if b == OUTSIDE else (at[a], at[b])
        side = turn(start, end, point)
        return side > 0 if side else (start < point) == (point < end)

    def _insert(self, new: int, a: int, b: int, c: int) -> tuple[int, int]:
        """Dig out the triangles that give way, from this one on, and fill the hole. Gives a side at the new point."""
        following, point = self.following, self.at[new]
        rim, sides, dug = following[new], [(a, b), (b, c), (c, a)], 0
        while sides:
            if not dug % 4096:
                self._keep_going()
            dug += 1
            a, b = sides.pop()
            beyond = following[b][a]
            if self._gives_way(b, a, beyond, point):
                del following[a][b], following[b][a]
                sides += (a, beyond), (beyond, b)
            else:
                rim[a] = b
        for a, b in rim.items():
            following[a][b], following[b][new] = new, a
        return new, b if a == OUTSIDE else a


def _insertion_order(steps: Array) -> Array:
    """Rounds that grow fourfold, each along Morton's curve, and every other one backwards."""
    offsets = np.array([steps.real - steps.real.min(), steps.imag - steps.imag.min()])
    cells = (offsets * ((2**31 - 1) / offsets.max())).astype(np.int64)
    for shift in 16, 8, 4, 2, 1:
        # Spreads the bits apart: the masks are 0x0000FFFF0000FFFF to 0x5555555555555555.
        cells = (cells | cells << shift) & ((2**64 - 1) // (2**shift + 1))
    rounds = np.random.default_rng(0).geometric(0.75, len(steps))
    order: Array = np.lexsort(((cells[0] << 1 | cells[1]) * (-1) ** rounds, -rounds))
    return order
