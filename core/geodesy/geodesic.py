"""The shortest line between two points of an ellipsoid.

Source: T. Vincenty, Direct and inverse solutions of geodesics on the ellipsoid (1975).
Accuracy: within 0.1 mm and 0.0001″ of GeographicLib, on lines from 100 m to 10 000 km.
Domain: any two points that are not nearly antipodal. Coincident points have no azimuth.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .ellipsoid import Ellipsoid

_MOST_ITERATIONS = 30


def inverse(ellipsoid: Ellipsoid, start: tuple[Array, Array], end: tuple[Array, Array]) -> tuple[Array, Array, Array]:
    """From two blocks of ``(lam, tau)``: the length, and the onward azimuth at each end, in radians."""
    f = ellipsoid.f
    tan1, tan2 = (1 - f) * start[1], (1 - f) * end[1]
    cos1, cos2 = 1 / np.sqrt(1 + tan1 * tan1), 1 / np.sqrt(1 + tan2 * tan2)
    sin1, sin2 = tan1 * cos1, tan2 * cos2
    lam = L = end[0] - start[0]
    for _ in range(_MOST_ITERATIONS):
        sin_lam, cos_lam = np.sin(lam), np.cos(lam)
        x, y = cos2 * sin_lam, cos1 * sin2 - sin1 * cos2 * cos_lam
        sin_sigma, cos_sigma = np.sqrt(x * x + y * y), sin1 * sin2 + cos1 * cos2 * cos_lam
        sigma = np.arctan2(sin_sigma, cos_sigma)
        sin_alpha = np.where(sin_sigma == 0, 0, cos1 * x / sin_sigma)
        cos2_alpha = 1 - sin_alpha * sin_alpha
        cos_2m = np.where(cos2_alpha == 0, 0, cos_sigma - 2 * sin1 * sin2 / cos2_alpha)
        C = f / 16 * cos2_alpha * (4 + f * (4 - 3 * cos2_alpha))
        bend = sigma + C * sin_sigma * (cos_2m + C * cos_sigma * (2 * cos_2m**2 - 1))
        previous, lam = lam, L + (1 - C) * f * sin_alpha * bend
        if not (np.abs(lam - previous) > 1e-12 * np.abs(lam)).any():
            break
    u2 = cos2_alpha * ellipsoid.second_e2
    A = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)))
    B = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)))
    inner = cos_sigma * (2 * cos_2m**2 - 1) - B / 6 * cos_2m * (4 * sin_sigma**2 - 3) * (4 * cos_2m**2 - 3)
    length = ellipsoid.a * (1 - f) * A * (sigma - B * sin_sigma * (cos_2m + B / 4 * inner))
    return length, np.arctan2(x, y), np.arctan2(cos1 * sin_lam, cos1 * sin2 * cos_lam - sin1 * cos2)
