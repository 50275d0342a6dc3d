"""Which way up a scan is, by the lettering in its margins. It is for sheets whose grid looks the same when turned.

In all series the lettering runs across, and the legend lies below the map or to its right.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..fitting.polynomial import cross
from .grey_image import GreyImage
from .thin_lines import FULL_INK, line_ink

# The frame's mean side has this many blocks, so one is about half as high as a small letter.
_BLOCKS = 400
_CELLS_A_BLOCK = 4
_FAINTEST_INK = 15
# In blocks. The numbers between the frames run along each side, and say nothing.
_PAST_FRAMES = 12
_LETTER_STEPS = 2, 3
# In blocks: a few words, and a few lines.
_FEWEST_LETTERED, _LEGEND = 150, 200
_RUNS_MORE, _HOLDS_MORE = 1.15, 1.5


def turn_by_margins(image: GreyImage, corners: Array) -> int:
    """How many places on from the first corner the north-west one is. It is 0 if nothing speaks for another."""
    amounts, across, down = _lettering(image, corners)
    is_sideways = amounts.sum() >= _FEWEST_LETTERED and down > _RUNS_MORE * across
    top, right, bottom, left = np.roll(amounts, -1) if is_sideways else amounts
    if is_sideways:
        return 1 if bottom + right >= top + left else 3
    return 2 if top + left > max(_HOLDS_MORE * (bottom + right), bottom + right + _LEGEND) else 0


def _lettering(image: GreyImage, corners: Array) -> tuple[Array, float, float]:
    """The lettered blocks beyond each side, from the first corner on, and the pairs of them across and down."""
    corners = corners / image.step
    sides = np.roll(corners, -1) - corners
    wanted = float(np.abs(sides).mean()) / _BLOCKS
    stride = max(1, round(wanted / _CELLS_A_BLOCK))
    cells = max(2, round(wanted / stride))
    lettered = _lettered_blocks(image.values[::stride, ::stride], cells)
    block = cells * stride

    rows, columns = np.nonzero(lettered)
    pixels = (columns + 0.5 + 1j * (rows + 0.5)) * block
    beyond = cross(pixels[:, None] - corners, sides / np.abs(sides))
    in_margin = beyond.max(axis=1) > _PAST_FRAMES * wanted
    amounts = np.bincount(beyond.argmax(axis=1)[in_margin], minlength=4) * (block / wanted) ** 2
    places = (columns + 1j * rows)[in_margin]

    def pairs(side: complex) -> float:
        steps = np.round(np.array(_LETTER_STEPS) * side / abs(side))
        return float(np.isin(places[:, None] + steps, places).sum())

    return amounts, pairs(sides[0]), pairs(sides[1])


def _lettered_blocks(grey: Array, cells: int) -> Array:
    """Letters have thin strokes both ways. A rule has them one way, and a stain or the paper's edge has none."""
    rows, columns = (count // cells for count in grey.shape)

    def has_strokes(ink: Array) -> Array:
        most = np.maximum.reduce([ink[first::cells][:rows] for first in range(cells)])
        most = np.maximum.reduce([most[:, first::cells][:, :columns] for first in range(cells)])
        # Over a third of any sheet is bare paper, which shows how much the grain alone gives.
        strokes: Array = most >= np.clip(2.5 * np.percentile(most, 35), _FAINTEST_INK, FULL_INK)
        return strokes

    lettered: Array = has_strokes(line_ink(grey)) & has_strokes(line_ink(grey.T).T)
    return lettered
