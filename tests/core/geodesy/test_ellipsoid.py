"""The ellipsoid's series, against GeographicLib and the closed formulas."""

import numpy as np
import pyproj
import pytest

from gauss_lambert.core.geodesy.ellipsoid import BESSEL_1841, GRS80, INTERNATIONAL_1924, KRASSOVSKY


@pytest.mark.parametrize("ellipsoid", [BESSEL_1841, GRS80, INTERNATIONAL_1924, KRASSOVSKY])
def test_meridian_arc_and_conformal_latitude(ellipsoid):
    latitude = np.linspace(-89, 89, 179)
    geod, zeros = pyproj.Geod(a=ellipsoid.a, rf=ellipsoid.inverse_flattening), np.zeros(179)
    assert abs(ellipsoid.meridian_arc(latitude)) == pytest.approx(geod.inv(zeros, zeros, zeros, latitude)[2], abs=1e-6)
    phi, e = np.radians(latitude), ellipsoid.e
    chi = np.arctan(np.sinh(np.arcsinh(np.tan(phi)) - e * np.arctanh(e * np.sin(phi))))
    assert np.arctan(ellipsoid.conformal_tangent(np.tan(phi))) == pytest.approx(chi, abs=1.5e-13)
    assert np.arctan(ellipsoid.geodetic_tangent(np.tan(chi))) == pytest.approx(phi, abs=1.5e-13)
