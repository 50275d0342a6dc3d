"""Helmert's shift between datums, for positions on the ellipsoid.

Source: IOGP Guidance Note 7-2, the coordinate-frame rotation (EPSG method 9607). Heights don't enter: a
point starts at h = 0 in each direction. As in PROJ, the way back transposes the small-angle matrix.
Accuracy: within 0.1 mm of PROJ. A round trip closes within 0.5 mm in Estonia. On KKJ it closes within 1 mm,
but for 1.1 mm in the south-west of Finland, as PROJ's does.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, Pair, sin_cos, wrapped
from .ellipsoid import GRS80, Ellipsoid
from .proj_text import inverted


@dataclass(frozen=True)
class Helmert:
    """A published shift from a datum to ETRS89."""

    reference: str
    accuracy_m: float
    translation_m: tuple[float, float, float]
    rotation_arcsec: tuple[float, float, float] = (0.0, 0.0, 0.0)
    scale_ppm: float = 0.0

    @property
    def is_translation(self) -> bool:
        return not any(self.rotation_arcsec) and not self.scale_ppm

    @cached_property
    def _rotation(self) -> Array:
        rx, ry, rz = (math.radians(angle / 3600) for angle in self.rotation_arcsec)
        return np.array([[1, rz, -ry], [-rz, 1, rx], [ry, -rx, 1]])

    def forward(self, xyz: list[Array]) -> list[Array]:
        if not self.is_translation:
            xyz = _multiplied(self._rotation * (1 + self.scale_ppm * 1e-6), xyz)
        return [axis + shift for axis, shift in zip(xyz, self.translation_m)]

    def inverse(self, xyz: list[Array]) -> list[Array]:
        xyz = [axis - shift for axis, shift in zip(xyz, self.translation_m)]
        if self.is_translation:
            return xyz
        return _multiplied(self._rotation.T / (1 + self.scale_ppm * 1e-6), xyz)

    @property
    def proj(self) -> str:
        text = "+proj=helmert +x={!r} +y={!r} +z={!r}".format(*self.translation_m)
        if self.is_translation:
            return text
        rotation = "+rx={!r} +ry={!r} +rz={!r}".format(*self.rotation_arcsec)
        return f"{text} {rotation} +s={self.scale_ppm!r} +convention=coordinate_frame"

    @property
    def towgs84(self) -> tuple[float, ...]:
        """The seven parameters as WKT has them, in the position-vector convention."""
        return (*self.translation_m, *(0.0 - angle for angle in self.rotation_arcsec), self.scale_ppm)


@dataclass(frozen=True)
class DatumShift:
    """A Helmert shift of positions ``(lam, tau)``, from an ellipsoid to ETRS89's or back."""

    ellipsoid: Ellipsoid
    helmert: Helmert
    inverse: bool = False

    def __call__(self, lam: Array, tau: Array) -> Pair:
        if self.inverse:
            return from_geocentric(self.ellipsoid, self.helmert.inverse(to_geocentric(GRS80, lam, tau)))
        return from_geocentric(GRS80, self.helmert.forward(to_geocentric(self.ellipsoid, lam, tau)))

    @property
    def proj(self) -> list[str]:
        steps = [f"+proj=cart {self.ellipsoid.proj}", self.helmert.proj, f"+inv +proj=cart {GRS80.proj}"]
        steps = inverted(steps) if self.inverse else steps
        # The height is put aside and zeroed, whichever way PROJ runs the pipeline.
        return ["+proj=push +v_3", "+proj=set +v_3=0", *steps, "+proj=set +v_3=0", "+proj=pop +v_3"]


def _multiplied(matrix: Array, xyz: list[Array]) -> list[Array]:
    x, y, z = xyz
    return [a * x + b * y + c * z for a, b, c in matrix]


def to_geocentric(ellipsoid: Ellipsoid, lam: Array, tau: Array) -> list[Array]:
    p = ellipsoid.parallel_radius(tau)
    sin, cos = sin_cos(wrapped(lam))
    return [p * cos, p * sin, p * tau * (1 - ellipsoid.e2)]


def from_geocentric(ellipsoid: Ellipsoid, xyz: list[Array]) -> Pair:
    """Bowring's formula (1976), which is exact to rounding this close to the surface."""
    x, y, z = xyz
    p = np.sqrt(x * x + y * y)
    scaled = p * (1 - ellipsoid.f)
    square = z * z + scaled * scaled
    cubed_norm = ellipsoid.a / (square * np.sqrt(square))
    tau = (z + ellipsoid.second_e2 * (1 - ellipsoid.f) * cubed_norm * z * z * z) / (
        p - ellipsoid.e2 * cubed_norm * scaled * scaled * scaled
    )
    return np.arctan(y / x) if (x > 0).all() else np.arctan2(y, x), tau
