"""Zeiss's R4, R5 and M5, which Trimble's 3300, 3600 and DiNi write too.

A record is blocks between bars: ``For R5|Adr 0008|KR NTR1100|X       21.259 m   |Y       59.620 m   |Z ...``. R4 has no
address. The block that names the point has a code of 3 characters and a number of 4, but in M5 27 characters that each
user divides as they like. A value has a label of 2 characters, a number in a fixed field, and a unit.

The instrument's settings choose whether the axes are N and E or X and Y, and even which of X and Y is north. The file
doesn't record that. X is north in Estonia, in Finland and in the maker's Germany.
Source: Total Open Station's manual and sample files.
"""

from __future__ import annotations

import re

from ...errors import InputError
from ...language import translatable
from ...notices import Notice
from ...reading.rows import Columns, Row
from .codes import FormatCode
from .table import NOWHERE, FixedRecords, OtherValue, Span
from .text_file import TextFile

_RECORD = re.compile(r"For[ _](R4|R5|M5)\|(?:Adr[^|]*\|)?[^|]{3}([^|]*)")
_VALUE = re.compile(r"\|([XYZNE])  ([^|]*?)(?: ([a-z]+) *)?(?=\||$)")
_CODE_WIDTH = 3
# A north of seven digits shows which axis is which.
_TELLING_SIZE = re.compile(r"\d{7}\.")
_X_OR_Y = re.compile(r"\|[XY]  [^|]*")


def _values(line: str, start: int) -> dict[str, Span]:
    values = list(_VALUE.finditer(line, start))
    if any(value[3] not in (None, "m") for value in values):
        raise InputError(FormatCode.NOT_METRES())
    return {value[1]: value.span(2) for value in values}


class Zeiss(FixedRecords):
    title = translatable("Zeiss R4, R5 or M5")
    observation = re.compile(r"\|(?:Hz|V[1-4]|SD|HD|D |R[ bfz]) ")

    def __init__(self, file: TextFile) -> None:
        super().__init__(file)
        axes = ("north", "east", "height") if "|N  " in file.start else ("X", "Y", "Z")
        self.columns = Columns(("point", "code", *axes), north=2, east=3, height=4, identifier=0)

    @staticmethod
    def recognises(file: TextFile) -> bool:
        return 2 * sum(bool(_RECORD.match(line)) for line in file.first_lines) >= max(len(file.first_lines), 1)

    def spans(self, line: str) -> list[Span]:
        record = _RECORD.match(line)
        values = _values(line, record.end()) if record else {}
        # A lone E is a horizontal distance in German.
        if not record or not values.keys() & {"X", "Y", "N"}:
            return []
        start, end = record.span(2)
        cut = start if record[1] == "M5" else min(start + _CODE_WIDTH, end)
        north, east = (values.get(label, NOWHERE) for label in ("NE" if "N" in values else "XY"))
        return [(cut, end), (start, cut), north, east, values.get("Z", NOWHERE)]

    def doubts(self) -> list[Notice]:
        values = _X_OR_Y.findall(self.file.start)
        return [FormatCode.X_TAKEN_AS_NORTH()] if values and not any(map(_TELLING_SIZE.search, values)) else []

    def other_values(self, row: Row) -> list[OtherValue]:
        record = None if row.cells else _RECORD.match(row.text)
        return [OtherValue(height=_values(row.text.rstrip(), record.end()).get("Z", NOWHERE))] if record else []
