"""The numbers in a list's cells: their notation, their unit and their decimal mark."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..diagnosis.axis_order import X, Y, axis_of_label
from ..errors import InputError
from ..language import tr
from ..notation import EAST, NORTH, parse_angle, parse_number, plain, unpacked, with_hemisphere_letters

METRES, KILOMETRES, SQUARES = "m", "km", "squares"
DEGREES, GON, RADIANS, DD_MMSS, DDMMSS, DDMM = "degrees", "gon", "radians", "dd.mmss", "DDMMSS", "DDMM"
LENGTH_UNITS, ANGLE_UNITS = (METRES, KILOMETRES, SQUARES), (DEGREES, GON, RADIANS, DD_MMSS, DDMMSS, DDMM)
SCALES = {METRES: 1, KILOMETRES: 1000, DEGREES: 1, GON: 0.9, RADIANS: 180 / math.pi}
PACKINGS = {DD_MMSS: (3, 10_000), DDMMSS: (3, 1), DDMM: (2, 1)}
"""How many parts an angle has, and the factor that leaves the decimals to the last."""
OTHER_MARK = {".": ",", ",": "."}
NOTHING = "_"
"""It holds an empty cell's place between blanks."""
YKJ_DIGITS = 7
_EARLIEST_YEAR, LARGEST_YEAR = 1850, 2100

_SIMPLE = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]+)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_LAST_MARK = re.compile(r"\d([.,])(\d+)[^\d.,]*$")
_LIKE_A_COORDINATE = re.compile(r"- ?\d[\d.,]*|\d\d+[.,]\d\d+")
_EXPONENT = re.compile(r"[-+]?\d(?:[.,](\d*))?[eE]\+?(\d+)")
_WITH_UNIT = re.compile(r"(.*?\d) ?(k?m)")
_LABELLED = re.compile(r"([^\W\d_]{1,10})'? ?[=:] ?(.*)")
# Six digits, so that an ID such as N12 is no coordinate.
_LETTERED = re.compile(r"([NEXYPI]?) {0,3}((?:[-+] ?)?(?:\d[ .,]?){6}[\d .,]*?) ?m? ?([NE]?)", re.IGNORECASE)
_BARE_ANGLE = re.compile(r"([NSEW]?) ?([-+]? ?\d+(?:[.,]\d+)?) ?([NSEW]?)", re.IGNORECASE)
_NO_HEIGHT = re.compile(rf"|{NOTHING}|-+|-9{{3,}}(?:[.,](?:0*|9+))?|(?i:#?n/?a|nan|null)")


class Notation(NamedTuple):
    """How a list writes its coordinates."""

    unit: str
    """Of a bare number. A cell's own marks go before it."""
    decimal_mark: str = "."

    @property
    def is_angle(self) -> bool:
        return self.unit in ANGLE_UNITS

    def read(self, text: str) -> tuple[float, str | None]:
        """Metres or degrees, and the axis if the cell gives it."""
        if _SIMPLE.fullmatch(text) and self.decimal_mark == "." and self.unit in (METRES, DEGREES):
            return float(text), None
        text = plain(text)
        label = _LABELLED.fullmatch(text)
        axis = axis_of_label(label[1]) if label else None
        if label and axis in (NORTH, EAST, X, Y):
            text = label[2]
        value, letter = self._angle(text) if self.is_angle else self._length(text)
        return value, letter or axis

    def _length(self, text: str) -> tuple[float, str | None]:
        if with_unit := _WITH_UNIT.fullmatch(text):
            return parse_number(with_unit[1], self.decimal_mark) * SCALES[with_unit[2]], None
        if self.unit == SQUARES and text.isascii() and text.isdigit() and len(text) < YKJ_DIGITS:
            return (int(text) + 0.5) * 10 ** (YKJ_DIGITS - len(text)), None
        lettered = _LETTERED.fullmatch(text)
        lettered = None if lettered and lettered[1] and lettered[3] else lettered
        number = parse_number(lettered[2] if lettered else text, self.decimal_mark)
        return number * SCALES.get(self.unit, 1), axis_of_label(lettered[1] + lettered[3]) if lettered else None

    def _angle(self, text: str) -> tuple[float, str | None]:
        bare = _BARE_ANGLE.fullmatch(with_hemisphere_letters(text))
        if not bare:
            with suppress(InputError):
                return self._in_degrees(parse_number(text)), None
        degrees, axis, _ = parse_angle(text)
        return self._in_degrees(degrees) if bare else degrees, axis

    def _in_degrees(self, number: float) -> float:
        if self.unit not in PACKINGS:
            return number * SCALES[self.unit]
        parts, factor = PACKINGS[self.unit]
        return unpacked(number * factor, parts)


def read_height(text: str, decimal_mark: str | None = None) -> float:
    """NaN for the likes of -999 and a dash."""
    return math.nan if is_no_height(text) else parse_number(plain(text).removesuffix("m"), decimal_mark)


def is_no_height(text: str) -> bool:
    return _NO_HEIGHT.fullmatch(plain(text)) is not None


def is_number(text: str) -> bool:
    if _SIMPLE.fullmatch(text):
        return True
    try:
        parse_number(text.rstrip().removesuffix("m"))
    except InputError:
        return False
    return True


def is_year(values: Array) -> Array:
    return np.isin(values, np.arange(_EARLIEST_YEAR, LARGEST_YEAR + 1))


def decimals_in(text: str) -> int:
    mark = _LAST_MARK.search(text)
    return len(mark[2]) if mark else 0


def is_like_coordinate(text: str) -> bool:
    """Negative, or too fine for an ID."""
    return _LIKE_A_COORDINATE.fullmatch(plain(text)) is not None


def has_lost_digits(text: str) -> bool:
    """As 2,55E+07 has, which is how a spreadsheet saves a number from a narrow column."""
    match = _EXPONENT.fullmatch(text)
    return match is not None and len(match[1] or "") < int(match[2])


def unclear_mark(text: str) -> str | None:
    """The mark in the likes of 32,800."""
    match = _THOUSANDS_OR_DECIMALS.fullmatch(plain(text))
    return match[1] if match else None


def unclear_mark_error(text: str) -> InputError:
    return InputError(
        tr(
            "In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).",
            value=text,
        )
    )


def shown_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that most of the cells show. A mark that comes twice stands between thousands."""
    votes = Counter(
        mark[1] if cell.count(mark[1]) == 1 else OTHER_MARK[mark[1]]
        for cell in cells
        if (mark := _LAST_MARK.search(cell))
    )
    return max(".,", key=lambda mark: votes[mark]) if votes else None
