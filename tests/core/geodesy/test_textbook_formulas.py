"""The tuned code against the sources' formulas, written out as they stand, one point at a time."""

from math import asin, asinh, atan, atan2, atanh, cos, cosh, hypot, log, pi, radians, sin, sinh, sqrt, tan, tanh

import numpy as np
import pytest

from gauss_lambert.core import get_system, transformation

PLACES = [(19.5, 60.2), (21.9, 58.3), (25.0, 59.1), (27.0, 70.0), (31.5, 62.9)]
MICROMETRES = 2e-6
RADIANS = MICROMETRES / 6.4e6


def grs80():
    a, f = 6378137, 1 / 298.257222101
    return a, f / (2 - f), sqrt(2 * f - f * f)


@pytest.mark.parametrize(("longitude", "latitude"), PLACES)
def test_transverse_mercator_is_jhs_154_section_3(longitude, latitude):
    (a, n, e), k0, E0, lam0 = grs80(), 0.9996, 500000, radians(27)
    A1 = a / (1 + n) * (1 + n**2 / 4 + n**4 / 64)  # (02)
    h_back = [  # (06)
        n / 2 - 2 / 3 * n**2 + 37 / 96 * n**3 - 1 / 360 * n**4,
        1 / 48 * n**2 + 1 / 15 * n**3 - 437 / 1440 * n**4,
        17 / 480 * n**3 - 37 / 840 * n**4,
        4397 / 161280 * n**4,
    ]
    h_forward = [  # (07)
        n / 2 - 2 / 3 * n**2 + 5 / 16 * n**3 + 41 / 180 * n**4,
        13 / 48 * n**2 - 3 / 5 * n**3 + 557 / 1440 * n**4,
        61 / 240 * n**3 - 103 / 140 * n**4,
        49561 / 161280 * n**4,
    ]

    def sums(h, xi, eta):  # (15), (16), (23), (24)
        return (
            sum(hj * sin(2 * j * xi) * cosh(2 * j * eta) for j, hj in enumerate(h, 1)),
            sum(hj * cos(2 * j * xi) * sinh(2 * j * eta) for j, hj in enumerate(h, 1)),
        )

    system, phi = get_system("ETRS-TM35FIN"), radians(latitude)
    Q = asinh(tan(phi)) - e * atanh(e * sin(phi))  # (08)–(10)
    beta = atan(sinh(Q))  # (12)
    eta = atanh(cos(beta) * sin(radians(longitude) - lam0))  # (13)
    xi = asin(sin(beta) * cosh(eta))  # (14)
    xi, eta = np.add((xi, eta), sums(h_forward, xi, eta))  # (15)–(18)
    N, E = A1 * xi * k0, A1 * eta * k0 + E0  # (19), (20)
    assert system.from_geographic(longitude, latitude) == pytest.approx((E, N), abs=MICROMETRES)

    xi, eta = N / (A1 * k0), (E - E0) / (A1 * k0)  # (21), (22)
    xi, eta = np.subtract((xi, eta), sums(h_back, xi, eta))  # (23)–(26)
    beta = asin(sin(xi) / cosh(eta))  # (27)
    lam = lam0 + asin(tanh(eta) / cos(beta))  # (28), (33)
    Q = Q1 = asinh(tan(beta))  # (29)
    for _ in range(10):
        Q1 = Q + e * atanh(e * tanh(Q1))  # (30), (31)
    phi = atan(sinh(Q1))  # (32)
    assert np.radians(system.to_geographic(E, N)) == pytest.approx((lam, phi), abs=RADIANS)


