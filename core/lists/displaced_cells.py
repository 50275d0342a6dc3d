"""Where the coordinates are in an unusual row of text.

A space in a name, a missing ID or a stray separator moves them. They are read if only one place makes sense.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from ..errors import InputError
from ..notices import Notice
from ..reading.codes import BadValue
from ..reading.rows import BLANKS, Row
from ..reading.values import SIGN, decimals_in, is_like_coordinate, is_number
from ..systems.system import System
from .layout import Layout

_MOST_WORDS_IN_A_NAME = 12


class ShiftFinder:
    def __init__(
        self, layout: Layout, system: System | None, read_position: Callable[[Row, int], tuple[float, float]]
    ) -> None:
        """``read_position`` gives a row's east and north at a shift, or raises."""
        self._layout, self._read_position = layout, read_position
        self._like_coordinates = layout.columns_mostly(is_like_coordinate)
        self.has_decimals = {layout.north.main, layout.east.main} <= layout.columns_mostly(decimals_in)
        self._first, self._by_blanks = layout.coordinate_columns[0], layout.separator in BLANKS
        self.usual_width = len(layout.names) if layout.header and not self._by_blanks else layout.usual_width
        self._home = system.country_extent() if system else None
        self._may_be_negative = self._home is None or min(self._home.west, self._home.south) < 0

    def surplus(self, row: Row) -> int:
        """The cells beyond the usual ones, apart from empty ones at the end. Negative if some are missing."""
        count, usual = len(row.cells), self.usual_width
        while count > usual and not row.cell(count - 1):
            count -= 1
        return count - usual

    def wrong_width(self, row: Row) -> Notice:
        return BadValue.WRONG_WIDTH(count=len(row.cells), width=self.usual_width)

    def seems_moved(self, row: Row) -> bool:
        """By its width or, since blanks hide an empty cell, by something like a coordinate beside its numbers."""
        if len(row.cells) != self.usual_width:
            return True
        return self._by_blanks and (self._has_stray(row, 0) or is_like_coordinate(row.cell(self._layout.text_start)))

    def shift(self, row: Row) -> int:
        """By how many columns the coordinates have moved to the right. It raises if that is unclear."""
        surplus = self.surplus(row)
        if not self.seems_moved(row):
            return self._shift_of_numbered_name(row)
        if surplus <= 0 and not self._by_blanks and not self._has_stray(row, 0):
            return 0
        room = len(row.cells) - self._layout.text_start if self._by_blanks else surplus
        readable = {}
        for shift in range(max(min(surplus, 0), -self._first), min(max(room, 0), _MOST_WORDS_IN_A_NAME) + 1):
            with suppress(InputError):
                readable[shift] = self._read_position(row, shift)
        if not readable and surplus <= 0:
            return 0
        likely = self._likely(row, readable)
        may_move = self._by_blanks and self._first > 0
        if len(likely) == 1 and (may_move or likely == [0]) and not self._may_be_cut(row, surplus):
            return likely[0]
        raise InputError(self.wrong_width(row) if surplus > 0 else BadValue.TOO_FEW_CELLS())

    def _shift_of_numbered_name(self, row: Row) -> int:
        """In a national grid, the 2 of 'Rp 2' is no coordinate if the next two cells are a point in the country."""
        if self._by_blanks and self._first and self._home and self._layout.reading.is_national:
            with suppress(InputError):
                return int(self._home.contains(*self._read_position(row, 1)) and len(row.cell(self._first)) < 5)
        return 0

    def _likely(self, row: Row, readable: dict[int, tuple[float, float]]) -> list[int]:
        """The one shift that puts the point in the country, or else those at which the row looks like the others."""
        layout, home = self._layout, self._home
        fine = [at for at in readable if all(decimals_in(row.cell(one.main + at)) for one in layout.reading.places)]
        # Whole degrees and minutes would pass for a latitude and a longitude.
        shifts = fine if layout.notation.is_angle and self.has_decimals else list(readable)
        # Where the origin lies in the country, any two numbers do.
        at_home = [at for at in shifts if home and home.contains(*readable[at]) and not home.contains(0, 0)]
        if len(at_home := [at for at in at_home if at <= 0 or not self._has_stray(row, at)]) == 1:
            return at_home
        numbers = [column for column in layout.number_columns if column >= self._first]
        usual = [at for at in shifts if at >= 0 and all(is_number(row.cell(column + at)) for column in numbers)]
        usual = [at for at in usual if not self._has_stray(row, at)]
        return [at for at in usual if at in fine] if len(usual) > 1 and self.has_decimals else usual

    def _has_stray(self, row: Row, shift: int) -> bool:
        """Whether something like a coordinate stands just before the coordinates, where none belongs."""
        before = self._first - 1
        if before < 0 or before in self._like_coordinates:
            return False
        between = row.cells[before : self._first + shift]
        has_lone_sign = shift > 0 and self._may_be_negative and SIGN.fullmatch("".join(between[-1:]))
        return bool(has_lone_sign) or any(map(is_like_coordinate, between))

    def _may_be_cut(self, row: Row, surplus: int) -> bool:
        """Whether the separator may be a decimal comma in this row."""
        if surplus <= 0 or self._layout.separator != ",":
            return False
        measured = [place.main for place in (self._layout.north, self._layout.east, self._layout.height) if place]
        numbers = sum(map(is_number, row.cells[self._first :]))
        has_more_numbers = numbers > sum(column >= self._first for column in self._layout.number_columns)
        return has_more_numbers and not all(decimals_in(row.cell(column)) for column in measured)
