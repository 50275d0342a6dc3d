"""What a run says to its user, and the user's wish to stop it."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback


class Cancelled(Exception):
    """The user asked to stop."""


class RunLog:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self.lines: list[str] = []
        """The outputs keep these in their metadata."""

    def info(self, text: str) -> None:
        for line in text.splitlines():
            self.lines.append(line)
            self._feedback.pushInfo(line)

    def warn(self, text: str) -> None:
        self.lines.append(text)
        self._feedback.pushWarning(text)

    def check_cancelled(self) -> None:
        if self._feedback.isCanceled():
            raise Cancelled
