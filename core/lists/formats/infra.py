"""Infra, Finland's format for ground investigations (.tek).

A line starts with a code. KJ names the coordinate and height systems, and XY gives a borehole's X, Y, height, date and
ID, with ``-`` for nothing. The other lines are observations, mostly by depth.
Source: the Finnish Geotechnical Society's Infra format 2.3, as pyinfraformat lists it.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from ...errors import InputError
from ...language import translatable
from ...reading.rows import Row
from ...systems.system import System
from .codes import FormatCode
from .table import Columns, Records, Span, with_cells
from .text_file import LINE_END, TextFile

_POINT = re.compile(r"(?i)\s*XY\s")
_SYSTEMS = re.compile(r"(?i)\s*KJ\s")
_RECORD = re.compile(r"(?i)\s*(FO|KJ|TT|TY|OM)\s")
# Groundwater and pore pressure observations are levels, not depths.
_LEVELS = re.compile(r"(?im)^\s*TT\s+(VP|VO|VK|VPK|PM)\s")
_TOWNS = {"HKI": "Helsinki-local", "ESPOO": "Espoo-VVJ"}


def _words(line: str) -> list[Span]:
    return [word.span() for word in re.finditer(r"\S+", line)][1:]


class Infra(Records):
    title = translatable("Infra")
    columns = Columns(("X", "Y", "Z", "date", "point"), north=0, east=1, height=2, identifier=4)

    @staticmethod
    def recognises(file: TextFile) -> bool:
        lines = file.first_lines
        return any(map(_RECORD.match, lines)) and any(re.match(r"(?i)\s*XY\s+[-\d]", line) for line in lines)

    def spans(self, line: str) -> list[Span]:
        if not _POINT.match(line):
            return []
        words = _words(line) + [(len(line), len(line))] * 5
        return [*words[:4], (words[4][0], len(line))]

    def statement(self) -> str:
        words = " ".join(filter(_SYSTEMS.match, self.file.first_lines)).split()
        return " ".join(_TOWNS.get(word.upper(), word) for word in words)

    def rewritten(self, row: Row, cells: Mapping[int, str]) -> str:
        line = row.text.rstrip(LINE_END)
        return with_cells(line, _words(line), cells) + row.text[len(line) :]

    def restated(self, text: str, target: System | None, height_system: str) -> str:
        if not _SYSTEMS.match(text):
            return text
        towns = {system: code for code, system in _TOWNS.items()}
        name = towns.get(target.name, target.name.removeprefix("ETRS-")) if target else ""
        return with_cells(text, _words(text), {place: new for place, new in enumerate((name, height_system)) if new})

    def check_can_hold(self, target: System, changes_heights: bool) -> None:
        super().check_can_hold(target, changes_heights)
        if changes_heights and any(_LEVELS.search(chunk) for chunk, _ in self.file.chunks()):
            raise InputError(FormatCode.WATER_LEVELS())
