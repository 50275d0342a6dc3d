"""What a lattice of probes tells of a warp before it starts: where it lands, and what is left out."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ...core import InputError
from ...core.arrays import Array, Pair
from ...core.fitting.polynomial import cross
from ...core.language import tr
from ...core.systems.areas import Box
from ...core.systems.zones import single_zone
from ..crs.conversion import Conversion
from ..framework.job import Job
from ..layers import rasters
from ..official_data import installed_transformation
from .placement import Placement

PROBES = 65


def image_probes(placement: Placement, columns: int, rows: int) -> Pair:
    x, y = Box(0, 0, columns, rows).lattice(PROBES)
    return placement.from_pixels(x + 1j * y)


def is_in_degrees(conversion: Conversion) -> bool:
    return bool(
        conversion.foreign.crs.isGeographic() if conversion.foreign else conversion.operation.source.is_geographic
    )


class Footprint:
    def __init__(self, job: Job, conversion: Conversion, placement: Placement, probes: Pair) -> None:
        """``probes`` are a lattice over what is to be drawn, in the input's system."""
        east, north = conversion(*probes)
        _check_coverage(job, conversion, probes, np.isnan(east))
        self.placement = placement
        self._conversion = _in_one_zone(conversion, probes, (east, north))
        self._middle_meridian = (np.nanmin(probes[0]) + np.nanmax(probes[0])) / 2 if is_in_degrees(conversion) else None
        self.box = Box.around(east, north)
        self._set_scales((east + 1j * north).reshape(PROBES, -1), placement.to_pixels(*probes).reshape(PROBES, -1))

    def back(self, east: Array, north: Array) -> Pair:
        """From the target to the input's system, whose longitudes may run from 0° to 360°."""
        east, north = self._conversion.back(east, north)
        if self._middle_meridian is not None:
            east = east - 360 * np.round((east - self._middle_meridian) / 360)
        return east, north

    def _set_scales(self, places: Array, pixels: Array) -> None:
        (a, b), (p, q) = ((np.diff(one, axis=1)[:-1], np.diff(one, axis=0)[:, :-1]) for one in (places, pixels))
        ground, image = cross(a, b), cross(p, q)
        known = np.isfinite(ground + image)
        if not known.any():
            raise InputError(tr("Too little of the raster can be converted."))
        known &= ground * image != 0
        self.cell_size = math.sqrt(np.median(np.abs(ground[known] / image[known]))) if known.any() else 0.0
        """The side of a square with the area of one of the input's cells, in the target's units."""
        if self.cell_size < rasters.smallest_cell(self._conversion.operation.target.is_geographic):
            raise InputError(tr("The raster's cells are smaller than 0.1 mm on the ground. Check its georeferencing."))
        a, b, p, q, ground = (one[known] for one in (a, b, p, q, ground))
        eastwards, northwards = (p * b.imag - q * a.imag) / ground, (q * a.real - p * b.real) / ground
        self.pixels_a_unit = [
            float(np.median(np.hypot(part(eastwards), part(northwards)))) for part in (np.real, np.imag)
        ]
        """How many of the input's columns, and of its rows, one unit of the target spans."""


def _check_coverage(job: Job, conversion: Conversion, probes: Pair, lost: Array) -> None:
    operation, points = conversion.operation, conversion.to_source(*probes)
    shares: Counter[str] = Counter({text: int((at & ~lost).sum()) for text, at in operation.cautions(*points).items()})
    if operation.height_shift_m:
        job.warn(tr("The values of a raster stay as they are: the height shift is not added to an elevation model."))
    if lost.any():
        reason = operation.failures(points[0][lost][0], points[1][lost][0])[0]
        if lost.all():
            raise InputError(tr("No part of the raster can be converted: {reason}.", reason=reason))
        shares[tr("left out, because {reason}", reason=reason)] = int(lost.sum())
    for text, count in (+shares).items():
        job.warn(
            tr("About {percent} % of the raster: {caution}.", percent=math.ceil(100 * count / len(lost)), caution=text)
        )


def _in_one_zone(conversion: Conversion, *ends: Pair) -> Conversion:
    operation = conversion.operation
    source, target = single_zone(operation.source, *ends[0]), single_zone(operation.target, *ends[1])
    return Conversion(installed_transformation(source, target, operation.method), conversion.foreign)
