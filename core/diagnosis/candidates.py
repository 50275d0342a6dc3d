"""Which systems and axis orders put some coordinates in Estonia or Finland."""

from __future__ import annotations

import math
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Numbers, broadcast
from ..geodesy.projections import NumberedZones, TransverseMercator
from ..geodesy.projections.numbered_zones import zone_number
from ..language import spaced, tr
from ..routes.operation import transformation
from ..systems.areas import COUNTRIES, Area, Box
from ..systems.catalogue import SOURCE_ONLY_SYSTEMS, SYSTEMS
from ..systems.datums import ESTONIA_1937
from ..systems.lookup import own_systems
from ..systems.system import System
from .dropped_digits import dropped_digits_note

_SAMPLE = 2000
_KM_PER_DEGREE = 111.3
# A place that a user points at is rough, so it doesn't separate candidates this close to each other.
_NEAR_RESOLUTION_KM = 5
# One grid on two datums, such as KKJ2-short and ETRS-GK24-short, lands a few hundred metres apart.
_SAME_PLACE_KM = 1
# Gauss-Krüger zones are at most 6° wide, and are used a little beyond their edges.
_ZONE_REACH_DEG = 3.5


class Candidate(NamedTuple):
    system: System
    swapped: bool
    country: Area
    longitude: float
    """Where the middle of the data lands, in ETRS89."""
    latitude: float
    share: float
    """Of the points, those within the country's outline."""
    in_zone: bool
    distance_km: float | None = None
    """From the given place to the nearest point."""
    rivals: tuple[str, ...] = ()
    """The labels of the candidates that fit as well as this one."""
    note: str = ""
    """What else the numbers may be, where that is no system."""
    rival_titles: tuple[str, ...] = ()

    @property
    def area(self) -> Area:
        """The country, or a town grid's town."""
        return self.system.area if self.system.area.part_of else self.country

    @property
    def label(self) -> str:
        """With the system's stored name."""
        return self._with_axes(self.system.name)

    @property
    def title(self) -> str:
        return self._with_axes(self.system.title)

    def _with_axes(self, system: str) -> str:
        return tr("{system} with swapped axes", system=system) if self.swapped else system

    @property
    def reason(self) -> str:
        parts = [
            tr(
                "{percent} % of the points lie in {country}, around {place}.",
                percent=round(100 * self.share),
                country=self.area.name,
                place=place_text(self.longitude, self.latitude),
            )
        ]
        if not self.share:
            parts = [
                tr(
                    "The points lie just outside {country}, around {place}.",
                    country=self.area.name,
                    place=place_text(self.longitude, self.latitude),
                )
            ]
        if self.swapped:
            parts.append(tr("The axes are swapped: the first coordinate is the northing."))
        if not self.in_zone:
            parts.append(tr("That is far from the zone's meridian."))
        if self.distance_km is not None:
            parts.append(tr("The nearest is {km} km from the given place.", km=spaced(self.distance_km, 1)))
        if self.rivals:
            parts.append(tr("The numbers can't separate it from: {names}.", names="; ".join(self.rival_titles)))
        return " ".join(filter(None, [*parts, self.note]))


def place_text(longitude: float, latitude: float) -> str:
    return f"{latitude:.2f}° N, {longitude:.2f}° E"


