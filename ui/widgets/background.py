"""Work that is done in a thread, so that no file can hold QGIS up."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from threading import Event
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

Result = TypeVar("Result")
KeepGoing = Callable[[], None]
"""The work calls it now and then. It raises if the result is no longer wanted."""


class Background(QObject):
    """It does one piece of work at a time, and keeps the last result."""

    _done = pyqtSignal()

    def __init__(self, ready: Callable[[], None]) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1)
        self._asked: object = None
        self._future: Future[Any] | None = None
        self._unwanted = Event()
        self._done.connect(ready, Qt.ConnectionType.QueuedConnection)

    def result(self, asked: object, work: Callable[[KeepGoing], Result]) -> Result | None:
        """None until it is ready. The work is done again only if what is ``asked`` has changed."""
        if self._future is None or asked != self._asked:
            self.forget()
            unwanted = self._unwanted = Event()

            def keep_going() -> None:
                if unwanted.is_set():
                    raise CancelledError

            self._asked, self._future = asked, self._thread.submit(work, keep_going)
            self._future.add_done_callback(lambda _: unwanted.is_set() or self._done.emit())
        return self._future.result() if self._future.done() else None

    def forget(self) -> None:
        """Stop the work, and let go of its result."""
        self._unwanted.set()
        if self._future is not None:
            self._future.cancel()
        self._asked = self._future = None

    def remove(self) -> None:
        self._done.disconnect()
        self.forget()
        self._thread.shutdown()
