"""A coordinate list, read one row at a time. No row is dropped, and no cell."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from ..systems.areas import FINLAND
from ..systems.system import System
from .detection import detect_layout
from .encoding import detect_encoding, named_encoding
from .heading import axis_columns
from .layout import Overrides
from .pairs import Pair, ranked_pairs
from .points import Point, PointReader
from .sample import Sample
from .text_rows import SEPARATORS, Row, line_end, text_rows
from .xlsx import Workbook, is_workbook


class _Reading(NamedTuple):
    """The list as one of its sheets, or as split by one separator."""

    sheet: str
    sample: Sample
    pairs: list[Pair]

    @property
    def rank(self) -> tuple[float, ...]:
        if not self.pairs:
            return ()
        best = self.pairs[0]
        return (best.fits, best.is_labelled) if self.sheet else best.separator_rank(self.sample.separator)


class CoordinateList:
    def __init__(
        self,
        path: Path,
        system: System,
        overrides: Overrides | None = None,
        keep_going: Callable[[], None] = lambda: None,
    ) -> None:
        """``keep_going`` is called now and then, and may raise to stop the work."""
        self._path, self._system, self._keep_going = path, system, keep_going
        self._overrides = overrides or Overrides()
        self._workbook = Workbook(path) if is_workbook(path) else None
        self.encoding, self.line_end = "utf-8-sig", "\r\n"
        warnings: list[str] = []
        if self._workbook:
            reading = self._best_reading([(sheet, "") for sheet in self._sheets(self._workbook, warnings)])
        else:
            self.encoding = self._encoding(warnings)
            self.line_end = line_end(path, self.encoding)
            separators = [self._overrides.separator] if self._overrides.separator else SEPARATORS
            reading = self._best_reading([("", separator) for separator in separators])
        self._sheet = reading.sheet
        self.layout = detect_layout(reading.sample, reading.pairs)
        self.layout.warnings += warnings

    def _sheets(self, workbook: Workbook, warnings: list[str]) -> list[str]:
        chosen, names = self._overrides.sheet, ", ".join(workbook.sheets)
        if chosen and chosen not in workbook.sheets:
            raise InputError(tr("The workbook has no sheet '{name}'. It has: {names}.", name=chosen, names=names))
        if not chosen and len(workbook.sheets) > 1:
            warnings.append(
                tr("Only one of the workbook's sheets is read. Choose another with SHEET: {names}.", names=names)
            )
        return [chosen] if chosen else list(workbook.sheets)

    def _encoding(self, warnings: list[str]) -> str:
        if self._overrides.encoding:
            return named_encoding(self._overrides.encoding).name
        encoding = detect_encoding(self._path, self._system.area != FINLAND, self._keep_going)
        if encoding.is_guess:
            warnings.append(
                tr(
                    "The encoding {encoding} is a guess. If letters look wrong, name the right one (ENCODING).",
                    encoding=encoding.name,
                )
            )
        return encoding.name

    def _rows(self, sheet: str, separator: str, width: int | None = None) -> Iterator[Row]:
        return self._workbook.rows(sheet) if self._workbook else text_rows(self._path, self.encoding, separator, width)

    def _best_reading(self, choices: list[tuple[str, str]]) -> _Reading:
        samples = [
            (sheet, Sample(self._rows(sheet, separator), separator, self._system, self._overrides))
            for sheet, separator in choices
        ]

        def best() -> _Reading:
            self._keep_going()
            return max((_Reading(sheet, one, ranked_pairs(one)) for sheet, one in samples), key=lambda one: one.rank)

        reading = best()
        is_sure = reading.pairs and reading.pairs[0].is_convincing
        if not is_sure and sum(sample.look_further() for _, sample in samples):
            reading = best()
        if not reading.pairs:
            raise self._no_coordinates([sample for _, sample in samples])
        return reading

    def _no_coordinates(self, samples: list[Sample]) -> InputError:
        if all(row.is_empty for sample in samples for row in sample.start):
            return InputError(tr("{path} is empty.", path=self._path))
        if not any(sample.rows for sample in samples):
            return InputError(tr("No rows are left after the title lines (TITLE_LINES)."))
        if any(len(sample.rows) == 1 and axis_columns(sample.rows[0].cells) for sample in samples):
            return InputError(tr("The list has a header, but no rows with coordinates."))
        if named := ", ".join(filter(None, (self._overrides.north_column, self._overrides.east_column))):
            return InputError(tr("The columns {names} are not in the list, or hold no coordinates.", names=named))
        return InputError(
            tr(
                "No two columns of {path} hold coordinates of {system}. Check the source system, and that the "
                "separator doesn't occur inside the numbers.",
                path=self._path,
                system=self._system.name,
            )
        )

    @property
    def is_workbook(self) -> bool:
        return self._workbook is not None

    @property
    def description(self) -> str:
        """What was detected, a line each."""
        layout, nothing = self.layout, tr("none")

        def column(index: int | None) -> str:
            return nothing if index is None else f"'{layout.names[index]}' ({index + 1})"

        def coordinate(start: int) -> str:
            return " + ".join(map(column, range(start, start + layout.span)))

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
            tr("North"): coordinate(layout.north),
            tr("East"): coordinate(layout.east),
            tr("Height"): column(layout.height),
            "ID": column(layout.identifier),
        }
        return "\n".join(f"{name}: {value}" for name, value in facts.items())

    def __iter__(self) -> Iterator[Point]:
        """Every row after the header. Blank lines at the very end are no rows."""
        layout, blanks = self.layout, range(0)
        point = PointReader(layout, self._system, cells_can_move=not self._workbook).point
        for row in self._rows(self._sheet, layout.separator, len(layout.names)):
            if row.line < layout.first_line:
                continue
            if len(row.cells) == 1 and row.is_empty:
                blanks = range(blanks.start if blanks else row.line, row.line + 1)
                continue
            yield from (point(Row(line, [""], row.progress)) for line in blanks)
            blanks = range(0)
            yield point(row)
