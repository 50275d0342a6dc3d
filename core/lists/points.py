"""The point in a row, or why there is none."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..diagnosis.axis_order import AXIS_PAIRS
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH
from ..systems.system import System
from .cells import OTHER_MARK, has_decimals, read_coordinate, read_metres, unclear_mark, unclear_mark_error
from .displaced_cells import ShiftFinder
from .heading import labels
from .layout import Layout
from .text_rows import BLANKS, Row, squeezed

# In Gauss-Lambert a sum of coordinates may well lie in Estonia.
_TOTALS = frozenset(("total", "sum", "average", "kokku", "keskmine", "yhteensä", "keskiarvo"))


class Point(NamedTuple):
    line: int
    cells: list[str]
    """One for each of the layout's names."""
    east: float
    """NaN if the row gives no point."""
    north: float
    height: float
    problem: str
    progress: float


class PointReader:
    def __init__(self, layout: Layout, system: System, cells_can_move: bool) -> None:
        self._cells_can_move = cells_can_move
        self._layout, self._system, self._shape = layout, system, layout.shape
        self._width, self._first = len(layout.names), min(layout.north, layout.east)
        self._by_blanks = layout.separator in BLANKS
        self._doubtful_mark = None if layout.marks_thousands else OTHER_MARK[layout.decimal_mark]
        # Most cells are plain numbers, and reading those directly is much faster.
        self._is_simple = re.compile(rf"-?[0-9]{{1,15}}(?:[{layout.decimal_mark}][0-9]+)?").fullmatch
        self._shifts = ShiftFinder(layout, system, self._position)

    def point(self, row: Row) -> Point:
        east = north = height = math.nan
        shift, problem = 0, ""
        try:
            if row.is_comment:
                raise InputError(tr("the line is a comment"))
            if row.cells[0].strip(" :").casefold() in _TOTALS:
                raise InputError(tr("the row is a total, not a point"))
            if self._cells_can_move:
                shift = self._shifts.shift(row)
            east, north = self._position(row, shift)
            height = self._height(row, shift)
            if east == north == 0:
                problem = tr("both coordinates are 0, which often means that they are unknown")
            elif not self._by_blanks and len(row.cells) > self._width and self._shifts.surplus(row) > 0:
                problem = self._shifts.wrong_width(row)
        except InputError as error:
            problem = tr("the row is empty") if row.is_empty else str(error)
            self._refuse_swapped_header(row)
        return Point(row.line, self._fitted(row.cells, shift), east, north, height, problem, row.progress)

    def _fitted(self, cells: list[str], shift: int) -> list[str]:
        if len(cells) == self._width and not shift:
            return cells
        cut, separator = self._first + shift, self._layout.separator
        before = squeezed(cells[:cut], self._first, separator)
        return before + squeezed(cells[cut:], self._width - self._first, separator)

    def _position(self, row: Row, shift: int) -> tuple[float, float]:
        east = self._coordinate(row, self._layout.east, shift, EAST)
        return east, self._coordinate(row, self._layout.north, shift, NORTH)

    def _coordinate(self, row: Row, column: int, shift: int, axis: str) -> float:
        text = row.joined(column + shift, self._layout.span)
        if self._is_simple(text):
            return float(text.replace(",", "."))
        if not text:
            raise InputError(tr("'{column}' is empty", column=self._layout.names[column]))
        if not self._system.is_geographic:
            self._refuse_doubtful_mark(text)
        value, letter = read_coordinate(text, self._system, self._layout.decimal_mark)
        if letter not in (None, axis):
            raise InputError(tr("'{text}' is in the column of the other axis", text=text))
        return value

    def _height(self, row: Row, shift: int) -> float:
        column = self._layout.height
        if column is None or not (text := row.cell(column + shift if column > self._first else column)):
            return math.nan
        lacks_number = self._by_blanks and len(row.cells) - shift < self._shape.text_start
        if lacks_number and not has_decimals(text):
            raise InputError(tr("the row has too few cells to tell which is which"))
        if self._is_simple(text):
            return float(text.replace(",", "."))
        self._refuse_doubtful_mark(text)
        return read_metres(text, self._layout.decimal_mark)

    def _refuse_doubtful_mark(self, text: str) -> None:
        if self._doubtful_mark and self._doubtful_mark in text and unclear_mark(text):
            raise unclear_mark_error(text)

    def _refuse_swapped_header(self, row: Row) -> None:
        layout = self._layout
        if layout.header and not layout.is_order_sure:
            here, above = (
                labels(cells, (layout.north, layout.east), layout.span) for cells in (row.cells, layout.names)
            )
            if here == above[::-1] and set(here) in AXIS_PAIRS:
                raise InputError(
                    tr("Line {line} is a second header, with the axes swapped. Split the list there.", line=row.line)
                )
