"""The point in a row, or why there is none. Plain rows are read a column at a time, with the same result."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..diagnosis.axis_order import AXIS_PAIRS, X, Y, plausibility
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH
from ..reading.rows import BLANKS, Batch, EvenRows, Row, squeezed
from ..systems.system import System
from .cells import (
    DEGREES,
    LARGEST_YEAR,
    METRES,
    OTHER_MARK,
    SQUARES,
    YKJ_DIGITS,
    has_lost_digits,
    read_height,
    unclear_mark,
    unclear_mark_error,
)
from .detection.column_names import label_of
from .displaced_cells import ShiftFinder
from .formats.table import Table
from .layout import Layout
from .places import Place

_SUMS = ("total", "sum", "kokku", "yhteensä", "summa", "итого")
_TOTALS = (*_SUMS, "average", "keskmine", "keskiarvo")
_ODD_START = re.compile(rf"\n(?:#|//|[ :]*(?:{'|'.join(_TOTALS)})[ :]*(?=\n))")
_LOWEST_HEIGHT = -999


class Point(NamedTuple):
    line: int
    cells: list[str]
    """One for each of the layout's names."""
    east: float
    """NaN if the row gives no point."""
    north: float
    height: float
    problem: str
    shift: int = 0
    """By how many cells a longer name has moved the coordinates."""


class Block(NamedTuple):
    """The points of a batch, as columns. Blank lines, titles and a format's other records are not among them."""

    batch: Batch
    lines: Sequence[int]
    columns: list[list[str]]
    east: Array
    north: Array
    height: Array
    problems: dict[int, str]
    """By the point's index, as are the shifts."""
    shifts: dict[int, int]

    def points(self) -> Iterator[Point]:
        values = zip(self.lines, zip(*self.columns), self.east.tolist(), self.north.tolist(), self.height.tolist())
        for index, (line, cells, *numbers) in enumerate(values):
            east, north, height = numbers
            yield Point(line, list(cells), east, north, height, self.problems.get(index, ""), self.shifts.get(index, 0))


