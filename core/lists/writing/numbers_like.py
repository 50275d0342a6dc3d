"""New numbers, written as the old ones are: with their unit, marks, letters and decimals."""

from __future__ import annotations

import re

from ...notation import format_angle, format_number
from ...reading.values import PACKINGS, RANGE, SCALES, Notation, decimals_in
from ...reading.vocabulary import DEGREES, GON, KILOMETRES, METRES, RADIANS, SQUARES

CELL_EDGE = "\x1f"
"""It stands between the cells of a coordinate that has several."""
_LENGTH = re.compile(rf"([-+−–—]?)([ {CELL_EDGE}]*)(\d(?:[\d.,]|[ \u00a0\u202f'](?=\d{{3}}))*(?:[eE][-+]?\d+)?)")
_PART = re.compile(r"\d+(?:[.,]\d+)?")
# The decimals that give about a millimetre, for the units and for the last of an angle's two or three parts.
_MILLIMETRE = {METRES: 3, KILOMETRES: 6, DEGREES: 8, GON: 8, RADIANS: 10}
_MILLIMETRE_IN_PARTS = {2: 6, 3: 4}


def has_changed(old: float, new: float) -> bool:
    """By more than the noise of the arithmetic. Not so if either is NaN."""
    return abs(new - old) > (1e-11 if abs(old) < 360 else 1e-6)


class NumbersLike:
    def __init__(self, notation: Notation, decimals: int, keeps_widths: bool) -> None:
        """The list's ``decimals`` stay if they give centimetres, or if it ``keeps_widths``."""
        self._notation, self._decimals, self._keeps_widths = notation, decimals, keeps_widths
        self.is_coarse = False
        """Whether a number has been rounded to less than centimetres."""

    def _places(self, own: int, for_millimetres: int) -> int:
        is_coarse = own < for_millimetres - 1
        self.is_coarse |= is_coarse and self._keeps_widths
        return for_millimetres if is_coarse and not self._keeps_widths else own

    def _marked(self, text: str) -> str:
        return text.replace(".", self._notation.decimal_mark)

    def coordinate(self, old: str, value: float, is_angle: bool) -> str:
        if is_angle != self._notation.is_angle or self._notation.unit == SQUARES or RANGE.fullmatch(old):
            return self._plain(old, value, _MILLIMETRE[DEGREES if is_angle else METRES])
        if is_angle:
            return self._angle(old, value)
        is_in_km = old.endswith("km") or (self._notation.unit == KILOMETRES and not old.endswith("m"))
        unit = KILOMETRES if is_in_km else METRES
        return self._length(old, value / SCALES[unit], self._places(self._decimals, _MILLIMETRE[unit]))

    def height(self, old: str, value: float) -> str:
        own = decimals_in(old)
        return self._length(old, value, own if own >= 2 else _MILLIMETRE[METRES])

    def _plain(self, old: str, value: float, decimals: int) -> str:
        """For another kind of coordinate. A sign keeps its own cell, and the cells of minutes are emptied."""
        text = self._marked(format_number(value, decimals))
        if re.match(rf"[-+−–—]?{CELL_EDGE}", old):
            return f"{'-' if value < 0 else '+'}{CELL_EDGE}{text.lstrip('-')}"
        return text + CELL_EDGE * old.count(CELL_EDGE)

    def _length(self, old: str, value: float, decimals: int) -> str:
        number = _LENGTH.search(old)
        if not number:
            return self._plain(old, value, decimals)
        sign, gap, digits = number.groups()
        start = number.start() if sign or CELL_EDGE in gap else number.start(3)
        grouping = re.search(r"\d([ \u00a0\u202f'])\d", digits)
        text = f"{abs(value):_.{decimals}f}".replace("_", grouping[1] if grouping else "")
        if round(value, decimals) < 0:
            sign = sign.strip("+") or "-"
        elif sign:
            sign = "+" if gap or sign == "+" else ""
        return old[:start] + sign + gap * (start == number.start()) + self._marked(text) + old[number.end() :]

    def _angle(self, old: str, degrees: float) -> str:
        parts, unit = _PART.findall(old), self._notation.unit
        if (self._notation.read(old.replace(CELL_EDGE, " "))[0] < 0) != (degrees < 0):
            return self._plain(old, degrees, _MILLIMETRE[DEGREES])
        if len(parts) > 1:
            new = self._in_parts(degrees, len(parts), self._places(self._decimals, _MILLIMETRE_IN_PARTS[len(parts)]))
        elif unit in PACKINGS and "°" not in old:
            count, factor = PACKINGS[unit]
            own = max(self._decimals - 4, 0) if factor > 1 else self._decimals
            whole, *rest = self._in_parts(degrees, count, self._places(own, _MILLIMETRE_IN_PARTS[count]))
            new = [f"{whole}.{''.join(rest).replace('.', '')}" if factor > 1 else whole + "".join(rest)]
        else:
            unit = GON if re.search(r"\d ?[gᵍ]", old) else DEGREES if re.search("[°º˚d]", old) else unit
            new = [format_number(abs(degrees) / SCALES[unit], self._places(self._decimals, _MILLIMETRE[unit]))]
        if parts[0].startswith("0"):
            new[0] = "0" * (len(re.split("[.,]", parts[0])[0]) - len(new[0].split(".")[0])) + new[0]
        numbers = iter(new)
        return _PART.sub(lambda _: self._marked(next(numbers)), old)

    @staticmethod
    def _in_parts(degrees: float, count: int, decimals: int) -> list[str]:
        return _PART.findall(format_angle(abs(degrees), "dms" if count == 3 else "dm", decimals))
