"""The sights of a survey as arrays, each one the mean of its faces and repeats."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from .field_book import Sighting

NO_POINT = NO_SIGHT = -1


class Mean(NamedTuple):
    sighting: Sighting
    """In the first face."""
    rows: tuple[int, ...]
    readings: int
    """Of the circles."""


class Sights:
    """A point is its index in ``names``. The other arrays are the fields of ``Sighting``, with NaN for no value."""

    def __init__(self, means: Sequence[Mean]) -> None:
        sightings = [mean.sighting for mean in means]
        named = (name for one in sightings for name in (one.station, one.backsight, one.target) if name)
        self.names = list(dict.fromkeys(named))
        self.rows = [mean.rows for mean in means]
        self.readings = np.array([max(mean.readings, 1) for mean in means])
        self.codes = {one.target: one.code for one in reversed(sightings) if one.code}
        index = {name: at for at, name in enumerate(self.names)}

        def points(field: str) -> Array:
            return np.array([index.get(getattr(one, field), NO_POINT) for one in sightings], int)

        def numbers(field: str) -> Array:
            return np.array([getattr(one, field) for one in sightings], float)

        self.station, self.target, self.backsight = points("station"), points("target"), points("backsight")
        self.setup = np.unique(numbers("setup"), return_inverse=True)[1]
        self.direction, self.zenith = numbers("direction"), numbers("zenith")
        self.slope, self.horizontal, self.rise = numbers("slope"), numbers("horizontal"), numbers("rise")
        self.instrument_h, self.target_h = numbers("instrument_h"), numbers("target_h")
        self.sd_direction, self.sd_distance = numbers("sd_direction"), numbers("sd_distance")

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def is_station(self) -> Array:
        """For each point."""
        return np.bincount(self.station, minlength=len(self.names)) > 0
