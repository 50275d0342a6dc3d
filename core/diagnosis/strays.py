"""The few values that lie far from all the others, in a stream of any length.

Such a value is among the lowest or the highest on some axis. So only those are kept, and they give the same answer as
the whole stream would.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

_FEWEST_OTHERS = 4
_MOST_STRAYS = 20
_KEPT_AT_EACH_END, _MOST_ROWS = 4 * _MOST_STRAYS, 2000


class Extremes:
    """The outermost rows of a table of numbers. Its first ``axes`` columns are judged, and the others go along."""

    def __init__(self, axes: int, width: int) -> None:
        self._axes = axes
        self.rows: Array = np.empty((0, width))
        self.count = 0
        """Of all the rows that it was given."""
        self._inner = np.full((2, axes), [[np.inf], [-np.inf]])
        """The lowest and the highest corner of a box, in which a row can no longer be among the outermost."""

    def add(self, rows: Array) -> None:
        self.count += len(rows)
        values = rows[:, : self._axes]
        is_outer = ((values < self._inner[0]) | (values > self._inner[1])).any(axis=1)
        self.rows = np.concatenate([self.rows, rows[is_outer]])
        if len(self.rows) > _MOST_ROWS:
            orders = np.argsort(self.rows[:, : self._axes], axis=0)
            self._inner = self.rows[orders[[_KEPT_AT_EACH_END - 1, -_KEPT_AT_EACH_END]], np.arange(self._axes)]
            self.rows = self.rows[np.unique([orders[:_KEPT_AT_EACH_END], orders[-_KEPT_AT_EACH_END:]])]


class Strays(NamedTuple):
    indexes: list[int]
    low: Array
    high: Array
    """The corners of the box around the others."""
    reach: float
    """How far from that box a value has to be, to be a stray."""

    def gap(self, values: Array) -> Array:
        """From the box."""
        gaps: Array = np.linalg.norm(values - np.clip(values, self.low, self.high), axis=-1)
        return gaps


def find_strays(values: Array, count: int, ratio: float, least_gap: float) -> Strays | None:
    """Among the extremes of ``count`` rows: those farther from the others than ``ratio`` times the others' diagonal.

    They are two at most, or one in a hundred of a long list. More would be a part of the list, and no slips.
    """
    most = min(max(2, count // 100), _MOST_STRAYS, count - _FEWEST_OTHERS)
    if most < 1:
        return None
    order = np.argsort(np.linalg.norm(values - np.median(values, axis=0), axis=1))
    for number in range(most, 0, -1):
        others, outer = values[order[:-number]], order[-number:]
        low, high = others.min(axis=0), others.max(axis=0)
        # A few points may lie close together by chance.
        times = ratio * (3 if count - number < 10 else 1)
        strays = Strays(outer.tolist(), low, high, max(times * float(np.linalg.norm(high - low)), least_gap))
        if strays.gap(values[outer]).min() > strays.reach:
            return strays
    return None
