"""Why coordinates lie outside the area of the system that they should be in, in words."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Numbers
from ..geodesy.projections import TransverseMercator
from ..language import spaced, tr
from ..systems.areas import COUNTRIES, Area
from ..systems.system import GAUSS_LAMBERT, System
from ..systems.zones import in_other_zones, other_zone_reason
from .candidates import finite_sample, identify, place_text
from .dropped_digits import dropped_digits_in


def share_inside(system: System, area: Area, east: Array, north: Array) -> float:
    return float(np.mean(system.lies_in(area, east, north))) if len(east) else 0.0


def likely_causes(source: System, area: Area, east: Numbers, north: Numbers) -> list[str]:
    """Why points that should be in a system lie outside its area, other than swapped axes."""
    east, north = finite_sample(east, north)
    if not len(east):
        return []
    if not source.is_geographic and max(np.abs(east).max(), np.abs(north).max()) <= 180:
        return [tr("They look like degrees, not metres: choose a geographic source, such as WGS 84.")]
    candidates = identify(east, north)
    causes = []
    if source.is_geographic and np.median(np.maximum(np.abs(east), np.abs(north))) > 360:
        causes.append(tr("They look like metres, not degrees."))
    if _is_gauss_lambert(source):
        forms = [
            candidate.title
            for candidate in candidates
            if _is_gauss_lambert(candidate.system) and _is_offset(candidate.system) != _is_offset(source)
        ]
        if forms and _is_offset(source):
            causes.append(tr("They seem to lack the 200 km offset: try {names}.", names="; ".join(forms)))
        elif forms:
            causes.append(tr("They seem to carry the 200 km offset: try {names}.", names="; ".join(forms)))
    causes += _other_zone_causes(source, east, north) or _zone_number_causes(source, area, east, north)
    note = dropped_digits_in([area.country] if area.country in COUNTRIES else COUNTRIES, east, north)
    causes += [note] if note else []
    if source.area.part_of:
        candidates.sort(key=lambda one: one.system.area.part_of is None)
    others = [c.title for c in candidates if c.system.projection != source.projection][:4]
    if others:
        causes.append(tr("Systems that fit these numbers: {names}.", names="; ".join(others)))
    return causes


def _is_gauss_lambert(system: System) -> bool:
    return system.family == GAUSS_LAMBERT


def _is_offset(system: System) -> bool:
    return bool(system.from_geographic(25, 59)[0] > 100_000)


def _other_zone_causes(source: System, east: Array, north: Array) -> list[str]:
    """For the commonest zone. Metres that are given as degrees may have their axes either way."""
    for pair in ((east, north), (north, east)) if source.is_geographic else ((east, north),):
        counts = {number: int(points.sum()) for number, points in in_other_zones(source, *pair).items()}
        if counts:
            number = max(counts, key=lambda one: counts[one])
            missing = [] if number else _zone_number_causes(source, source.area, *pair)
            return [*missing, tr("The cause: {reason}.", reason=other_zone_reason(source, number))]
    return []


def _zone_number_causes(source: System, area: Area, east: Array, north: Array) -> list[str]:
    grid = source.projection
    if not isinstance(grid, TransverseMercator) or not grid.false_east:
        return []
    expected = int(grid.false_east // 1e6)
    for easting, northing in ((east, north), (north, east)):
        given = int(np.median(easting) // 1e6)
        moved = easting + (expected - given) * 1e6
        if given < 0 or given == expected or share_inside(source, area, moved, northing) < 0.5:
            continue
        if given:
            return [
                tr(
                    "The easting starts with the zone number {given}, which is not this system's.",
                    given=given,
                )
            ]
        return [
            tr(
                "The zone number is missing: eastings in {system} start with {zone}, as in {example}.",
                system=source.title,
                zone=expected,
                example=spaced(float(np.median(moved))),
            )
        ]
    return []


def outside_report(source: System, area: Area, east: Numbers, north: Numbers, swap_advice: str = "") -> str:
    """Say that points lie outside an area, and why that may be. ``swap_advice`` is how to swap axes."""
    east, north = finite_sample(east, north)
    decimals = 4 if max(abs(east[0]), abs(north[0])) < 360 else 0
    parts = [
        tr(
            "Read as {system}, the coordinates lie outside {area}: north {north}, east {east}, for example.",
            system=source.title,
            area=area.name,
            north=spaced(float(north[0]), decimals),
            east=spaced(float(east[0]), decimals),
        )
    ]
    for country in COUNTRIES:
        is_targets_area = source.area != area
        if country != area and is_targets_area and share_inside(source, country, east, north) >= 0.5:
            return " ".join([*parts, tr("They lie in {country}. Is the target the right one?", country=country.name)])
    if share_inside(source, area, north, east) >= 0.5:
        longitude, latitude = (float(np.nanmedian(axis)) for axis in source.to_geographic(north, east))
        parts += [
            tr("With the axes swapped they lie at {place}.", place=place_text(longitude, latitude)),
            swap_advice,
        ]
        # Small numbers fit several systems, so the swap may be a coincidence.
        if not (_is_gauss_lambert(source) or source.area.part_of):
            return " ".join(filter(None, parts))
    return " ".join(filter(None, parts + likely_causes(source, area, east, north)))