@pytest.mark.parametrize(("longitude", "latitude"), PLACES)
def test_the_cone_is_jurgensons(longitude, latitude):
    (a, _, e), x0, y0, L0 = grs80(), 6375000, 500000, radians(24)
    B0, B1, B2, B = map(radians, (57 + 31 / 60 + 3.19415 / 3600, 58, 59 + 20 / 60, latitude))

    def m(B):  # (8)
        return cos(B) / sqrt(1 - (e * sin(B)) ** 2)

    def t(B):  # (9)
        return tan(pi / 4 - B / 2) / ((1 - e * sin(B)) / (1 + e * sin(B))) ** (e / 2)

    n = (log(m(B1)) - log(m(B2))) / (log(t(B1)) - log(t(B2)))  # (7)
    F = m(B1) / (n * t(B1) ** n)  # (11)
    p0, p = a * F * t(B0) ** n, a * F * t(B) ** n  # (6), (4)
    # As he prints them.
    assert (n, F, p0) == pytest.approx((0.85417585805, 1.7988478514, 4020205.479), rel=2e-10)
    theta = n * (radians(longitude) - L0)  # (5)
    x, y = p0 - p * cos(theta) + x0, p * sin(theta) + y0  # (1), (2)
    system = get_system("L-EST97")
    assert system.from_geographic(longitude, latitude) == pytest.approx((y, x), abs=MICROMETRES)
    assert system.factors(y, x).scale == pytest.approx(p * n / (a * m(B)), abs=1e-12)  # (3)

    t_back = (hypot(y - y0, p0 - (x - x0)) / (a * F)) ** (1 / n)  # (14), (13)
    L = atan((y - y0) / (p0 - (x - x0))) / n + L0  # (16), (15)
    B = pi / 2 - 2 * atan(t_back)
    for _ in range(10):
        B = pi / 2 - 2 * atan(t_back * ((1 - e * sin(B)) / (1 + e * sin(B))) ** (e / 2))  # (12)
    assert np.radians(system.to_geographic(y, x)) == pytest.approx((L, B), abs=RADIANS)


@pytest.mark.parametrize(("x1", "y1"), [(-32800.92, -4759.72), (60000, -190000), (-50000, 150000)])
def test_the_1947_series_is_muischneeks(x1, y1):
    zone, target = get_system("Gauss-Lambert-North"), get_system("Estonia1937-GK24")
    bessel, phi = zone.ellipsoid, radians(59.1)
    N, B, m = bessel.prime_vertical_radius(59.1), bessel.meridian_arc(59.1), 40000 / 39999
    R0 = N / tan(phi) / m
    assert abs(R0 - 3826110.7082) < 0.005  # As § 5 prints it.
    dl = radians(25 - 24) * sin(phi)  # (3)
    x0, y0 = -R0 * (1 - cos(dl)), R0 * sin(dl)  # (2)
    eta2, t = bessel.second_e2 * cos(phi) ** 2, tan(phi)  # (12)
    D3, D4 = (1 + eta2) / (6 * N**2), t * (1 - 3 * eta2 - 4 * eta2**2) / (24 * N**3)  # (13)
    D5 = -(5 - 3 * t**2 + 14 * eta2 - 3 * eta2 * t**2) / (120 * N**4)

    def terms(x, y, *D):  # (10), (17)
        theta, P = atan2(y, x), hypot(x, y)
        return [sum(Dn * P**n * wave(n * theta) for n, Dn in enumerate(D, 3)) for wave in (cos, sin)]

    x2, y2 = x1 + x0, y1 + y0  # (4)
    a, b = 1 - m * cos(dl), m * sin(dl)  # (8)
    x3, y3 = x2 - a * x2 + b * y2, y2 - a * y2 - b * x2  # (9)
    x, y = np.subtract((x3, y3), terms(x3, y3, D3, D4, D5))  # (11)
    assert transformation(zone, target, "series-1947")(y1, x1) == pytest.approx((y, x + B), abs=1e-8)  # (14)

    D5 = (5 + 3 * t**2 + 6 * eta2 + 3 * eta2 * t**2) / (120 * N**4)  # (16)
    x3, y3 = np.add((x, y), terms(x, y, D3, D4, D5))  # (15)
    a, b = 1 - cos(dl) / m, sin(dl) / m  # (19), (20)
    x2, y2 = x3 - a * x3 - b * y3, y3 - a * y3 + b * x3  # (18)
    assert transformation(target, zone, "series-1947")(y, x + B) == pytest.approx((y2 - y0, x2 - x0), abs=1e-8)  # (21)
