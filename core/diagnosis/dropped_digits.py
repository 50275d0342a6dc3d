"""L-EST97 without its leading digits, as local plans and field books write it. It passes for Gauss-Lambert."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..arrays import Array
from ..language import spaced, tr
from ..systems.areas import ESTONIA
from ..systems.catalogue import get_system

# Estonia's northings and eastings in L-EST97, in whole hundreds of kilometres.
_NORTHS, _EASTS = range(6_300_000, 6_700_000, 100_000), range(300_000, 800_000, 100_000)


def _what_to_add(east: Array, north: Array) -> list[tuple[int, int]]:
    """Each addition, east first, that puts the middle of the points in Estonia."""
    if min(east.min(), north.min()) < 0 or max(east.max(), north.max()) >= 1e6:
        return []
    tried = np.array(
        list(itertools.product(_EASTS if east.max() < 1e5 else [0], _NORTHS if north.max() < 1e5 else [6_000_000]))
    )
    places = get_system("L-EST97").to_geographic(np.median(east) + tried[:, 0], np.median(north) + tried[:, 1])
    return [(int(to_east), int(to_north)) for to_east, to_north in tried[ESTONIA.contains(*places)]]


def dropped_digits_note(east: Array, north: Array, near: tuple[float, float] | None = None) -> str:
    """Sentences for finite points that look so, in either axis order. ``near`` is a longitude and a latitude."""
    if not len(east) or max(np.abs(east).max(), np.abs(north).max()) <= 360:
        return ""
    readings = [
        (complex(np.median(pair[0]) + added[0], np.median(pair[1]) + added[1]), added, swapped)
        for swapped, pair in ((False, (east, north)), (True, (north, east)))
        for added in _what_to_add(*pair)
    ]
    if not readings:
        return ""
    opening = tr("The numbers may also be L-EST97 without the leading digits.")
    if near:
        place = complex(*get_system("L-EST97").from_geographic(*near))
        readings = [min(readings, key=lambda reading: abs(reading[0] - place))]
    elif sum(swapped == readings[0][2] for _, _, swapped in readings) > 1:
        return " ".join([opening, tr("Only a known place can tell which digits those are.")])
    middle, (to_east, to_north), swapped = readings[0]
    parts = [
        opening,
        tr("Swap the axes first.") if swapped else "",
        tr(
            "To restore them, add {north} to the northing and {east} to the easting.",
            north=spaced(to_north),
            east=spaced(to_east),
        )
        if to_east
        else tr("To restore them, add {north} to the northing.", north=spaced(to_north)),
    ]
    if near and math.isfinite(abs(middle - place)):
        parts.append(tr("Then they lie {km} km from the given place.", km=spaced(abs(middle - place) / 1000, 1)))
    return " ".join(filter(None, parts))
