"""Straight edges in a grey image: how long ones show among a map's detail, and where exactly their line lies.

The functions look for edges that run along the rows. For the others, pass the image transposed.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Array


def block_means(values: Array, step: int) -> Array:
    """The means of squares of bytes. The last row and column are repeated to fill theirs.

    >>> block_means(np.array([[0, 10, 7], [20, 30, 9]], np.uint8), 2).tolist()
    [[15, 8]]
    """
    if step == 1:
        return values
    if values.shape[0] % step or values.shape[1] % step:
        values = np.pad(values, [(0, -side % step) for side in values.shape], "edge")
    rows = values.reshape(-1, step, values.shape[1]).sum(axis=1, dtype=np.uint16 if step < 16 else np.uint32)
    sums = sum(rows[:, first::step] for first in range(step))
    return np.asarray((sums + step * step // 2) // (step * step), np.uint8)


def clear_contrast(values: Array) -> float:
    """The difference in brightness that counts as an edge in full. It is smaller in a faded scan."""
    rows = values[:: max(len(values) // 100, 1)].astype(np.int16)
    differences = np.abs(rows[:, 2:] - rows[:, :-2])
    return float(np.clip(np.percentile(differences, 99) / 6, 3, 14)) if differences.size else 3.0


def darkening(values: Array, contrast: float) -> Array:
    """From 1 where the image gets clearly darker downwards to -1 where it gets lighter, and 0 beside NaN.

    As a faint edge counts like a strong one, the mean along a line tells how unbroken it is, and lettering cancels out.
    """
    change = np.zeros_like(values, np.float32)
    np.subtract(values[:-2], values[2:], out=change[1:-1], dtype=np.float32)
    change[np.isnan(change)] = 0
    change /= contrast
    return np.clip(change, -1, 1, out=change)


def strip_means(values: Array, width: int) -> Array:
    """An array of (strip, row), for upright strips of a width."""
    count = values.shape[1] // width
    means = np.asarray(sum(values[:, first : count * width : width] for first in range(width))) / np.float32(width)
    return np.ascontiguousarray(means.T)


def line_shifts(strips: int, width: int, slopes: Array) -> Array:
    """An array of (strip, slope): how many rows lower a line is there than in the middle of the image."""
    shifts: Array = np.rint(np.outer((np.arange(strips) - (strips - 1) / 2) * width, slopes)).astype(np.intp)
    return shifts


def line_sums(strips: Array, shifts: Array) -> Array:
    """The Hough transform: an array of (slope, row in the middle) with the sum along each straight line."""
    most, rows = int(np.abs(shifts).max()), strips.shape[1]
    shifted = sliding_window_view(np.pad(strips, [(0, 0), (most, most)]), rows, axis=1)
    sums = np.zeros((shifts.shape[1], rows), np.float32)
    for strip, shift in zip(shifted, shifts):
        sums += strip[shift + most]
    return sums


def erase(strips: Array, sums: Array, shifts: Array, rows: Array) -> None:
    """Take a line's cells out of the strips and out of their sums. The last axis of ``rows`` is the strip."""
    count, height = strips.shape
    cells = np.arange(count), np.clip(rows, 0, height - 1)
    middles = np.clip(cells[1][..., None] - shifts, 0, height - 1) + height * np.arange(len(sums))
    erased = np.broadcast_to(strips[cells][..., None], middles.shape)
    sums -= np.bincount(middles.ravel(), erased.ravel(), sums.size).reshape(sums.shape)
    strips[cells] = 0


def crossing(first: complex, first_way: complex, second: complex, second_way: complex) -> complex:
    """Of two lines, each through a point in a direction.

    >>> crossing(1j, 1, 3 + 0j, 1j)
    (3+1j)
    """
    return first + first_way * ((second - first) / second_way).imag / (first_way / second_way).imag
