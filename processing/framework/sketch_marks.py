"""The markers and lines of a sketch, as SVG. They differ in shape, so that they print well in black and white too.

Places on the page are complex numbers, x + i·y, with y downwards.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

INK, BLUE, RED, GREY = "#111", "#1f5fa8", "#c62828", "#666"
# Qt cuts a path off at 32 767 points.
MOST_POINTS_IN_A_PATH = 30_000


class Rank(IntEnum):
    """A higher rank is drawn on top, and its names choose their places first."""

    PLAIN = 0
    """Named where there is room, and not at all in a crowd."""
    MAIN = 1
    """Named where there is room."""
    ALARM = 2
    """Named even where there is no room."""


class Marker(NamedTuple):
    shape: str
    """An element of SVG around the origin."""
    rank: Rank
    colour: str = INK
    """That of its name."""

    def at(self, place: complex, size: float = 1) -> str:
        scale = "" if size == 1 else f"scale({size:.2f})"
        return f'<{self.shape} transform="translate({_xy(place)}){scale}"/>'


DOT = Marker(f'circle r="2.5" fill="{INK}"', Rank.PLAIN)
TRIANGLE = Marker(f'path d="M0 -7l6 10.5h-12z" fill="{INK}" stroke="#fff" stroke-width="0.6"', Rank.MAIN)
RING = Marker(f'circle r="4" fill="#fff" stroke="{INK}" stroke-width="1.6"', Rank.MAIN)
RED_SQUARE = Marker(f'path d="M-4 -4h8v8h-8z" fill="{RED}"', Rank.ALARM, RED)
RED_RING = Marker(f'circle r="5" fill="#fff" stroke="{RED}" stroke-width="2"', Rank.ALARM, RED)
CROSS = Marker(f'path d="M-4 -4l8 8m0 -8l-8 8" fill="none" stroke="{GREY}" stroke-width="2"', Rank.ALARM, GREY)


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: str = "none"

    def lines(self, runs: Iterable[Sequence[complex]], size: float = 1) -> str:
        """A line through each run of places."""
        look = f'stroke="{self.colour}" stroke-width="{max(self.width * size, 0.15):.2f}" stroke-linejoin="round"'
        return "\n".join(
            f'<path d="{_through(run[start : start + MOST_POINTS_IN_A_PATH + 1])}" fill="none" {look}'
            + ("/>" if self.dashes == "none" else f' stroke-dasharray="{self.dashes}"/>')
            for run in runs
            for start in range(0, len(run) - 1, MOST_POINTS_IN_A_PATH)
        )

    def arrow(self, start: complex, arrow: complex, size: float = 1) -> str:
        if abs(arrow) < 2:
            return ""
        tip, back = start + arrow, -arrow / abs(arrow) * min(7, abs(arrow) / 2)
        return self.lines([(start, tip, tip + back * (1 + 0.4j), tip, tip + back * (1 - 0.4j))], size)


FAINT_LINE = Pen("#999", 0.7)
LINE = Pen(INK, 1.4)
DASHED_LINE = Pen(INK, 1.4, "7 4")
BLUE_LINE = Pen(BLUE, 1.4)
RED_LINE = Pen(RED, 2.2)


def tint(rings: Sequence[Sequence[complex]]) -> str:
    """The inside of some rings, with their holes left white."""
    if sum(map(len, rings)) > MOST_POINTS_IN_A_PATH:
        return ""
    return f'<path d="{"".join(map(_through, rings))}" fill="#eef2f6" fill-rule="evenodd"/>'


def _through(places: Sequence[complex]) -> str:
    return "M" + "L".join(map(_xy, places))


def _xy(place: complex) -> str:
    return f"{place.real:.1f} {place.imag:.1f}"
