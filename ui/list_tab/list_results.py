"""What the list tab has to say about a list before it is converted."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ...core import GaussLambertError, System
from ...core.diagnosis import Candidate
from ...core.language import spaced, tr
from ...core.lists.preview import EAST, NORTH
from ...core.point_text import ParsedPoint
from ...processing.coordinates.list_input import ROLE_PARAMETERS
from ...processing.framework.system_words import system_title
from ..point_tab import point_results
from ..widgets.choices import Choice, remoteness, system_choice
from ..widgets.height_choice import HeightChange
from ..widgets.point_field import Entry
from ..widgets.readout import Section
from .reading import MOST_ROWS, Reading


def summary(reading: Reading) -> str:
    rows = len(reading.preview.rows)
    if not len(reading.east):
        return ""
    if rows < MOST_ROWS:
        return tr("Rows: {rows}. Points: {points}.", rows=rows, points=len(reading.east))
    return tr("Points in the first {rows} rows: {points}.", rows=spaced(rows), points=spaced(len(reading.east)))


def doubts(reading: Reading) -> list[str]:
    """The reader's own, the first row that gives no point, and the points that lie astray."""
    found, system = list(reading.preview.doubts), reading.system
    bad = next((row for row in reading.preview.rows if row.problem), None)
    if bad and len(reading.east):
        found.append(tr("Line {line}: {problem}", line=bad.line, problem=bad.problem))
    outside = int(np.sum(~system.lies_in(system.area, reading.east, reading.north))) if len(reading.east) else 0
    if outside:
        found.append(tr("Points outside {area}: {count}.", area=system.area.name, count=outside))
    return found


def system_choices(reading: Reading, take: Callable[[dict[str, str], Candidate], None]) -> list[Choice]:
    """``take`` also gets the columns, where the reader would not find the candidate's order of the axes by itself."""
    unknown, names, choices = reading.unknown, reading.preview.names, []
    for candidate in sorted(reading.candidates, key=lambda one: remoteness(one, reading.system)):
        both_ways = sum(other.system == candidate.system for other in reading.candidates) > 1
        swaps = candidate.swapped and (both_ways or candidate.system == reading.system)
        columns = {}
        if unknown and swaps:
            for role, name in (NORTH, unknown.east_name), (EAST, unknown.north_name):
                columns[ROLE_PARAMETERS[role][0]] = str(names.index(name) + 1) if names.count(name) == 1 else name
        if swaps or candidate.system != reading.system:
            choices.append((swaps, system_choice(candidate, partial(take, columns), swaps_axes=swaps)))
    return [choice for _, choice in sorted(choices, key=lambda pair: pair[0])]


def first_point(reading: Reading, target: System, method: str, change: HeightChange) -> tuple[list[Section], str]:
    """The first row that can be converted, as the run will convert it, and the working.

    If none can, the first one's error is raised.
    """
    errors = []
    for row in [row for row in reading.preview.rows if not math.isnan(row.east)][:20]:
        entry = Entry(ParsedPoint(reading.system, row.east, row.north, None, ""))
        try:
            result = point_results.convert(entry, target, method)
            height = None if math.isnan(row.height) else point_results.converted_height(entry.point, row.height, change)
        except GaussLambertError as error:
            errors.append(error)
            continue
        first, *rest = point_results.answer_sections(entry.point, result, height)
        title = tr("Line {line} in {system}", line=row.line, system=system_title(target))
        return [first._replace(title=title), *rest], point_results.working(entry, result, height)
    raise errors[0]
