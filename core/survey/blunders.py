"""What makes an adjustment misfit: some observations, a known point, or all the distances alike.

Each is judged by its gain, which is how much the sum of squares falls without it. Single observations are found by
Baarda's data snooping, with a 1 % chance of any false alarm. Nothing is left out of the result.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from .network import NO_SIGHT, Network
from .residuals import Residuals

_FALSE_ALARM, _LEAST_CRITICAL = 0.01, 3.29
_MOST_BLUNDERS = 5
# Beyond this w, a blunder bends the network so far that the linear theory may pick the wrong one.
_GROSS = 100
_MOST_TRIED, _MOST_KNOWN_TRIED = 12, 4
# Gains that differ by less than this, times σ₀², are about as likely.
_AS_LIKELY = 4.0
# A larger error of all the distances is named only where no blunder explains as much.
_USUAL_SCALE, _USUAL_CONSTANT_M = 0.003, 0.1


class Blunder(NamedTuple):
    row: int
    """In the residuals."""
    error: float
    """Observed, less what the other observations give."""
    rivals: list[int]
    """The rows that would explain it as well."""
    rest: Residuals
    """Without it and the blunders before it."""


class WrongKnownPoint(NamedTuple):
    point: int
    place: complex
    """Where the survey puts it."""
    rest: Residuals


class DistanceError(NamedTuple):
    size: float
    """By how much the distances are too long."""
    sd: float
    sum_of_squares: float
    """Without it."""


class Causes(NamedTuple):
    """Each that is given explains the misfit by itself, about as well as any other."""

    blunders: list[Blunder]
    known_points: list[WrongKnownPoint]
    scale: DistanceError | None = None
    constant: DistanceError | None = None
    is_grid_scale: bool = False
    """Whether that scale is what the reductions put in, as if the instrument had applied them already."""


def likeliest_causes(network: Network) -> Causes:
    residuals = network.adjustment.residuals
    blunders = find_blunders(residuals, network.residuals_without)
    if not (blunders or residuals.is_too_large):
        return Causes([], [])
    points = _wrong_known_points(network)
    scale, constant = (_distance_error(network, is_scale=is_scale) for is_scale in (True, False))
    # A second blunder is a second coincidence, and a point has one unknown more than an observation.
    by_chance = critical_value(residuals) ** 2
    by_blunders = min((one.rest.sum_of_squares + by_chance * at for at, one in enumerate(blunders)), default=inf)
    by_points = [one.rest.sum_of_squares + _AS_LIKELY / 2 for one in points]
    best = min(by_blunders, *by_points, *(one.sum_of_squares for one in (scale, constant) if one), inf)

    def explains(left: float) -> bool:
        """It gains what chance can't give, and more than it leaves."""
        return _fits_as_well(left, best, residuals.spare - 1) and residuals.sum_of_squares - left > max(by_chance, left)

    may_be_blunders = bool(blunders) and _fits_as_well(by_blunders, best, residuals.spare - 1)

    def if_likely(error: DistanceError | None, usual: float) -> DistanceError | None:
        is_likely = error and explains(error.sum_of_squares) and (abs(error.size) < usual or not may_be_blunders)
        return error if is_likely else None

    points = [one for one, left in zip(points, by_points) if explains(left)]
    scale, constant = if_likely(scale, _USUAL_SCALE), if_likely(constant, _USUAL_CONSTANT_M)
    if not may_be_blunders and (points or scale or constant):
        blunders = []
    return Causes(blunders, points, scale, constant, scale is not None and _is_grid_scale(network, scale))


def _is_grid_scale(network: Network, error: DistanceError) -> bool:
    reduction = (
        np.nansum(network.reductions.grid) / np.sum(network.reductions.horizontal[np.isfinite(network.reductions.grid)])
        - 1
    )
    return bool(abs(error.size - reduction) < 3 * error.sd + 0.2 * abs(reduction))


