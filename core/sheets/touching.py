"""The cells of a unit grid that one geometry touches.

A point or a line touches the cells that hold its points, and a point on an edge belongs north or east. A
polygon touches those that it overlaps, so one that is exactly a sheet touches only that sheet. Validity
doesn't matter: the inside of a polygon is by the even-odd rule.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Pair, expand_runs
from ..errors import InputError
from ..language import spaced, tr
from ..wkb import Role

MOST_SHEETS = 20_000_000


def check_sheet_count(count: int) -> None:
    if count > MOST_SHEETS:
        raise InputError(
            tr(
                "That would be {count} sheets, and the limit is 20 million. Choose a smaller area or larger sheets.",
                count=spaced(count),
            )
        )


def touched_cells(
    x: Array, y: Array, run: Array, role: Array, columns: range, rows: range, slack: float = 1e-9
) -> Pair:
    """Columns and rows within the ranges, with repeats. Each vertex has its run and role, as in ``wkb``.

    A polygon that reaches less than ``slack`` into a cell doesn't touch it.
    """
    first = np.flatnonzero(run[:-1] == run[1:])
    x1, y1, x2, y2 = x[first], y[first], x[first + 1], y[first + 1]
    is_ring = role[first] >= Role.SHELL

    # Cut each segment at the grid lines. The middle of every piece lies in a touched cell.
    cuts = [
        _crossings(x1, x2, columns),
        _crossings(y1, y2, rows),
        *((np.arange(len(first)), np.full(len(first), end)) for end in (0.0, 1.0)),
    ]
    segment, share = (np.concatenate(parts) for parts in zip(*cuts))
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order]
    is_piece = segment[:-1] == segment[1:]
    segment, middle = segment[1:][is_piece], (share[:-1] + share[1:])[is_piece] / 2
    piece_x, piece_y = x1[segment] + middle * (x2 - x1)[segment], y1[segment] + middle * (y2 - y1)[segment]
    on_line = (np.abs(piece_x - np.rint(piece_x)) < slack) | (np.abs(piece_y - np.rint(piece_y)) < slack)
    counted = ~(on_line & is_ring[segment])

    starts_part = (np.diff(run, prepend=-1) != 0) & (role != Role.HOLE)
    part = np.cumsum(starts_part)[first]
    inner_x, inner_y = _inner_cells([one[is_ring] for one in (x1, y1, x2, y2, part)], columns, rows)
    open_vertex = role < Role.SHELL
    column = np.floor(np.concatenate([x[open_vertex], piece_x[counted], inner_x]))
    row = np.floor(np.concatenate([y[open_vertex], piece_y[counted], inner_y]))
    if not len(column):
        # A polygon that has collapsed onto the grid lines.
        column, row = np.floor(x), np.floor(y)
    inside = (column >= columns.start) & (column < columns.stop) & (row >= rows.start) & (row < rows.stop)
    return column[inside].astype(np.int64), row[inside].astype(np.int64)


def _whole_numbers(low: Array, high: Array, start: int, stop: int) -> Pair:
    """For each pair, the whole numbers from low up to but not including high: whose they are, and they."""
    first, end = (np.clip(np.ceil(edge), start, stop).astype(np.int64) for edge in (low, high))
    check_sheet_count(int((end - first).sum()))
    owner, place = expand_runs(end - first)
    return owner, first[owner] + place


def _crossings(start: Array, end: Array, lines: range) -> Pair:
    """Which segments cross grid lines, and how far along."""
    segment, line = _whole_numbers(np.minimum(start, end), np.maximum(start, end), lines.start, lines.stop + 1)
    return segment, (line - start[segment]) / (end - start)[segment]


def _inner_cells(edges: list[Array], columns: range, rows: range) -> Pair:
    """The cells whose centres lie inside rings."""
    x1, y1, x2, y2, part = edges
    edge, row = _whole_numbers(np.minimum(y1, y2) - 0.5, np.maximum(y1, y2) - 0.5, rows.start, rows.stop)
    x = x1[edge] + (row + 0.5 - y1[edge]) / (y2 - y1)[edge] * (x2 - x1)[edge]
    order = np.lexsort((x, row, part[edge]))
    enter, leave = order[: len(order) - 1 : 2], order[1::2]
    stretch, column = _whole_numbers(x[enter] - 0.5, np.maximum(x[leave], x[enter]) - 0.5, columns.start, columns.stop)
    return column, row[enter][stretch]
