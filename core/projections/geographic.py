"""Longitude and latitude in degrees, dressed as a projection so that every system has one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Pair, keep_where, wrapped
from ..ellipsoid import Ellipsoid
from ..language import tr
from .base import Distortion, Projection

_RADIANS = np.pi / 180


@dataclass(frozen=True)
class Geographic(Projection):
    ellipsoid: Ellipsoid
    meridian_deg: float = 0.0

    def project(self, lam: Array, tau: Array) -> Pair:
        return wrapped(lam) / _RADIANS, np.arctan(tau) / _RADIANS

    def unproject(self, east: Array, north: Array) -> Pair:
        valid = (np.abs(east) <= 360) & (np.abs(north) <= 90)
        return keep_where(valid, east * _RADIANS, np.tan(north * _RADIANS))

    def distortion(self, lam: Array, tau: Array) -> Distortion:
        nothing = np.full_like(lam, np.nan)
        return Distortion.conformal(nothing, nothing)

    @property
    def proj(self) -> str:
        return "+proj=unitconvert +xy_in=rad +xy_out=deg"

    @property
    def description(self) -> str:
        return tr("degrees on {ellipsoid}", ellipsoid=self.ellipsoid.name)
