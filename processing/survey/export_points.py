"""Export points for an instrument."""

from __future__ import annotations

from ...core.language import translatable
from ..framework.algorithm import SURVEY, Algorithm


class ExportPoints(Algorithm):
    ID = "exportpoints"
    TITLE = translatable("Export points for an instrument")
    GROUP = SURVEY
    TAGS = "survey"

    def declare(self) -> None:
        """None yet."""
