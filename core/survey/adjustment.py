"""The least-squares adjustment of directions, angles and distances on the grid, by Gauss and Newton's method.

A place is north + i·east, and so is a derivative by a place. Each set-up's orientation is one more unknown.
Accuracy: within 0.1 mm of seven published networks, in coordinates and standard errors.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, wrapped
from .accuracies import Accuracies
from .least_squares import NONE, Design, LeastSquares, weakened
from .reductions import first_given
from .residuals import DIRECTION, DISTANCE, Residuals
from .sights import NO_POINT, Sights

_SETTLED_M = 1e-5
_PLAIN_STEPS, _STEPS_MIXED, _MOST_STEPS = 3, 5, 40
_SHORTEST_M = 1e-6


class Observations(NamedTuple):
    sight: Array
    is_distance: Array
    points: Array
    """The target, the station, and the backsight or ``NO_POINT``."""
    circle: Array
    """The set-up whose orientation a direction depends on, or ``NONE``."""
    value: Array
    sd: Array

    def counts(self, point_count: int) -> Array:
        """How many of them each point is in."""
        return np.bincount(self.points[self.points != NO_POINT], minlength=point_count)

    def only(self, is_kept: Array) -> Observations:
        return Observations(*(values[is_kept] for values in self))


class Adjustment(NamedTuple):
    places: Array
    solution: LeastSquares
    residuals: Residuals
    has_settled: bool

    @property
    def covariances(self) -> Array:
        """Of each point's north and east."""
        return self.solution.covariances * self.residuals.sd_factor**2


def observations_of(
    sights: Sights, directions: Array, lengths: Array, places: Array, accuracies: Accuracies
) -> Observations:
    """In the book's order. Those that reach a point without a place are left out."""
    is_angle = sights.backsight != NO_POINT
    span, back_span = (_span(places[at] - places[sights.station]) for at in (sights.target, sights.backsight))
    sd_back = np.where(is_angle, accuracies.of_direction(back_span, sights.readings), 0)
    sd_direction = np.hypot(accuracies.of_direction(first_given(lengths, span), sights.readings), sd_back)
    is_placed = np.isfinite(span)
    has_direction = np.isfinite(directions) & is_placed & (np.isfinite(back_span) | ~is_angle)
    sight, is_distance = np.nonzero(np.column_stack([has_direction, np.isfinite(lengths) & is_placed]))
    is_distance = is_distance.astype(bool)
    backsight = np.where(is_distance, NO_POINT, sights.backsight[sight])
    sd_distance = first_given(sights.sd_distance, accuracies.of_distance(lengths))
    return Observations(
        sight,
        is_distance,
        np.column_stack([sights.target[sight], sights.station[sight], backsight]),
        np.where(is_distance | is_angle[sight], NONE, sights.setup[sight]),
        np.where(is_distance, lengths[sight], directions[sight]),
        np.where(is_distance, sd_distance[sight], first_given(sights.sd_direction, sd_direction)[sight]),
    )


def adjusted(
    observations: Observations,
    places: Array,
    is_free: Array,
    keep_going: Callable[[], None],
    without: Sequence[int] = (),
) -> Adjustment:
    """Starting from ``places``. ``without`` are the observations that get no weight.

    If it does not settle, the answer is that of the first step, which still shows where the strain is.
    """
    observations = observations._replace(sd=weakened(observations.sd, without))
    kinds = np.where(observations.is_distance, DISTANCE, DIRECTION)
    first, visited, shifts = None, list[Array](), list[Array]()
    for _ in range(_MOST_STEPS):
        keep_going()
        solution, misfits = linearised(observations, places, is_free)
        shift, left = solution.solve(misfits)
        visited.append(places)
        shifts.append(shift[:, 0] + 1j * shift[:, 1])
        spare = solution.spare - len(without)
        residuals = Residuals(
            observations.sight, kinds, observations.sd, left * observations.sd, solution.redundancy, spare
        )
        if np.abs(shift).max(initial=0) < _SETTLED_M * max(residuals.sd_factor, 1):
            return Adjustment(places + shifts[-1], solution, residuals, True)
        first = first or Adjustment(places, solution, residuals, False)
        share = _safe_share(observations, places, shifts[-1])
        if share < 1 or len(visited) <= _PLAIN_STEPS:
            places = places + share * shifts[-1]
        else:
            step = _mixed_step(visited[-_STEPS_MIXED:], shifts[-_STEPS_MIXED:])
            places = places + _safe_share(observations, places, step) * step
    return first or Adjustment(places, solution, residuals, False)


def _safe_share(observations: Observations, places: Array, step: Array) -> float:
    """As much of a step as changes no sight by over half its length. Beyond that the derivatives mean little."""
    target, station, _ = observations.points.T
    change = np.abs(step[target] - step[station]) / np.maximum(np.abs(places[target] - places[station]), 1)
    return float(0.5 / max(change.max(), 0.5))


def _mixed_step(visited: list[Array], shifts: list[Array]) -> Array:
    """Anderson's acceleration: the mix of the last steps that leaves the least shift.

    A gross blunder strains a long traverse like a string or a strut, and plain steps then swing to and fro, or creep.
    """
    moves, changes = np.nan_to_num(np.diff(visited, axis=0)), np.diff(shifts, axis=0)
    weights = np.linalg.lstsq(changes.view(float).T, shifts[-1].view(float), rcond=1e-8)[0]
    step: Array = shifts[-1] - weights @ (moves + changes)
    return step


def linearised(observations: Observations, places: Array, is_free: Array) -> tuple[LeastSquares, Array]:
    """The equations at these places, and the observed less the computed values, in standard errors."""
    target, station, backsight = observations.points.T
    is_distance, is_angle, sd = observations.is_distance, backsight != NO_POINT, observations.sd
    line, back = places[target] - places[station], np.where(is_angle, places[backsight] - places[station], 1)
    by_target = np.where(is_distance, line / _span(line), 1j * line / _span(line) ** 2)
    by_backsight = np.where(is_angle, -1j * back / _span(back) ** 2, 0)
    gradients = np.column_stack([by_target, -by_target - by_backsight, by_backsight]) / sd[:, None]
    design = Design(
        observations.points, np.stack([gradients.real, gradients.imag], axis=2), observations.circle, -1 / sd
    )
    turns = observations.value - np.angle(line) + np.angle(back)
    turns = wrapped(turns - _mean_on_circles(turns, observations))
    return LeastSquares(design, is_free), np.where(is_distance, observations.value - np.abs(line), turns) / sd


def _span(line: Array) -> Array:
    span: Array = np.maximum(np.abs(line), _SHORTEST_M)
    return span


def _mean_on_circles(turns: Array, observations: Observations) -> Array:
    """For each observation, the mean of its circle's, or zero."""
    circle, weights = observations.circle + 1, observations.sd**-2.0
    means = np.arctan2(np.bincount(circle, weights * np.sin(turns)), np.bincount(circle, weights * np.cos(turns)))
    return np.where(observations.circle == NONE, 0, means[circle])


def error_ellipses(covariances: Array) -> tuple[Array, Array, Array]:
    """The standard ellipses: the two half axes, and the bearing of the longer one."""
    north, east, mixed = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
    mean, spread = (north + east) / 2, np.hypot((north - east) / 2, mixed)
    return (
        np.sqrt(mean + spread),
        np.sqrt(np.maximum(mean - spread, 0)),
        np.arctan2(2 * mixed, north - east) / 2 % np.pi,
    )
