"""The traverses in a network, and their misclosures as they are computed by hand.

A traverse is a chain of stations from a known point to a known point, with each side measured and an angle at each
station. The misclosure in position is what is left when the one in angle has been shared out equally. The adjustment
doesn't use them.
"""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Container, Sequence
from math import hypot, inf, isnan, nan, pi, remainder, sqrt, tau
from typing import NamedTuple

import numpy as np

from .accuracies import ARC_SECOND
from .figure import Figure
from .network import Network


class Traverse(NamedTuple):
    """A misclosure is the measured value less the known one, and NaN where the sights don't give it."""

    points: list[int]
    length: float
    oriented_ends: int
    angle: float
    north: float
    east: float
    along: float
    """In the direction from the first point to the last. With no orientation, that is all of it."""
    across: float
    height: float

    @property
    def angle_count(self) -> int:
        return len(self.points)

    @property
    def position(self) -> float:
        return hypot(self.north, self.east)

    @property
    def ratio(self) -> float:
        """The n of 1 : n."""
        return self.length / self.position if self.position else inf


class Tolerances(NamedTuple):
    """NaN where the user has set none."""

    angle_arcsec: float = nan
    """It is multiplied by the root of the number of angles."""
    position_m: float = nan
    ratio: float = nan

    def of_angle(self, traverse: Traverse) -> float:
        return self.angle_arcsec * ARC_SECOND * sqrt(traverse.angle_count)


def traverses_of(network: Network) -> list[Traverse]:
    """Each station that can be in one is in at least one. A free station alone is none."""
    sights = network.sights
    figure = Figure(sights, network.reductions.direction, network.reductions.grid)
    is_new = network.is_new
    stations = [at for at in dict.fromkeys(sights.station.tolist()) if is_new[at]]
    chains = _Chains(figure, stations, set(np.flatnonzero(network.is_known).tolist()))
    found = (_closed(chain, figure, network) for station in stations if (chain := chains.through(station)))
    return [one for one in found if one.oriented_ends or (len(one.points) > 3 and one.points[0] != one.points[-1])]


class _Chains:
    def __init__(self, figure: Figure, stations: Sequence[int], known: Container[int]) -> None:
        self._figure, self._known = figure, known
        self._order = {station: at for at, station in enumerate(stations)}
        self._covered: set[int] = set()

    def through(self, station: int) -> list[int]:
        if station in self._covered:
            return []
        # Backwards, a known point comes before a station.
        for first in sorted(self._next(None, station), key=lambda point: point not in self._known)[:4]:
            back = self._walk([station, first], ())
            if back and (onward := self._walk([first, station], back[1:-1])):
                chain = [*back[:0:-1], *onward[1:]]
                self._covered.update(chain)
                return chain
        return []

    def _next(self, last: int | None, station: int) -> list[int]:
        """The likeliest first: a new station in the book's order, an oriented known point, and the others."""
        figure, behind = self._figure, () if last is None else (last,)
        ahead = [at for at in figure.lengths[station] if at != last and (at in self._known or at in self._order)]

        def rank(point: int) -> tuple[int, int]:
            if point in self._known:
                back = figure.bundle_with(point, station)
                return 1, -sum(at in self._known for at in back.directions) if back else 1
            return 2 if point in self._covered else 0, self._order[point]

        return sorted((at for at in ahead if figure.bundle_with(station, *behind, at)), key=rank)

    def _walk(self, start: list[int], barred: Sequence[int]) -> list[int]:
        """Depth first, from one side to a known point. It passes no station twice."""
        paths, seen = [start], {start[0], *barred}
        while paths:
            path = paths.pop()
            if path[-1] in self._known:
                return path
            if path[-1] not in seen:
                seen.add(path[-1])
                paths += [[*path, at] for at in reversed(self._next(path[-2], path[-1]))]
        return []


def _closed(chain: list[int], figure: Figure, network: Network) -> Traverse:
    places = network.known_places
    first, last = (
        _bearing_from(chain[0], chain[1], figure, network),
        _bearing_from(chain[-1], chain[-2], figure, network),
    )
    if isnan(first) and not isnan(last):
        return _closed(chain[::-1], figure, network)
    bearings = [0.0 if isnan(first) else first]
    for behind, station, ahead in zip(chain, chain[1:], chain[2:]):
        directions = next(
            one for one in figure.bundles_at[station] if {behind, ahead} <= one.directions.keys()
        ).directions
        bearings.append(bearings[-1] + pi + directions[ahead] - directions[behind])
    angle = remainder(bearings[-1] + pi - last, tau)
    share = 0.0 if isnan(angle) else angle / len(chain)
    lengths = [figure.lengths[one][other] for one, other in zip(chain, chain[1:])]
    reach = sum(
        rect(length, bearing - share * count) for count, (length, bearing) in enumerate(zip(lengths, bearings), 1)
    )
    chord = complex(places[chain[-1]] - places[chain[0]])
    if isnan(first):
        reach = rect(abs(reach), phase(chord))
    miss = reach - chord
    turned = miss / rect(1, phase(chord)) if chord else complex(nan, nan)
    oriented_ends = 2 - isnan(first) - isnan(last)
    across = turned.imag if oriented_ends else nan
    height = _height_misclosure(chain, network)
    return Traverse(chain, sum(lengths), oriented_ends, angle, miss.real, miss.imag, turned.real, across, height)


def _bearing_from(end: int, neighbour: int, figure: Figure, network: Network) -> float:
    """From the other known points that an end sights. A farther one counts for more."""
    bundle, places = figure.bundle_with(end, neighbour), network.known_places
    if bundle is None:
        return nan
    zero = sum((places[at] - places[end]) / rect(1, to) for at, to in bundle.directions.items() if network.is_known[at])
    return phase(zero) + bundle.directions[neighbour] if zero else nan


def _height_misclosure(chain: list[int], network: Network) -> float:
    sights, rise = network.sights, network.heights.rise
    total = float(network.known_heights[chain[0]] - network.known_heights[chain[-1]])
    for one, other in zip(chain, chain[1:]):
        there, back = (
            (sights.station == a) & (sights.target == b) & np.isfinite(rise) for a, b in ((one, other), (other, one))
        )
        means = [sign * rise[way].mean() for sign, way in ((1, there), (-1, back)) if way.any()]
        total += sum(means) / len(means) if means else nan
    return total
