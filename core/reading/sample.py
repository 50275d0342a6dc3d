"""The rows from which a list is judged, and the places in a row where a coordinate may be."""

from __future__ import annotations

import copy
import heapq
import itertools
import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..diagnosis.axis_order import takes_small_numbers
from ..errors import InputError
from ..systems.system import System
from .cuts import cut_of_cell
from .overrides import Overrides
from .rows import BLANKS, Row, Rows
from .values import Notation
from .vocabulary import DEGREES, METRES

_FIRST_ROWS, _FIRST_SIZE = 300, 2_000_000
_LATER_ROWS, _SEARCHED_ROWS, _SEARCHED_SIZE = 100, 30_000, 10_000_000
_SIZE_OF_A_CELL = 10
_BEYOND_ANY_NUMBER = 1e100


class Place(NamedTuple):
    columns: tuple[int, ...]
    """A sign, degrees, minutes, seconds and the hemisphere may each have their own."""
    part: int | None = None
    """Which part of a ``Cut``, if the cell holds the whole point."""
    has_sign: bool = False
    """Whether the first column is a sign's, which may be empty."""

    @property
    def main(self) -> int:
        """The column of the number, or of the degrees."""
        return self.columns[self.has_sign]

    def span(self, cell: str) -> tuple[int, int]:
        """It raises if a cell that should hold a point doesn't."""
        if self.part is None or not cell:
            return 0, len(cell)
        cut = cut_of_cell(cell)
        return (cut.first, cut.second, cut.height, cut.name)[self.part] or (0, 0)

    def text(self, row: Row, shift: int = 0) -> str:
        """Nothing if a part is missing."""
        cells = [row.cell(column + shift) for column in self.columns]
        text = " ".join(cells).strip() if all(cells[self.has_sign :]) else ""
        return text if self.part is None else text[slice(*self.span(text))]

    def text_or_nothing(self, row: Row) -> str:
        with suppress(InputError):
            return "" if row.is_comment else self.text(row)
        return ""


def value_of(text: str, notation: Notation) -> float:
    """NaN if it has none."""
    try:
        value = notation.read(text).number if text else math.nan
    except InputError:
        return math.nan
    return value if abs(value) < _BEYOND_ANY_NUMBER else math.nan


def _limited(rows: Iterator[Row], most_rows: int, most_size: int) -> Iterator[Row]:
    for row in itertools.islice(rows, most_rows):
        yield row
        most_size -= sum(map(len, row.cells)) + _SIZE_OF_A_CELL * len(row.cells)
        if most_size <= 0:
            return


class Sample:
    """The start of a table. With no system, the coordinates are metres in any grid."""

    def __init__(self, table: Rows, system: System | None, overrides: Overrides, look_further: bool = False) -> None:
        """``look_further`` adds the later rows with the most digits, in case the first ones all lack coordinates."""
        self.table, self.system, self.overrides = table, system, overrides
        self.by_blanks = table.separator in BLANKS
        self.is_geographic = system is not None and system.is_geographic
        self.is_loose = system is None or self.is_geographic or takes_small_numbers(system)
        """Whether IDs, heights and dates may pass for coordinates."""
        self.plain = Notation(DEGREES if self.is_geographic else METRES)
        title_lines = overrides.title_lines or 0
        unread: Iterator[Row] = (row for batch in table.batches() for row in batch.rows() if not row.is_empty)
        self.start = list(_limited(unread, title_lines + _FIRST_ROWS, _FIRST_SIZE))
        """The first rows that are not empty."""
        self.rows = [row for row in self.start if row.line > title_lines]
        following = list(itertools.islice(unread, 1))
        self.has_more = bool(following)
        if look_further:
            later = _limited(itertools.chain(following, unread), _SEARCHED_ROWS, _SEARCHED_SIZE)
            self.rows += sorted(heapq.nlargest(_LATER_ROWS, later, lambda row: row.digits))
        self.is_one_row = len(self.rows) == 1
        self.width = max((len(row.cells) for row in self.rows), default=0)
        self._texts: dict[Place, list[str]] = {}
        self._values: dict[tuple[Place, Notation], Array] = {}
        columns = itertools.zip_longest(*([] if row.is_comment else row.cells for row in self.rows), fillvalue="")
        for column, cells in enumerate(columns):
            self._texts[Place((column,))] = list(map(str.strip, cells))

    def texts(self, place: Place) -> list[str]:
        """One for each row."""
        if place not in self._texts:
            self._texts[place] = list(map(place.text_or_nothing, self.rows))
        return self._texts[place]

    def values(self, place: Place, notation: Notation) -> Array:
        """One for each row, and NaN where it has none."""
        if (place, notation) not in self._values:
            known = {text: value_of(text, notation) for text in set(self.texts(place))}
            self._values[place, notation] = np.array([known[text] for text in self.texts(place)])
        return self._values[place, notation]

    def with_only(self, row: Row) -> Sample:
        alone = copy.copy(self)
        alone.rows, alone._texts, alone._values = [row], {}, {}
        return alone