def finite_sample(east: Numbers, north: Numbers) -> tuple[Array, Array]:
    east, north = (array.ravel() for array in broadcast(east, north))
    finite = np.flatnonzero(np.isfinite(east) & np.isfinite(north))
    chosen = finite[:: len(finite) // _SAMPLE + 1]
    return east[chosen], north[chosen]


@cache
def _distinct_systems() -> list[tuple[System, list[Area]]]:
    """The first system of each definition, with the areas of all that share it, as ETRS-TM35 does."""
    found: dict[object, tuple[System, list[Area]]] = {}
    for system in SYSTEMS + SOURCE_ONLY_SYSTEMS:
        found.setdefault((system.datum, system.projection), (system, []))[1].extend(system.home_areas)
    return list(found.values())


@lru_cache(maxsize=512)
def _grid_box(system: System, area: Area) -> Box:
    """It rules most systems out at a glance, which keeps the dock quick as one types."""
    return Box.around(*system.from_geographic(*area.box.lattice(21)))


def _candidate(
    system: System, areas: list[Area], swapped: bool, east: Array, north: Array, near: tuple[float, float] | None
) -> Candidate | None:
    east, north = (north, east) if swapped else (east, north)
    if not any(_grid_box(system, area).contains(east, north).mean() >= 0.5 for area in areas):
        return None
    grid = system.projection
    # Where all the points are in one zone, that zone's own system says more.
    if isinstance(grid, NumberedZones) and not np.ptp(zone_number(east)):
        return None
    longitude, latitude = transformation(system, "ETRS89", "helmert" if system.datum.shifts else "best")(east, north)
    area = max(areas, key=lambda area: _fit(area, longitude, latitude))
    share, near_share = _fit(area, longitude, latitude)
    if near_share < 0.5:
        return None
    inside = area.box.contains(longitude, latitude)
    longitude, latitude = longitude[inside], latitude[inside]
    middle = float(np.median(longitude)), float(np.median(latitude))
    is_zone = isinstance(grid, TransverseMercator) and grid.scale == 1
    off_meridian = abs(middle[0] - grid.meridian_deg)
    distance_km = None
    if near:
        across = (longitude - near[0]) * math.cos(math.radians(near[1]))
        distance_km = float(np.hypot(across, latitude - near[1]).min()) * _KM_PER_DEGREE
    in_zone = not is_zone or off_meridian <= _ZONE_REACH_DEG
    return Candidate(system, swapped, area.country, *middle, share, in_zone, distance_km)


def _fit(area: Area, longitude: Array, latitude: Array) -> tuple[float, float]:
    return float(area.contains(longitude, latitude).mean()), float(area.box.contains(longitude, latitude).mean())


def identify(east: Numbers, north: Numbers, near: tuple[float, float] | None = None) -> list[Candidate]:
    """The systems and axis orders that put the points in Estonia or Finland, the likeliest first.

    ``near`` is the longitude and latitude of a place that the data is known to be at.
    """
    east, north = finite_sample(east, north)
    if not len(east):
        return []
    systems = [*_distinct_systems(), *((one, list(one.home_areas)) for one in own_systems())]
    tried = [(system, areas, swapped) for swapped in (False, True) for system, areas in systems]
    found = [candidate for one in tried if (candidate := _candidate(*one, east, north, near))]
    if not near and any(candidate.share >= 0.5 for candidate in found):
        found = [candidate for candidate in found if candidate.share]

    leaders: list[float] = []
    for distance in sorted(candidate.distance_km or 0 for candidate in found):
        if not leaders or distance > leaders[-1] + _NEAR_RESOLUTION_KM:
            leaders.append(distance)

    # Degrees would also pass for metres beside a Gauss-Lambert origin, which would be a rare coincidence.
    in_degrees = look_like_degrees(east, north)

    def evidence(candidate: Candidate) -> tuple[int, bool, int, bool]:
        ring = sum(leader <= (candidate.distance_km or 0) for leader in leaders)
        return (
            ring,
            in_degrees and not candidate.system.is_geographic,
            -round(candidate.share * 20),
            not candidate.in_zone,
        )

    def is_tie(one: Candidate, other: Candidate) -> bool:
        """Also across the edge of a ring or of a step in the share, which are only means of sorting."""
        across = (one.longitude - other.longitude) * math.cos(math.radians(one.latitude))
        apart_km = math.hypot(across, one.latitude - other.latitude) * _KM_PER_DEGREE
        return one is not other and (evidence(one) == evidence(other) or apart_km < _SAME_PLACE_KM)

    # Where the numbers can't tell, today's systems come first, and then the user's own, whose small area is seldom hit
    # by chance. The sort is stable, so then the catalogue's order holds.
    found.sort(key=lambda one: (evidence(one), one.swapped, one.system.is_old, not one.system.has_control_points))
    pre_war = [one for one in found if one.system.datum == ESTONIA_1937]
    note = dropped_digits_note(east, north, near) if pre_war else ""

    def completed(one: Candidate) -> Candidate:
        rivals = [other for other in found if is_tie(one, other)]
        return one._replace(
            rivals=tuple(rival.label for rival in rivals),
            rival_titles=tuple(rival.title for rival in rivals),
            note=note if one in pre_war else "",
        )

    return [completed(one) for one in found]


def look_like_degrees(east: Numbers, north: Numbers) -> bool:
    """Whether all the points would lie in Estonia or Finland as degrees, in either order."""
    east, north = finite_sample(east, north)
    return len(east) > 0 and any(
        np.logical_or(*(country.box.contains(*pair) for country in COUNTRIES)).all()
        for pair in ((east, north), (north, east))
    )
