"""Detail points that have one name, and lie far apart. They are computed as different points.

Adjusted as one point, they would pull on their stations, and so spoil every other point.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

from .adjustment import error_ellipses
from .network import Network
from .sights import Mean, Sights

_SUSPECT_SIGMA0 = 5
_FAR_M, _FAR_SD = 1.0, 10


class Renamed(NamedTuple):
    name: str
    new_name: str
    rows: tuple[int, ...]
    distance: float
    """From the point that keeps the name."""


def with_distinct_names(means: Sequence[Mean], network: Network) -> tuple[Network, list[Renamed]]:
    repeated = _repeated_polar_sights(network)
    if not repeated or not (network.misfit > _SUSPECT_SIGMA0):
        return network, []
    taken = set(network.sights.names) | set(network.known)
    trial_names = {sight: f"\n{sight}" for sights in repeated.values() for sight in sights}
    apart = network.changed(_with_targets(means, trial_names))
    places = apart.places[apart.sights.target]
    errors = error_ellipses(apart.adjustment.covariances)[0][apart.sights.target]
    names, renamed = dict[int, str](), list[Renamed]()
    for name, sights in repeated.items():
        if not apart.adjustment.has_settled or np.isnan(places[sights]).any():
            continue
        free_names = (new for number in count(2) if (new := f"{name} ({number})") not in taken)
        limit, firsts = max(_FAR_M, _FAR_SD * errors[sights].max()), {sights[0]: name}
        for sight in sights[1:]:
            near = next((first for first in firsts if abs(places[sight] - places[first]) < limit), sight)
            if near == sight:
                firsts[sight] = next(free_names)
                renamed.append(Renamed(name, firsts[sight], means[sight].rows, abs(places[sight] - places[sights[0]])))
            names[sight] = firsts[near]
    return (network.changed(_with_targets(means, names)) if renamed else network), renamed


def _repeated_polar_sights(network: Network) -> dict[str, list[int]]:
    """Of each detail point that has several sights, each of which would fix it."""
    sights = network.sights
    is_polar = np.isfinite(sights.direction + network.lines.horizontal)
    is_wanted = ~sights.is_station & ~network.is_known & (np.bincount(sights.target, minlength=len(sights.names)) > 1)
    is_wanted[sights.target[~is_polar]] = is_wanted[sights.backsight[sights.backsight >= 0]] = False
    repeated = defaultdict(list)
    for sight in np.flatnonzero(is_wanted[sights.target]).tolist():
        repeated[sights.names[sights.target[sight]]].append(sight)
    return repeated


def _with_targets(means: Sequence[Mean], names: dict[int, str]) -> Sights:
    return Sights(
        [
            one._replace(sighting=one.sighting._replace(target=names[at])) if at in names else one
            for at, one in enumerate(means)
        ]
    )
