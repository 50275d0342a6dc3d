"""What is where in a list: its header, its decimal mark, and the columns of the coordinates.

Every pair of columns is read as coordinates of the source system, and the pair that lands in its country wins.
"""

from __future__ import annotations

import itertools
import math
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..axes import HEIGHT, X, Y, axis_of_label, north_is_first, plausibility
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH, parse_number, plain
from ..point_text import parse_coordinate
from ..system import System
from .text_rows import COLUMNS, SPACES, Row

NO_COLUMN = "none"
_MOST_NUMERIC_COLUMNS = 40
_HIGHEST_GROUND_M = 2000
_ID_LABEL = re.compile(r"(?i)(id|nr|no|number|name|point|pt|punkt|nimi|piste|tunnus|numero)(\b|_)")
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_AXIS_PAIRS = ({NORTH, EAST}, {X, Y})


@dataclass(frozen=True)
class Overrides:
    """What the user knows. A column is given by its name, or by its number from 1."""

    encoding: str = ""
    separator: str = ""
    decimal_mark: str = ""
    title_lines: int | None = None
    has_header: bool | None = None
    north_column: str = ""
    east_column: str = ""
    height_column: str = ""
    id_column: str = ""
    sheet: str = ""


@dataclass
class Layout:
    separator: str
    decimal_mark: str
    titles: list[Row]
    header: Row | None
    names: list[str]
    first_line: int
    north: int
    east: int
    height: int | None = None
    identifier: int | None = None
    warnings: list[str] = field(default_factory=list)


class Pair(NamedTuple):
    """Two columns as coordinates. The fields are in the order of their weight as evidence."""

    fits: bool
    is_labelled: bool
    share: float
    parsed: int
    is_regular: bool
    counts_rows: int
    """Minus the number of the two columns that merely count upwards, like IDs."""
    magnitude: float
    columns: tuple[int, int]
    decimal_mark: str


def _number(text: str, system: System, decimal_mark: str) -> float:
    try:
        return parse_coordinate(text, system, decimal_mark)[0]
    except InputError:
        return math.nan


def _cell(row: Row, column: int) -> str:
    return row.cells[column].strip() if column < len(row.cells) else ""


def _is_number(text: str) -> bool:
    try:
        parse_number(text)
    except InputError:
        return False
    return True


