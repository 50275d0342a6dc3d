"""A last look at a rewritten row, for old coordinates in a place that no rule knows: a note, or a second column."""

from __future__ import annotations

import re

from ...notices import Notice
from .codes import WritingCode
from .nearby import NamedLines, Nearby

# How far from a point a number is taken for its like, and the least change that tells old from new.
_METRES = 1000.0, 1.0
_DEGREES = 0.01, 0.00001


class Leftovers:
    def __init__(self, decimal_mark: str, is_angle: bool) -> None:
        """Shorter numbers could be anything."""
        fraction = rf"[.{decimal_mark}]\d"
        number = rf"\d\d{fraction}{{3,}}" if is_angle else rf"\d{{5,8}}(?:{fraction}+)?"
        self._numbers = re.compile(rf"(?<![\d.]){number}(?!\d)").findall
        self._reach, self._least_change = _DEGREES if is_angle else _METRES
        self._is_angle, self._lines = is_angle, NamedLines()

    def check(self, line: int, old_text: str, new_text: str, nearby: Nearby) -> None:
        """A whole number or an angle may be like a coordinate by chance, so it counts only beside the other axis."""
        kept = set(self._numbers(old_text)).intersection(self._numbers(new_text))
        if not kept:
            return
        easts = {number for number in kept if self._is_like(number, nearby.east, nearby.new_east)}
        norths = {number for number in kept if self._is_like(number, nearby.north, nearby.new_north)}
        has_decimals = not self._is_angle and not all(map(str.isdigit, easts | norths))
        if has_decimals or (easts and norths and len(easts | norths) > 1):
            self._lines.add(line)

    def _is_like(self, number: str, old: float, new: float) -> bool:
        """Not so if it may be the point in the new system, which some lists have too."""
        value = float(number.replace(",", "."))
        is_unlike_new = min(abs(new - old), abs(abs(new) - value)) > self._least_change
        return abs(value - abs(old)) < self._reach and is_unlike_new

    @property
    def notices(self) -> list[Notice]:
        return [WritingCode.OLD_NUMBERS_STAY(lines=self._lines.listed)] if self._lines.listed else []
