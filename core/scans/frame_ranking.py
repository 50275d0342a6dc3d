"""Which rectangle of long lines is a sheet's inner frame.

Each is weighed by what holds in any series:

- The four sides are unbroken, reach the corners, and end there or soon after. A grid's lines go on.
- The map lies inside, and margin outside.
- Outer frames run round it at the same distance on every side, and none runs inside it.
- It doesn't reach beyond a large box that stands free, as the paper's edge or a border round the legend does.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .frame_sides import STRIP, Sides

TOP, BOTTOM, LEFT, RIGHT = range(4)
_LINES_A_SIDE = 18
_SHORTLIST, _FREE_BOXES = 4000, 40
_LEAST_SUPPORT = 0.3

# Shares of the upright copy's longer side.
_SHORTEST_SIDE = 0.15
_CORNER = 0.05
_PAST_THE_CORNER = (0.006, 0.02, 0.04, 0.065)
"""An inner frame's lines often go on to the outer frame, but not as far as the last of these stretches."""
_RING_GAPS = np.geomspace(0.002, 0.045, 48)
_FINEST_GRID = 0.012

_FULL_SIDE = 0.55
"""Of the scan's width or height. A rectangle with shorter sides may well be a legend or an inset."""

# What each fault or merit weighs, against 1 for a full step from margin to map.
_BROKEN = 1.0
_OPEN_CORNER = 0.3
_OVERSHOOTS = 0.1
_GOES_ON = 0.5
_SMALL = 1.0
_RINGED = 0.25
_BEYOND_A_BOX = 0.6


def ranked_rectangles(sides: list[Sides], size: int) -> tuple[Array, Array]:
    """Rows of the top, bottom, left and right line's number, the best first, and their scores."""
    if not all(len(side.places) for side in sides):
        return np.empty((0, 4), np.intp), np.empty(0)
    kept = [_promising(side) for side in sides]
    scores = np.zeros([len(lines) for lines in kept], np.float32)
    freedom = np.ones_like(scores)
    for index, side in enumerate(sides):
        is_level = index in (TOP, BOTTOM)
        starts, ends = (
            meetings(side, sides[end])[np.ix_(kept[index], kept[end])]
            for end in ((LEFT, RIGHT) if is_level else (TOP, BOTTOM))
        )
        score, free = (
            np.expand_dims(values if is_level else np.moveaxis(values, 0, 2), index ^ 1)
            for values in _side_scores(side, kept[index], starts[:, :, None], ends[:, None, :], size)
        )
        scores += score / 4
        np.minimum(freedom, free, out=freedom)
    best = np.argsort(-scores, axis=None)[: min(_SHORTLIST, int(np.isfinite(scores).sum()))]
    rectangles = np.stack([lines[chosen] for lines, chosen in zip(kept, np.unravel_index(best, scores.shape))], axis=1)
    totals = scores.ravel()[best] + _RINGED * _ringed(sides, rectangles, size)
    totals -= _BEYOND_A_BOX * _beyond_a_box(sides, rectangles, freedom.ravel()[best], size)
    order = np.argsort(-totals, kind="stable")
    return rectangles[order], totals[order]


def _promising(side: Sides) -> Array:
    """The outermost lines, and those that look most like the map's edge."""
    merit = (side.step * side.support).mean(axis=1)
    merit[: _LINES_A_SIDE * 2 // 3] = np.inf
    return np.sort(np.argsort(-merit)[:_LINES_A_SIDE])


def meetings(side: Sides, other: Sides) -> Array:
    """An array of (line, other line): how far along the line they meet, in strips."""
    lines, others = np.ogrid[: len(side.places), : len(other.places)]
    along = other.places.mean(axis=1)[others]
    for _ in range(2):
        across = side.places[lines, np.clip(along // STRIP, 0, side.places.shape[1] - 1).astype(np.intp)]
        along = other.places[others, np.clip(across // STRIP, 0, other.places.shape[1] - 1).astype(np.intp)]
    strips: Array = along / STRIP
    return strips


def _side_scores(side: Sides, lines: Array, starts: Array, ends: Array, size: int) -> tuple[Array, Array]:
    """Arrays of (line, line at its start, line at its end): the score, and how well it suits a box that stands free."""

    def mean(values: Array, first: Array, last: Array) -> Array:
        sums = np.pad(values[lines], [(0, 0), (1, 0)]).cumsum(axis=1)
        low, high = (np.clip(np.rint(end), 0, values.shape[1]).astype(np.intp) for end in (first, last))
        rows = np.arange(len(lines))[:, None, None]
        span = np.rint(last) - np.rint(first)
        means: Array = (sums[rows, high] - sums[rows, low]) / np.where(span, span, 1)
        return means

    support = mean(side.support, starts, ends)
    score = mean(side.step, starts, ends) - _BROKEN * (1 - support)
    share = (ends - starts) / side.places.shape[1]
    score += _SMALL * np.log(np.clip(share / _FULL_SIDE, 0.01, 1))
    free = np.clip(5 * support - 3.5, 0, 1) * (share > 0.8 * _FULL_SIDE)
    for corner, outward in (starts, -size / STRIP), (ends, size / STRIP):
        marks = [corner + outward * distance for distance in (-_CORNER, 0, *_PAST_THE_CORNER)]
        before, _, just_past, past, far_past = (mean(side.support, *stretch) for stretch in zip(marks, marks[1:]))
        goes_on = np.minimum(np.minimum(just_past, past), far_past)
        score -= _OPEN_CORNER * (1 - before) + _OVERSHOOTS * just_past + _GOES_ON * goes_on
        free = np.minimum(free, np.clip(2 * np.minimum(before, 1 - just_past) - 0.4, 0, 1))
    is_possible = ((ends - starts) * STRIP > _SHORTEST_SIDE * size) & (support > _LEAST_SUPPORT)
    return np.where(is_possible, score, -np.inf), free


def _beyond_a_box(sides: list[Sides], rectangles: Array, freedom: Array, size: int) -> Array:
    """From 0 to 1: how surely each rectangle reaches beyond a large one whose lines end at its corners."""
    boxes = np.argsort(-freedom, kind="stable")[:_FREE_BOXES]
    depths = np.stack([side.inward * side.places.mean(axis=1)[lines] for side, lines in zip(sides, rectangles.T)], 1)
    is_beyond = (depths[boxes] - depths[:, None] > 2 * _PAST_THE_CORNER[0] * size).any(axis=2)
    beyond: Array = (is_beyond * freedom[boxes]).max(axis=1, initial=0)
    return beyond


def _ringed(sides: list[Sides], rectangles: Array, size: int) -> Array:
    """From 1 for a rectangle with another one evenly around it to -1 for one with another evenly inside it."""
    outside, inside = np.zeros((2, len(rectangles), len(_RING_GAPS)), np.float32)
    gaps = _RING_GAPS * size
    for side, lines in zip(sides, rectangles.T):
        outer, inner, next_inner = (_neighbours(side, times * gaps) for times in (-1, 1, 2))
        # Lines that repeat at even distances are a grid.
        no_grid = 1 - np.minimum(inner, next_inner) * (_RING_GAPS > _FINEST_GRID)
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
