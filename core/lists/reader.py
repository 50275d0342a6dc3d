"""A coordinate list, read one row at a time. No row is dropped, and no cell."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..areas import FINLAND
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH, parse_number
from ..point_text import parse_coordinate
from ..system import System
from .encoding import detect_encoding, named_encoding
from .layout import Layout, Overrides, Sample
from .text_rows import SEPARATORS, SPACES, Row, line_end, text_rows
from .xlsx import Workbook, is_workbook

_SAMPLE_ROWS, _SAMPLE_CHARACTERS = 300, 2_000_000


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


class CoordinateList:
    def __init__(
        self,
        path: Path,
        system: System,
        overrides: Overrides | None = None,
        keep_going: Callable[[], None] = lambda: None,
    ) -> None:
        """``keep_going`` is called now and then, and may raise to stop the work."""
        overrides = overrides or Overrides()
        self._path, self._system, self._keep_going = path, system, keep_going
        self._workbook = Workbook(path) if is_workbook(path) else None
        self.encoding, self.line_end, self._sheet = "utf-8-sig", "\r\n", ""
        warnings = []
        if self._workbook:
            sheets = list(self._workbook.sheets)
            if overrides.sheet and overrides.sheet not in sheets:
                raise InputError(
                    tr(
                        "The workbook has no sheet '{name}'. It has: {names}.",
                        name=overrides.sheet,
                        names=", ".join(sheets),
                    )
                )
            choices = [
                (sheet, overrides.separator or ";") for sheet in ([overrides.sheet] if overrides.sheet else sheets)
            ]
            if len(choices) > 1:
                warnings.append(
                    tr(
                        "Only one of the workbook's sheets is read. Choose another with SHEET: {names}.",
                        names=", ".join(sheets),
                    )
                )
        else:
            if overrides.encoding:
                encoding = named_encoding(overrides.encoding)
            else:
                encoding = detect_encoding(path, system.area != FINLAND, keep_going)
            self.encoding, self.line_end = encoding.name, line_end(path, encoding.name)
            choices = [("", separator) for separator in ([overrides.separator] if overrides.separator else SEPARATORS)]
            if encoding.is_guess:
                warnings.append(
                    tr(
                        "The encoding {encoding} is a guess. If letters look wrong, name the right one (ENCODING).",
                        encoding=encoding.name,
                    )
                )
        self.layout = self._detect(choices, overrides)
        self.layout.warnings += warnings

    def _rows(self, sheet: str, separator: str, width: int | None = None) -> Iterator[Row]:
        return self._workbook.rows(sheet) if self._workbook else text_rows(self._path, self.encoding, separator, width)

    def _first_rows(self, sheet: str, separator: str, skipped: int) -> list[Row]:
        rows, filled, size = [], 0, 0
        for row in itertools.islice(self._rows(sheet, separator), skipped + 100 * _SAMPLE_ROWS):
            rows.append(row)
            filled, size = filled + (not row.is_empty), size + sum(map(len, row.cells))
            if filled >= skipped + _SAMPLE_ROWS or size > _SAMPLE_CHARACTERS:
                break
        return rows

    def _detect(self, choices: list[tuple[str, str]], overrides: Overrides) -> Layout:
        found, has_text = [], False
        for sheet, separator in choices:
            self._keep_going()
            rows = self._first_rows(sheet, separator, overrides.title_lines or 0)
            has_text |= not all(row.is_empty for row in rows)
            sample = Sample(rows, separator, self._system, overrides)
            if pairs := sample.pairs():
                found.append((pairs, sample, sheet))
        if not has_text:
            raise InputError(tr("{path} is empty.", path=self._path))
        if not found:
            named = ", ".join(filter(None, (overrides.north_column, overrides.east_column)))
            raise InputError(
                tr("The columns {names} are not in the list, or hold no coordinates.", names=named)
                if named
                else tr(
                    "No two columns of {path} hold coordinates of {system}. Check the source system, and that the "
                    "separator doesn't occur inside the numbers.",
                    path=self._path,
                    system=self._system.name,
                )
            )
        pairs, sample, self._sheet = max(found, key=lambda one: one[0][0][: 1 if self._workbook else 5])
        return sample.layout(pairs)

    @property
    def is_workbook(self) -> bool:
        return self._workbook is not None

    @property
    def description(self) -> str:
        """What was detected, a line each."""
        layout, nothing = self.layout, tr("none")

        def column(index: int | None) -> str:
            return nothing if index is None else f"'{layout.names[index]}' ({index + 1})"

        facts = {tr("Sheet"): self._sheet}
        if not self._workbook:
            facts = {
                tr("Encoding"): self.encoding,
                tr("Line ends"): self.line_end.replace("\r", "CR").replace("\n", "LF"),
                tr("Separator"): tr(SEPARATORS[layout.separator]),
            }
        facts |= {
            tr("Decimal mark"): tr("comma") if layout.decimal_mark == "," else tr("point"),
            tr("Title lines"): str(len(layout.titles)),
            tr("Header"): tr("line {line}", line=layout.header.line) if layout.header else nothing,
            tr("North"): column(layout.north),
            tr("East"): column(layout.east),
            tr("Height"): column(layout.height),
            "ID": column(layout.identifier),
        }
        return "\n".join(f"{name}: {value}" for name, value in facts.items())

    def __iter__(self) -> Iterator[Point]:
        """Every row after the header. Blank lines at the very end are no rows."""
        layout, blanks = self.layout, range(0)
        for row in self._rows(self._sheet, layout.separator, len(layout.names)):
            if row.line < layout.first_line:
                continue
            if len(row.cells) == 1 and row.is_empty:
                blanks = range(blanks.start if blanks else row.line, row.line + 1)
                continue
            yield from (self._point(Row(line, [""], row.progress)) for line in blanks)
            blanks = range(0)
            yield self._point(row)

    def _point(self, row: Row) -> Point:
        layout, cells, problem = self.layout, row.cells, ""
        width, east, north, height = len(layout.names), math.nan, math.nan, math.nan
        if len(cells) != width:
            cells, problem = self._fitted(cells)
        try:
            if not problem:
                east, north = self._coordinate(cells, layout.east, EAST), self._coordinate(cells, layout.north, NORTH)
                if layout.height is not None and cells[layout.height].strip():
                    height = parse_number(cells[layout.height], layout.decimal_mark)
        except InputError as error:
            problem = tr("the row is empty") if row.is_empty else str(error)
        return Point(row.line, cells, east, north, height, problem, row.progress)

    def _fitted(self, cells: list[str]) -> tuple[list[str], str]:
        """A row of the wrong width, made to fit. Surplus cells stay in the last one."""
        layout, width = self.layout, len(self.layout.names)
        last_is_text = width - 1 not in (layout.north, layout.east, layout.height)
        surplus = cells[width:]
        fitted = cells[:width] + [""] * (width - len(cells))
        if not any(cell.strip() for cell in surplus):
            # Between spaces an empty cell can't be seen, so the others may have moved left.
            numbers = sum(bool(re.match(r"[-+−]?\d", cell)) for cell in fitted[min(layout.north, layout.east) :])
            needed = 2 + (layout.height is not None)
            moved = (
                layout.separator.isspace()
                and layout.separator != "\t"
                and 0 < numbers < needed
                and min(layout.north, layout.east) > 0
            )
            return fitted, tr("the row has too few cells to tell which is which") if moved else ""
        fitted[-1] = layout.separator.join([fitted[-1], *surplus])
        if layout.separator == SPACES and last_is_text and not re.match(r"[-+−]?\d+[.,]\d", cells[width - 1]):
            return fitted, ""
        return fitted, tr("the row has {count} cells, and not {width}", count=len(cells), width=width)

    def _coordinate(self, cells: list[str], column: int, axis: str) -> float:
        if not cells[column].strip():
            raise InputError(tr("'{column}' is empty", column=self.layout.names[column]))
        value, letter = parse_coordinate(cells[column], self._system, self.layout.decimal_mark)
        if letter not in (None, axis):
            raise InputError(tr("'{text}' is in the column of the other axis", text=cells[column].strip()))
        return value
