"""Lengths and directions as a surveyor's table prints them. What is not known is a dash."""

from __future__ import annotations

import math

from ...core.language import spaced
from ...core.notation import format_angle

UNKNOWN = "–"
# For each unit: the decimals of its last part, and how many of those go to a circle.
_LAST_DIGITS = {"gon": (4, 4_000_000), "degrees": (4, 3_600_000), "dms": (0, 1_296_000)}


def metres_text(length: float, decimals: int = 3) -> str:
    return spaced(length, decimals) if math.isfinite(length) else UNKNOWN


def direction_text(degrees: float, unit: str) -> str:
    """With its unit. What rounds to a whole circle is zero."""
    if not math.isfinite(degrees):
        return UNKNOWN
    decimals, steps = _LAST_DIGITS[unit]
    return format_angle(round(degrees / 360 * steps) % steps * 360 / steps, unit, decimals)
