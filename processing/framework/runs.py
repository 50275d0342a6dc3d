"""The runs of a provider's algorithms, so that they can all be stopped before the plugin is unloaded."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication, QEventLoop, QThread

_POLL_S = 0.01


class Runs:
    def __init__(self) -> None:
        self.are_stopped = False
        """Once they are, no run may start. A dialog or a model may still hold a copy of an algorithm."""
        self._lock = threading.Lock()
        self._active: list[tuple[QgsProcessingFeedback, threading.Thread]] = []

    @contextmanager
    def one(self, feedback: QgsProcessingFeedback) -> Iterator[None]:
        """``stop`` cancels the run in this block, and waits for its end."""
        run = feedback, threading.current_thread()
        with self._lock:
            self._active.append(run)
        try:
            yield
        finally:
            with self._lock:
                self._active.remove(run)

    def stop(self) -> None:
        self.are_stopped = True
        while self._cancel_all():
            # A run may be waiting for the main thread.
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            time.sleep(_POLL_S)

    def _cancel_all(self) -> bool:
        """Whether there is one to wait for. A run in this very thread, as in a batch, can end only after we return."""
        with self._lock:
            for feedback, _ in self._active:
                feedback.cancel()
            return any(thread is not threading.current_thread() for _, thread in self._active)


@contextmanager
def own_crs_cache() -> Iterator[None]:
    """QGIS caches each CRS for all threads, and empties it when the thread that first made it ends.

    Qt ends a thread after 30 idle seconds. From then on that CRS is valid, but has no definition and can't be drawn.
    So a run in the background neither takes a CRS from an earlier thread, nor leaves one in the cache.
    """
    is_in_background = QThread.currentThread() != QCoreApplication.instance().thread()
    if is_in_background:
        QgsCoordinateReferenceSystem.invalidateCache()
    try:
        yield
    finally:
        if is_in_background:
            QgsCoordinateReferenceSystem.invalidateCache()


def runs_of(algorithm: QgsProcessingAlgorithm) -> Runs:
    """An algorithm that a script has made without a provider is nobody's to stop."""
    return getattr(algorithm.provider(), "runs", None) or Runs()
