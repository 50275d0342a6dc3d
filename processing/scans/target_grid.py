"""The cells of the output."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core import InputError, System
from ...core.arrays import Array, Pair
from ...core.language import tr
from ...core.systems.areas import Box
from ..framework.job import Job
from ..layers import rasters

# Scans of neighbouring sheets differ a little in their pixel size, and should still get the same one.
_ROUND_SIZES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
_SMALLEST_OVERVIEW = 256


class TargetGrid(NamedTuple):
    west: float
    north: float
    resolution: float
    columns: int
    rows: int
    overviews: int = 0

    @classmethod
    def covering(cls, box: Box, resolution: float) -> TargetGrid:
        width, height = box.east - box.west, box.north - box.south
        rasters.check_cell_count(width, height, resolution)
        columns, rows = (rasters.cell_count(side, resolution) for side in (width, height))
        return cls(box.west, box.north, resolution, columns, rows)

    @classmethod
    def shared_with_neighbours(cls, box: Box, resolution: float) -> TargetGrid:
        """Its cells, and those of its overviews, count from the system's origin."""
        bare = cls.covering(box, resolution)
        overviews = max(math.ceil(math.log2(max(bare.columns, bare.rows) / _SMALLEST_OVERVIEW)), 1)
        step = resolution * 2**overviews
        west, south = (math.floor(edge / step + 1e-9) for edge in box[:2])
        east, north = (math.ceil(edge / step - 1e-9) for edge in box[2:])
        return cls(
            west * step, north * step, resolution, (east - west) << overviews, (north - south) << overviews, overviews
        )

    @property
    def geotransform(self) -> tuple[float, ...]:
        return self.west, self.resolution, 0, self.north, 0, -self.resolution

    def coordinates(self, pixels: Array) -> Pair:
        return self.west + pixels.real * self.resolution, self.north - pixels.imag * self.resolution


def round_size(size: float) -> float:
    """The nearest round size below. Up to 3 % above will do, so that 1.99 gives 2."""
    power = math.floor(math.log10(size * 1.03))
    return max(round_ for digits in _ROUND_SIZES if (round_ := float(f"{digits}e{power}")) <= size * 1.031)


def asked_resolution(job: Job, box: Box, target: System) -> float | None:
    resolution = job.optional_number("RESOLUTION")
    if resolution is None:
        return None
    rasters.positive_resolution(resolution, target.is_geographic)
    if resolution > max(box.east - box.west, box.north - box.south) * 1.5:
        raise InputError(
            tr(
                "The resolution {resolution} is larger than the raster. It is in the target's units, which may be "
                "degrees.",
                resolution=f"{resolution:g}",
            )
        )
    return resolution
