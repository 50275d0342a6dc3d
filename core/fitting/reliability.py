"""How well the points of a least-squares fit check each other.

A point's redundancy r is the share of its own error that shows in its residual. The rest goes into the fit, unseen.
A fit to the other points misses it by residual / r.
"""

from __future__ import annotations

from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array
from .rigid import refits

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
        self._spare: float = design.shape[0] - design.shape[1] - 1
        self._sum_of_squares = float(np.sum(np.abs(self._residuals) ** 2))
        # What an error of a square metre adds to the sum of squares, in the direction in which it adds least.
        self._stiffness = self._redundancy

    def _without(self, index: int) -> Reliability:
        return Reliability(np.delete(self._design, index, axis=0), np.delete(self._values, index))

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

    def residuals_without(self, others: Array) -> Array:
        """For each point, the residuals that a row of other points has in a fit without it."""
        influence = np.einsum("pok,pk->po", self._basis[others], self._basis.conj())
        residuals: Array = self._residuals[others] + influence * self.leave_one_out[:, None]
        return residuals

    @cached_property
    def _gains(self) -> Array:
        """How much the sum of squares falls without each point."""
        gains: Array = np.abs(np.nan_to_num(self.leave_one_out) * self._residuals)
        return gains

    def _critical_gains(self, false_alarm: float) -> Array:
        """From the tail of F with 2 and 2·spare degrees of freedom, with the chance shared among the points."""
        rest = np.maximum(self._sum_of_squares - self._gains, self._spare * _LEAST_NOISE_M**2)
        critical: Array = rest * ((len(rest) / false_alarm) ** (1 / self._spare) - 1)
        return critical

    @property
    def least_blunders_found(self) -> Array:
        """How far each point must be from the others' fit to be named a blunder. Infinite where it never is."""
        sizes = np.full(len(self._values), np.inf)
        if self._spare >= 1:
            at = np.minimum(self._redundancy, self._stiffness) > _NO_REDUNDANCY
            sizes[at] = np.sqrt(self._critical_gains(_FALSE_ALARM / 2)[at] / self._stiffness[at])
        return sizes

    def blunders(self, keep_going: Callable[[], None]) -> Array:
        """Points that the others contradict, by an F test with a 1 % chance of any false alarm.

        The worst are set aside one by one, up to a quarter of all, so that two blunders can't hide each other.
        """
        kept, rest = np.arange(len(self._values)), self
        suspects: list[int] = []
        proven = np.zeros(len(kept), bool)
        for turn in range(1, min(max(len(kept) // 4, 1), int(self._spare), _MOST_BLUNDERS) + 1):
            keep_going()
            worst = int(rest._gains.argmax())
            suspects += kept[rest._inseparable_from(worst)].tolist()
            # Each later turn gets half the chance.
            if rest._gains[worst] > rest._critical_gains(_FALSE_ALARM * 0.5**turn)[worst]:
                proven[suspects] = True
            kept, rest = np.delete(kept, worst), rest._without(worst)
        return proven

    def _inseparable_from(self, index: int) -> Array:
        """The point, and any that only it checks: a blunder in either looks the same."""
        shared = np.abs(self._basis @ self._basis[index].conj()) ** 2
        is_tested = self._redundancy > _NO_REDUNDANCY
        alike: Array = is_tested & (shared > _INSEPARABLE**2 * self._redundancy * self._redundancy[index])
        alike[index] = True
        return alike


class RigidReliability(Reliability):
    """Across the lever from the centroid, a rigid fit follows a point as a similarity does. Along it, it does not.

    So the redundancy in the weaker direction is the similarity's, and the rest comes from true refits.
    """

    def __init__(self, source: Array, target: Array) -> None:
        super().__init__(np.column_stack([np.ones_like(source), source - source.mean()]), target)
        self._source = source
        self._errors, self._refit_gains, self._stiffness, self._sum_of_squares = refits(source, target)
        # Three unknowns take a point and a half.
        self._spare += 0.5

    def _without(self, index: int) -> Reliability:
        return RigidReliability(np.delete(self._source, index), np.delete(self._values, index))

    @cached_property
    def leave_one_out(self) -> Array:
        return np.where(self._redundancy > _NO_REDUNDANCY, self._errors, np.nan)

    @cached_property
    def _gains(self) -> Array:
        return self._refit_gains

    def _inseparable_from(self, index: int) -> Array:
        """The distances tell two such points apart, if setting aside the other explains clearly less."""
        explains_as_much = self._gains[index] - self._gains <= self._critical_gains(_FALSE_ALARM / 2)[index]
        alike: Array = super()._inseparable_from(index) & explains_as_much
        return alike
