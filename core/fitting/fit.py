"""A transformation fitted to control points.

Points are complex numbers, east + i·north, taken from their centre and scaled to their spread, so seven-digit
coordinates lose nothing. The three linear models are then least squares on 1, z and z̄. ``triangles`` is the
affine fit plus its residuals, interpolated in Delaunay's triangles and carried outwards from the hull, so it
passes through every control point and has no step at the hull.
"""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from typing import Any, overload

import numpy as np

from ..arrays import Array, Number, Numbers, Pair, blockwise, broadcast
from ..errors import InputError
from ..language import tr
from .reliability import Reliability
from .surface import Surface

# Each model's number of terms, which is also the fewest points that fix it.
MODELS = {"shift": 1, "similarity": 2, "affine": 3, "triangles": 3}
_SAME_POINT_M = 0.001
# Points that stray less than this share of their length from a line fix nothing across it.
_COLLINEAR = 1e-4


def _is_collinear(points: Array) -> bool:
    centred = points - points.mean()
    length, width = np.linalg.svd(np.column_stack([centred.real, centred.imag]), compute_uv=False)
    return bool(width <= max(_COLLINEAR * length, _SAME_POINT_M))


def _check(model: str, points: Array, names: list[str]) -> None:
    if len(points) < MODELS[model]:
        raise InputError(
            tr(
                "Too few control points: the model '{model}' needs at least {needed}, and there are {count}.",
                model=model,
                needed=MODELS[model],
                count=len(points),
            )
        )
    seen: dict[complex, str] = {}
    for point, name in zip(np.round(points / _SAME_POINT_M).tolist(), names):
        if point in seen:
            raise InputError(
                tr(
                    "The control points {one} and {other} are duplicates: they are at one place. Remove one.",
                    one=seen[point],
                    other=name,
                )
            )
        seen[point] = name
    if MODELS[model] == 3 and _is_collinear(points):
        raise InputError(
            tr(
                "The control points are collinear, so this model is not determined across their line. Add a point off "
                "the line, or choose a similarity."
            )
        )


