"""The combined factor by place and height, as in the Estonian map system paper and JHS 154, table 2."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, FloatOrArray, Numbers, Pair
from ..errors import InputError
from ..geodesy.projections import TownGrid, TransverseMercator
from ..language import spaced, tr
from ..systems.areas import ESTONIA
from ..systems.system import System
from .lines import height_factor_at, ppm_of
from .towns import Town

MOST_ROWS = 100_000
_DRAWING_ACCURACY_CM = 0.01


class CombinedFactors(NamedTuple):
    scale: Array
    height_factor: Array
    combined: Array
    ppm: Array
    one_to_n: Array
    """The distortion as 1:n. Infinite where there is none."""
    largest_sheet_cm: Array
    """The side of the largest sheet, at any map scale, on which the distortion stays under 0.1 mm."""


def largest_sheet_cm(one_to_n: FloatOrArray) -> FloatOrArray:
    """The paper's table 1.1.

    >>> largest_sheet_cm(2000)
    20.0
    """
    return one_to_n * _DRAWING_ACCURACY_CM


def combined_factors(system: System, east: Array, north: Array, ellipsoidal_height_m: Array) -> CombinedFactors:
    system.require_conformal()
    scale, lowering = system.factors(east, north).scale, height_factor_at(system, east, north, ellipsoidal_height_m)
    combined = scale * lowering
    with np.errstate(divide="ignore"):
        one_to_n = 1 / np.abs(np.round(combined - 1, 12))
    return CombinedFactors(scale, lowering, combined, ppm_of(combined), one_to_n, largest_sheet_cm(one_to_n))


def varies_with_latitude(system: System) -> bool:
    """A cone's scale does. A transverse Mercator's varies with the distance from its meridian, and so does a town's."""
    return not isinstance(system.projection, (TransverseMercator, TownGrid))


def default_range(system: System) -> tuple[float, float, float]:
    """From, to and step: degrees of latitude, or kilometres from the meridian."""
    if isinstance(system.projection, TownGrid):
        town, meridian = system.country_extent(), on_meridian(system, default_latitude(system))[0]
        return math.floor((town.west - meridian) / 1000), math.ceil((town.east - meridian) / 1000), 1
    if not varies_with_latitude(system):
        return 0, 500, 25
    return (57.5, 59.75, 5 / 60) if system.area == ESTONIA else (57.5, 70, 0.5)


def default_latitude(system: System) -> float:
    """Where a transverse Mercator is tabulated. Elsewhere in the country, 1000 ppm differs by about 1."""
    if isinstance(system.projection, TownGrid):
        return round((system.area.box.south + system.area.box.north) / 2, 1)
    return 58.5 if system.area == ESTONIA else 62.0


def steps(start: float, stop: float, step: float) -> Array:
    """From start to stop, both included. A step that was typed with few decimals still reaches the stop."""
    if step <= 0 or stop < start:
        raise InputError(
            tr(
                "A range must rise by a positive step, but one goes from {start} to {stop} by {step}.",
                start=f"{start:g}",
                stop=f"{stop:g}",
                step=f"{step:g}",
            )
        )
    count = (stop - start) / step
    check_row_count(count)
    if abs(count - round(count)) < 0.02:
        return np.linspace(start, stop, round(count) + 1)
    return start + step * np.arange(math.floor(count) + 1)


def check_row_count(count: float) -> None:
    if count > MOST_ROWS:
        raise InputError(tr("The table would have over {most} rows. Choose larger steps.", most=spaced(MOST_ROWS)))


def on_meridian(system: System, latitude_deg: Numbers) -> Pair:
    """The grid points at latitudes, on the central meridian."""
    east, north = system.from_geographic(system.projection.meridian_deg, latitude_deg)
    return east, north


def off_meridian(system: System, distance_km: Array, latitude_deg: float) -> Pair:
    east, north = on_meridian(system, np.full_like(distance_km, latitude_deg))
    return east + 1000 * distance_km, north


def town_points(system: System, towns: tuple[Town, ...]) -> Pair:
    """Grid points that have the towns' scales."""
    system.require_conformal()
    if not varies_with_latitude(system):
        raise InputError(
            tr(
                "The town table gives only latitudes, and the scale of {system} depends on the longitude. Choose "
                "L-EST97 or a Gauss-Lambert system.",
                system=system.title,
            )
        )
    return on_meridian(system, np.array([town.latitude_deg for town in towns]))
