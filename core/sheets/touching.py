"""The cells of a unit grid that one geometry touches.

A point touches the cell that holds it, and on an edge the one north or east of it. A line or a polygon touches
the cells that it enters, so a line that ends on an edge, or a polygon that is exactly a sheet, doesn't touch the
neighbour. A line along an edge belongs north or east, unless it has entered the other side. Validity doesn't
matter: the inside of a polygon is by the even-odd rule.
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
    x: Array, y: Array, run: Array, role: Array, columns: range, rows: range, slack: tuple[float, float] = (1e-9, 1e-9)
) -> Pair:
    """Columns and rows within the ranges, with repeats. Each vertex has its run and role, as in ``wkb``.

    ``slack`` is the width of each cell's rim, in x and y, and is under a half. A stretch that lies in a rim is
    forgiven if the shape enters the cell across that rim more deeply.
    """
    # The cells just off the grid can forgive too.
    wide_columns, wide_rows = (range(lines.start - 1, lines.stop + 1) for lines in (columns, rows))
    first = np.flatnonzero(run[:-1] == run[1:])
    edges = [x[first], y[first], x[first + 1], y[first + 1]]
    piece_x, piece_y = _piece_middles(edges, wide_columns, wide_rows, slack)
    starts_part = (np.diff(run, prepend=-1) != 0) & (role != Role.HOLE)
    part, is_ring = np.cumsum(starts_part)[first], role[first] >= Role.SHELL
    inner_x, inner_y = _inner_cells([one[is_ring] for one in (*edges, part)], wide_columns, wide_rows)

    # A cell is the complex number column + i·row.
    own = np.floor(piece_x) + 1j * np.floor(piece_y)
    step_x, step_y = _across_rim(piece_x, slack[0]), 1j * _across_rim(piece_y, slack[1])
    in_rim = (step_x != 0) | (step_y != 0)
    entered = np.concatenate([np.unique(own[~in_rim]), inner_x + 1j * inner_y])
    # A shape that keeps to the rims, such as a sheet's frame drawn as a line, goes to the cell of its middle.
    hosts = entered if len(entered) else np.floor((x.min() + x.max()) / 2) + 1j * np.floor([(y.min() + y.max()) / 2])
    own, step_x, step_y = own[in_rim], step_x[in_rim], step_y[in_rim]
    around = np.array([own, own + step_x, own + step_y, own + step_x + step_y])
    is_host = np.isin(around, hosts)
    in_rims = around[is_host.argmax(axis=0), np.arange(len(own))]

    is_alone = np.bincount(run - run[0])[run - run[0]] == 1
    cells = np.concatenate([entered, in_rims, np.floor(x[is_alone]) + 1j * np.floor(y[is_alone])])
    column, row = cells.real, cells.imag
    inside = (column >= columns.start) & (column < columns.stop) & (row >= rows.start) & (row < rows.stop)
    return column[inside].astype(np.int64), row[inside].astype(np.int64)


def _piece_middles(edges: list[Array], columns: range, rows: range, slack: tuple[float, float]) -> Pair:
    """Cut each segment at the grid lines and at the rims, so that the middle of a piece speaks for all of it."""
    x1, y1, x2, y2 = edges
    cuts = [
        *(_crossings(x1 + shift, x2 + shift, columns) for shift in (-slack[0], 0, slack[0])),
        *(_crossings(y1 + shift, y2 + shift, rows) for shift in (-slack[1], 0, slack[1])),
        *((np.arange(len(x1)), np.full(len(x1), end)) for end in (0.0, 1.0)),
    ]
    segment, share = (np.concatenate(parts) for parts in zip(*cuts))
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order]
    is_piece = (segment[:-1] == segment[1:]) & (share[:-1] < share[1:])
    segment, middle = segment[1:][is_piece], (share[:-1] + share[1:])[is_piece] / 2
    return x1[segment] + middle * (x2 - x1)[segment], y1[segment] + middle * (y2 - y1)[segment]


def _across_rim(coordinate: Array, slack: float) -> Array:
    """The step to the neighbour whose edge is within the slack: -1, 1, or 0 for none."""
    share = coordinate - np.floor(coordinate)
    step: Array = (share >= 1 - slack).astype(float) - (share <= slack)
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


def _inner_cells(edges: list[Array], columns: range, rows: range) -> Pair:
    """The cells whose centres lie inside rings."""
    x1, y1, x2, y2, part = edges
    edge, row = _whole_numbers(np.minimum(y1, y2) - 0.5, np.maximum(y1, y2) - 0.5, rows.start, rows.stop)
    x = x1[edge] + (row + 0.5 - y1[edge]) / (y2 - y1)[edge] * (x2 - x1)[edge]
    order = np.lexsort((x, row, part[edge]))
    enter, leave = order[: len(order) - 1 : 2], order[1::2]
    stretch, column = _whole_numbers(x[enter] - 0.5, np.maximum(x[leave], x[enter]) - 0.5, columns.start, columns.stop)
    return column, row[enter][stretch]
