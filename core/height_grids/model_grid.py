"""A geoid or a grid of height changes, with its name and its place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Pair, blockwise
from ..geodesy.grid import Grid
from ..systems.system import System

MOST_NODES = 4_000_000
"""EST-GEOID2017 has about 150 000."""
# Runs of nines, the ends of 16 bits, and the code of the GTX format.
_NO_DATA_SIZES = ((99, 100), (999, 1000), (9999, 10_000), (99_999, np.inf), (32_767, 32_768), (88.888, 88.889))


@dataclass(frozen=True, eq=False)
class ModelGrid:
    name: str
    system: System
    """That of the nodes. Its datum is ETRS89."""
    nodes: Grid
    has_cells: bool = False
    """A raster has a value in the whole cell around each node. A text has values only between nodes."""
    is_installed: bool = False

    def __call__(self, longitude: Array, latitude: Array) -> Array:
        """Bilinear, at ETRS89 degrees. NaN off the grid and in its gaps."""
        at = (longitude, latitude) if self.system.is_geographic else self.system.from_geographic(longitude, latitude)
        if not self.has_cells:
            return self.nodes(*at)
        values: Array = blockwise(lambda east, north: [self.nodes.in_cells(east, north)], *at)[0]
        return values

    @property
    def places(self) -> Pair:
        """The longitude and the latitude of each node, row by row."""
        east, north = self.nodes.places
        return (east, north) if self.system.is_geographic else self.system.to_geographic(east, north)


def without_codes(values: Array) -> Array:
    """With NaN for the codes that stand for no value, such as 9999. Zero is one too, unless there is nothing else."""
    sizes = np.abs(values)
    is_code = np.any([(sizes >= low) & (sizes <= high) for low, high in _NO_DATA_SIZES], axis=0)
    if (sizes[~is_code] > 0).any():
        is_code |= sizes == 0
    return np.where(is_code, np.nan, values)
