"""The points by which a drawing's block is judged: whether it can move as one piece, and how far it then misses."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from .drawn_shapes import Vector


class BlockOutline:
    def __init__(self, points: Array) -> None:
        """``points`` has rows of east, north and height, in the block's own coordinates."""
        self._points = points
        ends = (end for axis in points.T for end in (axis.argmin(), axis.argmax())) if len(points) else ()
        self._ends = list(dict.fromkeys(map(int, ends)))
        self._samples: dict[tuple[int, int], list[Vector]] = {}
        self.heights = [float(points[at, 2]) for at in self._ends]
        """The lowest and the highest are among them."""

    def sample(self, spacing: float, most: int) -> list[Vector]:
        """The outermost points, and one from each square of a lattice, since a conversion may bend anywhere.

        A square's side is at most ``spacing``, or else as small as gives at most ``most`` squares with points.

        >>> BlockOutline(np.array([[0, 0, 0], [0.1, 0, 0], [5, 0, 0], [9, 0, 0]])).sample(2, 100)
        [(0j, 0.0), ((9+0j), 0.0), ((5+0j), 0.0)]
        """
        power = math.frexp(spacing)[1] - 1
        if (power, most) not in self._samples:
            chosen = self._points[list(dict.fromkeys([*self._ends, *self._thinned(math.ldexp(1, power), most)]))]
            self._samples[power, most] = [(complex(east, north), float(z)) for east, north, z in chosen.tolist()]
        return self._samples[power, most]

    def _thinned(self, side: float, most: int) -> list[int]:
        kept = np.flatnonzero(np.isfinite(self._points).all(axis=1))
        while len(kept):
            flat = self._points[kept, :2]
            squares = np.floor((flat - flat.min(axis=0)) / side)
            kept = kept[np.unique(squares[:, 0] + 1j * squares[:, 1], return_index=True)[1]]
            if len(kept) <= most:
                break
            side *= 2
        return [int(at) for at in kept]
