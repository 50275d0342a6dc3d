"""How well the points of a least-squares fit check each other.

A point's redundancy r is the share of its own error that shows in its residual. The rest goes into the fit, unseen.
A fit to the other points misses it by residual / r.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array

# Below this, over 99 % of a blunder goes into the fit, and the others predict the point ten times worse than they
# were measured.
_LEAST_REDUNDANCY = 0.01
_NO_REDUNDANCY = 1e-9
_FALSE_ALARM = 0.01
_MOST_BLUNDERS = 250
# Points are never taken to agree better than this.
_LEAST_NOISE_M = 0.001
# Two residuals that are this closely correlated can't be told apart.
_INSEPARABLE = 0.99


class Reliability:
    def __init__(self, design: Array, values: Array) -> None:
        """Of the fit of ``design @ coefficients`` to complex ``values``."""
        self._design, self._values = design, values
        self._basis = np.linalg.qr(design)[0]
        self._residuals = values - self._basis @ (self._basis.conj().T @ values)
        self._redundancy = 1 - np.sum(np.abs(self._basis) ** 2, axis=1)
        # The points that are left over when one is set aside.
        self._spare = design.shape[0] - design.shape[1] - 1

    @property
    def unchecked(self) -> Array:
        """The points that the others can't check."""
        unchecked: Array = self._redundancy < _LEAST_REDUNDANCY
        return unchecked

    @cached_property
    def leave_one_out(self) -> Array:
        """NaN where the others don't fix the model."""
        errors: Array = self._residuals / np.maximum(self._redundancy, _NO_REDUNDANCY)
        errors[self._redundancy <= _NO_REDUNDANCY] = np.nan
        return errors

    @cached_property
    def _gains(self) -> Array:
        """How much the sum of squares falls without each point."""
        gains: Array = np.abs(np.nan_to_num(self.leave_one_out) * self._residuals)
        return gains

    def _critical_gains(self, false_alarm: float) -> Array:
        """From the tail of F with 2 and 2·spare degrees of freedom, with the chance shared among the points."""
        rest = np.maximum(np.sum(np.abs(self._residuals) ** 2) - self._gains, self._spare * _LEAST_NOISE_M**2)
        critical: Array = rest * ((len(rest) / false_alarm) ** (1 / self._spare) - 1)
        return critical

    @property
    def least_blunders_found(self) -> Array:
        """How far each point must be from the others' fit to be named a blunder. Infinite where it never is."""
        sizes = np.full(len(self._values), np.inf)
        if self._spare >= 1:
            at = self._redundancy > _NO_REDUNDANCY
            sizes[at] = np.sqrt(self._critical_gains(_FALSE_ALARM / 2)[at] / self._redundancy[at])
        return sizes

    @property
    def blunders(self) -> Array:
        """Points that the others contradict, by an F test with a 1 % chance of any false alarm.

        The worst are set aside one by one, up to a quarter of all, so that two blunders can't hide each other.
        """
        kept, rest = np.arange(len(self._values)), self
        suspects: list[int] = []
        proven = np.zeros(len(kept), bool)
        for turn in range(1, min(max(len(kept) // 4, 1), self._spare, _MOST_BLUNDERS) + 1):
            worst = int(rest._gains.argmax())
            suspects += kept[rest._inseparable_from(worst)].tolist()
            # Each later turn gets half the chance.
            if rest._gains[worst] > rest._critical_gains(_FALSE_ALARM * 0.5**turn)[worst]:
                proven[suspects] = True
            kept = np.delete(kept, worst)
            rest = Reliability(self._design[kept], self._values[kept])
        return proven

    def _inseparable_from(self, index: int) -> Array:
        """The point, and any that only it checks: a blunder in either looks the same."""
        shared = np.abs(self._basis @ self._basis[index].conj()) ** 2
        is_tested = self._redundancy > _NO_REDUNDANCY
        alike: Array = is_tested & (shared > _INSEPARABLE**2 * self._redundancy * self._redundancy[index])
        alike[index] = True
        return alike
