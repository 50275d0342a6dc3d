"""Sokkia's SDR33, and its forerunner SDR2x.

A record has two digits of type and two letters of origin. 08 is a point and 02 a station: an ID, two coordinates, a
height and, after a station's instrument height, a description. The fields have 16 characters, or in SDR2x 4 for the ID
and 10 for a number. The header, 00, ends in six options: the second is 1 for metres, and the fifth 1 for north first.
09 is an observation. A transmission lies between STX and ETX, and ends in five digits: the sum of its records' bytes
without the line ends, modulo 65 536, or zeros for no check.
Source: Sokkia's "Interfacing with the SDR Electronic Field Book" (1999), as open readers of the format quote it.
"""

from __future__ import annotations

import re
from pathlib import Path

from ...errors import InputError
from ...language import translatable
from ...reading.rows import Columns
from .codes import FormatCode
from .table import FixedRecords, Span
from .text_file import LINE_START, TextFile

_HEADER = re.compile(r"\x02?00[A-Z]{2}SDR(\d).*?(\d{6})?\s*")
_POINT = re.compile(r"0[28][A-Z ]{2}")
_STX, _ETX = b"\x02", b"\x03"
_CHECKSUM = re.compile(rb"(?!00000)\d{5}")


class Sdr33(FixedRecords):
    title = translatable("Sokkia SDR33")
    is_field_book = True
    observation = re.compile(rf"{LINE_START}(?:07|09|11)[A-Z][A-Z\d]")

    def __init__(self, file: TextFile) -> None:
        super().__init__(file)
        header = next(filter(None, map(_HEADER.fullmatch, file.first_lines[:3])), None)
        options = (header and header[2]) or "111111"
        if options[1] != "1":
            raise InputError(FormatCode.NOT_METRES())
        self._id_width, self._width = (4, 10) if header and header[1] == "2" else (16, 16)
        axes = ("north", "east") if options[4] == "1" else ("east", "north")
        names = ("point", *axes, "height", "description")
        self.columns = Columns(names, names.index("north"), names.index("east"), height=3, identifier=0)

    @staticmethod
    def recognises(file: TextFile) -> bool:
        lines = file.first_lines
        is_bare = bool(lines) and all(re.match(r"08[A-Z]{2}.{16}[-\d. ]{32}", line) for line in lines)
        return is_bare or any(map(_HEADER.fullmatch, lines[:3]))

    def spans(self, line: str) -> list[Span]:
        if not _POINT.match(line):
            return []
        edges = [4, *(4 + self._id_width + self._width * field for field in range(4))]
        description = edges[-1] + self._width * line.startswith("02")
        return [*zip(edges, edges[1:]), (description, len(line))]

    def finish(self, written: Path) -> None:
        """The checksum moves by as much as the sum, so a file that was damaged before still fails its check."""
        old, new = (path.read_bytes().split(_ETX) for path in (self.file.path, written))
        changes = [_sum_of(after) - _sum_of(before) for before, after in zip(old, new)]
        for index, change in enumerate(changes[:-1], 1):
            if checksum := _CHECKSUM.match(new[index]):
                new[index] = b"%05d" % ((int(checksum[0]) + change) % 65536) + new[index][checksum.end() :]
        written.write_bytes(_ETX.join(new))


def _sum_of(transmission: bytes) -> int:
    return sum(transmission.rpartition(_STX)[2])
