"""Systems that come in zones: the zone of some points, and points that are in another zone than the chosen one."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import Array, Numbers, broadcast
from ..errors import InputError
from ..geodesy.projections import NumberedZones, Projection, TransverseMercator, TwoZones
from ..geodesy.projections.numbered_zones import zone_number
from ..language import tr
from .catalogue import SOURCE_ONLY_SYSTEMS, SYSTEMS
from .datums import Datum
from .system import System

_ZONE_REACH_M = 260_000


def _system_with(projection: Projection) -> System:
    return next(system for system in SYSTEMS if system.projection == projection)


def single_zone(system: System, east: Numbers, north: Numbers) -> System:
    """The one plain grid that some points of a system are in, for work that can't span zones, such as a raster's."""
    grid, (east, north) = system.projection, (axis.ravel() for axis in broadcast(east, north))
    finite = np.isfinite(east) & np.isfinite(north)
    east, north = east[finite], north[finite]
    if isinstance(grid, TwoZones):
        in_south = grid.in_south_zone(east, north)
        if in_south.any() == in_south.all():
            return _system_with(grid.south if in_south.all() else grid.north)
        raise InputError(
            tr(
                "The raster crosses 58°36′, where {system} has a step. Clip it there, or choose "
                "Gauss-Lambert-North-offset or Gauss-Lambert-South-offset.",
                system=system.name,
            )
        )
    if isinstance(grid, NumberedZones):
        for zone in grid.zones:
            if (zone_number(east) == zone_number(zone.false_east)).all():
                return _system_with(zone)
        raise InputError(
            tr(
                "{system} takes each point's zone from its easting, but these eastings do not all start with the "
                "number of one zone. A raster lies in one zone: choose that zone as the source.",
                system=system.name,
            )
        )
    return system


@cache
def _numbered_zones(datum: Datum) -> dict[int, System]:
    """A datum's zones by the number that their eastings start with. Zone 0 counts where there is a zone 1."""
    zones: dict[int, System] = {}
    for system in SYSTEMS:
        grid = system.projection
        if system.datum == datum and isinstance(grid, TransverseMercator) and grid.false_east >= 1e6:
            zones.setdefault(int(zone_number(grid.false_east)), system)
    if 1 in zones:
        first = zones[1].projection
        zones[0] = next(s for s in SYSTEMS if s.datum == datum and s.projection.meridian_deg == first.meridian_deg - 3)
    return zones


def _is_usual_in(zone: System, east: Array, north: Array) -> Array:
    """Anywhere in the country, as YKJ is used, or in its margin near the zone's meridian."""
    place, near_meridian = zone.to_geographic(east, north), np.abs(east % 1e6 - 500_000) <= _ZONE_REACH_M
    usual: Array = zone.area.contains(*place) | (zone.area.box.contains(*place) & near_meridian)
    return usual


def in_other_zones(system: System, east: Array, north: Array) -> dict[System, Array]:
    """The points that belong to another zone of the system's datum, by that zone.

    Such a point starts with that zone's number, lies in the country when it is read so, and does not as ``system``.
    A zone that is used far from its meridian, where its eastings pass the next million, keeps its points.
    """
    grid, found = system.projection, {}
    if isinstance(grid, TransverseMercator):
        start = zone_number(grid.false_east) * 1e6
        unusual = (east < start) | (east >= start + 1e6)
    elif system.is_geographic:
        unusual = east > 360
    else:
        return {}
    if unusual.any():
        numbers = np.where(unusual & ~system.lies_in(system.area, east, north), zone_number(east), np.nan)
        for number, zone in _numbered_zones(system.datum).items():
            points = numbers == number
            if points.any():
                found[zone] = points & _is_usual_in(zone, east, north)
    return {zone: points for zone, points in found.items() if points.any()}


def other_zone_reason(system: System, zone: System) -> str:
    """Why a point of ``zone`` gets no position as ``system``, and what to choose."""
    number = next(number for number, one in _numbered_zones(zone.datum).items() if one == zone)
    sources = [one for one in SOURCE_ONLY_SYSTEMS if one.datum == zone.datum]
    words = {"number": number, "zone": zone.name, "system": system.name}
    if system.is_geographic:
        reason = tr("{system} is in degrees, but a point is in metres, in zone {number} ({zone})", **words)
    else:
        reason = tr(
            "the easting starts with the zone number {number}, so it is in zone {number} ({zone}) and not in {system}",
            **words,
        )
    mixed = next((one for one in sources if isinstance(one.projection, NumberedZones)), None)
    short = next((one for one in sources if one.name == f"{system.name}-short"), None)
    if number == 0 and short:
        return tr(
            "{reason}. If it has only lost its zone number, choose the source {short}", reason=reason, short=short.name
        )
    if mixed:
        return tr(
            "{reason}. Choose the source {zone}, or {mixed} to take each point in its own zone",
            reason=reason,
            zone=zone.name,
            mixed=mixed.name,
        )
    return tr("{reason}. Choose the source {zone} for such points", reason=reason, zone=zone.name)
