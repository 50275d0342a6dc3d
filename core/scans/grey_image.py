"""A scan as the search for lines sees it: grey, in memory, and reduced if it is large."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array


@dataclass(frozen=True)
class GreyImage:
    """Pixels are those of the scan itself: x + iy from its top left corner, so the first one's middle is 0.5 + 0.5i."""

    values: Array
    """Bytes in rows and columns, with 0 for black."""
    step: int = 1
    """Each value stands for a square of this many of the scan's pixels on a side."""
    scan_size: tuple[int, int] | None = None
    """The scan's columns and rows, where they are no multiples of ``step``."""

    @property
    def size(self) -> tuple[int, int]:
        rows, columns = self.values.shape
        return self.scan_size or (columns * self.step, rows * self.step)

    def at(self, pixels: Array) -> Array:
        """The brightness, blended from the four nearest values. It is NaN outside the image.

        >>> GreyImage(np.array([[0, 100], [0, 100]], np.uint8)).at(np.array([1 + 1j, 1.5 + 0.5j, 3 + 1j])).tolist()
        [50.0, 100.0, nan]
        """
        rows, columns = self.values.shape
        x, y = np.real(pixels) / self.step, np.imag(pixels) / self.step
        is_inside = (x >= 0) & (x <= columns) & (y >= 0) & (y <= rows)
        left, right, across = _between(np.where(is_inside, x, 0), columns)
        top, bottom, down = _between(np.where(is_inside, y, 0), rows)
        upper = self.values[top, left] * (1 - across) + self.values[top, right] * across
        lower = self.values[bottom, left] * (1 - across) + self.values[bottom, right] * across
        return np.where(is_inside, upper * (1 - down) + lower * down, np.float32(np.nan))


def _between(places: Array, count: int) -> tuple[Array, Array, Array]:
    """The values before and after each place along one axis, and the share of the way from one to the other."""
    places = np.clip(places - 0.5, 0, count - 1)
    before = places.astype(np.intp)
    return before, np.minimum(before + 1, count - 1), (places - before).astype(np.float32)
