"""A list's reading as data, to show before a run."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ....core.errors import InputError
from ....core.lists.points import Point
from ....core.lists.reader import UnreadList
from ....core.lists.writing.point_files.from_list import code_column
from ....core.lists.writing.point_files.point_formats import INSTRUMENT_FORMATS
from ....core.lists.writing.suffixes import can_stay_as_it_is
from ....core.notices import Notice, notice_of
from ....core.reading.labels import label_of
from ....core.reading.vocabulary import EAST, HEIGHT, ID, NORTH, POSITION
from .list_description import description_of
from .list_input import open_list


@dataclass(frozen=True)
class Preview:
    names: list[str] = field(default_factory=list)
    roles: list[str] = field(default_factory=list)
    """For each column: ``NORTH``, ``EAST``, ``POSITION`` (both in one cell), ``HEIGHT``, ``ID``, or empty."""
    rows: list[Point] = field(default_factory=list)
    """The first ones, in the source system."""
    doubts: list[Notice] = field(default_factory=list)
    refusal: Notice | str = ""
    """Why a run would be refused. The rows then have their cells, but no points."""
    description: str = ""
    height_system: str = ""
    """The one that the name of the height's column states, if it does."""
    code: int | None = None
    """The column that an instrument's file would take its codes from."""
    rewritable_as: tuple[str, ...] = ()
    """Those of the instruments' suffixes under which the list can keep its own format."""


def preview_list(parameters: Mapping[str, Any], most_rows: int = 300) -> Preview:
    """How ``convertlist`` would read ``INPUT`` with these parameters."""
    try:
        points = open_list(parameters)
        rows = list(itertools.islice(points, most_rows))
    except UnreadList as refusal:
        return _without_points(refusal, most_rows)
    except (InputError, OSError) as error:
        return Preview(refusal=notice_of(error) or str(error))
    layout = points.layout
    roles = {layout.identifier: ID}
    for place, role in (layout.height, HEIGHT), (layout.north, NORTH), (layout.east, EAST):
        if place:
            roles.update(dict.fromkeys(place.columns, role if place.part is None else POSITION))
    by_column = [roles.get(column, "") for column in range(len(layout.names))]
    stated = label_of(layout.names[layout.height.main]).height_system if layout.height else ""
    own = tuple(suffix for suffix in INSTRUMENT_FORMATS if can_stay_as_it_is(points.table, suffix))
    return Preview(
        layout.names, by_column, rows, points.doubts, "", description_of(points), stated, code_column(layout), own
    )


def _without_points(refusal: UnreadList, most_rows: int) -> Preview:
    rows = refusal.rows[:most_rows]
    width = max([len(refusal.names), *(len(row.cells) for row in rows)])
    names = [*refusal.names, *[""] * (width - len(refusal.names))]
    return Preview(
        [name or f"column_{number}" for number, name in enumerate(names, 1)],
        [""] * width,
        [
            Point(row.line, row.cells + [""] * (width - len(row.cells)), math.nan, math.nan, math.nan, None)
            for row in rows
        ],
        refusal=notice_of(refusal) or str(refusal),
    )
