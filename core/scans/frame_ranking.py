"""Which rectangle of long lines is a sheet's inner frame.

Each is weighed by what holds in any series:

- The four sides are unbroken, reach the corners, and end there or soon after. A grid's lines go on.
- They are drawn alike, and make a rectangle or an even trapezium.
- The map lies inside, and margin outside.
- Outer frames run round it at the same distance on every side, and none runs inside it.
- It doesn't reach beyond the ends of another large box's lines, as the paper's edge or a border round the legend does.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .frame_rings import rings
from .frame_sides import STRIP, Sides

TOP, BOTTOM, LEFT, RIGHT = range(4)
_LINES_A_SIDE, _OUTERMOST, _OUTERMOST_LONG = 20, 8, 10
_SHORTLIST, _BOXES = 4000, 150
_LEAST_SUPPORT, _LEAST_INK = 0.3, 0.05

# Shares of the upright copy's longer side.
_SHORTEST_SIDE = 0.15
_CORNER = 0.05
_OVERSHOOT = (0.035, 0.065)
"""An inner frame's lines often go on to the outer frame. Between these lengths they come to look like a grid's."""
_LINE_END = 0.012
"""How well the end of a line is known."""

_FULL_SIDE = 0.55
"""Of the scan's width or height. A rectangle with shorter sides may well be a legend or an inset."""

# What each fault or merit weighs, against 1 for a full step from margin to map.
_BROKEN = 1.0
_OPEN_CORNER = 0.3
_OVERSHOOTS = 0.1
_GOES_ON = 0.5
_SMALL = 1.0
_UNEVEN_INK = 0.15
_SKEWED = 0.15
_RINGED = 0.25
_BEYOND_A_BOX = 0.6
_BEYOND_A_RINGED_BOX = 0.2
_POOR_BOX = (0.2, 0.45)


class _Stretches(NamedTuple):
    """The parts of one side's lines between the lines that cross them, as arrays that broadcast over all rectangles."""

    score: Array
    wholeness: Array
    """1 if it is long, unbroken and reaches both corners."""
    start: Array
    end: Array
    """The corners' places along it, as shares of the size."""
    before: Array
    after: Array
    """How far the line goes on past them."""


def ranked_rectangles(sides: list[Sides], size: int) -> tuple[Array, Array]:
    """Rows of the top, bottom, left and right line's number, the best first, and their scores."""
    kept = [_promising(side) for side in sides]
    stretches = [_stretches(sides, kept, index, size) for index in range(4)]
    scores = np.asarray(sum(part.score for part in stretches)) / 4
    best = np.argsort(-scores, axis=None)[: min(_SHORTLIST, int(np.isfinite(scores).sum()))]
    chosen = np.unravel_index(best, scores.shape)
    rectangles = np.stack([lines[numbers] for lines, numbers in zip(kept, chosen)], axis=1)
    parts = [_Stretches(*(np.broadcast_to(values, scores.shape)[chosen] for values in part)) for part in stretches]
    totals = scores[chosen] - _UNEVEN_INK * _uneven_ink(sides, rectangles) - _SKEWED * _skewed(*parts)
    top, bottom, left, right = parts
    # Arrays of (side, corner, rectangle): how far in each corner lies, and how far a line goes on outwards from it.
    depths = np.array(
        [[left.start, right.start], [-left.end, -right.end], [top.start, bottom.start], [-top.end, -bottom.end]]
    )
    past = np.array(
        [[left.before, right.before], [left.after, right.after], [top.before, bottom.before], [top.after, bottom.after]]
    )
    outside, inside = rings(sides, rectangles, size)
    totals += _RINGED * (outside - inside)
    totals -= _OVERSHOOTS * np.minimum(past / _LINE_END, 1).mean(axis=(0, 1)) * (1 - outside)
    wholeness = np.min([part.wholeness for part in parts], axis=0)
    ringed = np.maximum(2 * (outside - inside) - 1, 0) * (past.min(axis=1).max(axis=0) < _OVERSHOOT[1])
    totals -= _BEYOND_A_RINGED_BOX * (1 - ringed) * _beyond(depths, depths, wholeness * ringed, totals)
    line_ends = np.where(past < _OVERSHOOT[1], depths - past, -np.inf)
    totals -= _BEYOND_A_BOX * _beyond(depths, line_ends, wholeness, totals)
    order = np.argsort(-totals, kind="stable")
    return rectangles[order], totals[order]


def _promising(side: Sides) -> Array:
    """The outermost lines, and those that look most like the map's edge."""
    merit = (side.step * side.support).mean(axis=1)
    merit[:_OUTERMOST] = np.inf
    # A legend can put a dozen short lines outside the frame.
    merit[np.flatnonzero(side.support.mean(axis=1) > 0.8 * _FULL_SIDE)[:_OUTERMOST_LONG]] = np.inf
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


