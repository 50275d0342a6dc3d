"""Which column holds the heights: the one in the source's height system, and never a precision or a tree."""

from __future__ import annotations

import math
import re

import numpy as np

from ...diagnosis.axis_order import HEIGHT
from ...errors import InputError
from ...language import tr
from ...point_text.cuts import WKT_POINT
from ...reading.rows import SPACES
from ..cells import decimals_in, is_no_height, is_number, is_year, read_height
from ..layout import Layout
from ..places import Place
from .column_names import is_about_trees, is_own_name, label_of
from .readings import Reading
from .statements import ELLIPSOIDAL

_HIGHEST_GROUND_M, _HIGHEST_MOUNTAIN_M = 2000, 9000
_MOST_CODES = 3
_COORDINATE = re.compile(r"\s*-?(\d{5,}([.,]\d+)?|\d{4}[.,]\d+|\d+[.,]\d{4,})\s*")


def find_height(reading: Reading, layout: Layout) -> Place | None:
    """It adds its doubts to the layout."""
    known, first = reading.sample.table.columns, reading.places[0]
    if known:
        has_any = known.height is not None and (reading.sample.has_more or _largest(reading, known.height) is not None)
        return Place((known.height,)) if known.height is not None and has_any else None
    inside = Place(first.columns, part=2)
    if WKT_POINT.fullmatch(reading.rows[0].cell(first.main)) and any(reading.texts(inside)):
        return inside
    column = _named(reading, layout) if layout.header else None
    # Between spaces, a title with the right number of words passes for a header.
    if column is None and (not layout.header or (layout.separator == SPACES and not reading.is_named_by_header)):
        column = _following(reading, layout)
    return None if column is None else Place((column,))


def _heights(reading: Reading, column: int) -> list[float]:
    cells = [cell for row in reading.rows if (cell := row.cell(column))]
    return [abs(read_height(cell)) for cell in cells if is_number(cell)]


def _largest(reading: Reading, column: int) -> float | None:
    """None unless most of the cells with a digit are numbers."""
    heights = _heights(reading, column)
    cells = [row.cell(column) for row in reading.rows]
    words = sum(any(map(str.isalnum, cell)) and not is_number(cell) and not is_no_height(cell) for cell in cells)
    if len(heights) <= words:
        return None
    return max((height for height in heights if not math.isnan(height)), default=0)


def _following(reading: Reading, layout: Layout) -> int | None:
    """The number after the coordinates or, where converted ones end the row, after the old ones."""
    first, following = layout.coordinate_columns[0], layout.coordinate_columns[-1] + 1
    if not _heights(reading, following):
        cells = reading.rows[0].cells
        near = range(max(first - _MOST_CODES - 1, 2), first)
        following = next((c for c in near if all(map(_COORDINATE.fullmatch, cells[c - 2 : c]))), following)
    largest, heights = _largest(reading, following), np.array(_heights(reading, following))
    is_whole = not any(decimals_in(row.cell(following)) for row in reading.rows)
    is_code = is_whole and (first in layout.shape.decimals or is_year(heights[~np.isnan(heights)]).all())
    is_filled = 2 * len(heights) > len(reading.rows)
    return following if largest is not None and largest < _HIGHEST_GROUND_M and is_filled and not is_code else None


def _named(reading: Reading, layout: Layout) -> int | None:
    wanted, names = reading.sample.overrides.height_system, layout.names
    has_trees, is_own = is_about_trees(names), is_own_name(names[layout.north.main])

    def is_height(column: int) -> bool:
        label = label_of(names[column])
        if label.axis != HEIGHT or column in layout.coordinate_columns:
            return False
        is_tree = has_trees and label.is_size and not label.height_system and not label.rest
        # A geocentric Z is millions of metres in every row, and a slip of the pen only in one.
        known = [height for height in _heights(reading, column) if height > 0]
        is_low = _largest(reading, column) is not None and min(known, default=0) < _HIGHEST_MOUNTAIN_M
        is_empty_so_far = reading.sample.has_more and not any(row.cell(column) for row in reading.rows)
        return not is_tree and (is_empty_so_far or is_low)

    def rank(column: int) -> tuple[bool, ...]:
        label = label_of(names[column])
        system, is_word = label.height_system, label.is_size and names[column].casefold() != "h"
        # Beside H, geodesy's h is above the ellipsoid.
        if not system and names[column].startswith("h") and f"H{names[column][1:]}" in names and not is_word:
            system = ELLIPSOIDAL
        return (
            bool(wanted) and system == wanted,
            not wanted or not system,
            is_own_name(names[column]) == is_own,
            system != ELLIPSOIDAL,
            label.is_of_the_ground,
            bool(system or label.rest) or not is_word,
        )

    columns = sorted(filter(is_height, range(len(names))), key=rank, reverse=True)
    if not columns:
        return None
    best, label = columns[0], label_of(names[columns[0]])
    rivals = [c for c in columns[1:] if rank(c) == rank(best) and _heights(reading, c) != _heights(reading, best)]
    if wanted and label.height_system not in ("", wanted):
        raise InputError(
            tr(
                "The heights in '{column}' are in {stated}, not {system}. Change the source heights (SOURCE_HEIGHT), "
                "or name the column (HEIGHT_COLUMN).",
                column=names[best],
                stated=label.height_system,
                system=wanted,
            )
        )
    if wanted and rivals:
        raise InputError(
            tr(
                "The heights may be in '{one}' or in '{other}'. Name the column (HEIGHT_COLUMN).",
                one=names[best],
                other=names[rivals[0]],
            )
        )
    # Before the coordinates, a "height" is as often a plant's or a stone's, and an "h" an hour.
    may_be_size = label.is_size and not (label.height_system or label.rest) and best < layout.coordinate_columns[0]
    if rivals or not label.is_of_the_ground or (may_be_size and not is_own):
        layout.doubts.append(
            tr(
                "'{column}' is taken as the height. If it is not, name the right column or 'none' (HEIGHT_COLUMN).",
                column=names[best],
            )
        )
    return best
