"""What makes an adjustment misfit: some single blunders, or one error that several observations share.

Each is judged by the sum of squares that is left without it. Nothing is left out of the result.
"""

from __future__ import annotations

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

import numpy as np

from . import shared_errors
from .blunders import AS_LIKELY, Blunder, critical_value, find_blunders, fits_as_well
from .network import Network
from .residuals import DISTANCE, Residuals
from .shared_errors import Mistake, SharedError

# Beside a single blunder that explains as much, only these are named, and only up to these sizes.
_AS_COMMON_AS_A_BLUNDER = {Mistake.KNOWN_PLACE: inf, Mistake.SCALE: 0.003, Mistake.CONSTANT: 0.1}
_NEAR_GRID_SCALE = 0.25


class Causes(NamedTuple):
    """The blunders together, and each shared error by itself, explain the misfit about equally well."""

    blunders: list[Blunder]
    shared: list[SharedError]

    @property
    def rows(self) -> list[int]:
        """The observations that may be wrong."""
        single = [row for one in self.blunders for row in (one.row, *one.rivals)]
        return [*single, *(row for one in self.shared for row in one.rows.tolist())]


def in_positions(network: Network) -> Causes:
    residuals = network.adjustment.residuals
    causes = _weighed(
        residuals, find_blunders(residuals, network.residuals_without), shared_errors.in_positions(network)
    )
    applied_twice = [one for one in causes.shared if is_grid_scale(network, one)]
    return Causes(causes.blunders, applied_twice or causes.shared)


def in_heights(network: Network, of_positions: Causes) -> Causes:
    """A wrong slope distance spoils its height difference too, which is no second blunder."""
    residuals, positions = network.heights.residuals, network.adjustment.residuals
    blunders = find_blunders(residuals, lambda rows: network.heights_without(rows).residuals)
    causes = _weighed(residuals, blunders, shared_errors.in_heights(network))
    named = {positions.sight[row] for row in of_positions.rows if positions.kind[row] == DISTANCE}
    return causes._replace(blunders=[one for one in causes.blunders if residuals.sight[one.row] not in named])


def is_grid_scale(network: Network, error: SharedError) -> bool:
    """Whether the distances are off by what the reductions put in, as if the instrument had applied them already."""
    if error.mistake is not Mistake.SCALE:
        return False
    grid, horizontal = network.reductions.grid, network.reductions.horizontal
    reduction = np.nansum(grid) / horizontal[np.isfinite(grid)].sum() - 1
    return bool(abs(error.size[0] - reduction) < _NEAR_GRID_SCALE * abs(reduction))


def _weighed(residuals: Residuals, blunders: list[Blunder], errors: Iterable[SharedError]) -> Causes:
    """``errors`` are not computed unless something is wrong."""
    if not (blunders or residuals.is_too_large):
        return Causes([], [])
    # A second blunder is a second coincidence, and a second unknown gains a little by chance.
    by_chance, total = critical_value(residuals) ** 2, residuals.sum_of_squares
    by_blunders = min((one.rest.sum_of_squares + by_chance * at for at, one in enumerate(blunders)), default=inf)
    scored = [(one.sum_of_squares + AS_LIKELY / 2 * (len(one.size) - 1), one) for one in errors]
    # A shared error must gain what chance can't give, and more than it leaves.
    scored = sorted((pair for pair in scored if total - pair[0] > max(by_chance, pair[0])), key=lambda pair: pair[0])
    best = min([by_blunders, *(left for left, _ in scored)])
    shared = [one for left, one in scored if fits_as_well(left, best, residuals.spare - 1)]
    if not fits_as_well(by_blunders, best, residuals.spare - 1):
        return Causes([], shared)
    return Causes(blunders, [one for one in shared if abs(one.size[0]) < _AS_COMMON_AS_A_BLUNDER.get(one.mistake, 0)])
