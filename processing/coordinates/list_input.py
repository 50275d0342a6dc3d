"""From ``convertlist``'s parameters to the reading of a list, for the algorithms and the dock."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...core import get_system
from ...core.lists import Overrides
from ...core.lists.preview import EAST, HEIGHT, ID, NORTH, POSITION, Preview, preview
from .convert_list import AUTO, DECIMAL_MARKS, HEADERS, SEPARATORS

# What gives a column each role. The value is the column's number from 1, or 'none' for no height or no ID.
ROLE_PARAMETERS = {
    NORTH: ("NORTH_COLUMN",),
    EAST: ("EAST_COLUMN",),
    POSITION: ("NORTH_COLUMN", "EAST_COLUMN"),
    HEIGHT: ("HEIGHT_COLUMN",),
    ID: ("ID_COLUMN",),
}
_TEXTS = ("encoding", "north_column", "east_column", "height_column", "id_column", "sheet")


def overrides_from(parameters: Mapping[str, Any]) -> Overrides:
    title_lines = parameters.get("TITLE_LINES")
    return Overrides(
        separator=SEPARATORS[parameters.get("SEPARATOR") or AUTO],
        decimal_mark=DECIMAL_MARKS[parameters.get("DECIMAL") or AUTO],
        has_header=HEADERS[parameters.get("HEADER") or AUTO],
        title_lines=None if title_lines is None else int(title_lines),
        **{name: str(parameters.get(name.upper()) or "").strip() for name in _TEXTS},
    )


def preview_list(parameters: Mapping[str, Any], most_rows: int = 300) -> Preview:
    """How ``convertlist`` would read ``INPUT`` with these parameters."""
    return preview(Path(parameters["INPUT"]), get_system(parameters["SOURCE"]), overrides_from(parameters), most_rows)
