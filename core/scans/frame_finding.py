"""Finds the frame of a scanned map sheet, without knowing which sheet it is.

``frame_sides`` finds the long lines in a reduced copy, ``frame_ranking`` weighs the rectangles that they make, and each
corner is then measured in the scan itself, as the crossing of the two lines next to it.

The sheet may be turned by up to 15° from upright or from lying on its side, and must fill a quarter of the scan's width
and height. The result is a proposal: a sheet whose inner frame is missing still has rectangles.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .frame_ranking import BOTTOM, LEFT, RIGHT, TOP, meetings, ranked_rectangles
from .frame_sides import STRIP, Sides, Upright, opposite_sides
from .grey_image import GreyImage
from .line_middle import Middle, line_middle
from .straight_edges import crossing, darkening

_MOST_FRAMES, _MOST_RIVALS = 5, 3
_RIVAL = 0.1
"""A score that is this close to the best."""
_SMALLEST_IMAGE = 100
_SLIMMEST_IMAGE = 0.1
_CORNERS = [(TOP, LEFT), (TOP, RIGHT), (BOTTOM, RIGHT), (BOTTOM, LEFT)]


class _End(NamedTuple):
    """A side next to one of its corners, in pixels."""

    point: complex
    way: complex
    inward: complex
    middle: Middle

    def line(self, is_banded: bool) -> tuple[complex, complex]:
        offset, last = self.middle
        return self.point + self.inward * (last if is_banded and last is not None else offset), self.way


def find_frames(image: GreyImage) -> list[Array]:
    """A few frames, the likeliest inner one first, each as its top left, top right, bottom right and bottom left pixel.

    If the map reaches the edges of the image, the image's own corners come last.
    """
    if min(image.values.shape) < max(_SMALLEST_IMAGE, _SLIMMEST_IMAGE * max(image.values.shape)):
        return []
    upright = Upright(image)
    sides = [*opposite_sides(upright.values, upright.contrast), *opposite_sides(upright.values.T, upright.contrast)]
    rectangles, scores = ranked_rectangles(sides, max(upright.values.shape))
    frames: list[Array] = []
    for lines in _varied(rectangles, scores):
        corners = _corners(image, upright, sides, lines)
        if all(np.abs(corners - other).max() > upright.cell for other in frames):
            frames.append(corners)
    return frames


def _varied(rectangles: Array, scores: Array) -> list[Array]:
    """The best rectangle, its closest rivals, and then those that share no side with a better one."""
    chosen = list(rectangles[scores > scores.max(initial=-np.inf) - _RIVAL][:_MOST_RIVALS])
    while chosen and len(chosen) < _MOST_FRAMES:
        fresh = rectangles[(rectangles[:, None] != np.array(chosen)).all(axis=(1, 2))]
        if not len(fresh):
            break
        chosen.append(fresh[0])
    return chosen


def _corners(image: GreyImage, upright: Upright, sides: list[Sides], lines: Array) -> Array:
    def end(index: int, other: int) -> _End:
        side, is_level = sides[index], index in (TOP, BOTTOM)
        corner, far = (meetings(side, sides[at])[lines[index], lines[at]] for at in (other, other ^ 1))
        places = _straight_end(side, lines[index], corner, far)
        start, stop = upright.to_pixels(places if is_level else 1j * places.conj())
        way = (stop - start) / abs(stop - start)
        inward = way * side.inward * sides[other].inward * (1j if is_level else -1j)
        return _End(start, way, inward, line_middle(image, start, stop, inward, 1.5 * upright.cell) or Middle(0, None))

    pairs = [(end(level, plumb), end(plumb, level)) for level, plumb in _CORNERS]
    # The reduced copy blurs a double line or a band of minutes into one. A grid line is beside a side or two at most.
    is_banded = sum(one.middle.last_of_band is not None for pair in pairs for one in pair) >= 6
    return np.array([crossing(*one.line(is_banded), *other.line(is_banded)) for one, other in pairs])


def _straight_end(side: Sides, line: int, corner: float, far: float) -> Array:
    """Two places, along + i·across, on the stretch of a side that is next to a corner."""
    middles = np.arange(side.places.shape[1]) + 0.5
    shares = (middles - corner) / (far - corner)
    within = (shares > 0) & (shares < 1)
    shares, places = shares[within], side.places[line, within]
    # The side may bend, so its far parts count only where it is missing near the corner.
    nearness = (side.support[line, within] + 0.01) / (1 + (shares / 0.12) ** 4)
    weights = nearness
    for _ in range(5):
        fit = np.polyfit(shares, places, 1, w=np.sqrt(weights))
        weights = nearness / (1 + ((places - np.polyval(fit, shares)) / 0.4) ** 2)
    stretch = np.array([0.004, 0.06])
    ends: Array = (corner + stretch * (far - corner)) * STRIP - 0.5 + 1j * np.polyval(fit, stretch)
    return ends
