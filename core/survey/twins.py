"""Two names that may be one point, because one of them is mistyped. The survey then loses a check."""

from __future__ import annotations

from math import nan
from typing import NamedTuple

import numpy as np

from .network import Network
from .point_names import loose_name

_SAME_MARK_M = 0.1


class Twins(NamedTuple):
    point: int
    other: str
    distance: float
    """NaN if only the names are alike."""


def twins_of(network: Network) -> list[Twins]:
    """Two detail points may well share a place, as the foot and the top of a wall do, so those are not compared."""
    names, places = network.sights.names, network.places
    marks = {names[at]: places[at] for at in np.flatnonzero(network.sights.is_station & network.is_fixed)}
    marks.update({name: complex(north, east) for name, (east, north, _) in network.known.items()})
    new = np.flatnonzero(network.is_new)
    new = new[np.argsort(places[new].real)]
    norths, found = places[new].real, dict[frozenset[str], Twins]()
    for name, mark in marks.items():
        first, last = np.searchsorted(norths, [mark.real - _SAME_MARK_M, mark.real + _SAME_MARK_M])
        for point in new[first:last].tolist():
            if names[point] != name and (distance := abs(places[point] - mark)) < _SAME_MARK_M:
                found.setdefault(frozenset((names[point], name)), Twins(point, name, distance))
    spellings: dict[str, str] = {}
    for point, name in enumerate(names):
        if (other := spellings.setdefault(loose_name(name).replace(" ", ""), name)) != name:
            found.setdefault(frozenset((name, other)), Twins(point, other, nan))
    return list(found.values())
