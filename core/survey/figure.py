"""The shape that the sights give, before it is placed anywhere: angles at the stations, and lengths between points."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from statistics import median

import numpy as np

from ..arrays import Array
from .sights import NO_POINT, Sights


@dataclass(frozen=True, eq=False)
class Bundle:
    """Directions from one station that count from the same zero."""

    station: int
    directions: dict[int, float]


class Figure:
    def __init__(self, sights: Sights, directions: Array, lengths: Array) -> None:
        """``directions`` and ``lengths`` are those of the sights, reduced or not, with NaN for none."""
        self.bundles = _bundles(sights, directions)
        self.bundles_at: defaultdict[int, list[Bundle]] = defaultdict(list)
        self.bundles_to: defaultdict[int, list[Bundle]] = defaultdict(list)
        for bundle in self.bundles:
            self.bundles_at[bundle.station].append(bundle)
            for target in bundle.directions:
                self.bundles_to[target].append(bundle)
        measured = defaultdict(list)
        has = np.isfinite(lengths)
        for station, target, length in zip(
            *(values[has].tolist() for values in (sights.station, sights.target, lengths))
        ):
            measured[min(station, target), max(station, target)].append(length)
        self.lengths: defaultdict[int, dict[int, float]] = defaultdict(dict)
        for (one, other), values in measured.items():
            self.lengths[one][other] = self.lengths[other][one] = median(values)

    def bundle_with(self, station: int, *targets: int) -> Bundle | None:
        return next((one for one in self.bundles_at[station] if all(at in one.directions for at in targets)), None)


def _bundles(sights: Sights, directions: Array) -> list[Bundle]:
    """Angles that share an arm join into one bundle, and so do set-ups that share a target."""
    # The zero of a set-up's circle is an arm too, and has a negative number.
    first_arms = np.where(sights.backsight == NO_POINT, -1 - sights.setup, sights.backsight)
    angles: defaultdict[int, defaultdict[int, list[tuple[int, float]]]] = defaultdict(lambda: defaultdict(list))
    has = np.isfinite(directions)
    for station, arm, target, angle in zip(
        *(one[has].tolist() for one in (sights.station, first_arms, sights.target, directions))
    ):
        angles[station][arm].append((target, angle))
        angles[station][target].append((arm, -angle))
    bundles = []
    for station, of_arm in angles.items():
        while of_arm:
            arms = [next(iter(of_arm))]
            found = {arms[0]: 0.0}
            for arm in arms:
                for other, angle in of_arm.pop(arm):
                    if other not in found:
                        found[other] = found[arm] + angle
                        arms.append(other)
            bundles.append(Bundle(station, {arm: direction for arm, direction in found.items() if arm >= 0}))
    return bundles
