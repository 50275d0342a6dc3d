"""Points rounded to 0.1 mm, as whole numbers, on which the tests of geometry are exact."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

STEP_M = 1e-4
Point = tuple[int, int]


def rounded(points: Array) -> Array:
    """Complex points in steps from the first of them."""
    steps: Array = np.round((points - points[0]) * 1e4)
    return steps


def whole(steps: Array) -> list[Point]:
    return list(zip(map(int, steps.real.tolist()), map(int, steps.imag.tolist())))


def turn(a: Point, b: Point, c: Point) -> int:
    """Positive if the way from a through b to c turns left."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
