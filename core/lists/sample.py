"""The rows from which a list's layout is judged."""

from __future__ import annotations

import heapq
import itertools
import math
import re
from collections.abc import Iterable, Iterator

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..systems.system import System
from .cells import OTHER_MARK, is_number, read_coordinate, shown_mark, unclear_mark
from .layout import Overrides
from .text_rows import Row

_FIRST_ROWS, _FIRST_CHARACTERS = 300, 2_000_000
_LATER_ROWS, _SEARCHED_ROWS, _SEARCHED_CHARACTERS = 100, 30_000, 10_000_000
_NOT_DIGITS = re.compile(r"\D+")


def _limited(rows: Iterable[Row], most_filled: int, most_characters: int) -> Iterator[Row]:
    for row in itertools.islice(rows, most_filled + _SEARCHED_ROWS):
        yield row
        most_filled -= not row.is_empty
        most_characters -= sum(map(len, row.cells)) + len(row.cells)
        if most_filled <= 0 or most_characters <= 0:
            return


def _digits(row: Row) -> int:
    return len(_NOT_DIGITS.sub("", "".join(row.cells)))


class Sample:
    """Some rows of a list, split by one separator. A workbook's are split by none."""

    def __init__(self, rows: Iterator[Row], separator: str, system: System, overrides: Overrides) -> None:
        self.separator, self.system, self.overrides, self._unread = separator, system, overrides, rows
        title_lines = overrides.title_lines or 0
        self.start = list(_limited(rows, title_lines + _FIRST_ROWS, _FIRST_CHARACTERS))
        """The start of the file, with nothing left out."""
        self.first_rows = [row for row in self.start if not row.is_empty and row.line > title_lines]
        self.rows = self.first_rows
        self._values: dict[tuple[int, int, str], Array] = {}

    @property
    def width(self) -> int:
        return max((len(row.cells) for row in self.rows), default=0)

    def look_further(self) -> bool:
        """Adds the later rows that have the most digits, in case the first ones all lack coordinates."""
        later = heapq.nlargest(_LATER_ROWS, _limited(self._unread, _SEARCHED_ROWS, _SEARCHED_CHARACTERS), _digits)
        self.rows = self.first_rows + sorted(row for row in later if not row.is_empty)
        self._values.clear()
        return len(self.rows) > len(self.first_rows)

    def values(self, column: int, span: int = 1, decimal_mark: str = ".") -> Array:
        """A column as coordinates, with NaN where a row has none."""
        key = column, span, decimal_mark
        if key not in self._values:
            self._values[key] = np.array([self._value(row, *key) for row in self.rows])
        return self._values[key]

    def _value(self, row: Row, column: int, span: int, decimal_mark: str) -> float:
        text = row.joined(column, span)
        try:
            return read_coordinate(text, self.system, decimal_mark)[0] if text and not row.is_comment else math.nan
        except InputError:
            return math.nan

    def decimal_marks(self, cells: list[str]) -> list[str]:
        """The one that the coordinates' cells show, both if they only have the likes of 32,800, or none."""
        if self.overrides.decimal_mark:
            return [self.overrides.decimal_mark]
        # A workbook's own numbers come with a point, whatever its text cells have.
        if not self.separator and any(unclear_mark(cell) == "." for cell in cells):
            return ["."]
        shown = shown_mark(cell for cell in cells if self.system.is_geographic or not unclear_mark(cell))
        unclear = None if shown else shown_mark(cells)
        return [shown] if shown else [unclear, OTHER_MARK[unclear]] if unclear else []

    def mark_of_other_numbers(self) -> str:
        return shown_mark(cell for row in self.rows for cell in row.cells if is_number(cell)) or "."

    def has_numbers(self, row: Row, columns: Iterable[int], span: int) -> bool:
        return not any(math.isnan(self._value(row, column, span, ".")) for column in columns)
