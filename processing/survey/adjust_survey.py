"""Compute a survey."""

from __future__ import annotations

from ...core.language import translatable
from ..framework.algorithm import SURVEY, Algorithm


class AdjustSurvey(Algorithm):
    ID = "adjustsurvey"
    TITLE = translatable("Compute a survey")
    GROUP = SURVEY
    TAGS = "survey"

    def declare(self) -> None:
        """None yet."""
