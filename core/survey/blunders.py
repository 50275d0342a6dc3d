"""Single blunders, by Baarda's data snooping, with a 1 % chance of any false alarm.

An observation's gain is how much the sum of squares falls without it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from .residuals import Residuals

_FALSE_ALARM, _LEAST_CRITICAL = 0.01, 3.29
_MOST_BLUNDERS = 5
# Beyond this w, a blunder bends the network so far that the linear theory may pick the wrong one.
_GROSS = 100
_MOST_TRIED = 12
# Gains that differ by less than this, times σ₀², are about as likely.
AS_LIKELY = 4.0


class Blunder(NamedTuple):
    row: int
    """In the residuals."""
    error: float
    """Observed, less what the other observations give."""
    rivals: list[int]
    """The rows that would explain it as well."""
    rest: Residuals
    """Without it and the blunders before it."""


def critical_value(residuals: Residuals) -> float:
    tested = max(int(np.isfinite(residuals.standardized).sum()), 1)
    return max(NormalDist().inv_cdf(1 - _FALSE_ALARM / 2 / tested), _LEAST_CRITICAL)


def fits_as_well(sum_of_squares: float, other: float, spare: int) -> bool:
    return sum_of_squares <= other + AS_LIKELY * max(min(sum_of_squares, other) / max(spare, 1), 1)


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
        others = (row for row in np.flatnonzero(gains > 0).tolist() if row != best)
        rivals = [row for row in others if fits_as_well(sums[row], rest.sum_of_squares, rest.spare)]
        found.append(Blunder(best, -float(rest.residual[best]), rivals, rest))
        sizes.append(np.sqrt(gains[best]))
        residuals = rest
    proven = [at for at, size in enumerate(sizes) if at == 0 or size > critical * max(residuals.sd_factor, 1)]
    return found[: max(proven, default=-1) + 1]
