"""Finds the frame of a scanned map sheet, without knowing which sheet it is.

Every rectangle of long lines is weighed by what holds for an inner frame in any series:

- its four sides are unbroken, and end at or just past its corners;
- the map lies inside it, and margin outside;
- outer frames, if there are any, run round it at the same distance on every side, and none runs inside it.

The sheet may be turned by up to 15° from upright or from lying on its side, and must fill a quarter of the scan's width
and height. The result is a proposal: a sheet whose inner frame is missing still has rectangles.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .frame_ranking import meetings, ranked_rectangles
from .frame_sides import STRIP, Sides, Upright, opposite_sides
from .grey_image import GreyImage
from .straight_edges import crossing, darkening, line_offset

_MOST_FRAMES = 5
_SMALLEST_IMAGE = 100
_RIVAL = 0.1


def find_frames(image: GreyImage) -> list[Array]:
    """A few frames, the likeliest inner one first, each as its top left, top right, bottom right and bottom left pixel.

    If the map reaches the edges of the image, the image's own corners come last.
    """
    if min(image.values.shape) < max(_SMALLEST_IMAGE, max(image.values.shape) / 10):
        return []
    upright = Upright(image)
    top, bottom = opposite_sides(upright.values, upright.contrast)
    left, right = opposite_sides(upright.values.T, upright.contrast)
    sides = [top, bottom, left, right]
    rectangles, scores = ranked_rectangles(sides, max(upright.values.shape))
    frames = [_corners(image, upright, sides, lines) for lines in _varied(rectangles, scores)]
    return frames


def _varied(rectangles: Array, scores: Array) -> list[Array]:
    """The best rectangle, its closest rivals, and then those that share no side with a better one."""
    chosen = list(rectangles[:3][scores[:3] > scores[:1] - _RIVAL]) if len(scores) else []
    while chosen and len(chosen) < _MOST_FRAMES:
        fresh = rectangles[(rectangles[:, None] != np.array(chosen)).all(axis=(1, 2))]
        if not len(fresh):
            break
        chosen.append(fresh[0])
    return chosen


def _corners(image: GreyImage, upright: Upright, sides: list[Sides], lines: Array) -> Array:
    def end(index: int, other: int) -> tuple[complex, complex]:
        """A point and the direction of a side where it meets another."""
        corner, far = (meetings(sides[index], sides[at])[lines[index], lines[at]] for at in (other, other ^ 1))
        rows = _straight_end(sides[index], lines[index], corner, far)
        places = rows if index < 2 else 1j * rows.conj()
        start, stop = upright.to_pixels(places)
        way = (stop - start) / abs(stop - start)
        dark = way * 1j * (1 if (index < 2) == (index % 2 == other % 2) else -1)
        offset = line_offset(image, start, stop, dark, 1.5 * upright.cell)
        return start + dark * (offset or 0), way

    return np.array(
        [crossing(*end(level, plumb), *end(plumb, level)) for level, plumb in [(0, 2), (0, 3), (1, 3), (1, 2)]]
    )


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
