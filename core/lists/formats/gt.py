"""GT, Finland's survey format, also called the Geonic or the Road Administration's format.

Four code fields of 8 characters (surface, line, code and point number), then X, Y and Z in 14 characters each. Any
field may be blank. A record that starts with ``!`` is a comment, but ``!T`` is a text with a position.
Source: 3D-Win's help on Geonic files, and Geocenter's history of the format.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from ...language import translatable
from ...notices import Notice
from ...reading.rows import Columns, Row
from .codes import FormatCode
from .table import NOWHERE, FixedRecords, Span, with_cells
from .text_file import LINE_END, TextFile

_CODES = [(0, 8), (8, 16), (16, 24), (24, 32)]
_NUMBERS = [(32, 46), (46, 60), (60, 74)]
_FIELD = re.compile(r" +-?\d+\.\d+")
_TEXT = re.compile(r"(!T) +(-?\d+\.\d+) +(-?\d+\.\d+)(.*)")


def _is_point(line: str) -> bool:
    north, east, height = (line[start:end] for start, end in _NUMBERS)
    has_codes = all(len(line[start:end].split()) < 2 for start, end in _CODES)
    has_height = not height.strip() or _FIELD.fullmatch(height)
    return bool(has_codes and has_height and len(east) == 14 and _FIELD.fullmatch(north) and _FIELD.fullmatch(east))


class Gt(FixedRecords):
    title = translatable("GT")
    columns = Columns(("T1", "T2", "T3", "T4", "X", "Y", "Z", "text"), north=4, east=5, height=6, identifier=3)

    @staticmethod
    def recognises(file: TextFile) -> bool:
        records = [line for line in file.first_lines if not line.startswith("!")]
        points = list(filter(_is_point, records))
        # A table with names in its first 32 characters can have its numbers in the same places.
        is_numbered = 2 * sum(bool(line[31].strip()) for line in points) > len(points)
        return is_numbered and _is_point(records[0]) and 2 * len(points) > len(records)

    def spans(self, line: str) -> list[Span]:
        if text := _TEXT.fullmatch(line):
            return [text.span(1), NOWHERE, NOWHERE, NOWHERE, text.span(2), text.span(3), NOWHERE, text.span(4)]
        return [] if line.startswith("!") else [*_CODES, *_NUMBERS, (_NUMBERS[-1][1], len(line))]

    def rewritten(self, row: Row, cells: Mapping[int, str]) -> str:
        """A text's numbers have no fixed fields, only blanks between them."""
        line = row.text.rstrip(LINE_END)
        if not (text := _TEXT.fullmatch(line)):
            return super().rewritten(row, cells)
        numbers = {column - self.columns.north: number for column, number in cells.items()}
        return with_cells(line, [text.span(2), text.span(3)], numbers) + row.text[len(line) :]

    def problem(self, row: Row) -> Notice | None:
        """A line that has slipped would have its numbers cut at the edges of the fields."""
        edges = (row.text[edge - 1 : edge + 1] for edge in (32, 46, 60, 74))
        is_cut = row.cells[0] != "!T" and any(re.fullmatch(r"[-\d.][\d.]", edge) for edge in edges)
        return FormatCode.OUT_OF_COLUMNS() if is_cut else None

    def statement(self) -> str:
        return "\n".join(line for line in self.file.first_lines if line.startswith("!") and not _TEXT.match(line))