def suspected(blunders: Sequence[Blunder]) -> list[int]:
    """The rows in which the blunders may be."""
    return [row for one in blunders for row in (one.row, *one.rivals)]


def critical_value(residuals: Residuals) -> float:
    tested = max(int(np.isfinite(residuals.standardized).sum()), 1)
    return max(NormalDist().inv_cdf(1 - _FALSE_ALARM / 2 / tested), _LEAST_CRITICAL)


def _fits_as_well(sum_of_squares: float, other: float, spare: int) -> bool:
    return sum_of_squares <= other + _AS_LIKELY * max(min(sum_of_squares, other) / max(spare, 1), 1)


def find_blunders(residuals: Residuals, without: Callable[[Sequence[int]], Residuals]) -> list[Blunder]:
    """The likeliest first. A later one must also stand out from the rest, so that poor accuracy makes no list."""
    found: list[Blunder] = []
    critical, sizes = critical_value(residuals), []
    while len(found) < min(_MOST_BLUNDERS, (residuals.spare + len(found) + 1) // 2):
        left_out = [one.row for one in found]
        gains = np.nan_to_num(residuals.standardized) ** 2
        gains[left_out] = 0
        if gains.max(initial=0) < critical**2:
            break
        tried = np.argsort(-gains)[: _MOST_TRIED if gains.max() > _GROSS**2 else 1].tolist()
        rests = {row: without([*left_out, row]) for row in tried if gains[row] > 0}
        best = min(rests, key=lambda row: rests[row].sum_of_squares)
        rest = rests[best]
        sums = rest.sum_of_squares + np.abs(gains[best] - gains)
        sums[list(rests)] = [one.sum_of_squares for one in rests.values()]
        near = np.flatnonzero((gains > 0) & (sums < 5 * rest.sum_of_squares + 5)).tolist()
        rivals = [row for row in near if row != best and _fits_as_well(sums[row], rest.sum_of_squares, rest.spare)]
        found.append(Blunder(best, -float(rest.residual[best]), rivals, rest))
        sizes.append(np.sqrt(gains[best]))
        residuals = rest
    proven = [at for at, size in enumerate(sizes) if at == 0 or size > critical * max(residuals.sd_factor, 1)]
    return found[: max(proven, default=-1) + 1]


def _wrong_known_points(network: Network) -> list[WrongKnownPoint]:
    """The most strained ones that the survey can fix by itself, each computed as a new point."""
    strain = np.zeros(len(network.is_known) + 1)
    np.add.at(
        strain, network.observations.points, np.nan_to_num(network.adjustment.residuals.standardized)[:, None] ** 2
    )
    strain = strain[:-1] * network.is_known
    found = []
    for point in (at for at in np.argsort(-strain)[:_MOST_KNOWN_TRIED].tolist() if strain[at] > 0):
        known = {**network.known, network.sights.names[point]: (np.nan, np.nan, network.known_heights[point])}
        try:
            other = Network(network.sights, known, network.site, network.accuracies, network.keep_going)
        except InputError:
            continue
        if other.adjustment.has_settled and other.is_fixed[network.is_fixed].all():
            found.append(WrongKnownPoint(point, complex(other.adjustment.places[point]), other.adjustment.residuals))
    return sorted(found, key=lambda one: one.rest.sum_of_squares)


def _distance_error(network: Network, *, is_scale: bool) -> DistanceError | None:
    """One error of all the distances: a share of each, or a constant in metres. None if it would not show."""
    observations, adjustment = network.observations, network.adjustment
    is_measured = observations.is_distance & (observations.sight != NO_SIGHT)
    effect = is_measured * (observations.value if is_scale else 1) / observations.sd
    shown = adjustment.solution.solve(effect)[1]
    weight = float(shown @ shown)
    if not adjustment.has_settled or weight <= 1e-9 * float(effect @ effect):
        return None
    size = float(shown @ (adjustment.residuals.residual / observations.sd)) / weight
    return DistanceError(size, weight**-0.5, max(adjustment.residuals.sum_of_squares - size**2 * weight, 0))
