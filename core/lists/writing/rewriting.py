"""The way back: a list in its own format, with only its coordinates and heights changed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...arrays import Array
from ...diagnosis.axis_order import X, plausibility
from ...notices import Notice
from ...reading.rows import BLANKS
from ...systems.system import System
from ..detection.column_names import label_of
from ..detection.statements import height_doubts, system_doubts
from ..formats.table import TextTable
from ..formats.xlsx import Sheet
from ..formats.xlsx_writing import changed_copy
from ..places import Place, parts_of
from ..points import Block, Point
from ..reader import CoordinateList
from .codes import WritingCode
from .numbers_like import CELL_EDGE, NumbersLike
from .writer import as_text, open_writer

Changes = dict[int, str]
"""New text, by its column."""
AddBlock = Callable[[Block, Array, Array, Array], None]
"""It takes the new east, north and height. A row whose new east is NaN stays as it is."""


class Rewriter:
    def __init__(self, points: CoordinateList, target: System, height_system: str) -> None:
        """``height_system`` is the new one, or empty if the heights stay."""
        self._points, self._target, self._height_system = points, target, height_system
        self._layout, table = points.layout, points.table
        if isinstance(table, TextTable):
            table.check_can_hold(target, bool(height_system))
        is_lined_up = table.separator in BLANKS and table.file and any("  " in one for one in table.file.first_lines)
        self._numbers = NumbersLike(self._layout.notation, self._layout.decimals, keeps_widths=bool(is_lined_up))
        self._is_restated, self._lost_look = False, False

    @contextmanager
    def open(self, path: Path) -> Iterator[AddBlock]:
        """Where the path's suffix asks for another kind of file, the list is written as a table."""
        table, suffix = self._points.table, path.suffix.lower()
        if isinstance(table, Sheet) and suffix in (".xlsx", ".xlsm"):
            yield from self._as_workbook(table, path)
        elif isinstance(table, TextTable) and suffix != ".xlsx":
            yield from self._as_text(table, path, for_spreadsheet=suffix in (".csv", ".tsv") and not table.columns)
        else:
            yield from self._as_table(path)

    def _as_workbook(self, sheet: Sheet, path: Path) -> Iterator[AddBlock]:
        def add(block: Block, *new: Array) -> None:
            for point, changes in self._changes(block, *new):
                change(point.line, changes)

        with changed_copy(sheet, path) as change:
            yield add

    def _as_text(self, table: TextTable, path: Path, for_spreadsheet: bool) -> Iterator[AddBlock]:
        source = self._points.system
        new_system = None if source and source.has_grid_of(self._target) else self._target

        def add(block: Block, *new: Array) -> None:
            changed, lines = self._changes(block, *new), set(block.lines)
            for row in block.batch.rows():
                changes: Changes = {}
                if row.line in lines and not row.is_empty:
                    point, changes = next(changed)
                    first = self._layout.coordinate_columns[0]
                    changes = {column + point.shift * (column >= first): text for column, text in changes.items()}
                if for_spreadsheet:
                    changes = {c: as_text(cell) for c, cell in enumerate(row.cells) if as_text(cell) != cell} | changes
                text = table.rewritten(row, changes) if changes else row.text
                if not row.cells:
                    text = table.restated(text, new_system, self._height_system)
                    self._is_restated |= text != row.text
                stream.write(text)

        with path.open("w", encoding=table.file.encoding, errors="replace", newline="") as stream:
            yield add

    def _as_table(self, path: Path) -> Iterator[AddBlock]:
        def add(block: Block, *new: Array) -> None:
            for point, changes in self._changes(block, *new):
                write([changes.get(column, cell) for column, cell in enumerate(point.cells)])

        self._lost_look = True
        with open_writer(path, self._points) as write:
            for title in self._layout.titles:
                write(title.cells)
            if self._layout.header or self._points.table.columns:
                write(self._layout.names)
            yield add

    def _changes(self, block: Block, *new: Array) -> Iterator[tuple[Point, Changes]]:
        layout = self._layout
        for point, east, north, height in zip(block.points(), *(axis.tolist() for axis in new)):
            values = [(layout.east, point.east, east), (layout.north, point.north, north)]
            if layout.height and self._height_system:
                values.append((layout.height, point.height, height))
            cells = list(point.cells)
            # From the right, so that one value in a cell doesn't move the next.
            for place, old, value in sorted(values, key=lambda one: one[0].part or 0, reverse=True):
                if not math.isnan(east + value) and abs(value - old) > (1e-11 if abs(old) < 360 else 1e-6):
                    self._put(cells, point.cells, place, value)
            yield point, {column: cell for column, cell in enumerate(cells) if cell != point.cells[column]}

    def _put(self, cells: list[str], given: list[str], place: Place, value: float) -> None:
        old = CELL_EDGE.join(given[column].strip() for column in place.columns)
        start, end = (0, len(old)) if place.part is None else parts_of(old)[place.part]
        if place is self._layout.height:
            text = self._numbers.height(old[start:end], value)
        else:
            text = self._numbers.coordinate(old[start:end], value, self._target.is_geographic)
        if place.part is not None:
            so_far = cells[place.main].strip()
            text = so_far[:start] + text + so_far[end:]
        for column, cell in zip(place.columns, text.split(CELL_EDGE)):
            cells[column] = cell

    @property
    def _reads_back_swapped(self) -> bool:
        """Near a grid's origin, only the habit that X is north and comes first tells the axes apart."""
        layout, axis = self._layout, label_of(self._layout.names[self._layout.east.main]).axis
        is_against_habit = axis == X or (axis is None and layout.east.main < layout.north.main)
        return is_against_habit and not self._target.is_geographic and plausibility(self._target, 100, 100) > 0

    @property
    def notices(self) -> list[Notice]:
        """What the user must know of the list once it is written."""
        layout, notices = self._layout, []
        height_name = layout.names[layout.height.main] if layout.height else ""
        names_old = system_doubts(layout.statement, self._target)
        names_old += height_doubts(f"{layout.statement} {height_name}", self._height_system)
        # Such as "lat" and "lon" over metres.
        names_angles = (
            layout.header and layout.notation.is_angle and not label_of(layout.names[layout.north.main]).is_letter
        )
        if (names_old or (names_angles and not self._target.is_geographic)) and not self._is_restated:
            notices.append(WritingCode.NAMES_OLD_SYSTEM())
        if self._reads_back_swapped:
            notices.append(WritingCode.READS_BACK_SWAPPED(system=self._target.title))
        if self._numbers.is_coarse:
            notices.append(WritingCode.FEW_DECIMALS())
        if self._lost_look:
            notices.append(WritingCode.PLAIN_TABLE())
        return notices
