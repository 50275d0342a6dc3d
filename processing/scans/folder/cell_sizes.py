"""One cell size for the sheets whose pixels are alike.

Each on its own, two pixels of 3.87 and 3.89 m would be rounded to cells of 3 and 4 m. So a sheet takes the cell of the
first one before it that is alike. "Before" is the order in which the sheets were begun, and not in which they ended.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Iterable

from ..target_grid import round_size

# Paper and scanners differ by a per cent or two, and the usual resolutions by 15 % or more.
_ALIKE = math.log(1.05)


class CellSizes:
    def __init__(self, known: Iterable[tuple[float, float]]) -> None:
        """``known`` has the pixel and the cell of each sheet that is placed already."""
        self._sizes = [(pixel, cell) for pixel, cell in known if pixel > 0 and cell > 0]
        self._undecided: list[str] = []
        self._changed = threading.Condition()

    def join(self, name: str) -> None:
        """Take a place in the order. ``leave`` must follow."""
        with self._changed:
            self._undecided.append(name)

    def leave(self, name: str) -> None:
        with self._changed:
            if name in self._undecided:
                self._undecided.remove(name)
            self._changed.notify_all()

    def cell(self, name: str, pixel: float) -> float:
        """It waits only if no sheet is alike yet, and an earlier one may still turn out to be."""
        with self._changed:
            self._changed.wait_for(lambda: self._alike(pixel) or self._undecided[0] == name)
            cell = self._alike(pixel)
            if cell is None:
                cell = round_size(pixel)
                self._sizes.append((pixel, cell))
            self.leave(name)
            return cell

    def _alike(self, pixel: float) -> float | None:
        return next((cell for other, cell in self._sizes if abs(math.log(pixel / other)) < _ALIKE), None)
