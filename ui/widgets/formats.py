"""Coordinates and angles as the dock shows and copies them."""

from __future__ import annotations

from ...core import System
from ...core.language import spaced, tr
from ...core.notation import decimals_for, format_angle, format_number, format_position_angle
from .. import settings


def decimals(accuracy_m: float) -> int:
    return decimals_for(accuracy_m) + int(settings.EXTRA_DIGITS.get())


def axis_names(system: System) -> tuple[str, str]:
    return (tr("Latitude"), tr("Longitude")) if system.is_geographic else (tr("X (north)"), tr("Y (east)"))


def _texts(system: System, east: float, north: float, accuracy_m: float, grouped: bool) -> list[str]:
    places = decimals(accuracy_m)
    if system.is_geographic:
        return [format_position_angle(value, settings.ANGLE_FORMAT.get(), places) for value in (north, east)]
    return [(spaced if grouped else format_number)(value, places) for value in (north, east)]


def coordinate_rows(system: System, east: float, north: float, accuracy_m: float) -> list[tuple[str, str]]:
    return list(zip(axis_names(system), _texts(system, east, north, accuracy_m, grouped=True)))


def for_clipboard(number: str) -> str:
    return number.replace(".", ",") if settings.DECIMAL_MARK.get() == "comma" else number


def copied_point(system: System, east: float, north: float, accuracy_m: float, height: str | None = None) -> str:
    texts = [text.removesuffix("°") for text in _texts(system, east, north, accuracy_m, grouped=False)]
    if settings.COPY_ORDER.get() == "east-north":
        texts.reverse()
    separator = settings.SEPARATORS[settings.COPY_SEPARATOR.get()]
    return separator.join(map(for_clipboard, texts + ([height] if height else [])))


def typed_point(system: System, east: float, north: float) -> str:
    """For the paste box: with labels, and with all the digits that matter."""
    places = 9 if system.is_geographic else 4
    return "N {} E {}".format(*(format_number(value, places).rstrip("0").rstrip(".") for value in (north, east)))


def direction(degrees: float) -> str:
    """To about 0.1″, or finer by the setting."""
    style = settings.ANGLE_FORMAT.get()
    return format_angle(degrees, style, {"dms": 1, "dm": 3}.get(style, 5) + int(settings.EXTRA_DIGITS.get()))


def small(value: float, places: int, unit: str = "") -> str:
    """A signed correction."""
    return format_number(value, places + int(settings.EXTRA_DIGITS.get()), signed=True) + unit
