"""The sources' short formulas for hand work, and the Finnish compass terms.

No result of the plugin comes from an approximate one. ``docs/distortion.md`` gives each one's error, and the
tests hold them to it. Numbers in brackets are those of JHS 154, annex 1.
"""

from __future__ import annotations

from typing import Any, overload

import numpy as np

from .arrays import Array, Number, Operand, Pair
from .errors import InputError
from .geodesy.projections import TransverseMercator
from .language import tr
from .systems.system import System

Point = tuple[Operand, Operand]


@overload
def lest_scale(east: Number, north: Number) -> float: ...
@overload
def lest_scale(east: Operand, north: Operand) -> Array: ...
def lest_scale(east: Operand, north: Operand) -> Any:
    """The scale of L-EST97: the Estonian map system paper, formula (2.8).

    >>> round(float(lest_scale(500_000, 6_503_225)), 8)
    0.99993243
    """
    r = 3_891_980 - np.hypot(east - 500_000, 4_020_205 - (north - 6_375_000))
    return 0.99993243 + 1.22565e-14 * r**2 + 1.042e-21 * r**3


def _transverse_mercator(system: System) -> TransverseMercator:
    if not isinstance(system.projection, TransverseMercator):
        raise InputError(
            tr("JHS 154's formulas are for transverse Mercator, which {system} is not.", system=system.title)
        )
    return system.projection


@overload
def jhs_convergence_deg(system: System, longitude: Number, latitude: Number) -> float: ...
@overload
def jhs_convergence_deg(system: System, longitude: Operand, latitude: Operand) -> Array: ...
def jhs_convergence_deg(system: System, longitude: Operand, latitude: Operand) -> Any:
    """(34)."""
    offset, phi = np.radians(longitude - _transverse_mercator(system).meridian_deg), np.radians(latitude)
    v2 = 1 + system.ellipsoid.second_e2 * np.cos(phi) ** 2
    return np.degrees(offset * np.sin(phi) * (1 + v2 * (2 * v2 - 1) * (np.cos(phi) * offset) ** 2 / 3))


@overload
def jhs_scale(system: System, longitude: Number, latitude: Number) -> float: ...
@overload
def jhs_scale(system: System, longitude: Operand, latitude: Operand) -> Array: ...
def jhs_scale(system: System, longitude: Operand, latitude: Operand) -> Any:
    """(35)."""
    grid = _transverse_mercator(system)
    return grid.scale * (1 + (np.cos(np.radians(latitude)) * np.radians(longitude - grid.meridian_deg)) ** 2 / 2)


@overload
def simpson_scale(at_start: Number, at_middle: Number, at_end: Number) -> float: ...
@overload
def simpson_scale(at_start: Operand, at_middle: Operand, at_end: Operand) -> Array: ...
def simpson_scale(at_start: Operand, at_middle: Operand, at_end: Operand) -> Any:
    """(36): the scale along a line."""
    return (at_start + 4 * at_middle + at_end) / 6


def _line_terms(system: System, start: Point, end: Point) -> tuple[Any, Any, Any]:
    """Both ends' distances from the meridian, and 6R²."""
    false_east = _transverse_mercator(system).false_east
    latitude = system.to_geographic((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)[1]
    return start[0] - false_east, end[0] - false_east, 6 * system.ellipsoid.mean_radius(latitude) ** 2


@overload
def jhs_line_scale(system: System, start: tuple[Number, Number], end: tuple[Number, Number]) -> float: ...
@overload
def jhs_line_scale(system: System, start: Point, end: Point) -> Array: ...
def jhs_line_scale(system: System, start: Point, end: Point) -> Any:
    """(37), between points given as ``(east, north)``."""
    e1, e2, divisor = _line_terms(system, start, end)
    return _transverse_mercator(system).scale * (1 + (e1**2 + e1 * e2 + e2**2) / divisor)


@overload
def jhs_arc_to_chord_arcsec(
    system: System, start: tuple[Number, Number], end: tuple[Number, Number]
) -> tuple[float, float]: ...
@overload
def jhs_arc_to_chord_arcsec(system: System, start: Point, end: Point) -> Pair: ...
def jhs_arc_to_chord_arcsec(system: System, start: Point, end: Point) -> tuple[Any, Any]:
    """(38) and (39): at the start, and at the end looking back."""
    e1, e2, divisor = _line_terms(system, start, end)
    rise = np.degrees((end[1] - start[1]) / divisor) * 3600
    return rise * (2 * e1 + e2), -rise * (2 * e2 + e1)


@overload
def nak_deg(convergence_deg: Number) -> float: ...
@overload
def nak_deg(convergence_deg: Operand) -> Array: ...
def nak_deg(convergence_deg: Operand) -> Any:
    """Napaluvun korjaus: from grid north to true north."""
    return -convergence_deg


@overload
def kok_deg(convergence_deg: Number, declination_deg: Number) -> float: ...
@overload
def kok_deg(convergence_deg: Operand, declination_deg: Operand) -> Array: ...
def kok_deg(convergence_deg: Operand, declination_deg: Operand) -> Any:
    """Kokonaiskorjaus: from grid north to magnetic north. The declination, Nek, is positive to the east."""
    return declination_deg + nak_deg(convergence_deg)