class Sample:
    """The first rows of a list, split by one separator."""

    def __init__(self, rows: list[Row], separator: str, system: System, overrides: Overrides) -> None:
        self._all_rows, self.separator, self._system, self._overrides = rows, separator, system, overrides
        self._rows = [row for row in rows if not row.is_empty and row.line > (overrides.title_lines or 0)]
        self._cache: dict[tuple[int, str], Array] = {}
        for row in self._rows[:20] if separator in (SPACES, COLUMNS) else ():
            if row.cells[0] == "#" and len(row.cells) > 1:
                row.cells.pop(0)
        self._usual_width = (
            Counter(len(row.cells) for row in self._rows[::-1]).most_common(1)[0][0] if self._rows else 0
        )

    def values(self, column: int, decimal_mark: str) -> Array:
        if (column, decimal_mark) not in self._cache:
            numbers = [_number(_cell(row, column), self._system, decimal_mark) for row in self._rows]
            self._cache[column, decimal_mark] = np.array(numbers)
        return self._cache[column, decimal_mark]

    def _decimal_marks(self, columns: tuple[int, ...]) -> list[str]:
        """The one that the cells show, or both if they only have the likes of 32,800."""
        if self._overrides.decimal_mark:
            return [self._overrides.decimal_mark]
        cells = [plain(_cell(row, column)) for row in self._rows for column in columns]
        marked = [(cell, mark[1]) for cell in cells if (mark := re.search(r"\d([.,])\d+[^\d.,]*$", cell))]
        unclear = [(cell, mark) for cell, mark in marked if _THOUSANDS_OR_DECIMALS.fullmatch(cell)]
        votes = Counter(
            mark if cell.count(mark) == 1 else ".,"[mark == "."]
            for cell, mark in marked
            if self._system.is_geographic or (cell, mark) not in unclear
        )
        if votes or not unclear:
            return [max(".,", key=lambda mark: votes[mark])]
        return [unclear[0][1], ".,"[unclear[0][1] == "."]]

    def _pair(self, columns: tuple[int, int], decimal_mark: str) -> Pair | None:
        first, second = (self.values(column, decimal_mark) for column in columns)
        both = np.isfinite(first + second)
        if not both.any():
            return None
        first, second, header = first[both], second[both], self._header(columns, int(both.argmax()))
        inside = max(plausibility(self._system, first, second), plausibility(self._system, second, first))
        labels = {axis_of_label(_cell(header, column)) for column in columns} if header else set()
        counters = sum(len(one) > 1 and bool((np.diff(one) == 1).mean() > 0.7) for one in (first, second))
        sizes = [float(np.median(np.abs(one))) for one in (first, second)]
        return Pair(
            fits=inside >= 0.15,
            is_labelled=labels in _AXIS_PAIRS,
            share=round(inside * float(both.mean()), 1),
            parsed=round(10 * float(both.mean())),
            is_regular=header is not None and len(header.cells) == self._usual_width,
            counts_rows=-counters,
            magnitude=0 if self._system.is_geographic else min(sizes),
            columns=columns,
            decimal_mark=decimal_mark,
        )

    def pairs(self) -> list[Pair]:
        """The likeliest first, and of equals, neighbours from the left."""
        width = max((len(row.cells) for row in self._rows), default=0)
        named = [self._find(name) for name in (self._overrides.north_column, self._overrides.east_column) if name]
        if None in named:
            return []
        numeric = (
            column
            for column in range(width)
            if column in named or any(re.search(r"\d", _cell(row, column)) for row in self._rows[-20:])
        )
        usable = (column for column in numeric if np.isfinite(self.values(column, ".")).any())
        candidates = itertools.combinations(itertools.islice(usable, _MOST_NUMERIC_COLUMNS), 2)
        pairs = [
            pair
            for columns in sorted(candidates, key=lambda two: two[1] - two[0])
            if set(named) <= set(columns)
            for mark in self._decimal_marks(columns)
            if (pair := self._pair(columns, mark))
        ]
        return sorted(pairs, key=lambda pair: pair[:7], reverse=True)

    def _find(self, name: str) -> int | None:
        for row in self._rows[:50]:
            cells = [cell.strip().casefold() for cell in row.cells]
            if name.strip().casefold() in cells and not name.strip().isdecimal():
                return cells.index(name.strip().casefold())
        return int(name) - 1 if name.strip().isdecimal() and int(name) > 0 else None

    def _header(self, columns: tuple[int, int], first_data: int) -> Row | None:
        if self._overrides.has_header is False:
            return None
        if self._overrides.has_header and self._overrides.title_lines is not None:
            return self._rows[0]
        texts = [
            row
            for row in self._rows[:first_data]
            if all(_cell(row, column) and not _is_number(_cell(row, column)) for column in columns)
        ]
        labelled = [row for row in texts if {axis_of_label(_cell(row, column)) for column in columns} in _AXIS_PAIRS]
        worded = [
            row
            for row in texts
            if len(row.cells) >= len(self._rows[first_data].cells) and not any(map(_is_number, row.cells))
        ]
        forced = self._rows[max(first_data - 1, 0) :][:1] if self._overrides.has_header else []
        return next(iter(labelled[::-1] + worded[::-1] + forced), None)

    def layout(self, pairs: list[Pair]) -> Layout:
        best = pairs[0]
        first, second = (self.values(column, best.decimal_mark) for column in best.columns)
        both = np.isfinite(first + second)
        header = self._header(best.columns, int(both.argmax()))
        first_line = header.line + 1 if header else self._first_line(int(both.argmax()))
        data = [row for row, good in zip(self._rows, both) if good and row.line >= first_line]
        if not data:
            raise InputError(tr("The list has a header, but no rows with coordinates."))
        widths = Counter(len(row.cells) for row in data)
        ragged = header is None and self.separator != SPACES
        width = max(len(header.cells) if header else 0, max(widths) if ragged else widths.most_common(1)[0][0])
        names = [(_cell(header, column) if header else "") or f"column_{column + 1}" for column in range(width)]
        titles = [row for row in self._all_rows if row.line < (header.line if header else first_line)]
        layout = Layout(self.separator, best.decimal_mark, titles, header, names, first_line, *best.columns)
        self._refuse_ambiguity(layout, pairs, data)
        if not self._north_is_first(layout, first[both], second[both], data[0]):
            layout.north, layout.east = layout.east, layout.north
        self._find_height_and_id(layout, data)
        return layout

    def _first_line(self, first_data: int) -> int:
        """Without a header, rows as full as the data's are bad data, and not titles."""
        if self._overrides.title_lines is not None:
            return self._overrides.title_lines + 1
        for index in range(first_data, 0, -1):
            row, model = self._rows[index - 1], self._rows[first_data]
            if len(row.cells) != len(model.cells) or not any(map(_is_number, row.cells)):
                return self._rows[index].line
        return self._rows[0].line

    def _refuse_ambiguity(self, layout: Layout, pairs: list[Pair], data: list[Row]) -> None:
        best, columns = pairs[0], pairs[0].columns
        rivals = [pair for pair in pairs[1:] if pair[:6] == best[:6]]
        if best.fits and any(rival.columns == columns for rival in rivals):
            example = next(
                _cell(r, c) for r in data for c in columns if _THOUSANDS_OR_DECIMALS.fullmatch(plain(_cell(r, c)))
            )
            raise InputError(
                tr(
                    "In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).",
                    value=example,
                )
            )
        unnamed = layout.header is None or len(layout.header.cells) < len(layout.names)
        if unnamed and not self._overrides.separator:
            cut = next((row for row in data if self._seems_cut(row, best)), None)
            if cut:
                raise InputError(
                    tr(
                        "On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or "
                        "between thousands. Save the list with semicolons or, if it doesn't, choose the separator "
                        "(SEPARATOR).",
                        line=cut.line,
                    )
                )
        if rivals and not (self._overrides.north_column and self._overrides.east_column):
            layout.warnings.append(
                tr(
                    "Several columns could be the coordinates. If '{first}' and '{second}' are not, name them "
                    "(NORTH_COLUMN and EAST_COLUMN).",
                    first=layout.names[columns[0]],
                    second=layout.names[columns[1]],
                )
            )

    def _seems_cut(self, row: Row, pair: Pair) -> bool:
        cells, columns = [plain(cell) for cell in row.cells], pair.columns
        if self.separator == ",":
            whole = all(re.fullmatch(r"-?\d+,\d+", ",".join(cells[column : column + 2])) for column in columns)
            return (whole and columns[1] - columns[0] == 2) or (not pair.fits and " " in cells[columns[0]])
        if self.separator == SPACES and not self._system.is_geographic:
            pattern = r"-?\d{1,3} \d{3}([.,]\d+)?"
            return any(
                re.fullmatch(pattern, " ".join(cells[max(c + k - 1, 0) : c + k + 1])) for c in columns for k in (0, 1)
            )
        return False

    def _north_is_first(self, layout: Layout, first: Array, second: Array, row: Row) -> bool:
        columns = layout.north, layout.east
        if self._overrides.north_column:
            return self._find(self._overrides.north_column) == columns[0]
        if self._overrides.east_column:
            return self._find(self._overrides.east_column) == columns[1]
        labels = [axis_of_label(layout.names[column]) if layout.header else None for column in columns]
        letters = [parse_coordinate(_cell(row, column), self._system)[1] for column in columns]
        said = [pair[0] == NORTH or pair[1] == EAST for pair in (letters, labels) if {NORTH, EAST} & set(pair)]
        by_size = north_is_first(self._system, first, second)
        north_first = by_size if by_size is not None else said[0] if said else labels[0] != Y and labels[1] != X
        north = layout.names[columns[not north_first]]
        if by_size is None and not said:
            layout.warnings.append(
                tr(
                    "Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by "
                    "the national habit that X is north and comes first. If it is not, name the right column "
                    "(NORTH_COLUMN).",
                    column=north,
                )
            )
        elif said and said[0] != north_first:
            layout.warnings.append(tr("By its magnitudes '{column}' is north, against its label.", column=north))
        return north_first

    def _find_height_and_id(self, layout: Layout, data: list[Row]) -> None:
        others = [column for column in range(len(layout.names)) if column not in (layout.north, layout.east)]
        following = max(layout.north, layout.east) + 1

        def is_height(column: int) -> bool:
            cells = [cell for row in data if (cell := _cell(row, column))]
            numbers = [abs(parse_number(cell, layout.decimal_mark)) for cell in cells if _is_number(cell)]
            if layout.header:
                return axis_of_label(layout.names[column]) == HEIGHT and 2 * len(numbers) > len(cells)
            return column == following and 2 * len(numbers) > len(data) and max(numbers) < _HIGHEST_GROUND_M

        layout.height = self._column(layout, self._overrides.height_column, list(filter(is_height, others)))
        others = [column for column in others if column != layout.height]
        labelled = [column for column in others if _ID_LABEL.match(layout.names[column])]
        layout.identifier = self._column(layout, self._overrides.id_column, labelled + others[:1] * (0 in others))

    def _column(self, layout: Layout, name: str, detected: list[int]) -> int | None:
        if not name:
            return detected[0] if detected else None
        if name.casefold() == NO_COLUMN:
            return None
        column = self._find(name)
        if column is None or column >= len(layout.names):
            raise InputError(
                tr("The list has no column '{name}'. It has: {names}.", name=name, names=", ".join(layout.names))
            )
        return column
