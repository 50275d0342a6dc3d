"""Mistakes that spoil several observations at once, each with what it would leave of the misfit."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .least_squares import LeastSquares
from .network import Network
from .residuals import Residuals
from .sights import NO_SIGHT

_MOST_TRIED, _MOST_KNOWN_TRIED = 30, 4


class Mistake(Enum):
    KNOWN_PLACE = auto()
    SCALE = auto()
    CONSTANT = auto()
    SIDE = auto()
    """One side's length, each time that it was measured."""
    CENTRING = auto()
    """Of the instrument, in one set-up."""
    KNOWN_HEIGHT = auto()
    INSTRUMENT_HEIGHT = auto()


class SharedError(NamedTuple):
    mistake: Mistake
    points: tuple[int, ...]
    """Those that it is about."""
    size: Array
    """By how much the value is too large. A place has north and east."""
    sum_of_squares: float
    """Without it."""
    rows: Array
    """The observations that it is in, unless it is in a known point or in all the distances."""


_NO_ROWS = np.zeros(0, int)


def in_positions(network: Network) -> Iterator[SharedError]:
    observations, adjustment = network.observations, network.adjustment
    yield from _known_places(network)
    if not adjustment.has_settled:
        return
    solution, residuals = adjustment.solution, adjustment.residuals
    target, station, _ = observations.points.T
    is_real = observations.sight != NO_SIGHT
    lengthened = ((observations.is_distance & is_real) / observations.sd)[:, None]
    yield from _tried(Mistake.SCALE, (), lengthened * observations.value[:, None], solution, residuals)
    yield from _tried(Mistake.CONSTANT, (), lengthened, solution, residuals)
    sides = np.minimum(target, station) * len(network.is_known) + np.maximum(target, station)
    for is_in, row in _strained_groups(np.where(observations.is_distance & is_real, sides, -1), residuals):
        yield from _tried(Mistake.SIDE, (station[row], target[row]), lengthened, solution, residuals, is_in)
    by_station = solution.design.gradients[:, 1]
    for is_in, row in _strained_groups(np.where(is_real, network.sights.setup[observations.sight], -1), residuals):
        yield from _tried(Mistake.CENTRING, (station[row],), by_station, solution, residuals, is_in)


def in_heights(network: Network) -> Iterator[SharedError]:
    sights, solution, residuals = network.sights, network.heights.solution, network.heights.residuals
    points, gradients = solution.design.points, solution.design.gradients[:, :, 0]
    for point in _strained_points(points, residuals, np.isfinite(network.known_heights))[:_MOST_TRIED]:
        effect = -(gradients * (points == point)).sum(axis=1, keepdims=True)
        yield from _tried(Mistake.KNOWN_HEIGHT, (point,), effect, solution, residuals)
    for is_in, row in _strained_groups(sights.setup[residuals.sight], residuals):
        station = sights.station[residuals.sight[row]]
        yield from _tried(Mistake.INSTRUMENT_HEIGHT, (station,), gradients[:, :1], solution, residuals, is_in)


def _known_places(network: Network) -> Iterator[SharedError]:
    """A wrong point may be kilometres off, so the survey is computed anew with it as a new point."""
    strained = _strained_points(network.observations.points, network.adjustment.residuals, network.is_known)
    for point in strained[:_MOST_KNOWN_TRIED]:
        only_height = np.nan, np.nan, network.known_heights[point]
        try:
            other = network.changed(known={**network.known, network.sights.names[point]: only_height})
        except InputError:
            continue
        if other.adjustment.has_settled and other.is_fixed[network.is_fixed].all():
            off, left = network.known_places[point] - other.adjustment.places[point], other.adjustment.residuals
            yield SharedError(
                Mistake.KNOWN_PLACE, (point,), np.array([off.real, off.imag]), left.sum_of_squares, _NO_ROWS
            )


def _strained_points(points: Array, residuals: Residuals, is_wanted: Array) -> list[int]:
    """``points`` are those of each observation. The ones with the largest residuals come first."""
    strains = np.repeat(np.nan_to_num(residuals.standardized) ** 2, points.shape[1])
    strain = np.bincount(points.ravel() + 1, strains, len(is_wanted) + 1)[1 : len(is_wanted) + 1] * is_wanted
    return [at for at in np.argsort(-strain).tolist() if strain[at] > 0]


def _strained_groups(groups: Array, residuals: Residuals) -> Iterator[tuple[Array, int]]:
    """Each group with two or more checked observations, and one of its rows. A negative number is no group."""
    standardized = residuals.standardized
    rows = np.flatnonzero(np.isfinite(standardized) & (groups >= 0))
    _, first, inverse, counts = np.unique(groups[rows], return_index=True, return_inverse=True, return_counts=True)
    strain = np.bincount(inverse, standardized[rows] ** 2) * (counts > 1)
    for at in np.argsort(-strain)[:_MOST_TRIED].tolist():
        if strain[at] > 0:
            yield groups == groups[rows[first[at]]], rows[first[at]]


def _tried(
    mistake: Mistake,
    points: tuple[int, ...],
    effects: Array,
    solution: LeastSquares,
    residuals: Residuals,
    is_in: Array | None = None,
) -> Iterator[SharedError]:
    """``effects`` are what a unit of the error adds to each observation. It gives nothing if that would not show."""
    effects = effects if is_in is None else effects * is_in[:, None]
    shown = np.column_stack([solution.solve(effect)[1] for effect in effects.T])
    if np.sum(shown**2) > 1e-9 * np.sum(effects**2):
        left = residuals.residual / residuals.sd
        size = np.linalg.lstsq(shown, left, rcond=1e-4)[0]
        rows = _NO_ROWS if is_in is None else np.flatnonzero(is_in & np.isfinite(residuals.standardized))
        yield SharedError(mistake, points, size, float(np.sum((left - shown @ size) ** 2)), rows)
