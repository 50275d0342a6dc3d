"""What a run says to its user, and the user's wish to stop it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingFeedback

from ...core.notices import Notice, worded


class Cancelled(Exception):
    """The user asked to stop."""


class RunLog:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.lines: list[str] = []
        """The outputs keep these in their metadata."""
        self._subject = ""

    def info(self, said: Notice | str) -> None:
        for line in worded(said).splitlines():
            self.lines.append(line)
            self._feedback.pushInfo(self._subject + line)

    def warn(self, said: Notice | str) -> None:
        text = worded(said)
        self.lines.append(text)
        self._feedback.pushWarning(self._subject + text)

    @contextmanager
    def about(self, name: str) -> Iterator[list[str]]:
        """In the block, each line starts with a layer's name, and is collected apart from the others."""
        others, self.lines, self._subject = self.lines, [], f"{name}: "
        try:
            yield self.lines
        finally:
            self.lines, self._subject = others, ""

    def check_cancelled(self) -> None:
        if self._feedback.isCanceled():
            raise Cancelled
