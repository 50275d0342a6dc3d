"""Rows of two coordinates and a value, in any order, as a regular grid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geodesy.grid import Grid
from ..language import tr
from .model_grid import MOST_NODES
from .text_numbers import cut_short, too_large

# As a share of the step. Half a minute that is written with three decimals of a degree is 0.04 off.
_ROUNDING = 0.06
# A file may leave out the nodes abroad and at sea. Estonia's land is over a third of the box around it.
_LEAST_FILLED = 0.2


class _Axis(NamedTuple):
    first: float
    step: float
    indexes: Array
    """Of each row of the file."""

    @property
    def size(self) -> int:
        return int(self.indexes.max()) + 1


def grid_of_rows(name: str, east: Array, north: Array, values: Array, lines: Array) -> Grid:
    """A node that no row gives is a gap. ``lines`` are the rows' numbers in the file, for messages."""
    across, up = _axis(name, east, lines), _axis(name, north, lines)
    if len(values) < _LEAST_FILLED * across.size * up.size:
        raise InputError(tr("{name} is not a regular grid: its points are scattered.", name=name))
    if across.size * up.size > MOST_NODES:
        raise too_large(name)
    nodes = np.full((up.size, across.size), np.nan)
    nodes[up.indexes, across.indexes] = values
    kept = nodes[up.indexes, across.indexes]
    differs = (kept != values) & ~(np.isnan(kept) & np.isnan(values))
    if differs.any():
        row = differs.argmax()
        twins = lines[(up.indexes == up.indexes[row]) & (across.indexes == across.indexes[row])]
        text = tr(
            "Lines {first} and {second} of {name} give two values for one node. Are the coordinates rounded too much?",
            first=lines[row],
            second=twins[-1],
            name=name,
        )
        raise InputError(text)
    if _stops_early(up, across) or _stops_early(across, up):
        raise cut_short(name, lines[-1])
    return Grid(nodes, across.first, up.first, across.step, up.step)


def _axis(name: str, coordinates: Array, lines: Array) -> _Axis:
    places, place_of_row, counts = np.unique(coordinates.round(7), return_inverse=True, return_counts=True)
    if len(places) < 2:
        raise InputError(tr("{name} is not a grid: its points lie on one line. Is it cut short?", name=name))
    spaces = np.diff(places)
    # A stray point must not set the step, so each space counts as often as the fewer points beside it.
    steps = spaces / np.median(np.repeat(spaces, np.minimum(counts[:-1], counts[1:])))
    indexes = np.concatenate([[0], np.cumsum(np.rint(steps))])
    is_odd = (np.abs(steps - np.rint(steps)) > 3 * _ROUNDING) | (steps < 0.5)
    if is_odd.any():
        stray = is_odd.argmax() + int(counts[is_odd.argmax() + 1] <= counts[is_odd.argmax()])
    else:
        # The fit evens out the rounding of a step such as 1′.
        step, first = np.polyfit(indexes, places - places[0], 1)
        errors = np.abs(places - places[0] - first - step * indexes)
        if errors.max() <= _ROUNDING * step:
            return _Axis(float(places[0] + first), float(step), indexes.astype(np.intp)[place_of_row])
        stray = errors.argmax()
    text = tr(
        "{name} is not a regular grid: {value} on line {line} is out of step with the other coordinates.",
        name=name,
        value=f"{places[stray]:.10g}",
        line=lines[(place_of_row == stray).argmax()],
    )
    raise InputError(text)


def _stops_early(slow: _Axis, fast: _Axis) -> bool:
    """Whether the file has one whole line of nodes after another, and ends within the last."""
    whole, rest = divmod(len(slow.indexes), fast.size)
    starts = np.flatnonzero(np.diff(slow.indexes)) + 1
    return bool(rest and slow.size == whole + 1 and np.array_equal(starts, fast.size * np.arange(1, whole + 1)))
