"""ETRS-LAEA's way back. PROJ's own is a short series before 9.7, so only its way forward serves as the truth."""

import numpy as np
import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.geodesy.ellipsoid import BESSEL_1841, GRS80, INTERNATIONAL_1924, KRASSOVSKY
from gauss_lambert.core.systems.areas import Box
from support import between_crs, gap_m

LAEA, DEGREES = get_system("ETRS-LAEA"), get_system("ETRS89")


def test_it_undoes_projs_closed_formulas():
    degrees = Box(-40, -10, 60, 89).lattice(60)
    grid = between_crs(4258, 3035, *degrees)
    assert gap_m(LAEA, LAEA.from_geographic(*degrees), grid) < 1e-5
    assert gap_m(DEGREES, LAEA.to_geographic(*grid), degrees) < 1e-5


@pytest.mark.parametrize("latitude", [52, 89.9999, 90])
def test_it_closes_at_the_origin_and_the_pole(latitude):
    assert LAEA.to_geographic(*LAEA.from_geographic(10, latitude))[1] == pytest.approx(latitude, abs=1e-11)


@pytest.mark.parametrize("ellipsoid", [BESSEL_1841, GRS80, INTERNATIONAL_1924, KRASSOVSKY], ids=lambda one: one.name)
def test_the_authalic_latitude_cuts_off_the_same_area(ellipsoid):
    """The cap above each parallel is integrated numerically, from the area element M·N·cos φ."""
    phi = np.radians(np.linspace(-60, 89.99, 150))
    nodes, weights = np.polynomial.legendre.leggauss(40)
    half = (np.pi / 2 - phi) / 2
    from_pole = half[:, None] * (nodes + 1)
    element = ellipsoid.a**2 * (1 - ellipsoid.e2) * np.sin(from_pole) / (1 - ellipsoid.e2 * np.cos(from_pole) ** 2) ** 2
    cap = 2 * np.pi * half * (element @ weights)
    beta = np.pi / 2 - 2 * np.arcsin(np.sqrt(cap / (4 * np.pi)) / ellipsoid.authalic_radius)
    assert np.arctan(ellipsoid.authalic_tangent(np.tan(phi))) == pytest.approx(beta, abs=1.5e-13)
    assert np.arctan(ellipsoid.tangent_from_authalic(np.tan(beta))) == pytest.approx(phi, abs=1.5e-13)
