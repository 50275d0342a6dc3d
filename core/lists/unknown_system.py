"""The coordinates of a list whose system is not known."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..systems.catalogue import get_system
from .layout import Overrides
from .reader import CoordinateList

_MOST_ROWS = 20_000


class UnknownCoordinates(NamedTuple):
    east: Array
    north: Array
    """By the labels. Failing those, X or the first column."""
    east_name: str
    north_name: str
    stated_system: str
    """The system that the file itself names, if any."""
    description: str
    doubts: list[str]


def read_unknown(
    path: Path, overrides: Overrides | None = None, keep_going: Callable[[], None] = lambda: None
) -> UnknownCoordinates:
    try:
        points = CoordinateList(path, get_system("Gauss-Lambert-North"), overrides, keep_going)
    except InputError:
        points = CoordinateList(path, get_system("ETRS89"), overrides, keep_going)
    found = [(point.east, point.north) for point in itertools.islice(points, _MOST_ROWS) if not point.problem]
    east, north = np.array(found).reshape(-1, 2).T
    layout = points.layout
    names = layout.names[layout.east], layout.names[layout.north]
    return UnknownCoordinates(east, north, *names, "", points.description, [])
