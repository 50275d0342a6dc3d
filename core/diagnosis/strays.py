"""The few values that lie far from all the others, in a stream of any length.

Such a value is among the lowest or the highest on some axis. So only those are kept, and they give the same answer as
the whole stream would.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

FEWEST_OTHERS = 4
MOST_STRAYS = 20
_KEPT_AT_EACH_END = 4 * MOST_STRAYS


class Extremes:
    """The outermost rows of a table of numbers. Its first ``axes`` columns are judged, and the others go along."""

    def __init__(self, axes: int, width: int) -> None:
        self._axes = axes
        self.rows: Array = np.empty((0, width))
        self.count = 0
        """Of all the rows that it was given."""

    def add(self, rows: Array) -> None:
        self.count += len(rows)
        rows = np.concatenate([self.rows, rows])
        if len(rows) > 2 * _KEPT_AT_EACH_END:
            ends = _KEPT_AT_EACH_END, len(rows) - _KEPT_AT_EACH_END
            orders = [np.argpartition(rows[:, axis], ends) for axis in range(self._axes)]
            rows = rows[np.unique([[order[: ends[0]], order[ends[1] :]] for order in orders])]
        self.rows = rows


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
    most = min(max(2, count // 100), MOST_STRAYS, count - FEWEST_OTHERS)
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
