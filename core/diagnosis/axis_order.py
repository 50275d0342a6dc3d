"""How plausibly coordinates lie in their system, which also tells north from east."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import Array, Numbers, broadcast
from ..systems.areas import COUNTRIES, Area, Box
from ..systems.system import System
from .likely_causes import share_inside


@cache
def _reach(system: System, area: Area) -> Box:
    """A box on the grid that holds the area with room to spare."""
    west, south, east, north = Box.around(*system.from_geographic(*area.box.lattice(21)))
    spare = 0.05 * (east - west)
    return Box(west - spare, south - spare, east + spare, north + spare)


def _share_inside(system: System, area: Area, east: Array, north: Array) -> float:
    """Most readings of a list lie far outside, and that is seen without projecting them."""
    if system.is_geographic:
        return float(np.count_nonzero(area.box.contains(east, north)) / max(len(east), 1))
    return share_inside(system, area, east, north) if np.any(_reach(system, area).contains(east, north)) else 0.0


def plausibility(system: System, east: Numbers, north: Numbers) -> float:
    """From 0 to 1: the share of the points in the system's town or countries. Farther out counts a little."""
    east, north = (axis.ravel() for axis in broadcast(east, north))
    at_home = min(sum(_share_inside(system, area, east, north) for area in system.home_areas), 1)
    if system.area in COUNTRIES or (at_home == 1 and not system.area.part_of):
        return at_home
    if system.area.part_of and at_home:
        # A town's margin must not settle the order: the next town's numbers fall in it when they are swapped.
        at_home = (at_home + float(system.area.contains(*system.to_geographic(east, north)).sum()) / len(east)) / 2
    return max(at_home, 0.3 * _share_inside(system, system.area.country, east, north))


@cache
def takes_small_numbers(system: System) -> bool:
    """Whether the grid's origin lies in its country, so that an ID and a height would make a point there."""
    return plausibility(system, 100, 100) > 0
