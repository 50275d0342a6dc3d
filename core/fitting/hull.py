"""The convex hull of control points, by Andrew's monotone chain (1979), and the plane outside it.

That plane falls into a strip at right angles to each side and a wedge at each corner. All places in one piece have
their nearest point of the hull on one side, or at one corner.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..arrays import Array, Pair, expand_runs
from . import lattice
from .polynomial import cross

_WIDEST_FAN = math.radians(30)
# Absorbs the rounding of seven-digit coordinates.
_ON_BORDER_M = 1e-7


class Hull:
    def __init__(self, points: Array, keep_going: Callable[[], None]) -> None:
        """Of two or more distinct points, given as complex numbers."""
        steps = lattice.rounded(points)
        order = np.argsort(steps)
        at = lattice.whole(steps[order])
        lower, upper = (_chain(at, way, keep_going) for way in (range(len(at)), range(len(at))[::-1]))
        self.ring: Array = order[lower + upper[1:]]
        """The indexes of the points on the hull, anticlockwise from the westernmost, and that one again."""
        self._has_area = lower != upper[::-1]
        self._points, self._corners, self._steps = points, points[self.ring], steps[self.ring]
        sides = np.diff(self._corners)
        self._directions = sides / np.abs(sides)
        # The sides of one quarter head within a right angle of each other.
        headings = np.angle(np.diff(self._steps))
        headings[headings <= -math.pi / 2] += 2 * math.pi
        self._quarters = np.unique([0, *np.searchsorted(headings, [0, math.pi / 2, math.pi]), len(sides)]).tolist()

    def is_outside(self, points: Array) -> Array:
        """By more than the rounding of the corners. A hull without an area encloses nothing."""
        if not self._has_area:
            return np.ones(len(points), bool)
        centre = self._steps[:-1].mean()
        corners, places = self._steps - centre, (points - self._points[0]) / lattice.STEP_M - centre
        bearings = np.angle(corners[:-1])
        order = np.argsort(bearings)
        side = order[np.searchsorted(bearings[order], np.angle(places), "right") - 1]
        outside: Array = cross(np.diff(corners)[side], places - corners[side]) < 0
        beyond = points[outside]
        outside[outside] = np.abs(beyond - self.at_nearest(beyond, self._points)) > 1.5 * lattice.STEP_M
        return outside

    def at_nearest(self, points: Array, values: Array) -> Array:
        """For places outside: the control points' values, interpolated at the nearest point of the hull."""
        nearest, found, on_ring = np.full(len(points), np.inf), np.full_like(points, np.nan), values[self.ring]
        for side in self._likely_sides(self._corners, points):
            share = np.clip(self._share(self._corners, side, points), 0, 1)
            distance = np.abs(points - _between(self._corners, side, share))
            closer = distance < nearest
            nearest[closer], found[closer] = distance[closer], _between(on_ring, side, share)[closer]
        return found

    def moved_back(self, points: Array, moved: Array, keep_going: Callable[[], None]) -> Array:
        """Where places outside came from, if each went along with its nearest point of the hull. Otherwise NaN.

        ``moved`` is where the control points went. A strip is still a strip there, so the answer is exact.
        """
        corners, found = moved[self.ring], np.full_like(points, np.nan)
        moves = corners - self._corners
        for side in self._likely_sides(corners, points):
            share, holds = self._place_in_piece(corners, side, points)
            found[holds] = (points - _between(moves, side, share))[holds]
        # Moves that are large beside the sides can mislead the bisection.
        for at, side in _pairs(np.flatnonzero(np.isnan(found)), np.arange(len(self._directions)), keep_going):
            share, holds = self._place_in_piece(corners, side, points[at])
            found[at[holds]] = (points[at] - _between(moves, side, share))[holds]
        return found

    def is_in_folded_strip(self, points: Array, moved: Array, keep_going: Callable[[], None]) -> Array:
        """Whether places lie off a side whose ends have passed each other on their way to ``moved``."""
        corners, is_in = moved[self.ring], np.zeros(len(points), bool)
        folded = np.flatnonzero((np.diff(corners) / self._directions).real < 0)
        for at, side in _pairs(np.arange(len(points)), folded, keep_going):
            share, holds = self._place_in_piece(corners, side, points[at])
            is_in[at[holds & (share > 0)]] = True
        return is_in

    def skirt(self, reach_m: float) -> tuple[Array, Array, Array]:
        """Triangles that fill the strips and wedges to that distance at least.

        Gives the new vertices, the control point that each is nearest to, and anticlockwise rows of indexes, in which
        the new vertices follow the control points.
        """
        radius = reach_m / math.cos(_WIDEST_FAN / 2)
        # Rounding can leave a corner a hair concave, and there the strips must not cross.
        turns = np.angle(self._directions / np.roll(self._directions, 1))
        turns[turns < -math.pi / 2] += 2 * math.pi
        normals = np.maximum.accumulate(np.angle(self._directions[-1]) - math.pi / 2 + np.cumsum(turns))
        turns = np.diff(normals, prepend=normals[-1] - 2 * math.pi)
        fans = np.where(turns * radius > _ON_BORDER_M, np.ceil(turns / _WIDEST_FAN), 0).astype(np.intp)
        corner, place = expand_runs(fans + 1)
        angles = normals[corner] - (fans[corner] - place) * (turns / np.maximum(fans, 1))[corner]
        inner, outer = self.ring[corner], len(self._points) + np.arange(len(corner))
        next_inner, next_outer = np.roll(inner, -1), np.roll(outer, -1)
        strips = np.column_stack([inner, next_outer, next_inner])[inner != next_inner]
        triangles = np.concatenate([np.column_stack([inner, outer, next_outer]), strips])
        return self._points[inner] + radius * np.exp(1j * angles), inner, triangles

    def _share(self, corners: Array, side: Array, points: Array) -> Array:
        """How far across the strips of their sides the points are: 0 at a side's start and 1 at its end."""
        start, back = corners[side], self._directions[side].conjugate()
        share: Array = ((points - start) * back).real / ((corners[side + 1] - start) * back).real
        return share

    def _likely_sides(self, corners: Array, points: Array) -> Iterator[Array]:
        """For each quarter, the first side whose end a point is not past. One of them has the point's piece."""
        backs = self._directions.conjugate()
        for first, end in zip(self._quarters, self._quarters[1:]):
            side = np.full(len(points), first)
            for power in reversed(range((end - first).bit_length())):
                tried = np.minimum(side + 2**power, end)
                side = np.where(((points - corners[tried]) * backs[tried - 1]).real > 0, tried, side)
            yield side % len(backs)

    def _place_in_piece(self, corners: Array, side: Array, points: Array) -> Pair:
        """The share along each side, and whether the point is in that side's strip or in the wedge before it."""
        share, ahead, behind = self._share(corners, side, points), self._directions[side], self._directions[side - 1]
        is_beside = (share >= 0) & (share <= 1)
        share = np.where(is_beside, share, 0)
        offset = points - _between(corners, side, share)
        is_between = ((offset / behind).real >= -_ON_BORDER_M) & ((offset / ahead).real <= _ON_BORDER_M)
        in_strip = is_beside & (cross(offset, ahead) >= -_ON_BORDER_M)
        return share, in_strip | (~is_beside & is_between & (cross(offset, ahead + behind) >= -_ON_BORDER_M))


def _chain(at: list[lattice.Point], order: range, keep_going: Callable[[], None]) -> list[int]:
    """The way through sorted points that never turns right."""
    chain: list[int] = []
    for new in order:
        if not new % 4096:
            keep_going()
        while len(chain) > 1 and lattice.turn(at[chain[-2]], at[chain[-1]], at[new]) < 0:
            chain.pop()
        chain.append(new)
    return chain


def _between(on_ring: Array, side: Array, share: Array) -> Array:
    start = on_ring[side]
    value: Array = start + share * (on_ring[side + 1] - start)
    return value


def _pairs(points: Array, sides: Array, keep_going: Callable[[], None]) -> Iterator[Pair]:
    """Each point with each side, a block at a time."""
    count, block = len(points) * len(sides), 65536
    for start in range(0, count, block):
        keep_going()
        point, side = np.divmod(np.arange(start, min(start + block, count)), len(sides))
        yield points[point], sides[side]
