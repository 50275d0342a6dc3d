"""Numbers, coordinates and ``core``'s sentences as the dock shows and copies them.

What is shown has QGIS's decimal mark. What is copied has the mark of the dock's own setting.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from qgis.PyQt.QtCore import QLocale

from ...core import System
from ...core.language import spaced, tr
from ...core.notation import decimals_for, format_angle, format_number, format_position_angle
from ...core.notices import worded
from ...core.systems.areas import EUROPE, FINLAND
from ...core.systems.datums import ETRS89
from .. import settings
from .setting_labels import quoted_label

_QUOTED = r"(?<!\w)'[^']*'"
_DECIMAL_BEFORE_UNIT = r"(?<![\w.])\d+\.\d+(?= (?:m|mm|km|ppm|MB|Mt)\b|[°″])"


def shown(number: str) -> str:
    return number.replace(".", ",") if QLocale().decimalPoint() == "," else number


def for_clipboard(number: str) -> str:
    return re.sub("[.,]", "," if settings.DECIMAL_MARK.get() == "comma" else ".", number)


def in_words(said: object) -> str:
    """A notice, an error or a text as the dock shows it: with the dock's labels, and with QGIS's decimal mark."""
    return _with_decimal_mark(worded(said, quoted_label))


def _with_decimal_mark(text: str) -> str:
    """Typesetting, for a number before its unit. What is in quotes is the user's own, and stays as it is."""
    return re.sub(
        f"{_QUOTED}|(?P<number>{_DECIMAL_BEFORE_UNIT})", lambda one: shown(one[0]) if one["number"] else one[0], text
    )


def decimals(accuracy_m: float | None) -> int:
    return (0 if accuracy_m is None else decimals_for(accuracy_m)) + int(settings.EXTRA_DIGITS.get())


def axis_names(system: System) -> tuple[str, str]:
    """Estonia's grids and Finland's old ones have X north and Y east. Finland's new grids have N and E."""
    if system.is_geographic:
        return tr("Latitude"), tr("Longitude")
    north, east = ("N", "E") if system.datum == ETRS89 and system.area in (FINLAND, EUROPE) else ("X", "Y")
    return tr("{letter} (north)", letter=north), tr("{letter} (east)", letter=east)


def coordinate_rows(system: System, east: float, north: float, accuracy_m: float | None) -> list[tuple[str, str]]:
    places, style = decimals(accuracy_m), settings.POSITION_FORMAT.get()
    texts = [
        format_position_angle(value, style, places) if system.is_geographic else spaced(value, places)
        for value in (north, east)
    ]
    return list(zip(axis_names(system), map(shown, texts)))


class CopyFormat(NamedTuple):
    """The Settings tab's choices for one system, read once for any number of points."""

    places: int
    angle_format: str
    """Empty for a grid."""
    is_east_first: bool
    separator: str
    decimal_mark: str

    def number(self, text: str) -> str:
        return text.replace(".", self.decimal_mark)

    def coordinates(self, east: float, north: float) -> list[str]:
        return [self.number(self._text(value)) for value in ((east, north) if self.is_east_first else (north, east))]

    def _text(self, value: float) -> str:
        if self.angle_format:
            return format_position_angle(value, self.angle_format, self.places).removesuffix("°")
        return format_number(value, self.places)


def copy_format(system: System, accuracy_m: float | None) -> CopyFormat:
    return CopyFormat(
        decimals(accuracy_m),
        settings.POSITION_FORMAT.get() if system.is_geographic else "",
        settings.COPY_ORDER.get() == "east-north",
        settings.SEPARATORS[settings.COPY_SEPARATOR.get()],
        for_clipboard("."),
    )


def copied_point(system: System, east: float, north: float, accuracy_m: float | None, height: str | None = None) -> str:
    style = copy_format(system, accuracy_m)
    return style.separator.join([*style.coordinates(east, north), *([style.number(height)] if height else [])])


def trimmed(number: str) -> str:
    """Without the zeros that end its decimals."""
    return shown(number.rstrip("0").rstrip(".") if "." in number and "e" not in number else number)


def typed_point(system: System, east: float, north: float, height: float | None = None, metre_places: int = 4) -> str:
    """For the point box: with labels, so that it reads back as the same point."""
    places, unit = (metre_places + 5, "°") if system.is_geographic else (metre_places, "")
    text = "N {} E {}".format(*(trimmed(format_number(value, places)) + unit for value in (north, east)))
    return text if height is None else f"{text} H {trimmed(format_number(height, 4))}"


def direction(degrees: float) -> str:
    """To about 0.1″, or finer by the setting."""
    style = settings.ANGLE_FORMAT.get()
    return shown(format_angle(degrees, style, {"dms": 1, "dm": 3}.get(style, 5) + int(settings.EXTRA_DIGITS.get())))


def length(metres: float) -> str:
    return shown(spaced(metres, decimals(0)))


def factor(value: float) -> str:
    return shown(format_number(value, 8 + int(settings.EXTRA_DIGITS.get())))


def small(value: float, places: int, unit: str = "") -> str:
    """A signed correction."""
    return shown(format_number(value, places + int(settings.EXTRA_DIGITS.get()), signed=True)) + unit
