"""Slips in a list of points: swapped axes, a point far from the others, a wild height and a repeated name.

A list of any length is judged in one pass, in bounded memory. The limits are set so that an ordinary list gets no
warning, and a slip that is small beside the list's own spread passes.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..geodesy.projections import NumberedZones
from ..language import spaced, translatable
from ..notices import Code, Notice
from ..systems.areas import EUROPE
from ..systems.system import System
from .repeated_names import RepeatedNames
from .strays import Extremes, Strays, find_strays

_FAR_RATIO, _LEAST_DISTANCE_M = 3, 1000
_SWAP_RATIO, _SWAP_MARGIN = 1, 0.25
_HEIGHT_RATIO, _FLAT_RATIO, _LEAST_HEIGHT_GAP_M = 3, 30, 30
_METRES_A_DEGREE = 111_200
_SAMPLE = 200


class SlipCode(Code):
    SWAPPED = translatable("north and east seem to be swapped in this row")
    FAR = translatable("the point lies {km} km from all the others")
    WILD_HEIGHT = translatable("the height {height} m is far from the others, which are from {low} m to {high} m")
    REPEATED_NAME = translatable("the name '{name}' is used on line {line} too, for another place")


class Slip(NamedTuple):
    row: int
    """Among all the rows that were added, from 0."""
    line: int
    notice: Notice


class SlipFinder:
    def __init__(self, system: System) -> None:
        self._system, self._rows = system, 0
        # The eastings of neighbours in two zones differ by a million.
        self._has_zones = isinstance(system.projection, NumberedZones)
        # Each row of these ends with the numbers of the list's row and of its line.
        self._places, self._heights = Extremes(axes=2, width=4), Extremes(axes=1, width=3)
        self._names = RepeatedNames()

    def add(
        self, lines: Sequence[int], given: Array, is_point: Array, names: Sequence[str] | None = None
    ) -> list[Slip]:
        """The next rows, with east, north and height as ``given``. It gives the slips that are plain at once.

        A row that is not ``is_point`` may be told as swapped, and is otherwise left out.
        """
        east, north, height = given
        numbers = np.arange(self._rows, self._rows + len(lines)), _as_array(lines)
        self._rows += len(lines)
        swapped = self._plainly_swapped(east, north)
        is_point = is_point & ((east != 0) | (north != 0))
        is_point[swapped] = False
        place = self._system.to_geographic(east, north) if self._has_zones else (east, north)
        table = np.column_stack([*place, *numbers])
        points = table if is_point.all() else table[is_point]
        self._places.add(points)
        if (has_height := is_point & np.isfinite(height)).any():
            self._heights.add(np.column_stack([height, *numbers])[has_height])
        if names is not None and not self._names.is_full:
            self._names.add(names if is_point.all() else [names[at] for at in np.flatnonzero(is_point)], points)
        return [_slip(table[index], SlipCode.SWAPPED()) for index in swapped.tolist()]

    def _plainly_swapped(self, east: Array, north: Array) -> Array:
        """The indexes of rows that are not even in Europe, but would be in the country like most of the others."""
        known, side = np.flatnonzero(np.isfinite(east + north)), east > north
        # A swap takes a row across the diagonal, so the rows on the usual side need no projecting.
        if side[known].all() or not side[known].any():
            return known[:0]
        sample = known[:: max(len(known) // _SAMPLE, 1)]
        at_home = sample[self._is_at_home(east[sample], north[sample])]
        if 2 * len(at_home) < len(sample):
            return known[:0]
        odd: Array = known[side[known] != (side[at_home].mean() > 0.5)]
        if not len(odd):
            return odd
        odd = odd[~self._system.lies_in(EUROPE, east[odd], north[odd])]
        swapped: Array = odd[self._is_at_home(north[odd], east[odd])] if len(odd) else odd
        return swapped

    def _is_at_home(self, east: Array, north: Array) -> Array:
        inside: Array = np.any([self._system.lies_in(area, east, north) for area in self._system.home_areas], axis=0)
        return inside

    def finish(self) -> list[Slip]:
        """The slips that show only against the whole list, in the order of the rows."""
        places, count = self._places.rows, self._places.count
        if not count:
            return []
        scale = self._metres_a_unit(float(np.median(places[:, 1])))
        swapped = _joining_when_swapped(places[:, :2], count, scale)
        slips = [_slip(places[index], SlipCode.SWAPPED()) for index in swapped]
        places = np.delete(places, swapped, axis=0)
        metres, elsewhere = places[:, :2] * scale, []
        if strays := find_strays(metres, count - len(swapped), _FAR_RATIO, _LEAST_DISTANCE_M):
            slips += [_slip(places[index], notice) for index, notice in _lone(metres, strays)]
            elsewhere = places[strays.indexes, -2].tolist()
        slips += self._wild_heights(elsewhere)
        slips += [
            Slip(one.row, one.line, SlipCode.REPEATED_NAME(name=one.name, line=one.first_line))
            for one in self._names.repeats(scale)
        ]
        return sorted(slips, key=lambda slip: slip.row)

    def _metres_a_unit(self, north: float) -> Array:
        if not (self._has_zones or self._system.is_geographic):
            return np.ones(2)
        return np.array([math.cos(math.radians(north)) * _METRES_A_DEGREE, _METRES_A_DEGREE])

    def _wild_heights(self, rows_elsewhere: list[float]) -> list[Slip]:
        """A point that is far from the others may well have another height."""
        kept = self._heights.rows
        heights = kept[~np.isin(kept[:, -2], rows_elsewhere)]
        count = self._heights.count - (len(kept) - len(heights))
        strays = find_strays(heights[:, :1], count, _HEIGHT_RATIO, _LEAST_HEIGHT_GAP_M)
        if not strays:
            return []
        others = {"low": spaced(strays.low[0], 1), "high": spaced(strays.high[0], 1)}
        wild = [row for row in heights[strays.indexes] if not _may_be_terrain(row[0], strays.low[0], strays.high[0])]
        return [_slip(row, SlipCode.WILD_HEIGHT(height=spaced(row[0], 1), **others)) for row in wild]


def _may_be_terrain(height: float, low: float, high: float) -> bool:
    """A hill or a valley: of the same magnitude as the others, in a list that is not flat."""
    gap = max(height - high, low - height)
    return low / _HEIGHT_RATIO < height < high * _HEIGHT_RATIO and gap < _FLAT_RATIO * (high - low)


def _as_array(lines: Sequence[int]) -> Array:
    return np.arange(lines.start, lines.stop, lines.step) if isinstance(lines, range) else np.array(lines)


def _slip(row: Array, notice: Notice) -> Slip:
    return Slip(int(row[-2]), int(row[-1]), notice)


def _joining_when_swapped(places: Array, count: int, scale: Array) -> list[int]:
    """Where both orders lie in the country, as in Gauss-Lambert. Landing among the others is evidence of its own."""
    strays = find_strays(places * scale, count, _SWAP_RATIO, _LEAST_DISTANCE_M / 10)
    if not strays:
        return []
    return [index for index in strays.indexes if strays.gap(places[index, ::-1] * scale) <= _SWAP_MARGIN * strays.reach]


def _lone(metres: Array, strays: Strays) -> Iterator[tuple[int, Notice]]:
    """Strays that are near each other are a second site."""
    for index in strays.indexes:
        fellows = [math.dist(metres[index], metres[other]) for other in strays.indexes if other != index]
        if all(distance > strays.reach for distance in fellows):
            km = min([float(strays.gap(metres[index])), *fellows]) / 1000
            yield index, SlipCode.FAR(km=spaced(km))
