"""The direct method between Gauss-Lambert and Gauss-Krüger coordinates, with no degrees in between.

Source: H. Muischneek, Gauss-Lamberti koordinaatide ümberarvutamisest Gauss-Krügeri koordinaatideks Eesti NSV
territooriumil (1947), §§ 5–8. The constants are derived from the ellipsoid. A point is z = north + i·east.
Accuracy: within 1 mm of the exact route up to ``ACCURATE_REACH_M`` from the local origin, which takes in
the paper's zones. The error grows as the sixth power of that distance.
Domain: ``REACH_M`` from the local origin.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Pair, keep_where
from ..geodesy.projections import ConformalCone

ACCURATE_REACH_M = 200_000
REACH_M = 550_000


class Series1947(NamedTuple):
    """The constants for one zone and one meridian, under the paper's symbols."""

    R0: float
    origin_shift: complex
    """x₀′ + i·y₀′: added to a point, it counts from where the meridian meets the zone's parallel."""
    turn: complex
    """m·exp(−i·Δλ′), which the paper writes as 1 − a − i·b."""
    B: float
    D3: float
    D4: float
    D5: float
    D5_inverse: float

    @classmethod
    def derive(cls, zone: ConformalCone, meridian_deg: float) -> Series1947:
        latitude, ellipsoid = zone.origin_latitude_deg, zone.ellipsoid
        phi = math.radians(latitude)
        N, t = float(ellipsoid.prime_vertical_radius(latitude)), math.tan(phi)
        eta2 = ellipsoid.second_e2 * math.cos(phi) ** 2
        R0 = zone.scale * N / t
        rotation = cmath.exp(1j * math.radians(zone.meridian_deg - meridian_deg) * math.sin(phi))
        return cls(
            R0=R0,
            origin_shift=R0 * (rotation - 1) - complex(zone.false_north, zone.false_east),
            turn=1 / (rotation * zone.scale),
            B=float(ellipsoid.meridian_arc(latitude)),
            D3=(1 + eta2) / (6 * N**2),
            D4=t * (1 - 3 * eta2 - 4 * eta2**2) / (24 * N**3),
            D5=-(5 - 3 * t**2 + 14 * eta2 - 3 * eta2 * t**2) / (120 * N**4),
            D5_inverse=(5 + 3 * t**2 + 6 * eta2 + 3 * eta2 * t**2) / (120 * N**4),
        )

    def to_gauss_kruger(self, east: Array, north: Array) -> Pair:
        z = (north + 1j * east + self.origin_shift) * self.turn
        result = z - z * z * z * (self.D3 + z * (self.D4 + z * self.D5))
        return keep_where(np.abs(z) <= REACH_M, result.imag, result.real + self.B)

    def to_gauss_lambert(self, east: Array, north: Array) -> Pair:
        z = north - self.B + 1j * east
        result = (z + z * z * z * (self.D3 + z * (self.D4 + z * self.D5_inverse))) / self.turn
        result -= self.origin_shift
        return keep_where(np.abs(z) <= REACH_M, result.imag, result.real)

    def distance_from_origin(self, east: Array, north: Array) -> Array:
        """Of a Gauss-Lambert point."""
        distance: Array = np.abs(north + 1j * east + self.origin_shift)
        return distance

    @property
    def proj(self) -> list[str]:
        """The steps to Gauss-Krüger. PROJ's complex polynomial is in north + i·east too."""
        offset, turn = self.origin_shift * self.turn, self.turn

        def coefficients(*terms: float) -> str:
            return ",".join(f"{term!r},0" for term in terms)

        return [
            f"+proj=affine +xoff={offset.imag!r} +yoff={offset.real!r} +s11={turn.real!r} "
            f"+s12={turn.imag!r} +s21={-turn.imag!r} +s22={turn.real!r}",
            f"+proj=horner +deg=5 +range={REACH_M} +fwd_origin=0,0 +inv_origin=0,{self.B!r} "
            f"+fwd_c={coefficients(self.B, 1, 0, -self.D3, -self.D4, -self.D5)} "
            f"+inv_c={coefficients(0, 1, 0, self.D3, self.D4, self.D5_inverse)}",
        ]
