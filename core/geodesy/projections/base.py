"""What every projection offers.

Projections work on one block of 1-D arrays. A position on the ellipsoid is ``(lam, tau)``: the longitude
in radians and the tangent of the latitude. Every formula wants the tangent, so passing it from step to
step saves the trigonometry in between. Beyond a projection's domain both results are NaN.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

import numpy as np

from ...arrays import Array, Pair
from ..ellipsoid import Ellipsoid


class Distortion(NamedTuple):
    meridian_scale: Array
    parallel_scale: Array
    area_scale: Array
    convergence_rad: Array
    """From true north clockwise to grid north: positive east of the central meridian."""

    @classmethod
    def conformal(cls, scale: Array, convergence_rad: Array) -> Distortion:
        return cls(scale, scale, scale * scale, convergence_rad)


class Projection(ABC):
    ellipsoid: Ellipsoid
    meridian_deg: float
    conformal: ClassVar[bool] = True
    accuracy_m: float | None = 0.0
    """On the ground, for a grid that is tied to another by measured parameters. None if that is not known."""
    unit_m: float = 1.0
    """The length of a unit of a grid. Only an own grid, such as one in feet, has another than the metre."""

    @abstractmethod
    def project(self, lam: Array, tau: Array) -> Pair:
        """East and north."""

    @abstractmethod
    def unproject(self, east: Array, north: Array) -> Pair:
        """``lam`` and ``tau``."""

    @abstractmethod
    def distortion(self, lam: Array, tau: Array) -> Distortion: ...

    def has_step_between(self, start: Pair, end: Pair) -> Array:
        """Whether the grid is broken between two of its points, so that their distance means nothing."""
        return np.zeros(len(start[0]), bool)

    def grid_distortion(self, east: Array, north: Array) -> Distortion:
        return self.distortion(*self.unproject(east, north))

    @property
    @abstractmethod
    def proj(self) -> str | None:
        """The PROJ step from radians to this projection, if PROJ can express it."""

    @property
    @abstractmethod
    def description(self) -> str: ...


def degrees_text(angle_deg: float) -> str:
    """A parameter of a projection as its definition gives it.

    >>> degrees_text(59.1), degrees_text(27)
    ('59°06′', '27°')
    """
    degrees, minutes = divmod(round(angle_deg * 60), 60)
    return f"{degrees}°{minutes:02d}′" if minutes else f"{degrees}°"
