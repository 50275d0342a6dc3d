"""Reading the start of a list in the background, so that no file can hold QGIS up."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core import InputError, System, get_system
from ...core.arrays import Array
from ...core.diagnosis import Candidate, identify
from ...core.lists.preview import Preview
from ...core.lists.unknown_system import UnknownCoordinates
from ...processing.coordinates.lists.list_input import overrides_from, preview_list, read_unknown_list

MOST_ROWS = 1000


class Reading(NamedTuple):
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


def read(parameters: dict[str, Any]) -> Reading:
    system, preview = get_system(parameters["SOURCE"]), preview_list(parameters, MOST_ROWS)
    east, north = np.array([(row.east, row.north) for row in preview.rows if not math.isnan(row.east)]).reshape(-1, 2).T
    share = float(np.mean(system.lies_in(system.area, east, north))) if len(east) else 0
    unknown = None
    if share < 1 or preview.doubts:
        with suppress(InputError, OSError):
            unknown = read_unknown_list(Path(parameters["INPUT"]), overrides_from(parameters))
    candidates = identify(unknown.east, unknown.north) if unknown else []
    return Reading(system, preview, east, north, share >= 0.5, unknown, candidates)


def _version(path: str) -> tuple[int, int] | None:
    try:
        status = Path(path).stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class Reader(QObject):
    _done = pyqtSignal()

    def __init__(self, ready: Callable[[], None]) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1)
        self._asked: object = None
        self._future: Future[Reading] | None = None
        self._done.connect(ready, Qt.ConnectionType.QueuedConnection)

    def reading(self, parameters: dict[str, Any]) -> Reading | None:
        """None until it is ready. The list is read again only if the parameters or the file have changed."""
        asked = parameters, _version(parameters["INPUT"])
        if self._future is None or asked != self._asked:
            if self._future is not None:
                self._future.cancel()
            self._asked, self._future = asked, self._thread.submit(read, parameters)
            self._future.add_done_callback(lambda _: self._done.emit())
        return self._future.result() if self._future.done() else None

    def remove(self) -> None:
        self._done.disconnect()
        self._thread.shutdown(cancel_futures=True)
