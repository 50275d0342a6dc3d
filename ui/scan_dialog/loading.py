"""Reading scans without freezing QGIS: the one that is wanted, and after it the one that will be wanted next."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QObject, QThread, pyqtSignal

from ...core import GaussLambertError
from ...processing.outputs.run_log import Cancelled
from .picture import Picture


class _Loader(QThread):
    """When it has finished, it has a picture or an error, or was stopped."""

    progressed = pyqtSignal()

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path, self.error, self.percent = path, "", 0
        self.picture: Picture | None = None

    def run(self) -> None:
        try:
            self.picture = Picture(self.path, self._progress)
        except (GaussLambertError, OSError, Cancelled) as error:
            self.error = str(error)

    def _progress(self, share: float) -> None:
        if self.isInterruptionRequested():
            raise Cancelled
        if int(100 * share) != self.percent:
            self.percent = int(100 * share)
            self.progressed.emit()

    def discard(self) -> None:
        self.requestInterruption()
        self.wait()
        if self.picture:
            self.picture.close()


class Loading(QObject):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._wanted: _Loader | None = None
        self._ahead: _Loader | None = None

    @property
    def picture(self) -> Picture | None:
        return self._wanted.picture if self._wanted else None

    @property
    def error(self) -> str:
        return self._wanted.error if self._wanted else ""

    @property
    def percent(self) -> int:
        return self._wanted.percent if self._wanted else 0

    def close(self) -> None:
        """Let go of the picture, with its file and its temporary copy."""
        wanted, self._wanted = self._wanted, None
        if wanted:
            wanted.discard()

    def read(self, path: Path | None) -> None:
        self.close()
        ahead, self._ahead = self._ahead, None
        if ahead and ahead.path != path:
            ahead.discard()
            ahead = None
        self._wanted = ahead or (self._start(path) if path else None)

    def read_ahead(self, path: Path) -> None:
        """Only when the wanted one has been read, as the two would slow each other down."""
        if self._ahead is None and self.picture:
            self._ahead = self._start(path)

    def _start(self, path: Path) -> _Loader:
        loader = _Loader(path)
        loader.progressed.connect(self.changed)
        loader.finished.connect(self.changed)
        loader.start()
        return loader
