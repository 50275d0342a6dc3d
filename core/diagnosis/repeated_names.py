"""Names that are used twice, in a list whose names are otherwise all different."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array

_MOST_NAMES = 250_000
"""Only so many rows are compared. Each takes its name and about 50 bytes."""
_LONGEST_NAME = 60
_FEWEST_NAMES, _FEWEST_WORDS = 5, 20
_SAME_PLACE_M = 1


class Repeat(NamedTuple):
    row: int
    line: int
    name: str
    first_line: int


class RepeatedNames:
    def __init__(self) -> None:
        self._names: list[str] = []
        """Each block's in one text, which takes a tenth of the memory."""
        self._hashes: list[Array] = []
        self._points: list[Array] = []
        self._room = _MOST_NAMES

    @property
    def is_full(self) -> bool:
        return not self._room

    def add(self, names: Sequence[str], points: Array) -> None:
        """``points`` has east, north, the row and the line of each."""
        names = list(map(str.strip, names[: self._room]))
        text = "\0".join(names)
        if text.count("\0") >= len(names) or len(text) > _LONGEST_NAME * len(names):
            text = "\0".join(name[:_LONGEST_NAME].replace("\0", " ") for name in names)
        if names:
            self._names.append(text)
            self._hashes.append(np.fromiter(map(hash, names), np.int64, len(names)))
            self._points.append(points[: len(names)])
            self._room -= len(names)

    def repeats(self, metres_a_unit: Array) -> list[Repeat]:
        """Nothing if names repeat by their nature, as codes, species and villages do."""
        if not self._hashes:
            return []
        hashes = np.concatenate(self._hashes)
        named = np.flatnonzero(hashes != hash(""))
        count = np.count_nonzero(np.diff(np.sort(hashes[named])) == 0)
        if len(named) < _FEWEST_NAMES or not 0 < count <= max(1, len(named) // 10):
            return []
        _, starts, groups = np.unique(hashes[named], return_index=True, return_inverse=True)
        firsts = named[starts[groups]]
        is_repeat = firsts != named
        points, names = np.concatenate(self._points), "\0".join(self._names).split("\0")
        # A word is a slip only if nothing else repeats, and only a name that is used twice or thrice is a point's own.
        may_be_word = count == 1 and len(named) >= _FEWEST_WORDS
        is_repeat &= np.bincount(groups)[groups] <= 3
        # A point that is measured again, or that closes a ring, keeps its name.
        is_repeat &= np.linalg.norm((points[named, :2] - points[firsts, :2]) * metres_a_unit, axis=1) > _SAME_PLACE_M
        return [
            Repeat(int(points[again, 2]), int(points[again, 3]), names[again], int(points[first, 3]))
            for again, first in zip(named[is_repeat].tolist(), firsts[is_repeat].tolist())
            if may_be_word or _is_point_number(names[again])
        ]


def _is_point_number(name: str) -> bool:
    """Such as 5, K-12, Rp 7 or B. An address is none, and neither is a dash for a missing name."""
    return (any(map(str.isdigit, name)) and len(name.split()) <= 2) or (len(name) == 1 and name.isalpha())
