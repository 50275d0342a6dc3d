"""A list's reading as data, to show before a run."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError
from ..systems.system import System
from .layout import Overrides
from .points import Point
from .reader import CoordinateList

NORTH, EAST, POSITION, HEIGHT, ID = "north", "east", "position", "height", "id"


@dataclass(frozen=True)
class Preview:
    names: list[str] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)
    """For each column: ``NORTH``, ``EAST``, ``POSITION`` (both in one cell), ``HEIGHT``, ``ID``, or empty."""
    rows: list[Point] = field(default_factory=list)
    """The first ones, in the source system."""
    doubts: list[str] = field(default_factory=list)
    refusal: str = ""
    """Why a run would be refused. The rows then have their cells, but no points."""
    description: str = ""


def preview(path: Path, system: System, overrides: Overrides | None = None, most_rows: int = 300) -> Preview:
    try:
        points = CoordinateList(path, system, overrides)
        rows = list(itertools.islice(points, most_rows))
    except (InputError, OSError) as error:
        return Preview(refusal=str(error))
    layout = points.layout
    roles = {layout.height: HEIGHT, layout.identifier: ID}
    for start, role in (layout.north, NORTH), (layout.east, EAST):
        roles.update(dict.fromkeys(range(start, start + layout.span), role))
    by_column = [roles.get(column, "") for column in range(len(layout.names))]
    return Preview(layout.names, by_column, rows, layout.warnings, "", points.description)
