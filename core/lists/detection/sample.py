"""The rows from which a list is judged."""

from __future__ import annotations

import heapq
import itertools
import math
import re
from collections.abc import Iterator

import numpy as np

from ...arrays import Array
from ...diagnosis.axis_order import plausibility
from ...errors import InputError
from ...reading.overrides import Overrides
from ...reading.rows import Row
from ...systems.system import System
from ..cells import Notation
from ..formats.table import Table
from ..places import Place

_FIRST_ROWS, _FIRST_SIZE = 300, 2_000_000
_LATER_ROWS, _SEARCHED_ROWS, _SEARCHED_SIZE = 100, 30_000, 10_000_000
_SIZE_OF_A_CELL = 10
_BEYOND_ANY_NUMBER = 1e100
_NOT_DIGITS = re.compile(r"\D+")


def _size(row: Row) -> int:
    return sum(map(len, row.cells)) + _SIZE_OF_A_CELL * len(row.cells)


def _limited(rows: Iterator[Row], most_rows: int, most_size: int) -> Iterator[Row]:
    for row in itertools.islice(rows, most_rows):
        yield row
        most_size -= _size(row)
        if most_size <= 0:
            return


def _digits(row: Row) -> int:
    return len(_NOT_DIGITS.sub("", "".join(row.cells)))


class Sample:
    """The start of a table. With no system, the coordinates are metres in any grid."""

    def __init__(self, table: Table, system: System | None, overrides: Overrides, look_further: bool = False) -> None:
        """``look_further`` adds the later rows with the most digits, in case the first ones all lack coordinates."""
        self.table, self.system, self.overrides = table, system, overrides
        self.is_geographic = system is not None and system.is_geographic
        self.is_loose = system is None or self.is_geographic or plausibility(system, 100, 100) > 0
        """Whether IDs, heights and dates may pass for coordinates."""
        title_lines = overrides.title_lines or 0
        unread: Iterator[Row] = (row for batch in table.batches() for row in batch.rows() if not row.is_empty)
        self.start = list(_limited(unread, title_lines + _FIRST_ROWS, _FIRST_SIZE))
        """The first rows that are not empty."""
        self.rows = [row for row in self.start if row.line > title_lines]
        following = list(itertools.islice(unread, 1))
        self.has_more, unread = bool(following), itertools.chain(following, unread)
        if look_further:
            later = heapq.nlargest(_LATER_ROWS, _limited(unread, _SEARCHED_ROWS, _SEARCHED_SIZE), _digits)
            self.rows += sorted(later)
        self.width = max((len(row.cells) for row in self.rows), default=0)
        self._columns = list(
            itertools.zip_longest(*([] if row.is_comment else row.cells for row in self.rows), fillvalue="")
        )
        self._texts: dict[Place, list[str]] = {}
        self._values: dict[tuple[Place, Notation], Array] = {}

    def texts(self, place: Place) -> list[str]:
        """One for each row."""
        if place not in self._texts:
            is_one_cell = place == Place(place.columns[:1]) and 0 <= place.main < len(self._columns)
            self._texts[place] = (
                list(map(str.strip, self._columns[place.main]))
                if is_one_cell
                else [text_at(row, place) for row in self.rows]
            )
        return self._texts[place]

    def values(self, place: Place, notation: Notation) -> Array:
        """One for each row, and NaN where it has none."""
        if (place, notation) not in self._values:
            known = {text: value_of(text, notation) for text in set(self.texts(place))}
            self._values[place, notation] = np.array([known[text] for text in self.texts(place)])
        return self._values[place, notation]

    def fit(self, first: Array, second: Array) -> float:
        """From 0 to 1: how plausibly some points lie, in the better order of the axes."""
        if self.system is None:
            return 1.0
        with np.errstate(all="ignore"):
            return max(plausibility(self.system, first, second), plausibility(self.system, second, first))


def text_at(row: Row, place: Place) -> str:
    try:
        return "" if row.is_comment else place.text(row)
    except InputError:
        return ""


def value_of(text: str, notation: Notation) -> float:
    try:
        value = notation.read(text)[0] if text else math.nan
    except InputError:
        return math.nan
    return value if abs(value) < _BEYOND_ANY_NUMBER else math.nan
