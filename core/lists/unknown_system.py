"""The coordinates of a list whose system is not known."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..diagnosis.candidates import look_like_degrees
from ..reading.overrides import Overrides
from ..systems.catalogue import get_system
from .detection.statements import stated_system
from .formats.recognition import OpenSheets
from .places import SQUARE
from .reader import CoordinateList, UnreadList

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
    path: Path,
    overrides: Overrides | None = None,
    keep_going: Callable[[], None] = lambda: None,
    open_sheets: OpenSheets | None = None,
) -> UnknownCoordinates:
    """As metres if they are large or can't be anything else, and as degrees if those lie in one of the countries."""

    def read(system: str | None) -> tuple[CoordinateList, UnknownCoordinates]:
        points = CoordinateList(path, get_system(system) if system else None, overrides, keep_going, open_sheets)
        found = [(point.east, point.north) for point in itertools.islice(points, _MOST_ROWS) if not point.problem]
        east, north = np.array(found).reshape(-1, 2).T
        layout = points.layout
        names = layout.names[layout.east.main], layout.names[layout.north.main]
        stated = stated_system(layout.statement)
        doubts = [doubt for doubt in layout.doubts if system is None or system not in doubt]
        return points, UnknownCoordinates(east, north, *names, stated, points.description, doubts)

    in_degrees = degrees = None
    with suppress(UnreadList):
        in_degrees, degrees = read("ETRS89")
    try:
        in_metres, metres = read(None)
    except UnreadList:
        if degrees and _are_degrees(degrees):
            return degrees
        raise
    if SQUARE.fullmatch(next(iter(in_metres)).cells[in_metres.layout.north.main].strip()):
        return read("YKJ")[1]
    if not in_degrees or not degrees:
        return metres
    is_other_pair = in_metres.layout.coordinate_columns != in_degrees.layout.coordinate_columns
    are_metres = is_other_pair and in_metres.layout.shape.is_large and in_metres.is_named >= in_degrees.is_named
    return degrees if _are_degrees(degrees) and not are_metres else metres


def _are_degrees(found: UnknownCoordinates) -> bool:
    return len(found.east) > 0 and look_like_degrees(np.median(found.east), np.median(found.north))
