"""A control point as users give it, and as reports and own systems keep it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..arrays import Array

BEYOND_ANY_GRID_M = 1e12
"""A number of this size is no coordinate."""


class ControlPoint(NamedTuple):
    name: str
    old_north: float
    """As given, before any published route."""
    old_east: float
    new_north: float
    new_east: float
    is_used: bool = True
    """False for a point that the user has left out of the fit."""


def coordinates_of(points: Iterable[ControlPoint]) -> Array:
    """Four rows: old east, old north, new east and new north."""
    rows = [(one.old_east, one.old_north, one.new_east, one.new_north) for one in points]
    return np.array(rows, float).reshape(-1, 4).T
