"""The sights and the known points, taken through first coordinates, heights, reductions and the adjustment."""

from __future__ import annotations

from cmath import rect
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .accuracies import Accuracies
from .adjustment import Observations, adjusted, error_ellipses, linearised, observations_of
from .figure import Figure
from .first_coordinates import Frame, first_coordinates
from .heights import Heights, adjusted_heights
from .least_squares import NONE
from .loci import Ray
from .reductions import Levelled, Site, first_given, levelled, reduced
from .residuals import Residuals
from .sights import NO_POINT, Sights
from .unfixed import too_weak, why_unfixed

Known = Mapping[str, tuple[float, float, float]]
"""East, north and height by name. The height may be NaN."""
NO_SIGHT = -1
_NOWHERE = complex(np.nan, np.nan)
# A point is not fixed if its standard error is over a metre, and over this share of the survey's extent.
_WEAK_SHARE = 0.02
_MAST_M = 1000.0


class Network:
    """Arrays are by the points of ``sights``, and a place is north + i·east."""

    def __init__(
        self, sights: Sights, known: Known, site: Site, accuracies: Accuracies, keep_going: Callable[[], None]
    ) -> None:
        self.sights, self.known, self.site, self.accuracies, self.keep_going = (
            sights,
            known,
            site,
            accuracies,
            keep_going,
        )
        east, north, self.known_heights = np.array([known.get(name, (np.nan,) * 3) for name in sights.names]).T
        self.known_places, self.is_known = north + 1j * east, np.isfinite(north + east)
        self.unfixed: dict[int, str] = {}
        """The points that get no coordinates, each with its reason."""
        self._masts: dict[int, int] = {}

        self.lines = levelled(sights, site.refraction)
        self._spans = self.lines.horizontal
        self.lines = levelled(sights, site.refraction, self.heights_without().height)
        rough_lengths = self.lines.horizontal * self._rough_scale()
        self._start = self._first_places(Figure(sights, sights.direction, rough_lengths))
        self._drop_weak_points(rough_lengths)
        rough = adjusted(self._observations(sights.direction, rough_lengths), self._start, self._is_free, keep_going)

        self._spans = first_given(self.lines.horizontal, self._ground_lengths(rough.places))
        self.lines = Levelled(
            self.lines.horizontal,
            first_given(levelled(sights, site.refraction, spans=self._spans).climb, self.lines.climb),
        )
        self.heights = self.heights_without()
        start = rough.places if rough.has_settled else self._start
        self.reductions = reduced(sights, self.lines, site, start, self.heights.height)
        self.observations = self._observations(self.reductions.direction, self.reductions.grid)
        self._require_reduced(self._observations(sights.direction, rough_lengths))
        self.adjustment = adjusted(self.observations, start, self._is_free, keep_going) if rough.has_settled else rough
        self.is_fixed = np.isfinite(self._start)
        self.is_fixed[list(self.unfixed)] = False

    def heights_without(self, rows: Sequence[int] = ()) -> Heights:
        return adjusted_heights(self.sights, self.lines, self._spans, self.known_heights, self.accuracies, rows)

    def residuals_without(self, rows: Sequence[int]) -> Residuals:
        """The points that have just two observations take no part, as those have no residuals whatever the rest do."""
        points, whole = self.observations.points, self.adjustment.residuals
        is_hanging = self._is_free & ~self.sights.is_station & (self._counts(self.observations) == 2)
        is_hanging[points[points[:, 2] != NO_POINT, 2]] = False
        is_kept = ~is_hanging[points[:, 0]]
        without = (np.cumsum(is_kept) - 1)[list(rows)].tolist()
        part = adjusted(
            self.observations.only(is_kept), self._start, self._is_free & ~is_hanging, self.keep_going, without
        )
        sd, residual, redundancy = whole.sd.copy(), np.zeros(len(points)), np.zeros(len(points))
        sd[is_kept], residual[is_kept] = part.residuals.sd, part.residuals.residual
        redundancy[is_kept] = part.residuals.redundancy
        return whole._replace(sd=sd, residual=residual, redundancy=redundancy, spare=part.residuals.spare)

    def _counts(self, observations: Observations) -> Array:
        """How many observations each point is in."""
        return np.bincount(observations.points[observations.points != NO_POINT], minlength=len(self._start))

    @property
    def _is_free(self) -> Array:
        is_free: Array = np.isfinite(self._start) & ~self.is_known
        return is_free

    def _rough_scale(self) -> float:
        if self.site.system is None or not self.is_known.any():
            return 1.0
        place = self.known_places[self.is_known][0]
        return float(np.nan_to_num(self.site.system.factors(place.imag, place.real).meridian_scale, nan=1))

    def _ground_lengths(self, places: Array) -> Array:
        """Of the sights between fixed points."""
        places = places.copy()
        places[list(self.unfixed)] = _NOWHERE
        grid = np.abs(places[self.sights.target] - places[self.sights.station])
        lines = Levelled(np.where(grid > 0, grid, np.nan), self.lines.climb)
        lengths: Array = lines.horizontal**2 / reduced(self.sights, lines, self.site, places, self.known_heights).grid
        return lengths

    def _first_places(self, figure: Figure) -> Array:
        known = {at: complex(self.known_places[at]) for at in np.flatnonzero(self.is_known).tolist()}
        frame = first_coordinates(figure, known, self.keep_going)
        places = np.array([frame.places.get(at, _NOWHERE) for at in range(len(self.is_known))])
        for point in np.flatnonzero(np.isnan(places)).tolist():
            self.unfixed[point] = why_unfixed(point, figure, frame)
            if ray := self._ray_to_mast(point, figure, frame):
                self._masts[point] = figure.bundles_to[point][0].station
                places[point] = ray.anchor + rect(_MAST_M, ray.bearing)
        return places

    @staticmethod
    def _ray_to_mast(point: int, figure: Figure, frame: Frame) -> Ray | None:
        """A mast that one station sights has no place, but it ties that station's angles and set-ups together.

        So it joins the adjustment at a made-up distance.
        """
        if len(figure.bundles_to[point]) != 1 or figure.bundles_at[point] or figure.lengths[point]:
            return None
        return next((locus for locus in frame.loci(point) if isinstance(locus, Ray)), None)

    def _observations(self, directions: Array, lengths: Array) -> Observations:
        measured = observations_of(self.sights, directions, lengths, self._start, self.accuracies)
        masts = [
            (at, station, NO_POINT)
            for at, station in self._masts.items()
            if np.isfinite(self._start[at] + self._start[station])
        ]
        made_up = [(NO_SIGHT, True, points, NONE, _MAST_M, 0.01) for points in masts]
        return Observations(*(np.concatenate(pair) for pair in zip(measured, zip(*made_up)))) if masts else measured

    def _drop_weak_points(self, lengths: Array) -> None:
        while True:
            observations = self._observations(self.sights.direction, lengths)
            counts = self._counts(observations)
            is_weak = self._is_free & (counts < 2)
            if not is_weak.any() and len(observations.sd):
                solution, _ = linearised(observations, self._start, self._is_free)
                used = self._start[counts > 0]
                limit = max(_WEAK_SHARE * np.hypot(np.ptp(used.real), np.ptp(used.imag)), 1)
                with np.errstate(invalid="ignore"):
                    is_weak = ~(error_ellipses(solution.covariances)[0] < limit)
            if not is_weak.any():
                return
            for point in np.flatnonzero(is_weak).tolist():
                self.unfixed.setdefault(point, too_weak())
            self._start[is_weak] = _NOWHERE

    def _require_reduced(self, unreduced: Observations) -> None:
        if len(unreduced.sd) == len(self.observations.sd):
            return
        had, has = (
            np.bincount(one.sight + 1, minlength=len(self.sights) + 1)[1:] for one in (unreduced, self.observations)
        )
        sight, names = int(np.argmax(had > has)), self.sights.names
        raise InputError(
            tr(
                "The sight from {station} to {target} can't be reduced to the grid. Its ends are one place, it lies "
                "off the geoid or beyond where the projection holds, or it crosses the step between two zones.",
                station=names[self.sights.station[sight]],
                target=names[self.sights.target[sight]],
            )
        )
