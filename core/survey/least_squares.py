"""Linear least squares for a survey: a few hundred stations, and any number of points that hang on them.

A point that is only a target, and of few observations, is eliminated by itself, which is Helmert's blocking. So only
the stations fill the normal matrix. The result is the same as that of one large matrix, covariances included.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import spaced, tr

NONE = -1
_MOST_ROWS_OF_A_BLOCK = 8
_MOST_UNKNOWNS = 4000
_CELLS_AT_ONCE = 1_000_000
# These keep a matrix invertible where the observations leave a point free. Its standard error is then kilometres.
_RIDGE, _LEAST_SINGULAR_VALUE = 1e-14, 1e-6


class Design(NamedTuple):
    """The observations' derivatives, each row divided by its standard error."""

    points: Array
    """For each row, the points that it depends on, or ``NONE``. The target is the first."""
    gradients: Array
    """For each row and each of its points, the derivative by each coordinate."""
    offsets: Array
    """For each row, the number of one more unknown, such as its circle's orientation, or ``NONE``."""
    offset_gradients: Array


class _Blocks(NamedTuple):
    """Eliminated points that have the same number of rows. A row that has no such point is a block by itself."""

    points: Array
    rows: Array
    solvers: Array
    """From a block's misfits to its point's shift."""
    remainders: Array
    """From a block's misfits to what its point can't absorb."""


