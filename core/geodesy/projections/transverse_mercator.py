"""The transverse Mercator (Gauss-Krüger) projection.

Source: Krüger's series (1912) to the fourth order in n, as in JHS 154, annex 1.
Accuracy: within 0.1 mm of PROJ, which goes to the sixth order, over the whole domain.
Domain: 3900 km either side of the central meridian, between the poles. Further out the series diverges.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array, Pair, half_tangent, keep_within, polynomial, wrapped
from ...language import tr
from ..ellipsoid import Ellipsoid
from .base import Distortion, Projection, degrees_text

_REACH = 3.9e6 / 6.37e6


class _SineSeries:
    """Σ hⱼ sin 2jζ for a complex ζ and j = 1…4, as sin 2ζ times a polynomial in cos 2ζ."""

    def __init__(self, h1: float, h2: float, h3: float, h4: float) -> None:
        self._sum = (8 * h4, 4 * h3, 2 * h2 - 4 * h4, h1 - h3)
        self._slope = (64 * h4, 24 * h3, 8 * h2 - 64 * h4, 2 * h1 - 18 * h3, 8 * h4 - 4 * h2)

    def __call__(self, sin_2zeta: Array, cos_2zeta: Array) -> Array:
        total = polynomial(cos_2zeta, self._sum)
        total *= sin_2zeta
        return total

    def derivative(self, cos_2zeta: Array) -> Array:
        return polynomial(cos_2zeta, self._slope)


def _doubled(sin_xi: Array, cos_xi: Array, exp_2eta: Array) -> Pair:
    """sin 2ζ and cos 2ζ, where ζ = ξ + iη."""
    sin, cos = sin_xi * cos_xi, 0.5 - sin_xi * sin_xi  # halves of sin 2ξ and cos 2ξ
    reciprocal = 1 / exp_2eta
    cosh, sinh = exp_2eta + reciprocal, exp_2eta - reciprocal  # doubles of cosh 2η and sinh 2η
    sin_2zeta, cos_2zeta = np.empty((2, len(sin)), complex)
    np.multiply(sin, cosh, out=sin_2zeta.real)
    np.multiply(cos, sinh, out=sin_2zeta.imag)
    np.multiply(cos, cosh, out=cos_2zeta.real)
    np.multiply(-sin, sinh, out=cos_2zeta.imag)
    return sin_2zeta, cos_2zeta


@dataclass(frozen=True)
class TransverseMercator(Projection):
    ellipsoid: Ellipsoid
    meridian_deg: float
    scale: float = 1.0
    false_east: float = 0.0
    false_north: float = 0.0
    origin_latitude_deg: float = 0.0

    @cached_property
    def _radius(self) -> float:
        return self.scale * self.ellipsoid.rectifying_radius

    @cached_property
    def _equator_north(self) -> float:
        return self.false_north - self.scale * float(self.ellipsoid.meridian_arc(self.origin_latitude_deg))

    @cached_property
    def _from_sphere(self) -> _SineSeries:
        n = self.ellipsoid.n
        return _SineSeries(
            n / 2 - 2 * n**2 / 3 + 5 * n**3 / 16 + 41 * n**4 / 180,
            13 * n**2 / 48 - 3 * n**3 / 5 + 557 * n**4 / 1440,
            61 * n**3 / 240 - 103 * n**4 / 140,
            49561 * n**4 / 161280,
        )

    @cached_property
    def _to_sphere(self) -> _SineSeries:
        n = self.ellipsoid.n
        return _SineSeries(
            n / 2 - 2 * n**2 / 3 + 37 * n**3 / 96 - n**4 / 360,
            n**2 / 48 + n**3 / 15 - 437 * n**4 / 1440,
            17 * n**3 / 480 - 37 * n**4 / 840,
            4397 * n**4 / 161280,
        )

    def _on_sphere(self, lam: Array, tau: Array) -> tuple[Array, Array, Array]:
        """sin ξ′, cos ξ′ and sinh η′ of the spherical projection."""
        offset = wrapped(lam - math.radians(self.meridian_deg))
        tan_chi = self.ellipsoid.conformal_tangent(tau)
        # The sine and cosine of the offset are 2pq and q² − p², over q² + p², which cancels.
        p, q = half_tangent(offset)
        sinh_eta = 2 * p * q
        p *= p
        q *= q
        tan_chi *= q + p
        cos = q - p
        norm = 1 / np.sqrt(tan_chi * tan_chi + cos * cos)
        sinh_eta *= norm
        _, sinh_eta = keep_within(offset, math.radians(89), sinh_eta, math.sinh(_REACH - 0.002))
        return tan_chi * norm, cos * norm, sinh_eta

    def project(self, lam: Array, tau: Array) -> Pair:
        sin_xi, cos_xi, sinh_eta = self._on_sphere(lam, tau)
        exp_eta = sinh_eta + np.sqrt(1 + sinh_eta * sinh_eta)
        series = self._from_sphere(*_doubled(sin_xi, cos_xi, exp_eta * exp_eta))
        return (
            (np.log(exp_eta) + series.imag) * self._radius + self.false_east,
            (np.arctan(sin_xi / cos_xi) + series.real) * self._radius + self._equator_north,
        )

    def _from_grid(self, east: Array, north: Array) -> tuple[Array, Array, Array]:
        """sin ξ′, cos ξ′ and sinh η′ of the spherical projection."""
        xi, eta = (north - self._equator_north) / self._radius, (east - self.false_east) / self._radius
        xi, eta = keep_within(xi, np.pi / 2, eta, _REACH)
        (p, q), exp_eta = half_tangent(xi), np.exp(eta)
        norm = 2 * q / (p * p + q * q)
        sin, cos = p * norm, q * norm - 1
        series = self._to_sphere(*_doubled(sin, cos, exp_eta * exp_eta))
        # The series is under 0.002, so a few terms of Taylor's take it off to the last bit.
        square = series.real * series.real
        step_sin = series.real * (1 - square / 6)
        step_cos = polynomial(square, (1 / 24, -1 / 2, 1))
        exp_eta *= polynomial(series.imag, (1 / 24, -1 / 6, 1 / 2, -1, 1))
        return sin * step_cos - cos * step_sin, cos * step_cos + sin * step_sin, (exp_eta - 1 / exp_eta) / 2

    def _tau(self, sin_xi: Array, cos_xi: Array, sinh_eta: Array) -> Array:
        return self.ellipsoid.geodetic_tangent(sin_xi / np.sqrt(sinh_eta * sinh_eta + cos_xi * cos_xi))

    def unproject(self, east: Array, north: Array) -> Pair:
        sin_xi, cos_xi, sinh_eta = self._from_grid(east, north)
        lam = np.arctan(sinh_eta / cos_xi) + math.radians(self.meridian_deg)
        return lam, self._tau(sin_xi, cos_xi, sinh_eta)

    def distortion(self, lam: Array, tau: Array) -> Distortion:
        return self._distortion(*self._on_sphere(lam, tau), tau)

    def grid_distortion(self, east: Array, north: Array) -> Distortion:
        sphere = self._from_grid(east, north)
        return self._distortion(*sphere, self._tau(*sphere))

    def _distortion(self, sin_xi: Array, cos_xi: Array, sinh_eta: Array, tau: Array) -> Distortion:
        cosh_eta = np.sqrt(1 + sinh_eta * sinh_eta)
        _, cos_2zeta = _doubled(sin_xi, cos_xi, (sinh_eta + cosh_eta) ** 2)
        # The derivative of the grid by the isometric coordinates: (1 + series′) cos ζ′.
        slope = self._from_sphere.derivative(cos_2zeta) + 1
        slope *= cos_xi * cosh_eta - 1j * (sin_xi * sinh_eta)
        size = np.sqrt(slope.real * slope.real + slope.imag * slope.imag)
        scale = self._radius * size / self.ellipsoid.parallel_radius(tau)
        return Distortion.conformal(scale, -np.arctan(slope.imag / slope.real))

    @property
    def proj(self) -> str:
        return (
            f"+proj=tmerc +lat_0={self.origin_latitude_deg!r} +lon_0={self.meridian_deg!r} "
            f"+k={self.scale!r} +x_0={self.false_east!r} +y_0={self.false_north!r} {self.ellipsoid.proj}"
        )

    @property
    def description(self) -> str:
        return tr(
            "transverse Mercator on {ellipsoid}, meridian {meridian}",
            ellipsoid=self.ellipsoid.name,
            meridian=degrees_text(self.meridian_deg),
        )
