"""The point that a row of a rewritten file is at or after, and the lines that a warning names."""

from __future__ import annotations

from typing import NamedTuple

_MOST_NAMED_LINES = 10


class Nearby(NamedTuple):
    east: float
    north: float
    new_east: float
    new_north: float
    is_last: bool
    """False before the list's first point, and after a row that should have had a point."""


class NamedLines:
    def __init__(self) -> None:
        self._lines: list[int] = []

    def add(self, line: int) -> None:
        if len(self._lines) <= _MOST_NAMED_LINES and line not in self._lines:
            self._lines.append(line)

    @property
    def listed(self) -> list[object]:
        """The first few, and a mark if there are more."""
        more = ["…"] if len(self._lines) > _MOST_NAMED_LINES else []
        return [*self._lines[:_MOST_NAMED_LINES], *more]