class LeastSquares:
    def __init__(self, design: Design, is_free: Array) -> None:
        """``is_free`` says which points may move. Each of those must be in some row."""
        self.design, self._dimensions = design, design.gradients.shape[2]
        targets, others = design.points[:, 0], design.points[:, 1:]
        counts = np.bincount(targets, minlength=len(is_free))
        is_eliminated = is_free & (counts >= self._dimensions) & (counts <= _MOST_ROWS_OF_A_BLOCK)
        is_eliminated[others[others != NONE]] = False
        self._point_count, self._kept = len(is_free), np.flatnonzero(is_free & ~is_eliminated)
        self._number_columns()
        self._blocks = list(self._blocks_of(np.where(is_eliminated, counts, 0)))
        self.spare = len(targets) - self._size - self._dimensions * int(is_eliminated.sum())
        """The degrees of freedom."""
        self._inverse = self._inverted(self._normal_matrix())

    def _number_columns(self) -> None:
        """What is fixed or eliminated goes to one last column, whose coefficients are zero."""
        design, dimensions = self.design, self._dimensions
        used_offsets = np.unique(design.offsets[design.offsets != NONE])
        first_offset = dimensions * len(self._kept)
        self._size = size = first_offset + len(used_offsets)
        if size > _MOST_UNKNOWNS:
            raise InputError(
                tr(
                    "The network is too large: its stations have {count} unknowns, and the most is {most}. Compute it "
                    "in parts.",
                    count=spaced(size),
                    most=spaced(_MOST_UNKNOWNS),
                )
            )
        of_point = np.full((self._point_count + 1, dimensions), size)
        of_point[self._kept] = np.arange(first_offset).reshape(-1, dimensions)
        of_offset = np.where(design.offsets == NONE, size, first_offset + np.searchsorted(used_offsets, design.offsets))
        shape = len(of_offset), design.points.shape[1] * dimensions
        self._columns = np.column_stack([of_point[design.points].reshape(shape), of_offset])
        coefficients = np.column_stack([design.gradients.reshape(shape), design.offset_gradients])
        self._coefficients = np.where(self._columns == size, 0, coefficients)

    def _blocks_of(self, counts: Array) -> Iterator[_Blocks]:
        targets = self.design.points[:, 0]
        by_target = np.argsort(targets, kind="stable")
        for count in np.unique(counts[targets]).tolist():
            rows = by_target[counts[targets[by_target]] == count].reshape(-1, max(count, 1))
            at_once = _CELLS_AT_ONCE // (rows.shape[1] * self._columns.shape[1]) ** 2
            for part in np.split(rows, range(at_once, len(rows), at_once)):
                yield self._eliminated(part) if count else self._alone(part)

    def _alone(self, rows: Array) -> _Blocks:
        return _Blocks(
            np.full(len(rows), NONE), rows, np.zeros((len(rows), self._dimensions, 1)), np.ones((len(rows), 1, 1))
        )

    def _eliminated(self, rows: Array) -> _Blocks:
        left, values, right = np.linalg.svd(self.design.gradients[rows, 0], full_matrices=False)
        solvers = _transposed(right) / np.maximum(values, _LEAST_SINGULAR_VALUE)[:, None, :] @ _transposed(left)
        remainders = np.eye(rows.shape[1]) - left @ _transposed(left)
        return _Blocks(self.design.points[rows[:, 0], 0], rows, solvers, remainders)

    def _normal_matrix(self) -> Array:
        width = self._size + 1
        cells = np.zeros(width**2)
        # A polar point absorbs its two observations whole, and adds nothing.
        for blocks in (one for one in self._blocks if one.points[0] == NONE or one.rows.shape[1] > self._dimensions):
            columns, coefficients = self._columns[blocks.rows], self._coefficients[blocks.rows]
            terms = np.einsum("bik,bij,bjl->bikjl", coefficients, blocks.remainders, coefficients)
            places = columns[:, :, :, None, None] * width + columns[:, None, None, :, :]
            cells += np.bincount(places.ravel(), terms.ravel(), width**2)
        return cells.reshape(width, width)

    @staticmethod
    def _inverted(normal: Array) -> Array:
        diagonal = np.maximum(normal.diagonal(), _LEAST_SINGULAR_VALUE**2)
        np.fill_diagonal(normal, diagonal * (1 + _RIDGE))
        normal /= np.sqrt(diagonal)
        normal /= np.sqrt(diagonal)[:, None]
        inverse: Array = np.linalg.inv(normal)
        inverse /= np.sqrt(diagonal)
        inverse /= np.sqrt(diagonal)[:, None]
        inverse[-1, -1] = 0
        return inverse

    def solve(self, misfits: Array) -> tuple[Array, Array]:
        """Each point's shift and each row's residual, from observed less computed. Rows are in standard errors."""
        unabsorbed = self._unabsorbed(misfits)
        right_side = np.bincount(
            self._columns.ravel(), (self._coefficients * unabsorbed[:, None]).ravel(), self._size + 1
        )
        unknowns = self._inverse @ right_side
        rest = misfits - (self._coefficients * unknowns[self._columns]).sum(axis=1)
        shifts = np.zeros((self._point_count + 1, self._dimensions))
        shifts[self._kept] = unknowns[: self._dimensions * len(self._kept)].reshape(-1, self._dimensions)
        for blocks in self._blocks:
            shifts[blocks.points] = (blocks.solvers @ rest[blocks.rows][:, :, None])[:, :, 0]
        return shifts[:-1], -self._unabsorbed(rest)

    def _unabsorbed(self, misfits: Array) -> Array:
        rest = np.empty(len(misfits))
        for blocks in self._blocks:
            rest[blocks.rows] = (blocks.remainders @ misfits[blocks.rows][:, :, None])[:, :, 0]
        return rest

    @cached_property
    def _inherited(self) -> list[Array]:
        """For each block, the covariances that its rows take over from the stations."""
        inherited = []
        for blocks in self._blocks:
            columns, coefficients = self._columns[blocks.rows], self._coefficients[blocks.rows]
            inverse = self._inverse[columns[:, :, :, None, None], columns[:, None, None, :, :]]
            inherited.append(np.einsum("bik,bikjl,bjl->bij", coefficients, inverse, coefficients))
        return inherited

    @cached_property
    def covariances(self) -> Array:
        """Of each point, for σ₀ = 1. Those of a fixed point are zero."""
        dimensions = self._dimensions
        covariances = np.zeros((self._point_count + 1, dimensions, dimensions))
        columns = np.arange(dimensions * len(self._kept)).reshape(-1, dimensions)
        covariances[self._kept] = self._inverse[columns[:, :, None], columns[:, None, :]]
        for blocks, inherited in zip(self._blocks, self._inherited):
            of_rows = np.eye(blocks.rows.shape[1]) + inherited
            covariances[blocks.points] = blocks.solvers @ of_rows @ _transposed(blocks.solvers)
        return covariances[:-1]

    @cached_property
    def redundancy(self) -> Array:
        """For each row, the share of its own error that shows in its residual."""
        redundancy = np.empty(len(self._columns))
        for blocks, inherited in zip(self._blocks, self._inherited):
            of_residuals: Array = blocks.remainders - blocks.remainders @ inherited @ blocks.remainders
            redundancy[blocks.rows] = of_residuals.diagonal(axis1=1, axis2=2)
        return redundancy.clip(0, 1)


def _transposed(matrices: Array) -> Array:
    return matrices.swapaxes(1, 2)


def weakened(sd: Array, rows: Sequence[int]) -> Array:
    """Standard errors that leave some rows out of an adjustment. Their residuals then show how far off they are."""
    sd = sd.copy()
    sd[list(rows)] *= 1e9
    return sd
