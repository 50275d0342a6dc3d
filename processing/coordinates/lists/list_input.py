"""From parameters to the reading of a list, for the algorithms and the dock."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ....core import InputError, System, get_system
from ....core.lists import CoordinateList, Overrides
from ....core.lists.control_points import ControlPoints, read_control_points
from ....core.lists.unknown_system import UnknownCoordinates, read_unknown
from ....core.reading.vocabulary import EAST, HEIGHT, ID, NORTH, POSITION
from ....core.routes.heights import UNCHANGED
from .list_choices import AUTO, DECIMAL_MARKS, HEADERS, SEPARATORS
from .list_codes import ConversionCode
from .list_sheets import open_sheets

# What gives a column each role. The value is the column's number from 1, or 'none' for no height or no ID.
ROLE_PARAMETERS = {
    NORTH: ("NORTH_COLUMN",),
    EAST: ("EAST_COLUMN",),
    POSITION: ("NORTH_COLUMN", "EAST_COLUMN"),
    HEIGHT: ("HEIGHT_COLUMN",),
    ID: ("ID_COLUMN",),
}
CHOICES = ("FORMAT", "UNIT", "SEPARATOR", "DECIMAL", "HEADER", "SOURCE_HEIGHT")
TEXTS = ("ENCODING", "NORTH_COLUMN", "EAST_COLUMN", "HEIGHT_COLUMN", "ID_COLUMN", "SHEET")


def overrides_from(parameters: Mapping[str, Any]) -> Overrides:
    """From ``convertlist``'s parameters."""
    chosen = {name: parameters.get(name) or AUTO for name in CHOICES}
    title_lines, other = parameters.get("TITLE_LINES"), parameters.get("OTHER_SEPARATOR") or ""
    if len(other) > 1 or other == '"' or other.isdigit():
        raise InputError(ConversionCode.BAD_SEPARATOR())
    texts: dict[str, Any] = {name.lower(): str(parameters.get(name) or "").strip() for name in TEXTS}
    return Overrides(
        format="" if chosen["FORMAT"] == AUTO else chosen["FORMAT"],
        unit="" if chosen["UNIT"] == AUTO else chosen["UNIT"],
        separator=other or SEPARATORS[chosen["SEPARATOR"]],
        decimal_mark=DECIMAL_MARKS[chosen["DECIMAL"]],
        has_header=HEADERS[chosen["HEADER"]],
        title_lines=None if title_lines is None else int(title_lines),
        height_system="" if chosen["SOURCE_HEIGHT"] in (AUTO, UNCHANGED) else chosen["SOURCE_HEIGHT"],
        **texts,
    )


def open_list(parameters: Mapping[str, Any], keep_going: Callable[[], None] = lambda: None) -> CoordinateList:
    """As ``convertlist`` reads ``INPUT`` with these parameters."""
    path, system = Path(parameters["INPUT"]), get_system(parameters["SOURCE"])
    return CoordinateList(path, system, overrides_from(parameters), keep_going, open_sheets)


def read_unknown_list(
    path: Path, overrides: Overrides | None = None, keep_going: Callable[[], None] = lambda: None
) -> UnknownCoordinates:
    return read_unknown(path, overrides, keep_going, open_sheets)


def read_control_list(
    path: Path,
    target: System,
    source: System | None = None,
    columns: Sequence[str] = ("", "", "", ""),
    keep_going: Callable[[], None] = lambda: None,
) -> ControlPoints:
    return read_control_points(path, target, source, columns, keep_going, open_sheets)
