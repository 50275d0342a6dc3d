"""Numbers, coordinates and ``core``'s sentences as the dock shows and copies them.

What is shown has QGIS's decimal mark. What is copied has the mark of the dock's own setting.
"""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QLocale

from ...core import System
from ...core.language import spaced, tr
from ...core.notation import decimals_for, format_angle, format_number, format_position_angle
from ...core.systems.areas import EUROPE, FINLAND
from ...core.systems.datums import ETRS89
from .. import settings

_PARAMETER = r" \((?:GEOID|HEIGHT_GRID)\)"
_QUOTED = r"(?<!\w)'[^']*'"
_DECIMAL_BEFORE_UNIT = r"(?<![\w.])\d+\.\d+(?= (?:m|mm|km|ppm|MB|Mt)\b|[°″])"


def shown(number: str) -> str:
    return number.replace(".", ",") if QLocale().decimalPoint() == "," else number


def for_clipboard(number: str) -> str:
    return re.sub("[.,]", "," if settings.DECIMAL_MARK.get() == "comma" else ".", number)


def in_words(text: str) -> str:
    """A sentence of ``core``'s with QGIS's decimal mark and no parameter's name. What it quotes stays as it is."""

    def reword(match: re.Match[str]) -> str:
        if match["parameter"]:
            return ""
        return shown(match[0]) if match["number"] else match[0]

    return re.sub(f"{_QUOTED}|(?P<parameter>{_PARAMETER})|(?P<number>{_DECIMAL_BEFORE_UNIT})", reword, text)


def decimals(accuracy_m: float | None) -> int:
    return (0 if accuracy_m is None else decimals_for(accuracy_m)) + int(settings.EXTRA_DIGITS.get())


def axis_names(system: System) -> tuple[str, str]:
    """Estonia's grids and Finland's old ones have X north and Y east. Finland's new grids have N and E."""
    if system.is_geographic:
        return tr("Latitude"), tr("Longitude")
    north, east = ("N", "E") if system.datum == ETRS89 and system.area in (FINLAND, EUROPE) else ("X", "Y")
    return tr("{letter} (north)", letter=north), tr("{letter} (east)", letter=east)


def _texts(system: System, east: float, north: float, accuracy_m: float | None, grouped: bool) -> list[str]:
    places = decimals(accuracy_m)
    if system.is_geographic:
        return [format_position_angle(value, settings.POSITION_FORMAT.get(), places) for value in (north, east)]
    return [(spaced if grouped else format_number)(value, places) for value in (north, east)]


def coordinate_rows(system: System, east: float, north: float, accuracy_m: float | None) -> list[tuple[str, str]]:
    return list(zip(axis_names(system), map(shown, _texts(system, east, north, accuracy_m, grouped=True))))


def copied_point(system: System, east: float, north: float, accuracy_m: float | None, height: str | None = None) -> str:
    texts = [text.removesuffix("°") for text in _texts(system, east, north, accuracy_m, grouped=False)]
    if settings.COPY_ORDER.get() == "east-north":
        texts.reverse()
    separator = settings.SEPARATORS[settings.COPY_SEPARATOR.get()]
    return separator.join(map(for_clipboard, texts + ([height] if height else [])))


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
