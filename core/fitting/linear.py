"""The models that are one formula for the whole plane, w = t + p·z + q·z̄, fitted by least squares.

Points are complex numbers, east + i·north, taken from their centre and scaled to their spread, so seven-digit
coordinates lose nothing. A shift has p = 1, a rigid motion |p| = 1, and only an affine fit has a q.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..arrays import Array
from .reliability import Reliability, RigidReliability
from .rigid import best_turn

# Besides its shift, the ways in which each model may change: a step of p in p's own direction, and a step of q.
_FREEDOMS: dict[str, list[tuple[complex, complex]]] = {
    "shift": [],
    "rigid": [(1j, 0)],
    "similarity": [(1j, 0), (1, 0)],
    "affine": [(1j, 0), (1, 0), (0, 1), (0, 1j)],
}
_TERMS = {"shift": 1, "rigid": 2, "similarity": 2, "affine": 3}
# A fit that leaves the control points less room than this has flattened the plane.
_FLAT_M = 1e-4


class LinearFit:
    def __init__(self, model: str, source: Array, target: Array) -> None:
        self._model, self.source, self.target = model, source, target
        self._centre = complex(source.mean())
        self._spread = float(np.abs(source - self._centre).max()) or 1.0
        self.mean_move = complex((target - source).mean())
        design, moves = self._terms(source), target - source - self.mean_move
        self.reliability: Reliability
        if model == "rigid":
            self._coefficients = np.array([0, (best_turn(source, target) - 1) * self._spread])
            self.reliability = RigidReliability(source, target)
        else:
            self._coefficients = np.linalg.lstsq(design, moves, rcond=None)[0]
            self.reliability = Reliability(design, moves)
        self.residuals: Array = moves - design @ self._coefficients
        shift, p, q = np.pad(self._coefficients, (0, 3 - len(self._coefficients))) / (1, self._spread, self._spread)
        self._new_centre = complex(self._centre + self.mean_move + shift)
        self.t = complex(self.mean_move + shift - p * self._centre - q * self._centre.conjugate())
        self.p, self.q = complex(1 + p), complex(q)
        self.degrees_of_freedom = 2 * len(source) - 2 - len(_FREEDOMS[model])

    def _terms(self, points: Array) -> Array:
        z = (points - self._centre) / self._spread
        return np.column_stack([np.ones_like(z), z, z.conjugate()][: _TERMS[self._model]])

    def __call__(self, points: Array) -> Array:
        moved: Array = points + (self.mean_move + (self._terms(points) * self._coefficients).sum(axis=1))
        return moved

    def inverse(self, points: Array) -> Array:
        """NaN if the fit flattens the plane, as a similarity of mirrored points can."""
        determinant = abs(self.p) ** 2 - abs(self.q) ** 2
        if math.sqrt(abs(determinant)) * self._spread < _FLAT_M:
            return np.full_like(points, np.nan)
        w = points - self._new_centre
        found: Array = self._centre + (self.p.conjugate() * w - self.q * w.conjugate()) / determinant
        return found

    @property
    def sigma0_m(self) -> float | None:
        if not self.degrees_of_freedom:
            return None
        return math.sqrt(np.sum(np.abs(self.residuals) ** 2) / self.degrees_of_freedom)

    @property
    def standard_errors(self) -> dict[str, float] | None:
        """By the propagation of σ₀²·N⁻¹. The shift at the centroid is independent of the other unknowns."""
        sigma0 = self.sigma0_m
        if sigma0 is None:
            return None
        along, dq = np.array(_FREEDOMS[self._model], complex).reshape(-1, 2).T
        dp = along * cmath.rect(1, cmath.phase(self.p))
        z = (self.source - self._centre)[:, None]
        design = z * dp + z.conjugate() * dq
        cofactors = np.linalg.inv((design.conjugate().T @ design).real)
        dt = -dp * self._centre - dq * self._centre.conjugate()
        slopes = {
            "a": dt.imag,
            "b": dt.real,
            "c": (dp - dq).real,
            "d": (dp + dq).imag,
            "e": (dq - dp).imag,
            "f": (dp + dq).real,
            "scale": along.real,
            "rotation_deg": np.degrees(along.imag) / max(abs(self.p), 1e-12),
        }
        errors = {name: sigma0 * math.sqrt(slope @ cofactors @ slope) for name, slope in slopes.items()}
        shift = sigma0 / math.sqrt(len(z))
        offsets = {name: math.hypot(errors[name], shift) for name in "ab"}
        return {**errors, **offsets, "shift_north": shift, "shift_east": shift}
