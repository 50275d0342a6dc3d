"""Stake out points."""

from __future__ import annotations

from ...core.language import translatable
from ..framework.algorithm import SURVEY, Algorithm


class StakeOut(Algorithm):
    ID = "stakeout"
    TITLE = translatable("Stake out points")
    GROUP = SURVEY
    TAGS = "survey"

    def declare(self) -> None:
        """None yet."""
