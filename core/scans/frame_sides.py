"""The long lines of a scan that may be sides of its frame, and what lies on either side of them.

Seen from the margin, a side is an edge where the image gets darker, whether it is a thin line, a thick one or only the
start of the map's colours. The paper's edge on a dark scanner bed is the opposite, and so is never a side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .grey_image import GreyImage
from .straight_edges import block_means, clear_contrast, darkening, erase, line_shifts, line_sums, strip_means

STRIP = 12
"""Lines are followed in strips of this many cells."""
_CELLS = 1500
"""Along the longer side of the upright copy, at most."""
_MOST_TURN = math.tan(math.radians(15))
_MOST_SLANT = math.tan(math.radians(6))
"""Of a side in the upright copy. The copy may have been set upright by a grid, and YKJ slants by 5.5° in zone 1."""
_SHORTEST = 0.15
_MOST_LINES = 64
_BEND_CELLS, _BEND_PARTS = 12, 10
_TURN_COST, _KINK_COST = 0.01, 0.3
"""In parts of the line. They keep it from changing over to a grid line that crosses it at a small angle."""


class Upright:
    """A reduced copy of the scan, turned so that its lines run along the rows and columns."""

    def __init__(self, image: GreyImage) -> None:
        longer = max(image.values.shape)
        factor = max(round(longer / _CELLS), 1)
        self.reduced = reduced = GreyImage(block_means(image.values, factor), image.step * factor)
        self.contrast = clear_contrast(reduced.values)
        self.cell = max(factor, longer / _CELLS) * image.step
        """In pixels of the scan."""
        turn = _turn(reduced.values, self.contrast)
        self._way = self.cell * complex(math.cos(turn), math.sin(turn))
        width, height = image.size
        across, down = abs(self._way.real) / self.cell**2, abs(self._way.imag) / self.cell**2
        columns, rows = (
            STRIP * math.ceil(a * across / STRIP + b * down / STRIP) for a, b in [(width, height), (height, width)]
        )
        self._origin = complex(width, height) / 2 - complex(columns - 1, rows - 1) / 2 * self._way
        self.values = np.empty((rows, columns), np.float32)
        for top in range(0, rows, STRIP):
            places = np.arange(columns) + 1j * np.arange(top, top + STRIP)[:, None]
            self.values[top : top + STRIP] = reduced.at(self.to_pixels(places))

    def to_pixels(self, places: Array) -> Array:
        """From column + i·row."""
        return self._origin + places * self._way


def _turn(values: Array, contrast: float) -> float:
    """The angle at which the longest edges run, in radians."""
    small = block_means(values, max(round(max(values.shape) / 500), 1))
    slopes = np.linspace(-_MOST_TURN, _MOST_TURN, 151)
    votes = np.zeros(len(slopes))
    for view, sign in (small, 1), (small.T, -1):
        strips = strip_means(darkening(view, contrast / 2), 5)
        sums = line_sums(strips, line_shifts(len(strips), 5, sign * slopes))
        # The rim of the scanner's glass is square to the image, however the sheet lies.
        rim = len(view) // 25 + 1
        sums[:, np.r_[:rim, -rim:0]] /= 2
        votes += np.square(np.square(sums)).sum(axis=1)
    return math.atan(slopes[votes.argmax()])


@dataclass(frozen=True)
class Sides:
    """The lines that may be one side of the frame, the outermost first, as arrays of (line, strip)."""

    places: Array
    """The row, or for an upright side the column."""
    support: Array
    """From 0 to 1: how much of the line is there."""
    step: Array
    """From -1 to 1: how much more the inner side looks like a map than the outer side does."""
    ink: Array
    """For each whole line: its width in cells, if it were black."""
    inward: int
    """1 if the map lies at greater places, or else -1."""


def opposite_sides(values: Array, contrast: float) -> tuple[Sides, Sides]:
    """The possible top and bottom sides. Those of the transposed image are the left and right ones."""
    edges = strip_means(darkening(values, contrast), STRIP)
    detail = strip_means(detail_along_rows(values, contrast), STRIP)
    brightness = strip_means(values, STRIP) / contrast
    found = []
    for inward in 1, -1:
        places, support = _lines(np.maximum(inward * edges, 0))
        order = np.argsort(inward * places.mean(axis=1))
        places, support = places[order], support[order]
        ink = _ink(places, support, inward, brightness)
        tint, busy = _steps(places, inward, brightness, detail, max(values.shape))
        # A tint that starts with no line may be the map's, but also the paper's on a white scanner lid.
        step = (tint * np.interp(ink, (0.04, 0.12), (0.4, 1))[:, None] + busy) / 2
        found.append(Sides(places, support, step, ink, inward))
    return found[0], found[1]


def detail_along_rows(values: Array, contrast: float) -> Array:
    """From 0 to 1. Lines that run along the rows, such as those of the frame itself, are no detail."""
    changes = darkening(values.T, 2 * contrast).T
    return np.square(changes, out=changes)


def _at_rows(strips: Array, rows: Array) -> Array:
    """The last axis of ``rows`` is the strip."""
    values: Array = strips[np.arange(len(strips)), np.clip(rows, 0, strips.shape[1] - 1)]
    return values


def _lines(edges: Array) -> tuple[Array, Array]:
    """The places and the support of long lines. Each is erased when found, which parts two that nearly coincide."""
    count, height = edges.shape
    slopes = np.linspace(-_MOST_SLANT, _MOST_SLANT, 2 * int(_MOST_SLANT * count * STRIP / 3) + 3)
    shifts = line_shifts(count, STRIP, slopes)
    votes = edges * edges
    sums = line_sums(votes, shifts)
    around = np.arange(-2, 3)[:, None]
    places, support = [], []
    for _ in range(_MOST_LINES):
        slope, row = divmod(int(sums.argmax()), height)
        if sums[slope, row] < _SHORTEST * count:
            break
        rows = _followed(votes, row + shifts[:, slope]) + around
        near = _at_rows(edges, rows)
        weights = near**4 * np.array([0.1, 1, 1, 1, 0.1])[:, None] + 1e-6
        places.append((rows * weights).sum(axis=0) / weights.sum(axis=0))
        support.append(near[1:4].max(axis=0))
        erase(votes, sums, shifts, rows[1:4])
        sums[slope, row] = 0
    return np.reshape(places, (-1, count)), np.clip(np.reshape(support, (-1, count)) * 2 - 0.6, 0, 1)


def _followed(votes: Array, straight: Array) -> Array:
    """The rows of the best line near a straight one that bends at a few places, as parallels and folded paper do."""
    count = len(straight)
    parts = min(_BEND_PARTS, count)
    part, share = np.divmod(np.arange(count) * parts / count, 1)
    starts, turns = np.arange(-_BEND_CELLS, _BEND_CELLS + 1), np.arange(-3, 4)
    drifts = np.rint(turns[:, None] * (share - 1)).astype(np.intp)
    gains = _at_rows(votes, straight + starts[:, None, None] + drifts)
    gains = np.add.reduceat(gains, np.searchsorted(part, np.arange(parts)), axis=2)
    gains = gains * parts / count - _TURN_COST * np.abs(turns)[:, None]
    before = np.clip(np.arange(len(starts))[:, None] - turns, 0, len(starts) - 1)
    # The line must stay the one that was found, and not move over to a better neighbour.
    gains[np.abs(starts) > 1, :, int(np.argmax(gains[_BEND_CELLS, 3]))] = -count
    totals, choices = np.zeros(before.shape), []
    kinks = _KINK_COST * np.abs(turns[:, None] - turns)
    for gain in np.moveaxis(gains, 2, 0):
        options = totals[before] - kinks
        choices.append(options.argmax(axis=2))
        totals = options.max(axis=2) + gain
    (end, turn), rows = divmod(int(totals.argmax()), len(turns)), straight.copy()
    for index in reversed(range(parts)):
        rows[part == index] += starts[end] + drifts[turn, part == index]
        end, turn = before[end, turn], choices[index][end, turn]
    return rows


def _steps(places: Array, inward: int, brightness: Array, detail: Array, size: int) -> tuple[Array, Array]:
    """From -1 to 1: how much darker it is inside each line, and how much more detail there is.

    Only neighbours are compared, so stains and uneven light don't matter.
    """
    distances = inward * np.arange(2, max(round(0.012 * size), 7) + 2)[:, None, None]
    inner, outer = (np.rint(places + side).astype(np.intp) for side in (distances + inward, -distances))
    # Paper shows between the lines of an outer frame, but not in a map's tint.
    tint = _at_rows(brightness, outer[:3]).max(axis=0) - _at_rows(brightness, inner).max(axis=0)
    busy = (
        _at_rows(detail, inner).mean(axis=0)
        - (_at_rows(detail, outer).mean(axis=0) + _at_rows(detail, outer[:3]).mean(axis=0)) / 2
    )
    return np.clip(np.nan_to_num(tint), -1, 1), np.clip(3 * busy, -1, 1)


def _ink(places: Array, support: Array, inward: int, brightness: Array) -> Array:
    across = np.nan_to_num(
        _at_rows(brightness, np.rint(places + inward * np.arange(-2, 7)[:, None, None]).astype(np.intp))
    )
    # The paper or the tint under the line is the darker of the brightest places before it and after it.
    ground = np.minimum(np.maximum.accumulate(across), np.maximum.accumulate(across[::-1])[::-1])
    ink = (1 - (across + 1) / (ground + 1)).sum(axis=0)
    return np.array([np.median(line[weights >= weights.max() / 2]) for line, weights in zip(ink, support)])