class Fit:
    def __init__(
        self,
        model: str,
        source: tuple[Numbers, Numbers],
        target: tuple[Numbers, Numbers],
        names: list[str] | None = None,
    ) -> None:
        """From and to control points, each as ``(east, north)``."""
        if model not in MODELS:
            raise InputError(f"Unknown model {model!r}: choose one of {', '.join(MODELS)}.")
        e1, n1, e2, n2 = (axis.ravel() for axis in broadcast(*source, *target))
        self.model, self.source, self.target = model, e1 + 1j * n1, e2 + 1j * n2
        self.names = names or [str(number + 1) for number in range(len(e1))]
        if not np.isfinite(self.source + self.target).all():
            raise InputError(tr("A control point has a coordinate that is not a finite number."))
        for points in self.source, self.target:
            _check(model, points, self.names)
        self._centre = self.source.mean()
        self._spread = float(np.abs(self.source - self._centre).max()) or 1.0
        moves = self.target - self.source
        self._design, self._mean_move = self._terms(self.source), moves.mean()
        self._moves = moves - self._mean_move
        self._coefficients = np.linalg.lstsq(self._design, self._moves, rcond=None)[0]
        self._linear_residuals = self._moves - self._design @ self._coefficients
        self._reliability = Reliability(self._design, self._moves)

    def _terms(self, points: Array) -> Array:
        z = (points - self._centre) / self._spread
        return np.column_stack([np.ones_like(z), z, z.conjugate()][: MODELS[self.model]])

    @overload
    def __call__(self, east: Number, north: Number) -> tuple[float, float]: ...
    @overload
    def __call__(self, east: Numbers, north: Numbers) -> Pair: ...
    def __call__(self, east: Numbers, north: Numbers) -> tuple[Any, ...]:
        def block(east: Array, north: Array) -> list[Array]:
            points = east + 1j * north
            moved = points + (self._mean_move + (self._terms(points) * self._coefficients).sum(axis=1))
            if self.model == "triangles":
                moved += self._correction(points)
            moved[~np.isfinite(moved)] = complex(np.nan, np.nan)
            return [moved.real, moved.imag]

        return blockwise(block, east, north)

    @cached_property
    def _correction(self) -> Surface:
        return Surface(self.source, self._linear_residuals)

    def outside_hull(self, east: Array, north: Array) -> Array:
        """Control points on one line enclose nothing."""
        outside: Array = np.isfinite(east) & np.isfinite(north)
        if len(self.source) >= 3:
            outside[outside] = np.isnan(self._correction.inside(east[outside] + 1j * north[outside]))
        return outside

    @cached_property
    def residuals(self) -> Array:
        """From each fitted point to its true place."""
        residuals: Array = np.zeros_like(self.source) if self.model == "triangles" else self._linear_residuals
        return residuals

    @property
    def rms_m(self) -> float:
        """Of the residuals' lengths."""
        return _rms(self.residuals)

    @cached_property
    def leave_one_out(self) -> Array:
        """Each point's residual from a fit to the others. NaN where they can't fix the model."""
        errors = self._reliability.leave_one_out.copy()
        if self.model != "triangles":
            return errors
        triangles = self._correction.triangles
        for index in np.flatnonzero(np.isfinite(errors)).tolist():
            # Without a point, only the triangles among its neighbours change.
            around = np.setdiff1d(triangles[(triangles == index).any(axis=1)], [index])
            others = np.arange(len(errors)) != index
            coefficients = np.linalg.lstsq(self._design[others], self._moves[others], rcond=None)[0]
            left = self._moves[around] - self._design[around] @ coefficients
            errors[index] -= Surface(self.source[around], left)(self.source[[index]])[0]
        return errors

    @property
    def unchecked(self) -> Array:
        """The points that the fit follows wherever they are put, such as one that lies off a line of the others."""
        return self._reliability.unchecked

    @property
    def leave_one_out_rms_m(self) -> float | None:
        """The accuracy between the points. None if any is unchecked, as its error would be in no figure."""
        return None if self.unchecked.any() else _rms(self.leave_one_out)

    @cached_property
    def blunders(self) -> Array:
        """Points that the others contradict. ``triangles`` is tested on its affine part."""
        return self._reliability.blunders

    @property
    def points_to_find_a_blunder(self) -> int:
        """The fewest with which the others, without any one, still have a point to spare."""
        return MODELS[self.model] + 2

    @property
    def least_blunders_found(self) -> Array:
        """For each point, the size in metres from which a blunder in it is named. Infinite if none is."""
        return self._reliability.least_blunders_found

    @property
    def centroid(self) -> complex:
        """Of the points in the target, as east + i·north."""
        return complex(self.target.mean())

    @property
    def shift_at_centroid(self) -> complex:
        """As east + i·north. Unlike xoff and yoff, it doesn't depend on how far away the origin is."""
        return complex(self._mean_move)

    @property
    def is_mirrored(self) -> bool:
        """Whether the control points turn the other way round in the target, as with swapped axes."""
        if len(self.source) < 3 or _is_collinear(self.source):
            return False
        z, w = self.source - self._centre, self.target - self.target.mean()
        return bool(abs(np.sum(w * z)) > abs(np.sum(w * z.conjugate())))

    @property
    def folded_triangles(self) -> int:
        """How many triangles the fit turns over, so that two places land on one."""
        if self.model != "triangles":
            return 0
        a, b, c = self.target[self._correction.triangles].T
        return int(np.sum((((b - a).conjugate() * (c - a)).imag < 0) != self.is_mirrored))

    @cached_property
    def _linear(self) -> tuple[complex, complex, complex]:
        """t, p and q of w = t + p·z + q·z̄."""
        shift, p, q = np.pad(self._coefficients, (0, 3 - len(self._coefficients))) / (1, self._spread, self._spread)
        return (
            complex(self._mean_move + shift - p * self._centre - q * self._centre.conjugate()),
            complex(1 + p),
            complex(q),
        )

    @property
    def parameters(self) -> dict[str, float]:
        """east′ = xoff + s11·east + s12·north, and north′ = yoff + s21·east + s22·north."""
        t, p, q = self._linear
        return {
            "xoff": t.real,
            "yoff": t.imag,
            "s11": (p + q).real,
            "s12": (q - p).imag,
            "s21": (p + q).imag,
            "s22": (p - q).real,
        }

    @property
    def scale(self) -> float:
        """For an affine fit, that of its nearest similarity, like the rotation."""
        return abs(self._linear[1])

    @property
    def rotation_deg(self) -> float:
        """Clockwise, so that it adds to bearings."""
        return -math.degrees(cmath.phase(self._linear[1]))

    @property
    def proj_step(self) -> str | None:
        if self.model == "triangles":
            return None
        return "+proj=affine " + " ".join(f"+{name}={value!r}" for name, value in self.parameters.items())


def _rms(vectors: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(vectors) ** 2)))
