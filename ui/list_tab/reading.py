"""The start of a list: how it is read, and whether it fits its system."""

from __future__ import annotations

import math
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...core import InputError, System, get_system
from ...core.arrays import Array
from ...core.diagnosis import Candidate, identify
from ...core.lists.unknown_system import UnknownCoordinates
from ...processing.coordinates.lists.list_input import overrides_from, read_unknown_list
from ...processing.coordinates.lists.list_preview import Preview, preview_list

_MOST_ROWS = 1000


class ListStart(NamedTuple):
    system: System
    preview: Preview
    east: Array
    north: Array
    """Of the rows that gave a point."""
    fits: bool
    """Whether most of them lie in the system's area."""
    unknown: UnknownCoordinates | None
    candidates: list[Candidate]
    """Where there is any doubt: the numbers as they are read without a system, and the systems that fit those."""


def read(parameters: dict[str, Any]) -> ListStart:
    system, preview = get_system(parameters["SOURCE"]), preview_list(parameters, _MOST_ROWS)
    east, north = np.array([(row.east, row.north) for row in preview.rows if not math.isnan(row.east)]).reshape(-1, 2).T
    share = float(np.mean(system.lies_in(system.area, east, north))) if len(east) else 0
    unknown = None
    if share < 1 or preview.doubts:
        with suppress(InputError, OSError):
            unknown = read_unknown_list(Path(parameters["INPUT"]), overrides_from(parameters))
    candidates = identify(unknown.east, unknown.north) if unknown else []
    return ListStart(system, preview, east, north, share >= 0.5, unknown, candidates)


def file_version(path: str) -> tuple[int, int] | None:
    """It changes when the file does."""
    try:
        status = Path(path).stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size
