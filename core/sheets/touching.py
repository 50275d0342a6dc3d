"""The cells of a unit grid that geometries touch.

A point touches the cell that holds it, and on an edge the one north or east of it. A line or a polygon touches
the cells that it enters, so a line that ends on an edge, or a polygon that is exactly a sheet, doesn't touch the
neighbour. A line along an edge belongs north or east, unless it has entered the other side. Validity doesn't
matter: the inside of a polygon is by the even-odd rule.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Operand, Pair, expand_runs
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


class Shapes(NamedTuple):
    """The finite vertices of some geometries, in cells. Each has its run, role and geometry, as in ``wkb``."""

    x: Array
    y: Array
    run: Array
    role: Array
    owner: Array


def touched_cells(
    shapes: Shapes, columns: range, rows: range, slack: tuple[Operand, Operand] = (1e-9, 1e-9)
) -> tuple[Array, Array, Array]:
    """Which geometry touches which column and row within the ranges, without repeats.

    ``slack`` is the width of each cell's rim in x and y, for all vertices or for each, and is under a half. A
    stretch that lies in a rim is forgiven if its geometry enters the cell across that rim more deeply.
    """
    x, y, run, role, owner = shapes
    keys = _Keys(columns, rows)
    first = np.flatnonzero(run[:-1] == run[1:])
    edges = [x[first], y[first], x[first + 1], y[first + 1]]
    slack_x, slack_y = ((one[first] + one[first + 1]) / 2 for one in np.broadcast_arrays(*slack, x)[:2])

    starts_part = (np.diff(run, prepend=-1) != 0) & (role != Role.HOLE)
    ring = np.flatnonzero(role[first] >= Role.SHELL)
    part = np.cumsum(starts_part)[first]
    edge, inner_x, inner_y = _inner_cells([one[ring] for one in (*edges, part)], keys.columns, keys.rows)

    segment, piece_x, piece_y = _piece_middles(edges, keys.columns, keys.rows, slack_x, slack_y)
    step_x, step_y = _across_rim(piece_x, slack_x[segment]), _across_rim(piece_y, slack_y[segment])
    piece_owner, in_rim = owner[first][segment], (step_x != 0) | (step_y != 0)
    own = keys.of(piece_owner, piece_x, piece_y)
    entered = np.union1d(own[~in_rim], keys.of(owner[first][ring][edge], inner_x, inner_y))

    # A geometry that keeps to the rims, such as a sheet's frame drawn as a line, goes to the cell of its middle.
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    middle_x, middle_y = ((np.minimum.reduceat(one, starts) + np.maximum.reduceat(one, starts)) / 2 for one in (x, y))
    middles = keys.of(owner[starts], middle_x, middle_y)[~np.isin(owner[starts], keys.split(entered)[0])]
    own, step_x, step_y = own[in_rim], step_x[in_rim], step_y[in_rim] * keys.a_row
    around = np.array([own, own + step_x, own + step_y, own + step_x + step_y])
    is_host = np.isin(around, np.concatenate([entered, middles]))
    in_rims = around[is_host.argmax(axis=0), np.arange(len(own))]

    is_alone = np.bincount(run)[run] == 1
    points = keys.of(owner[is_alone], x[is_alone], y[is_alone])
    owner, column, row = keys.split(np.unique(np.concatenate([entered, in_rims, points])))
    inside = (column >= columns.start) & (column < columns.stop) & (row >= rows.start) & (row < rows.stop)
    return owner[inside], column[inside], row[inside]


class _Keys:
    """A geometry and a cell as one integer."""

    # The ring of cells around the grid can forgive too. The next stands for all beyond, and the third for steps.
    _RINGS = 3

    def __init__(self, columns: range, rows: range) -> None:
        self.columns, self.rows = (range(lines.start - 1, lines.stop + 1) for lines in (columns, rows))
        self._west, self._south = columns.start - self._RINGS, rows.start - self._RINGS
        self.a_row, self._row_count = len(columns) + 2 * self._RINGS, len(rows) + 2 * self._RINGS

    def of(self, owner: Array, x: Array, y: Array) -> Array:
        column = np.clip(np.floor(x) - self._west, 1, self.a_row - 2).astype(np.int64)
        row = np.clip(np.floor(y) - self._south, 1, self._row_count - 2).astype(np.int64)
        keys: Array = (owner.astype(np.int64) * self._row_count + row) * self.a_row + column
        return keys

    def split(self, keys: Array) -> tuple[Array, Array, Array]:
        rest, column = np.divmod(keys, self.a_row)
        owner, row = np.divmod(rest, self._row_count)
        return owner, column + self._west, row + self._south


def _piece_middles(
    edges: list[Array], columns: range, rows: range, slack_x: Array, slack_y: Array
) -> tuple[Array, Array, Array]:
    """Cut each segment at the grid lines and at the rims. For each piece: its segment, and its middle."""
    x1, y1, x2, y2 = edges
    cuts = [
        *(_crossings(x1 + side * slack_x, x2 + side * slack_x, columns) for side in (-1, 0, 1)),
        *(_crossings(y1 + side * slack_y, y2 + side * slack_y, rows) for side in (-1, 0, 1)),
        *((np.arange(len(x1)), np.full(len(x1), end)) for end in (0.0, 1.0)),
    ]
    segment, share = (np.concatenate(parts) for parts in zip(*cuts))
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order]
    is_piece = (segment[:-1] == segment[1:]) & (share[:-1] < share[1:])
    segment, middle = segment[1:][is_piece], (share[:-1] + share[1:])[is_piece] / 2
    return segment, x1[segment] + middle * (x2 - x1)[segment], y1[segment] + middle * (y2 - y1)[segment]


def _across_rim(coordinate: Array, slack: Array) -> Array:
    """The step to the neighbour whose edge is within the slack: -1, 1, or 0 for none."""
    share = coordinate - np.floor(coordinate)
    step: Array = (share >= 1 - slack).astype(np.int64) - (share <= slack)
    return step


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


def _inner_cells(edges: list[Array], columns: range, rows: range) -> tuple[Array, Array, Array]:
    """The cells whose centres lie inside rings: for each, an edge of its ring, its column and its row."""
    x1, y1, x2, y2, part = edges
    edge, row = _whole_numbers(np.minimum(y1, y2) - 0.5, np.maximum(y1, y2) - 0.5, rows.start, rows.stop)
    x = x1[edge] + (row + 0.5 - y1[edge]) / (y2 - y1)[edge] * (x2 - x1)[edge]
    order = np.lexsort((x, row, part[edge]))
    enter, leave = order[: len(order) - 1 : 2], order[1::2]
    stretch, column = _whole_numbers(x[enter] - 0.5, np.maximum(x[leave], x[enter]) - 0.5, columns.start, columns.stop)
    return edge[enter][stretch], column, row[enter][stretch]