def _stretches(sides: list[Sides], kept: list[Array], index: int, size: int) -> _Stretches:
    side, lines, is_level = sides[index], kept[index], index in (TOP, BOTTOM)
    count, numbers = side.places.shape[1], lines[:, None, None]
    starts, ends = (
        np.clip(meetings(side, sides[end])[np.ix_(lines, kept[end])], 0, count)
        for end in ((LEFT, RIGHT) if is_level else (TOP, BOTTOM))
    )
    starts, ends = starts[:, :, None], ends[:, None, :]

    def mean(values: Array, first: Array, last: Array) -> Array:
        sums = np.pad(values, [(0, 0), (1, 0)]).cumsum(axis=1)
        low, high = (np.clip(np.rint(end), 0, count).astype(np.intp) for end in (first, last))
        means: Array = (sums[numbers, high] - sums[numbers, low]) / np.maximum(high - low, 1)
        return means

    before, after = (
        np.maximum(_line_ends(support)[numbers, np.minimum(place.astype(np.intp), count - 1)] - place, 0) * STRIP / size
        for support, place in [(side.support[:, ::-1], count - starts), (side.support, ends)]
    )
    support, corner = mean(side.support, starts, ends), _CORNER * size / STRIP
    at_corners = mean(side.support, starts, starts + corner), mean(side.support, ends - corner, ends)
    share = (ends - starts) / count
    step = mean(side.step, starts, ends)
    # Beside a blank part of the map, the margin's numbers are all the detail that there is.
    score = np.maximum(step, step / 3) - _BROKEN * (1 - support) - _OPEN_CORNER * (2 - sum(at_corners))
    score -= _GOES_ON * (np.interp(before, _OVERSHOOT, (0, 1)) + np.interp(after, _OVERSHOOT, (0, 1)))
    score += _SMALL * np.log(np.clip(share / _FULL_SIDE, 0.01, 1))
    score[((ends - starts) * STRIP < _SHORTEST_SIDE * size) | (support < _LEAST_SUPPORT)] = -np.inf
    wholeness = np.minimum(
        np.interp(support, (0.7, 0.9), (0, 1)), np.interp(np.minimum(*at_corners), (0.3, 0.7), (0, 1))
    )
    wholeness *= share > 0.8 * _FULL_SIDE
    parts = score, wholeness, starts * STRIP / size, ends * STRIP / size, before, after
    return _Stretches(*(np.expand_dims(part if is_level else np.moveaxis(part, 0, 2), index ^ 1) for part in parts))


def _line_ends(support: Array) -> Array:
    """For each line and strip, the next strip in which the line is missing. A gap of one strip is passed over."""
    is_there = np.pad(support > _LEAST_SUPPORT, [(0, 0), (0, 1)])
    gaps = np.where(is_there[:, :-1] | is_there[:, 1:], support.shape[1], np.arange(support.shape[1]))
    return np.minimum.accumulate(gaps[:, ::-1], axis=1)[:, ::-1]


def _beyond(depths: Array, limits: Array, certainty: Array, scores: Array) -> Array:
    """From 0 to 1: how surely each rectangle has a side outside the limits of one of the best boxes.

    The depths and the limits are arrays of (side, corner, rectangle), and grow towards the middle of the sheet.
    """
    boxes = np.argsort(-(scores + certainty))[:_BOXES]
    is_beyond = (depths.max(axis=1)[:, :, None] < limits.min(axis=1)[:, None, boxes] - _LINE_END).any(axis=0)
    # Grid lines that a fold or an inset cuts off make boxes too, but poor ones.
    is_rival = np.interp(scores[:, None] - scores[boxes], _POOR_BOX, (1, 0))
    beyond: Array = (is_beyond * is_rival * certainty[boxes]).max(axis=1, initial=0)
    return beyond


def _uneven_ink(sides: list[Sides], rectangles: Array) -> Array:
    """From 0 for sides that are drawn alike to 1 where one is three times as heavy as another."""
    inks = np.array([side.ink[lines] for side, lines in zip(sides, rectangles.T)]) + _LEAST_INK
    return np.interp(inks.max(axis=0) / inks.min(axis=0), (1.3, 3), (0, 1))


def _skewed(top: _Stretches, bottom: _Stretches, left: _Stretches, right: _Stretches) -> Array:
    """From 0 for a rectangle or an even trapezium to 1 for a shape that leans by a degree."""
    level = (right.start + right.end - left.start - left.end) / (top.end + bottom.end - top.start - bottom.start)
    plumb = (bottom.start + bottom.end - top.start - top.end) / (left.end + right.end - left.start - right.start)
    return np.interp(np.degrees(np.abs(level + plumb)), (0.03, 0.3, 1), (0, 0.4, 1))
