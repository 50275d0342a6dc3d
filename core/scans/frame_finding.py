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
from .frame_sides import STRIP, Sides, Upright, opposite_sides
from .grey_image import GreyImage
from .straight_edges import crossing, darkening, line_offset

_MOST_FRAMES = 5
_SMALLEST_IMAGE = 100
_LINES_A_SIDE = 16
_SHORTLIST = 3000
_LEAST_SUPPORT = 0.3
# These are shares of the upright copy's longer side.
_SMALLEST_FRAME = 0.2
_OVERSHOOT = (0.035, 0.07)
"""An inner frame's lines often go on to the outer frame. One that is still there this far out belongs to a grid."""
_RING_GAPS = np.geomspace(0.007, 0.04, 36)
# What each principle weighs, against 1 for the step from margin to map.
_BROKEN, _GOES_ON, _RINGED, _AREA = 1.0, 0.5, 0.25, 0.3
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
    rectangles, scores = _ranked(sides, max(upright.values.shape))
    frames = [_corners(image, upright, sides, lines) for lines in _varied(rectangles, scores)]
    return frames


def _ranked(sides: list[Sides], size: int) -> tuple[Array, Array]:
    """Rectangles as rows of the top, bottom, left and right line's number, the best first, and their scores."""
    if not all(len(side.places) for side in sides):
        return np.empty((0, 4), np.intp), np.empty(0)
    kept = [_promising(side) for side in sides]
    total = np.zeros([len(lines) for lines in kept], np.float32)
    for index, side in enumerate(sides):
        first, last = (2, 3) if index < 2 else (0, 1)
        starts, ends = (_meetings(side, sides[end])[np.ix_(kept[index], kept[end])] for end in (first, last))
        score = _side_scores(side, kept[index], starts[:, :, None], ends[:, None, :], size)
        total += np.expand_dims(score if index < 2 else np.moveaxis(score, 0, 2), index ^ 1) / 4
    best = np.argsort(-total, axis=None)[: min(_SHORTLIST, int(np.isfinite(total).sum()))]
    rectangles = np.stack([lines[chosen] for lines, chosen in zip(kept, np.unravel_index(best, total.shape))], axis=1)
    scores = total.ravel()[best] + _RINGED * _ringed(sides, rectangles, size)
    order = np.argsort(-scores, kind="stable")
    return rectangles[order], scores[order]


def _promising(side: Sides) -> Array:
    """The outermost lines, and those that look most like the map's edge."""
    merit = (side.step * side.support).mean(axis=1)
    merit[: _LINES_A_SIDE * 2 // 3] = np.inf
    return np.sort(np.argsort(-merit)[:_LINES_A_SIDE])


def _meetings(side: Sides, other: Sides) -> Array:
    """An array of (line, other line): how far along the line they meet, in strips."""
    lines, others = np.ogrid[: len(side.places), : len(other.places)]
    along = other.places.mean(axis=1)[others]
    for _ in range(2):
        across = side.places[lines, np.clip(along // STRIP, 0, side.places.shape[1] - 1).astype(np.intp)]
        along = other.places[others, np.clip(across // STRIP, 0, other.places.shape[1] - 1).astype(np.intp)]
    strips: Array = along / STRIP
    return strips


def _side_scores(side: Sides, lines: Array, starts: Array, ends: Array, size: int) -> Array:
    """An array of (line, line at its start, line at its end)."""

    def mean(values: Array, first: Array, last: Array) -> Array:
        sums = np.pad(values[lines], [(0, 0), (1, 0)]).cumsum(axis=1)
        low, high = (np.clip(np.rint(end), 0, values.shape[1]).astype(np.intp) for end in (first, last))
        rows = np.arange(len(lines))[:, None, None]
        means: Array = (sums[rows, high] - sums[rows, low]) / np.maximum(np.rint(last) - np.rint(first), 1)
        return means

    near, far = (share * size / STRIP for share in _OVERSHOOT)
    support = mean(side.support, starts, ends)
    goes_on = mean(side.support, starts - far, starts - near) + mean(side.support, ends + near, ends + far)
    length = (ends - starts) * STRIP / size
    score = mean(side.step, starts, ends) - _BROKEN * (1 - support) - _GOES_ON * goes_on
    score += 2 * _AREA * np.log(np.maximum(length, _SMALLEST_FRAME))
    return np.where((length > _SMALLEST_FRAME) & (support > _LEAST_SUPPORT), score, -np.inf)


def _ringed(sides: list[Sides], rectangles: Array, size: int) -> Array:
    """From 1 for a rectangle with another one evenly around it to -1 for one with another evenly inside it."""
    outside, inside = np.zeros((2, len(rectangles), len(_RING_GAPS)), np.float32)
    gaps = _RING_GAPS * size
    for side, lines in zip(sides, rectangles.T):
        outer, inner, next_inner = (_neighbours(side, times * gaps) for times in (-1, 1, 2))
        # Lines that repeat at even distances are a grid.
        no_grid = 1 - np.minimum(inner, next_inner)
        outside += (outer * no_grid)[lines] / 4
        inside += (inner * no_grid)[lines] / 4
    ringed: Array = outside.max(axis=1) ** 3 - inside.max(axis=1) ** 3
    return ringed


def _neighbours(side: Sides, gaps: Array) -> Array:
    """An array of (line, gap): how much of the line has a parallel one that far inwards."""
    shared = np.minimum(side.support[:, None], side.support)
    apart = side.inward * (side.places - side.places[:, None])
    weight = shared.sum(axis=2) + 1e-6
    distance = (apart * shared).sum(axis=2) / weight
    parallel = (shared * (np.abs(apart - distance[..., None]) < 2.5)).sum(axis=2)
    parallel = np.clip(2 * parallel / (side.support.sum(axis=1)[:, None] + 1e-6) - 0.6, 0, 1)
    is_there = np.abs(distance[..., None] - gaps) < 1 + 0.05 * np.abs(gaps)
    found: Array = (parallel[..., None] * is_there).max(axis=1)
    return found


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
        corner, far = (_meetings(sides[index], sides[at])[lines[index], lines[at]] for at in (other, other ^ 1))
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
