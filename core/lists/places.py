"""Where in a row a coordinate is: in a cell, in several, or in half of one."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from ..point_text.cuts import WKT_POINT, Span, ways_to_cut
from ..reading.rows import Row
from .cells import DEGREES, METRES, Notation

_LONGEST_PAIR = 120
_BRACKETS = "()[]' \u00a0"
SIGN = re.compile("[-+−–—]")
SQUARE = re.compile(r"(\d{2,6}) ?: ?(\d{2,6})")


class Place(NamedTuple):
    columns: tuple[int, ...]
    """A sign, degrees, minutes, seconds and the hemisphere may each have their own."""
    part: int | None = None
    """Which of a cell's values, if it holds the whole point."""
    has_sign: bool = False
    """Whether the first column is a sign's, which may be empty."""

    def text(self, row: Row, shift: int = 0) -> str:
        """Nothing if a part is missing. It raises if a cell that should hold a point doesn't."""
        cells = [row.cell(column + shift) for column in self.columns]
        if self.part is None or not cells[0]:
            return " ".join(cells).strip() if all(cells[self.has_sign :]) else ""
        spans = parts_of(cells[0])
        return cells[0][slice(*spans[self.part])] if self.part < len(spans) else ""

    @property
    def main(self) -> int:
        """The column of the number, or of the degrees."""
        return self.columns[self.has_sign]


def _is_value(text: str, unit: str) -> bool:
    try:
        Notation(unit).read(text)
    except InputError:
        return False
    return True


@lru_cache(1024)
def parts_of(cell: str) -> list[Span]:
    """Where the two coordinates are in a cell, and the height if it is well-known text with a Z."""
    if wkt := WKT_POINT.fullmatch(cell):
        return [wkt.span(group) for group in (2, 3, 4) if wkt[group] and (group < 4 or wkt["kind"].upper() != "M")]
    start, text = len(cell) - len(cell.lstrip(_BRACKETS)), cell.strip(_BRACKETS)
    ways = [list(square.regs[1:])] if (square := SQUARE.fullmatch(text)) else []
    # The likes of 62,25 and 58 22,5 are one value.
    may_be_two = len(text) <= _LONGEST_PAIR and not (_is_value(text, METRES) or _is_value(text, DEGREES))
    for unit in METRES, DEGREES:
        cuts = () if ways or not may_be_two else ways_to_cut(text, 2)
        for spans in cuts:
            halves = [text[slice(*span)] for span in spans]
            is_even = unit == METRES or len({len(re.findall(r"\d[\d.,]*", half)) for half in halves}) == 1
            ways += [spans] * (is_even and all(_is_value(half, unit) for half in halves))
    if len(ways) != 1:
        raise InputError(tr("'{text}' is not one pair of coordinates", text=cell[:40]))
    return [(start + first, start + last) for first, last in ways[0]]
