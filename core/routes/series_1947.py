"""The direct method between Gauss-Lambert and Gauss-Krüger coordinates, with no degrees in between.

Source: H. Muischneek, Gauss-Lamberti koordinaatide ümberarvutamisest Gauss-Krügeri koordinaatideks Eesti NSV
territooriumil (1947), §§ 5–8. The constants are derived from the ellipsoid.
Accuracy: within 1 mm of the exact route up to ``ACCURATE_REACH_M`` from the local origin, which takes in
the paper's zones. The error grows as the sixth power of that distance.
Domain: ``REACH_M`` from the local origin.

Numbers in brackets are the paper's equations. Its x is north and its y is east. It gives each step as a pair of
formulas, which are the real and imaginary parts of one formula in z = x + iy, and the code computes that one.
``tests/core/geodesy/test_textbook_formulas.py`` writes the pairs out as they stand, and compares.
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
    """R₀′: the radius of the zone's parallel on the grid."""
    origin_shift: complex
    """x₀′ + i·y₀′: added to a point, it counts from where the meridian meets the zone's parallel."""
    turn: complex
    """m·exp(−i·Δλ′), which the paper writes as 1 − a − i·b."""
    B: float
    """The meridian arc from the equator to the zone's parallel."""
    D3: float
    D4: float
    D5: float
    D5_inverse: float
    """D₅′. The other two coefficients are the same both ways."""

    @classmethod
    def derive(cls, zone: ConformalCone, meridian_deg: float) -> Series1947:
        """The paper's table of constants. φ is the zone's parallel, and N the prime-vertical radius there.

            Δλ′ = Δλ sin φ, where Δλ is 25° less the meridian                       (3)
            x₀′ = −R₀′(1 − cos Δλ′),   y₀′ = R₀′ sin Δλ′                            (2)
            a = 1 − m cos Δλ′,   b = m sin Δλ′,   where m = 40 000 / 39 999         (8)
            η² = e′² cos² φ,   t = tan φ                                            (12)
            D₃ = (1 + η²) / (6N²)                                                   (13)
            D₄ = t(1 − 3η² − 4η⁴) / (24N³)                                          (13)
            D₅ = −(5 − 3t² + 14η² − 3η²t²) / (120N⁴)                                (13)
            D₅′ = (5 + 3t² + 6η² + 3η²t²) / (120N⁴)                                 (16)

        (2) is x₀′ + i·y₀′ = R₀′(exp(i·Δλ′) − 1). The offset forms' false origin is taken off in the same step.
        """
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
        """§§ 5–7: shift, turn and correct.

            x″ = x′ + x₀′,   y″ = y′ + y₀′                                          (4)
            x‴ = x″ − ax″ + by″,   y‴ = y″ − ay″ − bx″                              (9)
            tan θ = y‴ / x‴,   P = x‴ / cos θ = y‴ / sin θ                          (10)
            x = x‴ − D₃P³ cos 3θ − D₄P⁴ cos 4θ − D₅P⁵ cos 5θ, and y with sines      (11)
            X = x + B,   Y = y                                                      (14)

        (9) is z‴ = z″(1 − a − ib). As Pⁿ(cos nθ + i sin nθ) is z‴ⁿ, (11) is z = z‴ − D₃z‴³ − D₄z‴⁴ − D₅z‴⁵.
        """
        z = (north + 1j * east + self.origin_shift) * self.turn
        result = z - z * z * z * (self.D3 + z * (self.D4 + z * self.D5))
        return keep_where(np.abs(z) <= REACH_M, result.imag, result.real + self.B)

    def to_gauss_lambert(self, east: Array, north: Array) -> Pair:
        """§ 8: the same steps backwards.

            x = X − B,   y = Y                                                      (1)
            tan θ′ = y / x,   P′ = x / cos θ′ = y / sin θ′                          (17)
            x‴ = x + D₃P′³ cos 3θ′ + D₄P′⁴ cos 4θ′ + D₅′P′⁵ cos 5θ′, y‴ with sines   (15)
            x″ = x‴ − a′x‴ − b′y‴,   y″ = y‴ − a′y‴ + b′x‴                          (18)
            x′ = x″ − x₀′,   y′ = y″ − y₀′                                          (21)

        (15) is z‴ = z + D₃z³ + D₄z⁴ + D₅′z⁵. By (19) and (20), 1 − a′ + ib′ is the reciprocal of ``turn``.
        """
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