class PointReader:
    def __init__(self, layout: Layout, system: System | None, table: Table) -> None:
        self._layout, self._table, self._shape, self._notation = layout, table, layout.shape, layout.notation
        self._system = system
        self._width, self._first = len(layout.names), layout.coordinate_columns[0]
        self._by_blanks = table.separator in BLANKS
        self._doubtful_mark = None if layout.marks_thousands else OTHER_MARK[layout.decimal_mark]
        self._shifts = ShiftFinder(layout, system, self._position)
        self._has_decimals = {layout.north.main, layout.east.main} <= layout.shape.decimals
        self._is_plain = re.compile(rf" *-?[0-9]{{1,15}}(?:[{layout.decimal_mark}][0-9]+)? *").fullmatch
        self._plain_characters = f"0123456789 -;{layout.decimal_mark}".encode()
        places = filter(None, (layout.north, layout.east, layout.height))
        is_simple = all(len(place.columns) == 1 and place.part is None for place in places)
        has_own_rules = type(table).problem is not Table.problem
        self._may_be_plain = is_simple and layout.notation.unit in (METRES, DEGREES) and not has_own_rules

    def block(self, batch: Batch) -> Block:
        layout, count = self._layout, len(batch.cells)
        columns, widths = self._columns(batch.cells)
        values, is_plain = self._plain_points(batch, columns, widths)
        is_kept, problems, shifts = np.ones(count, bool), {}, {}
        left_out, header_line = 0, layout.header.line if layout.header else 0
        for index in np.flatnonzero(~is_plain).tolist():
            row = Row(batch.lines[index], batch.cells[index], batch.texts[index])
            if row.line < layout.first_line or row.line == header_line or row.is_empty:
                is_kept[index], left_out = False, left_out + 1
                continue
            point = self.point(row)
            values[:, index] = point.east, point.north, point.height
            if point.problem:
                problems[index - left_out] = point.problem
            if point.shift:
                shifts[index - left_out] = point.shift
                for column, cell in zip(columns, point.cells):
                    column[index] = cell
        lines = batch.lines
        if left_out:
            kept = is_kept.tolist()
            lines, values = list(itertools.compress(lines, kept)), values[:, is_kept]
            columns = [list(itertools.compress(column, kept)) for column in columns]
        return Block(batch, lines, columns, values[0], values[1], values[2], problems, shifts)

    def _columns(self, rows: Sequence[list[str]]) -> tuple[list[list[str]], Array]:
        """One for each of the layout's names, and how many cells each row had."""
        if isinstance(rows, EvenRows) and len(rows.columns) == self._width:
            return list(map(list, rows.columns)), np.full(len(rows), self._width)
        columns = zip(*(self._fitted(cells, 0) for cells in rows))
        return list(map(list, columns)), np.fromiter(map(len, rows), int, len(rows))

    def _plain_points(self, batch: Batch, columns: list[list[str]], widths: Array) -> tuple[Array, Array]:
        """East, north and height, and the rows in which those are all that ``point`` would find."""
        layout, values = self._layout, np.full((3, len(widths)), np.nan)
        if not self._may_be_plain:
            return values, np.zeros(len(widths), bool)
        for axis, place in enumerate(filter(None, (layout.east, layout.north, layout.height))):
            values[axis] = self._plain_numbers(columns[place.main])
        east, north, height = values
        with np.errstate(invalid="ignore"):
            is_plain = np.isfinite(east + north)
            # Zeros and subtitles.
            is_plain &= (np.minimum(np.abs(east), np.abs(north)) > LARGEST_YEAR) | (east % 1 + north % 1 > 0)
            is_plain &= layout.height is None or (height > _LOWEST_HEIGHT) & np.isfinite(height)
        is_plain &= widths == self._shifts.usual_width if self._table.separator else widths <= self._width
        if batch.lines[0] < layout.first_line:
            is_plain &= np.array(batch.lines) >= layout.first_line
        if _ODD_START.search("\n{}\n".format("\n".join(columns[0])).casefold()):
            is_plain &= [not _ODD_START.match(f"\n{cell.casefold()}\n") for cell in columns[0]]
        if self._by_blanks:
            is_plain &= [not self._shifts.seems_moved(row) for row in batch.rows()]
        return values, is_plain

    def _plain_numbers(self, cells: list[str]) -> Array:
        """NaN where a cell needs a closer look."""
        text = ";".join(cells).encode("ascii", "replace")
        if not text.translate(None, self._plain_characters) and text.count(b";") < len(cells):
            with suppress(ValueError):
                return np.fromiter(map(float, text.replace(b",", b".").split(b";")), float, len(cells))
        return np.array([float(cell.replace(",", ".")) if self._is_plain(cell) else math.nan for cell in cells])

    def point(self, row: Row) -> Point:
        east = north = height = math.nan
        shift, problem = 0, ""
        try:
            if row.is_comment:
                raise InputError(tr("the line is a comment"))
            if self._is_total(row):
                raise InputError(tr("the row is a total, not a point"))
            if problem := self._table.problem(row):
                raise InputError(problem)
            if self._table.separator:
                shift = self._shifts.shift(row)
            position = self._position(row, shift)
            if any(position) and self._is_subtitle(row, shift):
                raise InputError(tr("the row looks like a subtitle, not a point"))
            east, north = position
            height = self._height(row, shift)
            if east == north == 0:
                problem = tr("both coordinates are 0, which often means that they are unknown")
            elif not self._by_blanks and len(row.cells) > self._width and self._shifts.surplus(row) > 0:
                problem = self._shifts.wrong_width(row)
        except InputError as error:
            problem = str(error)
            self._refuse_swapped_header(row)
        return Point(row.line, self._fitted(row.cells, shift), east, north, height, problem, shift)

    def _is_total(self, row: Row) -> bool:
        """Summa is a village too. A sum of coordinates lies in the country only if the grid's origin does."""
        word = row.cells[0].strip(" :").casefold()
        if word in _SUMS and self._system is not None and not plausibility(self._system, 100, 100):
            with suppress(InputError):
                return not plausibility(self._system, *self._position(row, 0))
        return word in _TOTALS

    def _fitted(self, cells: list[str], shift: int) -> list[str]:
        if len(cells) == self._width and not shift:
            return cells
        cut, separator = self._first + shift, self._layout.separator
        before = squeezed(cells[:cut], self._first, separator)
        return before + squeezed(cells[cut:], self._width - self._first, separator)

    def _position(self, row: Row, shift: int) -> tuple[float, float]:
        east, north = self._layout.east.text(row, shift), self._layout.north.text(row, shift)
        position = self._coordinate(east, self._layout.east, EAST), self._coordinate(north, self._layout.north, NORTH)
        is_square = self._notation.unit == SQUARES and any(t.isdigit() and len(t) < YKJ_DIGITS for t in (east, north))
        if is_square and len(east) != len(north):
            raise InputError(tr("'{text}' is not a YKJ square", text=f"{north}:{east}"))
        return position

    def _coordinate(self, text: str, place: Place, axis: str) -> float:
        if not text:
            raise InputError(tr("'{column}' is empty", column=self._layout.names[place.main]))
        if has_lost_digits(text):
            raise InputError(tr("'{text}' has lost its last digits in a spreadsheet", text=text))
        if not self._notation.is_angle:
            self._refuse_doubtful_mark(text)
        value, letter = self._notation.read(text)
        if letter not in (None, X, Y, axis):
            raise InputError(tr("'{text}' is in the column of the other axis", text=text))
        return value

    def _is_subtitle(self, row: Row, shift: int) -> bool:
        """A word and the likes of a sheet's number and a year, in a list whose points don't look so."""
        header, cells = self._layout.header, [cell.strip() for cell in row.cells if cell.strip()]
        # Printed tables number their columns under the header.
        is_under_header = header and row.line <= header.line + 1
        if is_under_header and len(cells) > 2 and cells == [str(number + 1) for number in range(len(cells))]:
            return True
        texts = [place.text(row, shift) for place in (self._layout.north, self._layout.east)]
        if self._first + shift == 0 or not all(text.isascii() and text.isdigit() for text in texts):
            return False
        is_word = re.fullmatch(r"\D*[^\W\d]\D*", row.cell(0)) and self._notation.unit != SQUARES
        small, large = sorted(map(int, texts))
        is_unlike = small <= LARGEST_YEAR if self._has_decimals else large <= LARGEST_YEAR and self._shape.is_large
        # A point with round coordinates has its height like the others.
        height = self._layout.height
        return bool(is_word and is_unlike and not (height and re.search(r"\d[.,]\d", row.cell(height.main + shift))))

    def _height(self, row: Row, shift: int) -> float:
        place = self._layout.height
        if place is None or not (text := place.text(row, shift if place.main >= self._first else 0)):
            return math.nan
        lacks_number = self._by_blanks and len(row.cells) - shift < self._shape.text_start
        if lacks_number and not re.search(r"\d[.,]\d", text):
            raise InputError(tr("the row has too few cells to tell which is which"))
        self._refuse_doubtful_mark(text)
        return read_height(text, self._layout.decimal_mark)

    def _refuse_doubtful_mark(self, text: str) -> None:
        if self._doubtful_mark and self._doubtful_mark in text and unclear_mark(text):
            raise unclear_mark_error(text)

    def _refuse_swapped_header(self, row: Row) -> None:
        layout = self._layout
        if layout.header and not layout.is_order_sure:
            columns = layout.north.main, layout.east.main
            here, above = (
                [label_of(row.cell(c)).axis for c in columns],
                [label_of(layout.names[c]).axis for c in columns],
            )
            if here == above[::-1] and set(here) in AXIS_PAIRS:
                raise InputError(
                    tr("Line {line} is a second header, with the axes swapped. Split the list there.", line=row.line)
                )
